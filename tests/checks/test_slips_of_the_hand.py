"""Swapped, unfactored and blank fields of connections and composite beams."""

import pytest

from tui_metal.design.kinds import evaluate

BEAM = {
    "profile": "W 410x46.1",
    "steel": "A572 Gr 50",
    "fck": 25,
    "span": 900,
    "spacing": 250,
    "shored": False,
}
BEAM |= {
    "slab_depth": 7.5,
    "rib_height": 7.5,
    "sagging": 300,
    "construction_lb": 0,
    "long_term": 8,
    "short_term": 5,
}
SEAT = {"profile": "W 360x32.9", "steel": "A572 Gr 50", "force": 145, "bearing_length": 120}
PLATE = {"steel": "A36", "width": 250, "t": 6.3, "compression": 60}
BOLTS = {"bolt": 16, "grade": "A325", "rows": 2, "columns": 2, "pitch": 75, "gauge": 140}
HANGER = BOLTS | {"bolt": 20, "pitch": 80, "end": 50, "t": 14, "steel": "A36", "tension": 300}


@pytest.mark.parametrize(
    ("kind", "item", "field"),
    [
        ("connecting_plate", PLATE, "length"),  # KL/r is 200 at 30 cm
        ("connecting_plate", PLATE | {"width": 16, "t": 200, "length": 50}, "t"),
        ("connecting_plate", PLATE | {"group_width": 700, "lc": 10, "length": 5}, "group_width"),
        (
            "concentrated_force",
            SEAT | {"force": 330, "lb": 0, "bearing_length": 400, "end_distance": 50},
            "end_distance",
        ),
        ("concentrated_force", SEAT | {"end_distance": 300}, "lb"),
        ("bolts", HANGER | {"prying_a": 65, "prying_b": 30}, "prying_b"),
        # 7.5 × 9²/8 = 76, with no factor.
        (
            "composite_beam",
            BEAM | {"construction_lb": 550, "before_cure": 7.5, "camber": 20, "construction_moment": 76},
            "construction_moment",
        ),
        ("composite_beam", BEAM | {"construction_moment": 110, "before_cure": 3}, "before_cure"),
        (
            "composite_beam",
            BEAM
            | {
                "sagging": 580,
                "construction_moment": 140,
                "before_cure": 10,
                "camber": 25,
                "long_term": None,
            },
            "long_term",
        ),
    ],
    ids=lambda given: given if isinstance(given, str) else "",
)
def test_it_is_asked_about(reader, kind, item, field):
    assert evaluate(kind, item, reader).error.problems[0].where == field


@pytest.mark.parametrize(
    ("kind", "item"),
    [
        ("connecting_plate", PLATE | {"t": 12.5}),
        ("concentrated_force", SEAT | {"force": 20, "end_distance": 10}),
        ("bolts", BOLTS | {"tension": 50}),
        ("composite_beam", BEAM | {"shored": True, "sagging": None, "construction_lb": None}),
        (
            "bolts",
            BOLTS | {"gauge": 75, "end": 40, "edge": 40, "planes": 2, "t": 5.8, "steel": "A36", "shear": 50},
        ),
    ],
)
def test_an_ordinary_item_with_reserve_is_not(reader, kind, item):
    assert evaluate(kind, item, reader).verdict == "ok"
