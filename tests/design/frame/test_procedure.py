"""Combinations, notional forces, the sway class, drift and deflections."""

from math import sqrt, tan

import pytest
from pytest import approx

from tests.support.cases import CASES
from tests.support.frames import beam, from_template, line, on_every_bar

EI = 20_000 * 5296.604  # the catalog's W 200x52, in kN.cm²
WEIGHT = 32.7 * 9.80665e-3  # W 310x32.7, in kN/m
INPUT = {case["name"]: case["input"] for case in CASES}


def flagpole(P, H=0.0, **more):
    column = line((0, 0, "fixed"), (0, 4), profile="W 200x52", ly="2 m")
    return column | {"loads": [{"node": "n1", "fx": H, "fy": -P}]} | more


def growth(P, share=1.0):
    a = 400 * sqrt(P / (share * EI))
    return 3 * (tan(a) - a) / a**3, tan(a) / a


@pytest.mark.parametrize(
    ("P", "size", "share"),
    [(140, "small", 1), (160, "medium", 0.8), (460, "medium", 0.8), (480, "large", 0.8)],
)
def test_a_flagpole_is_classified_and_solved_at_its_stiffness(check, P, size, share):
    result = check(flagpole(P))
    assert (result["sway_class"], result["values"]["stiffness"]) == (size, share)
    assert result["values"]["sway_ratio"] == approx(growth(P)[0], rel=1e-4)
    moments = {name: each["nodes"]["n0"]["Rm"] for name, each in result["forces"].items()}
    moment = 0.003 * P * 4 * growth(P, share)[1]
    assert moments == approx({"design": moment, "design -N": -moment}, rel=1e-4)


def test_large_sway_is_not_covered_unless_elected(check):
    loose = {"drift_limit": 100}
    assert check(flagpole(480, **loose))["verdict"] == "not_covered"
    elected = check(flagpole(480, accept_large_sway=True, **loose))
    assert elected["verdict"] == "ok"
    assert "The user elected" in elected["warnings"][0]


@pytest.mark.parametrize(
    ("H", "setting", "reactions"),
    [
        (5, {}, {"design": -5.3}),
        (-5, {}, {"design": 5.3}),
        (5, {"notional": "without_wind"}, {"design": -5}),
        (0, {"notional": "without_wind"}, {"design": -0.3, "design -N": 0.3}),
        (-0.1, {}, {"design": 0.4, "design +N": -0.2}),
        (5, {"analysis": "second_order"}, {"design": -5}),
    ],
)
def test_notional_forces_follow_the_resultant(check, H, setting, reactions):
    forces = check(flagpole(100, H, **setting))["forces"]
    assert {name: each["nodes"]["n0"]["Rx"] for name, each in forces.items()} == approx(reactions)


def test_wind_adds_no_notional_force_and_a_beam_on_the_ground_gets_none(check):
    loads = "action=G node=n1 fy=-100; action=W node=n1 fx=10 fy=-50"
    forces = check(flagpole(0, actions="G permanent; W wind", loads=loads, self_weight=False))["forces"]
    assert forces["1.5 G + 1.4 W"]["nodes"]["n0"]["Rx"] == approx(-14 - 0.003 * 150)
    assert list(check(beam())["forces"]) == ["design"]


def test_gravity_that_spreads_a_pitched_portal_does_not_count_as_sway(check):
    """Its eaves alone give 1.00 and 1.02, and their mean 1.08."""
    raw = INPUT["Frame: pitched portal, second order"] | {"analysis": "nbr8800"}
    assert check(raw)["values"]["sway_ratio"] == approx(1.08, abs=0.005)


def test_the_mean_base_moment_under_rigid_beams(check):
    """(V·h/2)·tan u/u, with V = 30, P = 1800 and u = (h/2)·√(P/EI)."""
    nodes, u = (
        check(INPUT["Frame: three storeys with rigid beams"])["forces"]["design"]["nodes"],
        2 * sqrt(0.09),
    )
    assert (nodes["n0"]["Rm"] + nodes["n1"]["Rm"]) / 2 == approx(60 * tan(u) / u, rel=1e-4)


def test_a_plain_analysis_is_ok_only_if_the_standards_is_too(check):
    assert check(flagpole(100, 1, analysis="first_order"))["verdict"] == "ok"
    for P in (600, 1700):  # large sway, and past buckling
        result = check(flagpole(P, analysis="first_order", profile="W 200x52", steel={"fy": 450, "fu": 550}))
        assert result["verdict"] == "invalid"
        assert result["error"].startswith("analysis: is plain")


