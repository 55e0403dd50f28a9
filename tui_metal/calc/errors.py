"""What can go wrong in a way that the user should read about."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from typing import NamedTuple, Self

from tui_metal.calc.text import Language, T, joined, quoted, same

GIVEN_TWICE = T("is given twice", "foi informado duas vezes")
NOT_TEXT = T("must be text", "deve ser um texto")


class Problem(NamedTuple):
    """`where` is a field's name, a cell or a file; it may be empty."""

    where: str | T
    message: T

    @property
    def text(self) -> T:
        return same("{where}: {message}")(**self._asdict()) if self.where else self.message


class InputError(ValueError):
    """Bad input. The message names each field, cell or file at fault."""

    def __init__(self, where: str | T, message: T, more: Iterable[Problem] = ()) -> None:
        super().__init__(where, message)
        self.problems = [Problem(where, message), *more]

    @classmethod
    def of(cls, problems: list[Problem]) -> Self:
        return cls(*problems[0], problems[1:])

    @property
    def text(self) -> T:
        return joined((problem.text for problem in self.problems), "; ")

    def render(self, language: Language) -> str:
        return self.text.render(language)

    def __str__(self) -> str:
        return self.render("en")


class Question(InputError):
    """The input is sound, but the verdict hangs on a fact that only the user has."""

    likely: Mapping[str, object] = {}  # the fields as they were probably meant, if that can be told


class Unstable(Question):
    """A frame past buckling. The input is sound, so a reading of it that ends so counts against it."""


def not_one_of(where: str, text: object, choices: Iterable[object]) -> InputError:
    message = T("{text} is not one of: {choices}", "{text} não é uma das opções: {choices}")
    return InputError(where, message(text=quoted(text), choices=joined(choices, ", ")))


class NotCovered(Exception):
    """The input is sound, but the rules implemented here do not reach it."""

    def __init__(self, reason: T) -> None:
        super().__init__(reason)
        self.reason = reason
