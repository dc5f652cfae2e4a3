package org.convect.correlations.internal;

import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import org.convect.base.ConvectException;
import org.convect.base.internal.Spelling;
import org.convect.correlations.Correlation;
import org.convect.correlations.Groups;
import org.convect.correlations.Surface;
import org.convect.correlations.internal.formula.Formula;
import org.convect.correlations.internal.formula.HeatFormula;
import org.convect.correlations.internal.formula.SingleFormula;

/** The correlations on offer, by id, and which of them suit a surface. Immutable. */
public final class Registry {
  private final Map<String, Correlation> byId;
  private final List<Correlation> all;

  private Registry(Map<String, Correlation> byId) {
    this.byId = byId;
    this.all = List.copyOf(byId.values());
  }

  /**
   * Returns a registry of these correlations, in their order.
   *
   * @throws ConvectException if two have one id
   */
  public static Registry of(Collection<? extends Correlation> correlations) {
    return new Registry(Map.of()).with(correlations);
  }

  /**
   * Returns this registry with more correlations, each replacing the one of its id.
   *
   * @throws ConvectException if two of those given have one id
   */
  public Registry with(Collection<? extends Correlation> added) {
    Map<String, Correlation> merged = new LinkedHashMap<>(byId);
    Set<String> given = new HashSet<>();
    for (Correlation correlation : added) {
      String id = correlation.description().id();
      if (!given.add(id)) {
        throw ConvectException.invalidInput(
            "correlation", "'" + id + "' is registered twice; give each an id of its own");
      }
      merged.put(id, correlation);
    }
    return new Registry(merged);
  }

  public List<Correlation> all() {
    return all;
  }

  /**
   * Returns the correlation of an id.
   *
   * @throws ConvectException if there is none; the message suggests the nearest
   */
  public Correlation get(String id) {
    Correlation correlation = byId.get(id);
    if (correlation != null) {
      return correlation;
    }
    for (Formula resistance : Catalog.resistances()) {
      if (resistance.description().id().equals(id)) {
        throw ConvectException.invalidInput(
            "correlation",
            "'" + id + "' gives friction or drag; choose one that gives a Nusselt number");
      }
    }
    for (Formula part : Catalog.partsOfAuto()) {
      if (part.description().id().equals(id)) {
        throw ConvectException.invalidWorded(
            "correlation",
            words ->
                "'"
                    + id
                    + "' gives only a part of a Nusselt number; use "
                    + words.setting("correlation", "auto")
                    + ", which adds it where gravity counts");
      }
    }
    String cure =
        Spelling.nearest(id, byId.keySet())
            .map(nearest -> "did you mean " + nearest + "?")
            .orElseGet(() -> "choose from " + String.join(", ", byId.keySet()));
    throw ConvectException.invalidInput("correlation", "'" + id + "' is unknown; " + cure);
  }

  /** Returns those that can be used on the groups' surface with its ratios, in range or not. */
  public List<Correlation> applicableTo(Groups groups) {
    return all.stream().filter(each -> HeatFormula.of(each).obstacle(groups).isEmpty()).toList();
  }

  /**
   * Returns a correlation as printed, with nothing added.
   *
   * @throws ConvectException if it does not apply to the surface or its settings
   */
  public Model asPrinted(Correlation correlation, Groups groups, Family family) {
    HeatFormula formula = HeatFormula.of(correlation);
    Optional<String> obstacle = formula.obstacle(groups);
    if (obstacle.isPresent()) {
      StringJoiner others = new StringJoiner(", ", "; choose from ", "");
      applicableTo(groups).forEach(other -> others.add(other.description().id()));
      if (!groups.surface().isNatural()) {
        others.add("power-law");
      }
      throw ConvectException.invalidInput(
          "correlation", formula.description().id() + " " + obstacle.get() + others);
    }
    return SingleFormula.alone(
        formula.suitedTo(family), family, "It was chosen by name, so it is used as printed.");
  }

  /** Returns the formula of an id, or Convect's own if its replacement is for other surfaces. */
  HeatFormula forAuto(String id, Surface surface) {
    Correlation registered = get(id);
    return HeatFormula.of(
        registered.description().surfaces().contains(surface)
            ? registered
            : of(Catalog.heat()).get(id));
  }
}
