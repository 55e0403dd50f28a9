from math import ceil, pi, sqrt

from tests.support.recomputed.shapes import i_section
from tests.support.recomputed.sheet import FY, NOT_COVERED, NOT_OK, E, both_editions, compare

P = i_section(450, 200, 12.5, 8)
FYD = FY / 1.1
STUD = pi * 1.9**2 / 4
GIRDER = {
    "profile": P.table,
    "fck": 25,
    "sagging": 100,
    "span": 900,
    "slab_depth": 12,
    "stud": 19,
    "stud_fu": 415,
}


def girders(cli, edition, rows):
    compare(cli, "composite_beam", GIRDER | {"edition": edition}, rows)


def plastic(force, height):
    """The moment in kN.m, with a force from the slab at a height above the steel."""
    top = (P.A - force / FYD) / 2  # the steel stressed as the slab is
    if top <= P.bf * P.tf:
        first_moment = top**2 / (2 * P.bf)
    else:
        web = top - P.bf * P.tf
        first_moment = P.bf * P.tf**2 / 2 + web * (P.tf + web / (2 * P.tw))
    return (force * height + FYD * (P.A * P.d / 2 - 2 * first_moment)) / 100


def concrete_modulus(fck):
    return 0.85 * 560 * sqrt(fck)


def stud(fck, factors):
    return min(0.5 * STUD * sqrt(fck / 10 * concrete_modulus(fck)), factors * STUD * 41.5) / 1.25


def inertia(width, rib, creep):
    b, steel = width * concrete_modulus(25) / E / creep, 12 + rib + P.d / 2
    depth = min(12, (sqrt(P.A**2 + 2 * b * P.A * steel) - P.A) / b)  # cracked concrete is left out
    axis = (b * depth**2 / 2 + P.A * steel) / (b * depth + P.A)
    return P.Ix + P.A * (steel - axis) ** 2 + b * depth * (depth**2 / 12 + (axis - depth / 2) ** 2)


@both_editions
def test_sagging(cli, edition):
    rows = []
    # The neutral axis is in the slab, the flange and the web for the first three.
    for width, fck, rib in [
        (200, 25, 0),
        (70, 25, 0),
        (30, 25, 0),
        (200, 25, 7.5),
        (70, 25, 7.5),
        (40, 50, 0),
    ]:
        stress = 0.85 * fck / 14 * (min(1, (40 / fck) ** (1 / 3)) if edition == 2024 else 1)
        force = min(P.A * FYD, stress * width * 12)
        moment = plastic(force, rib + 12 - force / (stress * width) / 2)
        rp = 0.6 if rib else 1 if edition == 2008 else 0.75
        expected = {"sagging": moment, "QRd": stud(fck, rp), "studs": ceil(force / stud(fck, rp))}
        rows.append(({"slab_width": width, "fck": fck, "rib_height": rib}, expected))
    rows += [
        ({"spacing": 300}, {"slab_width": 900 / 4}),
        ({"spacing": 180}, {"slab_width": 180}),
        ({"spacing": 300, "overhang": 40}, {"slab_width": 900 / 8 + 40}),
        ({"spacing": 300, "vy": 10}, {"shear_y": 0.6 * 45 * 0.8 * FYD}),
        ({"spacing": 300, "profile": i_section(1100, 250, 16, 6.3).table}, NOT_COVERED),
    ]
    girders(cli, edition, rows)


@both_editions
def test_hogging(cli, edition):
    support = {"slab_width": 200, "hogging": 100, "rebar_fy": 500, "rebar_depth": 3, "hogging_length": 200}
    rows = [
        (support | {"rebar_area": area, "rib_height": rib}, {"hogging": plastic(area * 50 / 1.15, 9 + rib)})
        for area, rib in [(2, 0), (8, 0), (8, 7.5)]
    ]
    rows += [
        (support | {"rebar_area": 8, "hogging_length": 20}, NOT_OK),
        (support | {"rebar_area": 2, "profile": i_section(450, 300, 9.5, 8).table}, NOT_COVERED),
    ]
    girders(cli, edition, rows)


@both_editions
def test_studs(cli, edition):
    count = ceil(P.A * FYD / stud(25, 0.6))
    slab = {"slab_width": 200, "rp": 0.6}
    rows = [
        (slab, {"ok": True, "stud_spacing.ratio": 6 * 1.9 / (450 / count)}),
        (slab | {"span": 2 * count * 3.9 * 1.9}, NOT_OK),
        (slab | {"rib_height": 7.5, "studs_per_row": 2}, {"QRd": stud(25, 0.85 * 0.6)}),
        (slab | {"rib_height": 7.5, "studs_per_row": 3}, {"QRd": stud(25, 0.7 * 0.6)}),
    ]
    girders(cli, edition, rows)


@both_editions
def test_transformed_inertia_and_deflection(cli, edition):
    rows = []
    for width, rib in [(80, 0), (220, 0), (220, 7.5)]:
        short, long = inertia(width, rib, 1), inertia(width, rib, 3)
        sag = 5 * 900**4 / (384 * E) * (0.12 / long + 0.05 / short)
        expected = {"I_short": short, "I_long": long, "deflection.demand": sag, "deflection": 900 / 350}
        rows.append(({"slab_width": width, "rib_height": rib, "long_term": 12, "short_term": 5}, expected))
    girders(cli, edition, rows)
