"""Purlins and girts: loads on a slope, sag rods, sheeting and deflection."""

from math import atan, cos, hypot, radians, sin, sqrt

import pytest

from tests.support.sheets import FY, E, asked, capacities, checked, demands, notes, winter

UE = "Ue 200x60x20x2"
SPAN = {"span": 600, "length": None}
DEAD = {"type": "permanent", "gamma": 1.3, "area_load": 0.2}
LIVE = {"type": "use", "category": "roof", "area_load": 0.25}
WIND = {"type": "wind", "area_load": -1.0}
C, S = cos(radians(20)), sin(radians(20))


def purlin(reader, profile=UE, **fields):
    return checked(reader, profile, **SPAN | {"slope": 20, "spacing": 150} | fields)


@pytest.mark.parametrize("profile", [UE, 'U 6"x12.2'])
@pytest.mark.parametrize(
    ("rods", "moment", "shear"), [(0, 1 / 8, 1 / 2), (1, 1 / 8, 5 / 8), (2, 1 / 10, 3 / 5)]
)
def test_gravity_is_resolved_and_the_rods_carry_what_goes_down_the_slope(
    reader, profile, rods, moment, shear
):
    found = demands(purlin(reader, profile, actions=[DEAD, LIVE], sag_rods=rods))
    q, between = (1.3 * 0.2 + 1.5 * 0.25 * C) * 1.5 / 100, 600 / (rods + 1)
    assert (found["bending_x"], found["shear_y"]) == pytest.approx((q * C * 600**2 / 8, q * C * 300))
    assert (found["bending_y"], found["shear_x"]) == pytest.approx(
        (moment * q * S * between**2, shear * q * S * between)
    )


def test_wind_is_square_to_the_roof_and_lifts_against_the_bare_dead_load(reader):
    record = purlin(reader, actions=[DEAD, LIVE, WIND], sag_rods=1, lb=0)
    lift = (1.4 * 1.0 - 0.2 * C) * 1.5 / 100
    assert demands(record)["bending_x"] == pytest.approx(lift * 600**2 / 8)
    assert record.values()["Lb"] == 300  # the sheeting holds only the top
    assert record.values()["Cb"] == pytest.approx(12.5 / (2.5 + 3 * 7 / 16 + 4 * 3 / 4 + 3 * 15 / 16))


def test_a_girt_hangs_its_weight_on_the_weak_axis(reader):
    record = purlin(reader, slope=90, self_weight=True, actions=[WIND | {"area_load": 0.5}])
    weight, found = record.inputs.profile.weight, demands(record)
    assert (found["bending_x"], found["bending_y"]) == pytest.approx(
        (1.4 * 0.0075 * 600**2 / 8, 1.25 * weight * 600**2 / 8)
    )


def test_design_loads_and_point_loads_are_resolved_too(reader):
    found = demands(purlin(reader, spacing=None, uniform=0.5, point_loads="1"))
    moment = 0.005 * 600**2 / 8 + 600 / 4
    assert (found["bending_x"], found["bending_y"]) == pytest.approx((moment * C, moment * S))


def test_deflection_is_the_resultant_on_the_effective_inertia_in_the_rare_combination(reader):
    record = purlin(reader, "Ue 200x75x20x1.2", actions=[DEAD, LIVE | {"area_load": 1.0}], sag_rods=2)
    s, values, q = record.inputs.profile, record.values(), (0.2 + 1.0 * C) * 1.5 / 100
    factor = winter(sqrt(q * C * 600**2 / 8 / (100 * values["Ml"])))
    across, down = 5 * q * C * 600**4 / (384 * E * s.Ix * factor), 5 * q * S * 200**4 / (384 * E * s.Iy)
    assert factor < 0.95
    assert demands(record)["deflection"] == pytest.approx(hypot(across, down), rel=1e-4)
    assert capacities(record)["deflection"] == pytest.approx(600 / 180)


def test_the_limit_upward_is_l_over_120_unless_one_is_typed(reader):
    lifted = {"actions": [DEAD, WIND], "sag_rods": 2}
    assert capacities(purlin(reader, **lifted))["deflection"] == pytest.approx(5)
    assert capacities(purlin(reader, deflection_limit=300, **lifted))["deflection"] == pytest.approx(2)


@pytest.mark.parametrize(
    "text", ["10 %", "10%", "1:10", "1/10", f"{atan(0.1) / radians(1)}°", f"{atan(0.1) / radians(1)} graus"]
)
def test_a_slope_in_per_cent_or_degrees(reader, text):
    assert purlin(reader, slope=text, actions=[DEAD]).inputs.slope == pytest.approx(5.7106, abs=1e-4)


def test_a_slope_with_no_unit_is_asked_about_only_if_it_decides(reader):
    def verdicts(load):
        return [
            purlin(reader, slope=text, lb=0, spacing=None, uniform=load) for text in ("30°", "30 %", "30")
        ]

    assert [each.verdict for each in verdicts(0.1)] == ["ok"] * 3
    degrees, percent, bare = verdicts(0.3)
    assert (degrees.verdict, percent.verdict, asked(bare)) == ("not_ok", "ok", ["slope"])


