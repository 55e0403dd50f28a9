"""The Python interface. Its public names are those of `tui_metal.__all__`."""

from tui_metal.api.functions import check, check_file, size
from tui_metal.api.results import Candidate, Check, Result, Results

__all__ = ["Candidate", "Check", "Result", "Results", "check", "check_file", "size"]
