"""What a member owes to its file: its length, the sign of its axial force, unread columns."""

from __future__ import annotations

from collections.abc import Callable

from tui_metal.calc.errors import InputError, Question
from tui_metal.calc.record import Record
from tui_metal.calc.text import T, quoted
from tui_metal.calc.units import METRES
from tui_metal.design.member.inputs import Member

Run = Callable[[Member, Record], None]


def with_element_length(m: Member, record: Record) -> Member:
    if m.length is not None:
        return m
    m.need(
        "element_length",
        why=T(
            "is not in the file; give it, or the length", "não consta do arquivo; informe-o, ou o comprimento"
        ),
    )
    message = T(
        "At the user's request, the analysis element's length, {length}, is the unbraced length.",
        "A pedido do usuário, o comprimento do elemento da análise, {length}, é o comprimento destravado.",
    )
    record.assumptions.append(message(length=METRES.show(m.element_length or 0.0)))
    return m.replace(length=m.element_length)


def _trial(m: Member, record: Record, check: Run) -> Record:
    trial = Record(record.kind, record.name, record.edition)
    try:
        check(m, trial)
    except InputError as error:
        trial.error = error
    return trial


def _reversed(m: Member) -> Member:
    lists = {
        name: tuple(each.replace(axial=each.axial and -each.axial) for each in getattr(m, name))
        for name in ("cases", "actions")
    }
    return m.replace(axial=m.axial and -m.axial, **lists)


def check_with_sign(m: Member, record: Record, check: Run) -> None:
    """For an axial force whose positive sense is compression, or is not known."""
    if m.positive_axial == "compression":
        check(_reversed(m), record)
        return
    if not (m.axial or any(each.axial for each in m.cases) or any(each.axial for each in m.actions)):
        check(m, record)
        return
    trials = {reading: _trial(reading, record, check) for reading in (m, _reversed(m))}
    if len({trial.verdict for trial in trials.values()}) > 1:
        column = next((each.column for each in m.read_as if each.field == "axial"), "N")
        message = T(
            'the verdict depends on the sign of {column}; say whether positive is tension (--map "{name}'
            '=axial") or compression (--map "{name}=-axial")',
            'o veredito depende do sinal de {column}; informe se positivo é tração (--map "{name}=axial") '
            'ou compressão (--map "{name}=-axial")',
        )
        raise Question("", message(column=quoted(column), name=_bare(column)))
    check(max(trials, key=lambda reading: trials[reading].severity), record)
    record.assumptions.append(
        T(
            "The sign of the axial force is unknown. Both readings give this verdict; the worse is shown.",
            "O sinal da força axial é desconhecido. As duas leituras dão este veredito; vale a pior.",
        )
    )


def _bare(header: str) -> str:
    return header.partition("(")[0].partition("[")[0].strip() or header


def unread_question(m: Member) -> Question | None:
    columns = m.columns_with("unsettled")
    if not columns:
        return None
    message = T(
        'a column that may be a force or a length was not read: {columns}; say which field it is (--map "'
        '{name}=FIELD") or leave it out (--ignore "{name}")',
        'uma coluna que pode ser esforço ou comprimento não foi lida: {columns}; informe seu campo (--map "'
        '{name}=CAMPO") ou deixe-a de fora (--ignore "{name}")',
    )
    return Question("", message(columns=", ".join(map(quoted, columns)), name=_bare(columns[0])))


def account_for_columns(m: Member, record: Record) -> None:
    """An unread column cannot save a member that fails already."""
    if question := unread_question(m):
        if record.verdict == "ok":
            raise question
        record.warnings.append(question.text)
