"""Runs: bars that follow one another in a line, past nodes that may not hold them."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterator
from itertools import combinations
from typing import NamedTuple

from tui_metal.analysis.frames.model import Point, Structure

_STRAIGHT, _CURVED = math.radians(5), math.radians(30)  # kinks; two or more of the second make a curve
_STEEP = 1.5  # rise over run


class Run(NamedTuple):
    bars: tuple[int, ...]
    nodes: tuple[int, ...]  # one more than the bars
    length: float
    overhang: float  # the part of it that hangs free


class Runs:
    """By bar: `lines` end only at supports and corners, and `spans` at joints too."""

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
        self.lines, self.spans = ({bar: run for run in runs for bar in run.bars} for runs in (lines, spans))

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
        (a, b), (c, d) = (
            self.reach(self.other_end(before, node), node),
            self.reach(node, self.other_end(after, node)),
        )
        return abs(math.atan2(a * d - b * c, a * c + b * d))

    def run(self, bars: tuple[int, ...], nodes: tuple[int, ...]) -> Run:
        overhang = sum(self.lengths[bar] for bar in bars if bar in self.hanging)
        return Run(bars, nodes, sum(self.lengths[bar] for bar in bars), overhang)

    def alone(self, bar: int) -> Run:
        return self.run((bar,), self.structure.bars[bar][:2])

    def _hanging(self) -> dict[int, int]:
        """The bars that lead to no support, as a bracket does, each with its outer node."""
        hanging: dict[int, int] = {}
        waiting = [node for node, bars in enumerate(self.at) if len(bars) == 1]
        while waiting:
            node = waiting.pop()
            left = [bar for bar in self.at[node] if bar not in hanging]
            if len(left) == 1 and not any(self.structure.holds[node]):
                hanging[left[0]] = node
                waiting.append(self.other_end(left[0], node))
        return hanging

    def _chains(self) -> Iterator[Run]:
        following: dict[tuple[int, int], int] = {}  # by bar and node
        for node, bars in enumerate(self.at):
            for kink, one, other in sorted((self.kink(node, *pair), *pair) for pair in combinations(bars, 2)):
                if kink <= _CURVED + 1e-6 and (one, node) not in following and (other, node) not in following:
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
        return lambda node, before, after: kinks == [node]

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
