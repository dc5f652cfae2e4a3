package org.convect.solvers.internal.explain;

import org.convect.base.internal.Words;
import org.convect.solvers.Result;
import org.convect.solvers.internal.model.geometry.HeatSinkSizes;
import org.convect.solvers.internal.model.geometry.HeatSinkSpec;
import org.convect.solvers.internal.model.geometry.OpenHeatSinkSpec;
import org.convect.solvers.internal.model.wall.Radiation;
import org.convect.solvers.internal.state.FinResistance;

/** Writes out the balance of a heat sink. */
public final class HeatSinkWorking {
  private HeatSinkWorking() {}

  /** Writes the way from h to the thermal resistance in a flow. */
  public static void resistance(WorkingWriter working) {
    HeatSinkSizes sizes = ((HeatSinkSpec) working.context().geometry()).sizes();
    double efficiency = working.value(Result.SURFACE_EFFICIENCY);
    double h = working.value(Result.H);
    double area = working.value(Result.AREA);
    double conductance = 1 / (1 / (efficiency * h * area) + sizes.baseResistance());
    base(working, sizes);
    working.equation(
        "Conductance from the back of the base to the fluid",
        "UA = 1/(1/(η h A) + R_b)",
        conductance,
        "W/K",
        "UA = 1/(1/(# × # × #) + #)",
        efficiency,
        h,
        area,
        sizes.baseResistance());
    double capacity = ExchangerWorking.capacity(working);
    working.equation(
        "Thermal resistance, from the inlet",
        "R = 1/(C [1 − exp(−UA/C)])",
        Result.THERMAL_RESISTANCE,
        "R = 1/(# × [1 − exp(−#/#)])",
        capacity,
        conductance,
        capacity);
    working.close("Thermal resistance");
  }

  /** Writes the way from that resistance to the heat rate, or else to the base's temperature. */
  static void balance(WorkingWriter working, boolean heatGiven) {
    double inlet = working.context().inletTemperature();
    double capacity =
        working.value(Result.MASS_FLOW)
            * working.context().fluid().at(working.film().fluidTemperature()).specificHeat();
    double conductance =
        FinResistance.of(working.context()).overall(working.value(Result.H), 0)
            * working.value(Result.AREA);
    double heatRate = working.value(Result.HEAT_RATE);
    double resistance = working.value(Result.THERMAL_RESISTANCE);
    if (heatGiven) {
      working.equation(
          "The base, at one temperature",
          "T_s = T_i + q R",
          Result.SURFACE_TEMPERATURE,
          "T_s = # + # × #",
          inlet,
          heatRate,
          resistance);
    } else {
      working.equation(
          "Heat rate",
          "q = (T_s − T_i)/R",
          Result.HEAT_RATE,
          "q = (# − #)/#",
          working.value(Result.SURFACE_TEMPERATURE),
          inlet,
          resistance);
    }
    FlowWorking.outlet(working, capacity);
    if (heatGiven) {
      working.equation(
          "The outlet end of a base that spreads no heat",
          "T_peak = T_o + q/UA",
          Result.PEAK_SURFACE_TEMPERATURE,
          "T_peak = # + #/#",
          working.value(Result.OUTLET_TEMPERATURE),
          heatRate,
          conductance);
    }
  }

  private static void base(WorkingWriter working, HeatSinkSizes sizes) {
    working.equation(
        "Resistance of the base",
        "R_b = t_b/(k_f W L)",
        sizes.baseResistance(),
        "K/W",
        "R_b = #/(# × # × #)",
        sizes.baseThickness(),
        sizes.conductivity(),
        sizes.width(),
        sizes.length());
  }

  /** Writes the radiation, the fins and the balance in a still fluid. */
  public static void open(WorkingWriter working) {
    OpenHeatSinkSpec sink = (OpenHeatSinkSpec) working.context().geometry();
    double fluid = working.context().inletTemperature();
    double wall = working.film().wallTemperature();
    double h = working.value(Result.H);
    boolean radiates = working.has(Result.RADIATION_HEAT_RATE);
    double felt = radiates ? h + radiation(working, sink) : h;
    String symbol = radiates ? "(h + h_r)" : "h";
    working.say("H includes half a fin's thickness, which stands for its tip.");
    FinWorking.write(working, sink.fins(), symbol, felt);
    working.say(
        "The iteration found the mean of the wetted surface, T_w = "
            + working.words().temperature(wall)
            + ".");
    if (radiates) {
      working.equation(
          "Heat rate",
          "q = h A (T_w − T_∞) + q_rad",
          Result.HEAT_RATE,
          "q = # × # × (# − #) + #",
          h,
          sink.area(),
          wall,
          fluid,
          working.value(Result.RADIATION_HEAT_RATE));
    } else {
      working.equation(
          "Heat rate",
          "q = h A (T_w − T_∞)",
          Result.HEAT_RATE,
          "q = # × # × (# − #)",
          h,
          sink.area(),
          wall,
          fluid);
    }
    double heatRate = working.value(Result.HEAT_RATE);
    base(working, sink.sizes());
    working.equation(
        "The back of the base",
        "T_s = T_w + q [(1/η − 1)/(" + symbol + " A) + R_b]",
        Result.SURFACE_TEMPERATURE,
        "T_s = # + # × [(1/# − 1)/(# × #) + #]",
        wall,
        heatRate,
        working.value(Result.SURFACE_EFFICIENCY),
        felt,
        sink.area(),
        sink.sizes().baseResistance());
    if (working.has(Result.THERMAL_RESISTANCE)) {
      working.equation(
          "Thermal resistance",
          "R = (T_s − T_∞)/q",
          Result.THERMAL_RESISTANCE,
          "R = (# − #)/#",
          working.value(Result.SURFACE_TEMPERATURE),
          fluid,
          heatRate);
    }
    working.close(BalancePassages.TITLE);
  }

  /** Writes the section on radiation, and returns its coefficient. */
  private static double radiation(WorkingWriter working, OpenHeatSinkSpec sink) {
    Radiation given =
        working.context().wall().radiation().orSurroundings(working.context().inletTemperature());
    double emissivity = given.emissivity();
    double black = sink.radiatingArea(emissivity);
    double wall = working.film().wallTemperature();
    double surroundings = given.surroundings();
    double coefficient =
        new Radiation(black / sink.area(), surroundings).coefficient(wall, surroundings);
    working.say(
        "The view factor from a groove to the surroundings is F = "
            + Words.number(sink.grooveView())
            + ".");
    working.equation(
        "The black area that radiates as much as the outer faces and the grooves",
        "S = ε [A_o + A_g/(1 − ε + ε/F)]",
        black,
        "m2",
        "S = # × [# + #/(1 − # + #/#)]",
        emissivity,
        sink.outerArea(),
        sink.sizes().grooveArea(),
        emissivity,
        emissivity,
        sink.grooveView());
    working.equation(
        "Radiation",
        "q_rad = S σ (T_w^4 − T_sur^4)",
        Result.RADIATION_HEAT_RATE,
        "q_rad = # × # × (#^4 − #^4)",
        black,
        Radiation.SIGMA,
        wall,
        surroundings);
    working.equation(
        "Its coefficient",
        "h_r = S σ (T_w^2 + T_sur^2) (T_w + T_sur)/A",
        coefficient,
        "W/(m2 K)",
        "h_r = # × # × (#^2 + #^2) × (# + #)/#",
        black,
        Radiation.SIGMA,
        wall,
        surroundings,
        wall,
        surroundings,
        sink.area());
    working.close("Radiation");
    return coefficient;
  }
}
