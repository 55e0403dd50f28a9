"""The lightest profiles that pass."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping, Sequence
from itertools import product, tee
from typing import NamedTuple, Protocol, cast

from tui_metal.calc.errors import InputError, NotCovered, Question
from tui_metal.calc.fields import Reader
from tui_metal.calc.inputs import Inputs
from tui_metal.calc.record import Record, distinct
from tui_metal.calc.text import T, joined, some
from tui_metal.checks.connections.end.parts import has_holes
from tui_metal.checks.item import NO_LOAD, warn
from tui_metal.checks.steel.amplification import SPAN_STABILITY
from tui_metal.design.earned import is_bad_input
from tui_metal.design.kinds import Doubt, run, unit_doubts
from tui_metal.design.member.floors import Floors
from tui_metal.design.member.imported import unread_question
from tui_metal.design.member.inputs import LOADS, Member
from tui_metal.design.member.kind import KIND
from tui_metal.design.member.probes import Probes
from tui_metal.design.member.screening import FEW_ACTIONS, Screening
from tui_metal.sections.section import BUILT_IN, Section
from tui_metal.sections.tabulated import overstated

_SCREENING = KIND._replace(record=Screening)
_STAND_IN = {"family": "round_bar", "d": 1}
NOTHING_PASSES = T("no profile in the search passes", "nenhum perfil da busca passa")
NO_CANDIDATE = T(
    "no profile fits the series, table, family, depth and stock together",
    "nenhum perfil atende ao mesmo tempo à série, à tabela, à família, à altura e ao estoque",
)
_PASSED_OVER = T(
    "Passed over, for a tabulated value far from the computed one on the unsafe side: {names}",
    "Deixados de lado, por um valor tabelado longe do calculado e contra a segurança: {names}",
)
_WORTH_ASKING = 1.25  # times the mass that an answer might allow
_SCALED = ("net_area", "agv", "anv", "ant", "deflection")
_CRITICAL = ("nl", "ndist", "ml", "mdist")
OF_ONE_PROFILE = ("ec", "connected_area", "ct", *_SCALED, *_CRITICAL)


class Listed(Protocol):
    """A catalog's profile, whose section is built only if its mass leaves it a chance."""

    name: str
    source: str
    mass: float

    @property
    def value(self) -> Section: ...


Candidate = Section | Listed


def _built(candidate: Candidate) -> Section:
    return candidate if isinstance(candidate, Section) else candidate.value


class Trial(NamedTuple):
    section: Section
    records: list[Record]  # one for each member; only a search's first are fit for a report

    @property
    def worst(self) -> Record:
        return max(self.records, key=lambda record: record.severity)

    @property
    def warnings(self) -> list[T]:
        return distinct([text for record in self.records for text in record.warnings])


class Search(NamedTuple):
    passing: list[Trial]  # lightest first
    misses: list[Trial]  # nearest first, and only when nothing passes
    obstacle: Record | None  # why not one candidate could be checked
    passed_over: T | None = None

    @property
    def why_none(self) -> T:
        if self.misses:
            return NOTHING_PASSES
        return (self.obstacle and self.obstacle.reason) or self.passed_over or NO_CANDIDATE


class Sized(NamedTuple):
    """An item that is sized as a whole."""

    changes: dict[str, str]  # the text of the fields that hold its sizes; a blank clears one
    record: Record  # its final check
    cautions: list[T]  # what it took at its safe side


def with_changes(
    inputs: type[Inputs], raw: Mapping[str, object], changes: Mapping[str, object]
) -> dict[str, object]:
    """Whatever spelling those fields had."""
    kept = {
        key: value
        for key, value in raw.items()
        if getattr(inputs.field_named(key), "name", "") not in changes
    }
    return kept | {name: text for name, text in changes.items() if text}


class Sizable(NamedTuple):
    member: Member
    doubts: Sequence[Doubt] = ()


def read_for_sizing(raw: Mapping[str, object], reader: Reader) -> Sizable:
    """A member whose profile may be missing."""
    keys = [key for key in raw if Member.field_named(str(key)) is Member.fields["profile"]]
    named = any(str(raw[key] or "").strip() for key in keys)
    raw = raw if named else {**raw, **dict.fromkeys(keys), "profile": _STAND_IN}
    try:
        m = Member.read(raw, reader)
    except NotCovered as gap:
        raise InputError("profile", gap.reason) from None
    if question := unread_question(m):
        raise question
    if not any(getattr(m, name) for name in LOADS) and not any(name in vars(m) for name in LOADS):
        raise InputError("", NO_LOAD)
    for name in (*_SCALED, *_CRITICAL):
        if not named and getattr(m, name) is not None and not (name == "net_area" and has_holes(m)):
            raise InputError(
                name,
                T(
                    "belongs to one profile: name that profile, or leave this blank",
                    "vale para um só perfil: informe esse perfil ou deixe em branco",
                ),
            )
    return Sizable(m, list(unit_doubts(m, raw, reader)))


