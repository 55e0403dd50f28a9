"""Whole screens at 80x24, as Textual paints them. UPDATE_SNAPSHOTS=1 rewrites them, for you to look over."""

import asyncio
import os
from pathlib import Path

import pytest

from tests.support.paths import EVERY_KIND
from tests.support.user import keys_of
from tui_metal.registry.store import Registry
from tui_metal.ui.app import MetalApp
from tui_metal.ui.workspace import Workspace

SCREENS = {
    "check_en": ("en", "", "Lightest (F4)"),
    "not_ok_pt": ("pt", "<down><down><down>1700", "Mais leve (F4)"),
    "picker_en": ("en", "u6", "channel"),
    "lightest_pt": ("pt", "<f4>", "Perfis mais leves"),
    "project_en": ("en", "<ctrl+n>", "total"),
}


async def painted(language, keys, last_to_come):
    app = MetalApp(Workspace(Registry(), language))
    async with app.run_test(size=(80, 24)) as pilot:
        await pilot.press(*(key.strip("<>") for key in keys_of(keys)))
        for _ in range(500):
            await pilot.pause(0.02)
            screen = "".join(app.canvas.render_line(y).text.rstrip() + "\n" for y in range(24))
            if last_to_come in screen or app.crash:
                break
    assert app.crash is None
    return screen


@pytest.mark.parametrize("name", SCREENS)
def test_screen(cli, name):
    cli("project import", EVERY_KIND)
    screen, path = asyncio.run(painted(*SCREENS[name])), Path(__file__).parent / "snapshots" / f"{name}.txt"
    if os.environ.get("UPDATE_SNAPSHOTS"):
        path.write_text(screen, encoding="utf-8")
    assert screen == path.read_text(encoding="utf-8")
