"""Starting the app, and saving the user's work however it ends."""

from __future__ import annotations

import asyncio
import gc
import os
import signal
import sys
from typing import TYPE_CHECKING

from tui_metal.calc.errors import InputError
from tui_metal.calc.text import Language, T
from tui_metal.files.disk import WRITTEN
from tui_metal.registry.store import Registry
from tui_metal.ui.workspace import Workspace

if TYPE_CHECKING:
    from tui_metal.ui.app import MetalApp


def launch(language: Language | None, edition: str | None, ascii_only: bool) -> tuple[list[str], bool]:
    """Returns what to tell the user once the terminal is back, and whether the app crashed."""
    # Read when Textual is imported. The kitty protocol breaks dead keys, and so accents, on some terminals.
    os.environ.setdefault("TEXTUAL_DISABLE_KITTY_KEY", "1")
    os.environ.setdefault("TEXTUAL_FPS", "240")
    from tui_metal.ui.app import MetalApp

    driver = None
    if sys.platform != "win32":
        from tui_metal.ui.terminal import Terminal

        driver = Terminal
    workspace = Workspace(Registry(), language, edition)
    app = MetalApp(workspace, ascii_only, driver)
    gc.freeze()
    gc.enable()
    messages: list[T] = []
    try:
        asyncio.run(_run(app, messages))
    except Exception as error:
        app.crash = app.crash or error
    if app.crash:
        from tui_metal.crash import log_crash

        saved = (
            []
            if messages or workspace.registry.database.failure
            else [T("Your work was saved.", "Seu trabalho foi salvo.")]
        )
        messages += [log_crash(app.crash), *saved]
    messages[:0] = [WRITTEN(path=path) for path in workspace.written]
    return [message.render(workspace.language) for message in messages], app.crash is not None


async def _run(app: MetalApp, messages: list[T]) -> None:
    def hang_up() -> None:
        # Writing to a terminal that is gone would fail, and stop the app before it has saved.
        nowhere = os.open(os.devnull, os.O_WRONLY)
        for stream in (1, 2):
            os.dup2(nowhere, stream)
        app.shell.quit()

    if sys.platform != "win32":
        loop = asyncio.get_running_loop()
        loop.add_signal_handler(signal.SIGHUP, hang_up)
        for number in (signal.SIGTERM, signal.SIGINT):
            loop.add_signal_handler(number, app.shell.quit)
    workspace = app.shell.workspace
    try:
        await app.run_async(mouse=False)
    finally:
        app.shell.stopping = True
        try:
            workspace.autosave.flush()
        except InputError as failure:
            messages.append(failure.text)
    if workspace.writing:
        signal.signal(signal.SIGINT, signal.SIG_DFL)
        wait = T("Finishing a file; Ctrl+C gives it up.", "Terminando de gravar um arquivo; Ctrl+C desiste.")
        print(wait.render(workspace.language), file=sys.stderr)
