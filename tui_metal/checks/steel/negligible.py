"""Forces too small to matter: the rounding noise of analysis programs."""

from __future__ import annotations

from math import pi

from tui_metal.calc.formula import formula
from tui_metal.calc.record import Limit, Record
from tui_metal.calc.text import T
from tui_metal.calc.units import KN, KNM, Unit
from tui_metal.checks import clauses
from tui_metal.checks.steel.compression.resistance import buckling_factors
from tui_metal.checks.steel.inputs import SteelMember
from tui_metal.checks.steel.torsion import SLIGHT

_ADVICE = T("Check it by other means.", "Verifique por outros meios.")
_BELOW = T("Largest force taken as noise", "Maior esforço tomado como ruído")
_NOISE_SHARE = 0.01  # of a resistance, as in the formulas below


def _limit(name: str, title: T, unit: Unit) -> Limit:
    return Limit(f"negligible_{name}", title, unit, clauses.NEGLIGIBLE, _ADVICE, False)


_AXIAL = _limit("axial", T("Negligible N", "N desprezível"), KN)
_NOISE = {
    "tension_yield": _AXIAL,
    "compression": _AXIAL,
    "bending_x": _limit("mx", T("Negligible Mx", "Mx desprezível"), KNM),
    "bending_y": _limit("my", T("Negligible My", "My desprezível"), KNM),
    "bending_major": _limit("moment", T("Negligible M", "M desprezível"), KNM),
    "shear_y": _limit("vy", T("Negligible Vy", "Vy desprezível"), KN),
    "shear_x": _limit("vx", T("Negligible Vx", "Vx desprezível"), KN),
}


@formula("N_lim", KN, clauses.NEGLIGIBLE, _BELOW)
def tension_noise(A_g: float, f_y: float, gamma_a1: float) -> float:
    return 0.001 * A_g * f_y / gamma_a1


@formula("N_lim", KN, clauses.NEGLIGIBLE, _BELOW)
def compression_noise(A_g: float, f_y: float, E: float, r_min: float, KL: float, gamma_a1: float) -> float:
    return 0.001 * A_g * min(f_y, pi**2 * E * (r_min / KL) ** 2) / gamma_a1


@formula("M_lim", KNM, clauses.NEGLIGIBLE, _BELOW)
def moment_noise(W_x: float, W_y: float, f_y: float, gamma_a1: float) -> float:
    return 0.01 * min(W_x, W_y) * f_y / gamma_a1


@formula("V_lim", KN, clauses.NEGLIGIBLE, _BELOW)
def shear_noise(A_g: float, f_y: float, gamma_a1: float) -> float:
    return 0.01 * 0.6 * f_y * (A_g / 2) / gamma_a1


def noise_level(m: SteelMember, record: Record, limit: Limit) -> float:
    """The largest force that is rounding noise for this check."""
    s, fy, noise = m.profile, m.steel.fy, _NOISE.get(limit.id)
    if noise is None:
        return 0.0
    if noise is not _AXIAL:
        if noise.unit is KNM:
            return record.calc(moment_noise, s.Wx, s.Wy, fy, m.gamma_a1)
        return record.calc(shear_noise, s.A, fy, m.gamma_a1)
    if limit.id == "compression" and (length := m.longest * max(buckling_factors(m))):
        return record.calc(compression_noise, s.A, fy, m.steel.E, s.rmin, length, m.gamma_a1)
    return record.calc(tension_noise, s.A, fy, m.gamma_a1)


def is_noise(m: SteelMember, limit: Limit, force: float) -> bool:
    return force <= noise_level(m, Record("", "", 0), limit)


def neglect(m: SteelMember, record: Record, limit: Limit, force: float) -> None:
    noise = _NOISE[limit.id]
    record.heading(noise.title)
    record.check(noise, force, noise_level(m, record, limit))
    record.assumptions.append(
        T(
            "An axial force under 0.1 % of the squash or buckling load is taken as rounding noise.",
            "A força axial abaixo de 0,1 % da de escoamento ou de flambagem é tomada como ruído de "
            "arredondamento.",
        )
        if noise is _AXIAL
        else T(
            "A moment or a shear under 1 % of first yield is taken as rounding noise.",
            "O momento ou a cortante abaixo de 1 % do início do escoamento é tomado como ruído de "
            "arredondamento.",
        )
    )


def require_reserve(record: Record) -> None:
    """Noise is neglected only while the member has room for it."""
    shares = 0.0
    for check in record.checks:
        if check.limit.clause is clauses.NEGLIGIBLE and check.limit is not SLIGHT:
            shares += check.ratio * _NOISE_SHARE / (10 if check.limit is _AXIAL else 1)
    if shares and (governing := record.governing) and 1 - shares < governing.ratio <= 1:
        record.uncovered = T(
            "the member has no reserve left for the small forces that cannot be checked",
            "a barra não tem folga para os pequenos esforços que não podem ser verificados",
        )
