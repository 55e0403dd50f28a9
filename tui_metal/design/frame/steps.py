"""A frame's own steps and checks: equilibrium, the sway class, drift, and each beam's deflection."""

from __future__ import annotations

from tui_metal.calc.errors import Problem, Question
from tui_metal.calc.formula import Term, formula
from tui_metal.calc.record import Limit, Record
from tui_metal.calc.text import T, percent, quoted
from tui_metal.calc.units import CM, KN, METRES, NONE, Unit
from tui_metal.checks import clauses
from tui_metal.checks.steel.span.deflection import DEFLECTION, limit_deflection
from tui_metal.design.frame.analysis import MEDIUM_SWAY, MOST_UNBALANCE, SMALL_SWAY, Analysis
from tui_metal.design.frame.inputs import SERVICE_KINDS
from tui_metal.design.frame.loading import NOTIONAL_SHARE
from tui_metal.design.frame.service import Deflection, Service

SWAY = T("Sway", "Deslocabilidade")
SWAY_CLASSES = {"small": T("small", "pequena"), "medium": T("medium", "média"), "large": T("large", "grande")}
_STIFFER = T(
    "Take stiffer columns and beams, or brace the frame.",
    "Use pilares e vigas mais rígidos, ou contravente o pórtico.",
)
_PPM = Unit("ppm", "", 1e-6)
EQUILIBRIUM = Limit("equilibrium", T("Equilibrium", "Equilíbrio"), _PPM, clauses.EQUILIBRIUM, _STIFFER, False)
DRIFTS = {
    True: Limit("drift_top", T("Drift of the top", "Desloc. do topo"), CM, clauses.DRIFT, _STIFFER, False),
    False: Limit(
        "drift_storey", T("Drift of a storey", "Desloc. do andar"), CM, clauses.DRIFT, _STIFFER, False
    ),
}
_UNBALANCE = T(
    "Loads and reactions are summed along x and y and in moment. What is left, in millionths of the loads, "
    "is largest under {case}.",
    "Cargas e reações são somadas em x, em y e em momento. O que sobra, em milionésimos das cargas, é maior "
    "sob {case}.",
)
_DECIDES = T("The floor at y = {level} decides, under {case}.", "Decide o andar em y = {level}, sob {case}.")
_STILL = T("No floor sways.", "Nenhum andar se desloca.")
_CLASS = T("The sway is {size}.", "A deslocabilidade é {size}.")
_WEIGHT = Term(
    "P_Sd", KN, None, T("Design gravity load on the floors", "Carga gravitacional de cálculo nos andares")
)
_ADDED = T(
    "What the horizontal forces add, in {order} order",
    "O que as forças horizontais acrescentam, em {order} ordem",
)
_FIRST = Term("Delta_1", CM, clauses.SWAY, _ADDED(order=T("first", "primeira")))
_SECOND = Term("Delta_2", CM, clauses.SWAY, _ADDED(order=T("second", "segunda")))
_RATIO = Term("r_Δ", NONE, clauses.SWAY, T("Sway ratio, Δ2/Δ1", "Deslocabilidade, Δ2/Δ1"), "sway_ratio")
_SHARE = T("Share of EA and EI in the analysis", "Parcela de EA e EI na análise")
_STIFFNESS = {
    key: Term("k_E", NONE, clause, _SHARE, "stiffness")
    for key, clause in (
        ("", None),
        ("small", clauses.SWAY),
        ("medium", clauses.REDUCED_STIFFNESS),
        ("large", clauses.LARGE_SWAY),
    )
}
LARGE = T(
    "large sway (Δ2/Δ1 = {ratio}, over 1.4) needs a rigorous nonlinear analysis; stiffen the frame, or elect "
    "that of medium sway (accept_large_sway)",
    "a grande deslocabilidade (Δ2/Δ1 = {ratio}, acima de 1,4) exige análise não linear rigorosa; enrijeça o "
    "pórtico, ou aceite tratá-la como média (campo Grande desloc.)",
)
_ELECTED = T(
    "The sway is large. The user elected the analysis of medium sway, with notional forces in every "
    "combination.",
    "A deslocabilidade é grande. O usuário optou pela análise da média, com forças nocionais em todas as "
    "combinações.",
)
_BETWEEN = T("From node {lower} to node {upper}, under {case}.", "Do nó {lower} ao nó {upper}, sob {case}.")
_DRIFT = T("Horizontal displacement", "Deslocamento horizontal")
_UNDER = T(
    "Drift is checked under the {kind} combinations; under the {other} ones it is at {use} of its limit.",
    "O deslocamento horizontal é verificado nas combinações do tipo {kind}; nas do tipo {other}, fica em "
    "{use} do limite.",
)
WHICH_SERVICE = Problem(
    "drift_service",
    T(
        "is needed: the drift passes in the frequent combination, and fails in the rare one, with all the "
        "wind",
        "é necessário: o deslocamento horizontal passa na combinação frequente, e não na rara, com todo o "
        "vento",
    ),
)
_FROM_THE_CHORD = T(
    "Measured from the line between nodes {first} and {last}, under {case}.",
    "Medida a partir da reta entre os nós {first} e {last}, sob {case}.",
)
_FROM_THE_ROOT = T(
    "Measured from node {first}, as a cantilever, under {case}.",
    "Medida a partir do nó {first}, como balanço, sob {case}.",
)
_DELTA = Term("delta", CM, None, T("Largest deflection, from the analysis", "Maior flecha, pela análise"))


