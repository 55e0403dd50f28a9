"""Each family's properties from its dimensions. A tabulated value wins over a computed one."""

from __future__ import annotations

import math
from collections.abc import Callable, Mapping
from functools import lru_cache
from typing import Any

from tui_metal.sections.blocks import Block, fillet, moments, plastic_moduli
from tui_metal.sections.section import (
    BOTTOM_FLANGE,
    DRAWN,
    HOT_FAMILIES,
    I_SHAPES,
    MASS_PER_AREA,
    PROPERTIES,
    Section,
    Spec,
)

Values = dict[str, float]
_MILLIMETRES = frozenset(("d", "bf", "tf", "tw", "h", "b1", "b2", "b", "t", "gap", *BOTTOM_FLANGE))
_CORE = frozenset(("A", "Ix", "Iy", "Wx", "Wy", "Zx", "Zy", "J", "Cw"))
_MAY_TAPER = ("i_rolled", "channel", "tee")
_TAPERED = 0.05  # the share of Iy that rounding cannot explain
_COMPLETE = {  # with all of these tabulated, nothing is computed
    "channel": _CORE | {"x0", "xg"},
    "tee": _CORE | {"y0", "yg"},
    "angle": _CORE | {"rmin", "x0", "y0", "xg", "yg"},
    "double_angle": _CORE | {"rmin", "y0", "xg", "yg"},
}


def build_section(spec: Spec, name: str = "", source: str = "") -> Section:
    """The section of a spec that is known to be sound."""
    if spec["family"] not in HOT_FAMILIES:
        from tui_metal.sections.cold import build_cold

        return build_cold(spec, name, source)
    s = Section(str(spec["family"]), name, source, spec, str(spec.get("back_to_back", "long")))
    given: Values = {}
    for key, value in spec.items():
        if key in PROPERTIES:
            given[key] = size = float(value)
            setattr(s, key, size)
        elif key in _MILLIMETRES:
            setattr(s, key, float(value) / 10)
    if s.bf_bottom or s.tf_bottom:
        top, bottom = s.flanges
        s.bf_bottom, s.tf_bottom = (0.0, 0.0) if bottom == top else bottom
    if s.tf and not s.h:
        s.h = s.d - (s.tf if s.family == "tee" else s.tf + (s.tf_bottom or s.tf))
    if s.bf_bottom or not given.keys() >= _COMPLETE.get(s.family, _CORE):
        for key, size in _merged(s, _FAMILIES[s.family](s), given).items():
            setattr(s, key, size)
    s.rx = s.rx or math.sqrt(s.Ix / s.A)
    s.ry = s.ry or math.sqrt(s.Iy / s.A)
    s.rmin = s.rmin or min(s.rx, s.ry)
    s.mass = s.mass or s.A * MASS_PER_AREA
    return s


def _merged(s: Section, computed: Values, given: Mapping[str, float]) -> Values:
    """What is not tabulated follows what is: I from r, W from I, Zy and an I section's Cw from Iy."""
    values = computed | dict(given)
    for axis in "xy":
        inertia = f"I{axis}"
        if inertia not in given and f"r{axis}" in given:
            values[inertia] = values["A"] * given[f"r{axis}"] ** 2
        if f"W{axis}" not in given:
            values[f"W{axis}"] *= values[inertia] / computed[inertia]
    lost = 1 - values["Iy"] / computed["Iy"]
    if s.family in _MAY_TAPER and lost > _TAPERED:
        # Thinning a flange in a straight line toward its tip takes two thirds as much from Z as from I.
        values["Zy"] = given.get("Zy", computed["Zy"] * (1 - 2 * lost / 3))
        if "xg" in given and "Wy" not in given and given["xg"] < computed["xg"]:
            values["Wy"] = values["Iy"] / (s.bf - given["xg"])
    if s.family in I_SHAPES and "Cw" not in given and not s.has_unequal_flanges:
        values["Cw"] = values["Iy"] * (s.d - s.tf) ** 2 / 4
    return values


def _of_blocks(blocks: list[Block], left: float, right: float, bottom: float, top: float) -> Values:
    m = moments(blocks)
    Zx, Zy = plastic_moduli(blocks)
    Wx, Wy = m.Ix / max(top - m.y, m.y - bottom), m.Iy / max(right - m.x, m.x - left)
    return {"A": m.A, "Ix": m.Ix, "Iy": m.Iy, "Wx": Wx, "Wy": Wy, "Zx": Zx, "Zy": Zy}


def _of_quarter(blocks: list[Block], width: float, depth: float) -> Values:
    """A shape with two axes of symmetry, from the blocks of its first quadrant."""
    m = moments(blocks)
    area = 4 * m.A
    Ix, Iy = 4 * m.Ix + area * m.y**2, 4 * m.Iy + area * m.x**2
    return {
        "A": area,
        "Ix": Ix,
        "Iy": Iy,
        "Wx": 2 * Ix / depth,
        "Wy": 2 * Iy / width,
        "Zx": area * m.y,
        "Zy": area * m.x,
    }


