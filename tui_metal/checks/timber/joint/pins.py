"""A joint of nails or bolts: its resistance, and the thickness that its pieces need."""

from __future__ import annotations

from tui_metal.calc.errors import InputError, NotCovered
from tui_metal.calc.formula import Term, formula
from tui_metal.calc.record import Limit, Record
from tui_metal.calc.text import T, same
from tui_metal.calc.units import CM, KN, MM, NONE
from tui_metal.checks.timber import clauses
from tui_metal.checks.timber.joint.distances import check_distances
from tui_metal.checks.timber.joint.embedment import by_embedment
from tui_metal.checks.timber.joint.inputs import GRADES, TimberJoint
from tui_metal.checks.timber.joint.pieces import Side
from tui_metal.checks.timber.joint.yield_modes import by_yield_modes
from tui_metal.checks.timber.material import Strengths
from tui_metal.sections.steel import UNDER_FY

_THINNER = T("Take thinner fasteners, or thicker pieces.", "Use pinos mais finos, ou peças mais espessas.")
SHEAR = Limit(
    "fastener_shear",
    T("Fasteners", "Pinos"),
    KN,
    clauses.PINS,
    T("Use more fasteners, or thicker pieces.", "Use mais pinos, ou peças mais espessas."),
)
COUNT = Limit(
    "fastener_count",
    T("Fastener count", "Número de pinos"),
    NONE,
    clauses.FASTENER_COUNT,
    T("Use two at least.", "Use no mínimo dois."),
    False,
)
THICKNESS = Limit(
    "piece_thickness",
    T("Piece thickness", "Espessura da peça"),
    CM,
    clauses.BOLTED_THICKNESS,
    _THINNER,
    False,
)
PENETRATION = Limit(
    "penetration",
    T("Penetration", "Penetração"),
    CM,
    clauses.NAILED_THICKNESS,
    T("Use longer nails.", "Use pregos mais longos."),
    False,
)
_FULL, _THINNEST_NAIL, _THICKEST_NAIL = 8, 0.3, 1.2
_OF_A_NAIL = T("is for a nail; a bolt goes right through", "é para prego; o parafuso atravessa as peças")
_BY_GAUGE = T(
    "no nail is so thick; give it in mm, not by gauge: a 17x27 has 3 mm",
    "nenhum prego é tão grosso; informe em mm, e não pela bitola: o 17x27 tem 3 mm",
)
_EFFECTIVE = T("Fasteners that count", "Número efetivo de pinos")
_COUNTS = {"rows": T("Fasteners in each line", "Pinos por linha"), "columns": T("Lines", "Linhas")}
_GOVERNS = T("Governing mode: {mode}.", "Modo que governa: {mode}.")
_LETTERED = same("{letter}, {meaning}")
_HOLES = T(
    "Required: nails go into holes of {hole}, drilled first{through}.",
    "Exigência: os pregos entram em pré-furos de {hole}{through}.",
)
_HOLE = Term("d_0", MM, clauses.NAIL_HOLES, T("Hole for a nail", "Pré-furo do prego"), "nail_hole")
_THROUGH = T(", and right through both pieces", ", e atravessam as duas peças")
_FEW = T(
    "With two or three fasteners, 1997 allows only a statically determinate structure.",
    "Com dois ou três pinos, a edição de 1997 só admite estrutura isostática.",
)
_NOT_CHECKED = T(
    "The pieces' net sections, and block shear.", "As seções líquidas das peças, e o rasgamento em bloco."
)
_SPLITTING = T("Splitting, by the force across the grain.", "O fendilhamento, pela força normal às fibras.")


@formula("R_d", KN, clauses.PINS, T("Resistance of one fastener", "Resistência de um pino"), "Rd_fastener")
def of_a_fastener(n_c: float, R_vd: float) -> float:
    return n_c * R_vd


@formula("n_ef", NONE, None, _EFFECTIVE)
def all_count(n_l: float, n: float) -> float:
    return n_l * n


@formula("n_ef", NONE, clauses.IN_LINE, _EFFECTIVE)
def long_lines(n_l: float, n: float) -> float:
    return n_l * (8 + 2 / 3 * (n - 8))


@formula("n_ef_req", NONE, None, T("Fasteners needed", "Pinos necessários"), "nef_required")
def needed(F_Sd: float, R_d: float) -> float:
    return F_Sd / R_d


