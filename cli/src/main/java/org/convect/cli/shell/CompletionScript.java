package org.convect.cli.shell;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.convect.cases.internal.keys.FluidKeys;
import org.convect.cli.shell.Options.Arity;
import org.convect.cli.shell.Options.Option;

/** Writes the completion script for bash and zsh, from what the commands declare. */
public final class CompletionScript {
  /** Stands for the names of files in a list of words. */
  private static final String FILES = "FILES";

  private static final String TEMPLATE =
      """
      # Completion of convect, for bash and zsh. Load it with: source <(convect completion)
      if [ -n "${ZSH_VERSION:-}" ]; then
        autoload -U +X compinit && compinit
        autoload -U +X bashcompinit && bashcompinit
      fi

      # Prints what may follow COMMAND:OPTION. COMMAND:- lists the options, and COMMAND: the arguments.
      _convect_words() {
        case $1 in
      @WORDS@
          *) return 1 ;;
        esac
      }

      _convect() {
        local current=${COMP_WORDS[COMP_CWORD]} previous=${COMP_WORDS[COMP_CWORD-1]}
        local command=${COMP_WORDS[1]} prefix='' ended='' offered word index
        for ((index = 2; index < COMP_CWORD; index++)); do
          [ "${COMP_WORDS[index]}" != -- ] || ended=yes
        done
        [ "$COMP_CWORD" -gt 1 ] || command=''
        # Bash splits --format=json into three words, and zsh does not.
        if [ "$current" = '=' ]; then
          current=''
        elif [ "$previous" = '=' ]; then
          previous=${COMP_WORDS[COMP_CWORD-2]}
        elif [ -z "$ended" ] && [[ $current == --*=* ]]; then
          previous=${current%%=*} prefix=${current%%=*}= current=${current#*=}
        fi
        if [ -n "$ended" ]; then
          offered=$(_convect_words "$command:")
        elif [[ $previous != --* ]] || ! offered=$(_convect_words "$command:$previous"); then
          case $current in
            -*) offered=$(_convect_words "$command:-") ;;
            *) offered=$(_convect_words "$command:") ;;
          esac
        fi
        COMPREPLY=()
        # Given nothing, zsh completes file names in its own way.
        [[ -z ${ZSH_VERSION:-} || $offered != FILES || -n $prefix ]] || return 0
        while IFS= read -r word; do
          [[ $word != "$current"* || -z $word ]] || COMPREPLY+=("$prefix$word")
        done < <(if [ "$offered" = FILES ]; then compgen -f -- "$current"; else compgen -W "$offered" -- "$current"; fi)
      }

      if [ -n "${ZSH_VERSION:-}" ]; then
        complete -o default -F _convect convect ./convect
      else
        complete -o filenames -F _convect convect ./convect
      fi""";

  private CompletionScript() {}

  /** Returns the script. */
  public static String of(List<Command> commands) {
    List<String> lines = new ArrayList<>();
    lines.add(line(":|help:", commands.stream().map(Command::name).toList()));
    lines.add(line(":-", List.of(Options.HELP, "--version")));
    Map<String, Option> shared = new LinkedHashMap<>();
    for (Command command : commands) {
      Options options = Options.of(command);
      lines.add(line(command.name() + ":-", List.copyOf(options.byName().keySet())));
      Options.Argument argument = options.declaredArgument();
      if (argument != null) {
        lines.add(line(command.name() + ":", words(argument.label(), argument.choices())));
      }
      for (Option option : options.byName().values()) {
        // Most options are the same on every command, and need one line in all.
        Option first =
            option.arity() == Arity.NONE ? null : shared.putIfAbsent(option.name(), option);
        if (first != null && !words(first).equals(words(option))) {
          lines.add(line(command.name() + ":" + option.name(), words(option)));
        }
      }
    }
    shared.forEach((name, option) -> lines.add(line("*:" + name, words(option))));
    return TEMPLATE.replace("@WORDS@", String.join("\n", lines));
  }

  private static List<String> words(Option option) {
    return option.name().equals(FluidKeys.FLUID_TABLE.flag())
        ? List.of(FILES)
        : words(option.label(), option.choices());
  }

  private static List<String> words(String label, List<String> choices) {
    return label.equals("FILE") || label.equals("PATH") ? List.of(FILES) : choices;
  }

  private static String line(String pattern, List<String> words) {
    return "    " + pattern + ") echo '" + String.join(" ", words) + "' ;;";
  }
}
