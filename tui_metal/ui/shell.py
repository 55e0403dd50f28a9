"""The frame around the views: tabs, the stack of open views, messages, and where each key goes."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from functools import partial
from typing import Any, NamedTuple, Protocol, TypeVar

from tui_metal.calc.errors import InputError
from tui_metal.calc.text import T, joined, printable, show
from tui_metal.registry.failures import Busy, Gone
from tui_metal.report.text.document import TextReport
from tui_metal.report.text.lines import Line, fit_line, spelt_out, width_of, wrap
from tui_metal.ui.chooser import Chooser, Option
from tui_metal.ui.editor import one_line
from tui_metal.ui.view import Command, Note, View
from tui_metal.ui.workspace import Workspace

V = TypeVar("V")
LEAST_WIDTH, LEAST_HEIGHT = 80, 24
_NAME_FROM = 43  # spare columns in the header
_SAVE_AFTER, _RETRY_AFTER = 0.3, 1.0  # seconds
_TOO_SMALL = T(
    "The terminal is {width}x{height}; tui-metal needs 80x24. Enlarge it, or quit with Ctrl+Q.",
    "O terminal tem {width}x{height}; o tui-metal precisa de 80x24. Aumente-o, ou saia com Ctrl+Q.",
)
_LOCKED = T(
    "Another program keeps the database busy. Go on: your work is saved as soon as it is free.",
    "Outro programa ocupa o banco. Pode continuar: seu trabalho será salvo assim que ele for liberado.",
)
_MENU = T("Menu", "Menu")


class Host(Protocol):
    """What the shell needs from the terminal application."""

    def later(self, seconds: float, action: Callable[[], object]) -> None: ...

    def in_thread(self, work: Callable[[], Callable[[], object]]) -> None:
        """Run `work` in a thread, then what it returns back in the app's."""

    def repaint(self) -> None:
        """May be called from any thread."""

    def stop(self) -> None: ...


class Tab(NamedTuple):
    title: T
    make: Callable[[Shell], View]


