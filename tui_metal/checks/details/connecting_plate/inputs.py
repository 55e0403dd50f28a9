"""The fields of a connecting plate."""

from __future__ import annotations

from tui_metal.calc.fields import Amount, Count, Number
from tui_metal.calc.text import T, same
from tui_metal.calc.units import CM, KN, MM, NONE
from tui_metal.checks.connections.holes import HOLE_SIZES, drilled_field
from tui_metal.checks.item import BOLTS, THICKNESSES, Item, steel_field
from tui_metal.checks.steel.compression.inputs import SUPPORTS

HOLES = T("Holes", "Furos")
WHITMORE = T("Whitmore width", "Largura de Whitmore")


def _force(label: T, help: T) -> Number:
    return Number(KN, label, help, least=0)


class ConnectingPlate(Item):
    width = Amount(
        MM,
        T("Width", "Largura"),
        T(
            "Of the section checked: across the axial force, along the shear.",
            "Da seção verificada: transversal à força axial, ao longo da cortante.",
        ),
        most=10_000,
        required=True,
        usual=(30, 2000),
    )
    t = Amount(
        MM,
        T("Thickness", "Espessura"),
        T("Of one plate.", "De uma chapa."),
        most=300,
        required=True,
        usual=THICKNESSES,
    )
    steel = steel_field(T("The plate's steel.", "O aço da chapa."), required=True)
    tension = _force(
        T("Tension", "Tração"), T("Design tension in this plate.", "Tração de cálculo nesta chapa.")
    )
    compression = _force(
        T("Compression", "Compressão"),
        T(
            "Design compression in this plate. It may be given together with a tension.",
            "Compressão de cálculo nesta chapa. Pode ser informada junto com a tração.",
        ),
    )
    shear = _force(
        T("Shear", "Cortante"),
        T("Design shear in the plate's plane.", "Força cortante de cálculo, no plano da chapa."),
    )
    length = Number(
        CM,
        T("Free length", "Compr. livre"),
        T(
            "In compression: from the last bolts, or the weld's end, to the supported edge.",
            "Na compressão: dos últimos parafusos, ou do fim da solda, até a borda apoiada.",
        ),
        least=0,
        most=10_000,
        usual=(3, 100),
    )
    k = Amount(
        NONE,
        same("K"),
        T(
            "1.2 for a plate that can sway; 0.65 for a gusset held on two edges.",
            "1,2 na chapa que pode se deslocar; 0,65 na chapa de nó presa em duas bordas.",
        ),
        least=0.5,
        most=100,
        default=1.2,
        named=SUPPORTS,
    )
    plate_holes = Count(
        T("Plate holes", "Furos na chapa"),
        T("Holes in the section checked. None: a welded plate.", "Furos na seção. Nenhum: chapa soldada."),
        group=HOLES,
    )
    bolt = Number(
        MM,
        T("Bolt", "Parafuso"),
        T("Its diameter, for a standard hole.", "Seu diâmetro, para um furo-padrão."),
        least=3,
        most=200,
        usual=BOLTS,
        group=HOLES,
    )
    hole = Number(
        MM,
        T("Hole", "Furo"),
        T(
            "Actual hole size, or a slot's length. Blank: from the bolt.",
            "Dimensão real do furo, ou o comprimento do furo alongado. Em branco: pelo parafuso.",
        ),
        least=3,
        most=500,
        usual=HOLE_SIZES,
        group=HOLES,
    )
    drilled = drilled_field(group=HOLES)
    group_width = Number(
        MM,
        T("Group width", "Larg. do grupo"),
        T(
            "Between the outer lines of bolts, or between the welds. 0 for one line of bolts.",
            "Entre as linhas externas de parafusos, ou entre as soldas. 0 para uma só linha.",
        ),
        least=0,
        most=10_000,
        usual=(20, 1000),
        group=WHITMORE,
    )
    lc = Number(
        CM,
        same("lc"),
        T(
            "Connection length: first to last bolt, or the weld. The force spreads at 30° along it.",
            "Comprimento da ligação: do primeiro ao último parafuso, ou o da solda. A força se abre a 30°.",
        ),
        least=0,
        most=10_000,
        usual=(3, 35),
        group=WHITMORE,
    )

    @property
    def is_bolted(self) -> bool:
        return bool(self.plate_holes or self.bolt or self.hole or self.drilled)
