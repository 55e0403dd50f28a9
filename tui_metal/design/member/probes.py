"""In a search, the combinations that failed one profile are tried first on the next, each alone."""

from __future__ import annotations

from tui_metal.calc.errors import NotCovered
from tui_metal.calc.record import Record
from tui_metal.checks.steel.span.deflection import DEFLECTION, check_deflection
from tui_metal.checks.steel.span.loading import beam_of, has_span_loads
from tui_metal.design.member.envelope import all_actions, run_case, service_loads, under, without_own_loads
from tui_metal.design.member.floors import largest_modulus
from tui_metal.design.member.inputs import Member
from tui_metal.design.member.standards import rules_for
from tui_metal.loads.combinations import Combination, Label, factored

_MOST = 3


def _is_sure(m: Member, record: Record) -> bool:
    """A failure that hangs on a bound is a question instead."""
    if record.verdict != "not_ok":
        return False
    at_best = record.at_best()
    return not at_best or run_case(record, "", m.changed(at_best), True).verdict == "not_ok"


def _by_yield(m: Member) -> float:
    moment = beam_of(m).largest_moment() if has_span_loads(m) else abs(m.mx or 0.0)
    stress = max(moment / largest_modulus(m.profile), abs(m.axial or 0.0) / m.profile.A)
    return stress * m.gamma_a1 / m.steel.fy * (1 - 1e-9)


class Probes:
    """Of one member under actions."""

    def __init__(self) -> None:
        self._failed: list[tuple[Combination, bool]] = []  # with whether it is a service one

    def learn(self, record: Record) -> None:
        check, m = record.deciding, record.inputs
        is_plain = isinstance(m, Member) and m.positive_axial == "tension" and m.gap is None
        if check and isinstance(check.case, Label) and is_plain and record.verdict == "not_ok":
            self._failed = [(check.case.combination, check.limit is DEFLECTION), *self._failed][:_MOST]

    def failure(self, m: Member, beyond: float = 1.0) -> float | None:
        """A ratio `beyond` this one that the member is sure to reach, if one is found."""
        if not self._failed:
            return None
        try:
            actions, bare = factored(all_actions(m), m.combination), without_own_loads(m)
            for position, (combination, in_service) in enumerate(self._failed):
                loaded, trial = under(bare, combination.of(actions)), Record("member", "", int(m.edition))
                if in_service:
                    check_deflection(loaded, trial, service_loads(loaded), rules_for(m.profile).inertia)
                elif (ratio := _by_yield(loaded)) > beyond:
                    return ratio
                else:
                    trial = run_case(trial, "", loaded, True)
                if trial.severity[1] > beyond and _is_sure(loaded, trial):
                    self._failed.insert(0, self._failed.pop(position))
                    return trial.severity[1]
        except (ValueError, ArithmeticError, NotCovered):  # the whole check reports it
            return None
        return None
