"""Design forces that are blank, or less than statics gives from the beam's other loads."""

from __future__ import annotations

from tui_metal.calc.errors import Problem
from tui_metal.calc.record import Record
from tui_metal.calc.text import T
from tui_metal.calc.units import KN, KNM
from tui_metal.checks.composite.construction import moment_after
from tui_metal.checks.composite.inputs import CompositeBeam
from tui_metal.checks.steel.span.loading import simple_moment, simple_shear

_USUAL_FACTOR = 1.4
_TOO_LITTLE = T(
    "is blank or less than the {least} that the other loads give, and with {likely} the beam fails",
    "está em branco ou é menor que os {least} que as outras cargas dão, e com {likely} a viga não passa",
)
_NO_LATER_LOAD = T(
    "is next to nothing, and with the rest of the design moment acting after the cure the beam fails",
    "é quase nula, e com o restante do momento de cálculo agindo depois da cura a viga não passa",
)


def doubt_forces(beam: CompositeBeam, record: Record) -> None:
    if not beam.span:
        return
    load, moment = sum(each or 0.0 for each in beam.service_loads), beam.sagging or 0.0
    if beam.hogging is None and (least := simple_moment.compute(load, beam.span)) > moment:
        likely = _USUAL_FACTOR * least
        record.doubt(
            Problem("sagging", _TOO_LITTLE(least=KNM.show(least), likely=KNM.show(likely))), sagging=likely
        )
    # No load gives a moment with less shear than one at midspan does.
    in_service, by_moment = simple_shear.compute(load, beam.span), 2 * moment / beam.span
    if (least := max(in_service, by_moment)) > abs(beam.vy or 0.0):
        likely = max(_USUAL_FACTOR * in_service, by_moment)
        record.doubt(Problem("vy", _TOO_LITTLE(least=KN.show(least), likely=KN.show(likely))), vy=likely)
    later = moment_after.compute(beam.long_term or 0.0, beam.short_term or 0.0, beam.span)
    if not beam.shored and beam.has_later_loads and later < 0.02 * moment:
        record.doubt(Problem("long_term", _NO_LATER_LOAD), long_term=None, short_term=None)
