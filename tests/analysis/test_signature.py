"""Reading the signature curve, and the table of the catalog's loads."""

import json
import math
import random
import subprocess
import sys

import pytest

from scripts.make_critical_loads import catalog_loads
from tests.support.sheets import drawn
from tui_metal.analysis.critical_loads import critical_loads, tabulated
from tui_metal.analysis.signature import E, Load, signature
from tui_metal.analysis.strips import Strips
from tui_metal.calc.errors import NotCovered
from tui_metal.calc.waiting import PutOff, without_waiting
from tui_metal.sections.cold import Template, outline_of

PLATE = math.pi**2 / (12 * (1 - 0.3**2))


def test_a_square_tube_buckles_as_four_plates_with_k_of_4():
    corners = [(0, 0), (10, 0), (10, 10), (0, 10)]
    nodes = [
        (x + (to[0] - x) * n / 6, y + (to[1] - y) * n / 6)
        for (x, y), to in zip(corners, corners[1:] + corners[:1], strict=True)
        for n in range(6)
    ]
    strips = Strips(nodes, [(n, (n + 1) % 24, 0.05) for n in range(24)], [1] * 24)
    assert strips.factor(10) == pytest.approx(4 * PLATE * (0.05 / 10) ** 2, rel=1e-3)
    # Long, it is Euler's column: r² = b²/6.
    assert strips.factor(2000) == pytest.approx(math.pi**2 * (100 / 6) / 2000**2, rel=5e-3)
    assert strips.factor_in_place(10) == pytest.approx(strips.factor(10), rel=1e-3)
    assert strips.factor_in_place(2000) > 100 * strips.factor(2000)


def test_a_missing_distortional_minimum_is_read_at_the_estimated_length():
    curve = signature(Template("lipped_channel", 25, 4, 1.2, 0.125, 0.125, 90), Load())
    h, b, d, t = 24.875, 3.875, 1.1375, 0.125
    inertia = t * d**3 * (4 * b + d) / (12 * (b + d))
    assert curve.critical.distortional.rule == "estimate"
    assert curve.critical.distortional.length == pytest.approx(4.8 * (inertia * b**2 * h / t**3) ** 0.25)


@pytest.mark.parametrize("load", [Load(), Load("x", -1)])
def test_a_hat_is_not_given_its_local_minimum_for_a_distortion_that_lies_lower(load):
    template = signature(Template("hat", 11.2, 4.2, 1.3, 0.2, 0, 90), load).critical
    points = [(-12, 0), (0, 0), (0, 110), (40, 110), (40, 0), (52, 0)]
    by_nodes = signature(json.dumps(drawn(*points)), load).critical
    assert template.distortional.load < 0.8 * template.local.load
    assert 0.75 < by_nodes.distortional.load / template.distortional.load < 1


def test_an_angle_with_no_minimum_takes_the_plate_with_a_free_edge():
    form = Template("angle", 8, 8, 0, 0.2, 0.2, 90)
    stress = 0.43 * PLATE * E * (0.2 / 7.6) ** 2
    assert signature(form, Load()).critical.local.load == pytest.approx(stress * outline_of(form)[1].A)


def test_two_channels_buckle_each_alone():
    one, two = (Template(shape, 15, 6, 2, 0.2, 0.2, 90) for shape in ("lipped_channel", "back_to_back"))
    for single, pair in zip(
        signature(one, Load("x")).critical, signature(two, Load("x")).critical, strict=True
    ):
        assert pair.load == pytest.approx(2 * single.load, rel=1e-3)


def test_a_section_too_fine_for_strips_is_not_covered():
    corrugated = drawn(*((40 * n, 40 * (n % 2)) for n in range(150)), t=0.8)
    with pytest.raises(NotCovered):
        signature(json.dumps(corrugated), Load())


def test_the_table_has_every_catalog_size_and_a_sample_still_agrees():
    every = list(catalog_loads())
    assert len({form for form, _ in every}) == 363
    assert all(tabulated(form, load) for form, load in every)
    for form, load in random.Random(14762).sample(every, 25):
        for stored, fresh in zip(tabulated(form, load), signature(form, load).critical, strict=True):
            assert (stored and stored.rule) == (fresh and fresh.rule)
            assert not fresh or stored.load == pytest.approx(fresh.load, rel=1e-3)


def test_a_caller_that_will_not_wait_gets_only_what_is_at_hand():
    listed, odd = (Template("lipped_channel", d, 6, 2, 0.2, 0.2, 90) for d in (15, 15.37))
    with without_waiting() as put_off:
        assert critical_loads(listed, Load()).local.load > 0
        with pytest.raises(PutOff):
            critical_loads(odd, Load())
    assert len(put_off) == 1
    computed = critical_loads(odd, Load())
    with without_waiting():
        assert critical_loads(odd, Load()) == computed


@pytest.mark.slow
def test_numpy_is_loaded_only_for_a_section_outside_the_catalog():
    program = """
import sys, tui_metal
for name in ("W 200x52", "Ue 200x75x25x2.65", "Ue 201x75x25x2.65"):
    tui_metal.check(profile=name, steel="A36", length=200, compression=5, mx=1, my=0.1)
    print("numpy" in sys.modules)
"""
    ran = subprocess.run([sys.executable, "-c", program], capture_output=True, text=True, check=True)
    assert ran.stdout.split() == ["False", "False", "True"]
