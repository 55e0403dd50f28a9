"""A composite beam's deflection, stage by stage."""

from __future__ import annotations

from tui_metal.calc.errors import Problem
from tui_metal.calc.formula import formula
from tui_metal.calc.record import Record
from tui_metal.calc.text import T
from tui_metal.calc.units import CM, KN_PER_M, MM
from tui_metal.checks import clauses
from tui_metal.checks.composite.inputs import CompositeBeam
from tui_metal.checks.composite.stiffness import Stiffness
from tui_metal.checks.steel.span import deflection as span_deflection
from tui_metal.checks.steel.span.deflection import DEFLECTION, RARE_GIVEN, TYPED_DEFLECTION

_PART_COUNTS = T("Only {counted} of the camber counts.", "Só {counted} da contraflecha são descontados.")
_NEVER_LEVEL = T(
    "is more than the whole deflection, {sag}, and without it the beam fails",
    "passa de toda a flecha, {sag}, e sem ela a viga não passa",
)
_LARGEST = T("Largest deflection", "Maior flecha")


@formula("delta", CM, None, _LARGEST)
def deflection(L: float, E: float, q_ld: float, I_ld: float, q_cd: float, I_cd: float) -> float:
    return 5 * L**4 / (384 * E) * (q_ld / I_ld + q_cd / I_cd)


_COMPOSITE = deflection.variant("delta_m", T("Deflection of the composite beam", "Flecha da viga mista"))
_LASTING = span_deflection.simple_deflection.variant(
    "delta_p",
    T("Deflection under the lasting load, before creep", "Flecha da carga de longa duração, sem fluência"),
    q="q_ld",
    I_x="I_cd",
)


@formula("delta_a", CM, None, T("Deflection of the bare steel", "Flecha do perfil sozinho"))
def bare_deflection(M_a: float, L: float, E: float, I_a: float) -> float:
    return 5 * M_a * L**2 / (48 * E * I_a)


@formula("q_ld", KN_PER_M, None, T("Load after the cure, all lasting", "Carga após a cura, toda permanente"))
def lasting_load(M_L: float, L: float) -> float:
    return 8 * M_L / L**2


@formula("delta_0", CM, clauses.DEFLECTION, T("Camber that counts", "Contraflecha descontada"))
def counted_camber(c: float, delta_a: float, delta_p: float) -> float:
    return min(c, delta_a + delta_p)


@formula("delta", CM, None, _LARGEST)
def net_deflection(delta_a: float, delta_m: float, delta_0: float) -> float:
    return delta_a + delta_m - delta_0


def _camber(beam: CompositeBeam, record: Record, bare: float, whole: float, inertia: float) -> float:
    if not beam.camber:
        return 0.0
    # A wall cracks by what the beam moves once it is built, which no camber lessens.
    lasting = 0.0
    if beam.long_term and not beam.masonry:
        lasting = record.calc(_LASTING, beam.long_term, beam.span or 0.0, beam.steel.E, inertia)
    counted = record.calc(counted_camber, beam.camber, bare, lasting)
    if counted < beam.camber:
        record.assumptions.append(_PART_COUNTS(counted=MM.show(counted)))
    if beam.camber > whole:
        record.doubt(Problem("camber", _NEVER_LEVEL(sag=MM.show(whole))), camber=None)
    return counted


def _computed(
    beam: CompositeBeam, record: Record, stiffness: Stiffness, moments: tuple[float, float] | None
) -> float:
    L, E, lasting = beam.span or 0.0, beam.steel.E, beam.long_term or 0.0
    if moments and not beam.has_later_loads:
        lasting = record.calc(lasting_load, moments[1], L)
    operands = (L, E, lasting, stiffness.long, beam.short_term or 0.0, stiffness.short)
    if not (moments or beam.camber):
        return record.calc(deflection, *operands)
    bare = record.calc(bare_deflection, moments[0], L, E, beam.profile.Ix) if moments else 0.0
    composite = record.calc(_COMPOSITE, *operands)
    camber = _camber(beam, record, bare, bare + composite, stiffness.short)
    return record.calc(net_deflection, bare, composite, camber)


def check_deflection(
    beam: CompositeBeam, record: Record, stiffness: Stiffness, moments: tuple[float, float] | None
) -> None:
    """`moments` are an unshored beam's in service, before and after the cure."""
    if not beam.asks_deflection:
        record.not_checked.append(
            T("Deflection: no service load is given.", "Flecha: nenhuma carga de serviço foi informada.")
        )
        return
    beam.need("span", why=T("is needed for the deflection limit", "é necessário para o limite de flecha"))
    span = beam.span or 0.0
    record.heading(DEFLECTION.title)
    if beam.deflection is not None:
        sag = record.state(TYPED_DEFLECTION, beam.deflection)
    else:
        sag = _computed(beam, record, stiffness, moments)
    if beam.masonry:
        record.assumptions.append(RARE_GIVEN)
    span_deflection.limit_deflection(record, sag, span, beam.deflection_limit, beam.masonry)
