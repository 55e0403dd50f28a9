"""The smallest usual section of a timber member, and the fewest fasteners or the least notch of a joint."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping
from math import ceil

from tui_metal.calc.errors import InputError, NotCovered
from tui_metal.calc.fields import Reader
from tui_metal.calc.record import Record, Table
from tui_metal.calc.text import T
from tui_metal.checks.timber.joint.inputs import TimberJoint
from tui_metal.checks.timber.joint.step import SHALLOWEST, SHORTEST
from tui_metal.checks.timber.member.inputs import TimberMember
from tui_metal.design.earned import is_bad_input
from tui_metal.design.kinds import evaluate, refused
from tui_metal.design.sizing import Sized, passes, with_changes

# b x h in cm: boards, rafters, beams and posts.
_SAWN = (
    "2.5x10 2.5x15 3.8x7.5 5x6 5x7 5x7.5 6x6 5x10 5x11 8x8 6x12 5x15 7.5x11.5 6x16 5x20 10x10 "
    "7.5x15 6x20 12x12 6x25 8x20 7.5x23 6x30 10x20 15x15 15x23 20x20 15x30 25x25 30x30"
)
_POLES = range(8, 61)  # cm
_OF_ONE_SECTION = T(
    "belongs to one section; clear it to size the member",
    "vale para uma só seção; apague-o para dimensionar a peça",
)
_NONE = {
    "timber_member": T("no usual section passes", "nenhuma seção usual passa"),
    "timber_joint": T("the joint does not pass at any size", "a ligação não passa com nenhuma dimensão"),
}
_CHOSEN = T("Sizes chosen", "Dimensões escolhidas")
_TOO_SHALLOW = T("no usual section is that shallow", "nenhuma seção usual é tão baixa")


def _sections(m: TimberMember, deepest: float | None) -> list[dict[str, str]]:
    """From the least area; each on edge, then laid flat."""
    for name in (name for name in ("net_area", "end_depth", "creep_eccentricity") if name in vars(m)):
        raise InputError(name, _OF_ONE_SECTION)
    if m.diameter:
        found = [{"diameter": f"{d} cm", "b": "", "h": ""} for d in _POLES if d <= (deepest or d)]
    else:
        sawn = [(float(b), float(h)) for b, h in (size.split("x") for size in _SAWN.split())]
        sizes = sorted(dict.fromkeys(sawn + [(h, b) for b, h in sawn]), key=lambda size: size[0] * size[1])
        found = [{"b": f"{b:g} cm", "h": f"{h:g} cm"} for b, h in sizes if h <= (deepest or h) + 1e-9]
    if not found:
        raise InputError("", _TOO_SHALLOW)
    return found


def _joints(
    j: TimberJoint, raw: Mapping[str, object], reader: Reader, target: float
) -> Iterator[dict[str, str]]:
    """The lines of fasteners stay as typed, since the pieces' width sets them."""
    if j.type != "step":
        rows = 2 if j.columns == 1 else 1
        needed = (
            evaluate("timber_joint", with_changes(TimberJoint, raw, {"rows": "2"}), reader)
            .values()
            .get("nef_required", 0.0)
        )
        least = min(max(rows, int(needed / target / j.columns)), 500)
        yield from ({"rows": str(count)} for count in range(least, min(2 * least + 2, 501)))
        return
    values = evaluate(
        "timber_joint", with_changes(TimberJoint, raw, {"notch": "1 cm", "heel": "1 m"}), reader
    ).values()
    notch = max(ceil(2 * values.get("notch_required", 0.0) / target) / 2, SHALLOWEST)
    heel = max(ceil(values.get("heel_required", 0.0) / target), SHORTEST)
    for depth in dict.fromkeys((notch, min(notch, int(10 * values.get("notch_max", notch)) / 10))):
        yield {"notch": f"{min(depth, 1000):g} cm", "heel": f"{min(heel, 1000):g} cm"}


def _shown(record: Record, names: Iterable[str]) -> list[object]:
    assert record.inputs
    return [record.inputs.fields[name].show(getattr(record.inputs, name)) for name in names]


def size_timber(
    kind: str, raw: Mapping[str, object], reader: Reader, target: float = 1.0, deepest: float | None = None
) -> Sized:
    """The first that passes. If none does, the first question, or else the nearest miss."""
    inputs = TimberMember if kind == "timber_member" else TimberJoint
    try:
        item = inputs.read(raw, reader)
        options = (
            _sections(item, deepest)
            if isinstance(item, TimberMember)
            else list(_joints(item, raw, reader, target))
        )
    except (InputError, NotCovered) as failure:
        return Sized({}, refused(kind, raw, failure), [])
    missed: list[Sized] = []
    for changes in options:
        record = evaluate(kind, with_changes(inputs, raw, changes), reader)
        if passes(record, target):
            if isinstance(item, TimberJoint):  # a member's section is in its title
                record.tables.insert(
                    0,
                    Table(_CHOSEN, [item.fields[name].label for name in changes], [_shown(record, changes)]),
                )
            return Sized(changes, record, [])
        missed.append(Sized(changes, record, []))
    checked = [each for each in missed if not is_bad_input(each.record)] or missed[-1:]
    asked = [each for each in checked if each.record.error]
    nearest = asked[0] if asked else min(checked, key=lambda each: each.record.severity[1])
    nearest.record.uncovered = nearest.record.uncovered or (None if asked else _NONE[kind])
    return nearest._replace(changes={})
