"""The fields of a thin-walled section as an item."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

from tui_metal.calc.fields import Reader, Reference
from tui_metal.calc.text import T
from tui_metal.checks.item import name_field, steel_field
from tui_metal.sections.thin.description import Geometry, plain_numbers, shape_of


def _definition(raw: Mapping[str, object], reader: Reader) -> dict[str, Any]:
    return geometry_spec({key: value for key, value in raw.items() if key != "name"}, reader)


class ThinSection(Geometry):
    name = name_field(T("Name", "Nome"))
    designation = Reference(
        "section",
        _definition,
        T("Designation", "Designação"),
        T(
            "A saved section, or a name such as Ue 200x75x25x2,65. Blank: describe it below.",
            "Uma seção salva, ou um nome como Ue 200x75x25x2,65. Em branco: descreva-a abaixo.",
        ),
        aliases="profile perfil section secao",
    )
    steel = steel_field(
        T("Needed only for the effective properties.", "Necessário só para as propriedades efetivas.")
    )


ThinSection.fields = {
    name: ThinSection.fields[name] for name in ("designation", "steel", *Geometry.fields, "name")
}


def geometry_of(section: ThinSection) -> Geometry:
    """What is typed beside a designation changes it."""
    own = {name: value for name, value in vars(section).items() if name in Geometry.fields}
    named = vars(Geometry.read(section.designation, Reader())) if section.designation else {}
    return Geometry(**named | own)


def geometry_spec(raw: Mapping[str, object], reader: Reader) -> dict[str, Any]:
    """A sound section's geometry as the catalog keeps it: plain numbers, in each field's own unit."""
    geometry = geometry_of(
        ThinSection.read({key: value for key, value in raw.items() if key != "steel"}, reader)
    )
    shape_of(geometry)
    return plain_numbers(geometry)
