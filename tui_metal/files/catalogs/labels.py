"""What the header of a section table's column may mean, before its numbers are looked at."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from tui_metal.calc.fields import Choice, Field, Number, Words
from tui_metal.calc.inputs import Inputs
from tui_metal.calc.text import T, slug
from tui_metal.calc.units import CM, CM2, CM3, CM4, CM6, INCH, KG_PER_M, MM, MPA, Unit, find_unit
from tui_metal.files.tables.columns import header_readings, unit_text
from tui_metal.registry.entry import ENTRY_KINDS
from tui_metal.sections.profile_fields import ProfileInput
from tui_metal.sections.section import BOTTOM_FLANGE, PROPERTIES
from tui_metal.sections.steel import SteelInput


class CatalogColumns(Inputs):
    """What a catalog table may have besides the fields of a profile and a steel."""

    kind = Choice(
        T("Kind", "Espécie"),
        T(
            "Blank: a steel if the row has fy, else a profile.",
            "Em branco: aço se a linha tiver fy; senão, perfil.",
        ),
        ENTRY_KINDS,
    )
    type = Words(
        T("Type", "Tipo"),
        T(
            "A series that tells the family, such as W or HSS.",
            "Uma série que indica a família, como W ou HSS.",
        ),
    )
    root_radius = Number(
        MM,
        T("Root radius", "Raio de concordância"),
        T("Of the fillets; it gives h.", "Das concordâncias; fornece h."),
        least=0,
    )
    kdes = Number(
        MM,
        T("k", "k"),
        T(
            "From the flange's outer face to the fillet's end; it gives h.",
            "Da face externa da mesa ao fim da concordância; fornece h.",
        ),
    )
    definition = Words(
        T("Definition", "Definição"),
        T("A thin-walled section's fields, as JSON.", "Os campos de uma seção de parede fina, em JSON."),
    )
    built_in = Words(
        T("Built in", "Embutido"),
        T("The table of an exported built-in entry.", "A tabela de um item embutido exportado."),
    )


FIELDS = SteelInput.fields | CatalogColumns.fields | ProfileInput.fields
TEXT_ROLES = ("name", "family", "kind", "type", "series", "back_to_back", "definition", "built_in")
_MEASURED = {unit.dimension for unit in (CM, CM2, CM3, CM4, CM6, KG_PER_M, MPA)}

# A role is a field's name, or what several fields share: `deep` is a depth or a diameter, `wide` a width or a
# leg, `flat` a web's flat depth; I, W, Z and r still need their axis, and S is elastic or plastic.
_PHRASES = {
    "name": "(nome|name|perfil|perfi|profile|bitola|designation|designacao|denominacao|shape|size)s?"
    "|section|secao|(section|shape|profile)_(name|designation)|nome_do_perfil"
    "|aisc_manual_label|label|bitola_.*|grau|qualidade",
    "fy": "(limite|tensao|resistencia)_(de|ao)_escoamento(_min(im[ao])?)?|yield(_strength|_stress)?|le|reh",
    "fu": "(limite|tensao|resistencia)_(de|a)_(resistencia|ruptura|tracao)(_a_tracao)?"
    "|tensile_strength|lr|rm",
    "flat": "depth_between_fillets|flat_(web_)?depth|altura_plana.*",
    "deep": "(overall_)?depth(_of_section)?|height|altura(_total)?|(outside_)?diameter|diametro(_externo)?",
    "bf_bottom": "(bottom|lower)_flange_width|width_(of_)?bottom_flange|larg(ura)?_(da_)?mesa_inf(erior)?",
    "tf_bottom": "(bottom|lower)_flange_thickness|thickness_(of_)?bottom_flange"
    "|e(sp(essura)?)?_(da_)?mesa_inf(erior)?",
    "tw": "web_thickness|thickness_(of_)?web|e(sp(essura)?)?_(da_)?alma",
    "tf": "(top_|upper_)?flange_thickness|thickness_(of_)?(top_)?flanges?"
    "|e(sp(essura)?)?_(da_)?(mesa|aba)(_sup(erior)?)?",
    "wide": "((top_|upper_)?flange_)?width(_of_section)?|larg(ura)?(_(da_)?(mesa|aba)(_sup(erior)?)?)?|base"
    "|(lado|side|aba|leg)(_[ab12])?",
    "t": "(design_)?(wall_)?thickness|espessura(_d[ae]_parede)?|parede|wall",
    "root_radius": "(root|fillet)_radius|raio_de_concordancia",
    "A": "area(_of_section|_da_secao(_transversal)?|_bruta)?|(cross_)?section(al)?_area",
    "mass": "(mass|weight|massa|peso)(_(per|por)_(metre|meter|metro|foot|unidade_de_comprimento)"
    "|_linear|_nominal|_teoric[ao])?",
    "J": "torsion(al)?_constant|constante_de_torcao",
    "Cw": "warping_constant|constante_de_empenamento",
    "I": "second_moment_of_area|moments?_of_inertia|(momento_de_)?inercia",
    "r": "radi(us|i)_of_gyration|raio_de_giracao",
    "Z": "plastic_(section_)?modulus|modulo_(de_resistencia_|resistente_)?plastico",
    "W": "(elastic_|section_|elastic_section_)modulus"
    "|modulo_(de_resistencia|resistente|elastico)(_elastico)?",
}
_PHRASE = {
    role: re.compile(rf"(?:{text})(?:_(?P<tail>[a-z0-9'_]{{1,6}}))?") for role, text in _PHRASES.items()
}
_SYMBOLS = {
    symbol: role
    for role, symbols in {
        "name": "edistdnomenclature",
        "deep": "d h ht od",
        "flat": "d' hw hi",
        "wide": "b bf bw",
        "bf_bottom": "t2b",
        "t": "t tdes tnom e esp",
        "tw": "tw t0 s",
        "root_radius": "r r1",
        "kdes": "kdes k",
        "J": "j it",
        "Cw": "cw iw",
        "mass": "w m g p",
        "xg": "x",
        "yg": "y",
    }.items()
    for symbol in symbols.split()
}
_UNSURE = frozenset(("w", "m", "g", "p", "x", "y", "iw"))  # tables use these for other things too
_AXES = {"x": "x", "xx": "x", "33": "x", "y": "y", "yy": "y", "22": "y", "z": "z", "zz": "z"}
_AXES |= dict.fromkeys(("v", "vv", "min", "zmin"), "min")
_QUANTITIES = {"i": "I", "j": "I", "l": "I", "r": "r", "w": "W", "s": "S", "z": "Z"}
_WITH_AXIS = re.compile(rf"([ijlrwsz])(el|pl?)?({'|'.join(_AXES)})?(el|pl)?")
_AXIS_WORDS = re.compile(r"(?:axis|eixo|about|em)?([xyzv])\1?(?:axis)?")
_PLATES = {"web": "tw", "alma": "tw", "flange": "tf", "mesa": "tf", "aba": "tf"}
_OF_ONE_FLANGE = re.compile(r"(bf?|tf)_?(?:[12s]|sup(?:erior)?|top|(inf(?:erior)?|bot(?:tom)?|b)|i)")
_MULTIPLIER = re.compile(r"[x×*]?\s*10\s*[\^⁰¹²³⁴-⁹⁻].*")


@dataclass(eq=False)
class Label:
    index: int
    header: str
    pieces: Sequence[str] = ()  # its cell in each row of the header
    name: str = ""  # the lowest of them that tells something, without its unit
    role: str = ""
    axis: str = ""
    unit: str = ""  # as written
    sure: bool = True  # an unsure column is used only if its numbers agree
    chosen: str = ""  # the field that the user named
    chosen_unit: str = ""

    @property
    def stands_for(self) -> str:
        """The user's field, or else its role."""
        return self.chosen or self.role

    @property
    def symbol(self) -> str:
        """In its own letter case."""
        return re.sub(r"[^\w']|_", "", self.name.partition("=")[0])

    @property
    def also(self) -> str:
        """The second size of a header such as d=bf."""
        return slug(self.name.partition("=")[2])

    @property
    def written(self) -> Unit | None:
        return find_unit(unit_text(self.chosen_unit or self.unit))

    @property
    def is_in_inches(self) -> bool:
        return bool(self.written and self.written.factor == INCH)

    @property
    def steel_field(self) -> str:
        field = (
            FIELDS.get(self.chosen) or SteelInput.fields.get(self.role) or SteelInput.field_named(self.name)
        )
        return field.name if field and field.name in SteelInput.fields else ""


