"""What was left out takes a safe bound, and what was given is used or reported."""

import random
import tomllib
from pathlib import Path

import pytest

from tests.support.cases import figures
from tui_metal.calc.errors import Problem
from tui_metal.calc.fields import Amount, Count, Flag, Number, Numbers, Words
from tui_metal.calc.inputs import Inputs, Records
from tui_metal.calc.record import Record
from tui_metal.calc.text import same
from tui_metal.checks.yielding import YIELD
from tui_metal.design.earned import settle
from tui_metal.design.frame.inputs import Frame
from tui_metal.design.kinds import KIND_NAMES, evaluate, kind_named
from tui_metal.report.as_json import result_json

NEVER_OK = tomllib.loads((Path(__file__).parent / "data" / "never_ok.toml").read_text(encoding="utf-8"))[
    "case"
]
TIE = {"steel": "A36", "length": 200}
ANGLE, AREA = TIE | {"profile": "L 100x10"}, 19.0
STRUT = {"profile": "W 310x38.7", "steel": "A572 Gr 50", "compression": 100}
BEAM = {"profile": "W 310x38.7", "steel": "A572 Gr 50", "length": 600, "lb": 0}


@pytest.fixture
def check(reader):
    return lambda item, kind="member": result_json(evaluate(kind, item, reader))


@pytest.mark.parametrize("case", NEVER_OK, ids=lambda case: case["name"])
def test_a_hurried_users_item(reader, case):
    assert figures(case, reader) == pytest.approx(case["expect"], rel=0.005)


@pytest.mark.parametrize(
    ("end", "effective", "asked"),
    [
        ({"connected_leg": "long"}, 10.0, "lc"),  # Ct = Ac/Ag
        ({"transfer": "longitudinal_welds"}, 10.0, "lc"),
        ({"transfer": "longitudinal_welds", "edition": 2008}, 0.6 * AREA, "lc"),
        ({"hole": 18, "leg_holes": 1}, (AREA - 2) * 10 / AREA, "lc"),
        ({"ct": 0.9, "transfer": "bolts"}, 0.9 * (AREA - 10 / 2), "leg_holes"),
        ({"bolt": 16}, (AREA - 10 / 2) * 10 / AREA, "leg_holes"),
    ],
    ids=str,
)
def test_a_half_described_end_takes_its_bound_and_asks_only_if_that_fails(check, end, effective, asked):
    bound, yielding = effective * 40 / 1.35, AREA * 25 / 1.1
    passing = check(ANGLE | end | {"tension": 0.99 * bound})
    assert passing["ok"]
    assert passing["values"]["Nt_Rd_u"] == pytest.approx(bound)
    assert any("not given" in text for text in passing["assumptions"])
    assert check(ANGLE | end | {"tension": 1.01 * bound})["error"].startswith(asked)
    assert check(ANGLE | end | {"tension": 1.01 * yielding})["verdict"] == "not_ok"


def test_a_tube_with_no_lc_is_required_to_have_its_own_size(check):
    result = check(TIE | {"profile": "TQ 100x4", "tension": 100, "slot": 10})
    assert result["values"]["Ct"] == pytest.approx((1 + 0.375**3.2) ** -10)
    assert "Required: a connection at least 10 cm long, since lc is not given." in result["assumptions"]


def test_a_tube_on_a_gusset_loses_a_quarter_until_its_slot_is_given(check):
    tube = TIE | {"profile": "TC 100x4", "tension": 100, "transfer": "longitudinal_welds", "lc": 20}
    assert check(tube)["values"]["An"] == pytest.approx(0.75 * check(tube | {"slot": 0})["values"]["An"])


def test_sizing_takes_the_bound_and_names_what_an_answer_might_save(cli):
    ran = cli("size --json --steel A36 --length 1m --truss plane --tension 200 --series L --table BR")
    assert ran.status == 0
    assert "is lighter, and may pass: lc" in " ".join(ran.results[0]["warnings"])


@pytest.mark.parametrize(
    ("typed", "lengths"),
    [
        ({}, (600, 600)),
        ({"length": 100}, (600, 200)),
        ({"lx": 300, "ly": 100}, (600, 100)),
        ({"lx": 600, "ly": 600}, (600, 600)),
        ({"ky": 0.8}, (600, 240)),
        ({"k": 1.2}, (360, 360)),
    ],
    ids=str,
)
def test_a_cantilever_buckles_on_twice_its_length_unless_told_otherwise(check, typed, lengths):
    values = check(STRUT | {"span": 300, "support": "cantilever"} | typed)["values"]
    plain = check(STRUT | {"lx": lengths[0], "ly": lengths[1]})["values"]
    assert (values["Nex"], values["Ney"]) == pytest.approx((plain["Nex"], plain["Ney"]))


@pytest.mark.parametrize(
    ("typed", "lx"),
    [({"length": 200}, 800), ({"length": 0}, 800), ({"length": 900}, 900), ({"lx": 200}, 200)],
)
def test_the_length_does_not_shorten_lx_below_the_span(check, typed, lx):
    assert (
        check(STRUT | {"span": 800} | typed)["values"]["Nex"]
        == check(STRUT | {"length": lx})["values"]["Nex"]
    )


