import random

import pytest

from tests.support.paths import EVERY_KIND
from tests.support.user import User
from tui_metal.report.text.lines import width_of
from tui_metal.ui.file_picker import FilePicker

KEYS = (
    *(
        "enter",
        "enter",
        "down",
        "down",
        "down",
        "tab",
        "up",
        "left",
        "right",
        "escape",
        "backspace",
        "delete",
        "end",
    ),
    *(
        "f1",
        "f2",
        "f3",
        "f4",
        "f6",
        "f7",
        "f8",
        "f9",
        "ctrl+n",
        "ctrl+p",
        "ctrl+d",
        "ctrl+z",
        "ctrl+l",
        "ctrl+t",
    ),
)
TEXTS = (
    "0",
    "2",
    "50",
    "300",
    "1e9",
    "-5",
    "3m",
    "1.500",
    "w2",
    "l2",
    "tq 100x4",
    "[/]",
    "{x}",
    " ",
    "漢字",
    "\x1b[2J",
    "0 0; 100 0",
)
STARTS = (
    "",
    f"<ctrl+n><ctrl+o>{EVERY_KIND}<enter>",
    "<ctrl+n>" * 2,
    *("<ctrl+n>" * 3 + "<down>" * n + "<enter>" for n in range(5)),
)


@pytest.mark.parametrize("seed", range(len(STARTS)))
def test_no_key_crashes_the_app_or_breaks_the_frame(seed):
    chance, user = random.Random(seed), User()
    user.types(STARTS[seed])
    for _ in range(300):
        if isinstance(user.shell.view, FilePicker):  # it could wander out of the test's folder
            user.shell.press("escape")
        elif chance.random() < 0.35:
            user.shell.write(chance.choice(TEXTS))
        else:
            user.shell.press(chance.choice(KEYS))
        user.look()
        frame = user.shell.frame(80, 24)
        assert [width_of(line) for line in frame] == [80] * 24
        assert not any("\x1b" in text for line in frame for text, _ in line)
