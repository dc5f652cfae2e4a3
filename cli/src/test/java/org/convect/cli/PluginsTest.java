package org.convect.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.convect.cli.Console.example;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.convect.cli.web.RunningServer;
import org.convect.cli.web.http.Limits;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Plug-ins that are compiled here, so that only their jars can supply them. */
class PluginsTest {
  private static final String SOURCE =
      """
      import com.google.inject.*;
      import com.google.inject.multibindings.*;
      import java.util.*;
      import org.convect.correlations.*;
      import org.convect.properties.*;

      public class Plugin extends AbstractModule {
        public static class Flat implements Correlation {
          public Description description() {
            return Description.builder("flat").surfaces(Surface.ROUND_CYLINDER).formula("Nu = 42")
                .reference(Reference.FILM).source("A test").build();
          }
          public double nusselt(Groups groups) { return 42; }
        }
        public static class Chevron implements Correlation {
          public Description description() {
            return Description.builder("chevron").surfaces(Surface.CUSTOM_CHANNEL).formula("Nu = 2 beta")
                .namedRatios("beta").reference(Reference.FLUID).build();
          }
          public double nusselt(Groups groups) { return 2 * groups.get("beta"); }
        }
        public static class Chevrons extends Plugin { Class<Chevron> correlation() { return Chevron.class; } }
        public static class Crash extends Flat {
          public double nusselt(Groups groups) { throw new IllegalStateException("no data"); }
        }
        public static class Unlicensed extends Flat {
          public Unlicensed() { throw new IllegalStateException("no licence"); }
        }
        public static class Plant implements PropertyBackend {
          public String name() { return "plant"; }
          public Optional<Fluid> find(String name) {
            return Optional.<Fluid>of(ConstantFluid.of(FluidProperties.of(1400, 2, 0.4, 2500)))
                .filter(fluid -> name.equals("syrup"));
          }
          public List<FluidDescription> catalog() {
            return List.of(FluidDescription.of("syrup", List.of(Phase.LIQUID), 280, 350, "Our lab"));
          }
        }
        Class<? extends Correlation> correlation() { return Flat.class; }
        protected void configure() {
          Multibinder.newSetBinder(binder(), Correlation.class).addBinding().to(correlation());
          Multibinder.newSetBinder(binder(), PropertyBackend.class).addBinding().to(Plant.class);
        }
        public static class Crashes extends Plugin { Class<Crash> correlation() { return Crash.class; } }
        public static class Refuses extends Plugin { Class<Unlicensed> correlation() { return Unlicensed.class; } }
        public static class Unbound extends Plugin { Class<Correlation> correlation() { return Correlation.class; } }
        public static class Throws extends Plugin {
          protected void configure() { throw new IllegalStateException("two\\nlines"); }
        }
        public static class Absent {}
        public static class Incomplete extends Plugin { protected void configure() { new Absent(); } }
      }
      """;

  private static final String ROD =
      """
      {"geometry": "cylinder", "diameter": 0.01, "fluid": "syrup", "fluid_temperature": "300 K",
       "velocity": 1, "surface_temperature": "320 K", "correlation": "flat"}""";
  private static final double SYRUP_PRANDTL = 2 * 2500 / 0.4;

  @TempDir static Path classes;
  @TempDir Path folder;

  @BeforeAll
  static void compile() throws IOException {
    Path source = Files.writeString(classes.resolve("Plugin.java"), SOURCE);
    assertThat(
            ToolProvider.getSystemJavaCompiler()
                .run(null, null, null, "-proc:none", source.toString()))
        .isZero();
    Files.delete(classes.resolve("Plugin$Absent.class"));
  }

