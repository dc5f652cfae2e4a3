"""The correlations a second time, for correlation_references.py; each takes one of its cases.

Nothing here is shared with the library. Formulas that Python's ht and fluids have right are called
there; the rest are written out from their published form, with SciPy's adaptive quadrature and
boundary-value solver.
"""
from functools import lru_cache
from math import exp, log, log10, pi, sqrt, tanh

import fluids
import ht
import numpy as np
from scipy.integrate import quad, solve_bvp
from scipy.special import betainc

import laminar_sections


def integral(function, start, breaks=()):
    edges = sorted({start, 1, *(x for x in (*breaks, *np.geomspace(1e-6, 1, 25)) if start < x < 1)})
    return sum(quad(function, x, y, epsabs=0, epsrel=1e-9, limit=200)[0] for x, y in zip(edges, edges[1:]))


def weight(k):
    return 0 if k <= 5 else 1 if k >= 70 else log(k / 5) / log(14)


def mills_hang(c, x):
    cf = (3.476 + 0.707 * log(max(1, x / c.e))) ** -2.46
    return cf, c.re * c.e * sqrt(cf / 2)


def unheated(c, x, power, root):
    r = 1 - (c.xi / x) ** power
    return betainc(root, 1 + root, r) if c.flux else r**root


def plate_local(c, x, laminar, rc):
    re, pr = c.re * x, c.pr
    if re <= rc:
        constant = {"plain": 0.453 if c.flux else 0.332, "metal": 0.565 * pr ** (1 / 6),
                    "ozoe": 0.4637 / (1 + (0.0207 / pr) ** (2 / 3)) ** 0.25 if c.flux
                    else 0.3387 / (1 + (0.0468 / pr) ** (2 / 3)) ** 0.25}[laminar]
        return constant * re**0.5 * pr ** (1 / 3) / unheated(c, x, 0.75, 1 / 3) / x
    st = (0.0308 if c.flux else 0.0296) * re**-0.2 * pr ** (-2 / 3)
    if c.e:
        cf, k = mills_hang(c, x)
        st += weight(k) * max(0, cf / 2 / (1 + sqrt(cf / 2) * (5.19 * k**0.2 * pr**0.44 - 8.48)) - st)
    return st * re * pr / unheated(c, x, 0.9, 1 / 9) / x


def plate_cf(c, x):
    if c.re * x <= c.rc:
        return 0.664 / sqrt(c.re * x)
    smooth = 0.0592 * (c.re * x) ** -0.2
    cf, k = mills_hang(c, x) if c.e else (0, 0)
    return smooth + weight(k) * max(0, cf - smooth)


def lienhard_local(c, x):
    def laminar(re):
        return (0.453 if c.flux else 0.332) * re**0.5 * c.pr ** (1 / 3)
    re = c.re * x
    half = 0.455 / log(0.06 * re) ** 2 / 2
    turbulent = re * c.pr * half / (1 + 12.7 * sqrt(half) * (c.pr ** (2 / 3) - 1))
    transitional = laminar(c.rc) * (re / c.rc) ** (0.9922 * log10(c.rc) - 3.013)
    return (laminar(re) ** 5 + (transitional**-10 + turbulent**-10) ** -0.5) ** 0.2 / x


def mean(c, local, breaks=()):
    if c.flux:
        return (1 - c.xi) / integral(lambda x: 1 / local(x), c.xi, breaks)
    return integral(local, c.xi, breaks) / (1 - c.xi)


def similarity(c):
    """Blasius and the energy equation as one boundary-value problem; the wall excess goes as x^m."""
    m = 0.5 if c.flux else 0
    eta = np.sinh(np.linspace(0, np.arcsinh(16 + 14 / sqrt(c.pr)), 400))
    guess = [eta - 1 + np.exp(-eta), 1 - np.exp(-eta), np.exp(-eta), np.exp(-eta), -np.exp(-eta)]
    solved = solve_bvp(lambda _, y: np.array([y[1], y[2], -y[0] * y[2] / 2, y[4], c.pr * (m * y[1] * y[3] - y[0] * y[4] / 2)]),
                       lambda w, far: [w[0], w[1], far[1] - 1, w[3] - 1, far[3]], eta, np.array(guess), tol=1e-8, max_nodes=100000)
    assert solved.success
    return -solved.y[4, 0] * sqrt(c.re) * (1.5 if c.flux else 2)


