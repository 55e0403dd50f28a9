"""Reading a profile from its fields, and the geometry that is refused or doubted."""

from __future__ import annotations

from collections.abc import Mapping
from math import inf
from typing import Any

from tui_metal.calc.errors import InputError, NotCovered, Problem
from tui_metal.calc.fields import Reader
from tui_metal.calc.inputs import Inputs
from tui_metal.calc.text import T
from tui_metal.calc.units import MM
from tui_metal.sections.geometry import build_section
from tui_metal.sections.profile_fields import ProfileInput
from tui_metal.sections.section import (
    ANGLES,
    COLD_FAMILIES,
    DIMENSIONS,
    DRAWN,
    FAMILIES,
    FLANGED,
    TUBES,
    Section,
    Spec,
)
from tui_metal.sections.tabulated import beside_computed, far_values

LIPPED_BOX = T(
    "a box of lipped channels is not covered: the rules have only the welded box of two plain channels",
    "o caixão de perfis U enrijecidos não é coberto: as regras só têm o caixão soldado de dois U simples",
)
_COMPUTED = T(
    "comes from the dimensions in a cold-formed profile; leave it blank",
    "vem das dimensões em perfil formado a frio; deixe em branco",
)
_PREFIXES = dict(zip(COLD_FAMILIES, ("U", "Ue", "Z", "Ze", "Cr", "LF", "2U", "CX"), strict=True))


def spec_of(inputs: Inputs) -> Spec:
    """What was given, as plain numbers in each field's own unit."""
    return {
        field.name: float(f"{field.unit.of(value):.12g}") if isinstance(value, float) else value
        for field, value in inputs.given()
        if field.name != "name"
    }


def read_profile(raw: Mapping[str, object], reader: Reader) -> Section:
    if "nodes" in raw or "elements" in raw:
        return _drawn(raw, reader)
    inputs = ProfileInput.read(_by_family(raw, reader), reader)
    if inputs.family == "box" and inputs.lip:
        raise NotCovered(LIPPED_BOX)
    if inputs.family in ANGLES and inputs.b2 is None:
        inputs = inputs.replace(b2=inputs.b1)
    inputs.need(*DIMENSIONS[inputs.family])
    foreign = T("does not apply to the family {family}", "não se aplica à família {family}")(
        family=FAMILIES[inputs.family]
    )
    problems = [
        Problem(field.name, _COMPUTED if field.group and inputs.family in COLD_FAMILIES else foreign)
        for field, value in inputs.given()
        if value
        and field.families
        and inputs.family not in field.families
        and (field.name != "rmin" or inputs.family in COLD_FAMILIES)
        and (field.name, value) != ("lip_angle", 90)
    ]
    spec = spec_of(inputs)
    problems += impossible(spec)
    if problems:
        raise InputError.of(problems)
    section = build_section(spec, inputs.name or _name_of(spec))
    if section.has_unequal_flanges and not inputs.name:
        section.name += f" + {MM.of(section.bf_bottom):g}x{MM.of(section.tf_bottom):g}"
    return section


def _name_of(spec: Spec) -> str:
    """A cold-formed section's is its designation, where that tells all of it."""
    family, keys = str(spec["family"]), DIMENSIONS[str(spec["family"])]
    prefix = _PREFIXES.get(family, family)
    if family == "back_to_back" and spec.get("lip"):
        prefix, keys = "2Ue", DIMENSIONS["lipped_channel"]
    rest = {key: spec[key] for key in ("lip_angle", "ri", "coating") if key in spec}
    if rest.get("lip_angle") == 90:
        del rest["lip_angle"]
    if family == "lipped_z" and rest.get("lip_angle") == 45:
        prefix = "Z45"
        del rest["lip_angle"]
    marks = {"lip_angle": " {:g}°", "ri": " ri {:g}", "coating": " -{:g}"}
    sizes = "x".join(f"{spec[key]:g}" for key in keys)
    return f"{prefix} {sizes}" + "".join(marks[key].format(value) for key, value in rest.items())


def _by_family(raw: Mapping[str, object], reader: Reader) -> Mapping[str, object]:
    """A table may name its `shape` as a thin-walled section does."""
    key = next((key for key in ("shape", "forma") if key in raw), None)
    if key is None:
        return raw
    from tui_metal.sections.cold import family_of
    from tui_metal.sections.thin.description import Geometry

    if "family" in raw:
        raise InputError(key, T("give it or the family, not both", "informe-a ou a família, não ambas"))
    shape = Geometry.read({"shape": raw[key]}, reader).shape
    return {name: value for name, value in raw.items() if name not in (key, "unit")} | {
        "family": family_of(shape)
    }


