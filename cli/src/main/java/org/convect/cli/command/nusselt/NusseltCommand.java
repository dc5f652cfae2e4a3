package org.convect.cli.command.nusselt;

import java.util.Locale;
import org.convect.base.ConvectException;
import org.convect.cases.internal.io.InputErrors;
import org.convect.cases.internal.write.Format;
import org.convect.cli.shell.Command;
import org.convect.cli.shell.Invocation;
import org.convect.cli.shell.Options;
import org.convect.correlations.Correlations;
import org.convect.correlations.Description;
import org.convect.correlations.Estimate;
import org.convect.correlations.Groups;

/** {@code convect nusselt}. */
public final class NusseltCommand implements Command {
  @Override
  public String name() {
    return "nusselt";
  }

  @Override
  public String summary() {
    return "Evaluate one correlation from dimensionless numbers.";
  }

  @Override
  public void declare(Options options) {
    options.argument("ID", true, "An id from `convect correlations`.");
    GroupOptions.declare(options);
    options.results().strict();
  }

  @Override
  public int run(Invocation call) {
    Format format = call.format(Format.TEXT);
    Correlations correlations = call.problems().convect().correlations();
    String id = call.argument().orElseThrow().toLowerCase(Locale.ROOT);
    if (id.equals("power-law") || id.equals("auto")) {
      throw InputErrors.invalid(
          id + " needs a whole case; use `convect solve`, or name one formula");
    }
    Description description = correlations.get(id).description();
    Groups groups;
    Estimate estimate;
    try {
      groups = GroupOptions.read(call, description);
      estimate = correlations.nusselt(description.id(), groups);
    } catch (ConvectException e) {
      throw asFlag(e);
    }
    GroupOptions.noticeIdle(call, correlations, estimate);
    call.write(
        format == Format.HTML
            ? NusseltSheet.of(call, groups, estimate)::write
            : out -> new NusseltReport(groups, estimate).write(format, out));
    return call.solved(!estimate.warnings().isEmpty());
  }

  private static ConvectException asFlag(ConvectException error) {
    String quantity = error.quantity().orElse("--");
    if (quantity.startsWith("--") || quantity.equals("correlation")) {
      return error;
    }
    return error.naming("--" + quantity.replace(' ', '-'));
  }
}
