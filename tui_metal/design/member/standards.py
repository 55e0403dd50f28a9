"""The standard that a member follows, which its profile decides."""

from __future__ import annotations

from functools import cache

from tui_metal.checks.steel.forces import HOT_ROLLED, Rules
from tui_metal.sections.section import Section


@cache
def _cold_formed() -> Rules:
    from tui_metal.checks.cold_formed.rules import COLD_FORMED  # only then, to keep start-up light

    return COLD_FORMED


def rules_for(profile: Section) -> Rules:
    return _cold_formed() if profile.is_cold else HOT_ROLLED
