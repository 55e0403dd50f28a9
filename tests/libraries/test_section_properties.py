"""Each family's computed properties against the finite elements of sectionproperties.

A pair of tolerances is (under, over): how far the product may be below and above the library.
"""

import pytest
from sectionproperties.analysis import Section
from sectionproperties.pre import library

from tests.libraries.comparing import EXACT, agree, run, section_of
from tests.libraries.finite_elements import analysed

pytestmark = pytest.mark.slow

AREA_PROPERTIES = ("A", "Ix", "Iy", "Wx", "Wy", "Zx", "Zy", "rmin")
SHARP = 1e-6  # the library finds the plastic axis by iteration
ROUNDED = 1e-3  # the library draws an arc as chords, and the product a fillet as a square
ARC_POINTS = 12


def compare(s, theirs, tolerance, names=AREA_PROPERTIES):
    for name in names:
        agree(name, getattr(s, name), theirs[name], tolerance)


def flanged(family, draw, d, bf, tf, tw, radius):
    h = d - (1 if family == "tee" else 2) * (tf + radius)
    s = section_of({"family": family, "d": d, "bf": bf, "tf": tf, "tw": tw, "h": h})
    theirs = analysed(draw(d, bf, tf, tw, radius, ARC_POINTS if radius else 1), tf**2 / 8)
    compare(s, theirs, ROUNDED if radius else SHARP)
    return s, theirs


def assert_centred(s, theirs, depth):
    agree("centred x0", s.x0, theirs["xs"] - theirs["xc"], 1e-4, scale=depth)
    agree("centred y0", s.y0, theirs["ys"] - theirs["yc"], 1e-4, scale=depth)


@pytest.mark.parametrize(
    "sizes",
    [
        (206, 204, 12.6, 7.9, 12),
        (303, 101, 5.7, 5.1, 10),
        (617, 230, 22.2, 13.1, 16),
        (299, 306, 11, 11, 16),
        (400, 400, 60, 38, 15),
    ],
    ids=str,
)
def test_rolled_i(sizes):
    s, theirs = flanged("i_rolled", library.i_section, *sizes)
    assert_centred(s, theirs, s.d)
    agree("J", s.J, theirs["J"], 0.01)  # a fitted formula
    # The mills' Iy (d - tf)²/4 counts the web and the fillets as if they warped with the flanges.
    agree("Cw", s.Cw, theirs["Cw"], (0, 0.02))


@pytest.mark.parametrize(
    "sizes", [(600, 300, 16, 8), (300, 300, 25, 16), (250, 250, 9.5, 8), (400, 200, 12.5, 6.3)], ids=str
)
def test_welded_i(sizes):
    s, theirs = flanged("i_welded", library.i_section, *sizes, 0)
    assert_centred(s, theirs, s.d)
    # The sum of b t³/3 ignores the free edges, which take 0.63 t/b from a flange: 5 % at b/t = 12.
    agree("J", s.J, theirs["J"], (0, 0.035))
    agree("Cw", s.Cw, theirs["Cw"], 0.003)


@pytest.mark.parametrize(
    "sizes",
    [(600, 250, 150, 16, 12.5, 8), (450, 140, 200, 8, 12.5, 6.3), (400, 200, 200, 9.5, 16, 6.3)],
    ids=str,
)
def test_unequal_flanges(sizes):
    s = section_of(
        {"family": "i_welded"}
        | dict(zip(("d", "bf", "bf_bottom", "tf", "tf_bottom", "tw"), sizes, strict=True))
    )
    theirs = analysed(library.mono_i_section(*sizes, 0, 1), s.tw**2 * 100 / 4)
    compare(s, theirs, SHARP)
    agree("yg", s.yg, s.d - theirs["yc"])
    agree("J", s.J, theirs["J"], (0.005, 0.035))
    agree("Cw", s.Cw, theirs["Cw"], 0.005)
    agree("y0", s.y0, abs(theirs["ys"] - theirs["yc"]), 0.002, scale=s.d)


@pytest.mark.parametrize(("b1", "b2", "t"), [(100, 100, 6), (150, 90, 8), (203.2, 101.6, 12.7)])
def test_an_angles_principal_axes(b1, b2, t):
    raw = {"profile": {"family": "angle", "b1": b1, "b2": b2, "t": t}, "steel": {"fy": 250, "fu": 400}}
    ours = run("member", raw | {"length": 100, "mx": 0.1}).values()
    section = Section(angle(b1, b2, t).create_mesh([t**2 / 8]))
    section.calculate_geometric_properties()
    section.calculate_warping_properties()
    for name, theirs in zip(("Imax", "Imin"), section.get_ip(), strict=True):
        agree(name, ours[name], theirs / 1e4, SHARP)
    agree("alpha", ours["alpha"], section.get_phi() % 180, SHARP)
    agree("betaw", -ours["betaw"], abs(section.get_beta_p()[0]) / 10, 0.025, scale=b1 / 10)
    # The library takes a toe's corner, and the rule its middle.
    agree("Ww", ours["Ww"], min(section.get_zp()[:2]) / 1e3, (0, 0.035))
    agree("Wz", ours["Wz"], min(section.get_zp()[2:]) / 1e3, (SHARP, 0.03))


