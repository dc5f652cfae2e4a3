package org.convect.solvers.internal.body;

import java.util.ArrayList;
import java.util.List;
import org.convect.correlations.Groups;
import org.convect.correlations.Ratio;
import org.convect.correlations.internal.PlateLayer;
import org.convect.correlations.internal.Resistance;
import org.convect.solvers.Result;
import org.convect.solvers.internal.numeric.Stations;
import org.convect.solvers.internal.result.ProfileTable;
import org.convect.solvers.internal.result.ResultValues;
import org.convect.solvers.internal.state.BodyPoint;
import org.convect.solvers.internal.state.SolveContext;
import org.convect.solvers.internal.state.SolvedBody;

/** Gathers what only a plate has: its transition, its boundary layer and the values along it. */
final class PlateReport {

  private PlateReport() {}

  static void putInto(ResultValues values, SolvedBody solved) {
    SolveContext context = solved.context();
    Groups groups = solved.film().groups();
    double length = solved.body().lengthScale();
    double transition = PlateLayer.transition(groups);
    if (transition < 1) {
      values.put(Result.TRANSITION_POSITION, transition * length);
    }
    if (solved.point() == null) {
      return;
    }
    double fraction = context.problem().options().position() / length;
    values.put(Result.BOUNDARY_LAYER_THICKNESS, length * PlateLayer.thickness(groups, fraction));
    values.put(
        Result.THERMAL_BOUNDARY_LAYER_THICKNESS,
        length * PlateLayer.thermalThickness(groups, fraction));
    Resistance resistance = context.resistance();
    if (resistance != null) {
      // A measured drag scales the whole distribution of shear.
      double scale = values.get(Result.DRAG_COEFFICIENT) / resistance.evaluate(groups).value();
      double friction = scale * resistance.local(groups, fraction);
      double velocity = solved.velocity();
      values.put(Result.LOCAL_FRICTION_COEFFICIENT, friction);
      values.put(
          Result.WALL_SHEAR_STRESS,
          friction * solved.film().properties().density() * velocity * velocity / 2);
    }
  }

  static ProfileTable profile(SolvedBody solved) {
    Groups groups = solved.film().groups();
    LocalSurface local = new LocalSurface(solved.context(), solved.film(), solved.flux());
    double transition = PlateLayer.transition(groups);
    double[] fractions =
        Stations.from(
            groups.get(Ratio.UNHEATED_FRACTION),
            transition * (1 - LocalSurface.BESIDE_TRANSITION),
            transition * (1 + LocalSurface.BESIDE_TRANSITION));
    List<double[]> rows = new ArrayList<>();
    for (double fraction : fractions) {
      BodyPoint point = local.onPlate(fraction);
      double position = fraction * solved.body().lengthScale();
      rows.add(new double[] {position, point.h(), point.wallTemperature(), point.flux()});
    }
    return new ProfileTable(ProfileTable.ALONG_PLATE, rows);
  }
}
