"""Whole screens, as Textual paints them. UPDATE_SNAPSHOTS=1 rewrites them, for you to look over."""

import os
from pathlib import Path

import pytest

from tests.support.paths import EVERY_KIND
from tests.support.user import User

SCREENS = {
    "check_en": ("en", ""),
    "not_ok_pt": ("pt", "<down><down><down>1700"),
    "picker_en": ("en", "u6"),
    "lightest_pt": ("pt", "<f4>"),
    "project_en": ("en", "<ctrl+n>"),
    "tools_pt": ("pt", "<ctrl+n>" * 3),
    "large_en": ("en", "", (170, 48)),
}


@pytest.mark.parametrize("name", SCREENS)
def test_screen(cli, name):
    cli("project import", EVERY_KIND)
    language, keys, *size = SCREENS[name]
    screen, path = (
        User(language, *size).types(keys) + "\n",
        Path(__file__).parent / "snapshots" / f"{name}.txt",
    )
    if os.environ.get("UPDATE_SNAPSHOTS"):
        path.write_text(screen, encoding="utf-8")
    assert screen == path.read_text(encoding="utf-8")
