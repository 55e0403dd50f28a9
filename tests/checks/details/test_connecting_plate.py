"""A connecting plate. Sizes are in mm, and arithmetic in cm."""

import math

import pytest

from tui_metal.design.kinds import evaluate
from tui_metal.report.as_json import result_json

PLATE = {"width": 200, "t": 10, "steel": {"fy": 250, "fu": 400}}
YIELD = 20 * 25 / 1.1
RADIUS = 1 / math.sqrt(12)


@pytest.fixture
def check(reader):
    def run(**fields):
        result = result_json(evaluate("connecting_plate", PLATE | fields, reader))
        return result | {check["id"]: check["capacity"] for check in result["checks"]}

    return run


@pytest.mark.parametrize(
    ("holes", "area"),
    [
        ({}, 20),
        ({"plate_holes": 1, "hole": 18}, 0.85 * 20),
        ({"plate_holes": 2, "hole": 18}, 20 - 2 * 2),
        ({"plate_holes": 2, "bolt": 16, "drilled": True}, 20 - 2 * 1.8),
        ({"plate_holes": 2, "bolt": 16, "edition": 2008}, 20 - 2 * 1.95),
        ({"bolt": 16}, 10),
        ({"drilled": True}, 10),
    ],
)
def test_the_effective_area(check, holes, area):
    result = check(tension=100, **holes)
    assert result["ok"]
    assert result["tension_rupture"] == pytest.approx(area * 40 / 1.35)


@pytest.mark.parametrize(
    ("group", "width"),
    [({"group_width": 60, "lc": 6}, 12.928), ({"group_width": 60, "lc": 30}, 20), ({"lc": 6}, 6.928)],
)
def test_only_the_axial_force_is_limited_to_the_whitmore_width(check, group, width):
    result = check(tension=10, compression=10, length=0, shear=10, **group)
    assert result["tension_yield"] == result["compression"] == pytest.approx(width * 25 / 1.1, rel=1e-4)
    assert result["shear_yield"] == pytest.approx(0.6 * YIELD)


def test_buckling_starts_with_the_standards_own_step(check):
    stocky, slender = (check(compression=1, k=1, length=n * RADIUS)["compression"] for n in (25, 25.001))
    assert stocky == pytest.approx(YIELD)
    assert slender == pytest.approx(YIELD * 0.658 ** (25**2 * 25 / (math.pi**2 * 20_000)), rel=1e-4)


def test_a_blank_length_is_the_longest_allowed(check):
    result = check(compression=50)
    assert result["error"].startswith("length")  # 48 cm, and a plate may well be longer
    assert result["compression"] == pytest.approx(0.877 * math.pi**2 * 20_000 / 200**2 * 20 / 1.1)
    assert check(compression=1, length=201 * RADIUS / 1.2)["verdict"] == "not_ok"


@pytest.mark.parametrize("axial", ["tension", "compression"])
@pytest.mark.parametrize(
    ("n", "v", "verdict"), [(0.59, 0.8, "ok"), (0.61, 0.8, "not_covered"), (1.01, 0.1, "not_ok")]
)
def test_an_axial_force_with_shear_stays_within_a_circle(check, axial, n, v, verdict):
    result = check(**{axial: n * YIELD}, shear=v * 0.6 * YIELD, length=0)
    assert result["verdict"] == verdict
    assert "no rule for an axial force with shear" in " ".join(result["assumptions"])


@pytest.mark.parametrize(
    ("fields", "asked"),
    [
        ({"compression": 200}, "length"),
        ({"compression": 200, "length": "0.4"}, "length"),
        ({"compression": 200, "length": 10, "k": 0.1}, "k"),
        ({"tension": 400, "bolt": 16}, "plate_holes"),
        ({"shear": 200, "hole": 18}, "plate_holes"),
        ({"tension": 10, "plate_holes": 2}, "bolt"),
        ({"tension": 10, "plate_holes": 2, "bolt": 20, "hole": 18}, "hole"),
        ({"tension": 10, "plate_holes": 10, "hole": 18}, "plate_holes"),
        ({"tension": 10, "plate_holes": 2, "hole": 18, "lc": 3}, "group_width"),
        ({"tension": 300, "lc": 6}, "group_width"),
        ({"tension": 300, "group_width": 60}, "lc"),
        ({"tension": 10, "group_width": 0}, "lc"),
        ({"tension": 400, "group_width": 60, "lc": "60"}, "lc"),
        ({"shear": -1}, "shear"),
    ],
)
def test_it_asks_for_what_the_verdict_hangs_on(check, fields, asked):
    result = check(**fields)
    assert (result["verdict"], result["error"].partition(":")[0]) == ("invalid", asked)


def test_a_field_of_another_force_is_reported(check):
    assert (
        "Given, with no effect on this result: length, lc." in check(shear=9, length=9, lc=9)["assumptions"]
    )
