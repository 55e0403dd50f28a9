"""The fields of a bolt group."""

from __future__ import annotations

from tui_metal.calc.fields import Amount, Choice, Count, Flag, Number
from tui_metal.calc.text import T, same
from tui_metal.calc.units import KN, MM, MPA, NONE
from tui_metal.checks.connections import bolt_strength as strength
from tui_metal.checks.connections.block_shear import Layout
from tui_metal.checks.connections.holes import (
    EDGES,
    HOLE_SIZES,
    drilled_field,
    gauge_field,
    hole_type_field,
    pitch_field,
)
from tui_metal.checks.item import BOLTS, STRENGTHS, THICKNESSES, Item, steel_field

_DETAILS = T("Holes, planes and threads", "Furos, planos e rosca")
SLIP_CRITICAL = T("Slip-critical", "Ligação por atrito")
LEVER = T("Prying", "Efeito alavanca")
MOST_ROWS = 50


def _in_service(label: T) -> Number:
    help = T(
        "On the group, in the rare combination. Blank: 0.70 of the design force.",
        "No grupo, na combinação rara. Em branco: 0,70 da força de cálculo.",
    )
    return Number(KN, label, help, least=0, group=SLIP_CRITICAL)


class Bolts(Item):
    bolt = Amount(
        MM,
        T("Bolt", "Parafuso"),
        T('Diameter, such as 16 or 3/4".', 'Diâmetro, como 16 ou 3/4".'),
        least=3,
        most=200,
        required=True,
        usual=BOLTS,
    )
    grade = Choice(
        T("Grade", "Classe"),
        T("ASTM grade; or type fub below.", "Classe ASTM; ou digite fub abaixo."),
        {grade: same(grade) for grade in strength.GRADES},
        also={f"astm_{grade.lower()}": grade for grade in strength.GRADES},
    )
    shear = Number(
        KN,
        T("Shear", "Cisalhamento"),
        T("Design force on the group, along its lines.", "Força de cálculo no grupo, na direção das linhas."),
        least=0,
    )
    tension = Number(
        KN,
        T("Tension", "Tração"),
        T(
            "Design force on the group, along the shanks. Include prying, unless its a and b are given.",
            "Força de cálculo no grupo, no eixo dos parafusos. Inclua a alavanca, se não informar a e b.",
        ),
        least=0,
    )
    rows = Count(
        T("Bolts per line", "Paraf. por linha"),
        T("Bolts in each line along the force.", "Parafusos em cada linha, na direção da força."),
        least=1,
        most=MOST_ROWS,
    )
    columns = Count(
        T("Bolt lines", "Linhas de paraf."),
        T("Lines of bolts, side by side.", "Linhas de parafusos, lado a lado."),
        least=1,
        most=20,
    )
    pitch = pitch_field()
    gauge = gauge_field()
    end = Number(
        MM,
        T("End distance", "Dist. à ponta"),
        T(
            "From the last bolt to the end of the part, along the force.",
            "Do último parafuso à ponta da peça, na direção da força.",
        ),
        most=10_000,
        usual=EDGES,
    )
    edge = Number(
        MM,
        T("Edge distance", "Dist. à borda"),
        T(
            "From the outer line to the nearer free edge. Blank: no edge is near.",
            "Da linha externa à borda livre mais próxima. Em branco: sem borda próxima.",
        ),
        most=10_000,
        usual=EDGES,
    )
    t = Number(
        MM,
        T("Thickness", "Espessura"),
        T(
            "Of the weaker side: all the plies that bear in one direction. In prying, the bent plate.",
            "Do lado mais fraco: a soma das chapas apoiadas em um sentido. Na alavanca, a chapa fletida.",
        ),
        most=1000,
        usual=THICKNESSES,
    )
    steel = steel_field(T("The steel of the connected part.", "O aço da peça conectada."))
    eccentricity = Amount(
        MM,
        T("Eccentricity", "Excentricidade"),
        T(
            "From the group's centre to the shear's line, in the group's plane.",
            "Do centro do grupo à linha da força cortante, no plano do grupo.",
        ),
        least=0,
        most=100_000,
        default=0,
        usual=(25, 1500),
    )
    planes = Count(
        T("Shear planes", "Planos de corte"),
        T("Shear planes through each bolt.", "Planos de corte em cada parafuso."),
        least=1,
        most=10,
        group=_DETAILS,
    )
    threads = Choice(
        T("Threads", "Rosca"),
        T(
            "Whether a shear plane may cross the threads. A307 always counts as in.",
            "Se um plano de corte pode passar pela rosca. A307 sempre conta como incluída.",
        ),
        {"in": T("in the plane", "incluída"), "out": T("excluded", "excluída")},
        "in",
        group=_DETAILS,
    )
    fub = Number(
        MPA,
        same("fub"),
        T(
            "The bolt's tensile strength, instead of a grade.",
            "Resistência à ruptura do parafuso, em vez da classe.",
        ),
        least=100,
        most=2000,
        group=_DETAILS,
        usual=STRENGTHS,
        instead_of="grade",
    )
    hole = Number(
        MM,
        T("Hole", "Furo"),
        T(
            "Actual hole size. Blank: from the bolt and the hole type.",
            "Dimensão real do furo. Em branco: pelo parafuso e pelo tipo de furo.",
        ),
        most=500,
        group=_DETAILS,
        usual=HOLE_SIZES,
        instead_of="hole_type",
    )
    hole_type = hole_type_field(group=_DETAILS)
    slots = Choice(
        T("Slots run", "Direção do furo"),
        T(
            "Across the force, or along it; along it they need a slip-critical connection.",
            "Do furo alongado: transversal à força, ou ao longo dela, o que exige ligação por atrito.",
        ),
        {"across": T("across the force", "transversal"), "along": T("along the force", "ao longo")},
        weakens="bolt_shear",
        group=_DETAILS,
    )
    sheared_edges = Flag(
        T("Sheared edges", "Bordas serradas"),
        T(
            "Sawn or sheared edges must be further from the holes under 2008.",
            "Na edição de 2008, bordas cortadas com serra ou tesoura ficam mais longe dos furos.",
        ),
        group=_DETAILS,
    )
    drilled = drilled_field(group=_DETAILS)
    cts = Amount(
        NONE,
        same("Cts"),
        T(
            "1 for uniform tension in block shear, 0.5 otherwise.",
            "1 para tração uniforme no rasgamento; 0,5 caso contrário.",
        ),
        most=1,
        default=1,
        group=_DETAILS,
    )
    t_min = Number(
        MM,
        T("Thinnest part", "Peça mais fina"),
        T(
            "One ply; it limits the spacings and edges. Blank: the thickness, shared among a side's plies.",
            "Uma só chapa; limita espaçamentos e bordas. Em branco: a espessura de cada chapa do lado.",
        ),
        most=1000,
        group=_DETAILS,
        usual=THICKNESSES,
    )
    weathering = Flag(
        T("Bare weathering", "Patinável nu"),
        T(
            "Unpainted weathering steel, whose bolts must be closer together.",
            "Aço patinável sem pintura, cujos parafusos devem ficar mais próximos.",
        ),
        group=_DETAILS,
    )
    surface = Choice(
        T("Surface", "Superfície"),
        T(
            "Makes the joint slip-critical. A: clean mill scale; B: blasted; C: galvanised and roughened.",
            "Torna a ligação por atrito. A: laminada limpa; B: jateada; C: galvanizada e escovada.",
        ),
        {
            "A": T("A, mill scale", "A, laminada"),
            "B": T("B, blasted", "B, jateada"),
            "C": T("C, roughened", "C, escovada"),
            "galvanised": T("galvanised", "galvanizada"),
        },
        also={"galvanized": "galvanised", "galvanizado": "galvanised"},
        group=SLIP_CRITICAL,
    )
    service_shear = _in_service(T("Service shear", "Cisalh. serviço"))
    service_tension = _in_service(T("Service tension", "Tração serviço"))
    fillers = Flag(
        T("Fillers", "Enchimentos"),
        T(
            "Two or more filler plates lie between the parts, which lowers the friction under 2024.",
            "Há duas ou mais chapas de enchimento entre as peças, o que reduz o atrito na edição de 2024.",
        ),
        group=SLIP_CRITICAL,
    )
    prying_a = Number(
        MM,
        T("a, to the edge", "a, até a borda"),
        T(
            "From the bolt to the free edge of the bent plate, away from the stem.",
            "Do parafuso à borda livre da chapa fletida, do lado oposto à alma.",
        ),
        most=10_000,
        group=LEVER,
        usual=EDGES,
    )
    prying_b = Number(
        MM,
        T("b, to the stem", "b, até a alma"),
        T(
            "From the bolt to the face of the stem, which runs along the bolt lines.",
            "Do parafuso à face da alma, que corre ao longo das linhas de parafusos.",
        ),
        most=10_000,
        group=LEVER,
        usual=EDGES,
    )

    @property
    def is_pried(self) -> bool:
        return self.tension is not None and bool(self.prying_a or self.prying_b)

    @property
    def layout(self) -> Layout:
        return Layout(
            self.rows, self.columns, self.pitch or 0.0, self.gauge or 0.0, self.end or 0.0, self.edge
        )