def banded(re, *rows):
    return next(k * re**m for top, k, m in rows if re <= top)


def hilpert(c):
    rows = {"round-cylinder": [(4, .989, .33), (40, .911, .385), (4e3, .683, .466), (4e4, .193, .618), (1e9, .027, .805)],
            "square-cylinder": [(1e9, .158, .66)], "diamond-cylinder": [(1e9, .304, .59)],
            "hexagon-face-cylinder": [(20400, .164, .638), (1e9, .039, .78)], "hexagon-corner-cylinder": [(1e9, .15, .638)]}
    flow = (.667 * c.re**.5 + .191 * c.re**.667) / 2 if c.surface == "strip" else banded(c.re, *rows[c.surface])
    return flow * c.pr ** (1 / 3)


def zukauskas(c):
    flow = banded(c.re, (40, .75, .4), (1e3, .51, .5), (2e5, .26, .6), (1e9, .076, .7))
    return flow * c.pr ** (.37 if c.pr <= 10 else .36) * c.prr**.25


def jet(c):
    g = 2 * sqrt(c.ar) * (1 - 2.2 * sqrt(c.ar)) / (1 + .2 * (c.h - 6) * sqrt(c.ar))
    x, best = 1 / (2 * c.ar), (60 + 4 * (c.h / 2 - 2) ** 2) ** -.5
    return c.pr**.42 * {
        "round-jet": 2 * g * c.re**.5 * (1 + .005 * c.re**.55) ** .5,
        "round-jet-array": .5 * (1 + (c.h * sqrt(c.ar) / .6) ** 6) ** -.05 * g * c.re ** (2 / 3),
        "slot-jet": 3.06 * c.re ** (.695 - 1 / (x / 2 + (c.h / 2) ** 1.33 + 3.06)) / (x + c.h + 2.78),
        "slot-jet-array": 2 / 3 * best**.75 * (2 * c.re / (c.ar / best + best / c.ar)) ** (2 / 3)}[c.surface]


def diagonal(c):
    pitch = sqrt(c.a**2 / 4 + c.b**2)
    return pitch if "staggered-bank" in c and pitch < (c.a + 1) / 2 else None


def zukauskas_bank(c, printed=False):
    staggered = "staggered-bank" in c
    rows = np.interp(c.n, [1, 2, 3, 4, 5, 7, 10, 13, 16, 20],
                     ([.64, .76, .84, .89] if staggered else [.7, .8, .86, .9]) + [.92, .95, .97, .98, .99, 1])
    if staggered and c.re <= 1000 and not printed:
        return rows * max(1.04 * c.re**.4, .71 * c.re**.5) * c.pr**.36 * c.prr**.25
    if 100 < c.re <= 1000:
        return rows * zukauskas(c)
    bands = ([(100, .9, .4), (2e5, .35 * (c.a / c.b) ** .2 if c.a / c.b < 2 else .4, .6), (1e9, .022, .84)] if staggered
             else [(100, .8, .4), (2e5, .27, .63), (1e9, .021, .84)])
    return rows * banded(c.re, *bands) * c.pr**.36 * c.prr**.25


