"""The drawing of a base plate."""

from __future__ import annotations

from tui_metal.calc.record import Record
from tui_metal.calc.sketch import Dimension, Mark, Sketch, circle, rectangle
from tui_metal.calc.text import T
from tui_metal.checks.connections.base_plate.inputs import BasePlate
from tui_metal.sections.outline import section_sketch

_PULLED = T("the more loaded row of anchors", "linha de chumbadores mais solicitada")


def base_plate_sketch(p: BasePlate, record: Record) -> Sketch:
    x, y, f, across = p.plate_length / 2, p.plate_width / 2, p.anchor_offset, p.anchors // 2
    row = [y * ((2 * i + 1) / across - 1) for i in range(across)]
    sketch = Sketch(
        solids=[[(v, u) for u, v in ring] for ring in section_sketch(p.profile).solids],
        frames=[rectangle(-x, -y, x, y)],
        holes=[circle(side * f, at, p.anchor) for side in (-1, 1) for at in row],
        dimensions=[
            Dimension("bottom", -x, x, "N"),
            Dimension("left", -y, y, "B"),
            Dimension("top", 0, f, "f"),
        ],
    )
    if p.tension:
        values = record.values()
        if values.get("T"):
            sketch.marks = [Mark((f, 0.0 if across % 2 == 0 else y / across), "T", _PULLED)]
        if Y := values.get("Y"):
            sketch.highlights = [rectangle(-x, -y, Y - x, y)]
            sketch.highlight_meaning = T("bearing on the concrete", "apoio no concreto")
            sketch.dimensions.append(Dimension("top", -x, Y - x, "Y"))
    return sketch
