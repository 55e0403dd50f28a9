from math import ceil, hypot, pi, sqrt

from tests.support.recomputed.shapes import angle, double_angle
from tests.support.recomputed.sheet import FU, FY, NOT_COVERED, NOT_OK, both_editions, compare

GROUP = {
    "bolt": 20,
    "grade": "A325",
    "rows": 3,
    "columns": 2,
    "pitch": 70,
    "gauge": 80,
    "end": 35,
    "t": 10,
    "shear": 200,
}
AB = pi  # of a 20 mm bolt


def bolts(cli, edition, rows):
    compare(cli, "bolts", GROUP | {"edition": edition}, rows)


def one_plane(edition):
    return AB * (0.40 * 82.5 if edition == 2008 else 0.45 * 83) / 1.35


@both_editions
def test_bolts_in_shear_and_tension(cli, edition):
    old = edition == 2008
    threaded, plain = (0.40, 0.50) if old else (0.45, 0.56)
    grades = {"A307": 41.5, "A325": 82.5 if old else 83, "A490": 103.5 if old else 104}
    rows = []
    for grade, fub in grades.items():
        for threads, planes in [("in", 1), ("out", 2)]:
            factor = plain if threads == "out" and grade != "A307" else threaded
            shear, tension = 6 * planes * factor * AB * fub / 1.35, 6 * 0.75 * AB * fub / 1.35
            item = {"grade": grade, "threads": threads, "planes": planes, "tension": 150}
            rows.append((item, {"bolt_shear": shear, "bolt_tension": tension}))
    shear, tension = 6 * one_plane(edition), 6 * 0.75 * AB * grades["A325"] / 1.35
    large = 6 * threaded * pi * 3**2 / 4 * (72.5 if old else 83) / 1.35
    rows += [
        ({"bolt": 30, "pitch": 90, "gauge": 90}, {"bolt_shear": large}),
        ({"combination": "exceptional"}, {"bolt_shear": shear * 1.35 / 1.15}),
        ({"shear": 0.70 * shear, "tension": 0.70 * tension}, {"ok": True}),
        ({"shear": 0.71 * shear, "tension": 0.71 * tension}, NOT_OK),
        ({"shear": 400, "t": 25, "columns": 1}, {"bolts_needed": ceil(400 / one_plane(edition))}),
        # Two lines of bolts are filled in whole rows.
        ({"shear": 400, "t": 25}, {"bolts_needed": 2 * ceil(200 / one_plane(edition))}),
        ({"pitch": 54}, {"ok": True}),
        ({"pitch": 53}, NOT_OK),
        ({"gauge": 53}, NOT_OK),
    ]
    bolts(cli, edition, rows)


@both_editions
def test_bearing_and_block_shear(cli, edition):
    hole = 2.15 if edition == 2008 else 2.2
    w = hole + 0.2

    def bearing(end, pitch):
        return 2 * (min(1.2 * (end - hole / 2), 4.8) + 2 * min(1.2 * (pitch - hole), 4.8)) * FU / 1.35

    def block(lines, across):
        return (0.6 * lines * min(FU * (17.5 - 2.5 * w), FY * 17.5) + FU * across) / 1.35

    rows = [
        ({}, {"bearing": bearing(3.5, 7), "block_shear": block(2, 8 - w)}),
        ({"end": 70, "pitch": 55}, {"bearing": bearing(7, 5.5)}),
        ({"planes": 2}, {"bearing": bearing(3.5, 7)}),
        ({"edge": 30}, {"block_shear": min(block(2, 8 - w), block(2, 6 - w), block(1, 11 - 1.5 * w))}),
        ({"columns": 1, "edge": 30, "cts": 0.5}, {"block_shear": block(1, 0.5 * (3 - w / 2))}),
    ]
    bolts(cli, edition, rows)


@both_editions
def test_eccentric_groups(cli, edition):
    polar = 6 * 4**2 + 4 * 7**2
    rows = []
    for e in (5, 15):
        force = hypot(200 / 6 + 200 * e * 4 / polar, 200 * e * 7 / polar)
        rows.append(
            ({"eccentricity": 10 * e}, {"Fv_bolt": force, "bolt_shear.ratio": force / one_plane(edition)})
        )
    rows.append(({"rows": 1, "columns": 1, "shear": 5, "eccentricity": 50}, {"ok": False}))
    bolts(cli, edition, rows)


