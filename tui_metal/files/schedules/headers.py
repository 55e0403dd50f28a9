"""What the headers of a schedule mean."""

from __future__ import annotations

import re
from typing import Any

from tui_metal.calc.errors import InputError
from tui_metal.calc.fields import Choice, Field, Words
from tui_metal.calc.inputs import Inputs
from tui_metal.calc.text import T, quoted
from tui_metal.calc.units import find_unit
from tui_metal.design.member.inputs import Member
from tui_metal.design.member.origin import Reading
from tui_metal.files.tables.choices import Answers
from tui_metal.files.tables.columns import Column, understand, unit_text
from tui_metal.files.tables.sheets import Sheet
from tui_metal.files.unread import is_load_unit, may_matter, meant_field
from tui_metal.loads.actions import Action

# Md, Nd and Mk are left out: they may be characteristic, or of another axis.
_USUAL = {
    spelling: name
    for name, spellings in {
        "axial": "nsd esforconormal forcanormal esforcoaxial",
        "mx": "msd mxsd momentofletor momentofletorx",
        "my": "mysd momentofletory",
        "vy": "vsd vysd vsdy forcacortante esforcocortante",
        "vx": "vxsd vsdx",
        "torsion": "mt mtsd",
    }.items()
    for spelling in spellings.split()
}
_BY_UNIT = {"n": "axial", "t": "torsion"}  # without a force's unit, a count and a thickness
_OTHER_FORCE = re.compile(r"(?<![\w/])(?:tf|[Tt]onf|[Kk]gf|[Kk]ips?)\b(?![/\s]*[/=])")
_ALONG_Z = re.compile(r"([mvq])_?(?:sd_?)?z(?:_?[se]?d)?")


class ScheduleColumns(Inputs):
    """What a schedule may have besides a member's fields."""

    case = Words(
        T("Load case", "Caso de carga"),
        T("Names the row's load case or action.", "Identifica o caso de carga ou a ação da linha."),
        aliases="caso",
    )
    action = Words(
        T("Action", "Ação"),
        T(
            "Makes the row's loads a characteristic action of this type: permanent, use, wind or "
            "temperature.",
            "Faz dos esforços da linha uma ação característica deste tipo: permanente, uso, vento ou "
            "temperatura.",
        ),
    )
    action_category = Words(T("Action category", "Categoria da ação"), Action.fields["category"].help)
    action_group = Words(T("Action group", "Grupo da ação"), Action.fields["group"].help)
    area_load = Action.fields["area_load"]


def vocabulary(spelling: str) -> Field[Any] | None:
    field = ScheduleColumns.field_named(spelling) or Member.field_named(spelling)
    return None if field is None or field.noted else field


def _usual_field(column: Column) -> Field[Any] | None:
    compact, written = column.spelling.replace("_", ""), column.written_unit
    field = Member.fields.get(_USUAL.get(compact) or (_BY_UNIT.get(compact, "") if written else ""))
    unit = find_unit(unit_text(written))
    return field if field and (not written or (unit and unit.dimension == field.unit.dimension)) else None


def _is_inferred(column: Column) -> bool:
    return not column.chosen and vocabulary(column.spelling) is None


def describe(answers: Answers, index: int, cell: object) -> Column:
    column = understand(index, cell, vocabulary)
    column.field = column.field or _usual_field(column)
    return answers.apply(column)


def settle(sheet: Sheet, answers: Answers) -> None:
    answers.note(sheet.columns)
    for column in filter(_is_inferred, sheet.columns):
        column.field = _usual_field(column)  # a row of units may have told more
    shear = sheet.column_of("vy")
    if shear and shear.spelling == "vsd" and not shear.chosen and sheet.column_of("my"):
        shear.field = shear.field if sheet.column_of("mx") else None  # it may go with My
    combination, choices = sheet.column_of("combination"), Member.fields["combination"]
    assert isinstance(choices, Choice)
    # Analysis programs call their load cases combinations: "COMB 3" names the case.
    if combination and (texts := sheet.texts(combination)) and not any(map(choices.match, texts)):
        combination.field = None if sheet.column_of("case") else ScheduleColumns.fields["case"]
    _refuse_other_axes(sheet)
    _refuse_units_in_a_title(sheet)
    sheet.settle(
        lambda column: (
            4 * column.chosen
            - 2 * _is_inferred(column)
            + (column.spelling in ("name", "nome"))
            - (column.spelling == "id")
        )
    )


def _refuse_other_axes(sheet: Sheet) -> None:
    """Where z crosses the section, x runs along the member: Mx is torsion, and My may be the strong axis."""
    assumed = [column for name in ("mx", "my") if (column := sheet.column_of(name)) and not column.chosen]
    if not assumed or sheet.column_of("vx"):
        return
    weak = sheet.column_of("my")
    for column in sheet.columns:
        found = not column.chosen and _ALONG_Z.fullmatch(column.spelling)
        if found and (
            found[1] != "m" or (weak and any(may_matter(weak, cell) for cell in sheet.below(weak)))
        ):
            message = T(
                "the axes are unclear: here Mx bends the strong axis, but beside a z axis it may be torsion; "
                'name the program (--format), or say what the moments are (--map "My=mx" and so on)',
                "os eixos não estão claros: aqui Mx flete o eixo forte, mas junto de um eixo z ele pode ser "
                'torção; indique o programa (--format), ou o que são os momentos (--map "My=mx" etc.)',
            )
            raise InputError(column.place, message)


def _refuse_units_in_a_title(sheet: Sheet) -> None:
    titles = " ".join(str(cell) for row in sheet.cells[: sheet.header_at] for cell in row)
    loads = (each for each in sheet.columns if each.field and is_load_unit(each.field.unit.label))
    bare = next((each for each in loads if not each.written_unit and not each.chosen_unit), None)
    if bare and (found := _OTHER_FORCE.search(titles)):
        message = T(
            "has no unit, and a title speaks of {unit}; put the unit in the header",
            "não tem unidade, e um título fala em {unit}; ponha a unidade no cabeçalho",
        )
        raise InputError(bare.place, message(unit=quoted(found[0])))


def readings(sheet: Sheet) -> tuple[Reading, ...]:
    """Of the columns whose header is not their field's name."""
    found = []
    for column in sheet.columns:
        signed = column.field is Member.fields["axial"] and column.spelling != "axial"
        if column.field and (column.chosen or signed or _is_inferred(column)):
            if column.field.name != "axial":
                sign = {"sign": "reversed"} if column.sign < 0 else {}
            else:
                positive = "unknown" if _is_inferred(column) else "tension"
                sign = {"sign": "compression" if column.sign < 0 else positive}
            found.append(Reading(column=column.header, field=column.field.name, **sign))
    return tuple(found)


def misspelt(column: Column) -> list[T]:
    message = T(
        "The column {header} was not used; was it meant to be {name}?",
        "A coluna {header} não foi usada; seria {name}?",
    )
    name = not column.chosen and meant_field(column.header)
    return [message(header=quoted(column.header), name=name)] if name else []
