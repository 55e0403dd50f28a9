"""What each release stored still opens, whole, and gives what it gave.

The figures here are a release's own output: they guard against change, and prove nothing about the rules.
What was corrected since is listed in CORRECTED.
"""

import gzip
import json

import pytest

from tests.support.paths import ROOT
from tests.support.user import User
from tui_metal import __version__
from tui_metal.design.kinds import KIND_NAMES
from tui_metal.registry.home import DATABASE_NAME

RELEASES = ROOT / "tests" / "releases"
FIGURES = ("ratio", "governing", "case", "checks", "values")
# Items that keep their verdict and not their figures: two spacers at least, and bearing on concrete.
CORRECTED = {"1.0.0": {"T1", "T2", "T3", "B1", "B2", "B3", "Base"}}
pytestmark = pytest.mark.parametrize("release", sorted(RELEASES.iterdir()), ids=lambda path: path.name)


@pytest.fixture
def stored(release, home):
    (home / DATABASE_NAME).write_bytes(gzip.decompress((release / f"{DATABASE_NAME}.gz").read_bytes()))


def assert_holds(now, then, *but):
    """Later releases may add keys, add checks after the others, and reword sentences."""
    if isinstance(then, dict):
        for key in then.keys() - {"assumptions", "warnings", "not_checked", "tables", *but}:
            assert_holds(now[key], then[key], *but)
    elif isinstance(then, list):
        now = now[: len(then)] if then and isinstance(then[0], dict) and "capacity" in then[0] else now
        for pair in zip(now, then, strict=True):
            assert_holds(*pair, *but)
    else:
        assert now == (pytest.approx(then, rel=1e-6, abs=1e-6) if isinstance(then, float) else then)


def by_name(results):
    return {result["name"]: result for result in results}


def results_of(release, project):
    results = by_name(json.loads((release / f"{project}.results.json").read_text())["results"])
    for name in CORRECTED.get(release.name, set()) & results.keys():
        results[name] = {key: value for key, value in results[name].items() if key not in FIGURES}
    return results


def projects_of(release):
    projects = sorted(path.stem for path in release.glob("*.toml"))
    assert {"Roof", "Mezzanine"} <= set(projects)
    return projects


def test_projects(release, stored, cli):
    for project in projects_of(release):
        assert_holds(by_name(cli("project check --json", project).results), results_of(release, project))


def test_jobs(release, cli):
    for project in projects_of(release):
        now = by_name(cli("check --json", release / f"{project}.toml").results)
        for name, then in results_of(release, project).items():
            assert_holds(now[name], then, "table")


def test_the_catalog(release, stored, cli):
    assert_holds(
        cli("catalog list --table user --json").json, json.loads((release / "catalog.json").read_text())
    )
    assert cli("catalog list w250 --json").json["profiles"][0]["name"] == "W 250x73.0"
    if release.name != "1.0.0":
        assert cli("catalog stock").out.splitlines() == ["W 150x13.0", "TQ 100x100x3"]
    assert "Deleted steel" in cli("catalog undo").out


def test_the_exported_catalog(release, cli):
    cli("catalog import", release / "catalog.csv")
    assert_holds(
        cli("catalog list --table user --json").json, json.loads((release / "catalog.json").read_text())
    )


def test_the_language_and_the_drafts(release, stored):
    user = User()
    assert "Perfil Açominas 300" in user.words
    assert "Own steel" in user.words
    assert "Bent" in user.types("<ctrl+n>" * 3 + "parede fina<enter>")


def test_the_files_hold_every_kind(release):
    assert (RELEASES / __version__).is_dir()
    kinds = {result["kind"] for result in results_of(release, "Mezzanine").values()}
    assert kinds == set(KIND_NAMES) or release.name != __version__