@formula("F_Rd", KN, clauses.PINS, T("Resistance of the joint", "Resistência da ligação"))
def of_the_joint(n_ef: float, R_d: float) -> float:
    return n_ef * R_d


def _refuse_odd_bolts(j: TimberJoint) -> None:
    if j.penetration:
        raise InputError("penetration", _OF_A_NAIL)
    if j.grade and (j.fy or 0.0) >= GRADES[j.grade] - 1e-9:
        raise InputError("fy", T("must be less than the grade's fu", "deve ser menor que o fu da classe"))


def _refuse_odd_nails(j: TimberJoint, edition: int) -> None:
    if j.grade:
        raise InputError("grade", T("is for a bolt; clear it", "é para parafuso; apague este campo"))
    if edition == 1997 and j.fu and not j.fy:
        j.need(
            "fy",
            why=T("is needed under 1997, in place of fu", "é necessário na edição de 1997, em vez de fu"),
        )
    if (j.diameter or 0.0) > _THICKEST_NAIL + 1e-9:
        raise InputError("diameter", _BY_GAUGE)
    if j.planes == 2:
        raise NotCovered(T("nails in double shear are not covered", "pregos em corte duplo não são cobertos"))
    if (j.diameter or 0.0) < _THINNEST_NAIL - 1e-9:
        raise NotCovered(T("the rules start at nails of 3 mm", "as regras começam nos pregos de 3 mm"))


def _sides(j: TimberJoint, strengths: tuple[Strengths, Strengths]) -> tuple[Side, Side]:
    t1, t2 = j.t1 or 0.0, j.t2 or 0.0
    t2 = min(t2, j.penetration or t2)
    return Side(1, strengths[0], j.angle1, t1, t1), Side(2, strengths[1], j.angle2, t2, t2 / j.planes)


def _detailing(j: TimberJoint, sides: tuple[Side, Side], record: Record) -> None:
    d, count, is_nailed = j.diameter or 0.0, j.rows * j.columns, j.type == "nails"
    record.heading(T("Detailing", "Disposições construtivas"))
    record.check(COUNT, 2, count)
    record.warnings += [_FEW] * (record.edition == 1997 and count in (2, 3))
    limit = THICKNESS._replace(clause=clauses.NAILED_THICKNESS) if is_nailed else THICKNESS
    record.check(
        limit, round((5 if is_nailed else 2) * d, 9), round(min(side.t_of_a_plane for side in sides), 9)
    )
    if is_nailed:
        record.check(PENETRATION, round(min(max(12 * d, sides[0].t), j.t2 or 0.0), 9), round(sides[1].t, 9))
        is_hard = any(side.strengths.timber.group == "hardwood" for side in sides)
        hole = record.state(_HOLE, round((0.98 if is_hard else 0.85) * d, 3))
        record.assumptions.append(_HOLES(hole=MM.show(hole), through="" if j.penetration else _THROUGH))
    check_distances(j, record)


def check_pins(j: TimberJoint, strengths: tuple[Strengths, Strengths], record: Record) -> None:
    j.need("diameter", "t1", "t2", "rows")
    if j.fu and j.fy and j.fu < j.fy:
        raise InputError("fu", UNDER_FY)
    if j.type == "nails":
        _refuse_odd_nails(j, record.edition)
    else:
        _refuse_odd_bolts(j)
    sides = _sides(j, strengths)
    record.heading(T("One fastener", "Um pino"))
    mode = (by_embedment if record.edition == 1997 else by_yield_modes)(j, sides, record)
    record.heading(SHEAR.title)
    record.conclude(
        "mode",
        mode.name,
        _GOVERNS(
            mode=mode.meaning if record.edition == 1997 else _LETTERED(letter=mode.name, meaning=mode.meaning)
        ),
    )
    each = record.calc(of_a_fastener, j.planes, mode.capacity)
    rows, columns = (
        record.state(Term(symbol, NONE, None, _COUNTS[name], name), getattr(j, name))
        for symbol, name in (("n", "rows"), ("n_l", "columns"))
    )
    effective = record.calc(all_count if rows <= _FULL else long_lines, columns, rows)
    record.calc(needed, j.force or 0.0, each)
    record.check(SHEAR, j.force or 0.0, record.calc(of_the_joint, effective, each))
    _detailing(j, sides, record)
    record.not_checked += [_NOT_CHECKED, *[_SPLITTING] * bool(j.angle1 or j.angle2)]
