"""A bad byte inside a row, which SQLite's own check does not see."""

from pathlib import Path

import pytest

from tests.support.database import sql
from tests.support.user import User
from tui_metal.registry import store, stored
from tui_metal.registry.editing import read_entry
from tui_metal.registry.entry import Entry
from tui_metal.registry.store import Registry
from tui_metal.sections.designation import COLD_FORMS

pytestmark = pytest.mark.slow

# The user's W8X35 stands in front of AISC's alias.
ADD = "catalog add W8X35 --family i_welded --d 200 --bf 100 --tf 6 --tw 5"
CHECK = "check --steel A36 --length 3m --compression 500 --profile"
BAD_JSON = [b'{"a\xff": "1"}', b'{"a": ', b"[1]", b'{"a": [null]}']


def spoil(database, table, column, data, where):
    sql(database, f"UPDATE {table} SET {column} = CAST(? AS TEXT) WHERE {where}", data)


def reports_damage(ran, status=2):
    return ran.status == status and "damaged" in ran.err and "catalog restore" in ran.err


@pytest.mark.parametrize(
    ("column", "data"),
    [
        *(("spec", data) for data in BAD_JSON),
        ("spec", b'{"family": "i_welded", "d": 200, "bf": 100, "tf": 6, "tv": 5}'),
        ("name", b"W8\xff35"),
        ("key", b"w8x3%"),
        ("kind", b"pr\xfffile"),
        ("source", b"usez"),
        ("mass", b"x"),
    ],
)
def test_a_damaged_entry_is_reported_and_no_built_in_takes_its_place(cli, database, column, data):
    cli(ADD)
    spoil(database, "entry", column, data, "source = 'user'")
    assert reports_damage(cli(CHECK, "W8X35"))
    assert reports_damage(cli("catalog export mine.csv"))
    assert not Path("mine.csv").exists()


def test_the_rest_of_the_catalog_works_and_the_damaged_entry_can_be_removed(cli, database):
    cli(ADD)
    cli("catalog add Mine --fy 300 --fu 400")
    spoil(database, "entry", "spec", b"[1]", "source = 'user' AND kind = 'steel'")
    assert reports_damage(cli(CHECK, "W200x52"), status=0)
    listed = cli("catalog list --table user")
    assert reports_damage(listed)
    assert "W8X35" in listed.out
    user = User()
    assert "the entry 'Mine' is damaged" in user.words
    user.types("<ctrl+n><ctrl+n><tab>mine")
    assert "is damaged" in user.panel
    user.types("<delete><enter>")
    assert cli("catalog export mine.csv")[::2] == (0, "")


def test_a_large_catalog_that_was_sound_is_checked_again_when_a_byte_changes(database, monkeypatch):
    monkeypatch.setattr(store, "_MANY", 0)
    Registry().save(Entry.new("steel", "Mine", {"fy": 300, "fu": 400}))
    spoil(database, "entry", "spec", b"{}", "source = 'user'")
    assert Registry().catalog.entry("steel", "Mine").is_damaged


def test_a_damaged_built_in_row_is_written_again(cli, database):
    spoil(database, "entry", "spec", b'{"fy": 950.0, "fu": 400.0}', "name = 'ASTM A36'")
    first, second = (cli("catalog show A36 --json") for _ in range(2))
    assert reports_damage(first, status=0)
    assert (first.json["values"]["fy"], second.err) == (250, "")


def test_nothing_sound_looks_damaged(built_in, reader):
    catalog = built_in.catalog
    for entry in catalog.exportable(everything=True):
        stored.spec(entry.kind, entry.spec)
    for name in ("2L 50x5", '2L 3"x1/4" gap 8', "2L4X3X1/4 SLBB", "TQ 100x4", "TC 88.9x3.6", "BR 20"):
        stored.spec("profile", catalog.find("profile", name).spec)
    for shape, names in COLD_FORMS.values():
        stored.spec("section", {"shape": shape} | dict.fromkeys(names.replace("=", " ").split(), 2.0))
    drawn = {"name": "S", "unit": "cm", "nodes": "0 0; 10 0; 10 5", "elements": "1 2 0.2; 2 3 0.2"}
    stored.spec("section", read_entry("section", drawn, reader)[0].spec)


@pytest.mark.parametrize(
    ("table", "column", "data"),
    [
        *(("item", "inputs", data) for data in BAD_JSON[::3]),
        ("item", "pinned", b'{"steel": {"typed": "A36"}}'),
        ("item", "kind", b"membe%"),
        ("project", "title", b'{"project": 1}'),
    ],
)
def test_a_damaged_project_is_reported_and_the_others_work(cli, database, table, column, data):
    Path("a.csv").write_text("name,profile,steel,length,tension\nB1,CH 100x10,A36,50,100\n")
    for name in ("Sound", "Roof"):
        cli("project import a.csv --name", name)
    spoil(database, table, column, data, "id = 2")
    assert reports_damage(cli("project export Roof roof.toml"))
    listed = cli("project list")
    assert reports_damage(listed)
    assert "Sound" in listed.out
    user = User()
    assert "damaged" in user.types("<ctrl+n>")
    assert "1 OK" in user.types("<f8>sound<enter>")


def test_damaged_settings_are_reported_and_not_used(cli, database):
    for key, data in zip(("language", "project", "draft.member", "title_block"), BAD_JSON, strict=True):
        sql(database, "INSERT INTO setting VALUES (?, CAST(? AS TEXT))", key, data)
    assert reports_damage(cli(CHECK, "W200x52"), status=0)
    user = User()
    assert all(words in user.words for words in ("draft.member", "is damaged", "1462/1666"))
    user.types("<ctrl+t>X")
    assert User().app.workspace.setting("title_block") == {"project": "X"}


def test_a_bad_byte_in_the_schema(cli, database):
    database.write_bytes(database.read_bytes().replace(b"CREATE TABLE pick", b"CREATE \xffABLE pick"))
    assert reports_damage(cli(CHECK, "W200x52"), status=0)
    assert cli("catalog reset --yes").status == 0
