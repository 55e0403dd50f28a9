"""Cold-formed ties and their joints."""

import pytest

from tests.support.sheets import FU, FY, asked, capacities, checked

U = "U 100x50x3"


def rupture(reader, profile=U, **joint):
    record = checked(reader, profile, tension=1, **joint)
    return capacities(record)["tension_rupture"], record.inputs.profile


def test_with_no_detail_every_element_is_connected(reader):
    record = checked(reader, U, tension=1)
    area, found = record.inputs.profile.A, capacities(record)
    assert (found["tension_yield"], found["tension_rupture"]) == pytest.approx(
        (area * FY / 1.1, area * FU / 1.65)
    )


@pytest.mark.parametrize(("bolt", "hole"), [(10, 1.08), (12.5, 1.4)])
def test_bolts_in_line_through_a_web(reader, bolt, hole):
    found, s = rupture(reader, bolt=bolt, web_holes=2, lc=8)
    assert found == pytest.approx((1 - 1.2 * s.xg / 8) * 0.9 * (s.A - 2 * hole * 0.3) * FU / 1.65)
    assert rupture(reader, bolt=bolt, rows=3, columns=2, pitch=40)[0] == pytest.approx(found)


def test_bolts_in_one_cross_section(reader):
    found, s = rupture(reader, bolt=12.5, rows=1, columns=2)
    assert found == pytest.approx(2.5 * 1.25 / (s.A / 0.3 / 2) * 0.9 * (s.A - 2 * 1.4 * 0.3) * FU / 1.65)
    assert rupture(reader, bolt=12.5, holes="0 30; 0 70")[0] == pytest.approx(found)


def test_staggered_holes(reader):
    found, s = rupture(reader, bolt=10, holes="0 30; 30 70; 90 30")
    lost = (2 * 1.08 - 3**2 / (4 * 4)) * 0.3
    assert found == pytest.approx((1 - 1.2 * s.xg / 9) * 0.9 * (s.A - lost) * FU / 1.65)


def test_welds(reader):
    found, s = rupture(reader, transfer="longitudinal_welds", lc=4)
    assert found == pytest.approx((1 - 0.36 * s.xg / 4) * s.A * FU / 1.65)
    found, angle = rupture(reader, "LF 50x3", transfer="longitudinal_welds", lc=6)
    assert found == pytest.approx((1 - 1.2 * angle.xg / 6) * angle.A * FU / 1.65)
    assert rupture(reader, transfer="transverse_welds", connected_part="web")[0] == pytest.approx(
        3 * FU / 1.65
    )


def test_holes_away_from_a_welded_joint(reader):
    found, s = rupture(reader, transfer="longitudinal_welds", lc=30, hole=30, web_holes=2)
    assert found == pytest.approx((s.A - 2 * 3 * 0.3) * FU / 1.35)


def test_a_joint_too_short_is_not_permitted_however_light_its_load(reader):
    record = checked(reader, "LF 100x3", tension=0.5, bolt=12.5, leg_holes=1, lc=4)
    assert (record.verdict, record.deciding.limit.id) == ("not_ok", "least_ct")


def test_block_shear(reader):
    record = checked(reader, U, tension=1, agv=4, anv=3, ant=1)
    assert capacities(record)["block_shear"] == pytest.approx((0.6 * min(3 * FU, 4 * FY) + FU) / 1.65)


@pytest.mark.parametrize(
    ("joint", "tension", "question"),
    [
        ({"bolt": 12.5, "web_holes": 2}, 70, "lc"),
        ({"transfer": "bolts", "lc": 15}, 110, "web_holes"),
        ({"transfer": "transverse_welds"}, 110, "connected_part"),
    ],
    ids=str,
)
def test_a_missing_detail_is_asked_for_only_if_it_decides(reader, joint, tension, question):
    assert checked(reader, U, tension=10, **joint).verdict == "ok"
    assert asked(checked(reader, U, tension=tension, **joint)) == [question]


def test_holes_count_against_bending_and_shear(reader):
    record = checked(reader, U, mx=1, vy=1, hole=20, web_holes=1, flange_holes=2)
    s, found = record.inputs.profile, capacities(record)
    assert found["flange_rupture"] == pytest.approx((s.Ix - 3 * 2 * 0.3 * 5**2) / 5 * FU / 1.35)
    assert found["holes_shear_y"] == pytest.approx(found["shear_y"] * (1 - 2 / 8.8))


def test_a_net_area_or_a_bolt_with_no_count_is_not_dropped_from_a_beam(reader):
    assert checked(reader, U, vy=40).verdict == "ok"  # of 0.6·30·8.8·0.3/1.1 = 43.2
    assert checked(reader, U, vy=40, net_area=5).verdict == "not_ok"
    assert asked(checked(reader, U, vy=40, bolt=12.5)) == ["web_holes"]
    assert checked(reader, U, vy=10, bolt=12.5).verdict == "ok"


def test_holes_that_leave_nothing_fail(reader):
    assert checked(reader, U, mx=0.1, vy=1, tension=1, net_area=1).verdict == "not_ok"


def test_one_line_of_bolts_in_a_web_tears_out(reader):
    record = checked(reader, U, tension=1, bolt=12.5, rows=3, pitch=40, end=15)
    assert capacities(record)["block_shear"] == pytest.approx(0.6 * FU * 2 * (9.5 - 2.5 * 1.4) * 0.3 / 1.65)
    assert asked(checked(reader, U, tension=1, bolt=12.5, rows=3, pitch=40, columns=2, gauge=40)) == ["end"]


def test_holes_count_against_compression(reader):
    assert capacities(checked(reader, U, compression=1, net_area=2))["holes_compression"] == pytest.approx(
        2 * FY / 1.2
    )