GRIMISON = {
    "aligned-bank": {1.25: [(.348, .592), (.275, .608), (.1, .704), (.0633, .752)], 1.5: [(.367, .586), (.25, .62), (.101, .702), (.0678, .744)],
                     2: [(.418, .57), (.299, .602), (.229, .632), (.198, .648)], 3: [(.29, .601), (.357, .584), (.374, .581), (.286, .608)]},
    "staggered-bank": {.6: [0, 0, 0, (.213, .636)], .9: [0, 0, (.446, .571), (.401, .581)], 1: [0, (.497, .558), 0, 0],
                       1.125: [0, 0, (.478, .565), (.518, .56)], 1.25: [(.518, .556), (.505, .554), (.519, .556), (.522, .562)],
                       1.5: [(.451, .568), (.46, .562), (.452, .568), (.488, .568)], 2: [(.404, .572), (.416, .568), (.482, .556), (.449, .57)],
                       3: [(.31, .592), (.356, .58), (.44, .562), (.428, .574)]}}


def grimison(c):
    columns = [np.interp(c.b, *zip(*[(b, row[i][0] * c.re ** row[i][1]) for b, row in GRIMISON[c.surface].items() if row[i]]))
               for i in range(4)]
    rows = [.68, .75, .83, .89, .92, .95, .97, .98, .99] if "staggered-bank" in c else [.64, .8, .87, .9, .92, .94, .96, .98, .99]
    return 1.13 * (rows[c.n - 1] if c.n < 10 else 1) * np.interp(c.a, [1.25, 1.5, 2, 3], columns) * c.pr ** (1 / 3)


def gnielinski_bank(c):
    void = 1 - pi / (4 * c.a) if c.b >= 1 else 1 - pi / (4 * c.a * c.b)
    re = c.re / (c.a / (2 * (diagonal(c) - 1)) if diagonal(c) else c.a / (c.a - 1)) * pi / 2 / void
    single = .3 + np.hypot(.664 * re**.5 * c.pr ** (1 / 3), .037 * re**.8 * c.pr / (1 + 2.443 * re**-.1 * (c.pr ** (2 / 3) - 1)))
    fa = 1 + 2 / (3 * c.b) if "staggered-bank" in c else 1 + .7 * (c.b / c.a - .3) / (void**1.5 * (c.b / c.a + .7) ** 2)
    wall = 1 if "gas" in c else c.prr ** (.11 if "cooled" in c else .25)
    return single * (fa if c.n >= 10 else (1 + (c.n - 1) * fa) / c.n) * wall / (pi / 2)


def gaddis(c):
    a, b, re, n, s = c.a, c.b, c.re, c.n, diagonal(c)
    laminar = 280 * pi * ((sqrt(b) - .6) ** 2 + .75) / ((4 * a * b - pi) * (s or a) ** 1.6 * re)
    k = .57 * min(1, n / 10) ** .25 / ((4 * a * b / pi - 1) * re) ** .25
    if "aligned-bank" in c:
        turbulent = ((.22 + 1.2 * (1 - .94 / b) ** .6 / (a - .85) ** 1.3) * 10 ** (.47 * (b / a - 1.5)) + .03 * (a - 1) * (b - 1)) / re ** (.1 * b / a)
        onset = 1 - exp(-(re + 1000) / 2000)
    else:
        turbulent = (2.5 + 1.2 / (a - .85) ** 1.08 + .4 * (b / a - 1) ** 3 - .01 * (a / b - 1) ** 3) / re**.25
        onset = 1 - exp(-(re + 200) / 1000)
    ends = (2 * (s - 1) / (a * (a - 1))) ** 2 if s else 1 / a**2
    return (laminar * (1 / c.mu) ** k + (turbulent * (1 / c.mu) ** .14 + ends * max(0, 1 / n - .1)) * onset) * (max(1, n - 1) if s else n)


@lru_cache
def solved_section(surface, ratio):
    if surface == "rectangle":
        return laminar_sections.rectangle(ratio)
    v = laminar_sections.annulus(log(ratio))
    return (v[0], v[1] / ratio, v[3] / ratio) if surface == "annulus-inner" else (v[0], v[2], v[4])


