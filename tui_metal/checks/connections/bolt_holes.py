"""What bolts ask of the part that they pass through: bearing, spacing and edge distances."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

from tui_metal.calc.formula import Formula, Term, formula
from tui_metal.calc.record import Limit, Record
from tui_metal.calc.text import T
from tui_metal.calc.units import CM, KN, MM, NONE
from tui_metal.checks import clauses
from tui_metal.checks.connections.block_shear import Layout

BEARING = Limit(
    "bearing",
    T("Bearing", "Pressão de contato"),
    KN,
    clauses.BEARING,
    T(
        "Increase the end distance, the pitch or the thickness.",
        "Aumente a distância à ponta, o passo ou a espessura.",
    ),
)
SPACING = Limit(
    "bolt_spacing",
    T("Spacing", "Espaçamento"),
    CM,
    clauses.BOLT_SPACING,
    T("Space the bolts at least 2.7 diameters apart.", "Afaste os parafusos de ao menos 2,7 diâmetros."),
    False,
)
CLEARANCE = Limit(
    "hole_spacing",
    T("Between holes", "Entre furos"),
    CM,
    clauses.BOLT_SPACING,
    T("Leave a bolt's diameter of steel between holes.", "Deixe um diâmetro de aço livre entre os furos."),
    False,
)
EDGE = Limit(
    "edge_min",
    T("Edge distance", "Distância à borda"),
    CM,
    clauses.EDGE_DISTANCE,
    T("Move the holes away from the end and the edges.", "Afaste os furos da ponta e das bordas."),
    False,
)
WIDEST = Limit(
    "bolt_spacing_max",
    T("Greatest spacing", "Espaçam. máximo"),
    CM,
    clauses.GREATEST_DISTANCES,
    T(
        "Bring the bolts closer together, or thicken the thinnest part.",
        "Aproxime os parafusos, ou aumente a espessura da peça mais fina.",
    ),
    False,
)
FURTHEST = Limit(
    "edge_max",
    T("Greatest edge", "Borda máxima"),
    CM,
    clauses.GREATEST_DISTANCES,
    T(
        "Bring the holes closer to the end and the edges, or thicken the thinnest part.",
        "Aproxime os furos da ponta e das bordas, ou aumente a espessura da peça mais fina.",
    ),
    False,
)
HOLE = Limit(
    "hole_size",
    T("Hole size", "Dimensão do furo"),
    CM,
    clauses.LARGE_HOLE,
    T("Take a smaller hole or a larger bolt.", "Use furo menor ou parafuso maior."),
    False,
)
# In mm, up to this bolt: under 2024; under 2008 at a rolled or flame-cut edge; and at a sawn or sheared one.
_LEAST_EDGE = (
    (12.7, 19, 19, 22),
    (16, 22, 22, 29),
    (19.05, 25, 26, 32),
    (20, 26, 27, 35),
    (22.225, 28, 29, 38),
    (24, 30, 31, 42),
    (25.4, 32, 32, 44),
    (27, 34, 38, 50),
    (30, 38, 39, 53),
    (31.75, 41, 42, 57),
)
_MORE_EDGE = {"standard": 0.0, "oversized": 0.12, "short_slot": 0.2, "long_slot": 0.75}  # diameters
_LONG_JOINT = {2008: (127.0, 1.25), 2024: (95.0, 1.2)}  # beyond this length in cm, this factor
_STANDARD_EDGE = Term(
    "e_min", MM, clauses.EDGE_DISTANCE, T("Least edge distance", "Distância mínima à borda")
)


class Fit(NamedTuple):
    bolt: float
    hole: float
    hole_type: str = "standard"


class Plate(NamedTuple):
    t: float
    fu: float
    gamma_a2: float


@formula(
    "F_c_Rd_end", KN, clauses.BEARING, T("Bearing at an end bolt", "Pressão de contato no parafuso da ponta")
)
def end_bearing(
    c_1: float, l_f: float, c_2: float, d_b: float, t: float, f_u: float, gamma_a2: float
) -> float:
    return min(c_1 * l_f, c_2 * d_b) * t * f_u / gamma_a2


inner_bearing = end_bearing.variant(
    "F_c_Rd_int", T("Bearing at an inner bolt", "Pressão de contato em parafuso interno")
)
least_bearing = end_bearing.variant(
    "F_c_Rd_min",
    T(
        "Bearing toward the nearest edge or hole",
        "Pressão de contato em direção à borda ou ao furo mais próximo",
    ),
)
_SLOT = Term(
    "c_1",
    NONE,
    clauses.SLOT_BEARING,
    T("Tear-out coefficient of a long slot", "Coeficiente de rasgamento do furo muito alongado"),
)


@formula(
    "F_c_Rd",
    KN,
    clauses.BEARING,
    T("Bearing resistance of the group", "Resistência do grupo à pressão de contato"),
)
def group_bearing(n_c: float, F_c_Rd_end: float, n_r: float, F_c_Rd_int: float) -> float:
    return n_c * (F_c_Rd_end + (n_r - 1) * F_c_Rd_int)


@formula("F_c_Rd", KN, clauses.BEARING, group_bearing.term.title)
def eccentric_bearing(n_ef: float, F_c_Rd_min: float) -> float:
    return n_ef * F_c_Rd_min


@formula("s_min", MM, clauses.BOLT_SPACING, T("Least spacing", "Espaçamento mínimo"))
def least_spacing(d_b: float) -> float:
    return 2.7 * d_b


@formula(
    "s_free", MM, clauses.BOLT_SPACING, T("Least spacing of these holes", "Espaçamento mínimo destes furos")
)
def clear_spacing(d_h: float, d_b: float) -> float:
    return d_h + d_b


@formula(
    "e_min_h",
    MM,
    clauses.LARGE_HOLE_EDGE,
    T("Least edge distance of these holes", "Distância mínima destes furos à borda"),
)
def large_hole_edge(e_min: float, c: float, d_b: float) -> float:
    return e_min + c * d_b


@formula("s_max", MM, clauses.GREATEST_DISTANCES, T("Greatest spacing", "Espaçamento máximo"))
def greatest_spacing(t_min: float) -> float:
    return min(24 * t_min, 30)


@formula(
    "s_max",
    MM,
    clauses.GREATEST_DISTANCES,
    T("Greatest spacing in unpainted weathering steel", "Espaçamento máximo em aço patinável sem pintura"),
)
def weathering_spacing(t_min: float) -> float:
    return min(14 * t_min, 18)


@formula("e_max", MM, clauses.GREATEST_DISTANCES, T("Greatest edge distance", "Distância máxima à borda"))
def greatest_edge(t_min: float) -> float:
    return min(12 * t_min, 15)


@formula("F_Sd_L", KN, clauses.LONG_JOINT, T("Force in a long joint", "Força em ligação longa"))
def long_joint_force(c: float, F_Sd: float) -> float:
    return c * F_Sd


def long_joint_factor(edition: int, layout: Layout) -> float:
    longest, factor = _LONG_JOINT[edition]
    return factor if (layout.rows - 1) * layout.pitch > longest + 1e-9 else 1.0


def in_long_joint(record: Record, force: float, layout: Layout) -> float:
    """The force for the bolts' shear and bearing: the end bolts of a long joint take more."""
    factor = long_joint_factor(record.edition, layout)
    return force if factor == 1 else record.calc(long_joint_force, factor, force)


