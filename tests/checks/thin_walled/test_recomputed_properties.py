from math import pi, sqrt

from tests.support.recomputed.sheet import FY, E, compare

BASIC = FY / 1.65
INCH, KSI = 2.54, 0.689476


def drawn(nodes, t, closed=False):
    count = len(nodes)
    ends = [(i + 1, (i + 1) % count + 1) for i in range(count if closed else count - 1)]
    return {"unit": "cm", "nodes": nodes, "elements": [{"from": a, "to": b, "t": t} for a, b in ends]}


def width(b, t, stress, factor=1.479):
    """The factor is 1.479 for strength and 1.9 for deflection."""
    root = factor * sqrt(E / stress)
    return b if b / t <= root / 2 else root * t * (1 - root / 4 / (b / t))


def bryan(ratio):
    return 0.5 * pi**2 * E / (12 * (1 - 0.3**2) * ratio**2) / 1.65


def outstand(ratio):
    """The allowable stress of a plate with a free edge, up to b/t = 25."""
    return min(BASIC, BASIC - (BASIC - bryan(25)) * (ratio - 10) / 15)


def test_full_properties(cli):
    b, h, t = 8, 20, 0.2
    area = (2 * b + h) * t
    xc = b**2 * t / area
    channel = {
        "A": area,
        "Ix": t * h**3 / 12 + b * t * h**2 / 2,
        "Iy": 2 * t * b**3 / 3 - area * xc**2,
        "xc": xc,
        "xs": -3 * b**2 / (6 * b + h),
        "J": area * t**2 / 3,
        "Cw": t * b**3 * h**2 / 12 * (3 * b + 2 * h) / (6 * b + h),
    }
    zed = {
        "Ixy": b**2 * t * h / 2,
        "Cw": t * b**3 * h**2 / 12 * (b + 2 * h) / (2 * b + h),
        "xs": 0,
        "ys": h / 2,
    }
    box = {
        "J": 2 * t * (b * h) ** 2 / (b + h),
        "Cw": t * (b * h) ** 2 * (h - b) ** 2 / (24 * (b + h)),
    }
    bent = {"shape": "channel", "d": 200, "bf": 80, "t": 2, "ri": 4}
    rows = [
        (drawn([[b, 0], [0, 0], [0, h], [b, h]], t), channel),
        (drawn([[-b, 0], [0, 0], [0, h], [b, h]], t), zed),
        (drawn([[0, 0], [b, 0], [b, h], [0, h]], t, closed=True), box),
        (bent, {"A": t * (18.8 + 2 * 7.4 + pi * 0.5)}),
    ]
    compare(cli, "section", {}, rows)


def test_a_box_loses_width(cli):
    b, h, t = 20, 10, 0.15
    area, full = 2 * (b + h) * t, t * h**3 / 6 + b * t * h**2 / 2

    def reduced(factor):
        # The neutral axis moves away from the compressed plate, which stays the farthest fibre.
        gone = (b - width(b, t, BASIC, factor)) * t
        shift = gone * h / 2 / (area - gone)
        return full - gone * h**2 / 4 - (area - gone) * shift**2, (h + t) / 2 + shift

    inertia, fibre = reduced(1.479)
    expected = {
        "Q": 2 * t * (width(b, t, BASIC) + width(h, t, BASIC)) / area,
        "Ix_ef": reduced(1.9)[0],
        "Wx_ef": inertia / fibre,
        "Mx_adm": inertia / fibre * BASIC / 100,
    }
    compare(cli, "section", {}, [(drawn([[0, 0], [b, 0], [b, h], [0, h]], t, closed=True), expected)])


def test_free_edges_lower_the_stress(cli):
    rows = []
    for flange in (20, 40, 52):
        web, flat, t = 19.2, flange / 10 - 0.4, 0.2
        area = t * (web + 2 * flat + pi * 0.3)
        stress = outstand(flat / t)
        q = (1 - t * (web - width(web, t, stress)) / area) * stress / BASIC
        rows.append(({"shape": "channel", "d": 200, "bf": flange, "t": 2}, {"Q": q}))
    rows.append(({"shape": "angle", "d": 80, "bf": 80, "t": 2}, {"Q": bryan(38) / BASIC}))
    compare(cli, "section", {}, rows)


def test_printed_figures(cli):
    """Verçosa 1981, figures 4.4 and 4.7, in inches and pounds. The sizes are inferred from A and b/t."""
    pound_inch = KSI / 1000 * INCH**3 / 100
    angle = {"shape": "angle", "d": "2.06 in", "bf": "2.06 in", "t": "0.06 in", "ri": "3/32 in"}
    channel = {"shape": "channel", "d": "8 in", "bf": "1.97 in", "t": "0.135 in", "ri": "3/16 in"}
    mild, strong = ({"steel": {"fy": f"{fy} ksi", "fu": "65 ksi", "E": "29500 ksi"}} for fy in (33, 49.5))
    # The printed 756 lb.in rests on 11 041 psi. The line of chapter 3 between b/t = 25 and 60 is 2 % lower.
    ratio = (2.06 - 0.06 - 3 / 32) / 0.06
    stress = (bryan(25) + (bryan(60) - bryan(25)) * (ratio - 25) / 35) * 29_500 / E
    moment = {"Mx_adm": 756 * pound_inch * stress / 11.041}
    rows = [
        (angle | mild, {"A": 0.240 * INCH**2, "Q": 0.401} | moment),
        (angle | strong, {"Q": 0.267} | moment),
        (
            channel | mild,
            {"A": 1.546 * INCH**2, "Q": 0.817, "Mx_adm": 61425 * pound_inch, "My_adm": 5575 * pound_inch},
        ),
        (channel | strong, {"Q": 0.735, "Mx_adm": 89068 * pound_inch, "My_adm": 8084 * pound_inch}),
    ]
    compare(cli, "section", {}, rows, rel=0.01)
