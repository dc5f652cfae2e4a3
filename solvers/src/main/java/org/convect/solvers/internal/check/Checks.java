package org.convect.solvers.internal.check;

import java.util.List;
import org.convect.base.FluidSide;
import org.convect.solvers.internal.state.SolvedBody;
import org.convect.solvers.internal.state.SolvedChannel;
import org.convect.solvers.internal.state.SolvedOutside;
import org.convect.solvers.internal.state.SolvedTubeSide;
import org.convect.solvers.internal.state.WarningLog;

/** Runs checks in their order, which is the order of the warnings. */
public final class Checks {

  private static final List<Check> ALL =
      List.of(
          new PlausibilityCheck(),
          new PhaseCheck(),
          new FlashingCheck(),
          new RangeCheck(),
          new StepCheck(),
          new OverallCoefficientCheck(),
          new NearCriticalCheck(),
          new SupercriticalCheck(),
          new PropertyChangeCheck(),
          new LaminarConduitCheck(),
          new PlateViscosityCheck(),
          new NarrowBedCheck(),
          new ShallowFinsCheck(),
          new MachCheck(),
          new PressureLossCheck(),
          new JouleThomsonCheck(),
          new RarefactionCheck(),
          new ViscousHeatingCheck(),
          new BuoyancyCheck(),
          new ConduitBuoyancyCheck(),
          new NaturalConvectionCheck(),
          new RadiationCheck(),
          new BoundaryLayerCheck(),
          new BiotCheck(),
          new OuterShapeCheck());

  private Checks() {}

  public static void run(SolvedBody solved) {
    for (Check check : ALL) {
      check.check(solved, solved.context().log());
    }
  }

  /** Checks a channel, and then the fluid outside it or in its tubes. */
  public static void run(SolvedChannel solved) {
    WarningLog log = solved.context().log();
    for (Check check : ALL) {
      check.check(solved, log);
    }
    SolvedOutside outside = solved.outside();
    SolvedBody outerFilm = outside == null ? null : outside.film();
    if (outerFilm != null) {
      run(outerFilm);
      log.relay(outerFilm.context().log(), FluidSide.OUTSIDE);
    }
    SolvedTubeSide side = solved.tubeSide();
    if (side != null) {
      run(side.tubes());
      log.relay(side.tubes().context().log(), FluidSide.TUBE);
    }
  }
}
