"""Section tables as their makers lay them out."""

import math
import shutil
from pathlib import Path

import pytest

from tests.support.workbooks import write_xlsx
from tui_metal.registry.store import Registry

SAMPLES = Path(__file__).with_name("samples")
# The published IPE 300: 300 x 150 x 7.1 x 10.7 mm, r = 15 mm.
IPE = {"d": 300, "bf": 150, "tw": 7.1, "tf": 10.7}
# A 100 x 5 mm round tube.
TUBE_A, TUBE_I = math.pi * (10**2 - 9**2) / 4, math.pi * (10**4 - 9**4) / 64


def mine():
    return {entry.name: entry.spec for entry in Registry().catalog.exportable(everything=False)}


def imported(cli, text, flags=""):
    Path("t.csv").write_text(text)
    ran = cli(f"catalog import t.csv {flags}")
    assert ran.status == 0, ran.err
    (spec,) = mine().values()
    return spec


def refused(cli, text, flags=""):
    Path("t.csv").write_text(text)
    ran = cli(f"catalog import t.csv {flags}")
    assert (ran.status, mine()) == (2, {})
    return ran.err


def holds(spec, **values):
    return {name: spec.get(name) for name in values} == pytest.approx(values, rel=1e-3)


@pytest.mark.parametrize(
    ("name", "values"),
    [
        ("european", {"d": 310, "h": 310 - 2 * (11 + 15), "Ix": 9150, "Iy": 621, "Wx": 590, "Wy": 82.8}),
        ("european-d", {"d": 310, "Ix": 9150, "Iy": 621, "J": 20.9}),
        ("Iy-and-iy", {"Ix": 9150, "rx": 12.9, "Iy": 621, "ry": 3.36}),
        ("h-and-d", {"d": 310, "h": 258, "A": 55.1, "J": 20.9}),
        ("aisc", {"d": 12.2 * 25.4, "A": 7.9 * 2.54**2, "Ix": 210 * 2.54**4, "mass": 27 * 1.48816}),
        ("inches", {"tw": 0.24 * 25.4, "Wx": 34.4 * 2.54**3, "Zx": 38.3 * 2.54**3, "Cw": 625 * 2.54**6}),
        ("bitola", {"d": 210, "tw": 5.5, "Ix": 1900}),
        ("tube", {"d": 55, "b": 55, "t": 4}),
        ("mm2", {"d": 90, "A": 13.35, "rx": 3.01}),
    ],
)
def test_samples(cli, name, values):
    assert holds(imported(cli, (SAMPLES / f"catalog-{name}.csv").read_text()), **values)


def test_a_european_column_is_checked_about_its_weak_axis(cli):
    shutil.copy(SAMPLES / "catalog-european.csv", "t.csv")
    assert "Iy [cm4] → Ix (cm4)" in cli("catalog import t.csv").err
    result = cli("size --table user --steel A36 --length 5m --compression 600 --json").results[0]
    euler = math.pi**2 * 20_000 * 621 / 500**2
    assert not result["ok"]
    assert result["ratio"] > 600 / euler > 1


def test_a_header_of_five_rows_with_titles_over_several_columns_and_remarks_below(cli):
    write_xlsx(
        "t.xlsx",
        Symbols=[["Column", "Variable"], ["A", "Type"], ["B (CG)", "Name"]],
        Table=[
            ["Beams of one maker"],
            [],
            ["Designation", "Dimensions", "", "", "", "", "Properties"],
            ["", "Depth of section", "Width", "Thickness", "", "Root radius", "Moment of inertia", "",
             "Plastic modulus", "", "Torsional index", "Warping constant"],
            ["", "", "", "Web", "Flange", "", "Axis y-y", "Axis z-z", "Axis y-y", "Axis z-z"],
            ["", "h", "b", "s", "t", "r", "", "", "", "", "X", "Iw"],
            ["", "mm", "mm", "mm", "mm", "mm", "cm4", "cm4", "cm3", "cm3", "", "dm6"],
            ["IPE 300", "300.0", "150.0", "7.1", "10.7", "15.0", "8,360", "604", "628", "125", "26.8",
             "0.126"],
            [],
            ["These figures were copied in 2023 from a table that is said to be right."],
        ],
    )  # fmt: skip
    ran = cli("catalog import t.xlsx")
    assert "Sheets not used: Symbols" in ran.err
    assert "Rows of remarks, not used: 10" in ran.err
    expected = {"h": 248.6, "Ix": 8360, "Iy": 604, "Zx": 628, "Zy": 125, "Cw": 126_000}
    assert mine()["IPE 300"] == pytest.approx({"family": "i_rolled", **IPE, **expected})


