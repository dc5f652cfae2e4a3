package org.convect.cases.internal.keys;

import org.convect.cases.internal.keys.Condition.Term;
import org.convect.cases.internal.units.Quantity;
import org.jspecify.annotations.Nullable;

/** Judges the conditions of keys in one case, or in one item of a list. */
public final class ApplyingKeys implements Condition.Subject {
  private final Case given;
  private final @Nullable ApplyingKeys outer;
  private final @Nullable GeometryKind geometry;
  private Case accepted;

  /**
   * Judges the keys that a case gives.
   *
   * @param outer the case around an item, which answers for the keys that no item can have
   */
  public ApplyingKeys(Case given, @Nullable ApplyingKeys outer) {
    this.given = given;
    this.outer = outer;
    if (outer != null && given.vocabulary().indexOf(CaseKeys.GEOMETRY.id()) < 0) {
      this.geometry = outer.geometry;
    } else {
      this.geometry =
          given.value(CaseKeys.GEOMETRY) instanceof String id ? GeometryKind.of(id) : null;
    }
    this.accepted = given;
    // A key that drops out takes with it those that go only with it.
    for (boolean dropped = true; dropped; ) {
      dropped = false;
      for (Key key : accepted.keys()) {
        if (!key.accepted().holds(this)) {
          accepted = accepted.without(key);
          dropped = true;
        }
      }
    }
  }

  /** Returns the case without the keys that neither apply nor are tolerated. */
  public Case accepted() {
    return accepted;
  }

  /** Returns whether a key applies, be it given or not. */
  public boolean applies(Key key) {
    return key.condition().holds(this);
  }

  @Override
  public @Nullable GeometryKind geometry() {
    return geometry;
  }

  @Override
  public boolean meets(Term term) {
    int index = given.vocabulary().indexOf(term.key());
    if (index < 0) {
      if (outer == null) {
        throw new IllegalStateException("a condition names " + term.key() + ", which is no key");
      }
      return outer.meets(term);
    }
    Key key = given.vocabulary().keys().get(index);
    if (term.words().isEmpty()) {
      return term.negated() ? !given.has(key) : accepted.has(key);
    }
    return isOneOf(term, key) != term.negated();
  }

  private boolean isOneOf(Term term, Key key) {
    Object value = given.value(key);
    if (value instanceof Quantity quantity) {
      return term.matches(quantity.value());
    }
    if (value == null && key.isNumber()) {
      return term.matches(key.fallbackNumber().orElse(Double.NaN));
    }
    return term.matches(value instanceof String text ? text : key.fallback(geometry));
  }
}
