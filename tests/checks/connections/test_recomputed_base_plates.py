from math import pi, sqrt

from tests.support.recomputed.shapes import i_section
from tests.support.recomputed.sheet import FU, FY, NOT_OK, both_editions, compare

BASE = {
    "profile": i_section(300, 250, 16, 9.5).table,
    "fck": 25,
    "plate_length": 500,
    "plate_width": 350,
    "t": 63,
    "anchor": 25,
    "anchors": 4,
    "anchor_offset": 200,
    "anchor_fu": 400,
    "bearing_rule": "aisc",
}
AB = pi * 2.5**2 / 4
PULL = 2 * 0.75 * AB * 40 / 1.35  # of the two anchors on one side
LIMIT = 0.65 * 0.85 * 2.5


def solve(force, moment, width=35, limit=LIMIT):
    """The bearing length, the anchors' pull and the least thickness, for a moment in kN.cm."""
    q = limit * width
    if force and moment / force <= 25 - force / (2 * q):
        y, pull = 50 - 2 * moment / force, 0
    else:
        y = 45 - sqrt(45**2 - 2 * (moment + force * 20) / q)
        pull = q * y - force
    pressure = (force + pull) / (width * y)
    m, n = (50 - 0.95 * 30) / 2, (width - 0.8 * 25) / 2
    along, across = (
        1.5 * arm * sqrt(pressure / FY)
        if y >= min(m, arm)
        else 2.11 * sqrt(pressure * y * (arm - y / 2) / FY)
        for arm in (m, n)
    )
    lifted = 2.11 * sqrt(pull * (20 - 15 + 0.8) / (width * FY))
    figures = {
        "Y": y,
        "concrete_bearing.demand": 10 * pressure,
        "plate_thickness.demand": max(along, across, lifted),
    }
    return figures | ({"anchor_tension.ratio": pull / PULL} if pull else {})


def bases(cli, edition, rows):
    compare(cli, "base_plate", BASE | {"edition": edition}, rows)


@both_editions
def test_small_and_large_eccentricity(cli, edition):
    loads = [(1500, 0), (1000, 80), (500, 95), (500, 105), (500, -170), (100, 60), (0, 50)]
    rows = [({"compression": n, "mx": m}, solve(n, 100 * abs(m))) for n, m in loads]
    rows += [
        ({"compression": 1500, "plate_width": 500}, solve(1500, 0, width=50)),
        ({"compression": 100, "mx": 60, "plate_width": 500}, solve(100, 6000, width=50)),
    ]
    for length, width, gain in [(750, 525, 1.5), (1500, 1500, 2)]:
        item = {"compression": 500, "mx": 170, "pedestal_length": length, "pedestal_width": width}
        rows.append((item, solve(500, 17_000, limit=gain * LIMIT)))
    bases(cli, edition, rows)


@both_editions
def test_anchors(cli, edition):
    shear = 4 * (0.40 if edition == 2008 else 0.45) * AB * 40 / 1.35
    lifted, used = {"compression": 500, "mx": 140}, solve(500, 14_000)["anchor_tension.ratio"]
    left = sqrt(1 - used**2) * shear
    rows = [
        ({"compression": 500, "shear": 100}, {"anchor_shear": shear}),
        (lifted | {"shear": 0.99 * left}, {"ok": True}),
        (lifted | {"shear": 1.01 * left}, NOT_OK),
        (lifted | {"anchor_fy": 210}, {"anchor_tension.ratio": used * PULL / (2 * AB * 21 / 1.1)}),
    ]
    bases(cli, edition, rows)


@both_editions
def test_plates_that_cannot_work(cli, edition):
    crushing, thickness = LIMIT * 50 * 35, 10 * solve(1500, 0)["plate_thickness.demand"]
    # About the anchors, the concrete gives at most q·45²/2.
    most = (LIMIT * 35 * 45**2 / 2 - 1000 * 20) / 100
    rows = [
        ({"compression": 0.99 * crushing}, {"ok": True}),
        ({"compression": 1.01 * crushing}, {"ok": False}),
        ({"compression": 1000, "mx": 1.01 * most, "anchor": 50}, {"ok": False}),
        # Past the critical eccentricity, this one would need the anchors to push.
        ({"compression": 0.95 * crushing, "mx": 29.5}, {"ok": False}),
        ({"compression": 1500, "t": 1.01 * thickness}, {"ok": True}),
        ({"compression": 1500, "t": 0.99 * thickness}, NOT_OK),
    ]
    bases(cli, edition, rows)


@both_editions
def test_the_editions_own_bearing_strength(cli, edition):
    rows = []
    for r in (1, 1.5, 3):
        most = min(25 * r / 1.96, 25) if edition == 2008 else min(0.85 * 25 * r / 1.4, 1.7 * 25 / 1.4)
        pedestal = {"pedestal_length": 500 * r, "pedestal_width": 350 * r}
        rows.append((pedestal | {"bearing_rule": None, "compression": 500}, {"concrete_bearing": most}))
    bases(cli, edition, rows)


@both_editions
def test_anchors_bearing_on_the_plate(cli, edition):
    hole = 2.65 if edition == 2008 else 2.8
    rows = [
        ({"shear": 100, "t": 5}, {"anchor_bearing": 4 * 1.2 * (5 - hole / 2) * 0.5 * FU / 1.35}),
        ({"shear": 100, "t": 5, "anchor_offset": 160}, {"anchor_bearing": 4 * 2.4 * 2.5 * 0.5 * FU / 1.35}),
        ({"shear": 200, "t": 2}, NOT_OK),
        (
            {"compression": 100, "mx": 60, "anchor_offset": 237},
            NOT_OK | {"edge_min": 1.3, "edge_min.demand": 3.2},
        ),
    ]
    bases(cli, edition, rows)
