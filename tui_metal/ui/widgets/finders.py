"""Lists that follow a filter. The filter keeps the focus, and the arrows move in the list."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from typing import Any, NamedTuple

from rich.segment import Segment
from rich.text import Text
from textual import getters
from textual.app import ComposeResult
from textual.containers import Vertical
from textual.strip import Strip
from textual.widget import Widget
from textual.widgets import Input, OptionList
from textual.widgets.input import Selection

from tui_metal.calc.text import T, fold
from tui_metal.report.text.lines import cells, fit
from tui_metal.ui.commands import bindings
from tui_metal.ui.host import Host
from tui_metal.ui.looks import style_of
from tui_metal.ui.widgets.long_table import LongTable
from tui_metal.ui.widgets.text_input import Labelled, TextInput

FIND = T("Find: ", "Buscar: ")
CHOOSE = T("Type to filter; ↑↓ move; Enter chooses.", "Digite para filtrar; ↑↓ movem; Enter escolhe.")


def matching(query: str, labels: Sequence[str]) -> list[int]:
    """The positions of the labels that have every word; those that start with the query come first."""
    query, folded = fold(query).strip(), [fold(label) for label in labels]
    found = [n for n, label in enumerate(folded) if all(word in label for word in query.split())]
    return sorted(found, key=lambda n: not folded[n].startswith(query))


class _Finder(Vertical):
    app = getters.app(Host)
    BINDINGS = bindings(
        keys={
            "up": "back",
            "down": "on",
            "pageup": "page_back",
            "pagedown": "page_on",
            "home": "first",
            "end": "last",
        }
    )

    def __init__(self, query: str = "", label: T = FIND) -> None:
        super().__init__(classes="panel focused")
        self.input = TextInput(select_on_focus=False)
        self.set_query(query)
        self.filter, self._filter_label = Labelled(self.input), label

    def set_query(self, text: str, selected: bool = False) -> None:
        with self.input.prevent(Input.Changed):
            self.input.value = text
        self.input.selection = Selection(0 if selected else len(text), len(text))

    def present_filter(self, place: str) -> None:
        self.filter.label([(f"  {self.app.say(self._filter_label)}", "dim")])
        self.input.annotate(place)

    def on_mount(self) -> None:
        self.screen.set_focus(self.input, scroll_visible=False)


class TableFinder(_Finder):
    """The screen hears Input.Changed, and gives the table its rows."""

    def __init__(
        self, table: LongTable[Any], query: str = "", label: T = FIND, above: Widget | None = None
    ) -> None:
        super().__init__(query, label)
        self.table, self._above = table, above

    def compose(self) -> ComposeResult:
        yield from filter(None, [self._above])
        yield self.filter
        yield self.table

    def present(self) -> None:
        self.present_filter(self.table.place)
        self.table.repaint()

    def on_long_table_moved(self) -> None:
        self.app.present()

    def action_back(self) -> None:
        self.table.move_to(self.table.cursor - 1)

    def action_on(self) -> None:
        self.table.move_to(self.table.cursor + 1)

    def action_page_back(self) -> None:
        self.table.turn(-1)

    def action_page_on(self) -> None:
        self.table.turn(1)

    def action_first(self) -> None:
        self.table.move_to(0)

    def action_last(self) -> None:
        self.table.move_to(len(self.table.items))


class Option(NamedTuple):
    label: object
    run: Callable[[], object]
    detail: object = ""  # beside the label
    keywords: str = ""  # found by the filter, and not shown
    about: object = ""  # under the label


class MarkedList(OptionList):
    """The option under the cursor has a mark too, for terminals with no colour."""

    def __init__(self) -> None:
        super().__init__(compact=True, markup=False)

    def render_line(self, y: int) -> Strip:
        strip = super().render_line(y)
        style = next((style for _, style, _ in strip if style), None)
        if style and self.highlighted is not None and style.meta.get("option") == self.highlighted:
            return Strip([Segment(">", style), *strip.crop(1)])
        return strip


class OptionFinder(_Finder):
    BINDINGS = bindings(keys={"enter": "choose", "down,tab": "on", "up,shift+tab": "back"})

    def __init__(
        self, options: Sequence[Option], chosen: Callable[[Option], object], start: int = 0, query: str = ""
    ) -> None:
        super().__init__(query)
        self.options, self._chosen, self._start = options, chosen, start
        self.list = MarkedList()
        self.list.can_focus = False
        self._found: list[Option] = []
        self._listed_for: object = None

    def compose(self) -> ComposeResult:
        yield self.filter
        yield self.list

    def _prompt(self, option: Option, labels: int) -> Text:
        say, dim = self.app.say, style_of("dim", self.app.theme)
        if option.about:
            return Text.assemble((say(option.label), "bold"), "\n", "  " + say(option.about))
        label = fit(say(option.label), labels) if option.detail else say(option.label)
        return Text.assemble(label, (say(option.detail), dim))

    def present(self) -> None:
        say, query = self.app.say, self.input.value
        if (query, self.app.workspace.language) != self._listed_for:
            self._listed_for = query, self.app.workspace.language
            labels = [say(option.label) for option in self.options]
            searched = [f"{label} {o.keywords}" for label, o in zip(labels, self.options, strict=True)]
            found = dict.fromkeys((*matching(query, labels), *matching(query, searched)))
            self._found = [self.options[n] for n in found]
            width = min(44, max(map(cells, labels), default=0) + 2)
            self.list.set_options(self._prompt(option, width) for option in self._found)
            self.list.highlighted = 0 if query else self._start
        at = self.list.highlighted
        self.present_filter(f"{0 if at is None else at + 1}/{len(self._found)}")

    def clear_filter(self) -> None:
        """The cursor stays on its option."""
        if self.list.highlighted is not None:
            self._start = self.options.index(self._found[self.list.highlighted])
        self.set_query("")

    def on_input_changed(self, event: Input.Changed) -> None:
        event.stop()
        self.present()

    def on_option_list_option_selected(self) -> None:
        self.app.guarded(self.action_choose)

    def action_choose(self) -> None:
        if self.list.highlighted is not None:
            self._chosen(self._found[self.list.highlighted])

    def _move(self, step: int) -> None:
        self.list.highlighted = (self.list.highlighted or 0) + step

    def action_back(self) -> None:
        self._move(-1)

    def action_on(self) -> None:
        self._move(1)

    def action_page_back(self) -> None:
        self._move(-max(1, self.list.size.height - 1))

    def action_page_on(self) -> None:
        self._move(max(1, self.list.size.height - 1))

    def action_first(self) -> None:
        self.list.action_first()

    def action_last(self) -> None:
        self.list.action_last()
