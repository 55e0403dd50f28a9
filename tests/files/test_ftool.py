"""Ftool files, written here, against statics."""

import random
from pathlib import Path

import pytest
from pytest import approx

from tests.support.ftool import FIXED, FREE, PINNED, ROLLER, ftool
from tui_metal.calc.errors import InputError
from tui_metal.files.ftool import read_ftool

CANTILEVER = {
    "vertices": [(1, 2, FIXED), (4, 2, FREE, 1)],
    "bars": [(0, 1, "0 0", 0)],
    "nodal": ["'P 1' 0 -10 0"],
}
# A braced square of 3 m, whose first vertex is not at the origin, pushed by 10 kN at its top.
PANEL = {
    "vertices": [(1, 1, PINNED), (1, 4, FREE, 1), (4, 4, FREE), (4, 1, ROLLER)],
    "bars": [(a, b, "1 1", 0) for a, b in ((0, 1), (2, 1), (2, 3), (3, 0), (0, 2))],
    "nodal": ["'Força' 10 0 0"],
}


@pytest.fixture
def run(cli):
    def run(model, *flags, command="check"):
        Path("m.ftl").write_bytes(ftool(**model))
        return cli(f"{command} m.ftl --json", *flags)

    return run


def design(ran):
    return ran.results[0]["forces"]["design"]


def test_it_says_what_was_read_and_analyses_it(run):
    ran = run(CANTILEVER)
    assert "Nodes: 2; supports: 1; bars: 1; loads: 1" in ran.err
    assert (ran.results[0]["name"], ran.results[0]["ok"]) == ("m", False)
    assert design(ran)["nodes"]["N2"]["uy"] == approx(-10 * 300**3 / (3 * 20_000 * 10 * 30**3 / 12))


@pytest.mark.parametrize(
    ("section", "I"),
    [
        ("'G' 0 0\n 0.005 0 8e-005 0 0.3 0.15", 8000),
        ("'T' 8 0\n 0.2 0.01", 3.14159265 * (20**4 - 18**4) / 64),
        ("'B' 11 0\n 0.3 0.1 0.01 0.01", (10 * 30**3 - 8 * 28**3) / 12),
        ("'W 200x52' 17 3\n 12", 5296.6),
    ],
)
def test_each_type_of_section(run, section, I):
    ran = run(CANTILEVER | {"sections": [section]})
    assert design(ran)["nodes"]["N2"]["uy"] == approx(-10 * 300**3 / (3 * 20_000 * I), rel=1e-5)


def test_a_section_of_ftools_own_tables_needs_a_profile_if_its_name_is_none(run):
    model = CANTILEVER | {"sections": ["'Viga' 17 3\n 12"]}
    assert "Viga" in run(model, "--steel", "A36").results[0]["error"]
    assert run(model, "--steel", "A36", "--profile", "W 250x73").status == 0
    assert run(model, "--steel", "A36", "--series", "W", command="size").status == 0


@pytest.mark.parametrize(("diagonal", "force"), [((0, 2), 10 * 2**0.5), ((1, 3), -10 * 2**0.5)])
def test_the_two_diagonals_of_a_panel_are_told_apart(run, diagonal, force):
    model = PANEL | {"bars": [*PANEL["bars"][:4], (*diagonal, "1 1", 0)]}
    assert design(run(model))["bars"]["B5"]["N_start"] == approx(force)


@pytest.mark.parametrize("bar", [(0, 1, "0 1", 1), (1, 0, "1 0", 1)])
def test_a_hinge_is_on_the_right_end_whichever_way_the_bar_was_drawn(run, bar):
    model = {"vertices": [(0, 0, FIXED), (4, 0, FIXED)], "bars": [bar], "uniform": ["0 'q' 0 -12"]}
    nodes = design(run(model))["nodes"]
    assert (nodes["N1"]["Rm"], nodes["N2"]["Rm"]) == approx((12 * 16 / 8, 0))


