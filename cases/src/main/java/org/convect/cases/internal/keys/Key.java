package org.convect.cases.internal.keys;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import org.convect.cases.internal.units.Dimension;
import org.convect.cases.internal.units.Quantity;
import org.jspecify.annotations.Nullable;

/**
 * One key of a case, or the path to one key of an item, such as {@code layers.2.thickness}. Its
 * declaration serves files, columns, flags, help, the schema, the form and the errors. Immutable.
 */
public final class Key {
  /**
   * The way from a case to a key of one of its items.
   *
   * @param item its number from 1, or its name in snake case
   * @param rest a key of that item, or a path from there
   */
  public record Path(Key list, String item, Key rest) {}

  private static final AtomicInteger DECLARED = new AtomicInteger();

  /** Numbers the declared keys, so that they can index an array. A path has its list's. */
  final int serial;

  private final String id;
  private final Release since;
  private final KeyDeclaration declared;
  private final Condition accepted;
  private final Set<GeometryKind> geometries;
  private final double fallbackNumber;
  private final @Nullable Path path;

  Key(Release since, KeyDeclaration declared) {
    this.serial = DECLARED.getAndIncrement();
    this.id = declared.id;
    this.since = since;
    this.declared = declared;
    this.accepted = declared.tolerance.or(declared.condition);
    this.geometries = accepted.geometries();
    this.fallbackNumber =
        isNumber() && !fallback().isEmpty()
            ? Quantity.parse(id, fallback(), dimension()).value()
            : Double.NaN;
    this.path = null;
  }

  private Key(Path path) {
    this.serial = path.list().serial;
    this.id = path.list().id + "." + path.item() + "." + path.rest().id;
    this.since =
        path.list().since.isBefore(path.rest().since) ? path.rest().since : path.list().since;
    this.declared = path.rest().declared;
    this.accepted = path.rest().accepted;
    this.geometries = path.rest().geometries;
    this.fallbackNumber = path.rest().fallbackNumber;
    this.path = path;
  }

  /** Returns the path to a key of one of this list's items. */
  public Key at(String item, Key rest) {
    return new Key(
        path == null
            ? new Path(this, item, rest)
            : new Path(path.list(), path.item(), path.rest().at(item, rest)));
  }

  /** Returns the steps of a path, or null for a key of the case itself. */
  public @Nullable Path path() {
    return path;
  }

  /** Returns the key of the case itself: this one, or the list at which this path starts. */
  public Key root() {
    return path == null ? this : path.list();
  }

  /** Returns whether this is that key, or a path into that list. */
  public boolean isWithin(Key other) {
    return equals(other) || (path != null && id.startsWith(other.id + "."));
  }

  /** Returns the name in a file, such as {@code surface_temperature}. */
  public String id() {
    return id;
  }

  /** Returns the name on a command line, such as {@code --surface-temperature}. */
  public String flag() {
    return path == null ? "--" + id.replace('_', '-') : "--set " + id;
  }

  /** Returns what the key means, as a phrase. */
  public String help() {
    return declared.help;
  }

  /** Returns the release that brought the key. */
  public Release since() {
    return since;
  }

  /** Returns whether the value may be one number. */
  public boolean isNumber() {
    return declared.number;
  }

  /** Returns whether the number must be whole. */
  public boolean isWhole() {
    return declared.whole;
  }

  /** Returns the kind of curve that the value may be, if any. */
  public Optional<CurveForm> curve() {
    return Optional.ofNullable(declared.curve);
  }

  /** Returns how a curve of this key is typed, such as {@code x m: y W/m2; ...}. */
  public String curveExample() {
    String x = ("x " + curve().orElseThrow().x().si().symbol()).strip();
    return x + ": " + ("y " + dimension().si().symbol()).strip() + "; ...";
  }

  /** Returns whether the value is a list of items. */
  public boolean isList() {
    return declared.itemKeys != null;
  }

  /** Returns the keys of a list's items. */
  public Vocabulary itemKeys() {
    if (declared.itemKeys == null) {
      throw new IllegalStateException(id + " is not a list");
    }
    return declared.itemKeys;
  }

  /** Returns the dimension of a number, or of a curve's values. */
  public Dimension dimension() {
    if (declared.dimension == null) {
      throw new IllegalStateException(id + " is not a number");
    }
    return declared.dimension;
  }

  /** Returns the values that a number, or a point of a curve, can have. */
  public Domain domain() {
    return declared.domain;
  }

  /** Returns whether a number in SI is within that domain, and whole if it must be. */
  public boolean accepts(double value) {
    return domain().contains(value) && (!isWhole() || value == Math.rint(value));
  }

  /** Returns the words that the key takes, or none if it takes a number or any text. */
  public List<String> choices() {
    return declared.choices;
  }

  /** Returns the words that the key takes on one geometry. */
  public List<String> choices(GeometryKind geometry) {
    return declared.choicesOn.getOrDefault(geometry, declared.choices);
  }

  /**
   * Returns the default as it would be typed in SI, or an empty string if there is no one default.
   */
  public String fallback() {
    return declared.fallback;
  }

  /** Returns the default on one geometry, or an empty string. */
  public String fallback(@Nullable GeometryKind geometry) {
    return declared.firstIsDefault && geometry != null && suits(geometry)
        ? choices(geometry).get(0)
        : declared.fallback;
  }

  /** Returns the default of a number in SI, if it has one. */
  public OptionalDouble fallbackNumber() {
    return Double.isNaN(fallbackNumber)
        ? OptionalDouble.empty()
        : OptionalDouble.of(fallbackNumber);
  }

  /** Returns where the key applies. */
  public Condition condition() {
    return declared.condition;
  }

  /** Returns where the key is not refused at once: where it applies, or is tolerated. */
  public Condition accepted() {
    return accepted;
  }

  /** Returns the geometries on which the key can be accepted. */
  public Set<GeometryKind> geometries() {
    return Collections.unmodifiableSet(geometries);
  }

  /** Returns whether the key can be accepted on a geometry. */
  public boolean suits(GeometryKind geometry) {
    return geometries.contains(geometry);
  }

  List<String> otherNames() {
    return declared.otherNames;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Key key && id.equals(key.id);
  }

  @Override
  public int hashCode() {
    return id.hashCode();
  }

  @Override
  public String toString() {
    return id;
  }
}
