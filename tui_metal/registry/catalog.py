"""The catalog in memory: finding a name, filtering a list."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator, Sequence
from contextlib import suppress
from typing import Any, NamedTuple

from tui_metal.calc.errors import InputError, NotCovered
from tui_metal.calc.text import T, fold, quoted
from tui_metal.registry import suggestions
from tui_metal.registry.entry import ENTRY_KINDS, RANKS, SOURCES, Entry
from tui_metal.sections.designation import COLD_FORMS, designated, spelled_out
from tui_metal.sections.names import name_key, profile_key, tidied_steel
from tui_metal.sections.profile_input import spec_as_profile
from tui_metal.sections.section import BUILT_IN, COLD_FAMILIES, COLD_FORMED, Section
from tui_metal.sections.spelling import split_mass, tidied

_INCH_MARKED = re.compile(r"""(c|w|hp)(\s*\d+\s*["'”]+\s*[x×]\s*([\d.,]+))""", re.IGNORECASE)
_DECORATED = re.compile(r"[(*†‡]|^(?:perfil|viga|tubo|metalon|cant|barra|chapa|ferro)")
_SAME_MASS = 0.04  # tables round, and count fillets or not
_EQUAL = 1.01  # times a foreign section's mass: up to there, a Brazilian one comes first
_LONGEST = 200
_MOST_REMEMBERED = 10_000
_MOST_SUGGESTED = 50  # after this many unknown names, a long schedule stops paying for suggestions


class Scope(NamedTuple):
    """Which profiles to offer. Empty is any, but European and cold-formed ones must be asked for."""

    series: Sequence[str] = ()
    table: str = ""
    family: str = ""
    max_depth: float | None = None
    stock: Sequence[str] = ()
    is_cold: bool | None = None  # whether the member is cold-formed, if it has a profile


def _leaves_its_name(profile: Entry | None) -> bool:
    """To a saved section, which keeps it against a built-in cold-formed size: those came later."""
    return not profile or (profile.is_cold and profile.source in BUILT_IN)


def _tidied(kind: str, name: str) -> str:
    if kind == "timber":
        return name[:_LONGEST]
    return (tidied_steel if kind == "steel" else tidied)(name[:_LONGEST])


def _place_by_mass(entry: Entry) -> float:
    return entry.mass * _EQUAL if entry.source in ("AISC", "EU") else entry.mass


def _weighs(own: float, written: float) -> bool:
    return abs(own - written) <= _SAME_MASS * own


def _holding(entries: list[Entry], key: str, meant: Entry | None) -> list[Entry]:
    """Those that start with `key` come first."""
    found = [entry for entry in entries if key in entry.key or key in entry.aliases or entry is meant]
    aliased = f"\n{key}"
    return sorted(found, key=lambda entry: not (entry.key.startswith(key) or aliased in f"\n{entry.aliases}"))


class Catalog:
    """A name in several tables goes to the user's, the lab's, the Brazilian, AISC's, then the European.

    The others stay reachable with their table's name in front: AISC W150X37.1.
    """

    def __init__(self, entries: Iterable[Entry]) -> None:
        self.entries: dict[str, list[Entry]] = {kind: [] for kind in ENTRY_KINDS}
        self._by_key: dict[str, dict[str, Entry]] = {kind: {} for kind in ENTRY_KINDS}
        self._found: dict[tuple[str, str], Any] = {}
        self._refused: dict[str, bool] = {}
        self._suggested = 0
        self._by_mass: list[Entry] = []
        self._undecorated: dict[str, Entry | None] | None = None
        self._saved: dict[Entry, Entry] = {}
        for entry in sorted(entries, key=lambda entry: RANKS[entry.source]):
            index = self._by_key[entry.kind]
            if index.setdefault(entry.key, entry) is not entry:
                entry.name = f"{entry.source} {entry.name}"
                index.setdefault(name_key(entry.kind, entry.name), entry)
            if entry.aliases:
                for alias in entry.aliases.split("\n"):
                    index.setdefault(alias, entry)
            self.entries[entry.kind].append(entry)

    def entry(self, kind: str, name: str) -> Entry | None:
        """Of this very name, or alias."""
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

    def meant(self, kind: str, name: str) -> Entry | None:
        """Of this name, however a list of materials spells it."""
        if found := self.entry(kind, name):
            return found
        tidy = _tidied(kind, name)
        found = self.entry(kind, tidy)
        if kind != "profile" or (found and found.source not in BUILT_IN):
            return found
        with_mass = split_mass(tidy)
        return self._weighing(*with_mass) if with_mass else self._decorated(profile_key(tidy)) or found

    def _decorated(self, key: str) -> Entry | None:
        """A supplier's W 210x20 (H) or Tubo 80x80x4, under another spelling."""
        if self._undecorated is None:
            found: dict[str, Entry | None] = {}
            for entry in self.entries["profile"]:
                if entry.source not in BUILT_IN and _DECORATED.search(entry.key):
                    plain = profile_key(tidied(entry.name))
                    found[plain] = None if plain in found else entry
            self._undecorated = found
        return self._undecorated.get(key)

    def _weighing(self, size: str, mass: float) -> Entry | None:
        """The mass may end the name, follow it, or tell which inch angle. It is never a thickness."""
        named = (self.meant("profile", f"{size}x{mass:g}"), self.meant("profile", size))
        if found := next((each for each in named if each and _weighs(each.mass, mass)), None):
            return found
        of_size = suggestions.of_size(self._by_key["profile"], profile_key(size))
        alike = {
            entry
            for rest, entry in of_size.items()
            if "x" not in rest
            and entry.source == "BR"
            and entry.family in ("angle", "tee")
            and _weighs(entry.mass, mass)
        }
        return alike.pop() if len(alike) == 1 else None

    def _resolve(self, kind: str, name: str) -> Any:
        if len(name) <= _LONGEST:
            entry = self.meant(kind, name)
            if kind == "profile" and _leaves_its_name(entry) and (saved := self.meant("section", name)):
                return self.as_profile(saved).value
            if entry:
                self._refuse_pounds_or_kilos(_tidied(kind, name), entry)
                return entry.value
            if found := self.designated(kind, name):
                return found
        raise self.unknown(kind, name)

    def _refuse_pounds_or_kilos(self, name: str, entry: Entry) -> None:
        """AISC writes C10X30 in lb/ft. With an inch mark it may be a Brazilian name, in kg/m."""
        marked = _INCH_MARKED.fullmatch(name.strip()) if entry.source == "AISC" else None
        if not marked:
            return
        metric = entry.key.rpartition("x")[0]  # an AISC entry goes by its metric name
        key = profile_key(f"U{marked[2]}" if marked[1] in "cC" else f"{metric}x{marked[3]}")
        index = self._by_key["profile"]
        if (other := index.get(key) or suggestions.rounded_to(index, key)) and other.mass < 0.9 * entry.mass:
            message = T(
                "{name} may be {pounds}, by lb/ft, or {kilos}, by kg/m; write one of these",
                "{name} pode ser {pounds}, em lb/ft, ou {kilos}, em kg/m; escreva um destes",
            )
            raise InputError("", message(name=quoted(name), pounds=entry.name, kilos=other.name))

    def designated(self, kind: str, name: str) -> Any:
        """The profile or thin-walled section that `name` spells out, or None."""
        if kind != "profile":
            spelt = spelled_out(tidied(name), COLD_FORMS) if kind == "section" else None
            return spelt and {"shape": spelt[0], **spelt[1]}
        sizes, mass = split_mass(tidy := tidied(name)) or (tidy, None)
        try:
            section = designated(sizes, lambda angle: self.find(kind, angle))
        except InputError:
            if mass is None:
                raise
            return None  # its mass stands where the thickness should
        if section and mass is not None and not _weighs(section.mass, mass):
            message = T(
                "{name} weighs {own} kg/m, not {mass}; correct one of them",
                "{name} pesa {own} kg/m, e não {mass}; corrija um dos dois",
            )
            raise InputError("", message(name=quoted(sizes), own=round(section.mass, 2), mass=mass))
        return section

    def as_profile(self, section: Entry) -> Entry:
        """A saved thin-walled section, as a member takes it."""
        if section not in self._saved:
            self._saved[section] = Entry.new(
                "profile", section.name, spec_as_profile(section.spec), section.source
            )
            self._saved[section].series = ""
        return self._saved[section]

    def saved_profiles(self) -> list[Entry]:
        """Those of the saved sections that no profile hides."""
        found = []
        for section in self.entries["section"]:
            if not section.is_damaged and _leaves_its_name(self.entry("profile", section.name)):
                found.append(self.as_profile(section))
        return found

    def refuses_designation(self, name: str) -> bool:
        """Whether `name` spells out a rolled profile that cannot be. Saved items ask at each key."""
        if (refused := self._refused.get(name)) is None:
            try:
                refused = bool((section := self.designated("profile", name)) and section.is_cold)
            except (InputError, NotCovered):
                refused = True
            if len(self._refused) < _MOST_REMEMBERED:
                self._refused[name] = refused
        return refused

    def unknown(self, kind: str, name: str) -> InputError:
        near = (
            self.nearest(kind, name, 5 if kind == "steel" else 3) if self._suggested < _MOST_SUGGESTED else []
        )
        self._suggested += 1
        key = self._loose_key(kind, name)
        started = [each for each in near if each.key.startswith((f"{key}(", f"{key}x"))]
        if started[1:] and len(started) < len(near):
            message = T("{name} may be: {near}; write which", "{name} pode ser: {near}; escreva qual")
            near = started
        elif kind == "timber" and not near:
            message = T(
                "{name} is not in the catalog, which has strength classes, such as D40 native, and no "
                "species",
                "{name} não está no catálogo, que tem classes de resistência, como D40 nativa, e não "
                "espécies",
            )
        elif near:
            message = T(
                "{name} is not in the catalog; nearest: {near}",
                "{name} não está no catálogo; mais próximos: {near}",
            )
        else:
            message = T("{name} is not in the catalog", "{name} não está no catálogo")
        return InputError("", message(name=quoted(name), near=", ".join(entry.name for entry in near)))

    def keep_suggesting(self) -> None:
        """For someone at the keyboard, who may mistype any number of times."""
        self._suggested = 0

    def _loose_key(self, kind: str, name: str) -> str:
        tidy = _tidied(kind, name)
        with_mass = split_mass(tidy)
        return name_key(kind, "{}x{:g}".format(*with_mass) if with_mass else tidy)

    def nearest(self, kind: str, name: str, count: int = 3) -> list[Entry]:
        return suggestions.nearest(self._by_key[kind], kind, self._loose_key(kind, name), count)

    def search(
        self, kind: str, query: str = "", family: str = "", table: str = "", first: Sequence[str] = ()
    ) -> list[Entry]:
        """The entry meant, then the names in `first`, then names that start with the query, then the rest."""
        found = self.entries[kind]
        if family or table:
            found = [entry for entry in found if family in ("", entry.family) and table in ("", entry.source)]
        exact = None
        if key := name_key(kind, query).rstrip("."):
            loose = self._loose_key(kind, query).rstrip(".")
            exact = self.meant(kind, query) or suggestions.rounded_to(self._by_key[kind], loose)
            matches = _holding(found, key, exact)
            if loose not in ("", key) and len(matches) <= bool(exact):
                matches = _holding(found, loose, exact)
            found = matches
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

    def stocked(self, names: Sequence[str]) -> list[Entry]:
        """A designation gets an entry of no table. A name that is gone is left out."""
        found = []
        for name in names:
            with suppress(InputError, NotCovered):
                entry = self.entry("profile", name)
                found.append(entry or Entry.new("profile", name, self.find("profile", name).spec, ""))
        return found

    def by_mass(self, scope: Scope) -> Iterator[Section]:
        return (entry.value for entry in self.listed_by_mass(scope))

    def listed_by_mass(self, scope: Scope) -> Iterator[Entry]:
        if not self._by_mass:
            self._by_mass = sorted(self.entries["profile"], key=_place_by_mass)
        wanted = {fold(name) for name in scope.series}
        series = {name for name in self.series() if fold(name) in wanted} if wanted else None
        deepest = scope.max_depth * (1 + 1e-9) if scope.max_depth else None
        unasked = None if scope.table or scope.series or scope.stock else "EU"
        listed = sorted(self.stocked(scope.stock), key=_place_by_mass) if scope.stock else self._by_mass
        wants_cold = scope.is_cold or scope.family in (*COLD_FAMILIES, COLD_FORMED)
        if (wants_cold or scope.series) and not scope.stock and (saved := self.saved_profiles()):
            hidden = {entry.key for entry in saved}
            listed = sorted(
                [*(each for each in listed if each.key not in hidden), *saved], key=_place_by_mass
            )
        found = (
            entry
            for entry in listed
            if (series is None or entry.series in series)
            and scope.table in ("", entry.source)
            and entry.source != unasked
            and (scope.family in ("", entry.family) or (scope.family == COLD_FORMED and entry.is_cold))
        )
        for entry in _of_one_make(found, scope):
            if deepest is None or entry.value.depth <= deepest:
                yield entry


def _of_one_make(entries: Iterable[Entry], scope: Scope) -> Iterable[Entry]:
    """Rolled or cold-formed, as the member is; the other make only where it alone was asked for."""
    if not (scope.series or scope.family or scope.stock or scope.table in ("user", "lab")):
        return (entry for entry in entries if entry.is_cold == bool(scope.is_cold))
    asked = list(entries)
    if scope.is_cold is None or not scope.series:
        return asked
    own = {entry.series for entry in asked if entry.is_cold == scope.is_cold}  # both makes have a series U
    return [entry for entry in asked if entry.is_cold == scope.is_cold or entry.series not in own]
