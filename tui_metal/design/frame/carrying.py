"""A frame's reactions and end forces, as the input of a base plate or of a connection."""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping
from typing import NamedTuple

from tui_metal.calc.errors import InputError
from tui_metal.calc.inputs import Records
from tui_metal.calc.record import Record
from tui_metal.calc.text import Language, T, quoted, same
from tui_metal.calc.units import KN, KNM, MM
from tui_metal.checks.connections.base_plate.inputs import BasePlate
from tui_metal.checks.connections.end.as_item import end_of, refuse_cold, rounded_up
from tui_metal.design.frame.analysis import Analysis
from tui_metal.design.frame.editing import entries_of
from tui_metal.design.member.inputs import Member
from tui_metal.sections.section import I_SHAPES

_COMMON = ("edition", "combination", "steel")
_NO_PROFILE = T("First give the bar a profile and a steel.", "Primeiro dê à barra um perfil e um aço.")
_NO_BASE = T("No column with a profile stands on a support.", "Nenhum pilar com perfil está sobre um apoio.")
_NO_FLANGES = T(
    "A joint that carries a moment is covered for I sections only.",
    "A ligação que transmite momento só é coberta em perfis I.",
)
_IN_CASES = T(
    "The reactions are in Load cases, one for each combination ({count}). Describe the plate.",
    "As reações estão em Casos de carga, uma para cada combinação ({count}). Descreva a placa.",
)
_BASE = T("Node {node}, under {bar}", "Nó {node}, sob {bar}")
_JOINT = same("{node}: {part}, {force}")
_PARTS = {
    ("whole", "bolts"): T("bolts", "parafusos"),
    ("whole", "weld"): T("welds", "soldas"),
    ("flange", "bolts"): T("a flange's bolts, in tension", "parafusos da mesa, tracionados"),
    ("flange", "weld"): T("a flange's welds", "soldas da mesa"),
    ("web", "bolts"): T("the web's bolts", "parafusos da alma"),
    ("web", "weld"): T("the web's welds", "soldas da alma"),
}
_RESULTANT = T(
    "The force is the largest resultant of N and V at that end. Add its eccentricity, if it has one.",
    "A força é a maior resultante de N e V nessa ponta. Informe a excentricidade, se houver.",
)
_IN_PARTS = T(
    "Each flange takes M/(d − tf) and half of N, and the web takes V. Check the other part too.",
    "Cada mesa leva M/(d − tf) e metade de N, e a alma leva V. Verifique também a outra parte.",
)


class Carried(NamedTuple):
    title: T
    kind: str
    fields: dict[str, str]
    caution: T | None = None


def _typed_for(bar: int, typed: Mapping[str, str]) -> dict[str, str]:
    """The bar's own text, over what the frame says for all."""
    own = {name: str(text) for name, text in entries_of(typed, "bars")[1][bar].items()}
    return {name: typed[name] for name in (*_COMMON, "profile") if typed.get(name)} | own


def base_plates(analysis: Analysis, typed: Mapping[str, str], language: Language) -> list[Carried]:
    """For each support under a column, with every combination as a load case."""
    model, runs, cases, found = analysis.model, analysis.runs, BasePlate.fields["cases"], []
    assert isinstance(cases, Records)
    for node in model.supports:
        rises = {
            bar: runs.reach(node, runs.other_end(bar, node))[1] / runs.lengths[bar] for bar in runs.at[node]
        }
        column = max(rises, key=rises.__getitem__)
        if rises[column] < 0.8 or not model.profile(column):
            continue
        rows = [
            {
                "name": case.label.render(language)[:200],
                "compression" if Ry >= 0 else "tension": f"{rounded_up(abs(Ry))} kN",
            }
            | ({"mx": f"{rounded_up(KNM.of(abs(Rm)))} kN.m"} if Rm else {})
            | ({"shear": f"{rounded_up(abs(Rx))} kN"} if Rx else {})
            for case, (Rx, Ry, Rm) in zip(analysis.cases, analysis.solution.reactions(node), strict=True)
        ]
        own, name = _typed_for(column, typed), analysis.frame.nodes[node].name
        fields = {key: own[key] for key in (*_COMMON, "profile") if key in own}
        title = _BASE(node=quoted(name), bar=quoted(model.bars[column].name))
        found.append(
            Carried(
                title,
                "base_plate",
                fields | {"name": name, "cases": cases.text_of(rows)},
                _IN_CASES(count=len(rows)),
            )
        )
    if not found:
        raise InputError("", _NO_BASE)
    return found


def _parts(m: Member, forces: list[list[float]]) -> Iterator[tuple[str, float, float]]:
    """Each with its force and its thickness. `forces` has N, V and M by combination."""
    s = m.profile
    if not any(M for _, _, M in forces):
        yield "whole", max(math.hypot(N, V) for N, V, _ in forces), s.tw or s.t or s.d
        return
    if s.family not in I_SHAPES:
        raise InputError("", _NO_FLANGES)
    arm = s.d - sum(flange.t for flange in s.flanges) / 2
    yield (
        "flange",
        max(abs(M) / arm + abs(N) / 2 for N, _, M in forces),
        min(flange.t for flange in s.flanges),
    )
    yield "web", max(abs(V) for _, V, _ in forces), s.tw


def connections(analysis: Analysis, bar: int, record: Record, typed: Mapping[str, str]) -> list[Carried]:
    """A truss bar has one, as a member does; any other, a few for each end."""
    m, own, extremes = record.inputs, _typed_for(bar, typed), analysis.solution.extremes[bar]
    if not (isinstance(m, Member) and record.checks):
        raise InputError("", _NO_PROFILE)
    if not extremes.is_bent:
        return [Carried(same("{name}")(name=m.name), *end_of(record, own | {"name": m.name}))]
    refuse_cold(m.profile)
    ends, found = [analysis.solution.ends(row)[bar] for row in range(len(analysis.cases))], []
    for side, node in enumerate(analysis.model.bars[bar].ends):
        for part, force, t in _parts(m, [each[side::2] for each in ends]):
            for kind in ("bolts", "weld") if force else ():
                name = "force" if kind == "weld" else "tension" if part == "flange" else "shear"
                fields = {key: own[key] for key in _COMMON if key in own}
                fields |= {
                    "name": f"{m.name} {node}",
                    name: rounded_up(force),
                    "t": f"{round(MM.of(t), 2):g}",
                }
                title = _JOINT(node=node, part=_PARTS[part, kind], force=KN.show(float(rounded_up(force))))
                found.append(Carried(title, kind, fields, _RESULTANT if part == "whole" else _IN_PARTS))
    return found
