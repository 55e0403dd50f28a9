"""FLT, lateral-torsional buckling, and Cb."""

from __future__ import annotations

from collections.abc import Callable
from math import pi, sqrt

from tui_metal.calc.errors import InputError
from tui_metal.calc.formula import Term, formula
from tui_metal.calc.record import Record
from tui_metal.calc.text import T
from tui_metal.calc.units import CM, KNM, NONE, PER_CM
from tui_metal.checks import clauses
from tui_metal.checks.steel.bending.curve import CRITICAL, YIELD_LIMIT, Mode, limit
from tui_metal.checks.steel.bending.inputs import Bent

TITLE = T("FLT: lateral-torsional buckling", "FLT: flambagem lateral com torção")
_GRADIENT = T("Moment gradient factor", "Fator de modificação do diagrama de momentos")
OPEN = Mode("FLT", TITLE, clauses.LATERAL, "L_b", "r_y")
TUBE = Mode("FLT", TITLE, clauses.TUBE_BENDING, "L_b", "r")
FLAT = Mode("FLT", TITLE, clauses.FLAT_BAR, "L_b", "r_y")
_AT_SHEAR_CENTRE = T(
    "Transverse loads act at the shear centre, or are braced where they act.",
    "As cargas transversais agem no centro de cisalhamento ou têm contenção onde agem.",
)
_CB = Term("C_b", NONE, clauses.BENDING, _GRADIENT)
_LB = Term("L_b", CM, None, T("Unbraced length", "Comprimento destravado"))


@formula("C_b", NONE, clauses.BENDING, _GRADIENT)
def gradient(M_max: float, M_A: float, M_B: float, M_C: float) -> float:
    return min(12.5 * M_max / (2.5 * M_max + 3 * M_A + 4 * M_B + 3 * M_C), 3)


@formula("beta_1", PER_CM, clauses.LATERAL, T("Torsion parameter", "Parâmetro de torção"))
def beta(f_y: float, W: float, E: float, J: float) -> float:
    return 0.7 * f_y * W / (E * J)


@formula(
    "beta_1", PER_CM, clauses.LATERAL, T("Torsion parameter, over Cb", "Parâmetro de torção, dividido por Cb")
)
def beta_2024(f_y: float, W: float, C_b: float, E: float, J: float) -> float:
    return 0.7 * f_y * W / (C_b * E * J)


@formula("lambda_r_FLT", NONE, clauses.LATERAL, YIELD_LIMIT)
def open_yield_limit(I_y: float, J: float, r_y: float, beta_1: float, C_w: float) -> float:
    return 1.38 * sqrt(I_y * J) / (r_y * J * beta_1) * sqrt(1 + sqrt(1 + 27 * C_w * beta_1**2 / I_y))


@formula("M_cr", KNM, clauses.LATERAL, CRITICAL)
def open_critical(C_b: float, E: float, I_y: float, L_b: float, C_w: float, J: float) -> float:
    return C_b * pi**2 * E * I_y / L_b**2 * sqrt((C_w + 0.039 * J * L_b**2) / I_y)


@formula("lambda_p_FLT", NONE, clauses.TUBE_BENDING, limit.term.title)
def tube_plastic_limit(E: float, J: float, A_g: float, M_pl: float) -> float:
    return 0.13 * E * sqrt(J * A_g) / M_pl


@formula("lambda_r_FLT", NONE, clauses.TUBE_BENDING, YIELD_LIMIT)
def tube_yield_limit(C_b: float, E: float, J: float, A_g: float, f_y: float, W: float) -> float:
    return 2 * C_b * E * sqrt(J * A_g) / (0.7 * f_y * W)


@formula("M_cr", KNM, clauses.TUBE_BENDING, CRITICAL)
def tube_critical(C_b: float, E: float, J: float, A_g: float, lambda_: float) -> float:
    return 2 * C_b * E * sqrt(J * A_g) / lambda_


flat_plastic_limit = tube_plastic_limit.variant("lambda_p_FLT", None, clauses.FLAT_BAR)
flat_critical = tube_critical.variant("M_cr", None, clauses.FLAT_BAR)


@formula("lambda_r_FLT", NONE, clauses.FLAT_BAR, YIELD_LIMIT)
def flat_yield_limit(C_b: float, E: float, J: float, A_g: float, f_y: float, W: float) -> float:
    return 2 * C_b * E * sqrt(J * A_g) / (f_y * W)


@formula(
    "C_b_m",
    NONE,
    clauses.REVERSAL,
    T("Cb times Rm, as the moment changes sign", "Cb vezes Rm, pois o momento muda de sinal"),
)
def in_reversal(C_b: float, I_y_min: float, I_y: float) -> float:
    return C_b * (0.5 + 2 * (I_y_min / I_y) ** 2)


