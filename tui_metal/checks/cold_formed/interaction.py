"""Forces that act together on a cold-formed member, from the checks of each that are on the record."""

from __future__ import annotations

from tui_metal.calc.formula import formula
from tui_metal.calc.record import Limit, Record
from tui_metal.calc.text import T
from tui_metal.calc.units import NONE
from tui_metal.checks.cold_formed import clauses
from tui_metal.checks.cold_formed.bending import yield_moment
from tui_metal.checks.steel import interaction as steel

INTERACTION = steel.INTERACTION._replace(clause=clauses.INTERACTION)
_WITH_SHEAR = T("Moment with shear", "Momento com cortante")
_ADVICE = T("Take a thicker sheet, or a larger section.", "Use chapa mais grossa ou seção maior.")
BENDING_SHEAR = {
    axis: Limit(
        id, T(f"M{axis} with V{other}", f"M{axis} com V{other}"), NONE, clauses.BENDING_SHEAR, _ADVICE
    )
    for axis, other, id in (("x", "y", "bending_shear"), ("y", "x", "bending_shear_y"))
}
ALONG = {axis: (f"shear_{axis}", f"holes_shear_{axis}") for axis in "xy"}
_SHARES = [share.under(clauses.INTERACTION) for share in (steel.axial_share, steel.share_x, steel.share_y)]
linear = steel.linear.variant("eta", None, clauses.INTERACTION, m_w="m_x", m_z="m_y")


@formula("eta_V", NONE, clauses.BENDING_SHEAR, _WITH_SHEAR)
def with_shear(M_Sd: float, M_0_Rd: float, V_Sd: float, V_Rd: float) -> float:
    return (M_Sd / M_0_Rd) ** 2 + (V_Sd / V_Rd) ** 2


_WITH_SHEAR_ABOUT = {"x": with_shear, "y": with_shear.variant("eta_V_y", M_0_Rd="M_0_Rd_y")}


def check_interactions(record: Record, amplified: bool) -> None:
    found = steel.loaded_checks(record)
    if any(check.capacity == 0 for check in found.values()):  # it fails already, and has no share
        return
    for axis, other in ("xy", "yx"):
        moment, shear = found.get(f"bending_{axis}"), steel.worst_of(found, ALONG[other])
        if moment and shear and not (moment.uncovered or shear.uncovered):
            record.heading(_WITH_SHEAR)
            M0 = yield_moment(record, axis) or moment.capacity
            value = record.calc(_WITH_SHEAR_ABOUT[axis], moment.demand, M0, shear.demand, shear.capacity)
            record.check(BENDING_SHEAR[axis], value, 1.0)
    terms = [
        steel.worst_of(found, ids)
        for ids in ((*steel.IN_TENSION, *steel.IN_COMPRESSION), steel.ABOUT_X, steel.ABOUT_Y)
    ]
    if sum(map(bool, terms)) > 1 and steel.open_interaction(record, terms, amplified):
        n, mx, my = (
            record.calc(share, check.demand, check.capacity) if check else 0.0
            for share, check in zip(_SHARES, terms, strict=True)
        )
        record.check(INTERACTION, record.calc(linear, n, mx, my), 1.0)
