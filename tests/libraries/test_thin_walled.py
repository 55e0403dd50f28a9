"""Thin-walled sections, integrated along mid-lines, against sectionproperties' model of the solid."""

import math
from itertools import pairwise
from typing import NamedTuple

import pytest
from sectionproperties.pre import Geometry, library
from shapely import LineString, union_all

from tests.libraries.comparing import agree, run
from tests.libraries.finite_elements import analysed

pytestmark = pytest.mark.slow


class Tolerances(NamedTuple):
    area: float
    inertia: float
    centre: float  # of the polar radius of gyration
    J: float | tuple[float, float]  # a pair is (under, over)
    Cw: float | tuple[float, float]


# Mid-lines describe bends exactly. What is left is the free edges in J, and terms in (t/b)².
BENT = Tolerances(area=0.001, inertia=0.001, centre=0.001, J=0.007, Cw=0.002)
# Where walls meet, their mid-lines count a piece of about t²/2 twice, and miss the junction's stiffness.
BRANCHED = Tolerances(area=0.008, inertia=0.012, centre=0.004, J=0.01, Cw=0.002)
# A cell's warping is a small difference between large terms, so its corners weigh more in Cw.
# The gap closes as the walls thin, which the last test shows.
CLOSED = Tolerances(area=0.006, inertia=0.008, centre=0.012, J=(0.017, 0), Cw=(0.06, 0.005))


def compare(ours, theirs, within):
    agree("A", ours["A"], theirs["A"], within.area)
    for name in ("Ix", "Iy"):
        agree(name, ours[name], theirs[name], within.inertia)
    agree("Ixy", ours["Ixy"], theirs["Ixy"], within.inertia, scale=math.sqrt(theirs["Ix"] * theirs["Iy"]))
    radius = math.sqrt((theirs["Ix"] + theirs["Iy"]) / theirs["A"])
    for name in ("xc", "yc", "xs", "ys"):
        agree(name, ours[name], theirs[name], within.centre, scale=radius)
    agree("J", ours["J"], theirs["J"], within.J)
    agree("Cw", ours["Cw"], theirs["Cw"], within.Cw)


@pytest.mark.parametrize(
    ("shape", "d", "bf", "lip", "t", "ri"),
    [
        ("lipped_channel", 200, 75, 25, 2.65, 2.65),
        ("lipped_channel", 100, 50, 17, 2, 6),
        ("lipped_z", 200, 75, 20, 2.65, 2.65),
    ],
)
def test_template(shape, d, bf, lip, t, ri):
    ours = run("section", {"shape": shape, "d": d, "bf": bf, "lip": lip, "t": t, "ri": ri}).values()
    if shape == "lipped_z":  # the library's top flange points left
        drawn = library.zed_section(d, bf, bf, lip, t, ri + t, 12).mirror_section("y", (t / 2, 0))
    else:
        drawn = library.cee_section(d, bf, lip, t, ri + t, 12)
    compare(ours, analysed(drawn, t**2 / 2), BENT)


class Strip(NamedTuple):
    """One thickness along a chain of nodes, which count from 1."""

    t: float
    nodes: tuple[int, ...]
    arcs: tuple[tuple[int, tuple[float, float]], ...] = ()  # the node an arc leaves leftward, and its centre


def arc_points(start, end, centre, pieces=48):
    first, last = (math.atan2(y - centre[1], x - centre[0]) for x, y in (start, end))
    radius, sweep = math.dist(start, centre), (last - first) % math.tau
    turns = (first + sweep * piece / pieces for piece in range(1, pieces))
    return [(centre[0] + radius * math.cos(turn), centre[1] + radius * math.sin(turn)) for turn in turns]


def both_ways(nodes, strips):
    """The same walls as the product's elements and as the library's solid."""
    elements, solids = [], []
    for t, chain, arcs in strips:
        centres, line = dict(arcs), [nodes[chain[0] - 1]]
        for start, end in pairwise(chain):
            element = {"start": start, "end": end, "t": t}
            if start in centres:
                element["radius"] = math.dist(line[-1], centres[start])
                line += arc_points(line[-1], nodes[end - 1], centres[start])
            elements.append(element)
            line.append(nodes[end - 1])
        solids.append(LineString(line).buffer(t / 2, cap_style="flat", join_style="mitre"))
    ours = run("section", {"nodes": [{"x": x, "y": y} for x, y in nodes], "elements": elements}).values()
    thinnest = min(strip.t for strip in strips)
    return ours, analysed(Geometry(union_all(solids).simplify(1e-6)), thinnest**2 / 2)


OPEN_SHAPES = {
    "I with unequal flanges": (
        [(-60, 200), (0, 200), (60, 200), (-35, 0), (0, 0), (35, 0)],
        [Strip(4, (1, 2, 3)), Strip(3, (4, 5, 6)), Strip(2.5, (2, 5))],
    ),
    "branches without symmetry": (
        [(70, 0), (0, 0), (0, 90), (0, 160), (-50, 160), (40, 160), (40, 135), (60, 110)],
        [Strip(2.5, (1, 2, 3, 4)), Strip(3, (5, 4, 6, 7)), Strip(2, (3, 8))],
    ),
    "hook with a half circle": (
        [(-40, 0), (0, 0), (80, 0), (80, 100), (30, 100), (0, 50)],
        [Strip(2.5, (1, 2, 3, 4, 5), arcs=((3, (80, 50)),)), Strip(2, (2, 6))],
    ),
}
CLOSED_SHAPES = {
    "box": ([(0, 0), (60, 0), (60, 160), (0, 160)], [Strip(2, (1, 2, 3, 4, 1))], 1),
    "skewed cell": ([(0, 0), (160, 0), (130, 60), (10, 35)], [Strip(2, (1, 2, 3, 4, 1))], 1),
    "two unequal cells": (
        [(0, 0), (50, 0), (170, 0), (170, 60), (50, 60), (0, 60)],
        [Strip(2, (1, 2, 3, 4, 5, 6, 1)), Strip(3, (2, 5))],
        2,
    ),
    "cell with an open branch": (
        [(0, 0), (80, 0), (80, 60), (0, 60), (0, 30), (-70, 30), (-70, 75)],
        [Strip(2, (1, 2, 3, 4, 5, 1)), Strip(2.5, (5, 6, 7))],
        1,
    ),
    "cell with a round nose": (
        [(0, 0), (120, 0), (120, 60), (0, 60)],
        [Strip(2, (1, 2, 3, 4, 1), arcs=((2, (120, 30)),))],
        1,
    ),
}


@pytest.mark.parametrize("name", OPEN_SHAPES)
def test_branched(name):
    ours, theirs = both_ways(*OPEN_SHAPES[name])
    assert ours["cells"] == 0
    compare(ours, theirs, BRANCHED)


@pytest.mark.parametrize("name", CLOSED_SHAPES)
def test_closed(name):
    nodes, strips, cells = CLOSED_SHAPES[name]
    ours, theirs = both_ways(nodes, strips)
    assert ours["cells"] == cells
    compare(ours, theirs, CLOSED)


def test_a_thinner_cell_comes_closer():
    nodes, (strip,), _ = CLOSED_SHAPES["skewed cell"]
    ours, theirs = both_ways(nodes, [strip._replace(t=strip.t / 2)])
    compare(ours, theirs, Tolerances(area=1e-9, inertia=2e-4, centre=0.002, J=(0.006, 0), Cw=(0.03, 0)))
