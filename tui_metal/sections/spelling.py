"""A profile's name as drawings and lists of materials write it, turned into the catalog's spelling.

A word or a mark that is not known here stays, so that the name is refused instead of misread.
"""

from __future__ import annotations

import re
from contextlib import suppress
from functools import partial

from tui_metal.calc.errors import InputError
from tui_metal.calc.numbers import Style, read_quantity, with_mixed_fractions
from tui_metal.calc.text import T, quoted
from tui_metal.calc.units import MM

_pattern = partial(re.compile, flags=re.IGNORECASE)
_FRACTIONS = {"½": "1/2", "¼": "1/4", "¾": "3/4", "⅛": "1/8", "⅜": "3/8", "⅝": "5/8", "⅞": "7/8"}
_SIGNS = str.maketrans({"⁄": "/", "ª": "a", "º": "o"} | dict.fromkeys("‐‑–—−", "-"))
_MARKS = (
    (_pattern(r"(?<=[\d\"”])\s*[*·]\s*(?=\d)"), "x"),
    (_pattern(r"(?<=[\d\"”])\s*(?:[(\[](?:h|\*+)[)\]]|⁽.⁾|[*†‡⁰¹²³⁴-⁹]+| h$)+"), ""),
    (_pattern(r"[⌀∅φф\u03d5\u0278]|%%c|\b(?:di[aâ]m(?:etro|\.)?|fi|phi|d\s?=)(?=\s*[\d.,])"), "Ø"),
    (_pattern(r"(?<=[x×\s])(?=[.,]\d)"), "0"),
    (
        _pattern(
            r"^(?:perfil|perfis|viga)(?: met[aá]lic[oa]| de a[cç]o| laminad[oa]| soldad[oa]| tipo)*[ :-]+"
        ),
        "",
    ),
    (_pattern(r"^((?:w|hp|c?v?s)[ -]?\d.*?) ?[(\[]\d[)\]]$"), r"\1"),  # an angle's (2) is a count
    (_pattern(r"^([a-z]+) (?:laminad[oa]|soldad[oa]) "), r"\1 "),
    (_pattern(r"^(2?[a-zø]+) ?[-_:] ?(?=[\dø])"), r"\1 "),
    (_pattern(r"^([a-z]+ ?[\d.,]+) ?- ?(?=[\d.,]+$)"), r"\1x"),
    (_pattern(r"primeira(?= alma)"), "1a"),
    (_pattern(r"segunda(?= alma)"), "2a"),
    (_pattern(r"\s*[-x(,]?\s*(?:([12])\.? ?[ao°]?\.? ?alma|alma ([12]))\)?$"), r" \1\2a alma"),
)
_ANGLE = r"cantoneiras?|cant\b\.?|cant(?=\d)"
_LEGS = r"(?: laminadas?| (?:de )?abas (?:des)?iguais)*"
_TUBE = r"(?:tubo|tubular|metalon)(?: de a[cç]o| estrutural| sem costura)*"
# The words in front, and the prefix that they stand for.
_WORDS = tuple(
    (_pattern(rf"^(?:{words})[ :-]*(?=[\d.,]|$)"), prefix)
    for words, prefix in (
        (rf"(?:(?:2 ?x?|dupla) ?(?:{_ANGLE})|(?:{_ANGLE}) duplas?){_LEGS}(?: 2?l)?|2 ?x ?l", "2L"),
        (rf"(?:{_ANGLE}){_LEGS} 2 ?l", "2L"),
        (rf"(?:{_ANGLE}){_LEGS}(?: l)?", "L"),
        (r"u enrijecido", "Ue"),
        (rf"{_TUBE} (?:quadrado(?: tq)?|quad\.?|tq)", "TQ"),
        (rf"{_TUBE} (?:retangular(?: tr)?|ret\.?|tr)", "TR"),
        (rf"{_TUBE} ?(?:(?:redondo|circular|red\.?|tc)(?: tc)? ?ø?|ø)|tc ?ø", "TC"),
        (_TUBE, "Tubo"),
        (r"(?:barra|ferro) chat[ao]|chapa|ch\.", "CH"),
        (r"(?:(?:barra|ferro) )?redond[ao](?: lis[ao])? ?ø?|(?:barra|ferro|br) ?ø", "BR"),
    )
)
_PARTS = _pattern(r"(2?[a-zø]{1,4})\s*(\d.*?)(\s+[a-z]{3,}.*|\s+[ge]\s?=.*)?")
_THICKNESS_LAST = {"l": 3.0, "2l": 3.0, "t": 3.0} | dict.fromkeys(("ch", "bc", "fb", "pl"), 1.0)
_BARE = re.compile(r"[\d.,]+")
_NARROWEST = 10  # mm; no leg or bar is narrower
_MASS = _pattern(r"(.*?)[\s(x×=-]+(\d{1,5}(?:[.,]\d{1,3})?) ?kgf?/m\)?")
_ROUND_OR_SQUARE = T(
    "{name} may be round or square; write TC or Ø for a round tube, and TQ or TR with the thickness last for "
    "the others",
    "{name} pode ser redondo ou quadrado; escreva TC ou Ø se for redondo, e TQ ou TR, com a espessura no "
    "fim, para os outros",
)


