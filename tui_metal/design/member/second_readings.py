"""Fields of a member that disagree with each other. It must pass whichever of them is right."""

from __future__ import annotations

from tui_metal.calc.errors import Problem
from tui_metal.calc.readings import SLIP
from tui_metal.calc.record import Record
from tui_metal.calc.slopes import Unmarked, doubt_unit
from tui_metal.calc.text import T
from tui_metal.calc.units import CM, METRES, MM
from tui_metal.checks.item import require_bracing, warn, warn_of_lengths
from tui_metal.checks.steel.span.deflection import divisor_of
from tui_metal.checks.steel.span.loading import has_span_loads
from tui_metal.design.member.envelope import GIVE_LB_UPLIFT
from tui_metal.design.member.inputs import Member
from tui_metal.design.member.stations import has_stations
from tui_metal.loads.actions import on_the_span

_TELLING = frozenset(
    ("ly", "lz", "lb", "k", "ky", "cb", "quarter_moments", "span", "element_length", "deflection", "slope")
).union(
    ("rows", "pitch", "connected_leg", "leg_holes"),
    ("compressed", "amplify", "end_ratio_x", "end_ratio_y", "cases"),
)
_STIFFEST = 5000  # n in L/n; fixed ends take only four fifths off a simple span's deflection
_LONGER = T(
    "is needed: {other} is {length}, more than the length, and the member fails if this is as long",
    "é necessário: {other} tem {length}, mais que o comprimento, e a barra não passa se este também tiver",
)
_TAKEN_SHORT = T(
    "is taken as the length, which is less than {other}",
    "foi tomado como o comprimento, que é menor que {other}",
)
_ELEMENT = T("the analysis element", "o elemento da análise")
_TIP_BRACED = T(
    "above 1 holds only if the cantilever's tip is braced",
    "acima de 1 só vale se a ponta do balanço for contida",
)
_OWN_CB = T(
    "is more than the span earns, and without it the member fails; clear it, or give Mx instead of the span",
    "é maior que o que o vão permite, e sem ele a barra não passa; apague-o, ou informe Mx em vez do vão",
)
_SMALL_QUARTERS = T(
    "are too small beside Mx, and the member fails with Cb = 1; look at their unit, or type Cb",
    "são pequenos demais diante de Mx, e a barra não passa com Cb = 1; confira a unidade, ou digite Cb",
)
_FREE_END = T(
    "is needed: K tells of a free end, and as a cantilever the member fails",
    "é necessário: K indica uma ponta livre, e como balanço a barra não passa",
)
_SWAPPED = T(
    "is more than the span, over which the member would fail; if it is right, give it as Lb, Lx or Ly",
    "é maior que o vão, e com ele como vão a barra não passa; se estiver certo, informe-o como Lb, Lx ou Ly",
)
_ONE_LEG = T(
    "says at the centroid, but one leg is connected, and so the angle fails; correct it, or clear that leg",
    "diz pelo centroide, mas uma aba é conectada, e assim a cantoneira não passa; corrija-a, ou apague a aba",
)
_MAY_REVERSE = T(
    "is needed: if Mx changes sign within Lb (both), the member fails",
    "é necessário: se Mx muda de sinal ao longo de Lb (ambos), a barra não passa",
)
_BOTH_SIGNS = T(
    "says bottom, but Mx takes both signs, and with the top compressed the member fails; give it in each "
    "load case",
    "diz inferior, mas Mx tem os dois sinais, e com o lado superior comprimido a barra não passa; informe-o "
    "em cada caso de carga",
)
_NOT_AMPLIFIED = T(
    "is needed: M1/M2 serves only for B1, and with B1 the member fails; say yes, or clear M1/M2",
    "é necessário: M1/M2 só serve para B1, e com B1 a barra não passa; diga sim, ou apague M1/M2",
)
_HOGS = T(
    "says top, but a cantilever's load compresses the bottom, and so it fails; if top is right, give K "
    "instead of the support",
    "diz superior, mas a carga do balanço comprime o lado inferior, e assim ele não passa; se for o "
    "superior, informe K em vez do apoio",
)
_NOT_STRAIGHT = T(
    "may not hold for the moments given along the member, and with Cm = 1 it fails; clear it, or give it in "
    "each load case",
    "pode não valer para os momentos informados ao longo da barra, e com Cm = 1 ela não passa; apague-o, ou "
    "informe-o em cada caso de carga",
)
_SWAY = T(
    "K above 1 tells of sway, which B1 leaves out, and with B1 over K·L the member fails; give second-order "
    "moments instead",
    "K acima de 1 indica deslocamento lateral, que B1 não considera, e com B1 sobre K·L a barra não passa; "
    "informe os momentos de segunda ordem",
)
_MAY_BE_WIND = T(
    "turns a design load as if it were vertical, and square to the roof, as wind is, it fails; give actions",
    "decompõe a carga de cálculo como se fosse vertical, e perpendicular ao telhado, como o vento, a barra "
    "não passa; informe ações",
)
_ROOF_PITCH = T(
    "is between bolts, and as the roof's pitch it fails; give it as the slope, or clear it",
    "é entre parafusos, e como inclinação do telhado a barra não passa; informe a inclinação, ou apague-o",
)
_WITH_K = T(
    "is needed: K does not act on bending, and with K·L as Lb the member fails",
    "é necessário: K não atua na flexão, e com K·L como Lb a barra não passa",
)
_NO_SAG = T(
    "is next to nothing, and with the computed one the member fails; look at its unit, or clear it",
    "é quase nula, e com a calculada a barra não passa; confira a unidade, ou apague-a",
)
_BOTH_ANGLES = T(
    "must count both angles, and with one more hole the member fails",
    "deve somar as duas cantoneiras, e com mais um furo a barra não passa",
)


