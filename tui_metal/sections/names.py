"""Matching names as people type them."""

import re

from tui_metal.calc.text import fold

_INCH_MARKS = re.compile(r"''|[\"”“″′]|(?<=\d)\s?(?:in|pol)\b")
_MIXED_FRACTION = re.compile(r"(?<=\d)[ .-](?=\d+/\d)")
_TRAILING_ZEROS = re.compile(r"\.0+(?!\d)|(\.\d*[1-9])0+(?!\d)")
_STEEL_WORDS = re.compile(r"\b(?:astm|abnt|aco)|(?:grade|grau|grupo|group|gr)\.?|[\s.-]")
FAMILY_OF_SERIES = {
    series: family
    for family, names in {
        "i_rolled": "w hp i ipe ipn inp he hea heb hem hd ub uc",
        "i_welded": "cs cvs vs ps vsm",
        "channel": "u c mc upn unp upe pfc",
        "tee": "t wt mt st",
        "angle": "l",
        "double_angle": "2l",
        "rect_tube": "tr tq rhs shs",
        "round_tube": "tc chs pipe",
        "plate": "ch bc fb pl",
        "round_bar": "br rb",
        "lipped_channel": "ue",
        "lipped_z": "ze",
    }.items()
    for series in names.split()
}


# Databases hold these keys, so they never change. More spellings go in `spelling.tidied`.
def profile_key(name: str) -> str:
    """The same for 'w200x52' and 'W 200 x 52,0'."""
    text = fold(name).replace("×", "x").replace(",", ".")
    text = _MIXED_FRACTION.sub("+", _INCH_MARKS.sub("", text))
    return "".join(_TRAILING_ZEROS.sub(r"\1", text).split())


def steel_key(name: str) -> str:
    """The same for 'ASTM A572 Grade 50' and 'a572-50'."""
    return _STEEL_WORDS.sub("", fold(name)) or fold(name)


def tidied_steel(name: str) -> str:
    """'A572 Gr 50' from 'Aço estrutural A572/A572M G50'."""
    text = re.sub(
        r"^(?:aco )?(?:estrutural|patinavel|carbono) |(?<=\d{3}) ?(?:j[r02]|k2)$|/ ?a ?\d+m\b|[()*‐‑–—]",
        " ",
        fold(name),
    )
    text = re.sub(r"^(?:aco )?\s*(?=10\d\d$)", "sae ", text)
    return re.sub(r"(?<=\d)[ -]*g\.?[ -]*(?=\d\d$|[abc]$)", " gr ", text.strip())


def name_key(kind: str, name: str) -> str:
    return steel_key(name) if kind == "steel" else profile_key(name)


def series_of(name: str) -> str:
    """'CVS' for 'CVS 400x82', '2L' for '2L64X64X6.4'."""
    start = re.match(r"2L|\D*", name)
    return start[0].strip() if start else ""
