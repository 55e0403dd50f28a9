from math import pi, sqrt

from tests.checks.steel.test_recomputed_compression import capacity, critical
from tests.support.recomputed.shapes import (
    channel,
    i_section,
    rect_tube,
    rolled,
    round_tube,
)
from tests.support.recomputed.sheet import FY, NOT_COVERED, E, S, both_editions, compare

BEAM = i_section(400, 180, 12.5, 8)


def line(slenderness, compact, limit, plastic, first_yield):
    return min(plastic, plastic - (plastic - first_yield) * (slenderness - compact) / (limit - compact))


def design(modulus, *moments):
    return min(1.5 * modulus * FY, *moments) / 1.1 / 100


def lateral(p, lb, cb, edition):
    plastic, first_yield = p.Zx * FY, 0.7 * FY * p.Wx
    if lb / p.ry <= 1.76 * S:
        return plastic
    beta = first_yield / (E * p.J) / (cb if edition == 2024 else 1)
    limit = 1.38 * sqrt(p.Iy * p.J) / (p.ry * p.J * beta) * sqrt(1 + sqrt(1 + 27 * p.Cw * beta**2 / p.Iy))
    if lb / p.ry <= limit:
        return min(
            plastic, (cb if edition == 2008 else 1) * line(lb / p.ry, 1.76 * S, limit, plastic, first_yield)
        )
    return min(plastic, cb * pi**2 * E * p.Iy / lb**2 * sqrt(p.Cw / p.Iy * (1 + 0.039 * p.J * lb**2 / p.Cw)))


def flange(p, z, w):
    slenderness = p.outstand / p.tf
    limit, factor = (0.95 * sqrt(p.kc), 0.90 * p.kc) if p.family == "i_welded" else (0.83, 0.69)
    limit *= sqrt(E / (0.7 * FY))
    if slenderness > limit:
        return factor * E * w / slenderness**2
    return line(slenderness, 0.38 * S, limit, z * FY, 0.7 * FY * w)


def strong(p, lb, cb, edition):
    web = line(p.h / p.tw, 3.76 * S, 5.70 * S, p.Zx * FY, p.Wx * FY)
    return design(p.Wx, lateral(p, lb, cb, edition), flange(p, p.Zx, p.Wx), web)


def shear(area, slenderness, kv):
    compact, limit = 1.10 * sqrt(kv) * S, 1.37 * sqrt(kv) * S
    share = min(1, compact / slenderness) if slenderness <= limit else 1.24 * (compact / slenderness) ** 2
    return share * 0.6 * area * FY / 1.1


def beams(cli, edition, rows):
    compare(cli, "member", {"edition": edition, "length": 100}, rows)


@both_editions
def test_lateral_torsional_buckling(cli, edition):
    rows = [
        ({"profile": p.table, "mx": 10, "lb": lb, "cb": cb}, {"bending_x": strong(p, lb, cb, edition)})
        for p in (BEAM, rolled(450, 150, 11, 7.6), channel(250, 80, 11, 7))
        for lb in (80, 300, 450, 700, 1200)
        for cb in (1, 1.3, 2.5)
    ]
    beams(cli, edition, rows)


@both_editions
def test_flanges_webs_and_the_cap(cli, edition):
    sections = [
        *(rolled(300, 300, tf, 10) for tf in (16, 8, 5)),
        *(i_section(400, 400, tf, 8) for tf in (19, 12.5, 6.3)),
        i_section(900, 300, 19, 6.3),
        i_section(900, 400, 9.5, 6.3),
        *(channel(200, 100, tf, 8) for tf in (12, 6, 3)),
    ]
    rows = [
        (
            {"profile": p.table, "mx": 1, "my": -1, "lb": 0},
            {"bending_x": strong(p, 0, 1, edition), "bending_y": design(p.Wy, flange(p, p.Zy, p.Wy))},
        )
        for p in sections
    ]
    rows.append(({"profile": BEAM.table, "my": 1}, {"bending_y": 1.5 * BEAM.Wy * FY / 110}))
    beams(cli, edition, rows)


@both_editions
def test_a_channel_whose_web_is_compressed(cli, edition):
    rows = []
    for p in (channel(300, 80, 10, 8), channel(300, 80, 10, 5), channel(300, 80, 10, 3)):
        slenderness = p.h / p.tw
        gone = p.tw * max(0, p.h - 1.92 * p.tw * S * (1 - 0.34 * S / slenderness))
        arm = p.xg - p.tw / 2
        shift = gone * arm / (p.A - gone)
        inertia = p.Iy - gone * (arm**2 + p.tw**2 / 12) - (p.A - gone) * shift**2
        effective = inertia / max(p.xg + shift, p.bf - p.xg - shift)
        if slenderness > 1.40 * S:
            web = effective**2 / p.Wy * FY
        else:
            web = line(slenderness, 1.12 * S, 1.40 * S, p.Zy * FY, effective * FY)
        rows.append(({"profile": p.table, "my": 1}, {"bending_y": design(p.Wy, web, flange(p, p.Zy, p.Wy))}))
    beams(cli, edition, rows)


@both_editions
def test_cb_from_quarter_moments(cli, edition):
    rows = []
    for a, b, c in [(75, 100, 75), (75, 50, 25), (50, 0, -50), (-10, 5, 0)]:
        cb = min(3, 12.5 * 100 / (2.5 * 100 + 3 * abs(a) + 4 * abs(b) + 3 * abs(c)))
        item = {"profile": BEAM.table, "mx": -100, "lb": 1200, "quarter_moments": [a, b, c]}
        rows.append((item, {"Cb": cb, "bending_x": strong(BEAM, 1200, cb, edition)}))
    beams(cli, edition, rows)


