"""Local buckling in compression: Q in 2008, the effective area in 2024."""

from __future__ import annotations

from math import sqrt

from tui_metal.calc.errors import NotCovered
from tui_metal.calc.formula import Clause, Term, formula
from tui_metal.calc.record import Record
from tui_metal.calc.text import T
from tui_metal.calc.units import CM, CM2, MPA, NONE
from tui_metal.checks import clauses
from tui_metal.sections.section import Section
from tui_metal.sections.steel import Steel

_AREA = T("Effective area", "Área efetiva")
_WIDTH = T("Effective width", "Largura efetiva")
_QS = T("Reduction for unstiffened elements", "Redução dos elementos AL")
_Q = T("Reduction for local buckling", "Fator de redução por flambagem local")
WHOLE_AREA = Term(
    "A_ef",
    CM2,
    clauses.STIFFENED,
    T("Effective area: no width is lost", "Área efetiva: nenhuma largura é perdida"),
)


@formula("k_c", NONE, clauses.UNSTIFFENED, T("Restraint of a welded flange", "Coeficiente da mesa soldada"))
def flange_restraint(h: float, t_w: float) -> float:
    return min(max(4 / sqrt(h / t_w), 0.35), 0.76)


@formula("(b/t)_lim", NONE, clauses.UNSTIFFENED, T("Limiting b/t", "b/t limite"))
def limit(c: float, E: float, f_y: float) -> float:
    return c * sqrt(E / f_y)


@formula("lambda_lim_f", NONE, clauses.UNSTIFFENED, T("Limiting b/t of the flange", "b/t limite da mesa"))
def welded_limit(E: float, k_c: float, f_y: float) -> float:
    return 0.64 * sqrt(E * k_c / f_y)


@formula("sigma_el", MPA, clauses.STIFFENED, T("Local buckling stress", "Tensão de flambagem local"))
def local_stress(c_2: float, lambda_lim: float, b: float, t: float, f_y: float) -> float:
    return (c_2 * lambda_lim / (b / t)) ** 2 * f_y


@formula("b_ef", CM, clauses.STIFFENED, _WIDTH)
def width_2024(b: float, c_1: float, sigma_el: float, chi: float, f_y: float) -> float:
    return min(b * (1 - c_1 * sqrt(sigma_el / (chi * f_y))) * sqrt(sigma_el / (chi * f_y)), b)


@formula("b_ef", CM, clauses.STIFFENED, _WIDTH)
def width_2008(t: float, E: float, sigma: float, c_a: float, b: float) -> float:
    return min(1.92 * t * sqrt(E / sigma) * (1 - c_a / (b / t) * sqrt(E / sigma)), b)


@formula("A_lost", CM2, clauses.STIFFENED, T("Ineffective area", "Área não efetiva"))
def lost_area(n: float, b: float, b_ef: float, t: float) -> float:
    return n * (b - b_ef) * t


@formula("A_ef", CM2, clauses.STIFFENED, _AREA)
def remaining_area(A_g: float, Sigma_A: float) -> float:
    return A_g - Sigma_A


@formula("Q_s", NONE, clauses.UNSTIFFENED, _QS)
def inelastic_qs(c_1: float, c_2: float, b: float, t: float, f_y: float, E: float) -> float:
    return min(c_1 - c_2 * (b / t) * sqrt(f_y / E), 1)


@formula("Q_s", NONE, clauses.UNSTIFFENED, _QS)
def elastic_qs(c: float, E: float, f_y: float, b: float, t: float) -> float:
    return c * E / (f_y * (b / t) ** 2)


@formula("Q_s", NONE, clauses.UNSTIFFENED, _QS)
def inelastic_welded_qs(b: float, t: float, f_y: float, k_c: float, E: float) -> float:
    return min(1.415 - 0.65 * (b / t) * sqrt(f_y / (k_c * E)), 1)


@formula("Q_s", NONE, clauses.UNSTIFFENED, _QS)
def elastic_welded_qs(E: float, k_c: float, f_y: float, b: float, t: float) -> float:
    return 0.9 * E * k_c / (f_y * (b / t) ** 2)


@formula("Q", NONE, clauses.STIFFENED, _Q)
def total_q(Q_s: float, A_ef: float, A_g: float) -> float:
    return Q_s * (A_ef / A_g)


@formula("Q", NONE, clauses.ROUND_WALL, _Q)
def round_wall_q(E: float, f_y: float, D: float, t: float) -> float:
    return min(0.038 * E / (f_y * (D / t)) + 2 / 3, 1)