def field_named(spelling: str) -> Field[Any] | None:
    return (
        ProfileInput.field_named(spelling)
        or SteelInput.field_named(spelling)
        or CatalogColumns.field_named(spelling)
    )


def is_unit(text: str) -> bool:
    """Of something that a section table holds; there, tf is no tonne-force."""
    unit = find_unit(unit_text(text.strip(" ()[]")))
    return bool(_MULTIPLIER.fullmatch(text) or (unit and unit.dimension in _MEASURED))


def axis_in(text: str) -> str:
    found = _AXIS_WORDS.fullmatch(slug(text).replace("_", "")) if len(text) > 1 else None
    return _AXES[found[1]] if found else ""


def is_plate(text: str) -> bool:
    return slug(text) in _PLATES


def is_qualifier(text: str) -> bool:
    """It says which axis or plate, of what the cell above it names."""
    return bool(axis_in(text)) or is_plate(text)


def _by_symbol(name: str) -> tuple[str, str]:
    """The role, and the axis if it has one."""
    name = name.partition("=")[0].strip()
    compact = slug(name).replace("_", "")
    if name in ("Ø", "ø", "φ", "Φ", "⌀"):
        return "deep", ""
    if compact in _SYMBOLS:
        return _SYMBOLS[compact], ""
    if found := _WITH_AXIS.fullmatch(compact):
        kind = (found[2] or found[4] or "")[:1]
        return {"e": "W", "p": "Z"}.get(kind, _QUANTITIES[found[1]]), _AXES.get(found[3], "")
    field = field_named(name)
    if not field and (flange := _OF_ONE_FLANGE.fullmatch(slug(name))):
        roles = BOTTOM_FLANGE if flange[2] else ("wide", "tf")
        return roles[flange[1] == "tf"], ""
    return (field.name if field else ""), ""


