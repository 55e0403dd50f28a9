"""Holes by position, and the chain of them that leaves the least net area."""

from __future__ import annotations

import math
from collections import defaultdict
from itertools import combinations
from typing import NamedTuple

from tui_metal.calc.errors import InputError
from tui_metal.calc.text import T
from tui_metal.checks.connections.end.inputs import Hole
from tui_metal.sections.section import ANGLES, FLANGED, WEBBED, Section


class Placed(NamedTuple):
    across: float  # on the unfolded part
    along: float
    number: int


class Strip(NamedTuple):
    """A part laid flat, and the stretches across it where a hole fits."""

    t: float
    free: tuple[tuple[float, float], ...]


def strips(s: Section) -> dict[str, Strip]:
    if s.family == "plate":
        return {"": Strip(s.t, ((0, s.b),))}
    if s.family in ANGLES:
        return {"": Strip(s.t, ((0, s.b1 - s.t), (s.b1, s.b1 + s.b2 - s.t)))}
    if s.family == "cold_angle":
        return {"": Strip(s.t, ((0, s.long_leg - s.t), (s.long_leg, s.d + s.bf - s.t)))}
    if s.family in WEBBED:
        flange = Strip(s.t, ((0, s.bf - s.t),))
        return {"web": Strip(s.t, ((s.t, s.d - s.t),)), "top": flange, "bottom": flange}
    if s.family not in FLANGED:
        return {}
    top, bottom = (
        Strip(t, ((0, b - s.tw),) if s.family == "channel" else ((0, (b - s.tw) / 2), ((b + s.tw) / 2, b)))
        for b, t in s.flanges
    )
    if s.family == "tee":
        return {"web": Strip(s.tw, ((s.tf, s.d),)), "top": top}
    return {"web": Strip(s.tw, ((s.tf, s.d - bottom.t),)), "top": top, "bottom": bottom}


def place(s: Section, holes: tuple[Hole, ...], size: float, web_size: float) -> dict[str, list[Placed]]:
    """The holes of each part, proved to be inside it and apart from each other."""
    parts, placed = strips(s), defaultdict(list)
    for number, hole in enumerate(holes, 1):
        part, across = hole.part or ("web" if "web" in parts else ""), hole.across
        on_named_leg = True
        if s.family in (*ANGLES, "cold_angle") and part in ("long", "short"):
            # Gauges from the heel, so that two on different legs are g1 + g2 - t apart.
            on_named_leg = across > s.t
            part, across = "", s.long_leg - across if part == "long" else s.long_leg + across - s.t
        if part not in parts:
            message = T(
                "hole {n} is in a part that this section lacks",
                "o furo {n} está em uma parte que esta seção não tem",
            )
            raise InputError("holes", message(n=number))
        radius = (web_size if part == "web" else size) / 2
        if not on_named_leg or not any(
            low + radius < across < high - radius for low, high in parts[part].free
        ):
            message = T(
                "hole {n} is outside the part, or cuts its edge or corner",
                "o furo {n} está fora da parte, ou corta sua borda ou seu canto",
            )
            raise InputError("holes", message(n=number))
        placed[part].append(Placed(across, hole.along, number))
    for part, found in placed.items():
        for a, b in combinations(found, 2):
            if math.hypot(a.across - b.across, a.along - b.along) <= (web_size if part == "web" else size):
                raise InputError(
                    "holes",
                    T("holes {a} and {b} overlap", "os furos {a} e {b} se sobrepõem")(a=a.number, b=b.number),
                )
    return placed


def critical_chain(holes: list[Placed], width: float) -> list[Placed]:
    """The chain that removes most. The best chain ending at each hole extends an earlier one: O(n²)."""
    ordered = sorted(holes)
    best: list[tuple[float, int]] = []  # width removed, and the hole before
    for across, along, _ in ordered:
        removed, before = 0.0, -1
        for index, (so_far, _) in enumerate(best):
            gauge = across - ordered[index].across
            if (
                gauge > 1e-9
                and (through := so_far - (along - ordered[index].along) ** 2 / (4 * gauge)) > removed
            ):
                removed, before = through, index
        best.append((removed + width, before))
    chain, index = [], max(range(len(best)), key=lambda i: best[i][0])
    while index >= 0:
        chain.append(ordered[index])
        index = best[index][1]
    return chain[::-1]
