"""The fields of a member's end: how it is held, and its holes."""

from __future__ import annotations

from tui_metal.calc.fields import Amount, Choice, Count, Number
from tui_metal.calc.inputs import Inputs, Records
from tui_metal.calc.text import T, same
from tui_metal.calc.units import CM, CM2, MM
from tui_metal.checks.connections.holes import (
    EDGES,
    HOLE_SIZES,
    drilled_field,
    gauge_field,
    hole_type_field,
    pitch_field,
)
from tui_metal.checks.item import AREAS, BOLTS, Profiled
from tui_metal.sections.profile_fields import LEGS
from tui_metal.sections.section import ANGLES, DRAWN, FLANGED, TUBES, WEBBED

CONNECTION = T("End connection", "Ligação da extremidade")
HOLES = T("Holes and block shear", "Furos e rasgamento")
_WITH_A_WEB = (*FLANGED, *WEBBED)
_POSITIONS = (10, 2500)  # mm


def _holes(label: T, help: T, *families: str) -> Count:
    return Count(label, help, group=HOLES, families=families)


def _spacing(label: T, help: T) -> Number:
    return Number(MM, label, help, most=10_000, usual=EDGES, group=HOLES)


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


class End(Profiled):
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
        families=("angle", "cold_angle", DRAWN),
    )
    connected_leg = Choice(
        T("Connected leg", "Aba conectada"),
        T(
            "Which leg of a single angle is bolted or welded.",
            "Qual aba da cantoneira é parafusada ou soldada.",
        ),
        LEGS,
        "long",
        families=("angle", "cold_angle", DRAWN),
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
        families=_WITH_A_WEB,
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
        families=_WITH_A_WEB,
        usual=HOLE_SIZES,
        weakens="tension_yield",
    )
    hole_type = hole_type_field(group=HOLES)
    drilled = drilled_field(group=HOLES)
    web_holes = _holes(
        T("Web holes", "Furos na alma"),
        T("Holes in the web, in one cross-section.", "Furos na alma, em uma seção transversal."),
        *_WITH_A_WEB,
    )
    flange_holes = _holes(
        T("Flange holes", "Furos nas mesas"),
        T(
            "Holes in one cross-section, both flanges counted.",
            "Furos em uma seção transversal, somando as duas mesas.",
        ),
        *_WITH_A_WEB,
    )
    leg_holes = _holes(
        T("Leg holes", "Furos nas abas"),
        T(
            "Holes in one cross-section, every leg of every angle counted.",
            "Furos em uma seção transversal, somando todas as abas de todas as cantoneiras.",
        ),
        *ANGLES,
        "cold_angle",
    )
    plate_holes = _holes(
        T("Plate holes", "Furos na chapa"),
        T(
            "Holes in one cross-section of a flat bar, a tube, a hat or a drawn section.",
            "Furos em uma seção transversal da chapa, do tubo, da cartola ou da seção desenhada.",
        ),
        "plate",
        *TUBES,
        "hat",
        "box",
        DRAWN,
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
