"""The load cases that a bar is checked under: the combinations that no other exceeds in every way."""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

from tui_metal.checks.steel.bending.lateral_buckling import gradient
from tui_metal.checks.steel.bending.sides import changes_sign
from tui_metal.design.frame.analysis import Analysis
from tui_metal.design.frame.bracing import Bracing, Flange
from tui_metal.design.frame.runs import Run
from tui_metal.design.member.load_cases import LoadCase
from tui_metal.sections.section import Section

_QUARTERS = (0.25, 0.5, 0.75)


class _Gradients(NamedTuple):
    """Of a run, by combination."""

    peaks: list[float]
    quarters: list[tuple[float, ...]]
    factors: list[float]


class _Row(NamedTuple):
    sizes: tuple[float, ...]  # no check gets better as one of these grows
    combination: int
    axial: float
    moment: float  # positive where it compresses the top flange
    flange: Flange
    cb: float
    reverses: bool


class Demands:
    """A bar's largest axial force, moment and shear in a combination are taken together."""

    def __init__(self, analysis: Analysis) -> None:
        self.analysis, self._runs, self._extremes = analysis, analysis.runs, analysis.solution.extremes
        self._gradients: dict[Run, _Gradients] = {}
        self._cases: dict[object, tuple[LoadCase, ...]] = {}
        self._measure([*dict.fromkeys((*self._runs.lines.values(), *self._runs.spans.values()))])

    def _measure(self, runs: list[Run]) -> None:
        places = [self._runs.place_in(run, share) for run in runs for share in _QUARTERS]
        moments = self.analysis.solution.moments_at(places)
        for position, run in enumerate(runs):
            sides = [side for bar in run.bars for side in self._extremes[bar][3:]]
            peaks = [max(map(abs, each)) for each in zip(*sides, strict=True)]
            quarters = [
                tuple(map(abs, each)) for each in zip(*moments[3 * position : 3 * position + 3], strict=True)
            ]
            factors = [
                gradient.compute(peak, *each) if peak else 1.0
                for peak, each in zip(peaks, quarters, strict=True)
            ]
            self._gradients[run] = _Gradients(peaks, quarters, factors)

    def _gradients_of(self, run: Run) -> _Gradients:
        if run not in self._gradients:
            self._measure([run])
        return self._gradients[run]

    def _moments(self, bar: int) -> tuple[list[float], list[float]]:
        """The least and the most, positive where they compress the top flange."""
        own = self._extremes[bar]
        if self._runs.top_side(bar) >= 0:
            return own.least_moment, own.most_moment
        return [-each for each in own.most_moment], [-each for each in own.least_moment]

    def is_one_sided(self, bar: int) -> bool:
        own = self._extremes[bar]
        return not changes_sign((min(own.least_moment), max(own.most_moment)))

    def _reversals(self, bar: int) -> list[bool]:
        sides = [side for each in self._runs.lines[bar].bars for side in self._moments(each)]
        return list(map(changes_sign, zip(*sides, strict=True)))

    def _rows(self, bar: int, bracing: Bracing, profile: Section, typed_cb: float | None) -> Iterator[_Row]:
        own, count = self._extremes[bar], len(self.analysis.cases)
        reversals = self._reversals(bar) if profile.has_two_sides else [False] * count
        factors = {
            flange: [min(cb, typed_cb or cb) for cb in self._gradients_of(flange.run).factors]
            if flange.run
            else [min(typed_cb or 1.0, 1.0 if self._runs.lines[bar].overhang else 3.0)] * count
            for flange in {bracing.top, bracing.bottom}
        }
        sides = [(bracing.bottom, factors[bracing.bottom]), (bracing.top, factors[bracing.top])]
        is_alike = bracing.top == bracing.bottom and not profile.has_two_sides
        for n, (least, most) in enumerate(zip(*self._moments(bar), strict=True)):
            moments = [each for each in (min(least, 0.0), max(most, 0.0)) if each] or [0.0]
            forces = [each for each in (min(own.least_axial[n], 0.0), max(own.most_axial[n], 0.0)) if each]
            for moment in [max(moments, key=abs)] if is_alike else moments:
                flange, cb = sides[moment >= 0][0], sides[moment >= 0][1][n]
                for axial in forces or [0.0]:
                    # Only in cold-formed sections does the shear meet the moment.
                    sizes = (
                        abs(moment),
                        abs(axial),
                        abs(moment) / cb,
                        own.shear[n] * profile.is_cold,
                        reversals[n],
                    )
                    yield _Row(sizes, n, axial, moment, flange, cb, reversals[n])

    def cases(
        self, bar: int, bracing: Bracing, profile: Section, typed_cb: float | None
    ) -> tuple[LoadCase, ...]:
        key = bar, bracing, profile.is_cold, profile.has_two_sides
        if key not in self._cases:
            rows = sorted(
                self._rows(bar, bracing, profile, typed_cb), key=lambda row: row.sizes, reverse=True
            )
            fronts: dict[object, list[_Row]] = {}
            for row in rows:
                front = fronts.setdefault(
                    (row.axial < 0, row.flange, profile.has_two_sides and row.moment < 0), []
                )
                _, b, c, d, e = row.sizes
                for other in front:
                    _, B, C, D, E = other.sizes
                    if b <= B and c <= C and d <= D and e <= E:
                        break
                else:
                    front.append(row)
            kept, own = [row for front in fronts.values() for row in front], self._extremes[bar]
            # A truss bar that leans has a force across its first line, and no shear.
            shears = [V * bool(a or b) for V, a, b in zip(*own[2:], strict=True)]
            kept.sort(key=lambda row: row.combination)
            cases = [self._case(row, shears) for row in kept]
            if max(shears[row.combination] for row in kept) < (most := max(shears)):
                cases.append(LoadCase(name=self.analysis.cases[shears.index(most)].label, vy=most))
            self._cases[key] = tuple(cases)
        return self._cases[key]

    def _case(self, row: _Row, shears: list[float]) -> LoadCase:
        n, run = row.combination, row.flange.run
        fields: dict[str, object] = {"name": self.analysis.cases[n].label, "axial": row.axial}
        if row.moment:
            fields |= {"mx": row.moment, "lb": row.flange.length}
            known = self._gradients_of(run) if run else None
            if known and (abs(row.moment), row.cb) == (known.peaks[n], known.factors[n]):
                sign = 1 if row.moment > 0 else -1  # a reversal is told by `compressed`
                fields["quarter_moments"] = tuple(sign * each for each in known.quarters[n])
            elif row.cb != 1:
                fields["cb"] = row.cb
            fields |= {"compressed": "both"} if row.reverses else {}
            fields |= {"vy": shears[n]} if shears[n] else {}
        if len(fields) > 2 and not row.axial:
            del fields["axial"]
        return LoadCase(**fields)

    def of_the_run(self, run: Run) -> tuple[LoadCase, ...]:
        """Its largest compression and moment, anywhere along it, with Cb = 1."""
        compression = [
            min(0.0, *each)
            for each in zip(*(self._extremes[bar].least_axial for bar in run.bars), strict=True)
        ]
        pairs = sorted(zip(compression, self._gradients_of(run).peaks, strict=True))
        front: list[tuple[float, float]] = []
        for axial, moment in pairs:
            front += [(axial, moment)] if not front or moment > front[-1][1] else []
        return tuple(LoadCase(axial=axial, **({"mx": moment} if moment else {})) for axial, moment in front)
