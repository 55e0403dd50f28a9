"""Every column of a schedule is read, plainly harmless, or asked about."""

import pytest
from pypdf import PdfReader

from tests.support.exports import FLAGS, table, typed
from tests.support.paths import SAMPLES
from tests.support.workbooks import write_xlsx


def with_column(header, cell):
    return table(f"name;compression;{header}", f"B1;100;{cell}")


def one(cli, name, flags=""):
    (result,) = cli(f"check --json {FLAGS} {flags}", name).results
    return result


def test_the_samples(cli):
    def ratio(name, flags=""):
        return cli(f"check --json {flags}", SAMPLES / name).results[0]["ratio"]

    assert ratio("msd-vsd.csv") == typed(steel="A36", compression=50, mx=400)
    assert ratio("nsd.csv") == typed(steel="A36", compression=1500, mx=40)
    assert ratio("units-row-tonf.csv", FLAGS) == typed(compression=90 * 9.80665, mx=14 * 9.80665)
    assert ratio("lb-of-the-other-flange.csv") == typed(length=600, mx=150)
    assert cli("check --json", SAMPLES / "torsion.csv").results[0]["verdict"] == "not_covered"
    assert cli("check", SAMPLES / "harmless-columns.csv").status == 0
    assert "row 2, column D (length): 3 has no unit" in cli("check", SAMPLES / "metres-with-no-unit.csv").err


@pytest.mark.parametrize(
    ("header", "field"),
    [
        ("M,Sd (kN.m)", "mx"),
        ("Mx,Sd", "mx"),
        ("Momento fletor", "mx"),
        ("Momento", "mx"),
        ("My,Sd (kNm)", "my"),
        ("Força cortante (kN)", "vy"),
        ("V_Sd", "vy"),
    ],
)
def test_brazilian_headers(cli, header, field):
    value = 20 if field == "my" else 120
    assert one(cli, with_column(header, value))["ratio"] == typed(compression=100, **{field: value})


def test_the_sign_of_nsd_is_asked_about_where_it_decides(cli):
    name = table("Barra;Nsd (kN)", "P1;1200")
    assert "depends on the sign of 'Nsd (kN)'" in one(cli, name)["error"]
    assert one(cli, name, "--map Nsd=axial")["ratio"] == typed(tension=1200)
    assert one(cli, name, "--map Nsd=-axial")["ratio"] == typed(compression=1200)


@pytest.mark.parametrize(
    ("header", "cell"),
    [
        *((header, 40) for header in ("Md", "Nd", "Vk", "Fz", "M3", "Mmax", "Carga", "Wind load", "lenght")),
        *((header, 6) for header in ("Lfl", "KL", "Le (m)", "Pé-direito (m)", "Comprimento de flambagem")),
        *((header, "2,5") for header in ("A (kN)", "B [tf.m]", "C (t)", "D (kN/m)", "E_kNm", "")),
        *(
            (header, 2)
            for header in ("M apoio", "Mvão", "Ncomp", "Compr.", "Coef. K", "KyLy", "β", "SC", "B1")
        ),
        ("Obs", "35 kN"),
        ("Md (kNm)", "aprox. 300"),
        ("Lflamb (cm)", 6),
    ],
)
def test_a_column_that_may_matter_rules_out_ok_until_it_is_settled(cli, header, cell):
    name, shown = with_column(header, cell), header or "(C)"
    result = one(cli, name)
    assert (result["verdict"], result["unread"]) == ("invalid", {shown: "unsettled"})
    ignored = one(cli, name, f"--ignore '{shown}'")
    assert (ignored["ok"], ignored["unread"]) == (True, {shown: "ignored"})


@pytest.mark.parametrize(
    ("header", "cell"),
    [
        *(
            (header, 12)
            for header in ("x (m)", "Z [m]", "Nível (m)", "Nº", "N°", "Qtd", "Folha", "Floor", "Node")
        ),
        *(
            (header, 300)
            for header in ("Peso (kg)", "h (mm)", "Área (cm2)", "Load case no.", "Fase", "Preço")
        ),
        *(
            (header, 3)
            for header in ("Page", "Mass", "Viga", "Faixa", "Week", "Item", "Qty", "Lista", "Peça")
        ),
        ("Md", 0),
        ("Md (kN.m)", "-"),
        ("Notes", "check the moment at 3 m"),
    ],
)
def test_notes_coordinates_and_zeros_are_harmless(cli, header, cell):
    assert one(cli, with_column(header, cell))["ok"]


def test_only_the_rows_that_hold_a_number_are_affected(cli):
    name = table("name,compression,Md", "A,100,", "B,100,40", "C,5000,40", "D,,40", ",,40")
    results = cli(f"check --json {FLAGS}", name).results
    assert [result["verdict"] for result in results] == ["ok", "invalid", "not_ok", "invalid", "invalid"]
    assert "was not read: 'Md'" in results[3]["error"]
    assert "was not read" in cli("size --steel A36 --length 3m", name).err


