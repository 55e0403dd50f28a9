"""Nothing is lost, and the built-in catalog works whatever happens to the database."""

import shutil
import signal
import sqlite3
import subprocess
import sys
from contextlib import closing
from pathlib import Path, PureWindowsPath

import pytest
from sqlmodel import SQLModel

from tests.support.database import locked, sql, write_first_release
from tui_metal import bundled
from tui_metal.calc.errors import InputError
from tui_metal.registry import builtin, schema
from tui_metal.registry.backups import list_backups
from tui_metal.registry.entry import Entry
from tui_metal.registry.store import Registry

CHECK = "check --profile W200x52 --steel A36 --length 3m --compression 500"
ADD = "catalog add Mine --fy 300 --fu 400"


def mine():
    return [
        entry.name
        for entries in Registry().catalog.entries.values()
        for entry in entries
        if entry.source == "user"
    ]


def program(line, before=""):
    code = f"{before}\nimport sys\nfrom tui_metal.cli.main import run\nsys.exit(run({line!r}.split()))"
    return subprocess.Popen(
        [sys.executable, "-c", code], stdout=subprocess.PIPE, stderr=subprocess.PIPE, text=True
    )


def many_rods(count=6000):
    Path("rods.csv").write_text(
        "name,family,d\n" + "".join(f"Rod {n},round_bar,{10 + n / 100:.2f}\n" for n in range(count))
    )


def test_the_migrations_build_the_tables_that_the_code_declares(database):
    assert [path.name[:4] for path in schema.migrations()] == [
        f"{n + 1:04}" for n in range(len(schema.migrations()))
    ]
    for name, table in SQLModel.metadata.tables.items():
        assert [row[1] for row in sql(database, f"PRAGMA table_info({name})")] == [
            column.name for column in table.columns
        ]
    assert sql(database, "PRAGMA journal_mode") == [("delete",)]


@pytest.fixture
def first_schema(database, monkeypatch, cli):
    database.unlink()
    with monkeypatch.context() as older:
        first = schema.migrations()[:1]
        older.setattr(schema, "migrations", lambda: first)
        cli(ADD)
    assert sql(database, "PRAGMA user_version") == [(1,)]


def test_an_older_database_is_backed_up_and_migrated(first_schema, database, cli):
    assert mine() == ["Mine"]
    assert cli("project list").status == 0
    (backup,) = list_backups(database)
    assert sql(backup, "PRAGMA user_version") == [(1,)]


def test_a_failing_migration_changes_nothing(first_schema, database, monkeypatch, tmp_path):
    shutil.copytree(bundled.MIGRATIONS, tmp_path / "migrations")
    (tmp_path / "migrations" / "9999_broken.sql").write_text("DELETE FROM entry;\nNONSENSE;\n")
    monkeypatch.setattr(bundled, "MIGRATIONS", tmp_path / "migrations")
    before = database.read_bytes()
    assert Registry().notices
    assert (database.read_bytes(), list_backups(database)) == (before, [])


def test_an_upgrade_refreshes_the_built_in_rows_and_leaves_the_users(cli, database, monkeypatch):
    cli(ADD)
    sql(database, """UPDATE entry SET spec = '{"fy": 1, "fu": 2}' WHERE name = 'ASTM A36'""")
    monkeypatch.setattr(builtin, "stamp", lambda: "a later release")
    Registry()
    assert Registry().catalog.find("steel", "A36").fy == 25
    assert mine() == ["Mine"]


def overwrite_the_middle(path):
    data = path.read_bytes()
    path.write_bytes(data[:8192] + b"\xff" * 100_000 + data[108_192:])


