"""A member in compression."""

from __future__ import annotations

from math import pow as power
from math import sqrt

from tui_metal.calc.formula import formula
from tui_metal.calc.record import Limit, Record
from tui_metal.calc.text import T
from tui_metal.calc.units import CM, KN, MPA, NONE
from tui_metal.checks import clauses
from tui_metal.checks.steel.compression.buckling import buckling_force
from tui_metal.checks.steel.compression.inputs import Strut
from tui_metal.checks.steel.compression.local_buckling import effective_area, q_factor
from tui_metal.checks.steel.compression.single_angle import angle_force
from tui_metal.checks.steel.slenderness import limits as slenderness

_TITLE = T("Compression", "Compressão")
COMPRESSION = Limit(
    "compression",
    _TITLE,
    KN,
    clauses.COMPRESSION,
    T("Take a larger section or a shorter length.", "Use seção maior ou comprimento menor."),
)
_MORE_AREA = T(
    "Take a section with more area or thicker plates, or a stronger steel.",
    "Use seção com mais área ou chapas mais grossas, ou aço mais resistente.",
)
_SPAN_IN_PLANE = T(
    "Lx is the span, since the shorter length is taken as bracing from the side. Type Lx if it is less.",
    "Lx é o vão, pois o comprimento menor é tomado como contenção lateral. Digite Lx se for menor.",
)
_CANTILEVER = T(
    "The cantilever buckles on twice its length. Type K if its tip is held.",
    "O balanço flamba com o dobro do seu comprimento. Digite K se a ponta for contida.",
)
_REDUCED = T("Reduced slenderness", "Índice de esbeltez reduzido")
_CHI = T("Reduction factor", "Fator de redução")
_RESISTANCE = T("Design resistance", "Força resistente de cálculo")


@formula("KL_x", CM, clauses.BUCKLING, T("Buckling length", "Comprimento de flambagem"))
def length_x(K_x: float, L_x: float) -> float:
    return K_x * L_x


length_y = length_x.variant("KL_y", K_x="K_y", L_x="L_y")
length_z = length_x.variant("KL_z", K_x="K_z", L_x="L_z")


@formula("lambda_0", NONE, clauses.REDUCTION, _REDUCED)
def reduced_slenderness(A_g: float, f_y: float, N_e: float) -> float:
    return sqrt(A_g * f_y / N_e)


@formula("lambda_0", NONE, clauses.REDUCTION, _REDUCED)
def reduced_slenderness_2008(Q: float, A_g: float, f_y: float, N_e: float) -> float:
    return sqrt(Q * A_g * f_y / N_e)


@formula("chi", NONE, clauses.REDUCTION, _CHI)
def inelastic_chi(lambda_0: float) -> float:
    return power(0.658, lambda_0**2)


@formula("chi", NONE, clauses.REDUCTION, _CHI)
def elastic_chi(lambda_0: float) -> float:
    return 0.877 / lambda_0**2


# 2008 first finds the stress on the webs, as if Q were 1.
_FIRST = T("Reduction factor with Q = 1", "Fator de redução com Q = 1")
first_slenderness = reduced_slenderness.variant(
    "lambda_01", T("Reduced slenderness with Q = 1", "Esbeltez reduzida com Q = 1")
)
first_inelastic_chi = inelastic_chi.variant("chi_1", _FIRST, lambda_0="lambda_01")
first_elastic_chi = elastic_chi.variant("chi_1", _FIRST, lambda_0="lambda_01")


@formula("sigma", MPA, clauses.STIFFENED, T("Stress on the stiffened elements", "Tensão nos elementos AA"))
def web_stress(chi_1: float, f_y: float) -> float:
    return chi_1 * f_y


@formula("N_c_Rd", KN, clauses.COMPRESSION, _RESISTANCE)
def resistance_2008(chi: float, Q: float, A_g: float, f_y: float, gamma_a1: float) -> float:
    return chi * Q * A_g * f_y / gamma_a1


@formula("N_c_Rd", KN, clauses.COMPRESSION, _RESISTANCE)
def resistance_2024(chi: float, A_ef: float, f_y: float, gamma_a1: float) -> float:
    return chi * A_ef * f_y / gamma_a1


