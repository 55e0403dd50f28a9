"""Rewrite the critical loads of the cold-formed catalog: .venv/bin/python -m scripts.make_critical_loads"""

import csv
from collections.abc import Iterator

from tui_metal import bundled
from tui_metal.analysis.critical_loads import TABLE, key_of, senses
from tui_metal.analysis.signature import Load, signature
from tui_metal.registry.builtin import built_in_entries
from tui_metal.sections.cold import Template
from tui_metal.sections.section import COLD_FAMILIES

MODES = ("local", "distortional")


def catalog_loads() -> Iterator[tuple[Template, Load]]:
    for entry in built_in_entries():
        if entry.family in COLD_FAMILIES:
            form = entry.value.form
            yield from ((form, load) for axis in ("", "x", "y") for load in senses(form, axis))


def row(form: Template, load: Load) -> list[str]:
    cells = [key_of(form), load.key]
    for reading in signature(form, load).critical:
        cells += [f"{reading.load:.5g}", f"{reading.length:.4g}", reading.rule] if reading else [""] * 3
    return cells


if __name__ == "__main__":
    with (bundled.CATALOG / TABLE).open("w", encoding="utf-8", newline="") as file:
        writer = csv.writer(file, lineterminator="\n")
        writer.writerow(
            ["section", "load", *(mode + tail for mode in MODES for tail in ("", "_length", "_rule"))]
        )
        writer.writerows(row(*each) for each in catalog_loads())
