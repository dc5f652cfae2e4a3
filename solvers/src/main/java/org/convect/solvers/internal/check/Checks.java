package org.convect.solvers.internal.check;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.convect.base.FluidSide;
import org.convect.solvers.internal.state.SolvedBody;
import org.convect.solvers.internal.state.SolvedChannel;
import org.convect.solvers.internal.state.SolvedOutside;
import org.convect.solvers.internal.state.SolvedTubeSide;
import org.convect.solvers.internal.state.WarningLog;

/** Runs checks in their order, which is the order of the warnings. */
public final class Checks {
  private final CheckSequence sequence;

  public Checks(Collection<Check> checks) {
    List<BodyCheck> bodies = new ArrayList<>();
    List<ChannelCheck> channels = new ArrayList<>();
    for (Check check : checks) {
      if (check instanceof BodyCheck body) {
        bodies.add(body);
      }
      if (check instanceof ChannelCheck channel) {
        channels.add(channel);
      }
    }
    sequence = new CheckSequence(bodies, channels);
  }

  /** Returns Convect's own checks. The Guice module binds this same list. */
  public static List<Check> standard() {
    return List.of(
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
  }

  public void run(SolvedBody solved) {
    sequence.run(solved, solved.context().log());
  }

  /** Checks a channel, and then the fluid outside it or in its tubes. */
  public void run(SolvedChannel solved) {
    WarningLog log = solved.context().log();
    sequence.run(solved, log);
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
