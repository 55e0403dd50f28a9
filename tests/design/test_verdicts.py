"""Nothing outside the rules, and no load, may end in an OK."""

import tomllib

import pytest

from tests.support.cases import CASES
from tests.support.paths import EVERY_KIND
from tui_metal.calc.fields import Amount, Number
from tui_metal.calc.inputs import Records
from tui_metal.calc.text import percent
from tui_metal.calc.units import KN, KN_PER_M, KNM
from tui_metal.design.kinds import KIND_NAMES, evaluate, kind_named

BAR = {"steel": "A36", "length": 200}


@pytest.mark.parametrize(
    "member",
    [
        {"profile": "L 100x10", "torsion": 0.5},
        {"profile": {"family": "i_rolled", "d": 1500, "bf": 400, "tf": 19, "tw": 6.3}, "mx": 1},
        {"profile": "PS 1500x100x6.3x6.3", "mx": 1},  # the web has 15 times a flange's area
        {"profile": "TC 800x2", "compression": 1},
        {"profile": "L 150x75x10", "truss": "plane", "compression": 1},
        {"profile": "LF 100x3", "mx": 0.1},
        {"profile": "CX 100x100x17x2", "tension": 1},
    ],
    ids=str,
)
def test_outside_the_rules_is_not_covered_with_a_reason(reader, member):
    record = evaluate("member", BAR | member, reader)
    assert record.verdict == "not_covered"
    assert len(record.reason.render("en")) > 15


def test_a_member_without_a_load_is_refused(reader):
    assert "no load" in str(evaluate("member", BAR | {"profile": "W 200x52"}, reader).error)


def test_slenderness_fails_unless_waived_on_the_record(reader):
    tie = {"profile": 'L 2"x1/4"', "steel": "A36", "length": 400, "tension": 10}
    assert evaluate("member", tie, reader).verdict == "not_ok"
    waived = evaluate("member", tie | {"waive_slenderness": True}, reader)
    assert waived.verdict == "ok"
    assert any("waive" in text.render("en").lower() for text in (*waived.assumptions, *waived.warnings))
    assert evaluate("member", tie | {"waive_slenderness": True, "edition": 2008}, reader).verdict != "ok"


def test_a_failure_never_reads_100_percent():
    assert [percent(ratio) for ratio in (0.991, 1.0, 1.0000001)] == ["100 %", "100 %", "101 %"]


@pytest.mark.parametrize(
    ("support", "k"),
    [
        ("fixed-fixed", 0.65),
        ("fixed-pinned", 0.8),
        ("fixed-guided", 1.2),
        ("pinned-pinned", 1),
        ("fixed-free", 2.1),
        ("pinned-guided", 2),
    ],
)
def test_a_support_condition_gives_its_recommended_k(reader, support, k):
    record = evaluate("member", BAR | {"profile": "BR 40", "compression": 1, "k": support}, reader)
    assert record.checks[0].demand == pytest.approx(k * 200 / 1.0)  # r = d / 4


@pytest.mark.parametrize(
    ("slip", "field"), [({"length": 3}, "length"), ({"steel": {"fy": 25, "fu": 40}}, "fy")]
)
def test_a_likely_slip_of_units_is_warned_of(reader, slip, field):
    record = evaluate("member", BAR | {"profile": "W 200x52", "compression": 1} | slip, reader)
    assert [text.render("en").partition(":")[0] for text in record.warnings] == [field]


def test_a_rule_from_a_single_source_is_said_to_be(reader):
    record = evaluate(
        "member", BAR | {"profile": "TQ 100x4", "tension": 10, "lc": 15, "edition": 2008}, reader
    )
    assert "single source" in record.all_assumptions()[-1].render("en")


BEAM = {"profile": "W 310x28.3", "steel": "A572 Gr 50", "length": 600}


@pytest.mark.parametrize(
    "loads", [{"mx": -100}, {"actions": "type=permanent mx=10; type=wind mx=-80"}], ids=str
)
def test_a_negative_moment_takes_the_other_flanges_length(reader, loads):
    unbraced = evaluate("member", BEAM | {"mx": 1}, reader).governing.capacity
    assert (
        evaluate("member", BEAM | loads | {"lb": 0, "lb_uplift": 600}, reader).governing.capacity == unbraced
    )


def test_one_moment_diagram_cannot_serve_several_cases(reader):
    record = evaluate("member", BEAM | {"quarter_moments": [15, 20, 15], "cases": "mx=20; mx=50"}, reader)
    assert str(record.error).startswith("quarter_moments")


