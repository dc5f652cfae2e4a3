#!/usr/bin/env python3
"""Writes the expected values of the correlations module's tests, from seeded cases.

Needs numpy, scipy, ht and fluids. Run it from the repository's root.
"""
import random
from math import exp, log, pi
from pathlib import Path

import fluids
import ht
import numpy as np

from reference_formulas import (
    auto, bhatti_shah, darcy, friction, gaddis, gnielinski, gnielinski_bank, grimison, hilpert,
    integral, jet, laminar, lienhard_local, manlapaz, mean, open_area, plate_cf, plate_local,
    schmidt, similarity, tape, zukauskas, zukauskas_bank)

TARGET = Path("correlations/src/test/resources/org/convect/correlations/references.txt")
NAMES = dict(re="reynolds", pr="prandtl", mu="viscosity-ratio", prr="prandtl-ratio", tr="temperature-ratio",
             rc="transition-reynolds", xi="unheated-fraction", e="relative-roughness", cf="friction-coefficient",
             h="standoff-ratio", ar="area-ratio", a="transverse-pitch-ratio", b="longitudinal-pitch-ratio",
             n="rows", eps="porosity", ld="length-ratio", asp="aspect-ratio", dr="diameter-ratio",
             r="curvature-ratio", p="insert-pitch-ratio", t="insert-thickness-ratio", ih="insert-height-ratio",
             count="insert-count", angle="insert-angle", ra="rayleigh",
             fh="fin-height-ratio", ft="fin-thickness-ratio", fp="fin-pitch-ratio", fn="fin-count",
             rho="density-ratio", cp="specific-heat-ratio", pc="pseudocritical-ratio")
rng = random.Random(1)
lines = []


class Case:
    """A surface, settings by name, and numbers: a pair is sampled on a log scale, a list chosen from."""
    mu = prr = tr = 1
    rc, xi, e = 5e5, 0, 0

    def __init__(self, words, **numbers):
        self.words = [rng.choice(word.split("|")) for word in words.split()]
        self.numbers = {key: float(f"{exp(rng.uniform(*map(log, value))):.4g}") if isinstance(value, tuple)
                        else rng.choice(value) if isinstance(value, list) else value
                        for key, value in numbers.items()}
        self.__dict__.update(self.numbers, surface=self.words[0], flux="flux" in self.words)

    def __contains__(self, word):
        return word in self.words

    def at(self, re):
        return Case(" ".join(self.words), **{**self.numbers, "re": re})


def emit(what, function, words, times=1, tolerance=1e-9, **numbers):
    for _ in range(times):
        c = Case(words, **numbers)
        text = " ".join(c.words + [f"{NAMES[key]}={value:.10g}" for key, value in c.numbers.items()])
        lines.append(f"{what}; {text}; {function(c):.12g}; {tolerance:g}")


def plate(name, local, words="plate temperature|flux", times=8, **numbers):
    def lowest(c):
        places = [*np.geomspace(1e-4, 1, 40001), c.rc / c.re * (1 - 1e-12)]
        return min(local(c, x) for x in places if c.xi < x <= 1)
    emit(name, lambda c: mean(c, lambda x: local(c, x), [c.rc / c.re]), words, times, 1e-6, **numbers)
    emit(name + " at 0.7", lambda c: local(c, 0.7), words, 3, **numbers)
    emit(name + " at peak", lowest, words, 4, 1e-6, **numbers)