@formula("A_ef", CM2, clauses.ROUND_WALL, _AREA)
def round_wall_area(Q: float, A_g: float) -> float:
    return Q * A_g


_WHOLE_WALL = Term("Q", NONE, clauses.ROUND_WALL, _Q)


class Plate:
    """A kind of plate element: its constants in both editions, and its own symbols."""

    def __init__(
        self, tag: str, name: T, c: float, clause: Clause, c1: float, c2: float, qs: tuple[float, ...] = ()
    ) -> None:
        self.c, self.c1, self.c2 = c, c1, c2
        self.qs = qs  # 2008: where the elastic range starts, the line's two constants, and the elastic one
        self.ratio, self.limit_symbol = f"(b/t)_{tag}", f"lambda_lim_{tag}"
        self.reduced_symbol = f"{self.limit_symbol}/√chi"
        self.limit = limit.variant(
            self.limit_symbol, T("Limiting b/t: {part}", "b/t limite: {part}")(part=name), clause
        )
        self.limit_at_stress = self.limit.variant(self.limit_symbol, f_y="sigma")
        self.stress = local_stress.variant(f"sigma_el_{tag}", None, clause)
        title = T("Effective width: {part}", "Largura efetiva: {part}")(part=name)
        self.width_2024 = width_2024.variant(f"b_ef_{tag}", title, clause)
        self.width_2008 = width_2008.variant(f"b_ef_{tag}", title, clause)
        self.lost = lost_area.variant(f"A_lost_{tag}", None, clause)


_FLANGE, _GROUP_3 = T("flange", "mesa"), (0.91, 1.34, 0.76, 0.53)
WEB = Plate("w", T("web", "alma"), 1.49, clauses.STIFFENED, 0.18, 1.31)
SIDE_WALL = Plate("d", T("walls along d", "paredes na direção de d"), 1.40, clauses.STIFFENED, 0.20, 1.38)
TOP_WALL = Plate("b", T("walls along b", "paredes na direção de b"), 1.40, clauses.STIFFENED, 0.20, 1.38)
FLANGE = Plate("f", _FLANGE, 0.56, clauses.UNSTIFFENED, 0.22, 1.49, (1.03, 1.415, 0.74, 0.69))
WELDED_FLANGE = Plate("f", _FLANGE, 0.64, clauses.UNSTIFFENED, 0.22, 1.49, (1.17,))
BOTTOM_FLANGE = Plate(
    "fi", T("bottom flange", "mesa inferior"), 0.64, clauses.UNEQUAL_COMPRESSION, 0.22, 1.49, (1.17,)
)
_WELDED = {
    WELDED_FLANGE: welded_limit,
    BOTTOM_FLANGE: welded_limit.variant(
        BOTTOM_FLANGE.limit_symbol, BOTTOM_FLANGE.limit.term.title, clauses.UNEQUAL_COMPRESSION
    ),
}
LEG = Plate("1", T("leg", "aba"), 0.45, clauses.UNSTIFFENED, 0.22, 1.49, _GROUP_3)
SHORT_LEG = Plate("2", T("short leg", "aba menor"), 0.45, clauses.UNSTIFFENED, 0.22, 1.49, _GROUP_3)
STEM = Plate("w", T("stem", "alma do T"), 0.75, clauses.UNSTIFFENED, 0.22, 1.49, (1.03, 1.908, 1.22, 0.69))


def plates(s: Section) -> tuple[tuple[Plate, float, float, int], ...]:
    """Each kind of element with its width, thickness and count."""
    match s.family:
        case "i_rolled":
            return (FLANGE, s.bf / 2, s.tf, 4), (WEB, s.h, s.tw, 1)
        case "i_welded" if s.has_unequal_flanges:
            bottom = BOTTOM_FLANGE, s.bf_bottom / 2, s.tf_bottom, 2
            return (WELDED_FLANGE, s.bf / 2, s.tf, 2), bottom, (WEB, s.h, s.tw, 1)
        case "i_welded":
            return (WELDED_FLANGE, s.bf / 2, s.tf, 4), (WEB, s.h, s.tw, 1)
        case "channel":
            return (FLANGE, s.bf, s.tf, 2), (WEB, s.h, s.tw, 1)
        case "tee":
            return (FLANGE, s.bf / 2, s.tf, 2), (STEM, s.d, s.tw, 1)
        case "angle" | "double_angle":
            n = 1 if s.family == "angle" else 2
            return (
                ((LEG, s.b1, s.t, 2 * n),)
                if s.b1 == s.b2
                else ((LEG, s.b1, s.t, n), (SHORT_LEG, s.b2, s.t, n))
            )
        case "rect_tube":
            return (SIDE_WALL, s.flat(s.d), s.t, 2), (TOP_WALL, s.flat(s.b), s.t, 2)
    return ()


