"""The simple-span helper: forces and Cb from the loads, and the deflection against its limit."""

from __future__ import annotations

from tui_metal.analysis.beam import Beam
from tui_metal.calc.errors import InputError, Problem
from tui_metal.calc.formula import Term, formula
from tui_metal.calc.record import Check, Limit, Record
from tui_metal.calc.text import T
from tui_metal.calc.units import CM, KN, KN_PER_M, KNM, NONE
from tui_metal.checks import clauses
from tui_metal.checks.member.inputs import Member
from tui_metal.checks.steel.compression.buckling import euler_x
from tui_metal.loads.combinations import load_factor

DEFLECTION = Limit(
    "deflection",
    T("Deflection", "Flecha"),
    CM,
    clauses.DEFLECTION,
    T("Take a section with a larger Ix, or a shorter span.", "Use seção com maior Ix ou vão menor."),
    False,
)
STABILITY = Limit(
    "span_stability",
    T("Span stability", "Estabilidade do vão"),
    KN,
    clauses.AMPLIFICATION,
    DEFLECTION.advice,
    False,
)
_MOMENT = T("Largest moment", "Maior momento")
_SHEAR = T("Largest shear", "Maior força cortante")
_SAG = T("Largest deflection", "Maior flecha")
_LIMIT = T("Deflection limit", "Limite de flecha")
_BY_STATICS = T("{what}, by superposing the loads", "{what}, por superposição das cargas")
_M = Term("M_x_Sd", KNM, None, _BY_STATICS(what=_MOMENT))
_V = Term("V_y_Sd", KN, None, _BY_STATICS(what=_SHEAR))
_DELTA = Term("delta", CM, None, _BY_STATICS(what=_SAG))
_IN_MM = T(
    "is n in L/n, and if {n} mm were meant the beam fails",
    "é o n de L/n, e se a intenção era {n} mm a viga não passa",
)
RARE_GIVEN = T(
    "Under masonry, the deflection is taken to be that of the rare combination.",
    "Sob alvenaria, a flecha é tomada como a da combinação rara.",
)
TYPED_DEFLECTION = Term("delta", CM, None, T("Deflection, as typed", "Flecha, digitada"))


@formula(
    "q_Sd",
    KN_PER_M,
    clauses.COMBINATIONS,
    T("Uniform load with the self-weight", "Carga uniforme com o peso próprio"),
)
def with_weight(q: float, gamma_g: float, g: float) -> float:
    return q + gamma_g * g


@formula("M_x_Sd", KNM, None, _MOMENT)
def simple_moment(q: float, L: float) -> float:
    return q * L**2 / 8


@formula("M_x_Sd", KNM, None, _MOMENT)
def cantilever_moment(q: float, L: float) -> float:
    return q * L**2 / 2


@formula("V_y_Sd", KN, None, _SHEAR)
def simple_shear(q: float, L: float) -> float:
    return q * L / 2


@formula("V_y_Sd", KN, None, _SHEAR)
def cantilever_shear(q: float, L: float) -> float:
    return q * L


@formula("delta", CM, None, _SAG)
def simple_deflection(q: float, L: float, E: float, I_x: float) -> float:
    return 5 * q * L**4 / (384 * E * I_x)


@formula("delta", CM, None, _SAG)
def cantilever_deflection(q: float, L: float, E: float, I_x: float) -> float:
    return q * L**4 / (8 * E * I_x)


@formula("delta_max", CM, clauses.DEFLECTION, _LIMIT)
def simple_limit(L: float, n: float) -> float:
    return L / n


@formula("delta_max", CM, clauses.CANTILEVER, _LIMIT)
def cantilever_limit(L: float, n: float) -> float:
    return 2 * L / n


@formula("delta_wall", CM, clauses.MASONRY, T("Limit under masonry", "Limite sob alvenaria"))
def masonry_limit(delta_max: float) -> float:
    return min(delta_max, 1.5)


in_plane_buckling = euler_x.variant(
    "N_e1",
    T("Buckling force in the plane of bending", "Força de flambagem no plano da flexão"),
    clauses.AMPLIFICATION,
    KL_x="KL",
)


@formula(
    "B_1",
    NONE,
    clauses.AMPLIFICATION,
    T("Amplification of the moment by the compression", "Amplificação do momento pela compressão"),
)
def amplification(N_Sd: float, N_e1: float) -> float:
    return 1 / (1 - N_Sd / N_e1)


def _second_order(m: Member, record: Record, beam: Beam) -> float:
    """The span's moment is of the first order, and the interaction needs the second."""
    force = max(m.compression or 0.0, -(m.axial or 0.0))
    if not force:
        return 1.0
    buckling = record.calc(
        in_plane_buckling, m.steel.E, m.profile.Ix, beam.span * (2 if beam.cantilever else 1)
    )
    if force <= 0.99 * buckling:
        return record.calc(amplification, force, buckling)
    record.check(STABILITY, force, 0.99 * buckling)
    return 1.0