def size_of(text: str) -> float:
    """In mm. A fraction is in inches, and either mark is decimal: no size has thousands."""
    text = text.strip()
    if re.fullmatch(r"[\d .-]*\d/\d+", text):
        text += '"'
    return round(MM.of(read_quantity(text, MM, Style("," if "," in text else "."))), 9)


def tidied(name: str) -> str:
    """'Cantoneira ⅛" x 1½"' as 'L 1.1/2"x1/8"'. A name that needs nothing comes back as it is."""
    text = " ".join(name.translate(_SIGNS).split())
    for sign, fraction in _FRACTIONS.items():
        if sign in text:
            text = re.sub(rf"(?<=\d)[ .-]?{sign}", f".{fraction}", text).replace(sign, fraction)
    for pattern, replacement in _MARKS:
        text = pattern.sub(replacement, text)
    for pattern, prefix in _WORDS:
        if found := pattern.match(text):
            text = f"{prefix} {text[found.end() :]}".strip()
            break
    return _in_order(with_mixed_fractions(text))


def _in_order(name: str) -> str:
    """With the thickness last, and a tube's prefix as its sizes tell it."""
    parts = _PARTS.fullmatch(name)
    if not parts or parts[1].lower() not in (*_THICKNESS_LAST, "ø", "tubo"):
        return name
    prefix, texts = parts[1].lower(), [text.strip() for text in re.split("[xX×]", parts[2])]
    with suppress(InputError):
        sizes = [size_of(text) for text in texts]
        if prefix == "tubo" and len(sizes) == 3:
            return f"{'TQ' if sizes[0] == sizes[1] else 'TR'} {name[parts.start(2) :]}"
        # Pipes have the odd diameters; a square tube's side is a multiple of 5 mm.
        if len(sizes) == 2 and (
            prefix == "ø" or (prefix == "tubo" and sizes[0] % 5 and 5 * sizes[1] < sizes[0])
        ):
            return f"TC {name[parts.start(2) :]}"
        if prefix in _THICKNESS_LAST and len(sizes) in (2, 3) and _is_thickness_first(prefix, texts, sizes):
            return f"{parts[1]} {'x'.join([*texts[1:], texts[0]])}{parts[3] or ''}"
    return name


def _is_thickness_first(prefix: str, texts: list[str], sizes: list[float]) -> bool:
    if _BARE.fullmatch(texts[0]) and "/" in texts[-1]:  # in L 2x3/8 the 2 is inches too
        return False
    if "/" in texts[0] and sizes[0] < _NARROWEST and _BARE.fullmatch(texts[-1]):  # and so in L 3/8x2
        return True
    return _THICKNESS_LAST[prefix] * sizes[0] < min(sizes[1:])


def refuse_shapeless_tube(name: str) -> None:
    """`name` is tidied."""
    if re.fullmatch(r"Tubo \d[^x×X]*[x×X][^x×X]+", name):
        raise InputError("", _ROUND_OR_SQUARE(name=quoted(name)))


def split_mass(name: str) -> tuple[str, float] | None:
    """'W 200' and 15 from 'W 200 x 15 kg/m'."""
    found = _MASS.fullmatch(name)
    return (found[1], float(found[2].replace(",", "."))) if found else None
