package org.convect.solvers.design;

import java.util.List;
import org.convect.base.Warning;
import org.convect.base.WarningCode;
import org.convect.correlations.PowerLaw;
import org.convect.correlations.Reference;
import org.convect.properties.ConstantFluid;
import org.convect.properties.FluidProperties;
import org.convect.solvers.Arrangement;
import org.convect.solvers.Convect;
import org.convect.solvers.Cylinder;
import org.convect.solvers.Flow;
import org.convect.solvers.Problem;
import org.convect.solvers.TubeBank;
import org.convect.solvers.Wall;

/** Problems that several tests share. */
public final class Rigs {
  public static final Convect CONVECT = Convect.create();
  public static final Flow AIR = Flow.of(CONVECT.fluid("air")).temperature(300);
  public static final Flow WATER = Flow.of(CONVECT.fluid("water")).temperature(300);

  /** Constant properties: Re = 1e5 V L, Pr = 1, k = 0.01 W/(m K) and cp = 1000 J/(kg K). */
  public static final Flow PLAIN =
      Flow.of(ConstantFluid.of(FluidProperties.of(1, 1e-5, 0.01, 1000))).temperature(300);

  private Rigs() {}

  /** A rod 1 m long with Nu = 0.2 Re^0.6, so h = 2 V^0.6 D^−0.4 in the plain fluid. */
  public static Problem rod(double velocity, double diameter, Wall wall) {
    return Problem.of(Cylinder.of(diameter, 1), PLAIN.velocity(velocity), wall)
        .correlation(PowerLaw.of(0.2, 0.6, 0, Reference.FILM));
  }

  /** An aligned bank; in the plain fluid Re = 2000 V. */
  public static Problem bank(int rows, Flow flow, Wall wall) {
    return Problem.of(TubeBank.of(Arrangement.ALIGNED, 0.01, 0.02, 0.02, rows, 10), flow, wall);
  }

  public static List<WarningCode> codes(List<Warning> warnings) {
    return warnings.stream().map(Warning::code).toList();
  }

  public static String message(List<Warning> warnings, WarningCode code) {
    return warnings.stream().filter(w -> w.code() == code).findFirst().orElseThrow().message();
  }
}
