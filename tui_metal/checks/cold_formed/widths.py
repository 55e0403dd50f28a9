"""The effective width method, plate by plate."""

from __future__ import annotations

from collections.abc import Iterator
from math import pow as power
from math import radians, sin, sqrt
from typing import NamedTuple

from tui_metal.calc.formula import Term, formula
from tui_metal.calc.record import Record
from tui_metal.calc.text import T
from tui_metal.calc.units import CM, CM2, CM4, MPA, NONE
from tui_metal.checks.cold_formed.clauses import EFFECTIVE_WIDTHS as RULE
from tui_metal.checks.cold_formed.curves import SLENDERNESS, Reduction
from tui_metal.sections.cold import ColdSection
from tui_metal.sections.section import DRAWN

_MOST_ROUNDS = 50
_COEFFICIENT = T("Buckling coefficient", "Coeficiente de flambagem")
_FLAT, _K = Term("b", CM, None, T("Flat width", "Largura plana")), Term("k", NONE, RULE, _COEFFICIENT)
_STRESS = Term("sigma", MPA, RULE, T("Largest compression in it", "Maior compressão no elemento"))
_RATIO = Term("psi", NONE, RULE, T("Ratio of its edges' stresses", "Razão entre as tensões das bordas"))
_EFFECTIVE = T("Effective width", "Largura efetiva")
_FROM_THE_TOP = T(
    "Neutral axis, from the compressed face, by iteration",
    "Linha neutra, desde a face comprimida, por iteração",
)
_AXIS = Term("y_ef", CM, RULE, _FROM_THE_TOP)
_INERTIA = Term("I_ef_0", CM4, RULE, T("Inertia of what is effective", "Inércia da parte efetiva"))
_WEB, _FLANGE, _LIP = T("Web:", "Alma:"), T("Flange:", "Mesa:"), T("Lip:", "Enrijecedor:")
_winter = Reduction("winter", "rho", "lambda_p", RULE)


@formula("lambda_p", NONE, RULE, SLENDERNESS)
def plate_slenderness(b: float, t: float, k: float, E: float, sigma: float) -> float:
    return b / t / (0.95 * sqrt(k * E / sigma))


@formula("b_ef", CM, RULE, _EFFECTIVE)
def effective_width(rho: float, b: float) -> float:
    return rho * b


stiffener_width = effective_width.variant(
    "d_s", T("What the lip keeps", "O que o enrijecedor mantém"), rho="R_I", b="b_ef"
)


@formula("k", NONE, RULE, _COEFFICIENT)
def held_on_both_edges(psi: float) -> float:
    return 4 + 2 * (1 - psi) + 2 * (1 - psi) ** 3


@formula("b_ef_1", CM, RULE, T("Kept at the more compressed edge", "Parte junto à borda mais comprimida"))
def first_part(b_ef: float, psi: float) -> float:
    return b_ef / (3 - psi)


_OTHER_PART = T("Kept at the other end of the compression", "Parte junto ao outro extremo da compressão")


@formula("b_ef_2", CM, RULE, _OTHER_PART)
def remaining_part(b_ef: float, b_ef_1: float) -> float:
    return b_ef - b_ef_1


@formula("b_ef_2", CM, RULE, _OTHER_PART)
def half_part(b_ef: float) -> float:
    return b_ef / 2


@formula("lambda_p0", NONE, RULE, T("Reference slenderness", "Esbeltez de referência"))
def reference_slenderness(b: float, t: float, E: float, sigma: float) -> float:
    return b / t / (0.623 * sqrt(E / sigma))


@formula("I_a", CM4, RULE, T("Inertia that the lip needs", "Inércia de que o enrijecedor precisa"))
def adequate_inertia(t: float, lambda_p0: float) -> float:
    return t**4 * min(399 * (0.487 * lambda_p0 - 0.328) ** 3, 56 * lambda_p0 + 5)


@formula("R_I", NONE, RULE, T("Share of it that the lip has", "Parcela que o enrijecedor tem"))
def inertia_ratio(t: float, d: float, sin_theta: float, I_a: float) -> float:
    return min(t * d**3 * sin_theta**2 / (12 * I_a), 1)


@formula("n_k", NONE, RULE, T("Exponent", "Expoente"))
def exponent(lambda_p0: float) -> float:
    return max(0.582 - 0.122 * lambda_p0, 0.3333)


@formula("k", NONE, RULE, _COEFFICIENT)
def with_short_lip(R_I: float, n_k: float) -> float:
    return 3.57 * power(R_I, n_k) + 0.43


@formula("k", NONE, RULE, _COEFFICIENT)
def with_long_lip(D: float, b: float, R_I: float, n_k: float) -> float:
    return min((4.82 - 5 * D / b) * power(R_I, n_k) + 0.43, 4)


@formula("Delta_A", CM2, RULE, T("Area lost, in n such plates", "Área perdida, em n elementos iguais"))
def lost_area(n: float, b: float, b_ef: float, t: float) -> float:
    return n * (b - b_ef) * t


@formula("A_ef", CM2, RULE, T("Effective area", "Área efetiva"))
def remaining_area(A: float, Sigma_A: float) -> float:
    return A - Sigma_A


class _Lost(NamedTuple):
    area: float
    depth: float  # of its middle, from the compressed face
    height: float = 0.0


def _sides(s: ColdSection) -> tuple[float, float]:
    """The flat widths of the web and of a flange. A hat's web is its crown."""
    flats = s.flats
    return (flats["bf"], flats["d"]) if s.family == "hat" else (flats["d"], flats["bf"])


