"""The record of what a check did. Screens and reports only present it."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass
from operator import attrgetter
from typing import Any, Literal, NamedTuple

from tui_metal.calc.errors import InputError, Problem
from tui_metal.calc.formula import Clause, Formula, Operands, Term
from tui_metal.calc.inputs import Inputs
from tui_metal.calc.text import T, joined
from tui_metal.calc.units import Unit

Verdict = Literal["ok", "not_ok", "not_covered", "invalid", "none"]


class Limit(NamedTuple):
    """A kind of check. Only strength limits count toward an item's ratio; all count toward its verdict."""

    id: str
    title: T
    unit: Unit
    clause: Clause
    advice: T
    strength: bool = True


@dataclass(slots=True)
class Check:
    limit: Limit
    demand: float
    capacity: float  # NaN when not covered
    advice: T | None = None  # more exact than the limit's own
    waived: bool = False
    uncovered: T | None = None
    case: object = ""  # the load case or combination

    @property
    def ratio(self) -> float:
        if self.capacity > 0:
            return self.demand / self.capacity
        return 0.0 if self.demand == 0 == self.capacity else math.inf

    @property
    def ok(self) -> bool:
        return self.waived or self.demand <= self.capacity

    @property
    def severity(self) -> tuple[bool, bool, float]:
        """Orders checks from the safest to the worst; a sure failure outranks an unknown."""
        return not self.ok, not self.uncovered, self.ratio


class Comparison(NamedTuple):
    """The test that chose a branch. An empty symbol means a bare number."""

    left_symbol: str
    left: float
    right_symbol: str
    right: float


class Table(NamedTuple):
    title: T
    headers: Sequence[object]
    rows: Sequence[Sequence[object]]


class Remark(NamedTuple):
    text: T


class Guess(NamedTuple):
    """A fact that the input leaves open. It is asked for only if the verdict hangs on it."""

    question: Problem
    otherwise: Mapping[str, object]  # the fields at the other extreme; None clears one
    safe: bool  # whether the check took the unfavourable extreme


# What happened, with what, giving what: (Formula, operands, value), (Term, (), value),
# (Comparison, its fields, 0), (Check | Remark, (), 0), or (T, (), 0) for a heading.
Step = tuple[Any, tuple[Any, ...], float]

_NO_WORDS: Mapping[str, str] = {}
_UNCONFIRMED = T(
    "Rests on rules confirmed by a single source; compare with the standard: {rules}.",
    "Usa regras confirmadas por uma única fonte; confira na norma: {rules}.",
)


