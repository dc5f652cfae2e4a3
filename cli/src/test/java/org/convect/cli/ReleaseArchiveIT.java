package org.convect.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Unpacks the release archive far from the checkout, and uses it as a stranger would. */
class ReleaseArchiveIT {
  private static final String VERSION = System.getProperty("convect.version");

  @TempDir static Path scratch;
  private static Path home;

  @BeforeAll
  static void unpack() throws Exception {
    assumeTrue(Files.isExecutable(Path.of("/bin/sh")), "the Unix launcher needs a shell");
    Path folder = Files.createDirectory(scratch.resolve("with a space"));
    Path archive = Path.of("target", "convect-" + VERSION + ".tar.gz").toAbsolutePath();
    home = folder.resolve("convect-" + VERSION);
    Console unpacked =
        shell(
            "tar -xzf \"$1\" -C \"$2\" && chmod -R a-w \"$3\" && ln -s \"$3/convect\" link",
            archive,
            folder,
            home);
    assertThat(unpacked.exit()).as(unpacked.err()).isZero();
  }

  @AfterAll
  static void letItBeDeleted() throws Exception {
    if (home != null) {
      shell("chmod -R u+w \"$1\"", home);
    }
  }

  private static Console shell(String script, Path... args) throws Exception {
    List<String> command = new ArrayList<>(List.of("/bin/sh", "-c", script, "sh"));
    Stream.of(args).map(Path::toString).forEach(command::add);
    Path err = Files.createTempFile(scratch, "err", "");
    ProcessBuilder builder =
        new ProcessBuilder(command).directory(scratch.toFile()).redirectError(err.toFile());
    builder.environment().keySet().retainAll(List.of("PATH"));
    builder
        .environment()
        .putAll(
            Map.of(
                "LANG",
                "C",
                "HOME",
                scratch.toString(),
                "XDG_CACHE_HOME",
                scratch.resolve("cache").toString(),
                "JAVA_HOME",
                System.getProperty("java.home")));
    Process process = builder.start();
    String out = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    return new Console(process.waitFor(), out, Files.readString(err));
  }

  @ParameterizedTest
  @ValueSource(strings = {"builtin", "coolprop"})
  void itRunsTheMainJobThroughALinkWithoutAWord(String backend) throws Exception {
    if (backend.equals("coolprop")) {
      Console.assumeCoolProp();
    }
    Console run =
        shell("./link solve \"$1/examples/plate.yaml\" --format json --backend " + backend, home);
    assertThat(run.err()).isEmpty();
    assertThat(run.result("heat_rate")).isCloseTo(-570, withinPercentage(1));
  }

  /** Re = 1000 and Pr = 1, where Blasius's plate has Nu = 0.664 √1000. */
  @Test
  void itsLibraryRunsOnTheModulePathWithNoFlags() throws Exception {
    Path source = Files.createDirectories(scratch.resolve("app/app"));
    Files.writeString(
        source.resolveSibling("module-info.java"), "module app { requires org.convect.solvers; }");
    Files.writeString(
        source.resolve("Main.java"),
        """
        package app;
        import org.convect.properties.*;
        import org.convect.solvers.*;
        public class Main {
          public static void main(String[] arguments) {
            Flow flow = Flow.of(ConstantFluid.of(FluidProperties.of(1, 1e-5, 0.01, 1000)));
            for (Convect convect : new Convect[] {Convect.create(), Convect.create(binder -> {})}) {
              Flow stream = flow.temperature(300).velocity(0.01);
              System.out.println(Math.round(convect.solve(Plate.of(1), stream, Wall.isothermal()).nusselt()));
            }
          }
        }
        """);
    Console run =
        shell(
            """
            mkdir modules
            for jar in base properties-core correlations solvers guice guava failureaccess jakarta \\
                aopalliance hipparchus jna jspecify error_prone j2objc; do
              cp "$1/lib/$jar"*.jar modules
            done
            "$JAVA_HOME/bin/javac" -p modules -d classes app/module-info.java app/app/Main.java &&
              "$JAVA_HOME/bin/java" -p modules:classes -m app/app.Main
            """,
            home);
    assertThat(run.err()).isEmpty();
    assertThat(run.out().lines()).containsExactly("21", "21");
  }

  @Test
  void itReadsAndWritesUtf8InTheCLocale() throws Exception {
    Console run =
        shell(
            "d=$(printf '\\302\\260'); ./link solve \"$1/examples/plate.yaml\" --name \"$d\" --surface-temperature \"30${d}C\"",
            home);
    assertThat(run.out()).startsWith("°\n").contains("30 degC");
  }

  @Test
  void itDoesWithoutACacheThatCannotBeWritten() throws Exception {
    assertThat(shell("XDG_CACHE_HOME=/dev/null/none ./link --version"))
        .isEqualTo(new Console(0, "convect " + VERSION + "\n", ""));
  }

  @Test
  void theLibraryRunsOnTheModulePathWithNoFlags() throws Exception {
    Path source = Files.createDirectories(scratch.resolve("app/app"));
    Files.writeString(
        source.resolveSibling("module-info.java"), "module app { requires org.convect.solvers; }");
    Files.writeString(
        source.resolve("Main.java"),
        """
        package app;
        import org.convect.solvers.*;
        public class Main {
          public static void main(String[] args) {
            for (Convect convect : new Convect[] {Convect.create(), Convect.create(binder -> {})}) {
              Flow still = Flow.of(convect.fluid("air")).temperature(300).velocity(0);
              System.out.println(Math.round(convect.solve(Sphere.of(1), still, Wall.isothermal()).nusselt()));
            }
          }
        }
        """);
    Console run =
        shell(
            "p=$(cd \"$1/lib\" && for j in base-* properties-* correlations-* solvers-* hipparchus-* gu[ai]* failure* jakarta* aop* jna*; do printf '%s:' \"$PWD/$j\"; done)"
                + " && \"$JAVA_HOME/bin/javac\" -d out -p \"$p\" app/module-info.java app/app/Main.java"
                + " && \"$JAVA_HOME/bin/java\" -p \"${p}out\" -m app/app.Main",
            home);
    assertThat(run).isEqualTo(new Console(0, "2\n2\n", ""));
  }

  @Test
  void aLongTableFitsASmallHeap() throws Exception {
    Files.writeString(
        scratch.resolve("long.csv"),
        "geometry,fluid,fluid_temperature,velocity,diameter\n"
            + "cylinder,air,20C,1,0.01\n".repeat(300_000));
    Console run = shell("JAVA_OPTS=-Xmx32m ./link solve long.csv | grep -c ,ok,");
    assertThat(run).isEqualTo(new Console(0, "300000\n", ""));
  }

  @Test
  void itCarriesTheWindowsLauncherAndTheLicences() throws IOException {
    assertThat(Files.readString(home.resolve("convect.cmd"))).contains("convect.jar\" %*\r\n");
    assertThat(home.resolve("LICENSE")).isNotEmptyFile();
    assertThat(home.resolve("NOTICE")).isNotEmptyFile();
  }
}
