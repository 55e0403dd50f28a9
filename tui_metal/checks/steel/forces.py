"""A member under one set of design forces."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from functools import partial
from math import hypot
from typing import Any, NamedTuple

from tui_metal.calc.errors import InputError, NotCovered
from tui_metal.calc.record import Limit, Record
from tui_metal.calc.text import T
from tui_metal.checks.connections.end.bolted import check_bolted_end
from tui_metal.checks.item import NO_LOAD
from tui_metal.checks.steel.amplification import amplified
from tui_metal.checks.steel.bending.resistance import BENDING, check_bending
from tui_metal.checks.steel.bending.sides import as_bent
from tui_metal.checks.steel.bending.single_angle import MAJOR, check_angle_bending
from tui_metal.checks.steel.bending.slender_web import check_web, is_slender
from tui_metal.checks.steel.bent_angle import check_angle_compression
from tui_metal.checks.steel.compression.resistance import COMPRESSION, check_compression
from tui_metal.checks.steel.holed_section import (
    check_holes_in_bending,
    check_holes_in_shear,
    check_holes_in_torsion,
)
from tui_metal.checks.steel.inputs import SteelMember
from tui_metal.checks.steel.interaction import check_interaction, check_torsion_interaction
from tui_metal.checks.steel.negligible import is_noise, neglect
from tui_metal.checks.steel.shear.resistance import SHEAR, check_shear
from tui_metal.checks.steel.shear.tubes_and_bars import check_tube_or_bar
from tui_metal.checks.steel.slenderness.limits import bending_spacing, spacer_distance, tension_spacing
from tui_metal.checks.steel.span.deflection import Inertia
from tui_metal.checks.steel.span.loading import has_span_loads, loaded_by_span
from tui_metal.checks.steel.tension.resistance import check_tension
from tui_metal.checks.steel.torsion import TORSION, check_torsion
from tui_metal.checks.yielding import YIELD
from tui_metal.sections.section import TUBES

_Run = Callable[[Any, Record, float], None]
_Demand = tuple[Limit, _Run, float]
_CONNECTIONS = T(
    "The end connections themselves: bolts, welds and gussets.",
    "As próprias ligações: parafusos, soldas e chapas.",
)


def _shear(m: SteelMember, record: Record, force: float, axis: str) -> None:
    if m.profile.family in ("round_tube", "round_bar", "plate"):
        check_tube_or_bar(m, record, force, axis)
    else:
        if (
            axis == "y"
            and not m.mx
            and m.profile.family == "i_welded"
            and is_slender(m.profile.h, m.profile.tw, m.steel)
        ):
            check_web(m, record)  # no shear comes without a moment
        check_shear(record, m.profile, m.steel, m.gamma_a1, force, axis, m.stiffener_spacing)
    check_holes_in_shear(m, record, record.checks[-1].demand, axis)


def _bending(m: SteelMember, record: Record, moment: float, axis: str) -> None:
    check_bending(m, record, moment, axis)
    if m.profile.family == "double_angle":
        _as_one_section(m, record, moment / record.checks[-1].capacity, axis)
    check_holes_in_bending(m, record, moment, axis)


def _as_one_section(m: SteelMember, record: Record, use: float, axis: str) -> None:
    """An axial force has spacers of its own. Two loose angles keep about a fifth of the resistance to My."""
    if axis == "y" and use > 0.2 and m.longest:
        spacer_distance(m, record, record.calc(bending_spacing, m.profile.rmin, m.longest))
    elif not (m.axial or m.tension or m.compression or (axis == "y" and m.mx)):
        spacer_distance(m, record, record.calc(tension_spacing, m.profile.rmin))


def _angle_bending(m: SteelMember, record: Record, resultant: float) -> None:
    check_angle_bending(m, record)
    for axis, moment in (("x", m.mx), ("y", m.my)):
        if moment:
            check_holes_in_bending(m, record, abs(moment), axis)


def _torsion(m: SteelMember, record: Record, torque: float) -> None:
    check_torsion(m, record, torque)
    check_holes_in_torsion(m, record, torque)


def _end(m: SteelMember, record: Record) -> None:
    if m.rows or m.holes:
        check_bolted_end(m, record)
    record.not_checked.append(_CONNECTIONS)


class Rules(NamedTuple):
    """What a standard does with a member's forces."""

    runs: Mapping[str, tuple[Limit, _Run]]  # by force
    begin: Callable[[Any, Record], None] | None
    combine: Callable[[Record, bool], None]  # the interactions; whether the moments were amplified
    end: Callable[[Any, Record], None]
    inertia: Inertia | None  # under service loads, if not the whole section's


