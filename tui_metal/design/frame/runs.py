"""Runs: bars that follow one another in a line, past nodes that may not hold them."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterator
from itertools import combinations
from typing import NamedTuple

from tui_metal.analysis.frames.model import Point, Structure

_IN_LINE, _STRAIGHT, _CURVED = map(math.radians, (1, 10, 40))  # kinks; two or more of the last make a curve
_STEP = 0.2  # the longest link between two parallel bars that is a step in one run, over their length
_STEEP = 1.5  # rise over run


class Run(NamedTuple):
    bars: tuple[int, ...]
    nodes: tuple[int, ...]  # one more than the bars
    length: float
    overhang: float  # the part of it that hangs free


class Runs:
    """By bar: `lines` end only at supports and corners, `spans` at joints too, and `pieces` at any kink."""

    def __init__(self, structure: Structure) -> None:
        self.structure = structure
        self.lengths = [structure.length(bar) for bar in range(len(structure.bars))]
        self.at: list[list[int]] = [[] for _ in structure.points]  # the bars of each node
        for position, bar in enumerate(structure.bars):
            self.at[bar.start].append(position)
            self.at[bar.end].append(position)
        self.hanging = self._hanging()
        lines = [line for chain in self._chains() for line in self._cut(chain, self._corner_of(chain))]
        lines = [part for line in lines for part in self._cut(line, self._is_supported)]
        spans = [span for line in lines for span in self._cut(line, self._is_joint)]
        pieces = [piece for span in spans for piece in self._cut(span, lambda *at: self.kink(*at) > _IN_LINE)]
        self.lines, self.spans, self.pieces = (
            {bar: run for run in runs for bar in run.bars} for runs in (lines, spans, pieces)
        )

    def other_end(self, bar: int, node: int) -> int:
        own = self.structure.bars[bar]
        return own.end if own.start == node else own.start

    def reach(self, first: int, last: int) -> Point:
        (x1, y1), (x2, y2) = self.structure.points[first], self.structure.points[last]
        return x2 - x1, y2 - y1

    def is_steep(self, first: int, last: int) -> bool:
        across, up = self.reach(first, last)
        return abs(up) > _STEEP * abs(across)

    def kink(self, node: int, before: int, after: int) -> float:
        first, last = self.other_end(before, node), self.other_end(after, node)
        return _angle(self.reach(first, node), self.reach(node, last))

    def run(self, bars: tuple[int, ...], nodes: tuple[int, ...]) -> Run:
        overhang = sum(self.lengths[bar] for bar in bars if bar in self.hanging)
        return Run(bars, nodes, sum(self.lengths[bar] for bar in bars), overhang)

    def alone(self, bar: int) -> Run:
        return self.run((bar,), self.structure.bars[bar][:2])

    def _hanging(self) -> dict[int, int]:
        """The bars that lead to no support, as a bracket does, each with its outer node.

        They are those on no loop through the ground, which a depth-first search from the ground finds.
        """
        holds, ground = self.structure.holds, len(self.at)
        supports = [node for node, own in enumerate(holds) if any(own)]
        parents, depths, waiting = dict[int, int](), {ground: 0}, [(ground, node) for node in supports]
        while waiting:
            parent, node = waiting.pop()
            if node not in depths:
                parents[node], depths[node] = parent, depths[parent] + 1
                waiting += ((node, self.other_end(bar, node)) for bar in self.at[node])
        reach = {  # the least depth that a node, or what is beyond it, is joined to
            node: 0 if any(holds[node]) else min(depths[self.other_end(bar, node)] for bar in self.at[node])
            for node in parents
        }
        for node, parent in reversed(parents.items()):
            reach[parent] = min(reach.get(parent, 0), reach[node])
        free: set[int] = set()
        for node, parent in parents.items():
            if parent != ground and (parent in free or reach[node] >= depths[parent]):
                free.add(node)
        outer = (max(bar[:2], key=lambda node: depths.get(node, 0)) for bar in self.structure.bars)
        return {bar: node for bar, node in enumerate(outer) if node in free}

    def _is_a_step(self, link: int) -> bool:
        ends = self.structure.bars[link][:2]
        if any(len(self.at[node]) != 2 or any(self.structure.holds[node]) for node in ends):
            return False
        before, after = (next(bar for bar in self.at[node] if bar != link) for node in ends)
        turn = _angle(
            self.reach(self.other_end(before, ends[0]), ends[0]),
            self.reach(ends[1], self.other_end(after, ends[1])),
        )
        return turn <= _STRAIGHT and self.lengths[link] <= _STEP * (
            self.lengths[before] + self.lengths[after]
        )

    def _chains(self) -> Iterator[Run]:
        following: dict[tuple[int, int], int] = {}  # by bar and node
        for node, bars in enumerate(self.at):
            for kink, one, other in sorted((self.kink(node, *pair), *pair) for pair in combinations(bars, 2)):
                if kink <= _CURVED + 1e-6 and (one, node) not in following and (other, node) not in following:
                    following[one, node], following[other, node] = other, one
        for link in filter(self._is_a_step, range(len(self.lengths))):
            for node in self.structure.bars[link][:2]:
                one, other = self.at[node]
                following[one, node], following[other, node] = other, one
        taken: set[int] = set()
        ends = [(bar, node) for node, bars in enumerate(self.at) for bar in bars]
        for bar, node in sorted(ends, key=lambda end: end in following):  # a ring has no end, and comes last
            bars, nodes = [], [node]
            while bar >= 0 and bar not in taken:
                taken.add(bar)
                bars.append(bar)
                nodes.append(self.other_end(bar, nodes[-1]))
                bar = following.get((bar, nodes[-1]), -1)
            if bars:
                yield self.run(tuple(bars), tuple(nodes))

    def _corner_of(self, chain: Run) -> Callable[[int, int, int], bool]:
        """One kink is a ridge, which ends a run. Several are an arch, which is one run."""
        kinks = [
            node
            for node, before, after in zip(chain.nodes[1:], chain.bars, chain.bars[1:], strict=False)
            if self.kink(node, before, after) > _STRAIGHT
        ]
        return lambda node, before, after: kinks == [node] and not self.hanging.keys() >= {before, after}

    def _is_supported(self, node: int, before: int, after: int) -> bool:
        """Across the bar: a roller does not hold the column that it runs along."""
        (x, y, _), (cos, sin) = self.structure.holds[node], self.structure.direction(before)
        return (x and abs(sin) > 0.5) or (y and abs(cos) > 0.5)

    def _is_joint(self, node: int, before: int, after: int) -> bool:
        return any(bar not in (before, after) and bar not in self.hanging for bar in self.at[node])

    def _cut(self, run: Run, ends_at: Callable[[int, int, int], bool]) -> Iterator[Run]:
        first = 0
        for last in range(1, len(run.bars) + 1):
            if last == len(run.bars) or ends_at(run.nodes[last], run.bars[last - 1], run.bars[last]):
                yield self.run(run.bars[first:last], run.nodes[first : last + 1])
                first = last

    def relied_on(self) -> list[int]:
        """The nodes that end lines and nothing else, and so must be held out of the plane."""
        lines = set(self.lines.values())
        ends = {node for line in lines for node in (line.nodes[0], line.nodes[-1])}
        ends -= {node for line in lines for node in line.nodes[1:-1]} | set(self.hanging.values())
        return sorted(node for node in ends if not any(self.structure.holds[node]))

    def place_in(self, run: Run, share: float) -> tuple[int, float]:
        """The bar at that share of the run, and the share of that bar from its own start."""
        left = share * run.length
        for bar, node in zip(run.bars, run.nodes, strict=False):  # noqa: B007
            if left <= self.lengths[bar] * (1 + 1e-9):
                break
            left -= self.lengths[bar]
        along = min(left / self.lengths[bar], 1.0)
        return bar, along if self.structure.bars[bar].start == node else 1 - along

    def top_side(self, bar: int) -> int:
        """1 if the top flange is to the left looking along the bar, -1 if to its right.

        A column's top flange is its outer one; 0 where it has none, with beams on both sides or on neither.
        """
        own = self.structure.bars[bar]
        across, up = self.reach(own.start, own.end)
        if not self.is_steep(own.start, own.end):
            return 1 if across > 0 else -1
        span, sides = self.spans[bar], set()
        for node in (span.nodes[0], span.nodes[-1]):
            for other in self.at[node]:
                if other not in self.lines[bar].bars and other not in self.hanging:
                    x, y = self.reach(node, self.other_end(other, node))
                    sides.add(across * y - up * x < 0)
        return 0 if len(sides) != 1 else 1 if sides.pop() else -1


def _angle(first: Point, second: Point) -> float:
    (a, b), (c, d) = first, second
    return abs(math.atan2(a * d - b * c, a * c + b * d))
