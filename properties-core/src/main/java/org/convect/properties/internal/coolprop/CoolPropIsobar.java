package org.convect.properties.internal.coolprop;

import java.util.OptionalDouble;
import org.convect.properties.FluidProperties;
import org.convect.properties.Limit;
import org.convect.properties.Phase;
import org.convect.properties.internal.BoundedIsobar;
import org.jspecify.annotations.Nullable;

/** An isobar that answers from a panel where it has one, and from CoolProp elsewhere. */
final class CoolPropIsobar extends BoundedIsobar {
  private static final int REMEMBERED = 8;

  private final Sampler coolProp;
  private final Panels panels;
  private final OptionalDouble criticalTemperature;

  /** A solver asks again about temperatures that it has just tried. Races only lose a sample. */
  private final @Nullable Sample[] recent = new Sample[REMEMBERED];

  private int next;

  /** Most solves need the speed of sound only at the first state, and the enthalpy never. */
  private boolean partialSuffices = true;

  CoolPropIsobar(String fluid, Phase phase, Limit lower, Limit upper, Sampler coolProp) {
    super(fluid, phase, lower, upper);
    this.coolProp = coolProp;
    this.panels = new Panels(coolProp, coldest, hottest);
    this.criticalTemperature = OptionalDouble.empty();
  }

  private CoolPropIsobar(CoolPropIsobar same, Phase phase, double criticalTemperature) {
    super(same.fluid(), phase, same.lower(), same.upper());
    this.coolProp = same.coolProp;
    this.panels = same.panels;
    this.criticalTemperature = OptionalDouble.of(criticalTemperature);
  }

  /** Returns this supercritical isobar, with its panels, as seen from one side. */
  CoolPropIsobar supercritical(Phase side, double criticalTemperature) {
    return new CoolPropIsobar(this, side, criticalTemperature);
  }

  @Override
  public FluidProperties at(double temperature) {
    requireInside(temperature);
    Panel panel = panels.find(temperature);
    return panel != null ? panel.at(temperature) : directProperties(temperature);
  }

  @Override
  public OptionalDouble expansion(double temperature) {
    return OptionalDouble.of(value(Sample.EXPANSION, temperature));
  }

  @Override
  public OptionalDouble enthalpy(double temperature) {
    return OptionalDouble.of(value(Sample.ENTHALPY, temperature));
  }

  @Override
  public OptionalDouble speedOfSound(double temperature) {
    double speed = value(Sample.SPEED_OF_SOUND, temperature);
    return speed > 0 ? OptionalDouble.of(speed) : OptionalDouble.empty();
  }

  @Override
  public OptionalDouble criticalTemperature() {
    return criticalTemperature;
  }

  private double value(int channel, double temperature) {
    requireInside(temperature);
    Panel panel = panels.find(temperature);
    if (panel != null) {
      return panel.value(channel, temperature);
    }
    return direct(temperature, channel > Sample.EXPANSION).get(channel);
  }

  private FluidProperties directProperties(double temperature) {
    Sample sample = direct(temperature, false);
    return FluidProperties.of(
        sample.get(Sample.DENSITY),
        sample.get(Sample.VISCOSITY),
        sample.get(Sample.CONDUCTIVITY),
        sample.get(Sample.SPECIFIC_HEAT));
  }

  private Sample direct(double temperature, boolean complete) {
    for (Sample sample : recent) {
      if (sample != null && sample.temperature == temperature && (sample.isComplete || !complete)) {
        return sample;
      }
    }
    partialSuffices &= !complete;
    boolean partial = !complete && partialSuffices && next > 0;
    Sample sample;
    try {
      sample = coolProp.fromNeighbours(temperature);
      if (sample == null) {
        sample = partial ? coolProp.partial(temperature) : coolProp.complete(temperature);
      }
    } catch (CoolPropException e) {
      throw e.at(words -> fluid() + " at " + words.temperature(temperature));
    }
    recent[next++ & (REMEMBERED - 1)] = sample;
    if (!sample.isNoisy()) {
      panels.countDirectCall(temperature);
    }
    return sample;
  }
}
