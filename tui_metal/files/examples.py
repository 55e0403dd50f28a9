"""A job to start from, for each kind of item, commented with its fields' own descriptions."""

from __future__ import annotations

import json
import re
import textwrap
from collections.abc import Callable, Iterator
from typing import Any

from tui_metal.calc.errors import not_one_of
from tui_metal.calc.fields import Field, Flag, Words
from tui_metal.calc.inputs import Records
from tui_metal.calc.text import Language, T, same, slug
from tui_metal.checks.item import Kind
from tui_metal.design.kinds import KIND_NAMES, kind_named

EXAMPLE_NAMES = (KIND_NAMES[0], "beam", "purlin", *KIND_NAMES[1:])
_WIDTH = 98
_NUMBER = re.compile(r"-?\d+(\.\d+)?")
_MEMBERS = {
    "beam": (
        T("Beam", "Viga"),
        T("A member under actions on its span.", "Uma barra sob ações no vão."),
        {
            "profile": "W 310x32.7",
            "steel": "ASTM A572 Gr 50",
            "span": "6 m",
            "lb": "2 m",
            "self_weight": "yes",
            "actions": "name=G type=permanent category=general uniform=6; "
            "name=Q type=use category=commercial uniform=5",
        },
    ),
    "purlin": (
        T("Purlin", "Terça"),
        T("A cold-formed member on a sloping roof.", "Um perfil formado a frio em telhado inclinado."),
        {
            "profile": "Ue 150x60x20x2.00",
            "steel": "NBR 6650 CF-26",
            "span": "6 m",
            "slope": "10 %",
            "spacing": "1.6 m",
            "sag_rods": "2",
            "self_weight": "yes",
            "actions": "name=G type=permanent category=industrialised area_load=0.12; "
            "name=Q type=use category=roof area_load=0.25; name=W type=wind area_load=-0.65",
        },
    ),
}
_HOW = T(
    "Save this as a .toml file, change the values, and run: tui-metal check FILE --pdf. A plain number is in "
    'the unit shown, with a decimal point; in quotes it may have another, as in "2.5 m". Each value is an '
    "example, not a default.",
    "Salve como arquivo .toml, troque os valores e rode: tui-metal check ARQUIVO --pdf. Um número sozinho "
    'está na unidade indicada, com ponto decimal; entre aspas pode ter outra, como "2.5 m". Cada valor é um '
    "exemplo, não um padrão.",
)
_OTHERS = T(
    "The other fields, which `tui-metal check --kind {kind} --help` explains:",
    "Os outros campos, explicados em `tui-metal check --kind {kind} --help`:",
)
_EACH_ENTRY = T("Each entry may have: {names}.", "Cada item pode ter: {names}.")
_TITLED = same("{name} ({title})")
_ONE_OF = T("One of: {names}.", "Opções: {names}.")


def kind_of(name: str) -> Kind:
    """With the title and the values of that example."""
    if name not in _MEMBERS:
        return kind_named(name)
    title, about, example = _MEMBERS[name]
    return kind_named("member")._replace(title=title, about=about, example=example)


def example_named(spelling: str) -> str:
    """By its name, or by its title or a word of that, in either language."""
    if (wanted := slug(spelling)) in EXAMPLE_NAMES:
        return wanted

    def words(text: str) -> list[str]:
        return [word.removesuffix("s") for word in slug(text).split("_")]

    titles = [
        (name, words(text))
        for name in EXAMPLE_NAMES
        for text in (kind_of(name).title.en, kind_of(name).title.pt)
    ]
    whole = [name for name, own in titles if own == words(wanted)]
    found = dict.fromkeys(whole or [name for name, own in titles if set(words(wanted)) <= set(own)])
    if len(found) != 1:
        raise not_one_of(
            "", spelling, (_TITLED(name=name, title=kind_of(name).title) for name in found or EXAMPLE_NAMES)
        )
    return next(iter(found))


def _value(field: Field[Any], text: str) -> str:
    if isinstance(field, Records):
        entries = (
            ", ".join(f"{key} = {_value(field.of.fields[key], str(cell))}" for key, cell in row.items())
            for row in field.rows(text)
        )
        return "[\n" + "".join(f"  {{ {entry} }},\n" for entry in entries) + "]"
    if isinstance(field, Flag):
        return json.dumps(text == "yes")
    return (
        text
        if _NUMBER.fullmatch(text) and not isinstance(field, Words)
        else json.dumps(text, ensure_ascii=False)
    )


def _about(field: Field[Any], language: Language) -> Iterator[str]:
    unit = f" ({field.unit.label})" if field.unit.label else ""
    yield f"{field.label.render(language)}{unit}: {field.help.render(language)}"
    if isinstance(field, Records):
        names = (
            f"{name} ({own.unit.label})" if own.unit.label else name
            for name, own in field.of.fields.items()
            if not own.imported
        )
        yield _EACH_ENTRY(names=", ".join(names)).render(language)
    elif field.choices and not isinstance(field, Flag):
        yield _ONE_OF(names=", ".join(field.choices)).render(language)


def example_job(name: str, language: Language, edition: str | None, spell: Callable[[str], str]) -> str:
    """`spell` rewrites the comments, for a terminal that lacks some characters."""

    def comment(text: str, indent: str = "") -> list[str]:
        return textwrap.wrap(
            spell(text), _WIDTH, initial_indent=f"# {indent}", subsequent_indent=f"# {indent * 2}"
        )

    kind = kind_of(name)
    given, title = kind.example | kind.under(edition), kind.title.render(language)
    lines = [*comment(f"{title}. {kind.about.render(language)}"), *comment(_HOW.render(language))]
    lines += ["", f"[[{kind.name}]]", f'name = "{spell(title)}"']
    for key, text in given.items():
        field = kind.inputs.fields[key]
        lines += ["", *comment(" ".join(_about(field, language))), f"{key} = {_value(field, text)}"]
    groups: dict[T, list[str]] = {}
    for key, field in kind.inputs.fields.items():
        if key not in (*given, "name") and not field.imported:
            groups.setdefault(field.group or kind.title, []).append(key)
    lines += ["", *comment(_OTHERS(kind=kind.name).render(language))]
    for group, keys in groups.items():
        lines += comment(f"{group.render(language)}: {', '.join(keys)}", "  ")
    return "\n".join(lines) + "\n"
