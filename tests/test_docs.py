"""The manual's examples run, and show what it says they show."""

import doctest
import re
import shlex
import shutil
from pathlib import Path

import pytest

from scripts.make_docs import remade
from tests.support.paths import EXAMPLES, ROOT
from tui_metal.design.kinds import evaluate

PAGES = {"README.md": ROOT / "README.md"} | {
    path.relative_to(ROOT / "docs").as_posix(): path for path in sorted((ROOT / "docs").rglob("*.md"))
}
SIZE_SHEDS = ("sheds.md", "pt/galpao.md")


def blocks(page):
    return re.findall(
        r"^```(\w+)\n(.*?)^```", PAGES[page].read_text(encoding="utf-8"), re.MULTILINE | re.DOTALL
    )


def run_session(text, cli, monkeypatch):
    for example in re.split(r"^\$ ", text, flags=re.MULTILINE)[1:]:
        command, *shown = example.splitlines()
        settings, _, arguments = command.partition("tui-metal ")
        with monkeypatch.context() as environment:
            for setting in shlex.split(settings):
                environment.setenv(*setting.split("="))
            ran = cli(arguments)
        # An example that does not end well shows the verdict or the question that says so.
        fails = any(line.startswith(("NÃO OK", "NÃO COBERTO")) for line in shown)
        asks = any(re.match(r"\w+ \(\w+\): ", line) for line in shown)
        assert ran.status == (2 if asks else 1 if fails else 0), (command, ran.err)
        for line in shown:
            assert line in ran.out + ran.err, command


@pytest.mark.parametrize(
    "page",
    [pytest.param(page, marks=[pytest.mark.slow] * (page in SIZE_SHEDS)) for page in PAGES if blocks(page)],
)
def test_examples(page, cli, monkeypatch):
    shutil.copytree(EXAMPLES, ".", dirs_exist_ok=True)
    if page.startswith("pt/"):
        monkeypatch.setenv("LANG", "pt_BR.UTF-8")
    for language, text in blocks(page):
        if language in ("toml", "csv"):
            name, _, content = text.removeprefix("# ").partition("\n")
            Path(name).write_text(content, encoding="utf-8")
        elif language == "console":
            run_session(text, cli, monkeypatch)
        elif language == "pycon":
            assert (
                not doctest.DocTestRunner()
                .run(doctest.DocTestParser().get_doctest(text, {}, page, page, 0))
                .failed
            )
        else:  # .ci/run runs these two
            assert [line.split()[0] for line in text.splitlines()] == ["scripts/run", "scripts/test"]


def test_designations(reader):
    text = PAGES["members.md"].read_text(encoding="utf-8").split("## Designations")[1].split("\n## ")[0]
    hot, cold = (
        [
            name
            for row in re.findall(r"\| (`.*`) \|$", part, re.MULTILINE)
            for name in re.findall("`(.*?)`", row.split("|")[-1])
        ]
        for part in text.split("Cold-formed")
    )
    assert (len(hot), len(cold)) == (28, 10)
    for name in hot + cold:
        assert (
            evaluate("member", {"profile": name, "steel": "A36", "length": 50, "tension": 1}, reader).verdict
            == "ok"
        ), name
    for name in cold:
        assert evaluate("section", {"designation": name}, reader).values()["A"] > 0, name


@pytest.mark.parametrize("page", PAGES)
def test_generated_tables_are_current_and_links_lead_somewhere(page, reader):
    text = PAGES[page].read_text(encoding="utf-8")
    assert text == remade(text, reader), "run: python -m scripts.make_docs"
    for target, anchor in re.findall(r"\]\(([^)#]*)#?([^)]*)\)", text):
        path = PAGES[page].parent / target if target else PAGES[page]
        assert path.exists(), target
        if anchor:
            headings = re.findall("^#+ (.*)", path.read_text(encoding="utf-8"), re.MULTILINE)
            assert anchor in [re.sub(r"[^\w -]", "", each.lower()).replace(" ", "-") for each in headings], (
                target
            )
