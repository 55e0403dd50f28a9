"""OK is earned: what was guessed, overridden or left unused must not be able to overturn it.

Each is settled by checking the item again, so a kind only has to say what it guessed.
"""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator
from functools import lru_cache
from typing import Any

from tui_metal.calc.errors import Problem, Question
from tui_metal.calc.fields import Field, Words
from tui_metal.calc.inputs import Inputs
from tui_metal.calc.record import Guess, Record
from tui_metal.calc.text import T, joined

Run = Callable[[Inputs], Record]
NO_EFFECT = T(
    "Given, with no effect on this result: {fields}.", "Informado, sem efeito neste resultado: {fields}."
)
_OTHER_FAMILY = T(
    "Given, though meant for other families: {fields}.",
    "Informado, embora seja de outras famílias: {fields}.",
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
    return joined((field.called for field in fields), ", ")


def settle(inputs: Inputs, record: Record, run: Run) -> None:
    """Put a question in place of a verdict that hangs on one."""
    if record.verdict == "ok":
        asked = next(_threats(inputs, record, run), None)
        record.error = asked and Question(*asked)
    elif not record.error and (bounds := [guess for guess in record.guesses if guess.safe]):
        at_best = run(inputs.changed(record.at_best()))
        if at_best.verdict == "ok" or isinstance(at_best.error, Question):
            record.error = Question.of(list({each.question.where: each.question for each in bounds}.values()))


def _fails(inputs: Inputs, run: Run) -> bool:
    record = run(inputs)
    settle(inputs, record, run)
    return record.verdict == "not_ok"


def _doubts(record: Record) -> list[Guess]:
    """Each once, though every load case may raise it. One question may have several readings."""
    doubts: list[Guess] = []
    for guess in record.guesses:
        if not guess.safe and guess not in doubts:
            doubts.append(guess)
    return doubts


def _threats(inputs: Inputs, record: Record, run: Run) -> Iterator[Problem]:
    for guess in _doubts(record):
        at_worst = run(inputs.changed(guess.otherwise))
        if at_worst.verdict != "ok" and not is_bad_input(at_worst):
            yield guess.question
    given, fields = vars(inputs), inputs.fields
    for name, value in given.items():
        field = fields[name]
        if field.instead_of and value is not None:
            overridden = [fields[other] for other in field.instead_of if given.get(other)]
            if overridden and _fails(inputs.changed({name: None}), run):
                yield Problem(name, _OVERRIDES(fields=_named(overridden)))
        if (
            field.weakens
            and value
            and any(check.demand and check.limit.id in field.weakens for check in record.checks)
            and _unused(inputs, [field], record, run)
        ):
            yield Problem(name, _UNUSED(help=field.help))


def report_unused(inputs: Inputs, record: Record, run: Run, typed: Iterable[str] | None = None) -> None:
    """`typed` names the fields that the user gave, if the program gave others."""
    given = vars(inputs)
    optional, notes = _accountable(
        tuple(map(inputs.fields.__getitem__, given if typed is None else typed)),
        getattr(given.get("profile"), "traits", ()),
    )
    unused = _unused(inputs, optional, record, run)
    record.assumptions += [*notes, NO_EFFECT(fields=_named(unused))] if unused else notes


@lru_cache(maxsize=256)  # a schedule's rows give the same few sets of fields
def _accountable(fields: tuple[Field[Any], ...], traits: tuple[str, ...]) -> tuple[list[Field[Any]], list[T]]:
    """The fields that may go unused, and a note of those that belong to other families."""
    from_a_file = any(field.noted for field in fields)  # its reader adds fields that nobody typed
    optional = [
        field
        for field in fields
        if not (field.required or field.noted or field.name == "edition" or isinstance(field, Words))
        and not (from_a_file and field.imported)
    ]
    foreign = [field for field in optional if traits and not field.applies_to(traits)]
    notes = [_OTHER_FAMILY(fields=_named(foreign))] if foreign else []
    return [field for field in optional if field not in foreign], notes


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
