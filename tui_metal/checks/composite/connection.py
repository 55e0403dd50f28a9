"""The force between the slab and the steel, the share of it that the studs carry, and the least share."""

from __future__ import annotations

from math import pow as power
from typing import NamedTuple

from tui_metal.calc.errors import InputError, Problem
from tui_metal.calc.formula import Term, formula
from tui_metal.calc.record import Check, Limit, Record
from tui_metal.calc.text import T
from tui_metal.calc.units import KN, MPA, NONE
from tui_metal.checks import clauses
from tui_metal.checks.composite.inputs import CompositeBeam
from tui_metal.checks.composite.stage_inputs import LONGEST_SPAN

_PARTIAL, _LEAST = clauses.PARTIAL_INTERACTION, clauses.LEAST_INTERACTION
DEGREE = Limit(
    "connection_degree",
    T("Interaction", "Grau de interação"),
    NONE,
    _LEAST,
    T("Put more studs, or stronger ones.", "Ponha mais conectores, ou conectores mais resistentes."),
    False,
)
_DEGREE = T("Degree of interaction", "Grau de interação")
_LEAST_DEGREE = T("Least degree of interaction", "Grau de interação mínimo")
_TYPED_DEGREE = Term("eta_i", NONE, _PARTIAL, _DEGREE, "eta_i")
_NO_SPAN = T("is needed for the least degree of interaction", "é necessário para o grau de interação mínimo")


class Connection(NamedTuple):
    fyd: float
    brittleness: float
    steel: float  # its strength in tension
    slab: float  # its strength in compression
    degree: float
    force: float  # that the studs carry


@formula("f_yd", MPA, clauses.SAGGING, T("Design strength of the steel", "Resistência de cálculo do aço"))
def steel_strength(f_y: float, gamma_a1: float) -> float:
    return f_y / gamma_a1


@formula(
    "eta_c",
    NONE,
    clauses.SAGGING,
    T("Brittleness factor of the concrete", "Coeficiente de fragilidade do concreto"),
)
def brittleness(f_ck: float) -> float:
    return min(power(4 / f_ck, 1 / 3), 1)


@formula("R_td", KN, clauses.SAGGING, T("Strength of the steel section", "Resistência do perfil de aço"))
def steel_force(A_a: float, f_yd: float) -> float:
    return A_a * f_yd


@formula("R_cd", KN, clauses.SAGGING, T("Strength of the slab", "Resistência da laje"))
def slab_force(eta_c: float, f_ck: float, b: float, t_c: float) -> float:
    return 0.85 * eta_c * (f_ck / 1.4) * b * t_c


@formula("F_hd", KN, _PARTIAL, T("Force for full interaction", "Força para a interação completa"))
def full_force(R_td: float, R_cd: float) -> float:
    return min(R_td, R_cd)


@formula("eta_i", NONE, _PARTIAL, _DEGREE, "eta_i")
def degree_of(n: float, Q_Rd: float, F_hd: float) -> float:
    return min(n * Q_Rd / F_hd, 1)


@formula("C_cd", KN, _PARTIAL, T("Compression in the slab", "Compressão na laje"))
def partial_force(eta_i: float, F_hd: float) -> float:
    return eta_i * F_hd


# The span is in cm here, and in metres in the standard.
@formula("eta_min", NONE, _LEAST, _LEAST_DEGREE)
def least_2008(E: float, f_y: float, L_e: float) -> float:
    return min(max(1 - E / (578 * f_y) * (0.75 - 0.03 * L_e / 100), 0.4), 1)


@formula("eta_0", NONE, _LEAST, T("Least degree, fully loaded", "Grau mínimo, com a viga toda solicitada"))
def basic_degree(E: float, f_y: float, L_e: float) -> float:
    return 1 - E / (580 * f_y) * (0.75 - 0.03 * L_e / 100)


@formula("c_r", NONE, _LEAST, T("Share of the resistance in use", "Parcela solicitada da resistência"))
def load_share(S_d: float, R_d: float) -> float:
    return max(S_d / R_d, 0.7)


@formula("eta_min", NONE, _LEAST, _LEAST_DEGREE)
def least_2024(c_p: float, c_r: float, eta_0: float) -> float:
    return min(max(c_p * c_r**2 * eta_0, 0.4 * c_r), 1)


def validate(beam: CompositeBeam) -> None:
    if beam.studs is not None and not beam.studs.is_integer():
        raise InputError("studs", T("must be a whole number", "deve ser um número inteiro"))
    if beam.studs is not None and beam.connection_degree is not None:
        raise InputError(
            "connection_degree",
            T("give it or the studs, not both", "informe-o ou o número de conectores, não ambos"),
        )


def connect(beam: CompositeBeam, record: Record, width: float, stud: float) -> Connection:
    """`stud` is the resistance of one."""
    fyd = record.calc(steel_strength, beam.steel.fy, beam.gamma_a1)
    eta = record.calc(brittleness, beam.fck) if record.edition == 2024 else 1.0
    steel = record.calc(steel_force, beam.profile.A, fyd)
    slab = record.calc(slab_force, eta, beam.fck, width, beam.slab_depth)
    if not beam.has_own_studs:
        return Connection(fyd, eta, steel, slab, 1.0, min(steel, slab))
    full = record.calc(full_force, steel, slab)
    if beam.studs:
        degree = record.calc(degree_of, beam.studs, stud, full)
    else:
        degree = record.state(_TYPED_DEGREE, beam.connection_degree or 1.0)
    return Connection(fyd, eta, steel, slab, degree, record.calc(partial_force, degree, full))


def check_degree(beam: CompositeBeam, record: Record, degree: float, bending: list[Check]) -> None:
    """`bending` has the checks in sagging; with none, the beam counts as fully loaded."""
    if beam.span is None:
        if degree < 1:
            record.doubt(Problem("span", _NO_SPAN), span=float(LONGEST_SPAN))
        return
    record.heading(_LEAST_DEGREE)
    E, fy = beam.steel.E, beam.steel.fy
    if record.edition == 2008:
        least = record.calc(least_2008, E, fy, beam.span)
    else:
        worst = max(bending, key=lambda check: check.ratio, default=None)
        share = record.calc(load_share, worst.demand, worst.capacity) if worst else 1.0
        basic = record.calc(basic_degree, E, fy, beam.span)
        least = record.calc(least_2024, 1.0 if beam.shored else 0.85, share, basic)
    record.check(DEGREE, round(least, 9), degree)