def test_axes_named_above_plain_letters(cli):
    spec = imported(
        cli,
        ";;;;;EIXO X-X;;;EIXO Y-Y;;\nBITOLA;d;bf;tw;tf;I;W;r;I;W;r\n"
        "mm x kg/m;mm;mm;mm;mm;cm4;cm3;cm;cm4;cm3;cm\nW 300;300;150;7,1;10,7;8360;557;12,5;604;80,5;3,35\n",
    )
    assert holds(spec, Ix=8360, Wx=557, rx=12.5, Iy=604, Wy=80.5, ry=3.35)


@pytest.mark.parametrize(
    ("header", "cells", "values"),
    [
        ("Iz,Iy", "8360,604", {"Ix": 8360, "Iy": 604}),
        ("Iy,Ix", "8360,604", {"Ix": 8360, "Iy": 604}),
        ("I33,I22", "8360,604", {"Ix": 8360, "Iy": 604}),
        ("Iy", "8360", {"Ix": 8360}),
        ("IX,RX,iy", "8360,12.5,3.35", {"Ix": 8360, "rx": 12.5, "ry": 3.35}),
        ("r,Zxx,Sxx", "15,557,628", {"Wx": 557, "Zx": 628}),
        ("r,Sx,Zx", "15,557,628", {"Wx": 557, "Zx": 628}),
        ('"Wel,y","Wpl,y",Iz', "557,628,604", {"Wx": 557, "Zx": 628, "Iy": 604}),
        ("A,Ix,r,J,Cw", "5380,83.6,15,199,126", {"A": 53.8, "Ix": 8360, "J": 19.9, "Cw": 126_000}),
        ("Ix (10⁶ mm⁴),Wx [x10^3 mm3]", "83.6,557", {"Ix": 8360, "Wx": 557}),
        ("Iw (cm6 x 10^-3),G", "126,42.2", {"Cw": 126_000, "mass": 42.2}),
    ],
)
def test_the_numbers_settle_axes_and_units(cli, header, cells, values):
    spec = imported(cli, f"name,h,b,tw,tf,{header}\nIPE x,300,150,7.1,10.7,{cells}\n")
    assert holds(spec, **IPE, **values)


def test_each_family_of_one_table_reads_the_columns_in_its_own_way(cli):
    # From the AISC Shapes Database v16, whose metric half repeats the headers.
    Path("t.csv").write_text(
        "Type,AISC_Manual_Label,W,A,d,Ht,h,OD,bf,B,b,tw,tf,t,tnom,tdes,kdes,Iy,Iz,rz,Iw,H,AISC_Manual_Label,W,A\n"
        "C,C15X50,50,14.7,15,–,–,–,3.72,–,–,0.716,0.65,–,–,–,1.44,11,–,–,–,0.937,C380X74,74,9480\n"
        "L,L8X6X1,44.2,13.1,6,–,–,–,–,–,8,–,–,1,–,–,1.5,38.8,21.3,1.28,98.4,–,L203X152X25.4,65.5,8450\n"
        "2L,2L8X6X1X3/4SLBB,88.4,26.2,6,–,–,–,–,–,8,–,–,1,–,–,–,–,–,–,–,0.9,2L203X152X25.4X19SLBB,131,16900\n"
        "HSS,HSS34X10X1,277.07,76.2,–,34,31.2,–,–,10,7.21,–,–,–,1,0.93,–,1340,–,–,–,–,HSS863.6,412,49200\n"
        "HSS,HSS28.000X1.000,288.63,79.1,–,–,–,28,–,–,–,–,–,–,1,0.93,–,7250,–,–,–,–,HSS711.2,430,51000\n"
    )
    assert cli("catalog import t.csv --prefix", "US ").status == 0
    channel, angle, double, box, pipe = mine().values()
    assert [each["family"] for each in (channel, box, pipe)] == ["channel", "rect_tube", "round_tube"]
    assert holds(channel, d=381, h=(15 - 2 * 1.44) * 25.4, A=14.7 * 2.54**2)
    assert holds(angle, b1=203.2, b2=152.4, Iy=38.8 * 2.54**4, rmin=1.28 * 2.54)
    assert "Cw" not in angle
    assert (double["gap"], double["back_to_back"]) == (19.05, "short")
    assert holds(box, d=34 * 25.4, b=254, t=0.93 * 25.4)
    assert holds(pipe, d=28 * 25.4, t=0.93 * 25.4)


@pytest.mark.parametrize(
    ("name", "header", "value"), [("x", "massa (kg/m)", 0.785 * TUBE_A), ("100", "A (cm2)", TUBE_A)]
)
def test_sizes_in_cm_are_told_by_the_mass_or_the_name(cli, name, header, value):
    assert holds(imported(cli, f"name,D,t,{header}\nTC {name},10,0.5,{value}\n"), d=100, t=5)


