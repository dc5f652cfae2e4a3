package example;

import static org.convect.base.Kelvin.celsius;

import java.nio.file.Path;
import org.convect.cases.CaseReader;
import org.convect.cases.SolutionJson;
import org.convect.properties.Fluid;
import org.convect.solvers.Convect;
import org.convect.solvers.Cylinder;
import org.convect.solvers.Flow;
import org.convect.solvers.Problem;
import org.convect.solvers.Solution;
import org.convect.solvers.Wall;

/** Solves one heated rod in several ways, and a channel of our own. */
public final class Main {
  private Main() {}

  static Solution builtIn() {
    Convect convect = Convect.create();
    Fluid air = convect.fluid("air");
    Flow wind = Flow.of(air).temperature(celsius(26.2)).velocity(10);
    return convect.solve(Cylinder.of(0.0127, 0.094), wind, Wall.heatRate(39));
  }

  static Solution onCoolProp() {
    Convect convect = Convect.create();
    Fluid air = convect.fluid("air", "coolprop");
    Flow wind = Flow.of(air).temperature(celsius(26.2)).velocity(10);
    return convect.solve(Cylinder.of(0.0127, 0.094), wind, Wall.heatRate(39));
  }

  static Solution withOurOwn() {
    Convect convect = Convect.create(new OurModule());
    Flow wind = Flow.of(convect.fluid("air")).temperature(celsius(26.2)).velocity(10);
    Problem rod = Problem.of(Cylinder.of(0.0127, 0.094), wind, Wall.heatRate(39));
    return convect.solve(rod.correlation("fand"));
  }

  static Solution fromYaml() {
    Convect convect = Convect.create(new OurModule());
    return convect.solve(CaseReader.of(convect).read(Path.of("rod.yaml")).get(0).problem());
  }

  static Solution ourOwnChannel() {
    Convect convect = Convect.create();
    Flow water =
        Flow.of(convect.fluid("water")).temperature(celsius(40)).pressure(3e5).massFlow(0.25);
    return convect.solve(
        ChevronPlates.gap(0.003, 0.2, 0.6, 45, 1.2), water, Wall.surfaceTemperature(celsius(60)));
  }

  /**
   * Prints three surface temperatures, and then the case file's and the channel's solution as JSON.
   */
  public static void main(String[] arguments) {
    for (Solution rod : new Solution[] {builtIn(), onCoolProp(), withOurOwn()}) {
      System.out.printf(
          "%s, %s: %.1f K %s%n",
          rod.backend(), rod.correlation().id(), rod.surfaceTemperature(), rod.warnings());
    }
    System.out.print(SolutionJson.of(fromYaml()));
    System.out.print(SolutionJson.of(ourOwnChannel()));
  }
}
