from dataclasses import replace
from math import sqrt

import pytest

from tests.checks.connections.test_recomputed_base_plates import AB, BASE, LIMIT, PULL, bases, solve
from tests.support.recomputed.sheet import FY, NOT_COVERED, NOT_OK, STEEL, both_editions
from tui_metal.design.kinds import evaluate, kind_named, run
from tui_metal.report.as_json import result_json
from tui_metal.report.contents import sketch_of

Q = LIMIT * 35
ARM = 20 - 0.475 * 30
OK = {"verdict": "ok"}


def at_anchors(pull, width=2 * (2 * ARM + 2.5), gamma=1.1):
    return sqrt(4 * pull * ARM * gamma / (width * FY))


def levered(force, moment):
    """The bearing length and the anchors' pull, for a moment in kN.cm."""
    y = 45 - sqrt(45**2 - 2 * (moment - force * 20) / Q)
    return y, force + Q * y


@pytest.fixture
def plate(reader):
    return lambda **item: evaluate("base_plate", BASE | {"steel": STEEL} | item, reader)


@both_editions
def test_both_cases(cli, edition):
    y, pull = levered(100, 5000)
    rows = [
        ({"tension": 100}, OK | {"T": 50, "Y": 0, "t_req": at_anchors(50), "anchor_tension": PULL}),
        ({"tension": 100, "mx": -12}, {"T": 80, "Y": 0, "anchor_tension.demand": 80}),
        ({"tension": 100, "anchors": 6}, {"t_req": at_anchors(50, 35)}),
        ({"tension": 100, "combination": "exceptional"}, {"t_req": at_anchors(50, gamma=1)}),
        ({"tension": 100, "mx": 50}, OK | {"T": pull, "Y": y, "t_req": at_anchors(pull)}),
        ({"tension": 100, "t": 9.9 * at_anchors(50)}, NOT_OK),
        ({"tension": 2.02 * PULL}, NOT_OK),
        ({"tension": 100, "mx": 1.01 * (Q * 45**2 / 2 + 2000) / 100}, NOT_OK | {"equilibrium.ok": False}),
        ({"tension": 0}, OK | {"anchor_tension": PULL}),
    ]
    # On a long plate, the cantilever over the concrete asks for more than the anchors do.
    y, m = 60 - sqrt(60**2 - 2 * 3000 / Q), (80 - 0.95 * 30) / 2
    long = {"t_req": 2.11 * sqrt(LIMIT * y * (m - y / 2) / FY)}
    bases(cli, edition, [*rows, ({"tension": 10, "mx": 32, "plate_length": 800}, long)])


@both_editions
def test_the_anchors_take_the_shear_with_their_tension(cli, edition):
    left = 0.8 * 4 * (0.40 if edition == 2008 else 0.45) * AB * 40 / 1.35
    lifted = {"tension": 2 * 0.6 * PULL, "anchor_fy": 250}
    bases(cli, edition, [(lifted | {"shear": 0.99 * left}, OK), (lifted | {"shear": 1.01 * left}, NOT_OK)])


@both_editions
def test_compression_and_uplift_are_two_cases(cli, edition):
    pressed, (y, pull) = solve(1500, 5000), levered(100, 5000)
    both = {"T": pull, "Y": y, "t_req": pressed["plate_thickness.demand"], "anchor_tension.demand": pull}
    rows = [
        (
            {"tension": 100, "compression": 1500, "mx": 50},
            OK | both | {"concrete_bearing.demand": pressed["concrete_bearing.demand"]},
        ),
        ({"tension": 100, "compression": 10}, {"t_req": at_anchors(50)}),
        ({"tension": 1000, "compression": 1000}, NOT_OK),
        ({"tension": 10, "compression": 9000}, NOT_OK),
        ({"tension": 0, "compression": 1500, "mx": 50}, pressed),
        ({"tension": 100, "compression": 0}, {"T": 50}),
    ]
    bases(cli, edition, rows)


def test_two_cases_give_each_check_once(plate):
    ids = [check.limit.id for check in plate(tension=50, compression=50, mx=50, shear=10).checks]
    assert len(ids) == len(set(ids))


def test_anchors_that_the_rule_does_not_reach(cli):
    rows = [
        ({"anchor_offset": 100}, NOT_COVERED | {"T": 50}),
        ({"anchor_offset": 0}, NOT_COVERED | {"T": 50}),
        ({"anchor_offset": 0, "mx": 5}, NOT_COVERED),
        ({"anchor_offset": 155}, NOT_COVERED),
        ({"plate_width": 800}, NOT_COVERED | {"t_req": at_anchors(50)}),
    ]
    bases(cli, 2024, [(item | {"tension": 100}, expected) for item, expected in rows])


def test_the_figures_are_continuous_where_an_edge_starts_to_bear(plate):
    off, on = (plate(tension=100, mx=20 + step).values() for step in (-1e-6, 1e-6))
    for key in ("T", "Y", "t_req"):
        assert off[key] == pytest.approx(on[key], abs=1e-4)


@pytest.mark.parametrize(("anchors", "width"), [(2, 2 * ARM + 2.5), (4, 4 * ARM + 5), (6, 35)])
def test_from_compression_to_uplift_only_the_rule_for_the_thickness_changes(plate, anchors, width):
    pressed, lifted = (
        plate(mx=30, anchors=anchors, **{name: 1e-6}).values() for name in ("compression", "tension")
    )
    assert (lifted["T"], lifted["Y"]) == pytest.approx((pressed["T"], pressed["Y"]))
    step = sqrt(4 * 1.1 * ARM / width) / (2.11 * sqrt((20 - 15 + 0.8) / 35))
    assert lifted["tT"] / pressed["tT"] == pytest.approx(step)


def test_anchors_in_tension_warn_of_breakout(plate):
    for item in ({"tension": 10}, {"compression": 10, "mx": 30}, {"tension": 10, "mx": 900}):
        assert "breakout" in result_json(plate(**item))["warnings"][0]
    assert not plate(compression=500).warnings


@pytest.mark.parametrize(
    ("item", "error"),
    [
        ({"compression": -100}, "compression: must not be negative; type an uplift in tension"),
        ({"tension": -100}, "tension: must not be negative"),
        ({"tension": 1.95 * PULL}, "anchor_fy: is needed"),
    ],
    ids=str,
)
def test_ok_is_earned(plate, item, error):
    assert str(plate(**item).error).startswith(error)


def test_unequal_flanges_are_not_covered(reader):
    kind = kind_named("base_plate")
    inputs = kind.inputs.read(kind.example, reader)
    unequal = replace(inputs.profile, bf_bottom=15.0, tf_bottom=1.0)
    assert run(kind, inputs.replace(profile=unequal)).verdict == "not_covered"


def test_the_drawing_shows_the_bearing_opposite_the_pulled_anchors(plate):
    sketch = sketch_of(plate(tension=100, mx=50))
    assert max(x for x, _ in sketch.highlights[0]) == pytest.approx(levered(100, 5000)[0] - 25)
    assert sketch.marks[0].at[0] == 20
    assert not sketch_of(plate(tension=100)).highlights
