"""Slip as an ultimate state under 2024 against J3.8 and J3.9 of AISC 360-16, by pyaisc360."""

import random

from pyaisc360 import chapter_j

from tests.libraries.comparing import agree, run

KIP = 4.4482216
ROUNDED = 0.03  # AISC's pretensions are whole kips, from 12


def test_slip():
    rng = random.Random(8800)
    for _ in range(60):
        inches, count, planes = rng.randint(4, 8) / 8, rng.randint(2, 6), rng.randint(1, 2)
        grade, group = rng.choice(
            [("A325", chapter_j.BoltGroup.GROUP_A), ("A490", chapter_j.BoltGroup.GROUP_B)]
        )
        surface, mu = rng.choice([("A", 0.3), ("B", 0.5)])
        hole, gamma = rng.choice([("oversized", 1.2), ("long_slot", 1.4)])
        fillers, Tb = rng.random() < 0.5, chapter_j.minimum_pretension(group, inches)
        tension = rng.uniform(0, 0.5) * count * Tb
        raw = {"bolt": f"{inches} in", "grade": grade, "rows": count, "pitch": 100, "planes": planes}
        raw |= {"surface": surface, "hole_type": hole, "fillers": fillers, "tension": tension * KIP}
        ksc = chapter_j.slip_tension_reduction(tension, 1.13, Tb, count, chapter_j.Basis.LRFD)
        theirs = chapter_j.slip_resistance(
            mu, 1.13, 0.85 if fillers else 1, Tb, planes, chapter_j.HoleType.STANDARD, ksc=ksc
        )
        ours = next(check for check in run("bolts", raw).checks if check.limit.id == "slip")
        agree("slip", ours.capacity, count * theirs.nominal * KIP / gamma, ROUNDED, case=raw)
