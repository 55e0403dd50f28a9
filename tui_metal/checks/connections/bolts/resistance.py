"""What a bolt group resists: its bolts, the part that they bear on, and then slip and prying."""

from __future__ import annotations

from math import sqrt

from tui_metal.calc.errors import InputError
from tui_metal.calc.formula import Term, formula
from tui_metal.calc.record import Limit, Record
from tui_metal.calc.text import T
from tui_metal.calc.units import CM2, KN, MPA, NONE
from tui_metal.checks import clauses
from tui_metal.checks.connections import bolt_holes as holes
from tui_metal.checks.connections import bolt_strength as strength
from tui_metal.checks.connections.block_shear import BLOCK_SHEAR, weakest_path
from tui_metal.checks.connections.bolt_holes import Fit
from tui_metal.checks.connections.bolts import prying
from tui_metal.checks.connections.bolts.inputs import Bolts
from tui_metal.checks.connections.bolts.slip import check_slip
from tui_metal.checks.connections.holes import hole_size, largest_hole, lost_width

_MORE_BOLTS = T(
    "Use more bolts, a larger diameter or a stronger grade.",
    "Use mais parafusos, diâmetro maior ou classe mais resistente.",
)
SHEAR = Limit("bolt_shear", T("Bolt shear", "Cisalhamento"), KN, clauses.BOLT_SHEAR, _MORE_BOLTS)
TENSION = Limit("bolt_tension", T("Bolt tension", "Tração"), KN, clauses.BOLT_TENSION, _MORE_BOLTS)
BOTH = Limit("bolt_interaction", T("Interaction", "Interação"), NONE, clauses.BOLT_INTERACTION, _MORE_BOLTS)
_FUB = Term(
    "f_ub", MPA, clauses.BOLT_SHEAR, T("Tensile strength of the bolt", "Resistência à ruptura do parafuso")
)


@formula(
    "I_p",
    CM2,
    None,
    T("Sum of the bolts' squared distances to the centre", "Soma dos quadrados das distâncias ao centro"),
)
def polar_sum(n_r: float, n_c: float, p: float, g: float) -> float:
    return n_r * n_c * ((n_r**2 - 1) * p**2 + (n_c**2 - 1) * g**2) / 12


@formula(
    "n_ef",
    NONE,
    None,
    T(
        "Effective number of bolts, by the elastic method",
        "Número efetivo de parafusos, pelo método elástico",
    ),
)
def effective_count(n: float, e: float, x: float, I_p: float, y: float) -> float:
    return 1 / sqrt((1 / n + e * x / I_p) ** 2 + (e * y / I_p) ** 2)


@formula("F_v_bolt", KN, None, T("Shear on the worst bolt", "Cisalhamento no parafuso mais solicitado"))
def worst_bolt(V_Sd: float, n: float) -> float:
    return V_Sd / n


def resist(b: Bolts, record: Record) -> None:
    record.heading(T("Bolts", "Parafusos"))
    of_grade = strength.grade_strength(record.edition, b.grade, b.bolt) if b.grade else 0.0
    fub = record.state(_FUB, b.fub or of_grade)
    if b.grade and fub > 1.01 * of_grade:
        record.warnings.append(
            T(
                "The typed fub is used, and is above the grade's.",
                "Vale o fub digitado, que é maior que o da classe.",
            )
        )
    area = record.calc(strength.shank_area, b.bolt)
    pulled = None if b.tension is None else _tension(b, record, b.tension, area, fub)
    count: float = b.rows * b.columns
    if b.shear is not None:
        if b.is_pried:
            record.heading(SHEAR.title)
        count = _effective_count(b, record)
        _shear(b, record, b.shear, count, area, fub, pulled)
        if b.shear or (b.t and b.end and b.steel):
            _part(b, record, b.shear, count)
    if b.surface:
        check_slip(b, record, fit_of(b, Record("", "", record.edition)).hole_type, count)


