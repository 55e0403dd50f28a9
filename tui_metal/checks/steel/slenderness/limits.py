"""The slenderness limits, and the spacers of double angles."""

from __future__ import annotations

from math import isclose, sqrt

from tui_metal.calc.errors import InputError
from tui_metal.calc.formula import formula
from tui_metal.calc.record import Check, Limit, Record
from tui_metal.calc.text import T
from tui_metal.calc.units import CM, NONE
from tui_metal.checks import clauses
from tui_metal.checks.steel.slenderness.inputs import Slender

_STOCKIER = T(
    "Shorten the unbraced length, or take a section with a larger radius of gyration.",
    "Reduza o comprimento destravado ou use seção com maior raio de giração.",
)
IN_TENSION = Limit(
    "tension_slenderness",
    T("Slenderness, tension", "Esbeltez na tração"),
    NONE,
    clauses.TENSION_SLENDERNESS,
    _STOCKIER,
    False,
)
IN_COMPRESSION = Limit(
    "compression_slenderness",
    T("Slenderness, compr.", "Esbeltez na compr."),
    NONE,
    clauses.COMPRESSION_SLENDERNESS,
    _STOCKIER,
    False,
)
SPACERS = Limit(
    "spacers",
    T("Spacers", "Presilhas"),
    CM,
    clauses.SPACERS,
    T(
        "Put the spacers closer together; a strut, or a beam about y, needs two at least.",
        "Aproxime as chapas espaçadoras; na compressão ou sob My são precisas ao menos duas.",
    ),
    False,
)
_TITLE = T("Slenderness", "Índice de esbeltez")
_LARGEST = T("Largest distance between spacers", "Maior distância entre chapas espaçadoras")


@formula("lambda_c", NONE, clauses.COMPRESSION_SLENDERNESS, _TITLE)
def about_both_axes(KL_x: float, r_x: float, KL_y: float, r_y: float) -> float:
    return max(KL_x / r_x, KL_y / r_y)


@formula("lambda_c", NONE, clauses.COMPRESSION_SLENDERNESS, _TITLE)
def about_least_axis(KL: float, r_min: float) -> float:
    return KL / r_min


tension_both_axes = about_both_axes.variant(
    "lambda_t", None, clauses.TENSION_SLENDERNESS, KL_x="L_x", KL_y="L_y"
)
tension_least_axis = about_least_axis.variant("lambda_t", None, clauses.TENSION_SLENDERNESS, KL="L")


@formula("a_max", CM, clauses.SPACERS, _LARGEST, "a_max")
def compression_spacing(k: float, lambda_c: float, r_min: float, L: float) -> float:
    return min(k * lambda_c * r_min, L / 3)


@formula("a_max_t", CM, clauses.TENSION_SLENDERNESS, _LARGEST, "a_max_t")
def tension_spacing(r_min: float) -> float:
    return 300 * r_min


@formula("a_max_m", CM, clauses.SAFER_READING, _LARGEST, "a_max_m")
def bending_spacing(r_min: float, L: float) -> float:
    return min(300 * r_min, L / 3)


@formula(
    "KL_y_m",
    CM,
    clauses.SPACERS,
    T("Buckling length with the spacers' slip", "Comprimento de flambagem com a flexibilidade das presilhas"),
)
def modified_length(r_y: float, KL_y: float, K_i: float, a: float, r_min: float) -> float:
    return r_y * sqrt((KL_y / r_y) ** 2 + (K_i * a / r_min) ** 2)


def check_slenderness(m: Slender, record: Record, limit: Limit, slenderness: float, most: float) -> None:
    check = record.check(limit, slenderness, most)
    if m.waive_slenderness and slenderness > most:
        if record.edition == 2008:
            record.warnings.append(
                T(
                    "The slenderness limit can be waived only under 2024.",
                    "O limite de esbeltez só pode ser dispensado na edição de 2024.",
                )
            )
        else:
            waive(record, check)


def waive(record: Record, check: Check) -> None:
    check.waived = True
    message = T(
        "The user waived the recommended slenderness limit of {most}.",
        "O usuário dispensou o limite de esbeltez recomendado de {most}.",
    )
    record.warnings.append(message(most=check.capacity))


def spacer_distance(m: Slender, record: Record, largest: float) -> float:
    """The distance given, checked; or the largest allowed, as a requirement."""
    if not largest:  # braced all along, so nothing is asked of the spacers
        return 0.0
    if m.spacer_distance is None:
        message = T(
            "Required: spacers at most {distance} apart.",
            "Exigência: chapas espaçadoras a no máximo {distance}.",
        )
        record.assumptions.append(message(distance=CM.show(int(largest * 10) / 10)))
        return largest
    if m.spacer_distance > m.longest > 0:
        raise InputError("spacer_distance", T("is longer than the member", "é maior que a barra"))
    earlier = next((check for check in record.checks if check.limit is SPACERS), None)
    if earlier is None or largest < earlier.capacity:
        record.checks[:] = [check for check in record.checks if check is not earlier]
        record.check(
            SPACERS, m.spacer_distance, m.spacer_distance if isclose(m.spacer_distance, largest) else largest
        )
    return m.spacer_distance


def with_spacers(m: Slender, record: Record, slenderness: float, KLy: float) -> float:
    """A double angle's buckling length about the axis between its angles."""
    s = m.profile
    length = m.length or max(m.unbraced("lx", m.lx), m.unbraced("ly", m.ly))
    share = 0.5 if record.edition == 2008 else 0.75
    a = spacer_distance(m, record, record.calc(compression_spacing, share, slenderness, s.rmin, length))
    if record.edition == 2008 or not KLy:
        return KLy
    if m.spacers == "snug":
        record.assumptions.append(
            T("The spacers have snug-tight bolts.", "As chapas espaçadoras têm parafusos com aperto normal.")
        )
    elif record.at_most("a/r_min", a / s.rmin, "", 40):
        return KLy
    return record.calc(modified_length, s.ry, KLy, 1.0 if m.spacers == "snug" else 0.5, a, s.rmin)
