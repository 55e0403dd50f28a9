"""A profile's name as drawings and lists of materials write it, turned into the catalog's spelling.

A word or a mark that is not known here stays, so that the name is refused instead of misread.
"""

from __future__ import annotations

import re
from functools import lru_cache

from tui_metal.calc.errors import InputError
from tui_metal.calc.numbers import FRACTION_SIGNS, Style, read_quantity, with_mixed_fractions
from tui_metal.calc.text import T, quoted
from tui_metal.calc.units import MM

_SIGNS = str.maketrans({"⁄": "/", "ª": "a", "º": "o"} | dict.fromkeys("‐‑–—−", "-"))
# These stay text: compiling them would slow every start, and most names never need them.
_MARKS = (
    (r"(?<=[\d\"”])\s*[*·]\s*(?=\d)", "x"),
    (r"(?<=[\d\"”])\s*(?:[(\[](?:h|\*+)[)\]]|⁽.⁾|[*†‡⁰¹²³⁴-⁹]+| h$)+", ""),
    (r"[⌀∅φϕɸф]|%%c|\b(?:di[aâ]m(?:etro|\.)?|fi|phi|d\s?=)(?=\s*[\d.,])", "Ø"),
    (r"(?<=[x×\s])(?=[.,]\d)", "0"),
    (
        r"^(?:perfil|perfis|viga|pilar|coluna)"
        r"(?: met[aá]lic[oa]| de a[cç]o| laminad[oa]| soldad[oa]| tipo)*[ :-]+",
        "",
    ),
    (r"^((?:w|hp|c?v?s)[ -]?\d.*?) ?[(\[]\d[)\]]$", r"\1"),  # an angle's (2) is a count
    (r"^[ih] (?=(?:w|hp|c?v?s|ipe|he[abm]?)[ -]?\d)|# ?(?=\d+/\d)", ""),
    (r"^((?:tubo|metalon|t[qrc]\b|ø).*[\d\"m])[ ,x-]+(?:e|esp\.?) ?= ?", r"\1x"),
    (r"^([a-z]+) (?:laminad[oa]|soldad[oa]) ", r"\1 "),
    (r"^(2?[a-zø]+) ?[-_:] ?(?=[\dø])", r"\1 "),
    (r"^([a-z]+ ?[\d.,]+) ?- ?(?=[\d.,]+$)", r"\1x"),
    (r"(?<=[\"”] [12]a)$", " alma"),
    (r"primeira(?= alma)", "1a"),
    (r"segunda(?= alma)", "2a"),
    (r"\s*[-x(,]?\s*(?:([12])\.? ?[ao°]?\.? ?alma|alma ([12]))\)?$", r" \1\2a alma"),
)
_ANGLE = r"cantoneiras?|cant\b\.?|cant(?=\d)"
_LEGS = r"(?: laminadas?| (?:de )?abas (?:des)?iguais)*"
_TUBE = r"(?:tubo|tubular|metalon)(?: de a[cç]o| estrutural| sem costura)*"
# The words in front, and the prefix that they stand for.
_WORDS = tuple(
    (rf"^(?:{words})[ :-]*(?=[\d.,]|$)", prefix)
    for words, prefix in (
        (rf"(?:dupla (?:{_ANGLE})|(?:{_ANGLE}) duplas?){_LEGS}(?: 2?l)?|2 ?x ?l", "2L"),
        (rf"(?:{_ANGLE}){_LEGS} 2 ?l", "2L"),
        (rf"(?:{_ANGLE}){_LEGS}(?: l)?", "L"),
        (r"(?:u|udc) enrijecido", "Ue"),
        (r"udc(?: simples)?|u (?:simples|dobrado)", "U"),
        (r"z enrijecido", "Ze"),
        (rf"{_TUBE} (?:quadrado(?: tq)?|quad\.?|tq)|shs", "TQ"),
        (rf"{_TUBE} (?:retangular(?: tr)?|ret\.?|tr)|rhs", "TR"),
        (rf"{_TUBE} ?(?:(?:redondo|circular|red\.?|tc)(?: tc)? ?ø?|ø)|tc ?ø|chs", "TC"),
        (f"{_TUBE}|[□▢]", "Tubo"),
        (r"(?:barra|ferro) chat[ao]|chapa|ch\.", "CH"),
        (
            r"(?:(?:barra|ferro) )?redond[ao](?: lis[ao])? ?ø?"
            r"|(?:barra|ferro) red\.? ?ø?|(?:barra|ferro|br) ?ø",
            "BR",
        ),
    )
)
_PARTS = re.compile(r"(2?[a-zø]{1,4})\s*(\d.*?)(\s+[a-z]{3,}.*|\s+[ge]\s?=.*)?", re.IGNORECASE)
_FLATS = ("ch", "bc", "fb", "pl")
# The least width of each, in thicknesses.
_THICKNESS_LAST = {"l": 3.0, "2l": 3.0, "t": 3.0} | dict.fromkeys(_FLATS, 1.0)
_REARRANGED = (*_THICKNESS_LAST, "ø", "tubo", "tq", "tr", "tc", "cs", "cvs", "vs")
_GAUGES, _SCHEDULES = range(11, 27), (40, 80, 160)  # the numbers that sheets and pipes are sold by
_THICKEST_FLAT, _WIDEST_FLAT = 40, 600  # mm; beyond, the sizes are a plate's plan or a bar's length
_BARE = re.compile(r"[\d.,]+")
_NARROWEST = 9  # mm; no leg is narrower
_MASS = re.compile(r"(.*?)[\s(x×=-]+(\d{1,5}(?:[.,]\d{1,3})?) ?kgf?/m\)?", re.IGNORECASE)
_ROUND_OR_SQUARE = T(
    "{name} may be round or square; write TC or Ø for a round tube, and TQ or TR with the thickness last for "
    "the others",
    "{name} pode ser redondo ou quadrado; escreva TC ou Ø se for redondo, e TQ ou TR, com a espessura no "
    "fim, para os outros",
)
_GAUGE = T(
    "the last size of {name} may be a sheet gauge or a pipe schedule; write the wall as in 2 mm",
    "a última medida de {name} pode ser número de chapa ou schedule; escreva a parede como em 2 mm",
)
_UNLIKELY = T(
    "{name} has unlikely sizes for a cross-section; if they are right, write it as a designation with the "
    "thickness last, as in CH 200x50, L 200x30 or TC 100x25",
    "{name} tem medidas improváveis para uma seção; se estiverem certas, escreva uma designação com a "
    "espessura no fim, como CH 200x50, L 200x30 ou TC 100x25",
)


