"""Slip of a joint whose bolts are pretensioned."""

from __future__ import annotations

from tui_metal.calc.errors import Problem
from tui_metal.calc.formula import Term, formula
from tui_metal.calc.record import Limit, Record
from tui_metal.calc.text import T
from tui_metal.calc.units import KN, MM, NONE
from tui_metal.checks import clauses
from tui_metal.checks.connections.bolt_strength import grade_strength
from tui_metal.checks.connections.bolts.inputs import Bolts

ULTIMATE = Limit(
    "slip",
    T("Slip", "Deslizamento"),
    KN,
    clauses.ULTIMATE_SLIP,
    T(
        "Use more or larger bolts, a rougher surface, or standard holes.",
        "Use mais parafusos, diâmetro maior, superfície mais rugosa ou furos-padrão.",
    ),
)
SERVICE = ULTIMATE._replace(
    title=T("Slip in service", "Desliz. em serviço"),
    clause=clauses.SERVICE_SLIP,
    advice=T(
        "Use more or larger bolts, or a rougher surface.",
        "Use mais parafusos, diâmetro maior ou superfície mais rugosa.",
    ),
)
# By diameter in mm: the least pretension of A325 and of A490, in kN.
_PRETENSIONS = {
    12.7: (53, 67),
    15.875: (85, 106),
    16.0: (91, 114),
    19.05: (125, 157),
    20.0: (142, 178),
    22.0: (176, 221),
    22.225: (173, 217),
    24.0: (205, 257),
    25.4: (227, 285),
    27.0: (267, 334),
    28.575: (286, 358),
    30.0: (326, 408),
    31.75: (363, 455),
}
_A325_IN_2008 = {28.575: 250, 31.75: 317}
_ROUNDING = 0.08  # mm; 19 and 22.2 are how 3/4 and 7/8 in are often typed
_FRICTIONS = {"A": (0.35, 0.30), "B": (0.5, 0.5), "C": (0.35, 0.30), "galvanised": (0.2, 0.2)}  # 2008, 2024
_HOLE_FACTORS = {"standard": 1.0, "oversized": 0.85, "short_slot": 0.85, "long_slot": 0.7}
_IN_SERVICE = {"service_shear": "shear", "service_tension": "tension"}

_PRETENSION = Term("F_Tb", KN, clauses.PRETENSION, T("Least pretension", "Protensão mínima"))
_FRICTION = Term("μ", NONE, clauses.SERVICE_SLIP, T("Coefficient of friction", "Coeficiente de atrito"), "mu")
_OF_HOLES, _GAMMA = (
    T("Factor for the holes", "Fator de furo"),
    T("Factor on slip", "Coeficiente do deslizamento"),
)
_OF_FILLERS = Term("C", NONE, clauses.SERVICE_SLIP, T("Factor for fillers", "Fator de enchimento"))
_EACH = T("Slip resistance of one bolt", "Resistência de um parafuso ao deslizamento")

_WRONG_BOLT = T(
    "a slip-critical joint needs bolts of grade A325 or A490, with the fub of that grade",
    "a ligação por atrito exige parafusos da classe A325 ou A490, com o fub dessa classe",
)
_NO_PRETENSION = T(
    "the table of pretensions has no bolt of {size}", "a tabela de protensões não tem parafuso de {size}"
)
_TIGHTENED = T(
    "Required: each bolt is tightened to at least {force}, and each shear plane has this surface, unpainted.",
    "Exigência: cada parafuso é protendido com ao menos {force}, e cada plano de corte tem esta superfície, "
    "sem pintura.",
)
_TOO_LOW = T(
    "is under half the design force, and the joint slips under 0.70 of that; correct it, or clear it",
    "é menor que metade da força de cálculo, e com 0,70 dela a ligação desliza; corrija, ou apague",
)
_NOT_NORMAL = T(
    "is needed: 0.70 of the design force holds for a normal combination",
    "falta preencher: 0,70 da força de cálculo vale para a combinação normal",
)
_NO_SURFACE = T(
    "applies to a slip-critical joint; choose its surface, or clear this",
    "vale para a ligação por atrito; escolha sua superfície, ou apague este campo",
)
_UNDER_SERVICE = T(
    "the design force is needed too, and cannot be under the {force} in service",
    "a força de cálculo também é necessária, e não pode ser menor que os {force} de serviço",
)


@formula("V_Sk", KN, clauses.SERVICE_SLIP, T("Shear in service", "Cisalhamento em serviço"))
def service_shear(V_Sd: float) -> float:
    return 0.7 * V_Sd


