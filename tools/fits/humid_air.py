#!/usr/bin/env python3
"""Writes the fits behind the built-in humid air, and states for the tests.

The file holds doubles, each polynomial by rising power of a variable that runs from -1 to 1:
1. for each cell of temperature, the polynomials of SERIES;
2. for ice and then for water, ln p_s against 1/T, and ln f/(1 - p_s/p) against p and 1/T.
Here p_s is water's saturation pressure, and f the factor by which air raises it.
"""

import random

import CoolProp.CoolProp as cp
import numpy as np
from numpy.polynomial import polynomial

from generate import MODULE, PACKAGE, require_version
from surface import lobatto, pieces, unit

SERIES = ["Baa", "Baw", "Bww", "Caaa", "Caaw", "Caww", "Cwww", "hbaro_a", "hbaro_w"]
COLDEST, HOTTEST, CELLS, DEGREE = 173.15, 623.15, 18, 8
TRIPLE_POINT, HOTTEST_INLET = 273.16, 470.0
LOWEST_PRESSURE, HIGHEST_PRESSURE = 1e4, 1e6
PRESSURE_DEGREE = 2


def auxiliary(name, t, p=1e5):
    return cp.HAProps_Aux(name, t, p, 0.01)[0]


def virial_cells():
    for cell in pieces(list(np.linspace(COLDEST, HOTTEST, CELLS + 1))):
        nodes = lobatto(*cell, DEGREE)
        for name in SERIES:
            yield polynomial.polyfit(unit(nodes, *cell), [auxiliary(name, t) for t in nodes], DEGREE)


def saturation(cold, hot):
    inverse = lobatto(1 / (hot - 1e-6), 1 / (cold + 1e-6), 80)
    u = unit(inverse, 1 / hot, 1 / cold)
    pure = np.array([auxiliary("p_ws", 1 / each) for each in inverse])
    yield polynomial.polyfit(u, np.log(pure), DEGREE)
    rows, logarithms = [], []
    for p in lobatto(LOWEST_PRESSURE, HIGHEST_PRESSURE, 40):
        v = unit(p, LOWEST_PRESSURE, HIGHEST_PRESSURE)
        for i in np.flatnonzero(pure < p):
            terms = polynomial.polyvander2d(v, u[i], [PRESSURE_DEGREE, DEGREE]).ravel()
            rows.append((1 - pure[i] / p) * terms)
            logarithms.append(np.log(auxiliary("f", 1 / inverse[i], p)))
    fitted = np.linalg.lstsq(rows, logarithms, rcond=None)[0]
    print(f"{cold} to {hot} K: f within {np.abs(rows @ fitted - logarithms).max():.1e}")
    yield fitted


def check_rows(rng):
    """Yields an inlet, its dew point, and the properties at another temperature on its isobar."""
    while True:
        p = float(f"{10 ** rng.uniform(4, 6):.4g}")
        inlet, humidity = round(rng.uniform(200, HOTTEST_INLET), 2), round(rng.uniform(0.05, 1), 3)
        if humidity * auxiliary("p_ws", inlet) > 0.9 * p:
            continue
        ratio = cp.HAPropsSI("W", "T", inlet, "P", p, "R", humidity)
        dew = cp.HAPropsSI("Tdp", "T", inlet, "P", p, "W", ratio)
        t = round(dew + 0.1 + (HOTTEST - dew - 0.2) * rng.betavariate(0.4, 1), 2)
        outputs = ("Vha", "mu", "k", "cp_ha", "speed_of_sound")
        volume, *rest = (cp.HAPropsSI(name, "T", t, "P", p, "W", ratio) for name in outputs)
        yield ",".join(f"{number:.7g}" for number in (p, inlet, humidity, dew, t, 1 / volume, *rest))


def main():
    require_version()
    parts = [*virial_cells(), *saturation(COLDEST, TRIPLE_POINT), *saturation(TRIPLE_POINT, HOTTEST_INLET)]
    (MODULE / "main" / PACKAGE / "humid-air.bin").write_bytes(np.concatenate(parts).astype(">f8").tobytes())
    states = check_rows(random.Random(1))
    rows = [
        "# CoolProp 8.0.0, by tools/fits/humid_air.py. SI units.",
        "# pressure,inlet,humidity,dew point,temperature,density,viscosity,conductivity,cp,speed of sound",
        *(next(states) for _ in range(100)),
    ]
    (MODULE / "test" / PACKAGE / "humid-air-states.csv").write_text("\n".join(rows) + "\n")


if __name__ == "__main__":
    main()
