"""A slip is asked about where it would overturn the verdict, and left alone where the item has reserve."""

import json
from pathlib import Path

import pytest

from tests.support.paths import EXAMPLES
from tui_metal.design.kinds import evaluate, kind_named

TIMBER = '--kind timber_member --timber "D40 native" --moisture 2 --b 6cm --h 16cm'
OLD_TIMBER = (
    '--kind timber_member --edition 1997 --timber "C40 hardwood" --moisture 2 --b 6cm --h 16cm --length 2m'
)
SHEET = '--profile "Ue 150x60x20x2" --steel "ZAR 250"'
COMPOSITE = "--kind composite_beam --steel A572Gr50 --fck 25 --spacing 2.5m --slab-depth 12"
BOLTS = "--kind bolts --bolt 20 --grade A325 --rows 2 --columns 2 --pitch 80 --gauge 100 --end 50 --steel A36"
PLATE = "--kind connecting_plate --width 250 --t 9.5 --steel A36 --bolt 30 --group-width 150 --lc 12cm"
UNSHORED = "--shored no --construction-lb 0 --construction-moment 130 --before-cure 11 --camber 30"

# The flags, the load at which the slip decides, one at which it does not, and the field to ask about.
SLIPS = [
    (TIMBER.replace("--moisture 2", "--kmod 1.1") + " --length 1m --mx {}", 6, 3, "kmod"),
    (
        TIMBER + ' --span {} --lb 0 --spacing 1m --actions "type=use area_load=1.200kgf/m2"',
        "3m",
        "0.8m",
        "actions",
    ),
    (TIMBER + " --length 6m --lb 0 --mx -{}", 4, 1, "lb_uplift"),
    (
        TIMBER.replace("6cm --h 16cm", "3cm --h 22cm")
        + ' --role secondary --span 3m --length 0.5m --actions "type=wind uniform=-{}"',
        2.2,
        0.3,
        "lb_uplift",
    ),
    (TIMBER + ' --length 1m --cases "compression=20 mx=1 lb={}"', "4m", "1.2m", "ly"),
    (OLD_TIMBER + " --creep-eccentricity 0 --compression {}", 45, 20, "creep_eccentricity"),
    (OLD_TIMBER + " --creep-force 0.01 --compression {}", 45, 20, "creep_force"),
    (SHEET + ' --length 1m --cases "compression={} mx=0.2 lb=4m"', 40, 5, "ly"),
    (SHEET + " --length 3m --k 2 --mx {}", 4, 1, "lb"),
    (SHEET + " --span 6m --lb 0 --deflection 0.1mm --uniform {}", 1.2, 0.3, "deflection"),
    (
        COMPOSITE + " --profile W360x32.9 --span 4m --studs-per-row 2 --short-term 40 --long-term {}",
        90,
        20,
        "sagging",
    ),
    (
        COMPOSITE + ' --profile "PS 600x200x12,5x5" --span 8m --sagging 600 --vy 30 --long-term {}',
        52,
        20,
        "vy",
    ),
    (
        COMPOSITE + ' --profile "PS 600x200x12,5x5" --studs-per-row 3 --sagging 600 --span {}',
        "5m",
        "8m",
        "vy",
    ),
    (
        COMPOSITE + f" --profile W360x32.9 --span 8m {UNSHORED} --long-term 0 --short-term 0 --sagging {{}}",
        340,
        150,
        "long_term",
    ),
    (BOLTS + " --t 16 --t-min 5 --shear {}", 340, 200, "t"),
    (PLATE + " --plate-holes 1 --tension {}", 520, 400, "plate_holes"),
    (
        '--kind weld --leg 6 --t 12 --steel A36 --force 300 --segments "0 0 0 300; {0} 0 {0} 300"',
        2,
        12,
        "segments",
    ),
]


def result(cli, flags):
    return cli(f"check --json {flags}").results[0]


@pytest.mark.parametrize(("flags", "deciding", "harmless", "field"), SLIPS)
def test_a_slip_in_the_flags(cli, flags, deciding, harmless, field):
    assert result(cli, flags.format(deciding)).get("error", "").startswith(f"{field}: ")
    assert result(cli, flags.format(harmless))["ok"]


def test_sheeting_does_not_brace_a_cantilevers_bottom_flange(cli):
    flags = f"{SHEET} --span 3m --support cantilever --uniform 1.1 --deflection-limit 100"
    free = result(cli, f"{flags} --lb 3m")
    assert free["verdict"] == "not_ok"
    assert result(cli, f"{flags} --lb 0 --sheeting simple --lb-uplift 3m")["ratio"] == free["ratio"]


@pytest.mark.parametrize("blank", [float("nan"), False, "-", "None"])
def test_a_mark_for_no_group_does_not_keep_actions_apart(reader, blank):
    actions = [{"type": type, "axial": 200, "group": blank} for type in ("use", "wind")]
    record = evaluate(
        "member", {"profile": "W 200x15", "steel": "A36", "length": 100, "actions": actions}, reader
    )
    assert record.governing.demand == pytest.approx(1.4 * 200 + 1.5 * 0.8 * 200)


@pytest.mark.parametrize("item", [TIMBER, "--profile W200x15 --steel A36"])
def test_what_a_short_length_or_position_does_to_a_span_is_said(cli, item):
    found = result(cli, f'{item} --span 3m --length 1.7m --point-loads "force=1 at=2cm"')
    assert any(
        text.startswith("Required: the span is braced sideways every 1.7 m") for text in found["assumptions"]
    )
    assert "point_loads: 2 cm looks like a slip of units" in found["warnings"]