@pytest.mark.parametrize("sizes", [(200, 75, 10, 6, 0), (300, 100, 8, 8, 0), (200, 75, 10, 6, 10)], ids=str)
def test_channel(sizes):
    s, theirs = flanged("channel", library.channel_section, *sizes)
    filleted = bool(sizes[-1])
    agree("xg", s.xg, theirs["xc"], ROUNDED if filleted else EXACT)
    # Mid-line theory leaves out the free edges, which lower J, and the fillets, which raise it.
    agree("J", s.J, theirs["J"], (0.06, 0) if filleted else (0, 0.035))
    agree("Cw", s.Cw, theirs["Cw"], (0.02, 0))
    agree("x0", s.x0, theirs["xc"] - theirs["xs"], (0, 0.025 if filleted else 0.01))


@pytest.mark.parametrize(
    "sizes", [(150, 150, 10, 7, 0), (100, 200, 12, 8, 0), (150, 150, 10, 7, 10)], ids=str
)
def test_tee(sizes):
    s, theirs = flanged("tee", library.tee_section, *sizes)
    filleted = bool(sizes[-1])
    agree("yg", s.yg, s.d - theirs["yc"], ROUNDED if filleted else EXACT)
    # As for a channel; here the two fillets hold a tenth of J.
    agree("J", s.J, theirs["J"], (0.11, 0) if filleted else (0, 0.025))
    agree("Cw", s.Cw, theirs["Cw"], 0.02)
    agree("y0", s.y0, theirs["ys"] - theirs["yc"], (0, 0.03 if filleted else 0.015))


def angle(upright, flat, t):
    return library.angle_section(upright, flat, t, 0, 0, 1)


@pytest.mark.parametrize(("b1", "b2", "t"), [(100, 100, 6), (76.2, 76.2, 6.35), (150, 90, 8), (125, 75, 6)])
def test_angle(b1, b2, t):
    s = section_of({"family": "angle", "b1": b1, "b2": b2, "t": t})
    theirs = analysed(angle(b1, b2, t), t**2 / 8)
    compare(s, theirs, SHARP)
    agree("xg", s.xg, theirs["xc"])
    agree("yg", s.yg, theirs["yc"])
    # Mid-line theory errs in proportion to t/b, here up to 1/11.
    agree("J", s.J, theirs["J"], (0, 0.02))
    agree("Cw", s.Cw, theirs["Cw"], 0.015)
    agree("x0", s.x0, theirs["xc"] - theirs["xs"], 0.015)
    agree("y0", s.y0, theirs["yc"] - theirs["ys"], 0.015)


@pytest.mark.parametrize(
    ("b1", "b2", "t", "gap", "back_to_back"),
    [(76.2, 76.2, 6.35, 8, "long"), (150, 90, 8, 10, "long"), (150, 90, 8, 12.5, "short")],
)
def test_double_angle(b1, b2, t, gap, back_to_back):
    profile = {"family": "double_angle", "b1": b1, "b2": b2, "t": t, "gap": gap, "back_to_back": back_to_back}
    s = section_of(profile)
    legs = (b1, b2) if back_to_back == "long" else (b2, b1)
    right = angle(*legs, t).shift_section(x_offset=gap / 2)
    pair = analysed(right + right.mirror_section("y", (0, 0)), 0, warping=False)
    compare(s, pair, SHARP, [name for name in AREA_PROPERTIES if name != "rmin"])
    agree("yg", s.yg, pair["yc"])
    # The library cannot twist parts that do not touch, so each angle twists alone.
    one = analysed(angle(*legs, t), t**2 / 8)
    agree("rmin", s.rmin, one["rmin"])
    agree("xg", s.xg, one["xc"])
    agree("J", s.J, 2 * one["J"], (0, 0.02))
    agree("Cw", s.Cw, 2 * one["Cw"], 0.015)
    agree("y0", s.y0, one["yc"] - one["ys"], 0.015)


@pytest.mark.parametrize(("d", "b", "t"), [(200, 100, 6), (100, 100, 4), (80, 160, 5)])
def test_rectangular_tube(d, b, t):
    s = section_of({"family": "rect_tube", "d": d, "b": b, "t": t})
    theirs = analysed(library.rectangular_hollow_section(d, b, t, 2 * t, ARC_POINTS), t**2)
    compare(s, theirs, ROUNDED)
    assert_centred(s, theirs, s.d)
    agree("J", s.J, theirs["J"], (0.01, 0))  # Bredt's formula leaves out the walls' own b t³/3
    assert s.Cw <= theirs["Cw"]  # neglected


@pytest.mark.parametrize(
    "profile",
    [
        {"family": "round_tube", "d": 168.3, "t": 7.1},
        {"family": "round_tube", "d": 60.3, "t": 8},
        {"family": "round_bar", "d": 25},
    ],
    ids=lambda profile: "-".join(map(str, profile.values())),
)
def test_round(profile):
    s, d, sides = section_of(profile), profile["d"], 160
    drawn = (
        library.circular_hollow_section(d, profile["t"], sides)
        if "t" in profile
        else library.circular_section(d, sides)
    )
    theirs = analysed(drawn, 0)
    compare(s, theirs, 6e-4, (*AREA_PROPERTIES, "J"))  # the polygon has 0.05 % less inertia than its circle
    assert_centred(s, theirs, s.d)
    agree("Cw", s.Cw, theirs["Cw"], 1e-6, scale=s.Ix * s.d**2)


@pytest.mark.parametrize(("b", "t"), [(100, 10), (50, 25), (40, 32), (30, 30)])
def test_plate(b, t):
    s = section_of({"family": "plate", "b": b, "t": t})
    theirs = analysed(library.rectangular_section(b, t), b * t / 150)
    compare(s, theirs, SHARP)
    assert_centred(s, theirs, s.b)
    agree("J", s.J, theirs["J"], 0.005)  # two terms of Saint-Venant's series
    assert s.Cw <= theirs["Cw"]  # neglected
