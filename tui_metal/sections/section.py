"""A cross-section: dimensions and properties, in cm."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import ClassVar, NamedTuple

from tui_metal.calc.text import T
from tui_metal.calc.units import CM, CM2, CM3, CM4, CM6, KG_PER_M

HOT_FAMILIES = {
    "i_rolled": T("rolled I", "I laminado"),
    "i_welded": T("welded I", "I soldado"),
    "channel": T("channel", "perfil U"),
    "tee": T("tee", "perfil T"),
    "angle": T("angle", "cantoneira"),
    "double_angle": T("double angle", "cantoneira dupla"),
    "rect_tube": T("rectangular tube", "tubo retangular"),
    "round_tube": T("round tube", "tubo circular"),
    "plate": T("flat bar", "barra chata"),
    "round_bar": T("round bar", "barra redonda"),
}
COLD_FAMILIES = {
    "cold_channel": T("cold-formed channel", "U formado a frio"),
    "lipped_channel": T("lipped channel", "U enrijecido"),
    "z": T("plain Z", "Z simples"),
    "lipped_z": T("lipped Z", "Z enrijecido"),
    "hat": T("hat", "cartola"),
    "cold_angle": T("cold-formed angle", "cantoneira dobrada"),
    "back_to_back": T("back-to-back channels", "U duplo, costas com costas"),
    "box": T("box", "caixão"),
}
FAMILIES = HOT_FAMILIES | COLD_FAMILIES
DRAWN = "drawn"  # the family of a section given by nodes and elements
COLD_FORMED = "cold_formed"  # the trait of the cold families and of a drawn section
THICKEST_SHEET = 0.8  # cm; where NBR 14762 ends
I_SHAPES = ("i_rolled", "i_welded")
FLANGED = (*I_SHAPES, "channel", "tee")
ANGLES = ("angle", "double_angle")
WEBBED = ("cold_channel", "lipped_channel", "z", "lipped_z", "back_to_back")  # cold-formed, with two flanges
TUBES = ("rect_tube", "round_tube")
UNEQUAL_FLANGES, BOTTOM_FLANGE = "unequal_flanges", ("bf_bottom", "tf_bottom")

DIMENSIONS: dict[str, tuple[str, ...]] = {
    **dict.fromkeys(FLANGED, ("d", "bf", "tf", "tw")),
    **dict.fromkeys(ANGLES, ("b1", "b2", "t")),
    "rect_tube": ("d", "b", "t"),
    "round_tube": ("d", "t"),
    "plate": ("b", "t"),
    "round_bar": ("d",),
    **dict.fromkeys(COLD_FAMILIES, ("d", "bf", "t")),
    **dict.fromkeys(("lipped_channel", "lipped_z", "hat"), ("d", "bf", "lip", "t")),
}

PROPERTIES = {
    "A": CM2,
    "mass": KG_PER_M,
    "Ix": CM4,
    "Iy": CM4,
    "rx": CM,
    "ry": CM,
    "rmin": CM,
    "Wx": CM3,
    "Wy": CM3,
    "Zx": CM3,
    "Zy": CM3,
    "J": CM4,
    "Cw": CM6,
    "x0": CM,
    "y0": CM,
    "xg": CM,
    "yg": CM,
}

BUILT_IN = ("BR", "AISC", "EU")  # the sources whose values need no doubting
MASS_PER_AREA = 0.785  # kg/m for each cm2, at 7850 kg/m3

# A profile or steel as a job's table gives it: plain numbers in each field's own unit.
Spec = dict[str, float | str]


def weight_of(mass: float) -> float:
    """From kg/m to kN/cm."""
    return mass * 9.80665e-5


class Flange(NamedTuple):
    b: float
    t: float

    @property
    def area(self) -> float:
        return self.b * self.t

    @property
    def inertia(self) -> float:
        """About the web."""
        return self.t * self.b**3 / 12


@dataclass(slots=True)
class Section:
    """x is horizontal. An angle's long leg is along y; a double angle's rmin is that of one angle.

    x0 and y0 go from the centroid to the shear centre. xg and yg go to the centroid from the back of
    a channel's web, the face of the top flange, or the backs of one angle's legs.
    """

    is_cold: ClassVar[bool] = False

    family: str
    name: str = ""
    source: str = ""
    spec: Spec = field(default_factory=dict)
    back_to_back: str = "long"
    d: float = 0.0
    bf: float = 0.0
    tf: float = 0.0
    bf_bottom: float = 0.0  # 0 unless the flanges are unequal
    tf_bottom: float = 0.0
    tw: float = 0.0
    h: float = 0.0
    b1: float = 0.0
    b2: float = 0.0
    b: float = 0.0
    t: float = 0.0
    gap: float = 0.0
    A: float = 0.0
    mass: float = 0.0
    Ix: float = 0.0
    Iy: float = 0.0
    rx: float = 0.0
    ry: float = 0.0
    rmin: float = 0.0
    Wx: float = 0.0
    Wy: float = 0.0
    Zx: float = 0.0
    Zy: float = 0.0
    J: float = 0.0
    Cw: float = 0.0
    x0: float = 0.0
    y0: float = 0.0
    xg: float = 0.0
    yg: float = 0.0

    @property
    def family_title(self) -> T:
        return FAMILIES.get(self.family) or T("drawn section", "seção desenhada")

    @property
    def legs(self) -> tuple[float, float]:
        """An angle's upright and horizontal legs."""
        return (self.b1, self.b2) if self.back_to_back == "long" else (self.b2, self.b1)

    @property
    def long_leg(self) -> float:
        """Of an angle, rolled or cold-formed."""
        return self.b1 or max(self.d, self.bf)

    @property
    def has_unequal_flanges(self) -> bool:
        return self.bf_bottom > 0

    @property
    def has_two_sides(self) -> bool:
        """Whether its resistance to Mx depends on which side is compressed."""
        return self.has_unequal_flanges or self.family in ("tee", "double_angle")

    @property
    def traits(self) -> tuple[str, ...]:
        """What a field's `families` may name."""
        return (self.family, UNEQUAL_FLANGES) if self.has_unequal_flanges else (self.family,)

    @property
    def sizes(self) -> tuple[str, ...]:
        """The names of its dimensions."""
        return DIMENSIONS[self.family] + (BOTTOM_FLANGE if self.has_unequal_flanges else ())

    @property
    def flanges(self) -> tuple[Flange, Flange]:
        """The top one and the bottom one."""
        return Flange(self.bf, self.tf), Flange(self.bf_bottom or self.bf, self.tf_bottom or self.tf)

    @property
    def slender_flange(self) -> Flange:
        return max(self.flanges, key=lambda flange: flange.b / flange.t)

    @property
    def weight(self) -> float:
        return weight_of(self.mass)

    @property
    def depth(self) -> float:
        return self.d or self.b or self.legs[0]

    @property
    def thickness(self) -> float:
        """Of its thickest part."""
        return max(self.tf, self.tf_bottom, self.tw, self.t) or self.d

    @property
    def side_moduli(self) -> tuple[float, float]:
        """Wx at the top and at the bottom. The top of a tee or a double angle is its flange."""
        if not self.has_two_sides:
            return self.Wx, self.Wx
        below = self.depth - self.yg
        return (self.Ix / self.yg, self.Wx) if self.yg < below else (self.Wx, self.Ix / below)

    @property
    def fillet(self) -> float:
        if self.family in ("i_rolled", "channel"):
            return max(0.0, (self.d - 2 * self.tf - self.h) / 2)
        return max(0.0, self.d - self.tf - self.h) if self.family == "tee" else 0.0

    @property
    def corner(self) -> float:
        """A rectangular tube's outer corner radius."""
        times = 2 if self.t <= 0.6 else 2.5 if self.t <= 1 else 3
        return min(times * self.t, self.b / 2, self.d / 2)

    def flat(self, side: float) -> float:
        """The flat width of a rectangular tube's side."""
        return max(side - 3 * self.t, (side - 2 * self.t) / 2)

    def properties(self) -> dict[str, float]:
        """The properties that mean something for this family."""
        always = ("J", "Cw")
        return {name: value for name in PROPERTIES if (value := getattr(self, name)) or name in always}