@both_editions
def test_fillet_welds(cli, edition):
    def metal(fw):
        return 0.6 * fw * 0.6 * sqrt(0.5) * 30 / 1.35

    base = 0.6 * FY * 0.6 * 30 / 1.1
    rows = [
        (
            {"electrode": name},
            {"weld_metal": metal(fw), "base_metal": base, "L_req": 15 * 150 / min(metal(fw), base)},
        )
        for name, fw in [("E60", 41.5), ("E70", 48.5), ("E80", 55)]
    ]
    rows.append(
        ({"combination": "exceptional"}, {"weld_metal": metal(41.5) * 1.35 / 1.15, "base_metal": base * 1.1})
    )
    for t, leg in [(6.35, 3), (6.4, 5), (12.5, 5), (12.7, 6), (19, 6), (19.05, 8)]:
        rows.append(({"t": t, "force": 10, "along_edge": False}, {"dw_min": leg / 10, "ok": leg <= 6}))
    for t, most in [(6, 0.6), (6.35, 0.485), (10, 0.85)]:
        rows.append(
            (
                {"t": t, "along_edge": True},
                {"weld_leg_max": most, "verdict": "ok" if most >= 0.6 else "not_ok"},
            )
        )
    for legs, counted in [(100, 100), (200, 160), (300, 180), (500, 180 if edition == 2024 else 300)]:
        rows.append(({"length": 6 * legs}, {"weld_metal": metal(41.5) * counted / 25}))
    compare(
        cli, "weld", {"edition": edition, "force": 150, "leg": 6, "length": 150, "count": 2, "t": 10}, rows
    )


def test_welds_balanced_on_an_angle(cli):
    total = 200 / min(0.6 * 41.5 * 0.5 * sqrt(0.5) / 1.35, 0.6 * FY * 0.5 / 1.1)
    p = angle(150, 100, 10)

    def shares(length, toe):
        return {"L_heel": length * (1 - toe), "L_toe": length * toe}

    rows = [
        ({"profile": p.table}, shares(total, p.yg / 15)),
        ({"profile": p.table, "connected_leg": "short"}, shares(total, p.xg / 10)),
        ({"profile": double_angle(150, 100, 10, 8).table}, shares(total / 2, p.yg / 15)),
    ]
    compare(cli, "weld", {"force": 200, "leg": 5, "t": 10, "length": 210, "count": 2}, rows)


@both_editions
def test_edge_distances(cli, edition):
    old = edition == 2008
    wide = {"pitch": 120, "gauge": 120, "end": 80, "shear": 50}
    rows = [
        (wide | {"bolt": bolt}, {"edge_min.demand": least / 10})
        for bolt, least in [
            ('1/2"', 19),
            (16, 22),
            (18, 26 if old else 25),
            (27, 38 if old else 34),
            (36, 45),
        ]
    ]
    least = 27 if old else 26
    rows += [
        ({"sheared_edges": True}, {"edge_min.demand": 3.5 if old else 2.6}),
        (
            {"hole_type": "short_slot", "slots": "across"},
            {"edge_min.demand": least / 10 + 0.2 * 2, "ok": True},
        ),
        ({"edge": least, "shear": 50}, {"ok": True}),
        ({"edge": least - 1, "shear": 50}, NOT_OK),
        ({"end": least - 1, "shear": 0, "tension": 50}, NOT_OK),
    ]
    bolts(cli, edition, rows)


@both_editions
def test_hole_sizes(cli, edition):
    roomy = {"end": 60, "pitch": 90, "gauge": 90, "shear": 50}
    rows = [
        (roomy | {"hole": 22}, {"ok": True}),
        (roomy | {"hole": 24}, NOT_COVERED),
        (roomy | {"hole_type": "oversized"}, NOT_COVERED),
        (roomy | {"hole_type": "oversized", "shear": None, "tension": 50}, {"ok": True}),
        (roomy | {"hole": 26}, NOT_OK | {"hole_size": 2.5}),
        (roomy | {"hole_type": "long_slot"}, {"verdict": "invalid"}),
        (roomy | {"hole_type": "long_slot", "slots": "along"}, NOT_COVERED),
        (roomy | {"hole_type": "long_slot", "slots": "across"}, {"ok": True}),
        (roomy | {"hole_type": "long_slot", "pitch": 69}, NOT_OK | {"hole_spacing.demand": 2.5 * 2 + 2}),
    ]
    bolts(cli, edition, rows)


@both_editions
def test_long_joints(cli, edition):
    longest, factor = (1270, 1.25) if edition == 2008 else (950, 1.2)
    rows = [
        (
            {"rows": 11, "pitch": length / 10},
            dict.fromkeys(("bolt_shear.demand", "bearing.demand"), 200 * more),
        )
        for length, more in [(longest, 1), (longest + 1, factor)]
    ]
    bolts(cli, edition, rows)
