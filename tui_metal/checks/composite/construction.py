"""An unshored beam's bare steel while concreting, and the service moments before and after the cure."""

from __future__ import annotations

from tui_metal.calc.errors import NotCovered, Problem, Question
from tui_metal.calc.formula import Term, formula
from tui_metal.calc.record import Limit, Record
from tui_metal.calc.text import T
from tui_metal.calc.units import CM, KN_PER_M, KNM
from tui_metal.checks import clauses
from tui_metal.checks.composite.inputs import CompositeBeam
from tui_metal.checks.composite.stage_inputs import LONGEST_SPAN
from tui_metal.checks.steel.bending.inputs import Bent
from tui_metal.checks.steel.bending.resistance import BENDING, check_bending

_RULE = clauses.UNSHORED
CONSTRUCTION = Limit(
    "construction",
    T("Construction", "Concretagem"),
    KNM,
    _RULE,
    T(
        "Shore the beam, brace its top flange while concreting, or take a heavier section.",
        "Escore a viga, trave a mesa superior na concretagem ou use perfil mais pesado.",
    ),
)
_CONCRETE = 24e-6  # plain, in kN/cm³
_LEAST_FACTOR = 1.15  # on a permanent load
_DESIGN = T("Design moment on the bare steel", "Momento de cálculo no perfil sozinho")
_BEFORE = T("Service moment before the cure", "Momento de serviço antes da cura")
_AFTER = T("Service moment after the cure", "Momento de serviço depois da cura")
_TYPED = Term("M_a_Sd", KNM, _RULE, _DESIGN)
_BEFORE_AT_MOST = Term("M_a", KNM, _RULE, _BEFORE)

_MOMENT_TAKEN = T(
    "No moment is given for the concreting, so it is taken as 1.5 times the sagging.",
    "Sem o momento na concretagem, adota-se 1,5 vez o momento positivo.",
)
_MOMENT_ASKED = T("is needed for a beam that is not shored", "é necessário em viga não escorada")
_STRAY = T(
    "is for a beam that is not shored; set shored to no, or clear it",
    "só vale para viga não escorada; ponha Escorada em não, ou apague-o",
)
_LB_TAKEN = T(
    "While concreting, the top flange is taken as unbraced over {length}.",
    "Na concretagem, a mesa superior é tomada como destravada em {length}.",
)
_LB_ASKED = T(
    "is needed: with no bracing while concreting, the beam fails; 0 if the deck braces it",
    "é necessário: sem contenção na concretagem a viga não passa; 0 se a fôrma a contém",
)
_TOO_LIGHT = T(
    "is less than the {least} of the weight before the cure, and with {likely} the beam fails",
    "é menor que os {least} do peso antes da cura, e com {likely} a viga não passa",
)
_UNFACTORED = T(
    "is too little for a design moment: the weight before the cure gives {least} unfactored, and with "
    "{likely} the beam fails",
    "é pouco para um momento de cálculo: o peso antes da cura dá {least} sem majorar, e com {likely} a viga "
    "não passa",
)
_THE_REST = T(
    "is blank, and if it holds what the other loads leave of the design moment, the beam fails; give it, or "
    "0",
    "está em branco, e se ela for o que as outras cargas deixam do momento de cálculo, a viga não passa; "
    "informe-a, ou 0",
)
_BEFORE_TAKEN = T(
    "No service load is given before the cure, so the design moment of the concreting stands for it.",
    "Sem a carga de serviço antes da cura, vale por ela o momento de cálculo da concretagem.",
)
_AFTER_TAKEN = T(
    "No service load is given after the cure, so the rest of the design moment stands for it.",
    "Sem as cargas de serviço depois da cura, vale por elas o restante do momento de cálculo.",
)
_LOAD_ASKED = T(
    "is needed: with the design moment in its place, the beam fails in service",
    "é necessário: com o momento de cálculo em seu lugar, a viga não passa em serviço",
)


# Fresh concrete and the crew may weigh more than all that a light roof carries afterwards.
@formula("M_a_Sd", KNM, None, _DESIGN)
def heaviest_concreting(M_Sd: float) -> float:
    return 1.5 * M_Sd


@formula("M_a", KNM, _RULE, _BEFORE)
def moment_before(q_a: float, L: float) -> float:
    return q_a * L**2 / 8


@formula("M_L", KNM, _RULE, _AFTER)
def moment_after(q_ld: float, q_cd: float, L: float) -> float:
    return (q_ld + q_cd) * L**2 / 8


@formula("M_L", KNM, _RULE, _AFTER)
def moment_left(M_Sd: float, M_a: float) -> float:
    return max(M_Sd - M_a, 0)


