"""The fields of a shed."""

from __future__ import annotations

from typing import Any, TypeVar

from tui_metal.calc.fields import Amount, Choice, Field, Number, Reader, Reference
from tui_metal.calc.numbers import is_bare
from tui_metal.calc.text import Named, T, same
from tui_metal.calc.units import KN_PER_M2, METRES, NONE
from tui_metal.checks.connections.base_plate.inputs import BasePlate
from tui_metal.checks.item import NAME_AND_EDITION, Item, profile_field, steel_field
from tui_metal.design.frame.inputs import Frame
from tui_metal.design.member.inputs import Member
from tui_metal.loads.wind.inputs import SITE, Roofed, wind_edition_field
from tui_metal.sections.section import TUBES, Section
from tui_metal.sections.steel import Steel

F = TypeVar("F", bound=Field[Any])
_PROFILES, _BRACES = T("Profiles", "Perfis"), T("Purlins and braces", "Terças e travamentos")
_LOADS, _PLATE, _LIMITS = (
    T("Loads and openings", "Cargas e aberturas"),
    T("Base plate", "Placa de base"),
    T("Drift and deflection", "Deslocamentos"),
)
PARTS = {
    name: Named(name, title)
    for name, title in {
        "column": T("column", "pilar"),
        "rafter": T("rafter", "viga"),
        "top_chord": T("top chord", "banzo superior"),
        "bottom_chord": T("bottom chord", "banzo inferior"),
        "diagonal": same("diagonal"),
        "post": T("post", "montante"),
        "purlin": T("purlin", "terça"),
        "girt": T("girt", "longarina"),
        "base_plate": T("base plate", "placa de base"),
    }.items()
}
TRUSS = ("top_chord", "bottom_chord", "diagonal", "post")
CLADDING = ("purlin", "girt")
# What a blank field takes after.
_LIKE = {"bottom_chord": "top_chord", "post": "diagonal", "girt": "purlin"}
_OWN_STEEL = (
    dict.fromkeys(TRUSS, "truss_steel")
    | dict.fromkeys(CLADDING, "purlin_steel")
    | {"base_plate": "plate_steel"}
)
PLATE_SIZES = ("plate_length", "plate_width", "plate_thickness", "anchor", "anchors", "anchor_offset")
OF_THE_FRAME = (
    "edition",
    "drift_service",
    "drift_limit",
    "deflection_limit",
    "accept_large_sway",
)
_FOUND = T("{help} Blank: the program chooses.", "{help} Em branco: o programa escolhe.")


def _own(
    field: F, label: T | None = None, group: T | None = None, help: T | None = None, required: bool = False
) -> F:
    """Another kind's field, as the shed has it."""
    own = field.elsewhere(group, help)
    own.label, own.required, own.aliases = label or field.label, required, [] if label else field.aliases
    return own


def _profile(label: T, help: T, *systems: str) -> Reference[Section]:
    return _own(profile_field(help, families=systems), label, _PROFILES)


def _steel(label: T, group: T, *systems: str) -> Reference[Steel]:
    return _own(
        steel_field(T("Blank: the shed's steel.", "Em branco: o aço do galpão."), families=systems),
        label,
        group,
    )


class Countable(float):
    """A distance typed as 1 or 2 with no unit, which may be a count."""


class _Distance(Number):
    def read(self, raw: object, reader: Reader) -> float:
        distance = self.quantity(raw, reader)
        return Countable(distance) if is_bare(raw) and METRES.of(distance) in (1, 2) else distance


def _distance(label: T, help: T, usual: tuple[float, float]) -> Number:
    return _Distance(METRES, label, help, least=0, most=10_000, usual=usual, group=_BRACES)


def _of_the_plate(name: str, label: T | None = None) -> Field[Any]:
    field = BasePlate.fields[name]
    return _own(field, label, _PLATE, _FOUND(help=field.help))


