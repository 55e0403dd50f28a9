"""Tabulated properties against those that the dimensions give."""

from __future__ import annotations

from collections.abc import Mapping

from tui_metal.calc.errors import Problem
from tui_metal.calc.text import T
from tui_metal.sections.geometry import untabulated
from tui_metal.sections.section import PROPERTIES, Section

# Times the computed value, how far a table may fairly be on the safe side and on the unsafe one. Fillets,
# tapers and corners are why: AISC's J reaches 1.98 times ours, and its thick tubes' Ix 1.17.
_SPREADS = {
    "J": (2.5, 2.5),
    "Cw": (2.0, 1.5),
    "mass": (1.2, 1.2),
    **dict.fromkeys(("x0", "y0"), (1.4, 1.4)),
    **dict.fromkeys(("xg", "yg"), (1.3, 1.3)),
    **dict.fromkeys(("Iy", "Wy", "Zy"), (1.35, 1.15)),
    **dict.fromkeys(("rx", "ry", "rmin"), (1.2, 1.1)),
}
_USUAL = (1.2, 1.15)
_OF_RECT_TUBES = 1.2
_UNSAFE_IF_LOW = ("mass", "x0", "y0", "xg", "yg")
_UNSAFE_IF_HIGH = PROPERTIES.keys() - {"mass", "x0", "y0"}  # two angles stand further apart with a larger xg
_FAR = T(
    "{value} is far from the {expected} that the dimensions give",
    "{value} está longe dos {expected} que as dimensões dão",
)


def _is_unsafe(name: str, family: str, ratio: float) -> bool:
    most = _SPREADS.get(name, _USUAL)[1]
    if family == "rect_tube" and name[0] != "r":
        most = max(most, _OF_RECT_TUBES)
    return (ratio > most and name in _UNSAFE_IF_HIGH) or (ratio < 1 / most and name in _UNSAFE_IF_LOW)


def _ratios(s: Section) -> dict[str, float]:
    if PROPERTIES.keys().isdisjoint(s.spec):
        return {}
    computed = untabulated(s)
    return {name: getattr(s, name) / expected for name in PROPERTIES if (expected := getattr(computed, name))}


def _unsafe(s: Section, ratios: Mapping[str, float]) -> list[str]:
    found = [name for name, ratio in ratios.items() if _is_unsafe(name, s.family, ratio)]
    return [name for name in found if name in s.spec] or found


def overstated(s: Section) -> list[str]:
    """The properties far on the unsafe side. If none of them is tabulated, those that follow from one."""
    return _unsafe(s, _ratios(s))


def far_values(s: Section) -> list[str]:
    """On either side."""
    ratios = _ratios(s)
    spreads = ((name, ratio, _SPREADS.get(name, _USUAL)[0]) for name, ratio in ratios.items())
    far = [
        name for name, ratio, most in spreads if name in s.spec and ratio and not 1 / most <= ratio <= most
    ]
    return list(dict.fromkeys(far + _unsafe(s, ratios)))


def beside_computed(s: Section, name: str) -> Problem:
    unit, expected = PROPERTIES[name], getattr(untabulated(s), name)
    return Problem(
        name, _FAR(value=unit.show(getattr(s, name)), expected=unit.show(float(f"{expected:.4g}")))
    )
