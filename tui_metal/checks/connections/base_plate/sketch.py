"""The drawing of a base plate."""

from __future__ import annotations

from tui_metal.calc.record import Record
from tui_metal.calc.sketch import Dimension, Sketch, circle, rectangle
from tui_metal.checks.connections.base_plate.inputs import BasePlate
from tui_metal.sections.outline import section_sketch


def base_plate_sketch(p: BasePlate, record: Record) -> Sketch:
    x, y, f, across = p.plate_length / 2, p.plate_width / 2, p.anchor_offset, p.anchors // 2
    return Sketch(
        solids=[[(v, u) for u, v in ring] for ring in section_sketch(p.profile).solids],
        frames=[rectangle(-x, -y, x, y)],
        holes=[
            circle(side * f, y * ((2 * i + 1) / across - 1), p.anchor)
            for side in (-1, 1)
            for i in range(across)
        ],
        dimensions=[
            Dimension("bottom", -x, x, "N"),
            Dimension("left", -y, y, "B"),
            Dimension("top", 0, f, "f"),
        ],
    )