@pytest.mark.parametrize(
    ("spoil", "message"),
    [
        (lambda path: sql(path, "PRAGMA user_version = 99"), "newer"),
        (lambda path: path.write_bytes(b"not a database" * 100), "damaged"),
        (lambda path: path.write_bytes(path.read_bytes()[:50_000]), "damaged"),
        (overwrite_the_middle, "damaged"),
    ],
)
@pytest.mark.slow
def test_a_newer_or_damaged_database_is_left_untouched(cli, database, spoil, message):
    cli(ADD)
    backup = cli("catalog backup").out.strip()
    spoil(database)
    spoilt = database.read_bytes()
    checked, added = cli(CHECK), cli("catalog add Other --fy 300 --fu 400")
    assert (checked.status, added.status, database.read_bytes()) == (0, 2, spoilt)
    assert message in checked.err
    assert cli("catalog restore --yes", backup).status == 0
    assert mine() == ["Mine"]
    assert [path.read_bytes() for path in (database.parent / "backups").glob("*.kept")] == [spoilt]


def test_the_backup_before_an_import_undoes_it(cli):
    cli(ADD)
    many_rods(3)
    cli("catalog import rods.csv")
    assert len(mine()) == 4
    cli("catalog restore --yes", cli("catalog restore").out.strip())
    assert mine() == ["Mine"]


@pytest.mark.slow
def test_instances_that_start_and_write_at_once(database):
    database.unlink()
    running = [program(f"catalog add Steel{n} --fy 300 --fu 400") for n in range(4)]
    assert [process.communicate()[1] for process in running] == [""] * 4
    assert sorted(mine()) == [f"Steel{n}" for n in range(4)]


def test_an_instance_sees_the_name_that_another_took():
    first, second = Registry(), Registry()
    first.save(Entry.new("steel", "Ours", {"fy": 300, "fu": 400}))
    with pytest.raises(InputError, match="already"):
        second.save(Entry.new("steel", "ours", {"fy": 250, "fu": 400}))
    assert second.catalog.find("steel", "Ours").fy == 30


def test_a_locked_database_is_explained(cli, database, monkeypatch):
    monkeypatch.setattr(schema, "BUSY_SECONDS", 0.01)
    with closing(sqlite3.connect(database)) as other:
        other.execute("BEGIN EXCLUSIVE")
        assert cli(CHECK).status == 0
        assert "busy" in cli(ADD).err


@pytest.mark.slow
def test_a_kill_in_the_middle_of_an_import(cli, database):
    cli(ADD)
    many_rods(20_000)
    kill_after_most_rows = (
        "import os; from tui_metal.cli.console import Console; calls = []\n"
        "def progress(self, done, total):\n"
        "    calls.append(done)\n"
        "    if calls.count(18000) == 2: os.kill(os.getpid(), 9)\n"
        "Console.progress = progress"
    )
    importing = program("catalog import rods.csv", kill_after_most_rows)
    importing.communicate()
    assert importing.returncode == -signal.SIGKILL
    assert Path(f"{database}-journal").exists()
    assert mine() == ["Mine"]
    assert sql(database, "PRAGMA integrity_check") == [("ok",)]


@pytest.mark.parametrize("room", [-100_000, 50_000], ids=["for the backup", "for the rows"])
@pytest.mark.slow
def test_a_full_disk(cli, database, room):
    cli(ADD)
    many_rods()
    limit = (
        f"import resource; resource.setrlimit(resource.RLIMIT_FSIZE, ({database.stat().st_size + room},) * 2)"
    )
    importing = program("catalog import rods.csv", limit)
    assert "disk is full" in importing.communicate()[1]
    assert (importing.returncode, mine(), cli(CHECK).status) == (2, ["Mine"], 0)
    assert sql(database, "PRAGMA integrity_check") == [("ok",)]


# Root ignores permissions until it gives up its capabilities.
AS_ANYONE = (
    "import ctypes, os; words = ctypes.c_uint32\n"
    "if not os.geteuid(): ctypes.CDLL(None).capset((words * 2)(0x20080522, 0), (words * 6)())"
)


