"""The properties of thin-walled sections as a table, with a row for each section and steel."""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path

from tui_metal.calc.errors import InputError
from tui_metal.calc.fields import Reader
from tui_metal.calc.record import Record
from tui_metal.calc.text import Language, T, show
from tui_metal.checks.thin_walled.historical import HISTORICAL
from tui_metal.design.kinds import evaluate
from tui_metal.files.tables.writer import write_table
from tui_metal.registry.catalog import Catalog

_FULL = (
    "A",
    "mass",
    "xc",
    "yc",
    "Ix",
    "Iy",
    "Ixy",
    "I1",
    "I2",
    "theta",
    "Wx",
    "Wy",
    "rx",
    "ry",
    "rmin",
    "x0",
    "y0",
    "J",
    "Cw",
)
_EFFECTIVE = ("Aef", "Q", "Ix_ef", "Wx_ef", "Mx_adm", "Iy_ef", "Wy_ef", "My_adm")
_CRITICAL = ("Nl", "Ndist", "Ml", "Mdist")


def _checked(section: str, steel: str, catalog: Catalog) -> Record:
    record = evaluate("section", {"name": section, "designation": section, "steel": steel}, Reader(catalog))
    if record.error:
        raise InputError(section, record.error.text)
    return record


def write_section_table(
    path: Path, sections: Sequence[str], steels: Sequence[str], catalog: Catalog, language: Language
) -> None:
    """No `sections` means every saved one."""
    sections = sections or [entry.name for entry in catalog.entries["section"]]
    if not sections:
        raise InputError(
            "", T("name a section, or save one in the catalog", "informe uma seção, ou salve uma no catálogo")
        )
    checked = [(steel, _checked(section, steel, catalog)) for section in sections for steel in steels or [""]]
    units = {term.key: term.unit.reported.label for _, record in checked for term, _ in record.terms()}
    keys = [key for key in (*_FULL, *_EFFECTIVE, *_CRITICAL) if key in units]
    headers = [f"{key} ({units[key]})" if units[key] else key for key in keys]
    rows = (
        [
            record.name,
            steel,
            *map(record.values().get, keys),
            show(record.reason or (HISTORICAL if steel else None), language),
        ]
        for steel, record in checked
    )
    write_table(path, ["section", "steel", *headers, "note"], rows, language)
