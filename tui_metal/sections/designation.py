"""Names that spell out a section, such as L 50x5 or TR 150x100x4,8."""

from __future__ import annotations

import re
from collections.abc import Callable
from contextlib import suppress

from tui_metal.calc.errors import InputError, NotCovered
from tui_metal.calc.fields import Reader
from tui_metal.calc.text import T, fold, quoted
from tui_metal.calc.units import MM
from tui_metal.sections.geometry import build_section, double_angle
from tui_metal.sections.profile_input import LIPPED_BOX, impossible, read_profile
from tui_metal.sections.section import THICKEST_SHEET, Section, Spec
from tui_metal.sections.spelling import refuse_unclear, size_of

# Prefix and count of sizes: the family, and the dimensions that each size gives.
FORMS = {
    ("l", 2): ("angle", "b1=b2 t"),
    ("l", 3): ("angle", "b1 b2 t"),
    ("ps", 4): ("i_welded", "d bf tf tw"),
    ("t", 4): ("tee", "d bf tf tw"),
    ("u", 4): ("channel", "d bf tf tw"),
    ("tr", 3): ("rect_tube", "d b t"),
    ("tq", 2): ("rect_tube", "d=b t"),
    ("tq", 3): ("rect_tube", "d b t"),
    ("tc", 2): ("round_tube", "d t"),
    **{(prefix, 2): ("plate", "b t") for prefix in ("ch", "bc", "fb", "pl")},
    **{(prefix, 1): ("round_bar", "d") for prefix in ("br", "rb", "ø")},
}
COLD_FORMS = {
    ("u", 3): ("channel", "d bf t"),
    ("ue", 4): ("lipped_channel", "d bf lip t"),
    ("z", 3): ("z", "d bf t"),
    ("ze", 4): ("lipped_z", "d bf lip t"),
    ("z45", 4): ("lipped_z", "d bf lip t"),
    ("z90", 4): ("lipped_z", "d bf lip t"),
    ("cr", 4): ("hat", "d bf lip t"),
    ("lf", 2): ("angle", "d=bf t"),
    ("lf", 3): ("angle", "d bf t"),
    ("2u", 3): ("back_to_back", "d bf t"),
    ("2ue", 4): ("back_to_back", "d bf lip t"),
    ("cx", 3): ("box", "d bf t"),
}
_PARTS = re.compile(r"(z(?:45|90)(?=\s+\d+[^/]*$)|2?[a-zø]{1,2})\s*(\d.*)")
_DOUBLE = re.compile(r"2\s?(l.*?)(?:\s*(?:gap|afastamento|[ge]\s?=|\sg)\s*=?\s*(\d.*?))?\s*")
_BACKS = re.compile(r"\s*([ls])lbb")
_LONGEST = 80
_FLANGE, _LIP = 2.0, 2.5  # times the last size: a rolled flange is thinner, and a lip is longer
_ROLLED_OR_LIPPED = T(
    "{name} may be a rolled channel (d x bf x tf x tw) or a lipped one; write Ue for a lipped one, and add a "
    "rolled one to the catalog",
    "{name} pode ser um U laminado (d x bf x tf x tw) ou enrijecido; escreva Ue se for enrijecido, e "
    "adicione o laminado ao catálogo",
)
_THICK_SHEET = T(
    "{name} would be {t} thick, and cold-formed sheet ends at 8 mm; is its thickness missing, or a gauge?",
    "{name} teria {t} de espessura, e a chapa dobrada vai até 8 mm; falta a espessura, ou é número de chapa?",
)
_NO_THICKNESS = T(
    "{name} would be {t} thick; is its thickness missing?",
    "{name} teria {t} de espessura; falta a espessura?",
)


def _split(name: str) -> tuple[str, str, list[float]]:
    """The prefix, the rest, and its sizes in mm. There are no sizes unless all can be read."""
    parts = _PARTS.fullmatch(fold(name).strip()) if len(name) <= _LONGEST else None
    if parts:
        with suppress(InputError):
            return parts[1], parts[2], [size_of(text) for text in re.split("[x×]", parts[2])]
    return "", "", []