service_tension = service_shear.variant("T_Sk", T("Tension in service", "Tração em serviço"), V_Sd="T_Sd")


@formula("F_f_Rk", KN, clauses.SERVICE_SLIP, _EACH)
def service_slip(μ: float, C: float, F_Tb: float, n_s: float, T_Sk: float, n: float) -> float:
    return 0.8 * μ * C * F_Tb * n_s * max(1 - T_Sk / (0.8 * n * F_Tb), 0)


@formula("F_f_Rd", KN, clauses.ULTIMATE_SLIP, _EACH)
def ultimate_slip(
    μ: float, C: float, F_Tb: float, n_s: float, T_Sd: float, n: float, gamma_e: float
) -> float:
    return 1.13 * μ * C * F_Tb * n_s * max(1 - T_Sd / (1.13 * n * F_Tb), 0) / gamma_e


@formula("V_f_R", KN, None, T("Slip resistance of the group", "Resistência do grupo ao deslizamento"))
def group_slip(n_ef: float, F_f_R: float) -> float:
    return n_ef * F_f_R


def _pretension(b: Bolts, edition: int) -> float | T:
    """Or why there is none."""
    if b.grade not in ("A325", "A490") or (b.fub and b.fub < 0.99 * grade_strength(edition, b.grade, b.bolt)):
        return _WRONG_BOLT
    size = next((size for size in _PRETENSIONS if abs(size - MM.of(b.bolt)) <= _ROUNDING), None)
    if size is None:
        return _NO_PRETENSION(size=MM.show(b.bolt))
    if edition == 2008 and b.grade == "A325" and size in _A325_IN_2008:
        return float(_A325_IN_2008[size])
    return float(_PRETENSIONS[size][b.grade == "A490"])


def _service_force(b: Bolts, record: Record, name: str) -> float:
    typed: float | None = getattr(b, name)
    design = getattr(b, _IN_SERVICE[name]) or 0.0
    share = service_shear if name == "service_shear" else service_tension
    if typed is not None:
        if typed < design / 2:
            record.doubt(Problem(name, _TOO_LOW), **{name: None})
        return record.state(share.term, typed)
    if not design:
        return 0.0
    if b.combination != "normal":
        record.doubt(Problem(name, _NOT_NORMAL), **{name: design})
    return record.calc(share, design)


def check_slip(b: Bolts, record: Record, hole_type: str, count: float) -> None:
    """`count` is the effective number of bolts, so the worst bolt of an eccentric group decides."""
    limit = SERVICE if hole_type == "standard" else ULTIMATE
    record.heading(limit.title)
    shear = _service_force(b, record, "service_shear") if limit is SERVICE else b.shear or 0.0
    pretension = _pretension(b, record.edition)
    if isinstance(pretension, T):
        record.not_covered(limit, shear, pretension)
        return
    record.state(_PRETENSION, pretension)
    record.assumptions.append(_TIGHTENED(force=KN.show(pretension)))
    friction = record.state(_FRICTION, _FRICTIONS[b.surface][record.edition == 2024])
    clause = clauses.SLIP_IN_SLOTS if hole_type == "long_slot" else limit.clause
    if record.edition == 2008:
        factor = record.state(Term("C", NONE, clause, _OF_HOLES), _HOLE_FACTORS[hole_type])
    else:
        factor = record.state(_OF_FILLERS, 0.85 if b.fillers else 1.0)
    clamping, n = (friction, factor, pretension, b.planes), b.rows * b.columns
    if limit is SERVICE:
        each = record.calc(service_slip, *clamping, _service_force(b, record, "service_tension"), n)
    else:
        usual, exceptional = (
            (1.4, 1.15) if hole_type == "long_slot" and record.edition == 2024 else (1.2, 1.0)
        )
        gamma = exceptional if b.combination == "exceptional" else usual
        record.state(Term("gamma_e", NONE, clause, _GAMMA), gamma)
        each = record.calc(ultimate_slip, *clamping, b.tension or 0.0, n, gamma)
    record.check(limit, shear, record.calc(group_slip, count, each))


def unanswered(b: Bolts) -> Problem | None:
    """What stands between these fields and an OK, whatever the figures."""
    for name in (*_IN_SERVICE, "fillers"):
        if getattr(b, name) and not b.surface:
            return Problem(name, _NO_SURFACE)
    for name, design in _IN_SERVICE.items():
        if (force := getattr(b, name) or 0.0) > (getattr(b, design) or 0.0):
            return Problem(design, _UNDER_SERVICE(force=KN.show(force)))
    return None
