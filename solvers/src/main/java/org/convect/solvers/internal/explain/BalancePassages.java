package org.convect.solvers.internal.explain;

import java.util.Objects;
import org.convect.solvers.Result;
import org.convect.solvers.internal.model.geometry.BodySpec;
import org.convect.solvers.internal.model.geometry.FinSpec;
import org.convect.solvers.internal.model.wall.BalanceWorking;
import org.convect.solvers.internal.model.wall.Radiation;
import org.convect.solvers.internal.state.FilmState;
import org.convect.solvers.internal.state.FinResistance;
import org.convect.solvers.internal.state.SolvedOutside;

/** The stock passages from which a wall condition writes out its energy balance. */
public record BalancePassages(WorkingWriter working) implements BalanceWorking {
  /** The heading of the section. */
  public static final String TITLE = "Energy balance";

  @Override
  public double value(Result result) {
    return working.value(result);
  }

  @Override
  public String shown(Result result) {
    return working.shown(result);
  }

  @Override
  public void say(String sentence) {
    working.say(sentence);
  }

  @Override
  public void equation(
      String label, String formula, Result result, String pattern, double... numbers) {
    working.equation(label, formula, result, pattern, numbers);
  }

  @Override
  public void equation(
      String label, String formula, double value, String unit, String pattern, double... numbers) {
    working.equation(label, formula, value, unit, pattern, numbers);
  }

  @Override
  public double layerResistance() {
    return working.context().wall().resistanceUnder((BodySpec) working.context().geometry());
  }

  @Override
  public void layersOfBody() {
    LayerWorking.ofBody(working, (BodySpec) working.context().geometry());
  }

  @Override
  public double outerDiameter() {
    return outside().diameter();
  }

  @Override
  public void outerFilm() {
    OutsideWorking.film(working, outside());
  }

  private SolvedOutside outside() {
    return Objects.requireNonNull(working.trace().outside());
  }

  @Override
  public void heatFromSurface() {
    double area = value(Result.AREA);
    double wall = value(Result.SURFACE_TEMPERATURE);
    double fluid = inlet();
    Radiation radiation = working.context().wall().radiation().orSurroundings(fluid);
    if (!radiation.counts()) {
      equation(
          "Heat rate",
          "q = h A (T_s − T_∞)",
          Result.HEAT_RATE,
          "q = # × # × (# − #)",
          value(Result.H),
          area,
          wall,
          fluid);
      return;
    }
    equation(
        "Radiation",
        "q_rad = ε σ A (T_s^4 − T_sur^4)",
        Result.RADIATION_HEAT_RATE,
        "q_rad = # × # × # × (#^4 − #^4)",
        radiation.emissivity(),
        Radiation.SIGMA,
        area,
        wall,
        radiation.surroundings());
    equation(
        "Heat rate",
        "q = h A (T_s − T_∞) + q_rad",
        Result.HEAT_RATE,
        "q = # × # × (# − #) + #",
        value(Result.H),
        area,
        wall,
        fluid,
        value(Result.RADIATION_HEAT_RATE));
  }

  @Override
  public void surfaceFromHeat() {
    boolean radiates = working.context().wall().radiation().counts();
    if (radiates) {
      heatFromSurface();
    } else {
      meanUnderFlux("T_∞", inlet());
    }
    if (value(Result.PEAK_SURFACE_TEMPERATURE) == value(Result.SURFACE_TEMPERATURE)) {
      return;
    }
    if (radiates || working.film().natural() != null) {
      peak("where the local h is lowest");
    } else {
      peakUnderFlux("where the local h is lowest", "T_∞", inlet());
    }
  }

  @Override
  public void outletFromHeat() {
    equation(
        "Outlet temperature",
        "T_o = T_i + q/(ṁ c_p)",
        Result.OUTLET_TEMPERATURE,
        "T_o = # + #/(# × #)",
        inlet(),
        value(Result.HEAT_RATE),
        value(Result.MASS_FLOW),
        specificHeat());
    if (working.has(Result.OTHER_WALL_TEMPERATURE)) {
      say(
          "With a flux on each wall, T_s = T_b + q″/h − q″_other C tanh(z), where C = θ D/(k Nu_∞) is the developed laminar term, and tanh(z) its growth through the entry. The heated wall is at "
              + shown(Result.SURFACE_TEMPERATURE)
              + ", and the other at "
              + shown(Result.OTHER_WALL_TEMPERATURE)
              + ".");
      peak("along the heated wall");
    } else {
      meanUnderFlux("T_b", working.film().fluidTemperature());
      peakUnderFlux("at the outlet", "T_o", value(Result.OUTLET_TEMPERATURE));
    }
  }

