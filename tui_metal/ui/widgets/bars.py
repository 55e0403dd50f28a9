"""The lines around a screen: the tabs above, the hint and the keys below."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import Any

from textual import events, getters
from textual.app import ComposeResult
from textual.content import Content
from textual.message import Message
from textual.screen import Screen
from textual.strip import Strip
from textual.widget import Widget
from textual.widgets import Footer, Tab, Tabs

from tui_metal.calc.text import T
from tui_metal.report.text.lines import Line, cells, fit_line, width_of, wrap
from tui_metal.ui.commands import TABS
from tui_metal.ui.host import Host
from tui_metal.ui.widgets.line_view import strip_of
from tui_metal.ui.widgets.lines import Lines

_NAME_FROM = 44  # spare columns
_LEAST_HINT, _MOST_HINT = 2, 8  # lines


class PlainTabs(Tabs, can_focus=False):
    """One line high. A click only asks for a tab: the state says which is active."""

    app = getters.app(Host)

    @dataclass
    class Chosen(Message):
        name: str

    def __init__(self, titles: Mapping[str, T], active: str, id: str | None = None) -> None:
        self._labels = {Tab(Content(self.app.say(title)), id=name): title for name, title in titles.items()}
        super().__init__(*self._labels, active=active, id=id)
        self._wanted = active

    def present(self, active: str) -> None:
        self._wanted = active
        if self.is_mounted:
            self.active = active
        for tab, title in self._labels.items():
            if tab.label_text != (label := self.app.say(title)):
                tab.label = Content(label)

    def on_tabs_tab_activated(self, event: Tabs.TabActivated) -> None:
        event.stop()
        if self.active != self._wanted:
            self.post_message(self.Chosen(self.active))
            self.active = self._wanted


class TopBar(Widget):
    """With the tabs, or without them on a screen that must be left first."""

    app = getters.app(Host)
    ALLOW_SELECT = False

    def __init__(self, mode: str, has_tabs: bool) -> None:
        super().__init__()
        self._mode = mode
        self._bar = PlainTabs(TABS, self._mode) if has_tabs else None
        self._line: Line = []
        self._keys: list[tuple[int, str]] = []  # from the right end: how far each key's words reach

    def compose(self) -> ComposeResult:
        if self._bar:
            yield self._bar

    def present(self, corner: str, can_switch: bool) -> None:
        workspace, say, width = self.app.workspace, self.app.say, self.app.size.width
        titles = {name: say(title) for name, title in TABS.items()}
        across = sum(cells(title) + 2 for title in titles.values())
        left: Line = [(" tui-metal", "heading")] if across + _NAME_FROM <= width or not self._bar else []
        left += [(" ^N ", "key")] if self._bar else [(f"  {titles[self.app.current_mode]}", "dim")]
        right: Line = [(say(T("not saved", "não salvo")) + " ", "bad")] if workspace.is_unsaved else []
        right += [(f" {corner} ", "")] if corner and not can_switch else []
        keys = {
            "f6": corner if can_switch else "",
            "f7": "" if workspace.is_unsaved else "Português" if workspace.language == "en" else "English",
        }
        starts = {}
        for key, label in keys.items():
            if label:
                starts[key] = width_of(right)
                right += [(f" {key.upper()} ", "key"), (f"{label} ", "")]
        self._keys = [(width_of(right) - start, key) for key, start in reversed(starts.items())]
        line = [*fit_line(left, width - width_of(right)), *right]
        if line != self._line:
            self._line = line
            self.refresh()
            if self._bar:
                self._bar.styles.margin, self._bar.styles.width = (0, 0, 0, width_of(left)), across
                self._bar.present(self._mode)

    def render_line(self, y: int) -> Strip:
        return strip_of(self._line, self).adjust_cell_length(self.size.width, self.rich_style)

    def on_click(self, event: events.Click) -> None:
        from_end = self.size.width - event.screen_x
        if key := next((key for reach, key in self._keys if from_end <= reach), None):
            self.app.simulate_key(key)

    def on_plain_tabs_chosen(self, event: PlainTabs.Chosen) -> None:
        event.stop()
        self.app.call_later(self.app.run_action, f"go_to('{event.name}')")


class Hint(Lines):
    """What there is to say about the focus. It grows for a long text."""

    def present(self, text: object, tone: str) -> None:
        said, width = self.app.say(text)[:2000], self.app.size.width

        def lines() -> list[Line]:
            return wrap(said, width - 1, tone, " ", " ")[:_MOST_HINT]

        height = max(_LEAST_HINT, len(lines())) if len(said) > width else _LEAST_HINT
        if not self.styles.height or self.styles.height.value != height:
            self.styles.height = height
        self.show(lambda *_: lines(), said, tone, width)


class KeyFooter(Footer):
    """Textual's footer makes its keys anew at each move of the focus; this one, only when they change."""

    def __init__(self, keys: Callable[[], object]) -> None:
        super().__init__(compact=True, show_command_palette=False)
        self._keys = keys
        self._shown: object = None

    def bindings_changed(self, screen: Screen[Any]) -> None:
        if self.is_mounted and self._shown != (keys := self._keys()):
            self._shown = keys
            self.call_later(super().bindings_changed, screen)
