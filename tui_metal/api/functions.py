"""Checking and sizing from Python."""

from __future__ import annotations

import os
import warnings
from collections.abc import Iterable, Mapping, Sequence
from functools import cached_property
from typing import TYPE_CHECKING, Any

from tui_metal.api.results import Result, Results, result_of
from tui_metal.calc.errors import GIVEN_TWICE, NOT_TEXT, InputError, not_one_of
from tui_metal.calc.fields import Reader
from tui_metal.calc.text import T
from tui_metal.design.kinds import KIND_NAMES, evaluate, kind_named
from tui_metal.design.shelved import shelved
from tui_metal.registry.home import data_folder, lab_folder
from tui_metal.report.as_json import result_json
from tui_metal.report.messages import NEEDS_A_TABLE, NOTHING_TO_CHECK

if TYPE_CHECKING:
    from tui_metal.registry.store import Registry

_registries: dict[object, Registry] = {}


class _Catalog:
    """Opens the registry only when a name needs it."""

    @cached_property
    def registry(self) -> Registry:
        from tui_metal.registry.store import Registry

        place = (data_folder(), lab_folder())
        if place not in _registries:
            _registries[place] = Registry(place[0])
            for notice in _registries[place].notices:
                warnings.warn(notice.render("en"), stacklevel=1)
        registry = _registries[place]
        registry.refresh()
        registry.catalog.keep_suggesting()
        return registry

    def find(self, kind: str, name: str) -> Any:
        return self.registry.catalog.find(kind, name)


def _require_one_of(where: str, value: object, choices: Sequence[str]) -> None:
    if value not in choices:
        raise not_one_of(where, value, choices)


def _text(where: str, value: object) -> str:
    """A flag's text, or the list that the flag would give with commas."""
    parts = value if isinstance(value, (list, tuple)) else [] if value is None else [value]
    if not all(isinstance(part, str) for part in parts):
        raise InputError(where, NOT_TEXT)
    return ",".join(map(str, parts))


def check(kind: str = "member", **fields: object) -> Result:
    """Check one item, described by the fields that a job gives its `kind`.

    >>> check(profile="W 200x52", steel="A36", length="3 m", compression=500).ok
    True

    Bad input raises InputError, a ValueError that names the field; so does a missing fact on which the
    verdict hangs. An item outside the rules comes back with `ok` false and the reason in `error`.
    """
    _require_one_of("kind", kind, KIND_NAMES)
    record = evaluate(kind, fields, Reader(_Catalog()))
    if record.error:
        raise record.error
    return result_of(result_json(record), record)


def size(
    kind: str = "member",
    *,
    series: str | Sequence[str] | None = None,
    table: str | None = None,
    family: str | None = None,
    same_family: bool = False,
    in_stock: bool = False,
    max_depth: float | str | None = None,
    target: float = 1.0,
    top: int = 10,
    **fields: object,
) -> Result:
    """The check of a member, a frame, a shed or a timber item with the lightest sizes that pass.

    >>> size(steel="A36", length="3 m", compression=500, series="W", table="BR").profile
    'W 150x29.8'

    The options are the flags of `tui-metal size`. If nothing passes, `ok` is false and the result is that of
    the nearest miss. Bad input raises InputError.
    """
    from tui_metal.files.jobs import Item, Job
    from tui_metal.files.sized import SIZED_KINDS, SizeOptions, candidates_json, size_job

    _require_one_of("kind", kind, SIZED_KINDS)
    registry = _Catalog().registry
    raw = {
        "series": _text("series", series),
        "table": table,
        "family": family,
        "same_family": same_family,
        "in_stock": in_stock,
        "max_depth": max_depth,
        "target": target,
        "top": top,
    }
    options, job = SizeOptions.read(raw, registry.reader()), Job([Item.of(kind, fields)])
    [(outcome, search)] = size_job(
        job, registry, options.scope(registry), options.target, options.top, options.same_family
    )
    if outcome.record.error:
        raise outcome.record.error
    return result_of(result_json(outcome.record) | candidates_json(search), outcome.record)


def check_file(
    path: str | os.PathLike[str],
    *,
    kind: str | None = None,
    sheet: str = "",
    format: str = "",
    cases: str | Sequence[str] = "",
    members: str | os.PathLike[str] | None = None,
    units: str = "",
    map: Mapping[str, str] | None = None,
    ignore: Iterable[str] = (),
    **fields: object,
) -> Results:
    """Check every item of a job, a schedule, an analysis program's export or an Ftool model.

    The options are the flags of `tui-metal check`, and `fields` override the file's. A file that cannot be
    read raises InputError. A bad item does not: its `verdict` is "invalid", with the reason in `error`.
    """
    from tui_metal.design.member.origin import PROGRAMS
    from tui_metal.files import overrides
    from tui_metal.files.disk import user_path
    from tui_metal.files.results import outcome_json
    from tui_metal.files.sources import is_job, open_job
    from tui_metal.files.tables.choices import SCHEDULE, Choices, column_choices

    _require_one_of("kind", kind or "member", KIND_NAMES)
    program = _text("format", format).lower()
    _require_one_of("format", program or SCHEDULE, (*PROGRAMS, SCHEDULE))
    if not isinstance(map, Mapping | None):
        raise InputError("map", T("must be a dict of header and field", "deve ser um dict de coluna e campo"))
    maps = (f"{_text('map', header)}={_text('map', field)}" for header, field in (map or {}).items())
    ignored = (_text("ignore", header) for header in ([ignore] if isinstance(ignore, str) else ignore))
    file, table = user_path(os.fspath(path)), user_path(os.fspath(members)) if members else None
    choices = Choices(
        _text("sheet", sheet),
        program,
        _text("cases", cases),
        table,
        _text("units", units),
        column_choices(maps, ignored),
    )
    if is_job(file) and any(choices):
        given = next(name for name, value in choices._asdict().items() if value)
        raise InputError("map" if given == "columns" else given, NEEDS_A_TABLE)
    job = open_job(file, choices)
    if not job.items:
        raise InputError(file.name, NOTHING_TO_CHECK)
    if kind and all(item.kind != kind for item in job.items):
        raise not_one_of("kind", kind, dict.fromkeys(item.kind for item in job.items))
    owner = kind or overrides.only_kind(job) or ("frame" if overrides.tell_of_a_frame(fields) else "member")
    flags = _by_name(fields, owner)
    edition = flags.pop("edition", None)
    overrides.override(job, flags, owner, bool(kind), None if edition is None else str(edition))
    results, reader = Results(title=job.title), Reader(_Catalog())
    for item in job.items:
        outcome = item.evaluate(reader)
        outcome.record.warnings += job.doubts
        outcome.record.assumptions += job.notices
        results.append(result_of(outcome_json(outcome), shelved(outcome.record, len(results))))
    return results


def _by_name(fields: Mapping[str, object], kind: str) -> dict[str, object]:
    """Whatever their spelling. None is a field that was not given."""
    from tui_metal.files.overrides import overridable

    inputs, known, named = kind_named(kind).inputs, overridable(kind), dict[str, object]()
    for key, value in fields.items():
        field = known.get(key) or inputs.field_named(key)
        if field is None and key != "edition":
            raise InputError(*inputs.unknown(key))
        if (name := field.name if field else key) in named:
            raise InputError(name, GIVEN_TWICE)
        named[name] = value
    return {name: value for name, value in named.items() if value is not None}
