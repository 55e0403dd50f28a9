"""The drawing of a connecting plate."""

from __future__ import annotations

from tui_metal.calc.record import Record
from tui_metal.calc.sketch import Dimension, Mark, Sketch, circle, rectangle
from tui_metal.calc.text import T
from tui_metal.checks.details.connecting_plate.inputs import ConnectingPlate


def plate_sketch(p: ConnectingPlate, record: Record) -> Sketch:
    """The axial force is along x, and the section checked at x = 0. Its holes are spread evenly."""
    half, lc, group = p.width / 2, p.lc or 0.0, min(p.group_width or 0.0, p.width)
    left, right = -lc - half / 2, p.length or half
    sketch = Sketch(
        frames=[rectangle(left, -half, right, half)], dimensions=[Dimension("left", -half, half, "b")]
    )
    if works := record.values().get("bw"):
        sketch.highlights.append([(-lc, -group / 2), (0, -works / 2), (0, works / 2), (-lc, group / 2)])
        sketch.highlight_meaning = T("spread of the force", "espraiamento da força")
        sketch.dimensions.append(Dimension("right", -works / 2, works / 2, "bw"))
        sketch.dimensions += [Dimension("top", -lc, 0, "lc")] if lc else []
    if p.length:
        sketch.dimensions.append(Dimension("bottom", 0, right, "L"))
    count, size = p.plate_holes, p.hole or p.bolt
    if count and size:
        gauge = group / (count - 1) if group and count > 1 else (works or p.width) / count
        sketch.holes = [circle(0, (i - (count - 1) / 2) * gauge, size) for i in range(count)]
    if p.tension or p.compression:
        sketch.marks.append(Mark((left, 0), "N", T("axial force", "força axial")))
    if p.shear:
        sketch.marks.append(Mark((0, half), "V", T("shear, along b", "cortante, ao longo de b")))
    return sketch
