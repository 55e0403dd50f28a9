import csv
from pathlib import Path

import pytest
from python_calamine import CalamineWorkbook

from tests.support.paths import ROOF_TRUSS
from tests.support.workbooks import write_ods, write_xlsx

YIELD = 10 * 25 / 1.1  # of CH 100x10 in A36, in kN


def schedule(*rows, header="name,profile,steel,length,axial"):
    Path("s.csv").write_text("\n".join((header, *rows)), encoding="utf-8")
    return "s.csv"


def test_every_format_and_language_gives_the_same(cli):
    rows = [["Barra", "Perfil", "Aço", "Comprimento (m)", "Tração (tf)"], ["B1", "CH 100x10", "A36", 0.5, 10]]
    write_xlsx("s.xlsx", S=rows)
    write_ods("s.ods", rows)
    Path("s.csv").write_bytes(
        "barra;perfil;aco;comprimento (m);tracao\r\nB1;CH 100x10;A36;0,5;98,0665\r\n".encode("cp1252")
    )
    for name in ("s.xlsx", "s.ods", "s.csv"):
        assert cli("check --json", name).results[0]["ratio"] == pytest.approx(98.0665 / YIELD)


def test_rows_of_one_name_are_load_cases_and_the_worst_is_reported(cli):
    ran = cli(
        "check --json", schedule("A,CH 100x10,A36,50,100", "B,CH 100x10,A36,50,10", "A,,,,240", "A,,,,-5")
    )
    assert ran.status == 1
    first, second = ran.results
    assert (first["name"], first["cases"], first["row"], first["ratio"]) == (
        "A",
        3,
        4,
        pytest.approx(240 / YIELD),
    )
    assert second["ok"]


def test_a_bad_row_is_named_and_the_rest_run(cli):
    ran = cli(
        "check --json",
        schedule(
            "A,CH 100x10,A36,50,1O0", "A,CH 100x10,A36,50,1", "B,CH 100x10,A36,50,", "C,CH 100x10,A36,50,1"
        ),
    )
    assert (ran.status, [result["ok"] for result in ran.results]) == (2, [False, False, True])
    assert "A: row 2, column E (axial)" in ran.err
    assert "B: row 4: no load" in ran.err


def test_an_unquoted_decimal_comma_is_caught(cli):
    assert "more cells than the header" in cli("check", schedule("A,CH 100x10,A36,50,5,900")).err


def test_foreign_columns_are_carried_and_a_misspelt_load_is_pointed_out(cli):
    name = schedule(
        "A,CH 100x10,A36,50,1,900,=cmd()", header="name,profile,steel,length,tension,compresion,notes"
    )
    ran = cli("check --output out.csv", name)
    assert "not used in the check: compresion, notes" in ran.err
    with Path("out.csv").open(encoding="utf-8-sig") as file:
        (row,) = csv.DictReader(file)
    assert (row["compresion"], row["notes"], row["ok"]) == ("900", "'=cmd()", "false")
    assert "meant to be compression" in row["warnings"]


def test_rows_may_be_characteristic_actions(cli):
    name = schedule(
        "A,CH 100x10,A36,50,100,permanent,steel",
        "A,,,,50,use,",
        header="name,profile,steel,length,axial,action,action_category",
    )
    assert cli("check --json", name).results[0]["ratio"] == pytest.approx((1.25 * 100 + 1.5 * 50) / YIELD)


def test_results_go_to_xlsx_and_never_over_the_input(cli):
    cli("check --output out.xlsx", schedule("=1+1,CH 100x10,A36,50,100"))
    header, row = CalamineWorkbook.from_path("out.xlsx").get_sheet_by_index(0).to_python()
    found = dict(zip(header, row, strict=True))
    assert (found["name"], found["ok"], found["capacity"]) == ("=1+1", True, pytest.approx(YIELD))
    assert "overwrite" in cli("check s.csv --output s.csv").err


def test_a_group_gets_the_one_profile_that_serves_all_its_members(cli):
    rows = ("short,d,A36,100,-60,plane", "long,d,A36,300,-20,plane", "alone,,A36,100,-5,plane")
    name = schedule(*rows, header="name,group,steel,length,axial,truss")
    short, long, alone = cli("size --series L --table BR --json", name).results
    assert short["profile"] == long["profile"] != alone["profile"]
    angles = cli("catalog list --family angle --table BR --json").json["profiles"]
    lighter = [angle["name"] for angle in angles if angle["values"]["mass"] < short["mass"]]
    assert [cli("check", name, "--profile", profile).status for profile in (short["profile"], *lighter)] == [
        0
    ] + [1] * len(lighter)


def test_the_roof_truss_keeps_its_families_when_sized(cli):
    checked, sized = cli("check --json", ROOF_TRUSS), cli("size --same-family --json", ROOF_TRUSS)
    assert (checked.status, sized.status) == (0, 0)
    assert [result["profile"][0] for result in sized.results] == list("222222LLLL")
