"""Someone at the keyboard and the mouse of the real app, run by Textual's Pilot."""

import asyncio
import re
import sys
from contextlib import redirect_stderr, redirect_stdout, suppress
from unittest import mock

from textual import events
from textual.keys import key_to_character
from textual.screen import Screen
from textual.strip import Strip

from tests.support.paths import ROOT
from tui_metal.registry.store import Registry
from tui_metal.ui.app import MetalApp
from tui_metal.ui.state.workspace import Workspace

_BORDERS = str.maketrans("│║─═┌┐└┘╔╗╚╝", " " * 12)
AT_WORK = []  # the users whose app is running


def keys_of(text):
    """Characters, and key names such as <enter> or <ctrl+n>."""
    return re.findall(r"<[a-z0-9+]+>|.", text, re.DOTALL)


def _key_event(key):
    if len(key) > 1:
        return events.Key(key[1:-1], key_to_character(key[1:-1]))
    return events.Key("space" if key == " " else key, key)


def words_of(screen):
    return " ".join(screen.translate(_BORDERS).split())


def _skip_frame(screen):
    """Only the frames that the user looks at are drawn."""
    screen._dirty_widgets.clear()
    screen.app.has_changed = True


class _Hurried(MetalApp):
    """Its timers run when the user looks at the screen."""

    CSS_PATH = ROOT / "tui_metal/ui/app.tcss"

    def __init__(self, *arguments):
        super().__init__(*arguments)
        self.due, self.slow = [], []

    def delay_update(self, delay=0):
        pass

    def later(self, seconds, action):
        (self.due if seconds < 1 else self.slow).append(action)


