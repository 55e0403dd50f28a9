"""Characteristic actions, and point loads on a span."""

from __future__ import annotations

from collections.abc import Iterable

from tui_metal.calc.fields import Amount, Choice, GroupName, Number, Words, signed
from tui_metal.calc.inputs import Inputs
from tui_metal.calc.lengths import LENGTHS, LONGEST
from tui_metal.calc.text import T, same
from tui_metal.calc.units import CM, KN, KN_PER_M, KN_PER_M2, KNM, NONE

_AT = T(
    "Distance from the left support or the fixed end. Blank: midspan, or a cantilever's tip.",
    "Distância ao apoio esquerdo ou ao engaste. Em branco: meio do vão, ou ponta do balanço.",
)


class PointLoad(Inputs):
    force_x = 0.0  # no field: the part that a slope turns along the flanges

    force = Amount(
        KN,
        T("Force", "Força"),
        T("Downward is positive.", "Para baixo é positiva."),
        least=-1e9,
        required=True,
    )
    at = Number(CM, T("At", "Posição"), _AT, least=0, most=LONGEST, usual=LENGTHS)


PERMANENT = {
    "steel": T("steel structure", "estrutura metálica"),
    "precast": T("precast", "pré-moldada"),
    "cast_in_place": T("cast in place", "moldada no local"),
    "industrialised": T("industrialised with additions", "industrializada com adições"),
    "general": T("general", "geral"),
}
USES = {
    "residential": T("residential", "residencial"),
    "commercial": T("commercial", "comercial"),
    "storage": T("storage", "depósito"),
    "roof": T("roof", "cobertura"),
}
_TYPED_FACTOR = T("Replaces the tabulated factor.", "Substitui o coeficiente tabelado.")


class Action(Inputs):
    uniform_x = point_x = 0.0  # no fields: the parts that a slope turns along the flanges

    type = Choice(
        T("Type", "Tipo"),
        T("The nature of the action.", "A natureza da ação."),
        {
            "permanent": T("permanent", "permanente"),
            "use": T("use", "uso (sobrecarga)"),
            "wind": T("wind", "vento"),
            "temperature": T("temperature", "temperatura"),
        },
        also={"dead": "permanent", "peso_proprio": "permanent"}
        | dict.fromkeys(("live", "uso", "sobrecarga", "acidental", "variavel"), "use"),
        required=True,
        aliases="action acao",
    )
    axial = signed(
        KN,
        T("Axial", "Axial"),
        T(
            "Characteristic axial force; tension is positive.",
            "Força axial característica; tração é positiva.",
        ),
    )
    name = Words(
        T("Name", "Nome"), T("Names the action in combinations.", "Identifica a ação nas combinações.")
    )
    category = Choice(
        T("Category", "Categoria"),
        T(
            "Sets γ of a permanent action (the first five) or ψ of a use (the rest). Blank: the most severe.",
            "Define γ da ação permanente (as cinco primeiras) ou ψ da ação de uso (as demais). Em branco: a "
            "mais severa.",
        ),
        PERMANENT | USES,
    )
    group = GroupName(
        T("Group", "Grupo"),
        T(
            "Variable actions of one group exclude each other, as wind directions do.",
            "Ações variáveis de um mesmo grupo se excluem, como as direções do vento.",
        ),
    )
    uniform = signed(
        KN_PER_M,
        T("Uniform", "Uniforme"),
        T(
            "Characteristic load along the span; downward is positive.",
            "Carga característica ao longo do vão; para baixo é positiva.",
        ),
    )
    point = signed(
        KN,
        T("Point load", "Concentrada"),
        T(
            "Characteristic point load; downward is positive.",
            "Carga concentrada característica; para baixo é positiva.",
        ),
    )
    at = Number(CM, T("At", "Posição"), _AT, least=0, most=LONGEST, usual=LENGTHS)
    mx = signed(
        KNM,
        same("Mx"),
        T("Characteristic moment about x, with its sign.", "Momento característico em x, com sinal."),
    )
    my = signed(
        KNM,
        same("My"),
        T("Characteristic moment about y, with its sign.", "Momento característico em y, com sinal."),
    )
    vy = signed(
        KN,
        same("Vy"),
        T(
            "Characteristic shear along the web, with its sign.",
            "Cortante característica na direção da alma, com sinal.",
        ),
    )
    vx = signed(
        KN,
        same("Vx"),
        T(
            "Characteristic shear along the flanges, with its sign.",
            "Cortante característica na direção das mesas, com sinal.",
        ),
    )
    gamma = Number(NONE, same("γ"), _TYPED_FACTOR, least=1, most=5)
    psi0 = Number(NONE, same("ψ0"), _TYPED_FACTOR, least=0, most=1)
    psi1 = Number(NONE, same("ψ1"), _TYPED_FACTOR, least=0, most=1)
    psi2 = Number(NONE, same("ψ2"), _TYPED_FACTOR, least=0, most=1)
    # Last, since entries may give their values by position.
    torsion = signed(
        KNM,
        T("Torsion", "Torção"),
        T("Characteristic torque, with its sign.", "Momento de torção característico, com sinal."),
    )
    area_load = signed(
        KN_PER_M2,
        T("By area", "Por área"),
        T(
            "Characteristic load on the roof, downward positive, taken over the purlin spacing. A use load "
            "is on plan.",
            "Carga característica no telhado, positiva para baixo, tomada no espaçamento das terças. A de "
            "uso é em projeção horizontal.",
        ),
        usual=(0, 9),
        aliases="carga_por_area",
    )


def on_the_span(actions: Iterable[Action]) -> bool:
    return any(
        action.uniform or action.point or action.area_load or action.uniform_x or action.point_x
        for action in actions
    )
