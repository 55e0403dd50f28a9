"""Which side Mx compresses, in a section that is not the same upside down."""

from __future__ import annotations

from collections.abc import Callable, Collection
from typing import TypeVar

from tui_metal.calc.errors import Problem
from tui_metal.calc.record import Record
from tui_metal.calc.text import T
from tui_metal.calc.units import KNM
from tui_metal.checks.steel.bending.curve import Nominal
from tui_metal.checks.steel.bending.inputs import Bent

Sided = TypeVar("Sided", bound=Bent)
_SIDES = ("top", "bottom")
_FLANGES = {"top": T("top flange", "mesa superior"), "bottom": T("bottom flange", "mesa inferior")}
_TEE = {"top": T("flange", "mesa"), "bottom": T("stem", "alma")}
_COMPRESSED = T("With the {part} compressed:", "Com a {part} comprimida:")
_STRONGER = T(
    "With the {part} compressed, the nominal moment is no less: {moment}.",
    "Com a {part} comprimida, o momento nominal não é menor: {moment}.",
)
_WORSE = T(
    "Mx is taken to compress the {part}, which is the weaker way.",
    "Mx é tomado comprimindo a {part}, que é o caso mais fraco.",
)
_HOGGING = T(
    "A negative moment, as of a cantilever or an uplift, compresses the bottom, so that side is checked too. "
    "For a section set upside down, type a positive Mx.",
    "O momento negativo, como o de balanço ou de sucção, comprime o lado inferior, que também é verificado. "
    "Para uma seção invertida, digite Mx positivo.",
)
WHICH_SIDE = Problem(
    "compressed",
    T(
        "the verdict depends on the side that Mx compresses: top, bottom or both",
        "o veredito depende do lado que Mx comprime: superior, inferior ou ambos",
    ),
)


def changes_sign(moments: Collection[float]) -> bool:
    """By more than rounding."""
    most, least = max(moments, default=0.0), min(moments, default=0.0)
    return min(most, -least) > 0.01 * max(most, -least)


def as_bent(m: Sided, record: Record, moments: Collection[float]) -> Sided:
    """The member with the sides that these moments of one load case compress. Sagging is positive."""
    if changes_sign((*moments, *m.quarter_moments)) or (m.end_ratio_x or 0) > 0:
        return m.replace(compressed="both")
    if m.compressed == "top" and max(moments, key=abs) < 0:
        record.assumptions.append(_HOGGING)
        return m.replace(compressed="")
    return m


def compressed_sides(m: Bent) -> tuple[str, ...]:
    return (m.compressed,) if m.compressed in _SIDES else _SIDES


def weaker_side(m: Bent, record: Record, nominal: Callable[[Record, str], Nominal]) -> Nominal:
    """Only the weaker side's steps go on the record."""
    parts = _FLANGES if m.profile.has_unequal_flanges else _TEE
    sheets = {side: Record(record.kind, record.name, record.edition) for side in compressed_sides(m)}
    found = {side: nominal(sheet, side) for side, sheet in sheets.items()}
    side, *others = sorted(found, key=lambda side: min(found[side].lateral, found[side].local))
    for other in others:
        record.remark(
            _STRONGER(part=parts[other], moment=KNM.show(min(found[other].lateral, found[other].local)))
        )
        if not m.compressed:
            record.bound(_WORSE(part=parts[side]), WHICH_SIDE, compressed=other)
    record.remark(_COMPRESSED(part=parts[side]))
    record.absorb(sheets[side])
    return found[side]._replace(safer=min(each.safer for each in found.values()))
