import random

import pytest

from tui_metal.design.curve import capacity_curve
from tui_metal.design.kinds import evaluate, run
from tui_metal.design.member.floors import Floors, best_of_mass, largest_modulus
from tui_metal.design.member.inputs import Member
from tui_metal.design.member.kind import KIND
from tui_metal.design.member.screening import Screening
from tui_metal.design.sizing import read_for_sizing, search
from tui_metal.registry.catalog import Scope
from tui_metal.report.as_json import result_json

MEMBERS = {
    "column": {"length": 400, "compression": 900},
    "bolted tie": {"length": 250, "tension": 300, "bolt": 19, "leg_holes": 1, "lc": 15},
    "beam-column": {"length": 350, "compression": 300, "mx": 80, "my": 10, "edition": 2008},
    "beam with its own weight": {"span": 700, "lb": 0, "uniform": 20, "self_weight": True},
    "uplift": {"length": 300, "truss": "plane", "actions": "permanent 40; wind -70"},
}


def verdict_by_mass(catalog, reader, member, scope):
    return [
        (section.name, evaluate("member", member | {"profile": section.name}, reader))
        for section in catalog.by_mass(scope)
    ]


@pytest.mark.parametrize("name", MEMBERS)
@pytest.mark.slow
def test_the_search_equals_checking_every_candidate(built_in, reader, name):
    member, catalog = MEMBERS[name] | {"steel": "A36"}, built_in.catalog
    passing = [
        profile
        for profile, record in verdict_by_mass(catalog, reader, member, Scope())
        if record.verdict == "ok"
    ]
    found = search([read_for_sizing(member, reader)], catalog.listed_by_mass(Scope()), most=25)
    assert [trial.section.name for trial in found.passing] == passing[:25]
    assert len(found.passing) == 25


def test_filters_and_target(cli):
    result = cli(
        "size --steel A36 --length 3m --compression 500 --series W,HP --table BR --max-depth 210mm --target "
        "0.6 --json"
    ).results[0]
    for candidate in result["candidates"]:
        assert candidate["ratio"] <= 0.6
        assert candidate["profile"].split("x")[0] in ("W 150", "W 200", "HP 200")
    masses = [candidate["mass"] for candidate in result["candidates"]]
    assert masses == sorted(masses)
    assert result["profile"] == result["candidates"][0]["profile"]


def test_when_nothing_passes_the_nearest_misses_come_first(built_in, reader, cli):
    member = {"steel": "A36", "length": 300, "compression": 9000}
    checked = verdict_by_mass(built_in.catalog, reader, member, Scope(["W"], "BR"))
    nearest = sorted(checked, key=lambda pair: pair[1].governing.ratio)[:10]
    ran = cli("size --steel A36 --length 3m --compression 9000 --series W --table BR --json")
    assert ran.status == 1
    assert not ran.results[0]["ok"]
    assert [candidate["profile"] for candidate in ran.results[0]["candidates"]] == [
        name for name, _ in nearest
    ]


def test_a_typed_ec_does_not_stay_with_another_profile(cli):
    tie = "--steel A36 --length 2m --tension 300 --bolt 19 --leg-holes 1 --lc 15 --json"
    sized = cli(f"size {tie} --series L --table BR --ec 0.5 --profile", "L 50x5").results[0]
    assert sized["ratio"] == cli(f"check {tie} --profile", sized["profile"]).results[0]["ratio"]


@pytest.mark.parametrize(("load", "id"), [({"compression": 500}, "compression"), ({"mx": 90}, "bending_x")])
def test_the_curve_is_the_capacity_at_each_length(reader, load, id):
    member = {"profile": "W 250x32.7", "steel": "A36"} | load
    curve = capacity_curve(evaluate("member", member | {"length": 300}, reader))
    assert curve.length == 300
    for length, capacity in curve.points[::10]:
        checks = evaluate("member", member | {"length": length}, reader).checks
        assert capacity == pytest.approx(next(check.capacity for check in checks if check.limit.id == id))


BEAM = "size --span 6m --lb 0 --uniform 25 --json --steel"
STRUT = "size --length 2m --compression 40 --json --steel"


def profiles(ran):
    return [candidate["profile"] for candidate in ran.results[0]["candidates"]]


def test_a_brazilian_section_comes_before_its_slightly_lighter_twin(cli):
    assert profiles(cli(f"{BEAM} A992 --series W"))[:2] == ["W 410x38.8", "AISC W410X38.8"]


@pytest.mark.parametrize(("flags", "found"), [("", False), ("--table EU", True), ("--series IPE,W", True)])
def test_european_sections_are_searched_only_when_asked_for(cli, flags, found):
    assert any("IPE" in name for name in profiles(cli(f"{BEAM} S355 --top 200 {flags}"))) == found


@pytest.mark.parametrize(
    ("steel", "family", "warned"),
    [
        ("A36", "round_tube", True),
        ("VMB350", "round_tube", False),
        ("VMB350", "i_rolled", True),
        ("A36", "i_welded", False),
    ],
)
def test_a_steel_that_the_family_is_not_sold_in_is_pointed_out(cli, steel, family, warned):
    result = cli(f"{STRUT} {steel} --table BR --family {family}").results[0]
    assert result["ok"]
    for each in (result, *result["candidates"]):
        assert any("not usually sold" in text for text in each["warnings"]) == warned


