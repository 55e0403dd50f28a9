import io
import json
import subprocess
import sys
from pathlib import Path

import pytest

import tui_metal
from tests.support.paths import EVERY_KIND

# Recomputed from the mill's A = 66.9 and Iy = 1784.
COLUMN = 'check --profile "W 200x52" --steel "A572 Gr 50" --length 2.9m'
CAPACITY = 0.658 ** (66.9 * 34.5 / (9.8696 * 20000 * 1784 / 290**2)) * 66.9 * 34.5 / 1.1


@pytest.mark.parametrize(
    ("load", "status", "word"), [("1462kN", 0, "OK  88 %"), ("1700", 1, "NOT OK  103 %")]
)
def test_the_exit_status_follows_the_verdict(cli, load, status, word):
    ran = cli(f"{COLUMN} --compression {load}")
    assert (ran.status, ran.err) == (status, "")
    assert f"\n{word}" in ran.out


def test_json_has_the_documented_shape_in_every_language(cli):
    english, portuguese = (
        cli(f"{COLUMN} --compression 1462 --json --lang {language}") for language in ("en", "pt")
    )
    assert english.out == portuguese.out
    result = english.results[0]
    assert result.keys() >= {
        "name",
        "kind",
        "edition",
        "profile",
        "ok",
        "ratio",
        "governing",
        "checks",
        "values",
        "assumptions",
        "warnings",
        "not_checked",
    }
    assert (result["edition"], result["profile"], result["governing"]) == (2024, "W 200x52.0", "compression")
    assert result["checks"][1] == {
        "id": "compression",
        "demand": 1462,
        "capacity": pytest.approx(CAPACITY, rel=1e-3),
        "unit": "kN",
        "ratio": pytest.approx(1462 / CAPACITY, rel=1e-3),
        "ok": True,
        "clause": "5.3.2",
    }


def test_steps_show_formula_numbers_and_clause(cli):
    out = cli(f"{COLUMN} --compression 1462 --steps --lang pt --edition 2008").out
    assert "NBR 8800:2008" in out
    assert "Nc,Rd = χ·Q·Ag·fy/γa1 = 0,79" in out
    assert "(5.3.2)" in out


@pytest.mark.parametrize(
    ("flags", "message"),
    [
        ("--compression nan", "compression: 'nan' is not a number"),
        ("--compression 3m", "compression: 'm' is the wrong kind of unit"),
        ("--compression -5", "compression: must not be negative"),
        ("--compression 1,500", "write 1500 or 1.5\n"),
        (
            "--compression 1.500 --lang pt",
            "Compressão (compression): '1.500' é ambíguo: escreva 1500 ou 1,5\n",
        ),
        ("--compression 1 --compression 2", "given twice"),
        ("--compresion 5", "--compresion"),
        ("--compression 5 --edition 1986", "--edition"),
        ("--compression 5 --pdf job.toml", "must end in"),
        ("--compression 5 --pdf missing/r.pdf", "missing/r.pdf"),
        ("", "no load"),
    ],
)
def test_bad_input_is_named_with_status_2(cli, flags, message):
    ran = cli(f"{COLUMN} {flags}")
    assert ran.status == 2
    assert message in ran.err


def test_a_bad_item_does_not_stop_the_others(cli, monkeypatch):
    good = {"profile": "W 200x52", "steel": "A36", "length": 300, "axial": "-500 kN"}
    job = {
        "member": [
            good | {"name": "bad", "lenght": 3},
            good,
            good | {"profile": "CX 100x100x17x2"},
        ]
    }
    monkeypatch.setattr(sys, "stdin", io.TextIOWrapper(io.BytesIO(json.dumps(job).encode())))
    ran = cli("check - --json")
    assert ran.status == 2
    assert [(result["ok"], "error" in result) for result in ran.results] == [
        (False, True),
        (True, False),
        (False, True),
    ]
    assert "bad: lenght: unknown field; did you mean length?" in ran.err


def test_a_job_holds_every_kind(cli):
    ran = cli("check --json", EVERY_KIND)
    assert ran.status == 0
    assert {result["kind"] for result in ran.results} == {
        "member",
        "frame",
        "shed",
        "wind",
        "timber_member",
        "timber_joint",
        "bolts",
        "weld",
        "connecting_plate",
        "concentrated_force",
        "base_plate",
        "composite_beam",
        "section",
    }


