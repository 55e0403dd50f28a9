"""The moment between two stations, where the shear changes sign and a table shows nothing."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import TypeVar

from tui_metal.calc.lengths import LONGEST
from tui_metal.loads.forces import FORCES, CaseForces

Row = TypeVar("Row", bound=CaseForces)
_LEAST_SHEAR = 2.0  # kN; under it a table's rounding shows in the length


def _peak(M1: float, V1: float, M2: float, V2: float, L: float, uniform: bool) -> float | None:
    """With V = dM/dx. None if these forces cannot be `L` apart.

    A load that acts one way gives its highest peak as one force, where the two tangents meet.
    """
    meeting = (M2 - M1 - V2 * L) / (V1 - V2)
    if not 0 <= meeting <= L:
        return None
    if not uniform:
        return M1 + V1 * meeting
    zero = L * V1 / (V1 - V2)
    return (max if V1 > 0 else min)(M1 + V1 * zero / 2, M2 - V2 * (L - zero) / 2)


def _moment(first: CaseForces, second: CaseForces, name: str, L: float, uniform: bool) -> float | None:
    shear = "vy" if name == "mx" else "vx"
    V1, V2 = getattr(first, shear) or 0.0, getattr(second, shear) or 0.0
    if V1 * V2 >= 0:
        return None
    M1, M2 = getattr(first, name) or 0.0, getattr(second, name) or 0.0
    found = [_peak(M1, V1, M2, V2, L, uniform)]
    if name == "my" or found[0] is None:  # programs differ in the sign of the weak axis's shear
        found.append(_peak(M1, -V1, M2, -V2, L, uniform))
    return max((peak for peak in found if peak is not None), key=abs, default=None)


def peaks(rows: Sequence[Row], length: float, uniform: bool) -> Iterator[Row]:
    """A row for each peak. Rows with no station are taken as evenly spread over `length`."""
    series: dict[object, list[Row]] = {}
    for row in rows:
        if row.envelope != "extreme":
            series.setdefault((row.name, row.envelope), []).append(row)
    for along in series.values():
        placed = all(row.station is not None for row in along)
        for first, second in pairwise(sorted(along, key=lambda row: row.station or 0.0) if placed else along):
            if (first.vy or 0) * (second.vy or 0) >= 0 and (first.vx or 0) * (second.vx or 0) >= 0:
                continue
            L = (second.station or 0.0) - (first.station or 0.0) if placed else length / (len(along) - 1)
            moments = {name: M for name in ("mx", "my") if (M := _moment(first, second, name, L, uniform))}
            if L and moments:
                yield _between(first, second, moments)


def _between(first: Row, second: Row, moments: dict[str, float]) -> Row:
    """It stands for the whole stretch, with the worse of each other force."""
    worse = {
        name: max(getattr(first, name) or 0.0, getattr(second, name) or 0.0, key=abs) or None
        for name in FORCES
    }
    if first.station is not None and second.station is not None:
        place: dict[str, object] = {"station": (first.station + second.station) / 2}
    else:
        place = {"node": f"{first.node}–{second.node}"}
    return first.replace(**worse | moments | place)


def length_by_statics(rows: Sequence[CaseForces]) -> float | None:
    """Of an element given by its two ends. Where the shear is constant, the moment changes by V·L."""
    ends: dict[str, list[CaseForces]] = {}
    for row in rows:
        ends.setdefault(row.name, []).append(row)
    found = [
        (abs(V), abs(((getattr(second, moment) or 0.0) - (getattr(first, moment) or 0.0)) / V))
        for first, second in (pair for pair in ends.values() if len(pair) == 2)
        for moment, shear in (("mx", "vy"), ("my", "vx"))
        if abs(V := getattr(first, shear) or 0.0) >= _LEAST_SHEAR
        and getattr(second, shear) == V
        and not (first.envelope or second.envelope)
    ]
    lengths = [length for _, length in found]
    agreed = found and 10 <= 0.97 * max(lengths) <= min(lengths) <= LONGEST
    return max(found)[1] if agreed else None
