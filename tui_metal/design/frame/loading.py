"""A frame's loads by action, and their combinations."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from functools import lru_cache
from typing import NamedTuple

from tui_metal.analysis.frames.model import Loading
from tui_metal.calc.errors import InputError, Problem
from tui_metal.calc.inputs import IN_ENTRY
from tui_metal.calc.text import T, joined, quoted, same, some
from tui_metal.calc.units import METRES
from tui_metal.design.frame.entries import Load
from tui_metal.design.frame.model import SAME_PLACE, Model, problem_of, refuse, repeated
from tui_metal.loads import combinations
from tui_metal.loads.actions import Action
from tui_metal.sections.section import weight_of

NOTIONAL_SHARE = 0.003
MOST_COMBINATIONS, MOST_RESULTS = 1000, 250_000  # ultimate ones; those times the bars
SELF_WEIGHT = "G0"
DESIGN = T("design", "cálculo")
_AS_GIVEN = T("loads as given", "cargas informadas")
_NO_LOAD = T("give a load, or the self-weight", "informe uma carga, ou o peso próprio")
_WHERE = T("give a node or a bar, and only one", "informe um nó ou uma barra, e só um deles")
_NO_SUCH = T("{name} is no {what} of the frame", "{name} não é {what} do pórtico")
_WHAT = {"node": T("node", "um nó"), "bar": T("bar", "uma barra"), "action": T("action", "uma ação")}
_WHICH_ACTION = T("say which action it belongs to: {names}", "informe a que ação pertence: {names}")
_EMPTY = T("it has no force or load", "não tem força nem carga")
_ON_A_NODE = T(
    "a node takes fx, fy and m alone, on the global axes", "o nó só recebe fx, fy e m, nos eixos globais"
)
_MOMENT_ON_A_BAR = T(
    "a moment needs a node; split the bar there", "o momento precisa de um nó; divida a barra ali"
)
_NEEDS_AT = T("fx and fy on a bar need at, their position", "Fx e Fy em uma barra precisam do campo Posição")
_IDLE_AT = T(
    "at places fx and fy; for a load on a part of the bar, split the bar",
    "a posição vale para fx e fy; para carga em parte da barra, divida a barra",
)
_BEYOND = T("at is beyond the bar, which is {length} long", "a posição cai fora da barra, que tem {length}")
_NO_PROJECTION = T(
    "the bar has no projection for this load to act on", "a barra não tem projeção em que essa carga atue"
)
_UNLOADED = T("has no load; give it one, or remove it", "não tem carga; informe uma, ou remova-a")
_RESERVED = T("is the name of the self-weight", "é o nome do peso próprio")
_ONLY_WITHOUT = T(
    "is for loads with no actions; these have their own factors",
    "é para cargas sem ações; estas têm seus coeficientes",
)
_TOO_MANY = T(
    "give more than the {most} combinations that a frame of this size may have; merge some, or group them",
    "geram mais que as {most} combinações aceitas em um pórtico deste tamanho; junte algumas ou agrupe-as",
)


class Case(NamedTuple):
    """A combination."""

    label: T
    factors: tuple[float, ...]  # by action
    sense: int = 0  # of its notional forces: 1 is to the right
    is_windless: bool = True  # whether its horizontal forces have no resultant to speak of

    def loadings(self, horizontal: bool = True, notional: bool = True) -> list[float]:
        """A factor for each of `Loads.loadings`."""
        return [f * share for f in self.factors for share in (1, horizontal, notional * self.sense)]


@lru_cache(maxsize=16)  # the actions seldom change between two keys, or two steps of a search
def _combined(actions: tuple[tuple[str, float, tuple[float, ...], str], ...], kind: str) -> tuple[Case, ...]:
    """From each action's name, γ, ψ and group."""
    factored = [
        combinations.Factored(Action(group=group), name, gamma, psi, position)
        for position, (name, gamma, psi, group) in enumerate(actions)
    ]
    found = combinations.of_kind(factored, kind, True)
    factors = (
        (each.label, {of.position: factor for factor, of in each.terms}) for each in found if each.terms
    )
    return tuple(Case(label, tuple(own.get(n, 0.0) for n in range(len(actions)))) for label, own in factors)


