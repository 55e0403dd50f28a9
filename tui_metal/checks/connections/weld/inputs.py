"""The fields of fillet welds."""

from __future__ import annotations

from tui_metal.calc.fields import Amount, Choice, Count, Flag, Number, signed
from tui_metal.calc.inputs import Inputs, Records
from tui_metal.calc.text import T, same
from tui_metal.calc.units import KN, KNM, MM, MPA
from tui_metal.checks.connections.weld.lines import Line
from tui_metal.checks.item import STRENGTHS, THICKNESSES, Item, profile_field, steel_field
from tui_metal.sections.profile_fields import LEGS

ELECTRODES = {"E60": 41.5, "E70": 48.5, "E80": 55.0}
ON_ANGLE = T("Balanced on an angle", "Balanceada em cantoneira")
_ECCENTRIC = T("Eccentric group", "Grupo excêntrico")


def _coordinate(symbol: str, help: T) -> Amount:
    return Amount(MM, same(symbol), help, least=-1e5, most=1e5, required=True, usual=(2, 4000))


class Segment(Inputs):
    x1 = _coordinate("x1", T("Its start, across the force.", "Seu início, transversal à força."))
    y1 = _coordinate("y1", T("Its start, along the force.", "Seu início, na direção da força."))
    x2 = _coordinate("x2", T("Its end, across the force.", "Seu fim, transversal à força."))
    y2 = _coordinate("y2", T("Its end, along the force.", "Seu fim, na direção da força."))


class Weld(Item):
    force = Number(
        KN,
        T("Force", "Força"),
        T(
            "Design force on all the welds: through their centroid, or along y in an eccentric group.",
            "Força de cálculo em todas as soldas: pelo seu centroide, ou ao longo de y no grupo excêntrico.",
        ),
        least=0,
    )
    leg = Amount(
        MM,
        T("Leg", "Perna"),
        T("The fillet's leg.", "A perna do filete."),
        least=1,
        most=100,
        required=True,
        usual=(3, 25),
    )
    length = Number(
        MM,
        T("Length", "Comprimento"),
        T(
            "Of each weld. Required, unless segments are given.",
            "De cada solda. Obrigatório, a menos que haja segmentos.",
        ),
        most=100_000,
        usual=(40, 4000),
    )
    count = Count(
        T("Welds", "Cordões"),
        T(
            "How many welds of this length share the force.",
            "Quantos cordões deste comprimento dividem a força.",
        ),
        least=1,
    )
    electrode = Choice(
        T("Electrode", "Eletrodo"),
        T(
            "fw is 415, 485 or 550 MPa. Blank: E60, the weakest.",
            "fw é 415, 485 ou 550 MPa. Em branco: E60, o mais fraco.",
        ),
        {name: same(name) for name in ELECTRODES},
        "E60",
        {f"{name.lower()}xx": name for name in ELECTRODES},
    )
    fw = Number(
        MPA,
        same("fw"),
        T(
            "The weld metal's strength, instead of an electrode.",
            "Resistência do metal da solda, em vez do eletrodo.",
        ),
        least=100,
        most=1200,
        usual=STRENGTHS,
        instead_of="electrode",
    )
    t = Amount(
        MM,
        T("Thickness", "Espessura"),
        T("Of the thinner part.", "Da peça mais fina."),
        most=1000,
        required=True,
        usual=THICKNESSES,
    )
    steel = steel_field(
        T("The weaker steel of the parts joined.", "O aço mais fraco entre as peças unidas."), required=True
    )
    along_edge = Flag(
        T("Along an edge", "Ao longo de borda"),
        T(
            "A weld runs along the edge of the thinner part, as in a lap joint, which limits its leg.",
            "Uma solda corre pela borda da peça mais fina, como na junta sobreposta, o que limita a perna.",
        ),
        True,
    )
    profile = profile_field(
        T(
            "An angle or a double angle, to balance the heel and toe welds about its centroid.",
            "Uma cantoneira simples ou dupla, para balancear as soldas do vértice e da ponta no seu "
            "centroide.",
        ),
        group=ON_ANGLE,
    )
    connected_leg = Choice(
        T("Connected leg", "Aba conectada"),
        T("Which leg of a single angle is welded.", "Qual aba da cantoneira é soldada."),
        LEGS,
        "long",
        group=ON_ANGLE,
    )
    segments = Records(
        Segment,
        100,
        T("Segments", "Segmentos"),
        T(
            "Each weld as x1 y1 x2 y2, instead of a length and a count: 0 0 0 300; 0 300 200 300.",
            "Cada solda como x1 y1 x2 y2, em vez de comprimento e cordões: 0 0 0 300; 0 300 200 300.",
        ),
        group=_ECCENTRIC,
        instead_of="length count",
    )
    force_at = Number(
        MM,
        T("Force's x", "x da força"),
        T(
            "The x of the force's line, from the segments' origin. Blank: through their centroid.",
            "O x da linha da força, a partir da origem dos segmentos. Em branco: pelo centroide.",
        ),
        least=-1e5,
        most=1e5,
        group=_ECCENTRIC,
        usual=(25, 4000),
    )
    mx = signed(
        KNM,
        same("Mx"),
        T(
            "Design moment about x, which pulls the welds out of their plane.",
            "Momento de cálculo em torno de x, que puxa as soldas para fora do seu plano.",
        ),
        group=_ECCENTRIC,
    )

    @property
    def strength(self) -> float:
        return self.fw or ELECTRODES[self.electrode]

    @property
    def lines(self) -> list[Line]:
        return [Line((each.x1, each.y1), (each.x2, each.y2)) for each in self.segments]
