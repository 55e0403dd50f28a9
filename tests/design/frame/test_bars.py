"""A frame's bar gets the checks of a member typed with the same forces and lengths."""

import random
from itertools import pairwise
from math import dist

import pytest
from pytest import approx

from tests.support.frames import STEEL, beam, from_template, line, on_every_bar
from tui_metal.design.kinds import evaluate


def capacities(result):
    return {name: each["capacity"] for name, each in result["checks"].items()}


@pytest.mark.parametrize("edition", [2008, 2024])
@pytest.mark.parametrize(
    ("profile", "q"), [("W 310x32.7", 4), ("Ue 200x75x25x2", 0.8), ("Ue 250x85x25x2", 3), ('L 4"x3/8"', 0.2)]
)
def test_a_simple_beam_is_the_member_with_that_span(check, profile, q, edition):
    bar = check(beam(-q, profile=profile) | {"edition": edition})["members"]["b0"]
    alone = check(STEEL | {"profile": profile, "span": 600, "uniform": q, "edition": edition}, "member")
    assert bar["verdict"] == alone["verdict"]
    assert {name: each["ratio"] for name, each in bar["checks"].items()} == approx(
        {name: each["ratio"] for name, each in alone["checks"].items()}
    )


def column(*heights, P=500, **each_bar):
    points = [(0, 0, "pinned"), *((0, y) for y in heights), (0, 6, "roller_x")]
    return line(*points, profile="W 200x52", **each_bar) | {
        "loads": [{"node": f"n{len(heights) + 1}", "fy": -P}]
    }


@pytest.mark.parametrize("heights", [(), (3,), (1, 2, 5)])
@pytest.mark.parametrize("bracing", ["runs", "joints"])
def test_a_node_in_a_straight_run_is_no_support(check, heights, bracing):
    result = check(column(*heights, P=900) | {"bracing": bracing})
    alone = check(STEEL | {"profile": "W 200x52", "length": 600, "compression": 900}, "member")
    assert result["verdict"] == alone["verdict"] == "not_ok"
    for bar in result["members"].values():
        assert capacities(bar)["compression"] == approx(capacities(alone)["compression"])


def test_nor_is_a_bracket_or_a_roller_along_the_bar(check):
    raw = column(3)
    raw["nodes"].append({"name": "tip", "x": 1, "y": 3})
    raw["bars"].append({"from": "n1", "to": "tip"})
    held = line((0, 0, "pinned"), (3, 0, "roller_x"), (6, 0, "roller")) | {"loads": "node=n1 fy=-10"}
    assert check(raw | {"bracing": "joints"})["members"]["b0"]["values"]["lambdac"] == approx(
        600 / 5.16, rel=0.01
    )
    assert check(held)["members"]["b0"]["values"]["Lb"] == 600


def test_typed_lengths_stand_and_k_is_one_in_the_plane(check):
    typed = {"ly": 200, "lz": 200}
    alone = check(STEEL | {"profile": "W 200x52", "lx": 600, "compression": 500} | typed, "member")
    for more in ({}, {"kx": 0.5}, {"amplify": True}):
        assert capacities(check(column(3, **typed, **more)))["compression"] == approx(
            capacities(alone)["compression"]
        )


def test_an_arch_is_one_run_and_a_ridge_ends_two(check):
    arch = on_every_bar(line((0, 0, "pinned"), (3, 1), (6, 1.4), (9, 1), (12, 0, "pinned")), qy=-1)
    gable = on_every_bar(line((0, 0, "pinned"), (6, 1), (12, 0, "pinned")), qy=-1)
    assert check(arch)["members"]["b0"]["values"]["Lb"] == approx(200 * (10**0.5 + 9.16**0.5))
    assert check(gable)["members"]["b0"]["values"]["Lb"] == approx(100 * 37**0.5)


def test_a_chord_is_unbraced_over_its_length_until_its_joints_are_said_to_be_held(check, reader):
    truss = from_template(reader, "pratt")
    asked = check(truss)
    assert (asked["verdict"], asked["members"]["T3"]["values"]["lambdac"]) == (
        "invalid",
        approx(1200 / 3.07, rel=0.01),
    )
    assert "(bracing = joints)" in asked["error"]
    held = check(truss | {"bracing": "joints"})
    assert (held["verdict"], held["members"]["T3"]["values"]["lambdac"]) == (
        "ok",
        approx(200 / 3.07, rel=0.01),
    )
    assert any(text.startswith("Required: every support and every joint") for text in held["assumptions"])


def test_a_sure_failure_is_the_verdict_whatever_other_bars_ask(check, reader):
    weak = check(from_template(reader, "pratt") | {"deflection_limit": 5000})
    assert weak["verdict"] == "not_ok"
    assert any("is needed, with Lb" in text for text in weak["warnings"])