def _corner(width: float, depth: float, sign: int = 1) -> Block:
    """The first quadrant of a centred rectangle."""
    return Block(width / 4, depth / 4, width / 2, depth / 2, sign)


def _i_shape(s: Section) -> Values:
    d, bf, tf, tw, R = s.d, s.bf, s.tf, s.tw, s.fillet
    blocks = [_corner(tw, d - 2 * tf), Block(bf / 4, (d - tf) / 2, bf / 2, tf)]
    if R:
        blocks.append(fillet(tw / 2, d / 2 - tf, R, 1, -1))
    J = (2 * bf * tf**3 + (d - tf) * tw**3) / 3
    if s.family == "i_rolled" and tw <= 1.2 * tf and 2.5 * tf >= R and bf >= 2 * tf:
        # El Darwish and Johnston's fit for the junctions; outside its range the plain sum stands.
        alpha = -0.042 + 0.2204 * tw / tf + 0.1355 * R / tf - 0.0865 * R * tw / tf**2 - 0.0725 * tw**2 / tf**2
        D = ((tf + R) ** 2 + tw * (R + tw / 4)) / (2 * R + tf)
        J = 2 * bf * tf**3 / 3 + (d - 2 * tf) * tw**3 / 3 + 2 * alpha * D**4 - 0.42 * tf**4
    return _of_quarter(blocks, bf, d) | {"J": J}


def _unequal_i(s: Section) -> Values:
    """y runs down from the top face."""
    top, bottom = s.flanges
    clear, between = s.d - top.t - bottom.t, s.d - (top.t + bottom.t) / 2
    blocks = [
        Block(0, top.t / 2, *top),
        Block(0, top.t + clear / 2, s.tw, clear),
        Block(0, s.d - bottom.t / 2, *bottom),
    ]
    yg, tip, share = (
        moments(blocks).y,
        max(top.b, bottom.b) / 2,
        bottom.inertia / (top.inertia + bottom.inertia),
    )
    return _of_blocks(blocks, -tip, tip, 0, s.d) | {
        "yg": yg,
        "y0": abs(yg - top.t / 2 - share * between),
        "J": (top.b * top.t**3 + bottom.b * bottom.t**3 + clear * s.tw**3) / 3,
        "Cw": between**2 * top.inertia * share,
    }


def _channel(s: Section) -> Values:
    d, bf, tf, tw = s.d, s.bf, s.tf, s.tw
    blocks = [Block(tw / 2, 0, tw, d - 2 * tf)]
    for side in (1, -1):
        blocks += [
            Block(bf / 2, side * (d - tf) / 2, bf, tf),
            fillet(tw, side * (d / 2 - tf), s.fillet, 1, -side),
        ]
    b, h, xg = bf - tw / 2, d - tf, moments(blocks).x
    return _of_blocks(blocks, 0, bf, -d / 2, d / 2) | {
        "xg": xg,
        "x0": xg - tw / 2 + 3 * b**2 * tf / (6 * b * tf + h * tw),
        "J": (2 * b * tf**3 + h * tw**3) / 3,
        "Cw": tf * b**3 * h**2 / 12 * (3 * b * tf + 2 * h * tw) / (6 * b * tf + h * tw),
    }


def tee_blocks(d: float, bf: float, tf: float, tw: float, radius: float) -> list[Block]:
    """y runs from the flange's face into the stem."""
    fillets = [fillet(side * tw / 2, tf, radius, side, 1) for side in (1, -1)]
    return [Block(0, tf / 2, bf, tf), Block(0, (d + tf) / 2, tw, d - tf), *fillets]


def _tee(s: Section) -> Values:
    blocks = tee_blocks(s.d, s.bf, s.tf, s.tw, s.fillet)
    yg, stem = moments(blocks).y, s.d - s.tf / 2
    return _of_blocks(blocks, -s.bf / 2, s.bf / 2, 0, s.d) | {
        "yg": yg,
        "y0": yg - s.tf / 2,
        "J": (s.bf * s.tf**3 + stem * s.tw**3) / 3,
        "Cw": (s.bf * s.tf) ** 3 / 144 + (stem * s.tw) ** 3 / 36,
    }


def angle_blocks(upright: float, flat: float, t: float, t_flat: float) -> list[Block]:
    """The heel is at the origin."""
    return [Block(t / 2, upright / 2, t, upright), Block((flat + t) / 2, t_flat / 2, flat - t, t_flat)]


def principal_angle(s: Section) -> float:
    """From x to a single angle's major axis, in radians."""
    if s.is_cold:
        from tui_metal.sections.cold import as_cold

        return as_cold(s).principal_angle
    m = moments(angle_blocks(s.b1, s.b2, s.t, s.t))
    return math.atan2(-2 * m.Ixy, m.Ix - m.Iy) / 2


