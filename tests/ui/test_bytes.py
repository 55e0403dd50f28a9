"""What is read from the terminal and written to it, and the private names that this takes."""

import asyncio
import inspect
import random
import re

import pyte
import pytest
from textual.app import App
from textual.drivers.linux_driver import LinuxDriver
from textual.message_pump import MessagePump

from tests.support.paths import ROOT
from tui_metal.ui import internals
from tui_metal.ui.escapes import ESC, Escapes
from tui_metal.ui.repaints import Repaints


def test_the_private_names_are_where_the_app_expects_them():
    assert "self.app._handle_exception(error)" in inspect.getsource(MessagePump)
    assert list(inspect.signature(App._handle_exception).parameters) == ["self", "error"]
    assert [event.key for event in internals.XTermParser().feed("\x1b[Ba")] == ["down", "a"]
    assert "WriterThread(self._file)" in inspect.getsource(LinuxDriver.start_application_mode)
    assert "self.run_input_thread()" in inspect.getsource(LinuxDriver)
    assert {"write", "disable_input", "start_application_mode"} <= vars(LinuxDriver).keys()


def test_the_loop_is_idle_only_after_everything_that_was_ready():
    async def turns_left():
        left = [20]

        async def busy():
            while left[0]:
                left[0] -= 1
                await asyncio.sleep(0)

        task = asyncio.create_task(busy())
        await internals.loop_is_idle()
        return left[0], task.done()

    assert asyncio.run(turns_left()) == (0, True)


def test_no_other_module_imports_a_private_part_of_textual():
    private = re.compile(r"^\s*(from|import) textual\S*(\._|\.drivers| import _)", re.MULTILINE)
    found = [
        path.name for path in (ROOT / "tui_metal").rglob("*.py") if private.search(path.read_text("utf-8"))
    ]
    assert found == ["internals.py"]


@pytest.mark.parametrize(
    ("reads", "pieces"),
    [
        ([ESC, "[", "B"], ["\x1b[B"]),
        (["a\x1b[1", "5~b"], ["a", "\x1b[15~b"]),
        (["\x1b[[", "C"], ["\x1b[[C"]),
        ([ESC, "w"], [ESC, "w"]),
        ([ESC + ESC + "OP"], [ESC, "\x1bOP"]),
        ([ESC, None, "[B"], [ESC, "[B"]),
        (["\x1b[", None, "B"], ["\x1b[B"]),
        (["\x1b[200~1\x1b5", ESC, None, "[201~"], ["\x1b[200~", "1", "\x01", "5", "\x1b[201~"]),
    ],
)
def test_esc_is_told_from_the_start_of_a_sequence(reads, pieces):
    escapes = Escapes()  # None is a short silence
    assert [
        p for read in reads for p in (escapes.feed(read) if read else escapes.after_silence(False))
    ] == pieces


def seen(screen):
    """A space's own colour and weight cannot be seen."""
    cells = (screen.buffer[y][x] for y in range(screen.lines) for x in range(screen.columns))
    return [
        cell if cell.data != " " or cell.reverse or cell.underscore else (" ", cell.bg) for cell in cells
    ], (screen.cursor.x, screen.cursor.y)


@pytest.mark.parametrize("seed", range(5))
def test_the_changes_alone_give_the_same_screen_as_whole_frames(seed):
    chance, repaints = random.Random(seed), Repaints()
    whole, lean = pyte.Screen(41, 6), pyte.Screen(41, 6)
    styles = ("39;49", "1;36;49", "7;39;49", "4;31", "38;5;49;48;5;39", "38;2;1;39;49")
    texts = ("    ", "abcd", "a  d", "χ═é ", "漢字", "e\u0301abc")
    for _ in range(60):
        frame = ""
        for _ in range(chance.randint(1, 12)):
            frame += f"\x1b[{chance.randint(1, 6)};{4 * chance.randrange(8) + 1}H"
            frame += "".join(f"\x1b[{chance.choice(styles)}m{chance.choice(texts)}\x1b[0m" for _ in range(3))
        frame += f"\x1b[2;{chance.randint(1, 3)}H"
        pyte.Stream(whole).feed(frame)
        pyte.Stream(lean).feed(repaints.lean(frame))
        assert seen(lean) == seen(whole)
        assert repaints.lean(frame) == ""
    assert repaints.lean("\x1b[?1049l") == "\x1b[?1049l"
