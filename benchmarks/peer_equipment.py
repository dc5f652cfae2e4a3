"""A Python user's lagged pipe, double pipe and marched oil pipe, on ht, CoolProp and SciPy.

Each takes a function from (T, p) to properties and one case, and returns the outlet temperature.
Work.java builds the same problems from the same constants.
"""
import math

from fluids.friction import Clamond
from ht.conv_free_immersed import Nu_horizontal_cylinder_Churchill_Chu
from ht.conv_internal import laminar_entry_Baehr_Stephan, turbulent_Gnielinski
from ht.hx import effectiveness_from_NTU
from scipy.integrate import solve_ivp

from peer import TOLERANCE

ATMOSPHERE, GRAVITY, SIGMA = 101325, 9.80665, 5.670374419e-8
AMBIENT, INSULATION_CONDUCTIVITY, EMISSIVITY = 283.15, 0.04, 0.9
TUBE_WALL, TUBE_CONDUCTIVITY, TUBE_VELOCITY, JACKET_RATIO = 0.001, 16, 1.5, 1.6


def turbulent_film(water, bulk, wall, pressure, mass_flux, diameter, entry):
    """Returns h and cp of a liquid."""
    _, mu, k, cp = water(wall, pressure)
    wall_prandtl = mu * cp / k
    _, mu, k, cp = water(bulk, pressure)
    reynolds, prandtl = mass_flux * diameter / mu, mu * cp / k
    nusselt = turbulent_Gnielinski(reynolds, prandtl, Clamond(reynolds, 0))
    return nusselt * entry * (prandtl / wall_prandtl) ** 0.11 * k / diameter, cp


def lagged_pipe(water, air, diameter, length, velocity, inlet, pressure, thickness):
    """Takes secant steps on the jacket's temperature, and updates the outlet and wall with each."""
    outer = diameter + 2 * thickness
    insulation = diameter * math.log(outer / diameter) / (2 * INSULATION_CONDUCTIVITY)
    mass_flux = water(inlet, pressure)[0] * velocity
    entry = 1 + (diameter / length) ** (2 / 3)
    outlet, wall, jacket, last_jacket, last_gap = inlet, inlet, AMBIENT + 5, 0, 0
    while True:
        film = (jacket + AMBIENT) / 2
        rho, mu, k, cp = air(film, ATMOSPHERE)
        grashof = GRAVITY * (jacket - AMBIENT) / film * outer**3 * (rho / mu) ** 2
        convection = Nu_horizontal_cylinder_Churchill_Chu(mu * cp / k, grashof) * k / outer
        radiation = EMISSIVITY * SIGMA * (jacket * jacket + AMBIENT * AMBIENT) * (jacket + AMBIENT)
        outside = diameter / (outer * (convection + radiation))
        h, cp = turbulent_film(water, (inlet + outlet) / 2, wall, pressure, mass_flux, diameter, entry)
        capacity = mass_flux * diameter * cp / (4 * length)
        outlet = AMBIENT + (inlet - AMBIENT) * math.exp(-1 / ((1 / h + insulation + outside) * capacity))
        flux = capacity * (inlet - outlet)
        wall = AMBIENT + flux * (insulation + outside)
        gap = AMBIENT + flux * outside - jacket
        if abs(gap) <= TOLERANCE:
            return outlet
        step = gap * (jacket - last_jacket) / (last_gap - gap) if last_gap else gap
        last_jacket, last_gap, jacket = jacket, gap, jacket + step


def double_pipe(water, diameter, length, velocity, inlet, pressure, tube_inlet):
    """Updates both outlets and both walls of a counterflow exchanger together, until they settle."""
    gap, bore = (JACKET_RATIO - 1) * diameter, diameter - 2 * TUBE_WALL
    mass_flux = water(inlet, pressure)[0] * velocity
    tube_mass_flux = water(tube_inlet, pressure)[0] * TUBE_VELOCITY
    flow = mass_flux * math.pi / 4 * (JACKET_RATIO**2 - 1) * diameter**2
    tube_flow = tube_mass_flux * math.pi / 4 * bore**2
    entry, tube_entry = 1 + (gap / length) ** (2 / 3), 1 + (bore / length) ** (2 / 3)
    area, steel = math.pi * diameter * length, diameter * math.log(diameter / bore) / (2 * TUBE_CONDUCTIVITY)
    outlet, tube_outlet = inlet, tube_inlet
    wall = tube_wall = (inlet + tube_inlet) / 2
    while True:
        bulk, tube_bulk = (inlet + outlet) / 2, (tube_inlet + tube_outlet) / 2
        h, cp = turbulent_film(water, bulk, wall, pressure, mass_flux, gap, entry)
        tube_h, tube_cp = turbulent_film(water, tube_bulk, tube_wall, pressure, tube_mass_flux, bore, tube_entry)
        resistance = 1 / h + steel + diameter / (bore * tube_h)
        capacity, tube_capacity = flow * cp, tube_flow * tube_cp
        least, most = min(capacity, tube_capacity), max(capacity, tube_capacity)
        heat = effectiveness_from_NTU(area / (resistance * least), least / most) * least * (tube_inlet - inlet)
        last, outlet, tube_outlet = outlet, inlet + heat / capacity, tube_inlet - heat / tube_capacity
        if abs(outlet - last) <= TOLERANCE:
            return outlet
        flux = heat / area
        sums = capacity * (inlet + outlet) + tube_capacity * (tube_inlet + tube_outlet - 2 * flux * resistance)
        wall = sums / (2 * (capacity + tube_capacity)) + flux / h
        tube_wall = wall + flux * steel


def marched_pipe(at, diameter, length, velocity, inlet, pressure, wall):
    """Integrates a laminar liquid's bulk temperature, to Convect's relative tolerance of 1e-8.

    The variable is s = (x/L)^(1/6), in which the entry is smooth: in x, SciPy takes many more steps.
    """
    wall_viscosity = at(wall, pressure)[1]
    mass_flux = at(inlet, pressure)[0] * velocity

    def slope(s, y):
        if s == 0:
            return [0.0]
        bulk, x = inlet + float(y[0]), length * float(s) ** 6
        _, mu, k, cp = at(bulk, pressure)
        reynolds, prandtl = mass_flux * diameter / mu, mu * cp / k
        ahead = laminar_entry_Baehr_Stephan(reynolds, prandtl, x * (1 + 1e-5), diameter)
        behind = laminar_entry_Baehr_Stephan(reynolds, prandtl, x * (1 - 1e-5), diameter)
        h = ((ahead + behind) / 2 + (ahead - behind) / 2e-5) * (mu / wall_viscosity) ** 0.14 * k / diameter
        return [4 * h * (wall - bulk) / (mass_flux * diameter * cp) * 6 * x / s]

    return inlet + solve_ivp(slope, (0, 1), [0.0], rtol=1e-8, atol=1e-8).y[0, -1]
