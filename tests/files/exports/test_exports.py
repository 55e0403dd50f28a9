"""What holds for any program's export: its cases, its members table, sizing, projects and reports."""

import csv
from pathlib import Path

import pytest
from pypdf import PdfReader

from tests.support.exports import FLAGS, SAP_HEADER, cells, sap, sap_row, table, typed
from tests.support.paths import SAMPLES
from tests.support.workbooks import write_xlsx
from tui_metal.files.exports.cases import by_name

THREE = [
    sap_row(frame, station, P=-P) for frame, P in (("C1", 300), ("C2", 500), ("B1", 20)) for station in (0, 3)
]


def ratios(ran):
    return {result["name"]: result["ratio"] for result in ran.results}


def members(*rows, header="member,profile,steel,length (m),k"):
    return table(header, *rows, name="members.csv")


def test_unfactored_cases_are_refused_and_left_out(cli):
    ran = cli(f"check {FLAGS}", SAMPLES / "sap2000-unfactored.csv")
    assert (ran.status, ran.out) == (2, "")
    assert "only unfactored load cases (DEAD, LIVE)" in ran.err
    dead = {"case": "DEAD", "kind": "LinStatic", "P": -5000}
    first, second = cli(
        f"check --json {FLAGS}", sap(sap_row(**dead), sap_row(P=-9), sap_row("2", **dead))
    ).results
    assert (first["ratio"], first["source"]["left_out"]) == (typed(compression=9), "DEAD")
    assert "only unfactored load cases" in second["error"]


def test_service_combinations_alone_are_refused(cli):
    assert "only service combinations" in cli(f"check {FLAGS}", sap(sap_row(case="ELS-1", P=-9))).err


@pytest.mark.parametrize(
    ("patterns", "force"), [("ULS*", 200), ("uls1", 100), ("ULS1, ACC", 300), ("30-39", 400), ("Fire", 400)]
)
def test_cases_are_picked_by_name(cli, patterns, force):
    rows = (sap_row(case=case, P=-100 * n) for n, case in enumerate(("ULS1", "ULS2", "ACC", "31 Fire"), 1))
    (result,) = cli(f"check --json {FLAGS} --cases", patterns, sap(*rows)).results
    assert (result["ratio"], result["source"]["cases_are"]) == (typed(compression=force), "picked")


def test_a_pattern_that_picks_nothing_is_an_error(cli):
    assert "'ELU*' picks none of the cases: ULS1" in cli(f"check {FLAGS} --cases ULS*,ELU*", sap(*THREE)).err


def test_picking_plain_loads_does_not_make_them_factored(cli):
    ran = cli(f"check {FLAGS} --cases *", SAMPLES / "sap2000-unfactored.csv")  # 1.5 (70 + 70) > MRd
    assert ran.status == 2
    assert "the cases picked are unfactored" in ran.err
    factored = sap(sap_row(kind="LinStatic", M3=140))
    assert cli(f"check {FLAGS} --cases ULS*", factored).status == 0


@pytest.mark.parametrize(
    ("nature", "names"),
    [
        (
            "ultimate",
            ["11 ULS A", "ELU_03", "100 1.4DLO", "5 D + 1,5 W", "COMB2", "4 COMBINATION LOAD CASE 4"],
        ),
        ("service", ["SLS 1", "COMB ELS rara", "201 SERVICE", "COMB 1.0DL+1.0LL", "DStlD1"]),
        ("load", ["1 DEAD", "2 LOAD CASE 2", "3 WIND 1.5 KPA", "4 1.5 KN/M2 LIVE", "Peso próprio"]),
        ("unknown", ["7", "DL+LL", "EQ-1.2X", "Result"]),
    ],
)
def test_what_a_cases_name_suggests(nature, names):
    assert [by_name(name).nature for name in names] == [nature] * len(names)