  @Override
  public void overallFromResistances() {
    OutsideWorking.resistances(working, outside());
    OutsideWorking.commonTemperature(working, outside());
    if (value(Result.OVERALL_COEFFICIENT) == 0) {
      say("The outermost surface gives off no heat, so U = 0.");
      return;
    }
    equation(
        "Overall coefficient, R being the sum of the resistances behind the wetted surface",
        working.has(Result.SURFACE_EFFICIENCY) ? "U = 1/(1/(η h) + R)" : "U = 1/(1/h + R)",
        Result.OVERALL_COEFFICIENT,
        "U = 1/(1/# + #)",
        efficient(value(Result.H)),
        1 / value(Result.OVERALL_COEFFICIENT) - 1 / efficient(value(Result.H)));
  }

  @Override
  public void outletTowardSurface() {
    if (working.context().geometry().isHeatSink()) {
      HeatSinkWorking.balance(working, false);
      return;
    }
    outletToward(
        "T_o = T_s − (T_s − T_i) exp(−" + efficient("h") + " A/(ṁ c_p))",
        efficient(value(Result.H)));
  }

  @Override
  public void baseFromHeat() {
    HeatSinkWorking.balance(working, true);
  }

  @Override
  public void twoStreams() {
    ExchangerWorking.balance(working);
  }

  /** Returns the symbol of a coefficient, with the efficiency of any fins. */
  private String efficient(String symbol) {
    return working.has(Result.SURFACE_EFFICIENCY) ? "η " + symbol : symbol;
  }

  private double efficient(double h) {
    FinSpec fins = working.context().geometry().fins();
    return fins == null
        ? h
        : h * fins.surfaceEfficiency(FinResistance.of(working.context()).felt(h));
  }

  @Override
  public void outletTowardAmbient() {
    outletToward("T_o = T_a − (T_a − T_i) exp(−U A/(ṁ c_p))", value(Result.OVERALL_COEFFICIENT));
    OutsideWorking.extremes(working);
  }

  /** Says what the peak is, and where. */
  private void peak(String where) {
    say("The peak " + where + " is " + shown(Result.PEAK_SURFACE_TEMPERATURE) + ".");
  }

  private void outletToward(String formula, double coefficient) {
    SolvedOutside outside = working.trace().outside();
    double far = outside == null ? working.context().farTemperature() : outside.farTemperature();
    equation(
        "Outlet temperature",
        formula,
        Result.OUTLET_TEMPERATURE,
        "T_o = # − (# − #) × exp(−# × #/(# × #))",
        far,
        far,
        inlet(),
        coefficient,
        value(Result.AREA),
        value(Result.MASS_FLOW),
        specificHeat());
    equation(
        "Heat rate",
        "q = ṁ c_p (T_o − T_i)",
        Result.HEAT_RATE,
        "q = # × # × (# − #)",
        value(Result.MASS_FLOW),
        specificHeat(),
        value(Result.OUTLET_TEMPERATURE),
        inlet());
  }

  private void meanUnderFlux(String symbol, double fluid) {
    equation(
        "Mean surface temperature",
        "T_s = " + symbol + " + q/(" + efficient("h") + " A)",
        Result.SURFACE_TEMPERATURE,
        "T_s = # + #/(# × #)",
        fluid,
        value(Result.HEAT_RATE),
        efficient(value(Result.H)),
        value(Result.AREA));
  }

  private void peakUnderFlux(String where, String symbol, double fluid) {
    FilmState film = working.film();
    equation(
        "The peak " + where,
        "T_peak = " + symbol + " + q/(" + efficient("h_x") + " A)",
        Result.PEAK_SURFACE_TEMPERATURE,
        "T_peak = # + #/(# × #)",
        fluid,
        value(Result.HEAT_RATE),
        efficient(
            film.localH(working.context().model().localAtPeak(film.groups(), film.evaluation()))),
        value(Result.AREA));
  }

  private double inlet() {
    return working.context().inletTemperature();
  }

  private double specificHeat() {
    return working.context().fluid().at(working.film().fluidTemperature()).specificHeat();
  }
}
