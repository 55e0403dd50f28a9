"""The catalog in memory: finding a name, filtering a list."""

from __future__ import annotations

import difflib
import re
from collections.abc import Iterable, Iterator, Sequence
from operator import attrgetter
from typing import Any, NamedTuple

from tui_metal.calc.errors import InputError, NotCovered
from tui_metal.calc.numbers import with_mixed_fractions
from tui_metal.calc.text import T, fold, quoted
from tui_metal.registry.entry import ENTRY_KINDS, SOURCES, Entry
from tui_metal.sections.designation import COLD_FORMS, designated, spelled_out
from tui_metal.sections.names import name_key
from tui_metal.sections.profile_input import COLD_FORMED
from tui_metal.sections.section import Section

_FIGURE = re.compile(r"[0-9]+(?:\.[0-9]+)?")
_MARKED_CHANNEL = re.compile(r"""[cC](\s*\d+\s*["'”].*)""")
_MOST_REMEMBERED = 10_000
_MOST_SUGGESTED = 50  # after this many unknown names, a long schedule stops paying for suggestions


class Scope(NamedTuple):
    """Which profiles a search may offer. Empty means any."""

    series: Sequence[str] = ()
    table: str = ""
    family: str = ""
    max_depth: float | None = None


class Catalog:
    """A name in several tables goes to the user's, the lab's, the Brazilian, then AISC's.

    The others stay reachable with their table's name in front: AISC W150X37.1.
    """

    def __init__(self, entries: Iterable[Entry]) -> None:
        rank = {source: position for position, source in enumerate(SOURCES)}
        self.entries: dict[str, list[Entry]] = {kind: [] for kind in ENTRY_KINDS}
        self._by_key: dict[str, dict[str, Entry]] = {kind: {} for kind in ENTRY_KINDS}
        self._found: dict[tuple[str, str], Any] = {}
        self._refused: dict[str, bool] = {}
        self._suggested = 0
        self._by_mass: list[Entry] = []
        for entry in sorted(entries, key=lambda entry: rank[entry.source]):
            index = self._by_key[entry.kind]
            if index.setdefault(entry.key, entry) is not entry:
                entry.name = f"{entry.source} {entry.name}"
                index.setdefault(name_key(entry.kind, entry.name), entry)
            if entry.aliases:
                for alias in entry.aliases.split("\n"):
                    index.setdefault(alias, entry)
            self.entries[entry.kind].append(entry)

    def entry(self, kind: str, name: str) -> Entry | None:
        found = self._by_key[kind].get(name_key(kind, name))
        table, _, rest = name.strip().partition(" ")
        if found or table.lower() not in map(str.lower, SOURCES):
            return found
        key = name_key(kind, rest)
        of_table = (entry for entry in self.entries[kind] if entry.source.lower() == table.lower())
        return next(
            (entry for entry in of_table if key == entry.key or (key and key in entry.aliases.split("\n"))),
            None,
        )

    def find(self, kind: str, name: str) -> Any:
        """A catalog entry's value, or the section that a designation spells out."""
        found = self._found.get((kind, name))
        if found is None:
            try:
                found = self._resolve(kind, name)
            except InputError as error:
                found = error
            if len(self._found) < _MOST_REMEMBERED:
                self._found[kind, name] = found
        if isinstance(found, InputError):
            raise InputError.of(found.problems)
        return found

    def _resolve(self, kind: str, name: str) -> Any:
        if len(name) <= 200:
            if entry := self.entry(kind, name):
                self._refuse_pounds_or_kilos(name, entry)
                return entry.value
            if kind != "steel" and (meant := with_mixed_fractions(name)) != name:
                return self._resolve(kind, meant)
            if found := self.designated(kind, name):
                return found
        raise self.unknown(kind, name)

    def _refuse_pounds_or_kilos(self, name: str, entry: Entry) -> None:
        """AISC writes C10X30 in lb/ft. With an inch mark it is a Brazilian name, whose mass is in kg/m."""
        marked = entry.source == "AISC" and _MARKED_CHANNEL.fullmatch(name.strip())
        if marked and (other := self.entry("profile", f"U{marked[1]}")) and other is not entry:
            message = T(
                "{name} may be {pounds}, by lb/ft, or {kilos}, by kg/m; write one of these",
                "{name} pode ser {pounds}, em lb/ft, ou {kilos}, em kg/m; escreva um destes",
            )
            raise InputError("", message(name=quoted(name), pounds=entry.name, kilos=other.name))

    def designated(self, kind: str, name: str) -> Any:
        """The profile or thin-walled section that `name` spells out, or None."""
        if kind == "profile":
            if self.entry("section", name):
                raise NotCovered(COLD_FORMED)
            return designated(name, lambda angle: self.find(kind, angle))
        spelt = spelled_out(name, COLD_FORMS) if kind == "section" else None
        return spelt and {"shape": spelt[0], **spelt[1]}

    def refuses_designation(self, name: str) -> bool:
        """Whether `name` spells out a profile that cannot be. Remembered, as saved items ask at each key."""
        if (refused := self._refused.get(name)) is None:
            try:
                self.designated("profile", name)
                refused = False
            except (InputError, NotCovered):
                refused = True
            if len(self._refused) < _MOST_REMEMBERED:
                self._refused[name] = refused
        return refused

    def unknown(self, kind: str, name: str) -> InputError:
        near = self.nearest(kind, name[:200]) if self._suggested < _MOST_SUGGESTED else []
        self._suggested += 1
        if not near:
            return InputError(
                "", T("{name} is not in the catalog", "{name} não está no catálogo")(name=quoted(name))
            )
        message = T(
            "{name} is not in the catalog; nearest: {near}",
            "{name} não está no catálogo; mais próximos: {near}",
        )
        return InputError("", message(name=quoted(name), near=", ".join(entry.name for entry in near)))

    def keep_suggesting(self) -> None:
        """For someone at the keyboard, who may mistype any number of times."""
        self._suggested = 0

    def nearest(self, kind: str, name: str, count: int = 3) -> list[Entry]:
        key, index = name_key(kind, name), self._by_key[kind]
        size, _, last = key.rpartition("x")
        if size and _FIGURE.fullmatch(last):  # the same size, in the nearest weights or thicknesses
            rests = {
                other.removeprefix(f"{size}x"): index[other]
                for other in index
                if other.startswith(f"{size}x")
            }
            alike = sorted(filter(_FIGURE.fullmatch, rests), key=lambda rest: abs(float(rest) - float(last)))
            if alike:
                return list(dict.fromkeys(rests[rest] for rest in alike))[:count]
        # difflib is slow, so it sees only the names that share the longest start with this one.
        pool = list(index)
        for length in range(1, len(key) + 1):
            narrower = [other for other in pool if other.startswith(key[:length])]
            if len(pool) <= 60 or len(narrower) < count:
                break
            pool = narrower
        if len(pool) > 200:
            pool = [other for other in pool if key[1:4] in other or other.startswith(key)][:200]
        close = difflib.get_close_matches(key, pool, count * 2, 0.5)
        return list(dict.fromkeys(index[other] for other in close))[:count]

    def search(
        self, kind: str, query: str = "", family: str = "", table: str = "", first: Sequence[str] = ()
    ) -> list[Entry]:
        """An exact match, then the names in `first`, then names that start with the query, then the rest."""
        found = self.entries[kind]
        if family or table:
            found = [entry for entry in found if family in ("", entry.family) and table in ("", entry.source)]
        exact = None
        if key := name_key(kind, query).rstrip("."):
            exact, aliased = self.entry(kind, query), f"\n{key}"
            found = [entry for entry in found if key in entry.key or key in entry.aliases or entry is exact]
            found.sort(key=lambda entry: not (entry.key.startswith(key) or aliased in f"\n{entry.aliases}"))
        ahead = dict.fromkeys(
            entry for entry in (exact, *(self.entry(kind, name) for name in first)) if entry
        )
        if not ahead:
            return list(found)
        rest = [entry for entry in found if entry not in ahead]
        present = {entry for entry in found if entry in ahead}
        return [entry for entry in ahead if entry in present] + rest

    def exportable(self, everything: bool) -> list[Entry]:
        """The user's entries of every kind; or all of them."""
        return [
            entry
            for listed in self.entries.values()
            for entry in listed
            if everything or entry.source == "user"
        ]

    def series(self) -> list[str]:
        return list(dict.fromkeys(entry.series for entry in self.entries["profile"] if entry.series))

    def by_mass(self, scope: Scope) -> Iterator[Section]:
        if not self._by_mass:
            self._by_mass = sorted(self.entries["profile"], key=attrgetter("mass"))
        wanted = {fold(name) for name in scope.series}
        series = {name for name in self.series() if fold(name) in wanted} if wanted else None
        deepest = scope.max_depth * (1 + 1e-9) if scope.max_depth else None
        for entry in self._by_mass:
            if (
                (series is None or entry.series in series)
                and scope.table in ("", entry.source)
                and scope.family in ("", entry.family)
                and (deepest is None or entry.value.depth <= deepest)
            ):
                yield entry.value