def sizes_in(name: str) -> list[float]:
    return _split(name)[2]


def spelled_out(
    name: str, forms: dict[tuple[str, int], tuple[str, str]]
) -> tuple[str, dict[str, float]] | None:
    """The family or shape, and the dimensions in mm, of a name in one of `forms`."""
    prefix, rest, sizes = _split(name)
    if prefix in ("u", "2u", "z") and len(sizes) == 4 and (prefix != "u" or sizes[2] > _LIP * sizes[3]):
        prefix += "e"  # lists of materials often leave it out
    elif prefix == "c" and len(sizes) == 4 and sizes[2] > _LIP * sizes[3]:
        prefix = "ue"
    if (prefix, len(sizes)) not in forms:
        return None
    family, keys = forms[prefix, len(sizes)]
    if "/" in rest and re.match(r"[\d.,]+\s*[x×]", rest) and sizes[0] <= 16:
        message = T(
            '{name} mixes mm and inches; mark inches with "',
            '{name} mistura mm e polegadas; marque as polegadas com "',
        )
        raise InputError("", message(name=quoted(name)))
    named = {key: size for names, size in zip(keys.split(), sizes, strict=True) for key in names.split("=")}
    return family, named | ({"lip_angle": 45.0} if prefix == "z45" else {})


def designated(name: str, find_profile: Callable[[str], Section]) -> Section | None:
    """The section that `name` spells out, if it does. A double angle may be of any catalog angle."""
    name = " ".join(name.split())
    refuse_unclear(name)
    if cold := spelled_out(name, COLD_FORMS):
        if cold[1]["t"] > 10 * THICKEST_SHEET:
            raise InputError("", _THICK_SHEET(name=quoted(name), t=MM.show(cold[1]["t"] / 10)))
        return read_profile({"name": name, "shape": cold[0], **cold[1]}, Reader())
    if (split := _split(name))[0] == "cx" and len(split[2]) == 4:
        raise NotCovered(LIPPED_BOX)
    backs = _BACKS.search(fold(name))
    if len(name) <= _LONGEST and (double := _DOUBLE.fullmatch(_BACKS.sub("", fold(name)))):
        angle = find_profile(double[1].upper().replace("X", "x"))
        gap = size_of(double[2]) if double[2] else 0.0
        if angle.family != "angle" or gap > 1000:
            return None
        return double_angle(angle, gap / 10, "short" if backs and backs[1] == "s" else "long", name)
    found = spelled_out(name, FORMS)
    if not found:
        return None
    family, sizes = found
    if not all(0.1 <= size <= 10_000 for size in sizes.values()):
        message = T(
            "each size in {name} must be from 0.1 to 10000 mm",
            "cada medida de {name} deve estar entre 0,1 e 10000 mm",
        )
        raise InputError("", message(name=quoted(name)))
    if family == "angle":
        sizes["b2"], sizes["b1"] = sorted((sizes["b1"], sizes["b2"]))
    spec: Spec = {"family": family, **sizes}
    if problems := impossible(spec):
        raise InputError.of(problems)
    if family == "channel" and not 1 / _FLANGE <= sizes["tf"] / sizes["tw"] <= _FLANGE:
        raise InputError("", _ROLLED_OR_LIPPED(name=quoted(name)))
    if (family == "angle" and 3 * sizes["t"] > sizes["b2"]) or (
        family == "rect_tube" and 4 * sizes["t"] > min(sizes["d"], sizes["b"])
    ):
        raise InputError("", _NO_THICKNESS(name=quoted(name), t=MM.show(sizes["t"] / 10)))
    return build_section(spec, name)


def is_designation(s: Section) -> bool:
    """Whether its name is what gave its dimensions."""
    try:
        return not s.source and bool(spelled_out(s.name, FORMS))
    except InputError:
        return False
