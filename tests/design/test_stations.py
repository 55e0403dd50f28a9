"""A member under each combination at each station."""

import random

import pytest

import tui_metal
from tui_metal.analysis.peaks import peaks
from tui_metal.design.kinds import evaluate
from tui_metal.design.member.load_cases import LoadCase

BEAM = {"profile": "W 310x38.7", "steel": "A572 Gr 50", "length": 300}
BRACED = BEAM | {"lb": 0}
MRD = 615.4 * 34.5 / 1.1 / 100  # Zx·fy/γa1 from the mill's table, in kN.m


def refusal(**fields):
    with pytest.raises(tui_metal.InputError) as raised:
        tui_metal.check(**fields)
    return str(raised.value)


@pytest.mark.parametrize("seed", range(40))
def test_screening_finds_what_checking_each_row_finds(seed):
    pick = random.Random(seed)
    member = BEAM | {
        "profile": pick.choice(["W 310x38.7", "W 200x52", "W 150x13", "TQ 150x6.3", "VS 400x49"]),
        "edition": pick.choice([2008, 2024]),
        "lb": 100,
        "lb_uplift": pick.choice([100, 300]),
    }
    scale = {"axial": pick.choice([40, 600]), "mx": 120, "my": 15, "vy": 80, "vx": 30}
    rows = [
        {name: pick.uniform(-most, most) for name, most in scale.items() if pick.random() < 0.8} or {"mx": 1}
        for _ in range(25)
    ]
    cases = [row | {"name": f"C{n}", "station": 0} for n, row in enumerate(rows)]
    screened = tui_metal.check(**member, cases=cases)
    each = [tui_metal.check(**member, **row) for row in rows]
    assert screened.ratio == pytest.approx(max(result.ratio for result in each))
    assert screened.ok == all(result.ok for result in each)


@pytest.mark.parametrize("seed", range(6))
@pytest.mark.parametrize(
    ("member", "scale"),
    [
        ({"profile": "L 100x75x8", "truss": "plane"}, {"axial": 70, "mx": 0.25, "my": 0.2}),
        ({"profile": "L 100x8", "truss": "none", "amplify": True}, {"axial": 100, "mx": 2, "my": 2}),
        ({"profile": "T 150x150x10x8", "compressed": "top"}, {"axial": 200, "mx": 12, "my": 5}),
        ({"profile": "W 200x52", "amplify": True, "length": 700}, {"axial": 500, "mx": 60, "my": 25}),
        ({"profile": "TR 150x100x5"}, {"axial": 100, "mx": 10, "my": 6, "vy": 70, "vx": 40, "torsion": 18}),
        ({"profile": "TC 114x5"}, {"axial": 60, "mx": 4, "my": 4, "vy": 90, "vx": 90, "torsion": 11}),
        ({"profile": "TC 114x5"}, {"vy": 150, "vx": 150}),
    ],
    ids=lambda given: given.get("profile", ""),
)
def test_screening_finds_the_worst_of_every_other_interaction(reader, member, scale, seed):
    pick, member = random.Random(seed), BEAM | member
    rows = [{name: pick.uniform(-most, most) for name, most in scale.items()} for _ in range(25)]
    cases = [row | {"name": f"C{n}", "station": 0} for n, row in enumerate(rows)]

    def ratio(**loads):
        return evaluate("member", member | loads, reader).governing.ratio

    assert ratio(cases=cases) == pytest.approx(max(ratio(**row) for row in rows))


@pytest.mark.parametrize(
    ("uniform", "moment"),
    [(True, 0.1 * 600**2 / 8), (False, 60 * 600 / 4)],  # qL²/8; the same load as one force, PL/4
)
def test_the_peak_between_the_ends_of_a_simple_span(uniform, moment):
    ends = [LoadCase(name="C", station=0.0, vy=30.0), LoadCase(name="C", station=600.0, vy=-30.0)]
    (peak,) = peaks(ends, 0.0, uniform)
    assert (peak.mx, peak.station) == (pytest.approx(moment), 300)


def ends(shear):
    return [{"name": "C", "vy": shear, "station": 0}, {"name": "C", "vy": -shear, "station": 600}]


def test_a_moment_hidden_between_stations_is_bounded_then_asked_about():
    light = tui_metal.check(**BRACED, cases=ends(30))  # at most 30 · 3 = 90 kN.m
    assert light.ok
    assert any("between stations" in text for text in light.assumptions)
    assert 100 * 3 > MRD > 100 * 3 / 2
    assert "--uniform-between" in refusal(**BRACED, cases=ends(100))
    uniform = tui_metal.check(**BRACED, cases=ends(100), uniform_between=True)
    assert uniform.ratio == pytest.approx(150 / MRD, rel=1e-3)