class ActionLoads:
    """One action's, in three parts: horizontal, notional, and the rest."""

    def __init__(self, model: Model, name: str, is_weight: bool) -> None:
        self.name, self._model, self._is_weight = name, model, is_weight
        self.vertical, self.horizontal = Loading(), Loading()
        self.resultant = self.spread = 0.0  # of the horizontal forces: with their signs, and without
        self._down: dict[int, float] = {}

    def _tally(self, fx: float, fy: float, shares: Mapping[int, float]) -> None:
        self.resultant, self.spread = self.resultant + fx, self.spread + abs(fx)
        for node, share in shares.items():
            self._down[node] = self._down.get(node, 0.0) - share * fy

    def on_node(self, node: int, fx: float, fy: float, m: float = 0.0) -> None:
        self.vertical.nodal += [(node, 0.0, fy, m)] if fy or m else []
        self.horizontal.nodal += [(node, fx, 0.0, 0.0)] if fx else []
        self._tally(fx, fy, {node: 1.0})

    def along(self, bar: int, qx: float, qy: float) -> None:
        self.vertical.uniform += [(bar, 0.0, qy)] if qy else []
        self.horizontal.uniform += [(bar, qx, 0.0)] if qx else []
        own, length = self._model.structure.bars[bar], self._model.structure.length(bar)
        self._tally(qx * length, qy * length, {own.start: 0.5, own.end: 0.5})

    def at_point(self, bar: int, at: float, fx: float, fy: float) -> None:
        self.vertical.points += [(bar, at, 0.0, fy)] if fy else []
        self.horizontal.points += [(bar, at, fx, 0.0)] if fx else []
        own, share = self._model.structure.bars[bar], at / self._model.structure.length(bar)
        self._tally(fx, fy, {own.start: 1 - share, own.end: share})

    @property
    def is_lifting(self) -> bool:
        """Whether every vertical load points up."""
        return min(self._down.values(), default=0.0) < -1e-9 and max(self._down.values()) < 1e-9

    @property
    def is_downward(self) -> bool:
        return not self.spread and min(self._down.values(), default=0.0) >= 0

    def notional(self) -> Loading:
        """In step with each node's weight. What is level with the lowest support is no floor."""
        points = self._model.structure.points
        ground = min((points[node][1] for node in self._model.supports), default=0.0)
        return Loading(
            [
                (node, NOTIONAL_SHARE * weight, 0.0, 0.0)
                for node, weight in self._down.items()
                if self._is_weight and weight > 0 and abs(points[node][1] - ground) > SAME_PLACE
            ]
        )


def _fault(load: Load, model: Model, bars: Mapping[str, int], actions: Sequence[str]) -> T | None:
    given = vars(load).keys()
    if bool(load.node) == bool(load.bar):
        return _WHERE
    for what, names in (("node", model.nodes), ("bar", bars), ("action", actions)):
        if (name := vars(load).get(what)) and name not in names:
            return _NO_SUCH(name=quoted(name), what=_WHAT[what])
    if actions and not load.action:
        return _WHICH_ACTION(names=some(actions))
    if given.isdisjoint(("fx", "fy", "m", "qx", "qy")):
        return _EMPTY
    if load.node:
        return _ON_A_NODE if load.qx or load.qy or load.at or load.axes == "local" else None
    length, direction = model.structure.length(bars[load.bar]), model.structure.direction(bars[load.bar])
    is_lost = (load.qy and abs(direction[0]) < 1e-3) or (load.qx and abs(direction[1]) < 1e-3)
    faults = (
        (load.m, _MOMENT_ON_A_BAR),
        ((load.fx or load.fy) and load.at is None, _NEEDS_AT),
        (load.at and given.isdisjoint(("fx", "fy")), _IDLE_AT),
        ((load.at or 0.0) > length + 5 * SAME_PLACE, _BEYOND(length=METRES.show(length))),
        (load.axes == "projected" and is_lost, _NO_PROJECTION),
    )
    return next((fault for applies, fault in faults if applies), None)


def is_sloping(direction: tuple[float, float]) -> bool:
    return abs(direction[0] * direction[1]) > 1e-3


def global_loads(load: Load, direction: tuple[float, float], usual_axes: str) -> tuple[float, ...]:
    """qx and qy by the bar's own length, then fx and fy."""
    (cos, sin), (qx, qy, fx, fy) = direction, (each or 0.0 for each in (load.qx, load.qy, load.fx, load.fy))
    if load.axes == "local":
        return qx * cos - qy * sin, qx * sin + qy * cos, fx * cos - fy * sin, fx * sin + fy * cos
    if load.axes == "projected" or (not load.axes and usual_axes == "projected" and is_sloping(direction)):
        return qx * abs(sin), qy * abs(cos), fx, fy
    return qx, qy, fx, fy


