"""The drag on a building of storeys, floor by floor."""

from __future__ import annotations

from itertools import accumulate
from math import log, sqrt

from tui_metal.calc.errors import InputError, Question
from tui_metal.calc.formula import Term, formula
from tui_metal.calc.interpolation import interpolated
from tui_metal.calc.record import Record, Table
from tui_metal.calc.text import T
from tui_metal.calc.units import KN, METRES, NONE
from tui_metal.loads.wind import clauses
from tui_metal.loads.wind.inputs import Storeyed
from tui_metal.loads.wind.layout import Floor
from tui_metal.loads.wind.pressure import Exposure, doubt_as_too_mild
from tui_metal.loads.wind.record import IN_M, WindRecord

_PLANS = (0.3, 0.4, 0.5, 0.6, 0.8, 1, 1.5, 2, 3, 4)  # l1/l2
_CHART = {  # by h/l1
    0.5: (0.63, 0.71, 0.78, 0.84, 0.94, 1.01, 1.12, 1.16, 1.22, 1.26),
    1: (0.71, 0.80, 0.86, 0.93, 1.06, 1.14, 1.24, 1.28, 1.32, 1.33),
    1.5: (0.74, 0.82, 0.90, 0.99, 1.12, 1.21, 1.30, 1.34, 1.38, 1.39),
    2: (0.76, 0.85, 0.94, 1.02, 1.17, 1.26, 1.35, 1.38, 1.42, 1.43),
    3: (0.79, 0.89, 0.99, 1.08, 1.24, 1.32, 1.41, 1.45, 1.48, 1.48),
    4: (0.81, 0.92, 1.03, 1.12, 1.30, 1.37, 1.45, 1.49, 1.52, 1.53),
    6: (0.85, 0.97, 1.09, 1.19, 1.37, 1.44, 1.54, 1.59, 1.61, 1.61),
    10: (0.90, 1.05, 1.18, 1.31, 1.47, 1.56, 1.71, 1.77, 1.76, 1.72),
    20: (1.00, 1.17, 1.33, 1.45, 1.64, 1.78, 1.95, 1.99, 1.98, 1.91),
    40: (1.10, 1.30, 1.50, 1.60, 1.90, 2.00, 2.20, 2.20, 2.20, 2.10),
}
_LEAST_CA = min(map(min, _CHART.values()))
_READING = 0.05  # how far off the chart may have been read

_CA = Term("C_a", NONE, clauses.DRAG, T("Drag coefficient", "Coeficiente de arrasto"))
_STRIP = Term(
    "h_i",
    IN_M,
    None,
    T(
        "Half of the storeys below and above, or the parapet",
        "Metade dos andares abaixo e acima, ou a platibanda",
    ),
    "strip",
)
_TOTAL = Term("F", KN, None, T("Drag, on all floors", "Arrasto, em todos os pisos"), "F_total")
_SHARE = Term(
    "k_p",
    NONE,
    None,
    T(
        "A frame's share: its spacing over the width",
        "Parcela de um pórtico: seu espaçamento sobre a largura",
    ),
    "frame_share",
)
_FROM_A_CHART = T(
    "Ca is that of low turbulence, read from a chart to about ±0.05.",
    "Ca é o de baixa turbulência, lido em gráfico com erro de cerca de ±0,05.",
)
_AT_THE_EDGE = T(
    "The building is lower or longer than the chart of Ca reaches; its edge is used.",
    "A edificação é mais baixa ou mais longa do que o gráfico de Ca alcança; usa-se a borda dele.",
)
_BEYOND = T(
    "is needed: the chart ends at a width of 4 times the length, and a height of 40 times the width",
    "é necessário: o gráfico termina na largura de 4 vezes o comprimento, e na altura de 40 vezes a largura",
)
_UNDER_THE_CHART = T(
    "Ca = {typed} is under the {own} of low turbulence; it needs the shelter of high turbulence.",
    "Ca = {typed} é menor que o {own} de baixa turbulência; exige o abrigo da alta turbulência.",
)
_SLOW = T(
    "In welded steel, this height gives a period of about {period} s. Over 1 s, the wind's dynamic effects "
    "must be checked too.",
    "Em aço soldado, esta altura dá um período de cerca de {period} s. Acima de 1 s, é preciso verificar "
    "também os efeitos dinâmicos do vento.",
)
_WIDER = T("is more than the width that the wind strikes", "é maior que a largura que o vento atinge")
_TO_THE_GROUND = T(
    "The wind on the lower half of the first storey goes straight to the ground.",
    "O vento na metade inferior do primeiro andar vai direto ao solo.",
)
_NOT_CHECKED = T(
    "The twist of a drag off centre, the effect of neighbours, friction, suction on the roof, and the wind "
    "on columns between floors.",
    "A torção do arrasto excêntrico, o efeito da vizinhança, o atrito, a sucção na cobertura, e o vento nos "
    "pilares entre os pisos.",
)


