"""What the Python interface returns."""

from __future__ import annotations

import copy
import os
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, SupportsIndex, TypeVar, overload

from tui_metal.calc.errors import InputError, not_one_of
from tui_metal.calc.record import Record, Verdict
from tui_metal.calc.text import Language, T, locale_language
from tui_metal.design.frame.record import members_of
from tui_metal.design.shelved import in_full
from tui_metal.report import wording

_Data = TypeVar("_Data", "Check", "Candidate")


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
class Candidate:
    """A profile that `size` found. It is a near miss if `ok` is false."""

    profile: str
    table: str | None
    mass: float  # kg/m
    ok: bool
    ratio: float | None
    governing: str | None
    warnings: list[str]

    def __bool__(self) -> bool:
        return self.ok


class Kept:
    """The record behind a result. Copies share it, and a pickle goes without it."""

    def __init__(self, record: Record | None = None) -> None:
        self._record = record

    def __deepcopy__(self, memo: object) -> Kept:
        return self

    def __reduce__(self) -> tuple[type[Kept], tuple[()]]:
        return Kept, ()

    def __bool__(self) -> bool:
        return self._record is not None

    @property
    def record(self) -> Record:
        if self._record is None:
            raise ValueError(
                "this result has its figures but not its steps; check the item again in this process"
            )
        return self._record


@dataclass(frozen=True)
class Result:
    """A checked item, with the fields of the JSON result. Units are kN, cm, kN.m and MPa."""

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
    error: str | None  # why the item is not covered or, in a file, invalid
    _json: dict[str, Any] = field(repr=False, compare=False)
    _kept = Kept()  # no field, so that `asdict` gives plain data

    def __bool__(self) -> bool:
        """So that `if check(...)` cannot pass a member that fails."""
        return self.ok

    @property
    def verdict(self) -> Verdict:
        """ok, not_ok, not_covered, invalid; or none, for a wind or a section."""
        verdict: Verdict = self._json["verdict"]
        return verdict

    @property
    def members(self) -> list[Result]:
        """The bars of a frame or a shed, and a shed's purlins and girts."""
        listed = self._json.get("members", [])
        records = members_of(self._kept.record) if self._kept else [None] * len(listed)
        return list(map(result_of, listed, records))

    @property
    def candidates(self) -> list[Candidate]:
        """From `size` of a member: the lightest profiles that pass, or else the nearest misses."""
        return [_from(Candidate, each) for each in self._json.get("candidates", ())]

    def to_dict(self) -> dict[str, Any]:
        """The result as `--json` gives it."""
        return copy.deepcopy(self._json)

    def to_text(self, *, lang: Language | None = None) -> str:
        """The report with every step, as `--steps` prints it. The language is the locale's by default."""
        return _text([self._kept.record], {}, lang)

    def to_markdown(self, *, lang: Language | None = None) -> str:
        """The report with its formulas in LaTeX, as a notebook shows it."""
        from tui_metal.report.markdown import item_markdown

        return item_markdown(in_full(self._kept.record), _language(lang))

    def to_pdf(
        self, path: str | os.PathLike[str], *, lang: Language | None = None, summary: bool = False
    ) -> Path:
        """Write the report to a .pdf file, or under a new name in a folder, and return where."""
        return _pdf([self._kept.record], {}, path, lang, summary)

    def _repr_markdown_(self) -> str | None:
        return self.to_markdown() if self._kept else None


class Results(list[Result]):
    """The items of a file, in its order."""

    def __init__(self, results: Iterable[Result] = (), title: Mapping[str, str] | None = None) -> None:
        super().__init__(results)
        self._title = dict(title or {})

    @property
    def ok(self) -> bool:
        """Whether some item is OK, and every one that has a verdict."""
        return {result.verdict for result in self} - {"none"} == {"ok"}

    def __bool__(self) -> bool:
        """So that `if check_file(...)` cannot pass a file in which something fails."""
        return self.ok

    @overload
    def __getitem__(self, index: SupportsIndex) -> Result: ...
    @overload
    def __getitem__(self, index: slice) -> Results: ...
    def __getitem__(self, index: SupportsIndex | slice) -> Result | Results:
        """A slice, a copy and a sum are `Results` too, since a plain list would be true."""
        return (
            Results(super().__getitem__(index), self._title)
            if isinstance(index, slice)
            else super().__getitem__(index)
        )

    def __add__(self, other: list[Result]) -> Results:  # type: ignore[override]
        return Results([*self, *other], self._title)

    def copy(self) -> Results:
        return self[:]

    def to_text(self, *, lang: Language | None = None) -> str:
        """A summary, then each item's report."""
        return _text(self._records(), self._title, lang)

    def to_pdf(
        self, path: str | os.PathLike[str], *, lang: Language | None = None, summary: bool = False
    ) -> Path:
        """One report of them all. With `summary`, it has no steps."""
        return _pdf(self._records(), self._title, path, lang, summary)

    def _records(self) -> list[Record]:
        return [result._kept.record for result in self]

    def _repr_markdown_(self) -> str | None:
        from tui_metal.report.markdown import summary_markdown

        return (
            summary_markdown(self._records(), locale_language()) if all(each._kept for each in self) else None
        )


def _from(kind: type[_Data], data: Mapping[str, Any]) -> _Data:
    return kind(**{name: data[name] for name in kind.__dataclass_fields__})


def result_of(data: dict[str, Any], record: Record | None) -> Result:
    same: dict[str, Any] = {name: data.get(name) for name in Result.__dataclass_fields__}
    checks = [_from(Check, each) for each in data["checks"]]
    result = Result(**same | {"ok": bool(data["ok"]), "checks": checks, "_json": data})
    object.__setattr__(result, "_kept", Kept(record))
    return result


def _language(lang: Language | None) -> Language:
    if lang not in (None, "en", "pt"):
        raise not_one_of("lang", lang, ("pt", "en"))
    return lang or locale_language()


def _text(records: Sequence[Record], title: Mapping[str, str], lang: Language | None) -> str:
    from tui_metal.registry.project import title_rows
    from tui_metal.report.text.document import text_report

    return text_report(list(map(in_full, records)), title_rows(title), _language(lang), True)


def _pdf(
    records: Sequence[Record],
    title: Mapping[str, str],
    path: str | os.PathLike[str],
    lang: Language | None,
    summary: bool,
) -> Path:
    from tui_metal.files.reports import refuse_as_pdf, write_pdf

    if not records:
        raise InputError("", T("there is nothing to report", "não há nada a relatar"))
    refuse_as_pdf(target := os.fspath(path))
    subject = (records[0].name or wording.subject(records[0])) if len(records) == 1 else ""
    return write_pdf(target, subject, records, title, _language(lang), not summary)
