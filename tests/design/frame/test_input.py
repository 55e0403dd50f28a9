"""What is wrong with a frame is named, and gives no figure."""

import pytest
from pytest import approx

from tests.support.frames import beam, from_template, line, on_every_bar

BEAM = beam()
NODES, BARS = BEAM["nodes"], BEAM["bars"]
ACTIONS = {"actions": [{"name": "G", "type": "permanent"}]}


def load(**fields):
    return {"loads": [fields]}


@pytest.mark.parametrize(
    ("changes", "said"),
    [
        ({"nodes": [*NODES, {"name": "n0", "x": 9, "y": 9}]}, "'n0' is the name of two"),
        ({"nodes": [*NODES, {"name": "X", "x": 9, "y": 9}]}, "'X' is loose"),
        ({"nodes": [*NODES, {"name": "X", "x": 6, "y": 0}]}, "'X' is at the same place as 'n1'"),
        ({"nodes": [*NODES, {"name": "X", "x": 2, "y": 0}]}, "'b0' passes through node 'X'"),
        ({"bars": [*BARS, {"from": "n1", "to": "n0"}]}, "'n1-n0' joins the same nodes as 'b0'"),
        ({"bars": [*BARS, {"from": "n1", "to": "n1"}]}, "'n1-n1' has no length"),
        ({"bars": [*BARS, {"from": "n1", "to": "Z"}]}, "ends at 'Z', which is no node"),
        ({"bars": []}, "bars: is required"),
        ({"bars": [BARS[0] | {"profile": "W 200x52", "I": 5}]}, "one or the other"),
        ({"bars": [BARS[0] | {"mx": 5}]}, "mx: belongs to a member checked alone"),
        ({"bars": [BARS[0] | {"uniform": 5}]}, "uniform: belongs to a member"),
        ({"profile": ""}, "profile: is needed for the bars with no profile, nor A and I: b0"),
        ({"loads": []}, "loads: give a load"),
        (load(fy=-1), "give a node or a bar"),
        (load(node="n9", fy=-1), "'n9' is no node"),
        (load(node="n1"), "no force"),
        (load(node="n1", qy=-1), "a node takes fx, fy and m alone"),
        (load(bar="b0", fy=-1), "need at"),
        (load(bar="b0", qy=-1, at=2), "for a load on a part of the bar"),
        (load(bar="b0", fy=-1, at=300), "beyond the bar, which is 6 m long"),
        (load(bar="b0", m=1), "a moment needs a node"),
        (load(bar="b0", qx=1, axes="projected"), "no projection"),
        (load(bar="b0", qy=-1, action="G"), "'G' is no action"),
        (ACTIONS, "say which action it belongs to: G"),
        ({"actions": "G permanent; Q use"} | load(bar="b0", qy=-1, action="G"), "'Q' has no load"),
        ({"actions": "G0 permanent"} | load(bar="b0", qy=-1, action="G0"), "the name of the self-weight"),
        (
            ACTIONS | load(bar="b0", qy=-1, action="G") | {"load_factor": 1.4},
            "load_factor: is for loads with no",
        ),
        ({"stiffness": 0.8}, "stiffness: is for a plain analysis"),
        ({"nodes": "n0 0 0 roller; n1 6 0 roller"}, "mechanism: node 'n0' is free to move in x"),
        ({"nodes": "n0 0 0 pinned; n1 6 0"}, "mechanism: node 'n1' is free to move in y"),
        ({"bars": "b0 n0 n1 both"} | load(node="n1", m=3), "'n1' is free to rotate"),
    ],
)
def test_bad_input_is_named(check, changes, said):
    result = check(BEAM | changes)
    assert (result["verdict"], result["forces"], result["checks"]) == ("invalid", {}, {})
    assert said in result["error"]


def test_too_many_combinations_are_refused(check):
    names = [f"Q{n}" for n in range(9)]
    loads = [{"action": name, "bar": "b0", "qy": -1} for name in names]
    result = check(BEAM | {"actions": [{"name": name, "type": "use"} for name in names], "loads": loads})
    assert "more than the 1000 combinations" in result["error"]


def test_a_combination_past_buckling_has_no_forces_and_the_others_keep_theirs(check):
    """Pcr = π²·20000·10000/800² = 3084 kN, between 1·2500 and 1.5·2500."""
    column = line((0, 0, "fixed"), (0, 4), profile="", A=50, I=10_000) | ACTIONS | {"self_weight": False}
    result = check(column | load(action="G", node="n1", fx=1, fy=-2500) | {"analysis": "second_order"})
    assert (result["ok"], list(result["forces"]), result["members"]) == (False, ["1 G"], {})
    assert "past buckling: the frame buckles in its plane under 1.5 G" in result["error"]


def test_a_bar_with_no_profile_is_analysed_and_the_frame_is_not_ok(check):
    result = check(beam(profile="", A=50, I=10_000))
    assert (result["ok"], result["verdict"]) == (False, "not_covered")
    assert result["forces"]["design"]["bars"]["b0"] == approx(
        {"N_start": 0, "N_end": 0, "V_start": 30, "V_end": -30, "M_start": 0, "M_end": 0, "M_max": 45}
    )


def test_a_missing_steel_is_asked_for(check):
    assert check(BEAM | {"steel": ""})["error"] == "bars: b0: steel: is required"


@pytest.mark.parametrize(
    ("load", "Rx", "Ry"),
    [
        ({"qy": -10}, 0, 50),
        ({"qy": -10, "axes": "projected"}, 0, 40),
        ({"qx": 10, "axes": "projected"}, -30, 0),
        ({"qy": -10, "axes": "local"}, -30, 40),
        ({"fx": 10, "at": 1, "axes": "local"}, -8, -6),
    ],
)
def test_each_kind_of_axes_on_a_bar_of_3_by_4(check, load, Rx, Ry):
    frame = on_every_bar(line((0, 0, "fixed"), (4, 3)), **load) | {"analysis": "first_order"}
    support = check(frame)["forces"]["design"]["nodes"]["n0"]
    assert (support["Rx"], support["Ry"]) == approx((Rx, Ry))


def test_coordinates_in_centimetres_with_no_unit_are_asked_about(check):
    result = check(beam(qy=-2, span="600"))
    assert "600 has no unit, and the verdict depends on it: type 600 cm or 600 m" in result["error"]


@pytest.mark.parametrize("shape", ["beam", "portal", "storeys", "pratt", "howe", "warren"])
def test_each_template_balances_its_permanent_load(check, reader, shape):
    raw = (
        from_template(reader, shape, dead="2", rise="")
        if shape != "howe"
        else from_template(reader, shape, dead="2")
    )
    forces = check(raw | {"self_weight": False, "bracing": "joints"})["forces"]["1 G"]
    loaded = {"beam": 15, "storeys": 30}.get(shape, 12)
    assert sum(node.get("Ry", 0) for node in forces["nodes"].values()) == approx(2 * loaded)


@pytest.mark.parametrize(("shape", "sign"), [("pratt", 1), ("howe", -1)])
@pytest.mark.parametrize("outline", [{"height": "1.5", "rise": ""}, {"height": "", "rise": "2"}])
def test_a_pratts_diagonals_pull_and_a_howes_push(check, reader, shape, sign, outline):
    bars = check(from_template(reader, shape, **outline))["forces"]["1 G + 1 G0"]["bars"]
    assert {own["N_start"] * sign > 0 for name, own in bars.items() if name[0] == "D"} == {True}
