"""What a member's own holes decide of its bolted end: bearing, spacing and edge distances."""

from __future__ import annotations

from itertools import combinations
from math import hypot

from tui_metal.calc.errors import Problem
from tui_metal.calc.record import Record
from tui_metal.calc.text import T
from tui_metal.calc.units import MM
from tui_metal.checks.connections import bolt_holes
from tui_metal.checks.connections.end import zigzag
from tui_metal.checks.connections.end.inputs import End
from tui_metal.checks.connections.end.net_area import Sizes, hole_sizes
from tui_metal.checks.connections.end.parts import bolt_layout
from tui_metal.checks.connections.holes import largest_hole
from tui_metal.sections.section import ANGLES

_LEAST_CLEARANCE = 0.15  # cm; a hole takes no larger bolt than this allows
_MOST_CLEARANCE = {"standard": 0.32, "oversized": 0.8, "short_slot": 1.0}
_SMALLEST = T(
    "The bolt, which is not given, bears as the smallest for its hole, {size}.",
    "O parafuso, não informado, apoia-se como o menor para o seu furo, {size}.",
)
_GIVE_BOLT = T("is needed for bearing", "é necessário para a pressão de contato")


def check_bolted_end(m: End, record: Record) -> None:
    """After the axial checks, whose forces it takes."""
    forces = {check.limit.id: check.demand for check in record.checks}
    pull, push = forces.get("tension_yield"), forces.get("compression")
    if not (pull or push) or not (m.bolt or m.hole) or m.transfer.endswith("welds"):
        return
    sizes = hole_sizes(m, Record("", "", record.edition))
    fit = bolt_holes.Fit(m.bolt or sizes.hole - _LEAST_CLEARANCE, sizes.hole, m.hole_type)
    edges, spacings = _of_positions(m, sizes)
    if m.rows and m.end:
        layout, part = bolt_layout(m, max(sizes.width, sizes.web_width))
        edges += [layout.end, *([layout.edge] if layout.edge and (m.edge or part.free_edges == 2) else [])]
        spacings += layout.spacings
        if part.holes_field == "web_holes":
            fit = fit._replace(hole=sizes.web_hole)
        record.heading(bolt_holes.BEARING.title)
        plate = bolt_holes.Plate(part.t * part.copies, m.steel.fu, m.gamma_a2)
        pulled, pushed = bolt_holes.line_bearing(record, _bearing_fit(m, record, fit), plate, layout)
        force, capacity = max(
            ((pull or 0.0, pulled), (push or 0.0, pushed)), key=lambda pair: pair[0] / pair[1]
        )
        record.check(bolt_holes.BEARING, bolt_holes.in_long_joint(record, force, layout), capacity)
        if m.bolt and m.hole:
            widest = "oversized" if m.hole_type == "standard" else m.hole_type
            record.check(bolt_holes.HOLE, m.hole, largest_hole(m.bolt, widest))
    bolt_holes.check_distances(record, fit, spacings, edges)


def _bearing_fit(m: End, record: Record, fit: bolt_holes.Fit) -> bolt_holes.Fit:
    if m.bolt:
        return fit
    smallest = (
        fit.hole / 2.5
        if m.hole_type == "long_slot"
        else max(fit.hole - _MOST_CLEARANCE[m.hole_type], fit.hole / 2)
    )
    record.bound(_SMALLEST(size=MM.show(smallest)), Problem("bolt", _GIVE_BOLT), bolt=fit.bolt)
    return fit._replace(bolt=smallest)


def _of_positions(m: End, sizes: Sizes) -> tuple[list[float], list[float]]:
    """The distances to free edges, and between holes."""
    s, edges, spacings = m.profile, [], []
    for part, holes in zigzag.place(s, m.holes, sizes.hole, sizes.web_hole).items():
        spacings += [hypot(a.across - b.across, a.along - b.along) for a, b in combinations(holes, 2)]
        width = s.b1 + s.b2 - s.t if s.family in ANGLES else s.flanges[part == "bottom"].b or s.b
        if part != "web":
            edges += [
                min(hole.across, width if s.family == "channel" else width - hole.across) for hole in holes
            ]
        elif s.family == "tee":
            edges += [s.d - hole.across for hole in holes]
    return edges, spacings
