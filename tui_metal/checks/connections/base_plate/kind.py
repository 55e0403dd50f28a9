"""A column base plate under compression, a strong-axis moment and shear, by AISC Design Guide 1."""

from __future__ import annotations

from math import sqrt

from tui_metal.calc.errors import InputError, NotCovered
from tui_metal.calc.formula import Formula, Term, formula
from tui_metal.calc.record import Limit, Record
from tui_metal.calc.text import T
from tui_metal.calc.units import CM, KN, KN_PER_M, KNM, MM, MPA, NONE
from tui_metal.checks import clauses
from tui_metal.checks.connections.base_plate.anchors import check_anchors
from tui_metal.checks.connections.base_plate.inputs import BasePlate
from tui_metal.checks.connections.base_plate.sketch import base_plate_sketch
from tui_metal.checks.item import NO_LOAD, Kind
from tui_metal.sections.section import I_SHAPES

_RULE = clauses.BASE_PLATE
_TOO_SMALL = T(
    "The plate is too small for equilibrium: make it longer or wider.",
    "A placa é pequena demais para o equilíbrio: aumente seu comprimento ou sua largura.",
)
BEARING = Limit("concrete_bearing", T("Concrete", "Concreto"), MPA, _RULE, _TOO_SMALL)
EQUILIBRIUM = Limit("equilibrium", T("Equilibrium", "Equilíbrio"), KNM, _RULE, _TOO_SMALL)
THICKNESS = Limit(
    "plate_thickness",
    T("Thickness", "Espessura"),
    CM,
    _RULE,
    T("Take a thicker plate.", "Use placa mais grossa."),
)
_BEARING_LENGTH = T("Length in bearing", "Comprimento comprimido")
_STRENGTH = T("Bearing strength of the concrete", "Tensão resistente do concreto")
_THICKNESS = T("Thickness for the cantilever {which}", "Espessura para o balanço {which}")
_REQUIRED = Term("t_req", MM, _RULE, T("Thickness needed", "Espessura necessária"), "t_req")


@formula("f_p_max", MPA, _RULE, _STRENGTH)
def strength_by_aisc(f_ck: float, A_2: float, A_1: float) -> float:
    return f_ck * 0.65 * 0.85 * min(sqrt(A_2 / A_1), 2)


@formula("f_p_max", MPA, clauses.CONCRETE_BEARING, _STRENGTH)
def strength_2008(f_ck: float, A_2: float, A_1: float) -> float:
    return min(f_ck * sqrt(A_2 / A_1) / (1.4 * 1.4), f_ck)


@formula("f_p_max", MPA, clauses.CONCRETE_BEARING, _STRENGTH)
def strength_2024(f_ck: float, A_2: float, A_1: float) -> float:
    return min(0.85 * f_ck * sqrt(A_2 / A_1), 1.7 * f_ck) / 1.4


@formula("q_max", KN_PER_M, _RULE, T("Bearing strength per length", "Resistência por unidade de comprimento"))
def line_strength(f_p_max: float, B: float) -> float:
    return f_p_max * B


@formula("e", CM, _RULE, T("Eccentricity", "Excentricidade"))
def eccentricity(M: float, P: float) -> float:
    return M / P


@formula(
    "e_crit",
    CM,
    _RULE,
    T(
        "Eccentricity at which the anchors start to pull",
        "Excentricidade a partir da qual os chumbadores tracionam",
    ),
)
def critical_eccentricity(N: float, P: float, q_max: float) -> float:
    return N / 2 - P / (2 * q_max)


@formula("Y", CM, _RULE, _BEARING_LENGTH)
def small_bearing(N: float, e: float) -> float:
    return N - 2 * e


@formula("f_p", MPA, _RULE, T("Stress on the concrete", "Tensão no concreto"))
def bearing_stress(P: float, B: float, Y: float) -> float:
    return P / (B * Y)


@formula("M_a", KNM, _RULE, T("Moment about the anchors", "Momento em relação aos chumbadores"))
def anchor_moment(M: float, P: float, f: float) -> float:
    return M + P * f


@formula("M_a_max", KNM, _RULE, T("Most that the concrete can balance", "Máximo que o concreto equilibra"))
def balancing_moment(q_max: float, f: float, N: float) -> float:
    return q_max * (f + N / 2) ** 2 / 2


@formula("Y", CM, _RULE, _BEARING_LENGTH)
def large_bearing(f: float, N: float, M_a: float, M_a_max: float) -> float:
    return (f + N / 2) * (1 - sqrt(1 - M_a / M_a_max))


@formula("T", KN, _RULE, T("Tension in the anchors", "Tração nos chumbadores"))
def anchor_pull(q_max: float, Y: float, P: float) -> float:
    return q_max * Y - P