def _tension(b: Bolts, record: Record, force: float, area: float, fub: float) -> tuple[float, float]:
    """The tension and its resistance, as they interact with a shear."""
    each = record.calc(strength.shank_tension, area, fub, b.gamma_a2)
    if b.is_pried and record.edition == 2008:
        each = record.calc(prying.reduced_tension, each)
    capacity = record.calc(strength.group_tension, b.rows * b.columns, each)
    record.check(TENSION, force, capacity)
    if b.is_pried:
        record.heading(prying.PRYING.title)
        force = prying.check_prying(b, record, fit_of(b, record), force, each)
    return force, capacity


def _shear(
    b: Bolts,
    record: Record,
    force: float,
    count: float,
    area: float,
    fub: float,
    pulled: tuple[float, float] | None,
) -> None:
    record.calc(worst_bolt, force, count)
    per_plane = strength.shear_per_plane(
        record, area, fub, b.gamma_a2, b.threads == "in" or b.grade == "A307" or fub <= 41.5
    )
    shear = record.check(
        SHEAR,
        holes.in_long_joint(record, force, b.layout),
        record.calc(strength.group_shear, count, b.planes, per_plane),
    )
    if pulled and pulled[0] and shear.demand:
        record.check(BOTH, record.calc(strength.combined, *pulled, shear.demand, shear.capacity), 1.0)


def _effective_count(b: Bolts, record: Record) -> float:
    n, layout = b.rows * b.columns, b.layout
    if not b.eccentricity:
        return n
    if n == 1:
        raise InputError(
            "eccentricity", T("one bolt cannot resist a moment", "um só parafuso não resiste a momento")
        )
    Ip = record.calc(polar_sum, b.rows, b.columns, layout.pitch, layout.gauge)
    return record.calc(
        effective_count,
        n,
        b.eccentricity,
        (b.columns - 1) * layout.gauge / 2,
        Ip,
        (b.rows - 1) * layout.pitch / 2,
    )


def fit_of(b: Bolts, record: Record) -> Fit:
    """A hole typed larger than a standard one is an oversized one."""
    if b.hole is None:
        return Fit(b.bolt, hole_size(record, b.bolt, b.hole_type), b.hole_type)
    if b.hole < b.bolt:
        raise InputError("hole", T("is smaller than the bolt", "é menor que o parafuso"))
    larger = b.hole_type == "standard" and b.hole > largest_hole(b.bolt, "standard")
    return Fit(b.bolt, b.hole, "oversized" if larger else b.hole_type)


def _part(b: Bolts, record: Record, force: float, count: float) -> None:
    b.need("end", "t", "steel", why=T("is needed for bearing", "é necessário para a pressão de contato"))
    layout, t = b.layout, b.t or 0.0
    record.heading(holes.BEARING.title)
    fit, plate = fit_of(b, record), holes.Plate(t, b.steel.fu, b.gamma_a2)
    width = lost_width(record, fit.hole, b.drilled)
    layout.validate(width)
    if b.eccentricity:
        # The worst bolt pushes at an angle, so it takes the least clear distance in any direction.
        clear = [edge - fit.hole / 2 for edge in (layout.end, layout.edge) if edge]
        clear += [spacing - fit.hole for spacing in layout.spacings]
        weakest = holes.bearing_of(record, holes.least_bearing, min(clear), fit, plate)
        capacity = record.calc(holes.eccentric_bearing, count, weakest)
    else:
        capacity = holes.line_bearing(record, fit, plate, layout)[0]
    record.check(holes.BEARING, holes.in_long_joint(record, force, layout), capacity)
    if (
        resistance := weakest_path(record, layout, 2, False, t, width, b.steel, b.cts, b.gamma_a2)
    ) is not None:
        record.check(BLOCK_SHEAR, force, resistance)
    if b.edge is None:
        record.not_checked.append(
            T(
                "Block shear out to a side edge: no edge distance is given.",
                "Rasgamento até a borda lateral: a distância à borda não foi informada.",
            )
        )
