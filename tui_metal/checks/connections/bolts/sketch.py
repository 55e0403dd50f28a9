"""The drawing of a bolt group."""

from __future__ import annotations

from tui_metal.calc.record import Record
from tui_metal.calc.sketch import Dimension, Mark, Sketch, circle, rectangle
from tui_metal.calc.text import T
from tui_metal.checks.connections.bolts.inputs import Bolts


def bolts_sketch(b: Bolts, record: Record) -> Sketch:
    """The force is along x."""
    layout = b.layout
    end, edge = layout.end or 2 * b.bolt, layout.edge or 2 * b.bolt
    length, across = end + (b.rows - 1) * layout.pitch, (b.columns - 1) * layout.gauge
    centres = [
        (end + row * layout.pitch, edge + line * layout.gauge)
        for row in range(b.rows)
        for line in range(b.columns)
    ]
    sizes = [Dimension("bottom", 0, end)] if b.end else []
    sizes += [Dimension("bottom", end, end + layout.pitch)] if b.rows > 1 else []
    sizes += [Dimension("top", end, length)] if b.rows > 2 else []
    sizes += [Dimension("left", 0, edge)] if b.edge else []
    sizes += [Dimension("right", edge, edge + layout.gauge)] if b.columns > 1 else []
    line = edge + across / 2 + b.eccentricity
    if b.eccentricity:
        sizes.append(Dimension("right", edge + across / 2, line, "e", 2))
    return Sketch(
        frames=[rectangle(0, 0, length + end, across + 2 * edge)],
        holes=[circle(x, y, b.bolt) for x, y in centres],
        axes=[((0, line), (length + end, line))],
        marks=[Mark((length + end, line), "V", T("line of the shear", "linha da força cortante"))],
        dimensions=sizes,
    )