class Shed(Roofed):
    width = _own(
        Roofed.fields["width"],
        help=T("The span, between the columns' axes.", "O vão, entre os eixos dos pilares."),
        required=True,
    )
    length = _own(Roofed.fields["length"], help=T("Along the ridge.", "Ao longo da cumeeira."), required=True)
    frame_spacing = _own(
        Roofed.fields["frame_spacing"],
        help=T(
            "Between frames; also the span of purlins and girts.",
            "Entre os pórticos; é também o vão das terças e longarinas.",
        ),
        required=True,
    )
    eaves = _own(Roofed.fields["eaves"], required=True)
    ridge = _own(Roofed.fields["ridge"])
    slope = _own(Roofed.fields["slope"])
    roof = _own(Roofed.fields["roof"])
    system = Choice(
        T("System", "Sistema"),
        T(
            "A portal with rigid knees, or a Pratt truss between columns that run up to the eaves.",
            "Pórtico de alma cheia, ou treliça Pratt entre pilares que sobem até o beiral.",
        ),
        {"portal": T("portal", "pórtico"), "truss": T("truss", "treliça")},
        "portal",
        {"tesoura": "truss", "alma_cheia": "portal"},
    )
    truss_depth = Number(
        METRES,
        T("Truss depth", "Altura da treliça"),
        T(
            "At the columns, down from the eaves. Blank: what makes it 1/10 of the span at the ridge, and "
            "no less than 1/20 here.",
            "Junto aos pilares, abaixo do beiral. Em branco: a que dá 1/10 do vão na cumeeira, e não menos "
            "de 1/20 aqui.",
        ),
        least=0.2,
        most=10_000,
        usual=(0.2, 9),
        families=("truss",),
    )
    base = Choice(
        T("Bases", "Apoios"),
        T(
            "Fixed ones give stiffer frames, and moments on the foundations.",
            "Os engastados dão pórticos mais rígidos, e momentos nas fundações.",
        ),
        {"pinned": T("pinned", "articulados"), "fixed": T("fixed", "engastados")},
        "pinned",
        dict.fromkeys(("engaste", "engastada", "engastado"), "fixed")
        | dict.fromkeys(("articulada", "articulado", "rotulada", "rotulado"), "pinned"),
    )
    roof_load = Amount(
        KN_PER_M2,
        T("Roof load", "Peso da cobertura"),
        T(
            "Permanent, along the slope, without purlins and frames. It counts against the uplift, so put "
            "hung services in the live load.",
            "Permanente, no plano do telhado, sem terças e pórticos. Alivia a sucção; por isso, forro e "
            "instalações incertos vão na sobrecarga.",
        ),
        least=0,
        most=1000,
        usual=(0, 2.9),
        required=True,
    )
    steel = steel_field(
        T("Of every part that names no other.", "De toda peça que não indica outro."), required=True
    )
    live_load = Amount(
        KN_PER_M2,
        T("Live load", "Sobrecarga"),
        T("On the roof, on plan.", "Na cobertura, em projeção horizontal."),
        least=0,
        most=1000,
        default=0.25,
        usual=(0, 2.9),
        group=_LOADS,
    )
    wall_load = Number(
        KN_PER_M2,
        T("Wall load", "Peso da parede"),
        T(
            "Of the cladding on the girts. Blank: the roof's on the girts, and none on the columns.",
            "Do fechamento sobre as longarinas. Em branco: o da cobertura nas longarinas, e nenhum nos "
            "pilares.",
        ),
        least=0,
        most=1000,
        usual=(0, 2.9),
        group=_LOADS,
    )
    openings = _own(Roofed.fields["openings"], group=_LOADS)
    opening_ratio = _own(Roofed.fields["opening_ratio"], group=_LOADS)
    cpi = _own(Roofed.fields["cpi"], group=_LOADS)
    column = _profile(T("Column", "Pilar"), T("An I section.", "Um perfil I."))
    rafter = _profile(
        T("Rafter", "Viga"),
        T("The portal's, from the knees to the ridge.", "A do pórtico, dos joelhos à cumeeira."),
        "portal",
    )
    top_chord = _profile(
        T("Top chord", "Banzo superior"),
        T("It has a node at each purlin.", "Tem um nó em cada terça."),
        "truss",
    )
    bottom_chord = _profile(
        T("Bottom chord", "Banzo inferior"),
        T("Blank: the top chord's.", "Em branco: o do banzo superior."),
        "truss",
    )
    diagonal = _profile(
        same("Diagonal"),
        T("A single angle is loaded through one leg.", "A cantoneira simples é carregada por uma aba."),
        "truss",
    )
    post = _profile(T("Post", "Montante"), T("Blank: the diagonal's.", "Em branco: o da diagonal."), "truss")
    purlin = _profile(
        T("Purlin", "Terça"), T("Simply supported from frame to frame.", "Biapoiada de pórtico a pórtico.")
    )
    girt = _profile(
        T("Girt", "Longarina"),
        T("Of the side walls. Blank: the purlin's.", "Das paredes laterais. Em branco: o da terça."),
    )
    truss_steel = _steel(T("Truss steel", "Aço da treliça"), _PROFILES, "truss")
    ct = Number(
        NONE,
        same("Ct"),
        T(
            "Of the truss bars' ends, in tension. Blank: 1 for tubes, welded all round; else the least that "
            "a joint may have.",
            "Das pontas das barras da treliça, na tração. Em branco: 1 nos tubos, soldados em toda a volta; "
            "senão, o menor que a ligação pode ter.",
        ),
        least=0.4,
        most=1,
        group=_PROFILES,
        families=("truss",),
    )
    purlin_steel = _steel(T("Purlin steel", "Aço das terças"), _PROFILES)
    purlin_spacing = Amount(
        METRES,
        T("Purlin spacing", "Entre terças"),
        T(
            "The most that the sheeting spans. Each slope is divided evenly.",
            "O maior vão da telha. Cada água é dividida em partes iguais.",
        ),
        least=0.3,
        most=10_000,
        default=1.5,
        usual=(0.3, 9),
        group=_BRACES,
    )
    girt_spacing = _distance(
        T("Girt spacing", "Entre longarinas"),
        T(
            "Blank: the purlins'. 0: no girts, as with masonry.",
            "Em branco: o das terças. 0: sem longarinas, como na alvenaria.",
        ),
        (0.3, 9),
    )
    sag_rods = _own(
        Member.fields["sag_rods"],
        group=_BRACES,
        help=T(
            "Lines of them in each bay, for purlins and girts. They must stop the twist too.",
            "Linhas em cada vão, nas terças e longarinas. Devem impedir também a torção.",
        ),
    )
    flange_braces = _distance(
        T("Flange braces", "Mãos-francesas"),
        T(
            "The distance between braces of the rafter's bottom flange, or of the bottom chord. Purlins "
            "hold only the top. 0: none.",
            "A distância entre travamentos da mesa inferior da viga, ou do banzo inferior. As terças só "
            "seguram a de cima. 0: nenhum.",
        ),
        (0.3, 99),
    )
    column_braces = _distance(
        T("Column braces", "Trav. dos pilares"),
        T(
            "The distance between braces that hold both flanges of a column. Girts hold only the outer one. "
            "0: none.",
            "A distância entre travamentos das duas mesas do pilar. As longarinas só seguram a externa. 0: "
            "nenhum.",
        ),
        (0.3, 49),
    )
    fck = _own(
        BasePlate.fields["fck"],
        group=_PLATE,
        help=T("Of the concrete under the plate.", "Do concreto sob a placa."),
    )
    fck.default = 2.0
    plate_length = _of_the_plate("plate_length")
    plate_width = _of_the_plate("plate_width")
    plate_thickness = _of_the_plate("t", T("Plate thickness", "Espess. da placa"))
    anchor = _of_the_plate("anchor")
    anchors = _of_the_plate("anchors")
    anchors.default = 0
    anchor_offset = _of_the_plate("anchor_offset")
    anchor_fu = _own(BasePlate.fields["anchor_fu"], group=_PLATE)
    anchor_fy = _own(
        BasePlate.fields["anchor_fy"],
        group=_PLATE,
        help=T("Blank: 0.55 of fu, as in a mild steel.", "Em branco: 0,55 de fu, como no aço doce."),
    )
    plate_steel = _steel(T("Plate steel", "Aço da placa"), _PLATE)
    drift_service = _own(
        Frame.fields["drift_service"],
        group=_LIMITS,
        help=T(
            "The service combinations for drift: frequent takes 0.3 of the wind, rare all of it. Blank: "
            "both must pass.",
            "As combinações do deslocamento horizontal: a frequente usa 0,3 do vento; a rara, todo. Em "
            "branco: as duas.",
        ),
    )
    drift_limit = _own(
        Frame.fields["drift_limit"],
        group=_LIMITS,
        help=T("Of the columns' tops. Blank: 300.", "Do topo dos pilares. Em branco: 300."),
    )
    deflection_limit = _own(
        Frame.fields["deflection_limit"],
        group=_LIMITS,
        help=T("n in L/n, for the rafters or the truss.", "n em L/n, para as vigas ou a treliça."),
    )
    deflection_limit.default = 250.0
    accept_large_sway = _own(Frame.fields["accept_large_sway"], group=_LIMITS)
    name = Item.fields["name"].elsewhere(NAME_AND_EDITION)
    edition = Item.fields["edition"].elsewhere(NAME_AND_EDITION)
    wind_edition = wind_edition_field(T("Wind edition", "Edição do vento"), SITE)

    @property
    def has_girts(self) -> bool:
        return self.girt_spacing != 0

    @property
    def has_unknown_openings(self) -> bool:
        return not (self.openings or self.cpi or self.opening_ratio)

    @property
    def framing(self) -> tuple[str, ...]:
        return "column", *(TRUSS if self.system == "truss" else ("rafter",))

    @property
    def parts(self) -> tuple[str, ...]:
        """Those that take a profile."""
        return *self.framing, *CLADDING[: 1 + self.has_girts]

    def profile_of(self, part: str) -> Section | None:
        return vars(self).get(part) or vars(self).get(_LIKE.get(part, part))

    def ct_of(self, part: str) -> float | None:
        """Of a truss bar, unless its whole section is joined."""
        profile = self.profile_of(part)
        if part not in TRUSS or not profile or (profile.family in TUBES and not self.ct):
            return None
        return self.ct or (0.4 if profile.is_cold else 0.6)

    def lacking(self) -> list[str]:
        return list(dict.fromkeys(_LIKE.get(part, part) for part in self.parts if not self.profile_of(part)))

    def steel_of(self, part: str) -> Steel:
        steel: Steel = vars(self).get(_OWN_STEEL.get(part, "steel"), self.steel)
        return steel

    def shared(self, *names: str) -> dict[str, Any]:
        """Those of these fields that were given."""
        return {name: value for name, value in vars(self).items() if name in names}


Shed.arrange(
    "width length frame_spacing eaves ridge slope roof system truss_depth base roof_load v0 terrain steel",
    *(
        name
        for group in (_PROFILES, _BRACES, _LOADS)
        for name, field in Shed.fields.items()
        if field.group is group
    ),
    *(name for name, field in Roofed.fields.items() if field.group is SITE),
    "wind_edition",
)
