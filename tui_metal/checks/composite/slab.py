"""The effective width of a composite beam's slab."""

from __future__ import annotations

from math import inf

from tui_metal.calc.errors import Problem
from tui_metal.calc.formula import Term, formula
from tui_metal.calc.record import Record
from tui_metal.calc.text import T
from tui_metal.calc.units import CM
from tui_metal.checks import clauses
from tui_metal.checks.composite.inputs import CompositeBeam

_WIDTH = T("Effective slab width", "Largura efetiva da laje")
_TOO_WIDE = T(
    "The typed slab width is more than the {most} that the span and the spacing allow.",
    "A largura digitada da laje passa dos {most} que o vão e a distância entre vigas permitem.",
)
_FAILS_NARROWER = T(
    "is more than the {most} that the span and the spacing allow, with which the beam fails",
    "passa dos {most} que o vão e a distância entre vigas permitem, com os quais a viga não passa",
)
_TYPED_WIDTH = Term("b", CM, None, _WIDTH, "slab_width")


@formula("b", CM, clauses.SLAB_WIDTH, _WIDTH, "slab_width")
def effective_width(L: float, b_1: float, b_2: float) -> float:
    return min(L / 8, b_1) + min(L / 8, b_2)


def slab_width(beam: CompositeBeam, record: Record) -> float:
    if beam.slab_width is not None:
        most = effective_width.compute(beam.span or inf, *beam.slab_sides(beam.spacing or inf))
        if beam.slab_width > 1.001 * most:
            record.warnings.append(_TOO_WIDE(most=CM.show(most)))
            record.doubt(Problem("slab_width", _FAILS_NARROWER(most=CM.show(most))), slab_width=most)
        return record.state(_TYPED_WIDTH, beam.slab_width)
    beam.need(
        "span",
        "spacing",
        why=T(
            "is needed, unless the slab width is typed",
            "é necessário, a menos que a largura efetiva seja digitada",
        ),
    )
    return record.calc(effective_width, beam.span or 0.0, *beam.slab_sides(beam.spacing or 0.0))