def test_each_action_may_relieve_so_alternate_spans_are_found(check):
    """Two spans: 49/512·q·L² with one loaded, against 9/128 with both."""
    raw = line((0, 0, "pinned"), (6, 0, "roller"), (12, 0, "roller"), lb=0, lb_uplift=0)
    loads = "action=Q1 bar=b0 qy=-10; action=Q2 bar=b1 qy=-10"
    forces = check(raw | {"actions": "Q1 use; Q2 use", "loads": loads, "self_weight": False})["forces"]
    assert forces["1.5 Q1"]["bars"]["b0"]["M_max"] == approx(49 / 512 * 15 * 36)
    assert len(forces) == 4


@pytest.mark.parametrize("hinges", ["", "both"])
def test_a_loaded_beam_keeps_its_own_weight_however_it_is_hinged(check, hinges):
    raw = on_every_bar(line((0, 0, "pinned"), (6, 0, "roller"), hinges=hinges), action="G", qy=-1)
    forces = check(raw | {"actions": "G permanent"})["forces"]["1.5 G + 1.25 G0"]
    assert forces["bars"]["b0"]["M_max"] == approx((1.5 + 1.25 * WEIGHT) * 36 / 8)


def test_a_truss_bar_hands_its_weight_to_its_nodes(check, reader):
    result = check(from_template(reader, "howe") | {"bracing": "joints"})
    forces = result["forces"]["1 G + 1 G0"]
    assert {bar["M_max"] for bar in forces["bars"].values()} == {0}
    total = sum(node.get("Ry", 0) for node in forces["nodes"].values())
    assert total == approx(1.5 * 12 + result["values"]["mass_total"] * 9.80665e-3)
    assert result["checks"].keys().isdisjoint({"bending_x", "shear_y", "drift_top"})


def test_a_weight_that_points_up_must_pass_pointing_down_too(check):
    raw = on_every_bar(
        line((0, 0, "pinned"), (6, 0, "roller"), lb_uplift=0, deflection_limit=100), action="G", qy=15
    )
    result = check(raw | {"actions": "G permanent"})
    assert "load 1 points up" in result["error"]
    assert check(raw | {"actions": "G permanent", "upward_weights": True})["verdict"] == "ok"
    mixed = beam(profile="W 310x21", length=0) | {
        "actions": "G permanent",
        "loads": "action=G bar=b0 qy=-6; action=G bar=b0 fy=20 at=3",
    }
    assert "load 2 points up" in check(mixed)["error"]


def windy(H, **more):
    loads = [{"action": "W", "node": "n1", "fx": H}]
    return flagpole(0, actions="W wind", loads=loads, self_weight=False) | more


def test_drift_is_asked_about_only_when_the_combination_decides(check):
    per_kN = 400**3 / (3 * EI)  # 0.2 cm, against 400/300
    drift = check(windy(6))["checks"]["drift_top"]
    assert (drift["demand"], drift["capacity"], drift["ok"]) == (
        approx(0.3 * 6 * per_kN),
        approx(4 / 3),
        True,
    )
    assert check(windy(6))["verdict"] == "ok"
    assert check(windy(7))["error"].startswith("drift_service: is needed")
    assert check(windy(7, drift_service="frequent"))["verdict"] == "ok"
    assert "under the rare ones it is at 106 %" in " ".join(
        check(windy(7, service="frequent"))["assumptions"]
    )
    assert check(windy(7, drift_service="rare"))["verdict"] == "not_ok"
    assert check(windy(7, service="rare"))["checks"]["drift_top"]["demand"] == approx(7 * per_kN)


def test_storeys_have_their_own_limits(check):
    """In first order its floors move 7.2515, 15.9301, 22.0847 and 25.3908 mm, on average."""
    checks = check(INPUT["Frame: four storeys by the standard's procedure"])["checks"]
    assert (checks["drift_top"]["capacity"], checks["drift_storey"]["capacity"]) == approx((3.5, 0.7))
    assert checks["drift_top"]["demand"] == approx(2.539, rel=0.03)
    assert checks["drift_storey"]["demand"] == approx(1.593 - 0.725, rel=0.03)


def test_a_truss_on_columns_is_one_storey_and_one_span(check):
    nodes = "A 0 0 fixed; B 0 5; C 0 6; D 6 5; E 6 6; F 12 5; G 12 6; H 12 0 fixed"
    bars = "; ".join(
        f"{a}{b} {a} {b}" for a, b in ["AB", "BC", "HF", "FG", "BD", "DF", "CE", "EG", "DE", "CD", "GD"]
    )
    result = check(
        {"nodes": nodes, "bars": bars, "loads": "node=E fy=-10 fx=1", "profile": "W 200x52", "steel": "A36"}
    )
    assert result["checks"]["drift_top"]["capacity"] == approx(600 / 300)
    assert "drift_storey" not in result["checks"]
    assert result["members"]["BD"]["checks"]["deflection"]["capacity"] == approx(1200 / 350)


