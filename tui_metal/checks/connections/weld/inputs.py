"""The fields of fillet welds."""

from __future__ import annotations

from tui_metal.calc.fields import Amount, Choice, Count, Flag, Number
from tui_metal.calc.text import T, same
from tui_metal.calc.units import KN, MM, MPA
from tui_metal.checks.item import STRENGTHS, THICKNESSES, Item, profile_field, steel_field
from tui_metal.sections.profile_input import LEGS

ELECTRODES = {"E60": 41.5, "E70": 48.5, "E80": 55.0}
ON_ANGLE = T("Balanced on an angle", "Balanceada em cantoneira")


class Weld(Item):
    force = Number(
        KN,
        T("Force", "Força"),
        T(
            "Design force on all the welds, through their centroid.",
            "Força de cálculo em todas as soldas, pelo seu centroide.",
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
    length = Amount(
        MM,
        T("Length", "Comprimento"),
        T("Of each weld.", "De cada solda."),
        most=100_000,
        required=True,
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
