"""The entries that an unknown name most likely meant."""

from __future__ import annotations

import difflib
import math
import re
from collections.abc import Mapping

from tui_metal.registry.entry import RANKS, Entry
from tui_metal.sections.names import FAMILY_OF_SERIES
from tui_metal.sections.section import BUILT_IN

Index = Mapping[str, Entry]  # by key and by alias
_NUMBER = re.compile(r"[0-9]{1,9}(?:\.[0-9]{1,9})?")
_FIGURE = re.compile(r"(?:([0-9]{1,9})\+)?([0-9]{1,9}(?:\.[0-9]{1,9})?)(?:/([1-9][0-9]?))?")
_SERIES = re.compile(r"2l|[a-z]*")
_MOST_COMPARED = 1000


def of_size(index: Index, size: str) -> dict[str, Entry]:
    """By what follows `size` and its x: a mass or a thickness."""
    start = f"{size}x"
    return {key.removeprefix(start): index[key] for key in index if key.startswith(start)}


def rounded_to(index: Index, key: str) -> Entry | None:
    """The one size whose mass `key` rounds, in the first table that has any."""
    size, _, last = key.rpartition("x")
    if not size or not _NUMBER.fullmatch(last):
        return None
    slack = 0.1 if "." in last else 0.99
    near = {
        entry
        for rest, entry in of_size(index, size).items()
        if _NUMBER.fullmatch(rest)
        and abs(float(rest) - float(last)) < slack
        and abs(entry.mass - float(rest)) < 0.04 * entry.mass
    }
    first = [entry for entry in near if RANKS[entry.source] == min(RANKS[each.source] for each in near)]
    return first[0] if len(first) == 1 else None


def _figures(key: str) -> list[float]:
    found = (_FIGURE.match(part) for part in key.split("x"))
    return [float(each[1] or 0) + float(each[2]) / float(each[3] or 1) for each in found if each]


def _apart(one: float, other: float) -> float:
    return abs(math.log((one + 0.01) / (other + 0.01)))


def _distance(typed: list[float], other: list[float]) -> float:
    """The first figure, a depth, counts most."""
    gaps = [_apart(*pair) for pair in zip(typed, other, strict=False)]
    return 3 * sum(gaps[:1]) + sum(gaps[1:]) + max(len(typed) - len(other), 0)


def _narrowed(pool: list[str], key: str, enough: int, least: int) -> list[str]:
    """Comparing is slow, so only the names that share the longest start with `key` stay."""
    for length in range(1, len(key) + 1):
        narrower = [other for other in pool if other.startswith(key[:length])]
        if len(pool) <= enough or len(narrower) < least:
            break
        pool = narrower
    return pool


def _by_figures(index: Index, key: str, count: int) -> list[Entry]:
    """Of the same series; or, if the catalog has none of it, of its family and nearest in depth."""
    series = found[0] if (found := _SERIES.match(key)) else ""
    start, typed = len(series), _figures(key[len(series) :])
    if not series or not typed:
        return []
    pool = [other for other in index if other.startswith(series) and other[start : start + 1].isdigit()]
    if pool:
        pool = _narrowed(pool, key, _MOST_COMPARED, count)[:_MOST_COMPARED]
        return [index[o] for o in sorted(pool, key=lambda other: _distance(typed, _figures(other[start:])))]
    family = FAMILY_OF_SERIES.get(series)
    alike = dict.fromkeys(e for e in index.values() if e.family == family and e.source in BUILT_IN)
    return sorted(alike, key=lambda entry: round(_apart(typed[0], 10 * entry.value.depth), 1))


def _by_letters(index: Index, key: str, count: int) -> list[Entry]:
    pool = _narrowed(list(index), key, 60, count)
    if len(pool) > 200:
        pool = [other for other in pool if key[1:4] in other or other.startswith(key)][:200]
    close = [index[other] for other in difflib.get_close_matches(key, pool, count * 2, 0.5)]
    return [entry for entry in close if entry.family == close[0].family]


def nearest(index: Index, kind: str, key: str, count: int) -> list[Entry]:
    found = (kind == "profile" and _by_figures(index, key, count)) or _by_letters(index, key, count)
    rounded = rounded_to(index, key) if kind == "profile" else None
    return list(dict.fromkeys([rounded, *found] if rounded else found))[:count]
