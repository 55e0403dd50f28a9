"""What the app does for every screen: words, messages, work in the background, and saving."""

from __future__ import annotations

import os
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager, suppress
from functools import partial
from typing import TypeVar

from textual.filter import LineFilter, NoColor
from textual.notifications import SeverityLevel

from tui_metal.calc.errors import InputError
from tui_metal.calc.text import T, printable, show
from tui_metal.calc.waiting import PutOff, without_waiting
from tui_metal.registry.failures import Busy
from tui_metal.report.text.document import TextReport
from tui_metal.report.text.lines import spelt_out
from tui_metal.ui.commands import Command
from tui_metal.ui.internals import DRIVER, QuietApp
from tui_metal.ui.looks import TERMINAL, THEMES, AsciiOnly
from tui_metal.ui.state.task import Task
from tui_metal.ui.state.workspace import Workspace

V = TypeVar("V")
_SAVE_AFTER, _RETRY_AFTER, _BAR_AFTER = 0.3, 1.0, 0.15  # seconds
_UNTIL_THE_NEXT_KEY = 1e8
_SEVERITIES: dict[str, SeverityLevel] = {"warn": "warning", "bad": "error"}
_LOCKED = T(
    "Another program keeps the database busy. Go on: your work is saved as soon as it is free.",
    "Outro programa ocupa o banco. Pode continuar: seu trabalho será salvo assim que ele for liberado.",
)


class Host(QuietApp):
    def __init__(self, workspace: Workspace, ascii_only: bool = False) -> None:
        super().__init__(driver_class=DRIVER, ansi_color=True)
        self.workspace = workspace
        self.tasks: list[Task] = []
        self.stopping = False
        self.animation_level = "none"
        self.spell = spelt_out if ascii_only or os.environ.get("TERM") == "linux" else str
        self._line_filters: list[LineFilter] = [AsciiOnly()] * ascii_only
        self._line_filters += [NoColor()] * self.no_color
        self.told: list[str] = []
        self._save_is_due = self._retry_is_due = False
        for theme in THEMES.values():
            self.register_theme(theme)
        wanted = "" if self.no_color else str(workspace.setting("theme"))
        # Without the watcher, which would parse every style sheet a second time.
        self.set_reactive(Host.theme, THEMES.get(wanted, TERMINAL).name)
        self.stylesheet.set_variables(self.get_css_variables())
        self._parsed_for, self.theme_changes = self.theme, 0

    def refresh_css(self, animate: bool = True) -> None:
        """Textual asks for it with each new tab, but only another theme needs it."""
        if self._parsed_for != self.theme:
            self._parsed_for, self.theme_changes = self.theme, self.theme_changes + 1
            super().refresh_css(animate)

    def get_line_filters(self) -> Sequence[LineFilter]:
        return self._line_filters

    def present(self) -> None:
        """Bring the screen in step with the state."""

    def commands(self) -> list[Command]:
        """Those that every screen has."""
        return []

    def forget_other_tabs(self) -> None:
        for tab in self.MODES.keys() - {self.current_mode}:
            self.remove_mode(tab)
            self.add_mode(tab, self.MODES[tab])

    def say(self, value: object) -> str:
        return self.spell(printable(show(value, self.workspace.language)))

    def report(self, width: int) -> TextReport:
        return TextReport(self.workspace.language, width, self.spell)

    def tell(self, text: object, tone: str = "") -> None:
        """Shown until the next key."""
        if (message := self.say(text)[:600]) not in self.told:
            self.told.append(message)
            severity = _SEVERITIES.get(tone, "information")
            self.notify(message, severity=severity, timeout=_UNTIL_THE_NEXT_KEY, markup=False)

    def untell(self) -> None:
        if self.told:
            self.told.clear()
            self.clear_notifications()

    def complain(self, error: InputError) -> None:
        self.tell(error.text, "bad")

    @contextmanager
    def guard(self) -> Iterator[None]:
        """Around whatever changes the state: bad input becomes a message; the change is shown and saved."""
        try:
            yield
        except InputError as error:
            self.complain(error)
        if not self.stopping:
            self.follow_up()

    def follow_up(self) -> None:
        self.present()
        for notice in self.workspace.take_notices():
            self.tell(notice, "warn")
        autosave = self.workspace.autosave
        if autosave.is_new and not self._save_is_due:
            self._save_is_due = True
            self.later(_SAVE_AFTER, self._save)
        if autosave.failure and not self._retry_is_due:
            self._retry_is_due = True
            self.later(_RETRY_AFTER, self._retry)

    def guarded(self, action: Callable[[], object]) -> None:
        with self.guard():
            action()

    def later(self, seconds: float, action: Callable[[], object]) -> None:
        self.set_timer(seconds, lambda: self.guarded(action))

    def begin(self, task: Task) -> None:
        """Its bar shows only if it lasts."""

        def show_bar() -> None:
            task.is_long = True

        self.tasks.append(task)
        self.later(_BAR_AFTER, show_bar)

    def background(
        self,
        work: Callable[[], V],
        done: Callable[[V], object],
        failed: Callable[[InputError], object] | None = None,
        task: Task | None = None,
    ) -> None:
        """`work` runs in a thread, and `done` or `failed` back in the app's."""

        def end(then: Callable[[], object]) -> None:
            if task:
                self.tasks.remove(task)
            self.guarded(then)

        def attempt() -> None:
            try:
                self.call_later(end, partial(done, work()))
            except InputError as error:
                self.call_later(end, partial(failed or self.complain, error))

        if task:
            self.begin(task)
        self.run_worker(attempt, description="work", thread=True)

    def without_blocking(self, work: Callable[[], V], done: Callable[[V], object], title: T) -> None:
        """At once, unless `work` needs a slow calculation: then in the background."""
        with without_waiting() as put_off, suppress(PutOff):
            found = work()
        if put_off:
            self.background(work, done, task=Task(title))
        else:
            done(found)

    def _retry(self) -> None:
        self._retry_is_due = False
        self._save()

    def _save(self) -> None:
        autosave, self._save_is_due = self.workspace.autosave, False
        already_failing, autosave.is_new = autosave.failure is not None, False

        def failed(error: InputError) -> None:
            if not already_failing:
                self.tell(_LOCKED if isinstance(error, Busy) else error.text, "bad")

        self.background(autosave.flush, lambda _: None, failed)
