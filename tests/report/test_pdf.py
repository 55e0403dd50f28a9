import json
import re
from pathlib import Path

import pytest
from pypdf import PdfReader

from tests.support.cases import CASES
from tests.support.paths import EVERY_KIND, ROOT
from tui_metal.report.pdf.page import Page

# Suzuki 2015, table 4.
COLUMN = 'check --edition 2008 --profile "CVS 400x82" --steel A36'
COLUMN += " --lx 9m --ly 4.5m --lz 4.5m --kx 2.1 --compression 1000"


def text_of(path):
    return " ".join(" ".join(page.extract_text() for page in PdfReader(path).pages).split())


@pytest.mark.parametrize(
    ("language", "words"),
    [
        ("en", "Page 1 of|Design resistance|Not checked"),
        ("pt", "Página 1 de|Força resistente|Não verificado"),
    ],
)
def test_the_published_figures_can_be_read_back(cli, language, words):
    assert cli(f"{COLUMN} --pdf r.pdf --lang {language}").status == 0
    text = text_of("r.pdf")
    figures = [float(found.replace(",", ".")) for found in re.findall(r"= ([\d.,]+) kN", text)]
    for published in (1750.62, 5485.06, 1274.0):
        assert pytest.approx(published, rel=0.005) in figures
    for expected in (*words.split("|"), "OK 79 %", "NBR 8800:2008", "5.3.2", "bf = 300", "χ", "Gerdau"):
        assert expected in text
    assert ("12,5 mm" in text) == (language == "pt")


def test_reports_are_named_by_time_and_member_and_never_overwrite(cli):
    paths = [
        Path(cli(f"{COLUMN} --pdf --name", "../P1: térreo").err.split(": ", 1)[1].strip()) for _ in range(3)
    ]
    assert sorted(Path.cwd().iterdir()) == sorted(paths)
    assert all(re.fullmatch(r"\d{8}-\d{6}_P1-terreo(-\d)?\.pdf", path.name) for path in paths)


@pytest.mark.parametrize("summary", [False, True])
def test_a_project_has_a_title_block_contents_and_bookmarks(cli, summary):
    cli("check --pdf r.pdf", EVERY_KIND, *["--summary"] * summary)
    pdf = PdfReader("r.pdf")
    assert "Mezzanine" in pdf.pages[0].extract_text()
    assert len(pdf.outline) == 16
    contents = " ".join(pdf.pages[1].extract_text().split())
    for mark in pdf.outline[1:]:
        page = pdf.get_destination_page_number(mark)
        assert mark.title in pdf.pages[page].extract_text()
        assert f"{mark.title} {page + 1}" in contents
    assert ("Numbers in the formulas" in text_of("r.pdf")) != summary


def test_contents_run_over_several_pages(cli):
    Path("s.csv").write_text(
        "name,profile,steel,length,tension\n" + "".join(f"B{n},BR 20,A36,100,5\n" for n in range(97))
    )
    cli("check s.csv --pdf r.pdf --summary")
    assert len(PdfReader("r.pdf").outline) == 98


def test_the_report_shows_the_chain_the_combinations_and_the_curve(cli):
    cli("check --pdf r.pdf", EVERY_KIND)
    text = text_of("r.pdf")
    for expected in (
        "1 (0; 40) → 2 (40; 150)",
        "1.35 slab + 1.25 G0 + 1.5 offices",
        "capacity against length",
        "historical",
    ):
        assert expected in text


@pytest.mark.slow
def test_no_glyph_is_missing(cli, caplog):
    job = {}
    for case in CASES[::4]:
        job.setdefault(case["kind"], []).append(case["input"])
    Path("all.json").write_text(json.dumps(job))
    cli("check all.json --pdf r.pdf --lang pt")
    assert "�" not in text_of("r.pdf")
    assert not caplog.records
    sources = (
        path
        for folder in ("calc", "sections", "loads", "checks", "design")
        for path in (ROOT / "tui_metal" / folder).rglob("*.py")
    )
    written = set(
        "".join(
            path.read_text(encoding="utf-8")
            for path in sources
            if path.stem not in ("numbers", "units", "spelling")
        )
    ) - {"\n"}
    assert written - set(map(chr, Page("en", "").fonts["dejavu"].cmap)) == set()


def test_users_text_stays_text(cli):
    name = "**b** <i>{nb}</i> (\\) 漢"
    cli(f"{COLUMN} --pdf r.pdf --name", name)
    assert name.replace("漢", "�") in text_of("r.pdf")


def test_a_long_report_that_saves_memory_is_the_same_report(cli, monkeypatch):
    members = [
        {
            "profile": "W 200x52",
            "steel": "A36",
            "span": 400,
            "actions": "type=use uniform=4; type=wind uniform=-6",
        },
        {"profile": '2L 3"x1/4"', "steel": "A36", "length": 200, "gap": 12, "compression": 50},
        {"profile": 'L 3"x1/4"', "steel": "A36", "length": 200, "tension": 180, "leg_holes": 1, "bolt": 16},
        {"profile": "none", "steel": "A36"},
    ]
    Path("job.json").write_text(json.dumps({"member": members}))
    cli("check job.json --pdf whole.pdf")
    monkeypatch.setattr("tui_metal.design.shelved._KEPT_WHOLE", 0)
    monkeypatch.setattr("tui_metal.report.pdf.packing._LEFT_ALONE", 0)
    cli("check job.json --pdf light.pdf")
    whole, light = (re.sub(r"\d\d:\d\d", "", text_of(name)) for name in ("whole.pdf", "light.pdf"))
    assert light == whole
    assert "Ultimate combinations" in light and "Page 3 of" in light
