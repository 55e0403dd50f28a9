"""A rectangular group of bolts in shear and tension."""

from __future__ import annotations

from math import hypot, sqrt

from tui_metal.calc.errors import InputError, Problem, Question
from tui_metal.calc.formula import Term, formula
from tui_metal.calc.record import Limit, Record
from tui_metal.calc.text import T
from tui_metal.calc.units import CM2, KN, MPA, NONE
from tui_metal.checks import clauses
from tui_metal.checks.connections import bolt_holes as holes
from tui_metal.checks.connections import bolt_strength as strength
from tui_metal.checks.connections.block_shear import BLOCK_SHEAR, weakest_path
from tui_metal.checks.connections.bolt_holes import Fit
from tui_metal.checks.connections.bolts.inputs import MOST_ROWS, Bolts
from tui_metal.checks.connections.bolts.sketch import bolts_sketch
from tui_metal.checks.connections.holes import hole_size, largest_hole, lost_width
from tui_metal.checks.connections.least_force import state_least_force
from tui_metal.checks.item import NO_LOAD, Kind

_MORE_BOLTS = T(
    "Use more bolts, a larger diameter or a stronger grade.",
    "Use mais parafusos, diâmetro maior ou classe mais resistente.",
)
SHEAR = Limit("bolt_shear", T("Bolt shear", "Cisalhamento"), KN, clauses.BOLT_SHEAR, _MORE_BOLTS)
TENSION = Limit("bolt_tension", T("Bolt tension", "Tração"), KN, clauses.BOLT_TENSION, _MORE_BOLTS)
BOTH = Limit("bolt_interaction", T("Interaction", "Interação"), NONE, clauses.BOLT_INTERACTION, _MORE_BOLTS)
_IN_PLANE_ONLY = T(
    "applies to a shear, and there is none. An eccentric tension is not covered: clear this, and give the "
    "worst bolt's tension times the number of bolts",
    "vale para o cisalhamento, que não foi informado. A tração excêntrica não é coberta: apague este campo, "
    "e informe a tração do pior parafuso vezes o número de parafusos",
)
_NEEDS_SLIP = T(
    "oversized holes, and slots along the force, need a slip-critical connection, which is not covered",
    "furos alargados, e alongados na direção da força, exigem ligação por atrito, que não é coberta",
)
_WHICH_WAY = T(
    "say which way they run: along the force they need a slip-critical connection",
    "informe sua direção: ao longo da força eles exigem ligação por atrito",
)
_FUB = Term(
    "f_ub", MPA, clauses.BOLT_SHEAR, T("Tensile strength of the bolt", "Resistência à ruptura do parafuso")
)
_NEEDED = Term("n_req", NONE, None, T("Bolts needed", "Parafusos necessários"), "bolts_needed")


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


def _resist(b: Bolts, record: Record) -> None:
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
    tension = None
    if b.tension is not None:
        each = record.calc(strength.shank_tension, area, fub, b.gamma_a2)
        tension = record.check(
            TENSION, b.tension, record.calc(strength.group_tension, b.rows * b.columns, each)
        )
    if b.shear is None:
        return
    count = _effective_count(b, record)
    record.calc(worst_bolt, b.shear, count)
    per_plane = strength.shear_per_plane(
        record, area, fub, b.gamma_a2, b.threads == "in" or b.grade == "A307" or fub <= 41.5
    )
    shear = record.check(
        SHEAR,
        holes.in_long_joint(record, b.shear, b.layout),
        record.calc(strength.group_shear, count, b.planes, per_plane),
    )
    if tension and tension.demand and shear.demand:
        record.check(
            BOTH,
            record.calc(strength.combined, tension.demand, tension.capacity, shear.demand, shear.capacity),
            1.0,
        )
    if b.shear or (b.t and b.end and b.steel):
        _part(b, record, b.shear, count)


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


def _fit(b: Bolts, record: Record) -> Fit:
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
    fit, plate = _fit(b, record), holes.Plate(t, b.steel.fu, b.gamma_a2)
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


def _bolts_needed(b: Bolts, record: Record) -> None:
    """The fewest that pass, by lengthening the lines."""
    for rows in range(2 if b.eccentricity and b.columns == 1 else 1, MOST_ROWS + 1):
        trial = Record("bolts", "", record.edition)
        try:
            _resist(b.replace(rows=rows, pitch=b.pitch or 3 * b.bolt), trial)
        except InputError:
            return
        if trial.verdict == "ok":
            record.heading(_NEEDED.title)
            if rows > 1 and not b.pitch:
                record.remark(T("At a pitch of three diameters.", "Com passo de três diâmetros."))
            record.state(_NEEDED, rows * b.columns)
            return
    record.warnings.append(
        T("Even {most} bolts in each line would not do.", "Nem {most} parafusos por linha bastariam.")(
            most=MOST_ROWS
        )
    )


def check_bolts(b: Bolts, record: Record) -> None:
    if b.shear is None and b.tension is None:
        raise InputError("", NO_LOAD)
    if not b.grade and b.fub is None:
        raise InputError(
            "grade", T("is required, unless fub is typed", "falta preencher, a menos que fub seja digitado")
        )
    b.need(*(["pitch"] if b.rows > 1 else []), *(["gauge"] if b.columns > 1 else []))
    if b.eccentricity and b.tension and not b.shear:
        raise Question("eccentricity", _IN_PLANE_ONLY)
    _resist(b, record)
    fit = _fit(b, Record("", "", record.edition))
    edges = [edge for edge in (b.end, b.edge) if edge]
    holes.check_distances(record, fit, b.layout.spacings, edges, b.sheared_edges)
    _check_hole(b, record, fit)
    if b.shear or b.tension:
        _bolts_needed(b, record)
    state_least_force(record, hypot(b.shear or 0.0, b.tension or 0.0))
    record.not_checked += [
        T("Slip, and prying.", "Deslizamento e efeito alavanca."),
        T(
            "Yield and rupture of the connected parts; the greatest spacings.",
            "Escoamento e ruptura das peças conectadas; os espaçamentos máximos.",
        ),
    ]


def _check_hole(b: Bolts, record: Record, fit: Fit) -> None:
    if b.hole is not None:
        record.check(holes.HOLE, b.hole, largest_hole(b.bolt, fit.hole_type))
    if not b.shear or fit.hole_type == "standard":
        return
    if fit.hole_type != "oversized" and b.slots == "across":
        record.assumptions.append(
            T("The slots run across the force.", "Os furos alongados são transversais à força.")
        )
    elif fit.hole_type == "oversized" or b.slots:
        record.uncovered = _NEEDS_SLIP
    else:
        record.doubt(Problem("slots", _WHICH_WAY), slots="along")


KIND = Kind(
    "bolts",
    T("Bolts", "Parafusos"),
    T(
        "A group of bolts: shear, tension, bearing, spacings and edges.",
        "Um grupo de parafusos: corte, tração, contato, espaçamentos e bordas.",
    ),
    Bolts,
    check_bolts,
    bolts_sketch,
    {
        "bolt": '3/4"',
        "grade": "A325",
        "shear": "180",
        "rows": "3",
        "columns": "1",
        "pitch": "60",
        "end": "35",
        "edge": "40",
        "t": "9.5",
        "steel": "ASTM A36",
    },
    loads=("shear", "tension"),
    highlights=("bolts_needed", "Fv_bolt"),
)
