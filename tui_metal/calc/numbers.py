"""Reading numbers and quantities as people write them."""

from __future__ import annotations

import math
import re
from typing import NamedTuple

from tui_metal.calc.errors import InputError
from tui_metal.calc.text import T, quoted
from tui_metal.calc.units import Unit, find_unit


class Style(NamedTuple):
    """How to read 1.500 and 1,500; a mark that is in neither role there is ambiguous."""

    decimal: str
    thousands: str = ""


POINT = Style(".")  # job files, Python, and typing in English
COMMA = Style(",")


_FRACTION = r"(?:(\d+)(?: +|[.-]))?(\d+)/(\d+)"
_DECIMAL = r"((?:\d{1,3}(?:[ '’]\d{3})+(?![\d/])|\d)[\d.,]*|[.,]\d+)(e[+-]?\d+)?"
_QUANTITY = re.compile(rf"([+-]?)\s*(?:{_FRACTION}|{_DECIMAL})\s*(.*)", re.IGNORECASE | re.ASCII | re.DOTALL)
_PLAIN = re.compile(r"-?\d{1,15}(?:\.(?:\d{1,2}|\d{4,20}))?", re.ASCII)
_GROUPED = re.compile(r"[1-9]\d{0,2}([.,])\d{3}(?:\1\d{3})*")
FRACTION_SIGNS = {"½": "1/2", "¼": "1/4", "¾": "3/4", "⅛": "1/8", "⅜": "3/8", "⅝": "5/8", "⅞": "7/8"}
_SPELLINGS = str.maketrans(
    {"−": "-", "–": "-", "\u00a0": " ", "\u202f": " ", "\u2009": " "}
    | {sign: f" {fraction}" for sign, fraction in FRACTION_SIGNS.items()}
)
_RUN_TOGETHER = re.compile(r"(?<![\d.,-])(\d{2,4})/(2|4|8|16|32)(?!\d)", re.ASCII)
_LONGEST = 60
_NOT_A_NUMBER = T("{text} is not a number", "{text} não é um número")


class Bare(float):
    """A number that a person wrote with no unit, in a cell or a TOML file."""


class BareWhole(int):
    """Likewise. It stays whole, since it may be a name."""


def is_bare(raw: object) -> bool:
    """A plain number, from Python or JSON, means the documented unit. What people type may not."""
    if not isinstance(raw, str):
        return isinstance(raw, (Bare, BareWhole))
    return bool(_PLAIN.fullmatch(raw) or ((match := _split(raw)) and not match[7]))


def with_mixed_fractions(text: str) -> str:
    """11/2 is how 1.1/2 is often typed; nobody writes eleven halves."""

    def mixed(found: re.Match[str]) -> str:
        digits, denominator = found[1], int(found[2])
        cuts = [
            cut for cut in range(1, len(digits)) if digits[cut] != "0" and int(digits[cut:]) < denominator
        ]
        return (
            f"{digits[: cuts[0]]}.{digits[cuts[0] :]}/{found[2]}"
            if cuts and int(digits) > denominator
            else found[0]
        )

    return _RUN_TOGETHER.sub(mixed, text)


def _split(text: str) -> re.Match[str] | None:
    return _QUANTITY.fullmatch(text.translate(_SPELLINGS).strip()) if len(text) <= _LONGEST else None


def _decimal(digits: str, style: Style) -> str:
    """`digits` with no grouping and a decimal point."""
    digits = re.sub("[ '’]", "", digits)
    if grouped := _GROUPED.fullmatch(digits):
        mark = grouped[1]
        if digits.count(mark) > 1 or mark == style.thousands:
            return digits.replace(mark, "")
        if mark != style.decimal:
            short = digits.replace(mark, style.decimal or mark)
            message = T(
                "{text} is ambiguous: write {large} or {small}",
                "{text} é ambíguo: escreva {large} ou {small}",
            )
            small = short.rstrip("0") if short[-1] == "0" else short if style.decimal else short + "0"
            small += "" if small[-1].isdigit() else "0"
            raise InputError("", message(text=quoted(digits), large=digits.replace(mark, ""), small=small))
    cut = max(digits.rfind("."), digits.rfind(","))
    if cut < 0:
        return digits
    whole = digits[:cut]
    if whole and not whole.isdigit() and (digits[cut] in whole or not _GROUPED.fullmatch(whole)):
        raise InputError("", _NOT_A_NUMBER(text=quoted(digits)))
    return f"{re.sub('[.,]', '', whole)}.{digits[cut + 1 :]}"


