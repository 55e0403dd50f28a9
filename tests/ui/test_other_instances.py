"""An open app while the database is restored, locked or changed by someone else."""

import json
from pathlib import Path
from types import SimpleNamespace

import pytest

from tests.support.database import LOCKS, locked, sql, write_first_release
from tests.support.terminal import CTRL_Q, DOWN, Terminal
from tests.support.user import User
from tui_metal.registry import schema
from tui_metal.registry.database import Database
from tui_metal.registry.failures import Gone
from tui_metal.registry.projects import Projects
from tui_metal.registry.saved import RULES

pytestmark = pytest.mark.slow

CATALOG = "<ctrl+n>" * 2


@pytest.fixture
def projects(home):
    return Projects(Database(home))


@pytest.fixture
def add_project(cli):
    def add(name, item):
        Path("a.csv").write_text(f"name,profile,steel,length,tension\n{item},CH 100x10,A36,50,100\n")
        cli("project import a.csv --name", name)

    return add


@pytest.fixture
def restore(cli):
    """Back to before anything was added."""
    backup = cli("catalog backup").out.strip()
    return lambda: cli("catalog restore --yes", backup)


def tensions(projects):
    return {
        project.name: {item.inputs["name"]: float(item.inputs["tension"]) for item in projects.items(project)}
        for project in projects.all()
    }


@pytest.mark.parametrize(("other", "own"), [("Other", "Roof"), ("Roof", "Roof (2)")])
def test_typing_after_a_restore_puts_the_item_back_and_spares_the_heir_of_its_id(
    restore, add_project, projects, user, other, own
):
    add_project("Roof", "B1")
    user.types("<ctrl+n><enter>")
    restore()
    add_project(other, "X1")
    user.fills(tension="22")
    assert f"saved again, in '{own}'" in user.words
    user.types("2")
    assert tensions(projects) == {other: {"X1": 100}, own: {"B1": 222}}
    assert "B1" in user.types("<escape>")


def test_an_item_that_the_backup_has_is_edited_in_place(cli, add_project, projects, user):
    add_project("Roof", "B1")
    backup = cli("catalog backup").out.strip()
    user.types("<ctrl+n><enter>")
    user.fills(length="70")
    cli("catalog restore --yes", backup)
    user.fills(tension="222")
    assert tensions(projects) == {"Roof": {"B1": 222}}
    assert user.inputs["length"] == "50"


def test_typing_brings_back_a_project_that_was_deleted(add_project, projects, user):
    add_project("Roof", "B1")
    user.types("<ctrl+n><enter>")
    projects.delete(projects.all()[0])
    user.fills(tension="222")
    assert tensions(projects) == {"Roof": {"B1": 222}}


@pytest.mark.parametrize(
    ("before", "after"),
    [
        ("", "<enter>"),
        ("<delete>", "<enter>"),
        ("<ctrl+p>delete this<enter>y", "<enter>"),
        ("<f2>", "<enter>"),
        ("<ctrl+p>duplicate", "<enter>"),
        ("<ctrl+o>a.csv<enter><down>", "<enter>"),
        ("<f5>", "<enter>"),
    ],
    ids=["edit", "delete", "delete the project", "add", "duplicate", "import", "report"],
)
def test_a_command_never_reaches_the_heir_of_an_id(restore, add_project, projects, user, before, after):
    add_project("Roof", "B1")
    user.types(f"<ctrl+n>{before}")
    restore()
    add_project("Other", "X1")
    assert "is no longer there" in user.types(after)
    assert tensions(projects) == {"Other": {"X1": 100}}


def test_neither_does_a_title_nor_a_pin(restore, add_project, projects, user):
    add_project("Roof", "B1")
    items = projects.items(projects.all()[0])
    user.types("<ctrl+n><ctrl+t><down>")
    restore()
    add_project("Other", "X1")
    user.types("ACME")
    assert [project.title for project in projects.all()] == [
        {"project": "Other"},
        {"project": "Roof", "client": "ACME"},
    ]
    with pytest.raises(Gone):
        projects.repin(items)


@pytest.mark.parametrize(
    ("before", "after", "kept"),
    [("<enter><down>345", "<f2>", {"Other": 250, "Mine": 345}), ("<delete>", "<enter>", {"Other": 250})],
    ids=["edit", "delete"],
)
def test_nor_a_change_to_an_entry(restore, cli, user, before, after, kept):
    cli("catalog add Mine --fy 300 --fu 400")
    user.types(f"{CATALOG}<tab>mine{before}")
    restore()
    cli("catalog add Other --fy 250 --fu 400")
    user.types(after)
    steels = cli("catalog list --table user --json").json["steels"]
    assert {steel["name"]: steel["values"]["fy"] for steel in steels} == kept


