"""Text in both languages, and numbers as each language writes them."""

from __future__ import annotations

import math
import os
import re
import sys
import unicodedata
from collections.abc import Iterable
from typing import Any, Literal, Self

Language = Literal["en", "pt"]
_WINDOWS_PORTUGUESE = 0x16


class T:
    """A message in English and Portuguese. Call it to fill its {placeholders}."""

    __slots__ = ("args", "en", "pt")

    def __init__(self, en: str, pt: str, args: dict[str, object] | None = None) -> None:
        self.en = en
        self.pt = pt
        self.args = args

    def __call__(self, **args: object) -> T:
        return T(self.en, self.pt, args)

    def render(self, language: Language) -> str:
        template = self.pt if language == "pt" else self.en
        if self.args is None:
            return template
        return template.format_map({name: show(value, language) for name, value in self.args.items()})

    def __repr__(self) -> str:
        return f"T({self.render('en')!r})"


class Named(str):
    """A name that the program gives: itself in files and JSON, and `text` for people."""

    text: T

    def __new__(cls, name: str, text: T) -> Self:
        named = super().__new__(cls, name)
        named.text = text
        return named

    def __reduce__(self) -> tuple[type[str], tuple[str]]:
        """A copy or a pickle is of plain data."""
        return str, (str.__str__(self),)


def same(template: str) -> T:
    """A symbol or a layout that reads alike in both languages."""
    return T(template, template)


def joined(parts: Iterable[object], separator: str) -> T:
    args = {f"p{index}": part for index, part in enumerate(parts)}
    return same(separator.join(f"{{{name}}}" for name in args))(**args)


def show(value: object, language: Language) -> str:
    if isinstance(value, T):
        return value.render(language)
    if isinstance(value, float):
        return number(value, language)
    if isinstance(value, Named):
        return value.text.render(language)
    return "" if value is None else str(value)


def number(value: float, language: Language, digits: int = 5) -> str:
    """`digits` significant figures or every whole digit, with no exponent or thousands separator."""
    if not math.isfinite(value):
        return "∞"
    if abs(value) < 1e-9:
        return "0"
    text = f"{value:.{max(0, digits - 1 - math.floor(math.log10(abs(value))))}f}"
    if "." in text:
        text = text.rstrip("0").rstrip(".")
    return text.replace(".", ",") if language == "pt" else text


def percent(ratio: float) -> str:
    """Rounded up, so that a failing check never reads 100 %."""
    if not ratio < 9.99:
        return ">999 %"
    whole = math.ceil(ratio * 100 - 1e-9)
    return f"{max(whole, 101) if ratio > 1 else whole} %"


def fold(text: str) -> str:
    """Lower case without accents, for matching what people type."""
    if text.isascii():
        return text.lower()
    return "".join(c for c in unicodedata.normalize("NFKD", text) if not unicodedata.combining(c)).lower()


def slug(text: str) -> str:
    """Folded, with every run of spaces and punctuation as one underscore."""
    return re.sub(r"[^a-z0-9']+", "_", fold(text)).strip("_")


def flag_of(name: str) -> str:
    """A field or an option as the command line spells it."""
    return f"--{name.replace('_', '-')}"


def natural(text: str) -> list[object]:
    """A sort key by which B2 comes before B10."""
    return [int(part) if position % 2 else part for position, part in enumerate(re.split(r"(\d{1,9})", text))]


_UNPRINTABLE = re.compile("[\x00-\x1f\x7f-\x9f\u2028\u2029\u202a-\u202e\u2066-\u2069\ud800-\udfff]")


def printable(text: str) -> str:
    """Users' text with nothing left in it that a terminal would obey."""
    return text if text.isprintable() else _UNPRINTABLE.sub(" ", text)


def all_printable(data: Any) -> Any:
    """Likewise, every text in nested tables and lists."""
    if isinstance(data, dict):
        return {all_printable(key): all_printable(value) for key, value in data.items()}
    if isinstance(data, (list, tuple)):
        return [all_printable(value) for value in data]
    return printable(data) if isinstance(data, str) else data


def defused(text: str) -> str:
    """For text that is read again as numbers, where a space would turn a bad 3?450 into 3450."""
    return _UNPRINTABLE.sub(lambda found: found[0] if found[0] in "\t\n\r" else "?", text)


def quoted(value: object) -> str:
    """Users' input as a message may repeat it."""
    text = printable(str(value))
    return f"'{text if len(text) <= 60 else text[:57] + '...'}'"


def listed(names: Iterable[str], most: int = 8) -> T:
    """The first few of a list that may be long."""
    found = list(names)
    shown = [name if isinstance(name, Named) else printable(name)[:60] for name in found[:most]]
    return joined(shown + [f"… (+{len(found) - most})"] * (len(found) > most), ", ")


def some(names: Iterable[str], most: int = 8) -> str:
    """Likewise, of names that read alike in both languages."""
    return listed(names, most).render("en")


def locale_language() -> Language:
    names = (os.environ.get(name) for name in ("LC_ALL", "LC_MESSAGES", "LANG"))
    name = next((name for name in names if name), "")
    if sys.platform == "win32" and not name:  # Windows sets none of these
        import ctypes

        primary = ctypes.windll.kernel32.GetUserDefaultUILanguage() & 0x3FF
        return "pt" if primary == _WINDOWS_PORTUGUESE else "en"
    return "pt" if name.lower().startswith("pt") else "en"
