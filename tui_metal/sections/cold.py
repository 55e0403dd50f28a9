"""A cold-formed section as a member's profile: a template or a drawn shape, with its properties."""

from __future__ import annotations

import json
import math
from dataclasses import dataclass
from functools import lru_cache
from itertools import pairwise
from typing import Any, ClassVar, NamedTuple

from tui_metal.calc.fields import Reader
from tui_metal.sections.section import COLD_FORMED, DRAWN, MASS_PER_AREA, Section, Spec
from tui_metal.sections.thin.description import Geometry, shape_of
from tui_metal.sections.thin.properties import Properties, full_properties
from tui_metal.sections.thin.templates import flat_widths, template_shape
from tui_metal.sections.thin.walls import Shape

OVERRIDES = ("J", "Cw", "x0")  # the properties that may be typed
_DRAWING = ("unit", "nodes", "elements", "areas")
_SYMMETRIC = 0.005  # of a radius of gyration, or of an inertia: what rounded coordinates may miss by
_GAUSS = (0.5 - 0.5 / math.sqrt(3), 0.5 + 0.5 / math.sqrt(3))  # two points integrate a cubic exactly


class Template(NamedTuple):
    """The arguments of `template_shape`."""

    shape: str
    d: float
    bf: float
    lip: float
    t: float
    ri: float
    lip_angle: float


Form = Template | str  # all that gives a section its shape; a drawn one's is its fields, as JSON


@dataclass(slots=True, kw_only=True)
class ColdSection(Section):
    """t is without any coating. d and bf of a drawn section are those of the box around it."""

    is_cold: ClassVar[bool] = True

    form: Form
    shape: Shape
    full: Properties
    symmetry: str  # "x" or "y", the axis; "both"; "point"; or "" for none
    lip: float = 0.0
    ri: float = 0.0
    lip_angle: float = 90.0
    coating: float = 0.0
    Imin: float = 0.0

    @property
    def traits(self) -> tuple[str, ...]:
        return self.family, COLD_FORMED

    @property
    def sizes(self) -> tuple[str, ...]:
        if self.family == DRAWN:
            return "d", "bf", "t"
        return "d", "bf", *["lip"] * bool(self.lip), "t", "ri", *["coating"] * bool(self.coating)

    @property
    def has_two_sides(self) -> bool:
        return self.family in ("hat", "cold_angle", DRAWN)

    @property
    def is_skewed(self) -> bool:
        """Whether x and y are not its principal axes."""
        return self.symmetry in ("point", "")

    @property
    def principal_angle(self) -> float:
        """From x to the major axis."""
        return math.atan2(-2 * self.full.Ixy, self.Ix - self.Iy) / 2

    @property
    def flats(self) -> dict[str, float]:
        """A template's flat widths, by the size that each is part of."""
        assert isinstance(self.form, Template)
        return flat_widths(*self.form)

    def reach(self, axis: str, sense: int) -> float:
        """From the centroid to the outer face that a moment compresses: +1 is the top, or the right."""
        left, bottom, right, top = self.full.bounds
        if axis == "x":
            return top - self.full.yc if sense > 0 else self.full.yc - bottom
        return right - self.full.xc if sense > 0 else self.full.xc - left

    def asymmetry(self, axis: str) -> float:
        """j for bending about `axis`: positive if the top, or the right, is the stronger to compress."""
        return _asymmetry(self.form, axis)

    def properties(self) -> dict[str, float]:
        return {
            name: value
            for name, value in Section.properties(self).items()
            if name not in ("xg", "yg") and (name != "rmin" or self.is_skewed)
        }


def as_cold(section: Section) -> ColdSection:
    assert isinstance(section, ColdSection)
    return section


def one_channel(pair: ColdSection) -> ColdSection:
    """Of two back to back; or the channel that has the plates of a Z."""
    sizes = {key: value for key, value in pair.spec.items() if key not in OVERRIDES}
    return build_cold(sizes | {"family": "lipped_channel" if pair.lip else "cold_channel"})


def family_of(shape: str) -> str:
    """A template's family. Rolled sections have the plain names."""
    return f"cold_{shape}" if shape in ("channel", "angle") else shape


@lru_cache(maxsize=1024)
def outline_of(form: Form) -> tuple[Shape, Properties]:
    if isinstance(form, Template):
        shape = template_shape(*form)
    else:
        shape = shape_of(Geometry.read(json.loads(form), Reader()))
    return shape, full_properties(shape)


