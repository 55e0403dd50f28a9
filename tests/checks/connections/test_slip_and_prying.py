"""Slip, prying and the greatest distances of a bolt group, against arithmetic in kN and cm."""

import json
from math import ceil, hypot, pi, sqrt
from pathlib import Path

import pytest

from tests.support.recomputed.sheet import FU, FY, NOT_COVERED, NOT_OK, STEEL, both_editions, compare
from tui_metal.design.kinds import evaluate
from tui_metal.report.contents import sketch_of

OK = {"verdict": "ok"}
GROUP = {"bolt": 20, "grade": "A325", "rows": 3, "columns": 2, "pitch": 80, "gauge": 100, "end": 50, "t": 16}
SLIPPING = GROUP | {"shear": 200, "surface": "B"}
HANGER = GROUP | {"rows": 2, "tension": 300, "t": 25, "prying_a": 50, "prying_b": 45}
ONE_BOLT = 0.75 * pi * 83 / 1.35  # in tension, under 2024


@both_editions
def test_slip_in_service(cli, edition):
    old = edition == 2008
    plain, full = 0.35 if old else 0.30, 6 * 0.8 * 0.5 * 142
    worst = hypot(1 / 6 + 10 * 5 / (6 * 5**2 + 4 * 8**2), 10 * 8 / (6 * 5**2 + 4 * 8**2))
    large = {"bolt": '1.1/8"', "end": 60}
    rows = [
        ({}, OK | {"slip": full, "slip.demand": 140}),
        *(({"surface": name}, {"slip": full * mu / 0.5}) for name, mu in [("A", plain), ("C", plain)]),
        ({"surface": "galvanised"}, NOT_OK | {"slip": full * 0.2 / 0.5}),
        ({"planes": 2}, {"slip": 2 * full}),
        ({"fillers": True}, OK | {"slip": full * (1 if old else 0.85)}),
        ({"tension": 120}, {"slip": 6 * 0.5 * (0.8 * 142 - 0.7 * 20)}),
        ({"tension": 120, "service_tension": 90}, {"slip": 6 * 0.5 * (0.8 * 142 - 15)}),
        ({"service_shear": 150}, OK | {"slip.demand": 150}),
        ({"eccentricity": 100, "tension": 120}, {"slip": 0.5 * (0.8 * 142 - 14) / worst}),
        ({"tension": 1000}, NOT_OK | {"slip": 0}),
        ({"shear": None, "tension": 120}, OK | {"slip.demand": 0}),
        ({"grade": "A490"}, {"slip": full * 178 / 142}),
        ({"bolt": 19}, {"FTb": 125}),
        ({"bolt": 22.2}, {"FTb": 173}),
        (large, {"FTb": 250 if old else 286}),
        (large | {"grade": "A490"}, {"FTb": 358}),
        ({"rows": 20}, {"slip.demand": 140}),  # a long joint's factor is for bearing
        ({"surface": "galvanised", "shear": 300}, {"bolts_needed": 2 * ceil(210 / (2 * 0.8 * 0.2 * 142))}),
        ({"bolt": 18}, NOT_COVERED),
        ({"grade": "A307", "shear": 50}, NOT_COVERED),
        ({"grade": None, "fub": 830}, NOT_COVERED),
        ({"fub": 500, "shear": 50}, NOT_COVERED),
    ]
    compare(cli, "bolts", SLIPPING | {"edition": edition}, rows)


@both_editions
def test_slip_in_large_holes(cli, edition):
    old, full = edition == 2008, 6 * 1.13 * 0.5 * 142
    short, long = (0.85 / 1.2, 0.7 / 1.2) if old else (1 / 1.2, 1 / 1.4)
    slot, rare = {"hole_type": "long_slot"}, {"combination": "exceptional"}
    rows = [
        ({"hole_type": "oversized"}, OK | {"slip": full * short, "slip.demand": 200}),
        ({"hole": 24, "service_shear": 110}, OK | {"slip": full * short, "slip.demand": 200}),
        ({"hole_type": "oversized", "tension": 120}, {"slip": 6 * 0.5 * (1.13 * 142 - 20) * short}),
        ({"hole_type": "short_slot"} | rare, {"slip": full * short * 1.2}),
        *((slot | {"slots": way}, OK | {"slip": full * long}) for way in (None, "along", "across")),
        (slot | rare, {"slip": full * (0.7 if old else 1 / 1.15)}),
        ({"hole": 26}, NOT_OK),
    ]
    compare(cli, "bolts", SLIPPING | {"edition": edition}, rows)


