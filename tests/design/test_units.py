"""A number typed with no unit is asked about where another everyday unit would change the verdict."""

import json
from pathlib import Path

import pytest

import tui_metal
from tui_metal.calc.inputs import Records
from tui_metal.calc.readings import EVERYDAY_UNITS
from tui_metal.design.kinds import KIND_NAMES, evaluate, kind_named
from tui_metal.sections.profile_fields import ProfileInput
from tui_metal.sections.section import PROPERTIES
from tui_metal.sections.steel import SteelInput

COLUMN = {"profile": "W 200x52", "steel": "A36", "compression": 1400}  # 111 % at 3 m
FLAGS = '--profile "W 200x52" --steel A36 --compression 1400'
BEAM = {"profile": "W 310x38.7", "steel": "A572 Gr 50", "lb": 0}
TIE = {"profile": "L 75x6", "steel": "A36", "length": "2 m", "tension": 150}
BOLTS = {
    "bolt": 20,
    "grade": "A325",
    "steel": "A36",
    "shear": 200,
    "rows": 3,
    "pitch": 70,
    "end": 50,
    "t": 12,
}


def nested(inputs):
    for field in inputs.fields.values():
        yield field
        if isinstance(field, Records):
            yield from nested(field.of)


@pytest.mark.parametrize(
    "inputs", [*(kind_named(name).inputs for name in KIND_NAMES), ProfileInput, SteelInput]
)
def test_every_dimensioned_field_has_a_usual_range_and_other_units(inputs):
    # A tabulated property is held against the section's dimensions instead.
    # An angle has no other unit but a slope's per cent, which is doubted on its own.
    dimensioned = (field for field in nested(inputs) if field.unit.label not in ("", "°"))
    for field in (field for field in dimensioned if field.name not in (*PROPERTIES, "I")):
        assert field.usual, field.name
        assert field.unit in EVERYDAY_UNITS, field.name


@pytest.mark.parametrize(
    ("kind", "item", "likely"),
    [
        ("member", COLUMN | {"length": "3"}, {"length": "3 m"}),
        ("member", COLUMN | {"length": "3000", "compression": 500}, {"length": "3000 mm"}),
        ("member", COLUMN | {"lx": "3", "ly": "3.5"}, {"lx": "3 m", "ly": "3.5 m"}),
        ("member", COLUMN | {"length": "3 m", "compression": "500000"}, {"compression": "500000 N"}),
        (
            "member",
            BEAM | {"span": "6", "point_loads": "200 3"},
            {"span": "6 m", "point_loads": "force=200 at=3 m"},
        ),
        ("member", BEAM | {"span": "6", "point_loads": "20 3m"}, {"span": "6 m"}),
        (
            "member",
            BEAM | {"span": 600, "actions": "type=use point=130 at=3"},
            {"actions": "type=use point=130 at=3 m"},
        ),
        ("member", BEAM | {"lb": None, "cases": "mx=150 lb=6"}, {"cases": "mx=150 lb=6 m"}),
        ("member", BEAM | {"span": 600, "mx": 50, "deflection": "0.02"}, {"deflection": "0.02 m"}),
        # Ant looks usual in cm², but goes with the others.
        (
            "member",
            TIE | {"agv": "600", "anv": "400", "ant": "100"},
            {"agv": "600 mm²", "anv": "400 mm²", "ant": "100 mm²"},
        ),
        ("member", COLUMN | {"length": "3.000 mm"}, {"length": "3000 mm"}),
        ("member", COLUMN | {"length": 300, "compression": "145.000 kgf"}, {"compression": "145000 kgf"}),
        (
            "member",
            BEAM | {"span": 600, "actions": "type=use uniform=4.500 kgf/m"},
            {"actions": "type=use uniform=4500 kgf/m"},
        ),
        ("bolts", BOLTS | {"eccentricity": "20"}, {"eccentricity": "20 cm"}),
        ("weld", kind_named("weld").example | {"length": "10"}, {"length": "10 cm"}),
        ("base_plate", kind_named("base_plate").example | {"t": "3.15"}, {"t": "3.15 cm"}),
    ],
    ids=str,
)
def test_the_likely_reading_is_offered(reader, kind, item, likely):
    record, fields = evaluate(kind, item, reader), kind_named(kind).inputs.fields
    assert record.verdict == "invalid"
    assert not record.checks
    assert {name: fields[name].as_text(raw) for name, raw in record.error.likely.items()} == likely
    assert evaluate(kind, item | likely, reader).verdict in ("ok", "not_ok")