def size_of(text: str) -> float:
    """In mm. A fraction is in inches, and either mark is decimal: no size has thousands."""
    text = text.strip()
    if re.fullmatch(r"[\d .-]*\d/\d+", text):
        text += '"'
    return round(MM.of(read_quantity(text, MM, Style("," if "," in text else "."))), 9)


def tidied(name: str) -> str:
    """'Cantoneira ⅛" x 1½"' as 'L 1.1/2"x1/8"'. A plain name, or an unclear one, comes back as it is."""
    text, question = _spelled(name)
    return name if question else text


def refuse_unclear(name: str) -> None:
    if question := _spelled(name)[1]:
        raise InputError("", question(name=quoted(name)))


@lru_cache(maxsize=64)  # finding a name asks several times
def _spelled(name: str) -> tuple[str, T | None]:
    text = " ".join(name.translate(_SIGNS).split())
    for sign, fraction in FRACTION_SIGNS.items():
        if sign in text:
            text = re.sub(rf"(?<=\d)[ .-]?{sign}", f".{fraction}", text).replace(sign, fraction)
    for pattern, replacement in _MARKS:
        text = re.sub(pattern, replacement, text, flags=re.IGNORECASE)
    text = plain = with_mixed_fractions(text)
    for pattern, prefix in _WORDS:
        if found := re.match(pattern, text, re.IGNORECASE):
            text = f"{prefix} {text[found.end() :]}".strip()
            break
    parts = _PARTS.fullmatch(text)
    if not parts or parts[1].lower() not in _REARRANGED or split_mass(text):
        return text, None
    texts = [each.strip() for each in re.split("[xX×]", parts[2])]
    try:
        prefix, in_order = _in_order(parts[1], texts)
    except InputError:
        return text, None
    if (prefix, in_order) != (parts[1], texts):
        text = f"{prefix} {'x'.join(in_order)}{parts[3] or ''}"
    if text == plain and prefix != "Tubo":
        return text, None
    return text, _question(prefix.lower(), in_order, "metalon" in plain.lower())


def _in_order(prefix: str, texts: list[str]) -> tuple[str, list[str]]:
    """With the thickness last, and the prefix that the sizes tell."""
    key, sizes = prefix.lower(), [size_of(text) for text in texts]
    if key == "tubo" and len(sizes) == 3:
        return "TQ" if sizes[0] == sizes[1] else "TR", texts
    # Pipes have the odd diameters; a square tube's side is a multiple of 5 mm.
    if len(sizes) == 2 and (key == "ø" or (key == "tubo" and sizes[0] % 5)):
        return "TC", texts
    if key in ("cs", "cvs", "vs") and len(sizes) == 4:
        return "PS", texts
    if key in _THICKNESS_LAST and len(sizes) in (2, 3) and _is_thickness_first(key, texts, sizes):
        texts = [*texts[1:], texts[0]]
    if key in _FLATS and texts[0] in tuple("123456") and "/" in texts[-1]:
        texts = [f'{texts[0]}"', *texts[1:]]
    return prefix, texts


def _question(prefix: str, texts: list[str], is_thin: bool) -> T | None:
    """A designation is taken at its word; a list's looser name must have a likely thickness."""
    width, t = size_of(texts[0]), size_of(texts[-1])
    if not texts[1:] or (_BARE.fullmatch(texts[0]) and "/" in texts[-1]):
        return None
    if prefix == "tubo":
        return _ROUND_OR_SQUARE
    if prefix in ("tq", "tr", "tc"):
        numbered = texts[-1].isdigit() and (t in _SCHEDULES or (t in _GAUGES and (width < 120 or is_thin)))
        return _GAUGE if numbered else _UNLIKELY if 5 * t > width else None
    if prefix in _FLATS:
        return _UNLIKELY if t > _THICKEST_FLAT or width > _WIDEST_FLAT else None
    return _UNLIKELY if prefix in ("l", "2l") and t > max(20, width / 7) else None


def _is_thickness_first(prefix: str, texts: list[str], sizes: list[float]) -> bool:
    if _BARE.fullmatch(texts[0]) and "/" in texts[-1]:  # in L 2x3/8 the 2 is inches too
        return False
    if prefix not in _FLATS and "/" in texts[0] and sizes[0] < _NARROWEST and _BARE.fullmatch(texts[1]):
        return True  # and so in L 1/4x2
    return _THICKNESS_LAST[prefix] * sizes[0] < min(sizes[1:])


def split_mass(name: str) -> tuple[str, float] | None:
    """'W 200' and 15 from 'W 200 x 15 kg/m'."""
    found = _MASS.fullmatch(name)
    return (found[1], float(found[2].replace(",", "."))) if found else None