def _round_wall(record: Record, s: Section, steel: Steel) -> float:
    if record.at_most("D/t", s.d / s.t, "(D/t)_lim", 0.11 * steel.E / steel.fy):
        return record.state(_WHOLE_WALL, 1.0)
    require_round_wall(s, steel)
    return record.calc(round_wall_q, steel.E, steel.fy, s.d, s.t)


def require_round_wall(s: Section, steel: Steel) -> None:
    if s.d / s.t > 0.45 * steel.E / steel.fy:
        raise NotCovered(T("the tube's D/t is above 0.45 E/fy", "o D/t do tubo passa de 0,45 E/fy"))


def _area(record: Record, s: Section, lost: float) -> float:
    if not lost:
        return record.state(WHOLE_AREA, s.A)
    if lost >= s.A:
        raise NotCovered(
            T(
                "local buckling leaves none of the tabulated area",
                "a flambagem local não deixa nada da área tabelada",
            )
        )
    return record.calc(remaining_area, s.A, lost)


def effective_area(record: Record, s: Section, steel: Steel, chi: float) -> float:
    """2024."""
    if s.family == "round_tube":
        return record.calc(round_wall_area, _round_wall(record, s, steel), s.A)
    lost, root = 0.0, sqrt(chi)
    for plate, b, t, count in plates(s):
        if plate in _WELDED:
            most = record.calc(_WELDED[plate], steel.E, record.calc(flange_restraint, s.h, s.tw), steel.fy)
        else:
            most = record.calc(plate.limit, plate.c, steel.E, steel.fy)
        if not record.at_most(plate.ratio, b / t, plate.reduced_symbol, most / root):
            stress = record.calc(plate.stress, plate.c2, most, b, t, steel.fy)
            width = record.calc(plate.width_2024, b, plate.c1, stress, chi, steel.fy)
            lost += record.calc(plate.lost, count, b, width, t)
    return _area(record, s, lost)


def q_factor(record: Record, s: Section, steel: Steel, stress: float) -> float:
    """2008."""
    if s.family == "round_tube":
        Q = _round_wall(record, s, steel)
        record.calc(round_wall_area, Q, s.A)
        return Q
    Qs, lost = 1.0, 0.0
    for plate, b, t, count in plates(s):
        if plate.qs:
            if plate is not SHORT_LEG:  # the long leg is the worse
                Qs = min(Qs, _unstiffened(record, s, steel, plate, b, t))
        elif not record.at_most(
            plate.ratio,
            b / t,
            plate.limit_symbol,
            record.calc(plate.limit_at_stress, plate.c, steel.E, stress),
        ):
            width = record.calc(plate.width_2008, t, steel.E, stress, 0.34 if plate is WEB else 0.38, b)
            lost += record.calc(plate.lost, count, b, width, t)
    return record.calc(total_q, Qs, _area(record, s, lost), s.A)


def _unstiffened(record: Record, s: Section, steel: Steel, plate: Plate, b: float, t: float) -> float:
    E, fy, welded = steel.E, steel.fy, plate in _WELDED
    kc = record.calc(flange_restraint, s.h, s.tw) if welded else 1.0
    most = record.calc(_WELDED[plate], E, kc, fy) if welded else record.calc(plate.limit, plate.c, E, fy)
    if record.at_most(plate.ratio, b / t, plate.limit_symbol, most):
        return 1.0
    inelastic = record.at_most(plate.ratio, b / t, "lambda_sup", plate.qs[0] * sqrt(E * kc / fy))
    if welded:
        return (
            record.calc(inelastic_welded_qs, b, t, fy, kc, E)
            if inelastic
            else record.calc(elastic_welded_qs, E, kc, fy, b, t)
        )
    if inelastic:
        return record.calc(inelastic_qs, plate.qs[1], plate.qs[2], b, t, fy, E)
    return record.calc(elastic_qs, plate.qs[3], E, fy, b, t)
