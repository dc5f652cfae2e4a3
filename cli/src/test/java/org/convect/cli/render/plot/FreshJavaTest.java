package org.convect.cli.render.plot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.convect.cli.Console.example;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.convect.cli.Console;
import org.convect.cli.Main;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What only a new process can show. */
class FreshJavaTest {
  private static final String NO_GRAPHICS = "--limit-modules=java.base,java.logging,java.xml";

  @TempDir Path folder;

  private Console solve(String option, String... args) throws Exception {
    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                option,
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName(),
                "solve",
                example("mixed-plate.yaml")));
    command.addAll(List.of(args));
    Path out = folder.resolve("out");
    Path err = folder.resolve("err");
    ProcessBuilder process =
        new ProcessBuilder(command).redirectOutput(out.toFile()).redirectError(err.toFile());
    process.environment().remove("JAVA_TOOL_OPTIONS");
    int exit = process.start().waitFor();
    return new Console(exit, Files.readString(out), Files.readString(err));
  }

  @Test
  void graphicsLoadOnlyToDraw() throws Exception {
    Console run = solve("-verbose:class", "--explain", "--plot=" + folder.resolve("series.csv"));
    assertThat(run.exit()).isZero();
    assertThat(
            run.out()
                .lines()
                .filter(
                    line ->
                        line.matches(
                            ".*] (java\\.awt|sun\\.java2d|org\\.jfree|org\\.apache\\.batik|org\\.convect\\.cli\\.Main ).*")))
        .singleElement()
        .asString()
        .contains("org.convect.cli.Main");
  }

  @Test
  void withoutGraphicsAPlotGetsOneLineWithTheCure() throws Exception {
    Console run = solve(NO_GRAPHICS, "--plot=" + folder.resolve("plot.png"));
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).hasLineCount(1).contains("fonts-dejavu-core", "FILE.csv");
    assertThat(folder.resolve("plot.png")).doesNotExist();
  }

  @Test
  void withoutGraphicsASheetSaysThatItsPlotIsLeftOut() throws Exception {
    Console run = solve(NO_GRAPHICS, "--format=html");
    assertThat(run.exit()).isZero();
    assertThat(run.err()).hasLineCount(1).contains("the sheet has no plot");
    assertThat(run.out()).contains("The plot is left out", "<math").doesNotContain("<svg");
  }
}
