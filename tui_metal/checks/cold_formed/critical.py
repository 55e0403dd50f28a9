"""The method for local buckling, and the elastic critical loads: typed, from the tables, or by strips."""

from __future__ import annotations

from contextlib import suppress
from math import pi

from tui_metal.analysis import signature
from tui_metal.analysis.critical_loads import critical_loads
from tui_metal.analysis.signature import Load, Reading, compresses_a_lip
from tui_metal.calc.errors import NotCovered, Problem
from tui_metal.calc.formula import Formula, Term, formula
from tui_metal.calc.record import Record
from tui_metal.calc.text import T
from tui_metal.calc.units import CM, KN, KNM, MPA, NONE
from tui_metal.checks.cold_formed import clauses, tables, widths
from tui_metal.checks.cold_formed.inputs import METHODS, ColdMember
from tui_metal.sections.cold import ColdSection, as_cold

_FAR_ABOVE = 1.5  # times the computed load; other programs' models stay within it
_LOCAL = T("Elastic local buckling", "Flambagem local elástica")
_DISTORTIONAL = T("Elastic distortional buckling", "Flambagem distorcional elástica")
_TYPED = T("{what}, as typed", "{what}, valor digitado")
_BY_STRIPS = T("{what}, by finite strips", "{what}, por faixas finitas")
RULES = {
    "minimum": T("the curve's minimum", "o mínimo da curva"),
    "cutoff": T(
        "the curve has no local minimum, and is read at 1.2 times the larger side",
        "a curva não tem mínimo local, e é lida a 1,2 vez o maior lado",
    ),
    "plate": T(
        "the curve has no minimum, so the plate with a free edge is taken alone, with k = 0.43",
        "a curva não tem mínimo, e a chapa de borda livre é tomada sozinha, com k = 0,43",
    ),
    "estimate": T(
        "the curve has no distortional minimum, and is read at the mode's estimated length",
        "a curva não tem mínimo distorcional, e é lida no comprimento estimado do modo",
    ),
    "uncovered": T(
        "the curve, where distortion has its minimum once global buckling is prevented",
        "a curva, onde a distorção tem seu mínimo quando se impede a flambagem global",
    ),
}
SIDES = {
    Load("x", 1): T("top", "superior"),
    Load("x", -1): T("bottom", "inferior"),
    Load("y", 1): T("right", "direito"),
    Load("y", -1): T("left", "esquerdo"),
}
_WAVE = T("Half-wavelength: {rule}", "Comprimento de meia onda: {rule}")
_SHORT = {"effective_section": "MSE", "direct_strength": "MRD", "effective_width": "MLE"}
_ACTIONS = {
    "": T("compression", "compressão"),
    "x": T("bending about x", "flexão em x"),
    "y": T("bending about y", "flexão em y"),
}
_METHOD = T(
    "Local buckling in {action}: {method} method ({short}).",
    "Flambagem local na {action}: método da {method} ({short}).",
)
_INSTEAD = T(
    "Local buckling in {action}: direct strength method (MRD), since {short} does not reach this case.",
    "Flambagem local na {action}: método da resistência direta (MRD), pois o {short} não alcança este caso.",
)
_NAMED = {
    (axis, asked, is_used): (_METHOD if is_used else _INSTEAD)(
        action=action, method=title, short=_SHORT[asked]
    )
    for axis, action in _ACTIONS.items()
    for asked, title in METHODS.items()
    for is_used in (True, False)
}
_WAIVED = T(
    "The lip is long enough for distortional buckling not to be checked.",
    "O enrijecedor é longo o bastante para dispensar a flambagem distorcional.",
)
_TOO_HIGH = T(
    "is far above the computed {computed}, with which the member fails; correct it, or clear it",
    "está muito acima do valor calculado, {computed}, com o qual a barra não passa; corrija-o, ou apague-o",
)


@formula("sigma_0", MPA, clauses.K_COMPRESSION, T("Reference stress", "Tensão de referência"))
def reference_stress(E: float, nu: float, b_w: float, t: float) -> float:
    return pi**2 * E / (12 * (1 - nu**2) * (b_w / t) ** 2)


@formula("N_l", KN, clauses.K_COMPRESSION, _LOCAL)
def local_force(k_N: float, sigma_0: float, A: float) -> float:
    return k_N * sigma_0 * A


@formula("M_l", KNM, clauses.K_BENDING, _LOCAL)
def local_moment(k_M: float, sigma_0: float, W_c: float) -> float:
    return k_M * sigma_0 * W_c


