"""A frame in service: the drift of its columns, and the deflection of its beams."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import suppress
from itertools import pairwise
from typing import NamedTuple

from tui_metal.analysis.frames.model import Chord, Structure
from tui_metal.calc.errors import InputError, NotCovered
from tui_metal.calc.record import Record
from tui_metal.checks.steel.span.deflection import masonry_limit, whole_inertia
from tui_metal.checks.steel.span.inputs import DEFLECTION_LIMITS
from tui_metal.design.frame.analysis import Analysis, solver_of
from tui_metal.design.frame.loading import Case
from tui_metal.design.frame.storeys import BeamSpan
from tui_metal.design.member.inputs import Member
from tui_metal.design.member.standards import rules_for
from tui_metal.loads.combinations import service_kinds

_ONE_STOREY, _SEVERAL_STOREYS, _BETWEEN_FLOORS = 300.0, 400.0, 500.0


class Drift(NamedTuple):
    """Of one node from another below it."""

    is_top: bool
    lower: int
    upper: int
    height: float
    divisor: float
    size: float
    row: int  # of its combination

    @property
    def ratio(self) -> float:
        return self.size * self.divisor / self.height


class Deflection(NamedTuple):
    bar: int
    span: BeamSpan
    divisor: float
    masonry: bool
    size: float
    row: int

    @property
    def limit(self) -> float:
        most = self.span.length * (1 + self.span.is_cantilever) / self.divisor
        return masonry_limit.compute(most) if self.masonry else most

    @property
    def ratio(self) -> float:
        return self.size / self.limit


class Service:
    """With no notional force, at full stiffness, and in first order unless the sway is large."""

    def __init__(self, analysis: Analysis) -> None:
        self._analysis, self._model, self._frame = analysis, analysis.model, analysis.frame
        by_kind = {kind: analysis.loads.service(kind) for kind in service_kinds("rare")}
        unique = {case.factors: case for cases in by_kind.values() for case in cases}
        rows = {factors: row for row, factors in enumerate(unique)}
        self.cases: list[Case] = list(unique.values())
        self._rows = {
            kind: sorted({rows[case.factors] for milder in service_kinds(kind) for case in by_kind[milder]})
            for kind in by_kind
        }
        factors, second_order = [case.loadings() for case in self.cases], analysis.sway_class == "large"
        self.solution = analysis.solver.solve(factors, second_order)
        self.structure = self._effective()
        if self.structure != self._model.structure:
            solver = solver_of(self._model, self.structure, analysis.loads.loadings)
            self.solution = solver.solve(factors, second_order)
        if buckling := analysis.buckling(self.solution, self.cases):
            raise buckling
        self.deflections = self._deflections()

    def _effective(self) -> Structure:
        """With the inertia that local buckling leaves to a thin wall, or that a free angle has."""
        structure, bars = self._model.structure, list(self._model.structure.bars)
        for position, bar in enumerate(self._model.bars):
            profile, steel = self._model.profile(position), vars(bar).get("steel")
            if profile and steel and (profile.is_cold or profile.family == "angle"):
                own = self.solution.extremes[position]
                moment = max(*own.most_moment, -min(own.least_moment))
                m = Member(**{name: value for name, value in vars(bar).items() if name in Member.fields})
                with suppress(InputError, NotCovered):  # the bar's own check reports it
                    inertia = rules_for(profile).inertia or whole_inertia
                    I = (
                        inertia(m, Record("", "", int(self._frame.edition)), "x", moment)
                        if moment
                        else profile.Ix
                    )
                    bars[position] = bars[position]._replace(EI=steel.E * I)
        return structure._replace(bars=bars)

    def _deflections(self) -> dict[int, Deflection]:
        """By bar, the worst of the spans that it is in."""
        bars, worst = self._model.bars, dict[int, Deflection]()
        spans = self._analysis.storeys.beams
        # A limit typed for a frame that has no beam can only be its posts'.
        is_for_posts = "deflection_limit" in vars(self._frame) and all(span.is_upright for span in spans)
        pairs = [
            (bar, span)
            for span in spans
            if is_for_posts
            or not span.is_upright
            or any(bars[bar].masonry or "deflection_limit" in vars(bars[bar]) for bar in span.bars)
            for bar in span.bars
        ]
        limits = {span: self._limit_of(span) for _, span in pairs}
        chords = [Chord(bar, span.first, span.last, span.is_cantilever) for bar, span in pairs]
        for (bar, span), sizes in zip(pairs, self.solution.deflections(chords), strict=True):
            divisor, masonry, kind = limits[span]
            row = max(self._rows[kind], key=sizes.__getitem__)
            found = Deflection(bar, span, divisor, masonry, sizes[row], row)
            if found.size > 1e-7 and (bar not in worst or found.ratio > worst[bar].ratio):
                worst[bar] = found
        return worst

    def _limit_of(self, span: BeamSpan) -> tuple[float, bool, str]:
        """The strictest that any of its bars gives: n in L/n, whether under masonry, and the combinations."""
        bars, frame = [self._model.bars[bar] for bar in span.bars], self._frame
        usual = DEFLECTION_LIMITS[span.use][0]
        typed = [bar.deflection_limit for bar in bars if "deflection_limit" in vars(bar)]
        masonry = any(bar.masonry for bar in bars)
        kinds = (
            ["rare"]
            if masonry
            else [bar.service for bar in bars if "service" in vars(bar)] or [frame.service]
        )
        kind = min(kinds, key=service_kinds("rare").index)
        return max(typed, default=vars(frame).get("deflection_limit", usual)), masonry, kind

    def _stretches(self) -> Iterator[tuple[bool, int, int, float]]:
        frame, storeys = self._frame, self._analysis.storeys
        top = frame.drift_limit or (_SEVERAL_STOREYS if storeys.has_several else _ONE_STOREY)
        ground = min(self._model.supports, key=lambda node: self._model.structure.points[node][1])
        for stack in storeys.stacks:
            base = stack.levels[0] if stack.is_on_a_support else ground
            if storeys.height(base, stack.levels[-1]) > 0:
                yield True, base, stack.levels[-1], top
            for lower, upper in pairwise(stack.levels) if storeys.has_several else ():
                yield False, lower, upper, frame.storey_drift_limit or _BETWEEN_FLOORS

    def drifts(self, kind: str) -> list[Drift]:
        found = []
        for is_top, lower, upper, divisor in self._stretches():
            sizes = [abs(b - a) for a, b in zip(*map(self.solution.sways, (lower, upper)), strict=True)]
            row = max(self._rows[kind], key=sizes.__getitem__)
            found.append(
                Drift(
                    is_top,
                    lower,
                    upper,
                    self._analysis.storeys.height(lower, upper),
                    divisor,
                    sizes[row],
                    row,
                )
            )
        return found

    def worst_drifts(self, kind: str) -> list[Drift]:
        """That of a top, then that of a storey, where the frame has them."""
        drifts = self.drifts(kind)
        groups = ([drift for drift in drifts if drift.is_top == is_top] for is_top in (True, False))
        return [max(group, key=lambda drift: drift.ratio) for group in groups if group]

    def telling_rows(self) -> list[int]:
        """The combinations of the worst deflection and of the worst drift."""
        worst = sorted(self.deflections.values(), key=lambda each: each.ratio)[-1:]
        rows = [each.row for each in worst] + [
            each.row for each in self.worst_drifts(self._frame.drift_kind)[:1]
        ]
        return list(dict.fromkeys(rows or [0]))
