"""A base plate under several load cases, as a frame's reactions give them."""

from __future__ import annotations

from collections.abc import Callable

from tui_metal.calc.errors import InputError
from tui_metal.calc.inputs import IN_ENTRY
from tui_metal.calc.record import Check, Record, Table, worst_of_each
from tui_metal.calc.text import T, percent, same
from tui_metal.checks.connections.base_plate.inputs import PLATE_FORCES, BasePlate
from tui_metal.checks.item import NO_LOAD

_CASE = T("Load case", "Caso de carga")
_BESIDE = T("cannot be given together with load cases", "não pode ser informado junto com casos de carga")


def severity(check: Check) -> tuple[bool, bool, float]:
    """A real stress outranks one that is at the concrete's strength by assumption."""
    return not check.ok, check.limit.strength, check.ratio


def check_cases(p: BasePlate, record: Record, check_one: Callable[[BasePlate, Record], None]) -> None:
    """Keeps the worst of each check, and the steps of the cases that gave one."""
    for name in (name for name in PLATE_FORCES if vars(p).get(name)):
        raise InputError(name, _BESIDE)
    runs = []
    for position, case in enumerate(p.cases, 1):
        forces = {name: vars(case).get(name) for name in PLATE_FORCES}
        if all(force is None for force in forces.values()):
            raise InputError("cases", IN_ENTRY(n=position, problem=NO_LOAD))
        runs.append(run := Record(record.kind, record.name, record.edition))
        run.case = case.name or position
        check_one(p.changed(forces), run)
        for check in run.checks:
            check.case = run.case
    worst = worst_of_each(runs, severity)
    governing = max(runs, key=lambda run: run.severity)
    record.case, record.checks = governing.case, [check for check, _ in worst]
    for run in dict.fromkeys([governing, *(run for _, run in worst)]):
        record.heading(same("{noun}: {case}")(noun=_CASE, case=run.case))
        record.absorb(run)
    rows = [[run.case, percent(own.ratio), own.limit.title] for run in runs if (own := run.deciding)]
    headers = [_CASE, T("Use", "Uso"), T("Check", "Verificação")]
    record.tables.append(Table(BasePlate.fields["cases"].label, headers, rows))
