package org.convect.solvers.internal.shape;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.convect.base.Warning;
import org.convect.base.WarningCode;
import org.convect.correlations.Groups;
import org.convect.correlations.Ratio;
import org.convect.correlations.internal.Model;
import org.convect.correlations.internal.PlateLayer;
import org.convect.correlations.internal.Resistance;
import org.convect.solvers.Result;
import org.convect.solvers.internal.film.FilmState;
import org.convect.solvers.internal.model.flow.FlowSpec;
import org.convect.solvers.internal.model.geometry.BoundaryLayer;
import org.convect.solvers.internal.numeric.Stations;
import org.convect.solvers.internal.result.ResultValues;
import org.convect.solvers.internal.warning.Threshold;
import org.convect.solvers.internal.warning.WarningLog;
import org.jspecify.annotations.Nullable;

/** The layer along a flat plate: laminar at first, and turbulent behind its transition. */
record PlateBoundaryLayer(PlateSpec plate) implements BoundaryLayer {
  /** How far to either side of the transition its two values of h are taken. */
  private static final double BESIDE_TRANSITION = 1e-9;

  private static final String TRIPPED = "plate-turbulent";
  private static final Warning NOT_TRIPPED =
      Warning.worded(
              WarningCode.OUT_OF_RANGE,
              words ->
                  TRIPPED
                      + " is for a layer tripped at the leading edge, but this one starts laminar,"
                      + " as its regime and drag show; to trip it, give "
                      + words.setting("transition reynolds", "0"))
          .from(TRIPPED);
  private static final Threshold TILT =
      new Threshold(
          WarningCode.OUT_OF_RANGE,
          "tilt",
          "the tilt from the vertical, in degrees,",
          "the rule for a flow up or down is for steeper plates; take h as an estimate");

  @Override
  public boolean knowsLowestH(Groups groups) {
    return true;
  }

  @Override
  public boolean estimatesLowestH() {
    return false;
  }

  @Override
  public Local at(double fraction, FilmState film, Model model) {
    double h = film.localH(model.local(film.groups(), fraction));
    return new Local(h * fraction * plate.length() / film.properties().conductivity(), h);
  }

  /** h falls along each of the laminar and turbulent runs, so it is highest where one starts. */
  @Override
  public double[] placesOfHighestH(Groups groups) {
    double unheated = groups.get(Ratio.UNHEATED_FRACTION);
    double start = unheated + START_OF_EXTREMES * (1 - unheated);
    double turbulent = PlateLayer.transition(groups) * (1 + BESIDE_TRANSITION);
    if (turbulent >= 1) {
      return new double[] {start};
    }
    // A gradual transition or a rough wall may put the highest h anywhere behind it.
    return DoubleStream.concat(
            DoubleStream.of(start), Arrays.stream(Stations.from(start, turbulent)))
        .toArray();
  }

  @Override
  public boolean hasProfile() {
    return true;
  }

  @Override
  public double[] stations(Groups groups) {
    double transition = PlateLayer.transition(groups);
    return Stations.from(
        groups.get(Ratio.UNHEATED_FRACTION),
        transition * (1 - BESIDE_TRANSITION),
        transition * (1 + BESIDE_TRANSITION));
  }

  @Override
  public void putResults(ResultValues values, Groups groups) {
    double transition = PlateLayer.transition(groups);
    if (transition < 1) {
      values.put(Result.TRANSITION_POSITION, transition * plate.length());
    }
  }

  @Override
  public void putLocalResults(
      ResultValues values,
      double fraction,
      FilmState film,
      @Nullable Resistance drag,
      double velocity) {
    Groups groups = film.groups();
    values.put(
        Result.BOUNDARY_LAYER_THICKNESS, plate.length() * PlateLayer.thickness(groups, fraction));
    values.put(
        Result.THERMAL_BOUNDARY_LAYER_THICKNESS,
        plate.length() * PlateLayer.thermalThickness(groups, fraction));
    if (drag != null) {
      // A measured drag scales the whole distribution of shear.
      double scale = values.get(Result.DRAG_COEFFICIENT) / drag.evaluate(groups).value();
      double friction = scale * drag.local(groups, fraction);
      values.put(Result.LOCAL_FRICTION_COEFFICIENT, friction);
      values.put(
          Result.WALL_SHEAR_STRESS,
          friction * film.properties().density() * velocity * velocity / 2);
    }
  }

  /** Film properties err the more, the less of the velocity layer the thermal one fills. */
  @Override
  public double mostViscosityRatio(Groups groups) {
    boolean thinLayer = groups.prandtl() > 20 || plate.unheatedLength() > 0;
    return thinLayer ? 2.4 : 3;
  }

  @Override
  public void check(FilmState film, FlowSpec flow, boolean localValuesAsked, WarningLog log) {
    if (film.isStill()) {
      return;
    }
    if (film.natural() != null && flow.gravity().flowsVertically()) {
      log.compare(TILT, plate.pose().tilt(), 60);
    }
    if (PlateLayer.transition(film.groups()) > 0
        && film.evaluation().description().id().equals(TRIPPED)) {
      log.accept(NOT_TRIPPED);
    }
  }
}