def test_map_takes_a_unit_and_says_when_it_is_wrong(cli):
    name = with_column("Md (t.m)", 4)
    assert one(cli, name, "--map 'Md=mx (tf.m)'")["ratio"] == typed(compression=100, mx=4 * 9.80665)
    for flags, cause in (
        ("--map Md=mx", "unknown unit 't.m'"),
        ("--map Md=bending", "is not a field"),
        ("--map Md", "is not HEADER=FIELD"),
        ("--ignore Mk", "has no column 'Mk'"),
        ("--ignore Md --map Md=mx", "is given twice"),
    ):
        assert cause in cli(f"check {FLAGS} {flags}", name).err


def test_a_column_that_loses_to_another_is_not_dropped(cli):
    assert one(cli, table("name,mx,Msd", "A,10,400"))["unread"] == {"Msd": "unsettled"}


def test_an_action_with_an_unread_load_rules_out_ok(cli):
    name = table("name,action,axial,Mk", "A,permanent,-10,", "A,use,-10,90")
    assert one(cli, name)["verdict"] == "invalid"


def test_unread_columns_reach_the_pdf_and_the_project(cli):
    name = table("name,case,compression,Md,notes", "B1,1,100,40,by the stair", "B1,2,90,,M=3; ok")
    cli(f"check {FLAGS} --pdf r.pdf", name)
    words = " ".join(PdfReader("r.pdf").pages[0].extract_text().split())
    assert "Md 40 unsettled" in words
    cli(f"project import --name P {FLAGS}", name)
    (kept,) = cli("project check P --json").results
    assert (kept["verdict"], kept["extra"]) == ("invalid", {"Md": "40", "notes": "by the stair; M=3; ok"})


def test_cases_picks_a_schedules_rows_or_lists_forces_as_it_always_did(cli):
    name = table("name,case,compression", "A,ULS,100", "A,other,900")
    assert one(cli, name, "--cases ULS")["ratio"] == typed(compression=100)
    assert one(cli, table("name,k", "A,1"), "--cases 'mx=5; mx=50'")["ratio"] == typed(mx=50)


@pytest.mark.parametrize(
    ("rows", "lb"),
    [
        (["A,100,1,", "A,120,,"], 100),
        (["A,-100,1,", "A,-120,,"], 100),
        (["A,100,1,", "A,-120,,"], 600),
        (["A,-100,1,", "A,120,,"], 600),
        (["A,100,1,2", "A,-120,,"], 200),
        (["A,10,1,", "A,-10,4,", "A,-120,,"], 400),
        (["A,10,8,", "A,-120,,"], 800),
    ],
)
def test_a_blank_lb_follows_only_a_moment_of_the_same_sign(cli, rows, lb):
    header = "name,mx,lb (m),lb_uplift (m),length (m)"
    name = table(header, *(f"{row},6" for row in rows))
    (result,) = cli("check --json --profile 'W 310x38.7' --steel 'A572 Gr 50'", name).results
    assert result["ratio"] == typed(mx=120, lb=lb)


def test_nor_does_an_action_of_the_other_sign_take_it(cli):
    name = table("name,action,mx,lb (m)", "A,permanent,10,1", "A,wind,-100,")
    (result,) = cli("check --json --profile 'W 310x38.7' --steel 'A572 Gr 50' --length 6m", name).results
    assert result["ratio"] == typed(mx=1.4 * 100 - 10, lb=600)


def test_normal_keeps_its_released_sign_and_says_so(cli):
    result = one(cli, table("Barra;Normal (kN)", "P1;1200"))
    assert result["ratio"] == typed(tension=1200)
    assert result["source"]["columns"] == [{"column": "Normal (kN)", "field": "axial", "sign": "tension"}]


@pytest.mark.parametrize(
    ("lines", "cause"),
    [
        (["Esforços em tf e tf.m", "name;mx", "A;30"], "a title speaks of 'tf'"),
        (["name;mx (kN.m)", "A;30", "name;mx (tf.m)", "B;30"], "row 3: looks like the header"),
        (["name;mx;my", "A;30;0", "name;my;mx", "B;90;0"], "row 3: looks like the header"),
    ],
)
def test_units_or_an_order_said_elsewhere_stop_the_file(cli, lines, cause):
    ran = cli(f"check {FLAGS}", table(*lines))
    assert (ran.status, ran.out) == (2, "")
    assert cause in ran.err


def test_a_sheet_of_members_is_not_passed_over(cli):
    write_xlsx("s.xlsx", P=[["name", "compression"], ["P1", 9]], Vigas=[["Viga", "Md (kNm)"], ["V1", 400]])
    assert "'Vigas': this sheet seems to list members" in cli(f"check {FLAGS} s.xlsx").err
    assert cli(f"check {FLAGS} s.xlsx --sheet P").status == 0
    assert cli(f"check {FLAGS} s.xlsx --map Viga=name --map Md=mx").status == 1


def test_a_distributed_load_is_not_taken_for_a_yes_or_no(cli):
    header = "Carga distribuída (kN/m)"
    assert one(cli, with_column(header, 1))["unread"] == {header: "unsettled"}


@pytest.mark.parametrize(
    ("header", "cell", "ok"),
    [("Balanço", "sim", False), ("Balanço", "não", True), ("Engaste", "livre", False), ("Kfl", 2, False)],
)
def test_an_unread_column_on_the_supports_rules_out_ok(cli, header, cell, ok):
    assert one(cli, with_column(header, cell))["ok"] is ok
