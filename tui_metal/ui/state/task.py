"""Long work, as its progress bar knows it."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import TypeVar

from tui_metal.calc.text import T

V = TypeVar("V")


@dataclass(eq=False)
class Task:
    """The working thread writes `done` and `total`; the bar reads them."""

    title: T
    holds_keys: bool = False  # what is typed meanwhile is meant for the screen that follows
    done: int = 0
    total: int | None = None
    is_long: bool = False

    def advance(self, done: int, total: int) -> None:
        self.done, self.total = done, total

    def counting(self, items: Sequence[V]) -> Iterator[V]:
        for done, item in enumerate(items):
            self.advance(done, len(items))
            yield item