def test_the_members_table_joins_by_name_then_by_the_narrowest_pattern(cli):
    members("*,W 310x38.7,A572 Gr 50,6,", "C*,,,3,", "c2,,,,0.5")
    assert ratios(cli("check --json --members members.csv", sap(*THREE))) == {
        "C1": typed(compression=300),
        "C2": typed(compression=500, k=0.5),
        "B1": typed(compression=20, length=600),
    }


def test_a_row_that_may_be_a_misspelt_member_stops_the_check(cli):
    members("*,W 310x38.7,A572 Gr 50,3,", "C 2,,,,2")
    ran = cli("check --members members.csv", sap(*THREE))
    assert ran.status == 2
    assert "members.csv, row 3: 'C 2' matches no member" in ran.err
    members(*(f"{name},W 310x38.7,A572 Gr 50,3," for name in ("C1", "C2", "B1", "B9")))
    ran = cli("check --members members.csv forces.csv")
    assert ran.status == 0
    assert "match no member: B9" in ran.err


def test_the_members_table_accounts_for_its_columns_and_its_repeats(cli):
    members("*,W 310x38.7,A572 Gr 50,3,9", header="member,profile,steel,length (m),Lfl (m)")
    assert "was not read: 'Lfl (m)'" in cli("check --members members.csv", sap(*THREE)).err
    mapped = cli("check --json --members members.csv --map Lfl=lx forces.csv")
    assert ratios(mapped)["C1"] == typed(compression=300, lx=900)
    members("*,W 310x38.7,A572 Gr 50,3,", "C1,,,,1", "C1,,,,2")
    assert "C1: k: is given two different values" in cli("check --members members.csv forces.csv").err


@pytest.mark.parametrize("language", ["en", "pt"])
def test_the_table_that_is_offered_reads_back_once_filled_in(cli, language):
    assert "--write-members" in cli("check", sap(*THREE)).err
    cli(f"check forces.csv --lang {language} --write-members m.csv --steel 'A572 Gr 50'")
    delimiter = ";" if language == "pt" else ","
    header, *rows = csv.reader(Path("m.csv").read_text("utf-8-sig").splitlines(), delimiter=delimiter)
    assert [(row[0], row[3], row[-1]) for row in rows] == [(name, "", "3") for name in ("C1", "C2", "B1")]
    filled = [[row[0], "W 310x38.7", row[2], "3", *row[4:]] for row in rows]
    table(*map(delimiter.join, (header, *filled)), name="m.csv")
    assert ratios(cli("check --json forces.csv --members m.csv"))["C2"] == typed(compression=500)
    assert "exists already" in cli("check forces.csv --write-members m.csv").err


def test_a_sheet_of_the_users_own_is_the_members_table(cli):
    bars = cells("Barra,Perfil,Aço,Comprimento (m)", "*,W 310x38.7,A572 Gr 50,3")
    write_xlsx("f.xlsx", Forces=cells(*SAP_HEADER, *THREE), Barras=bars, Notes=[["to do"]])
    ran = cli("check --json f.xlsx")
    assert ratios(ran)["C1"] == typed(compression=300)
    assert "Sheets not read as members: Notes" in ran.err


def test_columns_added_to_an_export_are_read_or_asked_about(cli):
    def added(header, cell):
        return table(f"Bar/Node/Case;FX (kN);MY (kNm);{header}", f"1/ 1/ 3 (C);300,0;0;{cell}")

    assert ratios(cli(f"check --json {FLAGS}", added("K", 2)))["1"] == typed(compression=300, k=2)
    assert "was not read: 'Lz (m)'" in cli(f"check {FLAGS}", added("Lz (m)", 6)).err  # whose z?
    assert ratios(cli(f"check --json {FLAGS} --map Lz=ly forces.csv"))["1"] == typed(compression=300, ly=600)


def test_a_force_column_can_be_mapped_to_the_other_axis(cli):
    ran = cli(f"check --json {FLAGS} --map M3=my --map M2=mx", sap(sap_row(M3=20)))
    assert ratios(ran)["1"] == typed(my=20)


