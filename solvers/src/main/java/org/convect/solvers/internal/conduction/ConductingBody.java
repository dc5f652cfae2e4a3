package org.convect.solvers.internal.conduction;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.convect.base.Warning;
import org.convect.base.WarningCode;
import org.convect.base.internal.Words;
import org.convect.correlations.Surface;
import org.convect.solvers.Profile.Column;
import org.convect.solvers.Result;
import org.convect.solvers.internal.body.BodyBalance;
import org.convect.solvers.internal.body.BodyReport;
import org.convect.solvers.internal.body.SurfaceLoss;
import org.convect.solvers.internal.check.Checks;
import org.convect.solvers.internal.conduction.ConductionHistory.Snapshot;
import org.convect.solvers.internal.model.geometry.BodySpec;
import org.convect.solvers.internal.model.geometry.CylinderSpec;
import org.convect.solvers.internal.model.geometry.GeometrySpec;
import org.convect.solvers.internal.model.wall.StoredHeat;
import org.convect.solvers.internal.result.Answer;
import org.convect.solvers.internal.result.ProfileTable;
import org.convect.solvers.internal.result.ResultValues;
import org.convect.solvers.internal.state.SolveContext;
import org.convect.solvers.internal.state.SolvedBody;
import org.convect.solvers.internal.state.SolvedTransient;

/**
 * A body whose surface loses h(Ts) (Ts − T∞) + εσ (Ts⁴ − T_sur⁴), with the steady mean h for its
 * present temperature, while heat is conducted along its radius or thickness.
 */
public final class ConductingBody {
  private static final int INTERVALS = 60;
  private static final double LONG_CYLINDER_DIAMETERS = 5;

  private final SolveContext context;
  private final StoredHeat body;
  private final int curvature;
  private final double radius;
  private final SurfaceLoss loss;

  public ConductingBody(SolveContext context) {
    this.context = context;
    body = (StoredHeat) context.condition();
    curvature = curvature(context.geometry());
    radius = radius(context.geometry());
    loss = new SurfaceLoss(context, body);
  }

  /** Returns the power of the radius that the area grows with. */
  static int curvature(GeometrySpec geometry) {
    return geometry.surface() == Surface.PLATE ? 0 : geometry.surface() == Surface.SPHERE ? 2 : 1;
  }

  /** Returns the distance from the centre, or a plate's insulated back, to the surface. */
  static double radius(GeometrySpec geometry) {
    return (curvature(geometry) + 1) * ((BodySpec) geometry).volumePerArea();
  }

  /** Returns the results of the start, with the time and the temperatures at the end. */
  public Answer solve() {
    SolvedBody start = new BodyBalance(context).solve();
    Snapshot end = end();
    double time = body.timed() ? body.end() : end.fourier() * secondsPerFourier();
    double mean =
        body.endsAt() == StoredHeat.End.MEAN_TEMPERATURE ? body.end() : temperature(end.mean());
    double centre =
        body.endsAt() == StoredHeat.End.CENTRE_TEMPERATURE ? body.end() : temperature(end.centre());
    double surface = temperature(end.surface());
    double biot = start.film().h() * radius / (curvature + 1) / body.solid().conductivity();
    start.setCourse(
        new SolvedTransient(
            time, mean, loss.filmAt(context, surface), loss.equilibrium(), biot, Double.NaN));
    Checks.run(start);
    checkLength();
    ResultValues values = BodyReport.values(start);
    values.put(Result.FINAL_CENTRE_TEMPERATURE, centre);
    values.put(Result.FINAL_SURFACE_TEMPERATURE, surface);
    return BodyReport.answer(start, values, () -> profile(time));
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
    return body.endsAt() == StoredHeat.End.CENTRE_TEMPERATURE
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

  private void checkLength() {
    if (context.geometry() instanceof CylinderSpec cylinder
        && cylinder.length() < LONG_CYLINDER_DIAMETERS * cylinder.diameter()) {
      double ratio = cylinder.length() / cylinder.diameter();
      context
          .log()
          .accept(
              Warning.of(
                      WarningCode.OUT_OF_RANGE,
                      () ->
                          "the cylinder is "
                              + Words.number(ratio, 3)
                              + " diameters long, less than 5: its ends are left out, so it changes temperature faster than this unless they are insulated")
                  .about("length ratio", ratio, LONG_CYLINDER_DIAMETERS, Double.POSITIVE_INFINITY));
    }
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
