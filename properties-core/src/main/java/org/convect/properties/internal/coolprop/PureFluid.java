package org.convect.properties.internal.coolprop;

import java.util.ArrayList;
import java.util.List;
import org.convect.base.ConvectException;
import org.convect.properties.FluidDescription;
import org.convect.properties.Isobar;
import org.convect.properties.Limit;
import org.convect.properties.Phase;
import org.convect.properties.internal.Cure;
import org.convect.properties.internal.PressureCache;
import org.convect.properties.internal.StandardFluid;
import org.convect.properties.internal.StateErrors;
import org.jspecify.annotations.Nullable;

/** A pure fluid, or a blend such as air that CoolProp treats as one, in any single phase. */
final class PureFluid extends StandardFluid {
  /**
   * CoolProp refuses a state on the saturation line, so an isobar stops short of it by this
   * fraction of the temperature.
   */
  private static final double INSIDE = 1e-6;

  private final StatePool states;
  private final double criticalTemperature;
  private final double criticalPressure;
  private final double triplePressure;
  private final double maxPressure;
  private final Limit coldestVapour;
  private final Limit hottest;
  private final MeltingLine melting;
  private final SaturationLine bubble;
  private final SaturationLine dew;
  private final PressureCache<PhaseIsobars> isobars = PressureCache.shared();
  private final Tiles tiles = new Tiles(new TileSource());

  PureFluid(String name, String coolPropName) {
    super(name, CoolPropBackend.NAME, CoolPropLibrary.title() + ": " + references(coolPropName));
    states = new StatePool("HEOS", coolPropName);
    requireTransport(states, name, "");
    criticalTemperature = states.constant(Parameter.CRITICAL_TEMPERATURE);
    criticalPressure = states.constant(Parameter.CRITICAL_PRESSURE);
    triplePressure = states.constant(Parameter.TRIPLE_PRESSURE);
    maxPressure = states.constant(Parameter.MAX_PRESSURE);
    hottest = Limit.of(Limit.Kind.END_OF_DATA, states.constant(Parameter.MAX_TEMPERATURE));
    boolean blend = !CoolPropLibrary.about(coolPropName, "pure").equals("true");
    bubble = new SaturationLine(states, 0, triplePressure, criticalPressure);
    dew = blend ? new SaturationLine(states, 1, triplePressure, criticalPressure) : bubble;
    double coldest = states.constant(Parameter.MIN_TEMPERATURE);
    coldestVapour =
        Limit.of(Limit.Kind.END_OF_DATA, blend ? dew.temperature(1.001 * triplePressure) : coldest);
    // An equation of state ends at the triple point, but not a blend's, nor helium's.
    boolean freezes = !blend && !coolPropName.equals("Helium");
    Limit.Kind kind = freezes ? Limit.Kind.FREEZING : Limit.Kind.END_OF_DATA;
    melting = new MeltingLine(coolPropName, Limit.of(kind, coldest));
  }

  /**
   * Refuses a pure fluid that lacks a viscosity or a conductivity model.
   *
   * @param component what to add to the message if the fluid is part of a mixture
   */
  static void requireTransport(StatePool states, String name, String component) {
    List<String> missing = new ArrayList<>();
    if (lacks(states, Parameter.VISCOSITY)) {
      missing.add("viscosity");
    }
    if (lacks(states, Parameter.CONDUCTIVITY)) {
      missing.add("conductivity");
    }
    if (!missing.isEmpty()) {
      throw ConvectException.invalidInput(
          "fluid",
          "'%s' has no %s model in %s%s; give a fluid table or constant properties"
              .formatted(name, String.join(" or ", missing), CoolPropLibrary.title(), component));
    }
  }

  private static boolean lacks(StatePool states, Parameter property) {
    try {
      states.with(
          state -> {
            state.impose(NativeState.ANY_PHASE);
            state.update(
                Parameter.PRESSURE_AND_TEMPERATURE, 1e5, state.get(Parameter.MAX_TEMPERATURE));
            return state.get(property);
          });
      return false;
    } catch (CoolPropException e) {
      return String.valueOf(e.getMessage()).contains("model is not available");
    }
  }

  private static String references(String coolPropName) {
    List<String> references = new ArrayList<>();
    for (String model : List.of("EOS", "VISCOSITY", "CONDUCTIVITY")) {
      String reference = CoolPropLibrary.about(coolPropName, "BibTeX-" + model);
      if (!reference.isEmpty() && !references.contains(reference)) {
        references.add(reference);
      }
    }
    return String.join("; ", references);
  }

  FluidDescription describe() {
    return FluidDescription.of(
            name(),
            List.of(Phase.LIQUID, Phase.GAS),
            states.constant(Parameter.MIN_TEMPERATURE),
            hottest.temperature(),
            source())
        .withPressures(0, maxPressure);
  }

  @Override
  public Isobar isobar(double pressure, double temperature) {
    PhaseIsobars phases = phases(pressure, temperature);
    if (temperature > phases.gasAbove) {
      return phases.gas.around(pressure, temperature, Cure.NONE);
    }
    return liquid(phases, pressure, temperature);
  }

