"""Sections built from rectangles. Dimensions go in as mm; everything comes out in cm."""

from math import hypot, pi, sqrt
from types import SimpleNamespace


def plastic_modulus(strips):
    """Strips are (from, to, width). The plastic axis halves the area."""
    low, high = min(s[0] for s in strips), max(s[1] for s in strips)
    half = sum((b - a) * w for a, b, w in strips) / 2
    for _ in range(50):
        axis = (low + high) / 2
        below = sum(max(0, min(b, axis) - a) * w for a, b, w in strips)
        low, high = (axis, high) if below < half else (low, axis)
    return sum(w * ((b - axis) * abs(b - axis) - (a - axis) * abs(a - axis)) / 2 for a, b, w in strips)


def _dimensions(family, **mm):
    return SimpleNamespace(table={"family": family} | mm, family=family, **{k: v / 10 for k, v in mm.items()})


def _fill(p, boxes):
    """Boxes are (left, right, bottom, top)."""
    parts = [((r - l) * (t - b), (l + r) / 2, (b + t) / 2, r - l, t - b) for l, r, b, t in boxes]
    p.A = sum(a for a, *_ in parts)
    p.xg = sum(a * x for a, x, *_ in parts) / p.A
    p.yg = sum(a * y for a, _, y, *_ in parts) / p.A
    p.Ix = sum(a * (h**2 / 12 + (y - p.yg) ** 2) for a, _, y, _, h in parts)
    p.Iy = sum(a * (w**2 / 12 + (x - p.xg) ** 2) for a, x, _, w, _ in parts)
    p.Ixy = sum(a * (x - p.xg) * (y - p.yg) for a, x, y, *_ in parts)
    p.rx, p.ry = sqrt(p.Ix / p.A), sqrt(p.Iy / p.A)
    p.Wx = p.Ix / max(abs(y - p.yg) for box in boxes for y in box[2:])
    p.Wy = p.Iy / max(abs(x - p.xg) for box in boxes for x in box[:2])
    p.Zx = plastic_modulus([(b, t, r - l) for l, r, b, t in boxes])
    p.Zy = plastic_modulus([(l, r, t - b) for l, r, b, t in boxes])
    p.x0 = p.y0 = 0


def i_section(d, bf, tf, tw, family="i_welded"):
    p = _dimensions(family, d=d, bf=bf, tf=tf, tw=tw)
    b, w = p.bf / 2, p.tw / 2
    _fill(p, [(-b, b, 0, p.tf), (-w, w, p.tf, p.d - p.tf), (-b, b, p.d - p.tf, p.d)])
    p.h, p.outstand = p.d - 2 * p.tf, b
    p.J = (2 * p.bf * p.tf**3 + (p.d - p.tf) * p.tw**3) / 3
    p.Cw = p.Iy * (p.d - p.tf) ** 2 / 4
    p.kc = min(0.76, max(0.35, 4 / sqrt(p.h / p.tw)))
    return p


def rolled(d, bf, tf, tw):
    """A rolled I with no fillets; J is typed, as a mill's table would give it."""
    p = i_section(d, bf, tf, tw, "i_rolled")
    p.table["J"] = p.J
    return p


def channel(d, bf, tf, tw):
    p = _dimensions("channel", d=d, bf=bf, tf=tf, tw=tw)
    _fill(p, [(0, p.bf, 0, p.tf), (0, p.tw, p.tf, p.d - p.tf), (0, p.bf, p.d - p.tf, p.d)])
    p.h, p.outstand = p.d - 2 * p.tf, p.bf
    b, h = p.bf - p.tw / 2, p.d - p.tf
    flange, web = b * p.tf, h * p.tw
    p.J = (2 * b * p.tf**3 + h * p.tw**3) / 3
    p.Cw = p.tf * b**3 * h**2 / 12 * (3 * flange + 2 * web) / (6 * flange + web)
    p.x0 = p.xg - p.tw / 2 + 3 * b * flange / (6 * flange + web)
    return p


def tee(d, bf, tf, tw):
    p = _dimensions("tee", d=d, bf=bf, tf=tf, tw=tw)
    _fill(p, [(-p.bf / 2, p.bf / 2, 0, p.tf), (-p.tw / 2, p.tw / 2, p.tf, p.d)])
    stem = p.d - p.tf / 2
    p.outstand, p.y0 = p.bf / 2, p.yg - p.tf / 2
    p.J = (p.bf * p.tf**3 + stem * p.tw**3) / 3
    p.Cw = (p.bf * p.tf) ** 3 / 144 + (stem * p.tw) ** 3 / 36
    return p


def angle(b1, b2, t):
    p = _dimensions("angle", b1=b1, b2=b2, t=t)
    _fill(p, [(0, p.t, 0, p.b1), (p.t, p.b2, 0, p.t)])
    mean, radius = (p.Ix + p.Iy) / 2, hypot((p.Ix - p.Iy) / 2, p.Ixy)
    p.I1, p.I2 = mean + radius, mean - radius
    p.rmin = sqrt(p.I2 / p.A)
    p.x0, p.y0 = p.xg - p.t / 2, p.yg - p.t / 2
    p.J = (p.b1 + p.b2 - p.t) * p.t**3 / 3
    p.Cw = p.t**3 / 36 * ((p.b1 - p.t / 2) ** 3 + (p.b2 - p.t / 2) ** 3)
    return p


def double_angle(b1, b2, t, gap):
    """Long legs back to back."""
    p, one = _dimensions("double_angle", b1=b1, b2=b2, t=t, gap=gap), angle(b1, b2, t)
    g = p.gap / 2
    right = [(g, g + p.t, 0, p.b1), (g + p.t, g + p.b2, 0, p.t)]
    _fill(p, right + [(-r, -l, bottom, top) for l, r, bottom, top in right])
    p.rmin, p.y0, p.J, p.Cw = one.rmin, one.y0, 2 * one.J, 2 * one.Cw
    return p


def rect_tube(d, b, t):
    """A square-cornered box, with its properties typed so that no corner radius enters them."""
    p = _dimensions("rect_tube", d=d, b=b, t=t)
    walls = [(0, p.t, p.t, p.d - p.t), (p.b - p.t, p.b, p.t, p.d - p.t)]
    _fill(p, [*walls, (0, p.b, 0, p.t), (0, p.b, p.d - p.t, p.d)])
    p.J, p.Cw = 2 * p.t * ((p.d - p.t) * (p.b - p.t)) ** 2 / (p.d + p.b - 2 * p.t), 0
    p.table |= {name: getattr(p, name) for name in ("A", "Ix", "Iy", "Wx", "Wy", "Zx", "Zy", "J")}
    return p


def round_tube(d, t):
    p = _dimensions("round_tube", d=d, t=t)
    bore = p.d - 2 * p.t
    p.A, p.Ix = pi * (p.d**2 - bore**2) / 4, pi * (p.d**4 - bore**4) / 64
    p.Wx, p.Zx = 2 * p.Ix / p.d, (p.d**3 - bore**3) / 6
    return p
