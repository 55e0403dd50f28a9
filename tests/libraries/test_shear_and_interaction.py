"""Shear and combined forces under 2024 against chapters G and H of AISC 360-16, by pyaisc360."""

import math
from collections import Counter

import pytest
from pyaisc360 import chapter_e, chapter_f, chapter_g, chapter_h

from tests.libraries.comparing import EXACT, agree
from tests.libraries.members import GAMMA, E, assert_reached, sample

COUNT = 200
BRANCHES = ("yielding", "inelastic", "elastic")
ROUNDED_LR = 0.001  # lateral-torsional buckling's constants are rounded differently
ELASTIC = (0.0065, 0)  # 1.24 × 1.10² = 1.500 in NBR 8800 is 1.51 in AISC, so 0.64 % under


def compare(m, axis, Vn, ratio, kv, reached):
    Cv1, Cv2 = (coefficient(ratio, kv, E, m.fy) for coefficient in (chapter_g.Cv1, chapter_g.Cv2))
    branch = "yielding" if Cv2 == 1 else "inelastic" if Cv2 == Cv1 else "elastic"
    tolerance = ELASTIC if branch == "elastic" else EXACT
    agree(f"VRd, {branch}", m.capacity(f"shear_{axis}"), Vn / GAMMA, tolerance, case=m.raw)
    reached[branch] += 1


@pytest.mark.parametrize("stiffened", [False, True])
@pytest.mark.parametrize("family", ["i_rolled", "i_welded", "channel"])
def test_web(family, stiffened):
    reached = Counter()
    for m in sample(family, COUNT, web=(20, 150)):  # up to 150, both standards count stiffeners to a/h = 3
        s, ratio = m.s, m.s.h / m.s.tw
        panel = m.rng.uniform(0.5, 4) if stiffened else None
        m.check(vy=1, length=2000, **({"stiffener_spacing": panel * s.h} if stiffened else {}))
        kv, area = chapter_g.kv_coefficient(panel), chapter_g.shear_area_web(s.d, s.tw)
        agree("kv", m.values["kv_y"], kv, case=m.raw)
        Vn, Cv1, *_ = chapter_g.g2_1_strength(m.fy, area, ratio, E, kv=kv, rolled=family == "i_rolled")
        # AISC's Cv1 counts on a web's strength after it buckles. NBR 8800 does not: its tail is AISC's Cv2.
        Cv2 = chapter_g.Cv2(ratio, kv, E, m.fy)
        compare(m, "y", Vn * Cv2 / Cv1, ratio, kv, reached)
        reached["stiffeners count" if kv > chapter_g.KV_UNSTIFFENED else "plain"] += 1
    assert_reached(reached, (*BRANCHES, "plain", *(["stiffeners count"] if stiffened else [])))


@pytest.mark.parametrize("family", ["i_rolled", "i_welded", "channel"])
def test_flanges(family):
    reached = Counter()
    for m in sample(family, COUNT, outstand=(10, 48), web=(40, 200)):
        m.check(vx=1, length=300)
        one, _ = chapter_g.g6_strength(m.fy, m.s.bf, m.s.tf, E, channel=family == "channel")
        compare(m, "x", 2 * one, m.s.bf / m.s.tf / (1 if family == "channel" else 2), 1.2, reached)
    assert_reached(reached, BRANCHES)


def test_rectangular_tube():
    reached = Counter()
    for m in sample("rect_tube", COUNT):
        m.check(vx=1, vy=1, length=300)
        for axis, side in (("y", m.s.d), ("x", m.s.b)):
            h, t = side - 3 * m.s.t, m.s.t
            Vn, _ = chapter_g.g4_strength(m.fy, 2 * h * t, h / t, E)
            compare(m, axis, Vn, h / t, 5, reached)
    assert_reached(reached, BRANCHES)


def test_interaction():
    """Sections without slender elements, so that the library also gives all three resistances."""
    reached = Counter()
    for m in sample("i_rolled", 2 * COUNT, outstand=(4, 8), web=(15, 31)):
        s, rng, section = m.s, m.rng, m.library_section()
        length = s.ry * rng.uniform(20, 180)
        column = chapter_e.CompressionMember(section, m.steel, length, length)
        states = chapter_f.f2_strength(chapter_f.FlexuralMember(section, m.steel, Lb=length))
        weak = min(chapter_f.plastic_moment(m.fy, s.Zy), 1.5 * chapter_f.yield_moment(m.fy, s.Wy))
        NRd = chapter_e.compressive_strength(column).nominal / GAMMA
        MxRd, MyRd = min(state.nominal for state in states) / 100 / GAMMA, weak / 100 / GAMMA
        N = NRd * rng.choice([0, rng.uniform(0.01, 0.25), rng.uniform(0.15, 0.9)])
        mx, my = (MRd * rng.uniform(0.05, 0.6) * rng.choice([1, -1]) for MRd in (MxRd, MyRd))
        if N and rng.random() < 0.3:
            my = 0
        m.check(compression=N, mx=mx, my=my, length=length)
        theirs = chapter_h.combined_axial_flexure(N, NRd, mx, MxRd, my, MyRd)
        ours = next(check for check in m.result["checks"] if check["id"] == "interaction")
        agree("interaction", ours["ratio"], theirs.ratio, ROUNDED_LR, case=m.raw)
        if not math.isclose(theirs.ratio, 1, rel_tol=ROUNDED_LR):
            assert m.result["ok"] is theirs.is_adequate, m.raw
        reached[theirs.citation.equation if N else "no axial force", theirs.is_adequate] += 1
    equations = ("H1-1a", "H1-1b", "no axial force")
    assert_reached(reached, [(equation, ok) for equation in equations for ok in (True, False)])
