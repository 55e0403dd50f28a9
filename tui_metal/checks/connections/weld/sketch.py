"""The drawing of fillet welds."""

from __future__ import annotations

from tui_metal.calc.record import Record
from tui_metal.calc.sketch import Dimension, Mark, Sketch, band, rectangle
from tui_metal.calc.text import T
from tui_metal.checks.connections.weld.even import welded_leg
from tui_metal.checks.connections.weld.group import worst_point
from tui_metal.checks.connections.weld.inputs import Weld


def weld_sketch(w: Weld, record: Record) -> Sketch:
    return _group(w, record.edition) if w.segments else _even(w, w.length or 0.0)


def _even(w: Weld, length: float) -> Sketch:
    width = welded_leg(w)[0] if w.profile else max(length / 2, 6 * w.leg)
    welds = [rectangle(0, -w.leg, length, 0), rectangle(0, width, length, width + w.leg)][: w.count]
    sizes = [Dimension("bottom", 0, length, "L"), Dimension("left", -w.leg, 0, "dw")]
    return Sketch(
        frames=[rectangle(0, 0, 1.5 * length, width)],
        highlights=welds,
        highlight_meaning=T("weld ({count} in all)", "solda ({count} no total)")(count=w.count),
        dimensions=sizes + ([Dimension("right", 0, width, "b")] if w.profile else []),
    )


def _group(w: Weld, edition: int) -> Sketch:
    (x_c, y_c), worst, peak = worst_point(w, Record("", "", edition))
    xs, ys = zip(*(point for line in w.lines for point in line), strict=True)
    x_F, over = x_c if w.force_at is None else w.force_at, max(max(xs) - min(xs), max(ys) - min(ys)) / 8
    sizes = [Dimension("bottom", min(xs), max(xs)), Dimension("left", min(ys), max(ys))]
    sketch = Sketch(
        highlights=[band(*line, w.leg) for line in w.lines],
        highlight_meaning=T("weld", "solda"),
        marks=[Mark((x_c, y_c), "C", T("centroid", "centroide"))],
        dimensions=[
            size for size in (*sizes, Dimension("top", x_c, x_F, "e")) if abs(size.end - size.start) > 1e-6
        ],
    )
    if w.force:
        sketch.axes.append(((x_F, min(ys)), (x_F, max(ys) + over)))
        sketch.marks.append(Mark((x_F, max(ys) + over), "F", T("line of the force", "linha da força")))
    if peak:
        sketch.marks.append(Mark(worst, "q", T("worst point", "pior ponto")))
    return sketch
