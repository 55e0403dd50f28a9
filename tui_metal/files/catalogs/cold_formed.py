"""Which columns of a table give a cold-formed profile's sizes. Its properties are always computed."""

from __future__ import annotations

import re

from tui_metal.calc.text import slug
from tui_metal.files.catalogs.labels import Label
from tui_metal.files.catalogs.layout import Layout
from tui_metal.files.catalogs.reading import Meaning

_OWN = ("d", "bf", "lip", "t", "ri", "lip_angle", "coating", "J", "Cw", "x0")
_WORDS = {
    "lip_angle": r".*(?:angulo|angle).*",
    "coating": r".*(?:revestim|zinc|coating).*",
    "lip": r"enrijecedor",
    "ri": r"r|raio(?:_interno|_de_dobra).*|inner_radius",
    "t": r"tn?(?:_tn)?|e|esp|espessura|thickness",
    "d": r"altura|depth",
    "bf": r"mesa|largura|width|flange",
}


def _field(label: Label, as_nbr_6355: bool) -> str:
    """Letters but ours are left to the user: d, D, h and B each stand for several sizes."""
    if label.chosen or label.name in _OWN:
        return label.chosen or label.name
    if as_nbr_6355 and label.name in ("bw", "D"):
        return "d" if label.name == "bw" else "lip"
    spelling = slug(label.name or label.header)
    return next((name for name, words in _WORDS.items() if re.fullmatch(words, spelling)), "")


def sheet_columns(layout: Layout, family: str) -> dict[Label, Meaning]:
    names = {label.name for label in layout.labels}
    as_nbr_6355 = names >= {"bw", "bf"} and "d" not in names and family != "hat"
    holders: dict[str, Label] = {}
    for label in sorted(layout.labels, key=lambda label: (not label.chosen, label.name not in _OWN)):
        if (name := _field(label, as_nbr_6355)) in _OWN:
            first = holders.setdefault(name, label)
            if first is not label and not first.chosen and first.name not in _OWN:
                raise layout.given_twice(label, first)
    return {label: Meaning(name) for name, label in holders.items()}
