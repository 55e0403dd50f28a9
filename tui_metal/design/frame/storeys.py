"""The parts of a frame that limits of displacement speak of: columns, floors, and the spans of beams."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from functools import cached_property
from typing import NamedTuple

from tui_metal.design.frame.runs import Run, Runs

_END_POST = 0.25  # a braced upright lower than this share of the span ends a truss, and is no column
_LEVEL = 1.0  # cm
_RIDGE = 0.03  # the least slope of a roof


class Stack(NamedTuple):
    """A line of columns, by its nodes at the base and at each floor."""

    levels: list[int]
    is_on_a_support: bool


class BeamSpan(NamedTuple):
    bars: tuple[int, ...]
    first: int  # a cantilever's root
    last: int
    length: float
    is_cantilever: bool = False
    use: str = "floor"  # names its usual limit
    is_upright: bool = False  # then it is checked only if it is given a limit


class Storeys:
    def __init__(self, runs: Runs) -> None:
        self._runs, self._points, self._holds = runs, runs.structure.points, runs.structure.holds
        self._spans = list(dict.fromkeys(runs.spans.values()))
        self._linked: dict[int, set[int]] = {}
        for span in self._spans:
            self._linked.setdefault(span.nodes[0], set()).add(span.nodes[-1])
            self._linked.setdefault(span.nodes[-1], set()).add(span.nodes[0])
        self._bearing = {node for node, holds in enumerate(self._holds) if holds[1]}
        self.stacks = [stack for spans in self._uprights() if (stack := self._stack(spans))]
        self._carried = {stack.levels[0] for stack in self.stacks if not stack.is_on_a_support}
        self.has_several = any(len(s.levels) > 2 or not s.is_on_a_support for s in self.stacks)

    def height(self, lower: int, upper: int) -> float:
        return self._points[upper][1] - self._points[lower][1]

    def _uprights(self) -> Iterator[list[Run]]:
        """Steep spans that stand one on another, from the bottom, each with its nodes going up."""
        rising = [
            span if self.height(span.nodes[0], span.nodes[-1]) > 0 else _reversed(span)
            for span in self._spans
            if self._runs.is_steep(span.nodes[0], span.nodes[-1]) or self._is_a_leg(span)
        ]
        by_top: dict[int, list[list[Run]]] = {}
        for span in sorted(rising, key=lambda span: self._points[span.nodes[0]][1]):
            below = by_top.get(span.nodes[0], [])
            kinks = [self._runs.kink(span.nodes[0], spans[-1].bars[-1], span.bars[0]) for spans in below]
            spans = below.pop(kinks.index(min(kinks))) if kinks and min(kinks) < math.radians(20) else []
            by_top.setdefault(span.nodes[-1], []).append([*spans, span])
        return (spans for listed in by_top.values() for spans in listed)

    def _is_a_leg(self, span: Run) -> bool:
        """It leans by up to 45° from a support to a knee."""
        lower, upper = sorted((span.nodes[0], span.nodes[-1]), key=lambda node: self._points[node][1])
        across, up = self._runs.reach(lower, upper)
        stands = any(self._holds[lower]) and not any(self._holds[upper])
        return stands and up >= abs(across) and not (span.overhang or self._is_braced(span))

    def _is_braced(self, span: Run) -> bool:
        """Whether it is a side of a triangle."""
        return not self._linked[span.nodes[0]].isdisjoint(self._linked[span.nodes[-1]])

    def _stack(self, spans: list[Run]) -> Stack | None:
        base = spans[0].nodes[0]
        is_on_a_support = any(self._holds[base])
        if is_on_a_support:
            self._bearing.update(span.nodes[-1] for span in spans if span is spans[0] or not span.overhang)
        spans = [span for span in spans if not span.overhang or (span is spans[0] and is_on_a_support)]
        if not spans:
            return None
        if all(map(self._is_braced, spans)):
            others = [abs(self._runs.reach(base, n)[0]) for n, holds in enumerate(self._holds) if holds[1]]
            nearest = min((distance for distance in others if distance > _LEVEL), default=0.0)
            if not is_on_a_support or self.height(base, spans[-1].nodes[-1]) < _END_POST * nearest:
                return None
        levels = [base]
        for span in spans:
            # The depth of a truss, or a knee brace, makes no storey.
            is_shallow = len(levels) > 1 and span.length < 0.6 * self.height(*levels[-2:])
            levels[len(levels) - (is_shallow and self._is_braced(span)) :] = [span.nodes[-1]]
        return Stack(levels, is_on_a_support)

    def floors(self) -> list[list[int]]:
        """The tops of columns at each level, from the lowest. With no column, every free node is of one."""
        tops = sorted({node for s in self.stacks for node in s.levels[1:]}, key=lambda n: self._points[n][1])
        floors: list[list[int]] = []
        for node in tops:
            if not floors or self.height(floors[-1][0], node) > _LEVEL:
                floors.append([])
            floors[-1].append(node)
        free = [node for node, holds in enumerate(self._holds) if not any(holds)]
        return floors or [free] * bool(free)

    def _across(self, start: int, bar: int) -> BeamSpan:
        """From a column or a support, as straight on as the bars go, to the next one."""
        runs, bars, nodes = self._runs, [bar], [start, self._runs.other_end(bar, start)]
        sense = runs.reach(*nodes)[0]
        while (node := nodes[-1]) not in self._bearing:
            onward = [
                each
                for each in runs.at[node]
                if runs.reach(node, far := runs.other_end(each, node))[0] * sense > 0
                and not runs.is_steep(node, far)
            ]
            if not onward:
                break
            bars.append(min(onward, key=lambda each: (each in runs.hanging, runs.kink(node, bars[-1], each))))
            nodes.append(runs.other_end(bars[-1], node))
        is_cantilever = nodes[-1] not in self._bearing
        slopes = [up / abs(across) for across, up in map(runs.reach, nodes, nodes[1:])]
        is_ridged = slopes[0] > 0 > slopes[-1] and min(map(abs, slopes)) >= _RIDGE
        use = self._use(nodes, "roof" if is_ridged else "floor")
        return BeamSpan(
            tuple(bars), start, nodes[-1], math.hypot(*runs.reach(start, nodes[-1])), is_cantilever, use
        )

    def _use(self, nodes: Sequence[int], otherwise: str) -> str:
        return otherwise if self._carried.isdisjoint(nodes[1:-1]) else "column"

    @cached_property
    def beams(self) -> list[BeamSpan]:
        """From bearing to bearing, which takes in a truss or a pair of rafters; and each span by itself."""
        runs = self._runs
        found = {
            frozenset((beam := self._across(node, bar)).bars): beam
            for node in sorted(self._bearing)
            for bar in runs.at[node]
            if not runs.is_steep(node, runs.other_end(bar, node))
        }
        roofs = {bar for beam in found.values() if beam.use == "roof" for bar in beam.bars}
        ridged = {frozenset((beam.first, beam.last)) for beam in found.values() if beam.use == "roof"}
        for key, beam in found.items():
            is_a_chord = runs.spans[beam.bars[0]] != runs.spans[beam.bars[-1]]  # as a floor beam is not
            if beam.use == "floor" and is_a_chord and frozenset((beam.first, beam.last)) in ridged:
                found[key] = beam._replace(use="roof")
        hung = {bar for beam in found.values() if beam.is_cantilever for bar in beam.bars}
        floors = {node for stack in self.stacks for node in stack.levels[1:]}
        for span in self._spans:
            is_free = span.overhang > span.length / 2
            span = _reversed(span) if is_free and self._is_tip(span) else span
            first, last = span.nodes[0], span.nodes[-1]
            if first != last and not (is_free and span.bars[0] in hung):
                across, up = runs.reach(first, last)
                # A free post that is no column has no drift limit; a leaning bar on two supports is a beam.
                leans = abs(across) > 0.1 * abs(up) and any(self._holds[first]) and any(self._holds[last])
                is_upright = runs.is_steep(first, last) and not leans and (last in floors or not is_free)
                use = "roof" if span.bars[0] in roofs else "floor"
                beam = BeamSpan(span.bars, first, last, math.hypot(across, up), is_free, use, is_upright)
                found.setdefault(frozenset(span.bars), beam)
        return list(found.values())

    def _is_tip(self, span: Run) -> bool:
        """Whether its first node is the one further from the supports."""
        return self._runs.hanging.get(span.bars[0]) == span.nodes[0]


def _reversed(run: Run) -> Run:
    return run._replace(bars=run.bars[::-1], nodes=run.nodes[::-1])
