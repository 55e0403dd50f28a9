"""Formulas: plain functions of floats that also know their symbol, unit and clause."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, field, replace
from typing import Generic, Literal, NamedTuple, TypeVarTuple

from tui_metal.calc.text import T
from tui_metal.calc.units import Unit

Operands = TypeVarTuple("Operands")
Standing = Literal["example", "agreed", "single", "own"]


class Clause(NamedTuple):
    """Where a rule stands in each edition, and how well it is confirmed there."""

    topic: T
    in_2008: str
    in_2024: str
    standing_2008: Standing
    standing_2024: Standing
    standard: str = ""  # with its year, unless it is NBR 8800

    def number(self, edition: int) -> str:
        return self.in_2008 if edition == 2008 else self.in_2024

    def standing(self, edition: int) -> Standing:
        return self.standing_2008 if edition == 2008 else self.standing_2024


@dataclass(frozen=True, slots=True)
class Term:
    """A named value. In `symbol`, the first underscore starts the subscript: N_c_Rd, lambda_0."""

    symbol: str
    unit: Unit
    clause: Clause | None
    title: T
    json_key: str = ""

    @property
    def key(self) -> str:
        """Its name among a result's values: Nc_Rd, lambda0."""
        return self.json_key or self.symbol.replace("_", "", 1)


@dataclass(frozen=True, slots=True)
class Formula(Generic[*Operands]):
    """The function's parameter names are the symbols of its operands."""

    term: Term
    compute: Callable[[*Operands], float]
    renames: dict[str, str] = field(default_factory=dict)

    def variant(
        self, symbol: str, title: T | None = None, clause: Clause | None = None, /, **renames: str
    ) -> Formula[*Operands]:
        """The same formula under other symbols, such as those of the other axis."""
        old = self.term
        term = Term(symbol, old.unit, clause or old.clause, title or old.title)
        return replace(self, term=term, renames=self.renames | renames)

    def keyed(self, key: str) -> Formula[*Operands]:
        """With another name among a result's values."""
        return replace(self, term=replace(self.term, json_key=key))

    def under(self, clause: Clause) -> Formula[*Operands]:
        """The same formula and symbols, as another standard has them."""
        return replace(self, term=replace(self.term, clause=clause))


def formula(
    symbol: str, unit: Unit, clause: Clause | None, title: T, key: str = ""
) -> Callable[[Callable[[*Operands], float]], Formula[*Operands]]:
    """Declare a formula. It may use arithmetic, pi, sqrt, power, ceil, abs, min and max, and no branch."""

    def declare(compute: Callable[[*Operands], float]) -> Formula[*Operands]:
        return Formula(Term(symbol, unit, clause, title, key), compute)

    return declare
