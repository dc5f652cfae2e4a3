package org.convect.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.convect.cli.command.compare.CompareCommand;
import org.convect.cli.command.completion.CompletionCommand;
import org.convect.cli.command.correlations.CorrelationsCommand;
import org.convect.cli.command.example.ExampleCommand;
import org.convect.cli.command.fit.FitCommand;
import org.convect.cli.command.fluids.FluidsCommand;
import org.convect.cli.command.materials.MaterialsCommand;
import org.convect.cli.command.nusselt.NusseltCommand;
import org.convect.cli.command.props.PropsCommand;
import org.convect.cli.command.schema.SchemaCommand;
import org.convect.cli.command.serve.ServeCommand;
import org.convect.cli.command.similarity.SimilarityCommand;
import org.convect.cli.command.solve.SolveCommand;
import org.convect.cli.command.sweep.SweepCommand;
import org.convect.cli.shell.Command;
import org.convect.cli.shell.Shell;
import org.convect.cli.shell.Terminal;
import org.convect.cli.web.http.Limits;

/** The {@code convect} command. Nothing else in this module is meant for other programs. */
public final class Main {
  private Main() {}

  /** Runs a command line, and exits with its code. */
  @SuppressWarnings("SystemConsoleNull") // Its replacement came after Java 17.
  public static void main(String[] args) {
    // Java cannot tell by itself which of its streams is a terminal, so the launcher says.
    String screens = System.getProperty("convect.terminals");
    if (screens == null) {
      screens = System.console() == null ? "" : "out,err";
    }
    PrintStream err =
        new PrintStream(new FileOutputStream(FileDescriptor.err), true, StandardCharsets.UTF_8);
    FileOutputStream out = new FileOutputStream(FileDescriptor.out);
    System.exit(
        run(
            new Terminal(System.in, out, err, screens.contains("out"), screens.contains("err")),
            args));
  }

  static int run(Terminal terminal, String... args) {
    List<Command> commands = new ArrayList<>();
    commands.add(new SolveCommand());
    commands.add(new SweepCommand());
    commands.add(new CompareCommand());
    commands.add(new FitCommand());
    commands.add(new PropsCommand());
    commands.add(new NusseltCommand());
    commands.add(new SimilarityCommand());
    commands.add(new ServeCommand(Limits.USUAL));
    commands.add(new FluidsCommand());
    commands.add(new MaterialsCommand());
    commands.add(new CorrelationsCommand());
    commands.add(new ExampleCommand());
    commands.add(new SchemaCommand());
    commands.add(new CompletionCommand(commands));
    return new Shell(commands, terminal).run(args);
  }
}