@pytest.mark.parametrize(
    ("kind", "item", "load", "field"),
    [
        ("member", ANGLE | {"truss": "plane"}, {"tension": 400}, "lc"),
        ("member", TIE | {"profile": "2L 100x10", "truss": "plane"}, {"tension": 800}, "lc"),
        ("member", ANGLE | {"transfer": "all", "lc": 4}, {"tension": 400}, "transfer"),
        ("member", ANGLE | {"ct": 1, "lc": 4, "transfer": "longitudinal_welds"}, {"tension": 400}, "ct"),
        (
            "member",
            ANGLE | {"net_area": 19, "transfer": "all", "hole": 30, "leg_holes": 2},
            {"tension": 400},
            "net_area",
        ),
        ("member", BEAM | {"lb": None, "length": 100, "ly": 600}, {"mx": 150}, "lb"),
        ("member", BEAM | {"cases": "mx=20"}, {"cases": "mx=20; mx=-150"}, "lb_uplift"),
        ("member", STRUT | {"length": 100, "lb": 600}, {"compression": 900}, "ly"),
        ("member", BEAM | {"span": 300, "length": None, "k": "fixed-free"}, {"uniform": 30}, "support"),
        ("member", BEAM | {"span": 600, "lb": None, "cb": 3, "deflection_limit": 100}, {"uniform": 25}, "cb"),
        ("member", BEAM | {"span": 200}, {"uniform": 50}, "length"),
        ("member", BEAM | {"span": 600, "deflection_limit": 15}, {"uniform": 25}, "deflection_limit"),
        ("member", BEAM | {"lb": None, "quarter_moments": [11, 15, 11]}, {"mx": 150}, "quarter_moments"),
        (
            "member",
            ANGLE | {"length": 100, "truss": "none", "connected_leg": "long"},
            {"compression": 330},
            "truss",
        ),
        (
            "member",
            TIE | {"profile": "2L 100x10", "hole": 28, "leg_holes": 1, "ct": 0.8},
            {"tension": 800},
            "leg_holes",
        ),
        ("member", TIE | {"profile": 'L 4"x9,81'}, {"tension": 400}, "profile"),
        ("member", TIE | {"profile": '2L 4"x9,81 gap 8'}, {"tension": 800}, "profile"),
        (
            "member",
            TIE
            | {"profile": "W 200x22.5", "hole": 18, "web_holes": 1, "connected_part": "flanges", "lc": 15},
            {"tension": 600},
            "flange_holes",
        ),
        ("member", BEAM | {"bolt": 20}, {"mx": 150}, "flange_holes"),
        ("member", STRUT | {"length": 100, "element_length": 1500}, {"compression": 900}, "lx"),
        ("member", BEAM | {"profile": "PS 400x200x6.3x12.5", "length": 0}, {"vy": 700}, "profile"),
        (
            "member",
            TIE | {"profile": {"family": "plate", "b": 100, "t": 20, "A": 2000}, "length": 0},
            {"tension": 500},
            "profile",
        ),
        ("bolts", kind_named("bolts").example | {"grade": "A307", "fub": 830}, {"shear": 180}, "fub"),
        ("weld", kind_named("weld").example | {"fw": 900, "steel": "A572 Gr 50"}, {"force": 170}, "fw"),
        (
            "composite_beam",
            kind_named("composite_beam").example | {"spacing": 60, "slab_width": 200},
            {"sagging": 340},
            "slab_width",
        ),
    ],
    ids=str,
)
def test_a_second_reading_is_asked_about_only_where_it_fails(check, kind, item, load, field):
    ((name, value),) = load.items()
    assert check(item | ({name: value / 5} if name != "cases" else {}), kind)["ok"]
    assert check(item | load, kind)["error"].startswith(f"{field}: ")


@pytest.mark.parametrize(
    ("kind", "item", "dropped"),
    [
        ("member", BEAM | {"mx": 10}, {"masonry": True}),
        ("member", BEAM | {"mx": 10}, {"deflection_limit": 500}),
        ("member", ANGLE | {"tension": 10, "hole": 18, "leg_holes": 1}, {"columns": 2}),
        ("member", ANGLE | {"tension": 10, "hole": 18, "rows": 2, "pitch": 60, "end": 40}, {"gauge": 45}),
        ("member", ANGLE | {"tension": 10}, {"slot": 10}),
        ("bolts", {"bolt": 20, "grade": "A325", "tension": 10}, {"eccentricity": 100}),
        ("bolts", {"bolt": 20, "grade": "A325", "tension": 10, "shear": 0}, {"eccentricity": 100}),
        ("bolts", kind_named("bolts").example, {"slots": "along"}),
        ("composite_beam", kind_named("composite_beam").example, {"masonry": True}),
    ],
    ids=str,
)
def test_an_unused_field_that_could_weaken_the_item_rules_out_ok(check, kind, item, dropped):
    assert check(item, kind)["ok"]
    assert check(item | dropped, kind)["error"].startswith(f"{next(iter(dropped))}: ")


