"""A frame's reports."""

import csv
from pathlib import Path

import pytest
from pypdf import PdfReader
from pytest import approx

from tests.support.frames import beam, from_template
from tests.support.paths import ROOT
from tui_metal.design.kinds import evaluate
from tui_metal.report.frames.drawings import Drawings

PORTAL = ROOT / "docs/examples/portal.toml"


def test_the_pdf_runs_from_the_model_to_each_groups_worst(cli):
    cli("check --pdf r.pdf", PORTAL)
    text = " ".join(" ".join(page.extract_text() for page in PdfReader("r.pdf").pages).split())
    parts = (
        "Nodes",
        "Model",
        "Loads: W2",
        "Moment M (kN.m)",
        "Deflected shape",
        "Design reactions",
        "Sway: small",
    )
    parts += "Drift in service", "the worst of 2 in columns", "the worst of 2 in rafters", "Bill of materials"
    places = [text.index(part) for part in parts]
    assert places == sorted(places)
    assert "�" not in text


def test_a_table_of_results_lists_the_bars_and_counts_their_mass_once(cli):
    cli("check --output r.csv --materials m.csv", PORTAL)
    rows = list(csv.DictReader(Path("r.csv").read_text(encoding="utf-8-sig").splitlines()))
    assert [row["name"] for row in rows] == ["Portal", "Portal/P1", "Portal/P2", "Portal/V1", "Portal/V2"]
    mass = 10 * 35.9 + 2 * 37**0.5 * 32.7
    assert sum(float(row["mass (kg)"] or 0) for row in rows) == approx(mass)
    assert "Total,,4,22.16" in Path("m.csv").read_text(encoding="utf-8-sig")


@pytest.mark.parametrize("backwards", [False, True])
def test_a_moment_is_drawn_on_the_side_in_tension(reader, backwards):
    raw = beam() | ({"bars": "b0 n1 n0"} if backwards else {})
    record = evaluate("frame", raw, reader)
    figure = Drawings(record.inputs).diagram(record.analysis, "moment", 0)
    (label,) = figure.labels
    assert (label.text, label.at[0], label.at[1] < 0) == (45, approx(300), True)


def test_a_truss_has_no_diagram_of_shear_or_moment(reader):
    record = evaluate("frame", from_template(reader, "howe"), reader)
    titles = [figure.title.render("en") for figure in Drawings(record.inputs).of_a_report(record)]
    assert [title.split()[0] for title in titles] == ["Axial", "Deflected"]
