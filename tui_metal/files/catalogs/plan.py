"""What an import would do, to be shown and then applied in one transaction."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from dataclasses import dataclass, field
from typing import NamedTuple

from tui_metal.calc.errors import InputError
from tui_metal.calc.record import distinct
from tui_metal.calc.text import T, joined, same
from tui_metal.registry.entry import Entry
from tui_metal.registry.store import Registry
from tui_metal.sections.section import FAMILIES

STATUSES = {
    "new": T("new", "nova"),
    "changed": T("changed", "alterada"),
    "same": T("unchanged", "igual"),
    "repeated": T("repeated", "repetida"),
    "wrong": T("wrong", "errada"),
}
_ALL_BAD = T(
    "Nothing was imported: every row is wrong or repeated.",
    "Nada foi importado: todas as linhas estão erradas ou repetidas.",
)
Progress = Callable[[int, int], object]


class Understood(NamedTuple):
    """How a column is read."""

    place: str  # its sheet and letter
    header: str
    meaning: T
    field: str = ""  # empty if it is not used
    is_evident: bool = True  # the header alone says so
    question: T | None = None

    @property
    def text(self) -> T:
        return same("{place}: {header} → {meaning}")(
            place=self.place, header=self.header, meaning=self.meaning
        )


def in_brief(columns: Iterable[Understood]) -> T:
    """What sheets have alike is said once."""
    pairs = [same("{header} → {meaning}")(header=each.header, meaning=each.meaning) for each in columns]
    return joined(distinct(pairs), "; ")


class Planned(NamedTuple):
    place: T
    name: str
    status: str
    notes: list[T]  # why it is wrong, what changes, or what looks like a slip
    entry: Entry | None = None
    replaces: Entry | None = None
    doubtful: bool = False
    needs: str = ""  # the choice that would let a wrong row in: family, prefix, insist or map

    @property
    def text(self) -> T:
        family = FAMILIES.get(self.entry.family) if self.entry else None
        status = joined([word for word in (STATUSES[self.status], family) if word], ", ")
        head = same("{place}: {name} [{status}]")(place=self.place, name=self.name, status=status)
        return joined([head, joined(self.notes, "; ")], " ") if self.notes else head


@dataclass
class Plan:
    columns: list[Understood] = field(default_factory=list)
    unused: list[T] = field(default_factory=list)  # what is hidden, or left out
    rows: list[Planned] = field(default_factory=list)

    @property
    def questions(self) -> list[T]:
        """Those that keep a row out."""
        asked = any(row.needs == "map" for row in self.rows)
        return [
            joined([each.place, each.header, each.question], ": ")
            for each in self.columns
            if each.question and asked
        ]

    def having(self, *statuses: str) -> list[Planned]:
        return [row for row in self.rows if row.status in statuses]

    @property
    def summary(self) -> T:
        counts = [
            same("{status}: {count}")(status=word, count=len(self.having(key)))
            for key, word in STATUSES.items()
        ]
        doubtful = T("with warnings: {count}", "com avisos: {count}")(
            count=sum(row.doubtful for row in self.rows)
        )
        return joined([*counts, doubtful], ", ")

    def obstacle(self, skip_bad: bool, overwrite: bool) -> str:
        """The choice that the user has yet to make: map, insist, skip_bad, overwrite, or none."""
        if not skip_bad and (bad := self.having("wrong", "repeated")):
            return next(
                (need for need in ("map", "insist") if any(row.needs == need for row in bad)), "skip_bad"
            )
        return "overwrite" if self.having("changed") and not overwrite else ""

    @property
    def is_all_bad(self) -> bool:
        return not self.having("new", "changed", "same")

    def apply(self, registry: Registry, progress: Progress) -> int:
        """Store the new and the changed rows, and count them."""
        if self.is_all_bad:
            raise InputError("", _ALL_BAD)
        new = [row.entry for row in self.having("new") if row.entry]
        changed = [(row.entry, row.replaces) for row in self.having("changed") if row.entry and row.replaces]
        if new or changed:
            registry.save_many(new, changed, lambda done: progress(done, len(new)))
        return len(new) + len(changed)
