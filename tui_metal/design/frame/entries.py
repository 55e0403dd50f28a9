"""The entries of a frame's lists: nodes, bars, actions and loads."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from tui_metal.calc.errors import Problem
from tui_metal.calc.fields import Amount, Choice, Field, Number, Words, signed
from tui_metal.calc.inputs import Inputs
from tui_metal.calc.text import T, same
from tui_metal.calc.units import CM2, CM4, KN, KN_PER_M, KNM, METRES, MPA
from tui_metal.checks.item import profile_field, steel_field
from tui_metal.design.member.inputs import LOADS, Member
from tui_metal.loads.actions import Action

_LONGEST_NAME, _FARTHEST = 40, 10_000  # characters, m
_COORDINATES = (0, 199)  # m; past it, cm or mm are likelier
HOLDS = {
    "": (False, False, False),
    "free": (False, False, False),
    "fixed": (True, True, True),
    "pinned": (True, True, False),
    "roller": (False, True, False),
    "roller_x": (True, False, False),
}
_BRACING = T("Unbraced lengths", "Comprimentos destravados")
_UNCHECKED = T("With no profile", "Sem perfil")
_NOT_A_BARS = T(
    "belongs to a member checked alone; a frame's bar has its span and its forces from the analysis",
    "é de uma barra verificada sozinha; a barra de um pórtico recebe o vão e os esforços da análise",
)


def _name(label: T, help: T, **options: Any) -> Words:
    return Words(label, help, _LONGEST_NAME, **options)


def _coordinate(axis: str, help: T) -> Amount:
    return Amount(
        METRES, same(axis), help, least=-_FARTHEST, most=_FARTHEST, usual=_COORDINATES, required=True
    )


class Node(Inputs):
    name = _name(
        T("Name", "Nome"),
        T("Bars and loads call it so.", "As barras e as cargas o chamam assim."),
        required=True,
    )
    x = _coordinate("x", T("To the right.", "Para a direita."))
    y = _coordinate("y", T("Upward.", "Para cima."))
    support = Choice(
        T("Support", "Apoio"),
        T(
            "A roller holds y, and roller_x holds x. Blank: free.",
            "O apoio móvel impede y; o móvel em x impede x. Em branco: livre.",
        ),
        {
            "free": T("free", "livre"),
            "fixed": T("fixed", "engaste"),
            "pinned": T("pinned", "articulado"),
            "roller": T("roller", "móvel"),
            "roller_x": T("roller, holds x", "móvel, impede x"),
        },
        also={
            "engastado": "fixed",
            "pin": "pinned",
            "rotula": "pinned",
            "rotulado": "pinned",
            "none": "free",
        },
    )


_OF_A_LONE_MEMBER = (
    *LOADS,
    *(
        "quarter_moments",
        "span",
        "support",
        "slope",
        "spacing",
        "sag_rods",
        "sheeting",
        "edition",
        "combination",
    ),
)
_RUN = T("Blank: the straight run that the bar is in.", "Em branco: o trecho reto de que a barra faz parte.")
_LENGTHS = {
    "length": T(
        "Between braces that hold both flanges out of the plane. {run}",
        "Entre contenções das duas mesas fora do plano. {run}",
    ),
    "ly": T("For buckling out of the plane. {run}", "Para a flambagem fora do plano. {run}"),
    "lb": T(
        "Of the top flange, or the outer one of a column. 0: braced all along. {run}",
        "Da mesa superior, ou da externa de um pilar. 0: contenção contínua. {run}",
    ),
    "lb_uplift": T(
        "Of the bottom flange, or the inner one of a column. {run}",
        "Da mesa inferior, ou da interna de um pilar. {run}",
    ),
    "lx": T(
        "For buckling in the plane. Blank: between the joints or supports that hold the bar.",
        "Para a flambagem no plano. Em branco: entre os nós de ligação ou apoios que seguram a barra.",
    ),
    "lz": T(
        "For twisting. Blank: the longer of Lx and Ly.", "Para a torção. Em branco: o maior entre Lx e Ly."
    ),
}


def _shared_fields() -> dict[str, Field[Any]]:
    """A member's own, and `from`, which Python lets no class declare."""
    fields: dict[str, Field[Any]] = {
        "from": _name(T("From", "De"), T("The node at its start.", "O nó inicial."), required=True),
        "to": _name(T("To", "Para"), T("The node at its end.", "O nó final."), required=True),
        "group": Member.fields["group"].elsewhere(None),
        **{name: Member.fields[name].elsewhere(_BRACING, help(run=_RUN)) for name, help in _LENGTHS.items()},
        "k": Member.fields["k"].elsewhere(
            _BRACING, T("Out of the plane only; in it, K is 1.", "Só fora do plano; nele, K é 1.")
        ),
    }
    fields["lb_uplift"].label = T("Lb, other flange", "Lb, outra mesa")
    others = {*_OF_A_LONE_MEMBER, "name", "profile", "steel", *fields}
    for name, field in Member.fields.items():
        if name not in others and not field.imported:
            is_a_length = field.group is Member.fields["lx"].group
            fields[name] = field.elsewhere(_BRACING) if is_a_length else field
    return fields


