package org.convect.cases.internal.keys;

import java.nio.file.Path;
import java.util.BitSet;
import org.convect.base.ConvectException;
import org.convect.cases.internal.units.DecimalMark;
import org.convect.cases.internal.units.Quantity;
import org.convect.cases.internal.units.Unit;
import org.convect.cases.internal.units.UserText;
import org.jspecify.annotations.Nullable;

/** Reads the values of one case from text. It is not used after {@link #build}. */
public final class CaseBuilder {
  private final Vocabulary vocabulary;
  private final @Nullable Object[] values;
  private final BitSet given;
  private final Path folder;

  CaseBuilder(Vocabulary vocabulary, @Nullable Object[] values, BitSet given, Path folder) {
    this.vocabulary = vocabulary;
    this.values = values;
    this.given = given;
    this.folder = folder;
  }

  /** Reads a key's value in place of any that it has. Empty text takes the key out. */
  public CaseBuilder replace(Key key, String typed) {
    String text = UserText.strip(typed);
    return put(key, text.isEmpty() ? null : parse(key, text, null, DecimalMark.UNKNOWN));
  }

  /**
   * Reads a cell, in which a bare number has the column's unit if the column has one. An empty cell
   * gives nothing.
   */
  public CaseBuilder read(Key key, String cell, @Nullable Unit column, DecimalMark mark) {
    if (cell.isEmpty()) {
      return this;
    }
    if (key.path() != null && build().has(key)) {
      throw ConvectException.invalidInput(key.id(), "is given twice; keep one");
    }
    return put(key, parse(key, cell, column, mark));
  }

  private static Object parse(Key key, String text, @Nullable Unit column, DecimalMark mark) {
    if (key.curve().isPresent() && (!key.isNumber() || CurveParser.isCurve(text))) {
      return CurveParser.parse(key, key.curve().get(), text, column, mark);
    }
    if (key.isNumber()) {
      return Quantity.parse(key.id(), text, key.dimension(), column, mark);
    }
    if (key.isList()) {
      return emptyList(key, text);
    }
    if (key.equals(VersionKeys.FORMAT_VERSION)) {
      VersionKeys.requireKnown(text);
    }
    return key.choices().isEmpty() ? text : Choices.choose(key.id(), text, key.choices());
  }

  private static Items emptyList(Key list, String text) {
    if (!text.equals(Items.EMPTY_TEXT)) {
      throw ConvectException.invalidInput(
          list.id(),
          "is "
              + UserText.quote(text)
              + "; give a list of items, or each of their keys by a path such as "
              + list.at("1", list.itemKeys().keys().get(1)).id());
    }
    return Items.EMPTY;
  }

  CaseBuilder put(Key key, @Nullable Object value) {
    Key.Path path = key.path();
    int index = vocabulary.indexOf(key);
    values[index] = path == null ? value : withItem(path, value);
    given.set(index, values[index] != null);
    return this;
  }

  private Items withItem(Key.Path path, @Nullable Object value) {
    Items items = build().items(path.list());
    Case blank = Case.empty(path.list().itemKeys(), folder);
    int index = items.indexOf(path);
    CaseBuilder item =
        (index >= 0 && index < items.cases().size() ? items.cases().get(index) : blank).toBuilder();
    if (index < 0) {
      if (items.whole() || value == null) {
        throw items.unknown(path);
      }
      String next = Integer.toString(items.cases().size() + 1);
      index = items.indexOf(new Key.Path(path.list(), next, path.rest()));
      item.put(CaseKeys.NAME, path.item());
    }
    try {
      return items.with(index, item.put(path.rest(), value).build(), blank);
    } catch (ConvectException e) {
      throw e.naming(path.list().id() + "." + path.item() + "." + e.quantity().orElseThrow());
    }
  }

  /** Returns the case. */
  public Case build() {
    return new Case(vocabulary, values, given, folder);
  }
}
