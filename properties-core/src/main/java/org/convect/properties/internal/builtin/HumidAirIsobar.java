package org.convect.properties.internal.builtin;

import static org.convect.properties.internal.builtin.HumidAirData.CELL;
import static org.convect.properties.internal.builtin.HumidAirData.CELLS;
import static org.convect.properties.internal.builtin.HumidAirData.TERMS;

import java.util.OptionalDouble;
import org.convect.properties.FluidProperties;
import org.convect.properties.Isobar;
import org.convect.properties.Limit;
import org.convect.properties.Phase;
import org.convect.properties.internal.BoundedIsobar;
import org.convect.properties.internal.HumidAirBackend;
import org.jspecify.annotations.Nullable;

/**
 * Humid air of one pressure and water content, by the virial equation Z = 1 + B ρ + C ρ² of ASHRAE
 * RP-1485. Viscosity and conductivity mix those of dry air and saturated steam by Wilke's rule, as
 * in CoolProp.
 */
final class HumidAirIsobar extends BoundedIsobar {
  /** In J/(mol K). */
  private static final double GAS_CONSTANT = 8.314472;

  // Molar masses in kg/mol.
  private static final double AIR = 0.028966;
  private static final double WATER = 0.018015268;

  // The constant factors of Wilke's rule.
  private static final double MASS_FACTOR = Math.sqrt(Math.sqrt(WATER / AIR));
  private static final double AIR_FACTOR = 1 / Math.sqrt(8 * (1 + AIR / WATER));

  private static final Limit HOT_END = Limit.of(Limit.Kind.END_OF_DATA, HumidAirData.HOTTEST);

  private final double pressure;
  private final double water;
  private final double molarMass;
  private final Isobar dryAir;
  private final FluidProperties steam;

  /** Threads that race on a slot make equal, immutable cells. */
  private final @Nullable Cell[] cells = new Cell[CELLS];

  private static final class Cell {
    private final double middle;
    private final double[] coefficients;

    Cell(double middle, double[] coefficients) {
      this.middle = middle;
      this.coefficients = coefficients;
    }

    /** Returns one of the polynomials of {@link HumidAirData#mixture} at a temperature. */
    Curve at(int polynomial, double temperature) {
      double u = (temperature - middle) / (CELL / 2);
      double value = 0;
      double slope = 0;
      double curvature = 0;
      for (int power = TERMS - 1; power >= 0; power--) {
        curvature = curvature * u + 2 * slope;
        slope = slope * u + value;
        value = value * u + coefficients[polynomial * TERMS + power];
      }
      double scale = temperature / (CELL / 2);
      return new Curve(value, slope * scale, curvature * scale * scale);
    }
  }

  /** A function f of temperature: f, T f' and T² f''. */
  private record Curve(double value, double slope, double curvature) {}

  /** Properties for each kilogram of the mixture. */
  private record State(
      double density,
      double specificHeat,
      double enthalpy,
      double expansion,
      double squaredSpeedOfSound) {}

  /**
   * Creates an isobar.
   *
   * @param water its mole fraction
   * @param steam saturated at the pressure of the mixture
   */
  HumidAirIsobar(double pressure, double water, Limit lower, Isobar dryAir, FluidProperties steam) {
    super(HumidAirBackend.HUMID_AIR, Phase.GAS, lower, HOT_END);
    this.pressure = pressure;
    this.water = water;
    this.molarMass = water * WATER + (1 - water) * AIR;
    this.dryAir = dryAir;
    this.steam = steam;
  }

  @Override
  public FluidProperties at(double temperature) {
    State state = state(temperature);
    FluidProperties air = dryAir.at(temperature);
    double viscosityRatio = air.viscosity() / steam.viscosity();
    double root = 1 + Math.sqrt(viscosityRatio) * MASS_FACTOR;
    double airWithWater = AIR_FACTOR * root * root;
    double waterWithAir = airWithWater / viscosityRatio * (AIR / WATER);
    double airWeight = (1 - water) / (1 - water + water * airWithWater);
    double waterWeight = water / (water + (1 - water) * waterWithAir);
    return FluidProperties.of(
        state.density,
        airWeight * air.viscosity() + waterWeight * steam.viscosity(),
        airWeight * air.conductivity() + waterWeight * steam.conductivity(),
        state.specificHeat);
  }

  @Override
  public OptionalDouble expansion(double temperature) {
    return OptionalDouble.of(state(temperature).expansion);
  }

  @Override
  public OptionalDouble enthalpy(double temperature) {
    return OptionalDouble.of(state(temperature).enthalpy);
  }

  @Override
  public OptionalDouble speedOfSound(double temperature) {
    return OptionalDouble.of(Math.sqrt(state(temperature).squaredSpeedOfSound));
  }

  private State state(double temperature) {
    requireInside(temperature);
    Cell cell = cell(temperature);
    Curve b = cell.at(0, temperature);
    Curve c = cell.at(1, temperature);
    Curve idealEnthalpy = cell.at(2, temperature);
    double rt = GAS_CONSTANT * temperature;
    double rho = molarDensity(pressure / rt, b.value, c.value);
    // (∂p/∂T)/(ρ R) at constant density, and (∂p/∂ρ)/(R T) at constant temperature.
    double byTemperature = 1 + rho * (b.value + b.slope + rho * (c.value + c.slope));
    double byDensity = 1 + rho * (2 * b.value + 3 * rho * c.value);
    double cv =
        idealEnthalpy.slope / temperature
            - GAS_CONSTANT
                * (1 + rho * (2 * b.slope + b.curvature + rho * (c.slope + c.curvature / 2)));
    double cp = cv + GAS_CONSTANT * byTemperature * byTemperature / byDensity;
    double enthalpy =
        idealEnthalpy.value + rt * rho * (b.value - b.slope + rho * (c.value - c.slope / 2));
    return new State(
        rho * molarMass,
        cp / molarMass,
        enthalpy / molarMass,
        byTemperature / (byDensity * temperature),
        cp / cv * rt * byDensity / molarMass);
  }

  /**
   * Solves ρ Z = p/(R T). Z is within 7 % of 1, so three of Newton's steps reach full precision.
   */
  private static double molarDensity(double ideal, double b, double c) {
    double rho = ideal;
    for (int step = 0; step < 3; step++) {
      rho -= (rho * (1 + rho * (b + rho * c)) - ideal) / (1 + rho * (2 * b + 3 * rho * c));
    }
    return rho;
  }

  private Cell cell(double temperature) {
    int index = Math.min((int) ((temperature - HumidAirData.COLDEST) / CELL), CELLS - 1);
    Cell cell = cells[index];
    if (cell == null) {
      cell =
          new Cell(HumidAirData.COLDEST + (index + 0.5) * CELL, HumidAirData.mixture(index, water));
      cells[index] = cell;
    }
    return cell;
  }
}
