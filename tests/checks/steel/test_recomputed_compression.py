from math import atan2, cos, pi, sin, sqrt

from tests.support.recomputed.shapes import (
    angle,
    channel,
    double_angle,
    i_section,
    rect_tube,
    rolled,
    round_tube,
    tee,
)
from tests.support.recomputed.sheet import FY, NOT_COVERED, NOT_OK, E, G, S, both_editions, compare

# Outstands: the limit over √(E/fy), the end of the straight line, its two terms, and the elastic factor.
LEG = (0.45, 0.91, 1.340, 0.76, 0.53)
ROLLED = (0.56, 1.03, 1.415, 0.74, 0.69)
WELDED = (0.64, 1.17, 1.415, 0.65, 0.90)
STEM = (0.75, 1.03, 1.908, 1.22, 0.69)
# Plates held on both edges: the limit, ca of 2008, c1 and c2 of 2024.
WEB = (1.49, 0.34, 0.18, 1.31)
WALL = (1.40, 0.38, 0.20, 1.38)


def chi(squared):
    return 0.658**squared if squared <= 1.5**2 else 0.877 / squared


def euler(inertia, length):
    return pi**2 * E * inertia / length**2


def plates(p):
    """Outstands as (count, b, t, kind, kc), and held plates as (count, b, t, kind)."""
    if p.family in ("angle", "double_angle"):
        count = 1 if p.family == "angle" else 2
        return [(count, b, p.t, LEG, 1) for b in (p.b1, p.b2)], []
    if p.family == "rect_tube":
        return [], [(2, side - 3 * p.t, p.t, WALL) for side in (p.d, p.b)]
    if p.family == "tee":
        return [(2, p.outstand, p.tf, ROLLED, 1), (1, p.d, p.tw, STEM, 1)], []
    kind, kc = (WELDED, p.kc) if p.family == "i_welded" else (ROLLED, 1)
    return [(2 if p.family == "channel" else 4, p.outstand, p.tf, kind, kc)], [(1, p.h, p.tw, WEB)]


def capacity(p, ne, edition):
    outstands, held = plates(p)
    reduction, area = chi(p.A * FY / ne), p.A
    if edition == 2024:
        every = [(n, b, t, kind[0] * sqrt(kc), 0.22, 1.49) for n, b, t, kind, kc in outstands]
        every += [(n, b, t, kind[0], *kind[2:]) for n, b, t, kind in held]
        for count, b, t, limit, c1, c2 in every:
            if b / t > limit * S / sqrt(reduction):
                root = c2 * limit * S / (b / t) / sqrt(reduction)
                area -= count * b * t * max(0, 1 - (1 - c1 * root) * root)
        return reduction * area * FY / 1.1
    qs, root = 1, S / sqrt(reduction)
    for _, b, t, (limit, knee, start, slope, elastic), kc in outstands:
        x = b / t / (S * sqrt(kc))
        qs = min(qs, 1 if x <= limit else start - slope * x if x <= knee else elastic / x**2)
    for count, b, t, (limit, ca, *_) in held:
        if b / t > limit * root:
            area -= count * t * max(0, b - 1.92 * t * root * (1 - ca * root / (b / t)))
    squash = qs * area * FY
    return chi(squash / ne) * squash / 1.1


def twisting(p, length):
    polar = p.rx**2 + p.ry**2 + p.x0**2 + p.y0**2
    return (euler(p.Cw, length) + G * p.J) / polar, polar


def critical(p, lx, ly, lz):
    nex, ney = euler(p.Ix, lx), euler(p.Iy, ly)
    nez, polar = twisting(p, lz)
    coupled, alone = (nex, ney) if p.x0 else (ney, nex)
    h, total = 1 - (p.x0**2 + p.y0**2) / polar, coupled + nez
    return min(alone, total / (2 * h) * (1 - sqrt(1 - 4 * coupled * nez * h / total**2)))


def cubic(p, length):
    """An angle's least critical load, about its principal axes."""
    turn = atan2(-2 * p.Ixy, p.Ix - p.Iy) / 2
    u, v = p.x0 * cos(turn) + p.y0 * sin(turn), p.y0 * cos(turn) - p.x0 * sin(turn)
    n1, n2 = euler(p.I1, length), euler(p.I2, length)
    nz, polar = twisting(p, length)
    low, high = 0, min(n2, nz)
    for _ in range(60):
        n = (low + high) / 2
        rest = (n - n1) * (n - n2) * (n - nz) - n**2 * ((n - n2) * u**2 + (n - n1) * v**2) / polar
        low, high = (n, high) if rest < 0 else (low, n)
    return n


def struts(cli, edition, rows):
    compare(cli, "member", {"edition": edition, "compression": 5}, rows)


@both_editions
def test_local_and_overall_buckling(cli, edition):
    sections = [
        *(rolled(300, 300, tf, 10) for tf in (16, 7, 4.5)),
        *(i_section(400, 400, tf, 8) for tf in (19, 9.5, 6.3)),
        i_section(800, 300, 9.5, 5),
        rolled(600, 200, 14, 6),
        channel(200, 75, 10, 6),
        channel(300, 100, 5, 4),
        *(tee(200, 200, 12, tw) for tw in (12, 8, 6)),
        tee(100, 300, 7, 8),
        rect_tube(150, 100, 6),
        rect_tube(300, 100, 4),
        rect_tube(250, 250, 3),
    ]
    rows = [
        (
            {"profile": p.table, "lx": lx, "ly": ly, "lz": lz},
            {"compression": capacity(p, critical(p, lx, ly, lz), edition)},
        )
        for p in sections
        for lx, ly, lz in [(150, 150, 150), (900, 200, 800), (700, 700, 700)]
    ]
    struts(cli, edition, rows)


