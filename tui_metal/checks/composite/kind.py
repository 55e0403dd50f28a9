"""The composite beam as a kind of item."""

from __future__ import annotations

from math import sqrt

from tui_metal.calc.errors import InputError, NotCovered
from tui_metal.calc.record import Check, Limit, Record
from tui_metal.calc.text import T
from tui_metal.calc.units import KNM
from tui_metal.checks import clauses
from tui_metal.checks.composite import connection, construction, plastic, stresses, studs
from tui_metal.checks.composite.connection import Connection
from tui_metal.checks.composite.deflection import check_deflection
from tui_metal.checks.composite.inputs import CompositeBeam
from tui_metal.checks.composite.least_forces import doubt_forces
from tui_metal.checks.composite.sketch import composite_sketch
from tui_metal.checks.composite.slab import slab_width
from tui_metal.checks.composite.stiffness import Stiffness, concrete_modulus, stiffness_of
from tui_metal.checks.item import NO_LOAD, Kind
from tui_metal.checks.steel.shear.resistance import SHEAR, check_shear
from tui_metal.sections.section import I_SHAPES

SAGGING = Limit(
    "sagging",
    T("Sagging", "M. positivo"),
    KNM,
    clauses.SAGGING,
    T(
        "Take a deeper or heavier section, or a thicker slab.",
        "Use perfil mais alto ou mais pesado, ou laje mais espessa.",
    ),
)
HOGGING = Limit(
    "hogging",
    T("Hogging", "M. negativo"),
    KNM,
    clauses.HOGGING,
    T("Add reinforcement, or take a heavier section.", "Aumente a armadura ou use perfil mais pesado."),
)
_MORE_STUDS = T(
    "Put more studs, or take a deeper or heavier section.",
    "Ponha mais conectores, ou use perfil mais alto ou mais pesado.",
)
_SLENDER = T("a slender web is not covered", "alma esbelta não é coberta")
_CONTINUOUS = T(
    "with hogging, only a shored beam with full interaction is covered",
    "com momento negativo, só a viga escorada com interação completa é coberta",
)
_AS_BUILT = T(
    "{shoring}, normal-weight concrete, and {studs}, evenly spaced.",
    "{shoring}, concreto de densidade normal e {studs}, igualmente espaçados.",
)
_SHORING = {
    True: T("Shored construction", "Construção escorada"),
    False: T("Unshored construction", "Construção não escorada"),
}
_FULL = T("studs for full interaction", "conectores para interação completa")
_PARTIAL = T("studs for partial interaction", "conectores para interação parcial")


def _out_of_range(beam: CompositeBeam) -> T | None:
    """The usual limits of the stud and deck rules. The figures are still worked out."""
    if beam.rib_height > 7.65:
        return T(
            "ribs above 75 mm (3 in) are not covered", "nervuras acima de 75 mm (3 pol) não são cobertas"
        )
    if beam.slab_depth < 5:
        return T("a slab under 50 mm is not covered", "laje com menos de 50 mm não é coberta")
    if beam.studs_per_row > 1 and beam.stud > 2.5 * beam.profile.tf:
        return T(
            "studs away from the web may be at most 2.5 times as thick as the flange",
            "conectores fora da alma podem ter no máximo 2,5 vezes a espessura da mesa",
        )
    return None


def _validate(beam: CompositeBeam) -> None:
    loads = (beam.sagging, beam.hogging, beam.vy, None if beam.shored else beam.construction_moment)
    if all(load is None for load in loads) and not beam.asks_deflection:
        raise InputError("", NO_LOAD)
    connection.validate(beam)
    if beam.profile.family not in I_SHAPES:
        raise NotCovered(T("only I sections are covered", "só perfis I são cobertos"))
    if beam.profile.has_unequal_flanges:
        raise NotCovered(T("unequal flanges are not covered", "mesas desiguais não são cobertas"))


def _web(beam: CompositeBeam) -> tuple[float, float, float]:
    """Its slenderness, and the most for a compact and for a semicompact one."""
    root = sqrt(beam.steel.E / beam.steel.fy)
    return beam.profile.h / beam.profile.tw, 3.76 * root, 5.70 * root


def _sagging(
    beam: CompositeBeam, record: Record, joint: Connection, stiffness: Stiffness, concreting: float
) -> list[Check]:
    """No check, where the web is slender."""
    moment, (web, compact, semicompact) = beam.sagging or 0.0, _web(beam)
    record.heading(SAGGING.title)
    if record.at_most("h/t_w", web, "lambda_p", compact):
        advice = _MORE_STUDS if joint.degree < 1 else None
        return [record.check(SAGGING, moment, plastic.sagging(beam, record, joint), advice)]
    if record.at_most("h/t_w", web, "lambda_r", semicompact):
        return stresses.check_semicompact(beam, record, joint, stiffness, concreting)
    record.not_covered(SAGGING, moment, _SLENDER)
    return []


