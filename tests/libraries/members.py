"""Seeded random members, and their description for pyaisc360. It takes any coherent units: kN and cm here."""

import math
import random
from types import SimpleNamespace

from pyaisc360.materials import Steel

from tests.libraries.comparing import run, section_of
from tui_metal.report.as_json import result_json

GAMMA = 1.10
E, G = 20_000.0, 7_700.0


def _flanged(rng, family, outstand, web):
    tf = rng.uniform(6, 25)
    tw = tf * rng.uniform(0.5, 1)
    bf = tf * rng.uniform(*outstand) * (1 if family == "channel" else 2)
    radius = 0 if family == "i_welded" else rng.uniform(0.3, 1) * tf
    h = tw * rng.uniform(*web)
    d = h + (1 if family == "tee" else 2) * (tf + radius)
    return {"d": d, "bf": bf, "tf": tf, "tw": tw, "h": h}


def random_profile(rng, family, outstand=(4, 30), web=(15, 110)):
    """In mm. `outstand` and `web` are the ranges of b/t of an I or a channel."""
    t = rng.uniform(3, 12)
    match family:
        case "i_rolled" | "i_welded" | "channel":
            sizes = _flanged(rng, family, outstand, web)
            while sizes["bf"] > sizes["d"]:
                sizes = _flanged(rng, family, outstand, web)
        case "tee":
            sizes = _flanged(rng, family, (4, 22), (8, 35))
        case "angle" | "double_angle":
            b1 = t * rng.uniform(7, 26)
            sizes = {"b1": b1, "b2": b1 / rng.choice([1, rng.uniform(1.1, 1.65)]), "t": t}
            if family == "double_angle":
                sizes |= {"gap": rng.uniform(5, 16), "back_to_back": rng.choice(["long", "short"])}
        case "rect_tube":
            sizes = {"d": t * rng.uniform(12, 100), "b": t * rng.uniform(12, 60), "t": t}
        case "round_tube":
            sizes = {"d": t * rng.uniform(10, 195), "t": t}
        case "plate":
            sizes = {"b": t * rng.uniform(1, 15), "t": t}
        case "round_bar":
            sizes = {"d": 5 * t}
    return {"family": family} | sizes


class Member:
    """`s` holds the product's section properties, which have their own comparison."""

    def __init__(self, rng, profile):
        fy = rng.choice([250, 300, 345, 450])
        self.rng, self.s, self.fy = rng, section_of(profile), fy / 10
        self.raw = {"profile": profile, "steel": {"fy": fy, "fu": fy + 120}, "edition": 2024}
        self.steel = Steel("sample", self.fy, self.fy + 12, "sample", E=E, G=G)

    def check(self, **fields):
        self.raw |= fields
        self.result = result_json(run("member", self.raw))
        self.values = self.result["values"]

    def capacity(self, check):
        return next(found["capacity"] for found in self.result["checks"] if found["id"] == check)

    def library_section(self):
        s = self.s
        section = SimpleNamespace(Ag=s.A, Sx=s.Wx, Sy=s.Wy, Ht=s.d, d=s.d, tw=s.tw, ho=s.d - s.tf)
        for name in ("Ix", "Iy", "Zx", "Zy", "J", "Cw"):
            setattr(section, name, getattr(s, name))
        section.rx, section.ry = math.sqrt(s.Ix / s.A), math.sqrt(s.Iy / s.A)
        section.rts = math.sqrt(math.sqrt(s.Iy * s.Cw) / s.Wx)
        return section


def sample(family, count, **ranges):
    rng = random.Random(family)
    return [Member(rng, random_profile(rng, family, **ranges)) for _ in range(count)]


def assert_reached(reached, branches, least=3):
    """`reached` counts the members that took each branch."""
    assert not [branch for branch in branches if reached[branch] < least], reached