@pytest.mark.parametrize("filled", [True, False])
@pytest.mark.slow
def test_a_read_only_folder(cli, home, database, filled):
    if filled:
        cli(ADD)
        database.chmod(0o444)
    else:
        database.unlink()
    home.chmod(0o555)
    checking, adding = (
        program(line, AS_ANYONE)
        for line in (CHECK.replace("A36", "Mine" if filled else "A36"), ADD + " --name X")
    )
    assert "OK" in checking.communicate()[0]
    assert "cannot be written" in adding.communicate()[1]
    home.chmod(0o755)
    assert (checking.returncode, adding.returncode) == (0, 2)


def test_a_lab_shares_its_catalog_read_only(cli, home, monkeypatch, tmp_path):
    cli(ADD)
    monkeypatch.setenv("TUI_METAL_LAB", str(home))
    monkeypatch.setenv("TUI_METAL_HOME", str(tmp_path / "student"))
    assert cli("catalog show Mine --json").json["source"] == "lab"
    assert "read-only" in cli("catalog remove Mine --yes").err


def test_the_first_releases_rows_are_migrated_whole(database, cli):
    tables = {
        "item": "id, project_id, kind, inputs, pinned, deleted",
        "project": "id, title, deleted",
        "entry WHERE source = 'user'": "*",
        "pick": "kind, name, favourite, used",
    }

    def rows(path):
        return [sql(path, f"SELECT {columns} FROM {table}") for table, columns in tables.items()]

    before = rows(write_first_release(database))
    assert cli("project list").err == ""
    (backup,) = list_backups(database)
    assert rows(database) == rows(backup) == before
    cli("catalog reset --yes")
    assert cli("catalog restore --yes", backup).status == 0
    assert rows(database) == before
    assert sql(database, "SELECT DISTINCT rules FROM item") == [(1,)]
    assert [sql(path, "PRAGMA user_version") for path in (database, backup)] == [[(4,)], [(2,)]]


def test_an_older_database_that_cannot_be_migrated_is_still_read(home, database):
    before = write_first_release(database).read_bytes()
    database.chmod(0o444)
    home.chmod(0o555)
    checking, adding = (program(line, AS_ANYONE) for line in ("project check Roof", ADD))
    assert "10 OK" in checking.communicate()[0]
    assert "cannot be written" in adding.communicate()[1]
    home.chmod(0o755)
    assert (checking.returncode, adding.returncode, database.read_bytes()) == (0, 2, before)


def test_a_lab_of_the_first_release_is_read_as_it_is(cli, database, monkeypatch, tmp_path):
    before = write_first_release(database).read_bytes()
    monkeypatch.setenv("TUI_METAL_LAB", str(database.parent))
    monkeypatch.setenv("TUI_METAL_HOME", str(tmp_path / "student"))
    shown = cli("catalog show 'Own steel' --json")
    assert (shown.json["source"], shown.err, database.read_bytes()) == ("lab", "", before)


def test_a_lab_that_is_locked_for_a_while_keeps_its_entries(cli, database, monkeypatch, tmp_path):
    cli(ADD)
    monkeypatch.setenv("TUI_METAL_LAB", str(database.parent))
    student = Registry(tmp_path / "student", patience=0)
    with locked(database):
        student.save(Entry.new("steel", "Other", {"fy": 250, "fu": 400}))
    assert student.catalog.find("steel", "Mine").source == "lab"


def test_a_windows_share_is_a_path_and_not_a_host(database):
    share = PureWindowsPath(r"\\server\a share\r#.sqlite3")
    assert schema.uri_of(share) == "file:////server/a%20share/r%23.sqlite3"
    assert schema.uri_of(PureWindowsPath(r"C:\r.sqlite3")) == "file:///C:/r.sqlite3"
    # Here //tmp is /tmp, so SQLite itself can say that it takes this form.
    like_a_share = schema.uri_of(PureWindowsPath(f"/{database}"))
    with closing(sqlite3.connect(f"{like_a_share}?mode=ro", uri=True)) as connection:
        assert connection.execute("SELECT count(*) FROM entry").fetchone()[0]
