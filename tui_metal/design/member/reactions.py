"""A beam's largest reactions, each as the input of a concentrated force."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from typing import NamedTuple

from tui_metal.calc.errors import InputError
from tui_metal.calc.text import T
from tui_metal.checks.connections.end.as_item import rounded_up
from tui_metal.checks.item import Item
from tui_metal.checks.steel.span.loading import beam_of, has_span_loads
from tui_metal.design.member.envelope import all_actions, without_own_loads
from tui_metal.design.member.inputs import Member
from tui_metal.loads import combinations
from tui_metal.loads.actions import on_the_span

_COPIED = ("name", "edition", "profile", "steel")
_NO_SHEAR = T(
    "First give the beam its loads, or a shear Vy.", "Primeiro informe as cargas da viga, ou a cortante Vy."
)
_UNFACTORED = T(
    "These cases are not known to be ultimate combinations, so they give no design reaction.",
    "Não se sabe se estes casos são combinações últimas, e por isso não dão uma reação de cálculo.",
)
_BY_SHEAR = T(
    "The force is the largest Vy. Add any load right over the support, and at an inner support the other "
    "side's shear. Say if it pulls.",
    "A força é o maior Vy. Some a carga que houver sobre o apoio e, em apoio interno, a cortante do outro "
    "lado. Informe se ela traciona.",
)
_AT_THE_ROOT = T(
    "The force is the cantilever's own load. Add what comes from behind the support.",
    "A força é só a carga do balanço. Some o que vem de trás do apoio.",
)
_OVER_THE_SUPPORT = T(
    "A point load stands over a support, so the force is taken on both flanges.",
    "Há carga concentrada sobre um apoio, e por isso a força é tomada nas duas mesas.",
)


class Reaction(NamedTuple):
    force: float  # negative where it holds the beam down, and so pulls
    combination: str
    caution: T | None = None
    squeezes: bool = False

    @property
    def severity(self) -> float:
        return abs(self.force) * Item(combination=self.combination).gamma_a1

    def fields(self, typed: Mapping[str, str]) -> dict[str, str]:
        """`typed` is the beam's own text."""
        fields = {name: typed[name] for name in _COPIED if typed.get(name)}
        fields |= {"force": rounded_up(abs(self.force)), "end_distance": "0"}
        if self.combination != "normal":
            fields["combination"] = self.combination
        if self.force < 0:
            fields["pulls"] = "yes"
        elif self.squeezes:
            fields["both_flanges"] = "yes"
        return fields


def _of_span(m: Member) -> Iterator[Reaction]:
    """By equilibrium, since the shear misses a load that stands right over a support."""
    beam = beam_of(m)
    L, near = beam.span, m.profile.d / 2
    squeezes = any(P > 0 and (a <= near or (L - a <= near and not beam.cantilever)) for P, a in beam.points)
    caution = _AT_THE_ROOT if beam.cantilever else None
    for gamma in (1.0, combinations.load_factor("steel", m.combination)):
        spread = (beam.uniform + m.self_weight * gamma * m.profile.weight) * L
        total = spread + sum(P for P, _ in beam.points)
        right = spread / 2 + sum(P * a / L for P, a in beam.points)
        for force in (total,) if beam.cantilever else (total - right, right):
            yield Reaction(force, m.combination, caution, squeezes)


def _of_shears(shears: list[tuple[float | None, str]]) -> list[Reaction]:
    """A shear's sign does not tell a push from a pull; where it changes, there may be both."""
    found = [Reaction(abs(shear), combination, _BY_SHEAR) for shear, combination in shears if shear]
    if len({shear > 0 for shear, _ in shears if shear}) > 1:
        found += [each._replace(force=-each.force) for each in found]
    return found


def _of_actions(m: Member) -> list[Reaction]:
    given = all_actions(m)
    actions = combinations.factored(given, m.combination)
    if on_the_span(given):
        bare = without_own_loads(m)
        loaded = (bare.replace(**each.loads()) for each in combinations.ultimate(actions))
        return [reaction for each in loaded for reaction in _of_span(each)]
    extremes = (m.replace(**combinations.strongest(actions, {"vy": sign}).loads()) for sign in (1, -1))
    return _of_shears([(each.vy, m.combination) for each in extremes])


def _of_member(m: Member) -> list[Reaction]:
    if m.cases_are in ("unknown", "unfactored"):
        raise InputError("", _UNFACTORED)
    if m.cases:
        return _of_shears([(row.vy, vars(row).get("combination", m.combination)) for row in m.cases])
    if m.actions:
        return _of_actions(m)
    return list(_of_span(m)) if has_span_loads(m) else _of_shears([(m.vy, m.combination)])


def reactions_of(beam: Item) -> list[Reaction]:
    """The worst push and the worst pull, where there is one. Any item but a member gives only its `vy`."""
    if isinstance(beam, Member):
        found = _of_member(beam)
    else:
        found = _of_shears([(vars(beam).get("vy"), beam.combination)])
    pushes, pulls = ([each for each in found if sign * each.force > 1e-6] for sign in (1, -1))
    worst = [max(group, key=lambda each: each.severity) for group in (pushes, pulls) if group]
    if not worst:
        raise InputError("", _NO_SHEAR)
    if any(each.squeezes for each in pushes):
        worst[0] = worst[0]._replace(squeezes=True, caution=worst[0].caution or _OVER_THE_SUPPORT)
    return worst
