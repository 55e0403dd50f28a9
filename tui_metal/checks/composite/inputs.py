"""The fields of a composite beam."""

from __future__ import annotations

from tui_metal.calc.fields import Amount, Count, Number, signed
from tui_metal.calc.lengths import DEFLECTIONS
from tui_metal.calc.text import T, same
from tui_metal.calc.units import CM, CM2, KN, KN_PER_M, KNM, MM, MPA, NONE
from tui_metal.checks.composite.stage_inputs import LONGEST_SPAN, Stages
from tui_metal.checks.item import BOLTS, STRENGTHS, Item, fck_field, profile_field, steel_field
from tui_metal.checks.steel.span.inputs import deflection_limit_field, masonry_field

_STUDS = T("Studs", "Conectores")
_HOGGING = T("Hogging", "Momento negativo")
_SERVICE = T("Deflection", "Flecha")


class CompositeBeam(Stages, Item):
    profile = profile_field(
        T(
            "An I section with equal flanges, and a web that is not slender.",
            "Um perfil I de mesas iguais, com alma não esbelta.",
        ),
        required=True,
    )
    steel = steel_field(T("The beam's steel.", "O aço da viga."), required=True)
    fck = fck_field()
    sagging = Number(
        KNM,
        T("Sagging", "M. positivo"),
        T(
            "Largest design moment with the slab in compression.",
            "Maior momento de cálculo com a laje comprimida.",
        ),
        least=0,
    )
    vy = signed(
        KN,
        same("Vy"),
        T("Design shear, all taken by the web.", "Força cortante de cálculo, toda resistida pela alma."),
    )
    span = Number(
        CM,
        T("Span", "Vão"),
        T(
            "Length in sagging: a simple span, or between the points of zero moment.",
            "Trecho de momento positivo: o vão biapoiado, ou entre os pontos de momento nulo.",
        ),
        least=10,
        most=LONGEST_SPAN,
        usual=(100, 4000),
    )
    spacing = Number(
        CM,
        T("Beam spacing", "Entre vigas"),
        T(
            "Centre to centre. With the span it gives an inner beam's slab width.",
            "De eixo a eixo. Com o vão, fornece a largura da laje de uma viga interna.",
        ),
        most=10_000,
        usual=(50, 490),
    )
    overhang = Number(
        CM,
        T("Overhang", "Balanço da laje"),
        T(
            "For an edge beam: from its axis to the slab's edge.",
            "Em viga de borda: do seu eixo à borda da laje.",
        ),
        least=0,
        most=10_000,
        usual=(5, 190),
    )
    slab_width = Number(
        CM,
        T("Slab width", "Larg. efetiva"),
        T("Effective width, typed instead of computed.", "Largura efetiva, digitada em vez de calculada."),
        most=2000,
        usual=(30, 490),
    )
    slab_depth = Amount(
        CM,
        T("Slab depth", "Esp. da laje"),
        T("Of the concrete above the ribs.", "Do concreto acima das nervuras."),
        most=60,
        required=True,
        usual=(4, 30),
    )
    rib_height = Amount(
        CM,
        T("Rib height", "Nervura"),
        T("Of the steel deck; 0 for a solid slab.", "Altura da fôrma de aço; 0 para laje maciça."),
        least=0,
        most=30,
        default=0,
        usual=(3, 20),
    )
    stud = Amount(
        MM,
        T("Stud", "Conector"),
        T("Diameter of the headed studs.", "Diâmetro dos pinos com cabeça."),
        least=5,
        most=50,
        default=19,
        group=_STUDS,
        usual=BOLTS,
    )
    stud_fu = Amount(
        MPA,
        T("Stud fu", "fu do conector"),
        T("The studs' tensile strength.", "Resistência à ruptura dos conectores."),
        least=100,
        most=1000,
        default=415,
        group=_STUDS,
        usual=STRENGTHS,
    )
    studs_per_row = Count(
        T("Studs per row", "Por seção"),
        T("Studs side by side across the flange.", "Conectores lado a lado na mesa."),
        least=1,
        most=6,
        group=_STUDS,
    )
    studs = Number(
        NONE,
        T("Studs, half span", "Nº em meio vão"),
        T(
            "Studs from zero to the largest moment: half a simple span. Blank: full interaction.",
            "Conectores do momento nulo ao máximo: meio vão biapoiado. Em branco: interação completa.",
        ),
        least=1,
        most=1000,
        group=_STUDS,
    )
    connection_degree = Number(
        NONE,
        T("Interaction η", "Interação η"),
        T(
            "The degree of interaction, up to 1, instead of the number of studs. Blank: full interaction.",
            "O grau de interação, até 1, em vez do número de conectores. Em branco: interação completa.",
        ),
        most=1,
        group=_STUDS,
    )
    rg = Number(
        NONE,
        same("Rg"),
        T(
            "Group factor. Blank: 1 in a solid slab; in ribs 1, 0.85 or 0.7 for one, two or more studs per "
            "row.",
            "Coeficiente de grupo. Em branco: 1 em laje maciça; em nervuras 1, 0,85 ou 0,7 para um, dois ou "
            "mais por seção.",
        ),
        most=1,
        group=_STUDS,
    )
    rp = Number(
        NONE,
        same("Rp"),
        T(
            "Position factor. Blank: 1 in a solid slab, 0.6 in ribs. At most 0.75 under 2024.",
            "Coeficiente de posição. Em branco: 1 em laje maciça, 0,6 em nervuras. No máximo 0,75 em 2024.",
        ),
        most=1,
        group=_STUDS,
    )
    hogging = Number(
        KNM,
        T("Hogging", "M. negativo"),
        T(
            "Largest design moment with the slab in tension, as a positive number.",
            "Maior momento de cálculo com a laje tracionada, como número positivo.",
        ),
        least=0,
        group=_HOGGING,
    )
    rebar_area = Amount(
        CM2,
        T("Rebar area", "Armadura"),
        T("Longitudinal bars within the effective width.", "Barras longitudinais dentro da largura efetiva."),
        least=0,
        most=1000,
        default=0,
        group=_HOGGING,
        usual=(0.5, 50),
    )
    rebar_fy = Amount(
        MPA,
        T("Rebar fy", "fy da armadura"),
        T("The bars' yield strength.", "Resistência ao escoamento das barras."),
        least=100,
        most=1000,
        default=500,
        group=_HOGGING,
        usual=STRENGTHS,
    )
    rebar_depth = Amount(
        CM,
        T("Rebar depth", "Prof. da armad."),
        T("From the top of the slab to the bars' centre.", "Do topo da laje ao centro das barras."),
        most=60,
        default=3,
        group=_HOGGING,
        usual=(1, 12),
    )
    hogging_length = Number(
        CM,
        T("Hogging length", "Trecho negativo"),
        T(
            "From the support to the point of zero moment, for the studs.",
            "Do apoio ao ponto de momento nulo, para os conectores.",
        ),
        most=10_000,
        group=_HOGGING,
        usual=(29, 600),
    )
    long_term = Number(
        KN_PER_M,
        T("Long-term load", "Longa duração"),
        T(
            "Uniform service load that stays, such as G + ψ2 Q. If not shored, only that after the cure.",
            "Carga uniforme de serviço que permanece, como G + ψ2 Q. Sem escoras, só a de após a cura.",
        ),
        least=0,
        group=_SERVICE,
    )
    short_term = Number(
        KN_PER_M,
        T("Short-term load", "Curta duração"),
        T(
            "The rest of the uniform service load; under masonry or if not shored, of the rare combination.",
            "O restante da carga uniforme de serviço; sob alvenaria ou sem escoras, da combinação rara.",
        ),
        least=0,
        group=_SERVICE,
    )
    deflection = Number(
        CM,
        T("Deflection", "Flecha"),
        T(
            "From your own analysis, net of any camber, instead of the simple span's.",
            "Da sua própria análise, já sem a contraflecha, em vez da de viga biapoiada.",
        ),
        least=0,
        most=10_000,
        group=_SERVICE,
        usual=DEFLECTIONS,
        instead_of="before_cure long_term short_term",
    )
    deflection_limit = deflection_limit_field(_SERVICE)
    masonry = masonry_field(_SERVICE)

    def slab_sides(self, spacing: float) -> tuple[float, float]:
        """The slab on each side of the beam: half way to the next one, or out to its edge."""
        return spacing / 2, spacing / 2 if self.overhang is None else self.overhang

    @property
    def has_own_studs(self) -> bool:
        return self.studs is not None or self.connection_degree is not None

    @property
    def has_later_loads(self) -> bool:
        """In service, after the cure."""
        return self.long_term is not None or self.short_term is not None

    @property
    def service_loads(self) -> tuple[float | None, ...]:
        return None if self.shored else self.before_cure, self.long_term, self.short_term

    @property
    def asks_deflection(self) -> bool:
        given = [load for load in self.service_loads if load is not None]
        return self.deflection is not None or any(given) or bool(given and self.span)
