"""Slender webs, tees, angles, bars, tubes in shear and torsion, and B1, against pyaisc360.

A pair of tolerances is (under, over): how far the product may be below and above the library.
"""

import math
from collections import Counter

import pytest
from pyaisc360 import appendix_8, chapter_g, chapter_h
from pyaisc360 import chapter_f as aisc
from pyaisc360.core.config import Basis
from pyaisc360.utils import classify_flexural_element

from tests.libraries.comparing import EXACT, agree
from tests.libraries.members import GAMMA, E, Member, assert_reached, sample
from tests.libraries.test_bending import beam, design

COUNT = 120


def some_length(m, least=15, most=900):
    return m.s.rmin * math.exp(m.rng.uniform(math.log(least), math.log(most)))


def flange(ratio, plastic, elastic):
    found = classify_flexural_element(ratio, plastic, elastic)
    return {"flange_class": found, "lam_f": ratio, "lam_pf": plastic, "lam_rf": elastic}


def least(states):
    return min(states, key=lambda state: state.nominal).citation.equation


@pytest.mark.parametrize("unequal", [False, True])
def test_slender_webs(unequal):
    reached = Counter()
    for m in sample("i_welded", 2 * COUNT, outstand=(7, 24), web=(165, 250)):
        sizes = m.raw["profile"]
        if unequal:
            m = Member(m.rng, sizes | {"bf_bottom": sizes["bf"] * m.rng.uniform(0.7, 0.95)})
        s, Cb, Lb = m.s, m.rng.choice([1, 1.3]), some_length(m, 15, 250)
        hc = 2 * (s.yg - s.tf) if unequal else s.h
        if hc / s.tw <= 5.7 * math.sqrt(E / m.fy) or hc * s.tw > 10 * s.bf * s.tf:
            continue
        m.check(mx=1, lb=Lb, cb=Cb, edition=2008, compressed="top")
        kc, yc = max(4 / math.sqrt(s.h / s.tw), 0.35), hc / 2 + s.tf
        limits = flange(s.bf / 2 / s.tf, 0.38 * math.sqrt(E / m.fy), 0.95 * math.sqrt(kc * E / 0.7 / m.fy))
        plates = {"hc": hc, "bfc": s.bf, "tfc": s.tf, "tw": s.tw, "lam_w": s.h / s.tw}
        states = aisc.f5_strength(
            beam(m, Lb=Lb, Cb=Cb), Sxc=s.Ix / yc, Sxt=s.Ix / (s.d - yc), **plates, **limits
        )
        # AISC's rt leaves out the web's own inertia.
        agree("MRd", m.capacity("bending_x"), design(m, states, s.Wx), (EXACT, 0.01), case=m.raw)
        reached[least(states)] += 1
    assert_reached(reached, ("F5-3", "F5-4", "F5-8", "F5-9"))


def tee_states(m, Lb, stem):
    s, root = m.s, math.sqrt(E / m.fy)
    member = beam(m, Lb=Lb, shape=aisc.ShapeType.TEE, stem_in_compression=stem)
    limits = flange(0.1 if stem or not s.tf else s.bf / 2 / s.tf, 0.38 * root, 0.99 * root)
    return aisc.f9_strength(member, d=s.depth, Sxc=s.Ix / s.yg, d_over_tw=s.depth / (s.tw or s.t), **limits)


@pytest.mark.parametrize("family", ["tee", "double_angle"])
def test_tees_with_the_flange_compressed(family):
    reached = Counter()
    for m in sample(family, COUNT):
        # AISC starts its lines from at most 1.6 W fy, and NBR 8800 from the whole Z fy.
        m = Member(m.rng, m.raw["profile"] | {"Zx": 1.6 * m.s.Wx})
        Lb = min(some_length(m, 20, 5000), 1e5)
        m.check(mx=0.01, lb=Lb, compressed="top")
        states = tee_states(m, Lb, stem=False)
        lateral = [state for state in states if state.citation.equation in ("F9-2", "F9-6", "F9-7")]
        agree(
            "FLT", m.values["MFLT"], min(state.nominal for state in lateral) / 100, (0.02, EXACT), case=m.raw
        )
        if family == "tee":  # the line of FLM ends at first yield, where AISC's may end above it
            agree("MRd", m.capacity("bending_x"), design(m, states, m.s.Wx), (1, EXACT), case=m.raw)
        reached[least(lateral)] += 1
    assert_reached(reached, ("F9-2", "F9-6", "F9-7"))


def test_tees_with_the_stem_compressed():
    reached = Counter()
    for m in sample("tee", 2 * COUNT):
        Lb = m.rng.choice([0, some_length(m)])
        m.check(mx=0.01, lb=Lb, compressed="bottom")
        s, states = m.s, tee_states(m, Lb, stem=True)
        agree("stem", m.values["MFLAx"], states[-1].nominal / 100, case=m.raw)
        if Lb:
            Mcr = aisc.Mcr_F9(1, Lb, E, s.Iy, s.J, s.d, stem_in_compression=True)
            agree("Mcr", m.values["Mcr"], Mcr / 100, 1e-7, case=m.raw)
        # AISC goes straight from first yield to Mcr, and keeps the angles' curve for double angles.
        agree(
            "MRd",
            m.capacity("bending_x"),
            design(m, states, s.Wx),
            (0.26 if Lb else EXACT, EXACT),
            case=m.raw,
        )
        reached[states[-1].note[-5:]] += 1
    assert_reached(reached, ("F9-17", "F9-18", "F9-19"))


