from math import pi

from tests.support.recomputed.shapes import (
    angle,
    channel,
    double_angle,
    i_section,
    rect_tube,
    round_tube,
    tee,
)
from tests.support.recomputed.sheet import FU, FY, NOT_OK, both_editions, compare

L = angle(100, 100, 8)
U = channel(200, 75, 10, 6)
H = i_section(300, 200, 12, 8)
PLATE = {"family": "plate", "b": 200, "t": 12}


def ties(cli, edition, rows):
    compare(cli, "member", {"edition": edition, "length": 100, "tension": 50}, rows)


def rupture(ct, net):
    return {"tension_rupture": ct * net * FU / 1.35}


def block(agv, anv, ant, cts=1):
    return {"block_shear": (0.6 * min(FU * anv, FY * agv) + cts * FU * ant) / 1.35}


def lost(edition):
    """The width that a punched standard hole for a 20 mm bolt takes."""
    return (2.15 if edition == 2008 else 2.2) + 0.2


@both_editions
def test_yield_rupture_and_slenderness(cli, edition):
    tie = {"profile": L.table}
    rows = [
        (tie, {"tension_yield": L.A * FY / 1.1} | rupture(1, L.A)),
        (tie | {"combination": "special"}, {"tension_yield": L.A * FY / 1.1} | rupture(1, L.A)),
        (
            tie | {"combination": "exceptional"},
            {"tension_yield": L.A * FY, "tension_rupture": L.A * FU / 1.15},
        ),
        (tie | {"length": 299 * L.rmin}, {"ok": True, "tension_slenderness.demand": 299}),
        (tie | {"length": 301 * L.rmin, "k": 0.5}, NOT_OK),
    ]
    ties(cli, edition, rows)


@both_editions
def test_shear_lag_of_open_sections(cli, edition):
    def welded(p, lc, ec, connected, **more):
        item = {"profile": p.table, "transfer": "longitudinal_welds", "lc": lc} | more
        ct = 1 - ec / lc
        if edition == 2024:
            return item, rupture(max(ct, connected / p.A), p.A)
        return item, rupture(min(ct, 0.9), p.A) if ct >= 0.6 else {"ok": False}

    unequal, pair, t = angle(150, 100, 10), double_angle(100, 100, 8, 10), tee(150, 200, 12, 8)
    across = {"transfer": "transverse_welds"}
    rows = [
        *(welded(L, lc, L.xg, 10 * 0.8) for lc in (4, 6.5, 12, 60)),
        welded(unequal, 15, unequal.xg, 15),
        welded(unequal, 15, unequal.yg, 10, connected_leg="short"),
        welded(pair, 15, L.xg, 16),
        welded(U, 12, U.xg, 20 * 0.6),
        welded(t, 20, t.yg, 24),
        # An I joined by its flanges is two tees; joined by its web, two channels.
        welded(H, 20, t.yg, 48, connected_part="flanges"),
        welded(H, 20, channel(300, 100, 12, 4).xg, 27.6 * 0.8, connected_part="web"),
        ({"profile": L.table} | across, rupture(8 / L.A, L.A)),
        ({"profile": H.table, "connected_part": "flanges"} | across, rupture(48 / H.A, H.A)),
        ({"profile": U.table, "connected_area": 9} | across, rupture(9 / U.A, U.A)),
    ]
    ties(cli, edition, rows)


@both_editions
def test_shear_lag_of_plates_and_tubes(cli, edition):
    old = edition == 2008
    rows = []
    for lc, step in [(45, 1), (40, 1), (39, 0.87), (30, 0.87), (29, 0.75), (20, 0.75), (19, None)]:
        ct = step if old else 3 * lc**2 / (3 * lc**2 + 20**2) * (1 - 1.2 / (2 * lc))
        rows.append(({"profile": PLATE, "lc": lc}, rupture(ct, 24) if ct else {"ok": False}))
    pipe, box = round_tube(100, 5), rect_tube(100, 100, 5)
    for lc in (10, 12.5, 13.5):
        ec = 10 / pi
        ct = (1 if lc >= 13 else 1 - ec / lc) if old else (1 + (ec / lc) ** 3.2) ** -10
        rows.append(({"profile": pipe.table, "lc": lc, "slot": 12}, rupture(ct, pipe.A - 2 * 1.2 * 0.5)))
    ec = (10**2 + 2 * 10 * 10) / (4 * (10 + 10))
    ct = 1 - ec / 15 if old else (1 + (ec / 15) ** 3.2) ** -10
    rows.append(({"profile": box.table, "lc": 15, "slot": 12}, rupture(ct, box.A - 2 * 1.2 * 0.5)))
    ties(cli, edition, [(item | {"transfer": "longitudinal_welds"}, want) for item, want in rows])