def warn_of_odd_lengths(m: Member, record: Record) -> None:
    warn_of_lengths(m, record)
    if m.lc and m.lc > m.longest / 2 >= 10:
        warn(record, [Problem("lc", SLIP(value=CM.show(m.lc)))])


def doubt_member(m: Member, record: Record) -> None:
    if _TELLING.isdisjoint(vars(m)) and not m.profile.bf_bottom:
        return
    loaded = {check.limit.id for check in record.checks if check.demand}
    if "compression" in loaded:
        _as_a_strut(m, record)
    if not loaded.isdisjoint(("bending_x", "bending_major")):
        _as_a_beam(m, record)
    if "bending_x" in loaded and m.profile.has_two_sides:
        _by_its_sides(m, record)
    if "compression" in loaded and "interaction" in loaded:
        _to_the_second_order(m, record)
    if (m.slope or m.pitch) and _is_loaded_by_span(m):
        _on_a_roof(m, record)
    if m.deflection is not None and m.deflection < (m.span or 0.0) / _STIFFEST and _is_loaded_by_span(m):
        record.doubt(Problem("deflection", _NO_SAG), deflection=None)
    if m.leg_holes % 2 and m.profile.family == "double_angle":
        record.doubt(Problem("leg_holes", _BOTH_ANGLES), leg_holes=m.leg_holes + 1)


def _on_a_roof(m: Member, record: Record) -> None:
    if isinstance(m.slope, Unmarked):
        doubt_unit(m.slope, record)
    if m.slope and ((m.uniform or 0) > 0 or any(load.force > 0 for load in m.point_loads)):
        record.doubt(Problem("slope", _MAY_BE_WIND), slope=0.0, deflection_limit=divisor_of(m, None))
    if m.slope is None and m.pitch and not m.rows and MM.of(m.pitch) < 90:
        record.doubt(Problem("pitch", _ROOF_PITCH), slope=MM.of(m.pitch), deflection_limit=m.deflection_limit)


def _may_be_longer(m: Member, record: Record, name: str, other: object, length: float | None) -> None:
    if getattr(m, name) is None and m.length is not None and length and m.length < length:
        warn(record, [Problem(name, _TAKEN_SHORT(other=other))])
        record.doubt(Problem(name, _LONGER(other=other, length=METRES.show(length))), **{name: length})


def _as_a_strut(m: Member, record: Record) -> None:
    if (m.length or 0) < 0.95 * (m.element_length or 0):  # the length may be the element's, rounded
        _may_be_longer(m, record, "lx", _ELEMENT, m.element_length)
    _may_be_longer(m, record, "ly", "Lb", max(vars(each).get("lb") or 0.0 for each in (m, *m.cases)))
    if m.profile.family == "angle" and m.truss == "none" and (m.rows or "connected_leg" in vars(m)):
        record.doubt(Problem("truss", _ONE_LEG), truss="plane")


