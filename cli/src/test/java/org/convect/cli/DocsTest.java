package org.convect.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Runs every example in the README and the docs. A {@code console} block holds commands after
 * {@code $}, each with its output if any is shown, in which {@code ...} stands for any lines. A
 * {@code yaml} block is a case, and a {@code text} block right after it is its answer, shown in the
 * same way and with every warning. The {@code java} blocks of a page are statements, run in order.
 */
class DocsTest {
  private static final Path ROOT = Path.of("..");
  private static final Pattern BLOCK = Pattern.compile("(?ms)^```(\\w*)\n(.*?)^```$");
  private static final Pattern CASE =
      Pattern.compile("(?m)^```yaml\n([^`]*)```\n(?:\n```text\n((?s:.*?))^```$)?");
  private static final Pattern WORD = Pattern.compile("\"([^\"]*)\"|'([^']*)'|(\\S+)");
  private static final Pattern LINK = Pattern.compile("]\\(([^)#:\\s]+)(#[^)]*)?\\)");
  private static final String IMPORTS =
      """
      import static org.convect.base.Kelvin.*;
      import com.google.inject.*;
      import com.google.inject.multibindings.*;
      import java.util.*;
      import java.util.function.*;
      import org.convect.base.*;
      import org.convect.cases.*;
      import org.convect.correlations.*;
      import org.convect.properties.*;
      import org.convect.solvers.*;
      import org.convect.solvers.design.*;
      """;

  @TempDir Path folder;

  static List<Path> pages() throws IOException {
    try (Stream<Path> docs = Files.list(ROOT.resolve("docs"))) {
      return Stream.concat(Stream.of(ROOT.resolve("README.md")), docs.sorted())
          .filter(page -> page.toString().endsWith(".md"))
          .toList();
    }
  }

  private static List<String> blocks(Path page, String... languages) throws IOException {
    return BLOCK
        .matcher(Files.readString(page))
        .results()
        .filter(block -> List.of(languages).contains(block.group(1)))
        .map(block -> block.group(2))
        .toList();
  }

  @ParameterizedTest
  @MethodSource("pages")
  void commandsPrintWhatIsShown(Path page) throws IOException {
    for (String block : blocks(page, "console")) {
      for (String example : ("\n" + block).replace("\\\n", " ").split("\n(?=\\$ )", -1)) {
        List<String> lines = example.lines().toList();
        if (!lines.isEmpty()) {
          assertShows(lines.get(0).substring(2), lines.subList(1, lines.size()));
        }
      }
    }
    for (String block : blocks(page, "sh")) {
      for (String line : block.replace("\\\n", " ").lines().toList()) {
        if (line.startsWith("./convect ")) {
          assertShows(line, List.of());
        }
      }
    }
  }

  private void assertShows(String command, List<String> shown) {
    assertThat(command).startsWith("./convect ");
    if (command.contains("coolprop")) {
      Console.assumeCoolProp();
    }
    List<String> arguments = new ArrayList<>();
    Matcher words =
        WORD.matcher(command.substring("./convect".length()).replaceFirst("\\s+#.*", ""));
    String previous = "";
    while (words.find()) {
      String word = words.group(words.group(1) != null ? 1 : words.group(2) != null ? 2 : 3);
      if (previous.equals("--output") || previous.equals("--plot")) {
        word = folder.resolve(Path.of(word).getFileName()).toString();
      } else if (word.startsWith("examples/")) {
        word = ROOT.resolve(word).toString();
      }
      arguments.add(word);
      previous = word;
    }
    Console run = Console.run(arguments.toArray(String[]::new));
    if (String.join("", shown).isBlank()) {
      assertThat(run.exit()).as("%s: %s", command, run).isZero();
      return;
    }
    assertPrints(run, String.join("\n", shown), command);
  }

  private static void assertPrints(Console run, String shown, String source) {
    String pattern =
        shown
            .stripTrailing()
            .lines()
            .map(line -> line.strip().equals("...") ? "(?s:.*)" : Pattern.quote(line) + "\n")
            .collect(Collectors.joining());
    String printed = (run.out() + run.err()).replace("../examples/", "examples/");
    assertThat(printed.stripTrailing() + "\n").as(source).matches(pattern);
  }

  @ParameterizedTest
  @MethodSource("pages")
  void casesSolveAndPrintWhatIsShown(Path page) throws IOException {
    List<MatchResult> cases = CASE.matcher(Files.readString(page)).results().toList();
    assertThat(cases).hasSameSizeAs(blocks(page, "yaml"));
    for (MatchResult found : cases) {
      String keys = found.group(1);
      String answer = found.group(2);
      if (keys.contains("coolprop")) {
        Console.assumeCoolProp();
      }
      Console run = Console.feed(keys, "solve", "-");
      assertThat(run.exit()).as("%s%s", keys, run).isZero();
      if (answer != null) {
        assertPrints(run, answer, keys);
        assertThat(run.out().lines().filter(line -> line.startsWith("Warning")))
            .as(keys)
            .allMatch(answer::contains);
      }
    }
  }

  @Test
  void everyRecipeShowsItsAnswer() throws IOException {
    String recipes = Files.readString(ROOT.resolve("docs/recipes.md"));
    assertThat(CASE.matcher(recipes).results())
        .hasSize((int) recipes.lines().filter(line -> line.startsWith("## ")).count())
        .allMatch(found -> found.group(2) != null);
  }

  @Test
  void anExampleWarnsOnlyIfItSaysSo() throws IOException {
    try (Stream<Path> files = Files.list(ROOT.resolve("examples"))) {
      for (Path file : files.filter(name -> name.toString().endsWith(".yaml")).toList()) {
        assertThat(Console.run("solve", file.toString()).out().contains("Warning"))
            .as("%s", file)
            .isEqualTo(Files.readString(file).contains("warnings"));
      }
    }
  }

  @ParameterizedTest
  @MethodSource("pages")
  void javaCompilesAndRuns(Path page) throws Exception {
    String statements = String.join("", blocks(page, "java"));
    if (statements.isEmpty()) {
      return;
    }
    if (statements.contains("coolprop") || statements.contains("humidAir")) {
      Console.assumeCoolProp();
    }
    Path source = folder.resolve("Page.java");
    Files.writeString(
        source,
        IMPORTS
            + "public class Page { static Convect convect = Convect.create();\n"
            + "public static void run() throws Exception {\n"
            + statements
            + "}}");
    ByteArrayOutputStream messages = new ByteArrayOutputStream();
    String classes = System.getProperty("java.class.path");
    int failed =
        ToolProvider.getSystemJavaCompiler()
            .run(
                null,
                messages,
                messages,
                "-proc:none",
                "-encoding",
                "UTF-8",
                "-cp",
                classes,
                source.toString());
    assertThat(failed).as(messages.toString(StandardCharsets.UTF_8)).isZero();
    URL[] compiled = {folder.toUri().toURL()};
    try (URLClassLoader loader = new URLClassLoader(compiled, getClass().getClassLoader())) {
      loader.loadClass("Page").getMethod("run").invoke(null);
    }
  }

  @ParameterizedTest
  @MethodSource("pages")
  void linksLeadToFiles(Path page) throws IOException {
    String prose = BLOCK.matcher(Files.readString(page)).replaceAll("").replaceAll("`[^`\n]*`", "");
    LINK.matcher(prose)
        .results()
        .forEach(link -> assertThat(page.resolveSibling(link.group(1))).exists());
  }
}