def _angle(s: Section) -> Values:
    (upright, flat), t = s.legs, s.t
    blocks = angle_blocks(upright, flat, t, t)
    m = moments(blocks)
    return _of_blocks(blocks, 0, flat, 0, upright) | {
        "rmin": math.sqrt(((m.Ix + m.Iy) / 2 - math.hypot((m.Ix - m.Iy) / 2, m.Ixy)) / m.A),
        "xg": m.x,
        "yg": m.y,
        "x0": m.x - t / 2,
        "y0": m.y - t / 2,
        "J": (upright + flat - t) * t**3 / 3,
        "Cw": t**3 * ((upright - t / 2) ** 3 + (flat - t / 2) ** 3) / 36,
    }


def paired(one: Mapping[str, float], flat: float, gap: float) -> Values:
    """Two angles back to back, from the properties of one standing as they do."""
    arm = one["xg"] + gap / 2
    Iy = 2 * (one["Iy"] + one["A"] * arm**2)
    doubled = {key: 2 * one[key] for key in ("A", "Ix", "Wx", "Zx", "J", "Cw")}
    kept = {key: one[key] for key in ("rmin", "xg", "yg", "y0")}
    return doubled | kept | {"Iy": Iy, "Wy": Iy / (flat + gap / 2), "Zy": 2 * one["A"] * arm}


def rounded_box(d: float, b: float, t: float, outer: float) -> Values:
    blocks = [_corner(b, d), _corner(b - 2 * t, d - 2 * t, -1)]
    blocks += [fillet(b / 2, d / 2, outer, -1, -1, -1), fillet(b / 2 - t, d / 2 - t, outer - t, -1, -1)]
    middle = outer - t / 2
    enclosed = (b - t) * (d - t) - (4 - math.pi) * middle**2
    perimeter = 2 * (b + d - 2 * t) - 2 * (4 - math.pi) * middle
    return _of_quarter(blocks, b, d) | {"J": 4 * enclosed**2 * t / perimeter}


def _round(s: Section) -> Values:
    outer, inner = s.d, s.d - 2 * s.t if s.t else 0.0
    I, Z = math.pi * (outer**4 - inner**4) / 64, (outer**3 - inner**3) / 6
    area, W = math.pi * (outer**2 - inner**2) / 4, 2 * I / outer
    return {"A": area, "Ix": I, "Iy": I, "Wx": W, "Wy": W, "Zx": Z, "Zy": Z, "J": 2 * I}


def _plate(s: Section) -> Values:
    b, t = s.b, s.t
    J = b * t**3 * (1 / 3 - 0.21 * t / b * (1 - t**4 / (12 * b**4)))
    return _of_quarter([_corner(t, b)], t, b) | {"J": J}


_FAMILIES: dict[str, Callable[[Section], Values]] = {
    "i_rolled": _i_shape,
    "i_welded": lambda s: _unequal_i(s) if s.has_unequal_flanges else _i_shape(s),
    "channel": _channel,
    "tee": _tee,
    "angle": _angle,
    "double_angle": lambda s: paired(_angle(s), s.legs[1], s.gap),
    "rect_tube": lambda s: rounded_box(s.d, s.b, s.t, s.corner),
    "round_tube": _round,
    "plate": _plate,
    "round_bar": _round,
}


@lru_cache(maxsize=256)  # each trial run of an item asks again
def _computed(dimensions: tuple[tuple[str, Any], ...]) -> Section:
    return build_section(dict(dimensions))


def untabulated(section: Section) -> Section:
    """The same dimensions with every property computed."""
    dimensions = {key: value for key, value in section.spec.items() if key not in PROPERTIES}
    return build_section(dimensions) if section.family == DRAWN else _computed(tuple(dimensions.items()))


def double_angle(angle: Section, gap: float, back_to_back: str, name: str) -> Section:
    """Two of `angle`, keeping whatever it has tabulated."""
    spec: Spec = {key: angle.spec[key] for key in ("b1", "b2", "t")}
    spec |= {"family": "double_angle", "gap": round(gap * 10, 9), "back_to_back": back_to_back}
    if angle.spec.keys() & PROPERTIES.keys():
        one = {key: getattr(angle, key) for key in PROPERTIES}
        if back_to_back == "short":
            one = {key.translate(str.maketrans("xy", "yx")): value for key, value in one.items()}
        flat = angle.b2 if back_to_back == "long" else angle.b1
        spec |= paired(one, flat, gap) | {"mass": 2 * angle.mass}
    return build_section(spec, name, angle.source)


def with_gap(s: Section, gap: float) -> Section:
    """The same double angle, its angles `gap` apart."""
    spec: Spec = {key: value for key, value in s.spec.items() if key not in ("Iy", "ry", "Wy", "Zy")}
    spec["gap"] = round(gap * 10, 9)
    if s.spec.keys() & PROPERTIES.keys():
        Iy = s.Iy + s.A * ((s.xg + gap / 2) ** 2 - (s.xg + s.gap / 2) ** 2)
        spec["Iy"] = Iy if Iy > 0 else s.Iy
    return build_section(spec, s.name, s.source)
