"""The slenderness limits of a cold-formed member, and the joints between two channels."""

from __future__ import annotations

from tui_metal.calc.errors import NotCovered
from tui_metal.calc.formula import Formula
from tui_metal.calc.record import Record
from tui_metal.calc.text import T
from tui_metal.checks.cold_formed import clauses
from tui_metal.checks.cold_formed.inputs import ColdMember
from tui_metal.checks.steel.slenderness import limits
from tui_metal.sections.cold import ColdSection, as_cold, one_channel
from tui_metal.sections.section import DRAWN

_IN_COMPRESSION = limits.IN_COMPRESSION._replace(clause=clauses.COMPRESSION_SLENDERNESS)
_IN_TENSION = limits.IN_TENSION._replace(clause=clauses.TENSION_SLENDERNESS)
_NO_WAIVER = T(
    "A cold-formed member's slenderness limit in compression cannot be waived.",
    "O limite de esbeltez na compressão não pode ser dispensado em perfil formado a frio.",
)
_WELDED_BOX = T(
    "Required: the box's two channels are welded along their whole length.",
    "Exigência: os dois perfis U do caixão são soldados em todo o comprimento.",
)
_STITCHED_BOX = T(
    "a box joined at intervals is not covered: the rules have only the box welded all along",
    "o caixão ligado em pontos espaçados não é coberto: as regras só têm o caixão com solda contínua",
)
_DRAWN_PAIR = T(
    "a drawn section is one piece; for two channels joined at intervals, use 2U or 2Ue",
    "a seção desenhada é uma só peça; para dois perfis U ligados em pontos espaçados, use 2U ou 2Ue",
)
_JOINTS = T(
    "The joints between the two channels, and the slip that they allow.",
    "As ligações entre os dois perfis U, e o deslizamento que elas permitem.",
)
_compressed = limits.about_both_axes.under(clauses.COMPRESSION_SLENDERNESS)
_stretched = limits.tension_both_axes.under(clauses.TENSION_SLENDERNESS)
_in_compression = limits.compression_spacing.under(clauses.BUILT_UP)
_in_tension = limits.tension_spacing.under(clauses.BUILT_UP)
_in_bending = limits.bending_spacing.under(clauses.SAFE_BOUND)


def _ratio(
    record: Record, s: ColdSection, of: Formula[float, float, float, float], Lx: float, Ly: float
) -> float:
    """A skewed section gives way about its minor axis; in a Z, Ly holds that."""
    if not s.is_skewed:
        return record.calc(of, Lx, s.rx, Ly, s.ry)
    if s.symmetry == "point" and s.Ix > s.Iy:
        return record.calc(of.variant(of.term.symbol, r_y="r_min"), Lx, s.rx, Ly, s.rmin)
    return record.calc(of.variant(of.term.symbol, r_x="r_min", r_y="r_min"), Lx, s.rmin, Ly, s.rmin)


def in_compression(m: ColdMember, record: Record, KLx: float, KLy: float) -> None:
    s = as_cold(m.profile)
    ratio = _ratio(record, s, _compressed, KLx, KLy)
    if not record.check(_IN_COMPRESSION, ratio, 200.0).ok and m.waive_slenderness:
        record.warnings.append(_NO_WAIVER)
    if s.family == "back_to_back":
        length = m.length or max(m.unbraced("lx", m.lx), m.unbraced("ly", m.ly))
        limits.spacer_distance(m, record, record.calc(_in_compression, 0.5, ratio, one_channel(s).ry, length))


def in_tension(m: ColdMember, record: Record) -> None:
    s = as_cold(m.profile)
    ratio = _ratio(record, s, _stretched, m.unbraced("lx", m.lx), m.unbraced("ly", m.ly))
    check = record.check(_IN_TENSION, ratio, 300.0)
    if m.waive_slenderness and not check.ok:
        limits.waive(record, check)
    if s.family == "back_to_back":
        limits.spacer_distance(m, record, record.calc(_in_tension, one_channel(s).ry))


def in_bending(m: ColdMember, record: Record, length: float) -> None:
    """Two channels bend as one section only if they are joined within `length`."""
    if m.profile.family == "back_to_back" and length:
        limits.spacer_distance(
            m, record, record.calc(_in_bending, one_channel(as_cold(m.profile)).ry, length)
        )


def note_joints(m: ColdMember, record: Record) -> None:
    if m.profile.family == DRAWN and m.spacer_distance:
        raise NotCovered(_DRAWN_PAIR)
    if m.profile.family == "box":
        if m.spacer_distance:
            raise NotCovered(_STITCHED_BOX)
        record.assumptions.append(_WELDED_BOX)
    if m.profile.family in ("box", "back_to_back"):
        record.not_checked.append(_JOINTS)
