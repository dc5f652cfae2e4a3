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
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Runs every example in the README and the docs. A {@code console} block holds commands after
 * {@code $}, each with its output if any is shown, in which {@code ...} stands for any lines. A
 * {@code yaml} block is a case. The {@code java} blocks of a page are statements, run in order.
 */
class DocsTest {
  private static final Path ROOT = Path.of("..");
  private static final Pattern BLOCK = Pattern.compile("(?ms)^```(\\w*)\n(.*?)^```$");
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
    String pattern =
        String.join("\n", shown)
            .stripTrailing()
            .lines()
            .map(line -> line.strip().equals("...") ? "(?s:.*)" : Pattern.quote(line) + "\n")
            .collect(Collectors.joining());
    String printed = (run.out() + run.err()).replace("../examples/", "examples/");
    assertThat(printed.stripTrailing() + "\n").as(command).matches(pattern);
  }

  @ParameterizedTest
  @MethodSource("pages")
  void casesSolve(Path page) throws IOException {
    for (String block : blocks(page, "yaml")) {
      Console run = Console.feed(block, "solve", "-");
      assertThat(run.exit()).as("%s%s", block, run).isZero();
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
