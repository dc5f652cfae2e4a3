package org.convect.cli.command.schema;

import org.convect.cases.internal.keys.Keys;
import org.convect.cases.internal.write.Json;
import org.convect.cli.shell.Command;
import org.convect.cli.shell.Exit;
import org.convect.cli.shell.Invocation;
import org.convect.cli.shell.Options;

/** {@code convect schema}. */
public final class SchemaCommand implements Command {
  @Override
  public String name() {
    return "schema";
  }

  @Override
  public String summary() {
    return "Print a JSON Schema of case files, for an editor.";
  }

  @Override
  public void declare(Options options) {
    options.output();
  }

  @Override
  public int run(Invocation call) {
    call.write(out -> Json.write(out, json -> CaseSchema.write(json, Keys.ALL)));
    return Exit.SOLVED;
  }
}
