package org.convect.properties;

import java.util.List;
import java.util.OptionalDouble;
import org.convect.base.internal.Require;
import org.convect.properties.internal.Synonyms;

/**
 * One line of a backend's {@linkplain PropertyBackend#catalog() catalog}. The ranges are the outer
 * bounds of the data: at a given pressure, boiling or freezing may come sooner.
 */
public final class FluidDescription {
  private final String name;
  private final List<String> aliases;
  private final List<Phase> phases;
  private final double minTemperature;
  private final double maxTemperature;
  private final OptionalDouble minPressure;
  private final OptionalDouble maxPressure;
  private final String source;

  private FluidDescription(
      String name,
      List<String> aliases,
      List<Phase> phases,
      double minTemperature,
      double maxTemperature,
      OptionalDouble minPressure,
      OptionalDouble maxPressure,
      String source) {
    this.name = name;
    this.aliases = List.copyOf(aliases);
    this.phases = List.copyOf(phases);
    this.minTemperature = minTemperature;
    this.maxTemperature = maxTemperature;
    this.minPressure = minPressure;
    this.maxPressure = maxPressure;
    this.source = source;
  }

  /** Returns a description with no aliases and no bounds on pressure. Temperatures are in K. */
  public static FluidDescription of(
      String name,
      List<Phase> phases,
      double minTemperature,
      double maxTemperature,
      String source) {
    Require.temperature("lowest temperature", minTemperature);
    Require.positive("temperature range", maxTemperature - minTemperature, "kelvin");
    OptionalDouble none = OptionalDouble.empty();
    return new FluidDescription(
        name, List.of(), phases, minTemperature, maxTemperature, none, none, source);
  }

  /** Returns a copy with these other names. */
  public FluidDescription withAliases(List<String> aliases) {
    return new FluidDescription(
        name, aliases, phases, minTemperature, maxTemperature, minPressure, maxPressure, source);
  }

  /** Returns a copy with bounds on pressure, in Pa. */
  public FluidDescription withPressures(double min, double max) {
    Require.notNegative("lowest pressure", min, "Pa");
    Require.positive("pressure range", max - min, "Pa");
    return new FluidDescription(
        name,
        aliases,
        phases,
        minTemperature,
        maxTemperature,
        OptionalDouble.of(min),
        OptionalDouble.of(max),
        source);
  }

  /** Returns the name. In that of a solution, {@code N%} stands for its concentration. */
  public String name() {
    return name;
  }

  /** Returns the other names of the same fluid. */
  public List<String> aliases() {
    return aliases;
  }

  /** Returns the phases that the data cover. */
  public List<Phase> phases() {
    return phases;
  }

  /** Returns the lowest temperature in K. */
  public double minTemperature() {
    return minTemperature;
  }

  /** Returns the highest temperature in K. */
  public double maxTemperature() {
    return maxTemperature;
  }

  /** Returns the lowest pressure in Pa, or nothing if the data do not depend on pressure. */
  public OptionalDouble minPressure() {
    return minPressure;
  }

  /** Returns the highest pressure in Pa, or nothing if the data do not depend on pressure. */
  public OptionalDouble maxPressure() {
    return maxPressure;
  }

  /**
   * Returns whether the name, an alias or the source contains a text, as in a search. Letter case,
   * spaces, hyphens and underscores are ignored.
   */
  public boolean matches(String text) {
    return Synonyms.key(name + "|" + String.join("|", aliases) + "|" + source)
        .contains(Synonyms.key(text));
  }

  /** Returns where the data come from. */
  public String source() {
    return source;
  }
}
