"""A truss angle that is compressed through one leg, and bent as well.

Its equivalent length stands for the ends' eccentricity and restraint, and holds only with no other moment.
"""

from __future__ import annotations

from tui_metal.calc.errors import NotCovered, Problem
from tui_metal.calc.record import Limit, Record
from tui_metal.calc.text import T
from tui_metal.calc.units import NONE
from tui_metal.checks import clauses
from tui_metal.checks.steel.bending.single_angle import MAJOR, MINOR
from tui_metal.checks.steel.compression.inputs import Strut
from tui_metal.checks.steel.compression.resistance import check_compression
from tui_metal.checks.steel.compression.single_angle import AT_THE_CENTROID, SAY_TRUSS
from tui_metal.checks.steel.interaction import axial_share, linear

_RULE = clauses.BENT_TRUSS_ANGLE
SLIGHT_BENDING = 0.05  # of the resistance
_SLIGHT = Limit("slight_bending", T("Slight bending", "Flexão pequena"), NONE, _RULE, MAJOR.advice, False)
ONE_LEG = Limit("one_leg", T("Through one leg", "Por uma aba"), NONE, _RULE, MAJOR.advice)
_KEPT = T(
    "The moments take at most 5 % of the angle's resistance, so it keeps the equivalent length of a truss. "
    "They still count in the interaction.",
    "Os momentos usam até 5 % da resistência da cantoneira, que mantém o comprimento equivalente de treliça. "
    "Eles ainda entram na interação.",
)
_LOST = T(
    "The moments take over 5 % of the angle's resistance, so it buckles about its principal axes, with no "
    "help from the truss. For the eccentricity of its ends, it must pass with the equivalent length too.",
    "Os momentos usam mais de 5 % da resistência da cantoneira, que flamba em torno dos eixos principais, "
    "sem ajuda da treliça. Pela excentricidade das pontas, ela também deve passar com o comprimento "
    "equivalente.",
)
_ANY_WAY = T(
    "How the angle is loaded is not given. It is checked at its centroid, and must pass through one leg too.",
    "Não foi informado como a cantoneira é carregada. Ela é verificada pelo centroide, e também deve passar "
    "por uma aba.",
)
_SHARE, _SUM = axial_share.variant("n_1", None, _RULE), linear.variant("eta_1", None, _RULE, n="n_1")
_WHICH_TRUSS = Problem("truss", SAY_TRUSS)


def check_angle_compression(m: Strut, record: Record, force: float) -> None:
    """After the angle's bending."""
    shares = [check.ratio for check in record.checks if check.limit in (MAJOR, MINOR)]
    if any(shares) and not m.truss:
        check_compression(m.replace(truss="none"), record, force)
        record.assumptions.remove(AT_THE_CENTROID)
        record.bound(_ANY_WAY, _WHICH_TRUSS, truss="plane")
        for truss in ("plane", "space"):
            record.doubt(_WHICH_TRUSS, truss=truss)
    elif m.truss == "none" or not any(shares):
        check_compression(m, record, force)
    elif sum(shares) <= SLIGHT_BENDING:
        record.check(_SLIGHT, sum(shares), SLIGHT_BENDING)
        record.assumptions.append(_KEPT)
        check_compression(m, record, force)
    else:
        check_compression(m.replace(truss="none"), record, force)
        record.assumptions[record.assumptions.index(AT_THE_CENTROID)] = _LOST
        _through_one_leg(m, record, force, shares)


def _through_one_leg(m: Strut, record: Record, force: float, shares: list[float]) -> None:
    record.heading(ONE_LEG.title)
    trial = Record(record.kind, record.name, record.edition)
    try:
        check_compression(m, trial, force)
    except NotCovered as gap:
        record.not_covered(ONE_LEG, 1.0, gap.reason)
        return
    record.steps += trial.working()
    share = record.calc(_SHARE, force, trial.checks[-1].capacity)
    record.check(ONE_LEG, record.calc(_SUM, share, shares[0], shares[1]), 1.0)