class Record:
    __slots__ = (
        "assumptions",
        "case",
        "checks",
        "edition",
        "error",
        "guesses",
        "inputs",
        "kind",
        "name",
        "not_checked",
        "steps",
        "tables",
        "uncovered",
        "warnings",
        "words",
    )

    def __init__(self, kind: str, name: str, edition: int, inputs: Inputs | None = None) -> None:
        self.kind = kind
        self.name = name
        self.edition = edition
        self.inputs = inputs
        self.case: object = ""
        self.error: InputError | None = None
        self.uncovered: T | None = None
        self.steps: list[Step] = []
        self.checks: list[Check] = []
        self.tables: list[Table] = []
        self.assumptions: list[T] = []
        self.warnings: list[T] = []
        self.not_checked: list[T] = []
        self.guesses: list[Guess] = []
        self.words: Mapping[str, str] = _NO_WORDS  # the values that are no numbers

    def calc(self, formula: Formula[*Operands], *operands: *Operands) -> float:
        value = formula.compute(*operands)
        self.steps.append((formula, operands, value))
        return value

    def state(self, term: Term, value: float) -> float:
        """Note a value that was typed, looked up, or found by a procedure."""
        self.steps.append((term, (), value))
        return value

    def at_most(self, left_symbol: str, left: float, right_symbol: str, right: float) -> bool:
        self.steps.append((Comparison, (left_symbol, left, right_symbol, right), 0.0))
        return left <= right

    def heading(self, title: T) -> None:
        self.steps.append((title, (), 0.0))

    def remark(self, text: T) -> None:
        self.steps.append((Remark(text), (), 0.0))

    def conclude(self, key: str, word: str, text: T) -> None:
        """A finding that programs read as `word`, and people as `text`."""
        self.words = {**self.words, key: word}
        self.remark(text)

    def check(self, limit: Limit, demand: float, capacity: float, advice: T | None = None) -> Check:
        check = Check(limit, demand, capacity, advice)
        self.checks.append(check)
        self.steps.append((check, (), 0.0))
        return check

    def not_covered(self, limit: Limit, demand: float, reason: T) -> Check:
        check = self.check(limit, demand, math.nan)
        check.uncovered = reason
        return check

    def bound(self, taken: T, question: Problem, **at_best: object) -> None:
        """A missing fact was taken at its safe bound."""
        self.assumptions.append(taken)
        self.guesses.append(Guess(question, at_best, safe=True))

    def doubt(self, question: Problem, **at_worst: object) -> None:
        """The input has a second reading, under which the item must pass too."""
        self.guesses.append(Guess(question, at_worst, safe=False))

    def at_best(self) -> dict[str, object]:
        """The fields that were taken at a safe bound, at their other extreme."""
        return {
            name: value for guess in self.guesses if guess.safe for name, value in guess.otherwise.items()
        }

    def absorb(self, other: Record) -> None:
        """Take over the steps and the notes of `other`, but not its checks."""
        self.steps += other.steps
        self.assumptions += other.assumptions
        self.warnings += other.warnings
        self.not_checked += other.not_checked
        self.guesses += other.guesses

    def working(self) -> list[Step]:
        """The steps without headings and checks, to stand under another check's."""
        return [step for step in self.steps if not isinstance(step[0], (Check, T))]

    @property
    def verdict(self) -> Verdict:
        if self.error:
            return "invalid"
        is_covered = not self.uncovered
        for check in self.checks:
            if not check.ok:
                if not check.uncovered:
                    return "not_ok"
                is_covered = False
        return "not_covered" if not is_covered else "ok" if self.checks else "none"

    @property
    def governing(self) -> Check | None:
        """The strength check with the highest ratio."""
        governing, highest = None, -1.0
        for check in self.checks:
            if check.limit.strength and not check.uncovered and (ratio := check.ratio) > highest:
                governing, highest = check, ratio
        return governing

    @property
    def deciding(self) -> Check | None:
        """The check to name beside the verdict: the worst that fails, or else the governing one."""
        failed = [check for check in self.checks if not check.ok]
        if not failed:
            return self.governing
        return max(failed, key=lambda check: (not check.uncovered, check.limit.strength, check.ratio))

    @property
    def severity(self) -> tuple[int, float]:
        """Orders records from the safest to the worst."""
        deciding = self.deciding
        rank = ("none", "ok", "not_covered", "not_ok", "invalid").index(self.verdict)
        return rank, deciding.ratio if deciding else 0.0

    @property
    def reason(self) -> T | None:
        """Why the item is invalid or outside the rules."""
        if self.error:
            return self.error.text
        reasons = [self.uncovered, *(check.uncovered for check in self.checks if not check.ok)]
        found = distinct([reason for reason in reasons if reason])
        return joined(found, "; ") if found else None

    def terms(self) -> list[tuple[Term, float]]:
        return [
            (what.term if isinstance(what, Formula) else what, value)
            for what, _, value in self.steps
            if isinstance(what, (Formula, Term))
        ]

    def values(self) -> dict[str, float]:
        """Every step's value in kN, cm, kN.m and MPa. Where cases repeat a step, the first stands."""
        values: dict[str, float] = {}
        for term, value in self.terms():
            values.setdefault(term.key, term.unit.reported.of(value))
        return values

    def all_assumptions(self) -> list[T]:
        clauses = [term.clause for term, _ in self.terms()] + [check.limit.clause for check in self.checks]
        single = distinct([c.topic for c in clauses if c and c.standing(self.edition) == "single"])
        return distinct(self.assumptions) + ([_UNCONFIRMED(rules=joined(single, "; "))] if single else [])


def distinct(messages: list[T]) -> list[T]:
    return list({message.render("en"): message for message in messages}.values())


def worst_of_each(
    records: Iterable[Record], severity: Callable[[Check], Any] = attrgetter("severity")
) -> list[tuple[Check, Record]]:
    """For each kind of check, the worst, with its record. Of equals, the first."""
    worst: dict[str, tuple[Check, Record]] = {}
    for record in records:
        for check in record.checks:
            if check.limit.id not in worst or severity(check) > severity(worst[check.limit.id][0]):
                worst[check.limit.id] = check, record
    return list(worst.values())
