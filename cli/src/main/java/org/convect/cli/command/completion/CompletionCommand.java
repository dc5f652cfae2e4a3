package org.convect.cli.command.completion;

import java.util.List;
import org.convect.cases.internal.keys.Choices;
import org.convect.cases.internal.write.PlainText;
import org.convect.cli.shell.Command;
import org.convect.cli.shell.CompletionScript;
import org.convect.cli.shell.Exit;
import org.convect.cli.shell.Invocation;
import org.convect.cli.shell.Options;

/** {@code convect completion}. */
public final class CompletionCommand implements Command {
  private final List<Command> commands;

  /** Creates the command; the list is read only when it runs. */
  public CompletionCommand(List<Command> commands) {
    this.commands = commands;
  }

  @Override
  public String name() {
    return "completion";
  }

  @Override
  public String summary() {
    return "Print a completion script for bash and zsh.";
  }

  @Override
  public void declare(Options options) {
    options
        .argument("SHELL", false, "bash or zsh; the script is the same for both.")
        .output()
        .footer("To use it:  source <(convect completion)");
  }

  @Override
  public int run(Invocation call) {
    Choices.choose("the shell", call.argument().orElse("bash"), List.of("bash", "zsh"));
    call.write(out -> PlainText.write(out, List.of(CompletionScript.of(commands))));
    return Exit.SOLVED;
  }
}
