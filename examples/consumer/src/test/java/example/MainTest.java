package example;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.File;
import org.convect.solvers.Result;
import org.convect.solvers.Solution;
import org.junit.jupiter.api.Test;

/** The expected values come from the same balance in Python, on ht and CoolProp. */
class MainTest {
  @Test
  void runs() {
    Main.main(new String[0]);
    assertThat(Main.builtIn().h()).isCloseTo(96.555, withinPercentage(0.1));
    assertThat(Main.onCoolProp().h()).isCloseTo(96.555, withinPercentage(0.01));
    assertThat(Main.onCoolProp().backend()).isEqualTo("coolprop");
  }

  @Test
  void usesOurBackendAndCorrelation() {
    Solution rod = Main.withOurOwn();
    assertThat(rod.backend()).isEqualTo("ideal");
    // Ideal air differs from CoolProp's by about 1 %.
    assertThat(rod.h()).isCloseTo(107.589, withinPercentage(2));
  }

  @Test
  void theCaseFileStatesTheSameProblem() {
    assertThat(Main.fromYaml().h()).isCloseTo(Main.withOurOwn().h(), withinPercentage(1e-9));
  }

  @Test
  void solvesOurOwnChannel() {
    Solution gap = Main.ourOwnChannel();
    assertThat(gap.h()).isCloseTo(13865.9, withinPercentage(0.2));
    assertThat(gap.outletTemperature().orElseThrow()).isCloseTo(332.712, withinPercentage(0.005));
    assertThat(gap.get(Result.PRESSURE_DROP).orElseThrow()).isCloseTo(10416, withinPercentage(0.2));
  }

  @Test
  void theLibraryBringsNothingOfTheCommandLine() {
    assertThat(System.getProperty("java.class.path").split(File.pathSeparator))
        .extracting(entry -> new File(entry).getName())
        .anyMatch(name -> name.startsWith("solvers-"))
        .noneMatch(name -> name.matches("(?i).*(picocli|chart|svg).*"));
  }
}
