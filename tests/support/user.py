"""Someone at the keyboard. The app's timers and threads run when the user looks at the screen."""

import re

from tui_metal.registry.store import Registry
from tui_metal.report.text.lines import plain
from tui_metal.ui.home import new_shell
from tui_metal.ui.workspace import Workspace


def keys_of(text):
    """Characters, and key names such as <enter> or <ctrl+n>."""
    return re.findall(r"<[a-z0-9+]+>|.", text, re.DOTALL)


class User:
    def __init__(self, language=None, size=(80, 24), **options):
        self.size, self.stopped, self._due, self._slow = size, False, [], []
        self.shell = new_shell(Workspace(Registry(), language, **options), self)

    def later(self, seconds, action):
        (self._due if seconds < 1 else self._slow).append(action)

    def in_thread(self, work):
        self._due.append(lambda: work()())

    def repaint(self):
        pass

    def stop(self):
        self.stopped = True

    def look(self):
        while True:
            lines = self.shell.frame(*self.size)
            if not self._due:
                return "\n".join(map(plain, lines))
            self._due.pop(0)()

    def waits(self):
        """Long enough for the slow timers, which may repeat for ever."""
        self._due, self._slow = self._due + self._slow, []
        return self.look()

    def types(self, text, looking=True):
        """Returns the screen. Without `looking`, every key is in before anything is painted."""
        for key in keys_of(text):
            if len(key) > 1:
                self.shell.press(key[1:-1])
            else:
                self.shell.write(key)
            if looking and len(key) > 1:
                self.look()
        return self.look()

    def chooses(self, command):
        return self.types(f"<ctrl+p>{command}<enter>")

    def fills(self, **fields):
        """Go to each field of the form by its name, and type."""
        for name, text in fields.items():
            self.shell.view.form.go_to(name)
            self.types(text or "<ctrl+u>")
        return self.look()

    @property
    def panel(self):
        """The right half of the screen as running text."""
        return " ".join(" ".join(line.partition("│")[2] for line in self.look().split("\n")).split())

    @property
    def words(self):
        return " ".join(self.look().split())
