import tomllib
from pathlib import Path

import pytest

from tests.support.paths import EVERY_KIND, ROOF_TRUSS


def outcomes(ran):
    return [
        (result["name"], result["ok"], pytest.approx(result["ratio"]), result["governing"])
        for result in ran.results
    ]


@pytest.mark.parametrize("source", [EVERY_KIND, ROOF_TRUSS], ids=["job", "schedule"])
def test_a_project_gives_the_results_of_its_file_and_so_does_its_export(cli, source):
    assert cli("project import --name P", source).status == 0
    assert cli("project export P out.toml").status == 0
    assert (
        outcomes(cli("project check P --json"))
        == outcomes(cli("check out.toml --json"))
        == outcomes(cli("check --json", source))
    )
    assert tomllib.loads(Path("out.toml").read_text())["project"]["project"] == "P"


@pytest.mark.parametrize(
    ("change", "note"), [("edit Mine --fy 500", "now different"), ("remove Mine --yes", "no longer")]
)
def test_a_catalog_change_is_pointed_out_and_changes_no_result(cli, change, note):
    cli("catalog add Mine --fy 220 --fu 600")
    Path("p.toml").write_text('[[member]]\nprofile = "CH 100x10"\nsteel = "Mine"\nlength = 50\ntension = 250')
    cli("project import p.toml")
    cli(f"catalog {change}")
    cli("project export p out.toml")
    saved, exported = cli("project check p --json").results[0], cli("check out.toml --json").results[0]
    assert saved["ratio"] == exported["ratio"] == pytest.approx(250 / (10 * 22 / 1.1))
    assert note in saved["warnings"][-1]


def test_an_import_is_all_or_nothing(cli):
    Path("s.csv").write_text("name,profile,steel,length,tension\nA,BR 20,A36,100,5\nB,BR 20,A36,long,5\n")
    ran = cli("project import s.csv")
    assert ran.status == 2
    assert "row 3, column D" in ran.err
    assert cli("project check s").status == 2
