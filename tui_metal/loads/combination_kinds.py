"""The kinds of ultimate combination, which set the factors of both loads and resistances."""

from __future__ import annotations

from tui_metal.calc.fields import Choice
from tui_metal.calc.text import T

COMBINATIONS = {
    "normal": T("normal", "normal"),
    "special": T("special", "especial"),
    "exceptional": T("exceptional", "excepcional"),
}


def combination_field(group: T | None = None) -> Choice:
    help = T(
        "The ultimate combination. It sets γa1 and γa2: 1.10 and 1.35, or 1.00 and 1.15 if exceptional.",
        "A combinação última. Define γa1 e γa2: 1,10 e 1,35, ou 1,00 e 1,15 se excepcional.",
    )
    field = Choice(
        T("Combination", "Combinação"),
        help,
        COMBINATIONS,
        "normal",
        {"normais": "normal", "construcao": "special"},
    )
    field.group = group
    return field