def test_compression_amplifies_the_moment_of_a_span(reader):
    member = {
        "profile": "W 200x52",
        "steel": "A572 Gr 50",
        "span": 800,
        "ly": 200,
        "lz": 200,
        "lb": 200,
        "uniform": 4,
    }
    euler = 9.8696 * 20000 * 5298 / 800**2
    record = evaluate("member", member | {"compression": 950}, reader)
    moment = next(check.demand for check in record.checks if check.limit.id == "bending_x")
    assert (record.verdict, moment) == (
        "not_ok",
        pytest.approx(0.04 * 800**2 / 8 / (1 - 950 / euler), rel=1e-3),
    )
    assert (
        evaluate("member", member | {"compression": 1650, "lx": 100, "uniform": 0.1}, reader).verdict
        == "not_ok"
    )


def test_an_angle_strut_on_one_bolt_is_not_covered(reader):
    strut = {"profile": "L 75x6", "truss": "plane", "compression": 10, "rows": 1, "bolt": 16, "end": 30}
    assert evaluate("member", BAR | strut, reader).verdict == "not_covered"


def test_a_base_plates_longer_arm_is_fully_loaded_once_the_bearing_passes_m(reader):
    plate = {
        "profile": "PS 300x250x16x9.5",
        "steel": "A36",
        "fck": 25,
        "plate_length": 400,
        "plate_width": 500,
        "t": 45,
    }
    loads = {"anchor": 25, "anchors": 4, "anchor_offset": 180, "compression": 400, "mx": 80}
    record = evaluate("base_plate", plate | loads | {"bearing_rule": "aisc"}, reader)
    assert record.deciding.demand == pytest.approx(1.5 * 15 * (0.65 * 0.85 * 2.5 / 25) ** 0.5)


@pytest.mark.parametrize(
    "odd", [{"rib_height": 20}, {"slab_depth": 4}, {"stud": 22, "studs_per_row": 2}], ids=str
)
def test_a_composite_beam_outside_the_usual_details_is_not_covered(reader, odd):
    beam = kind_named("composite_beam").example | {"sagging": 10}
    assert evaluate("composite_beam", beam | odd, reader).verdict == "not_covered"


@pytest.mark.parametrize(
    ("kind", "item", "warning"),
    [
        ("member", BEAM | {"length": 100, "ly": 600, "mx": 10}, "less than Ly"),
        (
            "member",
            BEAM | {"span": 300, "support": "cantilever", "uniform": 1, "cb": 2.3},
            "cantilever's tip",
        ),
        ("member", BEAM | {"lb": 0, "cases": "mx=20; mx=-50"}, "changes sign"),
        (
            "member",
            BEAM | {"profile": {"family": "i_rolled", "d": 500, "bf": 400, "tf": 8, "tw": 6}, "mx": 1},
            "If it is welded",
        ),
        (
            "weld",
            {
                "profile": "L 150x100x10",
                "force": 200,
                "leg": 5,
                "t": 10,
                "length": 160,
                "count": 2,
                "steel": "A36",
            },
            "not balanced",
        ),
        ("bolts", kind_named("bolts").example | {"grade": "A307", "fub": 830}, "above the grade's"),
    ],
)
def test_doubtful_input_is_warned_of(reader, kind, item, warning):
    assert warning in " ".join(text.render("en") for text in evaluate(kind, item, reader).warnings)


def passing_items():
    job = tomllib.loads(EVERY_KIND.read_text(encoding="utf-8"))
    items = [(kind, item) for kind in KIND_NAMES for item in job[kind]]
    items += [(case["kind"], case["input"]) for case in CASES if case["expect"].get("ok")]
    return [*items, ("member", BEAM | {"cases": [{"mx": 1}]}), ("member", BEAM | {"span": 600, "uniform": 1})]


def huge_loads(inputs):
    loads = [
        field
        for field in inputs.fields.values()
        if field.unit in (KN, KNM, KN_PER_M)
        and isinstance(field, (Number, Amount))
        and field.name not in ("nl", "ndist", "ml", "mdist")
    ]
    return [{field.name: size} for field in loads for size in (1e6, -1e6)]


def test_no_load_is_ever_ignored(reader):
    for kind, item in passing_items():
        inputs = kind_named(kind).inputs
        changes = huge_loads(inputs)
        for name, field in inputs.fields.items():
            if isinstance(field, Records):
                entries = [
                    {"type": "wind"} | load if name == "actions" else load for load in huge_loads(field.of)
                ]
                changes += [{name: [*item.get(name, []), entry]} for entry in entries]
        for change in changes:
            assert evaluate(kind, item | change, reader).verdict != "ok", (item, change)


def test_a_failure_does_not_hide_what_is_not_covered(cli):
    out = cli("check --profile L50x6 --steel A36 --length 2.5m --truss plane --compression 20").out
    assert "Not covered: an angle loaded through one leg needs Leq/r" in " ".join(out.split())
