"""Fields given beside a file, as flags or keywords: which of its items they reach."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from contextlib import suppress
from typing import Any

from tui_metal.calc.errors import InputError, Problem, not_one_of
from tui_metal.calc.fields import Field
from tui_metal.calc.inputs import Records
from tui_metal.calc.text import T, flag_of
from tui_metal.design.kinds import kind_named
from tui_metal.design.member.inputs import LOADS, Member
from tui_metal.files.jobs import Item, Job

_OF_BARS = {"member", "frame"}
_STRUCTURES = {"shed", "wind", "timber_member", "timber_joint"}  # the other kinds are details of members
_OF_ANY_KIND = {"steel", "combination", "drift_service", "wind_edition"}
_EVERY_BAR = T("For every bar", "Para todas as barras")
_WHOSE = T(
    "is also a field of the job's {kind}; say whose it is, with --kind",
    "também é um campo do {kind} do arquivo; diga de quem é, com --kind",
)
_IF_ITS_TOO = T(
    "was taken for the members alone, and this item fails with it; say whose it is, with --kind",
    "valeu só para as barras, e este item não passa com ele; diga de quem é, com --kind",
)
_NO_SUCH_ITEM = T(
    "the job has no {kind} for the flags to change", "o arquivo não tem {kind} para as opções alterarem"
)
_OF_STEEL = T(
    "a schedule or an export holds steel members only; write each {kind} in a job (.toml)",
    "a planilha ou exportação só traz barras de aço; escreva cada {kind} em um arquivo de trabalho (.toml)",
)
_NOT_FOR_A_FRAME = T(
    "is for a member, and the job has only frames", "é para uma barra isolada, e o arquivo só tem pórticos"
)
_FOR_NONE = T("is a field of none of the job's items", "não é campo de nenhum item do arquivo")
_REPLACED = T(
    "The flags replace what the files say of: {fields}.",
    "As opções substituem o que os arquivos dizem de: {fields}.",
)


def overridable(kind_name: str) -> dict[str, Field[Any]]:
    """A frame's include those that say something of every bar."""
    fields = kind_named(kind_name).inputs.fields
    if kind_name != "frame":
        return fields
    from tui_metal.design.frame.editing import FOR_EVERY_BAR

    return fields | {name: field.elsewhere(_EVERY_BAR) for name, field in FOR_EVERY_BAR.items()}


def only_kind(job: Job) -> str | None:
    kinds = {item.kind for item in job.items}
    return kinds.pop() if len(kinds) == 1 else None


def tell_of_a_frame(names: Iterable[str]) -> bool:
    """Whether any is a frame's field and no member's, as those of the site are."""
    from tui_metal.design.frame.inputs import Frame

    return any(Frame.field_named(name) and not Member.field_named(name) for name in names)


def refuse_foreign_edition(edition: str | None, kinds: Iterable[str]) -> None:
    """An item under no standard takes any."""
    found = list(map(kind_named, set(kinds)))
    if edition and found and all(kind.standard and not kind.under(edition) for kind in found):
        raise not_one_of(
            "--edition", edition, dict.fromkeys(year for kind in found for year in kind.editions)
        )


def override(
    job: Job, flags: Mapping[str, object], kind_name: str, is_named: bool, edition: str | None
) -> None:
    """`flags` are fields of that kind. Unless the user named it, they may reach other kinds too."""
    kinds = {item.kind for item in job.items}
    refuse_foreign_edition(edition, kinds)
    if kind_name in _STRUCTURES and any(item.sheet or item.lines for item in job.items[:1]):
        raise InputError("--kind", _OF_STEEL(kind=kind_name))
    if flags and kind_name not in kinds:
        _refuse_astray(flags, kind_name, is_named, kinds)
    if job.program:
        tell_replaced(job, flags)
    for other in sorted(kinds - _OF_BARS - {kind_name}) if flags and not is_named else ():
        own = {name: value for name, value in flags.items() if name in kind_named(other).inputs.fields}
        if other in _STRUCTURES or kinds.isdisjoint(_OF_BARS):
            job.override(own if len(kinds) == 1 else _shared(own, other), other)
        elif shared := {name: value for name, value in own.items() if name in _OF_ANY_KIND}:
            doubt = shared, Problem(", ".join(map(flag_of, shared)), _IF_ITS_TOO)
            job.items = [item._replace(doubt=doubt) if item.kind == other else item for item in job.items]
    if kind_name == "frame" and not is_named:
        job.override(flags, "member")
    job.override({**flags, "edition": edition} if edition else flags, kind_name)
    for item in job.items if flags and "cases" not in flags else ():
        if item.kind == kind_name:
            _add_cases_under(flags, item)


def tell_replaced(job: Job, flags: Mapping[str, object]) -> None:
    replaced = [name for name in flags if any(name in item.rows[0].values for item in job.items)]
    job.notices += [_REPLACED(fields=", ".join(replaced))] if replaced else []


def _refuse_astray(flags: Mapping[str, object], kind_name: str, is_named: bool, kinds: set[str]) -> None:
    if kind_name == "member" and "frame" in kinds:
        for name in flags.keys() - (overridable("frame").keys() - {"actions", "name"}):
            raise InputError(flag_of(name), _NOT_FOR_A_FRAME)
    elif is_named:
        raise InputError("--kind", _NO_SUCH_ITEM(kind=kind_name))
    else:
        for name in sorted(set(flags).difference(*map(overridable, kinds))):
            raise InputError(flag_of(name), _FOR_NONE)


def _shared(flags: dict[str, object], kind_name: str) -> dict[str, object]:
    """A steel or a site is the whole job's. A length is not."""
    from tui_metal.loads.wind.inputs import Site

    for name in sorted(flags.keys() - _OF_ANY_KIND - Site.fields.keys()):
        raise InputError(flag_of(name), _WHOSE(kind=kind_name))
    return flags


def _add_cases_under(flags: Mapping[str, object], item: Item) -> None:
    """A load case that has its own value of a flag's field must pass under both."""
    inputs = kind_named(item.kind).inputs
    cases, values = inputs.fields.get("cases"), item.rows[0].values
    if not isinstance(cases, Records) or item.lines:
        return
    contested = (flags.keys() & cases.of.fields.keys()) - {"name", *LOADS}
    for key in [key for key in values if contested and inputs.field_named(key) is cases]:
        with suppress(InputError):  # the check reports cases that are no list
            rows = cases.rows(values[key])
            bare = [
                {k: v for k, v in row.items() if getattr(cases.of.field_named(k), "name", k) not in contested}
                for row in rows
            ]
            if added := [row for row, own in zip(bare, rows, strict=True) if len(row) < len(own)]:
                values[key] = rows + [
                    row | ({"name": f"{row['name']}*"} if "name" in row else {}) for row in added
                ]
