"""Which cases of an export are design forces."""

from __future__ import annotations

import re
from collections.abc import Mapping
from typing import Literal, NamedTuple

from tui_metal.calc.errors import InputError
from tui_metal.calc.text import T, fold, some
from tui_metal.files.tables.choices import NONE_PICKED, picked_cases

Nature = Literal["ultimate", "service", "load", "unknown"]
_WORD = r"(?<![a-z])(?:{})(?![a-z])"
_ULTIMATE = re.compile(_WORD.format("uls|elu|lrfd|ultim[a-z]+|ult|u?dstls?|strength|gzt"))
_FACTOR = re.compile(r"(?:^|^\d+\s|[+(:=])\s*1[.,](?:[1-9]|0[1-9])\d*\s*(?!kn|kpa|kg|tf|m\b|[\d\s])[*x(a-z]")
_SERVICE = re.compile(
    _WORD.format("sls|els|svc|serv[a-z]*|asd|u?dstld|cqp|rara|freq[a-z]*|quas[ei]|gzg|flecha|defl[a-z]*")
)
_UNIT_FACTORS = re.compile(r"(?<![\d.,])1[.,]0+\s*[*x]?\s*[a-z]+\s*\+")
_PLAIN_SUM = re.compile(r"[a-z ]+(?:\+[a-z ]+)+")  # D+L
_COMBINATION = re.compile(_WORD.format("comb|combo|combina[a-z]+|cmb"))
_LOAD = re.compile(
    _WORD.format(
        "dead|live|wind|snow|self ?weight|load case|seismic|dl|ll|wl|sdl|pp|cp|sc|peso|permanente|sobrecarga"
        "|acidental|vento|temperatur[ae]"
    )
)


class Case(NamedTuple):
    nature: Nature
    declared: bool = False  # by the file, where otherwise the name only suggests it

    @property
    def is_left_out(self) -> bool:
        """A guess leaves nothing out, since the case might govern."""
        return self.declared and self.nature in ("load", "service")


def by_name(name: str) -> Case:
    text = fold(name)
    if _ULTIMATE.search(text) or _FACTOR.search(text):
        return Case("ultimate")
    if _SERVICE.search(text) or _UNIT_FACTORS.search(text):
        return Case("service")
    if _COMBINATION.search(text):
        return Case("ultimate")
    return Case("load" if _LOAD.search(text) and "+" not in text else "unknown")


def combination(name: str) -> Case:
    """The file says that it is one, but not of which limit state."""
    named = by_name(name)
    if named.nature == "service" or (named.nature == "unknown" and _PLAIN_SUM.fullmatch(fold(name))):
        return named
    return Case("ultimate", True)


def load_case(name: str) -> Case:
    """The file says that it is one. A name such as ULS2 may still mean that it is factored, so it stays."""
    return Case("load", by_name(name).nature != "ultimate")


_ONLY = T(
    "holds only {what} ({names}), and a check needs ultimate combinations; export those, or if these are "
    'factored, pick them by name (--cases "ULS*")',
    "só traz {what} ({names}), e a verificação precisa de combinações últimas; exporte-as, ou, se estes já "
    'são majorados, escolha-os pelo nome (--cases "ELU*")',
)
_LOADS = T("unfactored load cases", "casos de carga não majorados")
_SERVICES = T("service combinations or unfactored cases", "combinações de serviço ou casos não majorados")


class Selection:
    def __init__(self, cases: Mapping[str, Case], patterns: str, file: str) -> None:
        self._cases, self._picked = cases, bool(patterns.strip())
        if self._picked:
            self.kept = picked_cases(patterns, cases)
        else:
            self.kept = {name for name, case in cases.items() if not case.is_left_out}
            if why := self.lack(list(cases)):
                raise InputError(file, why)

    def lack(self, names: list[str]) -> T | None:
        """Why these cases, of a file or of one member, give nothing to check."""
        if self._picked:
            return None if self.kept.intersection(names) else NONE_PICKED
        natures = {self._cases[name].nature for name in names}
        if natures & {"ultimate", "unknown"}:
            return None
        return _ONLY(what=_SERVICES if "service" in natures else _LOADS, names=some(names))

    def standing(self, names: list[str]) -> str:
        """A member's `cases_are`."""
        kept = [name for name in names if name in self.kept]
        if self._picked:
            plain = all(by_name(name).nature in ("load", "service") for name in kept)
            return "unfactored" if plain and not self._any_ultimate(kept) else "picked"
        return "combinations" if self._any_ultimate(kept) else "unknown"

    def _any_ultimate(self, names: list[str]) -> bool:
        return any(self._cases[name].nature == "ultimate" for name in names)