class Shell:
    def __init__(
        self,
        workspace: Workspace,
        host: Host,
        tabs: Sequence[Tab],
        more_commands: Callable[[Shell], list[Command]],
        plain_signs: bool = False,
    ) -> None:
        self.workspace, self.host, self.tabs = workspace, host, tabs
        self._more_commands = more_commands
        self._spell = spelt_out if plain_signs else str
        self._stacks: list[list[View]] = [[] for _ in tabs]
        self.tab = 0
        self.busy: T | None = None
        self.stopping = False
        self._last_key = ""
        self._too_small = self._save_is_due = self._retry_is_due = False
        self._message: Note | None = None
        self._tell_notices()
        self._stacks[0].append(tabs[0].make(self))

    @property
    def view(self) -> View:
        return self._stacks[self.tab][-1]

    def say(self, value: object) -> str:
        return self._spell(printable(show(value, self.workspace.language)))

    def report(self, width: int) -> TextReport:
        return TextReport(self.workspace.language, width, self._spell)

    def tell(self, text: object, tone: str = "strong") -> None:
        """Shown until the next key."""
        self._message = Note(text, tone)

    def open(self, view: View) -> None:
        self._stacks[self.tab].append(view)
        view.arrive()

    def close(self, view: View) -> None:
        if view in self._stacks[self.tab][1:]:
            self._stacks[self.tab].remove(view)
            self.view.arrive()

    def go_to(self, tab: int) -> None:
        self.tab = tab % len(self.tabs)
        if not self._stacks[self.tab]:
            self._stacks[self.tab].append(self.tabs[self.tab].make(self))
        self.view.arrive()

    def forget_other_tabs(self) -> None:
        for stack in self._stacks:
            if stack is not self._stacks[self.tab]:
                stack.clear()

    def background(
        self,
        work: Callable[[], V],
        done: Callable[[V], object],
        failed: Callable[[InputError], object] | None = None,
    ) -> None:
        def attempt() -> Callable[[], object]:
            try:
                result = work()
            except InputError as error:
                failure = error
                return lambda: self.guarded(lambda: (failed or self.complain)(failure))
            return lambda: self.guarded(lambda: done(result))

        self.host.in_thread(attempt)

    def wait_for(
        self,
        doing: T,
        work: Callable[[], V],
        done: Callable[[V], object],
        failed: Callable[[InputError], object] | None = None,
    ) -> None:
        """Like `background`, but no key is taken meanwhile."""

        def then(action: Callable[[Any], object], outcome: object) -> None:
            self.busy = None
            action(outcome)

        self.busy = doing
        self.background(work, partial(then, done), partial(then, failed or self.complain))

    def later(self, seconds: float, action: Callable[[], object]) -> None:
        self.host.later(seconds, lambda: self.guarded(action))

    def complain(self, error: InputError) -> None:
        self.tell(error.text, "bad")

    def guarded(self, action: Callable[[], object]) -> None:
        try:
            action()
        except InputError as error:
            self.complain(error)
        self._tell_notices()
        if self.workspace.autosave.is_new and not self._save_is_due:
            self._save_is_due = True
            self.host.later(_SAVE_AFTER, self._save)
        if self.workspace.autosave.failure and not self._retry_is_due:
            self._retry_is_due = True
            self.host.later(_RETRY_AFTER, self._retry)

    def _tell_notices(self) -> None:
        if notices := self.workspace.take_notices():
            said = [self._message.text] if self._message else []
            self.tell(joined([*said, *notices], " · "), "warn")

    def _retry(self) -> None:
        self._retry_is_due = False
        self._save()

    def _save(self) -> None:
        self._save_is_due = False
        already_failing = self.workspace.autosave.failure is not None
        self.workspace.autosave.is_new = False

        def failed(error: InputError) -> None:
            if not already_failing:
                self.tell(_LOCKED if isinstance(error, Busy) else error.text, "bad")

        self.background(self.workspace.autosave.flush, lambda _: None, failed)

    def quit(self) -> None:
        self.stopping = True
        self.host.stop()

    def press(self, key: str) -> None:
        previous, self._last_key = self._last_key, key
        if key == "ctrl+j" and previous != "enter":  # a line feed, pasted by a terminal that marks no paste
            key = "enter"
        if key in ("ctrl+q", "ctrl+c"):
            self.quit()
        elif self._accepts_input():
            self.guarded(lambda: self._press(key))

    def write(self, text: str) -> None:
        self._last_key = ""
        if self._accepts_input():
            line = one_line(text, self.view.takes_columns())
            self.guarded(lambda: self.view.write(line))

    def _accepts_input(self) -> bool:
        if self.busy or self._too_small:
            return False
        self._message = None
        self.workspace.catch_up()
        try:
            self.view.catch_up()
        except Gone as gone:  # the key was meant for what the screen showed
            self.complain(gone)
            return False
        except InputError as error:
            self.complain(error)
        return True

    def _press(self, key: str) -> None:
        if key == "escape" and len(self._stacks[self.tab]) > 1:
            self.view.leave()
        elif key in ("escape", "f10", "ctrl+p"):
            self._open_menu()
        elif command := next((command for command in self.commands() if command.key == key), None):
            command.run()
        else:
            self.view.press(key)

    def commands(self) -> list[Command]:
        return [*self.view.commands(), *self._more_commands(self)]

    def _open_menu(self) -> None:
        if not (isinstance(self.view, Chooser) and self.view.title is _MENU):
            options = [Option(command.title, command.run, command.key_label) for command in self.commands()]
            self.open(Chooser(self, _MENU, options))

    def frame(self, width: int, height: int) -> list[Line]:
        """The whole screen."""
        self._too_small = width < LEAST_WIDTH or height < LEAST_HEIGHT
        if self._too_small:
            lines = wrap(self.say(_TOO_SMALL(width=width, height=height)), width)
        else:
            note = Note(self.busy, "strong") if self.busy else self._message or self.view.hint()
            hint = wrap(self.say(note.text)[:2000], width - 2, note.tone, " ", " ")[:8]
            hint += [[]] * (2 - len(hint))
            room = height - 3 - len(hint)
            body = [[(" ", ""), *line] for line in self.view.lines(width - 2, room)[:room]]
            rule: Line = [("─" * width, "dim")]
            lines = [self._header(width), *body, *[[]] * (room - len(body)), rule, *hint, self._footer(width)]
        return [fit_line(line, width) for line in (*lines, *[[]] * height)[:height]]

    def _header(self, width: int) -> Line:
        left: Line = [(" ^N ", "key")]
        for position, tab in enumerate(self.tabs):
            title = self.say(tab.title)
            left.append((f"[{title}]", "selected") if position == self.tab else (f" {title} ", ""))
        unsaved = self.workspace.is_unsaved
        other = "Português" if self.workspace.language == "en" else "English"
        right: Line = [(self.say(T("not saved", "não salvo")) + " ", "bad")] if unsaved else []
        if corner := self.view.corner():
            right += [("F6 ", "key"), (f"{corner} ", "strong")]
        right += [] if unsaved else [(" F7 ", "key"), (f"{other} ", "")]
        if width_of(left) + _NAME_FROM <= width:
            left.insert(0, (" tui-metal", "heading"))
        return [*left, (" " * (width - width_of([*left, *right])), ""), *right]

    def _footer(self, width: int) -> Line:
        def entry(key: str, label: T) -> Line:
            return [(f" {key}", "key"), (f" {self.say(label)}", "")]

        nested = len(self._stacks[self.tab]) > 1
        last = (
            [*entry("Esc", T("Back", "Voltar")), *entry("^P", _MENU)]
            if nested
            else entry("Esc", _MENU) + entry("^Q", T("Quit", "Sair"))
        )
        line: Line = []
        for command in sorted(self.commands(), key=lambda command: command.key != "f1"):
            if command.short and width_of([*line, *entry(command.key_label, command.short), *last]) <= width:
                line += entry(command.key_label, command.short)
        return [*line, *last]
