"""Sides, bent truss angles, holes and B1: what their rules leave to the program."""

from math import pi, sqrt
from pathlib import Path

import pytest

from tui_metal.design.curve import capacity_curve
from tui_metal.design.kinds import evaluate
from tui_metal.design.release_1 import was_ok

UNEQUAL = {"family": "i_welded", "d": 600, "bf": 250, "tf": 16, "bf_bottom": 150, "tf_bottom": 12.5, "tw": 8}
GIRDER = {"profile": UNEQUAL, "steel": {"fy": 345, "fu": 450}, "length": 400}
TOP, BOTH = 636.4, 169.75  # the Calc-W manual's, in kN.m
STRUT = {"profile": "L 75x6", "length": 200, "truss": "plane", "compression": 30}


@pytest.fixture
def check(reader):
    return lambda *tables, **fields: evaluate(
        "member",
        {"steel": {"fy": 250, "fu": 400}} | {k: v for t in (*tables, fields) for k, v in t.items()},
        reader,
    )


def found(record, id):
    return next((check for check in record.checks if check.limit.id == id), None)


def moment(record, id="bending_x"):
    return found(record, id).capacity / 100


def asked(record):
    return record.verdict == "invalid" and record.error.problems[0].where


def test_a_blank_side_is_asked_for_only_when_it_decides(check):
    assert check(GIRDER, mx=0.99 * BOTH).verdict == "ok"
    assert asked(check(GIRDER, mx=1.01 * BOTH)) == "compressed"  # each flange alone would do
    assert asked(check(GIRDER, mx=0.99 * TOP)) == "compressed"
    assert check(GIRDER, mx=1.01 * TOP).verdict == "not_ok"
    assert check(GIRDER, mx=0.99 * TOP, compressed="top").verdict == "ok"


@pytest.mark.parametrize(
    "loads",
    [
        {"mx": -500},
        {"cases": [{"mx": 600}, {"mx": -500}]},
        {"span": 400, "uniform": -250},
        {"span": 400, "uniform": 62, "support": "cantilever", "deflection": 0},
        {"actions": [{"type": "permanent", "mx": 100}, {"type": "wind", "mx": -450}]},
    ],
    ids=lambda loads: " ".join(loads),
)
def test_a_negative_moment_compresses_the_bottom_whatever_was_typed(check, loads):
    assert check(GIRDER, loads, compressed="top").verdict == "not_ok"


@pytest.mark.parametrize(
    "loads",
    [
        {"mx": 100, "quarter_moments": [100, 100, -100]},
        {"mx": 100, "end_ratio_x": 0.3},
        {"cases": [{"name": "C", "station": 0, "mx": -20}, {"name": "C", "station": 400, "mx": 100}]},
    ],
    ids=lambda loads: " ".join(loads),
)
def test_a_moment_that_is_seen_to_change_sign_takes_rm(check, loads):
    assert moment(check(GIRDER, loads, compressed="top")) == pytest.approx(BOTH, rel=0.005)


def test_the_bottom_typed_for_all_cases_does_not_spare_a_weaker_top(check):
    upside_down = UNEQUAL | {"bf": 150, "tf": 12.5, "bf_bottom": 250, "tf_bottom": 16}
    girder = GIRDER | {"profile": upside_down}
    assert asked(check(girder, compressed="bottom", cases=[{"mx": -600}, {"mx": 500}])) == "compressed"
    cases = [{"mx": -600, "compressed": "bottom"}, {"mx": 200, "compressed": "top"}]
    assert check(girder, cases=cases).verdict == "ok"


def test_a_schedules_side_stays_in_its_own_row(cli):
    cli("catalog add G --family i_welded --d 600 --bf 150 --tf 12.5 --bf-bottom 250 --tf-bottom 16 --tw 8")
    Path("s.csv").write_text(
        "name,profile,steel,length,mx,compressed\nV,G,A572 Gr 50,400,-600,bottom\nV,,,,500,\n"
    )
    assert cli("check s.csv --json").results[0]["error"].startswith("row 3, column F (compressed)")


def test_flanges_that_are_too_unequal_are_not_covered(check):
    assert check(GIRDER, profile=UNEQUAL | {"bf_bottom": 100}, mx=1).verdict == "not_covered"  # I2/Iy = 0.05
    assert check(GIRDER, profile=UNEQUAL | {"tf": 50, "bf_bottom": 250}, mx=1).verdict == "not_covered"


