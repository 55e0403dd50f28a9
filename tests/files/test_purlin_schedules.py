"""Slopes and loads by area in a schedule."""

from math import atan, degrees
from pathlib import Path

import pytest
import xlsxwriter

HEAD, ROW = "Nome;Perfil;Aço;Vão (m);Lb", "T1;Ue 150x60x20x2,00;CF-26;6;0"
STEEP = degrees(atan(0.3))


def result(cli, headers, *rows, flags=""):
    lines = [f"{HEAD};{headers}", *(f"{ROW};{row}" for row in rows)]
    Path("s.csv").write_text("\n".join(lines), encoding="utf-8")
    return cli(f"check s.csv --json {flags}").results[0]


@pytest.mark.parametrize(
    ("header", "cell", "slope"),
    [
        ("Inclinação", "30%", STEEP),
        ("Inclinação (%)", "30", STEEP),
        ("Inclinação %", "30,0", STEEP),
        ("Inclinação (%)", "3:10", STEEP),
        ("Inclinação (graus)", "16,5", 16.5),
    ],
)
def test_a_slope_keeps_its_unit(cli, header, cell, slope):
    assert result(cli, f"uniform;{header}", f"0,1;{cell}")["values"]["theta"] == pytest.approx(slope)


@pytest.mark.parametrize(("value", "code"), [(0.3, "0%"), (0.3, "0.000%"), (30, '0" %"')])
def test_a_cell_that_shows_30_per_cent(cli, value, code):
    with xlsxwriter.Workbook("s.xlsx") as book:
        sheet = book.add_worksheet()
        sheet.write_row(0, 0, [*HEAD.split(";"), "uniform", "slope"])
        sheet.write_row(1, 0, [*ROW.split(";"), 0.1])
        sheet.write(1, 6, value, book.add_format({"num_format": code}))
    assert cli("check s.xlsx --json").results[0]["values"]["theta"] == pytest.approx(STEEP)


@pytest.mark.parametrize(
    "header",
    ["Inclinação do telhado (°)", "Incl. (%)", "Ângulo (°)", "i (%)", "Telha (kN/m²)", "Vento (kgf/m2)"],
)
def test_an_unread_slope_or_load_by_area_rules_out_ok(cli, header):
    assert header in result(cli, f"uniform;{header}", "0,1;17")["error"]
    assert result(cli, f"uniform;{header}", "0,1;17", flags=f"--ignore '{header}'")["ok"]


def test_an_angle_beside_forces_that_are_resolved_is_harmless(cli):
    assert result(cli, "mx;Ângulo (°)", "1;17")["ok"]


def test_rows_of_actions_take_loads_by_area(cli):
    headers = "Espaçamento (m);Ação;Por área (kgf/m²)"
    found = result(cli, headers, "1,5;permanente;10", ";sobrecarga;25")
    q = (1.5 * 10 + 1.5 * 25) * 0.00980665 * 1.5
    assert next(c["demand"] for c in found["checks"] if c["id"] == "bending_x") == pytest.approx(q * 6**2 / 8)
    assert "needs the action column" in result(cli, headers, "1,5;;10")["error"]
