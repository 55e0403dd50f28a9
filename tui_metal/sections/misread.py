"""Profiles that may stand for another section than the one they spell."""

from __future__ import annotations

import math
import re
from collections.abc import Iterator

from tui_metal.calc.text import T
from tui_metal.calc.units import MM
from tui_metal.sections.designation import is_designation
from tui_metal.sections.geometry import build_section, untabulated
from tui_metal.sections.profile_input import impossible
from tui_metal.sections.section import ANGLES, MASS_PER_AREA, Section
from tui_metal.sections.tabulated import beside_computed, overstated

_OVERSTATED = T(
    "{problem}, and with the computed value it fails; correct or clear that property, or the dimensions",
    "{problem}, e com o valor calculado ele não passa; corrija ou apague essa propriedade, ou as dimensões",
)
_INCHES_THEN_BARE = re.compile(
    r"""(?:["'”]|pol|in|/\d+)\s*[x×]\s*[\d.,]+(?![\d.,]|\s*(?:mm|[x×/"'”]|\d+/|-|in|pol))""", re.IGNORECASE
)
_OR_MASS = T(
    "its last size is read as {t}, and if it is the mass in kg/m the angle fails; write mm, or the "
    "thickness in inches",
    "a última medida foi lida como {t}, e se ela for a massa em kg/m a cantoneira não passa; escreva mm, "
    "ou a espessura em polegadas",
)
_SWAPPED = T(
    "the sizes are d x bf x tf x tw, so its web is thicker than its flanges, and the other way round it "
    "fails; swap them, or add the profile to the catalog",
    "as medidas são d x bf x tf x tw, logo a alma é mais espessa que as mesas, e ao contrário ele não passa; "
    "troque-as, ou adicione o perfil ao catálogo",
)


def other_sections(s: Section) -> Iterator[tuple[T, Section]]:
    """Each with what to ask if the item fails with it."""
    if s.tw > 1.25 * s.tf > 0 and is_designation(s):
        swapped = s.spec | {"tf": s.spec["tw"], "tw": s.spec["tf"]}
        if not impossible(swapped):
            yield _SWAPPED, build_section(swapped, s.name)
    if s.family in ANGLES and not s.source and _INCHES_THEN_BARE.search(s.name):
        legs, area = s.b1 + s.b2, 10 * s.t / MASS_PER_AREA
        if 4 * area < legs**2 and (t := (legs - math.sqrt(legs**2 - 4 * area)) / 2) < s.t:
            yield _OR_MASS(t=MM.show(s.t)), build_section(s.spec | {"t": 10 * t}, s.name)
    if names := overstated(s):
        # The other tabulated values may be as wrong; or lower than the computed ones, and right.
        rest = {key: value for key, value in s.spec.items() if key not in names}
        question = _OVERSTATED(problem=beside_computed(s, names[0]).text)
        yield question, untabulated(s)
        yield question, build_section(rest, s.name)
