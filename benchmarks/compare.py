"""Times Convect, a bare Java loop and the Python peer in one run, after checking that they agree."""
import csv
import functools
import json
import math
import os
import pathlib
import random
import statistics
import subprocess
import sys
import time

import numpy

import peer
import peer_equipment

HERE = pathlib.Path(__file__).resolve().parent
CASES = HERE / "target" / "cases"
CONVECT = str(HERE.parent / "convect")
JAVA = [
    os.path.join(os.environ["JAVA_HOME"], "bin", "java") if "JAVA_HOME" in os.environ else "java",
    "--enable-native-access=ALL-UNNAMED",
    f"-Dcases={CASES}",
    "-cp",
    os.pathsep.join([str(HERE / "target" / "classes"), str(HERE / "target" / "dependency" / "*")]),
]
SETS = ["cylinder-air", "cylinder-water", "pipe-water", "pressures-air", "pressures-water"]
ROUNDS = 3

# Each side is timed for so many seconds a round, in windows of the same length, and its fastest window counts.
SECONDS = 2

# Each answer's distance from the fluid temperature, against Python on the full equations of state.
AGREEMENT = {"builtin": 1e-3, "coolprop": 1e-5, "floor": 1e-3, "PropsSI": 1e-7, "BICUBIC&HEOS": 0.05}


def draw(name, count):
    """Returns seeded cases: diameter, length, velocity, temperature, pressure and wall."""
    rng = random.Random(name)
    u = rng.uniform
    for _ in range(count):
        pressure = u(1e5, 1e6) if name.startswith("pressures") else 101325
        if name == "pipe-water":
            yield u(0.015, 0.05), u(1, 10), u(1, 3), u(285, 320), pressure, u(330, 365)
        elif name == "resolved-water":
            yield u(0.005, 0.012), u(0.3, 3), u(0.02, 0.08), u(285, 320), pressure, u(330, 365)
        elif name == "resolvedflux-water":
            yield u(0.005, 0.012), u(0.3, 1), u(0.03, 0.08), u(285, 320), pressure, u(1e3, 5e3)
        elif name == "lagged-water":
            yield u(0.05, 0.15), u(20, 200), u(0.5, 2), u(330, 365), pressure, u(0.025, 0.06)
        elif name == "double-water":
            yield u(0.02, 0.04), u(2, 12), u(1, 2), u(285, 305), pressure, u(330, 365)
        elif name == "marched-therminol-66":
            yield u(0.008, 0.015), u(2, 20), u(0.2, 0.5), u(340, 370), pressure, u(295, 320)
        elif name.endswith("air"):
            yield u(0.005, 0.05), u(0.1, 1), u(2, 30), u(270, 350), pressure, u(200, 4000)
        else:
            yield u(0.005, 0.05), u(0.1, 1), u(0.3, 3), u(285, 330), pressure, u(5e3, 8e4)


def write_cases(name):
    cases = list(draw(name, 1000))
    numpy.savetxt(CASES / f"{name}.txt", cases)
    if name.startswith("cylinder"):
        low, high = (265, 460) if name.endswith("air") else (283, 350)
        temperatures = numpy.linspace(low, high, 50)
        at = peer.properties("HEOS", name.split("-")[1])
        rho, mu, k, cp = numpy.array([at(t, 101325) for t in temperatures]).T
        middle, scale = (low + high) / 2, 2 / (high - low)
        fits = [numpy.polyfit((temperatures - middle) * scale, y, 5) for y in (rho / mu, k, mu * cp / k)]
        numpy.savetxt(CASES / f"{name}-fit.txt", [[middle, scale, 0, 0, 0, 0], *fits])
    return cases


def python_solver(name, form):
    kind, fluid = name.split("-", 1)
    if kind == "marched":
        # CoolProp has no tables for an oil, whose polynomials are as fast.
        return functools.partial(peer_equipment.marched_pipe, peer.properties("INCOMP", "T66"))
    at = peer.properties(form, fluid)
    if kind == "lagged":
        return functools.partial(peer_equipment.lagged_pipe, at, peer.properties(form, "air"))
    return functools.partial({"pipe": peer.pipe, "double": peer_equipment.double_pipe}.get(kind, peer.cylinder), at)


