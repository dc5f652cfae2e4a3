#!/usr/bin/env python3
"""Writes the fits and boiling lines of the liquids in liquids.txt, and states for the tests."""

import math
import random

import CoolProp.CoolProp as cp
import numpy as np
from scipy.optimize import brentq

from generate import MODULE, PACKAGE, fixed, require_version, transport
from surface import Region, fit

BUILTIN = MODULE / "main" / PACKAGE
CREDIT = "# CoolProp 8.0.0 (MIT licence), by tools/fits/liquids.py."
PRESSURE = 1e8  # an incompressible ignores it, but must not boil
TOLERANCE = 1.5e-4
BOILING_TOLERANCE = 0.004  # kelvin

# The most used liquids get a closer fit. The glycols' fits have a band edge at 10 %.
CLOSE_TOLERANCE = {"MEG": 1e-5, "MPG": 1e-5, "MITSW": 1e-5, "T66": 1e-5}
EXTRA_BREAKS = {"MEG": [0.1], "MPG": [0.1]}

# CoolProp continues this freezing line past the eutectic, to viscosities of 1e6 Pa s.
EUTECTIC = {"MMG": 239.5}


def listed():
    lines = (BUILTIN.parent / "liquids.txt").read_text(encoding="utf-8").splitlines()
    return [line.split("|")[:3] for line in lines if not line.startswith("#")]


def region(code, basis):
    state = cp.AbstractState("INCOMP", code)
    coldest = EUTECTIC.get(code, state.Tmin())

    def mix(fraction):
        if basis == "MASS":
            state.set_mass_fractions([fraction])
        elif basis == "VOLUME":
            state.set_volu_fractions([fraction])

    def freezing(fraction):
        mix(fraction)
        return 0 if basis == "NONE" else state.keyed_output(cp.iT_freeze)

    def lower(fraction):
        point = freezing(fraction)
        return ("FREEZING", point) if point > coldest else ("END_OF_DATA", coldest)

    def values(fraction, t):
        mix(fraction)
        state.update(cp.PT_INPUTS, PRESSURE, t)
        slope = state.first_partial_deriv(cp.iDmass, cp.iT, cp.iP)
        return state.rhomass(), *transport(state), -slope / state.rhomass(), 0.0

    breaks = [0.0, 1.0]
    if basis != "NONE":
        breaks = [state.keyed_output(key) for key in (cp.ifraction_min, cp.ifraction_max)]
        breaks += crossings(lambda x: freezing(x) - coldest, *breaks) + EXTRA_BREAKS.get(code, [])
    tolerance = CLOSE_TOLERANCE.get(code, TOLERANCE)
    return Region(code, sorted(breaks), lower, fixed(state.Tmax()), values, tolerance)


def crossings(function, low, high):
    grid = np.linspace(low, high, 201)
    return [brentq(function, a, b) for a, b in zip(grid, grid[1:]) if function(a) * function(b) < 0]


def vapour_pressures(code, source):
    """Returns (pressure, temperature) in rising order, as far down as the pressure keeps falling."""
    liquid = cp.AbstractState("INCOMP", code if "::" in source else source)
    state = cp.AbstractState(*source.split("::")) if "::" in source else liquid
    points = []
    for t in np.linspace(liquid.Tmax(), liquid.Tmin(), 401):
        try:
            state.update(cp.QT_INPUTS, 0, t)
        except ValueError:
            break
        if len(points) == 1 and state.p() >= points[0][0]:
            points.clear()  # a fit may have its peak just below the hot end
        if not 0 < state.p() < (points[-1][0] if points else math.inf):
            break
        points.append((state.p(), t))
    return points[::-1]


def thinned(points):
    """Returns the points between which 1/T is linear in ln p, to within the tolerance."""
    (p0, t0), (p1, t1) = points[0], points[-1]

    def error(p, t):
        share = math.log(p / p0) / math.log(p1 / p0)
        return abs(1 / ((1 - share) / t0 + share / t1) - t)

    if max(error(*point) for point in points) < BOILING_TOLERANCE:
        return [points[0], points[-1]]
    half = len(points) // 2
    return thinned(points[: half + 1]) + thinned(points[half:])[1:]


def check_rows(fitted, basis, rng):
    for _ in range(4 if basis == "NONE" else 8):
        x = round(rng.uniform(fitted.breaks[0], fitted.breaks[-1]), 3)
        cold, hot = fitted.lower(x)[1] + 0.01, fitted.upper(x)[1] - 0.01
        t = round(cold + (hot - cold) * rng.betavariate(0.5, 0.7), 3)
        name = f"INCOMP::{fitted.name}" + ("" if basis == "NONE" else f"[{x}]")
        yield ",".join([name] + [f"{number:.7g}" for number in (PRESSURE, t, *fitted.values(x, t))])


def main():
    require_version()
    rng = random.Random(1)
    rows = [CREDIT, "# fluid,pressure,temperature,density,viscosity,conductivity,cp,expansion,0"]
    lines = [CREDIT, "# code|pressure [Pa] temperature [K]|..."]
    for code, basis, boiling in listed():
        fitted = region(code, basis)
        data, bands, cells = fit(fitted)
        (BUILTIN / "liquids" / f"{code}.bin").write_bytes(data)
        print(f"{code}: {bands} bands, {cells} cells, {len(data)} bytes", flush=True)
        rows += check_rows(fitted, basis, rng)
        if boiling not in ("water", "unknown"):
            points = thinned(vapour_pressures(code, boiling))
            lines.append("|".join([code] + [f"{p:.6g} {t:.3f}" for p, t in points]))
    (BUILTIN.parent / "boiling.txt").write_text("\n".join(lines) + "\n")
    (MODULE / "test" / PACKAGE / "liquid-states.csv").write_text("\n".join(rows) + "\n")


if __name__ == "__main__":
    main()