def test_end_forces_with_no_length_ask_for_it():
    cases = [{"name": "C", "vy": 50, "node": "1"}, {"name": "C", "vy": -50, "node": "2"}]
    assert refusal(**BRACED, cases=cases).startswith("element_length")
    assert tui_metal.check(**BRACED, cases=cases, element_length=600).ok  # at most 50 · 3 = 150 kN.m


def test_an_envelopes_extremes_act_together():
    cases = [
        {"name": "ENV", "station": 0, "envelope": "max", "axial": 10, "mx": 100},
        {"name": "ENV", "station": 0, "envelope": "min", "axial": -600, "mx": -5},
    ]
    assert tui_metal.check(**BEAM, cases=cases).ratio == tui_metal.check(**BEAM, axial=-600, mx=100).ratio
    assert "both its max and its min" in refusal(**BEAM, cases=cases[:1])


def test_cases_not_known_to_be_factored_pass_only_with_room_for_the_factors():
    def cases(moment):
        return [{"name": name, "station": 0, "mx": moment} for name in ("1", "2")]

    assert 1.5 * 2 * 60 < MRD < 1.5 * 2 * 70
    assert tui_metal.check(**BRACED, cases=cases(60), cases_are="unknown").ok
    assert "--cases" in refusal(**BRACED, cases=cases(70), cases_are="unknown")
    failing = tui_metal.check(**BRACED, cases=cases(250), cases_are="unknown")
    assert failing.ratio == pytest.approx(250 / MRD, rel=1e-3)


def test_lb_does_not_brace_the_flange_that_a_negative_moment_compresses():
    member = BRACED | {"length": 900, "cases": [{"name": "C", "station": 0, "mx": -120}]}
    assert not tui_metal.check(**BEAM | {"length": 900}, mx=120).ok
    assert refusal(**member).startswith("lb_uplift")
    assert tui_metal.check(**member, lb_uplift=100).ratio == pytest.approx(120 / MRD, rel=1e-3)


def test_the_element_length_is_an_unbraced_length_only_on_request():
    member = {"profile": "W 310x38.7", "steel": "A36", "element_length": 300, "compression": 500}
    assert refusal(**member).startswith("length")
    asked = tui_metal.check(**member, use_element_length=True)
    assert asked.ratio == tui_metal.check(**member, length=300).ratio
    assert any("At the user's request" in text for text in asked.assumptions)


def test_an_axial_force_of_unknown_sign_is_asked_about_only_if_it_matters():
    small = tui_metal.check(**BEAM, axial=300, positive_axial="unknown")
    assert small.ratio == tui_metal.check(**BEAM, compression=300).ratio
    assert (tui_metal.check(**BEAM, tension=1200).ok, tui_metal.check(**BEAM, compression=1200).ok) == (
        True,
        False,
    )
    assert "depends on the sign" in refusal(**BEAM, axial=1200, positive_axial="unknown")


def between_nodes(shear):
    return [{"name": "C", "vy": shear, "node": "1"}, {"name": "C", "vy": -shear, "node": "2"}]


def test_an_element_length_that_may_be_metres_is_asked_about_where_it_decides():
    assert 20 * 3 < MRD < 200 * 3
    assert tui_metal.check(**BRACED, cases=between_nodes(20), element_length="6").ok
    assert "type 6 m or 6 cm" in refusal(**BRACED, cases=between_nodes(200), element_length="6")
    strut = {"profile": "W 310x38.7", "steel": "A572 Gr 50", "compression": 1000}
    assert not tui_metal.check(**strut, length=600).ok
    assert "type 6 m or 6 cm" in refusal(**strut, element_length="6", use_element_length=True)


def test_so_is_a_typed_station():
    cases = "name=C vy=200 station=0; name=C vy=-200 station=6"
    assert "type 6 m or 6 cm" in refusal(**BRACED, cases=cases)


@pytest.mark.parametrize(
    "loads", [{"mx": 100}, {"cases": [{"mx": 100}]}, {"cases": [{"compression": 900, "station": 0}]}]
)
def test_forces_said_to_be_unfactored_are_not_taken_as_design_forces(loads):
    assert refusal(**BEAM, **loads, cases_are="unfactored").startswith("cases_are")