def has_profile(m: Member) -> bool:
    return m.profile.spec != _STAND_IN


def is_cold(members: Sequence[Member]) -> bool | None:
    """By their profiles; with none, by what only a cold-formed member has. None if nothing tells."""
    for m in members:
        if has_profile(m):
            return m.profile.is_cold
    return (
        any("method" in vars(m) or m.sheeting or (m.is_purlin and m.steel.grade.is_sheet) for m in members)
        or None
    )


def followed(m: Member, candidate: Section) -> dict[str, float | None]:
    """What becomes of the values typed for the member's own profile. None leaves one to be derived."""
    own, given = m.profile, vars(m)
    if candidate.spec == own.spec or not any(name in given for name in OF_ONE_PROFILE):
        return {}
    thicker = [
        (candidate.tw or candidate.t or candidate.d) / (own.tw or own.t or own.d),
        (candidate.tf or candidate.t or candidate.d) / (own.tf or own.t or own.d),
    ]
    changes: dict[str, float | None] = dict.fromkeys(("ec", "connected_area", *_CRITICAL))
    if m.lc is not None or m.rows > 1:
        changes["ct"] = None
    if m.net_area is not None:  # the same holes, in the candidate's thickness
        changes["net_area"] = (
            None if has_holes(m) else max(candidate.A - max(own.A - m.net_area, 0) * max(thicker), 1e-6)
        )
    for name in ("agv", "anv", "ant"):
        changes[name] = given[name] * min(thicker) if name in given else None
    if m.deflection is not None:
        changes["deflection"] = m.deflection * own.Ix / candidate.Ix
    return {name: value for name, value in changes.items() if name in given}


def _with(m: Member, candidate: Section) -> Member:
    return m.changed({"profile": candidate, **followed(m, candidate)})


def _is_screened(m: Member) -> bool:
    return len(m.actions) > FEW_ACTIONS


def _try(members: Sequence[Member], candidate: Section, in_full: bool = False) -> Trial:
    return Trial(candidate, [_check(m, candidate, in_full) for m in members])


def _check(m: Member, candidate: Section, in_full: bool = False) -> Record:
    changes = followed(m, candidate)
    kind = _SCREENING if _is_screened(m) and not in_full else KIND
    record = run(kind, m.changed({"profile": candidate, **changes}))
    if changes:
        message = T(
            "Adapted to this profile from what was typed: {fields}.",
            "Adaptado a este perfil a partir do que foi digitado: {fields}.",
        )
        record.assumptions.append(message(fields=", ".join(changes)))
    if m.ct is not None and "ct" not in changes and candidate.spec != m.profile.spec:
        record.warnings.append(
            T(
                "The typed Ct was kept; give lc for it to follow the profile.",
                "O Ct digitado foi mantido; informe lc para que ele acompanhe o perfil.",
            )
        )
    return record


def passes(record: Record, target: float) -> bool:
    return record.verdict == "ok" and (
        target >= 1 or not record.governing or record.governing.ratio <= target
    )


def _shortfall(trial: Trial) -> float:
    return max(
        check.ratio
        for record in trial.records
        for check in record.checks
        if check.limit.strength or not check.ok
    )


def _lighter(profile: Section, asked: Record) -> T:
    message = T(
        "{profile} is lighter, and may pass: {question}.", "{profile} é mais leve, e pode passar: {question}."
    )
    return message(profile=profile.name, question=asked.reason)


def search(
    items: Sequence[Sizable], by_mass: Iterable[Candidate], target: float = 1.0, most: int = 10
) -> Search:
    """The first `most` of the candidates, given lightest first, that pass for every member."""
    passed_over: list[str] = []

    def trusted() -> Iterator[Candidate]:
        for candidate in by_mass:
            if candidate.source not in BUILT_IN and overstated(_built(candidate)):
                passed_over.append(candidate.name)
            else:
                yield candidate

    found = _search_in_any_units(items, trusted(), target, most)
    note = _PASSED_OVER(names=some(passed_over)) if passed_over else None
    for trial in found.passing or found.misses:
        for item, record in zip(items, trial.records, strict=True):
            record.warnings += filter(None, [item.member.steel.grade.not_sold_as(trial.section)])
            record.assumptions += [joined([note, "."], "")] if note else []
    return found._replace(passed_over=note)


def _search_in_any_units(
    items: Sequence[Sizable], by_mass: Iterable[Candidate], target: float, most: int
) -> Search:
    members = [item.member for item in items]
    if not any(item.doubts for item in items):
        return _search(members, by_mass, target, most)
    by_mass, again = tee(by_mass)
    found = _search(members, by_mass, target, most)
    if question := _hangs_on_units(items, found, again, target):
        asked = Record("member", "", int(members[0].edition))
        asked.error = question
        return Search([], [], asked)
    for trial in found.passing or found.misses:
        for item, record in zip(items, trial.records, strict=True):
            warn(record, [problem for doubt in item.doubts for problem in doubt.oddities])
    return found


