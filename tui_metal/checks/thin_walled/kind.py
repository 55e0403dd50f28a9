"""The thin-walled section as a kind of item. It has properties, and never a verdict."""

from __future__ import annotations

import math
from itertools import pairwise
from math import sqrt

from tui_metal.calc.errors import NotCovered
from tui_metal.calc.formula import Term, formula
from tui_metal.calc.record import Record, Table
from tui_metal.calc.sketch import Dimension, Mark, Sketch, band, circle
from tui_metal.calc.text import T
from tui_metal.calc.units import CM, CM2, CM3, CM4, CM6, DEGREES, KG_PER_M, KNM, MPA, NONE
from tui_metal.checks.item import Kind
from tui_metal.checks.thin_walled import effective
from tui_metal.checks.thin_walled.inputs import ThinSection, geometry_of, shape_of
from tui_metal.sections.section import MASS_PER_AREA
from tui_metal.sections.steel import Steel
from tui_metal.sections.thin.flats import Flat, flats_of
from tui_metal.sections.thin.properties import Properties, full_properties

HISTORICAL = T(
    "Effective properties follow the historical allowable-stress method (AISI 1961, NB-143) and give no "
    "verdict. Cold-formed design today follows NBR 14762, which is not covered.",
    "As propriedades efetivas seguem o método histórico das tensões admissíveis (AISI 1961, NB-143) e não "
    "dão veredito. Hoje os perfis formados a frio seguem a NBR 14762, que não é coberta.",
)
_OLD = T("{what} (historical)", "{what} (histórico)")
_STATED = {
    "A": Term("A", CM2, None, T("Area", "Área")),
    "xc": Term("x_c", CM, None, T("Centroid, x", "Centroide, x")),
    "yc": Term("y_c", CM, None, T("Centroid, y", "Centroide, y")),
    "Ix": Term("I_x", CM4, None, T("Inertia about x", "Inércia em x")),
    "Iy": Term("I_y", CM4, None, T("Inertia about y", "Inércia em y")),
    "Ixy": Term("I_xy", CM4, None, T("Product of inertia", "Produto de inércia")),
    "xs": Term("x_s", CM, None, T("Shear centre, x", "Centro de cisalhamento, x")),
    "ys": Term("y_s", CM, None, T("Shear centre, y", "Centro de cisalhamento, y")),
    "J": Term("J", CM4, None, T("Torsion constant", "Constante de torção")),
    "Cw": Term("C_w", CM6, None, T("Warping constant", "Constante de empenamento")),
    "cells": Term("n_c", NONE, None, T("Closed cells", "Células fechadas"), "cells"),
}
_MASS = Term("m", KG_PER_M, None, T("Mass", "Massa"), "mass")
_ANGLE = Term("theta", DEGREES, None, T("From x to the major axis", "De x ao eixo de maior inércia"))
_OFFSETS = [
    Term(
        f"{axis}_0",
        CM,
        None,
        T("Centroid to shear centre, {axis}", "Do centroide ao centro de cisalhamento, {axis}")(axis=axis),
    )
    for axis in "xy"
]


@formula("I_1", CM4, None, T("Major principal inertia", "Maior inércia principal"))
def major_inertia(I_x: float, I_y: float, I_xy: float) -> float:
    return (I_x + I_y) / 2 + sqrt(((I_x - I_y) / 2) ** 2 + I_xy**2)


@formula("I_2", CM4, None, T("Minor principal inertia", "Menor inércia principal"))
def minor_inertia(I_x: float, I_y: float, I_1: float) -> float:
    return I_x + I_y - I_1


@formula("r_x", CM, None, T("Radius of gyration", "Raio de giração"))
def radius_x(I_x: float, A: float) -> float:
    return sqrt(I_x / A)


@formula("W_x", CM3, None, T("Least elastic modulus", "Módulo elástico mínimo"))
def modulus_x(I_x: float, y_max: float) -> float:
    return I_x / y_max


radius_y, radius_least = radius_x.variant("r_y", I_x="I_y"), radius_x.variant("r_min", I_x="I_2")
modulus_y = modulus_x.variant("W_y", I_x="I_y", y_max="x_max")


@formula("A_ef", CM2, effective.RULE, _OLD(what=T("Effective area", "Área efetiva")))
def effective_area(A: float, Sigma_A: float) -> float:
    return A - Sigma_A


@formula("Q", NONE, effective.RULE, _OLD(what=T("Column factor", "Fator de coluna")))
def column_factor(A_ef: float, A: float, sigma_ca: float, sigma_b: float) -> float:
    return A_ef / A * (sigma_ca / sigma_b)


@formula("M", KNM, effective.RULE, _OLD(what=T("Allowable moment", "Momento admissível")))
def allowable_moment(W_ef: float, sigma: float) -> float:
    return W_ef * sigma


