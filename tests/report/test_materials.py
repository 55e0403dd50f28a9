from pathlib import Path

import pytest
from pypdf import PdfReader
from python_calamine import CalamineWorkbook

SCHEDULE = """name,profile,steel,length (m),element_length (m),compression
C1,W 200x52,A572 Gr 50,3,,100
C2,Perfil W 200 x 52 (H),A572 Gr 50,4.5,,9000
C3,W 200x52,A36,6,2,100
=T1,TC 100x5,A36,2,,10
T2,Ø100x5,A36,3,,10
X,W 999,A36,3,,10
"""
TUBE = 0.785 * 3.14159265 * (10**2 - 9**2) / 4  # kg/m


@pytest.fixture
def project(cli):
    Path("s.csv").write_text(SCHEDULE)
    assert cli("project import s.csv --name Shed").status == 0


def test_the_workbook_has_a_row_for_each_profile_and_steel(cli, project):
    cli("project check Shed --materials m.xlsx")
    header, *rows = CalamineWorkbook.from_path("m.xlsx").get_sheet_by_index(0).to_python()
    assert header == ["Profile", "Steel", "Count", "Length (m)", "kg/m", "Mass (kg)"]
    assert rows[:4] == [
        pytest.approx(["TC 100x5", "ASTM A36", 2, 5, TUBE, 5 * TUBE]),
        ["W 200x52.0", "ASTM A36", 1, 2, 52, 104],
        ["W 200x52.0", "ASTM A572 Gr 50", 2, 7.5, 52, 390],
        pytest.approx(["Total", "", 5, 14.5, "", 494 + 5 * TUBE]),
    ]
    assert [row[0].partition(": ")[2] for row in rows[-2:]] == ["X.", "C2."]


@pytest.mark.parametrize("count", [1, 6])
def test_a_projects_pdf_has_it(cli, count):
    Path("s.csv").write_text("\n".join(SCHEDULE.splitlines()[: count + 1]))
    cli("project import s.csv --name Shed")
    cli("project check Shed --pdf r.pdf --summary --lang pt")
    text = " ".join(" ".join(page.extract_text() for page in PdfReader("r.pdf").pages).split())
    assert "Lista de materiais" in text
    assert ("Total 1 3 156" if count == 1 else "Total 5 14,5 552,6") in text


def test_size_lists_the_profiles_that_it_found(cli):
    out = cli("size --steel A36 --length 3m --compression 500 --series W --table BR --materials").out
    assert "W 150x29.8 ASTM A36 1 3 29.8 89.4" in " ".join(out.split())


def test_a_composite_beam_counts_at_its_span(cli):
    beam = "--profile W460x52 --steel A36 --fck 30 --sagging 100 --span 9m --spacing 2m --slab-depth 12cm"
    assert "Total 1 9 468" in " ".join(cli(f"check --kind composite_beam {beam} --materials").out.split())


@pytest.mark.parametrize(
    "flags", ["--materials s.csv", "--materials o.csv --output o.csv", "--materials --json"]
)
def test_it_overwrites_no_other_file_of_the_run(cli, project, flags):
    ran = cli(f"check s.csv {flags}")
    assert (ran.status, ran.out, Path("s.csv").read_text()) == (2, "", SCHEDULE)


def test_the_app_shows_it_and_saves_it(user, project):
    user.types("<ctrl+n><f8>shed<enter><f9>")
    assert "W 200x52.0 ASTM A572 Gr 50 2 7.5 52 390" in user.words
    user.types("<f5><enter>")
    assert CalamineWorkbook.from_path("shed_bill_of_materials.xlsx").get_sheet_by_index(0).height == 9
