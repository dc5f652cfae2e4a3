package org.convect.solvers.internal.exchanger;

import java.util.function.DoubleFunction;
import org.convect.solvers.internal.film.FilmState;
import org.convect.solvers.internal.numeric.FixedPoint;
import org.convect.solvers.internal.path.Fins;
import org.convect.solvers.internal.state.SolveContext;
import org.jspecify.annotations.Nullable;

/**
 * The two wetted walls of an exchanger, and their films, for a given heat rate. Every resistance is
 * per outer area, in m² K/W.
 */
final class ExchangerWalls {
  /** In kelvin; well inside the tolerance of the balance that asks. */
  private static final double TOLERANCE = 1e-7;

  private static final int MOST_SWEEPS = 12;

  /**
   * What one trial outlet fixes: both mean bulk temperatures, the flux, and the ratio of the two ṁ
   * cp.
   */
  record Heat(double bulk, double tubeBulk, double flux, double ratio) {}

  /**
   * The two films, at the walls that go with one heat rate.
   *
   * @param overall U on the outer area
   */
  record Films(FilmState outer, FilmState inner, double overall) {}

  private final SolveContext outer;
  private final SolveContext inner;
  private final Fins fins;
  private final double areaRatio;

  /** The tubes' wall and both deposits. */
  private final double fixedResistance;

  private final double span;
  private final double sign;
  private @Nullable Films swept;

  /** How far each wall lay from its own stream's inlet in the last sweep. */
  private double outerDistance;

  private double innerDistance;

  /** Takes the outer area over the tubes' inner one. */
  ExchangerWalls(SolveContext outer, SolveContext inner, double areaRatio, double fixedResistance) {
    this.outer = outer;
    this.inner = inner;
    this.areaRatio = areaRatio;
    this.fixedResistance = fixedResistance;
    fins = outer.fins();
    span = inner.inletTemperature() - outer.inletTemperature();
    sign = span >= 0 ? 1 : -1;
    outerDistance = Math.abs(span) / 2;
    innerDistance = outerDistance;
  }

  /** Places both walls by the films of the sweep before, and works out the films there. */
  private Films sweep(Heat heat) {
    if (swept != null && !Double.isNaN(swept.overall())) {
      outerDistance = outerDistance(swept, heat);
      innerDistance = innerDistance(swept, heat);
    }
    swept = joined(outerFilm(heat, outerDistance), innerFilm(heat, innerDistance));
    return swept;
  }

  /** Each h depends only weakly on its wall, so a few sweeps nearly always settle both walls. */
  Films filmsAt(Heat heat) {
    for (int i = 0; i < MOST_SWEEPS; i++) {
      Films films = sweep(heat);
      if (Double.isNaN(films.overall())
          || (Math.abs(outerDistance(films, heat) - outerDistance) <= TOLERANCE
              && Math.abs(innerDistance(films, heat) - innerDistance) <= TOLERANCE)) {
        return films;
      }
    }
    return byBrackets(heat);
  }

  /**
   * Solves the inner wall for each trial of the outer one, which is slower but cannot fail to
   * settle.
   */
  private Films byBrackets(Heat heat) {
    return settled(
        x -> {
          FilmState film = outerFilm(heat, x);
          Films films =
              settled(
                  y -> {
                    Films both = joined(film, innerFilm(heat, y));
                    return new FixedPoint.Iterate<>(y, innerDistance(both, heat), 0, both);
                  });
          return new FixedPoint.Iterate<>(x, outerDistance(films, heat), 0, films);
        });
  }

  private FilmState outerFilm(Heat heat, double distance) {
    return outer
        .film()
        .passing(heat.flux(), heat.bulk(), outer.inletTemperature() + sign * distance, sign > 0);
  }

  private FilmState innerFilm(Heat heat, double distance) {
    return inner.film().at(heat.tubeBulk(), inner.inletTemperature() - sign * distance, span <= 0);
  }

  Films joined(FilmState film, FilmState inside) {
    return new Films(
        film, inside, fins.overall(film.h(), fixedResistance + areaRatio / inside.h()));
  }

  private double outerDistance(Films films, Heat heat) {
    return withinSpan(sign * (outerWall(films, heat) - outer.inletTemperature()));
  }

  private double innerDistance(Films films, Heat heat) {
    return withinSpan(sign * (inner.inletTemperature() - innerWall(films, heat)));
  }

  /**
   * Solves for a temperature that lies between the two inlets, as its distance from one of them.
   */
  <S> S settled(DoubleFunction<FixedPoint.Iterate<S>> balance) {
    return FixedPoint.solveOnlyRoot(balance, Math.abs(span), TOLERANCE).state();
  }

  /** Far from the answer, a trial heat rate would put a temperature beyond an inlet. */
  double withinSpan(double distance) {
    return Math.max(0, Math.min(distance, Math.abs(span)));
  }

  /**
   * Returns the outer stream's mean over the area. It is exact in parallel flow, in balanced
   * counterflow and beside a stream of one temperature, and otherwise an estimate.
   */
  private static double meanOuter(Films films, Heat heat) {
    double byTubes = heat.tubeBulk() - heat.flux() / films.overall();
    return byTubes + (heat.bulk() - byTubes) / (1 + 1 / heat.ratio());
  }

  static double outerWall(Films films, Heat heat) {
    return meanOuter(films, heat) + heat.flux() / films.outer().h();
  }

  double innerWall(Films films, Heat heat) {
    return meanOuter(films, heat)
        + heat.flux() / films.overall()
        - heat.flux() * areaRatio / films.inner().h();
  }
}
