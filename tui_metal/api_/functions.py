"""The Python interface."""

from __future__ import annotations

import copy
import warnings
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Any

from tui_metal.calc.fields import Reader
from tui_metal.design.kinds import evaluate
from tui_metal.registry.home import data_folder, lab_folder
from tui_metal.report.as_json import result_json

if TYPE_CHECKING:
    from tui_metal.registry.store import Registry


@dataclass(frozen=True)
class Check:
    """One limit state, with the fields of a check in the JSON result."""

    id: str
    demand: float | None
    capacity: float | None
    unit: str
    ratio: float | None
    ok: bool
    clause: str


@dataclass(frozen=True)
class Result:
    """A checked member, with the fields of the JSON result. Units are kN, cm, kN.m and MPa."""

    name: str
    kind: str
    edition: int
    profile: str | None
    ok: bool
    ratio: float | None
    governing: str | None
    checks: list[Check]
    values: dict[str, float | None]
    assumptions: list[str]
    warnings: list[str]
    not_checked: list[str]
    error: str | None  # why the member is not covered
    _json: dict[str, Any] = field(repr=False, compare=False)

    def __bool__(self) -> bool:
        """So that `if check(...)` cannot pass a member that fails."""
        return self.ok

    def to_dict(self) -> dict[str, Any]:
        """The result as `tui-metal check --json` gives it."""
        return copy.deepcopy(self._json)


_registries: dict[object, Registry] = {}


class _Catalog:
    """Opens the registry only when a name needs it."""

    def __init__(self) -> None:
        self._registry: Registry | None = None

    def find(self, kind: str, name: str) -> Any:
        if self._registry is None:
            from tui_metal.registry.store import Registry

            place = (data_folder(), lab_folder())
            if place not in _registries:
                _registries[place] = Registry(place[0])
                for notice in _registries[place].notices:
                    warnings.warn(notice.render("en"), stacklevel=1)
            self._registry = _registries[place]
            self._registry.refresh()
            self._registry.catalog.keep_suggesting()
        return self._registry.catalog.find(kind, name)


def check(**fields: object) -> Result:
    """Check one member, described by the fields of a job's member.

    >>> check(profile="W 200x52", steel="A36", length="3 m", compression=500).ok
    True

    Bad input raises InputError, a ValueError that names the field. A member outside the rules
    comes back with `ok` false and the reason in `error`.
    """
    record = evaluate("member", fields, Reader(_Catalog()))
    if record.error:
        raise record.error
    data = result_json(record)
    checks = [Check(**{name: found[name] for name in Check.__dataclass_fields__}) for found in data["checks"]]
    same: dict[str, Any] = {name: data.get(name) for name in Result.__dataclass_fields__}
    return Result(**same | {"checks": checks, "_json": data})
