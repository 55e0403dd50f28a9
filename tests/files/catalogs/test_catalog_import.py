import json
import zipfile
from pathlib import Path

import pytest
from python_calamine import CalamineWorkbook

from tests.support.workbooks import write_ods, write_xlsx
from tui_metal.registry.store import Registry

HEADER = [
    "Perfil",
    "d (mm)",
    "bf (mm)",
    "tf (mm)",
    "tw (mm)",
    "h (mm)",
    "d' (mm)",
    "Área (cm2)",
    "Ix (cm4)",
    "It (cm4)",
]
ROW = ["Aço 206", 206, 204, 12.6, 7.9, 181, 157, 66.9, 5298, 33.34]
SPEC = {
    "family": "i_rolled",
    "d": 206,
    "bf": 204,
    "tf": 12.6,
    "tw": 7.9,
    "h": 157,
    "A": 66.9,
    "Ix": 5298,
    "J": 33.34,
}
CLEAN = ",".join(HEADER) + "\n" + ",".join(map(str, ROW)) + "\n"
BRAZILIAN = CLEAN.replace(",", ";").replace(".", ",")
VARIANTS = {
    "clean": CLEAN.encode(),
    "bom": CLEAN.encode("utf-8-sig"),
    "utf-16 with tabs": CLEAN.replace(",", "\t").encode("utf-16"),
    "utf-16 unmarked": CLEAN.encode("utf-16-le"),
    "windows-1252": BRAZILIAN.replace("\n", "\r\n").encode("cp1252"),
    "thousands": BRAZILIAN.replace("5298", "5.298").encode(),
    "quoted thousands": CLEAN.replace("5298", '"5,298"').encode(),
    "title and empty rows": ("Tabela de bitolas\n\n" + BRAZILIAN.replace("\n", "\n;;;\n")).encode(),
    "upper case": (CLEAN.split("\n")[0].upper() + "\n" + CLEAN.split("\n")[1]).encode(),
    "other spellings": CLEAN.replace("Área (cm2)", "A_mm2")
    .replace("66.9", "6690")
    .replace("Ix (cm4)", "Ix [cm⁴]")
    .replace("Perfil", "name")
    .encode(),
    "wide brackets": CLEAN.replace("(", "（").replace(")", "）").encode(),
    "a stray byte": b"Cat\xe1logo\n" + CLEAN.encode(),
}


def mine():
    return {
        entry.name: entry.spec
        for entries in Registry().catalog.entries.values()
        for entry in entries
        if entry.source == "user"
    }


@pytest.mark.parametrize("variant", VARIANTS)
def test_a_csv_reads_alike_however_it_was_saved(cli, variant):
    Path("t.csv").write_bytes(VARIANTS[variant])
    assert cli("catalog import t.csv --family i_rolled").status == 0
    assert mine() == {"Aço 206": SPEC}


def test_workbooks(cli):
    write_xlsx(
        "t.xlsx", Notes=[["nothing here"]], W=[["Title"], [], HEADER, ROW], Other=[HEADER, ["x", *ROW[1:]]]
    )
    write_ods("t.ods", [HEADER, ROW])
    cli("catalog import t.xlsx --sheet w --prefix", "X ")
    cli("catalog import t.ods --family i_rolled")
    assert mine() == {"X Aço 206": SPEC, "Aço 206": SPEC}
    assert "'Notes', 'W', 'Other'" in cli("catalog import t.xlsx --sheet CS").err


def test_steels_with_units(cli):
    Path("t.csv").write_text("Aço;fy [kN/cm²];fu [kN/cm²]\nNovo;34,5;45\n")
    cli("catalog import t.csv")
    assert mine() == {"Novo": {"fy": 345, "fu": 450}}


def test_an_ambiguous_number_names_its_cell(cli):
    Path("t.csv").write_text("name;d;Ix\nRod;100;1.500\n")
    ran = cli("catalog import t.csv --family round_bar")
    assert (ran.status, mine()) == (2, {})
    assert "C2 (Ix): '1.500' is ambiguous" in ran.err


