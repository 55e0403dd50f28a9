from tests.checks.steel.test_recomputed_bending import strong
from tests.checks.steel.test_recomputed_compression import capacity, critical
from tests.support.recomputed.sheet import NOT_OK, both_editions
from tests.support.recomputed.spans import P, effects, members, sag


def permanent(category, **loads):
    return {"type": "permanent", "category": category} | loads


def use(category, **loads):
    return {"type": "use", "category": category} | loads


def wind(**loads):
    return {"type": "wind"} | loads


def test_combined_loads_on_a_span(cli):
    floor = [permanent("industrialised", uniform=19), use("storage", uniform=8)]
    actions = [*floor, use("roof", uniform=0.5, psi2=0)]
    rows = [
        ({"actions": actions, "service": "quasi_permanent"}, effects(39.2 * 25 / 8, 39.2 * 2.5, sag(23.8))),
        ({"actions": actions, "service": "frequent"}, {"deflection.demand": sag(19 + 0.7 * 8)}),
    ]
    members(cli, rows, span=500, lb=0)


def test_factors(cli):
    gammas = {
        "steel": (1.25, 1.15, 1.10),
        "precast": (1.30, 1.20, 1.15),
        "cast_in_place": (1.35, 1.25, 1.15),
        "industrialised": (1.40, 1.30, 1.20),
        "general": (1.50, 1.40, 1.30),
    }
    rows = []
    for i, combination in enumerate(["normal", "special", "exceptional"]):
        variable = [
            (use("residential", axial=100), (1.5, 1.3, 1)),
            (wind(axial=100), (1.4, 1.2, 1)),
            ({"type": "temperature", "axial": 100}, (1.2, 1, 1)),
        ]
        for action, factors in [(permanent(name, axial=100), g) for name, g in gammas.items()] + variable:
            rows.append(
                (
                    {"combination": combination, "actions": [action]},
                    {"tension_yield.demand": 100 * factors[i]},
                )
            )
    for category, psi0 in [("residential", 0.5), ("commercial", 0.7), ("storage", 0.8), ("roof", 0.8)]:
        for gust in (20, 200):
            worst = max(1.5 * 50 + 1.4 * 0.6 * gust, 1.4 * gust + 1.5 * psi0 * 50)
            rows.append(
                ({"actions": [use(category, axial=50), wind(axial=gust)]}, {"tension_yield.demand": worst})
            )
    members(cli, rows, length=300)


@both_editions
def test_wind_reverses_the_load(cli, edition):
    tie = [permanent("steel", axial=40), use("roof", axial=60), wind(axial=-200)]
    purlin = [permanent("steel", uniform=1), use("roof", uniform=2), wind(uniform=-6)]
    rows = [
        (
            {"length": 650, "actions": tie},
            {
                "tension_yield.demand": 1.25 * 40 + 1.5 * 60,
                "compression.demand": 1.4 * 200 - 40,
                "compression": capacity(P, critical(P, 650, 650, 650), edition),
            },
        ),
        ({"length": 800, "actions": [permanent("steel", axial=40), wind(axial=-30)]}, NOT_OK),
        # The deck braces the top flange only, so under uplift the whole span is free.
        (
            {"span": 700, "lb": 0, "actions": purlin},
            {"bending_x.demand": (1.4 * 6 - 1) * 49 / 8, "bending_x": strong(P, 700, 12.5 / 11, edition)},
        ),
    ]
    members(cli, rows, edition=edition)


def test_actions_of_one_group_exclude_each_other(cli):
    dead = permanent("steel", axial=10)
    rows = [
        ({"actions": [dead, wind(axial=50, group="w"), wind(axial=40, group="w")]}, 12.5 + 1.4 * 50),
        (
            {"actions": [dead, wind(axial=50, group="a"), wind(axial=40, group="b")]},
            12.5 + 1.4 * (50 + 0.6 * 40),
        ),
        (
            {"actions": [dead, use("storage", axial=50, group="u"), use("roof", axial=40, group="u")]},
            12.5 + 75,
        ),
        ({"actions": [dead, use("storage", axial=50), use("roof", axial=40)]}, 12.5 + 1.5 * (50 + 0.8 * 40)),
        ({"actions": [permanent("general", axial=100), permanent("general", axial=-30)]}, 150 - 30),
        ({"actions": [permanent("general", axial=100, gamma=1.7)]}, 170),
    ]
    members(cli, [(item, {"tension_yield.demand": force}) for item, force in rows], length=300)
