"""The fields of a member in shear."""

from __future__ import annotations

from tui_metal.calc.fields import Number
from tui_metal.calc.lengths import LENGTHS, LONGEST
from tui_metal.calc.text import T, same
from tui_metal.calc.units import CM
from tui_metal.checks.steel.bar import Bar
from tui_metal.loads.forces import BENDING


class Sheared(Bar):
    lv = Number(
        CM,
        same("Lv"),
        T(
            "From the largest shear to where it is nil. Blank: the length.",
            "Da maior força cortante até onde ela se anula. Em branco: o comprimento.",
        ),
        most=LONGEST,
        group=BENDING,
        families=("round_tube",),
        usual=LENGTHS,
    )
