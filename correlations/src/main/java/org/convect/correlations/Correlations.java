package org.convect.correlations;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.convect.base.ConvectException;
import org.convect.correlations.internal.Catalog;
import org.convect.correlations.internal.Family;
import org.convect.correlations.internal.Feasibility;
import org.convect.correlations.internal.Registry;
import org.convect.correlations.internal.Resistances;
import org.convect.correlations.internal.formula.Formula;

/** The correlations on offer, by id. Immutable and thread-safe. */
public final class Correlations {
  private final Registry registry;

  private Correlations(Registry registry) {
    this.registry = registry;
  }

  /** Returns Convect's own correlations. */
  public static Correlations standard() {
    return new Correlations(Registry.of(Catalog.heat()));
  }

  /**
   * Returns these correlations with a consumer's added. One with an id that is already here
   * replaces it, inside {@code auto} too; on a surface that the replacement does not declare,
   * {@code auto} keeps Convect's own.
   *
   * @throws ConvectException if two of those given have one id
   */
  public Correlations with(Collection<? extends Correlation> consumers) {
    return new Correlations(registry.with(consumers));
  }

  /** Returns every Nusselt correlation, Convect's own first and by geometry. */
  public List<Correlation> all() {
    return registry.all();
  }

  /**
   * Returns the correlation of an id.
   *
   * @throws ConvectException if there is none; the message suggests the nearest
   */
  public Correlation get(String id) {
    return registry.get(id);
  }

  /** Returns those that can be used on the groups' surface with its ratios, in range or not. */
  public List<Correlation> applicableTo(Groups groups) {
    return registry.applicableTo(groups);
  }

  /** Returns the descriptions of the friction and drag formulas. */
  public List<Description> resistances() {
    return Catalog.resistances().stream().map(Formula::description).toList();
  }

  /**
   * Returns the mean Nusselt number by one correlation, as printed, with its ranges checked.
   *
   * @throws ConvectException if the id is unknown, the correlation does not apply to the groups,
   *     the ratios describe no real surface, or the formula has no positive value there
   */
  public Estimate nusselt(String id, Groups groups) {
    Correlation correlation = get(id);
    Feasibility.check(groups);
    return new Estimate(registry.asPrinted(correlation, groups, Family.UNSTATED).evaluate(groups));
  }

  /**
   * Returns the drag or friction of a surface, with its ranges checked: a plate's mean Cf, a round
   * cylinder's or sphere's Cd, a conduit's Darcy f, or the pressure drop of a bank or bed over
   * G²/2ρ. It is empty for a surface that has no such formula, and for a sphere at rest.
   *
   * @throws ConvectException if a ratio is missing or impossible, or the formula has no value there
   */
  public Optional<Estimate> resistance(Groups groups) {
    Feasibility.check(groups);
    return Resistances.of(groups, false).map(law -> new Estimate(law.evaluate(groups)));
  }
}
