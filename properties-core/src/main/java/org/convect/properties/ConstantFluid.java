package org.convect.properties;

import java.util.Objects;
import java.util.OptionalDouble;
import org.convect.properties.internal.BoundedIsobar;
import org.convect.properties.internal.Cure;
import org.convect.properties.internal.StateErrors;
import org.jspecify.annotations.Nullable;

/**
 * A fluid with the same properties at every state, as in a textbook problem. Its phase is {@link
 * Phase#UNSTATED}, and it never boils or freezes.
 */
public final class ConstantFluid implements Fluid {
  private static final String NAME = "constant-property fluid";
  private static final Limit COLDEST = Limit.of(Limit.Kind.END_OF_DATA, 0);
  private static final Limit HOTTEST = Limit.of(Limit.Kind.END_OF_DATA, 1e6);

  private final Constants isobar;

  private ConstantFluid(FluidProperties properties) {
    isobar = new Constants(properties);
  }

  /** Returns a fluid that always has these properties. */
  public static ConstantFluid of(FluidProperties properties) {
    return new ConstantFluid(Objects.requireNonNull(properties, "properties"));
  }

  /** Returns the properties that it was given. */
  public FluidProperties properties() {
    return isobar.properties;
  }

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public String backend() {
    return "constant";
  }

  @Override
  public String source() {
    return "constants given by the user";
  }

  @Override
  public Isobar isobar(double pressure, double temperature) {
    StateErrors.requireState(pressure, temperature);
    return isobar.around(pressure, temperature, Cure.NONE);
  }

  private static final class Constants extends BoundedIsobar {
    private final FluidProperties properties;

    Constants(FluidProperties properties) {
      super(NAME, Phase.UNSTATED, COLDEST, HOTTEST);
      this.properties = properties;
    }

    @Override
    public FluidProperties at(double temperature) {
      requireInside(temperature);
      return properties;
    }

    @Override
    public OptionalDouble enthalpy(double temperature) {
      return OptionalDouble.of(at(temperature).specificHeat() * temperature);
    }
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ConstantFluid that && properties().equals(that.properties());
  }

  @Override
  public int hashCode() {
    return properties().hashCode();
  }

  @Override
  public String toString() {
    return NAME + " (" + properties() + ")";
  }
}
