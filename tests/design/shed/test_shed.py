"""A shed's loads, its parts and its mass."""

import math

import pytest
from pytest import approx

from tests.support.frames import checked
from tui_metal.design.kinds import evaluate
from tui_metal.design.shed.kind import KIND, converted

SLOPE, KG = math.hypot(10, 2), 9.80665e-3
TRUSS = {"system": "truss", "top_chord": "TQ 80x80x4", "diagonal": "TQ 60x60x4", "truss_steel": "VMB 300"}
HEAVY_TRUSS = {
    "system": "truss",
    "column": "W 310x38.7",
    "top_chord": '2L 3"x1/4"',
    "bottom_chord": '2L 2"x1/8"',
    "diagonal": '2L 2"x3/16"',
    "roof_load": 1.2,
    "wall_load": 0.1,
    "v0": 30,
    "flange_braces": 1.5,
    "purlin": "Ue 250x85x25x2.65",
}
ONE_SLOPE = {
    "roof": "one_slope",
    "column": "W 530x72.0",
    "rafter": "W 530x72.0",
    "purlin": "Ue 250x85x25x2.65",
}
SHEDS = [
    {},
    TRUSS | {"base": "fixed"},
    ONE_SLOPE,
    *(pytest.param(each, marks=pytest.mark.slow) for each in (ONE_SLOPE | TRUSS, {"ridge": 6})),
]


def said(result, key="assumptions"):
    return " ".join(result[key])


def total(result, action, force):
    return sum(node[force] for node in result["reactions"][action].values())


def wind_cases(result):
    table = result["wind"]["tables"][-1]
    return [dict(zip(("name", *table["columns"][1:]), row, strict=True)) for row in table["rows"]]


@pytest.mark.parametrize("system", [{}, TRUSS])
def test_the_uplift_is_that_of_the_published_shed(shed, system):
    """From the tests of vertecproj/estructto: 61.5 and 77.3 kN."""
    result = shed(openings=None, cpi=[0, 0.2], **system)
    assert [-total(result, action, "Ry") for action in ("W1", "W2")] == approx([61.46, 77.34], abs=0.01)
    # The walls take 0.7 and 0.4 over 6 m, and the slopes -1.1476 and 0.4 over 2 m.
    assert -total(result, "W1", "Rx") == approx(0.79421 * 5 * (1.1 * 6 - 0.7476 * 2), abs=0.01)


def test_the_weights(shed):
    result = shed(wall_load=0.1)
    purlin = result["members"]["purlin"]["mass"] * KG
    assert total(result, "Q", "Ry") == approx(0.25 * 20 * 5)
    assert total(result, "G", "Ry") == approx(
        5 * (0.12 * 2 * SLOPE + 0.1 * 12 + (16 + 10) * purlin), rel=1e-3
    )
    assert total(result, "G0", "Ry") == approx((12 * 38.5 + 2 * SLOPE * 39) * KG, rel=1e-3)


@pytest.mark.parametrize("changes", SHEDS, ids=str)
def test_the_reactions_balance_the_loads_in_every_combination(shed, changes):
    result = shed(**changes)
    loads = {case["name"]: (case["Fx"], case["Fy"]) for case in wind_cases(result)}
    loads |= {name: (0, -total(result, name, "Ry")) for name in ("G", "G0", "Q")}
    for name, case in result["forces"].items():
        terms = [(float(factor), action) for factor, action, *_ in map(str.split, name.split(" + "))]
        Fx, Fy = (sum(factor * loads[action][axis] for factor, action in terms) for axis in (0, 1))
        Rx, Ry = (sum(node.get(key, 0) for node in case["nodes"].values()) for key in ("Rx", "Ry"))
        weight = -sum(factor * loads[action][1] for factor, action in terms if action[0] != "W")
        assert sum(action[0] == "W" for _, action in terms) <= 1
        assert Ry == approx(-Fy, abs=0.02)
        assert abs(Rx + Fx) <= 0.003 * weight + 0.02  # the notional forces


