package org.convect.cases.internal.problem;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.convect.base.ConvectException;
import org.convect.base.internal.Spelling;
import org.convect.cases.internal.keys.Case;
import org.convect.cases.internal.keys.GeometryKind;
import org.convect.cases.internal.keys.Key;
import org.convect.cases.internal.keys.Keys;
import org.convect.cases.internal.units.Dimension;
import org.convect.cases.internal.units.Quantity;
import org.jspecify.annotations.Nullable;

/**
 * Hands out the values of a case and remembers which were asked for. Whatever is left at the end
 * had no effect, and is an error.
 */
final class KeyReader {
  private static final Map<Key, Double> DEFAULTS = defaults();

  private final Case source;
  private final boolean[] taken = new boolean[Key.ALL.size()];
  private int left;

  KeyReader(Case source) {
    this.source = source;
    this.left = source.size();
  }

  private static Map<Key, Double> defaults() {
    Map<Key, Double> defaults = new EnumMap<>(Key.class);
    for (Key key : Key.ALL) {
      if (key.isNumber() && !key.fallback().isEmpty()) {
        defaults.put(key, Quantity.parse(key.id(), key.fallback(), key.dimension()).value());
      }
    }
    return defaults;
  }

  boolean has(Key key) {
    return source.has(key);
  }

  Path folder() {
    return source.folder();
  }

  /** Takes a key, and returns its value or null. */
  @Nullable Object take(Key key) {
    Object value = source.value(key);
    if (value != null && !taken[key.slot()]) {
      taken[key.slot()] = true;
      left--;
    }
    return value;
  }

  /** Returns a number in SI, or its declared default. */
  double number(Key key) {
    if (take(key) instanceof Quantity quantity) {
      double value = quantity.value();
      if (!key.domain().contains(value) || (key.isWhole() && value != Math.rint(value))) {
        throw ConvectException.invalidValue(
                key.id(), value, words -> quantity.typed(), words -> "give " + wanted(key))
            .within(key.domain().min(), key.domain().max());
      }
      return value;
    }
    Double fallback = DEFAULTS.get(key);
    if (fallback == null) {
      throw missing(key);
    }
    return fallback;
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
    return has(key) ? Keys.choose(key.id(), text(key), allowed) : allowed.get(0);
  }

  GeometryKind geometry() {
    return GeometryKind.of(text(Key.GEOMETRY));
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
      List<String> ids = new ArrayList<>();
      for (Key key : rivals) {
        if (!has(Key.GEOMETRY) || key.suits(geometry())) {
          ids.add(key.id());
        }
      }
      throw ids.size() == 1
          ? missing(rivals.get(0))
          : ConvectException.invalidInput(ids.get(0), "is missing; give " + Keys.either(ids));
    }
    return given;
  }

  private static ConvectException missing(Key key) {
    String kind = key.choices().isEmpty() ? "it" : Keys.either(key.choices());
    if (key.isNumber() && key.dimension() != Dimension.NUMBER) {
      kind = key.dimension().noun();
    }
    return ConvectException.invalidInput(
        key.id(), "is missing; give " + kind + " (" + key.help() + ")");
  }

  /** Refuses the first key that the geometry can never use. */
  void requireSuited(GeometryKind geometry) {
    for (Key key : source.keys()) {
      if (!key.suits(geometry)) {
        throw ConvectException.invalidInput(
            key.id(), "has no meaning for " + geometry.noun() + "; " + instead(key, geometry));
      }
    }
  }

  private String instead(Key stray, GeometryKind geometry) {
    List<String> suited = new ArrayList<>();
    for (Key key : Key.ALL) {
      if (key.suits(geometry) && !has(key)) {
        boolean kin = key.id().endsWith("_" + stray.id()) || stray.id().endsWith("_" + key.id());
        boolean flow = key == Key.VELOCITY && stray.id().endsWith("_flow");
        if (kin || flow) {
          return "did you mean " + key.id() + "?";
        }
        suited.add(key.id());
      }
    }
    List<String> homes = stray.geometries().stream().map(GeometryKind::id).toList();
    return Spelling.nearest(stray.id(), suited)
        .map(id -> "did you mean " + id + "?")
        .orElse("leave it out, or use geometry: " + Keys.either(homes));
  }

  /** Refuses the first key that was never asked for. */
  void requireAllTaken() {
    if (left == 0) {
      return;
    }
    for (Key key : source.keys()) {
      if (!taken[key.slot()]) {
        throw ConvectException.invalidInput(
            key.id(),
            "would have no effect in this case; leave it out"
                + (key.condition().isEmpty() ? "" : ", since it goes only " + key.condition()));
      }
    }
  }
}
