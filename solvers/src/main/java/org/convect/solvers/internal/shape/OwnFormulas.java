package org.convect.solvers.internal.shape;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.convect.base.ConvectException;
import org.convect.correlations.Correlation;
import org.convect.correlations.Description;
import org.convect.correlations.Groups;
import org.convect.correlations.ResistanceCorrelation;
import org.convect.correlations.Surface;
import org.jspecify.annotations.Nullable;

/** The formulas and ratios that a consumer gives with a shape of their own. */
public record OwnFormulas(
    Correlation heat, @Nullable ResistanceCorrelation resistance, Map<String, Double> ratios) {
  /**
   * Starts with the formula for heat transfer.
   *
   * @throws ConvectException if it is not described for that surface
   */
  public static OwnFormulas of(Surface surface, Correlation heat) {
    requireFor(surface, heat.description(), "correlation");
    return new OwnFormulas(heat, null, Map.of());
  }

  /** Returns these with a formula for the friction or the drag, whichever the quantity names. */
  public OwnFormulas withResistance(Surface surface, ResistanceCorrelation given, String quantity) {
    requireFor(surface, given.description(), quantity);
    return new OwnFormulas(heat, given, ratios);
  }

  public OwnFormulas withRatio(String name, double value) {
    Map<String, Double> more = new LinkedHashMap<>(ratios);
    // The groups refuse a name or a value that no formula could read.
    more.put(name, Groups.of(Surface.CUSTOM_BODY, 1, 1).with(name, value).get(name));
    return new OwnFormulas(heat, resistance, Collections.unmodifiableMap(more));
  }

  Groups applyTo(Groups shape) {
    Groups groups = shape;
    for (Map.Entry<String, Double> ratio : ratios.entrySet()) {
      groups = groups.with(ratio.getKey(), ratio.getValue());
    }
    return groups;
  }

  private static void requireFor(Surface surface, Description description, String quantity) {
    if (!description.surfaces().contains(surface)) {
      throw ConvectException.invalidInput(
          quantity,
          description.id()
              + " is not described for the surface "
              + surface.id()
              + "; add that to its surfaces");
    }
  }
}
