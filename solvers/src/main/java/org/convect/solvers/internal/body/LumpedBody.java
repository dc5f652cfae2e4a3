package org.convect.solvers.internal.body;

import java.util.ArrayList;
import java.util.List;
import org.convect.correlations.internal.math.Exponentials;
import org.convect.solvers.Profile;
import org.convect.solvers.internal.film.FilmState;
import org.convect.solvers.internal.numeric.Integrator;
import org.convect.solvers.internal.path.StoredHeat;
import org.convect.solvers.internal.result.ProfileTable;
import org.convect.solvers.internal.state.SolveContext;
import org.convect.solvers.internal.state.SolvedBody;
import org.convect.solvers.internal.state.SolvedTransient;

/**
 * A body at one temperature throughout: ρ c (V/A) dT/dt = −h(T) (T − T∞) − εσ (T⁴ − T_sur⁴). It is
 * integrated in the decay N = ln[(T₀ − Te)/(T − Te)] toward the equilibrium Te, which grows almost
 * linearly with time.
 */
public final class LumpedBody {
  private static final int INTERVALS = 60;

  private final SolveContext context;
  private final StoredHeat body;
  private final double volumePerArea;
  private final SurfaceLoss loss;

  public LumpedBody(SolveContext context, StoredHeat body) {
    this.context = context;
    this.body = body;
    volumePerArea = context.problem().body().volumePerArea();
    loss = new SurfaceLoss(context, body);
  }

  /** Returns the body at the start, with what follows. */
  public SolvedBody solve() {
    SolvedBody start = new BodyBalance(context).solve();
    double time = body.timed() ? body.end() : timeTo(body.end());
    double reached =
        body.timed() ? temperature(decayOver(context, time).advanceTo(1)[0]) : body.end();
    FilmState end = loss.filmAt(context, reached);
    double biotPerH = volumePerArea / body.solid().conductivity();
    double greatest = Math.max(loss.withRadiation(start.film()), loss.withRadiation(end));
    return start.startOf(
        new SolvedTransient(
            time,
            reached,
            end,
            loss.equilibrium(),
            start.film().h() * biotPerH,
            greatest * biotPerH));
  }

  private double timeTo(double target) {
    if (target == body.initialTemperature()) {
      return 0;
    }
    double decay = -Math.log(loss.remainingAt(target));
    return new Integrator((share, y) -> new double[] {decay / rate(context, decay * share)}, 0)
        .advanceTo(1)[0];
  }

  /** Returns the decay N against the share of a duration. */
  private Integrator decayOver(SolveContext on, double duration) {
    return new Integrator((share, y) -> new double[] {duration * rate(on, y[0])}, 0);
  }

  private double temperature(double decay) {
    double initial = body.initialTemperature();
    return initial
        + (initial - loss.equilibrium().wallTemperature())
            * Exponentials.expm1(-Math.max(0, decay));
  }

  /** Returns dN/dt: the heat lost per kelvin above equilibrium, over the heat capacity. */
  private double rate(SolveContext on, double decay) {
    return loss.conductance(on, temperature(decay)) / (body.solid().heatCapacity() * volumePerArea);
  }

  /** Returns the temperature and h through a time, in s. */
  public ProfileTable profile(double duration) {
    SolveContext own = context.fresh();
    Integrator decay = decayOver(own, duration);
    List<double[]> rows = new ArrayList<>();
    for (int i = 0; i <= INTERVALS; i++) {
      double share = (double) i / INTERVALS;
      double temperature = temperature(decay.advanceTo(share)[0]);
      rows.add(new double[] {share * duration, temperature, loss.filmAt(own, temperature).h()});
    }
    return new ProfileTable(
        List.of(Profile.Column.TIME, Profile.Column.SURFACE_TEMPERATURE, Profile.Column.H), rows);
  }
}