def decimal_mark(text: str) -> str:
    """The decimal mark that `text` proves its writer uses, or ''."""
    match = _split(text)
    digits = match[5] if match else None
    if not digits:
        return ""
    if grouped := _GROUPED.fullmatch(digits):
        return "" if digits.count(grouped[1]) == 1 else ".,".replace(grouped[1], "")
    cut = max(digits.rfind("."), digits.rfind(","))
    return digits[cut] if cut >= 0 else ""


def read_quantity(raw: object, unit: Unit, style: Style = POINT) -> float:
    """The inside value of `raw`; a bare number is in `unit`."""
    if isinstance(raw, str):
        if _PLAIN.fullmatch(raw):
            return float(raw) * unit.factor
        value = _read_text(raw, unit, style)
    elif isinstance(raw, float):
        value = float(raw) * unit.factor
    elif isinstance(raw, bool) or not hasattr(raw, "__float__"):
        raise InputError("", _NOT_A_NUMBER(text=quoted(raw)))
    else:
        try:
            value = float(raw) * unit.factor
        except (OverflowError, TypeError, ValueError):
            value = math.inf
    if not math.isfinite(value):
        raise InputError("", T("must be a finite number", "deve ser um número finito"))
    return value


def _read_text(text: str, unit: Unit, style: Style) -> float:
    match = _split(text)
    if not match:
        raise InputError("", _NOT_A_NUMBER(text=quoted(text)))
    sign, whole, numerator, denominator, digits, exponent, suffix = match.groups()
    if digits:
        value = float(_decimal(digits, style) + (exponent or ""))
    elif not int(denominator) or (whole and int(numerator) >= int(denominator)):
        raise InputError("", _NOT_A_NUMBER(text=quoted(text)))
    elif not whole and (meant := with_mixed_fractions(text)) != text:
        message = T("{text} is ambiguous: was {meant} meant?", "{text} é ambíguo: seria {meant}?")
        raise InputError("", message(text=quoted(text), meant=meant.strip()))
    else:
        value = int(whole or 0) + int(numerator) / int(denominator)
    if suffix:
        unit = matching_unit(suffix, unit)
    elif not digits and unit.dimension == "cm":
        message = T('a fraction needs its unit, as in 3/4"', 'uma fração precisa da unidade, como em 3/4"')
        raise InputError("", message)
    return (-value if sign == "-" else value) * unit.factor


def matching_unit(text: str, expected: Unit) -> Unit:
    """The unit spelt `text`, which must measure what `expected` does."""
    found = find_unit(text)
    if found and found.dimension == expected.dimension:
        return found
    if not expected.label:
        message = T("takes a plain number, without {text}", "aceita só um número, sem {text}")
    elif found:
        message = T(
            "{text} is the wrong kind of unit; use one like {unit}",
            "{text} é unidade de outra grandeza; use uma como {unit}",
        )
    else:
        message = T(
            "unknown unit {text}; use one like {unit}", "unidade {text} desconhecida; use uma como {unit}"
        )
    raise InputError("", message(text=quoted(text), unit=expected.label))


def swap_marks(text: str) -> str:
    """Turn numbers typed in one language into the other's. What was ambiguous stays so."""
    swap = str.maketrans(".,", ",.")
    return re.sub(r"(?<![A-Za-z\d.,])[\d.,]*\d(?![\d.,]*/\d)", lambda found: found[0].translate(swap), text)