def python(name, form, cases):
    """Returns the answers, and the microseconds a solve in the fastest of several passes."""
    solve = python_solver(name, form)
    times, deadline = [], time.perf_counter() + SECONDS
    while len(times) < 2 or time.perf_counter() < deadline:
        start = time.perf_counter()
        answers = [solve(*case) for case in cases]
        times.append((time.perf_counter() - start) / len(cases) * 1e6)
    return answers, min(times)


def jmh(benchmark, name, backend="builtin", threads=1, window=1.0):
    """Returns the microseconds a solve, all threads together, in JMH's fastest window of so many seconds."""
    report = CASES / "jmh.json"
    command = ["org.openjdk.jmh.Main", benchmark, "-p", f"set={name}", "-p", f"backend={backend}"]
    command += ["-r", f"{round(window * 1e6)}us", "-i", str(max(2, math.ceil(SECONDS / window)))]
    command += ["-t", str(threads), "-foe", "true", "-rf", "json", "-rff", str(report)]
    subprocess.run(JAVA + command, check=True, stdout=subprocess.DEVNULL)
    return 1 / max(json.loads(report.read_text())[0]["primaryMetric"]["rawData"][0])


def one_round(name, cases, forms, runs):
    """Returns the microseconds a solve of each Python form and JMH run. A window is Python's fastest pass."""
    micros = {form: python(name, form, cases)[1] for form in forms}
    window = min(micros.values()) * len(cases) / 1e6
    return micros | {who: jmh(*run, window=window) for who, run in runs.items()}


def medians(rounds):
    return {who: statistics.median(times[who] for times in rounds) for who in rounds[0]}


def java_answers(name, who):
    return [float(line) for line in subprocess.check_output(JAVA + ["org.convect.benchmarks.Answers", name, who]).split()]


def check(label, answers, exact, inlets, limit):
    if len(answers) != len(exact):
        sys.exit(f"{label}: {len(answers)} answers for {len(exact)} cases")
    worst = max(abs(a - e) / abs(e - t) for a, e, t in zip(answers, exact, inlets))
    print(f"  {label}: within {worst:.1e}")
    if not worst <= limit:
        sys.exit(f"{label} is off by more than {limit}")


def ratio(label, value, target, at_least=True):
    met = value >= target if at_least else value <= target
    print(f"{label}: {value:.2f} (target {'≥' if at_least else '≤'} {target}: {'met' if met else 'MISSED'})")


def solves():
    for name in SETS:
        print(f"\n{name}")
        cases = write_cases(name)
        inlets = [case[3] for case in cases]
        exact = python(name, "HEOS", cases)[0]
        runs = {who: ("Solves.convect", name, who) for who in ("builtin", "coolprop")}
        if name.startswith("cylinder"):
            runs["floor"] = ("Solves.floor", name)
        for who in runs:
            check(who, java_answers(name, who), exact, inlets, AGREEMENT[who])
        answers, slowest = python(name, "PropsSI", cases[:200])
        check("PropsSI", answers, exact[:200], inlets, AGREEMENT["PropsSI"])
        check("BICUBIC&HEOS", python(name, "BICUBIC&HEOS", cases)[0], exact, inlets, AGREEMENT["BICUBIC&HEOS"])
        micros = {"PropsSI": slowest} | medians([one_round(name, cases, peer.FORMS[1:], runs) for _ in range(ROUNDS)])
        print("  µs a solve: " + ", ".join(f"{who} {value:.3g}" for who, value in micros.items()))
        report(name, micros)


def report(name, micros):
    fastest = min(micros[form] for form in peer.FORMS)
    new_pressures = name.startswith("pressures")
    ratio("fastest Python / built-in", fastest / micros["builtin"], 5 if new_pressures else 6)
    if new_pressures:
        ratio("Python HEOS / CoolProp backend", micros["HEOS"] / micros["coolprop"], 1)
    else:
        ratio("CoolProp backend / built-in", micros["coolprop"] / micros["builtin"], 1.3, False)
    if "floor" in micros:
        ratio("built-in / floor", micros["builtin"] / micros["floor"], 1.6, False)


def threads():
    print("\nthreads")
    write_cases("cylinder-air")
    for who in ("builtin", "coolprop"):
        micros = medians([{n: jmh("Solves.convect", "cylinder-air", who, n) for n in (1, 2)} for _ in range(ROUNDS)])
        ratio(f"two threads / one, {who}", micros[1] / micros[2], 1.7)