def _by_phrase(name: str) -> tuple[str, str]:
    text = slug(name)
    for role, phrase in _PHRASE.items():
        if found := phrase.fullmatch(text):
            tail = found["tail"] or ""
            own, axis = _by_symbol(tail)
            if not tail or own or tail in _AXES or text.startswith("bitola"):
                narrower = (role == "t" and own in ("tw", "tf")) or own in BOTTOM_FLANGE
                return own if narrower else role, _AXES.get(tail, axis)
    return "", ""


def _split(piece: str) -> tuple[str, str]:
    """The name and the unit."""
    for name, unit in header_readings(piece):
        bracketed = piece.endswith((")", "]"))
        if (bracketed or not unit or is_unit(unit)) and name and (_by_phrase(name)[0] or _by_symbol(name)[0]):
            return name, unit
    symbol, *words = re.split(r"[\s_()\[\]]+", piece)  # as in A_as_stored_cm2
    units = (
        word
        for word in words
        if symbol in PROPERTIES
        and (found := find_unit(word))
        and found.dimension == PROPERTIES[symbol].dimension
    )
    return next(((symbol, word) for word in units), (piece, ""))


def label_of(index: int, header: str, pieces: Sequence[str], unit: str = "") -> Label:
    """`pieces` go from the top down. Words outrank a symbol, whose meaning differs between countries."""
    label = Label(index, header, pieces, unit=unit)
    parts = [_split(piece) for piece in reversed(pieces) if not is_qualifier(piece) or len(pieces) == 1]
    label.unit = unit or next((own for _, own in parts if own), "")
    names = [name for name, _ in parts]
    worded = next(filter(lambda found: found[0], map(_by_phrase, names)), ("", ""))
    label.name = next((name for name in names if _by_phrase(name)[0] or _by_symbol(name)[0]), "")
    lettered = _by_symbol(label.name)
    label.role = lettered[0] if lettered[0] in BOTTOM_FLANGE else worded[0] or lettered[0]
    label.axis = lettered[1] or worded[1] or next(filter(None, map(axis_in, reversed(pieces))), "")
    if not worded[0]:
        _refine(label)
    if label.role == "t" and label.symbol.lower() in ("tw", "tf"):
        label.role = label.symbol.lower()
    elif label.role == "t":
        label.role = next((_PLATES[slug(piece)] for piece in pieces if slug(piece) in _PLATES), "t")
    if not label.role and not pieces[1:] and (alone := find_unit(unit or "".join(pieces))):
        label.role, label.unit = ("mass", alone.label) if alone.dimension == "kg/m" else ("", "")
    return label


def _refine(label: Label) -> None:
    """A lone letter, by the axis above it or by its unit."""
    letter, written = label.symbol.lower(), label.written
    length = bool(written and written.dimension == CM.dimension)
    if letter in ("r", "w", "s", "j") and label.axis:
        label.role, label.sure = _QUANTITIES[letter], False
    elif letter == "a" and length:
        label.role = "deep"
    elif letter == "l":
        label.role = ""  # a length or a side, as likely as an I
    else:
        label.sure = not (letter[:1] == "l" or (letter in _UNSURE and not (length and letter in "xy")))
