"""Sizing a frame, against trying every choice."""

import json
from itertools import product
from pathlib import Path

import pytest

from tests.support.frames import beam, from_template, line
from tui_metal.design.frame.sizing import size_frame
from tui_metal.design.kinds import evaluate
from tui_metal.registry.catalog import Scope


@pytest.fixture
def size(cli):
    def size(frame, flags="--series W --table BR"):
        Path("f.json").write_text(json.dumps({"frame": [frame]}))
        return cli(f"size f.json --json {flags}").results[0]

    return size


def profiles(result):
    return {bar["name"]: bar["profile"] for bar in result["members"]}


@pytest.mark.parametrize("lb", [0, 600])
def test_a_simple_beam_gets_the_profile_of_that_member(size, cli, lb):
    alone = cli(f"size --steel 'A572 Gr 50' --span 6m --uniform 20 --lb {lb} --series W --table BR --json")
    assert profiles(size(beam(-20, lb=lb) | {"profile": ""})) == {"b0": alone.results[0]["profile"]}


@pytest.mark.parametrize(
    ("more", "decides"),
    [
        ({"drift_service": "rare"}, "drift_top"),
        pytest.param({"drift_limit": 100}, "interaction", marks=pytest.mark.slow),
    ],
)
def test_no_lighter_pair_of_profiles_passes(built_in, reader, more, decides):
    listed = list(built_in.catalog.by_mass(Scope(["W"], "BR")))[8:50:3]

    def portal(**names):
        return from_template(reader, "portal", span="10", base="fixed", dead="3", wind="4", **names) | more

    record = size_frame(portal(), reader, lambda _: listed).record
    assert record.verdict == "ok"
    assert next(check.ratio for check in record.checks if check.limit.id == decides) > 0.5
    mass = record.values()["mass_total"]
    for column, rafter in product(listed, listed):
        if 0.85 * mass < 10 * column.mass + 2 * 26**0.5 * rafter.mass < mass - 0.1:
            assert (
                evaluate("frame", portal(profile=rafter.name, second_profile=column.name), reader).verdict
                != "ok"
            )


def test_a_truss_is_sized_by_group_and_stiffened_for_its_deflection(size, reader):
    truss = from_template(reader, "pratt") | {"bracing": "joints"}
    plain, stiff = (size(truss | {"deflection_limit": n}, "--same-family") for n in (250, 1500))
    assert plain["ok"] is stiff["ok"] is True
    assert len({name for bar, name in profiles(stiff).items() if bar[0] == "T"}) == 1
    assert stiff["values"]["mass_total"] > plain["values"]["mass_total"]
    assert next(check["ratio"] for check in stiff["checks"] if check["id"] == "deflection") > 0.9
    assert [row[0] for row in stiff["tables"][0]["rows"]] == ["bottom", "top", "post", "diagonal"]


def test_it_gets_past_buckling_and_large_sway(size):
    pole = line((0, 0, "fixed"), (0, 6), ly=100, lb=100, lb_uplift=100, lz=100) | {"loads": "node=n1 fy=-900"}
    result = size(pole)
    assert (result["ok"], result["sway_class"]) == (True, "medium")
    assert result["values"]["sway_ratio"] > 1.3


def test_the_target_is_kept(size):
    assert 0.4 < size(beam(-20), "--series W --target 0.6")["ratio"] <= 0.6


@pytest.mark.parametrize(
    ("frame", "flags", "said"),
    [
        (beam(-500), "--series W --max-depth 200mm", "b0: no profile in the search passes"),
        (
            beam(-5, deflection_limit=10_000),
            "--series W --max-depth 200mm",
            "no profile in the search passes",
        ),
        (beam(), "--series W --max-depth 20mm", "no profile fits"),
        (beam() | {"steel": ""}, "", "steel: is required"),
        (beam(net_area=20), "", "net_area belongs to one profile"),
        (beam() | {"nodes": "n0 0 0 roller; n1 6 0 roller"}, "", "mechanism"),
    ],
)
def test_what_cannot_be_sized_says_why(size, frame, flags, said):
    result = size(frame, flags)
    assert result["ok"] is False
    assert said in result["error"]


def test_a_level_cantilever_strut_is_sized_on_twice_its_length(size, cli):
    alone = cli(
        "size --steel 'A572 Gr 50' --lx 8m --ly 0 --lz 0 --compression 900 --series W --table BR --json"
    )
    result = size(line((0, 0, "fixed"), (4, 0), ly=0, lz=0) | {"loads": "node=n1 fx=-900"})
    assert result["ok"]
    assert result["members"][0]["mass"] == pytest.approx(alone.results[0]["mass"], rel=0.15)
