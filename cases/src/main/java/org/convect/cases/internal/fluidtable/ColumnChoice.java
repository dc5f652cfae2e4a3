package org.convect.cases.internal.fluidtable;

import static org.convect.cases.internal.fluidtable.Property.CONDUCTIVITY;
import static org.convect.cases.internal.fluidtable.Property.DENSITY;
import static org.convect.cases.internal.fluidtable.Property.DIFFUSIVITY;
import static org.convect.cases.internal.fluidtable.Property.KINEMATIC_VISCOSITY;
import static org.convect.cases.internal.fluidtable.Property.PRANDTL;
import static org.convect.cases.internal.fluidtable.Property.SPECIFIC_HEAT;
import static org.convect.cases.internal.fluidtable.Property.SPECIFIC_VOLUME;
import static org.convect.cases.internal.fluidtable.Property.TEMPERATURE;
import static org.convect.cases.internal.fluidtable.Property.VISCOSITY;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.convect.base.ConvectException;
import org.convect.cases.internal.fluidtable.Heading.Certainty;
import org.convect.cases.internal.io.InputFile;

/** Chooses the column that gives each property, and those that serve to check them. */
final class ColumnChoice {
  /** Each property that a fluid needs, and then what may stand in for it. */
  private static final List<List<Property>> NEEDS =
      List.of(
          List.of(TEMPERATURE),
          List.of(DENSITY, SPECIFIC_VOLUME),
          List.of(CONDUCTIVITY),
          List.of(VISCOSITY, KINEMATIC_VISCOSITY),
          List.of(SPECIFIC_HEAT, PRANDTL));

  /** Two columns of one property in different units differ by their rounding. */
  private static final double ROUNDING = 0.02;

  private static final double ROUNDING_OF_TEMPERATURE = 0.6;

  private final InputFile input;
  private final List<PropertyColumn> candidates;
  private final Map<Property, PropertyColumn> used = new EnumMap<>(Property.class);
  private final Map<Property, PropertyColumn> checks = new EnumMap<>(Property.class);
  private String label = "";

  ColumnChoice(InputFile input, List<PropertyColumn> candidates, String ifMissing) {
    this.input = input;
    this.candidates = candidates;
    for (PropertyColumn column : candidates) {
      boolean decides = column.heading().certainty() == Certainty.GIVEN && label.isEmpty();
      label = decides ? column.heading().label() : label;
    }
    for (List<Property> need : NEEDS) {
      use(need, ifMissing);
    }
    for (Property property : List.of(KINEMATIC_VISCOSITY, PRANDTL, DIFFUSIVITY)) {
      List<PropertyColumn> best = best(List.of(property));
      if (!used.containsKey(property) && best.size() == 1 && mayCheck(best.get(0))) {
        checks.put(property, best.get(0));
      }
    }
  }

  /** Returns the columns that give the fluid. */
  Map<Property, PropertyColumn> used() {
    return used;
  }

  /** Returns the columns that say again what those do. */
  Map<Property, PropertyColumn> checks() {
    return checks;
  }

  private void use(List<Property> need, String ifMissing) {
    List<PropertyColumn> best = best(need);
    if (best.isEmpty()) {
      List<String> ids =
          need.stream().filter(each -> each != SPECIFIC_VOLUME).map(Property::id).toList();
      throw input.error("no column gives " + String.join(" or ", ids) + "; " + ifMissing);
    }
    // Beside a plain kinematic viscosity, the viscosity of water is there only for comparison.
    List<PropertyColumn> standIns = best(need.subList(1, need.size()));
    if (best.stream().allMatch(this::isOfAnotherFluid)
        && standIns.stream().anyMatch(each -> each.heading().certainty() == Certainty.NAME)) {
      best = standIns;
    }
    PropertyColumn first = best.get(0);
    best.subList(1, best.size()).forEach(other -> requireAgreement(first, other));
    if (first.property() != TEMPERATURE) {
      requireOneFluid(first);
    }
    used.put(first.property(), first);
  }

  private void requireAgreement(PropertyColumn first, PropertyColumn other) {
    if (!agree(first, other)) {
      String id = first.property().id();
      throw input.error(
          "two columns give %s, %s and %s; keep one, or choose it as with %s"
              .formatted(id, first.quoted(), other.quoted(), first.option(id)));
    }
  }

  /** The first column that names a phase or a fluid decides it for the rest. */
  private void requireOneFluid(PropertyColumn column) {
    String own = column.heading().label();
    if (label.isEmpty()) {
      label = own;
    } else if (!List.of("", label).contains(own)
        && column.heading().certainty() != Certainty.GIVEN) {
      throw input.error(
          "the column %s is of the %s, and another is of the %s; give all properties for one of them"
              .formatted(column.quoted(), own, label));
    }
  }

  private boolean isOfAnotherFluid(PropertyColumn column) {
    return column.heading().certainty() != Certainty.GIVEN
        && !List.of("", "liquid", label).contains(column.heading().label());
  }

  /** Returns the columns that have the best claim to give one of some properties. */
  private List<PropertyColumn> best(List<Property> properties) {
    Comparator<PropertyColumn> claim =
        Comparator.comparing((PropertyColumn each) -> each.heading().certainty() == Certainty.GIVEN)
            .thenComparing(each -> each.heading().wrongUnit().isEmpty())
            .thenComparing(
                each -> label.isEmpty() || List.of("", label).contains(each.heading().label()))
            .thenComparing(each -> -properties.indexOf(each.property()))
            .thenComparing(each -> each.heading().certainty());
    List<PropertyColumn> best = new ArrayList<>(candidates);
    best.removeIf(each -> !properties.contains(each.property()));
    best.stream().max(claim).ifPresent(top -> best.removeIf(each -> claim.compare(each, top) < 0));
    best.sort(Comparator.comparing(each -> each.heading().powers().size()));
    return best;
  }

  private static boolean agree(PropertyColumn first, PropertyColumn other) {
    if (!first.heading().label().equals(other.heading().label())) {
      return false;
    }
    double[] values = first.values(first.heading().powers().get(0));
    boolean temperature = first.property() == TEMPERATURE;
    return other.heading().powers().stream()
        .map(other::values)
        .anyMatch(
            again ->
                IntStream.range(0, values.length)
                    .allMatch(
                        i ->
                            Math.abs(again[i] - values[i])
                                <= (temperature ? ROUNDING_OF_TEMPERATURE : ROUNDING * values[i])));
  }

  /** A column that is not needed may have gaps, or be of another phase. */
  private boolean mayCheck(PropertyColumn column) {
    try {
      column.values(0);
    } catch (ConvectException unreadable) {
      return false;
    }
    return List.of("", label).contains(column.heading().label());
  }
}
