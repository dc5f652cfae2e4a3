package org.convect.cli.render.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.convect.base.ConvectException;
import org.convect.base.ErrorCode;
import org.convect.base.WarningCode;
import org.convect.cases.internal.keys.Case;
import org.convect.cases.internal.keys.FlowKeys;
import org.convect.cases.internal.keys.Key;
import org.convect.cases.internal.keys.Keys;
import org.convect.cases.internal.keys.QuestionKeys;
import org.convect.cases.internal.keys.RadiationKeys;
import org.convect.cases.internal.keys.TubeKeys;
import org.convect.cases.internal.units.Decimals;
import org.convect.cases.internal.units.Dimension;
import org.convect.cases.internal.units.DisplayUnits;
import org.convect.cases.internal.write.Outcome;
import org.convect.correlations.Surface;
import org.convect.properties.Fluid;
import org.convect.properties.Phase;
import org.convect.solvers.Convect;
import org.convect.solvers.Flow;
import org.convect.solvers.HeatSink;
import org.convect.solvers.Problem;
import org.convect.solvers.Result;
import org.convect.solvers.Solution;
import org.convect.solvers.TubeBank;
import org.convect.solvers.TubeStream;
import org.convect.solvers.Wall;

/** Tells a reader what was assumed for a key that the case left out, where that matters. */
public final class Assumptions {
  /** In W/(m² K⁴). */
  private static final double STEFAN_BOLTZMANN = 5.670374419e-8;

  /** That of paint, oxidised steel and most materials other than bright metal. */
  private static final double COMMON_EMISSIVITY = 0.8;

  /** In kg/m³. A fluid given by constants counts as a gas below it. */
  private static final double DENSEST_GAS = 50;

  private static final int HALVINGS = 20;

  private Assumptions() {}

  /** Returns the sentences for an outcome, or none if it failed. */
  public static List<String> of(Outcome outcome, DisplayUnits display) {
    Case input = outcome.input();
    Solution solution = outcome.solution();
    return input == null || solution == null ? List.of() : of(input, solution, display);
  }

  /** Returns a sentence for each such assumption. */
  public static List<String> of(Case input, Solution solution, DisplayUnits display) {
    List<String> sentences = new ArrayList<>();
    if (solution.get(Result.HEAT_RATE).isEmpty()) {
      sentences.add("No wall condition was given, so the surface is as warm as the fluid.");
    }
    boolean gas =
        solution.phase() == Phase.GAS
            || (solution.phase() == Phase.UNSTATED && density(solution) < DENSEST_GAS);
    if (gas && FlowWording.isStill(solution) && isLeftOut(RadiationKeys.EMISSIVITY, input)) {
      radiation(solution, display).ifPresent(sentences::add);
    }
    if (!gas && isLeftOut(FlowKeys.PRESSURE, input)) {
      leastPressure(
              solution.problem().flow(),
              solution.pressureDrop(),
              solution.outletTemperature(),
              FlowKeys.PRESSURE,
              display)
          .ifPresent(sentences::add);
    }
    Flow inTubes = solution.problem().wall().tubeStream().map(TubeStream::flow).orElse(null);
    if (inTubes != null && isLeftOut(TubeKeys.TUBE_PRESSURE, input) && isLiquid(inTubes)) {
      leastPressure(
              inTubes,
              solution.get(Result.TUBE_PRESSURE_DROP),
              solution.get(Result.TUBE_OUTLET_TEMPERATURE),
              TubeKeys.TUBE_PRESSURE,
              display)
          .ifPresent(sentences::add);
    }
    if (solution.problem().geometry().surface() == Surface.FINS
        && solution.get(Result.FIN_EFFICIENCY).isEmpty()) {
      sentences.add(
          "The fins are taken to be at the wall's temperature throughout, which overstates the heat. Give fin_material or fin_conductivity.");
    }
    if (coolsDryAir(solution)) {
      sentences.add(
          "The air is taken as dry. Moisture that condenses on the cold surface would add heat; fluid: humid-air tells whether it does.");
    }
    return sentences;
  }

