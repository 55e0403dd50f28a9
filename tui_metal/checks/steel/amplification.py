"""B1: what a compression adds to a first-order moment between a member's ends."""

from __future__ import annotations

from typing import TypeVar

from tui_metal.calc.formula import Term, formula
from tui_metal.calc.record import Limit, Record
from tui_metal.calc.text import T
from tui_metal.calc.units import KN, KNM, NONE
from tui_metal.checks import clauses
from tui_metal.checks.steel.bending.inputs import Bent
from tui_metal.checks.steel.compression.buckling import euler_x
from tui_metal.checks.steel.compression.single_angle import minor_inertia

Amplified = TypeVar("Amplified", bound=Bent)
_TITLE = T("Amplification of the moment by the compression", "Amplificação do momento pela compressão")
_STIFFER = T("Take a stiffer section, or a shorter length.", "Use seção mais rígida ou comprimento menor.")
SPAN_STABILITY = Limit(
    "span_stability", T("Span stability", "Estabilidade do vão"), KN, clauses.AMPLIFICATION, _STIFFER, False
)
_NO_SWAY = T(
    "The moments given are of the first order, and B1 amplifies them. They already include any effect of "
    "sway (B2), and E is not reduced.",
    "Os momentos informados são de primeira ordem, e B1 os amplifica. Eles já incluem qualquer efeito do "
    "deslocamento lateral (B2), e E não é reduzido.",
)
in_plane_buckling = euler_x.variant(
    "N_e1",
    T("Buckling force in the plane of bending", "Força de flambagem no plano da flexão"),
    clauses.AMPLIFICATION,
    KL_x="KL",
)


@formula(
    "C_m", NONE, clauses.END_MOMENTS, T("Equivalent moment factor", "Coeficiente de equivalência de momentos")
)
def equivalent_moment(r_M: float) -> float:
    return max(0.6 - 0.4 * r_M, 0.4)


@formula("B_1", NONE, clauses.AMPLIFICATION, _TITLE)
def amplification(C_m: float, N_Sd: float, N_e1: float) -> float:
    return max(C_m / (1 - N_Sd / N_e1), 1)


@formula("M_x_Sd", KNM, clauses.AMPLIFICATION, T("Second-order moment", "Momento de segunda ordem"))
def second_order(B_1: float, M_1: float) -> float:
    return B_1 * M_1


class _Axis:
    def __init__(self, axis: str) -> None:
        tag = axis.replace("x", "")
        self.buckling = in_plane_buckling.variant(f"N_e1{tag}", I_x="I")
        self.equivalent = equivalent_moment.variant(f"C_m{tag}", r_M="M_1/M_2")
        self.factor = amplification.variant(f"B_1{tag}", C_m=f"C_m{tag}", N_e1=f"N_e1{tag}")
        self.unchanged = Term(f"B_1{tag}", NONE, clauses.AMPLIFICATION, _TITLE)
        self.moment = second_order.variant(f"M_{axis}_Sd", B_1=f"B_1{tag}", M_1=f"M_{axis}")
        title = T("Stability, {axis}", "Estabilidade, {axis}")(axis=axis)
        self.stability = SPAN_STABILITY._replace(id=f"stability_{axis}", title=title)


_AXES = {axis: _Axis(axis) for axis in "xy"}


def compression_of(m: Bent) -> float:
    return max(m.compression or 0.0, -(m.axial or 0.0))


def factor(
    m: Bent, record: Record, axis: str, length: float, ratio: float | None = None, limit: Limit | None = None
) -> float:
    """B1, with `ratio` of the end moments. A member that buckles fails `limit`, and keeps its moment."""
    s, of, force = m.profile, _AXES[axis], compression_of(m)
    if not (force and length):
        return record.state(of.unchanged, 1.0)
    # A single angle bends about its minor axis too, whichever way it is loaded.
    by_minor_axis = s.family in ("angle", "cold_angle") or (
        s.is_cold and axis == "y" and s.rmin < min(s.rx, s.ry)
    )
    inertia = record.calc(minor_inertia, s.A, s.rmin) if by_minor_axis else s.Ix if axis == "x" else s.Iy
    buckling = record.calc(of.buckling, m.steel.E, inertia, length)
    if force > 0.99 * buckling:
        record.check(limit or of.stability, force, 0.99 * buckling)
        return 1.0
    return record.calc(
        of.factor, 1.0 if ratio is None else record.calc(of.equivalent, ratio), force, buckling
    )


def typed_factor(m: Bent, record: Record, axis: str) -> float:
    """B1 of the moment typed about this axis."""
    lx, ly = (
        m.unbraced(name, own) if compression_of(m) else 0.0 for name, own in (("lx", m.lx), ("ly", m.ly))
    )
    length = max(lx, ly) if m.profile.family == "angle" else lx if axis == "x" else ly
    if m.support == "cantilever":
        return factor(m, record, axis, 2 * length)
    return factor(m, record, axis, length, m.end_ratio_x if axis == "x" else m.end_ratio_y)


def amplified(m: Amplified, record: Record, axes: str) -> Amplified:
    """The member with its moments about these axes made second-order."""
    moments = {axis: moment for axis in axes if (moment := m.mx if axis == "x" else m.my) is not None}
    if moments:
        record.heading(T("Second-order moments", "Momentos de segunda ordem"))
        record.assumptions.append(_NO_SWAY)
    for axis, moment in moments.items():
        B1 = typed_factor(m, record, axis)
        m = m.replace(**{f"m{axis}": record.calc(_AXES[axis].moment, B1, moment)})
        if axis == "x":
            m = m.replace(quarter_moments=tuple(B1 * each for each in m.quarter_moments))
    return m
