"""The ultimate and service combinations of characteristic actions."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from itertools import islice, product
from typing import NamedTuple

from tui_metal.calc.errors import InputError
from tui_metal.calc.inputs import IN_ENTRY
from tui_metal.calc.text import T, joined, same
from tui_metal.loads.actions import USES, Action, PointLoad
from tui_metal.loads.combination_kinds import COMBINATIONS
from tui_metal.loads.forces import FORCES

# By combination: normal, special, exceptional.
_GAMMA = {
    "steel": (1.25, 1.15, 1.10),
    "precast": (1.30, 1.20, 1.15),
    "cast_in_place": (1.35, 1.25, 1.15),
    "industrialised": (1.40, 1.30, 1.20),
    "general": (1.50, 1.40, 1.30),
    "use": (1.5, 1.3, 1.0),
    "wind": (1.4, 1.2, 1.0),
    "temperature": (1.2, 1.0, 1.0),
}
_PSI = {
    "residential": (0.5, 0.4, 0.3),
    "commercial": (0.7, 0.6, 0.4),
    "storage": (0.8, 0.7, 0.6),
    "roof": (0.8, 0.7, 0.6),
    "wind": (0.6, 0.3, 0.0),
    "temperature": (0.6, 0.5, 0.3),
}
_LETTERS = {"permanent": "G", "use": "Q", "wind": "W", "temperature": "T"}
_SUMMED = (*FORCES, "uniform", "uniform_x")
_EFFECTS = (*_SUMMED, "point_x", "point")
_TYPED = (*FORCES, "uniform", "point", "area_load")
_ALIKE = {"uniform": "point", "uniform_x": "point_x"}
_TERM = same("{factor} {name}")
MOST_COMBINATIONS = 5000
LARGEST_FACTOR = 1.5  # of any action, for loads that may be unfactored


class TooMany(InputError):
    """The combinations cannot all be listed."""


class Factors(NamedTuple):
    """A standard's, by a permanent action's category, or a variable one's type or use."""

    gamma: Mapping[str, tuple[float, ...]]
    psi: Mapping[str, tuple[float, ...]]
    relieving: Mapping[str, float] = {}  # γ of a permanent action, where it is not 1


STEEL = Factors(_GAMMA, _PSI)


class Factored(NamedTuple):
    action: Action
    name: str
    gamma: float
    psi: tuple[float, ...]  # empty for a permanent action
    position: int
    relieving: float = 1.0
    leading: float = 1.0  # on a variable action, when it leads


class Label(T):
    """A combination in words."""

    __slots__ = ("combination",)

    def __init__(self, combination: Combination) -> None:
        terms = [_TERM(factor=round(factor, 4), name=of.name) for factor, of in combination.terms]
        super().__init__("{terms}", "{terms}", {"terms": joined(terms or [0], " + ")})
        self.combination = combination


class Combination(NamedTuple):
    terms: tuple[tuple[float, Factored], ...]

    @property
    def label(self) -> T:
        return Label(self)

    def of(self, actions: Sequence[Factored]) -> Combination:
        """The same factors on the same actions, whose loads may have changed."""
        return Combination(tuple((factor, actions[each.position]) for factor, each in self.terms))

    def loads(self) -> dict[str, object]:
        """The design forces and span loads under this combination, by field."""
        loads: dict[str, object] = {}
        for name in _SUMMED:
            parts = [factor * value for factor, of in self.terms if (value := getattr(of.action, name))]
            if parts:
                loads[name] = sum(parts)
        points = tuple(
            PointLoad(force=factor * of.action.point, force_x=factor * of.action.point_x, at=of.action.at)
            for factor, of in self.terms
            if of.action.point is not None and (of.action.point or of.action.point_x)
        )
        return loads | ({"point_loads": points} if points else {})


def load_factor(category: str, combination: str, factors: Factors = STEEL) -> float:
    """γ of a permanent action's category, or of a variable action's type."""
    return factors.gamma[category][list(COMBINATIONS).index(combination)]


def factored(actions: Sequence[Action], combination: str, factors: Factors = STEEL) -> list[Factored]:
    found = []
    for position, action in enumerate(actions, 1):
        permanent = action.type == "permanent"
        if action.category and action.category not in (
            factors.gamma.keys() - _LETTERS.keys() if permanent else USES if action.type == "use" else ()
        ):
            raise InputError(
                "actions",
                IN_ENTRY(
                    n=position,
                    problem=T(
                        "its category belongs to another type of action",
                        "sua categoria é de outro tipo de ação",
                    ),
                ),
            )
        if all(getattr(action, name) is None for name in _TYPED):
            raise InputError(
                "actions",
                IN_ENTRY(n=position, problem=T("it has no force or load", "não tem força nem carga")),
            )
        alike = [other for other in actions if other.type == action.type and not other.name]
        name = action.name or _LETTERS[action.type] + (str(alike.index(action) + 1) if len(alike) > 1 else "")
        gamma = action.gamma or load_factor(
            action.category or "general" if permanent else action.type, combination, factors
        )
        table = (
            ()
            if permanent
            else factors.psi[action.category or "storage" if action.type == "use" else action.type]
        )
        typed = (action.psi0, action.psi1, action.psi2)
        found.append(
            Factored(
                action,
                name,
                gamma,
                tuple(psi if own is None else own for psi, own in zip(table, typed, strict=False)),
                position - 1,
                factors.relieving.get(action.category or "general", 1.0),
            )
        )
    return found


