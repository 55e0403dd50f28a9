"""The fields of a profile as a user describes it."""

from __future__ import annotations

from collections.abc import Mapping

from tui_metal.calc.fields import Choice, Finder, Number, Words
from tui_metal.calc.inputs import Inputs
from tui_metal.calc.text import T, same
from tui_metal.calc.units import DEGREES, MM
from tui_metal.sections.section import (
    ANGLES,
    COLD_FAMILIES,
    FAMILIES,
    FLANGED,
    HOT_FAMILIES,
    PROPERTIES,
    TUBES,
)

LEGS = {"long": T("long", "maior"), "short": T("short", "menor")}
_HOT = tuple(HOT_FAMILIES)
_TABULATED = T("Tabulated properties", "Propriedades tabeladas")


def _dimension(symbol: str | T, help: T, families: tuple[str, ...], aliases: str = "") -> Number:
    label = same(symbol) if isinstance(symbol, str) else symbol
    usual = (1.5, 130) if label.pt.startswith("t") else (10, 2500)
    return Number(MM, label, help, least=0.1, most=10_000, usual=usual, families=families, aliases=aliases)


def _of_sheet(
    label: T, help: T, usual: tuple[float, float], families: tuple[str, ...] = tuple(COLD_FAMILIES)
) -> Number:
    return Number(MM, label, help, least=0, most=10_000, usual=usual, families=families)


def _property(
    symbol: str, meaning: T, aliases: str = "", families: tuple[str, ...] = _HOT, zero: bool = False
) -> Number:
    help = T(
        "{meaning}. Blank: computed from the dimensions.", "{meaning}. Em branco: calculado pelas dimensões."
    )
    label = T("Mass", "Massa") if symbol == "mass" else same(symbol)
    least = 0 if zero else None
    return Number(
        PROPERTIES[symbol],
        label,
        help(meaning=meaning),
        least=least,
        most=1e13,
        group=_TABULATED,
        aliases=aliases,
        families=families,
    )


def lip_angle_field() -> Number:
    return Number(
        DEGREES,
        T("Lip angle", "Ângulo enrijec."),
        T(
            "From the line of the flange to the lip. Blank: 90.",
            "Do prolongamento da mesa ao enrijecedor. Em branco: 90.",
        ),
        least=40,
        most=90,
        families=("lipped_channel", "lipped_z"),
    )


