"""A base plate's anchors: their steel, and their bearing on the plate."""

from __future__ import annotations

from tui_metal.calc.errors import Problem
from tui_metal.calc.formula import formula
from tui_metal.calc.record import Limit, Record
from tui_metal.calc.text import T
from tui_metal.calc.units import KN, MPA, NONE
from tui_metal.checks import clauses
from tui_metal.checks.connections import bolt_holes as holes
from tui_metal.checks.connections import bolt_strength as strength
from tui_metal.checks.connections.base_plate.inputs import BasePlate
from tui_metal.checks.connections.holes import hole_size

_MORE_ANCHORS = T("Use more anchors or a larger diameter.", "Use mais chumbadores ou diâmetro maior.")
ANCHOR_TENSION = Limit(
    "anchor_tension", T("Anchor tension", "Tração no chumbador"), KN, clauses.BOLT_TENSION, _MORE_ANCHORS
)
ANCHOR_SHEAR = Limit(
    "anchor_shear", T("Anchor shear", "Corte no chumbador"), KN, clauses.BOLT_SHEAR, _MORE_ANCHORS
)
ANCHOR_BOTH = Limit(
    "anchor_interaction",
    T("Anchor interaction", "Interação no chumb."),
    NONE,
    clauses.BOLT_INTERACTION,
    _MORE_ANCHORS,
)
ANCHOR_BEARING = Limit(
    "anchor_bearing",
    T("Anchor bearing", "Contato no chumb."),
    KN,
    clauses.BEARING,
    T(
        "Take a thicker plate, or move the anchors away from its edge.",
        "Use placa mais grossa, ou afaste os chumbadores da borda.",
    ),
)
_BREAKOUT = T(
    "The anchors are in tension, and concrete breakout and pull-out are NOT checked. They often govern: "
    "check them apart.",
    "Os chumbadores estão tracionados, e a ruptura do cone de concreto e o arrancamento do chumbador NÃO são "
    "verificados. Muitas vezes governam: verifique-os à parte.",
)
_PRYING = T("Prying on the anchors.", "Efeito alavanca nos chumbadores.")
_SOFT = T(
    "is needed: in a mild steel that yields at {fy}, the anchors fail",
    "é necessário: com um aço doce que escoe a {fy}, os chumbadores não passam",
)
LEAST_YIELD = 0.55  # of fu, as in SAE 1020
_ALL_ANCHORS = holes.eccentric_bearing.variant("F_c_Rd", n_ef="n", F_c_Rd_min="F_c_Rd_end")


@formula("F_t_Rd_y", KN, clauses.THREADED_BAR, T("Yield of one shank", "Escoamento de um fuste"))
def shank_yield(A_b: float, f_y: float, gamma_a1: float) -> float:
    return A_b * f_y / gamma_a1


def _steel(p: BasePlate, record: Record, pull: float) -> None:
    record.heading(T("Anchors", "Chumbadores"))
    area = record.calc(strength.shank_area, p.anchor)
    per_anchor = strength.shear_per_plane(record, area, p.anchor_fu, p.gamma_a2, threads_in=True)
    shear = record.check(
        ANCHOR_SHEAR, abs(p.shear or 0.0), record.calc(strength.group_shear, p.anchors, 1, per_anchor)
    )
    if not (pull or p.is_lifted):
        return
    each = record.calc(strength.shank_tension, area, p.anchor_fu, p.gamma_a2)
    if p.anchor_fy:
        each = min(each, record.calc(shank_yield, area, p.anchor_fy, p.gamma_a1))
    elif p.tension:
        soft = LEAST_YIELD * p.anchor_fu
        record.doubt(Problem("anchor_fy", _SOFT(fy=MPA.show(soft))), anchor_fy=soft)
    tension = record.check(ANCHOR_TENSION, pull, record.calc(strength.group_tension, p.anchors / 2, each))
    if shear.demand:
        record.check(
            ANCHOR_BOTH,
            record.calc(strength.combined, pull, tension.capacity, shear.demand, shear.capacity),
            1.0,
        )


def _bearing(p: BasePlate, record: Record) -> None:
    """Each takes an equal share, so the one nearest to the edge decides."""
    record.heading(ANCHOR_BEARING.title)
    fit = holes.Fit(p.anchor, hole_size(record, p.anchor, "standard"))
    clear = max(p.plate_length / 2 - p.anchor_offset - fit.hole / 2, 0.0)
    each = holes.bearing_of(record, holes.end_bearing, clear, fit, holes.Plate(p.t, p.steel.fu, p.gamma_a2))
    record.check(ANCHOR_BEARING, abs(p.shear or 0.0), record.calc(_ALL_ANCHORS, p.anchors, each))
    record.assumptions.append(
        T(
            "The anchors' holes are standard ones, or have washers welded to the plate.",
            "Os furos dos chumbadores são padrão, ou têm arruelas soldadas à placa.",
        )
    )


def check_anchors(p: BasePlate, record: Record, pull: float) -> None:
    _steel(p, record, pull)
    if pull:
        record.warnings.append(_BREAKOUT)
        record.not_checked.append(_PRYING)
    if p.shear:
        _bearing(p, record)
    if p.shear or pull:
        # Their places along each row are not given, so only a row that cannot fit is reported.
        widest = (p.plate_width - 2 * p.anchor) / max(p.anchors / 2 - 1, 1e-9)
        crowded = [widest] * (0 < widest < holes.least_spacing.compute(p.anchor))
        holes.check_distances(
            record, holes.Fit(p.anchor, p.anchor), crowded, [p.plate_length / 2 - p.anchor_offset]
        )
