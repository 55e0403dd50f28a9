"""How much of a connecting plate works: its Whitmore width, and what its holes leave."""

from __future__ import annotations

from math import sqrt

from tui_metal.calc.errors import InputError, Problem
from tui_metal.calc.formula import formula
from tui_metal.calc.record import Record
from tui_metal.calc.text import T
from tui_metal.calc.units import CM2, MM
from tui_metal.checks import clauses
from tui_metal.checks.connections.end.inputs import End
from tui_metal.checks.connections.end.net_area import half_lost, hole_sizes, holes_area, remaining_area
from tui_metal.checks.details.connecting_plate.inputs import WHITMORE, ConnectingPlate

_WHOLE = T(
    "The axial force spreads over the whole width, as in a splice. For a gusset, give the group's width "
    "and lc.",
    "A força axial se distribui por toda a largura, como numa tala. Em chapa de nó, informe a largura do "
    "grupo e lc.",
)
_ZERO = T("{field} is not given, and is taken as 0.", "{field} está em branco, e vale 0.")
_GIVE = T(
    "the verdict depends on it, through the Whitmore width",
    "o veredito depende deste dado, pela largura de Whitmore",
)
_NO_WIDTH = T(
    "must be above zero when the group has no width", "deve ser maior que zero se o grupo não tem largura"
)
_WELDED = T("The plate has no holes.", "A chapa não tem furos.")
_HALF = T(
    "The holes, whose number is not given, are taken as half of the section.",
    "Os furos, cujo número não foi informado, são tomados como metade da seção.",
)
_GIVE_HOLES = Problem(
    "plate_holes",
    T(
        "the verdict depends on them: give how many lie in one section",
        "o veredito depende deles: informe quantos há em uma seção",
    ),
)
_TWO_LINES = T(
    "is 1, but the group's width tells of two lines of bolts, and with two holes the plate fails",
    "é 1, mas a largura do grupo indica duas linhas de parafusos, e com dois furos a chapa não passa",
)
_NONE_LEFT = T(
    "take all of the {width} of width that works", "ocupam todos os {width} de largura que trabalham"
)


@formula("b_w", MM, clauses.WHITMORE, WHITMORE)
def whitmore_width(b_g: float, l_c: float, b: float) -> float:
    return min(b_g + 2 * l_c / sqrt(3), b)


@formula("A_g", CM2, None, T("Gross area", "Área bruta"))
def gross_area(b: float, t: float) -> float:
    return b * t


whitmore_area = gross_area.variant("A_g", b="b_w")
shear_area = gross_area.variant("A_gv", T("Gross area in shear", "Área bruta cisalhada"))
_HALF_LOST = half_lost.variant("A_h", A_c="A_g")
_NET = remaining_area.variant("A_n", Sigma_A="A_h")
_NET_IN_SHEAR = remaining_area.variant(
    "A_nv", T("Net area in shear", "Área líquida cisalhada"), A_g="A_gv", Sigma_A="A_h"
)


def axial_area(p: ConnectingPlate, record: Record) -> float:
    if p.group_width is None and p.lc is None:
        record.assumptions.append(_WHOLE)
        return record.calc(gross_area, p.width, p.t)
    if not (p.group_width or p.lc):
        raise InputError("lc", _NO_WIDTH)
    for name in ("group_width", "lc"):
        if getattr(p, name) is None:
            record.bound(_ZERO(field=p.fields[name].label), Problem(name, _GIVE), **{name: p.width})
    width = record.calc(whitmore_width, p.group_width or 0.0, p.lc or 0.0, p.width)
    return record.calc(whitmore_area, width, p.t)


def net_area(p: ConnectingPlate, record: Record, gross: float, in_shear: bool = False) -> float:
    if not p.is_bolted:
        record.assumptions.append(_WELDED)
        return gross
    if p.plate_holes:
        sizes = hole_sizes(End(bolt=p.bolt, hole=p.hole, drilled=p.drilled), record)
        lost = record.calc(holes_area, p.plate_holes, sizes.width, p.t)
        if p.plate_holes == 1 and p.group_width and not in_shear:
            record.doubt(Problem("plate_holes", _TWO_LINES), plate_holes=2)
    else:
        record.bound(_HALF, _GIVE_HOLES, bolt=None, hole=None, drilled=None)
        lost = record.calc(_HALF_LOST, gross)
    if lost >= gross:
        if not in_shear and gross < p.width * p.t:
            p.need("group_width", "lc", why=_GIVE)
        raise InputError("plate_holes", _NONE_LEFT(width=MM.show(gross / p.t)))
    return record.calc(_NET_IN_SHEAR if in_shear else _NET, gross, lost)
