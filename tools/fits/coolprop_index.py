#!/usr/bin/env python3
"""Writes what the CoolProp backend cannot ask the native library.

Those are the fluids' names, which must be known when the library is missing, and their melting
lines, which the C interface does not offer and version 7 does not enforce.
"""

import CoolProp.CoolProp as cp

from generate import ICE_POINT, MODULE, require_version

FOLDER = MODULE / "main/resources/org/convect/properties/internal/coolprop"
CREDIT = "# From CoolProp 8.0.0 (MIT licence), by tools/fits/coolprop_index.py."
MELTING_TOLERANCE = 0.005  # kelvin


def listed(parameter):
    return sorted(cp.get_global_param_string(parameter).split(","))


def names():
    for name in listed("FluidsList"):
        aliases = {alias.lower(): alias for alias in reversed(cp.get_aliases(name))}
        aliases.pop(name.lower(), None)
        yield ["PURE", name, *sorted(aliases.values())]
    for name in listed("predefined_mixtures"):
        if name.endswith(".mix"):
            yield ["MIXTURE", name]


def melting_line(name):
    """Returns points between which the line is straight to within the tolerance."""
    state = cp.AbstractState("HEOS", name)
    low = max(state.melting_line(cp.iP_min, 0, 0), state.keyed_output(cp.iP_triple)) * 1.0001
    high = min(state.melting_line(cp.iP_max, 0, 0), state.pmax()) * 0.9999

    def melting(p):
        t = state.melting_line(cp.iT, cp.iP, p)
        if name == "Water":  # 0 °C is liquid at 1 atm, as on the built-in backend
            return min(t, ICE_POINT) if p < 1e6 else t
        return t if name == "HeavyWater" else max(t, state.Tmin())

    def after(a, b):
        errors = (
            abs(melting(a + s * (b - a)) - melting(a) - s * (melting(b) - melting(a)))
            for s in (0.25, 0.5, 0.75)
        )
        if max(errors) < MELTING_TOLERANCE or b < 1.0001 * a:
            return [b]
        return after(a, (a + b) / 2) + after((a + b) / 2, b)

    return [f"{p:.7g} {melting(p):.3f}" for p in [low] + after(low, high)]


def write(file, heading, rows):
    lines = [CREDIT, heading] + ["|".join(row) for row in rows]
    (FOLDER / file).write_text("\n".join(lines) + "\n", encoding="utf-8")


def main():
    require_version()
    write("names.txt", "# kind|name|aliases", names())
    melting = [n for n in listed("FluidsList") if cp.AbstractState("HEOS", n).has_melting_line()]
    rows = ([name, *melting_line(name)] for name in melting)
    write("melting.txt", "# name|pressure [Pa] temperature [K]|...", rows)


if __name__ == "__main__":
    main()
