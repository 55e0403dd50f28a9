"""Profiles that may stand for another section than the one they spell."""

from __future__ import annotations

from collections.abc import Iterator

from tui_metal.calc.text import T
from tui_metal.sections.designation import is_designation
from tui_metal.sections.geometry import build_section, untabulated
from tui_metal.sections.profile_input import impossible
from tui_metal.sections.section import PROPERTIES, Section

_SLIP = 5  # times what the dimensions give: no fillet or slope adds so much, and a slip of units adds more
_INFLATED = T(
    "its {name} of {value} cannot be right, and it fails with the {expected} that the dimensions give; look "
    "at the units",
    "o seu {name} de {value} não pode estar certo, e ele não passa com os {expected} que as dimensões dão; "
    "confira as unidades",
)
_SWAPPED = T(
    "the sizes are d x bf x tf x tw, so its web is thicker than its flanges, and the other way round it "
    "fails; swap them, or add the profile to the catalog",
    "as medidas são d x bf x tf x tw, logo a alma é mais espessa que as mesas, e ao contrário ele não passa; "
    "troque-as, ou adicione o perfil ao catálogo",
)


def other_sections(s: Section) -> Iterator[tuple[T, Section]]:
    """Each with what to ask if the item fails with it."""
    if is_designation(s) and s.tw > 1.25 * s.tf > 0:
        swapped = s.spec | {"tf": s.spec["tw"], "tw": s.spec["tf"]}
        if not impossible(swapped):
            yield _SWAPPED, build_section(swapped, s.name)
    if tabulated := [name for name in PROPERTIES if name in s.spec and name != "mass"]:
        computed = untabulated(s)
        for name in tabulated:
            value, expected, unit = getattr(s, name), getattr(computed, name), PROPERTIES[name]
            if value > _SLIP * expected > 0:
                shown = unit.show(float(f"{expected:.4g}"))
                yield _INFLATED(name=name, value=unit.show(value), expected=shown), computed
                return