_SIDES = {
    ("x", 1): T("top", "topo"),
    ("x", -1): T("bottom", "base"),
    ("y", 1): T("right", "direita"),
    ("y", -1): T("left", "esquerda"),
}
_INERTIA = _OLD(what=T("Effective inertia, for deflection", "Inércia efetiva, para deformações"))
_MODULUS = _OLD(what=T("Effective modulus", "Módulo efetivo"))
_STRESS = _OLD(what=T("Allowable stress at the extreme fibre", "Tensão admissível na fibra extrema"))


def _full(record: Record, full: Properties) -> None:
    record.heading(
        T("Full section, by integration along the walls", "Seção plena, por integração ao longo das paredes")
    )
    noise = 1e-9 * (full.Ix + full.Iy)
    full = full._replace(Ixy=full.Ixy if abs(full.Ixy) > noise else 0.0)
    for name, term in _STATED.items():
        record.state(term, getattr(full, name))
    record.state(_MASS, full.A * MASS_PER_AREA)
    for term, offset in zip(_OFFSETS, (full.xs - full.xc, full.ys - full.yc), strict=True):
        record.state(term, abs(offset))
    minor = record.calc(
        minor_inertia, full.Ix, full.Iy, record.calc(major_inertia, full.Ix, full.Iy, full.Ixy)
    )
    difference = full.Ix - full.Iy if abs(full.Ix - full.Iy) > noise else 0.0
    record.state(_ANGLE, math.degrees(math.atan2(0.0 - 2 * full.Ixy, difference) / 2))
    left, bottom, right, top = full.bounds
    record.calc(modulus_x, full.Ix, max(top - full.yc, full.yc - bottom))
    record.calc(modulus_y, full.Iy, max(right - full.xc, full.xc - left))
    for radius, inertia in ((radius_x, full.Ix), (radius_y, full.Iy), (radius_least, minor)):
        record.calc(radius, inertia, full.A)


def _column(record: Record, full: Properties, flats: list[Flat], E: float, basic: float) -> dict[Flat, float]:
    """Q, and each plate's ineffective width. Stiffened plates work at the stress that the others allow."""
    element = T("Element {n}, {kind}", "Elemento {n}, {kind}")
    unstiffened, stress = [flat for flat in flats if not flat.stiffened], basic
    if unstiffened:
        weakest = max(unstiffened, key=lambda flat: flat.width / flat.t)
        record.remark(
            element(
                n=weakest.numbers[0],
                kind=T("the most slender unstiffened one", "o não enrijecido mais esbelto"),
            )
        )
        stress = effective.allowable_stress(
            record, weakest, E, basic, angle_strut=len(unstiffened) == len(flats)
        )
    lost = {}
    for flat in (flat for flat in flats if flat.stiffened):
        record.remark(element(n=flat.numbers[0], kind=T("stiffened", "enrijecido")))
        lost[flat] = flat.width - effective.working_width(
            record, flat, flats, effective.FOR_STRENGTH, E, stress
        )
    area = record.calc(effective_area, full.A, sum(gone * flat.t for flat, gone in lost.items()))
    record.calc(column_factor, area, full.A, stress, basic)
    return lost


def _bending(record: Record, full: Properties, flats: list[Flat], E: float, basic: float) -> None:
    rows = []
    for axis in "xy":
        found = []
        for sense, tag in ((1, "pos"), (-1, "neg")):
            stiff, strong = (
                effective.bend(full, flats, axis, sense, c, E, basic)
                for c in (effective.FOR_DEFLECTION, effective.FOR_STRENGTH)
            )
            record.heading(
                _OLD(
                    what=T(
                        "Bending about {axis}, {side} in compression",
                        "Flexão em torno de {axis}, com compressão em: {side}",
                    )(axis=axis, side=_SIDES[axis, sense])
                )
            )
            for flat, gone in strong.lost.items():
                message = T(
                    "Element {n} keeps {kept} of {width}, with the neutral axis settled {shift} away.",
                    "O elemento {n} mantém {kept} de {width}, com a linha neutra deslocada de {shift}.",
                )
                record.remark(
                    message(
                        n=flat.numbers[0],
                        kept=CM.show(flat.width - gone),
                        width=CM.show(flat.width),
                        shift=CM.show(strong.shift),
                    )
                )
            record.state(Term(f"I_{axis}_ef_{tag}", CM4, effective.RULE, _INERTIA), stiff.inertia)
            record.state(Term(f"W_{axis}_ef_{tag}", CM3, effective.RULE, _MODULUS), strong.modulus)
            record.state(Term(f"sigma_{axis}_{tag}", MPA, effective.RULE, _STRESS), strong.stress)
            moment = record.calc(
                allowable_moment.variant(f"M_{axis}_adm_{tag}"), strong.modulus, strong.stress
            )
            found.append((stiff.inertia, strong.modulus, moment))
            rows.append(
                [
                    axis,
                    _SIDES[axis, sense],
                    stiff.inertia,
                    strong.modulus,
                    MPA.of(strong.stress),
                    KNM.of(moment),
                ]
            )
        record.remark(
            T("The lesser of the two senses about {axis}:", "O menor dos dois sentidos em torno de {axis}:")(
                axis=axis
            )
        )
        terms = (
            Term(f"I_{axis}_ef", CM4, effective.RULE, _INERTIA),
            Term(f"W_{axis}_ef", CM3, effective.RULE, _MODULUS),
            Term(f"M_{axis}_adm", KNM, effective.RULE, allowable_moment.term.title),
        )
        for term, values in zip(terms, zip(*found, strict=True), strict=True):
            record.state(term, min(values))
    headers = [
        T("Axis", "Eixo"),
        T("Compressed", "Comprimido"),
        "Ief (cm⁴)",
        "Wef (cm³)",
        "σ (MPa)",
        "M (kN.m)",
    ]
    record.tables.append(
        Table(
            _OLD(what=T("Effective properties in bending", "Propriedades efetivas na flexão")), headers, rows
        )
    )


