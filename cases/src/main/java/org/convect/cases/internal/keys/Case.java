package org.convect.cases.internal.keys;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.convect.cases.internal.units.Dimension;
import org.convect.cases.internal.units.Quantity;
import org.convect.cases.internal.units.Unit;
import org.convect.cases.internal.units.UserText;
import org.jspecify.annotations.Nullable;

/**
 * The values of one case, or of one item of a list. Each is parsed; whether they go together is not
 * yet checked. Immutable. A value is a {@link Quantity}, {@link CurvePoints}, {@link Items} or
 * text. Every method that takes a key also takes a path.
 */
public final class Case {
  private final Vocabulary vocabulary;
  private final @Nullable Object[] values;
  private final BitSet given;
  private final Path folder;

  Case(Vocabulary vocabulary, @Nullable Object[] values, BitSet given, Path folder) {
    this.vocabulary = vocabulary;
    this.values = values;
    this.given = given;
    this.folder = folder;
  }

  /** Returns a case without values, whose {@code fluid_table} is relative to that folder. */
  public static Case empty(Vocabulary vocabulary, Path folder) {
    int size = vocabulary.keys().size();
    return new Case(vocabulary, new Object[size], new BitSet(size), folder);
  }

  /** Starts a copy of this case. */
  public CaseBuilder toBuilder() {
    return new CaseBuilder(vocabulary, values.clone(), (BitSet) given.clone(), folder);
  }

  /** Returns the keys that it may have. */
  public Vocabulary vocabulary() {
    return vocabulary;
  }

  /** Returns the folder that {@code fluid_table} is relative to. */
  public Path folder() {
    return folder;
  }

  /** Returns the value of a key, or null. */
  public @Nullable Object value(Key key) {
    Key.Path path = key.path();
    if (path == null) {
      int index = vocabulary.indexOf(key);
      return index < 0 ? null : values[index];
    }
    Items items = items(path.list());
    int index = items.indexOf(path);
    return index < 0 || index >= items.cases().size()
        ? null
        : items.cases().get(index).value(path.rest());
  }

  /** Returns whether the key was given. */
  public boolean has(Key key) {
    return value(key) != null;
  }

  /** Returns the keys that were given, in the vocabulary's order. */
  public List<Key> keys() {
    List<Key> keys = new ArrayList<>(given.cardinality());
    for (int i = given.nextSetBit(0); i >= 0; i = given.nextSetBit(i + 1)) {
      keys.add(vocabulary.keys().get(i));
    }
    return keys;
  }

  /** Returns the same with each list spelt out, as the numbered paths to its items' values. */
  public List<Key> paths() {
    List<Key> paths = new ArrayList<>();
    for (int i = given.nextSetBit(0); i >= 0; i = given.nextSetBit(i + 1)) {
      Key key = vocabulary.keys().get(i);
      if (values[i] instanceof Items items && !items.cases().isEmpty()) {
        for (int item = 0; item < items.cases().size(); item++) {
          for (Key rest : items.cases().get(item).paths()) {
            paths.add(key.at(Integer.toString(item + 1), rest));
          }
        }
      } else {
        paths.add(key);
      }
    }
    return paths;
  }

  /**
   * Returns a path with numbers for the names of items, so that it can be compared with another.
   */
  public Key numbered(Key key) {
    Key.Path path = key.path();
    if (path == null) {
      return key;
    }
    Items items = items(path.list());
    int index = items.indexOf(path);
    return index < 0 || index >= items.cases().size()
        ? key
        : path.list()
            .at(Integer.toString(index + 1), items.cases().get(index).numbered(path.rest()));
  }

  /** Throws the error of a path that leads to no item, by its name or by a number out of range. */
  public void requireItem(Key key) {
    toBuilder().put(key, null);
  }

  /** Returns the keys and paths that were given with a standard deviation. */
  public List<Key> uncertainKeys() {
    List<Key> keys = new ArrayList<>();
    for (Key key : paths()) {
      if (value(key) instanceof Quantity quantity && quantity.uncertain()) {
        keys.add(key);
      }
    }
    return keys;
  }

  /** Returns a number, if it was given. */
  public Optional<Quantity> quantity(Key key) {
    return value(key) instanceof Quantity quantity ? Optional.of(quantity) : Optional.empty();
  }

  /** Returns a word, in its proper spelling, or other text, if it was given. */
  public Optional<String> text(Key key) {
    return value(key) instanceof String text ? Optional.of(text) : Optional.empty();
  }

  /** Returns the items of a list, which are none if it was not given. */
  public Items items(Key list) {
    return value(list) instanceof Items items ? items : Items.NONE;
  }

  /** Returns the value of one of {@link #paths} in the user's own words, or an empty string. */
  public String typed(Key key) {
    Object value = value(key);
    if (value instanceof Quantity quantity) {
      return quantity.typed();
    }
    if (value instanceof CurvePoints curve) {
      return curve.typed();
    }
    return value instanceof Items ? Items.EMPTY_TEXT : UserText.line(text(key).orElse(""));
  }

  /** Returns the scale on which the user gave temperatures, the fluid's before any other. */
  public Unit temperatureUnit() {
    for (Key key : paths()) {
      if (value(key) instanceof Quantity quantity && key.dimension() == Dimension.TEMPERATURE) {
        return quantity.unit();
      }
    }
    return Dimension.TEMPERATURE.si();
  }

  /** Returns a copy with one exact SI number set, to be shown in the unit that it had. */
  public Case with(Key key, double value) {
    Optional<Quantity> before = quantity(key);
    Unit unit = before.isPresent() ? before.get().unit() : key.dimension().si();
    return with(key, Quantity.of(value, unit));
  }

  /** Returns a copy with one number set. */
  public Case with(Key key, Quantity value) {
    return toBuilder().put(key, value).build();
  }

  /** Returns a copy with one key set as if it had been typed. */
  public Case with(Key key, String typed) {
    return toBuilder().replace(key, typed).build();
  }

  /** Returns a copy without these keys. */
  public Case without(Key... keys) {
    CaseBuilder copy = toBuilder();
    for (Key key : keys) {
      copy.put(key, null);
    }
    return copy.build();
  }
}