def unused_entries(actions: Sequence[Action]) -> list[T]:
    """What an action gives that its type or its loads leave without effect."""
    found = []
    for position, action in enumerate(actions, 1):
        idle = ["psi0", "psi1", "psi2", "group"] if action.type == "permanent" else []
        for name in idle if action.point else [*idle, "at"]:
            if name in vars(action):
                entry = T("{name} of action {n}", "{name} da ação {n}")
                found.append(entry(name=Action.fields[name].called, n=position))
    return found


def _roles(actions: list[Factored]) -> Iterator[list[tuple[bool, ...]]]:
    """For each sense worth trying, whether each action may be taken as adverse (True) or as relieving.

    With one kind of effect, or with none that oppose, the signs tell. Otherwise any action may be either.
    """
    effects = [
        {
            (_ALIKE.get(name, name), (name, of.action.at), value > 0)
            for name in _EFFECTS
            if (value := getattr(of.action, name))
        }
        for of in actions
    ]
    every = set().union(*effects)
    signs = {(kind, positive) for kind, _, positive in every}
    if len(signs) == len({kind for kind, _ in signs}):
        yield [(True,)] * len(actions)
    elif len({shape for _, shape, _ in every}) == 1:
        for sense in (True, False):
            adverse = [any(positive == sense for _, _, positive in effect) for effect in effects]
            yield [(flag,) for flag in adverse]
    else:
        yield [(True, False)] * len(actions)


def _situations(
    actions: list[Factored], any_role: bool
) -> Iterator[tuple[list[tuple[Factored, bool]], list[Factored]]]:
    """Each permanent action with whether it is adverse, and the variable actions present."""
    either: list[tuple[bool, ...]] = [(True, False)] * len(actions)
    for roles in [either] if any_role else _roles(actions):
        permanent = [
            [(of, adverse) for adverse in role] for of, role in zip(actions, roles, strict=True) if not of.psi
        ]
        groups: dict[object, list[Factored | None]] = {}
        for position, (of, role) in enumerate(zip(actions, roles, strict=True)):
            if of.psi and True in role:
                options = groups.setdefault(of.action.group.casefold() or position, [])
                options.append(of)
                if False in role and None not in options:
                    options.append(None)
        for fixed in product(*permanent):
            for present in product(*groups.values()):
                yield list(fixed), [of for of in present if of]


def service_kinds(kind: str) -> list[str]:
    """It, and the milder ones, which may lack a load that relieves."""
    kinds = ["rare", "frequent", "quasi_permanent"]
    return kinds[kinds.index(kind) :]


def _distinct(combinations: Iterator[list[tuple[float, Factored]]]) -> list[Combination]:
    found = list(islice(combinations, MOST_COMBINATIONS + 1))
    if len(found) > MOST_COMBINATIONS:
        message = T(
            "give more than the {most} combinations that a span's loads may have; merge some, or group them",
            "geram mais que as {most} combinações aceitas com cargas no vão; junte algumas ou agrupe-as",
        )
        raise TooMany("actions", message(most=MOST_COMBINATIONS))
    kept = (Combination(tuple(term for term in terms if term[0])) for terms in found)
    return list({frozenset((factor, id(of)) for factor, of in each.terms): each for each in kept}.values())


def _leading_first(present: list[Factored]) -> list[list[Factored]]:
    return [[lead, *(of for of in present if of is not lead)] for lead in present] or [[]]


def ultimate(actions: list[Factored], any_role: bool = False) -> list[Combination]:
    """With `any_role`, each action may be adverse or relieving, as it is somewhere in a frame."""
    return _distinct(
        [(of.gamma if adverse else of.relieving, of) for of, adverse in permanent]
        + [(of.gamma * (of.psi[0] if position else of.leading), of) for position, of in enumerate(order)]
        for permanent, present in _situations(actions, any_role)
        for order in _leading_first(present)
    )


def service(actions: list[Factored], kind: str, any_role: bool = False) -> list[Combination]:
    """Rare, frequent or quasi_permanent."""
    leading, other = {"rare": (0, 1), "frequent": (1, 2), "quasi_permanent": (2, 2)}[kind]
    return _distinct(
        [(1.0, of) for of, _ in permanent]
        + [((1.0, *of.psi[1:])[other if position else leading], of) for position, of in enumerate(order)]
        for permanent, present in _situations(actions, any_role)
        for order in _leading_first(present)
    )


def of_kind(actions: list[Factored], kind: str, any_role: bool = False) -> list[Combination]:
    """The ultimate ones, or those of a kind of service."""
    return ultimate(actions, any_role) if kind == "ultimate" else service(actions, kind, any_role)


def strongest(actions: list[Factored], weights: Mapping[str, float]) -> Combination:
    """The ultimate combination with the highest weighted sum of forces, found without listing the others."""

    def effect(of: Factored) -> float:
        return float(sum(weight * (getattr(of.action, name) or 0.0) for name, weight in weights.items()))

    permanent = [(of.gamma if effect(of) > 0 else 1.0, of) for of in actions if not of.psi]
    groups: dict[object, list[Factored]] = {}
    for position, of in enumerate(actions):
        if of.psi and effect(of) > 0:
            groups.setdefault(of.action.group.casefold() or position, []).append(of)
    along = {
        key: max(((of.gamma * of.psi[0], of) for of in group), key=lambda term: term[0] * effect(term[1]))
        for key, group in groups.items()
    }
    options = (
        [(lead.gamma, lead), *(term for other, term in along.items() if other != key and term[0])]
        for key, group in groups.items()
        for lead in group
    )
    variable = max(options, key=lambda terms: sum(factor * effect(of) for factor, of in terms), default=[])
    return Combination((*permanent, *variable))
