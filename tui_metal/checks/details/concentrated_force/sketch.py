"""The drawing of a member under a concentrated force, from the side."""

from __future__ import annotations

from tui_metal.calc.record import Record
from tui_metal.calc.sketch import Dimension, Mark, Sketch, rectangle
from tui_metal.calc.text import T
from tui_metal.checks.details.concentrated_force.inputs import ConcentratedForce
from tui_metal.sections.outline import section_sketch
from tui_metal.sections.section import I_SHAPES

_MEANINGS = T("force, pushing", "força, comprimindo"), T("force, pulling", "força, tracionando")


def force_sketch(c: ConcentratedForce, record: Record) -> Sketch:
    """The force is at the origin, on the bottom flange. An end that is far from it is left out."""
    s = c.profile
    if s.family not in I_SHAPES:
        return section_sketch(s)
    (top, bottom), d, half, pad = s.flanges, s.d, c.ln / 2, s.d / 12
    shows_end = c.x <= 1.5 * d
    left, right = -max(c.x if shows_end else d, half), half + d
    sketch = Sketch(
        solids=[rectangle(left, 0, right, bottom.t), rectangle(left, d - top.t, right, d)],
        frames=[rectangle(left, 0, right, d)],
        dimensions=[Dimension("right", 0, d, "d")],
    )
    for face, outward in ((0.0, -pad), (d, pad))[: 1 + c.both_flanges]:
        sketch.marks.append(Mark((0, face + 2.5 * outward), "F", _MEANINGS[c.pulls]))
        sketch.solids += [rectangle(-half, face, half, face + outward)] if half else []
    if half:
        sketch.dimensions.append(Dimension("bottom", -half, half, "ln"))
    if shows_end and c.x:
        sketch.dimensions.append(Dimension("top", -c.x, 0, "x"))
    if ts := c.stiffener_t:
        sketch.solids.append(rectangle(-ts / 2, bottom.t, ts / 2, d - top.t))
        sketch.marks.append(Mark((0, d / 2), "s", T("pair of stiffeners", "par de enrijecedores")))
    return sketch