def bearing_of(
    record: Record,
    which: Formula[float, float, float, float, float, float, float],
    clear: float,
    fit: Fit,
    plate: Plate,
) -> float:
    c1, c2 = (record.state(_SLOT, 1.0), 2.0) if fit.hole_type == "long_slot" else (1.2, 2.4)
    return record.calc(which, c1, clear, c2, fit.bolt, *plate)


def line_bearing(record: Record, fit: Fit, plate: Plate, layout: Layout) -> tuple[float, float]:
    """With the force toward the end, and away from it."""
    at_end = bearing_of(record, end_bearing, layout.end - fit.hole / 2, fit, plate)
    inside = (
        bearing_of(record, inner_bearing, layout.pitch - fit.hole, fit, plate) if layout.rows > 1 else 0.0
    )
    toward = record.calc(group_bearing, layout.columns, at_end, layout.rows, inside)
    return toward, max(toward, layout.columns * layout.rows * inside)


def least_edge(record: Record, fit: Fit, sheared: bool) -> float:
    column = 1 if record.edition == 2024 else 3 if sheared else 2
    above = (1.75 if column == 3 else 1.25) * fit.bolt
    listed = (row[column] / 10 for row in _LEAST_EDGE if MM.of(fit.bolt) <= row[0] + 0.06)
    # The table starts at 1/2 in; a smaller bolt keeps that row's proportion.
    least = record.state(_STANDARD_EDGE, next(listed, above) * min(fit.bolt / 1.2, 1.0))
    more = _MORE_EDGE[fit.hole_type]
    return record.calc(large_hole_edge, least, more, fit.bolt) if more else least


def check_distances(
    record: Record, fit: Fit, spacings: Sequence[float], edges: Sequence[float], sheared: bool = False
) -> None:
    if spacings or edges:
        record.heading(T("Distances", "Distâncias"))
    if spacings:
        nearest = round(min(spacings), 9)
        least = record.check(SPACING, round(record.calc(least_spacing, fit.bolt), 9), nearest).demand
        if fit.hole + fit.bolt > least:
            record.check(CLEARANCE, round(record.calc(clear_spacing, fit.hole, fit.bolt), 9), nearest)
    if edges:
        record.check(EDGE, round(least_edge(record, fit, sheared), 9), round(min(edges), 9))
        if record.edition == 2008 and not sheared:
            record.assumptions.append(
                T("The edges are rolled or flame-cut.", "As bordas são laminadas ou cortadas a maçarico.")
            )


def check_greatest_distances(
    record: Record, thinnest: float, spacings: Sequence[float], edges: Sequence[float], weathering: bool
) -> None:
    """After `check_distances`. `spacings` are between neighbours, and `thinnest` is of one ply."""
    if spacings:
        most = record.calc(weathering_spacing if weathering else greatest_spacing, thinnest)
        record.check(WIDEST, round(max(spacings), 9), round(most, 9))
    if edges:
        record.check(FURTHEST, round(max(edges), 9), round(record.calc(greatest_edge, thinnest), 9))