@pytest.mark.parametrize("backwards", [False, True])
def test_lb_belongs_to_the_top_flange_whichever_way_the_bar_is_drawn(check, backwards):
    points = [(0, 0, "pinned"), (6, 0, "roller")][:: -1 if backwards else 1]

    def loaded(qy, **lengths):
        return check(
            on_every_bar(line(*points, deflection_limit=100, **lengths), qy=qy) | {"upward_weights": qy > 0}
        )

    assert loaded(-20, lb=0)["verdict"] == "ok"
    assert "lb_uplift: is needed: the other flange" in loaded(20, lb=0)["error"]
    assert loaded(20, lb=0, lb_uplift=600)["verdict"] == "not_ok"
    assert loaded(20, lb_uplift=0)["verdict"] == "ok"
    assert loaded(-20, lb_uplift=0)["verdict"] == "not_ok"


def test_girts_do_not_hold_the_inner_flange_of_a_portals_columns(check):
    portal = line((0, 0, "pinned"), (0, 6), (8, 6), (8, 0, "pinned"), lb=100, ly=100) | {
        "loads": "bar=b1 qy=-10"
    }
    for backwards in (False, True):
        portal["bars"][2] |= {"from": "n3", "to": "n2"} if backwards else {}
        members = check(portal)["members"]
        assert members["b0"]["values"]["Lb"] == members["b2"]["values"]["Lb"] == 600


@pytest.mark.parametrize(
    ("loads", "cuts", "Cb"),
    [
        ("bar=b0 qy=-1", (), 12.5 / 11),
        ("bar=b0 fy=-5 at=3", (), 12.5 / 9.5),
        ("node=n1 fy=-5", (3,), 12.5 / 9.5),
        ("node=n1 m=5", (), 12.5 / 7.5),
        ("node=n0 m=5; node=n1 m=5", (), 12.5 / 5.5),
        ("node=n0 m=-5; node=n1 m=5", (), 1),
    ],
)
def test_cb_comes_from_the_diagram_of_the_whole_run(check, loads, cuts, Cb):
    raw = line((0, 0, "pinned"), *((x, 0) for x in cuts), (6, 0, "roller")) | {"loads": loads}
    assert check(raw)["members"]["b0"]["values"]["Cb"] == approx(Cb)


def test_cb_is_one_between_braces_of_unknown_place_or_at_a_free_end_and_is_never_overstated(check):
    cantilever = on_every_bar(line((0, 0, "fixed"), (3, 0)), qy=-1)
    for raw, Cb in ((beam(lb=250), 1), (cantilever, 1), (beam(cb=2), 12.5 / 11), (beam(cb=1), 1)):
        assert check(raw)["members"]["b0"]["values"]["Cb"] == approx(Cb)


def test_a_free_end_must_pass_on_twice_its_length(check):
    pole = line((0, 0, "fixed"), (0, 3), profile="W 310x32.7") | {"loads": "node=n1 fy=-200"}
    assert "its free end is not held" in check(pole)["error"]
    pole["bars"][0]["ly"] = "3 m"
    assert check(pole)["verdict"] == "ok"


def test_a_heavy_bar_is_not_ok_on_the_strength_of_a_slender_neighbour(check):
    raw = column(3, P=1) | {"loads": "node=n1 fy=-700"}
    raw["bars"][1]["profile"] = "W 200x26.6"
    assert "the section changes along its straight run" in check(raw)["error"]


def test_a_members_own_fields_reach_its_checks(check):
    end = {"bolt": 16, "rows": 3, "pitch": 60, "end": 40}
    tie = line((0, 0, "pinned"), (2, 0, "roller"), profile="L 75x6", **end) | {"loads": "node=n1 fx=80"}
    alone = check(STEEL | {"profile": "L 75x6", "length": 200, "tension": 80} | end, "member")
    assert capacities(check(tie)["members"]["b0"]) == approx(capacities(alone))
    assert "truss: say how the angle" in check(tie | {"loads": "node=n1 fx=-20"})["error"]