if TYPE_CHECKING:
    _Shared = Member
else:
    _Shared = type("_Shared", (Inputs,), _shared_fields())


class FrameBar(_Shared):
    name = _name(
        T("Name", "Nome"),
        T(
            "Loads and results call it so. Blank: its nodes, as A-B.",
            "As cargas e os resultados a chamam assim. Em branco: seus nós, como A-B.",
        ),
    )
    hinges = Choice(
        T("Hinges", "Rótulas"),
        T(
            "The ends that carry no moment; both, in a truss. Blank: rigid joints.",
            "As pontas que não transmitem momento; ambas, na treliça. Em branco: ligações rígidas.",
        ),
        {
            "none": T("none", "nenhuma"),
            "start": T("start", "início"),
            "end": T("end", "fim"),
            "both": T("both", "ambas"),
        },
        also={"ambos": "both"},
    )
    profile = profile_field(
        T(
            "Bent about its x axis. Blank: the frame's.",
            "Fletido em torno do seu eixo x. Em branco: o do pórtico.",
        )
    )
    steel = steel_field(T("Blank: the frame's.", "Em branco: o do pórtico."))
    A = Number(
        CM2,
        same("A"),
        T(
            "With I and E instead of a profile, the bar is analysed and not checked.",
            "Com I e E em vez de um perfil, a barra é analisada e não verificada.",
        ),
        most=1e12,
        group=_UNCHECKED,
    )
    I = Number(
        CM4, same("I"), T("In the frame's plane.", "No plano do pórtico."), most=1e15, group=_UNCHECKED
    )
    E = Number(
        MPA,
        same("E"),
        T("Blank: the steel's, or 200 GPa.", "Em branco: o do aço, ou 200 GPa."),
        group=_UNCHECKED,
        usual=(1000, 1e9),
    )

    @classmethod
    def unknown(cls, key: str) -> Problem:
        field = Member.field_named(key)
        return Problem(field.called, _NOT_A_BARS) if field else super().unknown(key)

    @property
    def ends(self) -> tuple[str, str]:
        return vars(self)["from"], vars(self)["to"]

    @property
    def called(self) -> str:
        return self.name or "-".join(self.ends)

    @property
    def hinged(self) -> tuple[bool, bool]:
        return self.hinges in ("start", "both"), self.hinges in ("end", "both")


FrameBar.arrange("name from to hinges profile steel group", *_LENGTHS)

_OF_AN_ACTION = {
    "name": Action.fields["name"].elsewhere(
        None, T("Loads and combinations call it so.", "As cargas e as combinações a chamam assim.")
    ),
    **{name: Action.fields[name] for name in ("type", "category", "group", "gamma", "psi0", "psi1", "psi2")},
}
FrameAction: type[Inputs] = type("FrameAction", (Inputs,), _OF_AN_ACTION)
AXES = {
    "global": T("global", "globais"),
    "projected": T("projected", "em projeção"),
    "local": T("local", "locais"),
}


class Load(Inputs):
    action = _name(
        T("Action", "Ação"),
        T(
            "The name of one of the actions, if the frame has any.",
            "O nome de uma das ações, se o pórtico as tiver.",
        ),
    )
    node = _name(T("Node", "Nó"), T("The node that takes Fx, Fy and M.", "O nó que recebe Fx, Fy e M."))
    bar = _name(
        T("Bar", "Barra"),
        T(
            "The bar that takes qx and qy, or Fx and Fy at a position.",
            "A barra que recebe qx e qy, ou Fx e Fy em uma posição.",
        ),
    )
    fx = signed(KN, same("Fx"), T("Positive to the right.", "Positiva para a direita."))
    fy = signed(
        KN, same("Fy"), T("Positive upward: a weight is negative.", "Positiva para cima: o peso é negativo.")
    )
    m = signed(
        KNM, same("M"), T("On a node; positive anticlockwise.", "Em um nó; positivo no sentido anti-horário.")
    )
    qx = signed(
        KN_PER_M,
        same("qx"),
        T("Along the whole bar; positive to the right.", "Na barra toda; positiva para a direita."),
    )
    qy = signed(
        KN_PER_M,
        same("qy"),
        T(
            "Along the whole bar; positive upward: a weight is negative.",
            "Na barra toda; positiva para cima: o peso é negativo.",
        ),
    )
    axes = Choice(
        T("Axes", "Eixos"),
        T(
            "Global is per metre of bar, projected per metre of plan or of height. Local x runs along the "
            "bar, and y to its left. Blank: global.",
            "Globais: por metro de barra. Em projeção: por metro em planta ou de altura. Locais: x ao longo "
            "da barra, y à sua esquerda. Em branco: globais.",
        ),
        AXES,
        also={"projetada": "projected", "projecao": "projected"},
    )
    at = Number(
        METRES,
        T("At", "Posição"),
        T(
            "Of Fx and Fy, along the bar from its start.",
            "De Fx e Fy, ao longo da barra a partir do seu início.",
        ),
        least=0,
        most=_FARTHEST,
        usual=_COORDINATES,
    )
