"""A cold-formed member in bending: yield of the effective section, FLT, and distortion."""

from __future__ import annotations

from typing import NamedTuple

from tui_metal.analysis.critical_loads import distinct, senses
from tui_metal.analysis.signature import Load
from tui_metal.calc.formula import Clause, Term, formula
from tui_metal.calc.record import Limit, Record
from tui_metal.calc.text import T
from tui_metal.calc.units import CM3, KNM, MPA, NONE
from tui_metal.checks.cold_formed import clauses, critical, curves, slenderness, widths
from tui_metal.checks.cold_formed.compression import LONGER_LIP
from tui_metal.checks.cold_formed.inputs import ColdMember
from tui_metal.checks.cold_formed.lateral import critical_moment
from tui_metal.checks.cold_formed.sheeting import uplift_factor
from tui_metal.checks.steel.bending import resistance as steel
from tui_metal.checks.steel.bending.sides import WHICH_SIDE
from tui_metal.sections.cold import as_cold

GAMMA = 1.1
BENDING = {axis: limit._replace(clause=clauses.BENDING) for axis, limit in steel.BENDING.items()}
DISTORTION = {
    axis: Limit(
        id,
        T("Distortion, M{axis}", "Distorção, M{axis}")(axis=axis),
        KNM,
        clauses.BENT_DISTORTION,
        LONGER_LIP,
    )
    for axis, id in (("x", "bending_distortional"), ("y", "bending_distortional_y"))
}
_WITH = T("With the {side} side compressed, as drawn:", "Com o lado {side} comprimido, como no desenho:")
_BRACE = T(
    "Brace the compressed flange more closely, or take wider flanges.",
    "Trave a mesa comprimida em mais pontos, ou use mesas mais largas.",
)
_LARGER = T("Take a larger section, or a thicker sheet.", "Use seção maior ou chapa mais grossa.")
_HELD = T(
    "Required: sheeting or bracing keeps the section bending about x and y, which are not its principal "
    "axes.",
    "Exigência: a telha ou o travamento mantém a flexão em torno de x e y, que não são os eixos principais.",
)
_EITHER_SENSE = T(
    "My is checked in both senses, and the weaker stands.",
    "My é verificado nos dois sentidos, e vale o pior.",
)
_WORSE = T("Mx is taken to compress the weaker side.", "Mx é tomado comprimindo o lado mais fraco.")
_BRACES_GIVE_MORE = T(
    "Annex F gives {moment}, and the free flange's bracing gives more.",
    "O anexo F dá {moment}, e o travamento da mesa livre dá mais.",
)
_EFFECTIVE = T("Effective modulus", "Módulo efetivo")
_RESISTANCE = T("Design resistance", "Momento resistente de cálculo")
_CHI = T("Reduction factor for FLT", "Fator de redução da FLT")


@formula("W_c", CM3, None, T("Modulus at the compressed face", "Módulo na face comprimida"))
def compressed_modulus(I: float, c: float) -> float:
    return I / c


@formula("W_ef", CM3, clauses.YIELD, _EFFECTIVE)
def effective_modulus(rho: float, W: float) -> float:
    return rho * W


@formula("M_0_Rd", KNM, clauses.YIELD, T("Resistance at yield", "Momento resistente no escoamento"))
def at_yield(W_ef: float, f_y: float, gamma: float) -> float:
    return W_ef * f_y / gamma


@formula("chi_FLT", NONE, clauses.LATERAL, _CHI)
def inelastic_chi(lambda_0: float) -> float:
    return 1.11 * (1 - 0.278 * lambda_0**2)


@formula("chi_FLT", NONE, clauses.LATERAL, _CHI)
def elastic_chi(lambda_0: float) -> float:
    return 1 / lambda_0**2


@formula("sigma", MPA, clauses.LATERAL, T("Stress at FLT", "Tensão na FLT"))
def lateral_stress(chi_FLT: float, f_y: float) -> float:
    return chi_FLT * f_y


@formula("M_FLT_Rd", KNM, clauses.LATERAL, T("Resistance to FLT", "Momento resistente à FLT"))
def reduced(chi: float, W: float, f_y: float, gamma: float) -> float:
    return chi * W * f_y / gamma


@formula("M_x_Rd", KNM, clauses.BENDING, _RESISTANCE)
def lesser(M_0_Rd: float, M_FLT_Rd: float) -> float:
    return min(M_0_Rd, M_FLT_Rd)