@pytest.mark.parametrize("changes", SHEDS, ids=str)
def test_the_frame_made_from_it_gives_the_same_results(reader, shed, changes):
    own = shed(**changes)
    frame = checked(reader, converted(evaluate("shed", KIND.example | changes, reader), "pt")[0])
    assert frame["forces"] == own["forces"]
    assert frame["checks"]["drift_top"] == own["checks"]["drift_top"]
    assert {name: bar["checks"] for name, bar in frame["members"].items()} == {
        name: bar["checks"] for name, bar in own["members"].items() if name not in ("purlin", "girt")
    }


def test_a_purlin_and_a_girt_take_the_local_suction(shed):
    result, q = shed(), 0.613e-3 * (40 * 0.94 * 0.8**0.1) ** 2
    purlin, spacing = result["members"]["purlin"], SLOPE / 7
    down = (0.12 * spacing + purlin["mass"] * KG) * 10 / SLOPE
    assert purlin["checks"]["bending_x"]["demand"] == approx(
        (1.4 * 1.6 * q * spacing - down) * 25 / 8, rel=1e-3
    )
    # With the side walls open, the windward corner has -0.9 + 0.3, and the leeward wall -0.4 - 0.2.
    assert result["members"]["girt"]["checks"]["bending_x"]["demand"] == approx(1.4 * 0.6 * q * 1.5 * 25 / 8)


def test_the_mass_counts_every_frame_and_line(shed):
    result = shed(plate_length=500, plate_width=200, plate_thickness=20)
    parts = result["parts"]
    assert {name: part["count"] for name, part in parts.items()} == {
        "column": 14,
        "rafter": 14,
        "purlin": 96,
        "girt": 60,
        "base_plate": 14,
    }
    mass = (
        7 * (12 * 38.5 + 2 * SLOPE * 39)
        + 26 * 30 * result["members"]["purlin"]["mass"]
        + 14 * 0.5 * 0.2 * 0.02 * 7850
    )
    assert (result["values"]["mass_total"], result["values"]["mass_per_m2"]) == approx((mass, mass / 600))
    assert "Left out, in the mass as well" in said(result, "not_checked")
    assert "girt" not in shed(girt_spacing=0)["parts"]


def test_purlins_brace_the_top_flange_alone(reader):
    def rafter(**changes):
        m = evaluate("shed", KIND.example | changes, reader).members[2].inputs
        return [length / 100 for length in (m.lb, m.lb_uplift, m.ly, m.lz)]

    assert rafter() == approx([SLOPE / 7, 3, 3, 3], abs=0.002)
    assert rafter(flange_braces=0) == approx([SLOPE / 7, 2 * SLOPE, SLOPE, 2 * SLOPE], abs=0.002)


def test_braces_are_printed_as_requirements(shed):
    assert "Required: braces hold the rafters' bottom flange sideways, at most 3 m apart" in said(shed())


