"""The greatest distances of a bolt group. They hang on its thinnest ply, which `t` may not tell."""

from __future__ import annotations

import re
from collections.abc import Sequence

from tui_metal.calc.errors import InputError, Problem
from tui_metal.calc.formula import formula
from tui_metal.calc.record import Record
from tui_metal.calc.text import T
from tui_metal.calc.units import MM
from tui_metal.checks.connections.bolt_holes import check_greatest_distances
from tui_metal.checks.connections.bolts.inputs import Bolts

_WEATHERING = re.compile(r"(?<![A-Z])(A ?588|A ?242|COR|CORTEN|SAC|CGR|CFR)(?![A-Z])", re.IGNORECASE)
_THICK = 2.5  # cm; no limit grows beyond it
_TAKEN = T(
    "The thinnest part, which is not given, is at least {t} thick.",
    "A peça mais fina, não informada, tem ao menos {t} de espessura.",
)
_GIVE_IT = T(
    "is needed: with a part of {t}, the bolts are too far apart or too far from an edge",
    "falta preencher: com uma peça de {t}, os parafusos ficam longe demais entre si ou da borda",
)
_BEARS_ALONE = T(
    "is more than the thinnest part, which in single shear bears the whole force, and fails",
    "é maior que a peça mais fina, que no corte simples recebe toda a força, e não passa",
)
_PAINTED = T(
    "unpainted, this steel needs the bolts closer together; say whether it is left bare",
    "sem pintura, este aço exige parafusos mais próximos; informe se ele fica assim",
)


@formula("t_min", MM, None, T("Thinnest part, of equal plies", "Peça mais fina, com chapas iguais"))
def one_ply(t: float, n: float, d_b: float) -> float:
    return min(max(t / n, d_b / 4), t)


@formula("t_min", MM, None, T("Thinnest part likely for this bolt", "Peça mais fina provável neste parafuso"))
def under_bolt(d_b: float) -> float:
    return d_b / 2


def _thinnest(b: Bolts, record: Record) -> float:
    if b.t_min:
        return b.t_min
    plies = b.planes // 2 + 1  # of the side that has more
    if not b.t:
        t = record.calc(under_bolt, b.bolt)
    elif plies > 1:
        t = record.calc(one_ply, b.t, plies, b.bolt)
    else:
        record.assumptions.append(_TAKEN(t=MM.show(b.t)))
        return b.t
    record.bound(_TAKEN(t=MM.show(t)), Problem("t_min", _GIVE_IT(t=MM.show(t))), t_min=b.t or _THICK)
    return t


def check_against_thinnest(b: Bolts, record: Record, edges: Sequence[float]) -> None:
    if b.t_min and b.t and b.t_min > b.t + 1e-9:
        raise InputError("t_min", T("cannot be above the thickness", "não pode ser maior que a espessura"))
    if b.shear and b.planes == 1 and b.t_min and b.t and b.t_min < b.t:
        record.doubt(Problem("t", _BEARS_ALONE), t=b.t_min)
    spacings = b.layout.spacings
    if spacings or edges:
        check_greatest_distances(record, _thinnest(b, record), spacings, edges, b.weathering)
    if spacings and "weathering" not in vars(b) and b.steel and _WEATHERING.search(b.steel.name):
        record.doubt(Problem("weathering", _PAINTED), weathering=True)
