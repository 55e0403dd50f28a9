"""The installed program on a pseudo-terminal."""

import base64
import re
import shutil
import signal
import sys
import time
from pathlib import Path

import pytest

from tests.support.terminal import CTRL_C, CTRL_Q, DOWN, ENTER, ESCAPE, F4, F5, INSTALLED, Terminal
from tests.support.user import User

pytestmark = pytest.mark.slow

READY = "1462/1666 kN"
TO_COMPRESSION = DOWN * 3
COLOUR = re.compile(rb"\x1b\[(?:\d+;)*(?:3[0-8]|4[0-8]|9[0-7])(?:;\d+)*m")


def test_a_check_a_pdf_silence_when_idle_and_a_clean_exit():
    with Terminal() as terminal:
        terminal.wait_for(READY)
        terminal.send("w250x73", ENTER, "a36", ENTER, "3,5m", ENTER, "5000", F5)
        terminal.wait_for("NOT OK", "Written", "Lightest (F4)")
        terminal.settle()
        assert terminal.read(1) == b""
        terminal.send(ESCAPE)
        terminal.wait_for("Type to filter")
        terminal.show(terminal.read(0.3))
        terminal.settle(0.2)
        assert terminal.read(1) == b""  # no cursor blinks
        terminal.send(CTRL_Q)
        assert terminal.wait_for_exit() == 0
    (pdf,) = Path.cwd().glob("*.pdf")
    assert str(pdf).encode() in terminal.received.rpartition(b"\x1b[?1049l")[2]
    assert COLOUR.search(terminal.received)
    assert b"\x1b[>" not in terminal.received  # the kitty protocol stays off


def test_resizing():
    with Terminal(size=(50, 10)) as terminal:
        terminal.wait_for("80x24")
        for size, expected in (
            ((80, 24), READY),
            ((170, 50), "Nex = "),
            ((1, 1), ""),
            ((79, 24), "79x24"),
            ((80, 24), READY),
        ):
            terminal.resize(*size)
            terminal.wait_for(expected)
        assert terminal.process.poll() is None


def test_accents_a_stray_byte_pasted_text_and_escape():
    with Terminal() as terminal:
        terminal.wait_for(READY)
        terminal.send(TO_COMPRESSION, b"\x1b[200~1.700,5 kN\r\x1b[201~")
        terminal.wait_for("NOT OK")
        terminal.send(ESCAPE)
        terminal.wait_for("Type to filter")
        terminal.send("title", ENTER, "Galpão ", b"\xe9 ", b"\xe7")
        terminal.wait_for("Galpão é ç")


@pytest.mark.parametrize(
    ("environment", "holds"),
    [
        ({"NO_COLOR": "1"}, lambda output: not COLOUR.search(output)),
        ({"LANG": "C"}, bytes.isascii),
        (
            {"TERM": "linux"},
            lambda output: b"38;2;" not in output and b"38;5;" not in output and "χ".encode() not in output,
        ),
    ],
    ids=["NO_COLOR", "LANG=C", "TERM=linux"],
)
def test_plain_terminals(environment, holds):
    with Terminal((INSTALLED, "--lang", "pt"), (170, 50), **environment) as terminal:
        terminal.wait_for(READY, "OK  88 %", "Nc,Rd = ")
        terminal.send(F4)
        terminal.wait_for("que passam")
        terminal.send(b"\x10")
        terminal.wait_for("Digite para filtrar")
        assert holds(terminal.received)


def test_the_linux_consoles_function_keys():
    with Terminal(TERM="linux") as terminal:
        terminal.wait_for(READY)
        terminal.send(b"\x1b[[C")
        terminal.wait_for("Numbers in the formulas")


@pytest.mark.skipif(not shutil.which("tmux"), reason="tmux is not installed")
def test_inside_tmux():
    with Terminal(("tmux", "-u", "-S", "socket", "-f", "/dev/null", "new", INSTALLED), (80, 25)) as terminal:
        terminal.wait_for(READY)
        terminal.send(TO_COMPRESSION, "1700")
        terminal.wait_for("NOT OK  103 %")
        terminal.send(CTRL_Q)
        assert terminal.wait_for_exit() == 0


@pytest.mark.parametrize(
    "end",
    [
        Terminal.hang_up,
        lambda terminal: terminal.send(CTRL_C),
        lambda terminal: terminal.process.send_signal(signal.SIGTERM),
    ],
    ids=["hang-up", "Ctrl+C", "SIGTERM"],
)
def test_the_input_is_back_after_an_end_in_mid_edit(end):
    with Terminal() as terminal:
        terminal.wait_for(READY)
        terminal.send(TO_COMPRESSION, "777 k")
        terminal.wait_for("777 k")
        end(terminal)
        assert terminal.wait_for_exit() == 0
    assert "777 k" in User().look()


def test_an_unexpected_error_saves_the_work_and_says_where_the_log_is(home):
    broken = "import tui_metal.files.disk as d; d.write_report = lambda *_: 1 / 0\n"
    broken += "from tui_metal.__main__ import main; main()"
    with Terminal((sys.executable, "-c", broken)) as terminal:
        terminal.wait_for(READY)
        terminal.send(TO_COMPRESSION, "777", F5)
        assert terminal.wait_for_exit() == 70
    (log,) = (home / "logs").iterdir()
    assert "ZeroDivisionError" in log.read_text()
    assert str(log).encode() in terminal.received
    assert b"Traceback" not in terminal.received
    assert "777/1666" in User().look()


def test_an_arrow_whose_bytes_come_apart_is_an_arrow_and_esc_before_a_letter_is_esc():
    with Terminal() as terminal:
        terminal.wait_for(READY)
        terminal.settle()
        for byte in TO_COMPRESSION:
            terminal.send(bytes([byte]))
            time.sleep(0.15)
        terminal.send("777", ESCAPE, "edition", ENTER)
        terminal.wait_for("777/1666", "NBR 8800:2008")


def test_the_mouse_and_a_copy():
    with Terminal() as terminal:
        terminal.wait_for(READY)
        terminal.send(b"\x1b[<0;20;6M\x1b[<0;20;6m", "777")
        terminal.wait_for("777/1666")
        terminal.send(b"\x1b[<0;40;3M\x1b[<32;41;3M\x1b[<0;41;3m")
        terminal.wait_for("Copied")
        assert b"\x1b]52;c;" + base64.b64encode(b"OK") in terminal.received
        terminal.send(CTRL_Q)
        assert terminal.wait_for_exit() == 0
    assert b"\x1b[?1000l" in terminal.received


def test_the_terminal_shows_what_textual_drew():
    with Terminal() as terminal:
        terminal.wait_for(READY)
        terminal.send("w310x5", ENTER, b"\x1b[19~", "漢字 é", ESCAPE, F4)
        terminal.wait_for("that pass")
        terminal.send(ESCAPE, b"\x1b[A")
        terminal.wait_for(">Profile", "Lightest (F4)")
        terminal.settle()
        assert [line.rstrip() for line in terminal.screen.display] == User().look().split("\n")


def test_a_hang_up_while_keys_are_still_being_painted_loses_none():
    with Terminal() as terminal:
        terminal.wait_for(READY)
        terminal.settle()
        terminal.send(TO_COMPRESSION, "1234", DOWN * 40)
        terminal.read(5)
        terminal.hang_up()
        assert terminal.wait_for_exit() == 0
    assert "1234/1666" in User().look()
