"""Service under masonry, and actions with more combinations than can be listed."""

import random
from pathlib import Path

import pytest

from tui_metal.design.kinds import evaluate
from tui_metal.loads import combinations

BEAM = {"profile": "W 310x38.7", "steel": "A572 Gr 50", "length": 300}


def test_masonry_takes_the_rare_combination(reader):
    actions = "type=permanent uniform=5; type=use category=residential uniform=4; type=wind uniform=2"
    beam = BEAM | {"span": 600, "lb": 0, "actions": actions}
    sags = [
        evaluate("member", beam | more, reader).values()["delta"]
        for more in ({}, {"masonry": True}, {"service": "rare"})
    ]
    frequent, rare = 5 + 0.3 * 2 + 0.3 * 4, 5 + 4 + 0.3 * 2
    assert sags[1] == sags[2] == pytest.approx(sags[0] * rare / frequent)


def random_actions(rng, count):
    return [
        {"type": rng.choice(["permanent", "use", "wind", "temperature"])}
        | {
            name: rng.uniform(-size, size)
            for name, size in (("axial", 150), ("mx", 25), ("my", 4), ("vy", 30))
        }
        | ({"group": "g"} if rng.random() < 0.4 else {})
        for _ in range(count)
    ]


@pytest.mark.parametrize("seed", range(12))
def test_the_combinations_picked_give_what_all_of_them_give(reader, monkeypatch, seed):
    member = BEAM | {"actions": random_actions(random.Random(seed), 6), "lb_uplift": 500}
    listed = evaluate("member", member, reader)
    monkeypatch.setattr(combinations, "MOST_COMBINATIONS", 1)
    picked = evaluate("member", member, reader)
    assert picked.verdict == listed.verdict
    assert {c.limit.id: c.ratio for c in picked.checks} == pytest.approx(
        {c.limit.id: c.ratio for c in listed.checks}
    )


def test_sixteen_actions_get_a_verdict(reader):
    actions = [each | {"group": ""} for each in random_actions(random.Random(1), 16)]
    assert evaluate("member", BEAM | {"actions": actions}, reader).verdict in ("ok", "not_ok")


def test_with_loads_on_a_span_the_limit_is_named(reader):
    actions = [{"type": "use", "point": (-1) ** n, "at": 30 * n} for n in range(1, 13)]
    assert "5000 combinations" in str(
        evaluate("member", BEAM | {"span": 600, "actions": actions}, reader).error
    )


def test_thousands_of_action_rows_are_refused(cli):
    Path("a.csv").write_text(
        "name,profile,steel,length,action,axial\n" + "A,W 200x52,A36,300,wind,1\n" * 20_000
    )
    assert "at most 16 entries" in cli("check a.csv").err
