"""Eccentric weld groups, against closed forms and against sums over many short pieces. In kN and cm."""

import random
from math import dist, hypot

import pytest

from tests.support.recomputed.sheet import FY, NOT_COVERED, NOT_OK, STEEL, both_editions, compare
from tui_metal.design.kinds import evaluate
from tui_metal.report.contents import sketch_of

WELD = {"steel": STEEL, "leg": 6, "t": 10, "force": 100}
PAIR = [[-50, 0, -50, 300], [50, 0, 50, 300]]
ANGLE = [[0, 0, 0, 200], [0, 0, 100, 0]]
METAL = 0.6 * 41.5 * 0.707 * 0.6 / 1.35


@both_editions
def test_two_upright_welds(cli, edition):
    Ix, Ip = 2 * 30**3 / 12, 2 * 30**3 / 12 + 60 * 5**2
    in_plane = hypot(100 * 20 * 15 / Ip, 100 / 60 + 100 * 20 * 5 / Ip)
    rows = [
        ({}, {"ok": True, "qw": 100 / 60, "Ip": Ip, "weld_metal": METAL, "weld_metal.unit": "kN/cm"}),
        ({"t": 5, "leg": 5}, {"base_metal": 0.6 * FY * 0.5 / 1.1}),
        *(({"force_at": x}, {"qw": in_plane, "weld_metal.demand": in_plane}) for x in (200, -200)),
        *(({"force_at": 200, "mx": mx}, {"qw": hypot(in_plane, 1000 * 15 / Ix)}) for mx in (10, -10)),
        ({"force": None, "mx": 0.999 * METAL * Ix / 1500}, {"ok": True}),
        ({"force": None, "mx": 1.001 * METAL * Ix / 1500}, NOT_OK),
        ({"combination": "exceptional"}, {"weld_metal": METAL * 1.35 / 1.15}),
        ({"segments": PAIR[:1], "mx": 5}, {"qw": hypot(100 / 30, 500 * 6 / 30**2)}),
        ({"segments": ANGLE, "force_at": 50}, {"ok": True}),
        ({"segments": ANGLE, "mx": 0.1}, NOT_COVERED),
    ]
    compare(cli, "weld", WELD | {"edition": edition, "segments": PAIR}, rows)


@pytest.mark.parametrize("seed", range(5))
def test_any_group_agrees_with_its_pieces(reader, seed):
    rng, count = random.Random(seed), 400
    lines = [[rng.uniform(-20, 20) for _ in range(4)] for _ in range(rng.randint(1, 5))]
    at = rng.uniform(-50, 50)
    pieces = [
        (x1 + (x2 - x1) * share, y1 + (y2 - y1) * share, dist((x1, y1), (x2, y2)) / count)
        for x1, y1, x2, y2 in lines
        for share in ((i + 0.5) / count for i in range(count))
    ]
    length = sum(size for _, _, size in pieces)
    xc, yc = (sum(piece[axis] * piece[2] for piece in pieces) / length for axis in (0, 1))
    polar = sum(((x - xc) ** 2 + (y - yc) ** 2) * size for x, y, size in pieces)
    turn = 100 * (at - xc) / polar
    worst = max(hypot(turn * (y - yc), 100 / length + turn * (x - xc)) for x, y, _ in pieces)
    item = WELD | {"segments": [[10 * each for each in line] for line in lines], "force_at": 10 * at}
    values = evaluate("weld", item, reader).values()
    assert (values["Ip"], values["qw"]) == pytest.approx((polar, worst), rel=3e-3)


@both_editions
def test_segments_keep_the_rules_of_size_and_length(cli, edition):
    def upright(*ys):
        return {"segments": [[0, start, 0, end] for start, end in zip(ys[::2], ys[1::2], strict=True)]}

    rows = [
        (upright(0, 600), {"weld_metal": METAL}),
        (upright(0, 600.1), {"weld_metal": METAL}),
        (upright(0, 1200), {"weld_metal": 0.8 * METAL}),
        (upright(0, 400, 1200, 800, 400, 800), {"weld_metal": 0.8 * METAL}),  # one weld, typed in pieces
        (upright(0, 600, 700, 1300), {"weld_metal": METAL}),
        (upright(0, 3000), {"weld_metal": METAL * (0.6 if edition == 2008 else 180 / 500)}),
        (upright(0, 300, 400, 430), NOT_OK | {"weld_length": 3}),
        ({"segments": [[0, 0, 0, 300], [0, 300, 12, 300]]}, {"ok": True, "weld_length": 31.2}),
        ({"leg": 4}, NOT_OK | {"weld_leg.demand": 0.5}),
        ({"leg": 9, "along_edge": True}, NOT_OK | {"weld_leg_max": 0.85}),
        ({"profile": "L 50x5", "leg": 5, "force": 120}, NOT_OK | {"angle_yield": 4.75 * FY / 1.1}),
    ]
    compare(cli, "weld", WELD | {"edition": edition, "segments": PAIR}, rows)


@pytest.mark.parametrize(
    ("name", "item"),
    [
        ("length", {}),
        ("length", {"segments": []}),
        ("force_at", {"length": 300, "force_at": 0}),
        ("mx", {"length": 300, "mx": 1}),
        ("mx", {"segments": "0 0 300 0", "mx": 1}),
        ("force_at", {"segments": PAIR, "force": None, "mx": 1, "force_at": 100}),
        ("force_at", {"segments": PAIR, "force_at": "0.5"}),
        ("segments", {"segments": "0 0 0 0.3 ; 0.1 0 0.1 0.3"}),
        ("segments", {"segments": "0 0 0 300; 5 5 5 5"}),
        ("segments", {"segments": "0 0 300"}),
        ("segments", {"segments": "0 0 0 300 0"}),
        ("segments", {"segments": "0 0 0 1e9"}),
        ("segments", {"segments": [0, 0, 0, 300]}),
        ("segments", {"segments": "0 0 0 100; 0 100 0 0"}),
        ("segments", {"segments": "0 0 100 100; 50 50 150 150"}),
        ("segments", {"segments": PAIR, "length": 50}),
        ("profile", {"segments": PAIR, "profile": "W 200x52"}),
    ],
    ids=str,
)
def test_bad_or_doubtful_input_names_its_field(reader, name, item):
    assert str(evaluate("weld", WELD | item, reader).error).startswith(f"{name}: ")


def test_segments_in_a_flag_in_either_language(cli):
    flags = "check --kind weld --json --steel A36 --leg 6 --t 10 --force 100 --force-at -200 --segments"
    english = cli(f"{flags} '-50 0 -50 0.3 m; 5 cm 0 5 cm 300'").results[0]
    portuguese = cli(f"{flags} '-50 0 -50 0,3 m; 50 0 50 300' --lang pt").results[0]
    assert english["values"]["Ip"] == portuguese["values"]["Ip"] == pytest.approx(6000)


def test_the_drawing_marks_the_centroid_the_force_and_the_worst_point(reader):
    sketch = sketch_of(evaluate("weld", WELD | {"segments": ANGLE, "force_at": 300}, reader))
    marks = {mark.letter: mark.at for mark in sketch.marks}
    assert marks["C"] == pytest.approx((10 * 5 / 30, 20 * 10 / 30))
    # Ip is 1583: hypot(23.9, 0.4) at the top, against hypot(11.9, 18.2) at the right.
    assert (marks["F"][0], marks["q"], len(sketch.highlights)) == (30, (0, 20), 2)
