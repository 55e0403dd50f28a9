"""Concentrated forces and connecting plates against sections J10 and J4 of AISC 360-16, by pyaisc360."""

import math
import random
from collections import Counter

import pytest
from pyaisc360 import chapter_e, chapter_j

from tests.libraries.comparing import agree, run
from tests.libraries.members import GAMMA, E, assert_reached, sample

COUNT = 120


def capacities(kind, raw):
    return {check.limit.id: check.capacity for check in run(kind, raw).checks}


@pytest.mark.parametrize("family", ["i_rolled", "i_welded"])
def test_flange_and_web(family):
    """NBR 8800 has 1.10 more in yielding, and 0.66 for 0.80 in crippling, to match AISC's other φ."""
    reached = Counter()
    for m in sample(family, COUNT):
        s, x, ln = m.s, m.s.d * m.rng.uniform(0, 1.5), m.s.d * m.rng.uniform(0, 0.4)
        raw = m.raw | {"force": 0, "end_distance": 10 * x, "bearing_length": 10 * ln}
        ours = capacities("concentrated_force", raw | {"pulls": True})
        ours |= capacities("concentrated_force", raw | {"both_flanges": True})
        k, near = (s.d - s.h) / 2, x < s.d / 2
        theirs = {
            "flange_bending": (1, chapter_j.flange_local_bending(m.fy, s.tf, near_member_end=x < 10 * s.tf)),
            "web_yield": (1.1, chapter_j.web_local_yielding(m.fy, s.tw, k, ln, near_member_end=x <= s.d)),
            "web_crippling": (
                0.66 / 0.8,
                chapter_j.web_local_crippling(s.tw, s.tf, s.d, ln, E, m.fy, near_member_end=near),
            ),
            "web_buckling": (1, chapter_j.web_compression_buckling(s.tw, s.h, E, m.fy, near_member_end=near)),
        }
        for limit, (factor, result) in theirs.items():
            agree(limit, ours[limit], factor * result.nominal / GAMMA, case=raw)
        reached.update([("tip", x < 10 * s.tf), ("end", x <= s.d), (near, ln > 0.2 * s.d)])
    assert_reached(reached, [(key, side) for key in ("tip", "end", True, False) for side in (True, False)])


@pytest.mark.parametrize("restrained", [False, True])
def test_sidesway(restrained):
    """0.94 and 0.37 stand for AISC's 1 and 0.4, so ours is 6 to 7.5 % under."""
    reached = Counter()
    for m in sample("i_welded", COUNT):
        s = m.s
        lb = s.h / s.tw * s.bf / m.rng.uniform(0.5, 3)
        raw = m.raw | {"force": 0, "lb": lb, "rotation_restrained": restrained}
        ours = capacities("concentrated_force", raw).get("web_sidesway")
        theirs = chapter_j.web_sidesway_buckling(
            16 * E, s.tw, s.tf, s.h, lb, s.bf, flange_restrained_against_rotation=restrained
        )
        assert (ours is None) == (theirs is None), raw
        if theirs:
            agree("sidesway", ours, 0.9325 * theirs.nominal / GAMMA, 0.0081, case=raw)
        reached[ours is None] += 1
    assert_reached(reached, (True, False))


def test_plates():
    rng, reached = random.Random("plates"), Counter()
    for _ in range(COUNT):
        b, t, n, fy = rng.uniform(15, 50), rng.uniform(0.6, 3), rng.randint(1, 4), rng.choice([25, 34.5])
        ratio, fu = rng.uniform(5, 200), fy + 12
        raw = {"width": 10 * b, "t": 10 * t, "steel": {"fy": 10 * fy, "fu": 10 * fu}, "plate_holes": n}
        raw |= {"hole": 22, "length": ratio * t / math.sqrt(12) / 1.2}
        ours = capacities("connecting_plate", raw | dict.fromkeys(("tension", "compression", "shear"), 0))
        gross, net = b * t, (b - 2.4 * n) * t
        for force, result in (
            ("tension", chapter_j.element_tension_strength(fy, gross, fu, min(net, 0.85 * gross))),
            ("shear", chapter_j.element_shear_strength(fy, gross, fu, net)),
        ):
            yielding, rupture = result.limit_states
            agree("yield", ours[f"{force}_yield"], yielding.nominal / GAMMA, case=raw)
            agree("rupture", ours[f"{force}_rupture"], rupture.nominal / 1.35, case=raw)
        if ratio <= 25:
            nominal = chapter_j.element_compression_strength(fy, gross, ratio).nominal
        else:
            nominal = gross * chapter_e.flexural_buckling_stress(fy, math.pi**2 * E / ratio**2)
        agree("compression", ours["compression"], nominal / GAMMA, case=raw)
        reached[ratio > 25, ratio > 4.71 * math.sqrt(E / fy)] += 1
    assert_reached(reached, [(False, False), (True, False), (True, True)])