def _is_loaded_by_span(m: Member) -> bool:
    return has_span_loads(m) or on_the_span(m.actions)


def _as_a_beam(m: Member, record: Record) -> None:
    _may_be_longer(m, record, "lb", "Ly", m.ly)
    if m.profile.is_cold:
        _may_be_longer(m, record, "lb", "Lz", m.lz)
        if m.lb is None and m.support != "cantilever" and (K := min(m.ky or m.k, m.kz or m.k)) > 1:
            record.doubt(Problem("lb", _WITH_K), lb=K * m.unbraced("lb", None))
    if by_span := _is_loaded_by_span(m):
        require_bracing(m, record)
    if (m.cb or 1) > 1 and m.support == "cantilever":
        warn(record, [Problem("cb", _TIP_BRACED)])
        record.doubt(Problem("cb", _OWN_CB), cb=None)
    elif m.cb and by_span and m.unbraced("lb", m.lb) >= (m.span or 0):
        record.doubt(Problem("cb", _OWN_CB), cb=None)
    # A straight diagram keeps half of its peak at a quarter point, and no usual one has under a fifth.
    if m.quarter_moments and 5 * max(map(abs, m.quarter_moments)) < abs(m.mx or 0):
        record.doubt(Problem("quarter_moments", _SMALL_QUARTERS), quarter_moments=None)
    if by_span and "support" not in vars(m) and (m.kx or m.k) >= 2:
        record.doubt(Problem("support", _FREE_END), support="cantilever")
    if by_span and m.support == "simple" and (m.length or 0) > 1.05 * (m.span or 0):
        record.doubt(Problem("length", _SWAPPED), span=m.length)
    suction = any(action.type == "wind" and (action.mx or 0) < 0 for action in m.actions)
    # A cold-formed beam is most often a purlin, whose Lb is that of the flange under the sheeting.
    suction |= m.profile.is_cold and not m.program and any((each.mx or 0) < 0 for each in (m, *m.cases))
    if (
        suction
        and not (m.sheeting or m.sag_rods)
        and m.lb_uplift is None
        and m.lb is not None
        and m.lb < m.longest
    ):
        record.doubt(GIVE_LB_UPLIFT, lb_uplift=m.longest)


def _by_its_sides(m: Member, record: Record) -> None:
    by_span = _is_loaded_by_span(m)
    if not (m.compressed or by_span or has_stations(m)) and m.profile.has_unequal_flanges:
        record.doubt(Problem("compressed", _MAY_REVERSE), compressed="both")
    if m.compressed == "top" and m.support == "cantilever" and not by_span:
        record.doubt(Problem("compressed", _HOGS), compressed="bottom")
    loads = [case.mx for case in m.cases] + [load for a in m.actions for load in (a.mx, a.uniform, a.point)]
    signs = {load > 0 for load in loads if load}
    if m.compressed == "bottom" and len(signs) > 1:
        record.doubt(Problem("compressed", _BOTH_SIGNS), compressed=None)


def _bulges(m: Member) -> bool:
    """Whether the moment at the middle is more than a straight line between the ends gives."""
    straight = abs(m.mx or 0.0) * (1.1 - (m.end_ratio_x or 0.0)) / 2
    return bool(m.quarter_moments) and abs(m.quarter_moments[1]) > straight


def _to_the_second_order(m: Member, record: Record) -> None:
    typed = set(vars(m)).union(*map(vars, m.cases))
    if "amplify" not in typed and not typed.isdisjoint(("end_ratio_x", "end_ratio_y")):
        record.doubt(Problem("amplify", _NOT_AMPLIFIED), amplify=True)
    for name in ("end_ratio_x", "end_ratio_y"):
        if (
            m.amplify
            and getattr(m, name) is not None
            and (has_stations(m) or (name[-1] == "x" and _bulges(m)))
        ):
            record.doubt(Problem(name, _NOT_STRAIGHT), **{name: None})
    if m.amplify and m.support != "cantilever":
        swaying: dict[str, object] = {}
        for axis, k, own in (("x", m.kx or m.k, m.lx), ("y", m.ky or m.k, m.ly)):
            if k > 1:
                length = k * m.unbraced(f"l{axis}", own)
                swaying |= {f"l{axis}": length, f"k{axis}": 1.0, f"end_ratio_{axis}": None}
        if swaying:
            record.doubt(Problem("amplify", _SWAY), **swaying)
