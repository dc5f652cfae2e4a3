package org.convect.cases.internal.problem;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import org.convect.base.ConvectException;
import org.convect.cases.internal.keys.ApplyingKeys;
import org.convect.cases.internal.keys.Case;
import org.convect.cases.internal.keys.CaseKeys;
import org.convect.cases.internal.keys.Choices;
import org.convect.cases.internal.keys.CurvePoints;
import org.convect.cases.internal.keys.GeometryKind;
import org.convect.cases.internal.keys.ItemNames;
import org.convect.cases.internal.keys.Items;
import org.convect.cases.internal.keys.Key;
import org.convect.cases.internal.units.Dimension;
import org.convect.cases.internal.units.Quantity;
import org.jspecify.annotations.Nullable;

/**
 * Hands out the values of the keys that apply in a case, or in one item of a list. A builder need
 * not ask where a key applies: elsewhere it seems not to be given. Whatever is left at the end had
 * no effect, and is an error.
 */
final class KeyReader {
  private final Case source;
  private final ApplyingKeys conditions;
  private final List<Key> given;
  private final Case accepted;
  private final Set<Key> taken = new HashSet<>();

  KeyReader(Case source) {
    this(source, null);
  }

  private KeyReader(Case source, @Nullable ApplyingKeys outer) {
    this.source = source;
    this.given = source.keys();
    this.conditions = new ApplyingKeys(source, outer);
    this.accepted = conditions.accepted();
  }

  boolean has(Key key) {
    return accepted.has(key);
  }

  /** Returns whether a key applies, be it given or not. */
  boolean applies(Key key) {
    return conditions.applies(key);
  }

  Path folder() {
    return source.folder();
  }

  /** Takes a key, and returns its value or null. */
  @Nullable Object take(Key key) {
    Object value = accepted.value(key);
    if (value != null) {
      taken.add(key);
    }
    return value;
  }

  /** Returns a number in SI, or its declared default. */
  double number(Key key) {
    Object value = take(key);
    if (value instanceof Quantity quantity) {
      if (!key.accepts(quantity.value())) {
        throw ConvectException.invalidValue(
                key.id(),
                quantity.value(),
                words -> quantity.typed(),
                words -> "give " + wanted(key))
            .within(key.domain().min(), key.domain().max());
      }
      return quantity.value();
    }
    if (value != null) {
      throw ConvectException.invalidInput(
          key.id(), "is a curve, but this case needs one number; give " + key.dimension().noun());
    }
    OptionalDouble fallback = key.fallbackNumber();
    if (fallback.isEmpty()) {
      throw missing(key);
    }
    return fallback.getAsDouble();
  }

  /** Returns whether a key that may also be a number is given as a curve. */
  boolean hasCurve(Key key) {
    return accepted.value(key) instanceof CurvePoints;
  }

  /** Returns a curve. */
  CurvePoints curve(Key key) {
    if (!(take(key) instanceof CurvePoints curve)) {
      throw missing(key);
    }
    for (int i = 0; i < curve.points().size(); i++) {
      Quantity y = curve.points().get(i).y();
      if (!key.accepts(y.value())) {
        throw ConvectException.invalidInput(
            key.id(), "is " + y.typed() + " at point " + (i + 1) + "; give " + wanted(key));
      }
    }
    return curve;
  }

  /**
   * Builds something of each item of a list, which has none if it is not given. An error in an item
   * gets that item's path.
   */
  <T> List<T> items(Key list, Function<KeyReader, T> builder) {
    take(list);
    Items items = accepted.items(list);
    List<T> built = new ArrayList<>();
    for (Case item : items.cases()) {
      String place = list.id() + "." + (built.size() + 1);
      if (item.keys().isEmpty()) {
        throw ConvectException.invalidInput(
            place, "is empty; give its keys, and count the items from 1 without a gap");
      }
      try {
        built.add(new KeyReader(item, conditions).whole(builder));
      } catch (ConvectException e) {
        throw within(list.id() + "." + ItemNames.step(built.size(), items.names()), list, e);
      }
    }
    return built;
  }

