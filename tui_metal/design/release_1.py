"""The verdict that release 1.0.0 gave, so that an item saved by it can say that its verdict changed.

No old formula is kept: each correction is undone through the fields, and newer checks are set aside.
"""

from __future__ import annotations

from collections.abc import Callable, Mapping
from typing import Any

from tui_metal.calc.errors import InputError, NotCovered
from tui_metal.calc.fields import Reader
from tui_metal.calc.record import Record
from tui_metal.calc.text import T
from tui_metal.checks.connections.bolt_holes import long_joint_factor
from tui_metal.checks.connections.bolts.inputs import Bolts
from tui_metal.checks.connections.end.inputs import HOLES
from tui_metal.checks.connections.end.parts import has_holes
from tui_metal.checks.connections.weld.inputs import ELECTRODES, Weld
from tui_metal.checks.steel.interaction import check_interaction
from tui_metal.design.kinds import kind_named, run_as_given
from tui_metal.design.member.inputs import Member
from tui_metal.sections.geometry import build_section, rounded_box, untabulated
from tui_metal.sections.section import FLANGED, I_SHAPES, PROPERTIES

_ADDED = {
    "member": "flange_rupture shear_rupture holes_bending_x holes_bending_y bearing bolt_spacing "
    "hole_spacing edge_min hole_size holes_shear_x holes_shear_y web_slenderness",
    "bolts": "hole_spacing edge_min hole_size bolt_spacing_max edge_max",
    "weld": "weld_leg_max angle_yield",
    "base_plate": "anchor_bearing edge_min bolt_spacing hole_spacing",
    "composite_beam": "stud_size",
}
_FLEXURE = ("bending_", "shear_")
_HOLES = [name for name, field in Member.fields.items() if field.group is HOLES]
_CHANGED = T(
    "The verdict changed with the release: 1.0.0, which saved this item, {said}. See docs/upgrading.md.",
    "O veredito mudou com a versão: na 1.0.0, que salvou este item, {said}. Veja docs/upgrading.md.",
)
_SAID = {True: T("said OK", "ele era OK"), False: T("did not say OK", "ele não era OK")}
_Changes = dict[str, object]


def _member(m: Member) -> _Changes:
    changes: _Changes = {"k": m.k, "masonry": False}
    s = m.profile
    if m.masonry and (span := m.span or m.length):
        reach = span * (2 if m.support == "cantilever" else 1)
        changes["deflection_limit"] = max(m.deflection_limit, reach / 1.5)
    if m.stiffener_spacing and s.h and m.stiffener_spacing / s.h > (260 * s.tw / s.h) ** 2:
        changes["stiffener_spacing"] = None
    if m.lx is None and m.length is not None:
        changes["lx"] = m.length
    if m.ct is None and not m.transfer and m.lc is None and m.ec is None and not m.rows:
        changes["transfer"] = "all"
    if s.family == "rect_tube" and not s.spec.keys() & PROPERTIES.keys():
        corner = min(2 * s.t, s.b / 2, s.d / 2)
        s = changes["profile"] = build_section(
            {**s.spec, **rounded_box(s.d, s.b, s.t, corner)}, s.name, s.source
        )
    if s.family in FLANGED and s.spec.keys() & {"Iy", "ry"}:  # Zy and Wy knew no taper
        computed = untabulated(s)
        parallel = {"Zy": computed.Zy, "Wy": computed.Wy * s.Iy / computed.Iy}
        s = changes["profile"] = build_section({**parallel, **s.spec}, s.name, s.source)
    if m.net_area is None and not (has_holes(m) or m.slot):
        changes["net_area"] = s.A
    if s.family == "double_angle" and m.longest >= (
        m.spacer_distance or 1e-9
    ):  # the spacers knew no third of the length
        fallback = m.length if m.length is not None else m.span
        lengths = {
            name: fallback if getattr(m, name) is None else getattr(m, name) for name in ("lx", "ly", "lz")
        }
        if lengths["lz"] is None:
            lengths["lz"] = max(m.lx or 0.0, m.ly or 0.0)
        changes |= lengths | {"length": 100 * m.longest, "span": m.span or m.length}
    return changes


def _bolts(b: Bolts) -> _Changes:
    shear = b.shear and b.shear / long_joint_factor(int(b.edition), b.layout)
    return {"shear": shear, "eccentricity": b.eccentricity if b.shear else 0.0}


def _weld(w: Weld) -> _Changes:
    return {"edition": "2008", "fw": (w.fw or ELECTRODES[w.electrode]) * w.gamma_a2 / 1.35}


_UNDONE: dict[str, Callable[[Any], _Changes]] = {
    "member": _member,
    "bolts": _bolts,
    "weld": _weld,
    "base_plate": lambda plate: {"bearing_rule": "aisc"},
    "composite_beam": lambda beam: {},
}


def _was_refused(m: Member, record: Record) -> bool:
    """An end that now takes a safe bound was then an error."""
    uncounted = (m.bolt or m.hole or m.web_hole) and not has_holes(m) and m.net_area is None
    return bool(uncounted or any(guess.question.where == "lc" for guess in record.guesses))


def _was_not_covered(record: Record) -> bool:
    """Slender and semicompact webs, and most families in bending or shear."""
    loaded = {check.limit.id for check in record.checks if check.demand}
    if isinstance(record.inputs, Member):
        family = record.inputs.profile.family
        plain = family in (*I_SHAPES, "channel", "rect_tube")
        if not plain and any(
            id.startswith("shear_" if family == "round_tube" else _FLEXURE) for id in loaded
        ):
            return True
    return "steel_stress" in loaded or loaded >= {"web_slenderness", "bending_x"}


def was_ok(kind_name: str, raw: Mapping[str, object], reader: Reader) -> bool | None:
    """None where that cannot be told."""
    kind = kind_named(kind_name)
    try:
        inputs = kind.inputs.read(raw, reader)
    except (InputError, NotCovered):
        return None
    if isinstance(inputs, Member) and inputs.profile.is_cold:
        return False
    undone = inputs.changed(_UNDONE[kind_name](inputs))
    # Only tension looked at a member's holes.
    then = run_as_given(kind, undone.changed(dict.fromkeys(_HOLES)) if kind_name == "member" else undone)
    if isinstance(inputs, Member) and any(check.limit.id == "tension_yield" for check in then.checks):
        then = run_as_given(kind, undone)
        if _was_refused(inputs, then):
            return False
    if _was_not_covered(then):
        return False
    if then.error:
        return None
    added = _ADDED[kind_name].split()
    at_rupture = any(check.limit.id == "flange_rupture" for check in then.checks)
    then.checks = [check for check in then.checks if check.limit.id not in added]
    if at_rupture:
        then.checks = [check for check in then.checks if check.limit.id != "interaction"]
        check_interaction(then)
    if isinstance(inputs, Bolts):
        then.uncovered = None  # a large hole was only warned of
        for check in then.checks:
            if check.limit.id == "block_shear":  # it never took the factor of a long joint
                check.demand = inputs.shear or 0.0
    return then.verdict == "ok"


def note_change(record: Record, raw: Mapping[str, object], reader: Reader) -> None:
    before = was_ok(record.kind, raw, reader) if record.kind in _UNDONE else None
    if before is not None and before != (record.verdict == "ok"):
        record.warnings.insert(0, _CHANGED(said=_SAID[before]))