def test_an_ly_only_just_past_the_length_is_doubted_too(check):
    beam = BEAM | {"lb": None}
    capacity = check(beam | {"mx": 1})["values"]["Mx_Rd"]
    assert check(beam | {"mx": 0.99 * capacity})["ok"]
    assert check(beam | {"mx": 0.99 * capacity, "ly": 620})["error"].startswith("lb: ")


def test_suction_alone_asks_for_the_other_flanges_bracing(check):
    assert check(BEAM | {"actions": "type=wind mx=-10"})["ok"]
    assert check(BEAM | {"actions": "type=wind mx=-100"})["error"].startswith("lb_uplift")


def test_a_design_moment_under_that_of_the_service_loads_is_asked_about(check):
    beam = kind_named("composite_beam").example | {
        "span": 600,
        "sagging": 100,
        "studs_per_row": 2,
        "stud": 16,
        "short_term": 70,
    }
    assert check(beam | {"deflection_limit": 100}, "composite_beam")["error"].startswith("sagging")


def test_an_unused_field_that_cannot_is_named(check):
    result = check(STRUT | {"length": 300, "lb": 100, "masonry": True, "k": 1.1})
    assert result["ok"]
    assert "Given, with no effect on this result: lb, masonry." in result["assumptions"]


def test_so_is_one_within_an_action(check):
    result = check(BEAM | {"span": 600, "actions": "type=permanent uniform=1 at=200 psi0=0.5"})
    assert "Given, with no effect on this result: psi0 of action 1, at of action 1." in result["assumptions"]


ITEMS = [
    *((kind, kind_named(kind).example) for kind in KIND_NAMES),
    ("member", ANGLE | {"tension": 50}),
    ("member", ANGLE | {"tension": 50, "bolt": 16, "rows": 3, "pitch": 60, "end": 40}),
    ("member", TIE | {"profile": "2L 75x6", "compression": 50}),
    ("member", TIE | {"profile": "TQ 100x4", "tension": 50, "mx": 2}),
    ("member", TIE | {"profile": "BR 20", "tension": 10, "length": 100}),
    ("member", BEAM | {"mx": 20, "vy": 20}),
    ("member", BEAM | {"span": 600, "uniform": 2}),
    ("member", BEAM | {"span": 600, "actions": "type=permanent uniform=2; type=use uniform=1"}),
    ("member", BEAM | {"cases": "name=A mx=20 station=0; name=A mx=10 station=600"}),
    ("bolts", {"bolt": 20, "grade": "A325", "tension": 10}),
    ("composite_beam", kind_named("composite_beam").example | {"hogging": 50, "long_term": 5}),
]
LISTS = {"holes": "0 40", "point_loads": "10 100", "actions": "type=wind axial=5", "cases": "axial=5"}


def another_value(field, rng):
    if isinstance(field, Flag):
        return not (field.default or field is Frame.fields["self_weight"])  # the example has actions
    if isinstance(field, Count):
        return field.default + rng.randint(1, 2)
    if isinstance(field, Numbers):
        return [rng.uniform(1, 5) for _ in range(field.count)]
    if isinstance(field, (Number, Amount)):
        low, high = field.usual or (max(field.least or 0, 0.5), field.most)
        return rng.uniform(low, min(high, max(4 * low, 5)))
    if isinstance(field, Records):
        return LISTS.get(field.name, "1 1 1")
    return rng.choice([key for key in field.choices if key != field.default] or ["L 50x5"])


@pytest.mark.parametrize(("kind", "item"), ITEMS, ids=str)
def test_every_field_changes_the_record_or_is_reported(reader, kind, item):
    def told(item):
        record = evaluate(kind, item, reader)
        result = result_json(record) | {"operands": [operands for _, operands, _ in record.steps]}
        reported = [text for text in result["assumptions"] if text.startswith("Given, ")]
        result["assumptions"] = [text for text in result["assumptions"] if text not in reported]
        return result, reported

    rng, (before, _) = random.Random(8800), told(item)
    for name, field in kind_named(kind).inputs.fields.items():
        if name not in item and not field.noted and not isinstance(field, Words):
            after, reported = told(item | {name: another_value(field, rng)})
            assert after != before or any(name in text for text in reported), name


@pytest.mark.parametrize(
    ("readings", "tried", "verdict"), [((5, 8, 5, 8), [5, 8], "ok"), ((12, 8), [12], "invalid")]
)
def test_each_reading_of_one_question_is_tried_once(readings, tried, verdict):
    class Tie(Inputs):
        force = Count(same("Force"), same("Against a capacity of 10."), most=99)

    def run(tie):
        forces.append(tie.force)
        record = Record("tie", "", 2024)
        record.check(YIELD, tie.force, 10)
        return record

    forces, question = [], Problem("force", same("is unsure"))
    record = run(tie := Tie(force=1))
    for force in readings:
        record.doubt(question, force=force)
    settle(tie, record, run)
    assert (forces[1:], record.verdict) == (tried, verdict)
