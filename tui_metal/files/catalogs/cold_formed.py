"""Which columns of a table give a cold-formed profile's sizes. Its properties are always computed."""

from __future__ import annotations

import re
from collections.abc import Mapping

from tui_metal.calc.text import slug
from tui_metal.files.catalogs.labels import Label
from tui_metal.files.catalogs.layout import Layout
from tui_metal.files.catalogs.reading import Meaning

_OWN = {name.lower(): name for name in ("d", "bf", "lip", "t", "ri", "lip_angle", "coating", "J", "Cw", "x0")}
_WORDS = {
    "lip_angle": r".*(?:angulo|angle).*",
    "coating": r".*(?:revestim|zinc|coating).*",
    "lip": r"enrijecedor",
    "ri": r"r|raio(?:_interno|_de_dobra).*|inner_radius",
    "t": r"tn?(?:_tn)?|e|esp|espessura|thickness",
    "d": r"altura|depth",
    "bf": r"mesa|largura|width|flange",
}


def _field(label: Label, symbols: Mapping[str, str]) -> str:
    spelling = slug(label.name or label.header)
    named = label.chosen or symbols.get(label.name) or _OWN.get(spelling)
    return named or next((name for name, words in _WORDS.items() if re.fullmatch(words, spelling)), "")


def sheet_columns(layout: Layout, family: str) -> dict[Label, Meaning]:
    """Other letters are left to the user: h and B each stand for several sizes."""
    names = {label.name for label in layout.labels}
    as_nbr_6355 = {"bw", "bf"} <= set(map(slug, names)) and "d" not in names and family != "hat"
    symbols = dict.fromkeys(("bw", "BW", "Bw"), "d") | {"D": "lip"} if as_nbr_6355 else {}
    if not symbols and "lip" not in map(slug, names):
        symbols["D"] = "?"  # the depth, or the lip
    holders: dict[str, Label] = {}
    for label in sorted(layout.labels, key=lambda label: (not label.chosen, label.name not in _OWN.values())):
        if (name := _field(label, symbols)) in _OWN.values():
            first = holders.setdefault(name, label)
            if first is not label and not first.chosen and first.name != name:
                raise layout.given_twice(label, first)
    return {label: Meaning(name) for name, label in holders.items()}
