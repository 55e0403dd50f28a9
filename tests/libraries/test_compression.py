"""Compression under 2024 against chapter E of AISC 360-16, as pyaisc360 computes it."""

import math
from collections import Counter
from dataclasses import replace

import pytest
from pyaisc360 import chapter_e as aisc
from pyaisc360.chapter_b import AxialElement, limiting_width_to_thickness
from pyaisc360.core.exceptions import OutOfScopeError
from sectionproperties.analysis import Section
from sectionproperties.analysis.fea import principal_coordinate
from sectionproperties.pre.library import angle_section

from tests.libraries.comparing import agree
from tests.libraries.members import GAMMA, E, assert_reached, sample

COUNT = 200
CURVE = ("inelastic", "elastic")
# Both standards print c2 to three digits; the library's own effective area derives it from c1.
PRINTED = {AxialElement.I_WEB: (0.18, 1.31), AxialElement.RECTANGULAR_HSS_WALL: (0.20, 1.38)}
PRINTED_OUTSTAND = (0.22, 1.49)
DERIVED_C2 = 0.003
SYMMETRY = {
    "channel": aisc.Symmetry.SINGLY_X,
    "tee": aisc.Symmetry.SINGLY_Y,
    "double_angle": aisc.Symmetry.SINGLY_Y,
}


def elements(s):
    plate, kinds = aisc.SlenderElement, AxialElement
    match s.family:
        case "i_rolled" | "i_welded" | "channel":
            kind = kinds.BUILT_UP_I_FLANGE if s.family == "i_welded" else kinds.ROLLED_I_FLANGE
            b, count = (s.bf, 2) if s.family == "channel" else (s.bf / 2, 4)
            return [plate("flange", kind, b, s.tf, count), plate("web", kinds.I_WEB, s.h, s.tw)]
        case "tee":
            flange = plate("flange", kinds.ROLLED_I_FLANGE, s.bf / 2, s.tf, 2)
            return [flange, plate("stem", kinds.TEE_STEM, s.d, s.tw)]
        case "angle" | "double_angle":
            count = 1 if s.family == "angle" else 2
            legs = {"long leg": s.b1, "short leg": s.b2}
            return [plate(name, kinds.ANGLE_LEG, b, s.t, count) for name, b in legs.items()]
        case "rect_tube":
            walls = {"side": s.d, "top": s.b}
            return [plate(name, kinds.RECTANGULAR_HSS_WALL, b - 3 * s.t, s.t, 2) for name, b in walls.items()]
    return []


def effective_area(m, Fcr, reached):
    s, area = m.s, m.s.A
    if s.family == "round_tube":
        area = min(aisc.round_hss_effective_area(s.A, s.d, s.t, E, m.fy), s.A)
        reached["wall"] += area < s.A
    for plate in elements(s):
        limit = limiting_width_to_thickness(plate.kind, E, m.fy, h_over_tw=s.h / s.tw if s.tw else None)
        constants = PRINTED.get(plate.kind, PRINTED_OUTSTAND)
        width = aisc.effective_width(plate.b, plate.ratio, limit, m.fy, Fcr, *constants)
        area -= plate.count * (plate.b - width) * plate.t
        reached[plate.name] += width < plate.b
    reached["whole"] += area == s.A
    return area


def compare(m, column, reached):
    """The product's capacity against the library's for `column`; `reached` counts the branches taken."""
    gross = aisc.compressive_strength(column)
    Fcr, ours = gross.nominal / m.s.A, m.capacity("compression")
    agree("Nc,Rd", ours, Fcr * effective_area(m, Fcr, reached) / GAMMA, case=m.raw)
    if m.s.family not in ("i_welded", "round_tube"):  # its one-call route takes neither kc nor a round wall
        whole = aisc.compressive_strength(replace(column, elements=elements(m.s)))
        agree("Nc,Rd in one call", ours, whole.nominal / GAMMA, DERIVED_C2, case=m.raw)
    reached["inelastic" if Fcr > 0.39 * m.fy else "elastic"] += 1
    if "TORSIONAL" in gross.limit_state.name:
        reached["twisting"] += 1
    elif column.angle or column.Lcx / column.section.rx > column.Lcy / column.section.ry:
        reached["about x"] += 1
    else:
        reached["about y"] += 1


def random_column(m):
    """The fields of the lengths, and the same column for the library."""
    rng, s = m.rng, m.s
    lx, ly = s.rx * rng.uniform(10, 160), s.ry * rng.uniform(10, 160)
    lz = max(lx, ly) * rng.uniform(0.5, 2)
    kx, ky, kz = (rng.choice([1, 1, 0.8, 1.2]) for _ in range(3))
    fields = {"lx": lx, "ly": ly, "lz": lz, "kx": kx, "ky": ky, "kz": kz}
    symmetry = SYMMETRY.get(s.family, aisc.Symmetry.DOUBLY)
    lengths = (kx * lx, ky * ly, kz * lz)
    return fields, aisc.CompressionMember(m.library_section(), m.steel, *lengths, symmetry, s.x0, s.y0)


BRANCHES = {
    "i_rolled": ("about x", "about y", "twisting", "flange", "web"),
    "i_welded": ("about x", "about y", "twisting", "flange", "web"),
    "channel": ("about y", "twisting", "flange", "web"),
    "tee": ("about x", "twisting", "flange", "stem"),
    "rect_tube": ("about x", "about y", "side", "top"),
    "round_tube": ("about x", "about y", "wall"),
    "plate": ("about x", "about y"),
    "round_bar": ("about x", "about y"),
}


