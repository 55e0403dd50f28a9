"""Check steel and timber structures to the Brazilian standards. Only the names exported here are public."""

from typing import TYPE_CHECKING, Any

from tui_metal.version import __version__

if TYPE_CHECKING:
    from tui_metal.api import Candidate, Check, Result, Results, check, check_file, size
    from tui_metal.calc.errors import InputError

__all__ = [
    "Candidate",
    "Check",
    "InputError",
    "Result",
    "Results",
    "__version__",
    "check",
    "check_file",
    "size",
]


def __getattr__(name: str) -> Any:
    # On first use, so that `tui-metal --version` does not load the checks.
    if name not in __all__:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    from tui_metal import api
    from tui_metal.calc import errors

    return getattr(errors if name == "InputError" else api, name)
