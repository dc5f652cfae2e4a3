package org.convect.cases.internal.fluidtable;

import java.util.List;
import org.convect.cases.internal.units.Unit;
import org.jspecify.annotations.Nullable;

/**
 * What the heading of a fluid table's column says.
 *
 * @param unit without any factor, or null if there is none or it is wrong
 * @param wrongUnit the text of a unit that does not suit the property, or empty
 * @param powers the powers of ten that its numbers may have to be multiplied by; the first is the
 *     one that the heading says to the letter
 * @param factorInUnit whether the factor is written as a part of the unit
 * @param smallUnit whether it is as in {@code [1e-5 Pa s]}, the one form that is nearly always
 *     meant to the letter
 * @param label {@code liquid}, {@code vapour}, the name of a fluid, or empty
 */
record Heading(
    Property property,
    @Nullable Unit unit,
    String wrongUnit,
    List<Integer> powers,
    boolean factorInUnit,
    boolean smallUnit,
    String label,
    Certainty certainty) {

  /** How sure it is that a column is the one to use; the surer of two wins. */
  enum Certainty {
    /** Only a letter and its unit say so. */
    SYMBOL,
    /** It is of one phase or fluid, or at one state, among perhaps several. */
    QUALIFIED,
    NAME,
    /** The user said so. */
    GIVEN
  }

  /** Returns the property with its unit as it is read, such as {@code viscosity [1e-7 Pa s]}. */
  String describe(int power) {
    String symbol = unit == null ? property.dimension().si().symbol() : unit.symbol();
    if (unit == null && property == Property.TEMPERATURE) {
      symbol = ""; // Each cell has its own.
    }
    String scaled = ((power == 0 ? "" : "1e" + power + " ") + symbol).strip();
    return property.id() + (scaled.isEmpty() ? "" : " [" + scaled + "]");
  }
}