under_uplift = reduced.variant(
    "M_FLT_Rd",
    T("Resistance under uplift", "Momento resistente sob sucção"),
    clauses.SHEETING,
    chi="R",
    W="W_ef",
)
of_widths = compressed_modulus.variant("W_ef", _EFFECTIVE, clauses.EFFECTIVE_WIDTHS, I="I_ef_0", c="y_ef")
of_widths_at_flt = of_widths.variant("W_c_ef")


class _Symbols:
    """The formulas of one axis. Those about y end in y."""

    def __init__(self, axis: str) -> None:
        y, W = "_y" * (axis == "y"), f"W_{axis}"
        Ml, Wc, chi, at_flt = f"M_l{y}", f"W_c{y}", f"chi_FLT{y}", f"lambda_0_FLT{y}"

        def local(symbol: str, of: str, by_tables: Clause) -> dict[str, curves.Reduction]:
            return {
                "effective_section": curves.Reduction("winter", symbol, of, by_tables),
                "direct_strength": curves.Reduction("local", symbol, of, clauses.DIRECT_STRENGTH),
            }

        self.modulus = compressed_modulus.variant(Wc, I=f"I_{axis}")
        self.slenderness = curves.slenderness(f"lambda_l_M{y}", clauses.YIELD, W, Ml)
        self.local = local(f"rho_M{y}", f"lambda_l_M{y}", clauses.YIELD)
        self.effective = effective_modulus.variant(f"W_ef{y}", rho=f"rho_M{y}", W=W)
        self.at_yield = at_yield.variant(f"M_0_Rd{y}", W_ef=f"W_ef{y}")
        self.flt = curves.slenderness(at_flt, clauses.LATERAL, Wc, "M_e" if y else "M_cr")
        self.whole = Term(chi, NONE, clauses.LATERAL, _CHI, chi)
        self.inelastic, self.elastic = (
            each.variant(chi, lambda_0=at_flt).keyed(chi) for each in (inelastic_chi, elastic_chi)
        )
        self.slenderness_at_flt = curves.slenderness_with(chi, f"lambda_l_FLT{y}", clauses.LATERAL, Wc, Ml)
        self.local_at_flt = local(f"rho_FLT{y}", f"lambda_l_FLT{y}", clauses.LATERAL)
        self.effective_at_flt = effective_modulus.variant(
            f"W_c_ef{y}", None, clauses.LATERAL, rho=f"rho_FLT{y}", W=Wc
        )
        self.lateral = reduced.variant(f"M_FLT_Rd{y}", chi=chi, W=f"W_c_ef{y}")
        self.lesser = lesser.variant(f"M_{axis}_Rd", M_0_Rd=f"M_0_Rd{y}", M_FLT_Rd=f"M_FLT_Rd{y}")
        self.braced = Term(f"M_{axis}_Rd", KNM, clauses.BENDING, _RESISTANCE)
        self.distorted = curves.slenderness(f"lambda_dist_M{y}", clauses.BENT_DISTORTION, W, f"M_dist{y}")
        self.distortion = curves.Reduction(
            "winter", f"chi_dist_M{y}", f"lambda_dist_M{y}", clauses.BENT_DISTORTION
        )
        self.distortional = reduced.variant(
            f"M_dist_Rd{y}", _RESISTANCE, clauses.BENT_DISTORTION, chi=f"chi_dist_M{y}", W=W
        )


_AXES = {axis: _Symbols(axis) for axis in "xy"}


class _Side(NamedTuple):
    """The design resistances with one side compressed."""

    load: Load
    sheet: Record
    at_yield: float
    overall: float
    distortional: float | None

    @property
    def least(self) -> float:
        return min(self.overall, self.distortional or self.overall)


def _chi(record: Record, of: _Symbols, lambda0: float) -> float:
    if record.at_most(of.flt.term.symbol, lambda0, "", 0.6):
        return record.state(of.whole, 1.0)
    is_elastic = record.at_most("", 1.336, of.flt.term.symbol, lambda0)
    return record.calc(of.elastic if is_elastic else of.inelastic, lambda0)


