"""Sidesway of a pushed web, whose flanges may shift against each other. Stiffeners do not prevent it."""

from __future__ import annotations

from tui_metal.calc.errors import Problem
from tui_metal.calc.formula import formula
from tui_metal.calc.record import Limit, Record
from tui_metal.calc.text import T
from tui_metal.calc.units import KN, METRES, NONE
from tui_metal.checks import clauses
from tui_metal.checks.details.concentrated_force.flanges import check_worse_flange
from tui_metal.checks.details.concentrated_force.inputs import ConcentratedForce
from tui_metal.sections.section import Flange

_LONGEST = 40  # depths; the resistance has no floor as Lb grows, and beams are seldom as slender
_SEAT = 10.0  # cm from the end; a support is no further, unless it is as long
_FREE_UP_TO, _RESTRAINED_UP_TO = 1.7, 2.3
WEB_SIDESWAY = Limit(
    "web_sidesway",
    T("Web sidesway", "Flamb. lateral da alma"),
    KN,
    clauses.WEB_SIDESWAY,
    T(
        "Brace both flanges sideways at the force, or shorten Lb.",
        "Trave lateralmente as duas mesas junto à força, ou reduza Lb.",
    ),
)
_HELD = T(
    "Both flanges are held sideways at the force, so the web cannot sway.",
    "As duas mesas são contidas lateralmente junto à força, e a alma não flamba lateralmente.",
)
_SUPPORTED = T(
    "The end is a support that holds both flanges sideways. If it does not, as at a cantilever's tip, "
    "give Lb.",
    "A ponta é um apoio que contém lateralmente as duas mesas. Se não for, como num balanço, informe Lb.",
)
_AT_MOST = T(
    "Lb is not given: an OK means that the web passes in sidesway with any Lb up to {length}.",
    "Lb não foi informado: um OK significa que a alma resiste à flambagem lateral com Lb de até {length}.",
)
_GIVE_LB = Problem(
    "lb",
    T(
        "the web may sway sideways under this force; give Lb, or 0 if both flanges are held there",
        "a alma pode flambar lateralmente sob esta força; informe Lb, ou 0 se as duas mesas são contidas ali",
    ),
)
_GIVE_PLACE = Problem(
    "end_distance",
    T(
        "away from a support the web may sway sideways under this force; give it, or 0 at an end support",
        "fora de um apoio a alma pode flambar lateralmente sob esta força; informe-a, ou 0 no apoio extremo",
    ),
)
_YIELDED = T(
    "In sidesway Cr is 16E, as if the moment at the force had reached first yield.",
    "Na flambagem lateral Cr é 16E, como se o momento junto à força já iniciasse o escoamento.",
)
_WORSE = T(
    "Whether the loaded flange can rotate is not given; the worse case is taken.",
    "Não foi informado se a mesa carregada pode girar; vale o pior caso.",
)
_SAY_ROTATION = Problem(
    "rotation_restrained",
    T(
        "the verdict depends on it: say whether the loaded flange is kept from rotating",
        "o veredito depende disso: informe se o giro da mesa carregada é impedido",
    ),
)
_CANNOT_OCCUR = T("At this ratio the web does not sway.", "Com esta razão a alma não flamba lateralmente.")


@formula("q", NONE, clauses.WEB_SIDESWAY, T("Ratio of slendernesses", "Razão entre as esbeltezes"))
def sway_ratio(h: float, t_w: float, L_b: float, b_f: float) -> float:
    return (h / t_w) / (L_b / b_f)


@formula("F_Rd_s", KN, clauses.WEB_SIDESWAY, T("With the flange free to rotate", "Com a mesa livre ao giro"))
def free_sway(E: float, t_w: float, t_f: float, h: float, q: float, gamma_a1: float) -> float:
    return 16 * E * t_w**3 * t_f / (gamma_a1 * h**2) * (0.37 * q**3)


@formula("F_Rd_s", KN, clauses.WEB_SIDESWAY, T("With its rotation restrained", "Com o giro da mesa impedido"))
def restrained_sway(E: float, t_w: float, t_f: float, h: float, q: float, gamma_a1: float) -> float:
    return 16 * E * t_w**3 * t_f / (gamma_a1 * h**2) * (0.94 + 0.37 * q**3)


def _resistance(c: ConcentratedForce, record: Record, flange: Flange) -> float | None:
    s, told = c.profile, "rotation_restrained" in vars(c)
    q = record.calc(sway_ratio, s.h, s.tw, c.lb or 0.0, flange.b)
    # Between the two limits only a restrained flange has a check, so there it is the worse case.
    restrained = c.rotation_restrained if told else q > _FREE_UP_TO
    if not record.at_most("q", q, "", _RESTRAINED_UP_TO if restrained else _FREE_UP_TO):
        record.remark(_CANNOT_OCCUR)
        return None
    rule = restrained_sway if restrained else free_sway
    capacity = record.calc(rule, c.steel.E, s.tw, flange.t, s.h, q, c.gamma_a1)
    record.assumptions.append(_YIELDED)
    if not told and capacity < (c.force or 0.0):
        record.bound(_WORSE, _SAY_ROTATION, rotation_restrained=not restrained)
    elif not told:
        record.assumptions.append(_WORSE)
    return capacity


def check_sidesway(c: ConcentratedForce, record: Record) -> None:
    if c.lb:
        check_worse_flange(c, record, WEB_SIDESWAY, _resistance)
    elif c.lb is not None:
        record.assumptions.append(_HELD)
    elif c.end_distance is not None and c.x <= min(max(c.ln, _SEAT), c.profile.d):
        record.assumptions.append(_SUPPORTED)
    else:
        longest = max(_LONGEST * c.profile.d, 2 * c.x)
        record.assumptions.append(_AT_MOST(length=METRES.show(longest)))
        record.doubt(_GIVE_PLACE if c.end_distance is None else _GIVE_LB, lb=longest)
