package org.convect.solvers.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.convect.solvers.design.Rigs.CONVECT;

import java.util.List;
import java.util.function.DoubleFunction;
import net.jqwik.api.Assume;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Scale;
import net.jqwik.api.constraints.Size;
import net.jqwik.api.lifecycle.AddLifecycleHook;
import net.jqwik.api.statistics.Statistics;
import net.jqwik.api.statistics.StatisticsReport;
import org.convect.base.ConvectException;
import org.convect.base.WarningCode;
import org.convect.correlations.laws.Tries;
import org.convect.solvers.Annulus;
import org.convect.solvers.Arrangement;
import org.convect.solvers.Coil;
import org.convect.solvers.Cylinder;
import org.convect.solvers.Duct;
import org.convect.solvers.Flow;
import org.convect.solvers.Geometry;
import org.convect.solvers.HeatSink;
import org.convect.solvers.Jet;
import org.convect.solvers.PackedBed;
import org.convect.solvers.Pipe;
import org.convect.solvers.Plate;
import org.convect.solvers.Problem;
import org.convect.solvers.Result;
import org.convect.solvers.Solution;
import org.convect.solvers.Sphere;
import org.convect.solvers.TubeBank;
import org.convect.solvers.TubeFins;
import org.convect.solvers.Wall;

/** Solves forward, hides an input, and finds a value that gives the same result. */
@AddLifecycleHook(Tries.class)
class InverseLawsTest {
  enum Kind {
    PLATE(1, 0.05),
    CYLINDER(0.02, 1),
    SPHERE(0.02, 0),
    JET(0.01, 0.05),
    TUBE_BANK(0.01, 0.05),
    PACKED_BED(0.01, 0.2),
    PIPE(0.02, 2),
    DUCT(0.03, 0.01),
    ANNULUS(0.01, 0.05),
    COIL(0.01, 0.2),
    HEAT_SINK(0.1, 0.03),
    FINNED_BANK(0.5, 0.004);

    final double first;
    final double second;

    Kind(double first, double second) {
      this.first = first;
      this.second = second;
    }

    Geometry of(double a, double b) {
      return switch (this) {
        case PLATE -> Plate.of(a).unheatedLength(b);
        case CYLINDER -> Cylinder.of(a, b);
        case SPHERE -> Sphere.of(a);
        case JET -> Jet.round(a, b, 0.06);
        case TUBE_BANK -> TubeBank.of(Arrangement.STAGGERED, a, b, 0.03, 8, 6);
        case PACKED_BED -> PackedBed.of(a, b, 0.02, 0.1);
        case PIPE -> Pipe.of(a, b);
        case DUCT -> Duct.rectangle(a, b, 1);
        case ANNULUS -> Annulus.of(a, b, 1);
        case COIL -> Coil.of(a, b, 1);
        case HEAT_SINK -> HeatSink.of(a, 0.06, 12, b, 0.001, 200);
        case FINNED_BANK ->
            TubeBank.of(Arrangement.STAGGERED, 0.02, 0.05, 0.045, 4, 6)
                .length(a)
                .fins(TubeFins.annular(0.01, 4e-4, b, 200));
      };
    }
  }

  @Property(tries = 480, edgeCases = EdgeCasesMode.NONE)
  @StatisticsReport(onFailureOnly = true)
  void findsAHiddenInput(
      @ForAll Kind kind,
      @ForAll boolean water,
      @ForAll boolean flux,
      @ForAll @IntRange(max = 4) int chosen,
      @ForAll @Size(5) List<@DoubleRange(min = -1, max = 1) @Scale(4) Double> at) {
    double[] inputs = {
      kind.first * Math.pow(2, at.get(0)),
      kind.second * Math.pow(2, at.get(1)),
      (water ? 0.2 : 4) * Math.pow(10, at.get(2)),
      305 + 20 * at.get(3),
      flux ? (water ? 5000 : 200) * (at.get(4) + 0.305) : 315.1 + 35 * at.get(4)
    };
    int hidden = kind == Kind.SPHERE && chosen == 1 ? 0 : chosen;
    DoubleFunction<Problem> problem =
        value -> {
          double[] x = inputs.clone();
          x[hidden] = value;
          Flow flow = (water ? Rigs.WATER : Rigs.AIR).velocity(x[2]).temperature(x[3]);
          Wall wall = flux ? Wall.heatFlux(x[4]) : Wall.surfaceTemperature(x[4]);
          return Problem.of(kind.of(x[0], x[1]), flow, wall);
        };
    Solution forward = forward(problem, inputs[hidden]);
    Assume.that(
        forward != null && !Rigs.codes(forward.warnings()).contains(WarningCode.REGIME_EDGE));
    boolean areaAlone = kind == Kind.CYLINDER && hidden == 1;
    Result result = flux && !areaAlone ? Result.SURFACE_TEMPERATURE : Result.HEAT_RATE;
    double target = forward.get(result).orElseThrow();
    Unknown unknown =
        hidden < 3
            ? Unknown.positive("x", "")
            : hidden == 4 && flux ? Unknown.anySign("x", "") : Unknown.temperature("x");

    Found found;
    try {
      found = Inverse.of(CONVECT, unknown, problem).target(result, target).solve();
    } catch (ConvectException refused) {
      // No heat flows, or the outlet has reached the wall's temperature.
      assertThat(refused).hasMessageContaining("does not depend on x");
      assertThat(CONVECT.solve(problem.apply(1.5 * inputs[hidden])).get(result).orElseThrow())
          .isCloseTo(target, withinPercentage(1e-6));
      return;
    }

    assertThat(CONVECT.solve(problem.apply(found.value())).get(result).orElseThrow())
        .isCloseTo(target, withinPercentage(1e-4));
    double slack = 1e-3 * Math.abs(inputs[hidden]);
    assertThat(found.value()).isLessThanOrEqualTo(inputs[hidden] + slack);
    if (found.value() < inputs[hidden] - slack) {
      assertThat(Rigs.codes(found.warnings())).contains(WarningCode.SEVERAL_SOLUTIONS);
    }
    Statistics.collect(kind);
    Statistics.coverage(
        coverage ->
            List.of(Kind.values()).forEach(each -> coverage.check(each).count(n -> n >= 15)));
  }

  private static Solution forward(DoubleFunction<Problem> problem, double value) {
    try {
      return CONVECT.solve(problem.apply(value));
    } catch (ConvectException e) {
      return null;
    }
  }
}
