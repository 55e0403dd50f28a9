import itertools
import random

import pytest

from tui_metal.design.kinds import evaluate

TIE = {"steel": "A36", "length": 100, "tension": 50}


def least_width_by_trying_every_chain(holes, width, diameter):
    chains = (
        chain
        for count in range(1, len(holes) + 1)
        for chain in itertools.combinations(sorted(holes, key=lambda hole: hole[1]), count)
    )
    return min(
        width
        - len(chain) * diameter
        + sum((b[0] - a[0]) ** 2 / (4 * (b[1] - a[1])) for a, b in itertools.pairwise(chain))
        for chain in chains
        if len({across for _, across in chain}) == len(chain)
    )


@pytest.mark.parametrize("seed", range(15))
def test_the_zigzag_chain_is_the_least_of_all(reader, seed):
    holes = random.Random(seed).sample([(30 * i, 30 + 40 * j) for i in range(6) for j in range(7)], 8)
    record = evaluate("member", TIE | {"profile": "CH 300x10", "hole": 18, "holes": holes}, reader)
    assert record.values()["An"] == pytest.approx(
        least_width_by_trying_every_chain(holes, 300, 20) * 10 / 100
    )


def test_five_hundred_holes_are_solved(reader):
    holes = [(100 * i, 50 + 50 * j) for i in range(25) for j in range(20)]
    record = evaluate("member", TIE | {"profile": "CH 1050x10", "hole": 18, "holes": holes}, reader)
    assert record.values()["An"] == pytest.approx((1050 - 20 * 20) * 10 / 100)


@pytest.mark.parametrize(
    ("layout", "field", "cause"),
    [
        ({"holes": "0 95"}, "holes", "outside"),
        ({"holes": "0 40; 5 45"}, "holes", "overlap"),
        ({"plate_holes": 6}, "plate_holes", "no "),
        ({"web_holes": 1}, "web_holes", "flat bar"),
        ({"rows": 3, "pitch": 15, "end": 40}, "pitch", "overlap"),
        (
            {"profile": "L 75x6", "rows": 3, "pitch": 50, "end": 40, "lc": 15},
            "lc",
            "10 cm of the bolt layout",
        ),
        ({"net_area": 11, "hole": ""}, "net_area", "gross"),
    ],
)
def test_an_impossible_layout_names_its_cause(reader, layout, field, cause):
    record = evaluate("member", TIE | {"profile": "CH 100x10", "hole": 18} | layout, reader)
    assert record.verdict == "invalid"
    assert str(record.error).startswith(field)
    assert cause in str(record.error)
