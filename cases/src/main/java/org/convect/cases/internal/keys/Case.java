package org.convect.cases.internal.keys;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.convect.base.ConvectException;
import org.convect.cases.internal.units.DecimalMark;
import org.convect.cases.internal.units.Dimension;
import org.convect.cases.internal.units.Quantity;
import org.convect.cases.internal.units.Unit;
import org.convect.cases.internal.units.UserText;
import org.jspecify.annotations.Nullable;

/**
 * The values of one case. Each is parsed; whether they go together is not yet checked. Immutable. A
 * number is a {@link Quantity}, and anything else is text.
 */
public final class Case {
  private static final int KEYS = Key.ALL.size();

  private final @Nullable Object[] values;
  private final BitSet given;
  private final Path folder;

  private Case(@Nullable Object[] values, BitSet given, Path folder) {
    this.values = values;
    this.given = given;
    this.folder = folder;
  }

  /** Starts a case whose {@code fluid_table} is relative to that folder. */
  public static Builder builder(Path folder) {
    return new Builder(new Object[KEYS], new BitSet(KEYS), folder);
  }

  /** Starts a copy of this case. */
  public Builder toBuilder() {
    return new Builder(values.clone(), (BitSet) given.clone(), folder);
  }

  /** Returns whether the key was given. */
  public boolean has(Key key) {
    return values[key.slot()] != null;
  }

  /** Returns the keys that were given, in the vocabulary's order. */
  public List<Key> keys() {
    List<Key> keys = new ArrayList<>(size());
    for (int i = given.nextSetBit(0); i >= 0; i = given.nextSetBit(i + 1)) {
      keys.add(Key.ALL.get(i));
    }
    return keys;
  }

  /** Returns the keys that were given with a standard deviation. */
  public List<Key> uncertainKeys() {
    List<Key> keys = new ArrayList<>();
    for (int i = given.nextSetBit(0); i >= 0; i = given.nextSetBit(i + 1)) {
      if (values[i] instanceof Quantity quantity && quantity.uncertain()) {
        keys.add(Key.ALL.get(i));
      }
    }
    return keys;
  }

  /** Returns a number, if it was given. */
  public Optional<Quantity> quantity(Key key) {
    return values[key.slot()] instanceof Quantity quantity
        ? Optional.of(quantity)
        : Optional.empty();
  }

  /** Returns a word, in its proper spelling, or other text, if it was given. */
  public Optional<String> text(Key key) {
    return values[key.slot()] instanceof String text ? Optional.of(text) : Optional.empty();
  }

  /** Returns a key's value in the user's own words, or an empty string. */
  public String typed(Key key) {
    return quantity(key).map(Quantity::typed).orElse(UserText.line(text(key).orElse("")));
  }

  /** Returns the scale on which the user gave temperatures, the fluid's before any other. */
  public Unit temperatureUnit() {
    for (Key key : keys()) {
      if (values[key.slot()] instanceof Quantity quantity
          && key.dimension() == Dimension.TEMPERATURE) {
        return quantity.unit();
      }
    }
    return Dimension.TEMPERATURE.si();
  }

  /** Returns a copy with one exact SI number set, to be shown in the unit that it had. */
  public Case with(Key key, double value) {
    Optional<Quantity> before = quantity(key);
    Unit unit = before.isPresent() ? before.get().unit() : key.dimension().si();
    return toBuilder().put(key, Quantity.of(value, unit)).build();
  }

  /** Returns a copy with one number set. */
  public Case with(Key key, Quantity value) {
    return toBuilder().put(key, value).build();
  }

  /** Returns a copy with one key set as if it had been typed. */
  public Case with(Key key, String typed) {
    return toBuilder().put(key, null).read(key, typed).build();
  }

  /** Returns a copy without these keys. */
  public Case without(Key... keys) {
    Builder copy = toBuilder();
    for (Key key : keys) {
      copy.put(key, null);
    }
    return copy.build();
  }

  /** Returns the quantity or the text of a key, or null. */
  public @Nullable Object value(Key key) {
    return values[key.slot()];
  }

  /** Returns how many keys were given. */
  public int size() {
    return given.cardinality();
  }

  /** Returns the folder that {@code fluid_table} is relative to. */
  public Path folder() {
    return folder;
  }

  /** Gathers the keys of one case; it is not used after {@link #build}. */
  public static final class Builder {
    private final @Nullable Object[] values;
    private final Path folder;
    private final BitSet given;

    private Builder(@Nullable Object[] values, BitSet given, Path folder) {
      this.values = values;
      this.given = given;
      this.folder = folder;
    }

    /** Reads a key's value. Empty text gives nothing. */
    public Builder read(Key key, String typed) {
      return read(key, UserText.strip(typed), null, DecimalMark.UNKNOWN);
    }

    /** Reads a cell, in which a bare number has the column's unit if the column has one. */
    public Builder read(Key key, String cell, @Nullable Unit column, DecimalMark mark) {
      if (cell.isEmpty()) {
        return this;
      }
      if (key.isNumber()) {
        return put(key, Quantity.parse(key.id(), cell, key.dimension(), column, mark));
      }
      if (key == Key.FORMAT_VERSION) {
        requireKnownVersion(cell);
      }
      return put(key, key.choices().isEmpty() ? cell : Keys.choose(key.id(), cell, key.choices()));
    }

    private static void requireKnownVersion(String version) {
      if (!version.equals("1") && !version.equals("1.0")) {
        throw ConvectException.invalidInput(
            Key.FORMAT_VERSION.id(),
            "is "
                + UserText.quote(version)
                + ", but this release reads only version 1; install a newer Convect");
      }
    }

    private Builder put(Key key, @Nullable Object value) {
      given.set(key.slot(), value != null);
      values[key.slot()] = value;
      return this;
    }

    /** Returns the case. */
    public Case build() {
      return new Case(values, given, folder);
    }
  }
}