def buckling_factors(m: Strut) -> tuple[float, float, float]:
    """Kx, Ky and Kz."""
    if m.support != "cantilever" or "k" in vars(m):
        return m.kx or m.k, m.ky or m.k, m.kz or m.k
    reach = m.span or m.length

    def factor(typed: float | None, own: float | None) -> float:
        """A length typed for one axis tells of bracing if it is shorter, and may be doubled already."""
        if typed or own is None or not reach:
            return typed or 2.0
        return max(1.0, 2 * reach / own) if own >= reach else 1.0

    return factor(m.kx, m.lx), factor(m.ky, m.ly), factor(m.kz, m.lz)


def buckling_lengths(m: Strut, record: Record) -> tuple[float, float, float]:
    lx, ly = m.unbraced("lx", m.lx), m.unbraced("ly", m.ly)
    if m.lz is None and m.length is None and m.span is None:
        record.assumptions.append(T("Lz is the longer of Lx and Ly.", "Lz é o maior entre Lx e Ly."))
        lz = max(lx, ly)
    else:
        lz = m.unbraced("lz", m.lz)
    kx, ky, kz = buckling_factors(m)
    if m.lx is None and m.length is not None and lx > m.length:
        record.assumptions.append(_SPAN_IN_PLANE)
    if kx == ky == kz == 1:
        return lx, ly, lz
    if (kx, ky, kz) != (m.kx or m.k, m.ky or m.k, m.kz or m.k):
        record.assumptions.append(_CANTILEVER)
    if m.profile.family == "angle" and m.truss != "none" and min(kx, ky) < 1:
        record.warnings.append(
            T(
                "K under 1 is not used: the equivalent length already counts on the ends' restraint.",
                "K menor que 1 não é usado: o comprimento equivalente já considera a restrição das pontas.",
            )
        )
        kx, ky = max(kx, 1.0), max(ky, 1.0)
    if record.edition == 2024 and not m.profile.is_cold:
        record.assumptions.append(
            T(
                "The 2024 edition has no K; here it multiplies the unbraced lengths.",
                "A edição de 2024 não tem K; aqui ele multiplica os comprimentos destravados.",
            )
        )
    return record.calc(length_x, kx, lx), record.calc(length_y, ky, ly), record.calc(length_z, kz, lz)


def reduction(record: Record, lambda0: float) -> float:
    return record.calc(
        inelastic_chi if record.at_most("lambda_0", lambda0, "", 1.5) else elastic_chi, lambda0
    )


def check_compression(m: Strut, record: Record, force: float) -> None:
    s, steel = m.profile, m.steel
    record.heading(_TITLE)
    KLx, KLy, KLz = buckling_lengths(m, record)
    if s.family == "angle":
        # The principal axes are inclined to the bracing, so the longer length serves for both.
        ratio = record.calc(slenderness.about_least_axis, max(KLx, KLy), s.rmin)
    else:
        ratio = record.calc(slenderness.about_both_axes, KLx, s.rx, KLy, s.ry)
    slenderness.check_slenderness(m, record, slenderness.IN_COMPRESSION, ratio, 200.0)
    if s.family == "angle":
        Ne, advice = angle_force(m, record, max(KLx, KLy), KLz), COMPRESSION.advice
    else:
        if s.family == "double_angle":
            KLy = slenderness.with_spacers(m, record, ratio, KLy)
        Ne, advice = buckling_force(record, s, steel, KLx, KLy, KLz)

    if record.edition == 2024:
        chi = reduction(record, record.calc(reduced_slenderness, s.A, steel.fy, Ne))
        capacity = record.calc(
            resistance_2024, chi, effective_area(record, s, steel, chi), steel.fy, m.gamma_a1
        )
    else:
        stress = steel.fy
        if s.family in ("i_rolled", "i_welded", "channel", "rect_tube"):
            first = record.calc(first_slenderness, s.A, steel.fy, Ne)
            stress = record.calc(
                web_stress,
                record.calc(first_inelastic_chi if first <= 1.5 else first_elastic_chi, first),
                steel.fy,
            )
        Q = q_factor(record, s, steel, stress)
        chi = reduction(record, record.calc(reduced_slenderness_2008, Q, s.A, steel.fy, Ne))
        capacity = record.calc(resistance_2008, chi, Q, s.A, steel.fy, m.gamma_a1)
    # Bracing cannot help where even the unbuckled section would be too weak.
    if force * chi >= capacity:
        advice = _MORE_AREA if chi > 0.6 else COMPRESSION.advice
    record.check(COMPRESSION, force, capacity, advice)