  /** Names the checks that the fluid's data could not support, if there are any. */
  public static Optional<String> skippedChecks(Solution solution) {
    List<String> checks = solution.skippedChecks().stream().map(WarningCode::id).toList();
    return checks.isEmpty()
        ? Optional.empty()
        : Optional.of("Not checked, for lack of fluid data: " + String.join(", ", checks) + ".");
  }

  private static boolean isLiquid(Flow flow) {
    return flow.fluid().isobar(flow.pressure(), flow.temperature()).phase() == Phase.LIQUID;
  }

  private static boolean coolsDryAir(Solution solution) {
    Problem problem = solution.problem();
    boolean coil =
        problem.wall().tubeStream().isPresent()
            || (problem.geometry() instanceof TubeBank bank && bank.fins().isPresent());
    return coil && solution.heatRate() < 0 && problem.flow().fluid().name().equalsIgnoreCase("air");
  }

  private static boolean isLeftOut(Key key, Case input) {
    return !input.has(key)
        && input.text(QuestionKeys.FIND).flatMap(Keys.ALL::find).filter(key::equals).isEmpty();
  }

  private static double density(Solution solution) {
    Flow flow = solution.problem().flow();
    return flow.fluid()
        .isobar(flow.pressure(), flow.temperature())
        .at(flow.temperature())
        .density();
  }

  /** In a still gas, radiation often carries as much heat as convection does. */
  private static Optional<String> radiation(Solution solution, DisplayUnits display) {
    double convected = solution.get(Result.HEAT_RATE).orElse(0);
    if (convected == 0) {
      return Optional.empty();
    }
    double radiated =
        solution.problem().geometry() instanceof HeatSink
            ? fromGrooves(solution)
            : COMMON_EMISSIVITY
                * STEFAN_BOLTZMANN
                * solution.get(Result.AREA).orElseThrow()
                * (Math.pow(solution.surfaceTemperature(), 4)
                    - Math.pow(solution.problem().flow().temperature(), 4));
    return Optional.of(
        "Radiation is left out. With emissivity: "
            + COMMON_EMISSIVITY
            + " it would add about "
            + Decimals.of(display.unit(Dimension.POWER).fromSi(Math.abs(radiated)), 2)
            + " "
            + display.unit(Dimension.POWER).symbol()
            + " ("
            + Math.round(100 * radiated / convected)
            + " %) at this surface temperature.");
  }

  /** Fins see mostly each other, so a heat sink radiates far less than its area would. */
  private static double fromGrooves(Solution solution) {
    Problem problem = solution.problem();
    Wall painted =
        Wall.surfaceTemperature(solution.surfaceTemperature()).radiation(COMMON_EMISSIVITY);
    return Convect.create()
        .solve(problem.geometry(), problem.flow(), painted)
        .get(Result.RADIATION_HEAT_RATE)
        .orElseThrow();
  }

  /**
   * A liquid's properties hardly depend on its pressure, but the default of 1 atm may be too low to
   * drive it.
   */
  private static Optional<String> leastPressure(
      Flow flow,
      OptionalDouble pressureDrop,
      OptionalDouble outletTemperature,
      Key key,
      DisplayUnits display) {
    double drop = pressureDrop.orElse(0);
    double outlet = outletTemperature.orElse(flow.temperature());
    double left = flow.pressure() - drop;
    if (drop <= 0 || (left > 0 && !boils(flow.fluid(), left, outlet))) {
      return Optional.empty();
    }
    double low = 0;
    double high = flow.pressure();
    for (int i = 0; i < HALVINGS; i++) {
      double middle = (low + high) / 2;
      if (boils(flow.fluid(), middle, outlet)) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return Optional.of(
        "No "
            + key.id()
            + " was given. The inlet needs at least "
            + display.amount(drop + low, Dimension.PRESSURE)
            + " absolute, "
            + (low > 0 ? "or the liquid boils at the outlet." : "to cover the pressure drop."));
  }

  private static boolean boils(Fluid fluid, double pressure, double temperature) {
    try {
      return fluid.isobar(pressure, temperature).phase() == Phase.GAS;
    } catch (ConvectException e) {
      // The data may end above the boiling pressure, which is then unknown.
      return e.code() == ErrorCode.PHASE_CHANGE;
    }
  }
}
