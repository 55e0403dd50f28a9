"""Which flange takes the force is not an input, so each check takes the worse."""

from __future__ import annotations

from collections.abc import Callable

from tui_metal.calc.record import Limit, Record
from tui_metal.calc.text import T
from tui_metal.checks.details.concentrated_force.inputs import ConcentratedForce
from tui_metal.sections.section import Flange

Resistance = Callable[[ConcentratedForce, Record, Flange], float | None]
_WORSE = (
    T("The top flange is the worse here.", "Aqui a mesa superior é a mais desfavorável."),
    T("The bottom flange is the worse here.", "Aqui a mesa inferior é a mais desfavorável."),
)


def check_worse_flange(c: ConcentratedForce, record: Record, limit: Limit, resistance: Resistance) -> None:
    """A resistance of None means that the limit state cannot occur."""
    unequal, trials = c.profile.has_unequal_flanges, []
    for flange, remark in zip(c.profile.flanges[: 1 + unequal], _WORSE, strict=False):
        trial = Record(record.kind, record.name, record.edition)
        trial.heading(limit.title)
        if unequal:
            trial.remark(remark)
        trials.append((resistance(c, trial, flange), trial))
    capacity, worse = min(trials, key=lambda found: (found[0] is None, found[0]))
    record.absorb(worse)
    if capacity is not None:
        record.check(limit, c.force or 0.0, capacity)
