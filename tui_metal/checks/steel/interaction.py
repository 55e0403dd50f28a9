"""Forces that act together, from the checks of each that are on the record already."""

from __future__ import annotations

from collections.abc import Iterable

from tui_metal.calc.formula import formula
from tui_metal.calc.record import Check, Limit, Record
from tui_metal.calc.text import T
from tui_metal.calc.units import NONE
from tui_metal.checks import clauses

INTERACTION = Limit(
    "interaction",
    T("Interaction", "Interação"),
    NONE,
    clauses.INTERACTION,
    T("Take a larger section, or brace it more closely.", "Use seção maior ou trave a barra em mais pontos."),
)
_LINEAR = INTERACTION._replace(clause=clauses.ANGLE_INTERACTION)
_WITH_TORSION = Limit(
    "torsion_interaction",
    T("Torsion interaction", "Interação com torção"),
    NONE,
    clauses.TORSION_INTERACTION,
    T("Take a larger tube, or a thicker wall.", "Use tubo maior ou parede mais grossa."),
)
# The checks whose least capacity stands in each term of an interaction.
IN_TENSION = "tension_yield", "tension_rupture"
IN_COMPRESSION = "compression", "compression_distortional"
ABOUT_X = "bending_x", "flange_rupture", "bending_x_bound", "bending_distortional"
ABOUT_Y = "bending_y", "bending_y_bound", "bending_distortional_y"
SLIGHT_TORSION = 0.2  # of its resistance; up to here it does not interact
_COMBINED = T("Axial force with bending", "Força axial com flexão")
_SECOND_ORDER = T(
    "The forces given already include second-order effects.",
    "Os esforços informados já incluem os efeitos de segunda ordem.",
)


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


share_w = share_x.variant("m_w", None, _LINEAR.clause, M_x_Sd="M_w_Sd", M_x_Rd="M_w_Rd")
share_z = share_x.variant("m_z", None, _LINEAR.clause, M_x_Sd="M_z_Sd", M_x_Rd="M_z_Rd")
axial_share = share_x.variant(
    "n",
    T("Share of the axial resistance", "Parcela da resistência axial"),
    _LINEAR.clause,
    M_x_Sd="N_Sd",
    M_x_Rd="N_Rd",
)


@formula("eta", NONE, clauses.ANGLE_INTERACTION, T("Sum of the shares", "Soma das parcelas"))
def linear(n: float, m_w: float, m_z: float) -> float:
    return n + m_w + m_z


@formula(
    "eta_T",
    NONE,
    clauses.TORSION_INTERACTION,
    T("Torsion with the other forces", "Torção com os demais esforços"),
)
def twisted(n: float, m_x: float, m_y: float, v: float, T_Sd: float, T_Rd: float) -> float:
    return n + m_x + m_y + (v + T_Sd / T_Rd) ** 2


def loaded_checks(record: Record) -> dict[str, Check]:
    return {check.limit.id: check for check in record.checks if check.demand}


def worst_of(found: dict[str, Check], ids: Iterable[str]) -> Check | None:
    """One that is not covered has an infinite ratio."""
    return max((found[id] for id in ids if id in found), key=lambda check: check.ratio, default=None)


def open_interaction(record: Record, checks: Iterable[Check | None], amplified: bool) -> bool:
    """False where a term is not covered, as the verdict says already."""
    if any(check and check.uncovered for check in checks):
        return False
    record.heading(INTERACTION.title)
    record.assumptions += [] if amplified else [_SECOND_ORDER]
    return True


def check_interaction(record: Record, amplified: bool = False) -> None:
    """Tension and compression each take their turn."""
    found = loaded_checks(record)
    if "bending_major" in found or "bending_minor" in found:
        _of_an_angle(record, found, amplified)
        return
    bending = worst_of(found, ABOUT_X), worst_of(found, ABOUT_Y)
    forces = [force for ids in (IN_TENSION, ("compression",)) if (force := worst_of(found, ids))]
    if not (all(bending) or (any(bending) and forces)) or not open_interaction(
        record, (*bending, *forces), amplified
    ):
        return
    mx, my = (
        record.calc(share, check.demand, check.capacity) if check else 0.0
        for share, check in zip((share_x, share_y), bending, strict=True)
    )
    if forces:
        trials = [(high_axial if force.ratio >= 0.2 else low_axial, force) for force in forces]
        worse, force = max(
            trials, key=lambda trial: trial[0].compute(trial[1].demand, trial[1].capacity, mx, my)
        )
        record.at_most("", 0.2, "N_Sd/N_Rd", force.ratio)
        value = record.calc(worse, force.demand, force.capacity, mx, my)
    else:
        value = record.calc(no_axial, mx, my)
    record.check(INTERACTION, value, 1.0)


def _of_an_angle(record: Record, found: dict[str, Check], amplified: bool) -> None:
    terms = (
        worst_of(found, (*IN_TENSION, "compression")),
        found.get("bending_major"),
        found.get("bending_minor"),
    )
    if open_interaction(record, terms, amplified):
        n, mw, mz = (
            record.calc(share, check.demand, check.capacity) if check else 0.0
            for share, check in zip((axial_share, share_w, share_z), terms, strict=True)
        )
        record.check(_LINEAR, record.calc(linear, n, mw, mz), 1.0)


def check_torsion_interaction(record: Record, round: bool) -> None:
    """The shears of a `round` tube are their resultant already."""
    found = loaded_checks(record)
    torsion = found.get("torsion")
    if not torsion or any(check.uncovered for check in found.values()):
        return
    record.heading(_WITH_TORSION.title)
    if record.at_most("T_Sd/T_Rd", torsion.ratio, "", SLIGHT_TORSION):
        record.remark(T("So small a torsion does not interact.", "Uma torção tão pequena não interage."))
        return
    n, mx, my, vy, vx = (
        check.ratio if (check := worst_of(found, ids)) else 0.0
        for ids in ((*IN_TENSION, "compression"), ABOUT_X, ABOUT_Y, ("shear_y",), ("shear_x",))
    )
    value = record.calc(
        twisted, n, mx, my, max(vy, vx) if round else vy + vx, torsion.demand, torsion.capacity
    )
    record.check(_WITH_TORSION, value, 1.0)