def ask_if_unshored(beam: CompositeBeam, record: Record) -> None:
    """A shored beam with loads on its bare steel was probably meant to be unshored."""
    names = [
        name for name in ("construction_moment", "construction_lb", "before_cure") if getattr(beam, name)
    ]
    if beam.shored and names and record.verdict == "ok":
        record.error = Question(names[0], _STRAY)


def _doubt_light_loads(beam: CompositeBeam, record: Record, width: float) -> None:
    """The bare steel carries at least itself and its share of the slab, whose ribs are about half full."""
    carried = max(width, sum(beam.slab_sides(beam.spacing or 0.0)))
    weight = beam.profile.weight + _CONCRETE * carried * (beam.slab_depth + beam.rib_height / 2)
    if beam.before_cure is not None and beam.before_cure < 0.8 * weight:
        shown = KN_PER_M.show(weight)
        question = Problem("before_cure", _TOO_LIGHT(least=shown, likely=shown))
        record.doubt(question, before_cure=weight if beam.span else None)
    # No shorter span has this effective width.
    least = moment_before.compute(max(weight, beam.before_cure or 0.0), beam.span or 4 * width)
    if beam.construction_moment is not None and beam.construction_moment < _LEAST_FACTOR * least:
        record.doubt(
            Problem("construction_moment", _UNFACTORED(least=KNM.show(least), likely=KNM.show(1.4 * least))),
            construction_moment=1.4 * least,
        )


def concreting_moment(beam: CompositeBeam, record: Record, width: float) -> float:
    _doubt_light_loads(beam, record, width)
    if beam.construction_moment is not None:
        return record.state(_TYPED, beam.construction_moment)
    question = Problem("construction_moment", _MOMENT_ASKED)
    if not beam.sagging:  # nothing bounds it
        record.doubt(question, construction_moment=beam.profile.Zx * beam.steel.fy * 2)
        return 0.0
    record.bound(_MOMENT_TAKEN, question, construction_moment=0.0)
    return record.calc(heaviest_concreting, beam.sagging)


def check_bare_steel(beam: CompositeBeam, record: Record, moment: float) -> None:
    Lb = beam.construction_lb
    if Lb is None:
        Lb = beam.span or float(LONGEST_SPAN)
        record.bound(
            _LB_TAKEN(length=CM.show(Lb)), Problem("construction_lb", _LB_ASKED), construction_lb=0.0
        )
    # With no combination, since concreting is never an exceptional one.
    bare = Bent(profile=beam.profile, steel=beam.steel, lb=Lb)
    scratch = Record(record.kind, "", record.edition)
    try:
        check_bending(bare, scratch, moment, "x")
    except NotCovered as gap:
        record.not_covered(CONSTRUCTION, moment, gap.reason)
        return
    # Its heading, checks and questions are a member's.
    scratch.steps, scratch.guesses = scratch.working(), []
    record.absorb(scratch)
    bending = next(check for check in scratch.checks if check.limit.id == BENDING["x"].id)
    record.check(CONSTRUCTION, moment, bending.capacity)
    record.checks += [check for check in scratch.checks if check is not bending and not check.ok]


def _doubt_blank_load(beam: CompositeBeam, record: Record, before: float) -> None:
    """One load after the cure says nothing of the other."""
    for name in ("long_term", "short_term"):
        if getattr(beam, name) is None and beam.span and beam.sagging:
            rest = 8 * (beam.sagging / _LEAST_FACTOR - before) / beam.span**2
            rest -= beam.long_term or beam.short_term or 0.0
            record.doubt(Problem(name, _THE_REST), **{name: max(rest, 0.0)})


def service_moments(beam: CompositeBeam, record: Record, concreting: float) -> tuple[float, float]:
    """Before and after the cure. No service moment is above the design one, which bounds a missing load."""
    if any(beam.service_loads):
        beam.need("span", why=T("is needed for the service loads", "é necessário para as cargas de serviço"))
    span = beam.span or 0.0
    if beam.before_cure is None:
        record.bound(_BEFORE_TAKEN, Problem("before_cure", _LOAD_ASKED), before_cure=0.0)
        before = record.state(_BEFORE_AT_MOST, concreting)
    else:
        before = record.calc(moment_before, beam.before_cure, span)
    if beam.has_later_loads:
        _doubt_blank_load(beam, record, before)
        return before, record.calc(moment_after, beam.long_term or 0.0, beam.short_term or 0.0, span)
    record.bound(_AFTER_TAKEN, Problem("long_term", _LOAD_ASKED), long_term=0.0)
    return before, record.calc(moment_left, beam.sagging or 0.0, before)