@both_editions
def test_round_tubes(cli, edition):
    rows = [({"profile": round_tube(800, 2).table, "length": 900}, NOT_COVERED)]
    for p in (round_tube(200, 5), round_tube(270, 3), round_tube(600, 2)):
        q = 1 if p.d / p.t <= 0.11 * E / FY else min(1, 0.038 * E / (FY * p.d / p.t) + 2 / 3)
        squared = (q if edition == 2008 else 1) * p.A * FY / euler(p.Ix, 900)
        rows.append(({"profile": p.table, "length": 900}, {"compression": chi(squared) * q * p.A * FY / 1.1}))
    struts(cli, edition, rows)


@both_editions
def test_buckling_factors_and_the_slenderness_limit(cli, edition):
    p = i_section(300, 200, 12, 8)
    column = {"profile": p.table, "length": 300}
    factors = {
        "fixed-fixed": 0.65,
        "fixed-pinned": 0.8,
        "fixed-guided": 1.2,
        "fixed-free": 2.1,
        "pinned-guided": 2,
    }
    rows = [(column | {"k": name}, {"Ney": euler(p.Iy, 300 * k)}) for name, k in factors.items()]
    rows += [
        (
            column | {"kx": 2, "ky": 0.7, "kz": 2},
            {"compression": capacity(p, critical(p, 600, 210, 600), edition)},
        ),
        (column | {"length": 99 * p.ry, "k": 2}, {"ok": True}),
        (column | {"length": 101 * p.ry, "k": 2}, NOT_OK),
        (column | {"length": 201 * p.ry, "waive_slenderness": True}, {"ok": edition == 2024}),
    ]
    struts(cli, edition, rows)


@both_editions
def test_angles_loaded_at_the_centroid(cli, edition):
    rows = [
        (
            {"profile": p.table, "length": length, "truss": "none"},
            {"compression": capacity(p, cubic(p, length), edition)},
        )
        for p in (angle(100, 100, 10), angle(100, 100, 5), angle(150, 90, 8), angle(120, 120, 4))
        for length in (80, 300)
    ]
    struts(cli, edition, rows)


@both_editions
def test_angles_loaded_through_one_leg(cli, edition):
    def row(p, length, truss, leg):
        inertia, r = (p.Iy, p.ry) if leg == "long" else (p.Ix, p.rx)
        if truss == "plane":
            equivalent = 72 * r + 0.75 * length if length / r <= 80 else 32 * r + 1.25 * length
        else:
            equivalent = 60 * r + 0.8 * length if length / r <= 75 else 45 * r + length
        if leg == "short":
            extra, floor = (4, 0.95) if truss == "plane" else (6, 0.82)
            equivalent = max(equivalent + extra * ((p.b1 / p.b2) ** 2 - 1) * r, floor * length * r / p.rmin)
        ne = euler(inertia, equivalent)
        if edition == 2024 and p.b1 / p.t > 0.71 * S:
            ne = min(ne, cubic(p, length))
        item = {"profile": p.table, "length": length, "truss": truss, "connected_leg": leg}
        return item, {"compression": capacity(p, ne, edition)}

    unequal, equal = angle(150, 100, 10), angle(100, 100, 8)
    rows = [
        row(p, length, truss, leg)
        for p, leg in [(equal, "long"), (unequal, "long"), (unequal, "short"), (angle(150, 150, 4), "long")]
        for length in (100, 350)
        for truss in ("plane", "space")
    ]
    rows += [
        (
            {"profile": angle(180, 100, 10).table, "length": 200, "truss": "plane", "connected_leg": "short"},
            NOT_COVERED,
        ),
        ({"profile": equal.table, "length": 201 * equal.rmin, "truss": "space"}, {"ok": False}),
    ]
    struts(cli, edition, rows)


@both_editions
def test_double_angles(cli, edition):
    p = double_angle(100, 75, 8, 10)
    strut, slenderness = {"profile": p.table, "length": 400}, 400 / min(p.rx, p.ry)
    largest = (0.5 if edition == 2008 else 0.75) * slenderness * p.rmin
    largest = min(largest, 400 / 3)  # two spacers at least

    def expected(a, spacers):
        ki = 0 if edition == 2008 else 1 if spacers == "snug" else 0.5 if a / p.rmin > 40 else 0
        ly = p.ry * sqrt((400 / p.ry) ** 2 + (ki * a / p.rmin) ** 2)
        return {"ok": True, "compression": capacity(p, critical(p, 400, ly, 400), edition)}

    rows = [
        (strut | {"spacer_distance": a, "spacers": spacers}, expected(a, spacers))
        for a in (50, 95)
        for spacers in ("snug", "welded")
    ]
    rows += [(strut, expected(largest, "snug")), (strut | {"spacer_distance": 1.02 * largest}, {"ok": False})]
    struts(cli, edition, rows)