HOT_ROLLED = Rules(
    {
        "tension": (YIELD, check_tension),
        "compression": (COMPRESSION, check_compression),
        "mx": (BENDING["x"], partial(_bending, axis="x")),
        "my": (BENDING["y"], partial(_bending, axis="y")),
        "vy": (SHEAR["y"], partial(_shear, axis="y")),
        "vx": (SHEAR["x"], partial(_shear, axis="x")),
        "torsion": (TORSION, _torsion),
    },
    None,
    check_interaction,
    _end,
    None,
)
_ACROSS = ("mx", "my", "vy", "vx", "torsion")


def _demands(m: SteelMember, rules: Rules = HOT_ROLLED) -> list[_Demand]:
    tension, compression = m.tension, m.compression
    if m.axial is not None:
        if tension or compression:
            raise InputError(
                "axial",
                T(
                    "give it or tension and compression, not both",
                    "informe-a ou tração e compressão, não ambas",
                ),
            )
        tension, compression = (abs(m.axial), compression) if m.axial >= 0 else (tension, -m.axial)
    of_an_angle = (m.mx is not None or m.my is not None) and m.profile.family == "angle"
    # An angle's bending comes first, since its buckling length hangs on it.
    demands: list[_Demand] = [(MAJOR, _angle_bending, hypot(m.mx or 0.0, m.my or 0.0))] if of_an_angle else []
    if tension is not None:
        demands.append((*rules.runs["tension"], tension))
    if compression is not None:
        limit, run = rules.runs["compression"]
        demands.append((limit, check_angle_compression if of_an_angle else run, compression))
    given = vars(m)
    if not given.keys().isdisjoint(_ACROSS):
        demands += (
            (*rules.runs[name], abs(force))
            for name in _ACROSS
            if (force := given.get(name)) is not None and not (of_an_angle and name in ("mx", "my"))
        )
    return demands


def is_loaded(m: SteelMember) -> bool:
    """Whether any force is more than rounding noise."""
    return has_span_loads(m) or any(
        limit is not TORSION and not is_noise(m, limit, force) for limit, _, force in _demands(m)
    )


def check_forces(m: SteelMember, record: Record, rules: Rules, loaded_elsewhere: bool = False) -> None:
    if rules.begin:
        rules.begin(m, record)
    if by_span := has_span_loads(m):
        m = loaded_by_span(m, record)
    elif m.mx:
        other = m.held_every if m.lb_uplift is None and m.sag_rods else m.lb_uplift
        if other is not None and (m.mx < 0 or m.compressed in ("bottom", "both")):
            m = m.replace(lb=max(m.unbraced("lb", m.lb), other))
        if m.profile.has_two_sides:
            m = as_bent(m, record, (m.mx or 0.0,))
    if m.amplify:
        m = amplified(m, record, "y" if by_span else "xy")
    demands = _demands(m, rules)
    if not demands and m.deflection is None:
        raise InputError("", NO_LOAD)
    for limit, run, force in demands:
        if not force and len(demands) > 1:
            continue
        before = len(record.checks), len(record.steps), len(record.assumptions)
        failure = None
        try:
            run(m, record, force)
        except NotCovered as gap:
            record.not_covered(limit, force, gap.reason)
        except InputError as error:
            failure = error
        # Noise is checked like any force, and set aside only where it would stand in the way.
        if (
            (loaded_elsewhere or len(demands) > 1)
            and (failure or not all(check.ok for check in record.checks[before[0] :]))
            and force > 0
            and is_noise(m, limit, force)
            and (loaded_elsewhere or limit.id not in (YIELD.id, COMPRESSION.id) or is_loaded(m))
        ):
            del record.checks[before[0] :], record.steps[before[1] :], record.assumptions[before[2] :]
            neglect(m, record, limit, force)
        elif failure:
            raise failure
    if len(demands) > 1 or m.mx or m.my:
        rules.combine(record, m.amplify)
    if m.torsion and m.profile.family in TUBES:
        check_torsion_interaction(record, m.profile.family == "round_tube")
    if len(demands) > 1:
        _capacities(m, record, [(limit, run) for limit, run, force in demands if not force])
    rules.end(m, record)


def _capacities(m: SteelMember, record: Record, asked: list[tuple[Limit, _Run]]) -> None:
    """Capacities asked for with a force of 0. Beside a real load they inform, and cannot fail the member."""
    loaded, failures = bool(record.checks), []
    for limit, run in asked:
        trial = Record(record.kind, record.name, record.edition)
        try:
            run(m, trial, 0.0)
        except (InputError, NotCovered) as failure:
            why = failure.text if isinstance(failure, InputError) else failure.reason
            record.not_checked.append(
                T("{check}, which has no load: {why}.", "{check}, sem esforço: {why}.")(
                    check=limit.title, why=why
                )
            )
            failures.append(failure)
            continue
        known = {check.limit.id for check in record.checks}
        for check in trial.checks:
            check.waived = check.waived or (loaded and not check.ok)
        record.checks += [check for check in trial.checks if check.limit.id not in known or not check.ok]
        record.absorb(trial)
    if not record.checks:
        raise failures[0]
