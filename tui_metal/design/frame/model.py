"""A frame's nodes and bars as a structure, or what is wrong with them."""

from __future__ import annotations

import math
from bisect import bisect_left, bisect_right
from collections.abc import Iterator, Mapping, Sequence
from itertools import islice
from typing import NamedTuple

from tui_metal.analysis.frames.model import Element, Point, Structure
from tui_metal.calc.errors import InputError, Problem
from tui_metal.calc.text import T, quoted, same, some
from tui_metal.design.frame.entries import HOLDS, FrameBar
from tui_metal.design.frame.inputs import Frame
from tui_metal.sections.section import MASS_PER_AREA, Section

SAME_PLACE = 0.1  # cm
_STEEL_E, _MOST_PROBLEMS = 20_000.0, 8
_ABOUT = same("{name} {problem}")
_TWICE = T("is the name of two entries", "é o nome de dois itens")
_ON_TOP = T("is at the same place as {other}", "está no mesmo lugar que {other}")
_LOOSE = T("is loose: no bar ends there", "está solto: nenhuma barra chega a ele")
_NO_NODE = T("ends at {node}, which is no node", "termina em {node}, que não é um nó")
_NO_LENGTH = T("has no length", "não tem comprimento")
_SAME_BAR = T("joins the same nodes as {other}", "liga os mesmos nós que {other}")
_PASSES = T(
    "passes through node {node} without being joined to it; split the bar there",
    "passa pelo nó {node} sem se ligar a ele; divida a barra ali",
)
_NO_SECTION = T(
    "is needed for the bars with no profile, nor A and I: {names}",
    "é necessário para as barras sem perfil, nem A e I: {names}",
)
_BOTH = T(
    "has a profile, and A, I or E too; give one or the other",
    "tem um perfil, e também A, I ou E; informe um ou outro",
)


class Model(NamedTuple):
    frame: Frame
    bars: list[FrameBar]  # each with its name, and with the frame's profile and steel if it has none
    nodes: dict[str, int]
    structure: Structure

    def profile(self, bar: int) -> Section | None:
        return vars(self.bars[bar]).get("profile")

    def mass(self, bar: int) -> float:
        """In kg/m. A bar with no profile is taken as steel."""
        profile = self.profile(bar)
        return profile.mass if profile else (self.bars[bar].A or 0.0) * MASS_PER_AREA

    @property
    def supports(self) -> list[int]:
        return [node for node, holds in enumerate(self.structure.holds) if any(holds)]


def problem_of(field: str, name: str, what: T) -> Problem:
    return Problem(field, _ABOUT(name=quoted(name), problem=what))


def refuse(problems: Iterator[Problem]) -> None:
    if found := list(islice(problems, _MOST_PROBLEMS)):
        raise InputError.of(found)


def repeated(field: str, names: Sequence[str]) -> Iterator[Problem]:
    first: dict[str, int] = {}
    return (problem_of(field, name, _TWICE) for n, name in enumerate(names) if first.setdefault(name, n) != n)


class _Places:
    """Finds the nodes in a box, through whichever axis has fewer."""

    def __init__(self, points: Sequence[Point]) -> None:
        self._orders = [sorted(range(len(points)), key=lambda n: points[n][axis]) for axis in (0, 1)]
        self._keys = [[points[n][axis] for n in order] for axis, order in enumerate(self._orders)]

    def near(self, first: Point, second: Point) -> list[int]:
        ranges = [
            (bisect_left(keys, min(ends) - SAME_PLACE), bisect_right(keys, max(ends) + SAME_PLACE))
            for keys, *ends in zip(self._keys, first, second, strict=True)
        ]
        axis = ranges[1][1] - ranges[1][0] < ranges[0][1] - ranges[0][0]
        return self._orders[axis][slice(*ranges[axis])]


def _geometry_problems(frame: Frame, nodes: Mapping[str, int], points: Sequence[Point]) -> Iterator[Problem]:
    places, joined = _Places(points), dict[frozenset[str], str]()
    used = {name for bar in frame.bars for name in bar.ends}
    for bar in frame.bars:
        if missing := [name for name in bar.ends if name not in nodes]:
            yield problem_of("bars", bar.called, _NO_NODE(node=quoted(missing[0])))
            continue
        start, end = (points[nodes[name]] for name in bar.ends)
        if (length := math.dist(start, end)) < SAME_PLACE:
            yield problem_of("bars", bar.called, _NO_LENGTH)
            continue
        if (other := joined.setdefault(frozenset(bar.ends), bar.called)) != bar.called:
            yield problem_of("bars", bar.called, _SAME_BAR(other=quoted(other)))
        cos, sin = (end[0] - start[0]) / length, (end[1] - start[1]) / length
        for node in places.near(start, end):
            x, y = points[node][0] - start[0], points[node][1] - start[1]
            if abs(y * cos - x * sin) < SAME_PLACE < x * cos + y * sin < length - SAME_PLACE:
                yield problem_of("bars", bar.called, _PASSES(node=quoted(frame.nodes[node].name)))
    for position, (node_entry, point) in enumerate(zip(frame.nodes, points, strict=True)):
        for twin in places.near(point, point):
            if twin < position and math.dist(point, points[twin]) < SAME_PLACE:
                yield problem_of("nodes", node_entry.name, _ON_TOP(other=quoted(frame.nodes[twin].name)))
        if node_entry.name not in used:
            yield problem_of("nodes", node_entry.name, _LOOSE)


def _section_problems(frame: Frame) -> Iterator[Problem]:
    for bar in frame.bars:
        given = vars(bar)
        if "profile" in given and not given.keys().isdisjoint("AIE"):
            yield problem_of("bars", bar.called, _BOTH)
    bare = [bar.called for bar in frame.bars if not ("profile" in vars(bar) or (bar.A and bar.I))]
    if bare and "profile" not in vars(frame):
        yield Problem("profile", _NO_SECTION(names=some(bare)))


def _element(bar: FrameBar, nodes: Mapping[str, int]) -> Element:
    profile, steel = vars(bar).get("profile"), vars(bar).get("steel")
    E = (None if profile else bar.E) or (steel.E if steel else _STEEL_E)
    A, I = (profile.A, profile.Ix) if profile else (bar.A or 0.0, bar.I or 0.0)
    return Element(nodes[bar.ends[0]], nodes[bar.ends[1]], E * A, E * I, *bar.hinged)


def model_of(frame: Frame) -> Model:
    frame.replace(nodes=frame.nodes or None, bars=frame.bars or None).need("nodes", "bars")
    refuse(repeated("nodes", [node.name for node in frame.nodes]))
    refuse(repeated("bars", [bar.called for bar in frame.bars]))
    nodes = {node.name: position for position, node in enumerate(frame.nodes)}
    points = [(node.x, node.y) for node in frame.nodes]
    refuse(_geometry_problems(frame, nodes, points))
    refuse(_section_problems(frame))
    common = {name: vars(frame)[name] for name in ("profile", "steel", "truss") if name in vars(frame)}
    bars = [FrameBar(**common | vars(bar) | {"name": bar.called}) for bar in frame.bars]
    holds = [HOLDS[node.support] for node in frame.nodes]
    return Model(frame, bars, nodes, Structure(points, holds, [_element(bar, nodes) for bar in bars]))