def spec_as_profile(section: Mapping[str, Any]) -> Spec:
    """Of a saved thin-walled section, which is known to be sound."""
    from tui_metal.sections.cold import family_of

    if "nodes" in section:
        return {**section, "family": DRAWN}
    sizes = {key: value for key, value in section.items() if key not in ("shape", "unit")}
    return {"family": family_of(section["shape"]), **sizes}


def _drawn(raw: Mapping[str, object], reader: Reader) -> Section:
    from tui_metal.sections.thin.description import NOT_WITH_NODES, Geometry, plain_numbers

    own = {key: value for key, value in raw.items() if key in ("name", "J", "Cw")}
    rest = {key: value for key, value in raw.items() if key not in own and (key, value) != ("family", DRAWN)}
    inputs, geometry = ProfileInput.read(own | {"family": "z"}, reader), Geometry.read(rest, reader)
    geometry.need("nodes", "elements")
    if given := [field.name for field, value in geometry.given() if value and not field.group]:
        raise InputError(given[0], NOT_WITH_NODES)
    spec = spec_of(inputs) | plain_numbers(geometry) | {"family": DRAWN}
    return build_section(spec, inputs.name or f"{len(geometry.elements)} el.")


def _unbendable(spec: Spec) -> list[Problem]:
    if float(spec.get("coating", 0)) > float(spec["t"]) / 2:
        return [Problem("coating", T("is more than half of t", "é mais que a metade de t"))]
    if "lip" in DIMENSIONS[str(spec["family"])] and not spec["lip"]:
        return [Problem("lip", T("must be above zero", "deve ser maior que zero"))]
    try:
        build_section(spec)
    except InputError as error:
        return error.problems
    return []


def impossible(spec: Spec) -> list[Problem]:
    """Why no section can have these dimensions."""
    family = spec["family"]
    if family in COLD_FAMILIES:
        return _unbendable(spec)
    d, bf, tf, tw, h, b1, b2, b, t = (
        float(spec.get(key, 0)) for key in ("d", "bf", "tf", "tw", "h", "b1", "b2", "b", "t")
    )
    rules: list[tuple[str, bool, str]] = []
    if family in FLANGED:
        flanges, clear = ("tf", d - tf) if family == "tee" else ("2 tf", d - 2 * tf)
        if "tf_bottom" in spec:
            flanges, clear = "(tf + tf_bottom)", d - tf - float(spec["tf_bottom"])
        rules = [("tf", clear > 0, f"{flanges} < d"), ("tw", tw < bf, "tw < bf")]
        rules.append(("bf_bottom", tw < float(spec.get("bf_bottom", inf)), "tw < bf_bottom"))
        # Mill tables round h to whole millimetres.
        rules.append(("h", h <= clear + 1 or clear <= 0, f"h ≤ d - {flanges}"))
        if h and family != "i_welded" and tw < bf:
            room = {"i_rolled": bf - tw, "channel": 2 * (bf - tw), "tee": (bf - tw) / 2}[str(family)]
            rules.append(("h", clear - h <= room, f"h ≥ {clear - room:.0f} mm"))
    elif family in ANGLES:
        rules = [("b2", b2 <= b1, "b2 ≤ b1"), ("t", t < b2, "t < b2")]
    elif family in TUBES:
        rules = [("t", 2 * t < min(d, b or d), "2 t < d, b" if b else "2 t < d")]
    elif family == "plate":
        rules = [("t", t <= b, "t ≤ b")]
    message = T("impossible geometry: it takes {rule}", "geometria impossível: é preciso {rule}")
    return [Problem(field, message(rule=rule)) for field, holds, rule in rules if not holds]


def doubts(section: Section) -> list[Problem]:
    """Values that are possible but more likely a slip."""
    found = [beside_computed(section, name) for name in far_values(section)]
    if section.family in FLANGED and section.family != "channel" and section.tw > 1.25 * section.tf:
        found.append(
            Problem(
                "tw",
                T(
                    "the web is thicker than the flange; are tw and tf swapped?",
                    "a alma é mais espessa que a mesa; tw e tf estão trocados?",
                ),
            )
        )
    if section.family in FLANGED and section.family != "tee" and section.bf > 1.25 * section.d:
        found.append(
            Problem(
                "bf",
                T(
                    "the flange is wider than the depth; are d and bf swapped?",
                    "a mesa é mais larga que a altura; d e bf estão trocados?",
                ),
            )
        )
    if 0 < (section.tw or section.t) < 0.15 and not section.is_cold:
        found.append(
            Problem(
                "tw" if section.tw else "t",
                T("under 1.5 mm; was it typed in cm?", "menor que 1,5 mm; foi digitado em cm?"),
            )
        )
    return found
