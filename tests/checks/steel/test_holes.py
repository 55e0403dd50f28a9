"""Holes in beams, and what a member's own bolt layout decides."""

import pytest

from tui_metal.design.kinds import evaluate
from tui_metal.report.as_json import result_json

# Afg = 20 cm², and each 18 mm hole takes 2 cm of width.
PROFILE = {"family": "i_welded", "d": 400, "bf": 200, "tf": 10, "tw": 8, "Wx": 950, "Wy": 133}
BEAM = {"profile": PROFILE, "steel": {"fy": 345, "fu": 450}, "length": 0, "hole": 18}
TIE = {"profile": "CH 200x10", "steel": "A36", "length": 50, "bolt": 20, "rows": 3, "pitch": 60, "end": 30}


@pytest.fixture
def checks(reader):
    return lambda item: {each["id"]: each for each in result_json(evaluate("member", item, reader))["checks"]}


@pytest.mark.parametrize(
    ("holes", "left"),
    [
        ({"flange_holes": 6}, 0.7),
        ({"flange_holes": 5}, 0.7),
        ({"holes": "0 30 top; 0 70 top; 0 130 top; 0 170 top; 0 30 bottom"}, 0.6),
    ],
    ids=str,
)
def test_the_flange_with_more_holes_may_be_the_one_in_tension(checks, holes, left):
    assert checks(BEAM | holes | {"mx": 100})["flange_rupture"]["capacity"] == pytest.approx(
        45 * left * 950 / 1.1 / 100
    )


def test_few_holes_do_not_count(checks):
    assert 45 * 0.8 > 34.5
    assert "flange_rupture" not in checks(BEAM | {"flange_holes": 4, "mx": 100})
    # With fy/fu above 0.8, Yt is 1.1.
    assert "flange_rupture" in checks(BEAM | {"flange_holes": 2, "mx": 100, "steel": {"fy": 380, "fu": 450}})


@pytest.mark.parametrize("loads", [{"mx": 200, "compression": 100}, {"cases": "mx=200 axial=-100 station=0"}])
def test_the_interaction_takes_the_moment_at_rupture(checks, loads):
    found = checks(BEAM | {"flange_holes": 8} | loads)
    expected = found["compression"]["ratio"] / 2 + 200 / (45 * 0.6 * 950 / 1.1 / 100)
    assert found["interaction"]["ratio"] == pytest.approx(expected)


def test_holes_under_my_are_covered_up_to_a_bound(reader):
    bound = 45 * 0.6**3 * 133 / 1.1 / 100
    verdicts = [
        evaluate("member", BEAM | {"flange_holes": 8, "my": share * bound}, reader).verdict
        for share in (0.99, 1.01)
    ]
    assert verdicts == ["ok", "not_covered"]


def test_holes_in_the_web_may_rupture_it_in_shear(checks):
    found = checks(BEAM | {"web_holes": 5, "vy": 100})
    assert found["shear_rupture"]["capacity"] == pytest.approx(0.6 * 45 * (40 - 5 * 2) * 0.8 / 1.35)


def test_with_no_bolt_the_smallest_for_the_hole_bears(checks):
    found = checks(TIE | {"tension": 10, "bolt": None, "hole": 22, "end": 70, "pitch": 90})
    assert found["bearing"]["capacity"] == pytest.approx(3 * 2.4 * (2.2 - 0.32) * 40 / 1.35)


def test_a_layout_gives_bearing(checks):
    at_end, inside = 1.2 * (3 - 1.1) * 40 / 1.35, 1.2 * (6 - 2.2) * 40 / 1.35
    assert checks(TIE | {"tension": 100})["bearing"]["capacity"] == pytest.approx(at_end + 2 * inside)
    assert checks(TIE | {"compression": 10})["bearing"]["capacity"] == pytest.approx(3 * inside)


@pytest.mark.parametrize(
    ("change", "failing"),
    [
        ({}, []),
        ({"end": 25}, ["edge_min"]),
        ({"edge": 25}, ["edge_min"]),
        ({"hole": 30}, ["hole_size"]),
        ({"pitch": 50}, ["bolt_spacing"]),
        ({"rows": None, "pitch": None, "end": None, "holes": "0 180; 0 140"}, ["bolt_spacing", "edge_min"]),
    ],
    ids=str,
)
def test_a_members_holes_keep_their_distances(checks, change, failing):
    assert [
        name for name, each in checks(TIE | change | {"tension": 10}).items() if not each["ok"]
    ] == failing


@pytest.mark.parametrize(("force", "bolt", "where"), [(20, 12, "warnings"), (20, 20, "assumptions")])
def test_the_least_force_of_a_connection_is_stated(reader, force, bolt, where):
    item = {"bolt": bolt, "grade": "A307", "tension": force}
    result, resisted = (
        result_json(evaluate("bolts", item, reader)),
        0.75 * 3.1416 * bolt**2 / 400 * 41.5 / 1.35,
    )
    assert result["ok"]
    assert any(f"This one resists {resisted:.1f} kN" in text for text in result[where])
    assert "45 kN" not in str(result_json(evaluate("bolts", item | {"tension": 45}, reader)))


def test_a_welded_angle_must_carry_its_force(reader):
    weld = {"profile": "L 50x5", "steel": "A36", "leg": 5, "t": 5, "length": 300, "count": 2}
    most = 4.75 * 25 / 1.1
    assert [evaluate("weld", weld | {"force": share * most}, reader).verdict for share in (0.99, 1.01)] == [
        "ok",
        "not_ok",
    ]