def test_sizes_that_agree_in_several_units_are_asked_about(cli):
    table = f"name,D,t,A\nTC x,10,0.5,{TUBE_A}\n"
    assert "would agree with them in mm, cm, in" in refused(cli, table)
    assert holds(imported(cli, table, "--map D=cm"), d=100, t=5, A=TUBE_A)


@pytest.mark.parametrize(("header", "value"), [("Ix", 100 * TUBE_I), ("A (cm2)", 100 * TUBE_A)])
def test_a_wrong_column_does_not_enlarge_the_section(cli, header, value):
    """It would agree with a tube ten times the size."""
    table = f"name,D,t,{header}\nTC x,100,5,{value}\n"
    assert "would agree with them in cm" in refused(cli, table)
    assert holds(imported(cli, table, "--insist"), d=100, t=5)


def test_a_column_that_agrees_in_no_unit_is_asked_about(cli):
    table = f"name,D,t,Ix\nTC x,100,5,{TUBE_I / 10}\n"
    assert "D: Ix: as Ix, it agrees with the dimensions in no usual unit" in refused(cli, table)
    assert holds(imported(cli, table, "--map 'Ix=Ix (10^5 mm4)'"), Ix=TUBE_I)
    assert "Ix" not in imported(cli, table, "--ignore Ix --overwrite")


def test_mapping_tells_letter_case_and_takes_a_columns_letter(cli):
    table = "Item,h,H,largura,esp,esp\nA1,248.6,300,150,7.1,10.7\n"
    flags = "--family i_rolled --map H=d --map h=h --map '(E)=tw' --map '(F)=tf (mm)'"
    assert holds(imported(cli, table, flags), **IPE, h=248.6)


@pytest.mark.parametrize(
    ("flags", "message"),
    [
        ("--map Q=d", "has no column 'Q'"),
        ("--map D=colour", "not a field"),
        ("--map 'D=d (kN)'", "wrong kind of unit"),
        ("--map D=d --map t=d", "same field"),
    ],
)
def test_a_bad_answer_is_named(cli, flags, message):
    assert message in refused(cli, "name,D,t\nTC x,100,5\n", flags)


def test_a_value_on_the_unsafe_side_is_refused_unless_insisted_on(cli):
    table = f"name,D (mm),t (mm),A (cm2)\nTC x,100,5,{100 * TUBE_A}\n"  # it would agree in mm²
    assert "D2 (A (cm2)): 1492.3 cm² is far from the 14.92 cm²" in refused(cli, table)
    assert holds(imported(cli, table, "--insist"), A=100 * TUBE_A)
    assert "unchanged: 1" in cli("catalog import t.csv").out


def test_a_value_on_the_safe_side_only_gets_a_warning(cli):
    assert holds(imported(cli, f"name,D,t,Ix (cm4)\nTC x,100,5,{TUBE_I / 2}\n"), Ix=TUBE_I / 2)


def test_a_tube_is_not_taken_for_a_solid_bar(cli):
    assert "(tdes): does not apply" in refused(cli, "name,D,tdes\nx1,100,5\n", "--family round_bar")


def test_other_units_further_down_stop_the_import(cli):
    assert "row 3: looks like the header" in refused(
        cli, "name,D (in),t (in)\nTC a,4,0.2\nname,D (mm),t (mm)\nTC b,100,5\n"
    )


def test_a_type_of_i_does_not_overrule_the_welded_family(cli):
    assert (
        imported(cli, "Tipo,Nome,d,bf,tw,tf\nI,x1,300,150,6.3,9.5\n", "--family i_welded")["family"]
        == "i_welded"
    )


def test_an_export_comes_back_as_it_was_even_with_swapped_axes(cli, monkeypatch, tmp_path):
    cli("catalog add Odd --family i_rolled --d 300 --bf 150 --tw 7.1 --tf 10.7 --Iy 8360")
    before = mine()
    cli("catalog export out.csv")
    monkeypatch.setenv("TUI_METAL_HOME", str(tmp_path / "elsewhere"))
    assert [cli(f"catalog import out.csv {flag}").status for flag in ("", "--insist")] == [2, 0]
    assert mine() == before


def test_a_mass_with_no_unit_does_not_prove_centimetres(cli):
    """It is in kg per 100 m."""
    assert "would agree with them in cm" in refused(cli, "Nome;b;t;Peso\nL 25x3;25;3;111\n")