def test_a_load_on_a_sloping_bar_is_asked_about(run):
    model = {
        "vertices": [(0, 0, PINNED), (4, 3, ROLLER)],
        "bars": [(0, 1, "0 0", 1)],
        "uniform": ["0 'q' 0 -10"],
    }
    assert "--axes global" in run(model).results[0]["error"]
    assert design(run(model, "--axes", "global"))["nodes"]["N2"]["Ry"] == approx(25)
    assert design(run(model, "--axes", "projected"))["nodes"]["N2"]["Ry"] == approx(20)


def test_loads_that_may_be_unfactored_must_pass_at_one_and_a_half_times(run):
    flags = "--steel", "A36", "--profile", "TQ 60x60x3"
    assert run(PANEL, *flags).status == 0
    heavy = PANEL | {"nodal": ["'F' 55 0 0"]}  # its top resists about 64 kN
    assert "--load-factor 1" in run(heavy, *flags).results[0]["error"]
    assert run(heavy, *flags, "--load-factor", "1").status == 0
    assert run(heavy, *flags, "--load-factor", "1.4").results[0]["verdict"] == "not_ok"


def test_a_flag_of_a_member_reaches_every_bar(run):
    flags = "--steel", "A36", "--profile", 'L 3"x1/4"'
    assert "truss: say how the angle" in run(PANEL, *flags).results[0]["error"]
    assert run(PANEL, *flags, "--truss", "plane").status == 0


@pytest.mark.parametrize(
    ("changes", "named"),
    [
        ({"version": "301 0"}, "line 1: is not a file of Ftool 4.00 or 4.01"),
        ({"cases": ["'a' 1", "'b' 1"]}, "several load cases"),
        ({"moments": ["'M' 1 1"]}, "moments on the ends of bars"),
        ({"trains": 1}, "load trains"),
        ({"linear": ["0 'q' 0 -1 0 -2"]}, "linear loads (x = 2.5, y = 2)"),
        ({"temperatures": ["'t' 20 20"]}, "temperatures"),
        ({"imposed": "1 0 -0.01 0"}, "imposed displacements"),
        ({"angle": 30}, "inclined supports (x = 1, y = 2)"),
        ({"switches": "1 0"}, "axial or shear strain"),
        ({"nodal": ["'M' 0 0 5"]}, "nodal moments"),
        ({"vertices": [(1, 2, "1 2 1"), (4, 2, FREE)]}, "springs"),
        ({"vertices": [(1, 2, "1 0 1"), (4, 2, ROLLER)]}, "hold the rotation and slide"),
        ({"uniform": ["1 'q' 0 -1"], "bars": [(0, 1, "0 0", 1)]}, "local axes"),
        ({"bars": []}, "has no bars"),
    ],
)
def test_the_rest_is_refused_by_name(run, changes, named):
    ran = run(CANTILEVER | changes)
    assert (ran.status, ran.out) == (2, "")
    assert "m.ftl" in ran.err
    assert named in ran.err


def test_a_file_with_a_line_lost_or_added_is_never_read_as_another_frame():
    lines, pick = ftool(**PANEL).decode("latin-1").split("\r\n"), random.Random(18)
    whole, refused = read_ftool("\n".join(lines), "m.ftl")[0], 0
    for at in range(len(lines) - 1):
        for damaged in (
            lines[:at],
            lines[:at] + lines[at + 1 :],
            [*lines[:at], pick.choice(lines), *lines[at:]],
        ):
            try:
                assert read_ftool("\n".join(damaged), "m.ftl")[0] == whole
            except InputError:
                refused += 1
    assert refused > 2.8 * len(lines)


def test_a_project_keeps_it(run, cli):
    forces = design(run(PANEL))
    cli("project import m.ftl")
    assert design(cli("project check m --json"))["bars"]["B5"] == approx(forces["bars"]["B5"])
