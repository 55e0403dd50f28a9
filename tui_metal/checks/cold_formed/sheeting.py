"""A purlin under uplift, with its sheeting screwed to the flange in tension (annex F)."""

from __future__ import annotations

from tui_metal.calc.formula import Term
from tui_metal.calc.record import Record
from tui_metal.calc.text import T, joined, same
from tui_metal.calc.units import NONE
from tui_metal.checks.cold_formed import clauses
from tui_metal.checks.cold_formed.inputs import ColdMember
from tui_metal.checks.cold_formed.tables import within
from tui_metal.sections.cold import as_cold

_DEPTHS = (16.5, 21.6, 29.2)  # cm
_FACTORS = {
    "lipped_channel": (0.70, 0.65, 0.40, 0.60),
    "lipped_z": (0.70, 0.65, 0.50, 0.70),
}  # last, continuous
_R = Term("R", NONE, clauses.SHEETING, T("Reduction under uplift", "Fator de redução sob sucção"))
_OUTSIDE = T(
    "Annex F does not apply, since it needs {needs}; FLT is checked instead.",
    "O anexo F não se aplica, pois exige {needs}; verifica-se a FLT.",
)
_REQUIRED = T(
    "Required by annex F: the negative Mx comes from uplift in a span under 10 m, with no cantilever; both "
    "flanges are held at the supports; the sheeting's screws are at most 300 mm apart.",
    "Exigências do anexo F: o Mx negativo vem de sucção em vão menor que 10 m, sem balanço; as duas mesas "
    "são contidas nos apoios; os parafusos da telha ficam a no máximo 300 mm.",
)
_CONTINUOUS = T(
    "Required of a continuous purlin: laps of 1.5·bw on each side of a support, and neighbouring spans "
    "within 20 % of each other.",
    "Exigências da terça contínua: transpasse de 1,5·bw de cada lado do apoio, e vãos vizinhos com diferença "
    "de até 20 %.",
)


def is_uplift(m: ColdMember) -> bool:
    """Whether the sheeting is on the flange in tension, or may be."""
    return bool(m.sheeting) and ((m.mx or 0.0) < 0 or m.compressed in ("bottom", "both"))


def uplift_factor(m: ColdMember, record: Record) -> float | None:
    """R, where it stands for FLT."""
    s = as_cold(m.profile)
    if not is_uplift(m):
        return None
    conditions: list[tuple[bool, T]] = [
        (s.family in _FACTORS, T("a lipped channel or Z", "U ou Z enrijecido")),
        (within(s.d, 0, _DEPTHS[-1]), same("bw ≤ 292 mm")),
        (within(s.d / s.t, 60, 170), same("60 ≤ bw/t ≤ 170")),
        (within(s.d / s.bf, 2.8, 4.5), T("2.8 ≤ bw/bf ≤ 4.5", "2,8 ≤ bw/bf ≤ 4,5")),
        (s.family not in _FACTORS or within(s.flats["bf"] / s.t, 16, 43), same("16 ≤ b/t ≤ 43")),
        (within(m.steel.fy, 0, 41), same("fy ≤ 410 MPa")),
        (max(m.longest, m.lb_uplift or 0.0) < 1000, T("a span under 10 m", "vão menor que 10 m")),
        (m.support != "cantilever", T("two supports", "dois apoios")),
        (m.compressed in ("", "bottom"), T("the bottom alone compressed", "só a mesa inferior comprimida")),
        (not m.hogs_by_gravity, T("a negative Mx from wind alone", "Mx negativo só pelo vento")),
    ]
    if needs := [need for holds, need in conditions if not holds]:
        record.remark(outside := _OUTSIDE(needs=joined(needs, "; ")))
        record.assumptions.append(outside)
        return None
    continuous = m.sheeting == "continuous"
    record.assumptions += [_REQUIRED, *[_CONTINUOUS] * continuous]
    column = -1 if continuous else next(at for at, depth in enumerate(_DEPTHS) if within(s.d, 0, depth))
    return record.state(_R, _FACTORS[s.family][column])