def test_single_angles():
    """The moduli and βw are compared with finite elements."""
    reached = Counter()
    for m in sample("angle", COUNT):
        s, Cb, Lb, root = m.s, m.rng.uniform(1, 1.5), some_length(m), math.sqrt(E / m.fy)
        m.check(mx=0.01, vy=0.1, lb=Lb, cb=Cb)
        leg = classify_flexural_element(s.b1 / s.t, 0.54 * root, 0.91 * root)
        W, Mcr = m.values["Ww"], aisc.Mcr_F10_principal(Cb, E, s.A, s.rmin, s.t, Lb, m.values["betaw"])
        states = aisc.f10_strength(
            beam(m, Lb=Lb), My=m.fy * W, Sc=W, b_over_t=s.b1 / s.t, leg_class=leg, Mcr=Mcr
        )
        agree("MRd", m.capacity("bending_major"), design(m, states, W), case=m.raw)
        agree("VRd", m.capacity("shear_y"), chapter_g.g3_strength(m.fy, s.b1, s.t, E)[0] / GAMMA, case=m.raw)
        reached[least(states)] += 1
    assert_reached(reached, ("F10-1", "F10-2", "F10-3", "F10-6", "F10-7"))


def test_flat_bars():
    """Only the plateau and the elastic range are shared: between them NBR 8800 draws a line of its own."""
    reached = Counter()
    for m in sample("plate", 2 * COUNT):
        s, Lb = m.s, m.rng.choice([0, some_length(m, 300, 3000)])
        m.check(mx=0.001, lb=Lb)
        states = aisc.f11_strength(
            beam(m, Lb=Lb, shape=aisc.ShapeType.RECTANGULAR_BAR), d=s.b, t=s.t, Z=s.Zx, S=s.Wx
        )
        if not Lb or (least(states) == "F11-3" and s.b > 8 * s.t and m.values["MFLT"] == m.values["Mcr"]):
            # AISC's 1.9 takes J = b t³/3, where NBR 8800 has 2.0 with the true J.
            agree("MRd", m.capacity("bending_x"), design(m, states, s.Wx), (EXACT, 0.035), case=m.raw)
            reached[least(states)] += 1
    assert_reached(reached, ("F11-1", "F11-3"))


def test_round_tubes_in_shear_and_torsion():
    reached = Counter()
    for m in sample("round_tube", 2 * COUNT):
        s, L = m.s, min(some_length(m, 5, 600), 1e5)
        m.check(vy=1, torsion=0.01, length=L, lv=L / 2)
        stress, how = chapter_g.g5_critical_stress(s.d, s.t, L / 2, E, m.fy)
        agree("VRd", m.capacity("shear_y"), chapter_g.g5_strength(s.A, stress) / GAMMA, case=m.raw)
        stress, twist = chapter_h.round_hss_torsional_stress(s.d, s.t, L, E, m.fy)
        torque = stress * chapter_h.round_hss_torsional_constant(s.d, s.t) / 100 / GAMMA
        agree("TRd", m.capacity("torsion"), torque, case=m.raw)
        reached.update((how[:9], twist[:9]))
    assert_reached(reached, ("shear yie", "Eq. G5-2a", "Eq. G5-2b", "torsional", "Eq. H3-2a", "Eq. H3-2b"))


def test_rectangular_tubes_in_torsion_with_other_forces():
    reached = Counter()
    for m in sample("rect_tube", COUNT):
        s = m.s
        stress, how = chapter_h.rectangular_hss_torsional_stress((max(s.d, s.b) - 3 * s.t) / s.t, E, m.fy)
        torque = stress * chapter_h.rectangular_hss_torsional_constant(s.b, s.d, s.t) / 100 / GAMMA
        share = m.rng.uniform(0.05, 0.9)
        m.check(compression=20, mx=3, vy=10, torsion=share * torque, length=200)
        agree("TRd", m.capacity("torsion"), torque, case=m.raw)
        found = [check["ratio"] for check in m.result["checks"] if check["id"] == "torsion_interaction"]
        assert bool(found) != chapter_h.torsion_may_be_neglected(share, 1)
        terms = (
            20,
            m.capacity("compression"),
            3,
            m.capacity("bending_x"),
            10,
            m.capacity("shear_y"),
            share,
            1,
        )
        for ours in found:
            agree("interaction", ours, chapter_h.hss_combined_torsion(*terms).ratio, case=m.raw)
        reached[how[:8]] += 1
    assert_reached(reached, ("Eq. H3-3", "Eq. H3-4", "Eq. H3-5"))


def test_b1():
    reached = Counter()
    for m in sample("i_rolled", COUNT, outstand=(4, 8), web=(15, 75)):
        L, ratio = some_length(m, 40, 200), m.rng.uniform(-1, 0.5)  # beyond 0.5 only we keep Cm at 0.4
        force = m.rng.uniform(0.05, 0.9) * appendix_8.Pe1(E * m.s.Iy, L)
        m.check(compression=force, mx=1, my=1, length=L, amplify=True, end_ratio_y=ratio)
        for key, Cm, I in (("B1", 1, m.s.Ix), ("B1y", appendix_8.Cm_no_transverse_load(ratio), m.s.Iy)):
            theirs = appendix_8.B1_multiplier(Cm, force, appendix_8.Pe1(E * I, L), Basis.LRFD)
            agree(key, m.values[key], theirs, case=m.raw)
        reached[theirs > 1] += 1
    assert_reached(reached, (False, True))
