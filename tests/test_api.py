"""Python gives what the command line gives."""

import copy
import dataclasses
import json
import pickle
import re
import tomllib
from pathlib import Path

import pytest
from markdown_it import MarkdownIt
from matplotlib.mathtext import MathTextParser
from pypdf import PdfReader

import tui_metal
from tests.support.paths import EVERY_KIND, EXAMPLES
from tui_metal.design.kinds import KIND_NAMES

COLUMN = {"profile": "W 200x52", "steel": "A36", "length": "3 m", "compression": 500}
JOB = tomllib.loads(EVERY_KIND.read_text("utf-8"))


def text_of(path):
    return " ".join(" ".join(page.extract_text() for page in PdfReader(path).pages).split())


@pytest.mark.parametrize("kind", KIND_NAMES)
def test_every_kind_is_checked_and_reported(cli, kind):
    Path("one.json").write_text(json.dumps({kind: JOB[kind][:1]}))
    result = tui_metal.check(kind=kind, **JOB[kind][0])
    assert result.to_dict() == cli("check one.json --json").results[0]
    assert (result.verdict, result.ok) == (("none", False) if kind in ("wind", "section") else ("ok", True))
    assert "Cálculo" in result.to_text(lang="pt")
    assert result._repr_markdown_().startswith(f"### {result.name}")
    assert bool(result.members) == (kind in ("frame", "shed"))


@pytest.mark.parametrize(
    ("call", "named"),
    [
        (lambda: tui_metal.check(kind="beam", **COLUMN), "kind: 'beam' is not one of"),
        (lambda: tui_metal.check(kind="weld", **COLUMN), "compression: unknown field"),
        (lambda: tui_metal.size(kind="weld"), "kind: 'weld' is not one of"),
        (lambda: tui_metal.size(**COLUMN, series="Q"), "series: 'Q' is not one of"),
        (lambda: tui_metal.size(**COLUMN, target=90), "target: must be at most 1"),
        (lambda: tui_metal.size(steel="A36", compression=500), "length: is required"),
        (lambda: tui_metal.check_file("none.csv"), "none.csv"),
        (lambda: tui_metal.check_file(EVERY_KIND, lenght=300), "did you mean length"),
        (lambda: tui_metal.check_file(EVERY_KIND, steel="A36", aco="A36"), "steel: is given twice"),
        (lambda: tui_metal.check_file(EVERY_KIND, cases="ULS*"), "cases: needs a schedule"),
        (lambda: tui_metal.check_file(EXAMPLES / "purlin.toml", edition=1997), "'1997' is not one of"),
        (lambda: tui_metal.check(**COLUMN).to_pdf("job.toml"), "must end in one of: .pdf"),
        (lambda: tui_metal.check(**COLUMN).to_pdf("a" * 300 + ".pdf"), "aaa"),
        (
            lambda: tui_metal.check_file(EXAMPLES / "purlin.toml", kind="weld"),
            "kind: 'weld' is not one of: member",
        ),
        (lambda: tui_metal.check_file(EXAMPLES / "frame-forces.csv", cases=1), "cases: must be text"),
        (lambda: tui_metal.check_file(EXAMPLES / "frame-forces.csv", map="M3=mx"), "map: must be a dict"),
        (
            lambda: tui_metal.check_file(EXAMPLES / "frame-forces.csv", map={"M3": None}),
            "is not HEADER=FIELD",
        ),
        (lambda: tui_metal.check(**COLUMN).to_text(lang="es"), "lang: 'es' is not one of"),
    ],
)
def test_bad_input_is_named(call, named):
    with pytest.raises(tui_metal.InputError, match=re.escape(named)):
        call()


def test_size_gives_the_commands_answer(cli):
    result = tui_metal.size(
        steel="A36", length=300, compression=500, series=["W", "HP"], max_depth=210, top=3
    )
    expected = cli(
        "size --steel A36 --length 3m --compression 500 --series W,HP --max-depth 210 --top 3 --json"
    )
    assert result.to_dict() == expected.results[0]
    assert list(map(dataclasses.asdict, result.candidates)) == expected.results[0]["candidates"]
    assert result.ok and result.profile == result.candidates[0].profile


def test_size_is_false_when_nothing_passes():
    result = tui_metal.size(steel="A36", length=300, compression=50_000, series="W", table="BR")
    assert not result and not any(candidate.ok for candidate in result.candidates)


def test_no_candidate_over_the_target_is_ok():
    result = tui_metal.size(**COLUMN, series="W", table="BR", target=0.05)
    assert len(result.candidates) == 10 and not any(result.candidates)