def form_of(spec: dict[str, Any]) -> Form:
    if spec["family"] == DRAWN:
        return json.dumps({key: spec[key] for key in _DRAWING if key in spec})
    t = spec["t"] - spec.get("coating", 0.0)
    sizes = (spec["d"], spec["bf"], spec.get("lip", 0.0), t, spec.get("ri", t))
    d, bf, lip, t, ri = (round(size / 10, 9) for size in sizes)
    return Template(spec["family"].removeprefix("cold_"), d, bf, lip, t, ri, spec.get("lip_angle", 90.0))


def mass_of_folded(spec: dict[str, Any]) -> float:
    """Of a channel or a Z, without building it: a first start lists hundreds."""
    form = form_of(spec)
    assert isinstance(form, Template)
    flats, turns = flat_widths(*form), math.pi + 2 * math.radians(form.lip_angle) * bool(form.lip)
    width = flats["d"] + 2 * (flats["bf"] + flats.get("lip", 0.0)) + turns * (form.ri + form.t / 2)
    return float(width * spec["t"] / 10 * MASS_PER_AREA)


def build_cold(spec: Spec, name: str = "", source: str = "") -> ColdSection:
    """Raises InputError if no section has these dimensions."""
    form = form_of(spec)
    shape, full = outline_of(form)
    left, bottom, right, top = full.bounds
    s = ColdSection(
        str(spec["family"]), name, source, spec, form=form, shape=shape, full=full, symmetry=_symmetry(full)
    )
    if isinstance(form, Template):
        s.d, s.bf, s.lip, s.t, s.ri, s.lip_angle = form[1:]
        s.coating = float(spec.get("coating", 0.0)) / 10
    else:
        s.d, s.bf, s.t = top - bottom, right - left, max(wall.t for wall in shape.walls)
    s.A, s.Ix, s.Iy, s.J, s.Cw = full.A, full.Ix, full.Iy, full.J, full.Cw
    s.Imin = min(s.Ix, s.Iy)
    if s.is_skewed:
        s.Imin = (s.Ix + s.Iy) / 2 - math.hypot((s.Ix - s.Iy) / 2, full.Ixy)
    s.rx, s.ry, s.rmin = (math.sqrt(inertia / s.A) for inertia in (s.Ix, s.Iy, s.Imin))
    s.Wx = s.Ix / max(s.reach("x", 1), s.reach("x", -1))
    s.Wy = s.Iy / max(s.reach("y", 1), s.reach("y", -1))
    s.x0 = abs(full.xs - full.xc) if s.symmetry in ("x", "") else 0.0
    s.y0 = abs(full.ys - full.yc) if s.symmetry in ("y", "") else 0.0
    s.xg, s.yg = full.xc - left, full.yc - bottom
    s.mass = s.A * MASS_PER_AREA * (1 + s.coating / s.t)
    for key in OVERRIDES:
        if key in spec:
            setattr(s, key, float(spec[key]))
    return s


def _symmetry(full: Properties) -> str:
    """As buckling sees it: by the product of inertia and the place of the shear centre."""
    near = _SYMMETRIC * math.sqrt((full.Ix + full.Iy) / full.A)
    off_x, off_y = abs(full.xs - full.xc) > near, abs(full.ys - full.yc) > near
    if abs(full.Ixy) > _SYMMETRIC * math.sqrt(full.Ix * full.Iy):
        return "" if off_x or off_y else "point"
    return "" if off_x and off_y else "x" if off_x else "y" if off_y else "both"


@lru_cache(maxsize=1024)
def _asymmetry(form: Form, axis: str) -> float:
    shape, full = outline_of(form)
    cubic = 0.0
    for wall in shape.walls:
        for (x1, y1), (x2, y2) in pairwise(shape.path(wall)):
            for share in _GAUSS:
                x, y = x1 + (x2 - x1) * share - full.xc, y1 + (y2 - y1) * share - full.yc
                cubic += (
                    wall.t * math.hypot(x2 - x1, y2 - y1) / 2 * (y if axis == "x" else x) * (x * x + y * y)
                )
    if axis == "x":
        return full.ys - full.yc - cubic / (2 * full.Ix)
    return full.xs - full.xc - cubic / (2 * full.Iy)
