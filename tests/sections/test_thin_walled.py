import csv
import math
import random
from pathlib import Path

import pytest
from hypothesis import given
from hypothesis import strategies as st

from tui_metal.design.kinds import evaluate

SHAPES = {
    "open with an arc": (
        [(60, 0), (0, 0), (0, 80), (20, 100), (90, 100)],
        [(1, 2, 2), (2, 3, 3), (3, 4, 3, -20), (4, 5, 2)],
    ),
    "branched": (
        [(-30, 0), (0, 0), (50, 0), (0, 120), (40, 120)],
        [(1, 2, 4), (2, 3, 4), (2, 4, 2), (4, 5, 3)],
    ),
    "two cells and a fin": (
        [(0, 0), (40, 0), (120, 0), (120, 60), (40, 60), (0, 60), (160, 60)],
        [(1, 2, 2), (2, 3, 2), (3, 4, 3), (4, 5, 2), (5, 6, 2), (6, 1, 1), (2, 5, 2), (4, 7, 2)],
    ),
}
INVARIANTS = ("A", "I1", "I2", "J", "Cw", "cells")


def values_of(reader, nodes, elements, **more):
    record = evaluate("section", {"nodes": nodes, "elements": elements, **more}, reader)
    assert not record.error, record.error
    return record.values()


@given(st.sampled_from(list(SHAPES)), st.floats(-3, 3), st.floats(-5000, 5000), st.floats(-5000, 5000))
def test_moving_and_turning_carries_the_centres_along_and_changes_nothing_else(reader, name, angle, dx, dy):
    def moved(x, y):
        return x * math.cos(angle) - y * math.sin(angle) + dx, x * math.sin(angle) + y * math.cos(angle) + dy

    nodes, elements = SHAPES[name]
    before, after = (
        values_of(reader, nodes, elements),
        values_of(reader, [moved(*node) for node in nodes], elements),
    )
    assert [after[key] for key in INVARIANTS] == pytest.approx([before[key] for key in INVARIANTS], rel=1e-6)
    for x, y in (("xc", "yc"), ("xs", "ys")):
        assert (10 * after[x], 10 * after[y]) == pytest.approx(
            moved(10 * before[x], 10 * before[y]), abs=1e-4
        )


@pytest.mark.parametrize("seed", range(2))
@pytest.mark.parametrize("name", SHAPES)
def test_renumbering_changes_nothing(reader, name, seed):
    chance, (nodes, elements) = random.Random(seed), SHAPES[name]
    order = chance.sample(range(len(nodes)), len(nodes))
    shuffled = []
    for start, end, t, *radius in chance.sample(elements, len(elements)):
        start, end = order.index(start - 1) + 1, order.index(end - 1) + 1
        shuffled.append(
            (start, end, t, *radius) if chance.random() < 0.5 else (end, start, t, *(-r for r in radius))
        )
    before, after = (
        values_of(reader, nodes, elements, steel="A36"),
        values_of(reader, [nodes[i] for i in order], shuffled, steel="A36"),
    )
    keys = (*INVARIANTS, "Ix", "Ixy", "Wx", "xs", "ys", "Q", "Wx_ef", "My_adm")
    assert [after[key] for key in keys] == pytest.approx([before[key] for key in keys], rel=1e-6)
    critical = [key for key in ("Nl", "Ndist", "Ml", "Mdist") if key in before]
    assert [after[key] for key in critical] == pytest.approx([before[key] for key in critical], rel=2e-3)


def test_a_lumped_area_adds_area_and_inertia(reader):
    values = values_of(reader, [(0, -50), (0, 50), (30, 50)], [(1, 2, 2), (2, 3, 2)], areas=[(1, 60)])
    assert (values["A"], values["yc"]) == pytest.approx((2 + 0.6 + 0.6, 0), abs=1e-9)
    assert values["Ix"] == pytest.approx(0.2 * 10**3 / 12 + 2 * 0.6 * 5**2, rel=1e-3)


@pytest.mark.parametrize(
    ("elements", "message"),
    [
        ("1 2 2; 3 4 2", "not connected to element 1: 2"),
        ("1 2 2; 2 3 2; 3 3 2", "element 3"),
        ("1 2 2; 2 9 2", "node 9"),
        ("1 2 2 10", "element 1"),
    ],
)
def test_a_bad_element_is_named(reader, elements, message):
    record = evaluate("section", {"nodes": "0 0; 50 0; 50 50; 0 50", "elements": elements}, reader)
    assert message in str(record.error).lower()


def test_a_section_has_no_verdict_and_says_its_method_is_historical(cli):
    ran = cli("check --kind section --steel A36 --json --designation", "Ue 200x75x25x2,65")
    assert (ran.status, ran.results[0]["ok"], ran.results[0]["checks"]) == (0, None, [])
    assert "historical" in ran.results[0]["warnings"][0]


def test_the_property_table_has_a_row_for_each_section_and_steel(cli):
    assert (
        cli(
            'catalog table t.csv --section "CX 100x50x2" --section "U 100x50x2" --steel A36 --steel AR350'
        ).status
        == 0
    )
    with Path("t.csv").open(encoding="utf-8-sig") as file:
        rows = list(csv.DictReader(file))
    assert [(row["section"], row["steel"]) for row in rows] == [
        (s, steel) for s in ("CX 100x50x2", "U 100x50x2") for steel in ("A36", "AR350")
    ]
    assert float(rows[0]["A (cm²)"]) == pytest.approx(0.2 * (2 * 9.2 + 2 * 4.2 + 2 * math.pi * 0.3), rel=1e-3)
    assert float(rows[2]["Q"]) > float(rows[3]["Q"])
    assert "historical" in rows[0]["note"]