def external():
    start, gas, wall = [0, 0, .05, .3, .6], (.7, 50), (.4, 3)
    plate("plate-laminar", lambda c, x: plate_local(c, x, "plain", 1e99), re=(1e3, 5e5), pr=gas, xi=start)
    plate("churchill-ozoe", lambda c, x: plate_local(c, x, "ozoe", 1e99), re=(1e4, 5e5), pr=(.005, 50), xi=start)
    plate("plate-liquid-metal", lambda c, x: plate_local(c, x, "metal", 1e99), re=(1e4, 5e5), pr=(.005, .05), xi=start)
    plate("plate-turbulent", lambda c, x: plate_local(c, x, "plain", 0), re=(1e5, 1e8), pr=gas, xi=start)
    plate("plate-mixed", lambda c, x: plate_local(c, x, "plain", c.rc), times=16, re=(5e5, 1e7), rc=(1e5, 5e5), pr=gas, xi=start)
    plate("plate-mixed-ozoe", lambda c, x: plate_local(c, x, "ozoe", c.rc), re=(5e5, 1e7), pr=(.01, .5), xi=start)
    plate("lienhard", lienhard_local, times=16, re=(2e4, 1e8), rc=(3e4, 5e5), pr=gas)
    plate("lienhard", lienhard_local, times=2, re=(1.2e5, 1e6), rc=1e5, pr=.71)
    for pr, kind in ((gas, "plain"), ((.15, .55), "ozoe")):
        plate("auto", lambda c, x: plate_local(c, x, kind, c.rc), times=24, re=(1e5, 1e8), rc=[0, 1e5, 5e5], pr=pr, xi=start, e=(1e-6, 5e-3))
    emit("resistance", lambda c: integral(lambda x: plate_cf(c, x), 0, [c.rc / c.re]), "plate", 30, 1e-6, re=(1e5, 1e8), pr=1, rc=[0, 1e5, 5e5], e=[0, 1e-6, 1e-5, 1e-4, 1e-3, 5e-3])
    emit("resistance at 0.3", lambda c: plate_cf(c, .3), "plate", 10, re=(1e5, 1e8), pr=1, e=[0, 1e-5, 1e-3])
    for pr in (.001, .02, .7, 7, 1000):
        for boundary in ("temperature", "flux"):
            emit("pohlhausen", similarity, "plate " + boundary, 1, 1e-6, re=1e5, pr=pr)
    emit("reynolds-analogy", lambda c: c.cf / 2 * c.re * c.pr, "plate", 2, re=(1e4, 1e7), pr=(.7, 1.3), cf=(1e-3, 1e-2))
    for name in ("colburn-analogy", "auto"):
        emit(name, lambda c: c.cf / 2 / c.pr ** (2 / 3) * c.re * c.pr, "plate", 2, re=(1e4, 1e7), pr=gas, cf=(1e-3, 1e-2))
    emit("auto", lambda c: ht.Nu_cylinder_Churchill_Bernstein(c.re, c.pr), "round-cylinder", 6, re=(1, 1e7), pr=(.01, 1e3))
    for re in (1, 4, 4.01, 40, 40.1, 1000, 1001, 4e3, 4001, 4e4, 40001, 2e5, 200001):
        emit("hilpert", hilpert, "round-cylinder", re=re, pr=gas)
        emit("zukauskas", zukauskas, "round-cylinder", re=re, pr=[.7, 10, 10.1], prr=wall)
    for shape in ("square-cylinder", "diamond-cylinder", "hexagon-face-cylinder", "hexagon-corner-cylinder", "strip"):
        for re in (20400, 20401):
            emit("auto", hilpert, shape, re=re, pr=.71)
    emit("jakob", lambda c: .102 * c.re**.675 * c.pr ** (1 / 3), "square-cylinder", re=2e4, pr=.71)
    emit("jakob", lambda c: .246 * c.re**.588 * c.pr ** (1 / 3), "diamond-cylinder", re=2e4, pr=.71)
    emit("auto", lambda c: 2 + (.4 * c.re**.5 + .06 * c.re ** (2 / 3)) * c.pr**.4 * c.mu**.25, "sphere", 3, re=(4, 7e4), pr=gas, mu=wall)
    emit("ranz-marshall", lambda c: 2 + .6 * c.re**.5 * c.pr ** (1 / 3), "sphere", 2, re=(1, 1e3), pr=gas)
    for re in (.3, 50, 3e3, 2.5e5, 9e5):
        emit("resistance", lambda c: 24 / c.re + 2.6 * (c.re / 5) / (1 + (c.re / 5) ** 1.52)
             + .411 * (c.re / 263000) ** -7.94 / (1 + (c.re / 263000) ** -8) + .25 * (c.re / 1e6) / (1 + c.re / 1e6), "sphere", re=re, pr=1)
        emit("resistance", lambda c: 1.18 + 6.8 * c.re**-.89 + 1.96 * c.re**-.5 - .0004 * c.re / (1 + 3.64e-7 * c.re**2), "round-cylinder", re=re, pr=1)
    for kind in ("round-jet", "round-jet-array", "slot-jet", "slot-jet-array"):
        emit("auto", jet, kind, 3, re=(3e3, 4e4), pr=.71, h=(2, 10), ar=(.025, .04))
    bank = dict(pr=gas, a=(1.25, 3), b=(1.25, 3), n=list(range(1, 23)))
    tight = dict(pr=gas, a=(2.2, 3), b=(.6, 1), n=[1, 2, 6, 12])
    for layout in ("aligned-bank", "staggered-bank"):
        for re in (50, 100, 101, 1000, 1001, 2e5, 200001):
            emit("auto", zukauskas_bank, layout, 2, **{**bank, "pr": [.7, 10, 10.1]}, re=re, prr=wall)
        for n in range(1, 22):
            emit("auto", zukauskas_bank, layout, **{**bank, "n": n}, re=1e4)
        for n in range(1, 12):
            emit("grimison", grimison, layout, **{**bank, "n": n}, re=(2e3, 4e4))
        for b in (.7, .95, 1.05, 1.2, 1.4, 1.8, 2.5):
            for a in (1.4, 2.5):
                emit("grimison", grimison, layout, re=(2e3, 4e4), pr=.7, a=a, b=b, n=10)
        emit("gnielinski-bank", gnielinski_bank, layout + " heated|cooled liquid|gas", 10, **bank, re=(20, 1e5), prr=wall)
        emit("resistance", gaddis, layout, 10, **bank, re=(1, 3e5), mu=wall)
    emit("auto", zukauskas_bank, "staggered-bank", re=1e4, pr=.7, a=3, b=1.5, n=20)
    emit("gnielinski-bank", gnielinski_bank, "staggered-bank", 4, **{**tight, "n": [9, 10]}, re=(20, 1e5))
    emit("resistance", gaddis, "staggered-bank", 8, **tight, re=(1, 3e5), mu=wall)
    for shape, factor in (("sphere-bed", 1), ("cylinder-bed", .79), ("cube-bed", .71)):
        for pr in (.59, .6, 1, 1.01):
            emit("auto", lambda c: factor * 2.06 * c.re**-.575 / c.eps / c.pr ** (2 / 3) * c.re * c.pr if .6 <= c.pr <= 1
                 else ht.Nu_Wakao_Kagei(c.re, c.pr), shape, re=(90, 3e3), pr=pr, eps=(.3, .5))
        emit("resistance", lambda c: 2 * fluids.Ergun(1, c.eps, 1, 1, 1 / c.re, c.ld), shape, re=(3, 3e3), pr=1, eps=(.3, .5), ld=(5, 100))