@formula("m", CM, _RULE, T("Cantilever beyond the column", "Balanço além do pilar"))
def cantilever_m(N: float, c: float, d: float) -> float:
    return (N - c * d) / 2


cantilever_n = cantilever_m.variant("n", N="B", d="b_f")


@formula("X", NONE, clauses.SMALL_PLATE, T("Load level between the flanges", "Nível de carga entre as mesas"))
def load_level(d: float, b_f: float, f_p: float, f_p_max: float) -> float:
    return min(4 * d * b_f / (d + b_f) ** 2 * (f_p / f_p_max), 1)


@formula(
    "n'",
    CM,
    clauses.SMALL_PLATE,
    T("Equivalent cantilever between the flanges", "Balanço equivalente entre as mesas"),
)
def inner_cantilever(X: float, d: float, b_f: float) -> float:
    return min(2 * sqrt(X) / (1 + sqrt(1 - X)), 1) * (sqrt(d * b_f) / 4)


@formula("t_m", MM, _RULE, _THICKNESS(which="m"))
def fully_loaded(m: float, f_p: float, f_y: float) -> float:
    return 1.5 * m * sqrt(f_p / f_y)


@formula("t_m", MM, _RULE, _THICKNESS(which="m"))
def partly_loaded(f_p: float, Y: float, m: float, f_y: float) -> float:
    return 2.11 * sqrt(f_p * Y * (m - Y / 2) / f_y)


@formula("t_T", MM, _RULE, T("Thickness for the anchors' pull", "Espessura para a tração dos chumbadores"))
def pulled(T_u: float, f: float, d: float, t_f: float, B: float, f_y: float) -> float:
    return 2.11 * sqrt(T_u * (f - d / 2 + t_f / 2) / (B * f_y))


_Thickness = tuple[Formula[float, float, float], Formula[float, float, float, float]]
_BY_CANTILEVER: dict[str, _Thickness] = {
    name: (
        fully_loaded.variant(f"t_{name}", _THICKNESS(which=name), m=name),
        partly_loaded.variant(f"t_{name}", _THICKNESS(which=name), m=name),
    )
    for name in ("m", "n", "n'")
}


def _validate(p: BasePlate) -> None:
    if p.compression is None and p.mx is None and p.shear is None:
        raise InputError("", NO_LOAD)
    if p.profile.family not in I_SHAPES:
        raise NotCovered(T("only the base of an I section is covered", "só a base de perfil I é coberta"))
    smaller = T("is less than what stands on it", "é menor que o que se apoia nela")
    for name, size, least in (
        ("plate_length", p.plate_length, p.profile.d),
        ("plate_width", p.plate_width, p.profile.bf),
        ("pedestal_length", p.pedestal_length, p.plate_length),
        ("pedestal_width", p.pedestal_width, p.plate_width),
    ):
        if size is not None and size < least - 1e-9:
            raise InputError(name, smaller)
    if p.anchor_offset + p.anchor / 2 >= p.plate_length / 2:
        raise InputError(
            "anchor_offset", T("puts the anchors outside the plate", "põe os chumbadores fora da placa")
        )
    if p.anchors % 2 or p.anchors / 2 * p.anchor >= p.plate_width:
        raise InputError(
            "anchors",
            T(
                "must be an even number that fits across the plate",
                "deve ser um número par que caiba na largura da placa",
            ),
        )


def _bearing(p: BasePlate, record: Record, strongest: float) -> tuple[float, float, float] | None:
    """The bearing length, its stress and the anchors' tension; None where nothing balances the loads."""
    P, M, N, B, f = p.compression or 0.0, abs(p.mx or 0.0), p.plate_length, p.plate_width, p.anchor_offset
    bearing = BEARING if p.bearing_rule == "aisc" else BEARING._replace(clause=clauses.CONCRETE_BEARING)
    q = record.calc(line_strength, strongest, B)
    e = record.calc(eccentricity, M, P) if P else float("inf") if M else 0.0
    # With the bearing already past the anchors, pulling on them cannot help.
    if record.at_most("e", e, "e_crit", record.calc(critical_eccentricity, N, P, q)) or q * (f + N / 2) <= P:
        Y = record.calc(small_bearing, N, e)
        stress = record.calc(bearing_stress, P, B, Y) if Y > 0 else float("inf")
        return (Y, stress, 0.0) if record.check(bearing, stress, strongest).ok else None
    record.remark(
        T(
            "Large eccentricity: the concrete works at its strength, and the anchors pull.",
            "Grande excentricidade: o concreto trabalha na sua resistência, e os chumbadores tracionam.",
        )
    )
    balance = record.check(
        EQUILIBRIUM, record.calc(anchor_moment, M, P, f), record.calc(balancing_moment, q, f, N)
    )
    if not balance.ok:
        return None
    Y = record.calc(large_bearing, f, N, balance.demand, balance.capacity)
    # At 100 % by assumption, so it must not hide the check that really governs.
    record.check(bearing._replace(strength=False), strongest, strongest)
    return Y, strongest, max(record.calc(anchor_pull, q, Y, P), 0.0)


