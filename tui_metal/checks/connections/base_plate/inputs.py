"""The fields of a base plate."""

from __future__ import annotations

from tui_metal.calc.fields import Amount, Choice, Count, Number, Words, signed
from tui_metal.calc.inputs import Inputs, Records
from tui_metal.calc.text import T, same
from tui_metal.calc.units import KN, KNM, MM, MPA
from tui_metal.checks.item import BOLTS, STRENGTHS, Item, fck_field, profile_field, steel_field

_PLAN = (100, 5000)  # usual sizes in plan, in mm
_PEDESTAL = T("Pedestal", "Bloco")
_CASES = T("Load cases", "Casos de carga")
PLATE_FORCES = ("compression", "tension", "mx", "shear")


class PlateCase(Inputs):
    name = Words(T("Name", "Nome"), T("Names the load case.", "Identifica o caso de carga."))
    compression = Number(KN, T("Compression", "Compressão"), T("Design force.", "Força de cálculo."), least=0)
    tension = Number(KN, T("Tension", "Tração"), T("Design uplift.", "Arrancamento de cálculo."), least=0)
    mx = signed(KNM, same("Mx"), T("Design moment.", "Momento de cálculo."))
    shear = signed(KN, T("Shear", "Cortante"), T("Design shear.", "Força cortante de cálculo."))


class BasePlate(Item):
    profile = profile_field(T("The column: an I section.", "O pilar: um perfil I."), required=True)
    steel = steel_field(T("The plate's steel.", "O aço da placa."), required=True)
    fck = fck_field()
    compression = signed(  # so that a negative one is told where an uplift goes
        KN,
        T("Compression", "Compressão"),
        T(
            "Design force, positive. An uplift goes in tension.",
            "Força de cálculo, positiva. O arrancamento vai em Tração.",
        ),
    )
    mx = signed(
        KNM,
        same("Mx"),
        T(
            "Design moment about the column's major axis.",
            "Momento de cálculo no eixo de maior inércia do pilar.",
        ),
    )
    shear = signed(
        KN,
        T("Shear", "Cortante"),
        T(
            "Design shear, all taken by the anchors.",
            "Força cortante de cálculo, toda resistida pelos chumbadores.",
        ),
    )
    plate_length = Amount(
        MM,
        T("Plate length", "Compr. da placa"),
        T("Along the column's depth.", "Na direção da altura do perfil."),
        most=10_000,
        required=True,
        usual=_PLAN,
    )
    plate_width = Amount(
        MM,
        T("Plate width", "Larg. da placa"),
        T("Along the flanges.", "Na direção das mesas."),
        most=10_000,
        required=True,
        usual=_PLAN,
    )
    t = Amount(
        MM,
        T("Thickness", "Espessura"),
        T("Of the plate.", "Da placa."),
        most=1000,
        required=True,
        usual=(6, 150),
    )
    anchor = Amount(
        MM,
        T("Anchor", "Chumbador"),
        T("Diameter.", "Diâmetro."),
        least=3,
        most=200,
        required=True,
        usual=BOLTS,
    )
    anchors = Count(
        T("Anchors", "Chumbadores"),
        T("In all: half on each side of the column.", "No total: metade de cada lado do pilar."),
        least=2,
        most=40,
        required=True,
    )
    anchor_offset = Amount(
        MM,
        T("Anchor offset", "Dist. ao eixo"),
        T("From the column's axis to each line of anchors.", "Do eixo do pilar a cada linha de chumbadores."),
        least=0,
        most=5000,
        required=True,
        usual=(30, 1500),
    )
    anchor_fu = Amount(
        MPA,
        T("Anchor fu", "fu do chumb."),
        T("The anchors' tensile strength.", "Resistência à ruptura dos chumbadores."),
        least=100,
        most=2000,
        default=400,
        usual=STRENGTHS,
    )
    anchor_fy = Number(
        MPA,
        T("Anchor fy", "fy do chumb."),
        T(
            "If given, yield of the shank also limits the tension.",
            "Se informado, o escoamento do fuste também limita a tração.",
        ),
        least=100,
        most=2000,
        usual=STRENGTHS,
    )
    tension = Number(
        KN,
        T("Tension", "Tração"),
        T(
            "Design uplift. With a compression too they are two cases, each with the whole Mx and shear. "
            "Concrete breakout is not checked.",
            "Arrancamento de cálculo. Se houver também compressão, são dois casos, cada um com todo o Mx e a "
            "cortante. A ruptura do concreto não é verificada.",
        ),
        least=0,
        group=T("Uplift", "Arrancamento"),
    )
    pedestal_length = Number(
        MM,
        T("Length", "Comprimento"),
        T(
            "Of the concrete under the plate. Blank: the plate's.",
            "Do concreto sob a placa. Em branco: o da placa.",
        ),
        most=100_000,
        group=_PEDESTAL,
        usual=_PLAN,
    )
    pedestal_width = Number(
        MM,
        T("Width", "Largura"),
        T(
            "Of the concrete under the plate. Blank: the plate's.",
            "Do concreto sob a placa. Em branco: a da placa.",
        ),
        most=100_000,
        group=_PEDESTAL,
        usual=_PLAN,
    )
    bearing_rule = Choice(
        T("Bearing rule", "Regra de contato"),
        T(
            "The concrete's bearing strength: the edition's own, or AISC's 0.65 · 0.85 fck.",
            "A tensão resistente do concreto: a da própria edição, ou a do AISC, 0,65 · 0,85 fck.",
        ),
        {"nbr": same("NBR 8800"), "aisc": same("AISC")},
        "nbr",
        group=_PEDESTAL,
    )
    cases = Records(
        PlateCase,
        1000,
        _CASES,
        T(
            "Several sets of design forces, instead of one. A frame fills them with its reactions.",
            "Vários conjuntos de esforços de cálculo, em vez de um. O pórtico os preenche com suas reações.",
        ),
        group=_CASES,
    )

    @property
    def is_lifted(self) -> bool:
        """Beside a compression, a tension of 0 says that there is no uplift."""
        return bool(self.tension) or (self.tension is not None and self.compression is None)

    @property
    def has_outer_anchors(self) -> bool:
        return self.anchor_offset > self.profile.d / 2
