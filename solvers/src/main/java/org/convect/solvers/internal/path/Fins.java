package org.convect.solvers.internal.path;

import java.util.Objects;
import org.convect.solvers.Result;
import org.convect.solvers.internal.model.geometry.FinBase;
import org.convect.solvers.internal.model.geometry.FinSpec;
import org.convect.solvers.internal.model.geometry.GeometrySpec;
import org.convect.solvers.internal.result.ResultValues;
import org.convect.solvers.internal.working.Working;
import org.jspecify.annotations.Nullable;

/**
 * The first element of a finned wall's heat path: what fins and their base put between the mean
 * wetted surface and the face where the rest starts. Unlike the other elements, it depends on the
 * fluid's h. Each resistance is per wetted area, in m² K/W, and is 0 without fins.
 *
 * @param fouling on the wetted surface; it lowers the h that the fins feel
 * @param area of the wetted surface, in m²
 */
public record Fins(@Nullable FinSpec fins, double fouling, double area) {
  /** Each step at least halves the error, unless a base holds most of the resistance. */
  private static final int MOST_STEPS = 200;

  private static final String TITLE = "Fins";
  private static final Fins NONE = new Fins(null, 0, 0);

  public static Fins of(GeometrySpec geometry, PathSpec path) {
    FinSpec fins = geometry.fins();
    return fins == null ? NONE : new Fins(fins, path.deposit(Deposit.INNER), geometry.area());
  }

  public boolean isPresent() {
    return fins != null;
  }

  /** Returns h and the fouling in series. */
  public double felt(double h) {
    return h / (1 + h * fouling);
  }

  /** Returns what the fins add to the resistances of the film and the fouling. */
  public double inSeries(double h) {
    return fins == null ? 0 : behind(fins, h, felt(h));
  }

  /**
   * Returns the resistance from the mean wetted surface to that at the fins' roots, or to the back
   * of a base.
   */
  public double toRoot(double h) {
    return fins == null ? 0 : behind(fins, h, h);
  }

  /** Returns how far that surface lies above the fluid under a flux, in K. */
  public double excess(double flux, double h) {
    return fins == null ? flux / h : flux / h + flux * toRoot(h);
  }

  /**
   * Returns the part of {@link #inSeries} that lies between that surface and the metal under the
   * fouling.
   */
  public double underDeposit(double h) {
    return fouling == 0 ? 0 : inSeries(h) - toRoot(h);
  }

  /** Returns U of a film, these fins and a resistance behind them. */
  public double overall(double h, double resistance) {
    double behind = resistance + inSeries(h);
    return behind == 0 ? h : h / (1 + h * behind);
  }

  /** Returns the h whose film and fins together have that resistance. */
  public double filmWithin(double resistance) {
    double h = 1 / resistance;
    for (int i = 0; fins != null && i < MOST_STEPS; i++) {
      h = (1 + h * inSeries(h)) / resistance;
    }
    return h;
  }

  /** Returns h times the efficiency of the whole surface. */
  public double effective(double h) {
    return fins == null ? h : h * fins.surfaceEfficiency(felt(h));
  }

  /** Returns the base behind the fins, which must have one. */
  public FinBase base() {
    return Objects.requireNonNull(Objects.requireNonNull(fins).base());
  }

  private double behind(FinSpec present, double h, double film) {
    double inFins = h == 0 ? 0 : (1 / present.surfaceEfficiency(felt(h)) - 1) / film;
    FinBase base = present.base();
    return base == null ? inFins : inFins + base.resistance() * area;
  }

  /** Puts the efficiencies of any fins, in a film of that h. */
  public void putResults(ResultValues values, double h) {
    if (fins != null) {
      values.put(Result.FIN_EFFICIENCY, fins.efficiency(felt(h)));
      values.put(Result.SURFACE_EFFICIENCY, fins.surfaceEfficiency(felt(h)));
    }
  }

  /** Writes the section on any fins, in a film whose coefficient has that symbol and value. */
  public void explain(Working working, String symbol, double h) {
    if (fins == null) {
      return;
    }
    if (fins.thickness() == 0) {
      working.say(
          "Fins of no thickness conduct no heat, so η_f = 0 and η = "
              + working.shown(Result.SURFACE_EFFICIENCY)
              + ".");
    } else if (fouling == 0) {
      explainEfficiency(working, fins, symbol, h);
    } else {
      working.equation(
          "The film and the fouling together",
          "h_f = 1/(1/" + symbol + " + R_f)",
          felt(h),
          Working.COEFFICIENT,
          "h_f = 1/(1/# + #)",
          h,
          fouling);
      explainEfficiency(working, fins, "h_f", felt(h));
    }
    working.close(TITLE);
  }

  private void explainEfficiency(Working working, FinSpec present, String symbol, double h) {
    double m = present.parameter(h);
    working.equation(
        "Fin parameter",
        "m = (2 " + symbol + "/(k_f t))^(1/2)",
        m,
        "1/m",
        "m = (2 × #/(# × #))^(1/2)",
        h,
        present.conductivity(),
        present.thickness());
    present.explainEfficiency(working, m);
    working.equation(
        "Surface efficiency, A_f being the fins' part of the area",
        "η = 1 − (A_f/A) (1 − η_f)",
        Result.SURFACE_EFFICIENCY,
        "η = 1 − (#/#) × (1 − #)",
        present.share() * area,
        area,
        working.value(Result.FIN_EFFICIENCY));
  }
}