def test_a_table_within_the_item_is_doubted_too(reader):
    item = COLUMN | {"length": 300, "compression": 500, "steel": {"fy": "25", "fu": "40"}}
    assert "steel: fy: 25 has no unit" in str(evaluate("member", item, reader).error)


def test_a_verdict_that_holds_either_way_is_given_with_a_warning(reader):
    record = evaluate("member", COLUMN | {"length": "3", "compression": 100}, reader)
    assert record.verdict == "ok"
    assert "length: 3 cm looks like a slip of units" in [text.render("en") for text in record.warnings]


def test_a_reading_that_is_impossible_is_not_asked_about(reader):
    assert evaluate("member", BEAM | {"span": "6 m", "point_loads": "200 10"}, reader).verdict == "ok"


@pytest.mark.parametrize(
    ("name", "text", "status"),
    [
        ("a.json", json.dumps({"member": [COLUMN | {"length": 3}]}), 0),
        ("a.json", json.dumps({"member": [COLUMN | {"length": "3"}]}), 2),
        ("a.toml", '[[member]]\nprofile = "W 200x52"\nsteel = "A36"\ncompression = 1400\nlength = 3', 2),
        ("a.toml", '[[member]]\nprofile = "W 200x52"\nsteel = "A36"\ncompression = 1400\nlength = 3.5', 2),
        ("a.csv", "profile,steel,compression,length\nW 200x52,A36,1400,3", 2),
        ("a.csv", "profile,steel,compression,length\nW 200x52,A36,1400,3 cm", 0),
        ("a.csv", "profile,steel,compression,length (cm)\nW 200x52,A36,1400,3", 0),
        ("a.csv", "profile,steel,compression,length\n,,kN,cm\nW 200x52,A36,1400,3", 0),
    ],
)
def test_only_what_a_person_typed_is_doubted_and_a_project_remembers_which(cli, name, text, status):
    Path(name).write_text(text)
    assert cli("check", name).status == status
    cli("project import --name P", name)
    assert cli("project check P").status == status
    cli("project export P again.toml")
    assert cli("check again.toml").status == status


def test_a_number_from_python_keeps_its_meaning():
    assert tui_metal.check(**COLUMN, length=3).ok
    with pytest.raises(ValueError, match="type 3 m or 3 cm"):
        tui_metal.check(**COLUMN, length="3")


def test_a_flag_is_doubted_in_portuguese_too(cli):
    ran = cli(f"check --lang pt {FLAGS} --length 3,5")
    assert ran.status == 2
    assert "digite 3,5 m ou 3,5 cm" in ran.err


@pytest.mark.parametrize(("length", "force"), [("3", 900), ("3 m", 900_000)])
def test_no_profile_is_picked_on_a_doubted_value(cli, length, force):
    ran = cli(f"size --json --steel A36 --compression {force} --series W --length '{length}'")
    assert ran.status
    assert not any(candidate["ok"] for candidate in ran.results[0]["candidates"])
    assert "3 has no unit" in ran.err or "900000 kN looks like a slip" in ran.results[0]["warnings"][0]


def test_a_members_table_does_not_turn_a_doubted_length_into_a_sure_one(cli):
    Path("a.csv").write_text("name,length,compression\nA,3,10\nB,300,10")
    cli("check a.csv --write-members members.csv")
    assert [row.split(",")[3] for row in Path("members.csv").read_text().splitlines()[1:]] == ["", "3"]


def test_one_key_takes_the_likely_reading(user):
    user.fills(length="4.5")
    assert user.panel.startswith("INCOMPLETE Length: 4.5 has no unit")
    assert "Ctrl+Y takes 4.5 m" in user.panel
    user.types("<ctrl+y>")
    assert user.inputs["length"] == "4.5 m"
    assert user.panel.startswith("NOT OK")


def test_the_app_seeks_no_lightest_profile_on_a_doubted_value(user):
    user.fills(length="2.9")
    assert user.panel.startswith("OK")
    assert "Lightest (F4)" not in user.panel
    user.types("<f4><enter>")
    assert "2.9 has no unit" in user.words


def test_a_thousands_mark_in_a_cell_is_asked_about_unless_the_file_proves_it_decimal(cli):
    Path("a.csv").write_text("profile,steel,length,compression\nW 200x52,A36,3.000 mm,1400")
    assert "column C (length): may be 3000 mm or 3 mm" in cli("check a.csv").err
    Path("a.csv").write_text("profile,steel,length,compression\nW 200x52,A36,3.000 mm,1400.5")
    assert cli("check a.csv").status == 0
