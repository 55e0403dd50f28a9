"""The drawing of a thin-walled section, with its centres, axes and ineffective parts."""

from __future__ import annotations

import math
from math import sqrt

from tui_metal.calc.record import Record
from tui_metal.calc.sketch import Dimension, Mark, Sketch, band, circle
from tui_metal.calc.text import T
from tui_metal.calc.units import MPA
from tui_metal.checks.thin_walled.historical import OLD, column_strength
from tui_metal.checks.thin_walled.inputs import ThinSection, geometry_of
from tui_metal.sections.thin.description import shape_of
from tui_metal.sections.thin.flats import flats_of
from tui_metal.sections.thin.properties import full_properties


def thin_sketch(section: ThinSection, record: Record) -> Sketch:
    shape, values = shape_of(geometry_of(section)), record.values()
    sketch = Sketch(shape.bands())
    sketch.holes = [circle(*shape.nodes[lump.node], 2 * sqrt(lump.area / math.pi)) for lump in shape.lumps]
    left, bottom, right, top = sketch.bounds()
    sketch.dimensions = [Dimension("left", bottom, top), Dimension("bottom", left, right)]
    x, y = values["xc"], values["yc"]
    sketch.marks = [
        Mark((x, y), "C", T("centroid", "centroide")),
        Mark((values["xs"], values["ys"]), "S", T("shear centre", "centro de cisalhamento")),
    ]
    for turn in (math.radians(values["theta"] + quarter) for quarter in (0, 90)):
        dx, dy = math.cos(turn), math.sin(turn)
        # Each axis runs as far as the drawing does.
        back, ahead = (
            min(
                ((right if sign * dx > 0 else left) - x) / (sign * dx) if abs(dx) > 1e-9 else math.inf,
                ((top if sign * dy > 0 else bottom) - y) / (sign * dy) if abs(dy) > 1e-9 else math.inf,
            )
            for sign in (-1, 1)
        )
        sketch.axes.append(((x - back * dx, y - back * dy), (x + ahead * dx, y + ahead * dy)))
    if "Q" in values:
        lost = column_strength(
            Record("", "", 0),
            full_properties(shape),
            flats_of(shape),
            section.steel.E,
            values["sigma_b"] * MPA.factor,
        )
        sketch.highlights = [
            band(flat.at(0.5 - gone / flat.width / 2), flat.at(0.5 + gone / flat.width / 2), 1.6 * flat.t)
            for flat, gone in lost.items()
            if gone > 0
        ]
        sketch.highlight_meaning = OLD(what=T("ineffective in compression", "não efetivo na compressão"))
    return sketch
