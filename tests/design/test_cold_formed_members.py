"""A cold-formed profile in an export's rows, in sizing, in the catalog and in a project."""

import random
import tomllib
from pathlib import Path

import pytest
from pypdf import PdfReader

from tests.support.paths import EXAMPLES
from tests.support.sheets import checked
from tui_metal.design.kinds import evaluate
from tui_metal.design.sizing import read_for_sizing, search
from tui_metal.registry.catalog import Scope
from tui_metal.registry.editing import read_entry
from tui_metal.registry.saved import SavedItem
from tui_metal.registry.store import Registry

PURLIN = tomllib.loads((EXAMPLES / "purlin.toml").read_text(encoding="utf-8"))["member"][0]
SIGMA = {
    "nodes": "70 20; 70 0; 0 0; 0 50; 15 65; 15 135; 0 150; 0 200; 70 200; 70 180",
    "elements": "; ".join(f"{n} {n + 1} 1.5" for n in range(1, 10)),
}
COLUMN = "--steel A36 --length 2m --compression 30"


def worst(record):
    return {check.limit.id: check.ratio for check in record.checks}


@pytest.mark.parametrize("profile", ["Ue 200x75x25x2", "Z45 200x75x20x2", "Cr 80x60x20x2", "2U 100x50x2"])
@pytest.mark.parametrize("seed", range(3))
def test_screening_an_export_finds_what_checking_every_row_does(reader, profile, seed):
    chance, sizes = random.Random(seed), {"axial": 20, "mx": 2, "my": 0.3, "vy": 15, "vx": 8}
    rows = [{name: chance.uniform(-size, size) for name, size in sizes.items()} for _ in range(30)]
    member = {"length": 200, "compressed": "both"}
    screened = checked(
        reader, profile, **member, cases=[row | {"name": f"C{n}", "station": 0} for n, row in enumerate(rows)]
    )
    assert worst(screened) == pytest.approx(worst(checked(reader, profile, **member, cases=rows)))


@pytest.mark.parametrize(
    "change", [{}, {"sag_rods": 0, "sheeting": "simple", "lb": 0}, {"deflection_limit": 400}], ids=str
)
def test_sizing_under_actions_skips_no_profile_that_passes(built_in, reader, change):
    candidates = list(built_in.catalog.by_mass(Scope(series=["Ze"])))[15:45]
    found = search([read_for_sizing(PURLIN | change, reader)], candidates, most=1)
    passing = (
        s
        for s in candidates
        if evaluate("member", PURLIN | change | {"profile": s.name}, reader).verdict == "ok"
    )
    assert [trial.section for trial in found.passing] == [s for s in [next(passing, None)] if s]


@pytest.mark.parametrize(
    ("flags", "is_cold"),
    [
        ("", False),
        ("--table BR", False),
        ("--profile W200x15", False),
        ("--profile W200x15 --series U", False),
        ("--profile Ue100x50x17x2", True),
        ("--profile Ue100x50x17x2 --series U", True),
        ("--series Ue", True),
        ("--family cold_formed", True),
        ("--profile W200x15 --family lipped_z", True),
        ("--method MRD", True),
    ],
)
def test_size_searches_them_only_for_a_cold_formed_member_or_when_asked(cli, built_in, flags, is_cold):
    (result,) = cli(f"size {COLUMN} --truss plane {flags} --json").results
    names = [candidate["profile"] for candidate in result["candidates"]]
    assert {built_in.catalog.find("profile", name).is_cold for name in names} == {is_cold}


def test_a_purlin_in_a_steel_sold_only_flat_is_sized_as_cold_formed(cli):
    (result,) = cli("size --steel CF-26 --span 3m --slope 5% --uniform 1 --json").results
    assert result["standard"] == "NBR 14762:2010"


def test_a_saved_section_is_a_profile_in_checks_sizing_projects_and_reports(cli):
    registry = Registry()
    registry.save(read_entry("section", SIGMA | {"name": "Sigma 200"}, registry.reader())[0])
    (result,) = cli(f"check --profile 'sigma 200' {COLUMN} --mx 1 --json --pdf r.pdf").results
    assert (result["ok"], result["standard"], result["table"]) == (True, "NBR 14762:2010", "user")
    text = " ".join(page.extract_text() for page in PdfReader("r.pdf").pages)
    assert all(words in text for words in ("ABNT NBR 14762:2010", "Signature curve: compression", "(MRD)"))
    assert (
        cli(f"size --profile Ue100x50x17x2 {COLUMN} --table user --json").results[0]["profile"] == "Sigma 200"
    )
    Path("job.toml").write_text('[[member]]\nprofile = "Sigma 200"\nsteel = "A36"\nlength = 200\nmx = 1\n')
    (before,) = cli("check job.toml --json").results
    assert cli("project import job.toml --name Roof").status == 0
    assert cli("project export Roof out.toml").status == 0
    registry.refresh()
    registry.delete(registry.catalog.entry("section", "Sigma 200"))
    assert cli("check out.toml --json").results[0]["checks"] == before["checks"]
    assert cli("project check Roof --json").results[0]["checks"] == before["checks"]


def test_a_saved_section_keeps_its_name_against_a_built_in_size():
    registry, own = Registry(), {"shape": "channel", "d": 100, "bf": 50, "t": 2, "ri": 5}
    registry.save(read_entry("section", own | {"name": "U 100x50x2"}, registry.reader())[0])
    assert registry.catalog.find("profile", "U 100x50x2,00").ri == 0.5
    assert "U 100x50x2.00" not in [s.name for s in registry.catalog.by_mass(Scope(series=["U"]))]


def test_a_supplier_s_table_is_read_by_the_names_that_are_sure(cli):
    Path("own.csv").write_text("NAME,D,BF,LIP,T,IX\nUe 140x55x18x2,140,55,18,2,170\n")
    assert cli("catalog import own.csv").status == 0
    assert Registry().catalog.find("profile", "Ue 140x55x18x2").source == "user"
    Path("theirs.csv").write_text("name,h,B,D,t\nUe 160x55x18x2,160,55,18,2\n")
    assert cli("catalog import theirs.csv").status == 2
    assert cli("catalog import theirs.csv --map h=d --map B=bf --map D=lip").status == 0
    assert Registry().catalog.find("profile", "Ue 160x55x18x2").lip == 1.8
    Path("nbr.csv").write_text(
        "Perfil;bw;bf;D;e;Ângulo (°);Revestimento (mm)\nZe X;150;60;20;1;45;0,04\n", "utf-8"
    )
    assert cli("catalog import nbr.csv").status == 0
    s = Registry().catalog.find("profile", "Ze X")
    assert (s.d, s.lip, s.t, s.lip_angle) == pytest.approx((15, 2, 0.096, 45))


def test_a_borrowed_clause_names_its_standard(cli):
    (result,) = cli(f"check {EXAMPLES / 'purlin.toml'} --json").results
    clauses = {check["id"]: check["clause"] for check in result["checks"]}
    assert (clauses["interaction"], clauses["deflection"]) == ("9.9", "NBR 8800 B.3")


def test_an_item_saved_by_the_first_release_says_that_it_now_has_a_verdict(built_in):
    inputs = {"profile": "Ue 200x75x25x2.65", "steel": "A36", "length": "200", "compression": "10"}
    record = SavedItem("member", inputs, rules=1).evaluate(built_in.catalog)
    assert record.verdict == "ok"
    assert "1.0.0" in record.warnings[0].render("en")
