"""A capacity is continuous across each limit between two formulas, but for the steps that the rules have."""

from functools import cache
from itertools import pairwise
from statistics import median

import pytest

from tui_metal.calc.fields import Reader
from tui_metal.design.kinds import kind_named, run_as_given

KIND = kind_named("member")
UNEQUAL = {"family": "i_welded", "d": 600, "bf": 250, "tf": 16, "bf_bottom": 150, "tf_bottom": 12.5, "tw": 8}
GIRDER = {"family": "i_welded", "d": 1200, "bf": 300, "tf": 16, "tw": 6.3}
TEE = {"family": "tee", "d": 150, "bf": 100, "tf": 8, "tw": 6}
ANGLE = {"family": "angle", "b1": 120, "b2": 80, "t": 8}
PAIR = ANGLE | {"family": "double_angle", "gap": 8}
BOX = {"family": "rect_tube", "d": 300, "b": 200, "t": 5}
PIPE = {"family": "round_tube", "d": 300, "t": 2}
FLAT = {"family": "plate", "b": 150, "t": 8}
ROUNDED = 0.006  # what the rules' rounded constants leave


def capacity(check, profile, name, value, fields):
    changed = {"profile": profile | {name: value}} if name in profile else {"profile": profile, name: value}
    raw = {"steel": {"fy": 345, "fu": 450}, "length": 0, "mx": 0.1} | fields | changed
    record = run_as_given(KIND, KIND.inputs.read(raw, Reader()))
    return next(found.capacity for found in record.checks if found.limit.id == check)


def largest_step(check, profile, name, low, high, **fields):
    """Each stretch of a sweep is narrowed to the third that is unlike the others. Upward is positive."""
    at = cache(lambda value: capacity(check, profile, name, value, fields))
    steps = []
    for a, b in pairwise(low * (high / low) ** (i / 24) for i in range(25)):
        for _ in range(6):
            thirds = list(pairwise((a, (2 * a + b) / 3, (a + 2 * b) / 3, b)))
            usual = median(at(end) - at(start) for start, end in thirds)
            a, b = max(thirds, key=lambda third: abs(at(third[1]) - at(third[0]) - usual))
        steps.append(at(b) / at(a) - 1)
    return max(steps, key=abs)


@pytest.mark.parametrize("edition", [2008, 2024])
@pytest.mark.parametrize(
    ("profile", "fields"),
    [
        (UNEQUAL, {"compressed": "top"}),
        (UNEQUAL, {"compressed": "bottom"}),
        (GIRDER, {}),
        (TEE, {"compressed": "top"}),
        (TEE, {"compressed": "bottom"}),
        (PAIR, {"compressed": "top"}),
        (PAIR, {"compressed": "bottom"}),
        (FLAT, {}),
    ],
    ids=lambda given: given.get("family") or given.get("compressed"),
)
def test_lateral_buckling(profile, fields, edition):
    assert abs(largest_step("bending_x", profile, "lb", 10, 9000, edition=edition, **fields)) < ROUNDED


@pytest.mark.parametrize(
    ("check", "profile", "name", "low", "high", "fields"),
    [
        ("bending_major", ANGLE, "lb", 10, 9000, {}),
        ("bending_x", GIRDER | {"bf": 500}, "tf", 8, 32, {}),
        ("bending_x", GIRDER, "lb", 10, 9000, {"cb": 1.4}),
        ("bending_x", TEE, "tf", 1.5, 8, {"compressed": "top"}),
        ("bending_x", UNEQUAL, "tw", 4.4, 12, {"compressed": "top"}),
        ("shear_y", TEE, "tw", 2, 8, {"vy": 1}),
        ("shear_y", FLAT, "t", 1, 8, {"vy": 1}),
        ("shear_y", PIPE, "t", 1.2, 8, {"vy": 1, "lv": 300}),
        ("torsion", PIPE, "length", 30, 9000, {"torsion": 1}),
        ("torsion", BOX, "t", 2.5, 6, {"torsion": 1}),
    ],
    ids=lambda given: given if isinstance(given, str) else "",
)
def test_other_limits(check, profile, name, low, high, fields):
    assert abs(largest_step(check, profile, name, low, high, **fields)) < ROUNDED


@pytest.mark.parametrize(
    ("check", "profile", "fields"),
    [
        ("bending_major", ANGLE, {}),
        ("bending_minor", ANGLE | {"b2": 120}, {}),
        ("bending_x", PAIR, {"compressed": "bottom"}),
        ("bending_y", PAIR, {"my": 0.1}),
    ],
)
def test_a_leg_has_the_step_of_its_rule(check, profile, fields):
    """At 0.91 s: (2.43 - 1.72 × 0.91) fy against 0.71 fy/0.91²."""
    step = largest_step(check, profile, "t", 2, 12, **fields)
    assert step == pytest.approx((2.43 - 1.72 * 0.91) * 0.91**2 / 0.71 - 1, abs=0.001)


def test_a_tees_stem_has_the_step_of_its_rule():
    """At 1.52 s: (1.43 - 0.515 × 1.52) fy against fy/1.52."""
    step = largest_step("bending_x", TEE, "tw", 3, 9, compressed="bottom")
    assert step == pytest.approx((1.43 - 0.515 * 1.52) * 1.52 - 1, abs=0.002)


def test_a_tees_flange_has_the_step_of_its_rule():
    """At 0.99 s the line ends at the stem's first yield, and the flange's own buckling is past the cap."""
    step = largest_step("bending_x", TEE | {"d": 80, "bf": 300, "tw": 4}, "tf", 5, 8, compressed="top")
    assert step == pytest.approx(1 / 1.5 - 1, abs=0.002)


def test_a_web_that_turns_slender_has_no_step_while_it_is_braced():
    assert abs(largest_step("bending_x", GIRDER | {"tf": 19}, "tw", 7, 11)) < ROUNDED
