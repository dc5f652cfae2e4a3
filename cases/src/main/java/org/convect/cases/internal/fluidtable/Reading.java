package org.convect.cases.internal.fluidtable;

import static org.convect.cases.internal.fluidtable.Property.CONDUCTIVITY;
import static org.convect.cases.internal.fluidtable.Property.DENSITY;
import static org.convect.cases.internal.fluidtable.Property.KINEMATIC_VISCOSITY;
import static org.convect.cases.internal.fluidtable.Property.PRANDTL;
import static org.convect.cases.internal.fluidtable.Property.SPECIFIC_HEAT;
import static org.convect.cases.internal.fluidtable.Property.SPECIFIC_VOLUME;
import static org.convect.cases.internal.fluidtable.Property.TEMPERATURE;
import static org.convect.cases.internal.fluidtable.Property.VISCOSITY;

import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;

/** One way to read a fluid table: a power of ten for each of its columns. */
final class Reading {
  /** Data sheets round each column by itself, so two that overlap never agree exactly. */
  private static final double DISAGREEMENT = 0.1;

  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Scaled(PropertyColumn column, int power, double[] values) {}

  private final Map<Property, Scaled> columns;

  private Reading(Map<Property, Scaled> columns) {
    this.columns = columns;
  }

  /** Returns every way to read some columns. The first takes each heading to the letter. */
  static List<Reading> all(Collection<PropertyColumn> columns) {
    List<Reading> all = List.of(new Reading(new EnumMap<>(Property.class)));
    for (PropertyColumn column : columns) {
      List<Reading> longer = new ArrayList<>();
      for (int power : column.heading().powers()) {
        Scaled scaled = new Scaled(column, power, column.values(power));
        for (Reading reading : all) {
          Map<Property, Scaled> more = new EnumMap<>(reading.columns);
          more.put(column.property(), scaled);
          longer.add(new Reading(more));
        }
      }
      all = longer;
    }
    return all;
  }

  int power(Property property) {
    return column(property).power();
  }

  private Scaled column(Property property) {
    return Objects.requireNonNull(columns.get(property));
  }

  int rows() {
    return column(TEMPERATURE).values().length;
  }

  /** Returns a property in SI, from its own column or from the one that stands in for it. */
  double value(Property property, int row) {
    return columns.containsKey(property) ? column(property).values()[row] : derived(property, row);
  }

  double[] values(Property property) {
    return IntStream.range(0, rows()).mapToDouble(row -> value(property, row)).toArray();
  }

  private double derived(Property property, int row) {
    return switch (property) {
      case DENSITY -> 1 / value(SPECIFIC_VOLUME, row);
      case VISCOSITY -> value(KINEMATIC_VISCOSITY, row) * value(DENSITY, row);
      case SPECIFIC_HEAT -> value(PRANDTL, row) * value(CONDUCTIVITY, row) / value(VISCOSITY, row);
      case KINEMATIC_VISCOSITY -> value(VISCOSITY, row) / value(DENSITY, row);
      case PRANDTL -> value(VISCOSITY, row) * value(SPECIFIC_HEAT, row) / value(CONDUCTIVITY, row);
      case DIFFUSIVITY ->
          value(CONDUCTIVITY, row) / (value(DENSITY, row) * value(SPECIFIC_HEAT, row));
      default -> throw new IllegalArgumentException("nothing stands in for " + property);
    };
  }

  /** Returns a column that checks the others, over what those imply for it. */
  double ratio(Property check, int row) {
    return value(check, row) / derived(check, row);
  }

  /** Returns the rows in which a column that checks the others does not agree with them. */
  int[] disagreements(Property check) {
    return IntStream.range(0, rows())
        .filter(row -> Math.abs(ratio(check, row) - 1) > DISAGREEMENT)
        .toArray();
  }

  /** Returns whether most rows agree; one that does not has a misprint, and no wrong unit. */
  boolean agrees(Property check) {
    return 2 * disagreements(check).length < rows();
  }

  /** Returns whether each heading with a small unit is taken to the letter. */
  boolean keepsSmallUnits() {
    return columns.values().stream()
        .allMatch(each -> !each.column().heading().smallUnit() || each.power() < 0);
  }

  /** Returns whether some fluid could have these properties. The bounds are wide on purpose. */
  boolean isPlausible() {
    double thinnest = Double.POSITIVE_INFINITY;
    for (int row = 0; row < rows(); row++) {
      if (!isPlausible(row)) {
        return false;
      }
      thinnest = Math.min(thinnest, value(VISCOSITY, row));
    }
    // Only melts and pastes are thicker than 100 Pa s when hot. A heading must say so to the
    // letter.
    Scaled viscosity = column(columns.containsKey(VISCOSITY) ? VISCOSITY : KINEMATIC_VISCOSITY);
    Heading heading = viscosity.column().heading();
    boolean stated =
        heading.powers().size() == 1
            || (heading.factorInUnit() && viscosity.power() == heading.powers().get(0));
    return thinnest <= (stated ? 1e5 : 100);
  }

  private boolean isPlausible(int row) {
    double density = value(DENSITY, row);
    double viscosity = value(VISCOSITY, row);
    double conductivity = value(CONDUCTIVITY, row);
    double specificHeat = value(SPECIFIC_HEAT, row);
    double prandtl = derived(PRANDTL, row);
    boolean gas =
        density < 300 && viscosity < 5e-4 && conductivity < 3 && prandtl > 0.1 && prandtl < 50;
    boolean metal = density > 300 && conductivity > 3 && viscosity < 0.05 && prandtl > 1e-3;
    boolean watery = conductivity > 0.45 && specificHeat > 3000;
    boolean liquid =
        density > 60 && conductivity < 3 && prandtl > 0.3 && !(watery && viscosity > 10);
    return (gas || metal || liquid)
        && value(TEMPERATURE, row) < 2e4
        && density > 1e-5
        && density < 25_000
        && viscosity > 5e-7
        && conductivity > 2e-3
        && conductivity < 400
        && specificHeat > 50
        && specificHeat < 1e5;
  }
}
