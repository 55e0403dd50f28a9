"""What is known of a built-in steel besides its strengths, from db/catalog/steel_notes.csv."""

from __future__ import annotations

from functools import cache
from typing import NamedTuple

from tui_metal import bundled
from tui_metal.calc.errors import Problem
from tui_metal.calc.text import T, joined
from tui_metal.calc.units import MM
from tui_metal.sections.section import ANGLES, COLD_FAMILIES, DRAWN, Section

_MADE_OF = {
    "shape": ("i_rolled", "channel", "tee", *ANGLES),
    "bar": ("plate", "round_bar"),
    "plate": ("plate", "i_welded", *COLD_FAMILIES, DRAWN),
    "sheet": ("plate", *COLD_FAMILIES, DRAWN),
    "rect_tube": ("rect_tube",),
    "round_tube": ("round_tube",),
}
_SINGLE = T(
    "Its strengths rest on a single source; compare with the mill's certificate.",
    "Suas resistências vêm de uma única fonte; confira no certificado da usina.",
)
_NOT_SOLD = T(
    "{profile} ({family}) is not usually sold in {steel}; confirm the steel with the supplier.",
    "{profile} ({family}) não costuma ser vendido em {steel}; confirme o aço com o fornecedor.",
)
_TOO_THICK = T(
    "the strengths of {steel} hold up to {most} thick, and here there are {thickness}; add a steel with the "
    "fy and fu of that thickness to the catalog",
    "as resistências de {steel} valem até {most} de espessura, e aqui há {thickness}; adicione ao catálogo "
    "um aço com o fy e o fu dessa espessura",
)


class Grade(NamedTuple):
    name: str = ""
    note: T | None = None
    families: frozenset[str] = frozenset()  # that it is sold in; empty for any
    thickest: float = 0.0  # in cm, where its strengths end; 0 for no known limit

    @property
    def is_sheet(self) -> bool:
        """Sold flat, and in no rolled shape."""
        return DRAWN in self.families and "channel" not in self.families

    def not_sold_as(self, section: Section) -> T | None:
        if not self.families or section.family in self.families:
            return None
        return _NOT_SOLD(profile=section.name, family=section.family_title, steel=self.name)

    def too_thick(self, thickness: float) -> Problem | None:
        if not self.thickest or thickness <= self.thickest + 1e-9:
            return None
        return Problem(
            "steel", _TOO_THICK(steel=self.name, most=MM.show(self.thickest), thickness=MM.show(thickness))
        )


@cache
def _grades() -> dict[str, Grade]:
    grades = {}
    for row in bundled.catalog_rows("steel_notes.csv"):
        parts = [f"{row['name']}:", T(row["en"], row["pt"]), *[_SINGLE] * (row["standing"] == "single")]
        grades[row["name"]] = Grade(
            row["name"],
            joined(parts, " ") if row["en"] else None,
            frozenset(family for form in row["sold_as"].split() for family in _MADE_OF[form]),
            float(row["thickest"] or 0) / 10,
        )
    return grades


def grade_of(name: str, source: str) -> Grade:
    """One whose name a user's entry took has its table in front."""
    return _grades().get(name.removeprefix("BR "), Grade()) if source == "BR" else Grade()
