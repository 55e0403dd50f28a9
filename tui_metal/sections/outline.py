"""The drawing of each family, with its dimensions."""

from __future__ import annotations

from tui_metal.calc.sketch import Dimension, Ring, Sketch, arc, circle, rectangle
from tui_metal.sections.section import ANGLES, DRAWN, FLANGED, Section


def section_sketch(s: Section) -> Sketch:
    if s.is_cold:
        return _cold_formed(s)
    if s.family in FLANGED:
        return _flanged(s)
    if s.family in ANGLES:
        return _angles(s)
    if s.family == "plate":
        sizes = [Dimension("left", 0, s.b, "b"), Dimension("bottom", 0, s.t, "t")]
        return Sketch([rectangle(0, 0, s.t, s.b)], dimensions=sizes)
    sketch = Sketch(dimensions=[Dimension("left", -s.d / 2, s.d / 2, "d")])
    if s.family == "rect_tube":
        sketch.solids.append(_rounded(s.b, s.d, s.corner))
        sketch.voids.append(_rounded(s.b - 2 * s.t, s.d - 2 * s.t, s.corner - s.t))
        sketch.dimensions.append(Dimension("bottom", -s.b / 2, s.b / 2, "b"))
    else:
        sketch.solids.append(circle(0, 0, s.d))
        sketch.voids += [circle(0, 0, s.d - 2 * s.t)] if s.t else []
    if s.t:
        sketch.dimensions.append(Dimension("right", s.d / 2 - s.t, s.d / 2, "t"))
    return sketch


def _cold_formed(section: Section) -> Sketch:
    from tui_metal.sections.cold import as_cold

    s = as_cold(section)
    sketch = Sketch(s.shape.bands())
    left, bottom, right, top = s.full.bounds
    if s.family == DRAWN:
        sketch.dimensions = [Dimension("left", bottom, top), Dimension("bottom", left, right)]
        return sketch
    flange = "bottom" if s.family == "cold_angle" else "top"
    sketch.dimensions = [Dimension("left", 0, s.d, "d"), Dimension(flange, 0, s.bf, "bf")]
    if s.family == "hat":
        sketch.dimensions.append(Dimension("bottom", right - s.lip, right, "D"))
    elif s.lip and s.lip_angle == 90:
        sketch.dimensions.append(Dimension("right", s.d - s.lip, s.d, "D"))
    return sketch


def _mirrored(half: Ring) -> Ring:
    return [(-x, y) for x, y in reversed(half)]


def _flanged(s: Section) -> Sketch:
    """Centred on the web, and on half the depth."""
    top, web, R = s.d / 2, s.tw / 2, s.fillet
    tip = s.bf - web if s.family == "channel" else s.bf / 2
    upper = [(tip, top), (tip, top - s.tf), *arc(web + R, top - s.tf - R, R, 90, 180)]
    lower = [(web, -top)] if s.family == "tee" else [(x, -y) for x, y in reversed(upper)]
    sizes = [
        Dimension("left", -top, top, "d"),
        Dimension("top", tip - s.bf, tip, "bf"),
        Dimension("right", top - s.tf, top, "tf"),
        Dimension("bottom", -web, web, "tw"),
    ]
    if s.has_unequal_flanges:
        toe, face = s.bf_bottom / 2, s.tf_bottom - top
        lower = [(web, face), (toe, face), (toe, -top)]
        sizes += [Dimension("right", -top, face, "tfi"), Dimension("bottom", -toe, toe, "bfi", 2)]
    right = upper + lower
    left = [(-web, -top), (-web, top)] if s.family == "channel" else _mirrored(right)
    return Sketch([right + left], dimensions=sizes)


def _angles(s: Section) -> Sketch:
    (upright, flat), t, back = s.legs, s.t, s.gap / 2
    names = ("b1", "b2") if s.back_to_back == "long" else ("b2", "b1")
    one = [
        (back, 0.0),
        (back + flat, 0),
        (back + flat, t),
        (back + t, t),
        (back + t, upright),
        (back, upright),
    ]
    if s.family == "angle":
        sides = ("left", 0, upright, names[0]), ("bottom", 0, flat, names[1]), ("right", 0, t, "t")
        return Sketch([one], dimensions=[Dimension(*side) for side in sides])
    one = [(x, -y) for x, y in reversed(one)]  # its top is its flange, as a tee's is
    sizes = [
        Dimension("left", -upright, 0, names[0]),
        Dimension("top", back, back + flat, names[1]),
        Dimension("right", -t, 0, "t"),
    ]
    if s.gap:
        sizes.append(Dimension("bottom", -back, back))
    return Sketch([one, _mirrored(one)], dimensions=sizes)


def _rounded(width: float, height: float, radius: float) -> Ring:
    x, y = width / 2 - radius, height / 2 - radius
    corners = ((x, y, 0), (-x, y, 90), (-x, -y, 180), (x, -y, 270))
    return [point for cx, cy, start in corners for point in arc(cx, cy, radius, start, start + 90)]
