"""Asking what a column of a catalog table is: which column, its meaning, then its unit."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from functools import partial

from tui_metal.calc.text import T, joined
from tui_metal.calc.units import MPA
from tui_metal.files.catalogs.labels import FIELDS
from tui_metal.files.catalogs.plan import Understood
from tui_metal.files.catalogs.reading import IMPERIAL, METRIC, TORSION
from tui_metal.files.tables.choices import IGNORE
from tui_metal.sections.profile_fields import ProfileInput
from tui_metal.ui.screens.dialogs import Chooser
from tui_metal.ui.screens.page import Page
from tui_metal.ui.widgets.finders import Option

Answered = Callable[[str, str], object]  # a header and its answer; blank takes an earlier answer back
_MEANINGS = [name for name in FIELDS if name not in ("kind", "definition", "built_in")]
_MEANINGS.sort(key=lambda name: (name not in ProfileInput.fields, FIELDS[name].unit is MPA))


def _unit_labels(name: str) -> list[str]:
    own = FIELDS[name].unit
    if own is MPA:
        return ["MPa", "kN/cm²", "ksi"]
    known = METRIC.get(own.dimension, []) + TORSION * (name == "J") + IMPERIAL.get(own.dimension, [])
    return list(dict.fromkeys(unit.label for unit in (own, *known) if unit.label))


def ask_column(page: Page, columns: Sequence[Understood], answered: Answered) -> None:
    def ask_unit(column: Understood, name: str) -> None:
        answer = partial(answered, column.header)
        if not (units := _unit_labels(name)):
            answer(name)
            return
        options = [
            Option(
                T("as the header or the numbers say", "conforme o cabeçalho ou os números"),
                partial(answer, name),
            )
        ]
        options += [Option(unit, partial(answer, f"{name} ({unit})")) for unit in units]
        page.open(Chooser(T("Unit of {header}", "Unidade de {header}")(header=column.header), options))

    def ask_meaning(column: Understood) -> None:
        options = [
            Option(
                T("the program's own reading", "como o programa a lê"), partial(answered, column.header, "")
            ),
            Option(T("ignore it", "ignorar"), partial(answered, column.header, IGNORE)),
            *(
                Option(joined([FIELDS[name].label, _gist(name)], ": "), partial(ask_unit, column, name))
                for name in _MEANINGS
            ),
        ]
        at = 2 + _MEANINGS.index(column.field) if column.field in _MEANINGS else 0
        page.open(Chooser(T("What is {header}?", "O que é {header}?")(header=column.header), options, at))

    ordered = sorted(columns, key=lambda column: (not column.question, not column.field))
    page.open(
        Chooser(T("Columns", "Colunas"), [Option(each.text, partial(ask_meaning, each)) for each in ordered])
    )


def _gist(name: str) -> T:
    """The first sentence of the field's help."""
    help = FIELDS[name].help
    en, pt = (text.partition(". ")[0].rstrip(".") for text in (help.render("en"), help.render("pt")))
    return T(en, pt)
