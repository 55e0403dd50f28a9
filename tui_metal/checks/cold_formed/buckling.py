"""Ne of a cold-formed section, for each kind of symmetry."""

from __future__ import annotations

from tui_metal.calc.formula import Term
from tui_metal.calc.record import Record
from tui_metal.calc.text import T
from tui_metal.calc.units import KN
from tui_metal.checks.cold_formed.clauses import COMPRESSION as RULE
from tui_metal.checks.steel.compression import buckling as steel
from tui_metal.checks.steel.compression import single_angle
from tui_metal.sections.cold import ColdSection
from tui_metal.sections.principal import turned
from tui_metal.sections.steel import Steel

_euler_x, _euler_y, _coupled_x, _coupled_y, _polar_radius, _torsional = (
    steel.euler_x.under(RULE),
    steel.euler_y.under(RULE),
    steel.coupled_x.under(RULE),
    steel.coupled_y.under(RULE),
    steel.polar_radius.under(RULE),
    steel.torsional.under(RULE),
)
_euler_major, _euler_minor = single_angle.euler_major.under(RULE), single_angle.euler_minor.under(RULE)
_least_of_three = steel.least_of_three.under(RULE)
_symmetric_x, _symmetric_y = steel.least_symmetric_x.under(RULE), steel.least_symmetric_y.under(RULE)
_ROOT = Term(
    "N_e",
    KN,
    RULE,
    T("Least root of the flexural-torsional equation", "Menor raiz da equação da flexo-torção"),
)


def _asymmetric(record: Record, s: ColdSection, of: Steel, KL: float, KLz: float) -> float:
    """The principal axes are inclined to the bracing, so one length serves for both."""
    full = s.full
    Nex = steel.flexural(record, _euler_major, of.E, s.Ix + s.Iy - s.Imin, KL)
    Ney = steel.flexural(record, _euler_minor, of.E, s.Imin, KL)
    Nez, r0 = steel.twisting(record, s, of, KLz, _polar_radius, _torsional)
    u0, v0 = turned(full.xs - full.xc, full.ys - full.yc, s.principal_angle)
    return record.state(_ROOT, single_angle.coupled_root(record, Nex, Ney, Nez, u0, v0, r0))


def buckling_force(
    record: Record, s: ColdSection, of: Steel, KLx: float, KLy: float, KLz: float
) -> tuple[float, T | None]:
    """With what would raise it."""
    if not s.symmetry:
        return _asymmetric(record, s, of, max(KLx, KLy), KLz), None
    Nex = steel.flexural(record, _euler_x, of.E, s.Ix, KLx)
    if s.symmetry == "point":
        # Where x is the weaker way, the minor axis is nearer to it, and Lx governs that mode too.
        Ney = steel.flexural(record, _euler_minor, of.E, s.Imin, KLy if s.Ix > s.Iy else max(KLx, KLy))
    else:
        Ney = steel.flexural(record, _euler_y, of.E, s.Iy, KLy)
    Nez, r0 = steel.twisting(record, s, of, KLz, _polar_radius, _torsional)
    if s.symmetry == "x":
        Ne = record.calc(_symmetric_x, Ney, steel.coupled(record, _coupled_x, Nex, Nez, s.x0, r0))
    elif s.symmetry == "y":
        Ne = record.calc(_symmetric_y, Nex, steel.coupled(record, _coupled_y, Ney, Nez, s.y0, r0))
    else:
        Ne = record.calc(_least_of_three, Nex, Ney, Nez)
    return Ne, steel.ABOUT_Y if Ney <= min(Nex, Nez) else steel.ABOUT_X if Nex <= Nez else steel.TWISTING