def test_equal_flanges_typed_twice_are_equal_flanges(check):
    equal = {key: size for key, size in UNEQUAL.items() if "bottom" not in key}
    twice = check(GIRDER, profile=equal | {"bf_bottom": 250, "tf_bottom": 16}, mx=1)
    assert twice.values() == check(GIRDER, profile=equal, mx=1).values()


@pytest.mark.parametrize(
    ("sizes", "said"),
    [
        ({"bf_bottom": 7}, "tw < bf_bottom"),
        ({"tf_bottom": 590}, "< d"),
        ({"family": "i_rolled"}, "does not apply"),
    ],
)
def test_an_impossible_bottom_flange_is_refused(check, sizes, said):
    assert said in str(check(GIRDER, profile=UNEQUAL | sizes, mx=1).error)


def test_unequal_flanges_about_y_and_in_shear(check):
    record = check(GIRDER, my=1, vx=1)
    Iy = (1.6 * 25**3 + 1.25 * 15**3 + 57.15 * 0.8**3) / 12
    assert moment(record, "bending_y") == pytest.approx(1.5 * Iy / 12.5 * 34.5 / 110)
    assert found(record, "shear_x").capacity == pytest.approx(0.6 * (25 * 1.6 + 15 * 1.25) * 34.5 / 1.1)


def test_holes_count_in_the_flange_that_is_in_tension(check):
    record = check(GIRDER, mx=1, compressed="top", flange_holes=4, hole=24, drilled=True)
    s = record.inputs.profile
    assert moment(record, "flange_rupture") == pytest.approx(45 * (1 - 2 * 2.4 / 15) * s.Wx / 110)
    tie = check(GIRDER, tension=1, flange_holes=4, hole=24, drilled=True, lc=20)
    assert tie.values()["An"] == pytest.approx(s.A - 4 * 2.4 * 1.6)  # all may be in the thicker flange


@pytest.mark.parametrize(
    "loads",
    [{"mx": 300, "compressed": "top"}, {"mx": -100, "compressed": "top"}, {"mx": 99, "compressed": "both"}],
)
def test_the_curve_goes_through_the_members_own_capacity(check, loads):
    record = check(GIRDER, loads)
    nearest = min(capacity_curve(record, 600).points, key=lambda point: abs(point[0] - 400))
    assert nearest[1] == pytest.approx(found(record, "bending_x").capacity, rel=0.01)


def test_2008_holds_compressed_upright_legs_to_first_yield_too(check):
    pair = {"profile": "2L 75x8 gap 8", "length": 100, "mx": 1, "compressed": "bottom"}
    old = check(pair, edition=2008)
    assert moment(old, "bending_x_bound") == pytest.approx(old.inputs.profile.Wx * 25 / 110)
    assert not found(check(pair), "bending_x_bound")


def test_a_wide_tee_may_buckle_sideways_about_y(check):
    record = check(profile="T 60x200x10x6", length=600, my=1)
    s = record.inputs.profile
    Mcr, Me = pi / 600 * sqrt(20_000 * s.Ix * 7700 * s.J), 25 * s.Wy
    assert Me > Mcr
    assert moment(record, "bending_y_bound") == pytest.approx((0.92 - 0.17 * Mcr / Me) * Mcr / 110)


def test_a_slightly_bent_truss_angle_keeps_its_equivalent_length(check):
    straight, bent = check(STRUT), check(STRUT, mx=0.04, my=0.02)
    assert found(bent, "compression").capacity == found(straight, "compression").capacity
    assert found(bent, "slight_bending").ok
    assert "keeps the equivalent length" in " ".join(text.render("en") for text in bent.assumptions)
    shares = sum(found(bent, id).ratio for id in ("compression", "bending_major", "bending_minor"))
    assert found(bent, "interaction").ratio == pytest.approx(shares)


@pytest.mark.parametrize("length", [60, 150, 280])
def test_a_moment_never_helps_a_truss_angle(check, length):
    """At its centroid a short angle is the stronger, and a long one the weaker."""
    ratios = [check(STRUT, length=length, mx=mx).governing.ratio for mx in (0, 0.02, 0.06, 0.1, 0.2, 0.5)]
    assert ratios == sorted(ratios)
    centred = found(check(STRUT, length=length, truss="none"), "compression")
    assert found(check(STRUT, length=length, mx=0.5), "compression").capacity == centred.capacity


