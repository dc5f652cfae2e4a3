package org.convect.solvers.internal.explain;

import org.convect.correlations.Surface;
import org.convect.solvers.Result;
import org.convect.solvers.internal.model.geometry.BankFins;
import org.convect.solvers.internal.model.geometry.FinSpec;
import org.convect.solvers.internal.state.FinResistance;
import org.convect.solvers.internal.state.SolveContext;

/** Writes out the efficiency of fins. */
public final class FinWorking {
  private static final String TITLE = "Fins";

  private FinWorking() {}

  /** Writes the section of a channel, if it has fins. */
  public static void write(WorkingWriter working) {
    SolveContext context = working.context();
    FinResistance resistance = FinResistance.of(context);
    FinSpec fins = resistance.fins();
    if (fins == null) {
      if (context.geometry().surface() == Surface.FINS) {
        working.say(
            "No conductivity was given for the fins or the wall, so the fins are taken to be at the wall's temperature throughout: η = 1. That overstates the heat.");
        working.close(TITLE);
      }
      return;
    }
    if (fins.thickness() == 0) {
      working.say(
          "Fins of no thickness conduct no heat, so η_f = 0 and η = "
              + working.shown(Result.SURFACE_EFFICIENCY)
              + ".");
      working.close(TITLE);
      return;
    }
    double h = working.value(Result.H);
    if (resistance.fouling() == 0) {
      write(working, fins, "h", h);
      return;
    }
    working.equation(
        "The film and the fouling together",
        "h_f = 1/(1/h + R_f)",
        resistance.felt(h),
        "W/(m2 K)",
        "h_f = 1/(1/# + #)",
        h,
        resistance.fouling());
    write(working, fins, "h_f", resistance.felt(h));
  }

  /** Writes the section for fins that feel a coefficient, which has that symbol. */
  static void write(WorkingWriter working, FinSpec fins, String symbol, double h) {
    double m = fins.parameter(h);
    working.equation(
        "Fin parameter",
        "m = (2 " + symbol + "/(k_f t))^(1/2)",
        m,
        "1/m",
        "m = (2 × #/(# × #))^(1/2)",
        h,
        fins.conductivity(),
        fins.thickness());
    if (fins instanceof BankFins bank && !bank.sizes().isPlate()) {
      double root = bank.rootDiameter();
      working.equation("At the root", "a = m D/2", m * root / 2, "", "a = # × #/2", m, root);
      working.equation(
          "At the rim, whose own area counts as half the thickness",
          "b = m (D/2 + H + t/2)",
          m * root * bank.bank().outerRadius(),
          "",
          "b = # × (#/2 + # + #/2)",
          m,
          root,
          bank.sizes().height(),
          fins.thickness());
      working.say(
          "The exact solution for a ring, in the modified Bessel functions of a and b, gives the fin efficiency η_f = "
              + working.shown(Result.FIN_EFFICIENCY)
              + ".");
    } else {
      if (fins instanceof BankFins) {
        working.say(
            "By Schmidt's rule, a tube's share of a plate is as efficient as a straight fin of height H = "
                + WorkingWriter.amount(fins.straightHeight(), "m")
                + ".");
      }
      working.equation(
          "Fin efficiency",
          "η_f = tanh(m H)/(m H)",
          Result.FIN_EFFICIENCY,
          "η_f = tanh(# × #)/(# × #)",
          m,
          fins.straightHeight(),
          m,
          fins.straightHeight());
    }
    double area = working.value(Result.AREA);
    working.equation(
        "Surface efficiency, A_f being the fins' part of the area",
        "η = 1 − (A_f/A) (1 − η_f)",
        Result.SURFACE_EFFICIENCY,
        "η = 1 − (#/#) × (1 − #)",
        fins.share() * area,
        area,
        working.value(Result.FIN_EFFICIENCY));
    working.close(TITLE);
  }
}
