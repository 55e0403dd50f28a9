"""The drawing of a composite beam."""

from __future__ import annotations

from tui_metal.calc.record import Record
from tui_metal.calc.sketch import Dimension, Mark, Sketch, rectangle
from tui_metal.calc.text import T
from tui_metal.checks.composite.inputs import CompositeBeam
from tui_metal.sections.outline import section_sketch

_ELASTIC_AXIS = T("elastic neutral axis", "linha neutra elástica")


def composite_sketch(beam: CompositeBeam, record: Record) -> Sketch:
    sketch, s = section_sketch(beam.profile), beam.profile
    values = record.values()
    half, bottom = values.get("slab_width", 100.0) / 2, s.depth / 2 + beam.rib_height
    top = bottom + beam.slab_depth
    sketch.frames = [rectangle(-half, bottom, half, top)]
    sketch.dimensions = [
        Dimension("top", -half, half, "b"),
        Dimension("right", bottom, top, "tc"),
        Dimension("left", -s.depth / 2, s.depth / 2, "d"),
    ]
    if beam.rib_height:
        sketch.frames.append(rectangle(-half, s.depth / 2, half, bottom))
        sketch.dimensions.append(Dimension("left", s.depth / 2, bottom, "hf"))
    if values.get("eta_i", 1.0) < 1 and "a" in values:
        sketch.highlights = [rectangle(-half, top - values["a"], half, top)]
        sketch.highlight_meaning = T("concrete in compression", "concreto comprimido")
    elif "sigmatd" in values:
        sketch.marks = [Mark((half / 2, top - values["ycd"]), "N", _ELASTIC_AXIS)]
        sketch.axes = [((-half, top - values["ycd"]), (half, top - values["ycd"]))]
    return sketch
