#!/usr/bin/env python3
"""Lists the fluids whose properties differ between the CoolProp of two Python environments.

    python3 tools/fits/compare_versions.py OLD/bin/python NEW/bin/python

UnsoundLiquids.java refuses on CoolProp 7 what differs from 8.0.0 by over 10 %.
"""

import json
import subprocess
import sys

PROPERTIES = ["rhomass", "viscosity", "conductivity", "cpmass"]
SHARES = [0.02, 0.1, 0.25, 0.5, 0.75, 0.9, 0.98]
REDUCED_TEMPERATURES = [0.5, 0.6, 0.7, 0.8, 0.9, 0.97, 1.05, 1.2, 1.5, 2, 4, 10, 50]
PRESSURES = [1e3, 1e5, 1e6, 5e6, 2e7]
REPORTED = 0.01


def attempt(call):
    try:
        return call()
    except (ValueError, RuntimeError):
        return None


def grid(cp):
    """Yields each fluid's name, backend and states, as (pressure, temperature, fraction)."""
    def listed(parameter):
        return sorted(cp.get_global_param_string(parameter).split(","))

    def along(state):
        return [state.Tmin() + share * (state.Tmax() - state.Tmin()) for share in SHARES]

    for name in listed("FluidsList"):
        state = cp.AbstractState("HEOS", name)
        temperatures = [float(f"{r * state.T_critical():.3g}") for r in REDUCED_TEMPERATURES]
        inside = [t for t in temperatures if state.Tmin() < t < state.Tmax()]
        yield name, "HEOS", [(p, t, None) for p in PRESSURES if p <= state.pmax() for t in inside]
    for name in listed("predefined_mixtures"):
        if name.endswith(".mix"):
            yield name, "HEOS", [(1e5, t, None) for t in (320, 400)]
    for name in listed("incompressible_list_pure"):
        yield name, "INCOMP", [(1e8, t, None) for t in along(cp.AbstractState("INCOMP", name))]
    for name in listed("incompressible_list_solution"):
        state = cp.AbstractState("INCOMP", name)
        low, high = (state.keyed_output(key) for key in (cp.ifraction_min, cp.ifraction_max))
        yield name, "INCOMP", [(1e8, t, low + s * (high - low)) for s in SHARES for t in along(state)]


def evaluate(cp, name, backend, states):
    state = attempt(lambda: cp.AbstractState(backend, name))

    def values(pressure, temperature, fraction):
        if fraction is not None:  # each solution takes only one of the two
            attempt(lambda: state.set_mass_fractions([fraction]))
            attempt(lambda: state.set_volu_fractions([fraction]))
        state.update(cp.PT_INPUTS, pressure, temperature)
        return [attempt(getattr(state, key)) for key in PROPERTIES]

    return [state and attempt(lambda: values(*each)) for each in states]


def ask(python, job, given=None):
    done = subprocess.run([python, __file__, job], input=json.dumps(given), text=True,
                          stdout=subprocess.PIPE, check=True)
    return json.loads(done.stdout)


def compare(old_python, new_python):
    fluids = ask(old_python, "--grid")
    answers = [ask(python, "--evaluate", fluids) for python in (old_python, new_python)]
    for (name, backend, states), old, new in zip(fluids, *answers):
        changes = [
            (abs(a / b - 1), key, state, a, b)
            for state, before, after in zip(states, old, new)
            if before and after and None not in before  # Convect needs all four
            for key, a, b in zip(PROPERTIES, before, after)
            if b
        ]
        change, key, state, a, b = max(changes, key=lambda c: c[0], default=(0,) * 5)
        if change > REPORTED:
            print(f"{backend}::{name}: {key} {a:.4g}, then {b:.4g} ({change:.1%}) at {state}")
    print(f"{len(fluids)} fluids compared")


def main():
    if not sys.argv[1].startswith("--"):
        return compare(*sys.argv[1:])
    import CoolProp.CoolProp as cp

    if sys.argv[1] == "--grid":
        json.dump(list(grid(cp)), sys.stdout)
    else:
        json.dump([evaluate(cp, *fluid) for fluid in json.load(sys.stdin)], sys.stdout)


if __name__ == "__main__":
    main()