def section(c):
    known = {"pipe": (64, 3.66, 4.364), "plates": (96, 7.541, 8.235), "plates-one-heated": (96, 4.861, 5.385), "triangle": (53.3, 2.49, 3.11)}
    values = known.get(c.surface) or solved_section(c.surface, c.asp if c.surface == "rectangle" else c.dr)
    return values[0], values[2 if c.flux else 1]


def slope(function, x):
    return ((x * 1.0001) * function(x * 1.0001) - (x * 0.9999) * function(x * 0.9999)) / (0.0002 * x)


def baehr_stephan(re, pr, length, diameter):
    """With the textbook's 3.66, where ht has 3.657."""
    gz = re * pr * diameter / length
    return (3.66 / tanh(2.264 * gz ** (-1 / 3) + 1.7 * gz ** (-2 / 3)) + .0499 * gz * tanh(1 / gz)) / tanh(2.432 * (pr / gz) ** (1 / 6))


def laminar(c, x=None):
    """The mean Nu that auto takes, or the local one at x."""
    if "developed" in c:
        return section(c)[1]
    if c.flux and x is None:
        return mean(c, lambda place: laminar(c, place))
    gz, combined = c.re * c.pr / c.ld / (x or 1), "thermal" not in c
    if c.surface != "pipe":
        friction, developed = section(c)
        c3, k1, k2 = (.501, .886, 1.909) if c.flux else (.409, .564, 1.664)
        c2, c4, m = (1 if x else 1.5), (1 if x else 2), 2.27 + 1.65 * c.pr ** (1 / 3)
        p = k1 / (1 + (k2 * c.pr ** (1 / 6)) ** 4.5) ** (2 / 9)
        return (((c2 * c3 * (gz * friction / 4) ** (1 / 3)) ** 5 + developed**5) ** (m / 5) + combined * (c4 * p * gz**.5) ** m) ** (1 / m)
    if c.flux:
        return (4.364**3 + 1 + (1.302 * gz ** (1 / 3) - 1) ** 3 + combined * (.462 * c.pr ** (1 / 3) * (c.re / c.ld / x) ** .5) ** 3) ** (1 / 3)
    formula = baehr_stephan if combined and c.pr >= .1 else ht.laminar_entry_thermal_Hausen
    return slope(lambda s: formula(c.re, c.pr, c.ld * s, 1), x) if x else formula(c.re, c.pr, c.ld, 1)


def darcy(c, jones=("rectangle", "plates", "triangle")):
    re = c.re * 64 / section(c)[0] if c.surface in jones else c.re
    return (.79 * log(re) - 1.64) ** -2 if "petukhov" in c else fluids.friction.Colebrook(re, c.e, tol=-1)


def gnielinski(c):
    return ht.turbulent_Gnielinski(c.re, c.pr, darcy(c))


def bhatti_shah(c):
    return ht.turbulent_Bhatti_Shah(c.re, c.pr, darcy(c), c.e)


def metal(c):
    return 4.82 + .0185 * (c.re * c.pr) ** .827 if c.flux else 5 + .025 * (c.re * c.pr) ** .8


def turbulent(c, x=None):
    if c.pr < .1:
        return metal(c)
    w = weight(c.re * c.e * sqrt(darcy(c) / 8))
    entry = 0 if "developed" in c else (c.ld * x) ** (-2 / 3) / 3 if x else c.ld ** (-2 / 3)
    return ((1 - w) * gnielinski(c) + (w and w * bhatti_shah(c))) * (1 + entry)


def manlapaz(c, _=None):
    k = (4.364, 4.636, 1342, 1.816, 1.15) if c.flux else (3.657, 4.343, 957, 1.158, .477)
    de = c.re * sqrt(c.r)
    return ((k[0] + k[1] / (1 + k[2] / (de**2 * c.pr)) ** 2) ** 3 + k[3] * (de / (1 + k[4] / c.pr)) ** 1.5) ** (1 / 3)


