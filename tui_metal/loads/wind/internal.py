"""The internal pressures that a shed's openings give."""

from __future__ import annotations

from collections.abc import Mapping
from typing import NamedTuple

from tui_metal.calc.errors import InputError, Problem
from tui_metal.calc.formula import Term
from tui_metal.calc.interpolation import interpolated
from tui_metal.calc.record import Record
from tui_metal.calc.text import T, joined
from tui_metal.calc.units import NONE
from tui_metal.loads.wind import clauses
from tui_metal.loads.wind.inputs import Roofed
from tui_metal.loads.wind.pressure import doubt_as_too_mild


class Internal(NamedTuple):
    """Each cpi to try, by the direction of the wind."""

    across: tuple[float, ...]
    along: tuple[float, ...]


_EVEN = {
    "": Internal((0.2, -0.3), (0.2, -0.3)),
    "four_walls": Internal((0.0, -0.3), (0.0, -0.3)),
    "long_walls": Internal((0.2,), (-0.3,)),
    "end_walls": Internal((-0.3,), (0.2,)),
    "airtight": Internal((0.0, -0.2), (0.0, -0.2)),
}
_WINDWARD = (1, 1.5, 2, 3, 6), (0.1, 0.3, 0.5, 0.6, 0.8)
_IN_THE_STRIP = (0.25, 0.5, 0.75, 1, 1.5, 3), (-0.4, -0.5, -0.6, -0.7, -0.8, -0.9)
_WORST_RATIO = 6.0
_CPI = T("Internal pressure, with the wind at {angle}°", "Pressão interna, com o vento a {angle}°")
_NO_DOMINANT = T(
    "With Openings blank, cpi is +0.2 and −0.3, which covers any closed building with no dominant opening.",
    "Com Aberturas em branco, cpi vale +0,2 e −0,3, o que cobre toda edificação fechada sem abertura "
    "dominante.",
)
_SAY_OPENINGS = T(
    "is needed: with a dominant opening, as an open gate may be, it does not pass",
    "é necessário: com uma abertura dominante, como um portão aberto, não passa",
)
_ANYWHERE = T(
    "The dominant opening may be open or shut, anywhere along its wall, and in either of the two such walls.",
    "A abertura dominante pode estar aberta ou fechada, em qualquer ponto da sua parede, e em qualquer das "
    "duas paredes desse tipo.",
)
_AT_ITS_WORST = T(
    "The dominant opening is taken as 6 times all the others, or more.",
    "A abertura dominante é tomada como 6 vezes todas as outras, ou mais.",
)
_SAY_RATIO = T(
    "is needed: it fails if the dominant opening is much larger than the others",
    "é necessária: não passa se a abertura dominante for muito maior que as outras",
)
_NOT_DOMINANT = T(
    "is for a dominant opening; choose one in Openings, or clear this",
    "é para abertura dominante; escolha uma em Aberturas, ou apague este campo",
)


def _dominant(shed: Roofed, ce: Mapping[str, float], record: Record) -> Internal:
    """The highest and the lowest in each direction; the others lie between them."""
    if shed.opening_ratio is None:
        record.bound(_AT_ITS_WORST, Problem("opening_ratio", _SAY_RATIO), opening_ratio=1.0)
    record.assumptions.append(_ANYWHERE)
    ratio = shed.opening_ratio or _WORST_RATIO
    windward, in_the_strip = interpolated(ratio, *_WINDWARD), interpolated(ratio, *_IN_THE_STRIP)
    across, along = map(list, _EVEN[""])  # with it shut
    if shed.openings != "dominant_end":
        across += windward, ce["90_B"]
        along += in_the_strip, ce["0_A1"]
    if shed.openings != "dominant_side":
        across += in_the_strip, ce["90_C1"]
        along += windward, ce["0_D"]
    return Internal((max(across), min(across)), (max(along), min(along)))


def internal_pressures(shed: Roofed, ce: Mapping[str, float], record: Record) -> Internal:
    clause = clauses.INTERNAL
    if shed.cpi and (shed.openings or shed.opening_ratio):
        raise InputError(
            "cpi",
            T("replaces the openings; clear one or the other", "substitui as aberturas; apague um dos dois"),
        )
    if shed.cpi:
        found = Internal(*[tuple(dict.fromkeys(shed.cpi))] * 2)
        airtight = _EVEN["airtight"].across
        if min(shed.cpi) > min(airtight) or max(shed.cpi) < max(airtight):
            doubt_as_too_mild("cpi", (*shed.cpi, *airtight), joined(airtight, "; "), record)
    elif shed.openings not in _EVEN:
        found, clause = _dominant(shed, ce, record), clauses.DOMINANT
    elif shed.opening_ratio:
        raise InputError("opening_ratio", _NOT_DOMINANT)
    else:
        found = _EVEN[shed.openings]
        if not shed.openings:
            record.assumptions.append(_NO_DOMINANT)
            record.doubt(Problem("openings", _SAY_OPENINGS), openings="dominant")
    record.heading(T("Internal pressure", "Pressão interna"))
    for angle, values in zip((90, 0), found, strict=True):
        for n, cpi in enumerate(values, 1):
            record.state(
                Term("c_pi", NONE, None if shed.cpi else clause, _CPI(angle=angle), f"cpi_{angle}_{n}"), cpi
            )
    return found