@pytest.mark.parametrize("cuts", [(), (3,), (1, 4.5)])
def test_a_beams_deflection_is_of_its_whole_span(check, cuts):
    raw = on_every_bar(
        line((0, 0, "pinned"), *((x, 0) for x in cuts), (6, 0, "roller"), profile="W 200x52"), qy=-10
    )
    deflection = check(raw)["checks"]["deflection"]
    assert deflection["demand"] == approx(5 * 0.1 * 600**4 / (384 * EI), rel=1e-4)
    assert deflection["capacity"] == approx(600 / 350)


@pytest.mark.parametrize("points", [((0, 0, "fixed"), (1, 0), (2, 0)), ((0, 0), (1, 0), (2, 0, "fixed"))])
def test_a_cantilever_deflects_from_its_root(check, points):
    deflection = check(on_every_bar(line(*points, profile="W 200x52"), qy=-10))["checks"]["deflection"]
    assert (deflection["demand"], deflection["capacity"]) == approx((0.1 * 200**4 / (8 * EI), 400 / 350))


def test_a_ridge_sinks_from_the_eaves(check):
    raw = INPUT["Frame: pitched portal, second order"]
    bars = "b0 n0 n1; b1 n1 n2; b2 n2 n3; b3 n4 n3"
    result = check(raw | {"analysis": "first_order", "bars": bars, "profile": "W 310x38.7", "steel": "A36"})
    deflection, nodes = result["checks"]["deflection"], result["forces"]["design"]["nodes"]
    assert deflection["capacity"] == approx(1500 / 250)
    assert deflection["demand"] == approx(nodes["n1"]["uy"] - nodes["n2"]["uy"], rel=0.01)


def test_a_bars_limit_and_masonry_are_its_spans(check):
    loaded = {"actions": "Q use", "self_weight": False, "loads": "action=Q bar=b0 qy=-10"}
    full = 5 * 0.1 * 600**4 / (384 * EI)
    for fields, demand, capacity in (
        ({}, 0.7 * full, 600 / 350),
        ({"deflection_limit": "roof"}, 0.7 * full, 2.4),
        ({"masonry": True}, full, 1.5),
    ):
        deflection = check(beam(profile="W 200x52", **fields) | loaded)["checks"]["deflection"]
        assert (deflection["demand"], deflection["capacity"]) == approx((demand, capacity))
    assert "if 12 mm were meant" in check(beam(profile="W 200x52", deflection_limit=12))["error"]


@pytest.mark.parametrize(
    ("nodes", "bars", "limit"),
    [
        ("A 0 0 pinned; B 6 0; C 9 0 roller; K 9 -3 pinned", "AB BC KB", 600 / 350),
        ("A 0 0 pinned; B 8 0 roller; C 4 2", "AB AC CB", 800 / 350),
        ("A 0 0 pinned; B 4 0.1; C 8 0 roller", "AB BC", 800 / 350),
        ("A 0 0 pinned; B 4 0; C 8 0 roller; T 4 3; U 8 3 pinned", "AB BC BT TU", 800 / 500),
        ("A 0 0 pinned; B 3 4.6 pinned", "AB", 549.18 / 350),
        ("A 0 5 fixed; B 0 0", "AB", 1000 / 350),
    ],
    ids=["strut", "floor under rafters", "camber", "under a column", "steep beam", "hung post"],
)
def test_each_span_has_the_limit_of_its_use(check, nodes, bars, limit):
    listed = "; ".join(f"{bar} {bar[0]} {bar[1]}" for bar in bars.split())
    raw = {
        "nodes": nodes,
        "bars": listed,
        "loads": "bar=AB qy=-5 axes=local",
        "profile": "W 200x52",
        "steel": "A36",
    }
    assert check(raw)["members"]["AB"]["checks"]["deflection"]["capacity"] == approx(limit, rel=1e-3)


def test_legs_that_lean_have_a_drift(check):
    raw = line((0, 0, "pinned"), (3, 4), (9, 4), (12, 0, "pinned")) | {"loads": "node=n1 fx=45"}
    assert check(raw)["checks"]["drift_top"]["capacity"] == approx(400 / 300)