def _hangs_on_units(
    items: Sequence[Sizable], found: Search, by_mass: Iterable[Candidate], target: float
) -> Question | None:
    """The question, if other units where none were typed would pick another profile."""
    for item in items:
        for doubt, trial in product(item.doubts, found.passing):
            record = _check(cast(Member, doubt.meant), trial.section)
            if not passes(record, target) and not is_bad_input(record):
                return doubt.question
    if found.misses:  # nothing is picked, and each result names the odd value
        return None
    meant = [cast(Member, item.doubts[0].meant) if item.doubts else item.member for item in items]
    lightest = _search(meant, by_mass, target, 1).passing
    if lightest and (not found.passing or lightest[0].section is not found.passing[0].section):
        return next(item.doubts[0].question for item in items if item.doubts)
    return None


def _search(members: Sequence[Member], by_mass: Iterable[Candidate], target: float, most: int) -> Search:
    floors, too_light = Floors(members), list[Candidate]()
    least_mass = floors.least_mass(target)
    order, passing = list(members), list[Trial]()
    failed: list[tuple[float, Candidate]] = []  # with a ratio that each is sure to reach
    obstacle, probes = None, {id(m): Probes() for m in members if m.actions}
    asked: tuple[Section, Record] | None = None  # the lightest that hangs on an answer
    for listed in by_mass:
        if listed.mass < least_mass and listed.source in BUILT_IN:
            too_light.append(listed)
            continue
        if (bound := floors.of(candidate := _built(listed))) > target:
            failed.append((bound, candidate))
            continue
        for position, m in enumerate(order):
            probe = probes.get(id(m))
            if probe and (ratio := probe.failure(_with(m, candidate))):
                failed.append((ratio, candidate))
                break
            record = _check(m, candidate)
            if not passing and passes(record, target) and _is_screened(m) and len(members) == 1:
                record = _check(m, candidate, in_full=True)
            if not passes(record, target):
                order.insert(0, order.pop(position))  # what failed this one will likely fail the next
                if probe:
                    probe.learn(record)
                if record.verdict in ("ok", "not_ok"):
                    failed.append((record.severity[1], candidate))
                elif isinstance(record.error, Question):
                    asked = asked or (None if passing else (candidate, record))
                else:
                    obstacle = obstacle or record
                break
        else:
            trial = _try(members, candidate, not passing) if len(members) > 1 else Trial(candidate, [record])
            if all(passes(each, target) for each in trial.records):
                passing.append(trial)
            if len(passing) == most:
                break
    # What passes on a safe bound is an answer, however heavy; a table's bounds may be far too severe.
    bounded = asked and asked[1].guesses
    if asked and (not passing or (not bounded and passing[0].section.mass > _WORTH_ASKING * asked[0].mass)):
        return Search([], [], asked[1])
    if passing:
        if asked:
            passing[0].worst.warnings.append(_lighter(*asked))
        return Search(passing, [], None)
    failed += ((floors.by_mass(listed.mass), listed) for listed in too_light)
    return _nearest(members, failed, probes, most, obstacle)


def _buckles(record: Record) -> bool:
    """Past buckling a moment is not amplified, so a lesser compression may give a higher ratio."""
    return any(check.limit.clause is SPAN_STABILITY.clause and not check.ok for check in record.checks)


def _nearest(
    members: Sequence[Member],
    failed: list[tuple[float, Candidate]],
    probes: Mapping[int, Probes],
    most: int,
    obstacle: Record | None,
) -> Search:
    misses: list[Trial] = []
    floors, probed = Floors(members), [(m, probes[id(m)]) for m in members if id(m) in probes]
    for bound, listed in sorted(failed, key=lambda pair: pair[0]):
        candidate = _built(listed)
        if len(misses) == most:
            if bound >= (furthest := _shortfall(misses[-1])):
                break
            if floors.of(candidate) >= furthest or any(
                probe.failure(_with(m, candidate), furthest) for m, probe in probed
            ):
                continue
        trial = _try(members, candidate)
        if any(map(_buckles, trial.records)):
            trial = _try(members, candidate, in_full=True)
        if unchecked := next((record for record in trial.records if record.reason), None):
            obstacle = obstacle or unchecked
        else:
            misses = sorted([*misses, trial], key=_shortfall)[:most]
        for m, record in zip(members, trial.records, strict=True):
            if id(m) in probes:
                probes[id(m)].learn(record)
    if misses and any(map(_is_screened, members)):
        misses[0] = _try(members, misses[0].section, in_full=True)
    return Search([], misses, None if misses else obstacle)