def test_a_miss_past_buckling_has_the_ratio_of_its_own_check():
    actions = "type=permanent axial=-3.831 uniform=0.078; type=wind uniform=-0.113; "
    actions += "type=use axial=-2.346; type=temperature point=0.167 at=210"
    fields = {"steel": "A36", "span": 300, "self_weight": True, "lb_uplift": 150, "actions": actions}
    for miss in tui_metal.size(series="T", table="BR", top=6, **fields).candidates:
        assert miss.ratio == pytest.approx(tui_metal.check(profile=miss.profile, **fields).ratio)


def test_a_site_reaches_every_kind_that_has_one():
    Path("job.json").write_text(json.dumps({"member": COLUMN, "wind": {"v0": 40, "terrain": "II", "z": 10}}))
    assert tui_metal.check_file("job.json", v0=50)[1].values["Vk"] == pytest.approx(50)


def test_a_frame_and_a_timber_member_are_sized():
    frame = tui_metal.size(
        "frame", **tomllib.loads((EXAMPLES / "portal.toml").read_text("utf-8"))["frame"][0]
    )
    assert frame.ok and all(bar.ok and bar.profile for bar in frame.members)
    assert "Calculation" in frame.members[0].to_text()
    post = {"timber": "D40 native", "moisture": 2, "length": 250, "compression": 40}
    b, h = re.findall(r"[\d.]+", tui_metal.size("timber_member", **post).profile)
    assert tui_metal.check("timber_member", **post, b=f"{b} cm", h=f"{h} cm").ok


def test_a_file_gives_the_commands_results_and_one_report(cli):
    results = tui_metal.check_file(EVERY_KIND)
    assert [result.to_dict() for result in results] == cli("check --json", EVERY_KIND).results
    assert results.ok and results
    assert "| Column | W 200x52.0 | OK |" in results._repr_markdown_()
    path = results.to_pdf(Path(), lang="pt", summary=True)
    assert path.name.endswith("_Mezzanine.pdf") and "Resumo" in text_of(path)


def test_an_export_takes_its_table_and_fields(cli):
    forces, members = EXAMPLES / "frame-forces.csv", EXAMPLES / "frame-members.csv"
    results = tui_metal.check_file(forces, members=members, aco="A36", edition=2008)
    expected = cli("check --json --steel A36 --edition 2008 --members", members, forces).results
    assert [(each.name, each.ratio, each.edition) for each in results] == [
        (each["name"], each["ratio"], 2008) for each in expected
    ]


def test_a_bad_or_unread_row_makes_a_file_false_and_spares_the_others():
    Path("s.csv").write_text(
        "name,profile,steel,length,compression,Md (kN.m)\nA,W 200x52,A36,3 m,500,\nB,W 0,A36,3 m,5,\n"
    )
    results = tui_metal.check_file("s.csv", map={"Md": "mx"})
    assert [result.verdict for result in results] == ["ok", "invalid"]
    assert results[:1] and not (results[:] or results.copy() or results[:1] + results[1:])
    assert not results and "row 3" in results[1].error


def test_the_report_has_every_step():
    result = tui_metal.check(**COLUMN, name="P1")
    assert result.to_pdf("r.pdf") == Path("r.pdf").absolute()
    # Ney = π² × 20000 × 1784.1 / 300²
    for text in (text_of("r.pdf"), result.to_text(), result.to_markdown().replace("\\ ", " ")):
        assert "P1" in text and "3913 kN" in text


@pytest.mark.parametrize("kind", ["member", "weld", "timber_joint"])
def test_a_notebooks_formulas_are_latex(kind):
    formulas = re.findall(
        r"^\$\$(.*)\$\$$", tui_metal.check(kind, **JOB[kind][0]).to_markdown(), re.MULTILINE
    )
    assert any("\\frac{" in formula for formula in formulas)
    for formula in formulas[:12]:
        MathTextParser("path").parse(f"${formula}$")


def test_a_name_stays_text_in_a_notebook():
    name = "<b>x</b> *a* [l](http://h) $c$ | `d`"
    html = MarkdownIt("commonmark").render(tui_metal.check(**COLUMN, name=name).to_markdown())
    assert html.startswith("<h3>&lt;b&gt;x&lt;/b&gt; *a* [l](http://h) <span>$</span>c<span>$</span> | `d` ·")


def test_a_result_is_still_plain_data():
    result = tui_metal.check(**COLUMN)
    assert json.loads(json.dumps(dataclasses.asdict(result)))["ratio"] == result.ratio
    assert copy.deepcopy(result).to_text() == result.to_text()
    sent = pickle.loads(pickle.dumps(tui_metal.Results([result])))
    assert sent.ok and sent[0] == result
    with pytest.raises(ValueError, match="check the item again"):
        sent[0].to_text()