def _hogging(beam: CompositeBeam, record: Record, moment: float, stud: float) -> None:
    record.heading(HOGGING.title)
    try:
        capacity, force = plastic.hogging(beam, record)
    except NotCovered as gap:
        record.not_covered(HOGGING, moment, gap.reason)
        return
    record.check(HOGGING, moment, capacity)
    if force:
        studs.place_studs(beam, record, studs.HOGGING, force, stud, beam.hogging_length)


def _in_service(
    beam: CompositeBeam, record: Record, stiffness: Stiffness, degree: float, concreting: float
) -> None:
    (web, compact, _), moments = _web(beam), None
    # A semicompact web's beam is elastic even under the design loads.
    elastic = web > compact and beam.sagging is not None
    if not beam.shored and (not elastic or (beam.asks_deflection and beam.deflection is None)):
        record.heading(T("In service", "Em serviço"))
        moments = construction.service_moments(beam, record, concreting)
        if not elastic:
            stresses.check_service_stress(beam, record, stiffness, degree, moments)
    check_deflection(beam, record, stiffness, moments)


def check_composite(beam: CompositeBeam, record: Record) -> None:
    _validate(beam)
    record.heading(T("Slab and studs", "Laje e conectores"))
    width = slab_width(beam, record)
    Ec = record.calc(concrete_modulus, beam.fck)
    stud = studs.one_stud(beam, record, Ec)
    joint = connection.connect(beam, record, width, stud)
    simple_only = joint.degree < 1 or not beam.shored
    record.uncovered = _out_of_range(beam) or (_CONTINUOUS if beam.hogging and simple_only else None)
    stiffness, concreting = stiffness_of(beam, record, width, Ec, joint.degree), 0.0
    if not beam.shored:
        record.heading(construction.CONSTRUCTION.title)
        concreting = construction.concreting_moment(beam, record, width)
        construction.check_bare_steel(beam, record, concreting)
    bending = [] if beam.sagging is None else _sagging(beam, record, joint, stiffness, concreting)
    if bending or beam.has_own_studs:
        studs.place_sagging_studs(beam, record, joint.force, stud)
    if beam.has_own_studs:
        connection.check_degree(beam, record, joint.degree, bending)
    if beam.hogging is not None:
        _hogging(beam, record, beam.hogging, stud)
    if beam.vy is not None:
        try:
            check_shear(record, beam.profile, beam.steel, beam.gamma_a1, abs(beam.vy), "y")
        except NotCovered as gap:
            record.not_covered(SHEAR["y"], abs(beam.vy), gap.reason)
    _in_service(beam, record, stiffness, joint.degree, concreting)
    studs.check_stud_size(beam, record)
    doubt_forces(beam, record)
    _note_limits(beam, record, joint.degree)
    construction.ask_if_unshored(beam, record)


def _note_limits(beam: CompositeBeam, record: Record, degree: float) -> None:
    record.assumptions.append(
        _AS_BUILT(shoring=_SHORING[beam.shored], studs=_PARTIAL if degree < 1 else _FULL)
    )
    if degree < 1:
        record.not_checked.append(
            T(
                "The studs between a concentrated load and the nearest support.",
                "Os conectores entre uma carga concentrada e o apoio mais próximo.",
            )
        )
    if not beam.shored:
        record.not_checked.append(
            T(
                "The deck or formwork while concreting, and the weight that ponding adds.",
                "A fôrma durante a concretagem, e o peso acrescido pelo empoçamento.",
            )
        )
    record.not_checked.append(
        T(
            "Longitudinal shear in the slab, cracking, shrinkage and vibration.",
            "Cisalhamento longitudinal da laje, fissuração, retração e vibração.",
        )
    )
    if beam.hogging is not None:
        record.not_checked.append(
            T("Distortional buckling in hogging.", "Flambagem lateral com distorção no momento negativo.")
        )
    if beam.rib_height:
        record.not_checked.append(
            T(
                "Whether the stud spacing suits the ribs' pitch.",
                "Se o espaçamento dos conectores combina com o passo das nervuras.",
            )
        )


KIND = Kind(
    "composite_beam",
    T("Composite beam", "Viga mista"),
    T(
        "A steel beam under a slab: bending, shear, studs and deflection.",
        "Viga de aço com laje: flexão, cortante, conectores e flecha.",
    ),
    CompositeBeam,
    check_composite,
    composite_sketch,
    {
        "profile": "W 360x32.9",
        "steel": "ASTM A572 Gr 50",
        "fck": "25",
        "sagging": "290",
        "vy": "145",
        "span": "8 m",
        "spacing": "2.5 m",
        "slab_depth": "12",
    },
    loads=("sagging",),
    highlights=("slab_width", "eta_i", "studs", "stud_spacing", "I_short", "I_long"),
)
