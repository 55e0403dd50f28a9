"""A member in tension: yield, rupture, block shear and slenderness."""

from __future__ import annotations

from tui_metal.calc.errors import InputError, NotCovered
from tui_metal.calc.formula import formula
from tui_metal.calc.record import Limit, Record
from tui_metal.calc.text import T
from tui_metal.calc.units import KN
from tui_metal.checks import clauses
from tui_metal.checks.connections.block_shear import BLOCK_SHEAR, block_resistance, weakest_path
from tui_metal.checks.connections.end.net_area import Sizes, hole_sizes, net_area
from tui_metal.checks.connections.end.parts import bolt_layout, has_holes, transfer_of
from tui_metal.checks.steel.slenderness import limits as slenderness
from tui_metal.checks.steel.tension.inputs import Tie
from tui_metal.checks.steel.tension.shear_lag import shear_lag
from tui_metal.checks.yielding import YIELD, gross_yield

RUPTURE = Limit(
    "tension_rupture",
    T("Tension rupture", "Tração: ruptura"),
    KN,
    clauses.TENSION,
    T(
        "Lengthen the connection, take fewer holes per section, or more area.",
        "Alongue a ligação, use menos furos por seção ou mais área.",
    ),
)
NEEDS_ROWS = T(
    "is needed with the other distances of the layout",
    "é necessário junto com as outras distâncias da disposição",
)
NO_BLOCK = T("Block shear at the end connection.", "Colapso por rasgamento na ligação.")
_HEADING = T("Tension", "Tração")


@formula("N_t_Rd_u", KN, clauses.TENSION, T("Rupture of the net section", "Ruptura da seção líquida"))
def net_rupture(C_t: float, A_n: float, f_u: float, gamma_a2: float) -> float:
    return C_t * A_n * f_u / gamma_a2


@formula("N_t_Rd_u", KN, clauses.THREADED_BAR, T("Rupture at the thread", "Ruptura na rosca"))
def thread_rupture(A_b: float, f_u: float, gamma_a2: float) -> float:
    return 0.75 * A_b * f_u / gamma_a2


def check_tension(m: Tie, record: Record, force: float) -> None:
    s, steel = m.profile, m.steel
    record.heading(_HEADING)
    record.check(YIELD, force, record.calc(gross_yield, s.A, steel.fy, m.gamma_a1))
    sizes = hole_sizes(m, record) if has_holes(m) else None
    area = net_area(m, record, sizes)
    if s.family == "round_bar" and m.threaded and (m.ct or 1) * area >= 0.75 * s.A:
        record.assumptions.append(
            T("The bar's ends are threaded.", "As extremidades da barra são rosqueadas.")
        )
        record.check(RUPTURE, force, record.calc(thread_rupture, s.A, steel.fu, m.gamma_a2))
    else:
        try:
            record.check(
                RUPTURE, force, record.calc(net_rupture, shear_lag(m, record), area, steel.fu, m.gamma_a2)
            )
        except NotCovered as gap:
            record.not_covered(RUPTURE, force, gap.reason)
    _slenderness(m, record)
    check_block_shear(m, record, force, sizes, m.gamma_a2)


def _slenderness(m: Tie, record: Record) -> None:
    s = m.profile
    if s.family == "round_bar" and m.pretensioned:
        record.assumptions.append(
            T(
                "The bar is pretensioned, so it has no slenderness limit.",
                "A barra é pré-tracionada e não tem limite de esbeltez.",
            )
        )
        return
    lx, ly = m.unbraced("lx", m.lx), m.unbraced("ly", m.ly)
    if s.family == "angle":
        ratio = record.calc(slenderness.tension_least_axis, max(lx, ly), s.rmin)
    else:
        ratio = record.calc(slenderness.tension_both_axes, lx, s.rx, ly, s.ry)
    slenderness.check_slenderness(m, record, slenderness.IN_TENSION, ratio, 300.0)
    if s.family == "double_angle":
        slenderness.spacer_distance(m, record, record.calc(slenderness.tension_spacing, s.rmin))


def check_block_shear(m: Tie, record: Record, force: float, sizes: Sizes | None, gamma: float) -> None:
    steel, resistance = m.steel, None
    if m.agv is not None or m.anv is not None or m.ant is not None:
        m.need(
            "agv",
            "anv",
            "ant",
            why=T("block shear needs Agv, Anv and Ant", "o rasgamento precisa de Agv, Anv e Ant"),
        )
        agv, anv, ant = m.agv or 0.0, m.anv or 0.0, m.ant or 0.0
        if anv > agv:
            raise InputError("anv", T("is more than Agv", "é maior que Agv"))
        record.heading(BLOCK_SHEAR.title)
        resistance = record.calc(block_resistance, steel.fu, anv, steel.fy, agv, m.cts, ant, gamma)
    elif m.rows and sizes:
        width = max(sizes.width, sizes.web_width)
        layout, part = bolt_layout(m, width)
        if m.edge is None and part.free_edges:
            record.assumptions.append(
                T(
                    "The bolts are centred on the connected part.",
                    "Os parafusos estão centrados na parte conectada.",
                )
            )
        resistance = weakest_path(
            record, layout, part.free_edges, part.split, part.t * part.copies, width, steel, m.cts, gamma
        )
    elif m.pitch or m.gauge or m.end or m.edge:
        raise InputError("rows", NEEDS_ROWS)
    if resistance is not None:
        record.check(BLOCK_SHEAR, force, resistance)
    elif sizes or transfer_of(m) != "all":
        record.not_checked.append(NO_BLOCK)
