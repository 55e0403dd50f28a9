"""Ratios that a profile is sure to reach, found without checking it, so that a search can pass it by."""

from __future__ import annotations

from bisect import bisect_left
from collections.abc import Sequence
from contextlib import suppress
from math import pi, sqrt
from typing import NamedTuple

from tui_metal.calc.errors import InputError
from tui_metal.checks.steel.compression.resistance import buckling_factors, elastic_chi, inelastic_chi
from tui_metal.checks.steel.interaction import high_axial, low_axial
from tui_metal.design.member.inputs import Member
from tui_metal.sections.section import MASS_PER_AREA, Section

_HEAVIEST = 10_000  # kg/m
_SLACK = 0.999  # the two branches of χ meet only to three figures


def largest_modulus(s: Section) -> float:
    """No bending resistance about x is above this times fy."""
    if s.is_cold:
        return s.Wx
    # The cap of 1.5 W is what holds a tee. A single angle has it about other axes.
    return s.Zx if s.family == "angle" else min(s.Zx, 1.5 * s.Wx)


def best_of_mass(mass: float) -> tuple[float, float]:
    """An area and a modulus that no built-in profile of that mass exceeds; a test holds the tables to it."""
    return 1.1 * mass / MASS_PER_AREA, 5.3 * mass**1.5


def _together(axial: float, bending: float) -> float:
    """The least interaction of shares that are at least these."""
    high = high_axial.compute(max(axial, 0.2), 1, bending, 0)
    return high if axial >= 0.2 else min(high, low_axial.compute(axial, 1, bending, 0))


class _Strut(NamedTuple):
    """A member with one compression, and perhaps a moment, over its design yield stress."""

    area: float
    modulus: float
    reach_x: float  # λ0 times the radius of gyration
    reach_y: float

    def ratio(self, s: Section) -> float:
        slenderness = max(self.reach_x * sqrt(s.A / s.Ix), self.reach_y * sqrt(s.A / s.Iy))
        chi = (inelastic_chi if slenderness <= 1.5 else elastic_chi).compute(slenderness)
        return _SLACK * _together(self.area / (chi * s.A), self.modulus / largest_modulus(s))


class Floors:
    """Of the members that must share one profile."""

    def __init__(self, members: Sequence[Member]) -> None:
        self._area = self._modulus = 0.0  # under which yield alone fails
        self._struts: list[_Strut] = []
        for m in members:
            stress = m.steel.fy / m.gamma_a1 / (1 - 1e-9)
            for forces in (m, *(case for case in m.cases if "combination" not in vars(case))):
                force = max(forces.tension or 0, forces.compression or 0, abs(forces.axial or 0))
                self._area = max(self._area, force / stress)
                self._modulus = max(self._modulus, abs(forces.mx or 0) / stress)
            force = m.compression or (-(m.axial or 0) if m.positive_axial == "tension" else 0)
            if force > 0 and m.gap is None:
                with suppress(InputError):  # the check asks for the length
                    kx, ky, _ = buckling_factors(m)
                    scale = sqrt(m.steel.fy / m.steel.E) / pi
                    reaches = scale * kx * m.unbraced("lx", m.lx), scale * ky * m.unbraced("ly", m.ly)
                    self._struts.append(_Strut(force / stress, abs(m.mx or 0) / stress, *reaches))

    def by_mass(self, mass: float) -> float:
        """Of a built-in profile, before it is built."""
        area, modulus = best_of_mass(mass)
        ratio = max(self._area / area, self._modulus / modulus)
        for strut in self._struts:
            ratio = max(ratio, _SLACK * _together(strut.area / area, strut.modulus / modulus))
        return ratio

    def least_mass(self, target: float) -> int:
        """Any built-in profile that is lighter is over the target."""
        return bisect_left(range(1, _HEAVIEST), True, key=lambda mass: self.by_mass(mass) <= target)

    def of(self, s: Section) -> float:
        ratio = max(self._area / s.A, self._modulus / largest_modulus(s))
        # A single angle's equivalent length may be less than its own, and a sheet has other rules.
        for strut in () if s.family == "angle" or s.is_cold else self._struts:
            ratio = max(ratio, strut.ratio(s))
        return ratio
