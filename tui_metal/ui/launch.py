"""Starting the app, and saving the user's work however it ends."""

from __future__ import annotations

import asyncio
import gc
import importlib
import os
import signal
import sys
import time
from typing import TYPE_CHECKING

from tui_metal.calc.text import Language, T
from tui_metal.files.disk import WRITTEN
from tui_metal.registry.failures import Busy, StorageError
from tui_metal.registry.store import Registry
from tui_metal.ui.state.workspace import Workspace
from tui_metal.unfinished import clean_up_on

if TYPE_CHECKING:
    from tui_metal.ui.app import MetalApp

_PATIENCE_AT_START = 2.0  # seconds
_NOT_SAVED = T("Your last changes were not saved.", "Suas últimas alterações não foram salvas.")
_WAITING = T(
    "Your last changes are not saved yet: another program keeps {path} busy. Waiting; Ctrl+C gives them up.",
    "As últimas alterações ainda não foram salvas: outro programa ocupa {path}. Aguardando; Ctrl+C desiste.",
)


def launch(language: Language | None, edition: str | None, ascii_only: bool) -> tuple[list[str], bool]:
    """Returns what to tell the user once the terminal is back, and whether the app crashed."""
    # Read when Textual is imported. The kitty protocol breaks dead keys, and so accents, on some terminals.
    os.environ.setdefault("TEXTUAL_DISABLE_KITTY_KEY", "1")
    os.environ.setdefault("TEXTUAL_FPS", "240")
    os.environ.setdefault("ESCDELAY", "250")  # ms; over a slow link an arrow's bytes come this far apart
    from tui_metal.ui.app import MetalApp

    workspace = Workspace(Registry(patience=_PATIENCE_AT_START), language, edition)
    app = MetalApp(workspace, ascii_only, _warm_up)
    gc.freeze()
    gc.enable()
    messages: list[T] = []
    try:
        asyncio.run(_run(app, messages))
    except Exception as error:
        app.crash = app.crash or error
    if app.crash:
        from tui_metal.crash import log_crash

        saved = [] if workspace.is_unsaved else [T("Your work was saved.", "Seu trabalho foi salvo.")]
        messages += [log_crash(app.crash), *saved]
    messages[:0] = [WRITTEN(path=path) for path in workspace.written]
    return [message.render(workspace.language) for message in messages], app.crash is not None


def _warm_up() -> None:
    """While the user reads the first screen, load what the next keys will need: SQLModel above all."""
    for module in ("ui.screens.entries", "registry.entry_writes"):
        importlib.import_module(f"tui_metal.{module}")
    gc.freeze()  # or a key would now and then wait for the collector to go through all of it


async def _run(app: MetalApp, messages: list[T]) -> None:
    from textual.events import Key

    def stop() -> None:
        app.post_message(Key("ctrl+q", None))  # after the keys that are still on their way

    def hang_up() -> None:
        # Writing to a terminal that is gone would fail, and stop the app before it has saved.
        nowhere = os.open(os.devnull, os.O_WRONLY)
        for stream in (1, 2):
            os.dup2(nowhere, stream)
        stop()

    if sys.platform != "win32":
        loop = asyncio.get_running_loop()
        loop.add_signal_handler(signal.SIGHUP, hang_up)
        for number in (signal.SIGTERM, signal.SIGINT):
            loop.add_signal_handler(number, stop)
    workspace = app.workspace
    try:
        await app.run_async()
    finally:
        app.stopping = True
        messages += _save_at_last(workspace)
    if workspace.writing:
        _announce_wait(
            T("Finishing a file; Ctrl+C gives it up.", "Terminando de gravar um arquivo; Ctrl+C desiste."),
            workspace,
        )


def _save_at_last(workspace: Workspace) -> list[T]:
    """A lock is waited out, even after a hang-up."""
    announced = False
    while True:
        try:
            workspace.autosave.flush()
        except Busy:
            if not announced:
                announced = True
                _announce_wait(_WAITING(path=workspace.registry.database.path), workspace)
            time.sleep(0.2)
        except StorageError as failure:
            return [failure.text, _NOT_SAVED]
        else:
            return workspace.autosave.notices


def _announce_wait(message: T, workspace: Workspace) -> None:
    clean_up_on("SIGINT", "SIGTERM")
    print(message.render(workspace.language), file=sys.stderr, flush=True)
