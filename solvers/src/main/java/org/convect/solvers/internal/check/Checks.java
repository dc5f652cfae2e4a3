package org.convect.solvers.internal.check;

import java.util.List;
import org.convect.base.FluidSide;
import org.convect.solvers.internal.state.SolvedBody;
import org.convect.solvers.internal.state.SolvedChannel;
import org.convect.solvers.internal.state.SolvedOutside;
import org.convect.solvers.internal.warning.WarningLog;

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
          new LayerViscosityCheck(),
          new SizeCheck(),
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
          new ShortBodyCheck(),
          new OuterShapeCheck());

  private Checks() {}

  /** Returns the doubts about a body. */
  public static WarningLog run(SolvedBody solved) {
    WarningLog log = solved.context().newLog();
    for (Check check : ALL) {
      check.check(solved, log);
    }
    return log;
  }

  /** Returns the doubts about a channel, and then those about any fluid outside it. */
  public static WarningLog run(SolvedChannel solved) {
    WarningLog log = solved.context().newLog();
    for (Check check : ALL) {
      check.check(solved, log);
    }
    SolvedOutside outside = solved.outside();
    SolvedBody outerFilm = outside == null ? null : outside.film();
    if (outerFilm != null) {
      log.relay(run(outerFilm), FluidSide.OUTSIDE);
    }
    return log;
  }
}
