"""The composite beam as a kind of item."""

from __future__ import annotations

from math import inf

from tui_metal.calc.errors import InputError, NotCovered, Problem
from tui_metal.calc.formula import Term, formula
from tui_metal.calc.record import Limit, Record
from tui_metal.calc.sketch import Dimension, Sketch, rectangle
from tui_metal.calc.text import T
from tui_metal.calc.units import CM, KNM
from tui_metal.checks import clauses
from tui_metal.checks.composite import plastic, stiffness, studs
from tui_metal.checks.composite.inputs import CompositeBeam
from tui_metal.checks.item import NO_LOAD, Kind
from tui_metal.checks.steel.shear.resistance import SHEAR, check_shear
from tui_metal.sections.outline import section_sketch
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
_WIDTH = T("Effective slab width", "Largura efetiva da laje")
_TOO_WIDE = T(
    "The typed slab width is more than the {most} that the span and the spacing allow.",
    "A largura digitada da laje passa dos {most} que o vão e a distância entre vigas permitem.",
)
_FAILS_NARROWER = T(
    "is more than the {most} that the span and the spacing allow, with which the beam fails",
    "passa dos {most} que o vão e a distância entre vigas permitem, com os quais a viga não passa",
)
_TYPED_WIDTH = Term("b", CM, None, _WIDTH, "slab_width")


@formula("b", CM, clauses.SLAB_WIDTH, _WIDTH, "slab_width")
def effective_width(L: float, b_1: float, b_2: float) -> float:
    return min(L / 8, b_1) + min(L / 8, b_2)


def _slab_width(beam: CompositeBeam, record: Record) -> float:
    if beam.slab_width is not None:
        half = (beam.spacing or inf) / 2
        most = effective_width.compute(
            beam.span or inf, half, half if beam.overhang is None else beam.overhang
        )
        if beam.slab_width > 1.001 * most:
            record.warnings.append(_TOO_WIDE(most=CM.show(most)))
            record.doubt(Problem("slab_width", _FAILS_NARROWER(most=CM.show(most))), slab_width=most)
        return record.state(_TYPED_WIDTH, beam.slab_width)
    beam.need(
        "span",
        "spacing",
        why=T(
            "is needed, unless the slab width is typed",
            "é necessário, a menos que a largura efetiva seja digitada",
        ),
    )
    half = (beam.spacing or 0.0) / 2
    return record.calc(
        effective_width, beam.span or 0.0, half, half if beam.overhang is None else beam.overhang
    )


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


def check_composite(beam: CompositeBeam, record: Record) -> None:
    if beam.sagging is None and beam.hogging is None and beam.vy is None:
        raise InputError("", NO_LOAD)
    if beam.profile.family not in I_SHAPES:
        raise NotCovered(T("only I sections are covered", "só perfis I são cobertos"))
    record.uncovered = _out_of_range(beam)
    record.heading(T("Slab and studs", "Laje e conectores"))
    width = _slab_width(beam, record)
    Ec = record.calc(stiffness.concrete_modulus, beam.fck)
    resistance = studs.one_stud(beam, record, Ec)
    for limit, moment, region, length in (
        (SAGGING, beam.sagging, studs.SAGGING, beam.span and beam.span / 2),
        (HOGGING, beam.hogging, studs.HOGGING, beam.hogging_length),
    ):
        if moment is None:
            continue
        record.heading(limit.title)
        try:
            capacity, force = (
                plastic.sagging(beam, record, width) if limit is SAGGING else plastic.hogging(beam, record)
            )
        except NotCovered as gap:
            record.not_covered(limit, moment, gap.reason)
            continue
        record.check(limit, moment, capacity)
        if force:
            studs.place_studs(beam, record, region, force, resistance, length)
    if beam.vy is not None:
        try:
            check_shear(record, beam.profile, beam.steel, beam.gamma_a1, abs(beam.vy), "y")
        except NotCovered as gap:
            record.not_covered(SHEAR["y"], abs(beam.vy), gap.reason)
    stiffness.check_stiffness(beam, record, width, Ec)
    studs.check_stud_size(beam, record)
    record.assumptions.append(
        T(
            "Shored construction, normal-weight concrete, and studs for full interaction, evenly spaced.",
            "Construção escorada, concreto de densidade normal e conectores para interação completa, "
            "igualmente espaçados.",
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


def _sketch(beam: CompositeBeam, record: Record) -> Sketch:
    sketch, s = section_sketch(beam.profile), beam.profile
    half, bottom = record.values().get("slab_width", 100.0) / 2, s.depth / 2 + beam.rib_height
    top = bottom + beam.slab_depth
    sketch.frames = [rectangle(-half, bottom, half, top)]
    sketch.dimensions = [
        Dimension("top", -half, half, "b"),
        Dimension("right", bottom, top, "tc"),
        Dimension("left", -s.depth / 2, s.depth / 2, "d"),
    ]
    if beam.rib_height:
        sketch.frames.append(rectangle(-half, s.depth / 2, half, bottom))
        sketch.dimensions.append(Dimension("left", s.depth / 2, bottom, "hf"))
    return sketch


KIND = Kind(
    "composite_beam",
    T("Composite beam", "Viga mista"),
    T(
        "A steel beam under a slab: bending, shear, studs and deflection.",
        "Viga de aço com laje: flexão, cortante, conectores e flecha.",
    ),
    CompositeBeam,
    check_composite,
    _sketch,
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
    highlights=("slab_width", "studs", "stud_spacing", "I_short", "I_long"),
)
