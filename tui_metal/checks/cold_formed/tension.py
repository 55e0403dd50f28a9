"""A cold-formed member in tension: yield, rupture at the joint and away from it, and block shear."""

from __future__ import annotations

from tui_metal.calc.errors import InputError, NotCovered, Problem
from tui_metal.calc.formula import Term, formula
from tui_metal.calc.record import Record
from tui_metal.calc.text import T
from tui_metal.calc.units import CM2, KN
from tui_metal.checks import yielding
from tui_metal.checks.cold_formed import clauses, slenderness
from tui_metal.checks.cold_formed.holes import GAMMA_AWAY, Holes, holes_of
from tui_metal.checks.cold_formed.inputs import ColdMember
from tui_metal.checks.cold_formed.shear_lag import shear_lag
from tui_metal.checks.connections import block_shear
from tui_metal.checks.connections.end import net_area
from tui_metal.checks.connections.end.parts import bolt_layout, connected_part, names_holes, transfer_of
from tui_metal.checks.steel.tension import resistance as steel

GAMMA_YIELD, GAMMA_JOINT = 1.1, 1.65
YIELD = yielding.YIELD._replace(clause=clauses.TENSION)
RUPTURE = steel.RUPTURE._replace(clause=clauses.TENSION)
_NET = T("Net area at the joint", "Área líquida na ligação")
_WELDED = Term("A_n", CM2, clauses.TENSION, _NET)
_ALL_ROUND = Problem(
    "connected_part",
    T(
        "is needed: welded across one part alone, the member fails; if all of it is welded, give the "
        "transfer as every element",
        "é necessário: soldada só em uma parte, a barra não passa; se a solda pega toda a seção, informe a "
        "transmissão por todos os elementos",
    ),
)
_FOR_BLOCK_SHEAR = T(
    "is needed with the gauge, for block shear", "é necessário junto com o gabarito, para o rasgamento"
)
_gross_yield = yielding.gross_yield.variant("N_t_Rd_y", None, clauses.TENSION, A_g="A", gamma_a1="gamma")
_at_the_joint = steel.net_rupture.variant(
    "N_t_Rd_u", T("Rupture at the joint", "Ruptura na ligação"), clauses.TENSION, gamma_a2="gamma"
)
_half_lost = net_area.half_lost.under(clauses.SAFE_BOUND)


@formula("A_n", CM2, clauses.NET_AREA, _NET)
def bolted_area(A: float, A_h: float) -> float:
    return 0.9 * (A - A_h)


@formula("N_t_Rd_0", KN, clauses.AWAY_FROM_JOINT, T("Rupture away from the joint", "Ruptura fora da ligação"))
def away_from_joint(A: float, A_h: float, f_u: float, gamma: float) -> float:
    return (A - A_h) * f_u / gamma


def _welded_area(m: ColdMember, record: Record) -> float:
    """Welds across the force take only the parts that they hold."""
    s, part = m.profile, connected_part(m)
    if m.transfer != "transverse_welds":
        return s.A
    if m.connected_area or (part and (m.connected_part or "connected_leg" in vars(m))):
        return min(s.A, m.connected_area or (part.area if part else s.A))
    record.doubt(_ALL_ROUND, connected_area=part.area if part else s.A / 4)
    return s.A


def _joint_area(m: ColdMember, record: Record, holes: Holes | None) -> float:
    s, transfer = m.profile, transfer_of(m)
    if m.net_area is not None:
        return net_area.typed_area(m, record, holes is not None)
    if transfer.endswith("welds") or not (holes or transfer == "bolts" or names_holes(m)):
        return record.state(_WELDED, _welded_area(m, record))
    if holes:
        return record.calc(bolted_area, s.A, holes.area)
    part = connected_part(m)
    asked = Problem(part.holes_field if part else "plate_holes", net_area.GIVE_HOLES)
    record.bound(net_area.HALF_LOST, asked, net_area=0.9 * s.A)
    connected = s.A if part is None or transfer == "all" else part.area
    return record.calc(bolted_area, s.A, record.calc(_half_lost, connected))


def _tear_out(m: ColdMember, record: Record, force: float, holes: Holes) -> None:
    """One line of bolts in a web frees no block, but a sheet tears along both sides of it."""
    layout, part = bolt_layout(m, holes.size)
    t = part.t * part.copies
    record.heading(block_shear.BLOCK_SHEAR.title)
    gross = record.calc(block_shear.gross_shear_area, 2, layout.end, layout.rows, layout.pitch, t)
    net = record.calc(block_shear.net_shear_area, gross, 2, layout.rows, holes.size, t)
    capacity = record.calc(
        block_shear.block_resistance, m.steel.fu, net, m.steel.fy, gross, 1, 0, GAMMA_JOINT
    )
    record.not_checked.remove(steel.NO_BLOCK)
    record.check(block_shear.BLOCK_SHEAR, force, capacity)


def check_tension(m: ColdMember, record: Record, force: float) -> None:
    s, fu = m.profile, m.steel.fu
    if m.slot:
        raise InputError("slot", T("applies only to tubes", "só se aplica a tubos"))
    record.heading(T("Tension", "Tração"))
    record.check(YIELD, force, record.calc(_gross_yield, s.A, m.steel.fy, GAMMA_YIELD))
    holes = holes_of(m, record)
    area = _joint_area(m, record, holes)
    try:
        capacity = record.calc(_at_the_joint, shear_lag(m, record, holes), area, fu, GAMMA_JOINT)
        if holes and m.transfer.endswith("welds"):
            capacity = min(capacity, record.calc(away_from_joint, s.A, holes.area, fu, GAMMA_AWAY))
        record.check(RUPTURE, force, capacity)
    except NotCovered as gap:
        record.not_covered(RUPTURE, force, gap.reason)
    slenderness.in_tension(m, record)
    # A layout may stop at its bolts per line and their pitch, which are all that Ct needs.
    if m.end or m.edge or m.agv or m.anv or m.ant is not None:
        sizes = holes and net_area.Sizes(*[holes.size] * 4)
        steel.check_block_shear(m, record, force, sizes, GAMMA_JOINT)
        if holes and m.rows and record.checks[-1].limit is not block_shear.BLOCK_SHEAR:
            _tear_out(m, record, force, holes)
    elif m.gauge and m.rows:
        m.need("end", why=_FOR_BLOCK_SHEAR)
    elif (m.pitch or m.gauge) and not m.rows:
        raise InputError("rows", steel.NEEDS_ROWS)
