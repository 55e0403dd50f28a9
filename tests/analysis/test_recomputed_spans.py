from tests.support.recomputed.sheet import NOT_OK
from tests.support.recomputed.spans import EI, P, effects, members, sag


def test_spans(cli):
    weight = P.A * 1e-4 * 7850 * 9.80665e-3
    tip = {"support": "cantilever"}
    rows = [
        (
            {"uniform": 23.8, "profile": P.table | {"Ix": 7158}},
            {"deflection.demand": sag(23.8) * P.Ix / 7158},
        ),
        ({"uniform": 10}, effects(10 * 25 / 8, 25, sag(10)) | {"Cb": 12.5 / 11, "deflection": 500 / 350}),
        ({"point_loads": "20 2.5m"}, effects(25, 10, 20 * 500**3 / (48 * EI)) | {"Cb": 12.5 / 9.5}),
        (
            {"point_loads": "20 4m"},
            effects(16, 16, 20 * 100 * (500**2 - 100**2) ** 1.5 / (9 * 3**0.5 * 500 * EI)),
        ),
        ({"point_loads": "20 1m; 20 4m"}, effects(20, 20, 20 * 100 * (3 * 500**2 - 4 * 100**2) / (24 * EI))),
        # The left reaction is 41 kN, so the shear vanishes at 2.1 m.
        (
            {"uniform": 10, "point_loads": "20 1m"},
            {"bending_x.demand": 41 * 2.1 - 5 * 2.1**2 - 22, "shear_y.demand": 41},
        ),
        (
            tip | {"uniform": 2},
            effects(25, 10, 0.02 * 500**4 / (8 * EI)) | {"Cb": 1, "deflection": 1000 / 350},
        ),
        (tip | {"point_loads": "5 3m"}, effects(15, 5, 5 * 300**2 * (1500 - 300) / (6 * EI))),
        ({"uniform": 1, "self_weight": True}, {"bending_x.demand": (1 + 1.25 * weight) * 25 / 8}),
        ({"uniform": 1, "deflection_limit": "roof"}, {"deflection": 2}),
        ({"uniform": 1, "deflection_limit": "column"}, {"deflection": 1}),
        ({"uniform": 1, "span": 700, "masonry": True}, {"deflection": 1.5}),
        ({"uniform": 1, "deflection": 1.44}, NOT_OK),
    ]
    members(cli, rows, span=500)
