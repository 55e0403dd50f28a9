"""A frame solved with one choice of profiles, and other profiles tried under its forces."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterator, Mapping
from contextlib import suppress

from tui_metal.calc.errors import InputError, NotCovered, Unstable
from tui_metal.calc.record import Record
from tui_metal.design.frame.analysis import Analysis
from tui_metal.design.frame.bars import BarChecks
from tui_metal.design.frame.demands import Demands
from tui_metal.design.frame.inputs import Frame
from tui_metal.design.frame.kind import analysed
from tui_metal.design.frame.notes import readings
from tui_metal.design.frame.service import Service
from tui_metal.design.frame.stiffening import Excess, excesses
from tui_metal.design.member.envelope import run_case
from tui_metal.design.member.floors import largest_modulus
from tui_metal.sections.section import Section


def with_profiles(frame: Frame, profiles: Mapping[int, Section]) -> Frame:
    cleared = dict.fromkeys("AIE")
    return frame.replace(
        bars=tuple(bar.changed(cleared | {"profile": profiles[n]}) for n, bar in enumerate(frame.bars))
    )


class _Reading:
    """Of a frame that buckles, the forces are those of the first order."""

    def __init__(self, frame: Frame, like: Analysis | None) -> None:
        self.analysis = analysed(frame, like)
        self.service: Service | None = None
        if not self.analysis.solution.buckled:
            with suppress(Unstable):
                self.service = Service(self.analysis)
        forces = (
            self.analysis if self.service else analysed(frame.replace(analysis="first_order"), self.analysis)
        )
        self.checks = BarChecks(Demands(forces))


class Trial:
    """It holds each reading of the frame that an OK needs."""

    def __init__(
        self, frame: Frame, profiles: Mapping[int, Section], target: float, like: Analysis | None
    ) -> None:
        frame, self._target = with_profiles(frame, profiles), target
        self._readings = [_Reading(frame, like)]
        self.analysis = self._readings[0].analysis
        self._readings += [
            _Reading(frame.changed(changes), self.analysis) for _, changes in readings(self.analysis)
        ]
        self._readings.reverse()  # the last is the most severe
        self.buckles = any(each.service is None for each in self._readings)

    def excess(self) -> Callable[[], Excess] | None:
        return next(
            (found for each in self._readings for found in excesses(each.analysis, each.service)), None
        )

    def _ratios(self, bar: int, profile: Section) -> Iterator[float]:
        """The quickest first. Each is one that the bar is sure to reach, as a share of the target."""
        for each in self._readings:
            m, worst = each.checks.member(bar, profile), 0.0
            stress = m.steel.fy / m.gamma_a1 * (1 + 1e-9)
            for case in m.cases:
                needed = abs(case.axial or 0.0) / profile.A, abs(case.mx or 0.0) / largest_modulus(profile)
                worst = max(worst, max(needed) / stress)
            yield worst / self._target
            if m.gap is None and len(m.cases) > 1:
                case = max(m.cases, key=lambda case: (abs(case.mx or 0.0), -(case.axial or 0.0)))
                try:
                    alone = run_case(Record("member", "", int(m.edition)), "", m.replace(**vars(case)), True)
                except (InputError, NotCovered, ArithmeticError):  # the whole check reports it
                    continue
                yield 0.0 if alone.guesses or alone.verdict != "not_ok" else alone.severity[1]
        for each in self._readings:
            yield self._ratio_of(each.checks.passing(bar, profile))

    def _ratio_of(self, record: Record) -> float:
        if record.verdict == "ok":
            return record.governing.ratio / self._target if record.governing else 0.0
        return max(record.severity[1], 1 + 1e-9) if record.verdict == "not_ok" else math.inf

    def ratio(self, bars: list[int], profile: Section) -> float:
        """Above 1 if a bar fails; it goes to the front of `bars`, as it will likely fail the next too."""
        worst = 0.0
        for position, bar in enumerate(bars):
            for ratio in self._ratios(bar, profile):
                if ratio > 1:
                    bars.insert(0, bars.pop(position))
                    return ratio
                worst = max(worst, ratio)
        return worst