def has_span_loads(m: Member) -> bool:
    return m.uniform is not None or bool(m.point_loads) or m.self_weight


def beam_of(m: Member) -> Beam:
    """The span with the loads given, without the self-weight."""
    m.need("span", why=T("is needed for the loads along it", "é necessário para as cargas ao longo dele"))
    span, cantilever = m.span or 0.0, m.support == "cantilever"
    points = tuple(
        (load.force, load.at if load.at is not None else span if cantilever else span / 2)
        for load in m.point_loads
    )
    if any(at > span * (1 + 1e-9) for _, at in points):
        raise InputError("span", T("a point load falls beyond it", "uma carga concentrada cai fora dele"))
    return Beam(span, cantilever, m.uniform or 0.0, tuple((force, min(at, span)) for force, at in points))


def loaded_by_span(m: Member, record: Record) -> Member:
    """The member with the moment, shear, Lb and Cb that its span's loads give."""
    for name in ("mx", "vy", "quarter_moments"):
        if getattr(m, name):
            raise InputError(
                name,
                T(
                    "comes from the loads on the span; leave it blank",
                    "resulta das cargas no vão; deixe em branco",
                ),
            )
    beam = beam_of(m)
    record.heading(T("Forces on the span", "Esforços no vão"))
    if m.self_weight:
        least, most = beam.extreme_moments()
        gamma = 1.0 if -least > most else load_factor("steel", m.combination)
        beam = beam._replace(uniform=record.calc(with_weight, beam.uniform, gamma, m.profile.weight))
    least, most = beam.extreme_moments()
    if beam.points:
        moment, shear = record.state(_M, max(most, -least)), record.state(_V, beam.largest_shear())
    else:
        q = abs(beam.uniform)
        moment = record.calc(cantilever_moment if beam.cantilever else simple_moment, q, beam.span)
        shear = record.calc(cantilever_shear if beam.cantilever else simple_shear, q, beam.span)
    lb = m.unbraced("lb", m.lb)
    if least < -1e-9 * moment:
        other = beam.span if m.lb_uplift is None else m.lb_uplift
        lb = max(lb, other) if most > 1e-9 * moment else other
        record.remark(
            T(
                "The load acts upward, so the other flange is compressed.",
                "A carga age para cima, e a outra mesa fica comprimida.",
            )
        )
    B1 = _second_order(m, record, beam)
    changes: dict[str, object] = {"mx": B1 * moment, "vy": shear, "lb": lb}
    # Braces within the span could be anywhere, so only a span without them earns a Cb above 1.
    if m.cb is None and lb >= beam.span and not beam.cantilever:
        changes["quarter_moments"] = tuple(B1 * beam.moment(beam.span * quarter / 4) for quarter in (1, 2, 3))
    record.not_checked.append(
        T(
            "Concentrated forces on the web at supports and loads; vibration.",
            "Forças localizadas na alma, nos apoios e sob as cargas; vibrações.",
        )
    )
    return m.replace(**changes)


def deflection_under(m: Member, record: Record, beam: Beam) -> float:
    E, I = m.steel.E, m.profile.Ix
    if beam.points:
        return record.state(_DELTA, beam.largest_bend() / (E * I))
    return record.calc(
        cantilever_deflection if beam.cantilever else simple_deflection, abs(beam.uniform), beam.span, E, I
    )


def limit_deflection(
    record: Record, deflection: float, span: float, divisor: float, masonry: bool, cantilever: bool = False
) -> Check:
    if divisor < 100:
        record.doubt(
            Problem("deflection_limit", _IN_MM(n=divisor)),
            deflection_limit=span * (1 + cantilever) / (divisor / 10),
        )
    most = record.calc(cantilever_limit if cantilever else simple_limit, span, divisor)
    return record.check(DEFLECTION, deflection, record.calc(masonry_limit, most) if masonry else most)


def check_deflection(m: Member, record: Record, beam: Beam | None) -> Check:
    """Under `beam`'s loads, unless the user typed a deflection."""
    span = m.span or m.length
    if not span:
        raise InputError(
            "span", T("is needed for the deflection limit", "é necessário para o limite de flecha")
        )
    record.heading(DEFLECTION.title)
    if m.deflection is not None or beam is None:
        deflection = record.state(TYPED_DEFLECTION, m.deflection or 0.0)
        record.assumptions += [RARE_GIVEN] if m.masonry else []
    else:
        deflection = deflection_under(m, record, beam)
    return limit_deflection(
        record, deflection, span, m.deflection_limit, m.masonry, m.support == "cantilever"
    )
