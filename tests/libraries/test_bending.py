"""Bending against the parts of AISC 360-16 chapter F that NBR 8800 shares, as pyaisc360 computes them.

A pair of tolerances is (under, over): how far the product may be below and above the library.
"""

import math
from collections import Counter

import pytest
from pyaisc360 import chapter_f as aisc
from pyaisc360.chapter_b import FlexuralElement, classify_flexural, flexural_limits
from pyaisc360.core.enums import Axis
from pyaisc360.utils import classify_flexural_element, lateral_torsional_modification_factor

from tests.libraries.comparing import EXACT, agree
from tests.libraries.members import GAMMA, E, assert_reached, sample

COUNT = 200
OPEN = ("i_rolled", "i_welded", "channel")
CLASSES = ("COMPACT", "NONCOMPACT", "SLENDER")
COMPACT = {"outstand": (4, 8), "web": (15, 75)}
ROUNDED_LR = 0.001  # 1.38 and 27 in NBR 8800 stand for AISC's 1.95/√2 and 27.04
ROLLED_END = 0.83 / math.sqrt(0.7)  # NBR 8800 ends a rolled flange's line at 0.992 of AISC's limit
NOT_ABOVE = (1, EXACT)


def beam(m, **options):
    return aisc.FlexuralMember(m.library_section(), m.steel, **options)


def design(m, states, W):
    """The least state in kN.m, under the cap of 1.5 W fy that only NBR 8800 has."""
    return min(*(state.nominal for state in states), 1.5 * aisc.yield_moment(m.fy, W)) / 100 / GAMMA


def flange_of(m, element):
    s = m.s
    ratio = (s.bf if s.family == "channel" else s.bf / 2) / s.tf
    options = {"h_over_tw": s.h / s.tw, "FL": aisc.FL_stress(m.fy, s.Wx, s.Wx)}
    plastic, elastic = flexural_limits(element, E, m.fy, **options)
    if s.family != "i_welded":
        elastic *= ROLLED_END
    found = classify_flexural_element(ratio, plastic, elastic)
    return {"flange_class": found, "lam": ratio, "lam_pf": plastic, "lam_rf": elastic}


@pytest.mark.parametrize("edition", [2008, 2024])
@pytest.mark.parametrize("family", OPEN)
def test_lateral_torsional_buckling(family, edition):
    reached = Counter()
    for m in sample(family, COUNT, **COMPACT):
        s, Cb = m.s, m.rng.choice([1, m.rng.uniform(1.05, 2.3)])
        Lb = s.ry * math.exp(m.rng.uniform(math.log(20), math.log(600)))
        m.check(mx=1, lb=Lb, cb=Cb, edition=edition)
        member = beam(m, Lb=Lb, Cb=Cb)
        section = member.section
        c = section.ho / 2 * math.sqrt(s.Iy / s.Cw) if family == "channel" else 1
        Lp, Lr = aisc.Lp_F2(s.ry, E, m.fy), aisc.Lr_F2(section.rts, E, m.fy, s.J, c, s.Wx, section.ho)
        Mcr = aisc.Fcr_F2(Cb, Lb, section.rts, E, s.J, c, s.Wx, section.ho) * s.Wx
        agree("Mpl", m.values["Mpl_x"], aisc.plastic_moment(m.fy, s.Zx) / 100, case=m.raw)
        agree("Lp", m.values["lambdap_FLT"] * s.ry, Lp, case=m.raw)
        agree("Mcr", m.values["Mcr"], Mcr / 100, case=m.raw)
        if Cb == 1 or edition == 2008:
            agree("Lr", m.values["lambdar_FLT"] * s.ry, Lr, ROUNDED_LR, case=m.raw)
        if Lb <= Lp:
            branch, tolerance = "plastic", EXACT
        elif Lb > max(Lr, m.values["lambdar_FLT"] * s.ry):
            branch, tolerance = "elastic", EXACT
        elif Cb == 1 or edition == 2008:
            branch, tolerance = "inelastic", ROUNDED_LR
        else:  # in 2024 Cb lengthens the line instead of multiplying it, so AISC is only a rough ceiling
            branch, tolerance = "lengthened", (1, ROUNDED_LR)
        theirs = design(m, aisc.f2_strength(member, c=c), s.Wx)
        agree(f"MRd, {branch}", m.capacity("bending_x"), theirs, tolerance, case=m.raw)
        reached[branch, Cb > 1] += 1
    graded = "inelastic" if edition == 2008 else "lengthened"
    shared = [(branch, gradient) for branch in ("plastic", "elastic") for gradient in (False, True)]
    assert_reached(reached, (*shared, ("inelastic", False), (graded, True)))


def test_cb_from_the_quarter_moments():
    reached = Counter()
    for m in sample("i_rolled", COUNT, **COMPACT):
        reach = m.rng.uniform(0.1, 1)
        quarters = [m.rng.uniform(-reach, reach) for _ in range(3)]
        m.check(mx=1, lb=300, quarter_moments=quarters)
        Cb = lateral_torsional_modification_factor(1, *quarters)
        agree("Cb", m.values["Cb"], min(Cb, 3), case=m.raw)  # only NBR 8800 has the cap
        reached[Cb > 3] += 1
    assert_reached(reached, (False, True))


