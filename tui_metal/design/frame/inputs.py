"""The fields of a frame."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from tui_metal.calc.fields import Choice, Field, Flag, Number, Words
from tui_metal.calc.inputs import Inputs, Records
from tui_metal.calc.text import T, same
from tui_metal.calc.units import NONE
from tui_metal.checks.item import GENERAL, Item, profile_field, steel_field
from tui_metal.checks.steel.span.inputs import deflection_limit_field
from tui_metal.design.frame.entries import AXES, FrameAction, FrameBar, Load, Node
from tui_metal.design.member.inputs import Member
from tui_metal.loads.wind.inputs import Storeyed, wind_edition_field

MOST_NODES, MOST_BARS, MOST_LOADS = 2500, 2500, 20_000
_ANALYSIS = T("Analysis", "Análise")
_SERVICE = T("Drift and deflection", "Deslocamentos")
SERVICE_KINDS = Member.fields["service"].choices


def _drift_limit(label: T, help: T) -> Number:
    return Number(NONE, label, help, least=100, most=10_000, group=_SERVICE)


_WIND = T("Wind on storeys", "Vento nos pavimentos")
_OF_THE_FRAME = {
    "width": T("Of the building, across the wind.", "Do edifício, transversal ao vento."),
    "length": T(
        "Of the building, along the wind. Blank: the frame's.",
        "Do edifício, paralelo ao vento. Em branco: o do pórtico.",
    ),
    "frame_spacing": T(
        "The part of the width whose wind this frame takes. Blank: all of it.",
        "A parte da largura cujo vento este pórtico recebe. Em branco: toda ela.",
    ),
    "storeys": T(
        "The height of each, from the ground. Blank: the frame's.",
        "A altura de cada um, a partir do solo. Em branco: as do pórtico.",
    ),
}


def _wind_fields() -> dict[str, Field[Any]]:
    names = dict.fromkeys(("v0", "terrain", *_OF_THE_FRAME, *Storeyed.fields))
    fields = {name: Storeyed.fields[name].elsewhere(_WIND, _OF_THE_FRAME.get(name)) for name in names}
    for field in fields.values():
        field.required = False
    return fields


if TYPE_CHECKING:
    _InTheWind = Storeyed
else:
    _InTheWind = type("_InTheWind", (Inputs,), _wind_fields())


class Frame(_InTheWind, Item):
    nodes = Records(
        Node,
        MOST_NODES,
        T("Nodes", "Nós"),
        T(
            "Where bars meet or end, and the supports.",
            "Onde as barras se encontram ou terminam, e os apoios.",
        ),
        required=True,
    )
    bars = Records(
        FrameBar,
        MOST_BARS,
        T("Bars", "Barras"),
        T(
            "Each from node to node, with its profile and its bracing.",
            "Cada uma de nó a nó, com seu perfil e suas contenções.",
        ),
        required=True,
    )
    actions = Records(
        FrameAction,
        32,
        T("Actions", "Ações"),
        T(
            "They make the loads characteristic, and combine them. With none, the loads are design loads.",
            "Tornam as cargas características e as combinam. Sem elas, as cargas são de cálculo.",
        ),
    )
    loads = Records(
        Load,
        MOST_LOADS,
        T("Loads", "Cargas"),
        T("On nodes and along bars; y points up.", "Nos nós e ao longo das barras; y aponta para cima."),
    )
    profile = profile_field(
        T(
            "For the bars that name none, in place of any A, I and E.",
            "Para as barras que não indicam um, no lugar de A, I e E.",
        )
    )
    steel = steel_field(T("For the bars that name none.", "Para as barras que não indicam um."))
    truss = Member.fields["truss"].elsewhere(
        None,
        T(
            "How the single angles that do not say so are loaded: through one leg, in a plane or a space "
            "truss, or at the centroid.",
            "Como são carregadas as cantoneiras simples que não o informam: por uma aba, em treliça plana "
            "ou espacial, ou pelo centroide.",
        ),
    )
    bracing = Choice(
        T("Braced at", "Travado em"),
        T(
            "What is held out of the plane, for the bars that type no Ly or Lb: the ends of each straight "
            "run, or every joint of bars as well.",
            "O que é contido fora do plano, para as barras sem Ly ou Lb: as pontas de cada trecho reto, ou "
            "também todo nó de ligação entre barras.",
        ),
        {"runs": T("ends of runs", "pontas"), "joints": T("every joint", "todo nó")},
        "runs",
        aliases="travamento",
    )
    analysis = Choice(
        T("Method", "Método"),
        T(
            "NBR 8800 adds notional forces, classifies the sway and sets the stiffness. A plain analysis "
            "does not, and is OK only if that one is too.",
            "A NBR 8800 soma forças nocionais, classifica a deslocabilidade e define a rigidez. A análise "
            "simples não, e só dá OK se aquela também der.",
        ),
        {
            "nbr8800": same("NBR 8800"),
            "first_order": T("first order", "primeira ordem"),
            "second_order": T("second order", "segunda ordem"),
        },
        "nbr8800",
        group=_ANALYSIS,
        aliases="analise",
    )
    self_weight = Flag(
        T("Self-weight", "Peso próprio"),
        T(
            "The bars' weight, as the permanent action G0. Blank: yes if there are actions.",
            "O peso das barras, como a ação permanente G0. Em branco: sim, se houver ações.",
        ),
        group=_ANALYSIS,
    )
    load_factor = Number(
        NONE,
        T("Load factor", "Majoração"),
        T(
            "With no actions: it turns the loads into design loads. 1 says that they already are.",
            "Sem ações: converte as cargas em cargas de cálculo. 1 diz que elas já o são.",
        ),
        least=1,
        most=5,
        group=_ANALYSIS,
    )
    axes = Choice(
        T("Load axes", "Eixos das cargas"),
        T(
            "For the loads on bars that give none. Blank: global.",
            "Para as cargas em barras que não os indicam. Em branco: globais.",
        ),
        {key: AXES[key] for key in ("global", "projected")},
        group=_ANALYSIS,
    )
    upward_weights = Flag(
        T("Upward weights", "Pesos para cima"),
        T(
            "Permanent or use loads, or those of a frame with no actions, that point up are meant so. "
            "Otherwise the frame must pass with them pointing down too.",
            "As cargas permanentes ou de uso, ou as de um pórtico sem ações, que apontam para cima são "
            "intencionais. Senão, o pórtico também deve passar com elas para baixo.",
        ),
        group=_ANALYSIS,
    )
    notional = Choice(
        T("Notional forces", "Forças nocionais"),
        T(
            "In every combination, or only in those with no other horizontal force. Sources differ.",
            "Em todas as combinações, ou só nas que não têm outra força horizontal. As fontes divergem.",
        ),
        {"always": T("always", "sempre"), "without_wind": T("without wind", "sem vento")},
        "always",
        group=_ANALYSIS,
    )
    accept_large_sway = Flag(
        T("Large sway", "Grande desloc."),
        T(
            "Elects to analyse a frame of large sway as one of medium sway. It goes on the record.",
            "Opta por analisar a estrutura de grande deslocabilidade como a de média. Fica registrado.",
        ),
        group=_ANALYSIS,
    )
    stiffness = Number(
        NONE,
        T("Stiffness", "Rigidez"),
        T(
            "In a plain analysis, it multiplies EA and EI. Blank: 1.",
            "Na análise simples, multiplica EA e EI. Em branco: 1.",
        ),
        least=0.1,
        most=1,
        group=_ANALYSIS,
    )
    service = Choice(
        T("Service", "Serviço"),
        T(
            "The service combinations that the beams' deflections must meet.",
            "As combinações de serviço que as flechas das vigas devem atender.",
        ),
        SERVICE_KINDS,
        "frequent",
        group=_SERVICE,
    )
    deflection_limit = deflection_limit_field(_SERVICE).elsewhere(
        _SERVICE,
        T(
            "n in L/n, or floor, roof or column, for the bars that give none. Blank: 350; 500 under a "
            "column, 250 under a ridge.",
            "n em L/n, ou floor, roof ou column, para as barras sem limite. Em branco: 350; 500 sob pilar, "
            "250 sob cumeeira.",
        ),
    )
    drift_service = Choice(
        T("Drift under", "Desloc. horiz."),
        T(
            "The service combinations for drift: frequent takes 0.3 of the wind, rare all of it. Blank: "
            "Service, if typed; else both must pass.",
            "As combinações do deslocamento horizontal: a frequente usa 0,3 do vento; a rara, todo. Em "
            "branco: Serviço, se digitado; senão, as duas.",
        ),
        {key: SERVICE_KINDS[key] for key in ("frequent", "rare")},
        group=_SERVICE,
    )
    drift_limit = _drift_limit(
        T("Top, H/n", "Topo, H/n"),
        T("Blank: 300 for one storey, 400 for more.", "Em branco: 300 para um pavimento, 400 para mais."),
    )
    storey_drift_limit = _drift_limit(
        T("Storey, h/n", "Andar, h/n"),
        T("With two storeys or more. Blank: 500.", "Com dois pavimentos ou mais. Em branco: 500."),
    )
    wind_edition = wind_edition_field(T("Wind edition", "Edição do vento"), _WIND)
    source = Words(
        T("File", "Arquivo"),
        T("The Ftool file that it was read from.", "O arquivo do Ftool de que foi lido."),
        group=GENERAL,
        noted=True,
    )

    @property
    def has_wind(self) -> bool:
        return not vars(self).keys().isdisjoint(Storeyed.fields)

    @property
    def has_self_weight(self) -> bool:
        return bool(vars(self).get("self_weight", self.actions))

    @property
    def may_be_unfactored(self) -> bool:
        return bool(self.source) and not self.actions and self.load_factor is None

    @property
    def drift_kind(self) -> str:
        return self.drift_service or ("rare" if self.service == "rare" else "frequent")

    @property
    def has_chosen_drift(self) -> bool:
        return bool(self.drift_service) or vars(self).get("service") == self.drift_kind


Frame.arrange(
    *(name for name, field in Frame.fields.items() if field.group in (None, _ANALYSIS, _SERVICE)),
    *_InTheWind.fields,
    "wind_edition",
)
Frame.fields["deflection_limit"].weakens = []  # a frame with no beam says so itself