@formula("H_n", KN, clauses.NOTIONAL, T("Notional forces, in all", "Forças nocionais, no total"))
def notional_force(P_Sd: float) -> float:
    return 0.003 * P_Sd


@formula(_RATIO.symbol, NONE, _RATIO.clause, _RATIO.title, _RATIO.key)
def sway_ratio(Delta_2: float, Delta_1: float) -> float:
    return Delta_2 / Delta_1


@formula("u_max", CM, clauses.DRIFT, T("Drift limit", "Limite do deslocamento"))
def top_limit(H: float, n: float) -> float:
    return H / n


_DRIFT_STEPS = {
    True: (Term("u", CM, None, _DRIFT, "drift_top"), top_limit),
    False: (Term("u_h", CM, None, _DRIFT, "drift_storey"), top_limit.variant("u_h_max", H="h")),
}


def check_equilibrium(analysis: Analysis, record: Record) -> None:
    unbalance = analysis.solution.unbalance
    record.heading(EQUILIBRIUM.title)
    record.remark(_UNBALANCE(case=analysis.cases[unbalance.index(max(unbalance))].label))
    record.check(EQUILIBRIUM, round(max(unbalance), 9), MOST_UNBALANCE)


def classify(analysis: Analysis, record: Record) -> None:
    record.heading(SWAY)
    if sway := analysis.sway:
        record.remark(_DECIDES(level=METRES.show(sway.level), case=sway.case.label))
        record.calc(
            notional_force, record.state(_WEIGHT, analysis.loads.notional(sway.case) / NOTIONAL_SHARE)
        )
        sign = 1 if sway.first > 0 else -1
        first = record.state(_FIRST, sign * sway.first)
        ratio = record.calc(sway_ratio, record.state(_SECOND, sign * sway.second), first)
        if not record.at_most(_RATIO.symbol, ratio, "", SMALL_SWAY):
            record.at_most(_RATIO.symbol, ratio, "", MEDIUM_SWAY)
    elif analysis.sway_class:
        record.remark(_STILL)
        record.state(_RATIO, 1.0)
    if analysis.sway_class:
        record.remark(_CLASS(size=SWAY_CLASSES[analysis.sway_class]))
    record.state(_STIFFNESS[analysis.sway_class], analysis.stiffness)
    if sway and analysis.sway_class == "large":
        if analysis.frame.accept_large_sway:
            record.warnings.append(_ELECTED)
        else:
            record.uncovered = LARGE(ratio=round(sway.ratio, 3))


def check_drift(analysis: Analysis, service: Service, record: Record) -> Question | None:
    """The question, if the verdict hangs on the kind of combination."""
    frame, kind = analysis.frame, analysis.frame.drift_kind
    for drift in service.worst_drifts(kind):
        (term, limit), case = _DRIFT_STEPS[drift.is_top], service.cases[drift.row].label
        lower, upper = (quoted(frame.nodes[node].name) for node in (drift.lower, drift.upper))
        record.heading(DRIFTS[drift.is_top].title)
        record.remark(_BETWEEN(lower=lower, upper=upper, case=case))
        size = record.state(term, drift.size)
        record.check(DRIFTS[drift.is_top], size, record.calc(limit, drift.height, drift.divisor)).case = case
    other = "frequent" if kind == "rare" else "rare"
    if not (frame.actions and (drifts := service.drifts(other))):
        return None
    use = max(drift.ratio for drift in drifts)
    record.assumptions.append(_UNDER(kind=SERVICE_KINDS[kind], other=SERVICE_KINDS[other], use=percent(use)))
    return Question(*WHICH_SERVICE) if use > 1 and not frame.has_chosen_drift else None


def check_deflection(analysis: Analysis, service: Service, found: Deflection, record: Record) -> None:
    """On the record of its bar."""
    span, case, guessed = found.span, service.cases[found.row].label, len(record.guesses)
    first, last = (quoted(analysis.frame.nodes[node].name) for node in (span.first, span.last))
    record.heading(DEFLECTION.title)
    record.remark(
        (_FROM_THE_ROOT if span.is_cantilever else _FROM_THE_CHORD)(first=first, last=last, case=case)
    )
    size = record.state(_DELTA, found.size)
    limit_deflection(record, size, span.length, found.divisor, found.masonry, span.is_cantilever).case = case
    for guess in record.guesses[guessed:]:
        divisor = guess.otherwise["deflection_limit"]
        if (
            record.verdict == "ok"
            and isinstance(divisor, float)
            and found._replace(divisor=divisor).ratio > 1
        ):
            record.error = Question(*guess.question)
