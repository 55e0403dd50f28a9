"""The lists that a member may carry: hole positions, point loads, actions and load cases."""

from __future__ import annotations

from collections.abc import Iterable

from tui_metal.calc.fields import Amount, Choice, Number, Numbers, Words
from tui_metal.calc.inputs import Inputs
from tui_metal.calc.text import T, same
from tui_metal.calc.units import CM, KN, KN_PER_M, KNM, MM, NONE
from tui_metal.checks.item import LENGTHS, combination_field, signed

LONGEST = 100_000  # cm
MOST_CASES = 50_000
FORCES = ("axial", "mx", "my", "vy", "vx", "torsion")  # at a station
BENDING = T("Moments and shear", "Momentos e cortantes")
_POSITIONS = (10, 2500)  # mm
_AT = T(
    "Distance from the left support or the fixed end. Blank: midspan, or a cantilever's tip.",
    "Distância ao apoio esquerdo ou ao engaste. Em branco: meio do vão, ou ponta do balanço.",
)


class Hole(Inputs):
    along = Amount(
        MM,
        T("Along", "Ao longo"),
        T(
            "Position along the force, from any origin.",
            "Posição na direção da força, a partir de qualquer origem.",
        ),
        least=-1e5,
        most=1e5,
        required=True,
        usual=_POSITIONS,
    )
    across = Amount(
        MM,
        T("Across", "Transversal"),
        T(
            "From the edge; a web's from the top face. Angles: from the heel if a leg is named, else from "
            "the long leg's toe, unfolded.",
            "Desde a borda; na alma, desde a face superior. Cantoneiras: desde o vértice se a aba for "
            "indicada; senão desde a ponta da aba maior, planificada.",
        ),
        least=0,
        most=1e5,
        required=True,
        usual=_POSITIONS,
    )
    part = Choice(
        T("Part", "Parte"),
        T(
            "Where the hole is. Blank: the web, the plate, or the unfolded angle.",
            "Onde fica o furo. Em branco: a alma, a chapa ou a cantoneira planificada.",
        ),
        {
            "web": T("web", "alma"),
            "top": T("top flange", "mesa superior"),
            "bottom": T("bottom flange", "mesa inferior"),
            "long": T("long leg", "aba maior"),
            "short": T("short leg", "aba menor"),
        },
        also={"flange": "top", "mesa": "top", "maior": "long", "menor": "short"},
        aliases="leg aba",
    )


class PointLoad(Inputs):
    force = Amount(
        KN,
        T("Force", "Força"),
        T("Downward is positive.", "Para baixo é positiva."),
        least=-1e9,
        required=True,
    )
    at = Number(CM, T("At", "Posição"), _AT, least=0, most=LONGEST, usual=LENGTHS)


class Moments(Inputs):
    mx = signed(
        KNM,
        same("Mx"),
        T(
            "Largest moment about x, second-order effects included. The sign does not matter.",
            "Maior momento em torno de x, já com efeitos de segunda ordem. O sinal não importa.",
        ),
        group=BENDING,
        aliases="momento_x moment_x msdx momento moment",
    )
    my = signed(
        KNM,
        same("My"),
        T(
            "Largest moment about y, second-order effects included. The sign does not matter.",
            "Maior momento em torno de y, já com efeitos de segunda ordem. O sinal não importa.",
        ),
        group=BENDING,
        aliases="momento_y moment_y msdy",
    )
    vy = signed(
        KN,
        same("Vy"),
        T("Shear along the web.", "Força cortante na direção da alma."),
        group=BENDING,
        aliases="cortante_y cortante shear_y",
    )
    vx = signed(
        KN,
        same("Vx"),
        T("Shear along the flanges.", "Força cortante na direção das mesas."),
        group=BENDING,
        aliases="cortante_x shear_x",
    )
    torsion = signed(
        KNM,
        T("Torsion", "Torção"),
        T(
            "Design torque. It is not covered, unless it is small enough to neglect.",
            "Momento de torção de cálculo. Não é coberto, salvo se for desprezível.",
        ),
        group=BENDING,
        aliases="torque torsor momento_torsor momento_torcor momento_de_torcao tsd t_sd",
    )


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
    group = Words(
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


def on_the_span(actions: Iterable[Action]) -> bool:
    return any(action.uniform or action.point for action in actions)


class Forces(Moments):
    """What may change from one load case of a member to the next."""

    compression = Number(
        KN,
        T("Compression", "Compressão"),
        T(
            "Design compressive force Nc,Sd. 0 asks for the capacity alone.",
            "Força de compressão de cálculo Nc,Sd. 0 mostra só a resistência.",
        ),
        least=0,
        aliases="nc ncsd nc_sd",
    )
    tension = Number(
        KN,
        T("Tension", "Tração"),
        T(
            "Design tensile force Nt,Sd. It may be given together with a compression.",
            "Força de tração de cálculo Nt,Sd. Pode ser informada junto com a compressão.",
        ),
        least=0,
        aliases="nt ntsd nt_sd",
    )
    axial = signed(
        KN,
        T("Axial", "Axial"),
        T(
            "Signed design force, as analysis programs export it: tension is positive.",
            "Força de cálculo com sinal, como os programas de análise exportam: tração é positiva.",
        ),
        group=BENDING,
        aliases="normal forca_axial axial_force",
    )
    lb = Number(
        CM,
        same("Lb"),
        T(
            "Unbraced length of the compressed flange. Blank: the length. 0: continuously braced.",
            "Comprimento destravado da mesa comprimida. Em branco: o comprimento. 0: contenção contínua.",
        ),
        least=0,
        most=LONGEST,
        group=BENDING,
        usual=LENGTHS,
    )
    cb = Number(
        NONE,
        same("Cb"),
        T(
            "Moment gradient factor; blank is 1. For a cantilever with a free tip keep 1: the quarter-point "
            "formula does not hold.",
            "Fator do diagrama de momentos; em branco é 1. Em balanço com ponta livre mantenha 1: a fórmula "
            "dos quartos não vale.",
        ),
        least=0.1,
        most=3,
        group=BENDING,
    )
    quarter_moments = Numbers(
        KNM,
        3,
        same("MA; MB; MC"),
        T(
            "Moments at 1/4, 1/2 and 3/4 of Lb, to compute Cb. Both ends of Lb must be braced: not for a "
            "free cantilever.",
            "Momentos a 1/4, 1/2 e 3/4 de Lb, para calcular Cb. As duas pontas de Lb devem ser contidas: "
            "não vale para balanço livre.",
        ),
        group=BENDING,
    )


class LoadCase(Forces):
    name = Words(
        T("Name", "Nome"), T("Names the load case.", "Identifica o caso de carga."), aliases="case caso"
    )
    combination = combination_field()
    station = Number(
        CM,
        T("Station", "Posição"),
        T("Where along the member the forces act.", "Onde os esforços agem, ao longo da barra."),
        least=0,
        most=LONGEST,
        usual=LENGTHS,
    )
    node = Words(T("Node", "Nó"), T("The node where the forces act.", "O nó onde os esforços agem."))
    envelope = Choice(
        T("Envelope", "Envoltória"),
        T(
            "Max and min hold each force's own extreme; an extreme holds one, with its companions.",
            "Máximo e mínimo trazem o extremo de cada esforço; um extremo traz um só, com os concomitantes.",
        ),
        {"max": T("max", "máximo"), "min": T("min", "mínimo"), "extreme": T("extreme", "extremo")},
    )


LoadCase.insert_after("torsion", "station", "node", "envelope")  # entries may give their values by position