class Loads:
    def __init__(self, model: Model) -> None:
        self._model, frame = model, model.frame
        # The loads are in the frame, so each action gets a force of 0 to stand for them.
        self.given = [Action(**vars(entry), axial=0.0) for entry in frame.actions]
        weight = [
            Action(type="permanent", category="steel", name=SELF_WEIGHT, axial=0.0)
        ] * frame.has_self_weight
        self.factored = combinations.factored([*self.given, *weight], frame.combination)
        names = [each.name for each in self.factored[: len(self.given)]]
        bars = {bar.name: position for position, bar in enumerate(model.bars)}
        refuse(self._problems(names, bars))
        self.actions = [
            ActionLoads(model, name, action.type != "wind")
            for name, action in zip(names, self.given, strict=True)
        ] or [ActionLoads(model, "", True)]
        by_name = {action.name: action for action in self.actions}
        weights = {
            name for name, own in zip(names, self.given, strict=True) if own.type in ("permanent", "use")
        }
        self.lifting: list[int] = []  # the weights that point up
        for position, load in enumerate(frame.loads):
            # With no actions, any typed load may be a weight, but for one square to its bar.
            may_weigh = load.action in weights or not (names or frame.source or load.axes == "local")
            if self._apply(load, by_name[load.action], bars) > 0 and may_weigh:
                self.lifting.append(position)
        self.handed_over: set[int] = set()  # the bars whose weight goes to their nodes
        if weight:
            self.actions.append(self._self_weight({bars[load.bar] for load in frame.loads if load.bar}))
        notional = [action.notional() for action in self.actions]
        self._notional = [sum(force for _, force, _, _ in loading.nodal) for loading in notional]
        self.loadings = [
            part
            for action, own in zip(self.actions, notional, strict=True)
            for part in (action.vertical, action.horizontal, own)
        ]

    def _problems(self, names: list[str], bars: Mapping[str, int]) -> Iterator[Problem]:
        frame = self._model.frame
        if not (frame.loads or frame.has_self_weight):
            yield Problem("loads", _NO_LOAD)
        if names and frame.load_factor is not None:
            yield Problem("load_factor", _ONLY_WITHOUT)
        yield from repeated("actions", names)
        if frame.has_self_weight and SELF_WEIGHT in names:
            yield problem_of("actions", SELF_WEIGHT, _RESERVED)
        for position, load in enumerate(frame.loads, 1):
            if fault := _fault(load, self._model, bars, names):
                yield Problem("loads", IN_ENTRY(n=position, problem=fault))
        loaded = {load.action for load in frame.loads}
        yield from (problem_of("actions", name, _UNLOADED) for name in names if name not in loaded)

    def _apply(self, load: Load, action: ActionLoads, bars: Mapping[str, int]) -> float:
        """Returns what is most upward in it."""
        structure = self._model.structure
        if load.node:
            action.on_node(self._model.nodes[load.node], load.fx or 0.0, load.fy or 0.0, load.m or 0.0)
            return load.fy or 0.0
        bar = bars[load.bar]
        qx, qy, fx, fy = global_loads(load, structure.direction(bar), self._model.frame.axes)
        action.along(bar, qx, qy)
        action.at_point(bar, min(load.at or 0.0, structure.length(bar)), fx, fy)
        return max(qy, fy)

    def _self_weight(self, loaded: set[int]) -> ActionLoads:
        """A bar that is hinged at both ends and loaded along its length is a beam, and keeps its own."""
        model, action = self._model, ActionLoads(self._model, SELF_WEIGHT, True)
        for position, bar in enumerate(model.structure.bars):
            weight = weight_of(model.mass(position))
            if bar.hinged_start and bar.hinged_end and position not in loaded:
                self.handed_over.add(position)
                for node in (bar.start, bar.end):
                    action.on_node(node, 0.0, -weight * model.structure.length(position) / 2)
            else:
                action.along(position, 0.0, -weight)
        return action

    def _cases(self, kind: str) -> list[Case]:
        return list(
            _combined(tuple((of.name, of.gamma, of.psi, of.action.group) for of in self.factored), kind)
        )

    def refuse_too_many(self, count: int) -> None:
        most = min(MOST_COMBINATIONS, MOST_RESULTS // len(self._model.bars))
        if count > most:
            raise InputError("actions", _TOO_MANY(most=most))

    def ultimate(self) -> list[Case]:
        if self.given:
            try:
                return self._cases("ultimate")
            except combinations.TooMany:
                self.refuse_too_many(combinations.MOST_COMBINATIONS)
        factor = self._model.frame.load_factor or 1.0
        if not self.factored:
            return [Case(DESIGN, (factor,))]
        relieving = Case(joined([DESIGN, f"1 {SELF_WEIGHT}"], ", "), (factor, 1.0))
        return [Case(DESIGN, (factor, self.factored[0].gamma))] + [relieving] * (
            not self.actions[0].is_downward
        )

    def service(self, kind: str) -> list[Case]:
        if not self.given:
            return [Case(_AS_GIVEN, (1.0,) * len(self.actions))]
        return self._cases(kind)

    def horizontal(self, case: Case) -> tuple[float, float]:
        """The resultant, and the sum without signs."""
        pairs = list(zip(case.factors, self.actions, strict=True))
        return sum(f * each.resultant for f, each in pairs), sum(f * each.spread for f, each in pairs)

    def notional(self, case: Case) -> float:
        """Their sum."""
        return sum(factor * total for factor, total in zip(case.factors, self._notional, strict=True))

    def with_notional(self, case: Case) -> list[Case]:
        """In the sense of the horizontal resultant; in both where that is less than they are."""
        (resultant, spread), notional = self.horizontal(case), self.notional(case)
        sense = -1 if resultant < -1e-6 * spread else 1
        own = case._replace(sense=sense, is_windless=abs(resultant) <= notional)
        if not (own.is_windless and notional):
            return [own]
        label = same("{label} {sign}N")(label=case.label, sign="-" if sense > 0 else "+")
        return [own, own._replace(label=label, sense=-sense)]
