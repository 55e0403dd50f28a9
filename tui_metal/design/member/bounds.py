"""What a table of forces leaves unsaid. Each gap takes a safe bound, and is asked about if that fails."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import product
from math import hypot
from typing import NamedTuple

from tui_metal.analysis.peaks import peaks
from tui_metal.calc.errors import InputError, Question
from tui_metal.calc.record import Record
from tui_metal.calc.text import T, joined, percent
from tui_metal.calc.units import METRES
from tui_metal.design.member.envelope import GIVE_LB_UPLIFT
from tui_metal.design.member.inputs import Member
from tui_metal.design.member.load_cases import LoadCase
from tui_metal.design.member.stations import Screening, corners, design_rows, in_reversal
from tui_metal.loads.combinations import LARGEST_FACTOR
from tui_metal.loads.forces import FORCES
from tui_metal.sections.geometry import principal_angle
from tui_metal.sections.principal import turned

_LONGEST_ELEMENT = 2000.0  # cm


class _Bound(NamedTuple):
    """It holds the bounds before it too."""

    member: Member
    rows: list[LoadCase]
    taken: T
    question: Question


def check_stations(m: Member, record: Record) -> None:
    rows, length, screening = design_rows(m, record), m.element_length or m.span, Screening(record)
    if m.uniform_between and (length or all(row.station is not None for row in rows)):
        rows += list(peaks(rows, length or 0.0, uniform=True))
        record.assumptions.append(
            T("The load between stations is uniform.", "A carga entre as seções é uniforme.")
        )
    elif m.uniform_between:
        m = m.replace(uniform_between=False)
    if (m.profile.has_two_sides or m.sheeting) and in_reversal(rows):
        m = m.replace(compressed="both")
        record.assumptions.append(_REVERSAL)
    screening.check(m, rows)
    bounds = list(_bounds(m, rows)) if record.verdict == "ok" else []
    if not bounds:
        return
    use = _use(bounds[-1], screening)
    if use is None:
        raise next(bound for bound in bounds if _use(bound, screening) is None).question
    message = T("It passes too, at {use}, with {bounds}.", "Também passa, com {use}, supondo {bounds}.")
    record.assumptions.append(
        message(use=percent(use), bounds=joined((bound.taken for bound in bounds), "; "))
    )


def _use(bound: _Bound, screening: Screening) -> float | None:
    """None unless the member passes."""
    checks = [check for run in screening.runs(bound.member, bound.rows) for check in run.checks]
    if not all(check.ok for check in checks):
        return None
    return max((check.ratio for check in checks if check.limit.strength), default=0.0)


def _bounds(m: Member, rows: list[LoadCase]) -> Iterator[_Bound]:
    length = m.element_length or m.span or _length_by_weight(m, rows)
    if not m.uniform_between and (
        found := list(peaks(rows, length or max(m.longest, _LONGEST_ELEMENT), uniform=False))
    ):
        rows = rows + found
        yield _Bound(m, rows, *_between_stations(bool(length) or found[0].station is not None))
    if extremes := [row for row in rows if row.envelope == "extreme"]:
        rows = rows + corners(extremes, extremes[0])
        yield _Bound(m, rows, _EXTREMES, Question("", _GIVE_COMBINATIONS))
    if m.cases_are in ("unknown", "unfactored"):
        rows = _all_factored(rows)
        ask = _SAY_FACTORED if m.cases_are == "unknown" else _GIVE_FACTORED
        yield _Bound(m, rows, _FACTORED, Question("", ask))
    if (
        m.program
        and m.profile.family in ("angle", "cold_angle")
        and any(row.mx or row.my or row.vy or row.vx for row in rows)
    ):
        rows = rows + list(_about_other_axes(rows, principal_angle(m.profile)))
        yield _Bound(m, rows, _OTHER_AXES, Question("", _GIVE_AXES))
    if m.lb is not None and m.lb_uplift is None and any((row.mx or 0) < 0 for row in rows):
        other = (
            m.length if m.length is not None else max(m.longest, m.element_length or 0.0) or _LONGEST_ELEMENT
        )
        if other > m.lb:
            taken = _OTHER_FLANGE(length=METRES.show(other))
            yield _Bound(m.replace(lb_uplift=other), rows, taken, Question(*GIVE_LB_UPLIFT))


def _about_other_axes(rows: list[LoadCase], angle: float) -> Iterator[LoadCase]:
    """A program may give an angle's forces with either leg upright, or about its principal axes."""
    for row in rows:
        Mx, My, Vx, Vy = (force or 0.0 for force in (row.mx, row.my, row.vx, row.vy))
        yield row.replace(mx=My, my=Mx, vx=Vy, vy=Vx)
        for turn, (first, second) in product((angle, -angle), ((Mx, My), (My, Mx))):
            mx, my = turned(first, second, turn)
            yield row.replace(mx=mx, my=my, vx=hypot(Vx, Vy), vy=None)


