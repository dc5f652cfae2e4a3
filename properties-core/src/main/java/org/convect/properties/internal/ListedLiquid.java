package org.convect.properties.internal;

import java.util.ArrayList;
import java.util.List;
import org.convect.base.ConvectException;
import org.convect.base.ErrorCode;
import org.convect.base.internal.Words;

/**
 * One of CoolProp's sound incompressible liquids or solutions, which both standard backends serve.
 *
 * @param code CoolProp's name for it
 * @param basis of the concentration in its data
 * @param boiling {@code water}, {@code unknown}, or else it has a line in boiling.txt
 * @param credit where CoolProp has the data from, and what to beware of
 */
public record ListedLiquid(
    String code, Basis basis, String boiling, String credit, String name, List<String> aliases) {
  private static final String SEAWATER = "seawater";
  private static final double OCEAN_SALINITY = 0.035;

  /** Returns whether it needs a concentration. */
  public boolean isSolution() {
    return basis != Basis.NONE;
  }

  /**
   * Returns the concentration that a name asks for, which is 0 for a liquid that is no solution.
   *
   * @param min the lowest concentration of the data
   * @throws ConvectException if it is missing, on another basis than the data, or outside them
   */
  public double concentration(FluidName typed, double min, double max, Cure cure) {
    if (!isSolution()) {
      return 0;
    }
    if (typed.fraction().isEmpty()) {
      // CoolProp's code for seawater has no usual salinity.
      if (Synonyms.key(typed.substance()).equals(SEAWATER)) {
        return OCEAN_SALINITY;
      }
      String example =
          typed.substance() + " " + FluidName.percent(Math.round(50 * (min + max)) / 100.0);
      throw ConvectException.invalidInput(
          "fluid",
          "'"
              + typed.substance()
              + "' is a solution and needs a concentration from "
              + range(min, max)
              + ", as in '"
              + example
              + "'");
    }
    if (typed.basis() != Basis.NONE && typed.basis() != basis) {
      throw ConvectException.invalidInput(
          "fluid",
          "'"
              + name
              + "' has data "
              + basis.words()
              + ", not "
              + typed.basis().words()
              + "; give its concentration in "
              + (basis == Basis.VOLUME ? "vol%" : "wt%"));
    }
    double fraction = typed.fraction().getAsDouble();
    if (!(fraction >= min && fraction <= max)) {
      String problem = fullName(typed) + " is outside the data, which run from " + range(min, max);
      throw ConvectException.worded(ErrorCode.PROPERTY_RANGE, words -> problem + cure.in(words))
          .within(min, max);
    }
    return fraction;
  }

  /** Returns the name with its concentration, such as {@code antifrogen-n 30 vol%}. */
  public String fullName(FluidName typed) {
    if (typed.fraction().isEmpty()) {
      return name;
    }
    String number = Words.number(100 * typed.fraction().getAsDouble(), 6);
    return name + " " + number + (basis == Basis.VOLUME ? " vol%" : "%");
  }

  /** Returns a range of concentration, such as {@code 10% to 60% by volume}. */
  public String range(double min, double max) {
    return FluidName.percent(min) + " to " + FluidName.percent(max) + " " + basis.words();
  }

  /** Returns the credit, and says if boiling is not checked. */
  public String source() {
    return boiling.equals("unknown")
        ? credit + "; it has no vapour pressure, so boiling is not checked"
        : credit;
  }

  /** Returns the boiling line, which may be read from a file. */
  public BoilingLine boilingLine() {
    return switch (boiling) {
      case "water" -> BoilingLine.WATER;
      case "unknown" -> BoilingLine.NONE;
      default -> new TabulatedBoilingLine(code);
    };
  }

  /**
   * Returns the name and then the aliases as a listing shows them, with {@code N%} for a
   * concentration.
   */
  public List<String> listedNames() {
    List<String> names = new ArrayList<>();
    if (name.equals(SEAWATER)) {
      names.add(name);
    }
    names.add(isSolution() ? name + " N%" : name);
    String prefixed = Liquids.needsPrefix(code) ? "INCOMP::" + code : code;
    names.add(isSolution() ? code + "-N%" : prefixed);
    for (String alias : aliases) {
      names.add(isSolution() ? alias + " N%" : alias);
    }
    return names;
  }
}
