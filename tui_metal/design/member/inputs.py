"""The fields of a member: those of its checks, its ways of being loaded, and their order."""

from __future__ import annotations

from tui_metal.calc.fields import Choice, Words
from tui_metal.calc.inputs import Records
from tui_metal.calc.text import T
from tui_metal.checks.cold_formed.inputs import ColdMember
from tui_metal.checks.item import GENERAL
from tui_metal.checks.steel.bar import SPAN
from tui_metal.design.member.load_cases import LoadCase
from tui_metal.design.member.origin import Origin
from tui_metal.loads.actions import Action
from tui_metal.loads.forces import MOST_CASES

ACTIONS = T("Actions and load cases", "Ações e casos de carga")


class Member(ColdMember, Origin):
    service = Choice(
        T("Service", "Serviço"),
        T(
            "The service combinations of the actions that the deflection must meet.",
            "As combinações de serviço das ações que a flecha deve atender.",
        ),
        {
            "frequent": T("frequent", "frequente"),
            "quasi_permanent": T("quasi-permanent", "quase permanente"),
            "rare": T("rare", "rara"),
        },
        "frequent",
        group=SPAN,
    )

    actions = Records(
        Action,
        16,
        T("Actions", "Ações"),
        T(
            "Characteristic actions, instead of design forces. With loads on a span, they may give up to "
            "5000 combinations.",
            "Ações características, em vez de esforços de cálculo. Com cargas no vão, podem gerar até 5000 "
            "combinações.",
        ),
        group=ACTIONS,
    )
    cases = Records(
        LoadCase,
        MOST_CASES,
        T("Load cases", "Casos de carga"),
        T(
            "Several sets of design forces. The worst governs.",
            "Vários conjuntos de esforços de cálculo. O pior governa.",
        ),
        group=ACTIONS,
    )
    group = Words(
        T("Group", "Grupo"),
        T(
            "Members of one group get one profile when sized.",
            "Barras de um mesmo grupo recebem o mesmo perfil no dimensionamento.",
        ),
        group=GENERAL,
    )


DESIGN_LOADS = (
    "compression",
    "tension",
    "axial",
    "mx",
    "my",
    "vy",
    "vx",
    "torsion",
    "uniform",
    "point_loads",
)
LOADS = (*DESIGN_LOADS, "actions", "cases", "self_weight", "deflection")
Member.arrange(
    "profile steel length compression tension",
    "truss connected_leg gap spacer_distance spacers threaded pretensioned k",
    "lx ly lz kx ky kz waive_slenderness",
    "mx my vy vx lb compressed cb quarter_moments torsion stiffener_spacing lv",
    "amplify end_ratio_x end_ratio_y",
    "transfer connected_part lc ec connected_area slot ct net_area",
    "bolt hole web_hole hole_type drilled web_holes flange_holes leg_holes plate_holes holes",
    "rows columns pitch gauge end edge agv anv ant cts",
    "span support uniform point_loads self_weight lb_uplift deflection deflection_limit masonry service",
    "slope spacing sag_rods sheeting",
    "method nl ndist ml mdist",
    "actions cases group axial",
)
