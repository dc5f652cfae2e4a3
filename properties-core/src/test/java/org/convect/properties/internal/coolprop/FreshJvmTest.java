package org.convect.properties.internal.coolprop;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.jna.Platform;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.convect.properties.contract.CoolPropRequired;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** What can happen only once in a process: finding the library, and its first use. */
class FreshJvmTest {
  private static final String FILE = System.mapLibraryName("CoolProp");

  @TempDir Path folder;

  private final Map<String, String> environment = new HashMap<>();
  private final List<String> options = new ArrayList<>();
  private Class<?> program = FreshJvm.class;
  private String classPath = System.getProperty("java.class.path");

  @Test
  void sixteenThreadsOnAColdLibrary() throws Exception {
    CoolPropRequired.assumeInstalled();
    assertThat(run("race")).contains("agreed, with 48 errors");
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void nativeMemoryStaysBounded() throws Exception {
    CoolPropRequired.assumeInstalled();
    program = MemorySoak.class;
    options.add("-Xmx128m");
    boolean full = Boolean.getBoolean("soak");
    String megabytes = (full ? run("2000", "20000") : run("150", "500")).strip();
    if (full) {
      System.out.println("Peak resident memory: " + megabytes + " MB");
    }
    assertThat(Integer.parseInt(megabytes)).isLessThan(300);
  }

  @Test
  void builtinFluidsLoadNoOtherLibrary() throws Exception {
    options.add("-Xlog:class+load");
    assertThat(run("air", "water", "MEG-30%", "sodium", "Dowtherm J"))
        .contains("air -> 1.17", "sodium -> phase-change", "builtin.FittedSurface")
        .doesNotContain("com.sun.jna", "com.google", "coolprop.FluidIndex");
  }

  @Test
  void missingFileIsNamedAndNothingElseIsTried() throws Exception {
    Path missing = folder.resolve("missing.so");
    environment.put("COOLPROP_LIBRARY", missing.toString());
    assertThat(run("air@coolprop", "R134a", "air", "watr").lines())
        .satisfiesExactly(
            line ->
                assertThat(line)
                    .contains(
                        "backend-unavailable",
                        missing + " (no such file)",
                        "COOLPROP_LIBRARY",
                        "tools/build-coolprop"),
            line -> assertThat(line).contains("backend-unavailable: fluid 'R134a' needs CoolProp"),
            line -> assertThat(line).startsWith("air -> 1.17"),
            line ->
                assertThat(line).contains("unknown-fluid", "'water'?", "CoolProp has more fluids"));
  }

  @Test
  void anotherLibraryIsRefusedAndThePropertyComesFirst() throws Exception {
    String bin = File.separatorChar == '/' ? "lib" : "bin";
    Path other = Path.of(System.getProperty("java.home"), bin, System.mapLibraryName("zip"));
    options.add("-Dconvect.coolprop.library=" + other);
    environment.put("COOLPROP_LIBRARY", folder.resolve("unused.so").toString());
    assertThat(run("air@coolprop", "air"))
        .contains("backend-unavailable", other.toString(), "not CoolProp", "air -> 1.17")
        .doesNotContain("unused.so");
  }

  @Test
  void fileThatIsNoLibraryIsRefusedInOneLine() throws Exception {
    Path text = Files.writeString(folder.resolve(FILE), "not a library");
    environment.put("COOLPROP_LIBRARY", text.toString());
    assertThat(run("R134a")).contains("backend-unavailable", text.toString()).hasLineCount(1);
  }

  @Test
  void searchGoesFromClassPathToCacheToSystem() throws Exception {
    CoolPropRequired.assumeInstalled();
    environment.put("COOLPROP_LIBRARY", "");
    environment.put("XDG_CACHE_HOME", folder.resolve("empty").toString());
    String nowhere = run("R134a");
    // Only a machine with CoolProp among its system libraries finds it now.
    if (!nowhere.startsWith("R134a -> 4.2")) {
      assertThat(nowhere)
          .containsSubsequence(
              "backend-unavailable", "class path", "empty", "system", "build-coolprop")
          .hasLineCount(1);
    }
    Path platform = Files.createDirectories(folder.resolve(Platform.RESOURCE_PREFIX));
    Files.copy(LibrarySearch.boundFile().toPath(), platform.resolve(FILE));
    options.add("-Djna.library.path=" + platform);
    assertThat(run("R134a")).startsWith("R134a -> 4.2");
    options.clear();
    classPath += File.pathSeparator + folder;
    assertThat(run("R134a")).startsWith("R134a -> 4.2");
  }

  /** Native code follows LC_ALL, and Java the properties. */
  @Test
  void germanSettingsDoNotTruncateAFraction() throws Exception {
    CoolPropRequired.assumeInstalled();
    if (Files.exists(Path.of("/usr/share/i18n/locales/de_DE"))) {
      // Few build machines have the locale compiled, but many have its source.
      String locale = folder.resolve("de_DE.UTF-8").toString();
      assertThat(
              new ProcessBuilder("localedef", "-i", "de_DE", "-f", "UTF-8", locale)
                  .start()
                  .waitFor())
          .isZero();
      environment.put("LOCPATH", folder.toString());
    }
    environment.put("LC_ALL", "de_DE.UTF-8");
    options.addAll(List.of("-Duser.language=de", "-Duser.country=DE"));
    // CoolProp 8.0.0 from Python, which gives 995.83 kg/m3 at 0 %.
    assertThat(run("MEG-0.5%@coolprop")).startsWith("MEG-0.5%@coolprop -> 996.50");
  }

  private String run(String... arguments) throws IOException, InterruptedException {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of("--enable-native-access=ALL-UNNAMED", "-XX:TieredStopAtLevel=1"));
    command.addAll(options);
    command.addAll(List.of("-cp", classPath, program.getName()));
    command.addAll(List.of(arguments));
    Path output = folder.resolve("output.txt");
    Path errors = folder.resolve("errors.txt");
    ProcessBuilder builder =
        new ProcessBuilder(command).redirectOutput(output.toFile()).redirectError(errors.toFile());
    builder.environment().putAll(environment);
    Process process = builder.start();
    try {
      assertThat(process.waitFor(10, TimeUnit.MINUTES)).isTrue();
    } finally {
      process.destroyForcibly();
    }
    assertThat(process.exitValue()).as("%s", Files.readString(errors)).isZero();
    return Files.readString(output);
  }
}