@pytest.mark.parametrize("family", OPEN)
def test_flange_local_buckling(family):
    reached, welded = Counter(), family == "i_welded"
    for m in sample(family, COUNT, outstand=(5, 32), web=(25, 78)):
        m.check(mx=1, lb=0)
        s = m.s
        flange = flange_of(
            m, FlexuralElement.BUILT_UP_I_FLANGE if welded else FlexuralElement.ROLLED_I_FLANGE
        )
        branch = flange["flange_class"].name
        if branch == "COMPACT":
            states = aisc.f2_strength(beam(m))
        elif branch == "SLENDER" and not welded:
            continue  # 0.69 E W/λ² against AISC's 0.9 kc E W/λ²; the weak axis shares the first
        else:
            states = aisc.f3_strength(beam(m), h_over_tw=s.h / s.tw, **flange)
        agree(f"MRd, {branch}", m.capacity("bending_x"), design(m, states, s.Wx), case=m.raw)
        reached[branch] += 1
    assert_reached(reached, CLASSES if welded else CLASSES[:2])


def test_web_local_buckling():
    reached = Counter()
    for m in sample("i_welded", COUNT, outstand=(4, 8), web=(60, 180)):
        m.check(mx=1, lb=0)
        s, ratio = m.s, m.s.h / m.s.tw
        found, *limits = classify_flexural(FlexuralElement.I_WEB, ratio, E, m.fy)
        reached[found.name] += 1
        if found.name == "SLENDER":
            continue  # test_more_bending.py has these
        Mp, My = aisc.plastic_moment(m.fy, s.Zx), aisc.yield_moment(m.fy, s.Wx)
        Mn = aisc.web_plastification_factor(Mp, My, ratio, *limits, Iyc_over_Iy=0.5) * My
        agree("MRd", m.capacity("bending_x"), Mn / 100 / GAMMA, case=m.raw)
    assert_reached(reached, CLASSES)


@pytest.mark.parametrize("family", OPEN)
def test_weak_axis(family):
    reached = Counter()
    for m in sample(family, COUNT, outstand=(5, 32), web=(15, 78)):
        m.check(my=1, length=300)
        s, flange = m.s, flange_of(m, FlexuralElement.MINOR_AXIS_FLANGE)
        branch = flange["flange_class"].name
        if branch == "NONCOMPACT" and s.Zy > 1.6 * s.Wy:
            continue  # AISC starts the line from 1.6 W fy, and NBR 8800 from the whole Z fy
        theirs = design(m, aisc.f6_strength(beam(m, axis=Axis.MINOR), **flange), s.Wy)
        ours, tolerance = m.capacity("bending_y"), EXACT
        if family == "i_welded" and branch != "COMPACT":
            tolerance = NOT_ABOVE  # only NBR 8800 keeps kc about the weak axis
        elif family == "channel" and m.values["MFLAy"] < m.values["MFLMy"]:
            agree("MRd, web", ours, theirs, NOT_ABOVE, case=m.raw)  # only NBR 8800 lets the web buckle
            ours = min(m.values["MFLMy"], 1.5 * s.Wy * m.fy / 100) / GAMMA
        agree(f"MRd, {branch}", ours, theirs, tolerance, case=m.raw)
        reached[branch] += 1
    assert_reached(reached, ("COMPACT", "SLENDER") if family == "channel" else CLASSES)


@pytest.mark.parametrize("axis", ["x", "y"])
def test_rectangular_tube(axis):
    reached = Counter()
    for m in sample("rect_tube", 2 * COUNT):
        s, section = m.s, m.library_section()
        if axis == "y":  # the library gets the same tube turned, so that it finds the major axis itself
            vars(section).update(Ix=s.Iy, Sx=s.Wy, Zx=s.Zy, ry=s.rx, Ht=s.b)
        depth, width = (s.d, s.b) if axis == "x" else (s.b, s.d)
        Lb = s.rmin * m.rng.choice([m.rng.uniform(5, 100), m.rng.uniform(100, 3000)])
        m.check(lb=Lb, **{f"m{axis}": 1})
        b, h = width - 3 * s.t, depth - 3 * s.t
        flange = classify_flexural(FlexuralElement.RECTANGULAR_HSS_FLANGE, b / s.t, E, m.fy)[0]
        web = classify_flexural(FlexuralElement.RECTANGULAR_HSS_WEB, h / s.t, E, m.fy)[0]
        member = aisc.FlexuralMember(section, m.steel, aisc.ShapeType.RECTANGULAR_HSS, Lb * (depth > width))
        states = aisc.f7_strength(
            member, flange_class=flange, web_class=web, b_over_t=b / s.t, h_over_tw=h / s.t, b=b, t=s.t
        )
        equation = min(states, key=lambda state: state.nominal).citation.equation
        # AISC prints the lines of the flange and the web with rounded constants.
        tolerance = 6e-4 if equation in ("F7-2", "F7-6") else EXACT
        if flange.name == "SLENDER":  # Wef is shared; NBR 8800 then takes Wef²/W where AISC takes Wef
            Se = next(state.detail["Se"] for state in states if "Se" in state.detail)
            agree("Wef", m.values["Wef"], Se, case=m.raw)
            equation, tolerance = "F7-3", (1, tolerance)
        theirs = design(m, states, section.Sx)
        agree(f"MRd, {equation}", m.capacity(f"bending_{axis}"), theirs, tolerance, case=m.raw)
        reached[equation] += 1
    # Plastic, the flange's line, a slender flange, the two ranges of lateral buckling, and the web's line.
    assert_reached(reached, ("F7-1", "F7-2", "F7-3", "F7-10", "F7-11", *(["F7-6"] if axis == "x" else [])))


def test_round_tube():
    reached = Counter()
    for m in sample("round_tube", COUNT):
        m.check(mx=1, length=300)
        ratio = m.s.d / m.s.t
        wall = classify_flexural(FlexuralElement.ROUND_HSS, ratio, E, m.fy)[0]
        states = aisc.f8_strength(beam(m), D_over_t=ratio, wall_class=wall)
        agree("MRd", m.capacity("bending_x"), design(m, states, m.s.Wx), case=m.raw)
        reached[wall.name] += 1
    assert_reached(reached, CLASSES)
