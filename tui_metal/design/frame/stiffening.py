"""Which groups to make stiffer when a frame moves too much, found by virtual work."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping, Sequence
from typing import NamedTuple

from tui_metal.analysis.frames.model import Loading
from tui_metal.design.frame.analysis import MEDIUM_SWAY, Analysis, solver_of
from tui_metal.design.frame.loading import Case
from tui_metal.design.frame.service import Deflection, Service
from tui_metal.design.frame.stability import weakly_held
from tui_metal.sections.section import Section

_AGAINST_BUCKLING, _AGAINST_WEAK_JOINTS = 1.5, 1.1  # times the stiffness, for each try
_MARGIN = 1.002


class Excess(NamedTuple):
    """A displacement that is `ratio` times too large, and what each bar adds to it."""

    ratio: float
    by_stretching: list[float]
    by_bending: list[float]


def _excess(
    analysis: Analysis, service: Service | None, ratio: float, case: Case | None, probe: Loading
) -> Excess:
    """`probe` measures the displacement. With no case, it causes it too."""
    loadings, structure = analysis.loads.loadings, service.structure if service else analysis.model.structure
    virtual = [0.0] * len(loadings) + [1.0]
    solver = solver_of(analysis.model, structure, [*loadings, probe])
    parts = solver.solve([[*case.loadings(), 0.0] if case else virtual, virtual]).work(0, 1)
    total = sum(map(sum, parts)) or 1.0
    return Excess(ratio, *([each / total for each in part] for part in parts))


def _sideways(analysis: Analysis) -> Loading:
    return Loading(
        [(node, 1 / len(floor), 0.0, 0.0) for floor in analysis.storeys.floors() for node in floor]
    )


def _across(analysis: Analysis, found: Deflection) -> Loading:
    """A unit load spread on the bar, held at the ends of its chord."""
    span, runs, bar = found.span, analysis.runs, analysis.model.structure.bars[found.bar]
    cos, sin = (each / span.length for each in runs.reach(span.first, span.last))
    along = sum(x * cos + y * sin for x, y in (runs.reach(span.first, node) for node in bar[:2])) / 2
    share, length = 0.0 if span.is_cantilever else along / span.length, runs.lengths[found.bar]
    held = [
        (node, part * sin, -part * cos, 0.0) for node, part in ((span.first, 1 - share), (span.last, share))
    ]
    return Loading(held, [(found.bar, -sin / length, cos / length)])


def _buckling(analysis: Analysis) -> Excess:
    """Its shape is not known: half is put down to sway, and half to the bending of every bar."""
    sway, lengths = (
        _excess(analysis, None, _AGAINST_BUCKLING, None, _sideways(analysis)),
        analysis.runs.lengths,
    )
    bending = [
        (own + length / sum(lengths)) / 2 for own, length in zip(sway.by_bending, lengths, strict=True)
    ]
    return sway._replace(by_stretching=[own / 2 for own in sway.by_stretching], by_bending=bending)


def excesses(analysis: Analysis, service: Service | None) -> Iterator[Callable[[], Excess]]:
    """Each is measured only when it is called. With no service, the frame has buckled."""
    frame = analysis.frame
    if service is None:
        yield lambda: _buckling(analysis)
        return
    if analysis.sway and analysis.sway_class == "large" and not frame.accept_large_sway:
        ratio = (1 - 1 / analysis.sway.ratio) / (1 - 1 / MEDIUM_SWAY)
        yield lambda: _excess(analysis, None, ratio, None, _sideways(analysis))
    drifts = service.drifts(frame.drift_kind if frame.has_chosen_drift else "rare")
    if (drift := max(drifts, key=lambda each: each.ratio, default=None)) and drift.ratio > 1:
        probe = Loading([(drift.upper, 1.0, 0.0, 0.0), (drift.lower, -1.0, 0.0, 0.0)])
        yield lambda: _excess(analysis, service, drift.ratio, service.cases[drift.row], probe)
    if (
        sag := max(service.deflections.values(), key=lambda each: each.ratio, default=None)
    ) and sag.ratio > 1:
        yield lambda: _excess(analysis, service, sag.ratio, service.cases[sag.row], _across(analysis, sag))
    if not analysis.is_plain and weakly_held(analysis):
        yield lambda: _buckling(analysis)._replace(ratio=_AGAINST_WEAK_JOINTS)


class Option(NamedTuple):
    group: int
    section: Section
    gain: float  # the share of the displacement that it takes away
    cost: float  # in kg


def options_of(
    group: int,
    bars: Sequence[int],
    own: Section,
    candidates: Sequence[Section],
    excess: Excess,
    length: float,
) -> list[Option]:
    """Never with less Ix, so that what an earlier step mended stays so."""
    stretching, bending = (max(sum(part[bar] for bar in bars), 0.0) for part in excess[1:])
    found = (
        Option(
            group,
            s,
            stretching * (1 - own.A / s.A) + bending * (1 - own.Ix / s.Ix),
            (s.mass - own.mass) * length / 100,
        )
        for s in candidates
        if s.mass >= own.mass and (s.Ix >= own.Ix or not bending)
    )
    return [option for option in found if option.gain > 1e-4]


def cheapest(
    options: list[Option], ratio: float, is_strong: Callable[[Option], bool]
) -> Mapping[int, Section]:
    """Step by step, the most gain for each kg; the last step is the lightest that is enough."""
    needed, taken = 1 - 1 / (ratio * _MARGIN), dict[int, Option]()
    while needed > 0 and options:
        steps = [
            (min(option.gain - before.gain, needed) / (max(option.cost - before.cost, 0.0) + 1e-3), position)
            for position, option in enumerate(options)
            if option.gain > (before := taken.get(option.group, option._replace(gain=0.0, cost=0.0))).gain
        ]
        tried = set()
        for _, position in sorted(steps, reverse=True):
            tried.add(position)
            if is_strong(option := options[position]):
                needed -= option.gain - (taken[option.group].gain if option.group in taken else 0.0)
                taken[option.group] = option
                break
        options = [options[position] for _, position in steps if position not in tried]
    return {group: option.section for group, option in taken.items()}
