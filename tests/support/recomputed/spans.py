"""One beam, for the tests of statics and of combinations."""

from tests.support.recomputed.shapes import i_section
from tests.support.recomputed.sheet import E, compare

P = i_section(300, 150, 9.5, 6.3)
EI = E * P.Ix


def members(cli, rows, **common):
    compare(cli, "member", {"profile": P.table} | common, rows)


def effects(moment, shear, deflection):
    return {"bending_x.demand": moment, "shear_y.demand": shear, "deflection.demand": deflection}


def sag(q):
    """Of the 5 m simple span, under q in kN/m."""
    return 5 * q / 100 * 500**4 / (384 * EI)
