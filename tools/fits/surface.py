"""Fits a piecewise polynomial surface to a fluid's properties, in the form that Surface.java reads.

One coordinate is pressure, or a solution's concentration; it is cut into bands. The other is x, the
temperature scaled to run from 0 at the isobar's cold end to 1 at its hot end; it is cut into cells.
Each patch interpolates at Chebyshev-Lobatto nodes. Neighbours share the nodes on their common edge,
so the surface is continuous.
"""

import functools
import struct
from dataclasses import dataclass
from typing import Callable

import numpy as np
from numpy.polynomial import polynomial

BAND_DEGREE, CELL_DEGREE, LIMIT_DEGREE = 4, 5, 8
NARROWEST_CELL = 2.0**-12
LIMIT_TOLERANCE = 2e-5  # kelvin
EXPANSION = 4  # the one channel that passes through zero
KINDS = ["BOILING", "CONDENSATION", "FREEZING", "END_OF_DATA"]


@dataclass
class Region:
    """One phase of one fluid."""

    name: str
    breaks: list  # the first band edges: the ends, and wherever a limit has a corner
    lower: Callable  # coordinate -> (kind, temperature)
    upper: Callable
    values: Callable  # coordinate, temperature -> density, viscosity, k, cp, expansion, sound speed
    tolerance: float = 5e-5


def lobatto(low, high, degree):
    nodes = low + (high - low) * (1 - np.cos(np.pi * np.arange(degree + 1) / degree)) / 2
    nodes[-1] = high
    return nodes


def unit(points, low, high):
    return (2 * np.asarray(points) - low - high) / (high - low)


def pieces(edges):
    return list(zip(edges, edges[1:]))


def nodes_of(edges, degree):
    return [edges[0]] + [n for piece in pieces(edges) for n in lobatto(*piece, degree)[1:]]


def limit_polynomial(limit, low, high):
    nodes = lobatto(low, high, LIMIT_DEGREE)
    temperatures = np.array([limit(node)[1] for node in nodes])
    if np.ptp(temperatures) < 1e-6:  # a constant end stays exact
        return np.array([temperatures[LIMIT_DEGREE // 2]] + [0.0] * LIMIT_DEGREE)
    return polynomial.polyfit(unit(nodes, low, high), temperatures, LIMIT_DEGREE)


def limits_fit(region, band):
    checks = lobatto(*band, 2 * LIMIT_DEGREE)[1::2]
    for limit in (region.lower, region.upper):
        fitted = polynomial.polyval(unit(checks, *band), limit_polynomial(limit, *band))
        if np.abs(fitted - [limit(check)[1] for check in checks]).max() > LIMIT_TOLERANCE:
            return False
    return True


def line_error(values_at, piece, degree):
    """Returns the worst relative error midway between the nodes of one line of a patch."""
    points = lobatto(*piece, 2 * degree)
    exact = np.array([values_at(point) for point in points])
    u = unit(points, *piece)
    fitted = polynomial.polyval(u[1::2], polynomial.polyfit(u[::2], exact[::2], degree)).T
    scale = np.abs(exact[1::2]) + 1e-300
    scale[:, EXPANSION] = 3 * scale[:, EXPANSION] + 1e-4
    return (np.abs(fitted - exact[1::2]) / scale).max()


def middle(low, high):
    return (low * high) ** 0.5 if high > 3 * low > 0 else (low + high) / 2


def refine(region, sample):
    """Halves bands and cells until every line of nodes meets the tolerance."""
    bands, cells = list(region.breaks), [0.0, 1.0]
    while rough := [middle(*band) for band in pieces(bands) if not limits_fit(region, band)]:
        bands = sorted(bands + rough)

    @functools.cache
    def cell_fits(cell, y):
        return line_error(lambda x: sample(y, x), cell, CELL_DEGREE) <= region.tolerance

    @functools.cache
    def band_fits(band, x):
        return line_error(lambda y: sample(y, x), band, BAND_DEGREE) <= region.tolerance

    while True:
        ys, xs = nodes_of(bands, BAND_DEGREE), nodes_of(cells, CELL_DEGREE)
        new_cells = [
            sum(cell) / 2
            for cell in pieces(cells)
            if cell[1] - cell[0] > NARROWEST_CELL and not all(cell_fits(cell, y) for y in ys)
        ]
        new_bands = [
            middle(*band)
            for band in pieces(bands)
            if band[1] > 1.01 * band[0] and not all(band_fits(band, x) for x in xs)
        ]
        if not new_cells and not new_bands:
            return bands, cells
        bands, cells = sorted(bands + new_bands), sorted(cells + new_cells)


def fit(region):
    """Returns the bytes of a region's file, and its numbers of bands and cells."""
    limits = functools.cache(lambda y: (region.lower(y)[1], region.upper(y)[1]))

    @functools.cache
    def sample(y, x):
        low, high = limits(y)
        return region.values(y, min(high, low + x * (high - low)))

    bands, cells = refine(region, sample)
    data = struct.pack(">ii", len(bands) - 1, len(cells) - 1)
    data += np.array(bands + cells, ">f8").tobytes()
    for band in pieces(bands):
        for limit in (region.lower, region.upper):
            data += struct.pack(">b", KINDS.index(limit(sum(band) / 2)[0]))
            data += limit_polynomial(limit, *band).astype(">f8").tobytes()
    xs = nodes_of(cells, CELL_DEGREE)
    grid = [[sample(y, x) for x in xs] for y in nodes_of(bands, BAND_DEGREE)]
    return data + np.array(grid, ">f4").tobytes(), len(bands) - 1, len(cells) - 1
