package org.convect.solvers.internal.check;

import java.util.List;
import org.convect.base.Message;
import org.convect.base.WarningCode;
import org.convect.correlations.Boundary;
import org.convect.correlations.Buoyancy;
import org.convect.correlations.Groups;
import org.convect.correlations.internal.conduit.ConduitBuoyancy;
import org.convect.solvers.internal.film.FilmState;
import org.convect.solvers.internal.state.SolveContext;
import org.convect.solvers.internal.state.SolvedChannel;
import org.convect.solvers.internal.warning.Threshold;
import org.convect.solvers.internal.warning.WarningLog;

/** Warns where buoyancy changes the heat transfer in a conduit in a way that is not counted. */
final class ConduitBuoyancyCheck implements Check {
  private static final Threshold HOT_TOP =
      new Threshold(
          WarningCode.BUOYANCY,
          "rayleigh",
          "Ra",
          "the wall temperatures are means around the pipe; at the top or bottom of a wall that"
              + " conducts poorly, the difference from the fluid may be 3.5 times as large");

  @Override
  public void check(SolvedChannel solved, WarningLog log) {
    FilmState film = solved.film();
    if (!ConduitBuoyancy.covers(film.groups()) || solved.flux() == 0 || film.excess() == 0) {
      return;
    }
    Groups groups = film.groups();
    if (solved.context().leavesOutGravity()) {
      double grashof = grashofFromExpansion(solved);
      if (Double.isNaN(grashof)) {
        log.skip(WarningCode.BUOYANCY);
        return;
      }
      groups = groups.withBuoyancy(Buoyancy.NONE, Math.min(grashof, 1e100));
    } else if (!solved.context().problem().underGravity()) {
      return;
    } else if (groups.buoyancy() == Buoyancy.TRANSVERSE
        && groups.boundary() == Boundary.FLUX
        && film.evaluation().naturalNusselt().isPresent()) {
      log.compare(HOT_TOP, groups.rayleigh(), 1e5);
    }
    List<ConduitBuoyancy.Finding> findings = ConduitBuoyancy.findings(groups, film.evaluation());
    if (!findings.isEmpty()) {
      ConduitBuoyancy.Finding first = findings.get(0);
      log.compare(threshold(first, groups, solved.context()), first.value(), first.limit());
    }
  }

  private static double grashofFromExpansion(SolvedChannel solved) {
    double diameter = solved.channel().lengthScale();
    double nu = solved.bulk().kinematicViscosity();
    double difference = solved.flux() / solved.film().h();
    double gravity = solved.context().problem().flow().gravity().acceleration();
    return gravity
        * Math.abs(solved.expansion() * difference)
        * diameter
        * diameter
        * diameter
        / (nu * nu);
  }

  private static Threshold threshold(
      ConduitBuoyancy.Finding finding, Groups groups, SolveContext context) {
    String label =
        switch (finding.kind()) {
          case LAMINAR_GAIN -> "Nu with natural convection over Nu without";
          case JACKSON -> "Jackson's buoyancy number";
          case NATURAL_EXCEEDS_FORCED -> "Nu of natural convection alone over the forced Nu";
        };
    boolean curable =
        finding.kind() == ConduitBuoyancy.Kind.LAMINAR_GAIN && groups.buoyancy() == Buoyancy.NONE;
    Message inputs = context.geometry().gravityInputs();
    boolean auto = context.correlation() == null;
    boolean resolved = context.problem().isResolved();
    Message advice =
        curable && inputs != null
            ? words ->
                "natural convection is left out; to count it, give "
                    + inputs.in(words)
                    + (auto ? "" : " and " + words.setting("correlation", "auto"))
                    + (resolved ? BuoyancyCheck.insteadOfResolve(words) : "")
            : words -> effect(finding, groups.buoyancy());
    return new Threshold(WarningCode.BUOYANCY, finding.quantity(), label, advice);
  }

  private static String effect(ConduitBuoyancy.Finding finding, Buoyancy direction) {
    boolean turbulent = finding.kind() == ConduitBuoyancy.Kind.JACKSON;
    boolean assisting = direction == Buoyancy.ASSISTING;
    String effect;
    if (turbulent && assisting && finding.value() <= ConduitBuoyancy.JACKSON_RECOVERY) {
      effect = "damps the turbulence, and may halve h";
    } else if (!turbulent && direction == Buoyancy.OPPOSING) {
      effect = "slows the fluid at the wall, which lowers h, and may make the flow unsteady";
    } else {
      effect = "raises h";
    }
    return "buoyancy, which is left out here, "
        + effect
        + "; take h as an estimate, or raise the flow";
  }
}