def _lateral(
    m: ColdMember, record: Record, load: Load, method: str, moment: float, Ml: float
) -> float | None:
    """The resistance to FLT, if there is any FLT."""
    s, fy, of = as_cold(m.profile), m.steel.fy, _AXES[load.axis]
    if not (Me := critical_moment(m, record, load, moment)):
        return None
    Wc = record.calc(of.modulus, s.Ix if load.axis == "x" else s.Iy, s.reach(*load))
    chi = _chi(record, of, record.calc(of.flt, Wc, fy, Me))
    if method == "effective_width":
        stress = record.calc(lateral_stress, chi, fy)
        effective = record.calc(of_widths_at_flt, *widths.effective_section(record, s, m.steel.E, stress))
    else:
        rho = of.local_at_flt[method](record, record.calc(of.slenderness_at_flt, chi, Wc, fy, Ml))
        effective = record.calc(of.effective_at_flt, rho, Wc)
    return record.calc(of.lateral, chi, effective, fy, GAMMA)


def _side(m: ColdMember, record: Record, load: Load, method: str, moment: float) -> _Side:
    s, fy, of, Ml = as_cold(m.profile), m.steel.fy, _AXES[load.axis], 0.0
    W = s.Wx if load.axis == "x" else s.Wy
    if method == "effective_width":
        effective = record.calc(of_widths, *widths.effective_section(record, s, m.steel.E, fy))
    else:
        Ml = critical.local_load(m, record, load)
        rho = of.local[method](record, record.calc(of.slenderness, W, fy, Ml))
        effective = record.calc(of.effective, rho, W)
    M0 = record.calc(of.at_yield, effective, fy, GAMMA)
    bare, sheeted = (Record(record.kind, record.name, record.edition) for _ in range(2))
    lateral = _lateral(m, bare, load, method, moment, Ml)
    if load.axis == "x" and lateral and (R := uplift_factor(m, sheeted)):
        by_annex = sheeted.calc(under_uplift, R, effective, fy, GAMMA)
        # Sheeting takes nothing from a purlin whose free flange is braced.
        if by_annex < lateral and (m.sag_rods or m.lb_uplift is not None):
            record.remark(_BRACES_GIVE_MORE(moment=KNM.show(by_annex)))
        else:
            lateral, bare = by_annex, sheeted
    else:
        record.absorb(sheeted)
    record.absorb(bare)
    overall = record.calc(of.lesser, M0, lateral) if lateral else record.state(of.braced, M0)
    distortional = None
    if Mdist := critical.distortional_load(m, record, load):
        factor = of.distortion(record, record.calc(of.distorted, W, fy, Mdist))
        distortional = record.calc(of.distortional, factor, W, fy, GAMMA)
    return _Side(load, record, M0, overall, distortional)


def loads_about(m: ColdMember, axis: str) -> list[Load]:
    """The senses that the moment may have, short of those that are the same for this section."""
    form, sense = as_cold(m.profile).form, {"top": 1, "bottom": -1}.get(m.compressed) if axis == "x" else None
    return [distinct(form, Load(axis, sense))] if sense else senses(form, axis)


def check_bending(m: ColdMember, record: Record, moment: float, axis: str) -> None:
    s, loads = as_cold(m.profile), loads_about(m, axis)
    record.heading(BENDING[axis].title)
    method = critical.name_method(m, record, loads[0])
    sides = [
        _side(m, Record(record.kind, record.name, record.edition), load, method, moment) for load in loads
    ]
    sides.sort(key=lambda side: side.least)
    for side in sides:
        if len(sides) > 1 or (axis == "x" and s.has_two_sides):
            record.remark(_WITH(side=critical.SIDES[side.load]))
        record.absorb(side.sheet)
    if len(sides) > 1 and axis == "y":
        record.assumptions.append(_EITHER_SENSE)
    elif len(sides) > 1 and not m.compressed and sides[1].least > 1.001 * sides[0].least:
        record.bound(_WORSE, WHICH_SIDE, compressed="top" if sides[1].load.sense > 0 else "bottom")
    if s.is_skewed:
        record.assumptions.append(_HELD)
    weakest = min(sides, key=lambda side: side.overall)
    record.check(BENDING[axis], moment, weakest.overall, _LARGER if moment > weakest.at_yield else _BRACE)
    if distortional := [side.distortional for side in sides if side.distortional]:
        record.check(DISTORTION[axis], moment, min(distortional))
    slenderness.in_bending(m, record, m.unbraced("lb", m.lb) if axis == "x" else m.longest)


def yield_moment(record: Record, axis: str) -> float | None:
    """M0,Rd of the weaker side, from the steps on the record."""
    found = (value for what, _, value in record.steps if what is _AXES[axis].at_yield)
    return min(found, default=None)
