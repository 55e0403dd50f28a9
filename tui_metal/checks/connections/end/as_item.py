"""A member's end, as the input of a bolts or a weld item."""

from __future__ import annotations

from collections.abc import Mapping

from tui_metal.calc.errors import InputError
from tui_metal.calc.record import Record
from tui_metal.calc.text import T
from tui_metal.calc.units import MM
from tui_metal.checks.connections.end.inputs import End
from tui_metal.checks.connections.end.net_area import hole_sizes
from tui_metal.checks.connections.end.parts import bolt_layout, connected_part, has_holes
from tui_metal.sections.section import ANGLES, Section

_COMMON = ("name", "edition", "combination", "steel")
_BOLTED = ("bolt", "hole", "hole_type", "drilled", "rows", "columns", "pitch", "gauge", "end", "edge", "cts")


def _millimetres(inside: float) -> str:
    return f"{round(MM.of(inside), 2):g}"


def refuse_cold(profile: Section) -> None:
    if profile.is_cold:
        message = T(
            "Bolts and welds in cold-formed sheet follow section 10 of NBR 14762, which is not covered.",
            "Parafusos e soldas em perfil formado a frio seguem a seção 10 da NBR 14762, que não é coberta.",
        )
        raise InputError("", message)


def end_of(record: Record, typed: Mapping[str, str]) -> tuple[str, dict[str, str]]:
    """The kind of connection and its fields, from a checked member and what was typed for it."""
    m = record.inputs
    forces = [check.demand for check in record.checks if check.limit.id in ("tension_yield", "compression")]
    if not isinstance(m, End) or not any(forces):
        raise InputError(
            "",
            T(
                "First give the member a tension or a compression.",
                "Primeiro informe uma tração ou compressão na barra.",
            ),
        )
    refuse_cold(m.profile)
    part, s = connected_part(m), m.profile
    welded = m.transfer.endswith("welds") or not (m.transfer == "bolts" or has_holes(m) or m.bolt)
    copied = (
        (*_COMMON, *(("profile", "connected_leg") if s.family in ANGLES else ()))
        if welded
        else (*_COMMON, *_BOLTED)
    )
    fields = {name: typed[name] for name in copied if typed.get(name)}
    t, copies = (part.t, part.copies) if part else (s.t or s.d, 2)
    if welded:
        across = m.transfer == "transverse_welds"
        length = part.width if across and part else m.lc
        fields |= {
            "force": rounded_up(max(forces)),
            "t": _millimetres(t),
            "count": str(copies * (1 if across else 2)),
        }
        return "weld", fields | ({"length": _millimetres(length)} if length else {})
    # A double angle's bolts cross both angles; each of two flanges has bolts of its own, and half the force.
    through = s.family == "double_angle"
    fields |= {
        "shear": rounded_up(max(forces) / (1 if through else copies)),
        "t": _millimetres(t * (2 if through else 1)),
    }
    if through:
        fields["planes"] = "2"
    if m.rows and (m.bolt or m.hole):
        edge = bolt_layout(m, hole_sizes(m, Record("", "", record.edition)).width)[0].edge
        fields |= {"edge": _millimetres(edge) if edge else ""}
    elif part and getattr(m, part.holes_field):
        fields["columns"] = str(max(1, getattr(m, part.holes_field) // copies))
    return "bolts", fields


def rounded_up(force: float) -> str:
    return f"{-(-round(force * 100, 6) // 1) / 100:.12g}"
