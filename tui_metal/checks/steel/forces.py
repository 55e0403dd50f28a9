"""A member under one set of design forces."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial

from tui_metal.calc.errors import InputError, NotCovered
from tui_metal.calc.record import Limit, Record
from tui_metal.calc.text import T
from tui_metal.checks.connections.end.bolted import check_bolted_end
from tui_metal.checks.item import NO_LOAD
from tui_metal.checks.steel.bending.resistance import BENDING, check_bending, check_interaction
from tui_metal.checks.steel.compression.resistance import COMPRESSION, check_compression
from tui_metal.checks.steel.holed_section import check_holes_in_bending, check_holes_in_shear
from tui_metal.checks.steel.inputs import SteelMember
from tui_metal.checks.steel.negligible import TORSION, check_torsion, is_noise, neglect
from tui_metal.checks.steel.shear.resistance import SHEAR, check_shear
from tui_metal.checks.steel.span.loading import has_span_loads, loaded_by_span
from tui_metal.checks.steel.tension.resistance import check_tension
from tui_metal.checks.yielding import YIELD

_Run = Callable[[SteelMember, Record, float], None]
_CONNECTIONS = T(
    "The end connections themselves: bolts, welds and gussets.",
    "As próprias ligações: parafusos, soldas e chapas.",
)


def _shear(m: SteelMember, record: Record, force: float, axis: str) -> None:
    check_shear(record, m.profile, m.steel, m.gamma_a1, force, axis, m.stiffener_spacing)
    if axis == "y":
        check_holes_in_shear(m, record, force)


def _bending(m: SteelMember, record: Record, moment: float, axis: str) -> None:
    check_bending(m, record, moment, axis)
    check_holes_in_bending(m, record, moment, axis)


_BENDING_X, _BENDING_Y = partial(_bending, axis="x"), partial(_bending, axis="y")
_SHEAR_Y, _SHEAR_X = partial(_shear, axis="y"), partial(_shear, axis="x")


def _demands(m: SteelMember) -> list[tuple[Limit, _Run, float]]:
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
        tension, compression = (m.axial, compression) if m.axial >= 0 else (tension, -m.axial)
    asked: tuple[tuple[Limit, _Run, float | None], ...] = (
        (YIELD, check_tension, tension),
        (COMPRESSION, check_compression, compression),
        (BENDING["x"], _BENDING_X, m.mx),
        (BENDING["y"], _BENDING_Y, m.my),
        (SHEAR["y"], _SHEAR_Y, m.vy),
        (SHEAR["x"], _SHEAR_X, m.vx),
        (TORSION, check_torsion, m.torsion),
    )
    return [(limit, run, abs(force)) for limit, run, force in asked if force is not None]


def is_loaded(m: SteelMember) -> bool:
    """Whether any force is more than rounding noise."""
    return has_span_loads(m) or any(
        limit is not TORSION and not is_noise(m, limit, force) for limit, _, force in _demands(m)
    )


def check_forces(m: SteelMember, record: Record, loaded_elsewhere: bool = False) -> None:
    if has_span_loads(m):
        m = loaded_by_span(m, record)
    elif m.lb_uplift is not None and (m.mx or 0) < 0:
        m = m.replace(lb=max(m.unbraced("lb", m.lb), m.lb_uplift))
    demands = _demands(m)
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
            and (loaded_elsewhere or limit not in (YIELD, COMPRESSION) or is_loaded(m))
        ):
            del record.checks[before[0] :], record.steps[before[1] :], record.assumptions[before[2] :]
            neglect(m, record, limit, force)
        elif failure:
            raise failure
    if len(demands) > 1:
        check_interaction(record)
        _capacities(m, record, [(limit, run) for limit, run, force in demands if not force])
    if m.rows or m.holes:
        check_bolted_end(m, record)
    record.not_checked.append(_CONNECTIONS)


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
