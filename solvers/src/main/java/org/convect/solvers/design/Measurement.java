package org.convect.solvers.design;

import java.util.List;
import org.convect.base.ConvectException;
import org.convect.base.Warning;
import org.convect.correlations.PowerLaw;
import org.convect.correlations.Reference;
import org.convect.solvers.Convect;
import org.convect.solvers.Problem;
import org.convect.solvers.design.internal.fit.DataPoint;
import org.convect.solvers.design.internal.fit.RigReduction;

/** One measured Re, Pr and Nu, for a {@link Regression}. Immutable. */
public final class Measurement {
  private final DataPoint point;

  private Measurement(DataPoint point) {
    this.point = point;
  }

  /** Returns a measurement whose groups are known. */
  public static Measurement of(double reynolds, double prandtl, double nusselt) {
    return new Measurement(new DataPoint(reynolds, prandtl, nusselt, List.of()));
  }

  /**
   * Reduces a reading from a rig to the Nu at which the solver gives the measured heat rate. So
   * radiation is taken off, a channel is reduced by its log-mean difference, and a {@link PowerLaw}
   * through the measurement gives the reading back.
   *
   * @param rig with the measured temperature as its wall, and any radiation
   * @param heatRate all that the surface gives off, in W; negative if it takes heat up
   * @param reference where the properties in Re, Pr and Nu are taken
   * @throws ConvectException if no positive h gives that heat rate
   */
  public static Measurement ofReading(
      Convect convect, Problem rig, double heatRate, Reference reference) {
    return new Measurement(RigReduction.ofHeatRate(convect, rig, heatRate, reference));
  }

  /**
   * Reduces a reading from a channel to the Nu at which the solver gives the measured outlet
   * temperature.
   *
   * @param rig whose wall has a surface, outer surface or ambient temperature
   * @param outlet in K
   * @throws ConvectException if no positive h gives that outlet temperature
   */
  public static Measurement ofOutletTemperature(
      Convect convect, Problem rig, double outlet, Reference reference) {
    return new Measurement(RigReduction.ofOutlet(convect, rig, outlet, reference));
  }

  /**
   * Reduces the cooling or warming of a body to the Nu at which the solver gives the measured final
   * temperature. Nu is taken as constant during the run.
   *
   * @param rig whose wall is {@link org.convect.solvers.Wall#transientFor} the measured time
   * @param temperature the body's at the end of that time, in K
   * @throws ConvectException if no positive h gives that temperature
   */
  public static Measurement ofFinalTemperature(
      Convect convect, Problem rig, double temperature, Reference reference) {
    return new Measurement(RigReduction.ofTransient(convect, rig, temperature, reference));
  }

  DataPoint point() {
    return point;
  }

  /** Returns Re. */
  public double reynolds() {
    return point.reynolds();
  }

  /** Returns Pr. */
  public double prandtl() {
    return point.prandtl();
  }

  /** Returns Nu. */
  public double nusselt() {
    return point.nusselt();
  }

  /** Returns the doubts about a reading, such as natural convection beside the forced. */
  public List<Warning> warnings() {
    return point.warnings();
  }

  @Override
  public String toString() {
    return "Re " + reynolds() + ", Pr " + prandtl() + ", Nu " + nusselt();
  }
}