def reaches(s: ColdSection, axis: str) -> bool:
    """Whether the method covers this section, in compression or bent about `axis`."""
    if s.family == DRAWN or axis == "y" or (axis and s.has_two_sides):
        return False
    return s.lip <= 0.8 * _sides(s)[1]  # where the flange's k ends


class _Plates:
    def __init__(self, record: Record, s: ColdSection, E: float) -> None:
        self.record, self.s, self.E = record, s, E
        self.web, self.flange = _sides(s)
        self.copies = 2 if s.family == "back_to_back" else 1
        self.webs = 2 if s.family == "box" else self.copies

    def open(self, name: T, b: float, stress: float) -> None:
        self.record.remark(name)
        self.record.state(_FLAT, b)
        self.record.state(_STRESS, stress)

    def reduced(self, b: float, k: float, stress: float) -> float:
        record = self.record
        rho = _winter(record, record.calc(plate_slenderness, b, self.s.t, k, self.E, stress))
        return record.calc(effective_width, rho, b)

    def uniform(self, name: T, b: float, k: float, stress: float) -> float:
        self.open(name, b, stress)
        return self.reduced(b, self.record.state(_K, k), stress)

    def lost(self, count: int, b: float, kept: float) -> float:
        return self.record.calc(lost_area, count, b, kept, self.s.t) if kept < b else 0.0

    def flanges(self, count: int, stress: float, on_the_lip: float) -> tuple[float, float]:
        """The areas that `count` flanges lose, and their lips."""
        s, record, b = self.s, self.record, self.flange
        if not s.lip:
            return self.lost(
                count, b, self.uniform(_FLANGE, b, 4 if s.family == "box" else 0.43, stress)
            ), 0.0
        d, kept, share = s.flats["lip"], b, 1.0
        self.open(_FLANGE, b, stress)
        slenderness = record.calc(reference_slenderness, b, s.t, self.E, stress)
        # A hair above 0.673 the inertia needed is still nil.
        if not record.at_most("lambda_p0", slenderness, "", 0.673) and 0.487 * slenderness > 0.328:
            needed = record.calc(adequate_inertia, s.t, slenderness)
            share = record.calc(inertia_ratio, s.t, d, sin(radians(s.lip_angle)), needed)
            n = record.calc(exponent, slenderness)
            short = record.at_most("D/b", s.lip / b, "", 0.25)
            k = (
                record.calc(with_short_lip, share, n)
                if short
                else record.calc(with_long_lip, s.lip, b, share, n)
            )
            kept = self.reduced(b, k, stress)
        of_the_flange = self.lost(count, b, kept)
        kept = self.uniform(_LIP, d, 0.43, on_the_lip)
        return of_the_flange, self.lost(
            count, d, record.calc(stiffener_width, share, kept) if share < 1 else kept
        )

    def bent(self, stress: float, axis: float) -> Iterator[_Lost]:
        """With `stress` at the compressed face, and the neutral axis `axis` below it."""
        s, record, bend = self.s, self.record, self.s.ri + self.s.t
        turn = radians(s.lip_angle)
        root = s.t / 2 + (s.ri + s.t / 2) * 2 * sin(turn / 2) ** 2  # where the lip's flat starts
        flange, lip = self.flanges(self.copies, stress, stress * (1 - root / axis))
        yield _Lost(flange, s.t / 2)
        if lip:
            height = lip / (self.copies * s.t) * sin(turn)
            yield _Lost(lip, root + s.flats["lip"] * sin(turn) - height / 2, height)
        self.open(_WEB, self.web, top := stress * (1 - bend / axis))
        psi = record.state(_RATIO, (axis - s.d + bend) / (axis - bend))
        kept = self.reduced(self.web, record.calc(held_on_both_edges, psi), top)
        if kept < self.web:
            first = record.calc(first_part, kept, psi)
            steep = record.at_most("psi", psi, "", -0.236)
            second = record.calc(half_part, kept) if steep else record.calc(remaining_part, kept, first)
            compressed = min(axis - bend, self.web)
            if not record.at_most("b_c", compressed, "Sigma_b_ef", first + second):
                height = compressed - first - second
                yield _Lost(
                    self.lost(self.webs, compressed, first + second), bend + first + height / 2, height
                )


def effective_area(record: Record, s: ColdSection, E: float, stress: float) -> float:
    plates = _Plates(record, s, E)
    if s.family == "cold_angle":
        lost = [
            plates.lost(1, b, plates.uniform(T("Leg:", "Aba:"), b, 0.43, stress)) for b in s.flats.values()
        ]
    else:
        lost = [plates.lost(plates.webs, plates.web, plates.uniform(_WEB, plates.web, 4, stress))]
        lost += plates.flanges(2 * plates.copies, stress, stress)
    return record.calc(remaining_area, s.A, sum(lost))


def effective_section(record: Record, s: ColdSection, E: float, stress: float) -> tuple[float, float]:
    """The inertia about x, and the neutral axis. Only the last round goes on the record."""
    axis = s.d / 2
    for _ in range(_MOST_ROUNDS):
        sheet = Record(record.kind, record.name, record.edition)
        lost = list(_Plates(sheet, s, E).bent(stress, axis))
        area = s.A - sum(each.area for each in lost)
        axis, before = (s.A * s.d / 2 - sum(each.area * each.depth for each in lost)) / area, axis
        if abs(axis - before) < 1e-6 * s.d:
            break
    record.absorb(sheet)
    gone = sum(each.area * ((each.depth - axis) ** 2 + each.height**2 / 12) for each in lost)
    record.state(_AXIS, axis)
    return record.state(_INERTIA, s.Ix + s.A * (axis - s.d / 2) ** 2 - gone), axis