def test_an_open_app_follows_a_restore_of_an_empty_or_an_older_backup(restore, cli, user):
    cli("catalog add Mine --fy 300 --fu 400")
    user.types("<down>")
    restore()
    user.types("<down>")
    assert not user.app.workspace.catalog.entry("steel", "Mine")
    cli("catalog restore --yes", write_first_release(Path("old.sqlite3")))
    assert "Girder" in user.types("<ctrl+n>")


def test_typing_into_an_emptied_database_is_saved_by_a_restore_in_the_app(
    restore, add_project, database, projects
):
    add_project("Roof", "B1")
    user = User()
    user.types("<ctrl+n><enter>")
    database.write_bytes(b"")
    assert "not saved" in user.fills(tension="222")
    assert "is empty or missing" in user.words
    user.types("<ctrl+n>")
    user.chooses("restore")
    assert "not saved" not in user.types("<enter>y<enter>")
    assert tensions(projects) == {"Roof": {"B1": 222}}


@pytest.mark.parametrize("by", LOCKS)
def test_a_lock_is_waited_for_once_and_the_work_is_saved_when_it_ends(
    add_project, database, projects, user, monkeypatch, by
):
    add_project("Roof", "B1")
    user.types("<ctrl+n><enter>")
    slept = [0.0]
    monkeypatch.setattr(schema, "time", SimpleNamespace(monotonic=lambda: sum(slept), sleep=slept.append))
    with locked(database, by):
        assert "not saved" in user.fills(tension="111")
        assert "as soon as it is free" in user.words
        user.types("<escape><enter>")
        user.fills(tension="222")
        assert "W 200x" in user.types("<escape><ctrl+n>w200")
        assert "not saved" in user.waits()
    assert 0 < sum(slept) < (0.3 if by == "writer" else 2)  # reads get past a reader, so writes wait anew
    assert "not saved" not in user.waits()
    assert tensions(projects) == {"Roof": {"B1": 222}}


def test_an_app_that_starts_under_a_lock_catches_up(cli, database, monkeypatch):
    cli("catalog add Mine --fy 300 --fu 400")
    monkeypatch.setattr(schema, "BUSY_SECONDS", 0.01)
    with locked(database):
        user = User()
        assert "not saved" in user.fills(compression="777")
    assert "not saved" not in user.waits()
    assert "Mine" in user.types(f"{CATALOG}<tab>mi")
    assert "777" in User().look()


def test_quitting_waits_for_the_lock(database):
    with Terminal() as terminal:
        terminal.wait_for("1462/1666 kN")
        with locked(database):
            terminal.send(DOWN * 3, "777")
            terminal.wait_for("777/1666", "not saved")
            terminal.send(CTRL_Q)
            terminal.wait_for("not saved yet")
        assert terminal.wait_for_exit() == 0
    assert "777/1666" in User().look()


@pytest.mark.parametrize(
    ("keys", "query"),
    [("<ctrl+n>", "title FROM project"), ("", "value FROM setting WHERE key = 'title_block'")],
    ids=["of a project", "of the drafts"],
)
def test_two_instances_keep_each_others_title_fields(add_project, database, user, keys, query):
    add_project("Roof", "B1")
    other = User()
    user.types(f"{keys}<ctrl+t>Shed<down>")
    other.types(f"{keys}<ctrl+t><down><down>Ana<down>123")
    user.types("ACME")
    other.types("<ctrl+u>")
    ((title,),) = sql(database, f"SELECT {query}")
    assert json.loads(title) == {"project": "Shed", "client": "ACME", "author": "Ana"}
    assert "Ana" in user.types("<escape><ctrl+t>")


def test_an_item_takes_todays_rules_when_it_is_edited_and_not_before(database, add_project):
    write_first_release(database)
    user = User()
    projects = user.app.workspace.projects
    items = projects.items(project := projects.all()[-1])
    projects.repin(items)
    projects.add(project, [items[1].duplicate()])
    user.types("<ctrl+n><enter>")
    assert user.app.screen.document.item.rules == 1
    user.fills(compression="900")
    assert user.app.screen.document.item.rules == RULES
    assert [item.rules for item in projects.items(project)] == [RULES] + [1] * len(items)
    add_project("New", "B1")
    assert projects.items(projects.all()[-1])[0].rules == RULES