  private <T> T whole(Function<KeyReader, T> builder) {
    take(CaseKeys.NAME);
    requireSuited();
    T built = builder.apply(this);
    requireAllTaken();
    return built;
  }

  private static ConvectException within(String item, Key list, ConvectException error) {
    String quantity = error.quantity().orElse("");
    Optional<Key> key = list.itemKeys().find(quantity);
    if (key.isPresent() || quantity.contains(".")) {
      return error.naming(item + "." + key.map(Key::id).orElse(quantity));
    }
    return ConvectException.worded(error.code(), words -> item + ": " + error.message(words), error)
        .naming(item);
  }

  /** Returns a number whose default depends on the geometry. */
  double number(Key key, double fallback) {
    return has(key) ? number(key) : fallback;
  }

  int count(Key key) {
    return (int) number(key);
  }

  private static String wanted(Key key) {
    return switch (key.dimension()) {
      case TEMPERATURE -> "a temperature above absolute zero";
      case PRESSURE -> "an absolute pressure above 0, or one in barg or psig";
      case FRACTION -> "a fraction " + key.domain().words() + ", or a percentage with its % sign";
      default -> (key.isWhole() ? "a whole number " : "a value ") + key.domain().words();
    };
  }

  /** Returns a word or other text, or its declared default. */
  String text(Key key) {
    if (take(key) instanceof String text) {
      return text;
    }
    if (key.fallback().isEmpty()) {
      throw missing(key);
    }
    return key.fallback();
  }

  /** Returns one of the words that this geometry allows; the first is the default. */
  String word(Key key) {
    List<String> allowed = key.choices(geometry());
    return has(key) ? Choices.choose(key.id(), text(key), allowed) : allowed.get(0);
  }

  GeometryKind geometry() {
    take(CaseKeys.GEOMETRY);
    GeometryKind geometry = conditions.geometry();
    if (geometry == null) {
      throw missing(CaseKeys.GEOMETRY);
    }
    return geometry;
  }

  /** Returns the one of these keys that was given, or null; two of them are an error. */
  @Nullable Key atMostOne(List<Key> rivals) {
    Key given = null;
    for (int i = 0; i < rivals.size(); i++) {
      Key key = rivals.get(i);
      if (has(key)) {
        if (given != null) {
          throw ConvectException.invalidInput(
              key.id(), "and " + given.id() + " are both given; keep only one of them");
        }
        given = key;
      }
    }
    return given;
  }

  /** Returns the one of these keys that was given. */
  Key exactlyOne(List<Key> rivals) {
    Key given = atMostOne(rivals);
    if (given == null) {
      List<Key> applying = rivals.stream().filter(this::applies).toList();
      List<Key> possible = applying.isEmpty() ? rivals : applying;
      List<String> ids = possible.stream().map(Key::id).toList();
      throw ids.size() == 1
          ? missing(possible.get(0))
          : ConvectException.invalidInput(ids.get(0), "is missing; give " + Choices.either(ids));
    }
    return given;
  }

  private static ConvectException missing(Key key) {
    String kind = key.choices().isEmpty() ? "it" : Choices.either(key.choices());
    if (key.isNumber() && key.dimension() != Dimension.NUMBER) {
      kind = key.dimension().noun();
    } else if (key.curve().isPresent()) {
      kind = "a curve, as in " + key.curveExample();
    }
    return ConvectException.invalidInput(
        key.id(), "is missing; give " + kind + " (" + key.help() + ")");
  }

  /** Refuses the first key that the geometry can never use. */
  void requireSuited() {
    GeometryKind geometry = conditions.geometry();
    for (Key key : given) {
      if (geometry != null && !key.suits(geometry)) {
        throw StrayKeys.unsuited(key, geometry, source);
      }
    }
  }

  /** Refuses the first key that does not apply, or was never asked for. */
  void requireAllTaken() {
    if (taken.size() == given.size()) {
      return;
    }
    for (Key key : given) {
      if (!taken.contains(key)) {
        throw StrayKeys.idle(key, conditions);
      }
    }
  }
}