def test_the_preview_sorts_the_rows_and_nothing_happens_unasked(cli):
    cli("catalog add Old --family round_bar --d 10")
    cli("catalog add Same --family round_bar --d 11")
    before = mine()
    Path("t.csv").write_text(
        "name,d,Ix (mm4),colour\nNew,20,39.3,red\nOld,12,,\nSame,11,,\nnew,21,,\nBad,-3,,\n"
    )
    preview = cli("catalog import t.csv --family round_bar --dry-run").out
    for expected in (
        "B: d → d (mm)",
        "D: colour → not used",
        "row 2: New [new, round bar] C2 (Ix (mm4)): 0.00393 cm⁴ is far from the 0.7854 cm⁴",
        "row 3: Old [changed, round bar] d 10 → 12",
        "row 4: Same [unchanged",
        "row 5: new [repeated] the name of row 2",
        "row 6: Bad [wrong] B6 (d)",
    ):
        assert expected in preview
    for flags, needed in (("", "--skip-bad"), ("--skip-bad", "--overwrite")):
        assert needed in cli(f"catalog import t.csv --family round_bar {flags}").err
        assert mine() == before
    cli("catalog import t.csv --family round_bar --skip-bad --overwrite")
    assert {name: spec["d"] for name, spec in mine().items()} == {"Old": 12, "Same": 11, "New": 20}


@pytest.mark.parametrize(("suffix", "language"), [("csv", "en"), ("csv", "pt"), ("xlsx", "en")])
def test_export_then_import_loses_nothing(cli, monkeypatch, tmp_path, suffix, language):
    profiles = {
        "=1+1": "--family i_welded --d 300 --bf 150 --tf 9.525 --tw 6.3 --Cw 123456.789 --series Mine",
        '[bold]; "x"': "--family double_angle --b1 100 --b2 75 --t 8 --gap 0 --back-to-back short",
        "'@1,5": "--fy 300 --fu 420.5 --E 205000",
        "007": "--family round_bar --d 1.234",
    }
    for name, flags in profiles.items():
        assert cli(f"catalog add {flags} --name", name).status == 0
    definition = json.dumps({"nodes": [[0, 0], [50, 0], [50, 50]], "elements": [[1, 2, 2], [2, 3, 2, 40]]})
    write_xlsx("section.xlsx", S=[["name", "kind", "definition"], ["Bent", "section", definition]])
    cli("catalog import section.xlsx")
    before = mine()
    cli(f"catalog export out.{suffix} --lang {language}")
    monkeypatch.setenv("TUI_METAL_HOME", str(tmp_path / "elsewhere"))
    assert cli(f"catalog import out.{suffix}").status == 0
    assert (mine(), len(before)) == (before, 5)
    if suffix == "csv":
        assert "\n'=1+1" in Path("out.csv").read_text()
    else:
        assert CalamineWorkbook.from_path("out.xlsx").get_sheet_by_index(0).to_python()[1][0] == "=1+1"


def a_far_cell(path):
    import xlsxwriter

    with xlsxwriter.Workbook(path) as book:
        book.add_worksheet().write_column(1_000_000, 16_000, ["x"])


def a_bomb(path):
    with (
        zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive,
        archive.open("content.xml", "w") as member,
    ):
        for _ in range(301):
            member.write(bytes(1_000_000))


@pytest.mark.parametrize(
    ("name", "write", "message"),
    [
        ("t.xlsx", a_far_cell, "limit of 500000 rows"),
        ("t.ods", a_bomb, "unpacks to more than"),
        ("t.ods", lambda path: write_ods(path, [ROW], repeated=10**9), "limit of 500000 rows"),
        ("t.csv", lambda path: path.write_bytes(b"name,d\n" + b"a,1\n" * 500_001), "limit of 500000 rows"),
        ("t.csv", lambda path: path.write_bytes(bytes(50_000_001)), "limit of 50 MB"),
        ("t.xlsx", lambda path: path.write_bytes(b"PK\x03\x04 cut short"), "damaged"),
        ("t.csv", lambda path: path.write_text("name,d\n"), "no row"),
        ("t.csv", lambda path: None, "no such file"),
    ],
)
def test_what_is_too_large_or_broken_is_refused(cli, name, write, message):
    write(Path(name))
    ran = cli("catalog import", name)
    assert ran.status == 2
    assert name in ran.err
    assert message in ran.err


def test_skipping_every_row_is_no_success(cli):
    Path("t.csv").write_text("name,family,d\nA,round_bar,x\nB,round_bar,-1\n")
    ran = cli("catalog import t.csv --skip-bad")
    assert (ran.status, cli("catalog import t.csv --skip-bad --dry-run").status) == (2, 2)
    assert "every row is wrong" in ran.err
    Path("t.csv").write_text("name,family,d\nA,round_bar,x\nB,round_bar,10\n")
    assert [cli("catalog import t.csv --skip-bad").status for _ in range(2)] == [0, 0]
