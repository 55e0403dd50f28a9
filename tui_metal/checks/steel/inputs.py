"""The fields of a member under one set of design forces."""

from __future__ import annotations

from tui_metal.checks.steel.compression.inputs import Strut
from tui_metal.checks.steel.shear.inputs import Sheared
from tui_metal.checks.steel.span.inputs import Span
from tui_metal.checks.steel.tension.inputs import Tie


class SteelMember(Tie, Strut, Span, Sheared):
    """Each room declares the fields that its checks read."""
