"""Help, examples, completion, and field names in Portuguese."""

import os
import subprocess
import sys
from pathlib import Path

import pytest

from tui_metal.cli import catalog, completion, project
from tui_metal.cli.console import Console
from tui_metal.cli.main import _COMMANDS
from tui_metal.design.kinds import KIND_NAMES
from tui_metal.files.examples import EXAMPLE_NAMES


@pytest.mark.parametrize("command", ["check", "size"])
def test_help_opens_with_the_flags_of_a_first_check(cli, command):
    screen = "\n".join(cli(f"{command} --help").out.splitlines()[:24])
    for flag in ("--profile", "--steel", "--length", "--compression", "--pdf"):
        assert flag in screen
    assert "--format" not in screen


@pytest.mark.parametrize(
    ("line", "said"),
    [
        ("check --profile W200x52 --steel A36 --compression 5", "Comprimento (length): falta preencher"),
        ("check --profile W200x52 --steel A36 --compression 3,4,5", "Compressão (compression): '3,4,5'"),
        ("check --kind shed --width 20", "Altura do beiral (eaves): falta preencher"),
        ("size --steel A36 --length 3m --compression 5 --target 2", "Meta (target): deve ser no máximo 1"),
        ("size --kind timber_member --length 3m", "Madeira (timber): falta preencher"),
        ("catalog add X --d 300", "Família (family): falta preencher"),
    ],
)
def test_errors_in_portuguese_name_the_field_in_portuguese(cli, line, said):
    ran = cli(f"{line} --lang pt")
    assert ran.status == 2 and said in ran.err


def test_json_keeps_the_fields_key(cli):
    ran = cli("check --profile W200x52 --steel A36 --compression 5 --lang pt --json")
    assert ran.results[0]["error"] == "length: is required"


def test_a_flag_answers_to_its_portuguese_label(cli):
    english = cli("check --profile W200x52 --steel A36 --length 3m --compression 500 --json")
    assert cli("check --perfil W200x52 --aço A36 --comprimento=3m --compressao 500 --json").out == english.out
    assert "given twice" in cli("check --perfil W200x52 --profile W150x13").err


def test_a_flag_of_another_kind_says_which(cli):
    assert (
        "--moisture: needs --kind, with one of: timber_member, timber_joint" in cli("check --moisture 2").err
    )


@pytest.mark.parametrize("name", EXAMPLE_NAMES)
def test_each_example_is_a_job_that_passes(cli, name):
    language = ("en", "pt")[EXAMPLE_NAMES.index(name) % 2]
    text = cli(f"example {name} --lang {language}").out
    assert text.count("\n# ") > 5
    Path("job.toml").write_text(text, encoding="utf-8")
    ran = cli("check job.toml --json")
    assert ran.status == 0 and [each["kind"] for each in ran.results] == [
        name if name in KIND_NAMES else "member"
    ]


def test_an_example_is_found_by_its_title_and_never_replaces_a_file(cli):
    assert cli("example galpão --edition 1988 --output g.toml").status == 0
    assert "[[shed]]" in (text := Path("g.toml").read_text("utf-8")) and "wind_edition = 1988" in text
    assert "exists already" in cli("example weld --output g.toml").err
    assert Path("g.toml").read_text("utf-8") == text
    assert "'bridge' is not one of: member (Member), " in cli("example bridge").err
    assert ": timber_member (Peça de madeira), timber_joint (" in cli("example madeira --lang pt").err
    assert "[[weld]]" in cli("example soldas").out
    assert all(name in cli("example").out for name in EXAMPLE_NAMES)


def completed(line):
    """As the script of `tui-metal completion` asks."""
    asked = {
        "_ARGCOMPLETE": "1",
        "COMP_LINE": line,
        "COMP_POINT": str(len(line)),
        "_ARGCOMPLETE_SHELL": "fish",
    }
    asked["_ARGCOMPLETE_STDOUT_FILENAME"] = "answer"
    subprocess.run([sys.executable, "-m", "tui_metal"], env=os.environ | asked, check=True)
    return [word.rstrip() for word in Path("answer").read_text().split("\v")]


@pytest.mark.parametrize(
    ("line", "offered"),
    [
        ("tui-metal c", ["check", "catalog", "completion"]),
        ("tui-metal --lang pt check --kind weld --el", ["--electrode"]),
        ("tui-metal size --truss p", ["plane"]),
        ('tui-metal check --profile "W 200x5', ["W 200x52.0", "W 200x59.0"]),
        ("tui-metal check --steel A572", [f"A572 Gr {grade}" for grade in (42, 50, 55, 60, 65)]),
        ("tui-metal catalog res", ["restore", "reset"]),
        ("tui-metal catalog reset --y", ["--yes"]),
        ("tui-metal example tim", ["timber_member", "timber_joint"]),
    ],
)
def test_the_shell_completes(line, offered):
    assert completed(line) == offered


def test_completed_names_are_the_users_too_and_can_be_read(cli, reader):
    cli("catalog add Acme1 --family round_bar --d 20")
    assert completed("tui-metal catalog show Acm") == ["Acme1"]
    for kind, typed in (("profile", "w200x"), ("profile", "ue150x"), ("profile", "l2"), ("steel", "a57")):
        names = completion._names([kind], Console("en"), typed)
        assert names and all(name.startswith(typed) and reader.library.find(kind, name) for name in names)
    assert "_python_argcomplete" in cli("completion bash").out


def test_in_portuguese_flags_are_shown_and_completed_in_portuguese(cli, monkeypatch):
    monkeypatch.setenv("LANG", "pt_BR.UTF-8")
    assert completed("tui-metal size --em-e") == ["--em-estoque"]
    assert completed("tui-metal check --perfil w200x52") == ["w200x52"]
    for command in (
        *(f"check --kind {kind}" for kind in KIND_NAMES),
        "size --kind frame",
        "catalog add",
        "project import",
    ):
        assert cli(f"{command} --help").status == 0
    assert "--comprimento cm" in cli("check --help").out


@pytest.mark.parametrize(
    ("line", "said"),
    [
        ("check --profile W 200x52", "200x52: no such file; a value with spaces needs quotes"),
        ("check --lenght 3m", "did you mean --length?"),
        ("check --steel A572", "ASTM A572 Gr 50"),
        ("check --kind timber_member --timber peroba", "strength classes"),
        ("check job.toml", "line 2, 'length = 6,3': write numbers with a decimal point"),
    ],
)
def test_a_usual_slip_is_told_what_to_do(cli, line, said):
    Path("job.toml").write_text("[[member]]\nlength = 6,3\n")
    assert said in cli(line).err


def test_a_tab_runs_no_subcommand(monkeypatch):
    monkeypatch.setattr(Console, "registry", property(lambda _: pytest.fail("the registry was opened")))
    for command, module in (("catalog", catalog), ("project", project)):
        for name in module.subcommands(None):
            assert completion._parser_at(["tui-metal", command, name], _COMMANDS, Console("en"))[1] == 2