@pytest.mark.parametrize(
    ("name", "text", "message"),
    [
        ("a.toml", "[[member]\n", "not valid TOML"),
        ("a.toml", "[[beam]]\n", "'beam' is out of place"),
        ("a.toml", "format = 2\n", "newer"),
        ("a.toml", "a." * 5000 + "b = 1\n", "nested"),
        ("a.json", "[" * 100_000, "nested"),
        ("a.json", '{"member": [{"mx": 1, "mx": 2}]}', "'mx' is given twice"),
        ("a.json", '{"member": [' + "{}," * 200_000 + "{}]}", "more than 200000 items"),
        ("a.docx", "", "must end in"),
    ],
    ids=range(8),
)
def test_a_bad_file_is_named(cli, name, text, message):
    Path(name).write_text(text)
    ran = cli("check", name)
    assert (ran.status, ran.out) == (2, "")
    assert ran.err.startswith(name)
    assert message in ran.err


@pytest.mark.parametrize(
    "command", ["", "check", "check --kind base_plate", "size", "catalog", "catalog import", "project"]
)
@pytest.mark.parametrize("language", ["en", "pt"])
def test_help(cli, command, language):
    ran = cli(f"{command} --help --lang {language}")
    assert ran.status == 0
    assert "tui-metal" in ran.out


def test_version(cli):
    assert cli("--version").out == f"tui-metal {tui_metal.__version__}\n"


def test_under_the_c_locale_the_output_is_ascii(cli, monkeypatch):
    monkeypatch.setenv("LANG", "C")
    out = cli(f"{COLUMN} --compression 1462 --steps --lang pt").out
    assert out.isascii()
    assert "Nc,Rd = chi*Aef*fy/gammaa1" in out


def test_without_a_terminal_the_app_points_to_check():
    ran = subprocess.run(
        [sys.executable, "-m", "tui_metal"], stdin=subprocess.DEVNULL, capture_output=True, text=True
    )
    assert ran.returncode == 2
    assert "tui-metal check" in ran.stderr


def test_a_closed_pipe_is_quiet():
    with subprocess.Popen(
        [sys.executable, "-m", "tui_metal", "catalog", "list"], stdout=subprocess.PIPE, stderr=subprocess.PIPE
    ) as listing:
        listing.stdout.readline()
        listing.stdout.close()
        assert listing.stderr.read() == b""
    assert listing.returncode == 141


def test_a_check_loads_neither_the_app_nor_the_writers():
    code = (
        "import sys; from tui_metal.cli.main import run;"
        "run('check --profile W200x52 --steel A36 --length 3m --compression 5'.split());"
        "print([name for name in ('textual', 'sqlalchemy', 'fpdf', 'xlsxwriter', 'python_calamine', 'numpy') "
        "if name in sys.modules])"
    )
    assert subprocess.check_output([sys.executable, "-c", code], text=True).endswith("\n[]\n")


def test_python_gives_the_same_result(cli):
    result = tui_metal.check(profile="W 200x52", steel="A572 Gr 50", length="2.9 m", compression=1700)
    assert (result.ok, bool(result), result.governing) == (False, False, "compression")
    assert result.checks[1].capacity == pytest.approx(CAPACITY, rel=1e-3)
    assert result.to_dict() == cli(f"{COLUMN} --compression 1700 --json").results[0] | {"name": ""}
    with pytest.raises(tui_metal.InputError, match="length"):
        tui_metal.check(profile="W 200x52", steel="A36", length="3 kN", compression=1)


def test_a_flag_reaches_a_jobs_frames_or_is_refused(cli):
    portal = EVERY_KIND.with_name("portal.toml")
    assert cli("check --drift-service rare", portal).status == 1
    assert "own weight is not added" in cli("check --self-weight no", portal).out
    assert "--compression: is for a member" in cli("check --compression 500", portal).err


def test_a_frames_own_flag_leaves_the_others_in_force_for_members(cli):
    def members(flags):
        results = cli(f"check --json {flags}", EVERY_KIND).results
        return [result for result in results if result["kind"] == "member"]

    weaker = members("--steel A36")
    assert weaker != members("")
    assert members("--steel A36 --bracing joints") == weaker
    assert members("--steel A36 --bracing joints --kind frame") == members("")


@pytest.mark.parametrize("flag", ["--name model.ftl", "--name=model.ftl"])
def test_a_member_may_be_named_after_an_ftool_file(cli, flag):
    [result] = cli(f"{COLUMN} --compression 1462 --json {flag}").results
    assert (result["kind"], result["name"], result["ok"]) == ("member", "model.ftl", True)
