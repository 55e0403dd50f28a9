"""Backups and restores beside locks, links and signals."""

import os
import signal
import subprocess
import sys
import threading
from pathlib import Path

import pytest

from tests.support.database import LOCKS, locked
from tui_metal.registry import schema
from tui_metal.registry.backups import list_backups


@pytest.fixture
def backup(cli):
    """Of a database that has since got the steel Mine."""
    path = Path(cli("catalog backup").out.strip())
    cli("catalog add Mine --fy 300 --fu 400")
    return path


@pytest.mark.parametrize("by", LOCKS)
def test_a_locked_database_is_neither_damaged_nor_replaced(cli, database, backup, monkeypatch, by):
    monkeypatch.setattr(schema, "BUSY_SECONDS", 0.02)
    with locked(database, by):
        for ran in (cli("catalog restore --yes", backup), cli("catalog reset --yes")):
            assert (ran.status, "busy" in ran.err) == (2, True)
    assert list(backup.parent.iterdir()) == [backup]
    assert cli("catalog show Mine").status == 0


def test_a_locked_backup_is_not_called_damaged(cli, backup, monkeypatch):
    monkeypatch.setattr(schema, "BUSY_SECONDS", 0.02)
    with locked(backup):
        assert f"{backup}: is kept busy" in cli("catalog restore --yes", backup).err


def test_ctrl_c_ends_the_wait_for_a_lock(cli, database, backup):
    with locked(database, "reader"):
        threading.Timer(0.1, os.kill, (os.getpid(), signal.SIGINT)).start()
        ran = cli("catalog restore --yes", backup)
    assert (ran.status, cli("catalog show Mine").status) == (130, 0)


@pytest.mark.parametrize("link", [None, Path.symlink_to, Path.hardlink_to])
def test_the_database_is_no_backup_of_itself(cli, database, link):
    path = Path("link.sqlite3") if link else database
    if link:
        link(path, database)
    ran = cli("catalog restore --yes", path)
    assert (ran.status, "database in use" in ran.err, list_backups(database)) == (2, True, [])


def test_a_backup_is_as_private_as_the_database(cli, database):
    database.chmod(0o600)
    assert Path(cli("catalog backup").out.strip()).stat().st_mode & 0o777 == 0o600


def test_a_signal_leaves_no_unfinished_backup(home):
    code = "import os, pathlib; pathlib.Path.replace = lambda *_: os.kill(os.getpid(), 15)\n"
    code += "from tui_metal.__main__ import main; main()"
    ended = subprocess.run([sys.executable, "-c", code, "catalog", "backup"], timeout=60)
    assert (ended.returncode, list((home / "backups").iterdir())) == (-signal.SIGTERM, [])


@pytest.mark.parametrize("lose", [Path.unlink, lambda path: path.write_bytes(b"")], ids=["missing", "empty"])
def test_a_lost_database_is_not_made_anew_beside_its_backups(cli, database, backup, lose):
    good = cli("catalog backup").out.strip()
    lose(database)
    checked = cli("check --profile W200x52 --steel A36 --length 3m --compression 500")
    assert all(words in checked.err for words in ("damaged", "catalog restore", "catalog reset"))
    assert (checked.status, cli("catalog export mine.csv").status, cli("project list").status) == (0, 2, 2)
    assert not database.exists() or not database.stat().st_size
    assert (cli("catalog restore --yes", good).status, cli("catalog show Mine").status) == (0, 0)
    lose(database)
    assert cli("catalog reset --yes").status == 0
    assert cli("catalog add Mine --fy 250 --fu 400")[::2] == (0, "")


def test_starting_afresh_can_be_undone(cli, database, backup):
    kept = cli("catalog reset --yes").out.split()[-1]
    assert cli("catalog show Mine").status == 2
    cli("catalog restore --yes", kept)
    assert cli("catalog show Mine").status == 0