def schmidt(c, _=None):
    if c.re < 22000:
        return .023 * (1 + 14.8 * (1 + c.r) * c.r ** (1 / 3)) * c.re ** (.8 - .22 * c.r**.1) * c.pr ** (1 / 3)
    return .023 * (1 + 3.6 * (1 - c.r) * c.r**.8) * c.re**.8 * c.pr ** (1 / 3)


def bridge(c, slow, fast, held=lambda slow, fast: False):
    end = 2300 * (1 + 12 * sqrt(c.r)) if c.surface == "coil" else 2300
    if c.re <= end:
        return slow(c)
    low, high = c.at(end), c.at(max(c.re, end * 30 / 23))
    return slow(low) if held(low, high) else np.interp(c.re, [end, end * 30 / 23], [slow(low), fast(high)])


def auto(c, x=None):
    slow, fast = (manlapaz, schmidt) if c.surface == "coil" else (laminar, turbulent)
    liquid, gas = "liquid" in c and c.pr >= .1, "gas" in c and c.pr >= .1
    k_slow, k_fast = (c.mu**.14, c.prr**.11) if liquid else (1, min(1, c.tr) ** .45 if gas else 1)
    return bridge(c, lambda g: k_slow * slow(g, x), lambda g: k_fast * fast(g, x), lambda g, h: k_slow * slow(g) > k_fast * fast(h))


def wall_viscosity(c, laminar):
    if "liquid" not in c or c.pr < .1:
        return 1
    share = .5 if "plates-one-heated" in c else c.dr / (1 + c.dr) if "annulus-inner" in c else 1 / (1 + c.dr) if "annulus-outer" in c else 1
    return (1 / c.mu) ** (share / (1 + .3 * (c.re * c.pr / c.ld) ** .3 * c.mu**-.12) if laminar else share / 4)


def friction(c, x=None):
    if c.surface == "coil":
        de = c.re * sqrt(c.r)
        return wall_viscosity(c, False) * bridge(c, lambda g: (64 if de < 30 else 27 * de**.275 if de <= 300 else 7.2 * sqrt(g.re * sqrt(g.r))) / g.re,
                      lambda g: .3164 * g.re**-.25 + .03 * sqrt(g.r))

    def apparent(g, s):
        return sqrt(section(g)[0] ** 2 + ("combined" in g) * 13.76**2 * g.re / (g.ld * s)) / g.re
    return bridge(c, lambda g: wall_viscosity(g, True) * (slope(lambda s: apparent(g, s), x) if x else apparent(g, 1)),
                  lambda g: wall_viscosity(g, False) * darcy(g, ("rectangle", "plates", "plates-one-heated", "triangle")))


def tape(c, want):
    y, b, k = c.p, pi / (pi - 4 * c.t), (pi + 2 - 2 * c.t) / (pi - 4 * c.t)
    s = sqrt(1 + (pi / (2 * y)) ** 2)
    end = 1400 * sqrt(y) / (b * s)
    if want == "f":
        slow = 15.767 / c.re * k**2 * b * s**2 * (1 + 1e-6 * (c.re * b * s / sqrt(y)) ** 2.55) ** (1 / 6)
        fast = .0791 * c.re**-.25 * b**1.75 * k**1.25 * (1 + 2.752 / y**1.29)
        return 4 * (slow if c.re < end else fast if c.re >= 1e4 else (slow**10 + fast**10) ** .1)
    re = min(c.re, end)
    gz = 0 if "developed" in c else pi / 4 * re * c.pr / c.ld
    slow = 4.612 * ((1 + .0951 * gz**.894) ** 2.5 + 6.413e-9 * (re * b * s / sqrt(y) * c.pr**.391) ** 3.835) ** .2 * c.mu**.14
    return np.interp(c.re, [end, 1e4], [slow, .023 * max(c.re, 1e4) ** .8 * c.pr**.4 * (1 + .769 / y) * b**.8 * k**.2])


def open_area(c):
    return (pi / 4 - c.count * c.ih * c.t) / (pi / 4)
