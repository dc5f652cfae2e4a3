package org.convect.solvers;

import java.util.ArrayList;
import java.util.List;
import org.convect.base.Warning;
import org.convect.base.WarningCode;
import org.convect.correlations.Groups;
import org.convect.correlations.Ratio;
import org.convect.correlations.internal.PlateLayer;
import org.convect.correlations.internal.Resistance;
import org.convect.solvers.Profile.Column;

/** The values along a solved plate, all with the properties of its one film temperature. */
record PlateValues(Setup setup, State state, LocalWall wall) {
  /** How far to either side of the transition a profile is drawn, to show its step. */
  private static final double HAIR = 1e-9;

  private static final Warning NOT_TRIPPED =
      Warning.of(
              WarningCode.OUT_OF_RANGE,
              () ->
                  "plate-turbulent is for a layer tripped at the leading edge, but this one starts"
                      + " laminar, as its regime and drag show; to trip it, give transition_reynolds: 0")
          .from("plate-turbulent");

  void putInto(Values values) {
    double length = setup.geometry().lengthScale();
    if (transition() < 1) {
      values.put(Result.TRANSITION_POSITION, transition() * length);
    }
    if (transition() > 0 && state.evaluation().description().id().equals("plate-turbulent")) {
      setup.doubts().accept(NOT_TRIPPED);
    }
    if (!setup.problem().asksLocal()) {
      return;
    }
    Groups groups = state.groups();
    double fraction = setup.problem().place();
    double h = h(fraction);
    wall.putInto(values, setup, h * fraction * length / state.properties().conductivity(), h);
    values.put(Result.BOUNDARY_LAYER_THICKNESS, length * PlateLayer.thickness(groups, fraction));
    values.put(
        Result.THERMAL_BOUNDARY_LAYER_THICKNESS,
        length * PlateLayer.thermalThickness(groups, fraction));
    Resistance resistance = setup.resistance();
    if (resistance != null) {
      // A measured drag scales the whole distribution of shear.
      double scale = values.get(Result.DRAG_COEFFICIENT) / resistance.evaluate(groups).value();
      double friction = scale * resistance.local(groups, fraction);
      double velocity = setup.intensity();
      values.put(Result.LOCAL_FRICTION_COEFFICIENT, friction);
      values.put(
          Result.WALL_SHEAR_STRESS,
          friction * state.properties().density() * velocity * velocity / 2);
    }
  }

  Profile profile() {
    double start = state.groups().get(Ratio.UNHEATED_FRACTION);
    List<double[]> rows = new ArrayList<>();
    for (double at : Stations.from(start, transition() * (1 - HAIR), transition() * (1 + HAIR))) {
      double h = h(at);
      rows.add(
          new double[] {at * setup.geometry().lengthScale(), h, wall.temperature(h), wall.flux(h)});
    }
    return new Profile(
        List.of(Column.POSITION, Column.H, Column.SURFACE_TEMPERATURE, Column.HEAT_FLUX), rows);
  }

  private double transition() {
    return PlateLayer.transition(state.groups());
  }

  private double h(double fraction) {
    return state.localH(setup.model().local(state.groups(), fraction));
  }
}