class User:
    """The app runs only while its user acts, so that a test may have several."""

    def __init__(self, language=None, size=(80, 24), ascii_only=False, **options):
        self._runner, self._requests = asyncio.Runner(), asyncio.Queue()
        self.app = _Hurried(Workspace(Registry(), language, **options), ascii_only)
        self._session = self._runner.get_loop().create_task(self._serve(size))
        AT_WORK.append(self)
        self.look()

    async def _serve(self, size):
        async with self.app.run_test(size=size, notifications=True) as self.pilot:
            while request := await self._requests.get():
                act, outcome = request
                try:
                    outcome.set_result(await act())
                except Exception as error:
                    outcome.set_exception(error)

    def does(self, act):
        """Run a coroutine function inside the app."""
        loop = self._runner.get_loop()
        self._requests.put_nowait((act, outcome := loop.create_future()))
        self._runs(asyncio.wait([outcome, self._session], timeout=60, return_when="FIRST_COMPLETED"))
        if self.app.crash:
            raise self.app.crash
        return outcome.result()

    def _runs(self, awaitable):
        with (
            redirect_stdout(sys.stdout),  # Textual would keep both
            redirect_stderr(sys.stderr),
            mock.patch.object(Screen, "_compositor_refresh", _skip_frame),
        ):
            self._runner.get_loop().run_until_complete(awaitable)

    def leaves(self):
        AT_WORK.remove(self)
        self._requests.put_nowait(None)
        with self._runner, suppress(asyncio.CancelledError):
            self._runs(self._session)

    async def _idle(self):
        """Or until the app has a key in hand, as it then waits for the same."""
        while asyncio.get_running_loop()._ready and not self.app.typeahead.is_running:
            await asyncio.sleep(0)

    async def _settled(self, timers=True):
        app = self.app
        for _ in range(20_000):
            await self._idle()
            if app.stopping or app.crash:
                return
            if app.typeahead.is_running or app.tasks or any(not worker.is_finished for worker in app.workers):
                await asyncio.sleep(0.001)
            elif timers and app.due:
                app.guarded(app.due.pop(0))
            else:
                return
        raise TimeoutError

    async def _painted(self):
        """Until a frame brings no other."""
        app = self.app
        for _ in range(50):
            await self._settled()
            if app.stopping or app.crash:
                return ""
            for screen in app.screen_stack:
                screen._on_timer_update()
            app.has_changed = False
            lines = [strip.text.rstrip() for strip in self._strips()]
            await self._idle()
            screen = app.screen
            if not (
                app.has_changed
                or app.due
                or screen._dirty_widgets
                or screen._layout_required
                or screen._callbacks
            ):
                return "\n".join(lines)
        raise TimeoutError("the screen never keeps still")

    def _strips(self):
        app = self.app
        update = app.screen._compositor.render_update(full=True, screen_stack=app._background_screens)
        return map(Strip.join, update.strips)

    def look(self):
        return self.does(self._painted)

    def _sends(self, *sent, painting=True):
        async def send():
            for event in sent:
                self.app.post_message(event)
            return await (self._painted() if painting else self._settled())

        return self.does(send)

    def waits(self):
        """Long enough for the slow timers, which may repeat for ever."""
        self.app.due, self.app.slow = self.app.due + self.app.slow, []
        return self.look()

    def types(self, text, looking=True):
        """Returns the screen. Without `looking`, every key is in before anything is done with the first."""
        for run in re.findall(r".*?<[a-z0-9+]+>|.+", text, re.DOTALL) if looking else [text]:
            self._sends(*map(_key_event, keys_of(run)), painting=False)
        return self.look()

    def pastes(self, text):
        return self._sends(events.Paste(text))

    def chooses(self, command):
        return self.types(f"<ctrl+p>{command}<enter>")

    def goes_to(self, name):
        """A field of the form, by its name."""

        async def go():
            self.app.guarded(lambda: self.app.screen.state.go_to(name))

        self.does(go)

    def fills(self, **fields):
        for name, text in fields.items():
            self.goes_to(name)
            self.types(text or "<ctrl+u>")
        return self.look()

    def resizes(self, width, height):
        self.does(lambda: self.pilot.resize_terminal(width, height))
        return self.look()

    def finds(self, text):
        """The column and row where `text` first shows."""
        screen = self.look()
        assert text in screen, screen
        return next((line.index(text), y) for y, line in enumerate(screen.split("\n")) if text in line)

    def _mouse(self, kind, x, y):
        return self._sends(kind(None, x, y, 0, 0, 1, False, False, False))

    def clicks(self, text):
        return self.clicks_at(*self.finds(text))

    def clicks_at(self, x, y):
        self._mouse(events.MouseDown, x, y)
        return self._mouse(events.MouseUp, x, y)

    def double_clicks(self, text):
        return self.double_clicks_at(*self.finds(text))

    def double_clicks_at(self, x, y):
        """In one packet."""
        kinds = (events.MouseDown, events.MouseUp) * 2
        return self._sends(*(kind(None, x, y, 0, 0, 1, False, False, False) for kind in kinds))

    def drags_over(self, text):
        x, y = self.finds(text)
        self._mouse(events.MouseDown, x, y)
        self._mouse(events.MouseMove, x + len(text) - 1, y)
        return self._mouse(events.MouseUp, x + len(text) - 1, y)

    def turns_the_wheel_over(self, text, notches):
        place = self.finds(text)
        return [self._mouse(events.MouseScrollDown, *place) for _ in range(notches)][-1]

    def style_at(self, x, y):
        async def style():
            return self.app.screen.get_style_at(x, y)

        return self.does(style)

    @property
    def commands(self):
        async def listed():
            return self.app.screen.commands()

        return self.does(listed)

    @property
    def inputs(self):
        """What the form holds."""
        return self.app.screen.state.values

    @property
    def panel(self):
        """The panel beside the form or the list, as running text."""
        lines = self.look().split("\n")
        x, y, width, height = self.app.screen.query_one("#side").content_region
        return words_of(" ".join(line[x : x + width] for line in lines[y : y + height]))

    @property
    def words(self):
        return words_of(self.look())
