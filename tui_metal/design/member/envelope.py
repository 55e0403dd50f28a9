"""A member under several load cases, or under the combinations of its actions."""

from __future__ import annotations

from collections.abc import Sequence
from functools import partial
from itertools import product
from math import inf

from tui_metal.calc.errors import InputError, Problem
from tui_metal.calc.inputs import IN_ENTRY, Inputs
from tui_metal.calc.record import Record, Table, worst_of_each
from tui_metal.calc.text import T, joined, percent, same
from tui_metal.calc.units import CM, KN, KN_PER_M, KNM
from tui_metal.checks.steel.forces import check_forces, is_loaded
from tui_metal.checks.steel.interaction import ABOUT_X, ABOUT_Y, IN_TENSION
from tui_metal.checks.steel.span.deflection import Service, check_deflection, deflection_under, divisor_of
from tui_metal.checks.steel.span.loading import beam_of
from tui_metal.checks.steel.span.slope import down_the_slope, resolved_actions, resolved_loads, shares
from tui_metal.design.earned import NO_EFFECT
from tui_metal.design.member.inputs import DESIGN_LOADS, Member
from tui_metal.design.member.interactions import is_linear
from tui_metal.design.member.screening import Screening, screened
from tui_metal.design.member.standards import rules_for
from tui_metal.loads import combinations
from tui_metal.loads.actions import Action, on_the_span
from tui_metal.loads.forces import FORCES

_COLUMNS = {
    "axial": ("N", KN),
    "compression": ("Nc", KN),
    "tension": ("Nt", KN),
    "mx": ("Mx", KNM),
    "my": ("My", KNM),
    "vy": ("Vy", KN),
    "vx": ("Vx", KN),
    "torsion": ("T", KNM),
    "uniform": ("q", KN_PER_M),
    "uniform_x": ("qx", KN_PER_M),
}
_COMBINATION = T("Combination", "Combinação")
GIVE_LB_UPLIFT = Problem(
    "lb_uplift",
    T(
        "is needed, since a negative Mx compresses the other flange, which fails if it is not braced",
        "é necessário, pois o Mx negativo comprime a outra mesa, que não passa se não for contida",
    ),
)
_MOST_SEVERE = T(
    "An action with no category takes the most severe factors of its type.",
    "A ação sem categoria usa os coeficientes mais severos do seu tipo.",
)
_GOVERNS = T("governs", "governa")


def service_loads(m: Member) -> Service:
    """A member's own loads on its span, taken as those in service."""
    m = resolved_loads(m, Record("", "", 0))
    beam, weight = beam_of(m), m.self_weight * m.profile.weight
    sideways = down_the_slope(m, beam, weight) if m.slope else None
    return Service(beam._replace(uniform=beam.uniform + weight * shares(m)[0]), sideways)


def check_cases(m: Member, record: Record) -> None:
    variants = [(case.name or position, m.replace(**vars(case))) for position, case in enumerate(m.cases, 1)]
    _envelope(record, T("Load cases", "Casos de carga"), T("Load case", "Caso de carga"), variants)


def all_actions(m: Member, record: Record | None = None) -> list[Action]:
    """With the self-weight, if it is asked for, and along the member's own axes."""
    actions = list(m.actions)
    if m.self_weight:
        actions.append(Action(type="permanent", category="steel", name="G0", uniform=m.profile.weight))
    if m.slope is None and all(action.area_load is None for action in actions):
        return actions
    names = [each.name for each in combinations.factored(actions, m.combination)]
    return resolved_actions(m, record or Record("", "", 0), actions, names)


def without_own_loads(m: Member) -> Member:
    """To take those of a combination, which has the self-weight, and is resolved."""
    return m.replace(self_weight=False, uniform_x=0.0)


def notes_on_actions(actions: Sequence[Action]) -> list[T]:
    is_vague = any(a.type in ("permanent", "use") and not a.category and not a.gamma for a in actions)
    unused = combinations.unused_entries(actions)
    return [_MOST_SEVERE] * is_vague + [NO_EFFECT(fields=joined(unused, ", "))] * bool(unused)


