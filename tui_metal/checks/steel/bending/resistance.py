"""Bending about either axis, and its interaction with the axial force."""

from __future__ import annotations

from tui_metal.calc.errors import NotCovered
from tui_metal.calc.formula import formula
from tui_metal.calc.record import Limit, Record
from tui_metal.calc.text import T
from tui_metal.calc.units import KNM, NONE
from tui_metal.checks import clauses
from tui_metal.checks.steel.bending import local_buckling as local
from tui_metal.checks.steel.bending.inputs import Bent
from tui_metal.checks.steel.bending.lateral_buckling import lateral_buckling
from tui_metal.sections.section import FAMILIES, I_SHAPES, TUBES

_LARGER = T(
    "Take a section with a larger plastic modulus, or thicker plates.",
    "Use seção com maior módulo plástico ou chapas mais grossas.",
)
_BRACE = T(
    "Brace the compressed flange (Lb), or take wider flanges.",
    "Trave a mesa comprimida (Lb) ou use mesas mais largas.",
)
BENDING = {
    "x": Limit("bending_x", T("Bending x", "Flexão x"), KNM, clauses.BENDING, _LARGER),
    "y": Limit("bending_y", T("Bending y", "Flexão y"), KNM, clauses.BENDING, _LARGER),
}
INTERACTION = Limit(
    "interaction",
    T("Interaction", "Interação"),
    NONE,
    clauses.INTERACTION,
    T("Take a larger section, or brace it more closely.", "Use seção maior ou trave a barra em mais pontos."),
)
# The checks whose least capacity stands in each term of the interaction.
IN_TENSION, ABOUT_X = ("tension_yield", "tension_rupture"), ("bending_x", "flange_rupture")
_COMBINED = T("Axial force with bending", "Força axial com flexão")


@formula("M_pl", KNM, clauses.BENDING, T("Plastic moment", "Momento de plastificação"))
def plastic_moment(Z: float, f_y: float) -> float:
    return Z * f_y


@formula(
    "M_Rd",
    KNM,
    clauses.BENDING,
    T(
        "Design resistance: the least state, at most 1.5 W fy",
        "Momento resistente de cálculo: o menor estado, até 1,5 W fy",
    ),
)
def resistance(M_n: float, W: float, f_y: float, gamma_a1: float) -> float:
    return min(M_n, 1.5 * W * f_y) / gamma_a1


_PLASTIC = {axis: plastic_moment.variant(f"M_pl_{axis}", Z=f"Z_{axis}") for axis in "xy"}
_RESISTANCE = {axis: resistance.variant(f"M_{axis}_Rd", W=f"W_{axis}") for axis in "xy"}


@formula("eta", NONE, clauses.INTERACTION, _COMBINED)
def high_axial(N_Sd: float, N_Rd: float, m_x: float, m_y: float) -> float:
    return N_Sd / N_Rd + 8 * (m_x + m_y) / 9


@formula("eta", NONE, clauses.INTERACTION, _COMBINED)
def low_axial(N_Sd: float, N_Rd: float, m_x: float, m_y: float) -> float:
    return N_Sd / (2 * N_Rd) + m_x + m_y


@formula("eta", NONE, clauses.INTERACTION, T("Bending about both axes", "Flexão em torno dos dois eixos"))
def no_axial(m_x: float, m_y: float) -> float:
    return m_x + m_y


@formula(
    "m_x", NONE, clauses.INTERACTION, T("Share of the bending resistance", "Parcela do momento resistente")
)
def share_x(M_x_Sd: float, M_x_Rd: float) -> float:
    return M_x_Sd / M_x_Rd


share_y = share_x.variant("m_y", M_x_Sd="M_y_Sd", M_x_Rd="M_y_Rd")


def check_bending(m: Bent, record: Record, moment: float, axis: str) -> None:
    s, steel = m.profile, m.steel
    if s.family not in (*I_SHAPES, "channel", *TUBES):
        raise NotCovered(
            T("bending of the family {family} is not covered", "a flexão da família {family} não é coberta")(
                family=FAMILIES[s.family]
            )
        )
    record.heading(BENDING[axis].title)
    Z, W = (s.Zx, s.Wx) if axis == "x" else (s.Zy, s.Wy)
    Mpl = lateral = record.calc(_PLASTIC[axis], Z, steel.fy)
    if s.family == "round_tube":
        least = local.round_wall(record, s, steel, Mpl, W)
    elif s.family == "rect_tube":
        depth, width = (s.d, s.b) if axis == "x" else (s.b, s.d)
        if depth >= width:
            lateral = lateral_buckling(m, record, moment, Mpl, W) if axis == "x" or depth > width else Mpl
        flange = local.compressed_wall(record, s, steel, axis, Mpl, W)
        least = min(
            flange, local.bent_web(record, local.TUBE_WEB[axis], steel, s.flat(depth), s.t, 2.42, Mpl, W)
        )
    elif axis == "x":
        lateral = lateral_buckling(m, record, moment, Mpl, W)
        flange = local.outstand(record, s, steel, axis, Mpl, W)
        least = min(flange, local.bent_web(record, local.WEB[axis], steel, s.h, s.tw, 3.76, Mpl, W))
    else:
        if s.Iy > s.Ix:
            raise NotCovered(T("y is this section's major axis", "y é o eixo de maior inércia desta seção"))
        least = local.outstand(record, s, steel, axis, Mpl, W)
        if s.family == "channel":
            record.assumptions.append(
                T(
                    "My may compress either the web or the flange tips.",
                    "My pode comprimir a alma ou as pontas das mesas.",
                )
            )
            least = min(least, local.compressed_wall(record, s, steel, axis, Mpl, W))
    capacity = record.calc(_RESISTANCE[axis], min(Mpl, lateral, least), W, steel.fy, m.gamma_a1)
    record.check(BENDING[axis], moment, capacity, _BRACE if lateral < least else None)


def check_interaction(record: Record) -> None:
    """From the checks already on the record. Tension and compression each take their turn."""
    found = {check.limit.id: check for check in record.checks if check.demand}
    about_x = [found[id] for id in ABOUT_X if id in found]
    bending = [max(about_x, key=lambda check: check.ratio, default=None), found.get("bending_y")]
    senses = [[found[id] for id in ids if id in found] for ids in (IN_TENSION, ("compression",))]
    senses = [sense for sense in senses if sense]
    if not (all(bending) or (any(bending) and senses)):
        return
    if any(check.uncovered for check in (*bending, *(c for sense in senses for c in sense)) if check):
        return  # the verdict already says so
    record.heading(INTERACTION.title)
    record.assumptions.append(
        T(
            "The forces given already include second-order effects.",
            "Os esforços informados já incluem os efeitos de segunda ordem.",
        )
    )
    mx, my = (
        record.calc(share, check.demand, check.capacity) if check else 0.0
        for share, check in zip((share_x, share_y), bending, strict=True)
    )
    if senses:
        forces = [max(sense, key=lambda check: check.ratio) for sense in senses]
        trials = [(high_axial if force.ratio >= 0.2 else low_axial, force) for force in forces]
        worse, force = max(
            trials, key=lambda trial: trial[0].compute(trial[1].demand, trial[1].capacity, mx, my)
        )
        record.at_most("", 0.2, "N_Sd/N_Rd", force.ratio)
        value = record.calc(worse, force.demand, force.capacity, mx, my)
    else:
        value = record.calc(no_axial, mx, my)
    record.check(INTERACTION, value, 1.0)
