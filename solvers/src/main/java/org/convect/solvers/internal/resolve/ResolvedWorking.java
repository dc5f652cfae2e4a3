package org.convect.solvers.internal.resolve;

import java.util.function.Consumer;
import org.convect.base.internal.Words;
import org.convect.correlations.Entry;
import org.convect.solvers.Result;
import org.convect.solvers.internal.explain.CheckWorking;
import org.convect.solvers.internal.explain.ExtremesWorking;
import org.convect.solvers.internal.explain.FlowWorking;
import org.convect.solvers.internal.explain.PropertyWorking;
import org.convect.solvers.internal.explain.WorkingWriter;
import org.convect.solvers.internal.model.WallSpec;
import org.convect.solvers.internal.model.geometry.CrossSection;
import org.convect.solvers.internal.path.PathSpec;
import org.convect.solvers.internal.resolve.march.Grid;
import org.convect.solvers.internal.resolve.march.MarchTotals;
import org.convect.solvers.internal.resolve.march.RefinedMarch;
import org.convect.solvers.internal.state.SolveContext;
import org.convect.solvers.internal.working.Working;

/**
 * Writes out the equations of a resolved flow, their grid and error, and the results that follow.
 */
final class ResolvedWorking {
  private final WorkingWriter working;
  private final SolveContext context;
  private final CrossSection section;
  private final RefinedMarch march;

  ResolvedWorking(WorkingWriter working, ResolvedFlow flow) {
    this.working = working;
    context = working.context();
    section = flow.problem().section();
    march = flow.march();
  }

  /** Takes what writes out the heat path behind the wall. */
  void write(Consumer<Working> path) {
    equations();
    conditions();
    path.accept(working);
    working.close("Conditions");
    grid();
    PropertyWorking.properties(working);
    if (section.isChannel()) {
      FlowWorking.ofChannel(working);
    } else {
      FlowWorking.ofBody(working);
    }
    results();
    CheckWorking.write(working);
  }

  private void equations() {
    working.say(
        "No correlation enters. With x along the flow and y across it"
            + (section.isRound() ? ", and r the radius:" : ":"));
    if (section.isRound()) {
      working.say("Mass: ∂(ρ u r)/∂x + ∂(ρ v r)/∂y = 0");
      working.say("Momentum: ρ (u ∂u/∂x + v ∂u/∂y) = −dp/dx + (1/r) ∂(r μ ∂u/∂y)/∂y");
      working.say("Energy: ρ (u ∂i/∂x + v ∂i/∂y) = (1/r) ∂(r k ∂T/∂y)/∂y, with i = ∫ c_p dT");
    } else {
      working.say("Mass: ∂(ρ u)/∂x + ∂(ρ v)/∂y = 0");
      working.say(
          "Momentum: ρ (u ∂u/∂x + v ∂u/∂y) = "
              + (section.isChannel() ? "−dp/dx + " : "")
              + "∂(μ ∂u/∂y)/∂y");
      working.say("Energy: ρ (u ∂i/∂x + v ∂i/∂y) = ∂(k ∂T/∂y)/∂y, with i = ∫ c_p dT");
    }
    working.say(
        "ρ, μ, k and c_p follow the local temperature. Gravity, the heat of friction and diffusion along the flow are left out.");
    working.close("Equations");
  }

  private void conditions() {
    String inlet = working.words().temperature(context.inletTemperature());
    if (section.isChannel()) {
      boolean developed = context.inletGroups().entry() == Entry.THERMAL;
      working.say(
          "The fluid enters at "
              + inlet
              + " with a "
              + (developed ? "fully developed" : "flat")
              + " velocity profile, and dp/dx is what keeps the mass flow constant.");
    } else {
      working.say(
          "A uniform stream at "
              + inlet
              + " meets the leading edge, and stays so far from the plate.");
    }
    PathSpec path = context.path();
    working.say(
        path.passesHeat()
            ? "The fluid does not slip on a wall. The "
                + path.quantity()
                + " holds at every place of the heated wall."
            : "The fluid does not slip on a wall. No heat passes, so h is its limit for a wall at one temperature.");
    if (section.farSide() == CrossSection.FarSide.WALL) {
      WallSpec wall = context.wall();
      working.say(
          "The other wall "
              + (wall.hasOtherWallTemperature()
                  ? "is at " + working.words().temperature(wall.otherWallTemperature())
                  : wall.hasOtherWallFlux()
                      ? "gives off " + Working.amount(wall.otherWallFlux(), "W/m2")
                      : "is insulated")
              + ".");
    }
  }

  private void grid() {
    Grid grid = march.grid();
    working.say(
        "The flow is cut into stream tubes of fixed mass flow, thinnest at the walls, and marched in implicit steps of second order.");
    working.say(outcome(grid.tubesPerWall() / 2, grid.steps() / 2, march.coarse()));
    working.say(outcome(grid.tubesPerWall(), grid.steps(), march.fine()));
    working.say("Each result is extrapolated by Richardson's rule: fine + (fine − coarse)/3.");
    working.say(
        "The discretisation error is the largest such correction, "
            + Words.number(100 * working.value(Result.DISCRETISATION_ERROR), 2)
            + " %. The extrapolated results are nearer than that. Both grids are halved until it is within 0.2 %.");
    working.close("Grid and error");
  }

  private String outcome(int tubes, int steps, MarchTotals totals) {
    String heat =
        working.has(Result.HEAT_RATE)
            ? "mean flux into the fluid "
                + Working.amount(totals.wall().meanFlux(), "W/m2")
                + ", mean wall "
                + working
                    .words()
                    .temperature(context.inletTemperature() + totals.wall().meanExcess())
            : "h " + Working.amount(totals.mean().h(), Working.COEFFICIENT);
    String force =
        section.isChannel()
            ? "pressure drop " + Working.amount(totals.pressureDrop(), "Pa")
            : "drag " + Working.amount(totals.wallForce(), "N") + " for each metre of width";
    return tubes + " tubes per wall × " + steps + " steps: " + heat + ", " + force + ".";
  }

  private void results() {
    if (working.has(Result.HEAT_RATE)) {
      working.say(
          "The heat rate is "
              + working.shown(Result.HEAT_RATE)
              + ", and the heated wall's mean temperature is "
              + working.shown(Result.SURFACE_TEMPERATURE)
              + ".");
    }
    ExtremesWorking.write(working);
    if (working.has(Result.OUTLET_TEMPERATURE)) {
      working.say(
          "With ṁ [i(T_o) − i(T_i)] = q, the fluid leaves at "
              + working.shown(Result.OUTLET_TEMPERATURE)
              + ".");
    }
    working.say(
        "h = "
            + working.shown(Result.H)
            + " is the mean flux into the fluid over "
            + (working.has(Result.LOG_MEAN_TEMPERATURE_DIFFERENCE)
                ? "the log-mean difference"
                : "the mean difference between wall and fluid")
            + ". The properties above serve only to make Re, Pr and Nu.");
    working.equation(
        "Nusselt number",
        section.isChannel() ? "Nu = h D/k" : "Nu = h L/k",
        Result.NUSSELT,
        "Nu = # × #/#",
        working.value(Result.H),
        context.geometry().lengthScale(),
        working.film().properties().conductivity());
    working.say(
        section.isChannel()
            ? "The pressure drop of "
                + working.shown(Result.PRESSURE_DROP)
                + " is the walls' shear plus the gain in momentum."
            : "The shear adds up to a drag of " + working.shown(Result.DRAG_FORCE) + ".");
    working.close("Results");
  }
}