@pytest.mark.parametrize("family", BRANCHES)
def test_column(family):
    reached = Counter()
    for m in sample(family, COUNT):
        fields, column = random_column(m)
        m.check(compression=1, **fields)
        compare(m, column, reached)
    assert_reached(reached, (*BRANCHES[family], *CURVE, "whole"))


def test_double_angle_with_spacers():
    reached = Counter()
    connectors = {
        "snug": aisc.ConnectorType.SNUG_TIGHT_BOLTED,
        "welded": aisc.ConnectorType.WELDED_OR_PRETENSIONED,
    }
    for m in sample("double_angle", COUNT):
        s, (fields, column) = m.s, random_column(m)
        spacers = m.rng.choice(list(connectors))
        # The product takes the limit from the slenderness before the spacers raise it, which is safer.
        largest = s.rmin * aisc.built_up_connector_spacing_limit(max(column.Lcx / s.rx, column.Lcy / s.ry))
        a = largest = min(
            largest, (fields.get("length") or max(fields["lx"], fields["ly"])) / 3
        )  # two spacers
        if m.rng.random() < 0.7:
            a = fields["spacer_distance"] = largest * m.rng.uniform(0.2, 1)
        m.check(compression=1, spacers=spacers, **fields)
        agree("largest spacing", m.values["a_max"], largest, case=m.raw)
        # Given `built_up`, the library would modify both axes and not the flexural-torsional mode.
        # Section E6.1 modifies the axis that shears the connectors, so that length is passed in.
        pair = aisc.BuiltUpConfig(a, s.rmin, connectors[spacers], aisc.BuiltUpShape.ANGLES_BACK_TO_BACK)
        slenderness = aisc.built_up_modified_slenderness(column.Lcy / s.ry, pair)
        compare(m, replace(column, Lcy=slenderness * s.ry), reached)
        reached[spacers if slenderness > column.Lcy / s.ry else "no slip"] += 1
        reached["given" if "spacer_distance" in fields else "assumed"] += 1
    slip = ("snug", "welded", "no slip", "given", "assumed")
    assert_reached(reached, (*slip, *CURVE, "about x", "twisting", "long leg", "short leg", "whole"))


def principal_column(m, length):
    """A single angle on its principal axes, which sectionproperties finds."""
    s, section = m.s, m.library_section()
    solid = Section(angle_section(s.b1, s.b2, s.t, 0, 0, 1).create_mesh(0, coarse=True))
    solid.calculate_geometric_properties()
    (section.Ix, section.Iy), (section.rx, section.ry) = solid.get_ip(), solid.get_rp()
    offsets = principal_coordinate(solid.get_phi(), *(s.t / 2 - centroid for centroid in solid.get_c()))
    symmetry = aisc.Symmetry.SINGLY_X if s.b1 == s.b2 else aisc.Symmetry.UNSYMMETRIC
    return aisc.CompressionMember(section, m.steel, length, length, length, symmetry, *offsets)


def test_angle_loaded_at_its_centroid():
    reached = Counter()
    for m in sample("angle", COUNT):
        length = m.s.rmin * m.rng.uniform(15, 200)
        m.check(compression=1, length=length, truss="none")
        compare(m, principal_column(m, length), reached)
        reached["equal" if m.s.b1 == m.s.b2 else "unequal"] += 1
    assert_reached(
        reached, (*CURVE, "equal", "unequal", "about y", "twisting", "long leg", "short leg", "whole")
    )


def test_angle_loaded_through_one_leg():
    reached = Counter()
    trusses = {"plane": aisc.TrussType.PLANAR, "space": aisc.TrussType.BOX_OR_SPACE}
    for m in sample("angle", 2 * COUNT):
        s, truss, leg = m.s, m.rng.choice(list(trusses)), m.rng.choice(["long", "short"])
        length = s.rmin * m.rng.uniform(10, 220)
        m.check(compression=1, length=length, truss=truss, connected_leg=leg)
        short = leg == "short" and s.b1 > s.b2
        connected = aisc.ConnectedLeg.SHORTER if short else aisc.ConnectedLeg.EQUAL_OR_LONGER
        angle = aisc.AngleConfig(
            length, s.rx if short else s.ry, s.rmin, s.b1, s.b2, trusses[truss], connected
        )
        try:
            slenderness = aisc.single_angle_effective_slenderness(angle)
        except OutOfScopeError:
            assert m.result["ok"] is False and "Leq/r" in m.result["error"], m.raw
            reached["out of range"] += 1
            continue
        if aisc.single_angle_ftb_can_be_neglected(s.b1 / s.t, E, m.fy):
            column = aisc.CompressionMember(m.library_section(), m.steel, length, length, 0)
        else:
            column = principal_column(m, length)
        compare(m, replace(column, angle=angle), reached)
        reached[truss, short, length / angle.ra > 80] += 1
        reached["least radius"] += any(math.isclose(slenderness, k * length / s.rmin) for k in (0.95, 0.82))
    lines = [(truss, short, long) for truss in trusses for short in (False, True) for long in (False, True)]
    assert_reached(reached, (*lines, *CURVE, "least radius", "twisting", "long leg", "whole", "out of range"))
