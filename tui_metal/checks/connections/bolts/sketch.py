"""The drawing of a bolt group."""

from __future__ import annotations

from tui_metal.calc.record import Record
from tui_metal.calc.sketch import Dimension, Mark, Sketch, circle, rectangle
from tui_metal.calc.text import T
from tui_metal.checks.connections.bolts.inputs import Bolts


def bolts_sketch(b: Bolts, record: Record) -> Sketch:
    """The force is along x."""
    if b.is_pried:
        return _pried(b, b.prying_a or 0.0, b.prying_b or 0.0, b.t or 0.0)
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


def _pried(b: Bolts, outer: float, inner: float, t: float) -> Sketch:
    """A section across the stem, which pulls to the left, and beside it the plate from above."""
    layout, face = b.layout, outer + inner
    end, across = layout.end or 2 * b.bolt, (b.columns - 1) * layout.gauge
    lines = [outer + line * layout.gauge for line in range(b.columns)]
    # A tee's stem is what the gauge leaves between its faces; an angle's is as thick as its leg.
    back = face + (max(across - 2 * inner, t / 4) if across else t)
    width = max(2 * outer + across, back) if across else back
    left, reach = t + width / 3, -width / 2
    right = left + 2 * end + (b.rows - 1) * layout.pitch
    sizes = [
        Dimension("left", 0, outer, "a"),
        Dimension("left", outer, face, "b"),
        Dimension("top", 0, t, "t"),
    ]
    sizes += [Dimension("bottom", left, left + end)] if b.end else []
    sizes += [Dimension("bottom", left + end, left + end + layout.pitch)] if b.rows > 1 else []
    sizes += [Dimension("right", outer, lines[1])] if across else []
    pried = T("prying force", "força de alavanca")
    return Sketch(
        solids=[
            rectangle(0, 0, t, width),
            rectangle(reach, face, 0, back),
            rectangle(left, face, right, back),
        ],
        frames=[rectangle(left, 0, right, width)],
        holes=[circle(left + end + row * layout.pitch, y, b.bolt) for row in range(b.rows) for y in lines],
        axes=[((-b.bolt, y), (right, y)) for y in lines],
        marks=[
            Mark((reach, (face + back) / 2), "T", T("tension", "tração")),
            *(Mark((t, y), "Q", pried) for y in ((0.0, width) if across else (0.0,))),
        ],
        dimensions=sizes,
    )
