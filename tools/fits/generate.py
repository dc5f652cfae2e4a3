#!/usr/bin/env python3
"""Writes the fits of the built-in gases and water, and the states that the tests check.

    pip install -r tools/fits/requirements.txt
    python3 tools/fits/generate.py
"""

import math
import random
from pathlib import Path

import CoolProp.CoolProp as cp
from scipy.optimize import brentq

from surface import Region, fit

MODULE = Path(__file__).resolve().parents[2] / "properties-core" / "src"
PACKAGE = "resources/org/convect/properties/internal/builtin"
ICE_POINT = 273.15
LOWEST_PRESSURE = 100.0


def require_version():
    """8.0.0 agrees with the 7.2.0 that the backend runs; 8.1 has other nitrogen and methane."""
    if cp.get_global_param_string("version") != "8.0.0":
        raise SystemExit("This needs CoolProp 8.0.0: pip install -r tools/fits/requirements.txt")


def fixed(temperature, kind="END_OF_DATA"):
    return lambda _: (kind, temperature)


def transport(state):
    return state.viscosity(), state.conductivity(), state.cpmass()


def pure(fluid, phase):
    """Returns the properties in one phase. Density is per pascal for a gas: nearly flat in p."""
    state = cp.AbstractState("HEOS", fluid)

    def values(p, t):
        if t > state.T_critical():
            state.unspecify_phase()
        else:
            state.specify_phase(phase)
        state.update(cp.PT_INPUTS, p, t)
        density = state.rhomass() / (p if phase == cp.iphase_gas else 1)
        expansion = state.isobaric_expansion_coefficient()
        return density, *transport(state), expansion, state.speed_sound()

    return values


def saturation(fluid, p):
    return cp.PropsSI("T", "P", p, "Q", 0, fluid)


def gas(name, fluid, coldest, hottest):
    top = fixed(min(hottest, cp.PropsSI("Tmax", fluid)))
    return Region(name, [LOWEST_PRESSURE, 1e7], fixed(coldest), top, pure(fluid, cp.iphase_gas))


def carbon_dioxide():
    triple_t, triple_p = 216.592, cp.PropsSI("P", "T", 216.592, "Q", 0, "CO2")

    def sublimation_pressure(t):  # Span and Wagner (1996); 1 atm at 194.69 K
        d = max(0, 1 - t / triple_t)
        series = -14.740846 * d + 2.4327015 * d**1.9 - 5.3061778 * d**2.9
        return triple_p * math.exp(triple_t / t * series)

    corner = sublimation_pressure(200)

    def lower(p):
        if p >= triple_p:
            return "CONDENSATION", saturation("CO2", p)
        if p > corner:
            return "FREEZING", brentq(lambda t: sublimation_pressure(t) - p, 199, triple_t)
        return "END_OF_DATA", 200.0

    breaks = [LOWEST_PRESSURE, corner, triple_p, 5e6]
    return Region("carbon-dioxide", breaks, lower, fixed(1500.0), pure("CO2", cp.iphase_gas))


def water():
    state = cp.AbstractState("HEOS", "Water")
    triple_p = 611.657
    corner = state.melting_line(cp.iP, cp.iT, ICE_POINT)

    def freezing(p):  # 0 °C is liquid at 1 atm, though air-free ice melts 0.0025 kelvin higher
        return "FREEZING", ICE_POINT if p <= corner else state.melting_line(cp.iT, cp.iP, p)

    def boiling(p):
        return "BOILING", saturation("Water", p)

    def dew(p):
        kind = "CONDENSATION" if p > triple_p else "END_OF_DATA"
        return kind, saturation("Water", max(p, triple_p))

    liquid, vapour = pure("Water", cp.iphase_liquid), pure("Water", cp.iphase_gas)
    return [
        Region("water", [triple_p, corner, 2e7], freezing, boiling, liquid, 1.5e-4),
        Region("steam", [LOWEST_PRESSURE, triple_p, 1e7], dew, fixed(1200.0), vapour, 1e-4),
    ]


def check_rows(region, is_gas, rng):
    """Yields random states, which are not nodes, crowded towards the ends of the isobar."""
    low, high = region.breaks[0], region.breaks[-1]
    for _ in range(24):
        p = rng.choice([low * (high / low) ** rng.random(), rng.uniform(low, high)])
        p = float(f"{p:.5g}")
        cold, hot = region.lower(p)[1] + 0.05, region.upper(p)[1] - 0.05
        t = round(cold + (hot - cold) * rng.betavariate(0.5, 0.7), 3)
        density, *rest = region.values(p, t)
        numbers = [p, t, density * (p if is_gas else 1), *rest]
        yield ",".join([region.name] + [f"{number:.8g}" for number in numbers])


def main():
    require_version()
    liquid_water, steam = water()
    gases = [
        gas("air", "Air", 150.0, 2000.0),
        *(gas(f.lower(), f, 200.0, 1500.0)
          for f in ("Nitrogen", "Oxygen", "Argon", "Helium", "Hydrogen", "Methane")),
        carbon_dioxide(),
        steam,
    ]
    rng = random.Random(1)
    rows = [
        f"# CoolProp {cp.get_global_param_string('version')}, by tools/fits/generate.py. SI units.",
        "# fluid,pressure,temperature,density,viscosity,conductivity,cp,expansion,speed of sound",
    ]
    for region in gases + [liquid_water]:
        data, bands, cells = fit(region)
        (MODULE / "main" / PACKAGE / f"{region.name}.bin").write_bytes(data)
        print(f"{region.name}: {bands} bands, {cells} cells, {len(data)} bytes", flush=True)
        rows += check_rows(region, region in gases, rng)
    checks = MODULE / "test" / PACKAGE / "coolprop-states.csv"
    checks.parent.mkdir(parents=True, exist_ok=True)
    checks.write_text("\n".join(rows) + "\n")


if __name__ == "__main__":
    main()
