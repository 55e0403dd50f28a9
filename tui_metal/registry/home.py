"""The data folder."""

import os
from pathlib import Path

DATABASE_NAME = "registry.sqlite3"


def data_folder() -> Path:
    if home := os.environ.get("TUI_METAL_HOME"):
        return Path(home).expanduser().absolute()
    from platformdirs import user_data_path

    return user_data_path("tui-metal", appauthor=False)


def lab_folder() -> Path | None:
    """A data folder whose catalog is shared, read-only, with this user."""
    lab = os.environ.get("TUI_METAL_LAB")
    return Path(lab).expanduser().absolute() if lab else None