@both_editions
def test_rectangular_tubes(cli, edition):
    def walls(p, depth, width, inertia, z):
        flat, w = width - 3 * p.t, 2 * inertia / depth
        web = line((depth - 3 * p.t) / p.t, 2.42 * S, 5.70 * S, z * FY, w * FY)
        if flat / p.t <= 1.12 * S:
            return design(w, web)
        gone = p.t * max(0, flat - 1.92 * p.t * S * (1 - 0.38 * S / (flat / p.t)))
        arm = (depth - p.t) / 2
        shift = gone * arm / (p.A - gone)
        effective = (inertia - gone * (arm**2 + p.t**2 / 12) - (p.A - gone) * shift**2) / (depth / 2 + shift)
        if flat / p.t > 1.40 * S:
            return design(w, web, effective**2 / w * FY)
        return design(w, web, line(flat / p.t, 1.12 * S, 1.40 * S, z * FY, effective * FY))

    rows = [
        (
            {"profile": p.table, "mx": 1, "my": 1, "lb": 0},
            {"bending_x": walls(p, p.d, p.b, p.Ix, p.Zx), "bending_y": walls(p, p.b, p.d, p.Iy, p.Zy)},
        )
        for p in (
            rect_tube(150, 100, 6),
            rect_tube(200, 160, 4),
            rect_tube(400, 100, 4),
            rect_tube(250, 250, 4),
        )
    ]
    p = rect_tube(200, 50, 6)
    plastic, first_yield, stiffness = p.Zx * FY, 0.7 * FY * p.Wx, E * sqrt(p.J * p.A)
    for lb in (100, 1500, 5000):
        moment = 2 * stiffness / (lb / p.ry)
        if moment > first_yield:
            moment = line(
                lb / p.ry, 0.13 * stiffness / plastic, 2 * stiffness / first_yield, plastic, first_yield
            )
        rows.append(({"profile": p.table, "mx": 1, "lb": lb}, {"bending_x": design(p.Wx, moment)}))
    beams(cli, edition, rows)


@both_editions
def test_round_tubes(cli, edition):
    stocky, middling, thin = round_tube(200, 5), round_tube(300, 3), round_tube(600, 2)
    moments = [
        (stocky, stocky.Zx * FY),
        (middling, (0.021 * E / 100 + FY) * middling.Wx),
        (thin, 0.33 * E * thin.Wx / 300),
    ]
    beams(cli, edition, [({"profile": p.table, "mx": 1}, {"bending_x": design(p.Wx, m)}) for p, m in moments])


@both_editions
def test_shear(cli, edition):
    plain = 5 if edition == 2008 else 5.34
    girder = i_section(800, 300, 16, 6.3)
    rows = [
        ({"profile": p.table, "vy": -1}, {"shear_y": shear(p.d * p.tw, p.h / p.tw, plain)})
        for p in (BEAM, i_section(650, 300, 16, 8), girder, channel(250, 80, 11, 3))
    ]
    for ratio, kv in [(0.7, 5 + 5 / 0.7**2), (1, 10), (2, 6.25), (3.5, plain)]:
        item = {"profile": girder.table, "vy": 1, "stiffener_spacing": ratio * girder.h}
        rows.append((item, {"shear_y": shear(80 * 0.63, girder.h / 0.63, kv)}))
    rows += [
        ({"profile": p.table, "vx": 1}, {"shear_x": shear(2 * p.bf * p.tf, p.outstand / p.tf, 1.2)})
        for p in (BEAM, i_section(400, 400, 5, 8), channel(250, 80, 11, 7), channel(200, 150, 3, 6))
    ]
    for p in (rect_tube(150, 100, 6), rect_tube(400, 320, 4)):
        flats = {"shear_y": p.d - 3 * p.t, "shear_x": p.b - 3 * p.t}
        rows.append(
            (
                {"profile": p.table, "vy": 1, "vx": 1},
                {k: shear(2 * h * p.t, h / p.t, 5) for k, h in flats.items()},
            )
        )
    beams(cli, edition, rows)


@both_editions
def test_interaction(cli, edition):
    p = BEAM
    resistances = {
        "compression": capacity(p, critical(p, 400, 400, 400), edition),
        "tension": 0.7 * p.A * 40 / 1.35,
    }
    moments = {"mx": -0.5 * strong(p, 400, 1, edition), "my": 0.25 * 1.5 * p.Wy * FY / 110}
    member = {"profile": p.table, "length": 400} | moments
    rows = [(member, {"interaction.ratio": 0.75})]
    for force, resistance in resistances.items():
        for n, total in [(0.19, 0.19 / 2 + 0.75), (0.21, 0.21 + 8 / 9 * 0.75), (0.4, 0.4 + 8 / 9 * 0.75)]:
            rows.append(
                (member | {force: n * resistance, "ct": 0.7}, {"interaction.ratio": total, "ok": total < 1})
            )
    both = {
        "tension": 0.5 * resistances["tension"],
        "compression": 0.1 * resistances["compression"],
        "ct": 0.7,
    }
    rows.append((member | both, {"ratio": 0.5 + 8 / 9 * 0.75, "ok": False}))
    beams(cli, edition, rows)


@both_editions
def test_outside_the_rules(cli, edition):
    rows = [
        ({"profile": p.table, "mx": 1}, NOT_COVERED) for p in (rect_tube(700, 200, 4), round_tube(800, 2))
    ]
    beams(cli, edition, rows)
