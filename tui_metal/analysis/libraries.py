"""numpy is hidden when the program starts, so that the PDF library does not load it for nothing."""

import sys


def allow_numpy() -> None:
    """Call it before the first import of a module that needs numpy."""
    if "numpy" in sys.modules and sys.modules["numpy"] is None:
        sys.modules.pop("numpy", None)
