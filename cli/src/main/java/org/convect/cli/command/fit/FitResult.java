package org.convect.cli.command.fit;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.convect.base.internal.Words;
import org.convect.cases.internal.keys.Key;
import org.convect.cases.internal.keys.MethodKeys;
import org.convect.cases.internal.units.Decimals;
import org.convect.correlations.Reference;
import org.convect.solvers.design.Fit;
import org.convect.solvers.design.Measurement;

/**
 * A power law, fitted.
 *
 * @param points in the order of the fit's measurements and residuals
 */
public record FitResult(Fit fit, Reference reference, List<Point> points) {
  private static final int PASTED_FIGURES = 7;

  /**
   * A measurement and where it came from.
   *
   * @param name or an empty string
   */
  public record Point(long line, String name, Measurement measurement) {}

  /** Returns the keys that give a case this power law. */
  public Map<Key, String> keys() {
    Map<Key, String> keys = new LinkedHashMap<>();
    keys.put(MethodKeys.CORRELATION, "power-law");
    keys.put(MethodKeys.POWER_LAW_C, Decimals.of(fit.c().value(), PASTED_FIGURES));
    keys.put(MethodKeys.POWER_LAW_M, Decimals.of(fit.m().value(), PASTED_FIGURES));
    keys.put(MethodKeys.POWER_LAW_N, Decimals.of(fit.n().value(), PASTED_FIGURES));
    keys.put(MethodKeys.POWER_LAW_REFERENCE, Words.id(reference));
    return keys;
  }
}