@formula("r_l", NONE, None, T("Proportion in plan", "Proporção em planta"), "l1_l2")
def in_plan(l_1: float, l_2: float) -> float:
    return l_1 / l_2


@formula("r_h", NONE, None, T("Proportion in height", "Proporção em altura"), "h_l1")
def in_height(h: float, l_1: float) -> float:
    return h / l_1


@formula("F_i", KN, clauses.DRAG, T("Drag on the floor", "Arrasto no piso"), "F_top")
def on_a_floor(C_a: float, q: float, l_1: float, h_i: float) -> float:
    return C_a * q * l_1 * h_i


def _from_the_chart(plan: float, height: float) -> float:
    """Bilinear in the logarithms of both ratios."""
    rows = [interpolated(log(plan), list(map(log, _PLANS)), row) for row in _CHART.values()]
    return interpolated(log(height), list(map(log, _CHART)), rows)


def _coefficient(building: Storeyed, width: float, height: float, record: Record) -> float:
    record.heading(_CA.title)
    if building.ca and building.ca < _LEAST_CA:
        doubt_as_too_mild("ca", _LEAST_CA, _LEAST_CA, record)
    if building.ca and not building.length:
        return record.state(_CA, building.ca)
    building.need("length")
    plan, tall = (
        record.calc(in_plan, width, METRES.of(building.length or 0.0)),
        record.calc(in_height, height, width),
    )
    own, is_beyond = _from_the_chart(plan, tall), plan > _PLANS[-1] + 1e-9 or tall > max(_CHART) + 1e-9
    if building.ca:
        if building.ca < own - _READING:
            record.warnings.append(_UNDER_THE_CHART(typed=building.ca, own=round(own, 2)))
    elif is_beyond:
        raise Question("ca", _BEYOND)
    else:
        record.assumptions.append(_FROM_A_CHART)
        record.warnings += [_AT_THE_EDGE] * (plan < _PLANS[0] - 1e-9 or tall < min(_CHART) - 1e-9)
    return record.state(_CA, building.ca or own)


def drag_on_storeys(building: Storeyed, record: WindRecord) -> list[Floor]:
    building.changed({"storeys": building.storeys or None}).need("width", "storeys")
    storeys, width, parapet = (
        list(map(METRES.of, building.storeys)),
        METRES.of(building.width or 0.0),
        METRES.of(building.parapet or 0.0),
    )
    if (share := METRES.of(building.frame_spacing or 0.0) / width) > 1 + 1e-9:
        raise InputError("frame_spacing", _WIDER)
    site, height = Exposure(building, record), sum(storeys) + parapet
    size, Ca = site.size_class(max(width, height)), _coefficient(building, width, height, record)
    record.heading(T("Top floor", "Último piso"))
    rows, total = [], 0.0
    for n, (z, below, above) in enumerate(
        zip(accumulate(storeys), storeys, [*storeys[1:], 2 * parapet], strict=True), 1
    ):
        steps = record if n == len(storeys) else Record("", "", record.edition)  # the others are in the table
        found = site.at(z, size, steps)
        force = steps.calc(on_a_floor, Ca, found.q, width, steps.state(_STRIP, (below + above) / 2))
        record.tabulated |= {f"S2_{n}": found.S2, f"Vk_{n}": found.Vk, f"q_{n}": found.q, f"F_{n}": force}
        record.floors.append(Floor(z, force))
        figures = z, *found, (below + above) / 2, force, *[force * share] * bool(share)
        rows.append([n, *(float(f"{figure:.5g}") for figure in figures)])
        total += force
    record.state(_TOTAL, total)
    if share:
        record.state(_SHARE, share)
    headers = [
        T("Floor", "Piso"),
        "z (m)",
        "S1",
        "S2",
        "Vk (m/s)",
        "q (kN/m²)",
        "hi (m)",
        "F (kN)",
        *[T("On a frame", "No pórtico")] * bool(share),
    ]
    record.tables.append(Table(T("Drag by floor", "Arrasto por piso"), headers, rows))
    if (period := 0.29 * sqrt(sum(storeys)) - 0.4) > 1:
        record.warnings.append(_SLOW(period=round(period, 2)))
    record.assumptions.append(_TO_THE_GROUND)
    record.not_checked.append(_NOT_CHECKED)
    return record.floors
