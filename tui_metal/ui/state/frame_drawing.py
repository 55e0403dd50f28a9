"""What to draw of a frame while it is being typed."""

from __future__ import annotations

from collections.abc import Mapping
from contextlib import suppress

from tui_metal.calc.errors import InputError
from tui_metal.calc.fields import Reader
from tui_metal.calc.inputs import Inputs, Records
from tui_metal.calc.record import Record
from tui_metal.design.frame.entries import FrameBar, Load
from tui_metal.design.frame.inputs import Frame
from tui_metal.design.frame.record import members_of
from tui_metal.report.frames.drawings import Drawings
from tui_metal.report.frames.figure import FrameFigure

Entry = tuple[str, Mapping[str, str]]  # a list's name, and the text of the entry being edited
_SHAPE_OF_A_BAR = ("name", "from", "to", "hinges")


def _readable(of: type[Inputs], row: Mapping[str, object]) -> Inputs | None:
    if of is FrameBar:
        row = {key: text for key, text in row.items() if key in _SHAPE_OF_A_BAR}
    try:
        return of.read(row, Reader())
    except InputError:
        return None


def as_far_as_readable(values: Mapping[str, str]) -> Frame:
    lists = {}
    for name in ("nodes", "bars", "loads"):
        if isinstance(field := Frame.fields[name], Records):
            with suppress(InputError):
                lists[name] = tuple(
                    filter(None, (_readable(field.of, row) for row in field.rows(values.get(name, ""))))
                )
    return Frame(**lists)


def figure_of(record: Record, values: Mapping[str, str], entry: Entry | None = None) -> FrameFigure:
    """With the entry in view; or else how hard each bar works, once that is known."""
    frame = record.inputs if isinstance(record.inputs, Frame) else as_far_as_readable(values)
    drawings, (listed, own) = Drawings(frame), entry or ("", {})
    if listed == "nodes":
        return drawings.model(bars=False, current=own.get("name", "").strip())
    if listed == "bars":
        bar = _readable(FrameBar, own)
        return drawings.model(current=bar.called if isinstance(bar, FrameBar) else "")
    if listed:
        load = _readable(Load, own) if listed == "loads" else None
        current = next((each for each in frame.loads if load and vars(each) == vars(load)), None)
        figure = drawings.loads(own.get("action" if listed == "loads" else "name", "").strip(), current)
        figure.labels += drawings.model(current=own.get("bar", "")).labels
        return figure
    members = members_of(record)
    return drawings.use(members) if any(each.checks for each in members) else drawings.model()