bent_reference_stress = reference_stress.variant("sigma_0", None, clauses.K_BENDING)
_K = T("Coefficient, for bf/bw = {eta} and D/bw = {mu}", "Coeficiente, para bf/bw = {eta} e D/bw = {mu}")
_LEAST_LIP = T("Least D/bw that rules out distortion", "Menor D/bw que dispensa a distorção")
_LIP_RATIOS = (
    Term("mu_N", NONE, clauses.WAIVER_COMPRESSION, _LEAST_LIP, "lip_ratio_N"),
    Term("mu_M", NONE, clauses.WAIVER_BENDING, _LEAST_LIP, "lip_ratio_M"),
)


class Mode:
    """The local or the distortional mode under one load: its symbols, and the field that may give it."""

    def __init__(self, axis: str, is_local: bool) -> None:
        name, title = ("l", _LOCAL) if is_local else ("dist", _DISTORTIONAL)
        letter, tail, unit = "M" if axis else "N", "_y" * (axis == "y"), KNM if axis else KN
        self.field = "" if axis == "y" else f"{letter.lower()}{name}"
        self.typed = Term(f"{letter}_{name}{tail}", unit, None, _TYPED(what=title))
        self.computed = Term(self.typed.symbol, unit, clauses.STRIPS, _BY_STRIPS(what=title))
        self.lengths = {
            key: Term(f"L_{name}_{letter}{tail}", CM, clauses.STRIPS, _WAVE(rule=rule))
            for key, rule in RULES.items()
        }

    def state(self, record: Record, reading: Reading, E: float) -> float:
        record.state(self.lengths[reading.rule], reading.length)
        return record.state(self.computed, reading.load * E / signature.E)


MODES = {axis: (Mode(axis, True), Mode(axis, False)) for axis in _ACTIONS}


def method_of(m: ColdMember, load: Load) -> str:
    s = as_cold(m.profile)
    if m.method == "effective_width" and widths.reaches(s, load.axis):
        return m.method
    if m.method == "effective_section" and _coefficient(s, load):
        return m.method
    return "direct_strength"


def name_method(m: ColdMember, record: Record, load: Load) -> str:
    method = method_of(m, load)
    record.remark(named := _NAMED[load.axis, m.method, method == m.method])
    record.assumptions.append(named)
    return method


def _coefficient(s: ColdSection, load: Load) -> float | None:
    return None if load.axis == "y" else tables.local_coefficient(s, bool(load.axis))


def _typed(m: ColdMember, record: Record, load: Load, is_local: bool) -> float | None:
    mode = MODES[load.axis][not is_local]
    value: float | None = getattr(m, mode.field, None)
    if value is None:
        return None
    with suppress(NotCovered):
        reading = critical_loads(as_cold(m.profile).form, load)[not is_local]
        if reading and value > _FAR_ABOVE * (own := reading.load * m.steel.E / signature.E):
            question = _TOO_HIGH(computed=mode.typed.unit.show(float(f"{own:.3g}")))
            record.doubt(Problem(mode.field, question), **{mode.field: None})
    return record.state(mode.typed, value)


def local_load(m: ColdMember, record: Record, load: Load) -> float:
    """Nl or Ml. Effective widths have none of their own, and take the tables' where a deflection needs it."""
    s = as_cold(m.profile)
    if typed := _typed(m, record, load, True):
        return typed
    if m.method == "direct_strength" or (k := _coefficient(s, load)) is None:
        return MODES[load.axis][0].state(record, critical_loads(s.form, load).local, m.steel.E)
    by_table: Formula[float, float, float] = local_moment if load.axis else local_force
    title = _K(eta=round(s.bf / s.d, 3), mu=round(s.lip / s.d, 3))
    record.state(Term("k_M" if load.axis else "k_N", NONE, by_table.term.clause, title), k)
    stress = record.calc(bent_reference_stress if load.axis else reference_stress, m.steel.E, 0.3, s.d, s.t)
    return record.calc(by_table, k, stress, s.Wx if load.axis else s.A)


def distortional_load(m: ColdMember, record: Record, load: Load) -> float | None:
    """Ndist or Mdist; None where it needs no check."""
    s = as_cold(m.profile)
    if typed := _typed(m, record, load, False):
        return typed
    if not compresses_a_lip(s.form, load):
        return None
    if method_of(m, load) != "direct_strength" and (least := tables.least_lip(s, bool(load.axis))):
        term = _LIP_RATIOS[bool(load.axis)]
        if record.at_most(term.symbol, record.state(term, least), "D/b_w", round(s.lip / s.d, 12) + 1e-12):
            record.remark(_WAIVED)
            return None
    reading = critical_loads(s.form, load).distortional
    assert reading
    return MODES[load.axis][1].state(record, reading, m.steel.E)
