"""What the user says that a catalog table's columns are."""

from __future__ import annotations

from collections.abc import Mapping, Sequence

from tui_metal.calc.errors import InputError
from tui_metal.calc.text import T, quoted, slug, some
from tui_metal.files.catalogs.labels import FIELDS, Label, field_named, is_unit
from tui_metal.files.catalogs.layout import Layout
from tui_metal.files.tables.cells import column_letters
from tui_metal.files.tables.choices import IGNORE, no_such_column
from tui_metal.files.tables.columns import split_header

_NO_FIELD = T(
    "{name} is not a field of a profile or a steel, such as name, d, tw, A, Ix or fy, nor a unit",
    "{name} não é um campo de perfil ou de aço, como name, d, tw, A, Ix ou fy, nem uma unidade",
)
_SEVERAL = T(
    "fits several columns; write one of them as it is, or its letter, as in (C): {headers}",
    "serve para várias colunas; escreva uma delas como está, ou a sua letra, como em (C): {headers}",
)


def _labels_named(key: str, labels: Sequence[Label]) -> list[Label]:
    """Letter case counts first, since h and H are two columns."""
    ways = (
        [label for label in labels if key in (label.header, f"({column_letters(label.index)})")],
        [label for label in labels if key == label.name or key in label.pieces],
        [label for label in labels if slug(key) in {slug(label.header), slug(label.name)} - {""}],
    )
    found = next(filter(None, ways), [])
    if found[1:]:
        raise InputError(quoted(key), _SEVERAL(headers=some(label.header for label in found)))
    return found


def _answer(label: Label, answer: str) -> None:
    if answer == IGNORE:
        label.role = label.name = label.axis = ""
    elif answer not in FIELDS and is_unit(answer):
        label.chosen_unit, label.sure = answer.strip(" ()[]"), True
    else:
        name, label.chosen_unit = (answer, "") if answer in FIELDS else split_header(answer)
        field = FIELDS.get(name) or field_named(name)
        if field is None:
            raise InputError(label.header, _NO_FIELD(name=quoted(answer)))
        label.chosen, label.role, label.axis, label.sure = field.name, "", "", True


def apply_answers(layouts: Sequence[Layout], answers: Mapping[str, str], file: str) -> None:
    """By header: `ignore`, a field, a unit, or both as in "Ix (cm4)". Each holds in every sheet."""
    named = {key: [each for one in layouts for each in _labels_named(key, one.labels)] for key in answers}
    for key, labels in named.items():
        if not labels:
            headers = dict.fromkeys(label.header for layout in layouts for label in layout.labels)
            raise no_such_column(file, key, headers)
        for label in labels:
            _answer(label, answers[key])
    for layout in layouts:
        holders: dict[str, Label] = {}
        for label in (each for each in layout.labels if each.chosen):
            if (first := holders.setdefault(label.chosen, label)) is not label:
                raise layout.given_twice(label, first)
