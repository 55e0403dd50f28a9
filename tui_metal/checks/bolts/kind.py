"""A rectangular group of bolts in shear and tension."""

from __future__ import annotations

from math import sqrt

from tui_metal.calc.errors import InputError
from tui_metal.calc.formula import Term, formula
from tui_metal.calc.record import Limit, Record
from tui_metal.calc.text import T
from tui_metal.calc.units import CM, CM2, KN, MM, MPA, NONE
from tui_metal.checks import bolt_strength as strength
from tui_metal.checks import clauses
from tui_metal.checks.block_shear import BLOCK_SHEAR, weakest_path
from tui_metal.checks.bolts.inputs import MOST_ROWS, Bolts
from tui_metal.checks.bolts.sketch import bolts_sketch
from tui_metal.checks.holes import hole_size, lost_width
from tui_metal.checks.item import NO_LOAD, Kind

_MORE_BOLTS = T(
    "Use more bolts, a larger diameter or a stronger grade.",
    "Use mais parafusos, diâmetro maior ou classe mais resistente.",
)
SHEAR = Limit("bolt_shear", T("Bolt shear", "Cisalhamento"), KN, clauses.BOLT_SHEAR, _MORE_BOLTS)
TENSION = Limit("bolt_tension", T("Bolt tension", "Tração"), KN, clauses.BOLT_TENSION, _MORE_BOLTS)
BOTH = Limit("bolt_interaction", T("Interaction", "Interação"), NONE, clauses.BOLT_INTERACTION, _MORE_BOLTS)
BEARING = Limit(
    "bearing",
    T("Bearing", "Pressão de contato"),
    KN,
    clauses.BEARING,
    T(
        "Increase the end distance, the pitch or the thickness.",
        "Aumente a distância à ponta, o passo ou a espessura.",
    ),
)
SPACING = Limit(
    "bolt_spacing",
    T("Spacing", "Espaçamento"),
    CM,
    clauses.BOLT_SPACING,
    T("Space the bolts at least 2.7 diameters apart.", "Afaste os parafusos de ao menos 2,7 diâmetros."),
    False,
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


@formula(
    "F_c_Rd_end", KN, clauses.BEARING, T("Bearing at an end bolt", "Pressão de contato no parafuso da ponta")
)
def end_bearing(
    c_1: float, l_f: float, c_2: float, d_b: float, t: float, f_u: float, gamma_a2: float
) -> float:
    return min(c_1 * l_f, c_2 * d_b) * t * f_u / gamma_a2


inner_bearing = end_bearing.variant(
    "F_c_Rd_int", T("Bearing at an inner bolt", "Pressão de contato em parafuso interno")
)
least_bearing = end_bearing.variant(
    "F_c_Rd_min",
    T(
        "Bearing toward the nearest edge or hole",
        "Pressão de contato em direção à borda ou ao furo mais próximo",
    ),
)
_SLOT = Term(
    "c_1",
    NONE,
    clauses.SLOT_BEARING,
    T("Tear-out coefficient of a long slot", "Coeficiente de rasgamento do furo muito alongado"),
)


@formula(
    "F_c_Rd",
    KN,
    clauses.BEARING,
    T("Bearing resistance of the group", "Resistência do grupo à pressão de contato"),
)
def group_bearing(n_c: float, F_c_Rd_end: float, n_r: float, F_c_Rd_int: float) -> float:
    return n_c * (F_c_Rd_end + (n_r - 1) * F_c_Rd_int)


@formula("F_c_Rd", KN, clauses.BEARING, group_bearing.term.title)
def eccentric_bearing(n_ef: float, F_c_Rd_min: float) -> float:
    return n_ef * F_c_Rd_min


@formula("s_min", MM, clauses.BOLT_SPACING, T("Least spacing", "Espaçamento mínimo"))
def least_spacing(d_b: float) -> float:
    return 2.7 * d_b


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
    shear = record.check(SHEAR, b.shear, record.calc(strength.group_shear, count, b.planes, per_plane))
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


def _part(b: Bolts, record: Record, force: float, count: float) -> None:
    b.need("end", "t", "steel", why=T("is needed for bearing", "é necessário para a pressão de contato"))
    layout, t = b.layout, b.t or 0.0
    record.heading(BEARING.title)
    hole = b.hole or hole_size(record, b.bolt, b.hole_type)
    if hole < b.bolt:
        raise InputError("hole", T("is smaller than the bolt", "é menor que o parafuso"))
    width = lost_width(record, hole, b.drilled)
    layout.validate(width)
    c1, c2 = (record.state(_SLOT, 1.0), 2.0) if b.hole_type == "long_slot" else (1.2, 2.4)
    rest = (c2, b.bolt, t, b.steel.fu, b.gamma_a2)
    if b.eccentricity:
        # The worst bolt pushes at an angle, so it takes the least clear distance in any direction.
        clear = [edge - hole / 2 for edge in (layout.end, layout.edge) if edge] + [
            spacing - hole for spacing in _spacings(b)
        ]
        capacity = record.calc(eccentric_bearing, count, record.calc(least_bearing, c1, min(clear), *rest))
    else:
        at_end = record.calc(end_bearing, c1, layout.end - hole / 2, *rest)
        inside = record.calc(inner_bearing, c1, layout.pitch - hole, *rest) if b.rows > 1 else 0.0
        capacity = record.calc(group_bearing, b.columns, at_end, b.rows, inside)
    record.check(BEARING, force, capacity)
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


def _spacings(b: Bolts) -> list[float]:
    return [spacing for count, spacing in ((b.rows, b.pitch), (b.columns, b.gauge)) if count > 1 and spacing]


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
    _resist(b, record)
    if spacings := _spacings(b):
        record.check(SPACING, round(record.calc(least_spacing, b.bolt), 9), round(min(spacings), 9))
    if b.shear or b.tension:
        _bolts_needed(b, record)
    if b.hole_type != "standard":
        record.warnings.append(
            T(
                "Oversized holes, and slots along the force, call for a slip-critical connection.",
                "Furos alargados, e alongados na direção da força, pedem ligação por atrito.",
            )
        )
    record.not_checked += [
        T("Slip, and prying.", "Deslizamento e efeito alavanca."),
        T(
            "Yield and rupture of the connected parts; least edge distances; very long joints.",
            "Escoamento e ruptura das peças conectadas; distâncias mínimas às bordas; ligações muito longas.",
        ),
    ]


KIND = Kind(
    "bolts",
    T("Bolts", "Parafusos"),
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