def check_actions(m: Member, record: Record) -> None:
    refuse_beside(m, "actions", (*DESIGN_LOADS, "quarter_moments"))
    given = all_actions(m, record)
    if m.self_weight:
        record.assumptions.append(
            T("G0 is the self-weight, {weight}.", "G0 é o peso próprio, {weight}.")(
                weight=KN_PER_M.show(m.profile.weight)
            )
        )
    actions, bare = combinations.factored(given, m.combination), without_own_loads(m)
    record.assumptions += notes_on_actions(given)
    try:
        ultimate = _combinations(bare, record, actions, "ultimate")
    except combinations.TooMany:
        forces = {name for name in FORCES if any(getattr(action, name) for action in given)}
        if on_the_span(given) or not is_linear(m, forces):
            raise
        ultimate = _may_govern(bare, record, actions)
    variants = [(each.label, under(bare, each)) for each in ultimate]
    _envelope(record, T("Ultimate combinations", "Combinações últimas"), _COMBINATION, variants)
    if m.deflection is not None:
        check_deflection(m, record, None)
    elif on_the_span(given):
        _service(bare, record, actions)


def _combinations(
    m: Member, record: Record, actions: list[combinations.Factored], kind: str
) -> list[combinations.Combination]:
    if isinstance(record, Screening):
        return screened(m, actions, kind, partial(under, m))
    return combinations.of_kind(actions, kind)


def under(m: Member, combination: combinations.Combination) -> Member:
    if m.sheeting:
        others = (of.action for _, of in combination.terms if of.action.type != "wind")
        m = m.replace(hogs_by_gravity=any((action.mx or 0.0) < 0 for action in others))
    return m.replace(**(combination.loads() or {"axial": 0.0}))


def _may_govern(
    m: Member, record: Record, actions: list[combinations.Factored]
) -> list[combinations.Combination]:
    """Resistances do not depend on the forces, and each interaction is linear in them."""
    found = {
        (name, sign): combinations.strongest(actions, {name: sign}) for name in FORCES for sign in (1, -1)
    }

    def weight(name: str, sign: int, *ids: str) -> float:
        checks = run_case(record, "", under(m, found[name, sign]), True).checks
        return sign / min((c.capacity for c in checks if c.limit.id in ids and c.capacity > 0), default=inf)

    axial = weight("axial", 1, *IN_TENSION), weight("axial", -1, "compression")
    about_x = [weight("mx", sign, *ABOUT_X) for sign in (1, -1)]
    about_y = [weight("my", sign, *ABOUT_Y) for sign in (1, -1)]
    together = (
        combinations.strongest(actions, {"axial": share * n, "mx": mx, "my": my})
        for share, n, mx, my in product((9 / 8, 1 / 2), axial, about_x, about_y)
    )
    record.assumptions.append(
        T(
            "Of the many combinations, those that give the largest of each force and interaction are listed.",
            "Das muitas combinações, são listadas as que dão o maior de cada esforço e de cada interação.",
        )
    )
    return list({each.label.render("en"): each for each in (*found.values(), *together)}.values())


def refuse_beside(m: Inputs, beside: str, names: Sequence[str]) -> None:
    for name in names:
        if getattr(m, name):
            raise InputError(
                name,
                T("cannot be given together with {field}", "não pode ser informado junto com {field}")(
                    field=m.fields[beside].label
                ),
            )


def run_case(record: Record, label: object, variant: Member, loaded: bool) -> Record:
    run = Record(record.kind, record.name, record.edition, variant)
    run.case = label
    check_forces(variant, run, rules_for(variant.profile), loaded)
    return run


