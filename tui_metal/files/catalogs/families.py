"""The kind of each row of a catalog table, and a profile's family."""

from __future__ import annotations

from pathlib import Path

from tui_metal.calc.fields import Choice
from tui_metal.calc.text import slug
from tui_metal.files.catalogs.labels import FIELDS, Label
from tui_metal.files.catalogs.layout import Layout
from tui_metal.sections.designation import sizes_in
from tui_metal.sections.names import FAMILY_OF_SERIES, series_of
from tui_metal.sections.section import I_SHAPES
from tui_metal.sections.spelling import tidied

_TUBE = "tube"  # round or not, as the row's own columns tell
_IN_WORDS = {
    "laminados": "i_rolled",
    "soldados": "i_welded",
    "channels": "channel",
    "chatas": "plate",
    "redondas": "round_bar",
    **dict.fromkeys(("angles", "cantoneiras"), "angle"),
    **dict.fromkeys(("tubos", "tubes", "hss"), _TUBE),
}
_FAMILY_OF = FAMILY_OF_SERIES | _IN_WORDS | {"tubo": _TUBE, "cantoneira": "angle"}
_AISC_TYPES = {"m": "i_rolled", "s": "i_rolled"}  # too short to trust at the start of any name
_SIZES = ("deep", "wide", "d", "b", "bf", "b1")


def _chosen(field_name: str, text: str) -> str:
    field = FIELDS[field_name]
    assert isinstance(field, Choice)
    return (field.match(text) or "") if text else ""


def _of_name(name: str) -> str:
    if name[:1] in "Øø" and sizes_in(name):
        return "round_bar" if len(sizes_in(name)) == 1 else "round_tube"
    return _FAMILY_OF.get(slug(series_of(name)).partition("_")[0], "")


def _of_title(title: str) -> str:
    named = {_IN_WORDS.get(word, "") for word in slug(title).split("_")} - {""}
    return named.pop() if len(named) == 1 else ""


class Families:
    """Groups a sheet's rows. `stated` is the family that the user gave for the import."""

    def __init__(self, layout: Layout, stated: str, prefix: str, path: Path) -> None:
        self._layout, self._stated = layout, stated
        self._labels = {role: layout.having(role) for role in ("name", "kind", "family", "type")}
        title = layout.sheet.title
        hints = (
            _FAMILY_OF.get(slug(prefix)),
            _FAMILY_OF.get(slug(title)),
            _of_title(title),
            _of_title(path.stem),
        )
        self._fallback = next(filter(None, hints), "")
        self._fy = [label for label in layout.labels if label.steel_field == "fy"]
        self._sizes = [label for label in layout.labels if label.stands_for in _SIZES]
        self._widths = [label for label in self._sizes if label.stands_for in ("wide", "b")]

    def _text(self, row: int, role: str) -> str:
        return self._layout.text(row, self._labels[role])

    def _has(self, row: int, labels: list[Label]) -> bool:
        return any(self._layout.cell(row, label) is not None for label in labels)

    def of(self, row: int) -> str:
        """steel, section, a profile's family, or nothing if that cannot be told."""
        kind = _chosen("kind", self._text(row, "kind"))
        if kind != "profile" and (kind or (self._has(row, self._fy) and not self._has(row, self._sizes))):
            return kind or "steel"
        if own := self._text(row, "family"):
            return _chosen("family", own) or self._of_type(row, own)
        typed = self._of_type(row, self._text(row, "type"))
        if typed and not (typed in I_SHAPES and self._stated in I_SHAPES):  # an I may be rolled or welded
            return typed
        name = self._text(row, "name")[:200]
        return self._stated or self._shaped(row, _of_name(name) or _of_name(tidied(name)) or self._fallback)

    def _of_type(self, row: int, text: str) -> str:
        key = slug(text)
        return _chosen("family", text) or self._shaped(row, _FAMILY_OF.get(key) or _AISC_TYPES.get(key, ""))

    def _shaped(self, row: int, family: str) -> str:
        if family != _TUBE:
            return family
        return "rect_tube" if self._has(row, self._widths) else "round_tube"
