"""A cold-formed member in compression: global buckling with the local one, and distortion."""

from __future__ import annotations

from tui_metal.analysis.signature import Load
from tui_metal.calc.errors import NotCovered, Problem
from tui_metal.calc.formula import formula
from tui_metal.calc.record import Limit, Record
from tui_metal.calc.text import T
from tui_metal.calc.units import CM2, KN, MPA
from tui_metal.checks.cold_formed import clauses, critical, curves, slenderness, widths
from tui_metal.checks.cold_formed.buckling import buckling_force
from tui_metal.checks.cold_formed.inputs import ColdMember
from tui_metal.checks.cold_formed.proportions import plates_of
from tui_metal.checks.steel.compression import resistance as steel
from tui_metal.checks.steel.compression.single_angle import AT_THE_CENTROID
from tui_metal.sections.cold import as_cold
from tui_metal.sections.section import DRAWN

GAMMA = 1.2
COMPRESSION = steel.COMPRESSION._replace(clause=clauses.COMPRESSION)
LONGER_LIP = T("Take a thicker sheet, or a longer lip.", "Use chapa mais grossa ou enrijecedor mais longo.")
DISTORTION = Limit(
    "compression_distortional", T("Distortion, N", "Distorção, N"), KN, clauses.DISTORTION, LONGER_LIP
)
_THICKER = T("Take a thicker sheet, or a stronger steel.", "Use chapa mais grossa ou aço mais resistente.")
_ONE_LEG = T(
    "a cold-formed angle loaded through one leg is not covered: the rules have no equivalent length for it",
    "a cantoneira dobrada carregada por uma aba não é coberta: as regras não têm comprimento equivalente",
)
_SAY_TRUSS = Problem(
    "truss",
    T(
        "say that the force acts at the centroid (none); through one leg, a cold-formed angle is not covered",
        "informe que a força age pelo centroide; por uma aba, a cantoneira dobrada não é coberta",
    ),
)
_global_slenderness = curves.slenderness("lambda_0", clauses.COMPRESSION, "A", "N_e")
_inelastic, _elastic = (
    steel.inelastic_chi.under(clauses.COMPRESSION),
    steel.elastic_chi.under(clauses.COMPRESSION),
)
_local_slenderness = curves.slenderness_with("chi", "lambda_l_N", clauses.COMPRESSION, "A", "N_l")
_LOCAL = {
    "effective_section": curves.Reduction("local", "rho_N", "lambda_l_N", clauses.COMPRESSION),
    "direct_strength": curves.Reduction("local", "rho_N", "lambda_l_N", clauses.DIRECT_STRENGTH),
}
_distortional_slenderness = curves.slenderness("lambda_dist_N", clauses.DISTORTION, "A", "N_dist")
_distortional = curves.Reduction("distortional", "chi_dist_N", "lambda_dist_N", clauses.DISTORTION)


@formula("sigma", MPA, clauses.COMPRESSION, T("Stress at global buckling", "Tensão na flambagem global"))
def buckling_stress(chi: float, f_y: float) -> float:
    return chi * f_y


@formula("A_ef", CM2, clauses.COMPRESSION, T("Effective area", "Área efetiva"))
def effective_area(rho_N: float, A: float) -> float:
    return rho_N * A


resistance = steel.resistance_2024.variant("N_c_Rd", None, clauses.COMPRESSION, gamma_a1="gamma")
distortional_resistance = resistance.variant(
    "N_dist_Rd", None, clauses.DISTORTION, chi="chi_dist_N", A_ef="A"
)


def _may_be_an_angle(m: ColdMember) -> bool:
    return len(plates_of(as_cold(m.profile).form)) == 2 or bool(m.truss) or "connected_leg" in vars(m)


def _require_concentric(m: ColdMember, record: Record) -> None:
    if m.truss in ("plane", "space"):
        raise NotCovered(_ONE_LEG)
    record.assumptions.append(AT_THE_CENTROID)
    if not m.truss or m.rows or "connected_leg" in vars(m):
        record.doubt(_SAY_TRUSS, truss="plane")


def check_compression(m: ColdMember, record: Record, force: float) -> None:
    s, fy = as_cold(m.profile), m.steel.fy
    if s.family == "cold_angle" or (s.family == DRAWN and _may_be_an_angle(m)):
        _require_concentric(m, record)
    record.heading(COMPRESSION.title)
    KLx, KLy, KLz = steel.buckling_lengths(m, record)
    slenderness.in_compression(m, record, KLx, KLy)
    Ne, advice = buckling_force(record, s, m.steel, KLx, KLy, KLz)
    lambda0 = record.calc(_global_slenderness, s.A, fy, Ne)
    chi = record.calc(_inelastic if record.at_most("lambda_0", lambda0, "", 1.5) else _elastic, lambda0)
    method = critical.name_method(m, record, Load())
    if method == "effective_width":
        area = widths.effective_area(record, s, m.steel.E, record.calc(buckling_stress, chi, fy))
    else:
        local = record.calc(_local_slenderness, chi, s.A, fy, critical.local_load(m, record, Load()))
        area = record.calc(effective_area, _LOCAL[method](record, local), s.A)
    record.check(
        COMPRESSION, force, record.calc(resistance, chi, area, fy, GAMMA), _THICKER if chi > 0.8 else advice
    )
    if Ndist := critical.distortional_load(m, record, Load()):
        factor = _distortional(record, record.calc(_distortional_slenderness, s.A, fy, Ndist))
        record.check(DISTORTION, force, record.calc(distortional_resistance, factor, s.A, fy, GAMMA))
