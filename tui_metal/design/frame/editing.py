"""Changes to a frame's raw input that reach into its bars."""

from __future__ import annotations

from collections.abc import Callable, Mapping

from tui_metal.calc.inputs import Records
from tui_metal.design.frame.entries import FrameBar
from tui_metal.design.frame.inputs import Frame

BARS: Records[FrameBar] = Frame.fields["bars"]  # type: ignore[assignment]
OF_ONE_BAR = ("name", "from", "to", "hinges", "group", "A", "I", "E")
# What a flag may say of every bar, since the frame has no field of that name.
FOR_EVERY_BAR = {
    name: field for name, field in FrameBar.fields.items() if name not in (*OF_ONE_BAR, *Frame.fields)
}


def with_bars_changed(
    raw: Mapping[str, object], changes_of: Callable[[int], Mapping[str, object]]
) -> dict[str, object]:
    """By a bar's position; None clears a field. Raises InputError if the bars are no list."""

    def changed(row: dict[str, object], changes: Mapping[str, object]) -> dict[str, object]:
        kept = {
            key: value
            for key, value in row.items()
            if not ((own := FrameBar.field_named(key)) and own.name in changes)
        }
        return kept | {name: value for name, value in changes.items() if value is not None}

    return {
        key: [changed(row, changes_of(position)) for position, row in enumerate(BARS.rows(value))]
        if value and Frame.field_named(key) is BARS
        else value
        for key, value in raw.items()
    }
