"""What a workbook holds besides its values: merges, formulas, errors, formats and hidden parts."""

import zipfile
from contextlib import contextmanager

import pytest
import xlsxwriter

from tests.support.paths import SAMPLES
from tests.support.workbooks import write_ods
from tui_metal.files.tables.xlsx import format_unit

YIELD = 10 * 25 / 1.1  # of CH 100x10 in A36, in kN
HEADER = ["name", "profile", "steel", "length", "tension"]
BAR = ["CH 100x10", "A36", 50]


@contextmanager
def sheet_with(*rows, header=HEADER):
    with xlsxwriter.Workbook("s.xlsx") as book:
        sheet = book.add_worksheet("Bars")
        for number, row in enumerate((header, *rows)):
            sheet.write_row(number, 0, row)
        yield book, sheet


def edited_ods(old, new, rows=(("A", *BAR, 100),)):
    write_ods("plain.ods", [HEADER, *rows])
    with zipfile.ZipFile("plain.ods") as plain, zipfile.ZipFile("s.ods", "w") as edited:
        assert old in plain.read("content.xml").decode()
        for name in plain.namelist():
            edited.writestr(name, plain.read(name).decode().replace(old, new))
    return "s.ods"


def test_a_merged_k_holds_for_each_member_under_it(cli):
    merged = cli("check --json", SAMPLES / "merged-cells.xlsx").results
    typed = cli("check --json --profile 'W 200x52' --steel A36 --length 4m --k 2 --compression 700").results
    assert [result["ratio"] for result in merged[1:]] == [typed[0]["ratio"]] * 2
    assert not typed[0]["ok"]


def test_a_merged_load_holds_for_each_member_in_an_ods(cli):
    load = 'office:value="100"'
    name = edited_ods(load, f'{load} table:number-rows-spanned="2"', [("A", *BAR, 100), ("B", *BAR)])
    assert [result["ratio"] for result in cli("check --json", name).results] == [
        pytest.approx(100 / YIELD)
    ] * 2


@pytest.mark.parametrize(
    ("name", "cause"),
    [
        ("formula-not-computed.xlsx", "column F (compression (kN)): the cell's formula was never computed"),
        ("error-cell.ods", "column E (compression (kN)): the cell holds an error"),
    ],
)
def test_a_cell_with_no_value_is_refused_by_cell(cli, name, cause):
    ran = cli("check", SAMPLES / name)
    assert ran.status == 2
    assert f"row 2, {cause}" in ran.err


@pytest.mark.parametrize(("stored", "status"), [(100, 0), ("#DIV/0!", 2), (0, 2)])
def test_a_formula_counts_only_with_a_computed_value(cli, stored, status):
    with sheet_with(["A", *BAR, "", 1], header=[*HEADER, "compression"]) as (_, sheet):
        sheet.write_formula("E2", "=50*2", None, stored)
    assert cli("check s.xlsx").status == status


def test_an_ods_formula_with_no_value_is_refused(cli):
    name = edited_ods('office:value-type="float" office:value="100"', 'table:formula="of:=50*2"')
    assert "never computed" in cli("check", name).err


def test_a_unit_in_the_number_format_is_used(cli):
    with sheet_with(["A", *BAR]) as (book, sheet):
        sheet.write("E2", 10, book.add_format({"num_format": '0.0 "tf"'}))
    assert cli("check --json s.xlsx").results[0]["ratio"] == pytest.approx(98.0665 / YIELD)


@pytest.mark.parametrize(
    ("header", "code", "cause"),
    [("tension (kN)", '0 "tf"', "make them agree"), ("tension", '0 "t"', "unknown unit 't'")],
)
def test_a_number_format_that_cannot_be_used_is_asked_about(cli, header, code, cause):
    with sheet_with(["A", *BAR], header=[*HEADER[:4], header]) as (book, sheet):
        sheet.write("E2", 10, book.add_format({"num_format": code}))
    ran = cli("check s.xlsx")
    assert ran.status == 2
    assert cause in ran.err


@pytest.mark.parametrize(
    ("code", "unit"),
    [('0.00" m"', "m"), (r"0.0\ \k\N", "kN"), ("#,##0.00;[Red]-#,##0.00", ""), ('General "cm"', "cm")],
)
def test_the_unit_of_a_number_format(code, unit):
    assert format_unit(code) == unit


def test_hidden_rows_and_sheets_are_checked_and_pointed_out(cli):
    with sheet_with(["A", *BAR, 100], ["B", *BAR, 900]) as (book, sheet):
        sheet.set_row(2, options={"hidden": True})
        old = book.add_worksheet("Old")
        old.write_row(0, 0, HEADER)
        old.write_row(1, 0, ["C", *BAR, 1])
        old.hide()
    ran = cli("check --json s.xlsx")
    assert [result["ok"] for result in ran.results] == [True, False, True]
    for notice in ("Hidden rows of 'Bars' were read too: 3.", "The sheet 'Old' is hidden, and was read."):
        assert notice in ran.err
        assert notice in ran.results[0]["warnings"]


def test_a_huge_sheet_does_not_block_the_one_asked_for(cli):
    with sheet_with(["A", *BAR, 100]) as (book, _):
        book.add_worksheet("Dump").write("XFD1000000", 1)
    assert cli("check s.xlsx --sheet Bars").status == 0
    assert "sheet 'Dump': is past the limit" in cli("check s.xlsx").err
