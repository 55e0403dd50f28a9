"""Effective properties by the historical allowable-stress method (AISI 1961, NB-143), after Verçosa 1981."""

from __future__ import annotations

from math import pi, sqrt
from typing import NamedTuple

from tui_metal.calc.errors import NotCovered
from tui_metal.calc.formula import formula
from tui_metal.calc.record import Record
from tui_metal.calc.text import T
from tui_metal.calc.units import CM, MPA
from tui_metal.checks import clauses
from tui_metal.sections.thin.flats import Flat, is_sub_element
from tui_metal.sections.thin.properties import Properties

RULE = clauses.ALLOWABLE_STRESS
_ALLOWABLE = T(
    "Allowable stress of an unstiffened element", "Tensão admissível de um elemento não enrijecido"
)
FOR_STRENGTH, FOR_DEFLECTION = 1.479, 1.9
MOST_SLENDER = 60


@formula("sigma_b", MPA, RULE, T("Basic design stress", "Tensão básica de projeto"), "sigma_b")
def basic_stress(f_y: float) -> float:
    return f_y / 1.65


@formula("b_ef", CM, RULE, T("Effective width", "Largura efetiva"))
def effective_width(c: float, t: float, E: float, sigma: float, b: float) -> float:
    return c * t * sqrt(E / sigma) * (1 - c / 4 * sqrt(E / sigma) / (b / t))


@formula("b'_ef", CM, RULE, T("Effective width of a sub-element", "Largura efetiva de um subelemento"))
def sub_element_width(b_ef: float, b: float, t: float) -> float:
    return max(b_ef - 0.1 * (b / t - 60) * t, 0)


@formula(
    "sigma_25",
    MPA,
    RULE,
    T("Buckling stress over 1.65, at b/t = 25", "Tensão de flambagem sobre 1,65, em b/t = 25"),
)
def buckling_allowable(E: float, nu: float, lambda_: float) -> float:
    return pi**2 * E / (3.3 * (12 * (1 - nu**2)) * lambda_**2)


angle_allowable = buckling_allowable.variant("sigma_ca", _ALLOWABLE)
at_sixty = buckling_allowable.variant(
    "sigma_60", T("Buckling stress over 1.65, at b/t = 60", "Tensão de flambagem sobre 1,65, em b/t = 60")
)


@formula("sigma_ca", MPA, RULE, _ALLOWABLE)
def stocky_allowable(sigma_b: float, sigma_25: float, lambda_: float) -> float:
    return sigma_b - (sigma_b - sigma_25) * (lambda_ - 10) / 15


@formula("sigma_ca", MPA, RULE, _ALLOWABLE)
def slender_allowable(sigma_25: float, sigma_60: float, lambda_: float) -> float:
    return sigma_25 - (sigma_25 - sigma_60) * (lambda_ - 25) / 35


def allowable_stress(record: Record, flat: Flat, E: float, basic: float, angle_strut: bool = False) -> float:
    """Of an unstiffened plate. An angle in compression has no strength beyond buckling."""
    ratio = flat.width / flat.t
    if ratio > MOST_SLENDER * (1 + 1e-9):
        message = T(
            "element {n} is unstiffened with b/t = {ratio}, above the method's limit of 60",
            "o elemento {n} não é enrijecido e tem b/t = {ratio}, acima do limite de 60 do método",
        )
        raise NotCovered(message(n=flat.numbers[0], ratio=round(ratio, 1)))
    if record.at_most("b/t", ratio, "", 10):
        return basic
    if angle_strut and ratio > 25:
        return min(basic, record.calc(angle_allowable, E, 0.3, ratio))
    at_25 = record.calc(buckling_allowable, E, 0.3, 25)
    if record.at_most("b/t", ratio, "", 25):
        return min(basic, record.calc(stocky_allowable, basic, at_25, ratio))
    return min(basic, record.calc(slender_allowable, at_25, record.calc(at_sixty, E, 0.3, 60), ratio))


def working_width(record: Record, flat: Flat, flats: list[Flat], c: float, E: float, stress: float) -> float:
    """Of a stiffened plate."""
    b, t = flat.width, flat.t
    width = (
        b
        if record.at_most("b/t", b / t, "(b/t)_lim", c / 2 * sqrt(E / stress))
        else record.calc(effective_width, c, t, E, stress, b)
    )
    return (
        record.calc(sub_element_width, width, b, t) if b / t > 60 and is_sub_element(flat, flats) else width
    )


class Bent(NamedTuple):
    """A section bent about one axis, in one sense."""

    inertia: float
    modulus: float
    stress: float  # at the extreme fibre, when the first allowable stress is reached
    shift: float  # of the neutral axis, away from the compressed side
    lost: dict[Flat, float]  # ineffective widths


def bend(
    full: Properties, flats: list[Flat], axis: str, sense: int, c: float, E: float, basic: float
) -> Bent:
    """`sense` is 1 where the top (or right) is compressed. Only plates wholly in compression lose width."""
    k = 1 if axis == "x" else 0
    centre, gross = (full.yc, full.Ix) if axis == "x" else (full.xc, full.Iy)
    low, high = sorted(sense * (full.bounds[k + side] - centre) for side in (0, 2))
    scratch, plates = Record("", "", 0), []
    for flat in flats:
        near, far = sorted(sense * (end[k] - centre) for end in (flat.start, flat.end))
        across = sqrt(max(0.0, 1 - ((far - near) / flat.width) ** 2))  # 1 when parallel to the axis
        plates.append((flat, near, far, far + across * flat.t / 2, across))
    shift, result = 0.0, Bent(gross, gross / max(high, -low), basic, 0.0, {})
    for _ in range(100):
        scratch.steps.clear()
        curvature = basic / max(high + shift, -low - shift)  # stress for each cm from the axis
        for flat, _, _, face, _ in plates:
            if not flat.stiffened and face + shift > flat.t:
                curvature = min(curvature, allowable_stress(scratch, flat, E, basic) / (face + shift))
        area, moment, inertia, lost = full.A, 0.0, gross, {}
        for flat, near, far, face, across in plates:
            if (
                flat.stiffened
                and near + shift > 0
                and (
                    gone := flat.width - working_width(scratch, flat, flats, c, E, curvature * (face + shift))
                )
                > 0
            ):
                middle, removed = (near + far) / 2, gone * flat.t
                own = (gone**2 * (1 - across**2) + (flat.t * across) ** 2) / 12
                area, moment, inertia, lost[flat] = (
                    area - removed,
                    moment + removed * middle,
                    inertia - removed * (middle**2 + own),
                    gone,
                )
        settled, shift = abs(moment / area - shift) < 1e-9 * (high - low), moment / area
        inertia, fibre = inertia - area * shift**2, max(high + shift, -low - shift)
        result = Bent(inertia, inertia / fibre, min(curvature * fibre, basic), shift, lost)
        if settled:
            break
    return result