def internal():
    walls, entries = "temperature|flux", "combined|thermal|developed"
    wall = dict(mu=(.4, 3), prr=(.4, 3), tr=(.6, 1.4))
    slow = dict(re=(50, 2300), pr=(.7, 500), ld=(5, 2000))
    fast = dict(re=(1e4, 5e5), pr=(.7, 10))
    emit("hausen", laminar, "pipe thermal", 3, **slow)
    emit("baehr-stephan", laminar, "pipe", 3, **slow)
    emit("gnielinski-laminar", laminar, "pipe flux combined|thermal", 8, 1e-6, **slow)
    emit("sieder-tate-laminar", lambda c: ht.laminar_entry_Seider_Tate(c.re, c.pr, c.ld, 1, c.mu, 1), "pipe", 2, **slow, mu=(.4, 3))
    for ratio in (1e-3, .02, .3, .77, .999):
        for boundary in ("temperature", "flux"):
            emit("laminar-developed", laminar, f"rectangle {boundary} developed", 1, 2e-5, re=100, pr=1, asp=ratio)
            for side in ("inner", "outer"):
                emit("laminar-developed", laminar, f"annulus-{side} {boundary} developed", 1, 1e-4, re=100, pr=1, dr=ratio**3)
    emit("gnielinski", gnielinski, "pipe colebrook|petukhov", 5, **fast)
    emit("dittus-boelter", lambda c: ht.turbulent_Dittus_Boelter(c.re, c.pr, "heated" in c), "pipe heated|cooled", 5, **fast)
    emit("sieder-tate", lambda c: ht.turbulent_Sieder_Tate(c.re, c.pr, c.mu, 1), "pipe", 2, **fast, mu=(.4, 3))
    emit("dipprey-sabersky", lambda c: ht.turbulent_Dipprey_Sabersky(c.re, c.pr, darcy(c), c.e), "pipe", 2, **fast, e=(.003, .04))
    emit("bhatti-shah", bhatti_shah, "pipe", 2, **fast, e=(.003, .04))
    emit("resistance", darcy, "pipe", 20, 1e-11, re=(3e3, 1e9), pr=1, e=[0, 1e-6, 1e-4, .01, .05])
    shapes = dict(asp=[.1, .5], dr=[.1, .5], e=[0, 0, 1e-3, .01, .04])
    others = "rectangle|plates|plates-one-heated|triangle|annulus-inner|annulus-outer"
    for surface, tolerance in (("pipe", 1e-6), (others, 1e-4)):
        for re in ((50, 2300), (2301, 2999), (3e3, 5e3), (5e3, 1e6)):
            for pr, times in (((.2, 50), 12), ((.005, .09), 4)):
                case = dict(times=times, tolerance=tolerance, re=re, pr=pr, ld=(1, 500), **wall, **shapes)
                words = f"{surface} {walls} {entries} liquid|gas|unstated"
                emit("auto", auto, words, **case)
                emit("auto at 0.2", lambda c: auto(c, .2), words, **{**case, "times": times // 2})
            case = dict(tolerance=tolerance, re=re, pr=1, ld=(5, 500), **shapes)
            emit("resistance", friction, f"{surface} {entries} colebrook|petukhov", 8, **case)
            emit("resistance at 0.2", lambda c: friction(c, .2), f"{surface} {entries}", 4, **case)
            emit("auto at peak", lambda c: auto(c, 1), f"{surface} flux liquid", 2, **case)
    for re in ((2301, 2999), (3e3, 3300)):  # Where the last laminar value is above the turbulent one.
        for what, x in (("auto", None), ("auto at 0.2", .2)):
            emit(what, lambda c: auto(c, x), f"pipe|plates {walls} liquid", 4, 1e-6, re=re, pr=(.05, .3), ld=(1, 5), mu=(2, 20), prr=.5)
    emit("manlapaz-churchill", lambda c: manlapaz(c) * c.mu**.14, f"coil {walls}", 6, re=(30, 4e3), pr=(.7, 50), r=(.01, .1), mu=(.4, 3))
    for re in (21999, 22000):
        emit("schmidt", schmidt, "coil", re=re, pr=(.7, 50), r=(.01, .1))
    for re in ((20, 140), 150, (160, 1400), 1500, (1600, 7800), (7900, 10100), (10300, 1e5)):
        emit("auto", auto, f"coil {walls} liquid|gas", 4, re=re, pr=[.02, .7, 5], r=.04, **wall)
        emit("resistance", friction, "coil", re=re, pr=1, r=.04)
    for re in (400, 1500, 3000, 9000, 1e4, 5e4):
        case = dict(re=re, pr=(2, 100), p=(3, 6), t=(.02, .08), ld=(20, 300), mu=(.4, 3))
        emit("auto", lambda c: tape(c, "Nu"), f"twisted-tape {entries}", 3, **case)
        emit("resistance", lambda c: tape(c, "f"), "twisted-tape", **case)
    wire = dict(re=(2e3, 3e4), pr=(3, 100), p=(1.2, 2.6), t=(.07, .1))
    emit("auto", lambda c: .132 * c.p**-.372 * c.re**.72 * c.pr**.37, "wire-coil", 2, **wire)
    emit("resistance", lambda c: 4 * 9.35 * (c.p / c.t) ** -1.16 * c.re**-.217, "wire-coil", 2, **wire)
    ribs = dict(re=(2e4, 8e4), pr=(3, 7), count=[18, 30, 45], ih=(.021, .035), angle=(25, 45))
    emit("auto", lambda c: .00933 * c.re**.819 * c.count**.285 * c.ih**.323 * c.angle**.505 * c.pr ** (1 / 3), "helical-ribs", 2, **ribs)
    emit("resistance", lambda c: 4 * .108 * c.re**-.283 * c.count**.221 * c.ih**.785 * c.angle**.78, "helical-ribs", 2, **ribs)
    fins = dict(re=(1e4, 1e5), pr=(.7, 30), count=[6, 16], ih=(.05, .15), t=(.02, .05))
    emit("auto", lambda c: .023 * c.re**.8 * c.pr**.4 * (open_area(c) / (1 - 2 * c.ih) ** 2) ** .1 * (pi / (pi + 2 * c.count * c.ih)) ** .5, "fins", 2, **fins)
    emit("resistance", lambda c: 4 * .046 * c.re**-.2 * open_area(c) ** .5, "fins", 2, **fins)


def corrections():
    sections = "pipe|rectangle|plates|plates-one-heated|triangle|annulus-inner|annulus-outer"
    for re in ((50, 2300), (2301, 2999), (3e3, 1e6)):
        case = dict(tolerance=1e-4, re=re, pr=[.02, 5, 500], ld=(5, 500), mu=(.02, 50), asp=[.1, .5], dr=[.1, .5], e=[0, .01])
        emit("resistance", friction, f"{sections} liquid combined|developed", 12, **case)
        emit("resistance at 0.2", lambda c: friction(c, .2), f"{sections} liquid combined", 4, **case)
        emit("resistance", friction, "pipe gas combined", **case)
    for re in (500, 9000, 5e4):
        emit("resistance", friction, "coil liquid", re=re, pr=5, r=.04, mu=(.1, 10))
    for re in (20, 100, 101, 1000):
        emit("zukauskas-bank", lambda c: zukauskas_bank(c, True), "staggered-bank", re=re, pr=(.7, 50), a=2, b=1.5, n=12)


def supercritical():
    case = dict(re=(8e4, 5e5), pr=(.8, 8), rho=(.2, 1), cp=(.3, 4), tr=(.75, 1))
    for pc in (.6, .95, .99, 1.01, 1.1, 1.3):
        emit("jackson", lambda c: ht.Nu_Jackson(c.re, c.pr, c.rho, 1, c.cp, 1, c.pc, c.pc / c.tr, 1), "pipe", 2, **case, pc=pc)
    emit("mokry", lambda c: ht.Nu_Mokry(c.re, c.pr * c.cp, c.rho, 1), "pipe", 3, **case)


def natural():
    def psi(c, a):
        return c.ra / (1 + (a / c.pr) ** (9 / 16)) ** (16 / 9)

    def thick(a, n):
        return a / log(1 + a / n)

    def wire(c):
        n = .518 * psi(c, .492) ** .25
        w = thick(2 - .26 / max(n, .001) ** .16, n)
        return w if c.ra < 1 else max(w, ht.Nu_horizontal_cylinder_Churchill_Chu(c.pr, c.ra / c.pr))

    def upright(c):
        return ht.Nu_vertical_plate_Churchill(c.pr, c.ra / c.pr)

    wide = dict(ra=(1e4, 1e11), pr=(.01, 1e3))
    emit("auto", upright, "upright-plate", 4, **wide)
    emit("auto", lambda c: thick(1.8 * c.ld, upright(c)), "vertical-cylinder", 4, **wide, ld=(.5, 500))
    emit("auto", lambda c: (thick(1.4, .56 * psi(c, .492) ** .25) ** 10
                            + (.14 * c.ra ** (1 / 3) * (1 + .0107 * c.pr) / (1 + .01 * c.pr)) ** 10) ** .1, "unstable-plate", 6, ra=(1, 1e11), pr=(.01, 1e3))
    emit("auto", lambda c: ht.Nu_horizontal_plate_VDI(c.pr, c.ra / c.pr, buoyancy=False), "stable-plate", 3, **wide)
    emit("auto", wire, "horizontal-cylinder", 12, ra=(1e-10, 1e12), pr=(.01, 1e3))
    emit("auto", lambda c: ht.Nu_sphere_Churchill(c.pr, c.ra / c.pr), "natural-sphere", 4, **wide)
    emit("churchill-chu", lambda c: ht.Nu_horizontal_cylinder_Churchill_Chu(c.pr, c.ra / c.pr), "horizontal-cylinder", 3, **wide)
    emit("churchill-chu-laminar", lambda c: .68 + .67 * psi(c, .492) ** .25, "upright-plate|vertical-cylinder", 3, **wide)
    emit("yuge", lambda c: 2 + .43 * c.ra**.25, "natural-sphere", ra=(1, 1e5), pr=.7)
    for ra in (1e-6, 1, 1e3, 1e6, 1e10):
        emit("morgan", lambda c: ht.Nu_horizontal_cylinder_Morgan(c.pr, c.ra / c.pr), "horizontal-cylinder", ra=ra, pr=.7)
    for surface, edge, low, high in (("upright-plate", 1e9, .59, .1), ("unstable-plate", 1e7, .54, .15), ("horizontal-cylinder", 1e9, .53, .13)):
        emit("mcadams", lambda c: low * c.ra**.25, surface, ra=.999 * edge, pr=.7)
        emit("mcadams", lambda c: high * c.ra ** (1 / 3), surface, ra=edge, pr=.7)


def finned():
    def cooler(c):
        """The bank with a root diameter of 1. Its layout is stated, since ht guesses it from the pitches."""
        return fluids.AirCooledExchanger(tube_rows=c.n, tube_passes=1, tubes_per_row=1, tube_length=1, tube_diameter=1,
                                         fin_thickness=c.ft, fin_interval=c.fp, fin_height=c.fh, pitch_normal=c.a, pitch_parallel=c.b)

    def by_ht(function, *more):
        def nusselt(c):
            x = cooler(c)
            sizes = {name: getattr(x, name) for name in ("A", "A_min", "A_increase", "A_fin", "A_tube_showing", "tube_diameter",
                                                         "fin_diameter", "fin_thickness", "bare_length", *more)}
            # With fins of endless conductivity, ht's coefficient on the bare area is h times the ratio of areas.
            return function(m=c.re * x.A_min, rho=1, Cp=c.pr, mu=1, k=1, k_fin=1e16, **sizes) / x.A_increase
        return nusselt

    def ring_loss(c):
        x, blocked = cooler(c), 1 + 2 * c.fh * c.ft / c.fp
        sigma = min(c.a - blocked, 2 * (np.hypot(c.a / 2, c.b) - blocked)) / c.a
        return 2 / c.re**2 * ht.dP_ESDU_high_fin(c.re, 1, x.A_increase, sigma, 1, c.b, c.a, c.n, 1, 1)

    def wang(c):
        area = (2 * (c.a * c.b - pi / 4) + pi * (c.fp - c.ft)) / c.fp
        least = min(c.a - 1, 2 * (np.hypot(c.a / 2, c.b) - 1)) * (1 - c.ft / c.fp)
        dh, re, n, p = 4 * least * c.b / area, max(c.re, 300), min(c.n, 6), c.fp
        x = log(re)
        j = (.108 * re**-.29 * (c.a / c.b)**(1.9 - .23 * x) * p**-1.084 * (p / dh)**-.786 * (p / c.a)**(.126 * x - .236) if n == 1 else
             .086 * re**(-.361 - .042 * n / x + .158 * log(n * p**.41)) * n**(-1.224 - .076 * (c.b / dh)**1.42 / x)
             * p**(.058 * n / x - .083) * (p / dh)**(1.21 * log(re / n) - 5.735) * (p / c.a)**-.93)
        f = .0267 * re**(.739 * c.a / c.b + .177 * p - .00758 / n - .764) * (c.a / c.b)**(64.021 / x - 15.689) * p**(1.696 - 15.695 / x)
        return j * re * c.pr**(1 / 3), f * re / c.re * c.n * area / least

    def sink(c):
        el, grooves, outer = c.ra / c.ld, (c.fn - 1) * (2 * c.fh + 1), 2 * c.fh + c.fn * c.ft
        return (grooves * (576 / el**2 + 2.873 / el**.5)**-.5 + outer * .59 * el**.25) / (grooves + outer)

    rings = dict(re=(2e3, 4e4), pr=(.6, 1), a=(2.4, 3), b=(1.8, 2.1), fh=(.3, .55), ft=(.01, .03), fp=(.08, .16))
    pitches = "pitch_parallel", "pitch_normal", "tube_rows"
    for n in (1, 2, 3, 4, 9):
        emit("auto", by_ht(ht.h_ESDU_high_fin, *pitches), "staggered-finned-bank", **rings, n=n)
        emit("ganguli", by_ht(ht.h_Ganguli_VDI, *pitches), "staggered-finned-bank", **rings, n=n)
        emit("auto", by_ht(ht.h_Ganguli_VDI, *pitches), "aligned-finned-bank", **{**rings, "a": 2.5, "b": 2.5}, n=n)
        emit("resistance", ring_loss, "staggered-finned-bank", **rings, n=n)
        plates = dict(re=(100, 2e4), pr=(.6, 1), a=(2, 3), b=(1.5, 2.5), ft=(.01, .02), fp=(.12, .4), n=n)
        emit("auto", lambda c: wang(c)[0], "staggered-plate-fin-bank", 3, **plates)
        emit("resistance", lambda c: wang(c)[1], "staggered-plate-fin-bank", 3, **plates)
    emit("briggs-young", by_ht(ht.h_Briggs_Young), "staggered-finned-bank", 3, **rings, n=4)
    emit("auto", sink, "open-heat-sink", 4, ra=(10, 1e5), pr=.7, ld=(5, 50), fh=(1, 10), ft=(.1, .5), fn=[2, 10, 30])


if __name__ == "__main__":
    external()
    internal()
    natural()
    corrections()
    finned()
    supercritical()
    TARGET.parent.mkdir(parents=True, exist_ok=True)
    TARGET.write_text(f"# Written by tools/correlation_references.py, with ht {ht.__version__} and fluids {fluids.__version__}.\n"
                      "# what; groups; expected value; relative tolerance\n" + "\n".join(lines) + "\n")
    print(len(lines), "values")