def test_only_the_stock_is_searched_when_asked(cli):
    assert "no profile is marked" in cli(f"{STRUT} A36 --in-stock").err
    assert cli("catalog stock w200x15 W999").status == 2
    assert cli("catalog stock w200x15 ipe100 w150x13", "Tubo 60x60x2").out == "In stock: 4\n"
    cli("catalog stock --off", "Perfil W 150x13")
    assert profiles(cli(f"{STRUT} A36 --in-stock")) == ["TQ 60x60x2", "IPE 100", "W 200x15.0"]
    assert cli("catalog stock").out.splitlines() == ["W 200x15.0", "IPE 100", "TQ 60x60x2"]
    assert len(profiles(cli(f"{STRUT} A36"))) == 10


TYPES = ("permanent", "use", "wind", "use", "wind", "temperature")
WAYS_TO_LOAD = {
    "forces": ({"length": 300}, {"axial": 40, "mx": 4, "my": 1, "vy": 15}),
    "amplified": (
        {"length": 300, "amplify": True},
        {"axial": 20, "mx": 2, "vx": 9, "torsion": 0.3},
    ),
    "span": ({"span": 500, "self_weight": True, "lb": 100}, {"uniform": 0.5, "axial": 10}),
    "point loads": ({"span": 400, "self_weight": True}, {"uniform": 1, "point": 3}),
    "cantilever": ({"span": 200, "support": "cantilever"}, {"uniform": 1, "point": 2, "axial": 10}),
    "roof": ({"span": 500, "slope": "15°", "sag_rods": 1, "self_weight": True}, {"uniform": 0.5}),
    "roof with point loads": ({"span": 400, "slope": "15°"}, {"uniform": 0.5, "point": 1}),
}
SHAPES = ("W 150x13", "W 310x38.7", "TQ 100x4", "TC 114.3x4", 'L 5"x3/8"', "WT 100x13.3", "Ue 200x75x25x3")


def under_actions(way, seed):
    chance, (fields, loads) = random.Random(seed), WAYS_TO_LOAD[way]
    actions = [
        {"type": type}
        | {name: round(chance.uniform(-most, most), 2) for name, most in loads.items()}
        | ({"at": chance.randint(50, 190)} if "point" in loads else {})
        for type in TYPES
    ]
    return fields | {"steel": "A36", "truss": "plane", "actions": actions}


@pytest.mark.slow
@pytest.mark.parametrize("way", WAYS_TO_LOAD)
def test_the_combinations_left_out_of_a_search_govern_no_check(reader, way):
    fields, compared = under_actions(way, 1), 0
    for profile in SHAPES:
        m = Member.read(fields | {"profile": profile}, reader)
        whole, brief = run(KIND, m), run(KIND._replace(record=Screening), m)
        assert brief.verdict == whole.verdict, profile
        if whole.verdict == "ok":
            ratios = [
                {check.limit.id: check.ratio for check in record.checks if check.limit.id != "slight_bending"}
                for record in (whole, brief)
            ]
            assert ratios[1] == pytest.approx(ratios[0]), profile
            assert len(brief.tables[0].rows) < len(whole.tables[0].rows) or way == "roof with point loads"
            compared += 1
    assert compared


@pytest.mark.parametrize("scale", [1, 400])
def test_under_many_actions_the_search_equals_checking_every_candidate(built_in, reader, scale):
    fields = under_actions("forces", 7)
    fields["actions"] = [action | {"axial": scale * action["axial"]} for action in fields["actions"][:5]]
    candidates = list(built_in.catalog.by_mass(Scope(table="AISC")))[:1200:25]
    records = [run(KIND, Member.read(fields | {"profile": each.name}, reader)) for each in candidates]
    passing = [record for record in records if record.verdict == "ok"]
    failing = sorted((record for record in records if not record.reason), key=lambda record: record.severity)
    found = search([read_for_sizing(fields, reader)], candidates, most=3)
    assert bool(passing) == (scale == 1)
    listed, expected = found.passing or found.misses, (passing or failing)[:3]
    assert [trial.section for trial in listed] == [record.inputs.profile for record in expected]
    assert result_json(listed[0].worst)["tables"] == result_json(expected[0])["tables"]


def test_no_built_in_profile_is_stronger_than_its_mass_tells(built_in):
    for entry in built_in.catalog.entries["profile"]:
        area, modulus = best_of_mass(entry.mass)
        assert area > entry.value.A and modulus > largest_modulus(entry.value), entry.name


@pytest.mark.parametrize("edition", [2008, 2024])
@pytest.mark.parametrize(
    "fields",
    [
        {"length": 300, "compression": 400, "truss": "plane"},
        {"lx": 800, "ly": 200, "kx": 0.7, "axial": -150, "mx": 60, "lb": 0},
        {"span": 200, "support": "cantilever", "compression": 900, "mx": -10, "combination": "exceptional"},
    ],
)
def test_no_check_comes_out_under_the_floor_that_a_search_takes_for_it(built_in, reader, fields, edition):
    m = read_for_sizing(fields | {"steel": "A36", "edition": edition}, reader).member
    floors = Floors([m])
    for profile in list(built_in.catalog.by_mass(Scope()))[edition % 7 :: 20]:
        if not (record := run(KIND, m.replace(profile=profile))).reason:
            assert record.governing.ratio >= max(floors.of(profile), floors.by_mass(profile.mass)), (
                profile.name
            )


def test_a_search_does_not_take_the_weights_factor_from_an_earlier_one(reader):
    actions = [{"type": type, "uniform": 0.1, "gamma": 1.2} for type in TYPES[:4]]
    beam = {"profile": "W 310x38.7", "steel": "A36", "span": 500, "self_weight": True, "actions": actions}
    for combination in ("normal", "exceptional"):
        m = Member.read(beam | {"combination": combination}, reader)
        assert run(KIND._replace(record=Screening), m).governing.demand == run(KIND, m).governing.demand