def equipment():
    for name in ("lagged-water", "double-water", "marched-therminol-66"):
        print(f"\n{name}")
        cases = write_cases(name)
        inlets = [case[3] for case in cases]
        exact = python(name, "HEOS", cases)[0]
        check("builtin", java_answers(name, "builtin"), exact, inlets, AGREEMENT["builtin"])
        check("BICUBIC&HEOS", python(name, "BICUBIC&HEOS", cases)[0], exact, inlets, AGREEMENT["BICUBIC&HEOS"])
        runs = {"builtin": ("Solves.convect", name)}
        theirs, ours = medians([one_round(name, cases, ["BICUBIC&HEOS"], runs) for _ in range(ROUNDS)]).values()
        print(f"  µs a solve: Python {theirs:.3g}, builtin {ours:.3g}")
        ratio("Python / built-in", theirs / ours, 10)


def resolve():
    """Times the laminar equations against a plain solve of a turbulent pipe."""
    print("\nresolve")
    names = ["pipe-water", "resolved-water", "resolvedflux-water"]
    for name in names:
        write_cases(name)
    rounds = [{name: jmh("Solves.convect", name) for name in names} for _ in range(ROUNDS)]
    plain, held, heated = medians(rounds).values()
    print(f"  µs a solve: plain {plain:.3g}, resolved at a temperature {held:.3g}, and under a flux {heated:.3g}")
    ratio("resolved at a temperature / plain", held / plain, 2000, False)
    ratio("resolved under a flux / plain", heated / plain, 2000, False)


def process(command, output, env=None):
    """Returns the seconds that a whole process takes."""
    start = time.perf_counter()
    with open(output, "w") as sink:
        subprocess.run(command, stdout=sink, env=os.environ | (env or {}), check=True)
    return time.perf_counter() - start


def side_by_side(command, ours, arguments, theirs, runs):
    """Runs Convect in a 128 MB heap and the peer's script in turn, and returns their median seconds."""
    script = [sys.executable, peer.__file__, *arguments]
    pairs = [(process(command, ours, {"JAVA_OPTS": "-Xmx128m"}), process(script, theirs)) for _ in range(runs)]
    seconds = [statistics.median(times) for times in zip(*pairs)]
    print("  Convect {:.2f} s, Python {:.2f} s".format(*seconds))
    return seconds


def column(path, name):
    with open(path, newline="", encoding="utf-8-sig") as source:
        rows = csv.reader(source)
        index = [heading.startswith(name) for heading in next(rows)].index(True)
        return [float(row[index]) for row in rows]


def rows():
    print("\nrows")
    table, ours, theirs = (CASES / name for name in ("rows.csv", "ours.csv", "theirs.csv"))
    command = [CONVECT, "solve", str(table), "--geometry", "cylinder", "--fluid", "air"]
    with open(table, "w") as sink:
        sink.write("diameter [m],length [m],velocity [m/s],fluid_temperature [K],heat_flux [W/m2]\n")
        for diameter, length, velocity, fluid, _, flux in draw("cylinder-air", 1_000_000):
            sink.write(f"{diameter:.5g},{length:.4g},{velocity:.4g},{fluid:.5g},{flux:.5g}\n")
    seconds, script = side_by_side(command, ours, [str(table)], theirs, ROUNDS)
    name = "surface_temperature"
    check("rows", column(ours, name), column(theirs, name), column(table, "fluid_temperature"), 2e-3)
    ratio("Python / Convect", script / seconds, 3)
    subprocess.run([sys.executable, HERE / "rows"], check=True)


def cold():
    print("\ncold")
    ours, theirs = CASES / "ours.json", CASES / "theirs.txt"
    case = "--geometry cylinder --fluid air --diameter 0.0127 --length 0.094 --velocity 10"
    command = [CONVECT, "solve", *f"{case} --fluid-temperature 299.35K --heat-flux 10000 --format json".split()]
    seconds, script = side_by_side(command, ours, [], theirs, 9)
    answer = json.loads(ours.read_text())["results"]["surface_temperature"]
    check("cold", [answer], [float(theirs.read_text())], [299.35], AGREEMENT["builtin"])
    ratio("Convect / Python", seconds / script, 0.15, False)


if __name__ == "__main__":
    CASES.mkdir(parents=True, exist_ok=True)
    sys.stdout.reconfigure(line_buffering=True)
    subprocess.run([CONVECT, "--version"], check=True)
    parts = {part.__name__: part for part in (solves, threads, equipment, resolve, cold, rows)}
    for part in sys.argv[1:] or parts:
        parts[part]()
