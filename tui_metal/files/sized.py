"""Sizing the members of a job, alone or by group, and its frames and sheds."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any, NamedTuple

from tui_metal.calc.errors import InputError
from tui_metal.calc.fields import Count, Flag
from tui_metal.calc.record import Record
from tui_metal.calc.text import T, same
from tui_metal.design.frame.record import FRAMED
from tui_metal.design.kinds import refused
from tui_metal.design.member.inputs import Member
from tui_metal.design.sizing import Search, Sizable, Trial, has_profile, is_cold, read_for_sizing, search
from tui_metal.files.jobs import Item, Job, Outcome
from tui_metal.registry.catalog import Scope
from tui_metal.registry.scope import SearchOptions, shelves_like
from tui_metal.registry.store import Registry
from tui_metal.report.as_json import summary_json
from tui_metal.sections.section import Section

SIZED_KINDS = ("member", "frame", "shed", "timber_member", "timber_joint")


class SizeOptions(SearchOptions):
    same_family = Flag(
        T("Same family", "Mesma família"),
        T("Only the family of each member's own profile.", "Só a família do perfil atual de cada barra."),
    )
    top = Count(
        same("N"),
        T(
            "How many profiles to list for each member; 10 by default.",
            "Quantos perfis listar para cada barra; 10 por padrão.",
        ),
        least=1,
        most=100_000,
    )


def _candidate_json(trial: Trial) -> dict[str, Any]:
    summary, keys = summary_json(trial.worst), ("profile", "table", "mass", "ok", "ratio", "governing")
    return {key: summary[key] for key in keys} | {"warnings": [text.render("en") for text in trial.warnings]}


def candidates_json(search: Search | None) -> dict[str, Any]:
    return {"candidates": list(map(_candidate_json, search.passing or search.misses if search else []))}


class Chosen(NamedTuple):
    outcome: Outcome  # with the lightest profile that passes, or else the nearest miss
    search: Search | None


def size_job(
    job: Job, registry: Registry, scope: Scope, target: float, most: int, same_family: bool
) -> Iterator[Chosen]:
    """In the job's order. Items with nothing to size are simply checked."""
    groups: dict[str, list[Item]] = {}
    for item in job.items:
        if group := _group(item):
            groups.setdefault(group, []).append(item)
    done: dict[int, Chosen] = {}
    for item in job.items:
        if item.kind in FRAMED:
            yield Chosen(_size_frame(item, registry, scope, target, same_family), None)
            continue
        if item.kind.startswith("timber"):
            yield Chosen(_size_timber(item, registry, scope, target), None)
            continue
        if item.kind != "member":
            yield Chosen(item.evaluate(registry.reader()), None)
            continue
        if id(item) not in done:
            together = groups.get(_group(item), [item])
            done |= dict(
                zip(
                    map(id, together),
                    _size_together(together, registry, scope, target, most, same_family),
                    strict=True,
                )
            )
        yield done.pop(id(item))


def _size_frame(item: Item, registry: Registry, scope: Scope, target: float, same_family: bool) -> Outcome:
    from tui_metal.design.frame.sizing import size_frame
    from tui_metal.design.shed.sizing import size_shed

    def candidates(own: Section | None) -> Iterator[Section]:
        family = own.family if own and same_family else scope.family
        return registry.catalog.by_mass(scope._replace(family=family, is_cold=own.is_cold if own else None))

    def shelves(own: Section) -> Iterator[Iterator[Section]]:
        return shelves_like(
            own, scope._replace(family=own.family) if same_family else scope, registry.catalog
        )

    raw, reader = item.rows[0].values, registry.reader()
    try:
        sized = (
            size_shed(raw, reader, shelves, target)
            if item.kind == "shed"
            else size_frame(raw, reader, candidates, target)
        )
        record = sized.record
    except InputError as error:
        record = refused(item.kind, raw, error)
    return item.outcome([record])


def _size_timber(item: Item, registry: Registry, scope: Scope, target: float) -> Outcome:
    from tui_metal.design.timber.sizing import size_timber

    return item.outcome(
        [size_timber(item.kind, item.rows[0].values, registry.reader(), target, scope.max_depth).record]
    )


def _group(item: Item) -> str:
    field = Member.fields["group"]
    named = (
        value
        for key, value in item.rows[0].values.items()
        if value is not None and Member.field_named(key) is field
    )
    return field.as_text(next(named, "")).strip().casefold() if item.kind == "member" else ""


def _read_row(item: Item, values: dict[str, object], registry: Registry) -> Sizable:
    try:
        return read_for_sizing(values, registry.reader())
    except InputError as error:
        # A model's own name for a section need not be in the catalog, and is about to be replaced.
        if not item.lines or all(problem.where != "profile" for problem in error.problems):
            raise
        return read_for_sizing(values | {"profile": ""}, registry.reader())


def _read(item: Item, registry: Registry) -> list[Sizable]:
    members = []
    for row in item.rows:
        try:
            if row.problems:
                raise InputError.of(list(row.problems))
            members.append(_read_row(item, item.fields_of(row), registry))
        except InputError as error:
            raise item.located(row, error) from None
    return members


def _size_together(
    items: list[Item], registry: Registry, scope: Scope, target: float, most: int, same_family: bool
) -> list[Chosen]:
    def unsized(item: Item, error: InputError) -> Chosen:
        return Chosen(
            Outcome(
                refused("member", item.rows[0].values, error), item.rows[0], len(item.lines or item.rows)
            ),
            None,
        )

    read: list[Sizable] = []
    errors: dict[int, InputError] = {}
    for item in items:
        try:
            read += _read(item, registry)
        except InputError as error:
            errors[id(item)] = error
    if errors:
        others = InputError(
            "group", T("another member of the group has bad input", "outra barra do grupo tem dado inválido")
        )
        return [unsized(item, errors.get(id(item), others)) for item in items]
    members = [each.member for each in read]
    scope = scope._replace(is_cold=is_cold(members))
    if same_family:
        scope = scope._replace(
            family=next((m.profile.family for m in members if has_profile(m)), scope.family)
        )
    found = search(read, registry.catalog.listed_by_mass(scope), target, most)
    best = next(iter(found.passing or found.misses), None)
    if best is None and found.obstacle and found.obstacle.error:
        return [unsized(item, item.located(item.rows[0], found.obstacle.error)) for item in items]
    records = iter(best.records if best else [Record("member", m.name, int(m.edition)) for m in members])
    sized = [Chosen(item.outcome([next(records) for _ in item.rows]), found) for item in items]
    for outcome, _ in sized if not found.passing else ():
        outcome.record.uncovered = found.why_none
    for record in (record for trial in found.misses for record in trial.records if record.verdict == "ok"):
        record.uncovered = found.why_none  # over the target
    return sized
