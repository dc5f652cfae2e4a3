package org.convect.cases.internal.keys;

import java.util.EnumMap;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.convect.cases.internal.units.Dimension;
import org.jspecify.annotations.Nullable;

/** What a {@link Key} says about itself. It changes only while the key is being declared. */
final class KeyDeclaration {
  private static final double MOST_COUNTED = 1e6;

  final String help;
  final @Nullable Dimension dimension;
  Domain domain = Domain.POSITIVE;
  boolean whole;
  boolean recent;
  List<String> choices = List.of();
  Set<GeometryKind> geometries = EnumSet.allOf(GeometryKind.class);
  final Map<GeometryKind, List<String>> choicesOn = new EnumMap<>(GeometryKind.class);
  String fallback = "";
  String condition = "";
  List<String> otherNames = List.of();

  private KeyDeclaration(@Nullable Dimension dimension, String help) {
    this.dimension = dimension;
    this.help = help;
  }

  static KeyDeclaration text(String help) {
    return new KeyDeclaration(null, help);
  }

  /** Declares a choice among words that are set apart by spaces. */
  static KeyDeclaration word(String choices, String help) {
    KeyDeclaration word = text(help);
    word.choices = List.of(choices.split(" ", -1));
    return word;
  }

  /** Declares a choice among words that depend on the geometry; {@link #among} lists them. */
  static KeyDeclaration word(String help) {
    KeyDeclaration word = text(help);
    word.geometries = EnumSet.noneOf(GeometryKind.class);
    return word;
  }

  /** Adds a geometry with its words, of which the first is its default. */
  KeyDeclaration among(GeometryKind geometry, String words) {
    List<String> own = List.of(words.split(" ", -1));
    choicesOn.put(geometry, own);
    Set<String> all = new LinkedHashSet<>(choices);
    all.addAll(own);
    choices = List.copyOf(all);
    return and(geometry);
  }

  /** Declares a number above zero. */
  static KeyDeclaration number(Dimension dimension, String help) {
    return new KeyDeclaration(dimension, help);
  }

  static KeyDeclaration length(String help) {
    return number(Dimension.LENGTH, help);
  }

  static KeyDeclaration temperature(String help) {
    return number(Dimension.TEMPERATURE, help);
  }

  static KeyDeclaration count(String help) {
    KeyDeclaration count = number(Dimension.NUMBER, help).from(1, MOST_COUNTED);
    count.whole = true;
    return count;
  }

  KeyDeclaration orZero() {
    domain = Domain.NOT_NEGATIVE;
    return this;
  }

  KeyDeclaration signed() {
    domain = Domain.ANY;
    return this;
  }

  KeyDeclaration from(double min, double max) {
    domain = new Domain(min, max, false);
    return this;
  }

  KeyDeclaration below(double max) {
    domain = new Domain(0, max, true);
    return this;
  }

  KeyDeclaration on(GeometryKind first, GeometryKind... rest) {
    geometries = EnumSet.of(first, rest);
    return this;
  }

  KeyDeclaration onBodies() {
    return on(GeometryKind.PLATE, GeometryKind.CYLINDER, GeometryKind.SPHERE);
  }

  KeyDeclaration onImmersed() {
    return onBodies().and(GeometryKind.JET);
  }

  KeyDeclaration onStraight() {
    return on(GeometryKind.PIPE, GeometryKind.DUCT, GeometryKind.ANNULUS);
  }

  KeyDeclaration onConduits() {
    return onStraight().and(GeometryKind.COIL);
  }

  KeyDeclaration onChannels() {
    return onConduits()
        .and(GeometryKind.TUBE_BANK)
        .and(GeometryKind.PACKED_BED)
        .and(GeometryKind.HEAT_SINK);
  }

  KeyDeclaration onExchangers() {
    return on(GeometryKind.TUBE_BANK, GeometryKind.ANNULUS);
  }

  KeyDeclaration except(GeometryKind geometry) {
    geometries.remove(geometry);
    return this;
  }

  KeyDeclaration and(GeometryKind geometry) {
    geometries.add(geometry);
    return this;
  }

  KeyDeclaration andBodies() {
    return and(GeometryKind.PLATE).and(GeometryKind.CYLINDER).and(GeometryKind.SPHERE);
  }

  /** States the default, as it would be typed in SI. */
  KeyDeclaration orElse(String typed) {
    fallback = typed;
    return this;
  }

  /** States when the key has a meaning, to follow "it goes only". */
  KeyDeclaration only(String when) {
    condition = when;
    return this;
  }

  /** States names that people try for this key. They are suggested, never accepted. */
  KeyDeclaration mistakenFor(String names) {
    otherNames = List.of(names.split(" ", -1));
    return this;
  }

  /** Marks a key that release 0.1.0 did not have; see {@link Key#isRecent}. */
  KeyDeclaration recent() {
    recent = true;
    return this;
  }
}