def test_an_angle_deflects_about_both_principal_axes(check):
    record = check(profile="L 100x8", span=300, uniform=1)
    s = record.inputs.profile
    minor = s.A * s.rmin**2
    flexibility = (1 / minor + 1 / (2 * s.Ix - minor)) / 2
    assert found(record, "deflection").demand == pytest.approx(5 * 0.01 * 300**4 / 384 / 20_000 * flexibility)


def test_an_exported_angle_must_pass_about_any_axes(check):
    angle = {"profile": "L 150x90x10", "length": 100, "cases": [{"name": "C", "station": 0, "mx": 8}]}
    assert check(angle).verdict == "ok"
    assert "about which axes" in str(check(angle, program="staad").error)


@pytest.mark.parametrize(
    ("member", "id", "most"),
    [
        ({"profile": "CH 100x10", "plate_holes": 2, "mx": 3}, "holes_bending_x", 40 * 0.6**2 * 100 / 6 / 1.1),
        ({"profile": "CH 100x10", "plate_holes": 3, "vy": 80}, "holes_shear_y", 0.6 * 40 * 4 / 1.35),
        ({"profile": "L 100x10", "leg_holes": 2, "vx": 110}, "holes_shear_x", 0.6 * 40 * 6 / 1.35),
    ],
)
def test_holes_in_legs_and_bars_take_a_bound(check, member, id, most):
    load = next(name for name in ("mx", "vy", "vx") if name in member)
    holed = member | {"length": 0, "hole": 20, "drilled": True}
    assert check(holed).verdict == "not_covered"
    assert found(check(holed, {load: 0.1}), id).capacity == pytest.approx(most)


def test_holes_weaken_a_tees_stem_and_a_twisted_tube(check):
    tee = {"profile": "T 150x150x10x8", "length": 0, "mx": 12, "compressed": "top"}
    assert (check(tee).verdict, check(tee, web_holes=2, bolt=20).verdict) == ("ok", "not_covered")
    tube = {"profile": "TQ 100x4", "length": 100, "torsion": 9.5}
    assert (check(tube).verdict, check(tube, plate_holes=4, bolt=20).verdict) == ("ok", "not_covered")


def test_a_round_section_takes_the_resultant_shear(check):
    record = check(profile="BR 40", length=30, vx=30, vy=-40)
    assert found(record, "shear_y").demand == 50
    assert found(record, "shear_y").capacity == pytest.approx(0.75 * 0.6 * 25 * pi * 4 / 1.1)


COLUMN = {"profile": "W 200x52", "length": 600, "compression": 500, "my": 20}


def test_b1_leaves_a_tie_alone_and_fails_a_buckled_strut(check):
    assert check(COLUMN, compression=None, tension=500, amplify=True).values()["B1y"] == 1
    buckled = check(COLUMN, compression=1000, k=0.5, my=0.5, amplify=True)  # Ney = π² 20000 × 1784/600² = 978
    assert (buckled.verdict, buckled.deciding.limit.id) == ("not_ok", "stability_y")


def test_end_moments_without_b1_are_asked_about_only_if_it_decides(check):
    assert check(COLUMN).verdict == "ok"
    assert asked(check(COLUMN, end_ratio_y=-1)) == "amplify"
    assert check(COLUMN, end_ratio_y=1).verdict == "ok"


def test_b1_does_not_stand_for_sway(check):
    swaying = COLUMN | {"length": 300, "k": 2, "my": 15, "amplify": True}
    assert asked(check(swaying)) == "amplify"
    assert check(swaying, my=2).verdict == "ok"
    assert check(swaying, k=None, support="cantilever").verdict == "not_ok"


def test_a_spans_moment_is_amplified_once(check):
    beam = {"profile": "W 200x52", "span": 600, "uniform": 5, "compression": 400}
    assert found(check(beam, amplify=True), "bending_x").demand == found(check(beam), "bending_x").demand


@pytest.mark.parametrize(
    "member",
    [
        {"profile": "L 100x10", "mx": 0.1},
        {"profile": "TC 100x5", "vy": 1},
        {"profile": "PS 1500x400x19x6.3", "mx": 1},
    ],
)
def test_release_1_did_not_cover_these(reader, member):
    assert was_ok("member", member | {"steel": "A36", "length": 100}, reader) is False


