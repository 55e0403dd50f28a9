"""A bar's unbraced lengths: those typed, or else those of the run that it is in."""

from __future__ import annotations

from typing import NamedTuple

from tui_metal.design.frame.entries import FrameBar
from tui_metal.design.frame.runs import Run, Runs

_ROUNDING = 0.01  # of a typed length


class Flange(NamedTuple):
    length: float
    run: Run | None  # between its braces, where those are known; its diagram gives Cb


class Bracing(NamedTuple):
    lx: float
    ly: float
    lz: float
    top: Flange
    bottom: Flange


def bracing_of(bar: FrameBar, position: int, runs: Runs, run: Run, is_one_sided: bool) -> Bracing:
    """`run` is held out of the plane at its ends. In a one-sided bar, only one flange is ever compressed."""
    typed = vars(bar)
    sideways = typed.get("length", run.length)
    lx = typed.get("lx", max(runs.spans[position].length, bar.length or 0.0))
    ly = typed.get("ly", max(sideways, bar.lb or 0.0, bar.lb_uplift or 0.0))
    top = typed.get("lb", max(sideways, ly))
    bottom = typed.get("lb_uplift", max(sideways, ly, top))
    if top != bottom and not runs.top_side(position):
        top = bottom = (
            top if is_one_sided and bar.lb_uplift is None and bar.lb is not None else max(top, bottom)
        )

    def flange(length: float) -> Flange:
        known = (runs.lines[position], runs.spans[position], runs.pieces[position], runs.alone(position))
        fitting = (each for each in known if abs(each.length - length) <= _ROUNDING * each.length)
        return Flange(length, next((each for each in fitting if not each.overhang), None))

    return Bracing(lx, ly, typed.get("lz", max(lx, ly)), flange(top), flange(bottom))