def _thickness(p: BasePlate, record: Record, Y: float, stress: float, strongest: float, pull: float) -> None:
    s, fy = p.profile, p.steel.fy
    record.heading(THICKNESS.title)
    arms = {
        "m": record.calc(cantilever_m, p.plate_length, 0.95, s.d),
        "n": record.calc(cantilever_n, p.plate_width, 0.8, s.bf),
    }
    if max(arms.values()) < sqrt(s.d * s.bf) / 4:
        arms["n'"] = record.calc(
            inner_cantilever, record.calc(load_level, s.d, s.bf, stress, strongest), s.d, s.bf
        )
    needed = []
    for name, arm in arms.items():
        whole, part = _BY_CANTILEVER[name]
        # Sources test Y against m alone, or against each arm; either one calls for the safer, whole formula.
        tested = name if arm < arms["m"] else "m"
        needed.append(
            record.calc(whole, arm, stress, fy)
            if record.at_most(tested, arms[tested], "Y", Y)
            else record.calc(part, stress, Y, arm, fy)
        )
    if pull and p.anchor_offset > s.d / 2:
        needed.append(record.calc(pulled, pull, p.anchor_offset, s.d, s.tf, p.plate_width, fy))
    elif pull:
        record.not_covered(
            THICKNESS,
            max(needed),
            T(
                "anchors in tension between the flanges are not covered",
                "chumbadores tracionados entre as mesas não são cobertos",
            ),
        )
        return
    record.check(THICKNESS, record.state(_REQUIRED, max(needed)), p.t)


def check_base_plate(p: BasePlate, record: Record) -> None:
    _validate(p)
    record.heading(T("Bearing on the concrete", "Pressão no concreto"))
    length, width = p.pedestal_length or p.plate_length, p.pedestal_width or p.plate_width
    if not 0.8 <= (length / p.plate_length) / (width / p.plate_width) <= 1.25:
        # Only the part of a pedestal that is shaped like the plate confines it.
        times = 1.25 * min(length / p.plate_length, width / p.plate_width)
        length, width = min(length, times * p.plate_length), min(width, times * p.plate_width)
        record.remark(
            T(
                "The pedestal counts as {length} by {width}, to stay near the plate's shape.",
                "O bloco conta como {length} por {width}, para ficar próximo da forma da placa.",
            )(length=CM.show(length), width=CM.show(width))
        )
    by_edition = strength_2008 if record.edition == 2008 else strength_2024
    rule = strength_by_aisc if p.bearing_rule == "aisc" else by_edition
    strongest = record.calc(rule, p.fck, length * width, p.plate_length * p.plate_width)
    state = _bearing(p, record, strongest)
    if state:
        _thickness(p, record, state[0], state[1], strongest, state[2])
    check_anchors(p, record, state[2] if state else 0.0)
    record.assumptions.append(
        T(
            "The plate is centred on the pedestal, the pressure under it is uniform, and every anchor takes "
            "an equal share of the shear.",
            "A placa está centrada no bloco, a pressão sob ela é uniforme, e todos os chumbadores dividem a "
            "cortante por igual.",
        )
    )
    record.not_checked.append(
        T(
            "Failure of the concrete around the anchors, and their embedment and bending; the column's weld.",
            "Ruptura do concreto junto aos chumbadores, sua ancoragem e sua flexão; a solda do pilar.",
        )
    )


KIND = Kind(
    "base_plate",
    T("Base plate", "Placa de base"),
    T(
        "A column's base: bearing on the concrete, plate thickness and anchors.",
        "A base de um pilar: pressão no concreto, espessura e chumbadores.",
    ),
    BasePlate,
    check_base_plate,
    base_plate_sketch,
    {
        "profile": "W 200x52.0",
        "steel": "ASTM A36",
        "fck": "25",
        "compression": "600",
        "mx": "25",
        "shear": "30",
        "plate_length": "380",
        "plate_width": "300",
        "t": "25",
        "anchor": '3/4"',
        "anchors": "4",
        "anchor_offset": "150",
    },
    loads=("compression",),
    highlights=("t_req", "Y", "T"),
)
