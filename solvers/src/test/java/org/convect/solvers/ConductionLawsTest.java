package org.convect.solvers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.convect.solvers.ConductionTest.AIR;
import static org.convect.solvers.ConductionTest.BODIES;
import static org.convect.solvers.ConductionTest.CONVECT;
import static org.convect.solvers.ConductionTest.RADIUS;
import static org.convect.solvers.ConductionTest.get;
import static org.convect.solvers.ConductionTest.solve;
import static org.convect.solvers.ConductionTest.temperatures;

import java.util.Arrays;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.lifecycle.AddLifecycleHook;
import org.convect.correlations.laws.Tries;
import org.convect.solvers.Profile.Column;

/** Laws of conduction inside a cooling or warming body. */
@AddLifecycleHook(Tries.class)
class ConductionLawsTest {
  @Property(tries = 30)
  void tendsToTheLumpedResultAsBiotFalls(
      @ForAll @IntRange(max = 2) int body,
      @ForAll @DoubleRange(min = 400, max = 1100) double start,
      @ForAll @DoubleRange(max = 1) double emissivity) {
    for (double conductivity : new double[] {10, 100, 1e3, 1e5}) {
      Wall wall =
          Wall.transientTo(Solid.of(8000, 500, conductivity), start, 360)
              .radiation(emissivity, 320);
      Solution lumped = CONVECT.solve(BODIES.get(body), AIR, wall);
      double delay = get(solve(body, wall), Result.TIME) / get(lumped, Result.TIME) - 1;
      // To first order the delay is Bi/3, Bi/4 or Bi/5, on a coefficient that stays below 400 W/(m²
      // K).
      assertThat(delay).isBetween(-5e-5, 5e-5 + 400 * RADIUS / conductivity / 3);
    }
  }

  @Property(tries = 40)
  void theCentreLagsTheMeanWhichLagsTheSurface(
      @ForAll @IntRange(max = 2) int body,
      @ForAll boolean cooling,
      @ForAll @DoubleRange(min = -1, max = 2) double logConductivity,
      @ForAll @DoubleRange(min = 1, max = 1000) double seconds) {
    double start = cooling ? 900 : 200;
    Solution solution =
        solve(
            body,
            Wall.transientFor(Solid.of(8000, 500, Math.pow(10, logConductivity)), start, seconds)
                .radiation(0.8));
    double[] left =
        Arrays.stream(temperatures(solution)).map(t -> (t - 300) / (start - 300)).toArray();
    assertThat(left[0]).isLessThanOrEqualTo(1).isGreaterThan(left[1]);
    assertThat(left[2]).isPositive().isLessThan(left[1]);
    Profile history = solution.profile().orElseThrow();
    double[] last =
        Stream.of(Column.CENTRE_TEMPERATURE, Column.MEAN_TEMPERATURE, Column.SURFACE_TEMPERATURE)
            .mapToDouble(column -> history.values(column)[history.size() - 1])
            .toArray();
    assertThat(last).containsExactly(temperatures(solution), within(1e-4 * Math.abs(start - 300)));
  }
}
