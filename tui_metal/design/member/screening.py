"""In a search, the combinations that another outweighs in every force are left out.

No check eases as a force grows in its own sense, so those that remain give the same verdict and ratio.
"""

from __future__ import annotations

from collections.abc import Callable, Hashable, Iterator, Sequence
from itertools import product
from operator import ge, mul

from tui_metal.calc.record import Record
from tui_metal.checks.steel.bending.sides import changes_sign
from tui_metal.checks.steel.span.loading import beam_of
from tui_metal.design.member.inputs import Member
from tui_metal.loads.combinations import Combination, Factored, of_kind
from tui_metal.loads.forces import FORCES

FEW_ACTIONS = 3  # their combinations are all checked
_MOST_KEPT = 64
_Measure = tuple[Hashable, tuple[float, ...]]  # only those of one class can be compared
_kept: dict[Hashable, list[Combination]] = {}


class Screening(Record):
    """Its checks are complete, but not its tables of combinations, so it is not for a report."""

    __slots__ = ()


def _sign(value: float | None) -> int | None:
    return None if value is None else (value > 0) - (value < 0)


def _by_its_diagram(m: Member) -> _Measure:
    beam = beam_of(m)
    least, most = beam.extreme_moments()
    moment, sideways = max(most, -least), [m.uniform_x or 0.0, *(load.force_x for load in m.point_loads)]
    flanges = least < -1e-9 * moment, most > 1e-9 * moment, most > -least, changes_sign((least, most))
    # Mx / Cb grows with each of these.
    quarters = (abs(beam.moment(beam.span * at / 4)) for at in (1, 2, 3))
    opposed = min(sideways) < 0 < max(sideways)
    places = tuple(load.at for load in m.point_loads if load.force_x)
    return (
        (flanges, places, not m.uniform_x, object() if opposed else None),
        (moment, beam.largest_shear(), *quarters, *(abs(each) for each in sideways if each)),
    )


def _measures(m: Member, combination: Combination) -> Iterator[_Measure]:
    forces = [getattr(m, name) for name in FORCES]
    senses, sizes = (*map(_sign, forces), m.hogs_by_gravity), tuple(abs(force) for force in forces if force)
    if m.point_loads:
        own, along = _by_its_diagram(m)
        yield (senses, own), sizes + along
        return
    factor, weight = next(
        ((f, of) for f, of in combination.terms if of.position == len(m.actions)), (0, None)
    )
    loads = [
        (getattr(m, name) or 0.0) - (factor * (getattr(weight.action, name) or 0.0) if weight else 0.0)
        for name in ("uniform", "uniform_x")
    ]
    # The weight of a heavier profile may reverse an upward load, which is then ranked both ways.
    for ways in product(*((1,) if load >= 0 else (1, -1) if weight else (-1,) for load in loads)):
        own = senses, factor, ways, m.uniform is None, not m.uniform_x
        yield own, (*sizes, *map(mul, ways, loads))


def _not_outweighed(listed: Sequence[Combination], under: Callable[[Combination], Member]) -> set[int]:
    classes: dict[Hashable, list[tuple[tuple[float, ...], int]]] = {}
    for position, each in enumerate(listed):
        for own, sizes in _measures(under(each), each):
            classes.setdefault(own, []).append((sizes, position))
    kept = set()
    for members in classes.values():
        front: list[tuple[float, ...]] = []
        for sizes, position in sorted(members, key=lambda member: member[0], reverse=True):
            if not any(all(map(ge, other, sizes)) for other in reversed(front)):
                front.append(sizes)
                kept.add(position)
    return kept


def screened(
    m: Member,
    actions: list[Factored],
    kind: str,
    under: Callable[[Combination], Member],
) -> list[Combination]:
    """The combinations of that `kind` that may govern for any profile."""
    has_points = any(of.action.point for of in actions)
    if has_points and kind != "ultimate":  # the moments do not order the deflections
        return of_kind(actions, kind)
    telling = actions if has_points else actions[: len(m.actions)]
    key = (
        (kind, m.combination, m.span, m.support, m.sheeting, m.slope, len(actions)),
        *((of.gamma, *vars(of.action).items()) for of in telling),
    )
    if (found := _kept.get(key)) is None:
        listed = of_kind(actions, kind)
        found = [listed[position] for position in sorted(_not_outweighed(listed, under))]
        if len(_kept) >= _MOST_KEPT:
            _kept.clear()
        _kept[key] = found
    return [each.of(actions) for each in found]
