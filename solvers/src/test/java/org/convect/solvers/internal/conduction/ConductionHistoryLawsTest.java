package org.convect.solvers.internal.conduction;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.convect.solvers.internal.conduction.ConductionHistoryTest.agrees;
import static org.convect.solvers.internal.conduction.ConductionHistoryTest.at;
import static org.convect.solvers.internal.conduction.ConductionHistoryTest.series;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.lifecycle.AddLifecycleHook;
import org.convect.correlations.laws.Tries;
import org.convect.solvers.internal.conduction.ConductionHistory.Snapshot;

/** The history against the series of eigenfunctions, over the whole range of Bi and Fo. */
@AddLifecycleHook(Tries.class)
class ConductionHistoryLawsTest {
  @Property(tries = 150)
  void equalsTheSeriesAtConstantH(
      @ForAll @IntRange(max = 2) int curvature,
      @ForAll @DoubleRange(min = -3, max = 4) double logBiot,
      @ForAll @DoubleRange(min = -4, max = 1) double logFourier) {
    double biot = Math.pow(10, logBiot);
    double fourier = Math.pow(10, logFourier) * Math.max(1, 1 / biot);
    agrees(at(curvature, theta -> biot, fourier), series(curvature, biot, fourier), 1e-4);
  }

  @Property(tries = 100)
  void stopsWhereTheSeriesMeetsTheTarget(
      @ForAll @IntRange(max = 2) int curvature,
      @ForAll @DoubleRange(min = -3, max = 3) double logBiot,
      @ForAll @DoubleRange(min = -6, max = -0.01) double logTarget,
      @ForAll boolean centre) {
    double biot = Math.pow(10, logBiot);
    double target = Math.pow(10, logTarget);
    Snapshot end =
        (centre
                ? ConductionHistory.untilCentre(curvature, theta -> biot, target)
                : ConductionHistory.untilMean(curvature, theta -> biot, target))
            .snapshot();
    Snapshot exact = series(curvature, biot, end.fourier());
    agrees(end, exact, 1e-4);
    assertThat(centre ? end.centre() : end.mean()).isCloseTo(target, withinPercentage(1e-6));
    assertThat(centre ? exact.centre() : exact.mean()).isCloseTo(target, withinPercentage(0.2));
  }
}