@pytest.mark.parametrize("side", ["bottom", "both"])
def test_the_bottom_flange_has_its_own_lb(check, side):
    beam = {"profile": "W 310x28.3", "length": 600, "mx": 80, "lb": 0, "lb_uplift": 600}
    assert (check(beam).verdict, check(beam, compressed=side).verdict) == ("ok", "not_ok")


@pytest.mark.parametrize(
    ("member", "field"),
    [
        ({"mx": 68, "quarter_moments": [34, 68, 34]}, "end_ratio_x"),
        ({"compression": None, "cases": [{"station": 300, "axial": -970, "mx": 68}]}, "end_ratio_x"),
        (
            {
                "compression": None,
                "profile": "T 150x150x10x6",
                "mx": 12,
                "compressed": "top",
                "support": "cantilever",
                "steel": "A36",
            },
            "compressed",
        ),
    ],
)
def test_a_field_that_the_others_contradict_is_asked_about(check, member, field):
    column = {"profile": "W 200x52", "steel": "A572 Gr 50", "length": 600, "ly": 200, "lz": 200, "lb": 200}
    assert (
        asked(
            check(
                column,
                {"compression": 970, "amplify": True, "end_ratio_x": 1 if "profile" not in member else None},
                member,
            )
        )
        == field
    )


@pytest.mark.parametrize(
    "member",
    [
        {"profile": "TQ 100x4", "mx": 11.5, "slot": 40},
        {"profile": "TQ 100x4", "torsion": 9, "slot": 40},
        {"profile": "CH 100x10", "vy": 80, "net_area": 3},
    ],
)
def test_a_slot_and_a_typed_net_area_count_as_holes_do(check, member):
    assert check(member, length=200).verdict == "not_covered"
    assert check(member, length=200, slot=None, net_area=None).verdict == "ok"


def test_a_double_angle_needs_spacers_to_bend_as_one_about_y(check):
    pair = {"profile": "2L 50x5 gap 16", "length": 200, "spacer_distance": 200}
    assert found(check(pair, my=2.6), "spacers").capacity == pytest.approx(200 / 3)
    assert check(pair, my=0.3).verdict == "ok"


def test_a_bent_angle_with_no_truss_must_pass_every_way(check):
    short = STRUT | {"truss": None, "length": 60, "mx": 0.3}
    assert check(short).verdict == "ok"
    assert check(short, compression=130, truss="none").verdict == "ok"
    assert asked(check(short, compression=130)) == "truss"


@pytest.mark.parametrize(("edition", "kv"), [(2008, 5), (2024, 5 + 5 / (150 / 116.8) ** 2)])
def test_only_2008_drops_the_stiffeners_of_a_very_slender_web(check, edition, kv):
    """a/h = 1.28 is over (260/246)²."""
    record = check(profile="PS 1200x300x16x4.75", vy=1, stiffener_spacing=150, edition=edition)
    assert record.values()["kv_y"] == pytest.approx(kv)


def test_a_web_in_shear_alone_is_held_to_the_greatest_slenderness(check):
    assert check(GIRDER, profile="PS 1200x300x16x4.75", vy=20).deciding.limit.id == "web_slenderness"


@pytest.mark.parametrize(
    ("header", "cell"), [("bf_bottom (mm)", 160), ("tf inf", 8), ("B1", "sim"), ("M1/M2", -1)]
)
def test_a_schedule_cannot_drop_these_columns(cli, header, cell):
    Path("s.csv").write_text(
        f"name,profile,steel,length (m),mx,{header}\nV,PS 600x300x16x8,A36,6,10,{cell}\n"
    )
    assert cli("check s.csv --json").results[0]["unread"] == {header: "unsettled"}


@pytest.mark.parametrize(
    ("profile", "field", "load"),
    [("TC 100x5", "web_holes", "vy"), ("L 100x10", "plate_holes", "mx"), ("W 200x52", "leg_holes", "mx")],
)
def test_holes_in_a_part_that_the_section_lacks_are_refused(check, profile, field, load):
    assert asked(check({field: 2, load: 1}, profile=profile, length=100, bolt=16)) == field


def test_a_holed_tube_tears_along_its_whole_sides(check):
    record = check(profile="TR 90x40x6", length=100, vx=10, plate_holes=2, hole=18, drilled=True)
    assert found(record, "holes_shear_x").capacity == pytest.approx(0.6 * 40 * 2 * (4 - 1.8) * 0.6 / 1.35)
