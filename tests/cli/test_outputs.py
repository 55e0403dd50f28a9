"""Output files and the standard streams, when the disk, the reader or the process gives out."""

import json
import os
import signal
import subprocess
import sys
import tomllib
from pathlib import Path

import pytest
from python_calamine import CalamineWorkbook

from tui_metal.cli.main import run

CHECK = "check --profile W200x52 --steel A36 --length 3m --compression 500"


def program(line, before="", **streams):
    code = f"{before}\nfrom tui_metal.__main__ import main; main()"
    options = {"capture_output": True} | streams
    return subprocess.run([sys.executable, "-c", code, *line.split()], text=True, timeout=60, **options)


@pytest.mark.parametrize("flag", ["--output r.csv", "--output r.xlsx", "--output r.json"])
def test_a_read_only_file_is_kept_and_a_private_one_stays_private(cli, flag):
    path = Path(flag.split()[1])
    path.write_text("signed")
    path.chmod(0o444)
    refused = cli(f"{CHECK} {flag}")
    assert (refused.status, path.read_text()) == (2, "signed")
    assert f"{path}: is read-only" in refused.err
    for mode in (0o600, 0o666):
        path.chmod(mode)
        assert cli(f"{CHECK} {flag}").status == 0
        assert path.stat().st_mode & 0o777 == mode
    assert path.read_bytes() != b"signed"
    assert os.listdir() == [path.name]  # noqa: PTH208


def test_an_output_is_on_the_disk_before_it_takes_the_name(cli, monkeypatch):
    synced = {}
    monkeypatch.setattr(os, "fsync", lambda fd: synced.update({os.fstat(fd).st_ino: Path("r.csv").exists()}))
    cli(f"{CHECK} --output r.csv")
    assert synced == {Path("r.csv").stat().st_ino: False, Path.cwd().stat().st_ino: True}


@pytest.mark.parametrize(
    ("line", "number", "at"),
    [
        (f"{CHECK} --output r.xlsx", signal.SIGTERM, "import xlsxwriter; xlsxwriter.Workbook.close"),
        (f"{CHECK} --pdf", signal.SIGHUP, "pathlib.Path.replace"),
    ],
    ids=["xlsx", "pdf"],
)
def test_a_signal_leaves_no_unfinished_file(line, number, at):
    ended = program(line, f"import os, pathlib\n{at} = lambda *_: os.kill(os.getpid(), {int(number)})")
    assert (ended.returncode, list(Path.cwd().iterdir())) == (-number, [])


@pytest.mark.parametrize("room", [300, 4000], ids=["for the rows", "for the archive"])
def test_a_full_disk_under_xlsx(room):
    Path("r.xlsx").write_text("old")
    limit = f"import resource; resource.setrlimit(resource.RLIMIT_FSIZE, ({room},) * 2)"
    ended = program(f"{CHECK} --output r.xlsx", limit)
    assert (ended.returncode, ended.stderr.count("\n"), ended.stderr[:7]) == (2, 1, "r.xlsx:")
    assert [path.read_text() for path in Path.cwd().iterdir()] == ["old"]


@pytest.fixture
def unread_pipe():
    reading, writing = os.pipe()
    os.close(reading)
    with os.fdopen(writing, "w", buffering=1) as pipe:
        yield pipe


@pytest.mark.parametrize("line", [f"{CHECK} --json --output r.csv", "check --help", "--version"])
@pytest.mark.parametrize("closed", [False, True], ids=["full", "closed"])
def test_standard_output_that_cannot_be_written(cli, monkeypatch, line, closed):
    with Path("/dev/full").open("w") as full, monkeypatch.context() as patch:
        patch.setattr(sys, "stdout", None if closed else full)
        ran = cli(line)
    assert (ran.status, Path("r.csv").exists()) == (2, "r.csv" in line)
    assert f"standard output: {'is not open' if closed else 'the disk is full'}" in ran.err


def test_a_reader_that_left(monkeypatch, unread_pipe):
    with monkeypatch.context() as patch:
        patch.setattr(sys, "stdout", unread_pipe)
        assert run(CHECK.split()) == 141


def test_standard_error_that_nobody_reads_changes_nothing(unread_pipe):
    ended = program(
        f"{CHECK}0 --output r.csv --json", capture_output=False, stdout=subprocess.PIPE, stderr=unread_pipe
    )
    assert (ended.returncode, json.loads(ended.stdout)["results"][0]["verdict"]) == (1, "not_ok")


def test_with_standard_error_closed_no_message_gets_into_the_results(cli, monkeypatch):
    with monkeypatch.context() as patch:
        patch.setattr(sys, "stderr", None)
        assert cli(f"{CHECK} --output r.csv --json").results[0]["ok"]


def test_control_characters_reach_no_file(cli):
    name = "B\x1b[2J\x07\x9b\u202e1 😀"
    member = {"name": name, "profile": "W200x52", "steel": "A36", "length": "3m", "compression": 500}
    bad = member | {"name": "C", "length": "3\x1b450"}
    Path("job.json").write_text(json.dumps({"project": {"client": name}, "member": [member, bad]}))
    for suffix in ("csv", "xlsx", "json"):
        cli(f"check job.json --output r.{suffix}")
    cli("project import job.json")
    cli("project export job r.toml")
    cli("catalog add Rod --family round_bar --d 10 --series", name)
    cli("catalog export mine.csv")
    clean, job = "B [2J   1 😀", tomllib.loads(Path("r.toml").read_text())
    assert all(clean in Path(file).read_text() for file in ("r.csv", "mine.csv"))
    assert CalamineWorkbook.from_path("r.xlsx").get_sheet_by_index(0).to_python()[1][0] == clean
    assert json.loads(Path("r.json").read_text())["results"][0]["name"] == clean
    assert cli("catalog show Rod --json").json["series"] == clean
    assert (job["project"]["client"], job["member"][0]["name"]) == (clean, clean)
    assert [result["verdict"] for result in cli("check r.toml --json").results] == ["ok", "invalid"]