@pytest.mark.parametrize("seed", range(4))
def test_no_combination_left_out_is_worse_than_those_checked(reader, seed):
    pick = random.Random(seed)
    loads = {name: f"{pick.uniform(0.5, 4):.2f}" for name in ("dead", "live", "wind", "uplift")}
    profile = ("W 310x38.7", "Ue 300x85x25x4.75")[seed % 2]
    raw = from_template(reader, "portal", span="8", base="fixed", profile=profile, **loads)
    record = evaluate("frame", raw, reader)
    solution = record.analysis.solution
    for position, member in enumerate(record.members):
        own, m = solution.extremes[position], member.inputs
        assert len(m.cases) < len(record.analysis.cases) / 2
        quarters = solution.moments_at([(position, share) for share in (0.25, 0.5, 0.75)])
        ratios = []
        for n in range(len(record.analysis.cases)):
            for axial in (own.least_axial[n], own.most_axial[n]):
                forces = {
                    "axial": axial,
                    "vy": own.shear[n],
                    "mx": max(own.most_moment[n], -own.least_moment[n]) / 100,
                }
                forces["quarter_moments"] = [abs(each[n]) / 100 for each in quarters]
                alone = evaluate(
                    "member", STEEL | {"profile": m.profile.name, "length": m.length} | forces, reader
                )
                ratios.append(alone.governing.ratio)
        assert member.governing.ratio == approx(max(ratios))


@pytest.mark.parametrize("held_by_a_rod", [False, True])
def test_a_strut_that_its_joint_does_not_hold_passes_only_on_its_real_length(check, held_by_a_rod):
    """A level cantilever of 3 m, or a strut of 6 m whose middle bears on a thin bar in bending."""
    alone = check(STEEL | {"profile": "TQ 100x4", "length": 600, "compression": 1}, "member")
    points = [(0, 0, "pinned"), (3, 0), (6, 0, "roller")] if held_by_a_rod else [(0, 0, "fixed"), (3, 0)]
    strut = line(*points, profile="TQ 100x4", ly=100)
    if held_by_a_rod:
        strut["nodes"] += [{"name": "k", "x": 3, "y": -1}, {"name": "w", "x": 4, "y": -1, "support": "fixed"}]
        strut["bars"] += [
            {"from": "k", "to": end, "profile": "BR 8", "waive_slenderness": True} for end in ("n1", "w")
        ]

    def under(share):
        return check(
            strut
            | {"loads": [{"node": f"n{len(points) - 1}", "fx": -share * capacities(alone)["compression"]}]}
        )

    assert under(0.98)["verdict"] == "ok"
    assert "holds less than K = 1 supposes" in under(1.1)["error"]


@pytest.mark.parametrize(
    "points",
    [
        [(0, 0, "pinned"), (3.5, 0.25), (7, 0, "roller")],
        [(0, 0, "pinned"), (3.5, 0), (3.5, 0.3), (7, 0.3, "roller")],
        [(0, 0, "fixed"), (3, 0), (4.5, 0.6)],
        [(-6, 0, "pinned"), (-5.2, 3), (-3, 5.2), (0, 6), (3, 5.2), (5.2, 3), (6, 0, "pinned")],
    ],
    ids=["kink", "step", "cranked cantilever", "semicircle"],
)
def test_a_kink_or_a_step_in_mid_air_braces_nothing(check, points):
    result = check(on_every_bar(line(*points), qy=-0.5))
    length = sum(dist(a[:2], b[:2]) for a, b in pairwise(points))
    assert result["members"]["b0"]["values"]["Lb"] == approx(100 * length)


def test_the_corners_that_must_be_held_are_named(check):
    portal = on_every_bar(line((0, 0, "pinned"), (0, 3), (0, 5), (6, 6), (12, 5), (12, 0, "pinned")), qy=-1)
    assert any("that end a run (n2, n3, n4) are held" in text for text in check(portal)["assumptions"])


def test_a_triangle_at_a_free_end_is_still_a_free_end(check):
    jib = line((0, 0, "fixed"), (0, 3.4), (0, 4), (0.6, 4), profile="W 200x35.9") | {
        "loads": "node=n2 fy=-300"
    }
    jib["bars"].append({"from": "n1", "to": "n3", "hinges": "both"})
    assert "its free end is not held" in check(jib)["error"]


def test_a_long_strut_must_pass_bent_by_its_own_weight_too(check):
    def strut(**more):
        raw = line((0, 0, "pinned"), (12, 0, "roller"), profile="W 200x19.3", length=300, hinges="both")
        return check(
            raw | {"actions": "G permanent", "loads": "action=G node=n1 fx=-118;" + more.get("load", "")}
        )

    assert "bent by that weight it fails" in strut()["error"]
    assert strut(load="action=G bar=b0 qy=0")["verdict"] == "not_ok"


def test_a_sloping_beam_braced_on_top_is_asked_for_ly_and_not_failed(check):
    raw = on_every_bar(line((0, 0, "pinned"), (6, 0.6, "roller"), profile="W 310x21", lb=0), qy=-5)
    assert check(raw)["error"].startswith("bars: b0: ly: is needed: Lb is for one flange")
