package org.convect.solvers.internal.conduction;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.convect.solvers.Profile.Column;
import org.convect.solvers.Result;
import org.convect.solvers.internal.body.BodyBalance;
import org.convect.solvers.internal.body.BodyReport;
import org.convect.solvers.internal.body.SurfaceLoss;
import org.convect.solvers.internal.check.Checks;
import org.convect.solvers.internal.conduction.ConductionHistory.Snapshot;
import org.convect.solvers.internal.explain.WorkedAnswer;
import org.convect.solvers.internal.model.geometry.BodySpec;
import org.convect.solvers.internal.path.StoredHeat;
import org.convect.solvers.internal.result.ProfileTable;
import org.convect.solvers.internal.result.ResultValues;
import org.convect.solvers.internal.state.SolveContext;
import org.convect.solvers.internal.state.SolvedBody;
import org.convect.solvers.internal.state.SolvedTransient;
import org.convect.solvers.internal.warning.WarningLog;

/**
 * A body whose surface loses h(Ts) (Ts − T∞) + εσ (Ts⁴ − T_sur⁴), with the steady mean h for its
 * present temperature, while heat is conducted along its radius or thickness.
 */
public final class ConductingBody {
  private static final int INTERVALS = 60;

  private final SolveContext context;
  private final StoredHeat body;
  private final int curvature;
  private final double radius;
  private final SurfaceLoss loss;

  public ConductingBody(SolveContext context, StoredHeat body) {
    this.context = context;
    this.body = body;
    curvature = context.geometry().face().curvature();
    radius = radius(context.problem().body());
    loss = new SurfaceLoss(context, body);
  }

  /** Returns the distance from the centre, or a plate's insulated back, to the surface. */
  static double radius(BodySpec shape) {
    return (shape.face().curvature() + 1) * shape.volumePerArea();
  }

  /** Returns the results of the start, with the time and the temperatures at the end. */
  public WorkedAnswer solve() {
    SolvedBody start = new BodyBalance(context).solve();
    Snapshot end = end();
    double time = body.timed() ? body.end() : end.fourier() * secondsPerFourier();
    double mean =
        body.until() == StoredHeat.Until.MEAN_TEMPERATURE ? body.end() : temperature(end.mean());
    double centre =
        body.until() == StoredHeat.Until.CENTRE_TEMPERATURE
            ? body.end()
            : temperature(end.centre());
    double surface = temperature(end.surface());
    double biot = start.film().h() * radius / (curvature + 1) / body.solid().conductivity();
    SolvedBody solved =
        start.startOf(
            new SolvedTransient(
                time, mean, loss.filmAt(context, surface), loss.equilibrium(), biot, Double.NaN));
    WarningLog log = Checks.run(solved);
    ResultValues values = BodyReport.values(solved);
    values.put(Result.FINAL_CENTRE_TEMPERATURE, centre);
    values.put(Result.FINAL_SURFACE_TEMPERATURE, surface);
    return new WorkedAnswer(
        BodyReport.answer(solved, log, values).withAlong(() -> profile(time)),
        working -> ConductionWorking.write(working, solved, body.solid()));
  }

  private Snapshot end() {
    if (body.timed()) {
      double fourier = body.end() / secondsPerFourier();
      if (fourier == 0) {
        return Snapshot.START;
      }
      ConductionHistory history = new ConductionHistory(curvature, biot(context), fourier);
      history.advanceTo(fourier);
      return history.snapshot();
    }
    if (body.end() == body.initialTemperature()) {
      return Snapshot.START;
    }
    double target = loss.remainingAt(body.end());
    return body.until() == StoredHeat.Until.CENTRE_TEMPERATURE
        ? ConductionHistory.untilCentre(curvature, biot(context), target).snapshot()
        : ConductionHistory.untilMean(curvature, biot(context), target).snapshot();
  }

  private DoubleUnaryOperator biot(SolveContext on) {
    // A step in h can make the loss per kelvin negative beside the equilibrium, where it is 0.
    return theta ->
        Math.max(0, loss.conductance(on, temperature(theta)))
            * radius
            / body.solid().conductivity();
  }

  private double secondsPerFourier() {
    return body.solid().heatCapacity() * radius * radius / body.solid().conductivity();
  }

  private double temperature(double theta) {
    double initial = body.initialTemperature();
    return initial + (initial - loss.equilibrium().wallTemperature()) * (theta - 1);
  }

  /** The times are closest at the start, where the surface changes fastest. */
  private ProfileTable profile(double duration) {
    SolveContext own = context.fresh();
    double fourier = duration / secondsPerFourier();
    ConductionHistory history =
        new ConductionHistory(curvature, biot(own), fourier / (INTERVALS * INTERVALS));
    List<double[]> rows = new ArrayList<>();
    for (int i = 0; i <= INTERVALS; i++) {
      double share = (double) (i * i) / (INTERVALS * INTERVALS);
      history.advanceTo(share * fourier);
      Snapshot now = history.snapshot();
      double surface = temperature(now.surface());
      rows.add(
          new double[] {
            share * duration,
            temperature(now.centre()),
            temperature(now.mean()),
            surface,
            loss.filmAt(own, surface).h()
          });
    }
    return new ProfileTable(
        List.of(
            Column.TIME,
            Column.CENTRE_TEMPERATURE,
            Column.MEAN_TEMPERATURE,
            Column.SURFACE_TEMPERATURE,
            Column.H),
        rows);
  }
}
