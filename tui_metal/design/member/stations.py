"""A member under the rows of an analysis program: each combination at each station.

The largest of each force is checked alone, those resistances find the row of the worst of each interaction,
and the other rows need no check of their own.
"""

from __future__ import annotations

from collections.abc import Sequence

from tui_metal.calc.errors import InputError
from tui_metal.calc.record import Record
from tui_metal.calc.text import T, quoted
from tui_metal.calc.units import METRES
from tui_metal.checks.steel.bending.sides import changes_sign
from tui_metal.checks.steel.forces import is_loaded
from tui_metal.design.member.envelope import keep_worst, run_case
from tui_metal.design.member.inputs import Member
from tui_metal.design.member.interactions import Ranking, second_order
from tui_metal.design.member.load_cases import LoadCase
from tui_metal.loads.forces import FORCES

_PLAIN = frozenset((*FORCES, "name", "station", "node", "envelope"))
_AT_STATION = T("{case} at {station}", "{case} em {station}")
_AT_NODE = T("{case}, node {node}", "{case}, nó {node}")
_UNNAMED = T("forces", "esforços")


class Spot(T):
    """A row's label: its combination, and where along the member."""

    __slots__ = ("row",)

    def __init__(self, row: LoadCase) -> None:
        form = _AT_STATION if row.station is not None else _AT_NODE if row.node else T("{case}", "{case}")
        station = METRES.show(row.station or 0.0)
        super().__init__(
            form.en, form.pt, {"case": row.name or _UNNAMED, "station": station, "node": row.node}
        )
        self.row = row


def has_stations(m: Member) -> bool:
    return bool(m.cases) and (
        bool(m.program) or any(row.station is not None or row.node or row.envelope for row in m.cases)
    )


def corners(rows: Sequence[LoadCase], like: LoadCase) -> list[LoadCase]:
    """The largest forces of `rows` all at once, for each sign of the axial force and of Mx."""
    columns = {name: [getattr(row, name) or 0.0 for row in rows] for name in FORCES}
    largest = {name: max(column, key=abs) or None for name, column in columns.items()}
    return [
        like.replace(**largest | {"axial": axial(columns["axial"]) or None, "mx": mx(columns["mx"]) or None})
        for axial in (max, min)
        for mx in (max, min)
    ]


def design_rows(m: Member, record: Record) -> list[LoadCase]:
    """The rows, with each envelope's max and min turned into forces that act together."""
    rows = [row for row in m.cases if row.envelope not in ("max", "min")]
    if len(rows) == len(m.cases):
        return rows
    places: dict[object, list[LoadCase]] = {}
    for row in m.cases:
        if row.envelope in ("max", "min"):
            places.setdefault((row.name, row.station, row.node), []).append(row)
    for pair in places.values():
        if len({row.envelope for row in pair}) < 2:
            message = T(
                "the envelope {name} needs both its max and its min rows",
                "a envoltória {name} precisa das suas linhas de máximo e de mínimo",
            )
            raise InputError("", message(name=quoted(pair[0].name)))
        # Each corner is numbered, so that it runs along the member as a combination does.
        rows += (row.replace(envelope=str(n)) for n, row in enumerate(corners(pair, pair[0])))
        rows += (row for row in pair if not vars(row).keys() <= _PLAIN)
    record.assumptions.append(
        T(
            "An envelope does not tell which forces act together, so its extremes were taken all at once. "
            "Its own combinations may give less.",
            "A envoltória não diz quais esforços agem juntos, e seus extremos foram tomados de uma só vez. "
            "As suas combinações podem dar menos.",
        )
    )
    return rows


def in_reversal(rows: Sequence[LoadCase]) -> bool:
    """Whether Mx changes sign along the member in any one combination."""
    diagrams: dict[str, list[float]] = {}
    for row in rows:
        diagrams.setdefault(row.name, []).append(row.mx or 0.0)
    return any(map(changes_sign, diagrams.values()))


def _extremes(columns: dict[str, list[float]]) -> dict[int, tuple[str, ...]]:
    """By row, the forces that are largest there."""
    found: dict[int, tuple[str, ...]] = {}
    for name, column in columns.items():
        most, least = max(column, default=0.0), min(column, default=0.0)
        peaks = (max(most, 0.0), min(least, 0.0)) if name in ("axial", "mx") else (max(most, least, key=abs),)
        for position in (column.index(peak) for peak in peaks if peak):
            found[position] = (*found.get(position, ()), name)
    return found


class Screening:
    """Finds the records of the rows that may govern a check. A second list of rows reuses what it can."""

    def __init__(self, record: Record) -> None:
        self._record = record
        self._runs: dict[object, Record] = {}

    def _run(self, m: Member, row: LoadCase, forces: Sequence[str], loaded: bool) -> Record:
        key = (m, row, forces, loaded)
        if key not in self._runs:
            self._runs[key] = run_case(self._record, Spot(row), _variant(m, row, forces), loaded)
        return self._runs[key]

    def runs(self, m: Member, rows: Sequence[LoadCase]) -> list[Record]:
        given = [row.__dict__ for row in rows]
        plain, others = rows, []
        if not _PLAIN.issuperset(set().union(*given)):
            # A row with a Cb or a length of its own shares no resistance with the others.
            plain = [row for row in rows if vars(row).keys() <= _PLAIN]
            others = [row for row in rows if not vars(row).keys() <= _PLAIN]
            given = [row.__dict__ for row in plain]
        columns = second_order(m, {name: [values.get(name) or 0.0 for values in given] for name in FORCES})
        extremes = _extremes(columns)
        loaded = any(
            is_loaded(_variant(m, row, FORCES)) for row in (*(plain[at] for at in extremes), *others)
        )
        alone = loaded and not m.amplify
        runs = {at: self._run(m, plain[at], own if alone else FORCES, loaded) for at, own in extremes.items()}
        for worst in Ranking(m, columns, runs).worst_rows():
            runs[worst] = self._run(m, plain[worst], FORCES, loaded)
        found = [runs[position] for position in sorted(runs)]
        found += (self._run(m, row, FORCES, loaded) for row in others)
        if not loaded and not any(columns["axial"]):  # a member with no force still has a slenderness
            found.append(run_case(self._record, Spot(rows[0]), m.replace(axial=0.0), False))
        return found

    def check(self, m: Member, rows: Sequence[LoadCase]) -> None:
        title = T(
            "The largest forces and the worst interaction, of {rows} rows",
            "Os maiores esforços e a pior interação, de {rows} linhas",
        )
        keep_worst(self._record, title(rows=len(m.cases)), T("Combination", "Combinação"), self.runs(m, rows))
        self._record.assumptions.append(
            T(
                "Each station is checked with its own forces, against the whole member's resistances.",
                "Cada seção é verificada com os seus esforços, contra as resistências da barra inteira.",
            )
        )


def _variant(m: Member, row: LoadCase, forces: Sequence[str]) -> Member:
    return m.replace(
        **{name: v for name, v in vars(row).items() if name not in FORCES or (v and name in forces)}
    )