@pytest.mark.parametrize(
    ("profile", "sheeting", "R"),
    [
        ("Ue 150x50x17x1.5", "simple", 0.70),
        (UE, "simple", 0.65),
        ("Ue 250x75x20x2", "simple", 0.40),
        ("Ze 250x75x20x2", "simple", 0.50),
        (UE, "continuous", 0.60),
        ("Z45 200x60x20x2", "continuous", 0.70),
    ],
)
def test_sheeting_stands_for_flt_under_uplift_even_where_lb_is_nil(reader, profile, sheeting, R):
    record = checked(reader, profile, length=700, lb=0, mx=-1, sheeting=sheeting)
    assert capacities(record)["bending_x"] == pytest.approx(R * record.values()["Wef"] * FY / 1.1)
    assert "bending_distortional" in capacities(record)
    assert "screws are at most 300 mm apart" in notes(record)


@pytest.mark.parametrize(
    ("profile", "fields"),
    [
        ("Ue 150x60x20x2", {}),  # bw/bf is 2.5
        ("U 200x60x2", {}),
        (UE, {"length": 1000}),
        (UE, {"steel": {"fy": 450, "fu": 550}}),
        (UE, {"support": "cantilever"}),
        (UE, {"compressed": "both"}),
        (UE, {"compressed": "top"}),
        (UE, {"mx": None, "actions": [{"type": "permanent", "mx": -1}, {"type": "wind", "mx": -0.1}]}),
        (
            UE,
            {
                "mx": None,
                "cases": [{"name": "C", "station": at, "mx": mx} for at, mx in ((0, -1), (350, 0.5))],
            },
        ),
        (UE, {"mx": 1}),
    ],
    ids=str,
)
def test_outside_its_limits_sheeting_gives_nothing(reader, profile, fields):
    member = {"length": 700, "mx": -1} | fields
    with_it, without = (checked(reader, profile, **member, sheeting=each) for each in ("simple", None))
    assert capacities(with_it)["bending_x"] == capacities(without)["bending_x"]


def test_sheeting_under_a_span_s_loads(reader):
    record = purlin(reader, slope=0, actions=[DEAD, WIND], sheeting="simple", lb=0)
    assert capacities(record)["bending_x"] == pytest.approx(0.65 * record.values()["Wef"] * FY / 1.1)


@pytest.mark.parametrize(
    ("fields", "question"),
    [
        ({"spacing": None, "actions": [DEAD]}, "spacing"),
        ({"actions": [{"type": "use", "uniform": 0.05}]}, "spacing"),  # were those kN/m²?
        ({"spacing": None, "mx": 0.5}, "slope"),
        ({"spacing": "15", "actions": [DEAD, LIVE]}, None),
        ({"spacing": "1.5", "actions": [DEAD, LIVE]}, "spacing"),
        ({"spacing": 2.5, "actions": [DEAD, LIVE]}, "spacing"),
        ({"slope": "0.3", "spacing": None, "lb": 0, "uniform": 0.7}, "slope"),  # or 30 %?
        ({"slope": 90, "spacing": None, "sag_rods": 2, "uniform": 2.5}, "slope"),  # its weight, or wind?
        ({"slope": 90, "actions": [LIVE]}, "actions"),
        ({"slope": None, "spacing": None, "lb": 0, "uniform": 0.7, "pitch": "17"}, "pitch"),
        ({"slope": None, "spacing": None, "lb": 0, "mx": -7}, "lb_uplift"),
        ({"actions": [LIVE | {"area_load": "25"}], "sag_rods": 2}, "actions"),
        ({"actions": [DEAD], "sheeting": "continuous"}, "sheeting"),
        ({"actions": [DEAD], "support": "cantilever", "sag_rods": 1}, "sag_rods"),
        ({"span": None, "length": 600, "slope": None, "spacing": None, "mx": 1, "sag_rods": 1}, "span"),
    ],
    ids=str,
)
def test_what_is_missing_or_unused_is_asked_for(reader, fields, question):
    assert asked(purlin(reader, **fields))[:1] == [question] * bool(question)


@pytest.mark.parametrize("typed", [{"lb": 600}, {"lz": 600}, {"ly": 600}], ids=str)
def test_a_longer_length_says_that_the_rods_do_not_brace(reader, typed):
    for load in (DEAD, WIND):
        assert purlin(reader, actions=[load], sag_rods=2, **typed).values()["Lb"] == 600


def test_an_overhang_compresses_the_flange_that_the_sheeting_does_not_hold(reader):
    assert purlin(reader, span=200, support="cantilever", lb=0, actions=[DEAD]).values()["Lb"] == 200


def test_sheeting_never_weakens_a_purlin_with_sag_rods(reader):
    with_it, without = (
        purlin(reader, actions=[WIND], sag_rods=3, sheeting=each) for each in ("simple", None)
    )
    assert capacities(with_it)["bending_x"] == capacities(without)["bending_x"]


def test_a_slope_of_nil_leaves_a_floor_beam_its_limit(reader):
    record = purlin(reader, "W 200x15", slope=0, spacing=None, lb=0, uniform=4)
    assert capacities(record)["deflection"] == pytest.approx(600 / 350)
