"""The fields of a member."""

from __future__ import annotations

from tui_metal.calc.errors import InputError
from tui_metal.calc.fields import Amount, Choice, Count, Flag, Number, Words, signed
from tui_metal.calc.inputs import REQUIRED, Records
from tui_metal.calc.lengths import DEFLECTIONS, LENGTHS, LONGEST, SPANS
from tui_metal.calc.text import T, same
from tui_metal.calc.units import CM, CM2, KN_PER_M, MM, NONE
from tui_metal.checks.connections.holes import (
    EDGES,
    HOLE_SIZES,
    drilled_field,
    gauge_field,
    hole_type_field,
    pitch_field,
)
from tui_metal.checks.item import AREAS, BOLTS, GENERAL, Item, profile_field, steel_field
from tui_metal.checks.member.loads import Forces, Hole, LoadCase
from tui_metal.checks.member.origin import Origin
from tui_metal.loads.actions import Action, PointLoad
from tui_metal.loads.forces import BENDING, MOST_CASES
from tui_metal.sections.profile_input import LEGS
from tui_metal.sections.section import ANGLES, FLANGED, TUBES

BRACING = T("Lengths by axis", "Comprimentos por eixo")
CONNECTION = T("End connection", "Ligação da extremidade")
HOLES = T("Holes and block shear", "Furos e rasgamento")
SPAN = T("Span and deflection", "Vão e flecha")
ACTIONS = T("Actions and load cases", "Ações e casos de carga")

_SUPPORT = T(
    "{name}: {recommended} (theoretical {theoretical})", "{name}: {recommended} (teórico {theoretical})"
)
SUPPORTS = {
    key: (recommended, _SUPPORT(name=name, recommended=recommended, theoretical=theoretical))
    for key, name, theoretical, recommended in (
        ("pinned-pinned", T("pinned, pinned", "rótula e rótula"), 1.0, 1.0),
        ("fixed-fixed", T("fixed, fixed", "engaste e engaste"), 0.5, 0.65),
        ("fixed-pinned", T("fixed, pinned", "engaste e rótula"), 0.7, 0.8),
        ("fixed-guided", T("fixed, guided", "engaste e engaste móvel"), 1.0, 1.2),
        ("fixed-free", T("fixed, free", "engaste e ponta livre"), 2.0, 2.1),
        ("pinned-guided", T("pinned, guided", "rótula e engaste móvel"), 2.0, 2.0),
    )
}
DEFLECTION_LIMITS = {
    "floor": (350.0, T("floor beam: L/350", "viga de piso: L/350")),
    "roof": (250.0, T("roof beam: L/250", "viga de cobertura: L/250")),
    "column": (500.0, T("beam under a column: L/500", "viga que suporta pilar: L/500")),
}
_BENT = "bending_x sagging hogging"  # a limit of deflection must not be dropped from a beam


def _length(symbol: str, what: T) -> Number:
    help = T(
        "Unbraced length for {what}. Blank: the length. 0: continuously braced.",
        "Comprimento destravado para {what}. Em branco: o comprimento. 0: contenção contínua.",
    )
    return Number(CM, same(symbol), help(what=what), least=0, most=LONGEST, usual=LENGTHS, group=BRACING)


def _factor(symbol: str, length: str) -> Number:
    help = T(
        "Buckling factor for {length}. Blank: K.", "Coeficiente de flambagem para {length}. Em branco: K."
    )
    return Number(
        NONE, same(symbol), help(length=length), least=0.01, most=100, named=SUPPORTS, group=BRACING
    )


def _holes(label: T, help: T, *families: str) -> Count:
    return Count(label, help, group=HOLES, families=families)


def _spacing(label: T, help: T) -> Number:
    return Number(MM, label, help, most=10_000, usual=EDGES, group=HOLES)


def deflection_limit_field(group: T) -> Amount:
    help = T(
        "n in L/n, or floor (350), roof (250), column (500).",
        "n em L/n, ou floor (piso, 350), roof (cobertura, 250), column (sob pilar, 500).",
    )
    return Amount(
        NONE,
        T("Limit L/n", "Limite L/n"),
        help,
        least=10,
        most=10_000,
        default=350,
        named=DEFLECTION_LIMITS,
        weakens=_BENT,
        group=group,
    )