@pytest.mark.parametrize("legs", ["Aba (mm);Aba (mm)", "bw;bf", "Aba 1;Aba 2", "a (mm);b (mm)"])
def test_both_legs_of_an_angle_are_read(cli, legs):
    assert holds(imported(cli, f"Perfil;{legs};t\nL x;75;100;8\n"), b1=100, b2=75)


@pytest.mark.parametrize(
    ("row", "said"),
    [("L 100x75x8;100;75;8;", "more than the 75 mm in its name"), ("L x;100;75;8;13,5", "only one side")],
)
def test_an_angle_whose_second_leg_went_unread_is_refused(cli, row, said):
    assert said in refused(cli, f"Perfil;b;c;t;A (cm2)\n{row}\n")


def test_titles_over_the_web_and_the_flange(cli):
    table = "Perfil;Alma;;Mesa;\n;Altura;Espessura;Largura;Espessura\nVS x;400;6,3;200;9,5\n"
    assert holds(imported(cli, table), tw=6.3, tf=9.5)


@pytest.mark.parametrize("header", ["bf;tf;bf2;tf2;tw", "bf;Espessura;x;Espessura;z"])
def test_two_columns_for_one_size_are_asked_about(cli, header):
    assert "as well, and differs" in refused(cli, f"Nome;d;{header}\nVS x;400;200;12,5;200;8;6,3\n")


@pytest.mark.parametrize(
    ("header", "flags"),
    [
        ("bf sup;tf sup;bf inf;tf inf", ""),
        ("bfs;tfs;bfi;tfi", ""),
        ("bf;tf;bfb;tfb", ""),
        ("bf;tf;t2b;tfb", ""),
        ("bf (mm);tf (mm);bf_bottom (mm);tf_bottom (mm)", ""),
        (
            "Largura da mesa superior;Espessura da mesa superior;Largura da mesa inferior;Esp. mesa inferior",
            "",
        ),
        ("Top flange width;Top flange thickness;Bottom flange width;Bottom flange thickness", ""),
        ("bf;tf;bf2;tf2", "--map bf2=bf_bottom --map tf2=tf_bottom"),
    ],
)
def test_a_bottom_flange_has_columns_of_its_own(cli, header, flags):
    found = imported(cli, f"Nome;d;{header};tw\nVSM x;400;200;12,5;150;8;6,3\n", flags)
    assert holds(found, bf=200, tf=12.5, bf_bottom=150, tf_bottom=8)


@pytest.mark.parametrize(
    ("table", "flags", "name", "values"),
    [
        ("D;t\n88,9;4,2\n", "--family round_tube", "TC 88.9x4.2", {"t": 4.2}),
        ("Bitola;Lado (mm);Espessura\nTubo a;50;2\n", "", "Tubo a", {"d": 50, "b": 50}),
        ("Bitola;d=bf;tf=tw\nT a;50,8;6,35\n", "", "T a", {"bf": 50.8, "tw": 6.35}),
        ("Nome;b (pol);t (pol)\nL a;1.1/2;1/8\n", "", "L a", {"b1": 38.1, "t": 3.175}),
        ("Nome;b (in);d (in);t (in)\nL3-1/2X3X1/2;3.5;3;0.5\n", "--prefix a", "aL3-1/2X3X1/2", {"b2": 76.2}),
        ("Nome;b;;t;\n;pol;mm;pol;mm\nL a;2;50,8;1/8;3,18\n", "", "L a", {"b1": 50.8, "t": 3.18}),
        ("Nome;D;B;t;T;H (dm6)\nUB a;203,2;133,2;5,7;7,8;0,0294\n", "", "UB a", {"tw": 5.7, "tf": 7.8}),
        (
            "Grau;LE (MPa);Limite de resistência (MPa)\nA;250 mín.;400 a 550\n",
            "",
            "A",
            {"fy": 250, "fu": 400},
        ),
        ("Liga;Um;Dois\nA;250;400\n", "--map Um=fy --map Dois=fu", "A", {"fy": 250, "fu": 400}),
    ],
)
def test_other_layouts(cli, table, flags, name, values):
    assert holds(imported(cli, table, flags), **values)
    assert list(mine()) == [name]


@pytest.mark.parametrize(
    ("header", "said", "answer"),
    [("D (ext),t,Ix", "'ext' is no unit of d", "D=mm"), ("D,t,Ix (cm3)", "'cm3' is no unit of Ix", "Ix=cm4")],
)
def test_a_unit_that_does_not_fit_its_column_is_asked_about(cli, header, said, answer):
    table = f"name,{header}\nTC x,100,5,{TUBE_I}\n"
    assert said in refused(cli, table)
    assert holds(imported(cli, table, f"--map {answer}"), d=100, Ix=TUBE_I)
