"""A program on a real pseudo-terminal, with pyte as the screen."""

import fcntl
import os
import select
import struct
import subprocess
import sys
import termios
import time
from pathlib import Path

import pyte

INSTALLED = str(Path(sys.executable).with_name("tui-metal"))
DOWN, ENTER, ESCAPE, F4, F5, CTRL_C, CTRL_N, CTRL_Q = (
    b"\x1b[B",
    b"\r",
    b"\x1b",
    b"\x1bOS",
    b"\x1b[15~",
    b"\x03",
    b"\x0e",
    b"\x11",
)


class Terminal:
    def __init__(self, command=(INSTALLED,), size=(80, 24), **environment):
        self._master, slave = os.openpty()
        self.screen = pyte.Screen(*size)
        self._stream = pyte.ByteStream(self.screen)
        self.received = b""
        self.resize(*size)
        inherited = {
            name: value for name, value in os.environ.items() if name not in ("COLUMNS", "LINES", "TMUX")
        }
        self.process = subprocess.Popen(
            command,
            stdin=slave,
            stdout=slave,
            stderr=slave,
            env=inherited | {"TERM": "xterm-256color"} | environment,
            start_new_session=True,
            preexec_fn=lambda: fcntl.ioctl(0, termios.TIOCSCTTY, 0),
        )
        os.close(slave)

    def __enter__(self):
        return self

    def __exit__(self, *_):
        self.process.kill()
        self.process.wait()
        self.hang_up()

    def resize(self, columns, rows):
        self.screen.resize(rows, columns)
        fcntl.ioctl(self._master, termios.TIOCSWINSZ, struct.pack("HHHH", rows, columns, 0, 0))

    def send(self, *keys):
        os.write(self._master, b"".join(key.encode() if isinstance(key, str) else key for key in keys))

    def hang_up(self):
        if self._master is not None:
            os.close(self._master)
            self._master = None

    def read(self, seconds):
        """What comes first within that time, or nothing. The screen does not see it."""
        try:
            data = (
                os.read(self._master, 1 << 16) if select.select([self._master], [], [], seconds)[0] else b""
            )
        except OSError:  # the program has ended
            data = b""
        self.received += data
        return data

    def show(self, data):
        self._stream.feed(data)

    @property
    def text(self):
        return "\n".join(self.screen.display)

    def wait_for(self, *texts, seconds=30):
        deadline = time.monotonic() + seconds
        while not all(text in self.text for text in texts):
            assert time.monotonic() < deadline, f"{texts} never showed:\n{self.text}"
            self.show(self.read(0.05))

    def settle(self, quiet=0.5):
        while data := self.read(quiet):
            self.show(data)

    def wait_for_exit(self):
        deadline = time.monotonic() + 30
        while self.process.poll() is None and time.monotonic() < deadline:
            self.read(0.05) if self._master else time.sleep(0.05)
        while self._master and self.read(0):
            pass
        return self.process.poll()
