"""A field's stored text, which has a decimal point, as the user reads and types it."""

from __future__ import annotations

import re
from contextlib import suppress
from typing import Any

from tui_metal.calc.errors import InputError
from tui_metal.calc.fields import Amount, Choice, Count, Field, Flag, Number, Reader
from tui_metal.calc.text import Language, T, number, show

_LOOKS_LIKE_THOUSANDS = re.compile(r"-?[1-9]\d{0,2}\.\d\d0")


def converted(field: Field[Any], text: str, language: Language) -> str:
    """From stored to shown, or back."""
    return field.swapped(text) if language == "pt" else text


def is_closed(field: Field[Any]) -> bool:
    """Whether the field takes only its choices."""
    return isinstance(field, (Choice, Flag))


def chosen_key(field: Field[Any], text: str) -> str:
    """The key of the choice in force, or '' when there is none."""
    try:
        value = field.read(text, Reader()) if text else field.default
    except InputError:
        return ""
    return ("yes" if value else "no") if isinstance(field, Flag) else str(value)


def shown(field: Field[Any], text: str, language: Language) -> str:
    if text and is_closed(field):
        return show(field.choices.get(chosen_key(field, text), text), language)
    return converted(field, text, language)


def beside(field: Field[Any], text: str, language: Language) -> str:
    """What follows the text: its unit, what it comes to in that unit, or the default that a blank means."""
    if is_closed(field):
        return "" if text else show(field.choices.get(chosen_key(field, "")), language)
    if not isinstance(field, (Number, Amount, Count)):
        return field.unit.label
    if not text:
        return show(field.show(field.default), language) if field.default else field.unit.label
    if text.strip("+-0123456789., ") or _LOOKS_LIKE_THOUSANDS.fullmatch(text):
        with suppress(InputError):
            value = number(field.unit.of(field.read(text, Reader()) or 0.0), language, 4)
            return f"= {value} {field.unit.label}"
        return ""
    return field.unit.label


def problem_as_typed(field: Field[Any], text: str, language: Language, message: T) -> T:
    """A message about the stored text would quote the other decimal mark."""
    return (language == "pt" and field.comma_problem(field.swapped(text))) or message