def thickness(force, p, a=5.0, b=4.5):
    """Under 2024, for a 20 mm bolt in a 22 mm hole."""
    delta, beta = 1 - 2.2 / p, (min(a, 1.25 * b) + 1) / (b - 1) * (ONE_BOLT / force - 1)
    alpha = 1 if beta >= 1 else 0 if beta < 0 else min(1, beta / (delta * (1 - beta)))
    return sqrt(4 * (b - 1) * force * 1.1 / (p * FU * (1 + delta * alpha)))


def test_prying_under_2024(cli):
    rows = [
        *(({"tension": 4 * each}, {"prying.demand": thickness(each, 9)}) for each in (20, 100, 130, 150)),
        ({"tension": 520, "prying_a": 70}, {"prying.demand": thickness(130, 9, a=7)}),
        ({"rows": 3}, {"prying.demand": thickness(50, 8)}),
        ({"rows": 3, "end": 30}, {"prying.demand": thickness(50, 7)}),
        ({"rows": 1, "pitch": None, "tension": 100}, {"prying.demand": thickness(50, 10)}),
        ({"pitch": 200, "end": 100, "t_min": 12}, OK | {"prying.demand": thickness(75, 3.5 * 4.5)}),
        ({"combination": "exceptional"}, {"prying.demand": thickness(75, 9) / sqrt(1.1)}),
        ({"t": 10.01 * thickness(75, 9)}, OK | {"bolt_tension": 4 * ONE_BOLT}),
        ({"t": 9.99 * thickness(75, 9)}, NOT_OK | {"governing": "prying", "bolts_needed": 6}),
        ({"tension": 0}, OK | {"prying.demand": 0}),
        ({"prying_a": 25}, NOT_OK | {"edge_min": 2.5}),
        ({"columns": 3}, NOT_COVERED),
    ]
    compare(cli, "bolts", HANGER, rows)


def test_prying_under_2008(cli):
    reduced, shear = 4 * 0.67 * 0.75 * pi * 82.5 / 1.35, 4 * 0.4 * pi * 82.5 / 1.35
    needed = {"prying.demand": sqrt(4 * 75 * 4.5 * 1.1 / (9 * FY))}
    rows = [
        ({"t": 26}, OK | needed | {"bolt_tension": reduced}),
        ({"t": 25}, NOT_OK),
        ({"t": 26, "prying_a": 44}, NOT_COVERED | needed),
        ({"shear": 100}, {"bolt_interaction.demand": (300 / reduced) ** 2 + (100 / shear) ** 2}),
    ]
    compare(cli, "bolts", HANGER | {"edition": 2008}, rows)


def test_the_prying_force_counts_against_a_shear(cli):
    """At the least thickness, prying takes the bolts to their resistance; a thick plate adds nothing."""
    from_shear = (100 / (4 * 0.45 * pi * 83 / 1.35)) ** 2
    rows = [
        ({"t": 10.0001 * thickness(130, 9)}, NOT_OK | {"bolt_interaction.demand": 1 + from_shear}),
        ({"t": 30}, OK | {"bolt_interaction.demand": (130 / ONE_BOLT) ** 2 + from_shear}),
    ]
    compare(cli, "bolts", HANGER | {"tension": 520, "shear": 100}, rows)


@pytest.mark.parametrize("beta", [0, (1 - 2.2 / 9) / (2 - 2.2 / 9), 1])
def test_the_thickness_needed_is_continuous(reader, beta):
    tension = 4 * ONE_BOLT / (1 + beta * 3.5 / 6)
    below, above = (
        evaluate("bolts", HANGER | {"steel": STEEL, "tension": tension * share}, reader).values()["treq"]
        for share in (1 - 1e-7, 1 + 1e-7)
    )
    assert below == pytest.approx(above, rel=1e-5)