def _length_by_weight(m: Member, rows: list[LoadCase]) -> float | None:
    """The member's own length, if its weight over that length accounts for all of the shear."""
    shear = max(abs(row.vy or 0.0) + abs(row.vx or 0.0) for row in rows)
    return m.longest if shear <= LARGEST_FACTOR * m.profile.weight * m.longest else None


def _between_stations(measured: bool) -> tuple[T, Question]:
    if measured:
        taken = T(
            "the highest moment that may lie between stations", "o maior momento possível entre as seções"
        )
        ask = T(
            "the shear changes sign between two stations, and the moment there may be too large; export "
            "more stations, or say that the load is uniform (--uniform-between)",
            "a cortante muda de sinal entre duas seções, e o momento ali pode ser grande demais; exporte "
            "mais seções, ou informe que a carga é uniforme (--uniform-between)",
        )
        return taken, Question("", ask)
    taken = T(
        "the highest moment that may lie between the nodes of an element 20 m long",
        "o maior momento possível entre os nós de um elemento de 20 m",
    )
    ask = T(
        "the shear changes sign between the nodes, and the table lacks the moment there; give their distance "
        "(--element-length), or export the forces along the member",
        "a cortante muda de sinal entre os nós, e a tabela não traz o momento ali; informe a distância entre "
        "eles (--element-length), ou exporte os esforços ao longo da barra",
    )
    return taken, Question("element_length", ask)


def _all_factored(rows: list[LoadCase]) -> list[LoadCase]:
    """What no combination of these cases can exceed."""
    if any(row.compression or row.tension for row in rows):
        raise InputError("cases_are", _NEEDS_AXIAL)
    cases: dict[str, list[LoadCase]] = {}
    for row in rows:
        cases.setdefault(row.name, []).append(row)
    highest, lowest = (
        LoadCase(
            **{
                name: LARGEST_FACTOR
                * sum(
                    pick(0.0, *(signed(getattr(row, name) or 0.0) for row in case)) for case in cases.values()
                )
                for name in FORCES
                for signed in [float if name in ("axial", "mx") else abs]
            }
        )
        for pick in (max, min)
    )
    return rows + corners([highest, lowest], rows[0])


_REVERSAL = T(
    "Mx changes sign along the member, so both sides are taken as compressed within Lb.",
    "Mx muda de sinal ao longo da barra, e os dois lados são tomados como comprimidos em Lb.",
)
_OTHER_AXES = T(
    "the angle's forces about its principal axes, or with its other leg upright",
    "os esforços da cantoneira nos eixos principais, ou com a outra aba na vertical",
)
_GIVE_AXES = T(
    "the file does not say about which axes the angle's forces act, and about some it fails; type them as "
    "load cases, with the long leg upright",
    "o arquivo não diz em quais eixos agem os esforços da cantoneira, e em alguns ela não passa; digite-os "
    "como casos de carga, com a aba maior na vertical",
)
_EXTREMES = T("the envelope's extremes all at once", "os extremos da envoltória de uma só vez")
_GIVE_COMBINATIONS = T(
    "an envelope lists only the largest forces, and together they fail; export the combinations themselves",
    "a envoltória traz só os maiores esforços, e juntos eles não passam; exporte as próprias combinações",
)
_FACTORED = T(
    "1.5 times the sum of the cases, which the file does not call ultimate combinations",
    "1,5 vez a soma dos casos, que o arquivo não chama de combinações últimas",
)
_NEEDS_AXIAL = T(
    "needs the cases' forces as axial, with their sign",
    "precisa dos esforços dos casos como axial, com sinal",
)
_SAY_FACTORED = T(
    'the file does not say that these are factored combinations; if they are, pick them (--cases "*")',
    'o arquivo não diz que são combinações majoradas; se forem, escolha-as (--cases "*")',
)
_GIVE_FACTORED = T(
    "the cases picked are unfactored, and may fail once combined; export the ultimate combinations",
    "os casos escolhidos não são majorados, e podem não passar combinados; exporte as combinações últimas",
)
_OTHER_FLANGE = T(
    "the flange that a negative Mx compresses unbraced over {length}",
    "a mesa comprimida pelo Mx negativo destravada em {length}",
)