@both_editions
def test_holes(cli, edition):
    w = lost(edition)
    plate = {"profile": PLATE, "bolt": 20}

    def at(*points):
        return {"holes": [{"along": along, "across": across} for along, across in points]}

    rows = [
        (plate | {"plate_holes": 2}, rupture(1, (20 - 2 * w) * 1.2)),
        (plate | {"plate_holes": 2, "drilled": True}, rupture(1, (20 - 2 * (w - 0.2)) * 1.2)),
        (plate | at((0, 40), (40, 100), (0, 160)), {"An": (20 - 3 * w + 2 * 4**2 / (4 * 6)) * 1.2}),
        (plate | at((0, 40), (90, 100), (0, 160)), {"An": (20 - 2 * w) * 1.2}),
        (plate | at((0, 40), (30, 100), (120, 160)), {"An": (20 - 2 * w + 3**2 / (4 * 6)) * 1.2}),
        ({"profile": H.table, "bolt": 20, "flange_holes": 4, "web_holes": 2}, {"An": H.A - w * (4.8 + 1.6)}),
        (
            {"profile": double_angle(100, 100, 8, 10).table, "bolt": 20, "leg_holes": 2, "ct": 0.8},
            rupture(0.8, 2 * (L.A - w * 0.8)),
        ),
        # Gauges of 60 mm on each leg are 60 + 60 - 8 apart around the heel.
        (
            {"profile": L.table, "bolt": 20} | at((0, 40), (50, 152)),
            {"An": L.A - 0.8 * (2 * w - 5**2 / (4 * 11.2))},
        ),
    ]
    ties(
        cli,
        edition,
        [(item | {"transfer": "all"} if "ct" not in item else item, want) for item, want in rows],
    )


def test_hole_sizes_of_2024(cli):
    sizes = [
        (16, "standard", 1.8),
        (24, "standard", 2.7),
        (36, "standard", 3.9),
        ("3/4 in", "standard", 13 / 16 * 2.54),
        ("1 in", "standard", 9 / 8 * 2.54),
        (22, "oversized", 2.8),
        ("1 in", "oversized", 5 / 4 * 2.54),
        (20, "short_slot", 2.6),
        (20, "long_slot", 5.0),
    ]
    rows = [
        ({"profile": PLATE, "plate_holes": 1, "bolt": bolt, "hole_type": kind}, {"An": (19.8 - hole) * 1.2})
        for bolt, kind, hole in sizes
    ]
    ties(cli, 2024, rows)


@both_editions
def test_block_shear(cli, edition):
    w = lost(edition)
    layout = {"bolt": 20, "rows": 3, "pitch": 70, "end": 40}
    gross, net = 18, 18 - 2.5 * w
    rows = [
        ({"profile": L.table, "agv": 20, "anv": 11, "ant": 4}, block(20, 11, 4)),
        ({"profile": L.table, "agv": 20, "anv": 16, "ant": 4, "cts": 0.5}, block(20, 16, 4, 0.5)),
        (
            layout | {"profile": L.table, "columns": 1, "edge": 40},
            block(gross * 0.8, net * 0.8, (4 - w / 2) * 0.8) | rupture(1 - L.xg / 14, L.A - w * 0.8),
        ),
        (
            layout | {"profile": double_angle(100, 100, 8, 10).table, "columns": 1, "edge": 40},
            block(gross * 1.6, net * 1.6, (4 - w / 2) * 1.6) | rupture(1 - L.xg / 14, 2 * L.A - w * 1.6),
        ),
        (
            layout | {"profile": U.table, "columns": 2, "gauge": 80},
            block(gross * 1.2, net * 1.2, (8 - w) * 0.6) | rupture(1 - U.xg / 14, U.A - 2 * w * 0.6),
        ),
        (
            layout | {"profile": H.table, "connected_part": "flanges", "columns": 2, "gauge": 120},
            block(gross * 4.8, net * 4.8, (4 - w / 2) * 4.8) | {"An": H.A - 4 * w * 1.2},
        ),
        # With the lines 60 mm apart, tearing along one of them and out to the far edge is the weakest path.
        (
            layout | {"profile": PLATE, "columns": 2, "gauge": 60},
            block(gross * 1.2, net * 1.2, (13 - 1.5 * w) * 1.2),
        ),
    ]
    ties(cli, edition, rows)


@both_editions
def test_threaded_bars(cli, edition):
    bar, area = {"profile": {"family": "round_bar", "d": 20}, "threaded": True}, pi
    rows = [
        (bar, {"ratio": 50 / min(0.75 * area * FU / 1.35, area * FY / 1.1)}),
        (bar | {"steel": {"fy": 250, "fu": 500}}, {"ratio": 50 / (area * FY / 1.1)}),
        (bar | {"length": 600}, NOT_OK | {"tension_slenderness.demand": 600 / 0.5}),
        (bar | {"length": 600, "pretensioned": True}, {"ok": True}),
    ]
    ties(cli, edition, rows)
