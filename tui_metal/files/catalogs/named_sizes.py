"""A row's name beside its sizes: making one from them, and telling when the sizes were misread."""

from __future__ import annotations

from collections.abc import Mapping
from contextlib import suppress

from tui_metal.calc.errors import InputError
from tui_metal.calc.text import T
from tui_metal.calc.units import MM
from tui_metal.files.tables.cells import cell_text
from tui_metal.registry.entry import Entry
from tui_metal.sections.designation import COLD_FORMS, FORMS, spelled_out
from tui_metal.sections.geometry import untabulated
from tui_metal.sections.section import BOTTOM_FLANGE, DIMENSIONS, Section
from tui_metal.sections.spelling import tidied

_PREFIXES = {
    "i_welded": "PS",
    "tee": "T",
    "angle": "L",
    "rect_tube": "TR",
    "round_tube": "TC",
    "plate": "CH",
    "round_bar": "BR",
}
_SIDES = {"angle": ("b1", "b2"), "rect_tube": ("d", "b")}
_LARGER, _LIGHTER = 1.1, 0.94  # beyond what rounding and nominal sizes explain
_BEYOND_THE_NAME = T(
    "a size of {size} is more than the {named} in its name",
    "uma medida de {size} passa dos {named} do seu nome",
)
_ONE_SIDE = T(
    "only one side is given, and with two equal ones it would be heavier than the table says",
    "só um lado foi informado, e com dois iguais o perfil seria mais pesado do que a tabela diz",
)


def name_from_sizes(family: str, fields: Mapping[str, object]) -> str:
    """For a table with no column of names. Empty if the family has no designation, or a size is missing."""
    given = {"b2": fields.get("b1"), **fields}
    sizes = [size for name in DIMENSIONS[family] if isinstance(size := given.get(name), float)]
    if family not in _PREFIXES or len(sizes) < len(DIMENSIONS[family]):
        return ""
    prefix = "TQ" if family == "rect_tube" and sizes[0] == sizes[1] else _PREFIXES[family]
    name = f"{prefix} {'x'.join(f'{size:.5g}' for size in sizes)}"
    bottom = [given.get(own) or given.get(top) for own, top in zip(BOTTOM_FLANGE, ("bf", "tf"), strict=True)]
    return (
        name if family != "i_welded" or bottom == sizes[1:3] else f"{name} + {bottom[0]:.5g}x{bottom[1]:.5g}"
    )


def _named(name: str, family: str) -> list[float]:
    """The longer side, the shorter and the thickness, in cm, if the name spells them."""
    with suppress(InputError):
        found = spelled_out(tidied(f"{_PREFIXES[family]} {name}" if name[:1].isdigit() else name), FORMS)
        if found and found[0] == family:
            sides = sorted((found[1][side] / 10 for side in _SIDES[family]), reverse=True)
            return [*sides, found[1]["t"] / 10]
    return []


def _beyond_its_designation(name: str, spec: Mapping[str, float]) -> T | None:
    with suppress(InputError):
        for key, named in (spelled_out(tidied(name), COLD_FORMS) or ("", {}))[1].items():
            if key != "lip_angle" and spec.get(key, 0.0) > 1.02 * named:
                return _BEYOND_THE_NAME(size=MM.show(spec[key] / 10), named=MM.show(named / 10))
    return None


def contradiction(entry: Entry, given: Mapping[str, object]) -> T | None:
    """What in a row's fields shows that an angle, a tube or a sheet is smaller than it was read."""
    if entry.is_cold:
        return _beyond_its_designation(cell_text(given.get("name", "")), entry.spec)
    if entry.family not in _SIDES:
        return None
    s: Section = entry.value
    own = [*sorted((getattr(s, side) for side in _SIDES[s.family]), reverse=True), s.t]
    named = _named(cell_text(given.get("name", "")), s.family)
    if named and own[0] < 5 * named[0]:  # else the name is in cm or inches
        ends_in_its_mass = abs(10 * named[2] / s.mass - 1) < 0.1
        for size, in_name in zip(own, named[:2] if ends_in_its_mass else named, strict=False):
            if _LARGER * in_name < size < 20 * in_name:  # in L3-1/2X3X1/2 the 3 is inches too
                return _BEYOND_THE_NAME(size=MM.show(size), named=MM.show(in_name))
    if len(given.keys() & {"b1", "b2", "d", "b"}) != 1:
        return None
    computed = untabulated(s)
    return _ONE_SIDE if min(s.A / computed.A, s.mass / computed.mass) < _LIGHTER else None