  private String jar(String module) throws IOException {
    Path jar = folder.resolve("plugin.jar");
    try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar));
        Stream<Path> files = Files.list(classes)) {
      for (Path file : files.toList()) {
        out.putNextEntry(new JarEntry(file.getFileName().toString()));
        Files.copy(file, out);
      }
      out.putNextEntry(new JarEntry("META-INF/services/com.google.inject.Module"));
      out.write(module.getBytes(StandardCharsets.UTF_8));
    }
    return jar.toString();
  }

  @Test
  void aCorrelationAppearsInEveryCommand() throws IOException {
    String plugins = "--plugins=" + jar("Plugin");
    String rod = example("cylinder.yaml");
    assertThat(
            Console.run("solve", rod, plugins, "--correlation=flat", "--format=json")
                .result("nusselt"))
        .isCloseTo(42, within(1e-9));
    assertThat(Console.run("solve", rod, plugins, "--correlation=flat", "--explain").out())
        .contains("Nu = 42");
    assertThat(Console.run("solve", rod, plugins, "--correlation=flat", "--format=html").out())
        .contains("A test");
    assertThat(Console.run("compare", rod, plugins).out()).containsPattern("flat +yes");
    assertThat(Console.run("nusselt", "flat", "--reynolds=10", "--prandtl=1", plugins).out())
        .contains("42");
    assertThat(Console.run("--plugins", folder.toString(), "correlations").out())
        .contains("Nu = 42");
    assertThat(Console.run("correlations").out()).doesNotContain("Nu = 42");
  }

  @Test
  void aFluidAppearsInEveryCommand() throws IOException {
    String plugins = "--plugins=" + jar("Plugin");
    assertThat(Console.run("fluids", "syrup", plugins).out()).contains("Backend plant", "Our lab");
    assertThat(
            Console.run("props", "syrup", "--temperature=300K", "--format=json", plugins)
                .result("prandtl"))
        .isCloseTo(SYRUP_PRANDTL, within(1e-6));
    Console sweep =
        Console.feed(ROD, "sweep", "-", "--vary=velocity=1..2", "--format=csv", plugins);
    assertThat(sweep.column("prandtl"))
        .isNotEmpty()
        .allSatisfy(
            each -> assertThat(Double.valueOf(each)).isCloseTo(SYRUP_PRANDTL, within(1e-6)));
  }

  @Test
  void theServerOffersAndUsesAPlugin() throws Exception {
    try (RunningServer server = new RunningServer(Limits.USUAL, "--plugins=" + jar("Plugin"))) {
      assertThat(server.get("/page/form").out()).contains("\"flat\"", "\"plant\"");
      assertThat(server.get("/api/fluids").out()).contains("Our lab");
      Console solved = server.post("/api/solve", ROD);
      assertThat(solved.result("nusselt")).isCloseTo(42, within(1e-9));
      assertThat(solved.result("prandtl")).isCloseTo(SYRUP_PRANDTL, within(1e-6));
    }
  }

  @Test
  void aPluginThatThrowsFailsOneRowOfAComparisonAndOneRequestOfTheServer() throws Exception {
    String plugins = "--plugins=" + jar("Plugin$Crashes");
    assertThat(Console.run("compare", example("cylinder.yaml"), plugins, "--all").out())
        .contains("churchill-bernstein", "no data");
    try (RunningServer server = new RunningServer(Limits.USUAL, plugins)) {
      assertThat(server.post("/api/solve", ROD).json("error/message"))
          .asString()
          .contains("no data");
      assertThat(server.post("/api/solve", ROD.replace("flat", "auto")).exit()).isEqualTo(200);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "solve",
        "sweep --vary=velocity=1..2",
        "compare",
        "fit -",
        "props",
        "nusselt flat",
        "similarity",
        "serve --port=0",
        "fluids",
        "materials",
        "correlations",
        "example plate",
        "schema",
        "completion bash"
      })
  void aModuleThatThrowsStopsEveryCommandBeforeItWrites(String command) throws IOException {
    List<String> words = new ArrayList<>(List.of(command.split(" ", -1)));
    words.add("--plugins=" + jar("Plugin$Throws"));
    Console run = Console.run(words.toArray(new String[0]));
    assertThat(run.err()).hasLineCount(1).contains("Plugin$Throws threw");
    assertThat(run.out()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      '' | 2 | there is no plug-in in
      Missing | 2 | Missing not found
      Plugin$Flat | 2 | must be a public Guice module
      Plugin$Throws | 2 | Plugin$Throws threw java.lang.IllegalStateException: two lines
      Plugin$Refuses | 2 | Plugin$Unlicensed threw java.lang.IllegalStateException: no licence
      Plugin$Unbound | 2 | No implementation for
      Plugin$Incomplete | 2 | NoClassDefFoundError: Plugin$Absent
      Plugin$Crashes | 1 | no data
      """)
  void aBrokenPluginGetsOneLine(String module, int exit, String words) throws IOException {
    Console run =
        Console.run(
            "solve", example("cylinder.yaml"), "--correlation=flat", "--plugins", jar(module));
    assertThat(run.err()).hasLineCount(1).contains(words).doesNotContain("internal error");
    assertThat(run.exit()).isEqualTo(exit);
  }

  @Test
  void aMissingOrDamagedJarStopsAnyCommand() throws IOException {
    Path jar = folder.resolve("broken.jar");
    assertThat(Console.run("schema", "--plugins", jar.toString()).err())
        .contains("broken.jar does not exist");
    Files.writeString(jar, "not a jar");
    Console run = Console.run("fluids", "--plugins", folder.toString());
    assertThat(run.err()).hasLineCount(1).contains("broken.jar is not a jar");
    assertThat(run.out()).isEmpty();
  }

  @Test
  void nusseltTakesAPlugInsOwnRatios() throws IOException {
    String plugins = "--plugins=" + jar("Plugin$Chevrons");
    Function<String, Console> with =
        option ->
            Console.run("nusselt", "chevron", "--reynolds=10", "--prandtl=1", plugins, option);
    assertThat(with.apply("--ratios=beta=45").out()).startsWith("Nu = 90 ");
    assertThat(with.apply("--strict").err()).contains("give --ratios beta=N");
    assertThat(with.apply("--ratios=beta=wide").err()).contains("give a finite number");
    assertThat(with.apply("--ratios=beta=45,phi=1").err())
        .contains("'phi', which chevron does not read");
  }
}