def _effective(record: Record, full: Properties, flats: list[Flat], steel: Steel) -> None:
    record.warnings.append(HISTORICAL)
    trial = Record(record.kind, record.name, record.edition)
    trial.heading(_OLD(what=T("Uniform compression", "Compressão uniforme")))
    try:
        basic = trial.calc(effective.basic_stress, steel.fy)
        _column(trial, full, flats, steel.E, basic)
        _bending(trial, full, flats, steel.E, basic)
    except NotCovered as gap:
        record.uncovered = T("no effective properties: {reason}", "sem propriedades efetivas: {reason}")(
            reason=gap.reason
        )
        return
    record.absorb(trial)
    record.tables += trial.tables
    record.assumptions.append(
        T(
            "Bending is about x or y alone, restrained if those are not principal axes; a web with the "
            "neutral axis across it keeps its width; bends and arcs do not buckle.",
            "A flexão é só em torno de x ou de y, contida se esses eixos não forem principais; a alma "
            "cortada pela linha neutra mantém sua largura; dobras e arcos não flambam.",
        )
    )
    record.not_checked.append(
        T(
            "Whether each lip or stiffener is stiff enough to hold its plate.",
            "Se cada enrijecedor é rígido o bastante para apoiar sua chapa.",
        )
    )


def describe_section(section: ThinSection, record: Record) -> None:
    geometry = geometry_of(section)
    shape = shape_of(geometry)
    record.inputs = section.replace(**vars(geometry), designation=None)  # so that reports show the dimensions
    full = full_properties(shape)
    _full(record, full)
    if section.steel:
        _effective(record, full, flats_of(shape), section.steel)


def _sketch(section: ThinSection, record: Record) -> Sketch:
    shape, values = shape_of(geometry_of(section)), record.values()
    sketch = Sketch(
        [band(a, b, wall.t) for wall in shape.walls if not wall.link for a, b in pairwise(shape.path(wall))]
    )
    sketch.holes = [circle(*shape.nodes[lump.node], 2 * sqrt(lump.area / math.pi)) for lump in shape.lumps]
    left, bottom, right, top = sketch.bounds()
    sketch.dimensions = [Dimension("left", bottom, top), Dimension("bottom", left, right)]
    x, y = values["xc"], values["yc"]
    sketch.marks = [
        Mark((x, y), "C", T("centroid", "centroide")),
        Mark((values["xs"], values["ys"]), "S", T("shear centre", "centro de cisalhamento")),
    ]
    for turn in (math.radians(values["theta"] + quarter) for quarter in (0, 90)):
        dx, dy = math.cos(turn), math.sin(turn)
        # Each axis runs as far as the drawing does.
        back, ahead = (
            min(
                ((right if sign * dx > 0 else left) - x) / (sign * dx) if abs(dx) > 1e-9 else math.inf,
                ((top if sign * dy > 0 else bottom) - y) / (sign * dy) if abs(dy) > 1e-9 else math.inf,
            )
            for sign in (-1, 1)
        )
        sketch.axes.append(((x - back * dx, y - back * dy), (x + ahead * dx, y + ahead * dy)))
    if "Q" in values:
        lost = _column(
            Record("", "", 0),
            full_properties(shape),
            flats_of(shape),
            section.steel.E,
            values["sigma_b"] * MPA.factor,
        )
        sketch.highlights = [
            band(flat.at(0.5 - gone / flat.width / 2), flat.at(0.5 + gone / flat.width / 2), 1.6 * flat.t)
            for flat, gone in lost.items()
            if gone > 0
        ]
        sketch.highlight_meaning = _OLD(what=T("ineffective in compression", "não efetivo na compressão"))
    return sketch


KIND = Kind(
    "section",
    T("Thin-walled section", "Seção de parede fina"),
    ThinSection,
    describe_section,
    _sketch,
    {"steel": "ASTM A36", "shape": "lipped_channel", "d": "200", "bf": "75", "lip": "25", "t": "2.65"},
    highlights=(
        "A",
        "mass",
        "Ix",
        "Iy",
        "Ixy",
        "theta",
        "Wx",
        "Wy",
        "rx",
        "ry",
        "x0",
        "y0",
        "J",
        "Cw",
        "Q",
        "Wx_ef",
        "Wy_ef",
        "Mx_adm",
    ),
)