  /** Returns the isobar of the vapour alone, as the name {@code steam} asks. */
  Isobar steam(double pressure, double temperature) {
    CoolPropIsobar gas = phases(pressure, temperature).gas;
    Limit coldest =
        pressure < criticalPressure
            ? gas.lower()
            : Limit.of(Limit.Kind.CONDENSATION, criticalTemperature);
    if (temperature < coldest.temperature() && coldest.kind() == Limit.Kind.CONDENSATION) {
      throw StateErrors.notSteam(pressure, temperature, coldest);
    }
    return gas.around(pressure, temperature, Cure.NONE);
  }

  private Isobar liquid(PhaseIsobars phases, double pressure, double temperature) {
    CoolPropIsobar liquid = phases.liquid;
    if (liquid == null) {
      liquid = createLiquid(phases.gas, pressure, temperature);
      phases.liquid = liquid;
    }
    double boiling = liquid.upper().temperature();
    if (pressure < criticalPressure && temperature >= boiling - StateErrors.SATURATION_BAND) {
      throw StateErrors.saturated(
          name(), pressure, temperature, boiling, phases.gas.lower().temperature());
    }
    return liquid.around(pressure, temperature, Cure.NONE);
  }

  private PhaseIsobars phases(double pressure, double temperature) {
    StateErrors.requireState(pressure, temperature);
    PhaseIsobars phases = isobars.get(pressure);
    return phases != null ? phases : isobars.put(pressure, createPhases(pressure, temperature));
  }

  private PhaseIsobars createPhases(double pressure, double temperature) {
    if (pressure > maxPressure) {
      throw StateErrors.pressure(name(), pressure, 0, maxPressure, Cure.NONE);
    }
    if (pressure >= criticalPressure) {
      CoolPropIsobar whole = create(pressure, Phase.GAS, melting.at(pressure), hottest);
      return new PhaseIsobars(
          whole.supercritical(Phase.GAS, criticalTemperature), criticalTemperature);
    }
    if (pressure <= triplePressure) {
      return new PhaseIsobars(create(pressure, Phase.GAS, coldestVapour, hottest), 0);
    }
    double dewPoint = saturation(dew, pressure, temperature) * (1 + INSIDE);
    Limit lower = Limit.of(Limit.Kind.CONDENSATION, dewPoint);
    return new PhaseIsobars(
        create(pressure, Phase.GAS, lower, hottest), dewPoint + StateErrors.SATURATION_BAND);
  }

  private CoolPropIsobar createLiquid(CoolPropIsobar gas, double pressure, double temperature) {
    if (pressure >= criticalPressure) {
      return gas.supercritical(Phase.LIQUID, criticalTemperature);
    }
    double boiling = saturation(bubble, pressure, temperature) * (1 - INSIDE);
    Limit upper = boiling < hottest.temperature() ? Limit.of(Limit.Kind.BOILING, boiling) : hottest;
    return create(pressure, Phase.LIQUID, melting.at(pressure), upper);
  }

  private double saturation(SaturationLine line, double pressure, double temperature) {
    try {
      return line.temperature(pressure);
    } catch (CoolPropException e) {
      throw e.at(StateErrors.state(name(), pressure, temperature));
    }
  }

  private CoolPropIsobar create(double pressure, Phase phase, Limit lower, Limit upper) {
    return new CoolPropIsobar(name(), phase, lower, upper, new DirectSampler(pressure, phase));
  }

  private final class TileSource implements Tiles.Source {
    /** The saturation line rises with pressure, so the two outer isobars decide. */
    @Override
    public boolean isOnePhase(double lowPressure, double highPressure, double cold, double hot) {
      try {
        Isobar low = isobar(lowPressure, cold);
        Isobar high = isobar(highPressure, cold);
        return low.phase() == high.phase()
            && hot <= Math.min(low.upper().temperature(), high.upper().temperature());
      } catch (ConvectException cornerIsNotServed) {
        return false;
      }
    }

    @Override
    public Sampler sampler(double pressure, double temperature) {
      return new DirectSampler(pressure, isobar(pressure, temperature).phase());
    }
  }

  private final class DirectSampler implements Sampler {
    private final double pressure;
    private final String phaseBelowCritical;

    DirectSampler(double pressure, Phase phase) {
      this.pressure = pressure;
      String subcritical = phase == Phase.GAS ? "phase_gas" : "phase_liquid";
      phaseBelowCritical = pressure < criticalPressure ? subcritical : "phase_supercritical_liquid";
    }

    @Override
    public @Nullable Sample fromNeighbours(double t) {
      return tiles.find(pressure, t);
    }

    @Override
    public Sample complete(double t) {
      return Sample.complete(t, states.with(state -> inPhase(state, t).readComplete(pressure, t)));
    }

    @Override
    public Sample partial(double t) {
      return Sample.partial(t, states.with(state -> inPhase(state, t).read(pressure, t)));
    }

    private NativeState inPhase(NativeState state, double temperature) {
      state.impose(temperature < criticalTemperature ? phaseBelowCritical : NativeState.ANY_PHASE);
      return state;
    }
  }

  /** The isobars of one pressure. The liquid's is made when it is first needed. */
  private static final class PhaseIsobars {
    final CoolPropIsobar gas;
    final double gasAbove;
    volatile @Nullable CoolPropIsobar liquid;

    PhaseIsobars(CoolPropIsobar gas, double gasAbove) {
      this.gas = gas;
      this.gasAbove = gasAbove;
    }
  }
}
