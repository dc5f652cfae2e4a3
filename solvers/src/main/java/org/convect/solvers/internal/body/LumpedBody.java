package org.convect.solvers.internal.body;

import java.util.ArrayList;
import java.util.List;
import org.convect.base.ConvectException;
import org.convect.base.ErrorCode;
import org.convect.solvers.Profile;
import org.convect.solvers.internal.model.geometry.BodySpec;
import org.convect.solvers.internal.model.wall.Radiation;
import org.convect.solvers.internal.model.wall.StoredHeat;
import org.convect.solvers.internal.numeric.Integrator;
import org.convect.solvers.internal.result.ProfileTable;
import org.convect.solvers.internal.state.FilmState;
import org.convect.solvers.internal.state.SolveContext;
import org.convect.solvers.internal.state.SolvedBody;
import org.convect.solvers.internal.state.SolvedTransient;

/**
 * A body at one temperature throughout: ρ c (V/A) dT/dt = −h(T) (T − T∞) − εσ (T⁴ − T_sur⁴). It is
 * integrated in the decay N = ln[(T₀ − Te)/(T − Te)] toward the equilibrium Te, which grows almost
 * linearly with time.
 */
public final class LumpedBody {
  /** Nearer to equilibrium than this, in kelvin, a difference quotient would be noise. */
  private static final double NEAR = 1e-4;

  private static final int INTERVALS = 60;

  private final SolveContext context;
  private final StoredHeat body;
  private final double volumePerArea;
  private final Radiation radiation;
  private final FilmState equilibrium;

  public LumpedBody(SolveContext context, StoredHeat body) {
    this.context = context;
    this.body = body;
    volumePerArea = ((BodySpec) context.geometry()).volumePerArea();
    radiation = context.wall().radiation().orSurroundings(context.inletTemperature());
    equilibrium = new BodyBalance(context).fed(0, 0);
  }

  /** Returns the body at the start, with the course that follows. */
  public SolvedBody solve() {
    SolvedBody start = new BodyBalance(context).solve();
    double time = body.timed() ? body.end() : timeTo(body.end());
    double reached =
        body.timed() ? temperature(decayOver(context, time).advanceTo(1)[0]) : body.end();
    FilmState end = filmAt(context, reached);
    double biotPerH = volumePerArea / body.solid().conductivity();
    double greatest = Math.max(withRadiation(start.film()), withRadiation(end));
    start.setCourse(
        new SolvedTransient(
            time, end, equilibrium, start.film().h() * biotPerH, greatest * biotPerH));
    return start;
  }

  private double timeTo(double target) {
    double initial = body.initialTemperature();
    if (target == initial) {
      return 0;
    }
    double last = equilibrium.wallTemperature();
    double remaining = (target - last) / (initial - last);
    if (!(remaining > 0 && remaining < 1)) {
      throw ConvectException.worded(
          ErrorCode.NO_SOLUTION,
          words ->
              "the body never reaches the final temperature of "
                  + words.temperature(target)
                  + ": it goes from "
                  + words.temperature(initial)
                  + " toward "
                  + words.temperature(last)
                  + "; give a temperature between the two");
    }
    double decay = -Math.log(remaining);
    return new Integrator((share, y) -> new double[] {decay / rate(context, decay * share)}, 0)
        .advanceTo(1)[0];
  }

  /** Returns the decay N against the share of a duration. */
  private Integrator decayOver(SolveContext on, double duration) {
    return new Integrator((share, y) -> new double[] {duration * rate(on, y[0])}, 0);
  }

  private double temperature(double decay) {
    double initial = body.initialTemperature();
    return initial + (initial - equilibrium.wallTemperature()) * Math.expm1(-Math.max(0, decay));
  }

  /** Returns dN/dt: the heat lost per kelvin above equilibrium, over the heat capacity. */
  private double rate(SolveContext on, double decay) {
    double last = equilibrium.wallTemperature();
    double distance = temperature(decay) - last;
    double conductance;
    if (equilibrium.excess() == 0) {
      conductance = filmAt(on, temperature(decay)).h();
    } else {
      distance = Math.copySign(Math.max(Math.abs(distance), NEAR), distance);
      double h = filmAt(on, last + distance).h();
      conductance = h + (h - equilibrium.h()) * equilibrium.excess() / distance;
    }
    conductance += radiation.coefficient(last + distance, last);
    return conductance / (body.solid().heatCapacity() * volumePerArea);
  }

  private FilmState filmAt(SolveContext on, double temperature) {
    double fluid = on.inletTemperature();
    boolean heated =
        temperature == fluid ? body.initialTemperature() >= fluid : temperature > fluid;
    return on.film().at(fluid, temperature, heated).defined();
  }

  /** Returns the coefficient of convection and radiation together. */
  private double withRadiation(FilmState film) {
    return film.h() + radiation.coefficient(film.wallTemperature(), radiation.surroundings());
  }

  /** Returns the temperature and h through a time, in s. */
  public ProfileTable profile(double duration) {
    SolveContext own = context.fresh();
    Integrator decay = decayOver(own, duration);
    List<double[]> rows = new ArrayList<>();
    for (int i = 0; i <= INTERVALS; i++) {
      double share = (double) i / INTERVALS;
      double temperature = temperature(decay.advanceTo(share)[0]);
      rows.add(new double[] {share * duration, temperature, filmAt(own, temperature).h()});
    }
    return new ProfileTable(
        List.of(Profile.Column.TIME, Profile.Column.SURFACE_TEMPERATURE, Profile.Column.H), rows);
  }
}
