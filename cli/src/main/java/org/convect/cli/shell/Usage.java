package org.convect.cli.shell;

import java.util.List;
import org.convect.cli.shell.Options.Arity;
import org.convect.cli.shell.Options.Option;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/** The help texts, from what the commands declare. */
final class Usage {
  private static final int WIDTH = 100;
  private static final int NAME_WIDTH = 34;

  private Usage() {}

  static String of(List<Command> commands) {
    return root(commands).getUsageMessage(CommandLine.Help.Ansi.OFF);
  }

  static String of(Command command) {
    CommandSpec spec =
        spec(command.summary(), Options.of(command)).name("convect " + command.name());
    return new CommandLine(spec).getUsageMessage(CommandLine.Help.Ansi.OFF);
  }

  private static CommandLine root(List<Command> commands) {
    Options options =
        new Options()
            .toggle(Options.HELP, "Show this help; after a command, that command's.")
            .toggle("--version", "Show the version.")
            .footer("Start with:  convect example plate > plate.yaml && convect solve plate.yaml");
    CommandSpec root =
        spec("Convection heat transfer: name a fluid, a flow and a surface.", options);
    root.name("convect");
    for (Command command : commands) {
      root.addSubcommand(command.name(), spec(command.summary(), Options.of(command)));
    }
    return new CommandLine(root);
  }

  private static CommandSpec spec(String summary, Options options) {
    CommandSpec spec = CommandSpec.create();
    spec.usageMessage()
        .description(escaped(summary))
        .abbreviateSynopsis(true)
        .sortOptions(false)
        .width(WIDTH)
        .longOptionsMaxWidth(NAME_WIDTH)
        .footerHeading(options.footerLines().isEmpty() ? "" : "%n")
        .footer(options.footerLines().stream().map(Usage::escaped).toArray(String[]::new));
    Options.Argument argument = options.declaredArgument();
    if (argument != null) {
      spec.addPositional(
          PositionalParamSpec.builder()
              .index("0")
              .arity(argument.required() ? "1" : "0..1")
              .required(argument.required())
              .paramLabel(argument.label())
              .type(String.class)
              .description(escaped(argument.help()))
              .build());
    }
    options.byName().values().forEach(option -> spec.addOption(spec(option)));
    return spec;
  }

  private static OptionSpec spec(Option option) {
    OptionSpec.Builder spec =
        OptionSpec.builder(option.name()).description(escaped(option.help().get()));
    if (option.arity() == Arity.NONE) {
      return spec.type(boolean.class).build();
    }
    return spec.type(String.class).paramLabel(option.label()).arity("1").build();
  }

  private static String escaped(String help) {
    return help.replace("%", "%%");
  }
}
