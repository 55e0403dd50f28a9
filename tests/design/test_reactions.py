"""The reactions that a beam carries into a concentrated force."""

import pytest

from tui_metal.calc.errors import InputError
from tui_metal.design.kinds import evaluate, kind_named
from tui_metal.design.member.reactions import reactions_of

BEAM = {"profile": "W 310x38.7", "steel": "A572 Gr 50", "length": "6 m", "lb": "0"}
SPAN = BEAM | {"span": "6 m"}
WEIGHT = 38.7 * 9.80665e-3 * 3  # on one support
STATIONS = "name=A vy=30 station=0; name=A vy=-45 station=600"


@pytest.fixture
def reactions(reader):
    return lambda item, kind="member": reactions_of(evaluate(kind, item, reader).inputs)


@pytest.mark.parametrize(
    ("item", "forces"),
    [
        (SPAN | {"uniform": 10}, [30]),
        (SPAN | {"uniform": 10, "self_weight": True}, [30 + 1.25 * WEIGHT]),
        (SPAN | {"uniform": -10, "self_weight": True}, [-30 + WEIGHT]),
        (SPAN | {"uniform": 10, "point_loads": "30 4m"}, [30 + 20]),
        (SPAN | {"uniform": 10, "point_loads": "100 0"}, [30 + 100]),
        (SPAN | {"uniform": 10, "point_loads": "100 6m"}, [30 + 100]),
        (SPAN | {"point_loads": "60 1m; -30 5m"}, [50 - 5, 10 - 25]),
        (SPAN | {"uniform": 2, "point_loads": "5", "support": "cantilever"}, [12 + 5]),
        (
            SPAN | {"actions": "type=permanent uniform=2; type=wind uniform=-5", "self_weight": True},
            [1.5 * 6 + 1.25 * WEIGHT, 6 + WEIGHT - 1.4 * 15],
        ),
        (BEAM | {"vy": -40}, [40]),
        (BEAM | {"actions": "type=permanent vy=10; type=use vy=20"}, [15 + 30]),
        (BEAM | {"actions": "type=permanent vy=10; type=wind vy=-50"}, [60, -60]),
        (BEAM | {"cases": "vy=10; vy=25; mx=3"}, [25]),
        (BEAM | {"cases": STATIONS}, [45, -45]),
    ],
)
def test_the_worst_push_and_the_worst_pull(reactions, item, forces):
    assert [each.force for each in reactions(item)] == pytest.approx(forces)


def test_a_composite_beam_gives_its_shear(reactions):
    (reaction,) = reactions(kind_named("composite_beam").example | {"vy": 77}, "composite_beam")
    assert reaction.force == 77


@pytest.mark.parametrize(
    ("item", "fields"),
    [
        (
            SPAN | {"uniform": "-10.001", "edition": "2008"},
            {"force": "30.01", "pulls": "yes", "edition": "2008"},
        ),
        (SPAN | {"point_loads": "100 0"}, {"force": "100", "both_flanges": "yes"}),
        (BEAM | {"vy": "9", "combination": "exceptional"}, {"force": "9", "combination": "exceptional"}),
        (BEAM | {"cases": "vy=100; vy=105 combination=exceptional"}, {"force": "100"}),  # 100 × 1.1 is worse
    ],
)
def test_its_fields(reactions, item, fields):
    (reaction,) = reactions(item)
    assert (
        reaction.fields(item)
        == {"profile": "W 310x38.7", "steel": "A572 Gr 50", "end_distance": "0"} | fields
    )


@pytest.mark.parametrize("item", [BEAM | {"mx": 10}, BEAM | {"cases": STATIONS, "cases_are": "unfactored"}])
def test_there_may_be_no_design_reaction(reactions, item):
    with pytest.raises(InputError):
        reactions(item)