def test_one_problem_of_many_members_is_told_briefly(cli):
    ran = cli("check --steel A36 --length 3m", sap(*(sap_row(n, P=1) for n in range(50))))
    assert ran.err.count("profile: is required") == 4
    assert "and 47 more" in ran.err


def test_an_export_is_sized_by_group(cli):
    members("C*,A36,3,columns", "B*,A36,3,", header="member,steel,length (m),group")
    sized = cli("size --json --series W --table BR --members members.csv", sap(*THREE)).results
    alone = [
        cli(f"size --json --series W --table BR --steel A36 --length 3m --compression {force}").results[0]
        for force in (500, 500, 20)
    ]
    assert [result["profile"] for result in sized] == [result["profile"] for result in alone]


def test_a_project_and_its_job_keep_the_export_whole(cli):
    name = SAMPLES / "sap2000.csv"
    (direct,) = cli(f"check --json {FLAGS}", name).results
    cli(f"project import --name P {FLAGS}", name)
    cli("project export P p.toml")
    for command in ("project check P --json", "check p.toml --json"):
        (kept,) = cli(command).results
        for key in ("ratio", "case", "station", "source", "extra", "unread", "tables"):
            assert kept[key] == direct[key]


def test_the_screen_and_the_pdf_say_how_the_file_was_read(cli):
    ran = cli(f"check {FLAGS} --pdf r.pdf", SAMPLES / "robot-with-section-columns.csv")
    pdf = " ".join(page.extract_text() for page in PdfReader("r.pdf").pages)
    for text in (ran.out, pdf):
        words = " ".join(text.split())
        for said in (
            "a table of Robot",
            "FX (kN) → Axial, compression positive",
            "VY (cm)",
            "21 (C), node 8",
        ):
            assert said in words


def test_a_load_case_named_as_ultimate_is_not_left_out(cli):
    name = sap(sap_row(M3=50), sap_row(case="ELU2", kind="LinStatic", M3=500))
    assert ratios(cli(f"check --json {FLAGS}", name))["1"] == typed(mx=500)


@pytest.mark.parametrize(("factor", "status"), [(1, 2), (1.4, 0)])
def test_a_combination_defined_with_no_factor_is_of_service(cli, factor, status):
    defined = cells(
        "TABLE:  Combination Definitions", "ComboName,CaseName,ScaleFactor", f"COMB1,DEAD,{factor}"
    )
    write_xlsx("f.xlsx", Forces=cells(*SAP_HEADER, sap_row(case="COMB1", M3=150)), Combinations=defined)
    assert cli(f"check {FLAGS} f.xlsx").status == status


def test_patterns_of_one_width_must_agree(cli):
    members("*,W 310x38.7,A572 Gr 50,3,", "C?,,,,1", "*1,,,,2")
    assert "C1: k: is given two different values" in cli("check --members members.csv", sap(*THREE)).err


def test_a_bars_own_weight_raises_no_question_but_a_load_between_its_nodes_does(cli):
    def bar(shear):
        return table(
            "Bar/Node/Case;FX (kN);FZ (kN);MY (kNm)",
            f"1/ 1/ 3 (C);100,0;{shear};0",
            f"1/ 2/ 3 (C);100,0;-{shear};0",
        )

    assert cli("check --profile 'TQ 60x3' --steel A36 --length 1.5m", bar("0,1")).status == 0
    assert "--element-length" in cli("size --series W --steel A36 --length 3m", bar("60,0")).err


@pytest.mark.parametrize(("moment", "status"), [(100, 0), (150, 2)])
def test_a_combination_named_as_a_plain_sum_needs_room_for_its_factors(cli, moment, status):
    assert cli(f"check {FLAGS}", sap(sap_row(case="D+L", M3=moment))).status == status  # MRd is 159 kN.m


def test_an_exported_job_does_not_claim_that_its_forces_were_taken_as_zero(cli):
    cli(f"project import --name P {FLAGS}", sap(*THREE))
    cli("project export P p.toml")
    ran = cli("check p.toml")
    assert ran.status == 0
    assert "taken as zero" not in ran.out
