"""The fields of a concentrated force."""

from __future__ import annotations

from tui_metal.calc.fields import Flag, Number
from tui_metal.calc.lengths import LENGTHS, LONGEST
from tui_metal.calc.text import T, same
from tui_metal.calc.units import CM, KN, MM
from tui_metal.checks.item import THICKNESSES, Item, profile_field, steel_field

SIDESWAY = T("Sidesway of the web", "Flambagem lateral da alma")
STIFFENERS = T("Stiffeners", "Enrijecedores")


class ConcentratedForce(Item):
    profile = profile_field(T("A rolled or welded I.", "Um perfil I laminado ou soldado."), required=True)
    steel = steel_field(
        T(
            "The member's steel, or the stiffeners' if that is weaker.",
            "O aço da barra, ou o dos enrijecedores, se for mais fraco.",
        ),
        required=True,
    )
    force = Number(
        KN,
        T("Force", "Força"),
        T(
            "Design load or reaction on a flange, in the plane of the web.",
            "Carga ou reação de cálculo sobre uma mesa, no plano da alma.",
        ),
        least=0,
        aliases="reaction reacao",
    )
    bearing_length = Number(
        MM,
        T("Bearing length", "Compr. de apoio"),
        T(
            "ln, the length of the member that the force is spread on. Blank: 0.",
            "ln, o trecho da barra em que a força se distribui. Em branco: 0.",
        ),
        least=0,
        most=5000,
        usual=(5, 1000),
    )
    # In mm, so that a number meant in cm or m errs on the safe side.
    end_distance = Number(
        MM,
        T("End distance", "Dist. à ponta"),
        T(
            "From the force to the member's nearer end. Accepts m, cm, mm. Blank: 0.",
            "Da força à ponta mais próxima da barra. Aceita m, cm, mm. Em branco: 0.",
        ),
        least=0,
        most=10 * LONGEST,
        usual=(20, 20_000),
    )
    pulls = Flag(
        T("Pulls", "Traciona"),
        T(
            "The force pulls the flange away from the web, as a hanger or an uplift does.",
            "A força afasta a mesa da alma, como um pendural ou um arrancamento.",
        ),
    )
    both_flanges = Flag(
        T("Both flanges", "Nas duas mesas"),
        T(
            "Two such forces squeeze the web, as under a column that stands over a support.",
            "Duas forças assim apertam a alma, como sob um pilar que nasce sobre um apoio.",
        ),
    )
    lb = Number(
        CM,
        same("Lb"),
        T(
            "The longer unbraced length of the two flanges, around the force. 0: both are held sideways "
            "there.",
            "O maior comprimento destravado das duas mesas, em torno da força. 0: ambas são contidas ali.",
        ),
        least=0,
        most=LONGEST,
        usual=LENGTHS,
        group=SIDESWAY,
    )
    rotation_restrained = Flag(
        T("Cannot rotate", "Giro impedido"),
        T(
            "The loaded flange cannot rotate, as under a slab. Blank: the worse of the two cases.",
            "A mesa carregada não pode girar, como sob uma laje. Em branco: o pior dos dois casos.",
        ),
        group=SIDESWAY,
    )
    stiffener_width = Number(
        MM,
        T("Stiffener width", "Larg. do enrij."),
        T(
            "bs of each plate of a full-depth pair, from the web's face.",
            "bs de cada chapa de um par de altura total, desde a face da alma.",
        ),
        most=2000,
        usual=(20, 500),
        group=STIFFENERS,
    )
    stiffener_t = Number(
        MM,
        T("Stiffener t", "Esp. do enrij."),
        T("ts of each plate of the pair.", "ts de cada chapa do par."),
        most=200,
        usual=THICKNESSES,
        group=STIFFENERS,
    )

    @property
    def x(self) -> float:
        return self.end_distance or 0.0

    @property
    def ln(self) -> float:
        return self.bearing_length or 0.0

    @property
    def is_stiffened(self) -> bool:
        return bool(self.stiffener_width or self.stiffener_t)