@formula(
    "M_FLT_Cb", KNM, clauses.LATERAL, T("Resistance with the moment gradient", "Resistência com o fator Cb")
)
def with_gradient(C_b: float, M_FLT: float, M_pl: float) -> float:
    return min(C_b * M_FLT, M_pl)


_WITHOUT_WARPING = {
    "rect_tube": (TUBE, tube_plastic_limit, tube_yield_limit, tube_critical),
    "plate": (FLAT, flat_plastic_limit, flat_yield_limit, flat_critical),
}


def gradient_factor(m: Bent, record: Record, moment: float) -> float:
    Cb, s = _typed_gradient(m, record, moment), m.profile
    if s.has_unequal_flanges and m.compressed == "both":
        return record.calc(in_reversal, Cb, min(flange.inertia for flange in s.flanges), s.Iy)
    return Cb


def _typed_gradient(m: Bent, record: Record, moment: float) -> float:
    if not m.quarter_moments:
        return record.state(_CB, m.cb or 1.0)
    if m.cb is not None:
        raise InputError(
            "cb",
            T(
                "give Cb or the quarter-point moments, not both",
                "informe Cb ou os momentos nos quartos, não ambos",
            ),
        )
    if m.support == "cantilever":
        raise InputError(
            "quarter_moments", T("do not give Cb for a cantilever", "não fornecem Cb em balanços")
        )
    a, b, c = (abs(value) for value in m.quarter_moments)
    if max(a, b, c) > moment * 1.001 > 0:
        raise InputError(
            "quarter_moments",
            T("one is larger than the design moment", "um deles é maior que o momento de cálculo"),
        )
    return record.calc(gradient, moment, a, b, c) if moment else record.state(_CB, 1.0)


def unbraced_length(m: Bent, record: Record) -> float:
    """Opens the steps of FLT."""
    record.remark(TITLE)
    Lb = record.state(_LB, m.unbraced("lb", m.lb))
    if not Lb:
        record.assumptions.append(
            T(
                "The compressed flange is braced all along.",
                "A mesa comprimida tem contenção lateral contínua.",
            )
        )
    elif m.profile.family != "rect_tube":
        record.assumptions.append(_AT_SHEAR_CENTRE)
    return Lb


def on_the_curve(
    record: Record,
    mode: Mode,
    Cb: float,
    top: float,
    slenderness: float,
    limits: tuple[float, float],
    Mr: Callable[[], float],
    Mcr: float,
) -> float:
    """2008 multiplies the line by Cb; 2024 has it in λr already."""
    lambda_p, lambda_r = limits
    Mn = mode.resistance(record, top, slenderness, lambda_p, lambda: lambda_r, Mr, lambda: Mcr)
    if record.edition == 2008 and Cb != 1 and lambda_p < slenderness <= lambda_r:
        return record.calc(with_gradient, Cb, Mn, top)
    return Mn


def lateral_buckling(m: Bent, record: Record, moment: float, Mpl: float, W: float) -> float:
    """Of a section that is symmetric about its major axis, whose moduli `Mpl` and `W` are."""
    s, E, fy = m.profile, m.steel.E, m.steel.fy
    Lb = unbraced_length(m, record)
    if not Lb:
        return record.state(OPEN.plastic, Mpl)
    Cb, modern = gradient_factor(m, record, moment), record.edition == 2024
    if s.family in _WITHOUT_WARPING:
        mode, plastic_limit, yield_limit, critical = _WITHOUT_WARPING[s.family]
        slenderness = record.calc(mode.ratio, Lb, min(s.rx, s.ry))
        lambda_p = record.calc(plastic_limit, E, s.J, s.A, Mpl)
        lambda_r = record.calc(yield_limit, Cb if modern else 1.0, E, s.J, s.A, fy, W)
        Mcr = record.calc(critical, Cb, E, s.J, s.A, slenderness)
    else:
        mode = OPEN
        slenderness = record.calc(mode.ratio, Lb, s.ry)
        lambda_p = record.calc(mode.plastic_limit, 1.76, E, fy)
        beta1 = record.calc(beta_2024, fy, W, Cb, E, s.J) if modern else record.calc(beta, fy, W, E, s.J)
        lambda_r = record.calc(open_yield_limit, s.Iy, s.J, s.ry, beta1, s.Cw)
        Mcr = record.calc(open_critical, Cb, E, s.Iy, Lb, s.Cw, s.J)
    Mr = mode.first_yield if mode is FLAT else mode.residual_yield
    return on_the_curve(
        record, mode, Cb, Mpl, slenderness, (lambda_p, lambda_r), lambda: record.calc(Mr, fy, W), Mcr
    )