@pytest.mark.parametrize(
    ("changes", "asked", "answers"),
    [
        ({"flange_braces": None}, "flange_braces", {0: "not_ok"}),
        ({"column_braces": None, "column": "W 360x32.9"}, "column_braces", {0: "not_ok", 3: "ok"}),
        ({"openings": None}, "openings", {"dominant": "not_ok"}),
        ({"drift_service": None}, "drift_service", {"rare": "not_ok"}),
        (
            {
                "size_class": "C",
                "v0": 44,
                "column": "W 250x32.7",
                "rafter": "W 360x39.0",
                "purlin": "Ue 250x85x25x2.65",
                "drift_limit": 100,
            },
            "size_class",
            {"B": "not_ok"},
        ),
        ({"cpi": 0, "openings": "dominant"}, "cpi", {}),
        ({"s1": 1, "hill_slope": 30, "hill_height": 50}, "s1", {}),
        ({"v0": "45 km/h", "girt": "Ue 100x40x17x1.20", "wall_load": 0.02}, "v0", {}),
        ({"live_load": 0, "roof_load": 0.3, "wall_load": 0.1}, "live_load", {}),
        (
            {"ridge": None, "slope": "11.4", "column": "W 250x32.7", "rafter": "W 360x32.9"},
            "slope",
            {"11.4°": "ok"},
        ),
        (HEAVY_TRUSS, "ct", {1: "ok", 0.85: "not_ok"}),
        ({"roof_load": "12"}, "roof_load", {"12 kgf/m²": "ok"}),
        ({"purlin_spacing": "150"}, "purlin_spacing", {}),
        ({"v0": "144"}, "v0", {}),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_what_could_overturn_an_ok_is_asked(shed, changes, asked, answers):
    result = shed(**changes)
    assert result["verdict"] == "invalid"
    assert result["error"].startswith(asked)
    assert {answer: shed(**changes | {asked: answer})["verdict"] for answer in answers} == answers


@pytest.mark.parametrize(
    ("changes", "check"),
    [
        ({"purlin": "Ue 100x50x17x2.00", "girt": "Ue 200x75x20x2.00"}, "bending_x"),
        ({"girt": "Ue 100x40x17x1.20"}, "bending_x"),
        ({"plate_thickness": 6}, "base_plate"),
        ({"anchor": 8, "anchors": 4}, "base_plate"),
    ],
)
def test_any_part_fails_the_shed(shed, changes, check):
    result = shed(**changes)
    assert (result["verdict"], result["checks"][check]["ok"]) == ("not_ok", False)


def test_the_base_plate_is_checked_under_the_uplift(shed):
    result = shed()
    uplift = -min(node.get("Ry", 0) for case in result["forces"].values() for node in case["nodes"].values())
    checks = {check["id"]: check for check in result["base_plate"]["checks"]}
    assert checks["anchor_tension"]["demand"] == approx(uplift / 2)
    assert "breakout" in said(result, "warnings")


def test_no_combination_fails_a_plate_that_was_found(reader):
    record = evaluate("shed", KIND.example | {"base": "fixed"}, reader)
    p, analysis = record.base_plate.inputs, record.analysis
    cases = [
        {"compression" if Ry > 0 else "tension": abs(Ry), "mx": Rm / 100, "shear": Rx}
        for node in analysis.model.supports
        for Rx, Ry, Rm in analysis.solution.reactions(node)
    ]
    sizes = {
        name: 10 * vars(p)[name]
        for name in ("plate_length", "plate_width", "t", "anchor", "anchor_offset", "anchor_fy", "fck")
    }
    whole = checked(
        reader,
        sizes | {"profile": "W 250x38.5", "steel": "A572 Gr 50", "anchors": p.anchors, "cases": cases},
        "base_plate",
    )
    assert len(p.cases) < len(cases) / 3
    assert (whole["ok"], whole["ratio"]) == (True, approx(record.base_plate.governing.ratio))


@pytest.mark.parametrize(
    ("changes", "verdict", "words"),
    [
        ({"rafter": None}, "invalid", "rafter: is needed"),
        ({"system": "truss"}, "invalid", "top_chord: is needed"),
        ({"plate_length": 200}, "invalid", "plate_length: is less"),
        ({"flange_braces": "0.1 m"}, "invalid", "flange_braces: must be 0"),
        (TRUSS | {"truss_depth": 3}, "invalid", "truss_depth"),
        ({"anchors": 10, "anchor": 25, "plate_width": 150}, "invalid", "plate_width: is too narrow"),
        ({"anchor_fy": 600}, "invalid", "anchor_fu: must be at least"),
        ({"combination": "exceptional"}, "invalid", "unknown field"),
        ({"s1": 0.9, "relief": "crest"}, "invalid", "s1: is under 1 only"),
        ({"length": 15}, "not_covered", "longer side"),
        ({"column": "TQ 250x250x10"}, "not_covered", "base of an I section"),
    ],
)
def test_what_is_refused(shed, changes, verdict, words):
    result = shed(**changes)
    assert (result["verdict"], words in result["error"]) == (verdict, True)


def test_only_the_blanks_of_a_failing_part_are_asked_for(shed):
    assert "wall_load" not in shed(flange_braces=None)["error"]


def test_the_other_systems_fields_are_named(shed):
    assert "no effect on this result: top_chord, truss_depth." in said(
        shed(system="portal", top_chord="TQ 80x80x4", truss_depth=1)
    )
