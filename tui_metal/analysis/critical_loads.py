"""Critical loads by shape and load: the catalog's come from a table, and any other is computed once."""

from __future__ import annotations

from functools import cache

from tui_metal import bundled
from tui_metal.analysis.signature import Critical, Load, Reading, Signature, require_strips, signature
from tui_metal.calc.waiting import about_to_wait
from tui_metal.sections.cold import Form, Template

TABLE = "cold_formed_loads.csv"
_MOST_CURVES, _MOST_LOADS = 64, 20_000
_curves: dict[tuple[Form, Load], Signature] = {}
_loads: dict[tuple[Form, Load], Critical] = {}


def distinct(form: Form, load: Load) -> Load:
    """Where the section is the same the other way up, one sense stands for both."""
    if not isinstance(form, Template):
        return load if load.axis else Load()
    unlike = {"channel": "y", "lipped_channel": "y", "hat": "x", "angle": "xy"}.get(form.shape, "")
    return load if load.axis and load.axis in unlike else Load(load.axis)


def senses(form: Form, axis: str) -> list[Load]:
    return list(dict.fromkeys(distinct(form, Load(axis, sense)) for sense in (1, -1)))


def key_of(form: Template) -> str:
    return " ".join([form.shape, *(f"{size:.9g}" for size in form[1:])])


@cache
def _table() -> dict[tuple[str, str], dict[str, str]]:
    return {(row["section"], row["load"]): row for row in bundled.catalog_rows(TABLE)}


def tabulated(form: Form, load: Load) -> Critical | None:
    row = _table().get((key_of(form), load.key)) if isinstance(form, Template) else None
    if row is None:
        return None

    def reading(mode: str) -> Reading:
        return Reading(float(row[mode]), float(row[f"{mode}_length"]), row[f"{mode}_rule"])

    return Critical(reading("local"), reading("distortional") if row["distortional"] else None)


def curve_of(form: Form, load: Load) -> Signature:
    key = form, distinct(form, load)
    if (found := _curves.get(key)) is None:
        require_strips(form)
        about_to_wait(key)
        if len(_curves) >= _MOST_CURVES:
            _curves.clear()
        found = _curves[key] = signature(*key)
    return found


def critical_loads(form: Form, load: Load) -> Critical:
    """For the modulus `signature.E`."""
    if (found := _loads.get((form, load))) is None:
        found = tabulated(form, distinct(form, load)) or curve_of(form, load).critical
        if len(_loads) >= _MOST_LOADS:
            _loads.clear()
        _loads[form, load] = found
    return found
