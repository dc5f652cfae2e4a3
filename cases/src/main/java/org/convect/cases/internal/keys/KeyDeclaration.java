package org.convect.cases.internal.keys;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.convect.cases.internal.units.Dimension;
import org.jspecify.annotations.Nullable;

/** What a {@link Key} says about itself. It changes only while the key is being declared. */
public final class KeyDeclaration {
  private static final double MOST_COUNTED = 1e6;

  final String id;
  final String help;
  final @Nullable Dimension dimension;
  boolean number;
  @Nullable CurveForm curve;
  @Nullable Vocabulary itemKeys;
  Domain domain = Domain.POSITIVE;
  boolean whole;
  List<String> choices = List.of();
  final Map<GeometryKind, List<String>> choicesOn = new EnumMap<>(GeometryKind.class);
  String fallback = "";
  boolean firstIsDefault;
  Condition condition = Condition.ALWAYS;
  Condition tolerance = Condition.NEVER;
  List<String> otherNames = List.of();

  private KeyDeclaration(String id, @Nullable Dimension dimension, String help) {
    this.id = id;
    this.dimension = dimension;
    this.help = help;
  }

  /** Declares any text. */
  public static KeyDeclaration text(String id, String help) {
    return new KeyDeclaration(id, null, help);
  }

  /** Declares a choice among words that are set apart by spaces. */
  public static KeyDeclaration word(String id, String choices, String help) {
    KeyDeclaration word = text(id, help);
    word.choices = List.of(choices.split(" ", -1));
    return word;
  }

  /** Declares a choice among words that depend on the geometry; {@link #among} lists them. */
  public static KeyDeclaration word(String id, String help) {
    return text(id, help).only(Condition.NEVER);
  }

  /** Adds a geometry with its words. */
  public KeyDeclaration among(GeometryKind geometry, String words) {
    List<String> own = List.of(words.split(" ", -1));
    choicesOn.put(geometry, own);
    Set<String> all = new LinkedHashSet<>(choices);
    all.addAll(own);
    choices = List.copyOf(all);
    condition = condition.or(Condition.on(geometry));
    return this;
  }

  /** Declares a number above zero. */
  public static KeyDeclaration number(String id, Dimension dimension, String help) {
    KeyDeclaration number = new KeyDeclaration(id, dimension, help);
    number.number = true;
    return number;
  }

  /** Declares a length above zero. */
  public static KeyDeclaration length(String id, String help) {
    return number(id, Dimension.LENGTH, help);
  }

  /** Declares an absolute temperature. */
  public static KeyDeclaration temperature(String id, String help) {
    return number(id, Dimension.TEMPERATURE, help);
  }

  /** Declares a whole number from 1. */
  public static KeyDeclaration count(String id, String help) {
    KeyDeclaration count = number(id, Dimension.NUMBER, help).from(1, MOST_COUNTED);
    count.whole = true;
    return count;
  }

  /** Declares a curve of values above zero. */
  public static KeyDeclaration curve(String id, Dimension y, CurveForm form, String help) {
    return new KeyDeclaration(id, y, help).orCurve(form);
  }

  /** Lets a number also be given as a curve. */
  public KeyDeclaration orCurve(CurveForm form) {
    curve = form;
    return this;
  }

  /** Declares a list, whose items have the keys of these groups and perhaps a {@code name}. */
  public static KeyDeclaration list(String id, String help, KeyGroup... itemKeys) {
    List<Key> keys = new ArrayList<>(Vocabulary.of(itemKeys).keys());
    if (!keys.contains(CaseKeys.NAME)) {
      keys.add(0, CaseKeys.NAME);
    }
    KeyDeclaration list = text(id, help);
    list.itemKeys = new Vocabulary(keys, List.of());
    return list;
  }

  /** Allows 0 too. */
  public KeyDeclaration orZero() {
    domain = Domain.NOT_NEGATIVE;
    return this;
  }

  /** Allows any finite value. */
  public KeyDeclaration signed() {
    domain = Domain.ANY;
    return this;
  }

  /** Allows these two values and all between them. */
  public KeyDeclaration from(double min, double max) {
    domain = new Domain(min, max, false);
    return this;
  }

  /** Allows the values above 0 and below this one. */
  public KeyDeclaration below(double max) {
    domain = new Domain(0, max, true);
    return this;
  }

  /** States the default, as it would be typed in SI. */
  public KeyDeclaration orElse(String typed) {
    fallback = typed;
    return this;
  }

  /** States that the default is the first of a geometry's words. */
  public KeyDeclaration orElseFirst() {
    firstIsDefault = true;
    return this;
  }

  /** States where the key applies. Anywhere else it is an input error, and has no field. */
  public KeyDeclaration only(Condition where) {
    condition = condition.and(where);
    return this;
  }

  /**
   * Hands the key on to its builder in these cases too, although help and the form do not offer it
   * there. That serves a released key which was accepted there, mostly without effect, or whose
   * error there is that of the library or of a missing partner. A new key needs none of this.
   */
  KeyDeclaration tolerated(Condition where) {
    tolerance = where;
    return this;
  }

  /** Does that on every geometry of the key's condition. */
  KeyDeclaration tolerated() {
    return tolerated(Condition.on(condition.geometries().toArray(new GeometryKind[0])));
  }

  /** States names that people try for this key. They are suggested, never accepted. */
  public KeyDeclaration mistakenFor(String names) {
    otherNames = List.of(names.split(" ", -1));
    return this;
  }
}
