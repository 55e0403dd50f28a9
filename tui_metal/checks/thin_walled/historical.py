"""The steps of a section's effective properties, each labelled as historical."""

from __future__ import annotations

from tui_metal.calc.errors import NotCovered
from tui_metal.calc.formula import Term, formula
from tui_metal.calc.record import Record, Table
from tui_metal.calc.text import T
from tui_metal.calc.units import CM, CM2, CM3, CM4, KNM, MPA, NONE
from tui_metal.checks.thin_walled import effective
from tui_metal.sections.steel import Steel
from tui_metal.sections.thin.flats import Flat
from tui_metal.sections.thin.properties import Properties

HISTORICAL = T(
    "Effective properties follow the historical allowable-stress method (AISI 1961, NB-143) and give no "
    "verdict. For NBR 14762, give the section as a member's profile.",
    "As propriedades efetivas seguem o método histórico das tensões admissíveis (AISI 1961, NB-143) e não "
    "dão veredito. Para a NBR 14762, use a seção como perfil de uma barra.",
)
OLD = T("{what} (historical)", "{what} (histórico)")


@formula("A_ef", CM2, effective.RULE, OLD(what=T("Effective area", "Área efetiva")))
def effective_area(A: float, Sigma_A: float) -> float:
    return A - Sigma_A


@formula("Q", NONE, effective.RULE, OLD(what=T("Column factor", "Fator de coluna")))
def column_factor(A_ef: float, A: float, sigma_ca: float, sigma_b: float) -> float:
    return A_ef / A * (sigma_ca / sigma_b)


@formula("M", KNM, effective.RULE, OLD(what=T("Allowable moment", "Momento admissível")))
def allowable_moment(W_ef: float, sigma: float) -> float:
    return W_ef * sigma


_SIDES = {
    ("x", 1): T("top", "topo"),
    ("x", -1): T("bottom", "base"),
    ("y", 1): T("right", "direita"),
    ("y", -1): T("left", "esquerda"),
}
_INERTIA = OLD(what=T("Effective inertia, for deflection", "Inércia efetiva, para deformações"))
_MODULUS = OLD(what=T("Effective modulus", "Módulo efetivo"))
_STRESS = OLD(what=T("Allowable stress at the extreme fibre", "Tensão admissível na fibra extrema"))


def column_strength(
    record: Record, full: Properties, flats: list[Flat], E: float, basic: float
) -> dict[Flat, float]:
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
                OLD(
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
            OLD(what=T("Effective properties in bending", "Propriedades efetivas na flexão")), headers, rows
        )
    )


def describe_effective(record: Record, full: Properties, flats: list[Flat], steel: Steel) -> None:
    record.warnings.append(HISTORICAL)
    trial = Record(record.kind, record.name, record.edition)
    trial.heading(OLD(what=T("Uniform compression", "Compressão uniforme")))
    try:
        basic = trial.calc(effective.basic_stress, steel.fy)
        column_strength(trial, full, flats, steel.E, basic)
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