@both_editions
def test_the_greatest_distances(cli, edition):
    rows = [
        ({"t": 8}, OK | {"bolt_spacing_max": 19.2, "bolt_spacing_max.demand": 10, "edge_max": 9.6}),
        ({}, {"bolt_spacing_max": 30, "edge_max": 15}),
        ({"t": 8, "weathering": True}, {"bolt_spacing_max": 11.2, "edge_max": 9.6}),
        ({"weathering": True}, {"bolt_spacing_max": 18}),
        ({"t": 6.3, "pitch": 151.2, "edge": 75.6}, OK),
        ({"t": 6.3, "pitch": 152}, NOT_OK),
        ({"t": 6.3, "edge": 76}, NOT_OK),
        ({"planes": 2}, OK | {"bolt_spacing_max": 19.2}),
        ({"planes": 2, "pitch": 200, "t_min": 9.5}, OK),
        ({"planes": 2, "pitch": 200, "t_min": 8}, NOT_OK),
        ({"planes": 2, "pitch": 301}, NOT_OK),
        ({"t": None, "shear": None, "tension": 50}, OK | {"bolt_spacing_max": 24 * 2 / 2}),
        ({"t": None, "shear": None, "tension": 50, "gauge": 301}, NOT_OK),
        ({"steel": "A588"}, OK),
        ({"steel": "A588", "pitch": 200, "weathering": False}, OK),
    ]
    compare(cli, "bolts", GROUP | {"edition": edition, "shear": 50}, rows)


def test_what_is_left_open_is_asked_for_by_name(cli):
    near = SLIPPING | {"surface": "A", "shear": 280}  # 196 of 204 kN
    items = [
        ("service_shear", near | {"shear": 320, "service_shear": 0}),
        ("service_shear", near | {"combination": "special"}),
        ("service_tension", near | {"tension": 100, "service_tension": 0}),
        ("service_shear", SLIPPING | {"service_shear": -1}),
        ("shear", SLIPPING | {"service_shear": 210}),
        ("shear", SLIPPING | {"shear": None, "service_shear": 100}),
        ("tension", SLIPPING | {"service_tension": 10}),
        ("service_shear", GROUP | {"shear": 200, "service_shear": 140}),
        ("fillers", GROUP | {"shear": 200, "fillers": True}),
        ("surface", SLIPPING | {"surface": "D"}),
        *((name, HANGER | {name: None}) for name in ("prying_a", "prying_b", "t", "steel")),
        *((name, HANGER | {name: size}) for name in ("prying_a", "prying_b") for size in (0, 10, 1e6)),
        ("prying_b", HANGER | {"prying_b": "4.5"}),
        ("pitch", HANGER | {"pitch": 20}),
        ("end", HANGER | {"end": None, "t": 14}),
        ("prying_a", HANGER | {"tension": 520, "edge": 27, "t": 10.1 * thickness(130, 9)}),
        ("t_min", GROUP | {"shear": 50, "planes": 2, "pitch": 200}),
        ("t_min", GROUP | {"tension": 50, "t": None, "gauge": 250}),
        ("t_min", GROUP | {"shear": 50, "t_min": 20}),
        ("weathering", GROUP | {"shear": 50, "pitch": 200, "steel": "A588"}),
    ]
    Path("job.json").write_text(json.dumps({"bolts": [{"steel": STEEL} | item for _, item in items]}))
    for (name, item), result in zip(items, cli("check job.json --json").results, strict=True):
        assert result["verdict"] == "invalid", item
        assert result["error"].startswith(f"{name}: "), item


def test_plenty_of_reserve_is_not_asked_about(cli):
    rows = [
        (SLIPPING | {"service_shear": 0}, OK),
        (SLIPPING | {"combination": "special"}, OK),
        (HANGER | {"end": None}, OK),
        (HANGER | {"edge": 30}, OK),
    ]
    compare(cli, "bolts", {}, rows)


def test_the_least_force_is_the_one_at_which_the_plate_gives(reader):
    item = HANGER | {"steel": STEEL, "tension": 10, "t": 10 * thickness(10, 9)}
    assert "This one resists 40 kN" in evaluate("bolts", item, reader).warnings[0].render("en")


@pytest.mark.parametrize("columns", [1, 2])
def test_prying_is_drawn(reader, columns):
    sketch = sketch_of(evaluate("bolts", HANGER | {"steel": STEEL, "columns": columns}, reader))
    sizes = {size.symbol: size.end - size.start for size in sketch.dimensions if size.symbol}
    assert sizes == pytest.approx({"a": 5, "b": 4.5, "t": 2.5})
    assert [mark.letter for mark in sketch.marks] == ["T", *"Q" * columns]
