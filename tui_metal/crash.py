"""The log of an unexpected error."""

import os
import platform
import tempfile
import traceback
from contextlib import suppress
from datetime import datetime
from pathlib import Path

from tui_metal.calc.text import T
from tui_metal.registry.home import data_folder
from tui_metal.version import __version__


def log_crash(error: BaseException) -> T:
    """Write the traceback to a file, and say where."""
    text = f"tui-metal {__version__}, Python {platform.python_version()}, {platform.platform()}\n"
    text += "".join(traceback.format_exception(error))
    for folder in (data_folder() / "logs", None):
        with suppress(OSError):
            if folder:
                folder.mkdir(parents=True, exist_ok=True)
            handle, name = tempfile.mkstemp(".log", f"tui-metal-{datetime.now():%Y%m%d-%H%M%S}-", folder)
            os.close(handle)
            Path(name).write_text(text, encoding="utf-8", errors="replace")
            message = T(
                "An unexpected error stopped tui-metal. The details are in {log}",
                "Um erro inesperado parou o tui-metal. Os detalhes estão em {log}",
            )
            return message(log=name)
    return T(
        "An unexpected error stopped tui-metal: {error}", "Um erro inesperado parou o tui-metal: {error}"
    )(error=repr(error))