class ProfileInput(Inputs):
    name = Words(
        T("Name", "Nome"),
        T("The name to find it by.", "O nome pelo qual será encontrado."),
        aliases="profile perfil bitola designation designacao shape",
    )
    family = Choice(
        T("Family", "Família"), T("The shape of the section.", "A forma da seção."), FAMILIES, required=True
    )
    d = _dimension(
        "d",
        T("Overall depth, or outside diameter.", "Altura total, ou diâmetro externo."),
        (*FLANGED, *TUBES, "round_bar", *COLD_FAMILIES),
        "depth altura diameter diametro",
    )
    bf = _dimension(
        "bf",
        T("Flange width.", "Largura da mesa."),
        (*FLANGED, *COLD_FAMILIES),
        "flange_width largura_da_mesa",
    )
    tf = _dimension(
        "tf", T("Flange thickness.", "Espessura da mesa."), FLANGED, "flange_thickness espessura_da_mesa"
    )
    tw = _dimension(
        "tw", T("Web thickness.", "Espessura da alma."), FLANGED, "web_thickness espessura_da_alma t0"
    )
    h = _dimension(
        "h",
        T(
            "Flat web depth between the fillets: d' in mill tables. Blank: no fillets.",
            "Altura plana da alma entre as concordâncias: d' nas tabelas de usina. Em branco: sem "
            "concordâncias.",
        ),
        FLANGED,
        "d'",
    )
    bf_bottom = _dimension(
        T("Bottom bf", "bf inferior"),
        T("Width of the bottom flange. Blank: bf.", "Largura da mesa inferior. Em branco: bf."),
        ("i_welded",),
        "bf_inf bfi bf_bot",
    )
    tf_bottom = _dimension(
        T("Bottom tf", "tf inferior"),
        T("Thickness of the bottom flange. Blank: tf.", "Espessura da mesa inferior. Em branco: tf."),
        ("i_welded",),
        "tf_inf tfi tf_bot",
    )
    b1 = _dimension("b1", T("Long leg.", "Aba maior."), ANGLES, "long_leg aba_maior")
    b2 = _dimension(
        "b2",
        T("Short leg. Blank: equal legs.", "Aba menor. Em branco: abas iguais."),
        ANGLES,
        "short_leg aba_menor",
    )
    b = _dimension("b", T("Width.", "Largura."), ("rect_tube", "plate"), "width largura")
    t = _dimension(
        "t",
        T(
            "Thickness. For a tube, the design wall thickness.",
            "Espessura. Em tubos, a espessura de cálculo da parede.",
        ),
        (*ANGLES, *TUBES, "plate", *COLD_FAMILIES),
        "thickness espessura",
    )
    lip = _of_sheet(
        T("Lip", "Enrijecedor"),
        T(
            "Outside length of a lip, or of a hat's brim.",
            "Comprimento externo do enrijecedor, ou da aba da cartola.",
        ),
        (5, 100),
        ("lipped_channel", "lipped_z", "hat", "back_to_back"),
    )
    lip_angle = lip_angle_field()
    ri = _of_sheet(
        same("ri"), T("Inner bend radius. Blank: t.", "Raio interno de dobra. Em branco: t."), (0.4, 25)
    )
    coating = _of_sheet(
        T("Coating", "Revestimento"),
        T(
            "The part of t that is zinc, both faces counted. Blank: none.",
            "A parte de t que é zinco, somadas as duas faces. Em branco: nenhuma.",
        ),
        (0.01, 0.2),
    )
    gap = Number(
        MM,
        T("Gap", "Afastamento"),
        T("Distance between the two angles. Blank: 0.", "Distância entre as duas cantoneiras. Em branco: 0."),
        least=0,
        most=1000,
        families=("double_angle",),
        usual=(3, 50),
    )
    back_to_back = Choice(
        T("Back to back", "Abas justapostas"),
        T("Which legs face each other.", "Quais abas ficam costas com costas."),
        LEGS,
        "long",
        families=("double_angle",),
    )
    series = Words(
        T("Series", "Série"),
        T(
            "Groups profiles in the lightest-profile search. Blank: the words that start the name.",
            "Agrupa perfis na busca do mais leve. Em branco: as palavras que iniciam o nome.",
        ),
    )
    A = _property("A", T("Gross area", "Área bruta"), "area ag")
    mass = _property("mass", T("Mass per metre", "Massa por metro"), "massa_linear peso weight")
    Ix = _property("Ix", T("Moment of inertia about x", "Momento de inércia em x"))
    Iy = _property("Iy", T("Moment of inertia about y", "Momento de inércia em y"))
    rx = _property("rx", T("Radius of gyration about x", "Raio de giração em x"))
    ry = _property("ry", T("Radius of gyration about y", "Raio de giração em y"))
    rmin = _property(
        "rmin",
        T("Least radius of gyration of one angle", "Raio de giração mínimo de uma cantoneira"),
        "rz r_min rz_min",
        ANGLES,
    )
    Wx = _property("Wx", T("Least elastic modulus about x", "Módulo elástico mínimo em x"), "sx")
    Wy = _property("Wy", T("Least elastic modulus about y", "Módulo elástico mínimo em y"), "sy")
    Zx = _property("Zx", T("Plastic modulus about x", "Módulo plástico em x"))
    Zy = _property("Zy", T("Plastic modulus about y", "Módulo plástico em y"))
    J = _property("J", T("Torsion constant", "Constante de torção"), "it", ())
    Cw = _property("Cw", T("Warping constant", "Constante de empenamento"), "", (), True)
    x0 = _property(
        "x0",
        T("Centroid to shear centre, along x", "Do centroide ao centro de cisalhamento, em x"),
        "xo",
        ("channel", "angle", "cold_channel", "lipped_channel"),
        True,
    )
    y0 = _property(
        "y0",
        T("Centroid to shear centre, along y", "Do centroide ao centro de cisalhamento, em y"),
        "yo",
        ("tee", *ANGLES),
        True,
    )
    xg = _property(
        "xg",
        T(
            "Back of the web or upright leg to the centroid",
            "Do dorso da alma ou da aba vertical ao centroide",
        ),
        "x",
        ("channel", *ANGLES),
    )
    yg = _property(
        "yg",
        T(
            "Face of the flange or horizontal leg to the centroid",
            "Da face da mesa ou da aba horizontal ao centroide",
        ),
        "y",
        ("tee", *ANGLES),
    )


class _Sheet(ProfileInput):
    """For the doubts about units: a sheet is thinner than any rolled plate."""

    t = _of_sheet(same("t"), same(""), (0.4, 25))


def _is_cold(raw: Mapping[str, object]) -> bool:
    family = ProfileInput.fields["family"]
    assert isinstance(family, Choice)
    return "shape" in raw or "forma" in raw or family.match(raw.get("family", "")) in COLD_FAMILIES


def table_fields(raw: Mapping[str, object]) -> Finder:
    """Finds the fields of this table."""
    return (_Sheet if _is_cold(raw) else ProfileInput).field_named
