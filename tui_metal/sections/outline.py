"""The drawing of each family, with its dimensions."""

from __future__ import annotations

from tui_metal.calc.sketch import Dimension, Ring, Sketch, arc, circle, rectangle
from tui_metal.sections.section import ANGLES, FLANGED, Section


def section_sketch(s: Section) -> Sketch:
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


def _mirrored(half: Ring) -> Ring:
    return [(-x, y) for x, y in reversed(half)]


def _flanged(s: Section) -> Sketch:
    """Centred on the web, and on half the depth."""
    top, web, R = s.d / 2, s.tw / 2, s.fillet
    tip = s.bf - web if s.family == "channel" else s.bf / 2
    upper = [(tip, top), (tip, top - s.tf), *arc(web + R, top - s.tf - R, R, 90, 180)]
    right = upper + ([(web, -top)] if s.family == "tee" else [(x, -y) for x, y in reversed(upper)])
    left = [(-web, -top), (-web, top)] if s.family == "channel" else _mirrored(right)
    sizes = [
        Dimension("left", -top, top, "d"),
        Dimension("top", tip - s.bf, tip, "bf"),
        Dimension("right", top - s.tf, top, "tf"),
        Dimension("bottom", -web, web, "tw"),
    ]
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
    sizes = [
        Dimension("left", 0, upright, names[0]),
        Dimension("bottom", back, back + flat, names[1]),
        Dimension("right", 0, t, "t"),
    ]
    if s.gap:
        sizes.append(Dimension("top", -back, back))
    return Sketch([one, _mirrored(one)] if s.family == "double_angle" else [one], dimensions=sizes)


def _rounded(width: float, height: float, radius: float) -> Ring:
    x, y = width / 2 - radius, height / 2 - radius
    corners = ((x, y, 0), (-x, y, 90), (-x, -y, 180), (x, -y, 270))
    return [point for cx, cy, start in corners for point in arc(cx, cy, radius, start, start + 90)]