def masonry_field(group: T) -> Flag:
    return Flag(
        T("Masonry", "Alvenaria"),
        T(
            "Under masonry the deflection is at most 15 mm too, and actions take the rare combination.",
            "Sob alvenaria a flecha também fica limitada a 15 mm, e as ações usam a combinação rara.",
        ),
        weakens=_BENT,
        group=group,
    )


class Member(Forces, Item, Origin):
    profile = profile_field(
        T(
            'A catalog name, or a designation such as L 2"x1/4" or TQ 100x4.',
            'Um nome do catálogo, ou uma designação como L 2"x1/4" ou TQ 100x4.',
        ),
        required=True,
    )
    steel = steel_field(
        T("A catalog name, such as A36 or A572 Gr 50.", "Um nome do catálogo, como A36 ou A572 Gr 50."),
        required=True,
    )
    length = Number(
        CM,
        T("Length", "Comprimento"),
        T(
            "Unbraced length between restraints. Accepts m, cm, mm. 0: continuously braced.",
            "Comprimento destravado entre contenções. Aceita m, cm, mm. 0: contenção contínua.",
        ),
        least=0,
        most=LONGEST,
        aliases="l comp",
        usual=LENGTHS,
    )
    truss = Choice(
        T("Truss", "Treliça"),
        T(
            "How a single angle is loaded: through one leg in a plane or a space truss, or at its centroid. "
            "Needed in compression.",
            "Como a cantoneira é carregada: por uma aba, em treliça plana ou espacial, ou pelo centroide. "
            "Necessário na compressão.",
        ),
        {
            "plane": T("plane", "plana"),
            "space": T("space", "espacial"),
            "none": T("at the centroid", "pelo centroide"),
        },
        also={"nenhuma": "none"},
        families=("angle",),
    )
    connected_leg = Choice(
        T("Connected leg", "Aba conectada"),
        T(
            "Which leg of a single angle is bolted or welded.",
            "Qual aba da cantoneira é parafusada ou soldada.",
        ),
        LEGS,
        "long",
        families=("angle",),
    )
    gap = Number(
        MM,
        T("Gap", "Afastamento"),
        T(
            "Distance between the two angles. Blank: the profile's own.",
            "Distância entre as duas cantoneiras. Em branco: a do perfil.",
        ),
        least=0,
        most=1000,
        families=("double_angle",),
        usual=(3, 50),
    )
    spacer_distance = Number(
        CM,
        T("Spacers every", "Presilhas a cada"),
        T(
            "Distance between spacers. Blank: the largest allowed, stated as a requirement.",
            "Distância entre chapas espaçadoras. Em branco: a maior permitida, indicada como exigência.",
        ),
        most=LONGEST,
        families=("double_angle",),
        aliases="spacer_spacing",
        usual=(10, 290),
    )
    spacers = Choice(
        T("Spacers", "Presilhas"),
        T(
            "How the spacers are fastened. Under 2024, snug bolts reduce the capacity more.",
            "Como as chapas espaçadoras são ligadas. Na edição de 2024, o aperto normal reduz mais a "
            "resistência.",
        ),
        {
            "snug": T("snug bolts", "aperto normal"),
            "welded": T("welded or pretensioned", "solda ou protensão"),
        },
        "snug",
        {"pretensioned": "welded"},
        families=("double_angle",),
    )
    threaded = Flag(
        T("Threaded", "Rosqueada"),
        T("A round bar with threaded ends.", "Barra redonda com extremidades rosqueadas."),
        True,
        families=("round_bar",),
    )
    pretensioned = Flag(
        T("Pretensioned", "Pré-tracionada"),
        T(
            "A pretensioned round bar has no slenderness limit in tension.",
            "A barra redonda pré-tracionada não tem limite de esbeltez na tração.",
        ),
        families=("round_bar",),
    )
    k = Amount(
        NONE,
        same("K"),
        T(
            "Buckling factor in compression: a number, or a support condition for its recommended value.",
            "Coeficiente de flambagem na compressão: um número, ou uma condição de apoio para usar o valor "
            "recomendado.",
        ),
        least=0.01,
        most=100,
        default=1,
        named=SUPPORTS,
    )

    lx = _length("Lx", T("buckling about x", "flambagem em torno de x"))
    ly = _length("Ly", T("buckling about y", "flambagem em torno de y"))
    lz = _length("Lz", T("twisting", "torção"))
    kx = _factor("Kx", "Lx")
    ky = _factor("Ky", "Ly")
    kz = _factor("Kz", "Lz")
    waive_slenderness = Flag(
        T("Waive L/r", "Dispensar L/r"),
        T(
            "2024 only recommends the slenderness limits. Waiving them goes on the record.",
            "A edição de 2024 só recomenda os limites de esbeltez. A dispensa fica registrada.",
        ),
        group=BRACING,
    )

    stiffener_spacing = Number(
        CM,
        T("Stiffeners", "Enrijecedores"),
        T(
            "Clear distance between transverse web stiffeners. Blank: none.",
            "Distância livre entre enrijecedores transversais da alma. Em branco: sem enrijecedores.",
        ),
        least=1,
        most=LONGEST,
        group=BENDING,
        usual=(10, 400),
    )

    transfer = Choice(
        T("Transfer", "Transmissão"),
        T(
            "How the tension enters the member. Blank: by bolts if there are holes or lc; with no detail "
            "at all, through every element.",
            "Como a tração entra na barra. Em branco: por parafusos se houver furos ou lc; sem nenhum "
            "detalhe, por todos os elementos.",
        ),
        {
            "all": T("every element", "todos os elementos"),
            "bolts": T("bolts", "parafusos"),
            "longitudinal_welds": T("longitudinal welds", "soldas longitudinais"),
            "transverse_welds": T("transverse welds", "soldas transversais"),
        },
        group=CONNECTION,
    )
    connected_part = Choice(
        T("Connected by", "Ligada por"),
        T(
            "Blank: where the holes are; with none, a channel's web, a tee's flange, or the worse for an I.",
            "Em branco: onde estão os furos; sem furos, a alma do U, a mesa do T, ou o pior caso no I.",
        ),
        {"web": T("web", "alma"), "flanges": T("flanges", "mesas")},
        also={"flange": "flanges", "mesa": "flanges"},
        group=CONNECTION,
        families=FLANGED,
    )
    lc = Number(
        CM,
        same("lc"),
        T(
            "Connection length: first to last bolt, or the weld. Blank: from the bolt layout.",
            "Comprimento da ligação: do primeiro ao último parafuso, ou o da solda. Em branco: pela "
            "disposição dos parafusos.",
        ),
        most=10_000,
        group=CONNECTION,
        usual=(3, 35),
    )
    ec = Number(
        CM,
        same("ec"),
        T(
            "From the connected face to the centroid. Blank: from the section.",
            "Da face conectada ao centroide. Em branco: obtido da seção.",
        ),
        least=0,
        most=1000,
        group=CONNECTION,
        usual=(0.2, 15),
    )
    connected_area = Number(
        CM2,
        same("Ac"),
        T(
            "Area of the connected elements. Blank: from the section.",
            "Área dos elementos conectados. Em branco: obtida da seção.",
        ),
        group=CONNECTION,
        usual=AREAS,
    )
    slot = Number(
        MM,
        T("Slot", "Rasgo"),
        T(
            "Width of the slot cut in a tube for its gusset. 0: none.",
            "Largura do rasgo feito no tubo para a chapa de ligação. 0: sem rasgo.",
        ),
        most=1000,
        group=CONNECTION,
        families=TUBES,
        usual=(4, 50),
        least=0,
    )
    ct = Number(
        NONE,
        same("Ct"),
        T(
            "Shear-lag factor, typed instead of computed.",
            "Coeficiente de redução da área líquida, digitado em vez de calculado.",
        ),
        most=1,
        group=CONNECTION,
        instead_of="lc ec connected_area rows",
    )
    net_area = Number(
        CM2,
        same("An"),
        T(
            "Net area, typed instead of computed from the holes.",
            "Área líquida, digitada em vez de calculada pelos furos.",
        ),
        group=CONNECTION,
        aliases="area_liquida",
        usual=AREAS,
        instead_of="web_holes flange_holes leg_holes plate_holes holes rows slot",
    )

    bolt = Number(
        MM,
        T("Bolt", "Parafuso"),
        T('Bolt diameter, such as 16 or 3/4".', 'Diâmetro do parafuso, como 16 ou 3/4".'),
        least=3,
        most=200,
        group=HOLES,
        usual=BOLTS,
    )
    hole = Number(
        MM,
        T("Hole", "Furo"),
        T(
            "Actual hole size. Blank: from the bolt and the hole type.",
            "Dimensão real do furo. Em branco: pelo parafuso e pelo tipo de furo.",
        ),
        least=3,
        most=500,
        group=HOLES,
        usual=HOLE_SIZES,
        instead_of="hole_type",
    )
    web_hole = Number(
        MM,
        T("Web hole", "Furo da alma"),
        T("Hole size in the web, if it differs.", "Dimensão do furo na alma, se for diferente."),
        least=3,
        most=500,
        group=HOLES,
        families=FLANGED,
        usual=HOLE_SIZES,
        weakens="tension_yield",
    )
    hole_type = hole_type_field(group=HOLES)
    drilled = drilled_field(group=HOLES)
    web_holes = _holes(
        T("Web holes", "Furos na alma"),
        T("Holes in the web, in one cross-section.", "Furos na alma, em uma seção transversal."),
        *FLANGED,
    )
    flange_holes = _holes(
        T("Flange holes", "Furos nas mesas"),
        T(
            "Holes in one cross-section, both flanges counted.",
            "Furos em uma seção transversal, somando as duas mesas.",
        ),
        *FLANGED,
    )
    leg_holes = _holes(
        T("Leg holes", "Furos nas abas"),
        T(
            "Holes in one cross-section, every leg of every angle counted.",
            "Furos em uma seção transversal, somando todas as abas de todas as cantoneiras.",
        ),
        *ANGLES,
    )
    plate_holes = _holes(
        T("Plate holes", "Furos na chapa"),
        T(
            "Holes in one cross-section of a flat bar, or in a tube's walls.",
            "Furos em uma seção transversal da chapa, ou nas paredes do tubo.",
        ),
        "plate",
        *TUBES,
    )
    holes = Records(
        Hole,
        500,
        T("Positions", "Posições"),
        T(
            "Holes by position in mm, along and across: 0 50; 50 150. The critical chain is found for you.",
            "Furos por posição em mm, ao longo e transversal: 0 50; 50 150. A linha de ruptura crítica é "
            "encontrada.",
        ),
        group=HOLES,
        aliases="furos",
    )
    rows = Count(
        T("Bolts per line", "Paraf. por linha"),
        T(
            "Bolts in each line along the force. With the distances below it gives holes, lc and block "
            "shear.",
            "Parafusos em cada linha, na direção da força. Com as distâncias abaixo, fornece furos, lc e "
            "rasgamento.",
        ),
        group=HOLES,
    )
    columns = Count(
        T("Bolt lines", "Linhas de paraf."),
        T(
            "Lines of bolts in each connected leg, flange, web or plate.",
            "Linhas de parafusos em cada aba, mesa, alma ou chapa conectada.",
        ),
        least=1,
        group=HOLES,
        weakens="tension_yield",
    )
    pitch = pitch_field(group=HOLES)
    gauge = gauge_field(group=HOLES, weakens="tension_yield")
    end = _spacing(
        T("End distance", "Dist. à ponta"),
        T("From the last bolt to the member's end.", "Do último parafuso à extremidade da barra."),
    )
    edge = _spacing(
        T("Edge distance", "Dist. à borda"),
        T(
            "From the outer bolt line to the free edge. Blank: the group is centred on the part.",
            "Da linha externa de parafusos à borda livre. Em branco: grupo centrado na parte.",
        ),
    )
    agv = Number(
        CM2,
        same("Agv"),
        T(
            "Block shear: gross area in shear, instead of a layout.",
            "Rasgamento: área bruta cisalhada, em vez da disposição.",
        ),
        group=HOLES,
        usual=AREAS,
    )
    anv = Number(
        CM2,
        same("Anv"),
        T("Block shear: net area in shear.", "Rasgamento: área líquida cisalhada."),
        group=HOLES,
        usual=AREAS,
    )
    ant = Number(
        CM2,
        same("Ant"),
        T("Block shear: net area in tension.", "Rasgamento: área líquida tracionada."),
        least=0,
        group=HOLES,
        usual=AREAS,
    )
    cts = Amount(
        NONE,
        same("Cts"),
        T(
            "1 for uniform tension on Ant, 0.5 otherwise.",
            "1 para tração uniforme em Ant; 0,5 caso contrário.",
        ),
        most=1,
        default=1,
        group=HOLES,
    )

    span = Number(
        CM,
        T("Span", "Vão"),
        T(
            "With loads it gives Mx, Vy, Cb and the deflection. It stands for a blank length, and for Lx "
            "if longer.",
            "Com as cargas, fornece Mx, Vy, Cb e a flecha. Vale pelo comprimento em branco, e por Lx "
            "se for maior.",
        ),
        least=1,
        most=LONGEST,
        group=SPAN,
        usual=SPANS,
    )
    support = Choice(
        T("Support", "Apoio"),
        T(
            "A cantilever takes Cb = 1, and twice its length in buckling and in the deflection limit.",
            "O balanço usa Cb = 1 e o dobro do seu comprimento na flambagem e no limite de flecha.",
        ),
        {"simple": T("simply supported", "biapoiada"), "cantilever": T("cantilever", "balanço")},
        "simple",
        group=SPAN,
    )
    uniform = signed(
        KN_PER_M,
        T("Uniform load", "Carga uniforme"),
        T(
            "Design load, downward positive. The deflection uses it too; give actions to get service loads.",
            "Carga de cálculo, positiva para baixo. A flecha também a usa; informe ações para ter cargas de "
            "serviço.",
        ),
        group=SPAN,
    )
    point_loads = Records(
        PointLoad,
        50,
        T("Point loads", "Concentradas"),
        T(
            "Design loads in kN, each with its position: 20 1.5m; 20 3m.",
            "Cargas de cálculo em kN, cada uma com sua posição: 20 1,5m; 20 3m.",
        ),
        group=SPAN,
    )
    self_weight = Flag(
        T("Self-weight", "Peso próprio"),
        T(
            "Adds the profile's weight along the span, with its factor.",
            "Soma o peso do perfil ao longo do vão, com seu coeficiente.",
        ),
        group=SPAN,
    )
    lb_uplift = Number(
        CM,
        T("Lb in uplift", "Lb na sucção"),
        T(
            "Unbraced length of the other flange, under an upward load or a negative Mx. Blank: the span; "
            "for a typed Mx, Lb.",
            "Comprimento destravado da outra mesa, sob carga para cima ou Mx negativo. Em branco: o vão; com "
            "Mx digitado, Lb.",
        ),
        least=0,
        most=LONGEST,
        group=SPAN,
        usual=LENGTHS,
    )
    deflection = Number(
        CM,
        T("Deflection", "Flecha"),
        T(
            "From your own analysis, instead of the computed one.",
            "Da sua própria análise, em vez da calculada.",
        ),
        least=0,
        most=10_000,
        group=SPAN,
        usual=DEFLECTIONS,
    )
    deflection_limit = deflection_limit_field(SPAN)
    masonry = masonry_field(SPAN)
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

    def unbraced(self, name: str, own: float | None) -> float:
        """`own`, the value of field `name`, or else the member's length."""
        if own is None and name == "lx" and self.span:
            return max(self.span, self.length or 0.0)  # bracing from the side does not hold it in its plane
        for value in (own, self.length, self.span):
            if value is not None:
                return value
        partly = any(value is not None for value in (self.lx, self.ly, self.lb))
        raise InputError(name if partly else "length", REQUIRED)

    @property
    def longest(self) -> float:
        """The best guess at the bar's length, for its mass."""
        return max(value or 0.0 for value in (self.length, self.span, self.lx, self.ly, self.lz, self.lb))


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
    "mx my vy vx lb cb quarter_moments torsion stiffener_spacing",
    "transfer connected_part lc ec connected_area slot ct net_area",
    "bolt hole web_hole hole_type drilled web_holes flange_holes leg_holes plate_holes holes",
    "rows columns pitch gauge end edge agv anv ant cts",
    "span support uniform point_loads self_weight lb_uplift deflection deflection_limit masonry service",
    "actions cases group axial",
)