def test_a_row_of_anchors_that_cannot_fit_fails(cli):
    flags = (
        "--kind base_plate --profile W200x52 --steel A36 --fck 25 --plate-length 500 --plate-width 300 --t 63"
    )
    flags += " --anchor 25 --anchor-offset 170 --tension 100 --anchors"
    crowded = {check["id"]: check for check in result(cli, f"{flags} 20")["checks"]}["bolt_spacing"]
    # Ten in a row, between edges of one diameter: (30 - 2 × 2.5) / 9 cm, against 2.7 × 2.5.
    assert (crowded["demand"], crowded["capacity"]) == pytest.approx((6.75, 25 / 9))
    assert result(cli, f"{flags} 8")["ok"]


def test_a_sized_joint_shows_its_sizes(cli):
    flags = '--kind timber_joint --timber "D40 native" --moisture 2 --type step --b 6cm --h 16cm --angle 23'
    ran = cli(f"size {flags} --force 25 --heel 10cm --json")
    [(notch, heel)] = ran.results[0]["tables"][0]["rows"]
    assert cli(f'check {flags} --force 25 --heel "{heel}" --notch "{notch}"').status == 0
    assert "Sizes chosen" in cli(f"size {flags} --force 25").out


def frame(cli, **fields):
    Path("f.json").write_text(
        json.dumps({"frame": {"steel": "A572 Gr 50", "profile": "W 250x17.9"} | fields})
    )
    return result(cli, "f.json")


def test_a_frame_with_no_actions_asks_about_a_load_that_points_up(cli):
    bracket = {
        "nodes": "A 0 0 pinned; B 3 0; C 0 2 pinned",
        "bars": "from=A to=B hinges=both profile=TQ 40x2; from=C to=B hinges=both profile=TQ 100x4",
    }
    assert frame(cli, **bracket, loads="node=B fy=30")["error"].startswith("upward_weights: ")
    assert frame(cli, **bracket, loads="node=B fy=30", upward_weights=True)["ok"]
    assert frame(cli, **bracket, loads="node=B fy=3")["ok"]


def test_a_frame_of_posts_alone_gives_them_its_deflection_limit(cli):
    post = {"nodes": "A 0 0 pinned; B 0 6 roller_x", "bars": "name=V from=A to=B length=1 m"}
    found = frame(cli, **post, loads="bar=V qx=7", deflection_limit=350)
    [check] = [each for each in found["checks"] if each["id"] == "deflection"]
    assert check["demand"] == pytest.approx(5 * 0.07 * 600**4 / (384 * 20_000 * 2291), rel=0.01)
    assert found["verdict"] == "not_ok"


def test_the_beams_service_combination_does_not_choose_the_drifts(cli):
    text = (EXAMPLES / "portal.toml").read_text("utf-8")
    Path("p.toml").write_text(text.replace('drift_service = "frequent"', 'service = "quasi_permanent"'))
    assert result(cli, "p.toml")["error"].startswith("drift_service: ")
    assert "Only the exceptional" in cli("check --combination exceptional", EXAMPLES / "portal.toml").out


@pytest.mark.parametrize(
    ("changes", "field"),
    [
        ({"flange_braces": "1", "rafter": "W 360x32.9"}, "flange_braces"),
        ({"top_chord": "TQ 100x4"}, "system"),
        ({"v0": 55, "s3": 0.7}, "s3"),
        ({"v0": 38, "column": "W 250x32.7", "rafter": "W 360x32.9", "cpi": [0], "openings": ""}, "cpi"),
    ],
)
def test_a_slip_in_a_shed(reader, changes, field):
    record = evaluate("shed", kind_named("shed").example | changes, reader)
    assert [problem.where for problem in record.error.problems] == [field]


def test_a_drag_under_the_whole_chart_is_named(cli):
    warnings = result(cli, "--kind wind --v0 40 --terrain III --width 20 --storeys 5x3 --ca 0.4")["warnings"]
    assert any(text.startswith("ca: leaves out the least") for text in warnings)


SAP = "TABLE:  Element Forces - Frames\nFrame,Station,OutputCase,CaseType,P,V2,{0},{1}\n"
SAP += (
    "Text,m,Text,Text,KN,KN,KN-m,\n12,0,U,Combination,-80,-12,-28,-392\n12,3,U,Combination,-80,-12,8,-392\n"
)
BEAM = "--profile W460x60 --steel A572Gr50 --length 3m"


@pytest.mark.parametrize(
    "header", ["M3 majorado", "Msd final", "P majorado", "M3 corrigido", "1.4M3", "Majoração"]
)
def test_a_force_column_added_to_an_export_rules_out_ok(cli, header):
    Path("e.csv").write_text(SAP.format("M3", header), encoding="utf-8")
    assert "was not read" in result(cli, f"e.csv {BEAM}")["error"]
    assert result(cli, f'e.csv {BEAM} --ignore "{header}"')["ok"]


def test_two_units_for_one_column_are_refused(cli):
    Path("e.csv").write_text(SAP.format("M3", "Lote"))
    assert "is in 'KN', and --units says tf" in cli(f"check e.csv {BEAM} --units tf,m").err
    assert cli(f"check e.csv {BEAM} --units kN,m").status == 0
    Path("e.csv").write_text(SAP.format("M3 (tf.m)", "Lote"))
    assert "the header says 'tf.m' and the row under it 'KN-m'" in cli(f"check e.csv {BEAM}").err
    Path("s.csv").write_text("name,compression (tf),length\n,kN,m\nA,80,3\n")
    assert "the header says 'tf'" in cli("check s.csv --profile W200x52 --steel A36").err
