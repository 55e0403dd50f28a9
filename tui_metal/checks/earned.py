"""OK is earned: what was guessed, overridden or left unused must not be able to overturn it.

Each is settled by checking the item again, so a kind only has to say what it guessed.
"""

from __future__ import annotations

from collections.abc import Callable, Iterator
from typing import Any

from tui_metal.calc.errors import Problem, Question
from tui_metal.calc.fields import Field, Words
from tui_metal.calc.inputs import Inputs
from tui_metal.calc.record import Record
from tui_metal.calc.text import T, joined

Run = Callable[[Inputs], Record]
NO_EFFECT = T(
    "Given, with no effect on this result: {fields}.", "Informado, sem efeito neste resultado: {fields}."
)
_OVERRIDES = T(
    "overrides {fields}, and the item fails without it; correct it, or clear one of them",
    "substitui {fields}, e sem ele o item não passa; corrija-o, ou apague um deles",
)
_UNUSED = T(
    "was not used, and could weaken the item; give what it needs, or clear it. {help}",
    "não foi usado, e pode enfraquecer o item; informe o que falta para usá-lo, ou apague-o. {help}",
)


def is_bad_input(record: Record) -> bool:
    """A reading that ends so is impossible, and counts for nothing."""
    return bool(record.error) and not isinstance(record.error, Question)


def _named(fields: list[Field[Any]]) -> T:
    return joined((T(field.name, field.label.pt) for field in fields), ", ")


def settled(inputs: Inputs, run: Run) -> Record:
    """The item's record, with a question in place of a verdict that hangs on one."""
    record = run(inputs)
    if record.verdict == "ok":
        asked = next(_threats(inputs, record, run), None)
        record.error = asked and Question(*asked)
    elif not record.error and (bounds := [guess for guess in record.guesses if guess.safe]):
        at_best = run(
            inputs.changed({name: value for each in bounds for name, value in each.otherwise.items()})
        )
        if at_best.verdict == "ok" or isinstance(at_best.error, Question):
            record.error = Question.of(list({each.question.where: each.question for each in bounds}.values()))
    return record


def _threats(inputs: Inputs, record: Record, run: Run) -> Iterator[Problem]:
    for guess in {guess.question.where: guess for guess in record.guesses if not guess.safe}.values():
        at_worst = run(inputs.changed(guess.otherwise))
        if at_worst.verdict != "ok" and not is_bad_input(at_worst):
            yield guess.question
    given, fields = vars(inputs), inputs.fields
    for name, value in given.items():
        field = fields[name]
        if field.instead_of and value is not None:
            overridden = [fields[other] for other in field.instead_of if given.get(other)]
            if overridden and settled(inputs.changed({name: None}), run).verdict == "not_ok":
                yield Problem(name, _OVERRIDES(fields=_named(overridden)))
        if (
            field.weakens
            and value
            and any(check.demand and check.limit.id in field.weakens for check in record.checks)
            and _unused(inputs, [field], record, run)
        ):
            yield Problem(name, _UNUSED(help=field.help))


def report_unused(inputs: Inputs, record: Record, run: Run) -> None:
    fields = (inputs.fields[name] for name, value in vars(inputs).items() if value is not None)
    optional = [
        field
        for field in fields
        if not (field.required or field.noted or field.name == "edition" or isinstance(field, Words))
    ]
    if unused := _unused(inputs, optional, record, run):
        record.assumptions.append(NO_EFFECT(fields=_named(unused)))


def _unused(inputs: Inputs, fields: list[Field[Any]], record: Record, run: Run) -> list[Field[Any]]:
    """Those without which the record would be the same."""
    given = vars(inputs)
    return [
        field
        for field in fields
        if not _is_evident(field, given[field.name], record)
        and _outline(run(inputs.changed({field.name: None}))) == _outline(record)
    ]


def _is_evident(field: Field[Any], value: object, record: Record) -> bool:
    """Most values are in a step or a check, and so need no second run."""
    if not isinstance(value, float):
        return bool(value == field.default)
    for check in record.checks:
        if check.demand == abs(value) and check.limit.unit is field.unit:
            return True
    for _, operands, result in record.steps:
        # The very object: another number may be equal to it by chance. Zero is always one object.
        if value and (result is value or (value in operands and any(each is value for each in operands))):
            return True
    return False


def _outline(record: Record) -> object:
    return (
        is_bad_input(record),
        bool(record.uncovered),
        [(operands, value) for _, operands, value in record.steps],
        [(check.limit.id, check.demand, check.ok) for check in record.checks],
        [len(notes) for notes in (record.assumptions, record.warnings, record.not_checked)],
    )