def _envelope(record: Record, title: T, noun: T, variants: Sequence[tuple[object, Member]]) -> None:
    runs: list[Record] = []
    loaded = any(is_loaded(variant) for _, variant in variants)
    for position, (label, variant) in enumerate(variants, 1):
        try:
            runs.append(run_case(record, label, variant, loaded))
        except InputError as error:
            if error.problems[0].where:
                raise
            raise InputError("cases", IN_ENTRY(n=position, problem=error.text)) from None
    braced = [
        variant
        for _, variant in variants
        if variant.mx
        and variant.lb_uplift is None
        and variant.lb is not None
        and variant.lb < variant.longest
    ]
    if len({(variant.mx or 0) > 0 for variant in braced}) > 1:
        record.doubt(GIVE_LB_UPLIFT, lb_uplift=braced[0].longest)
        record.warnings.append(
            T(
                "Mx changes sign, and Lb is taken for both flanges; give lb_uplift if they are braced "
                "differently.",
                "Mx muda de sinal, e Lb vale para as duas mesas; informe lb_uplift se o travamento for "
                "diferente.",
            )
        )
    keep_worst(record, title, noun, runs)


def keep_worst(record: Record, title: T, noun: T, runs: Sequence[Record]) -> None:
    """Keep the worst of each check, and the steps of the cases that gave one."""
    for run in runs:
        for check in run.checks:
            check.case = run.case
    # On a slope, combinations with and without wind tie about y: the more severe is the one worth showing.
    on_a_slope = vars(record.inputs or Member()).get("slope")
    worst = worst_of_each(sorted(runs, key=lambda run: run.severity, reverse=True) if on_a_slope else runs)
    governing = max(runs, key=lambda run: run.severity)
    record.case = governing.case
    record.checks += [check for check, _ in worst]
    telling = [run for check, run in worst if check.limit.strength or not check.ok or check.waived]
    for run in dict.fromkeys([governing, *telling]):
        record.heading(same("{noun}: {case}")(noun=noun, case=run.case))
        record.absorb(run)

    used = [name for name in _COLUMNS if any(getattr(run.inputs, name) for run in runs)]
    rows = []
    for run in runs:
        forces = [
            None if (value := getattr(run.inputs, name)) is None else _COLUMNS[name][1].of(value)
            for name in used
        ]
        deciding = run.deciding
        outcome = (
            [percent(deciding.ratio) if not deciding.uncovered else "?", deciding.limit.title]
            if deciding
            else ["", ""]
        )
        rows.append([run.case, *forces, *outcome, _GOVERNS if run is governing else ""])
    headers = [
        noun,
        *(f"{_COLUMNS[name][0]} ({_COLUMNS[name][1].label})" for name in used),
        T("Use", "Uso"),
        T("Check", "Verificação"),
        "",
    ]
    record.tables.append(Table(title, headers, rows))


def _service(m: Member, record: Record, actions: list[combinations.Factored]) -> None:
    is_rare = m.masonry or (m.is_purlin and "service" not in vars(m))
    kinds = combinations.service_kinds("rare" if is_rare else m.service)
    scratch, inertia, trials = Record("", "", record.edition), rules_for(m.profile).inertia, []
    for kind in kinds:
        for each in _combinations(m, record, actions, kind):
            loads = service_loads(m.replace(**each.loads()))
            deflection = deflection_under(m, scratch, loads, inertia)
            trials.append((deflection, Member.fields["service"].choices[kind], each.label, loads))
    worst = max(trials, key=lambda trial: trial[0] * divisor_of(m, trial[3]))
    check_deflection(m, record, worst[3], inertia).case = worst[2]
    rows = [
        [trial[2], trial[1], KN_PER_M.of(trial[3].beam.uniform), trial[0], _GOVERNS if trial is worst else ""]
        for trial in trials
    ]
    headers = [_COMBINATION, T("Type", "Tipo"), f"q ({KN_PER_M.label})", f"δ ({CM.label})", ""]
    record.tables.append(Table(T("Service combinations", "Combinações de serviço"), headers, rows))
