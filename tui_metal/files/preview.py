"""What importing a file would bring, and what it still needs to be told. A view only shows this."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field
from pathlib import Path

from tui_metal.calc.errors import InputError
from tui_metal.calc.text import T, joined, quoted
from tui_metal.design.member.origin import Origin
from tui_metal.files.jobs import Job
from tui_metal.files.schedules.members import lacks_description
from tui_metal.files.sources import open_job
from tui_metal.files.tables.choices import Choices
from tui_metal.report.origin import origin_of, reading_of

_MOST_PROBLEMS = 200
_UNSETTLED = T(
    "{header} may be a force or a length. It rules out OK until you say what it is, or to ignore it.",
    "{header} pode ser esforço ou comprimento. Impede o OK até você dizer o que é, ou mandar ignorá-la.",
)
_UNSIGNED = T(
    "The sign of {header} is unknown. Say which is positive, or both will be checked.",
    "O sinal de {header} é desconhecido. Diga qual é o positivo, ou os dois serão verificados.",
)
_UNDESCRIBED = T(
    "Some members lack a profile, a steel or a length. Give them here, in a members table, or later.",
    "Falta perfil, aço ou comprimento em algumas barras. Informe aqui, em uma tabela de barras, ou depois.",
)


@dataclass
class Preview:
    job: Job | None = None
    problems: list[T] = field(default_factory=list)  # they stop the import
    questions: dict[str, T] = field(default_factory=dict)  # by header
    remembered: dict[str, str] = field(default_factory=dict)  # the earlier answers that this file used
    doubts: list[T] = field(default_factory=list)
    reading: list[T] = field(default_factory=list)

    @property
    def needs_a_look(self) -> bool:
        return not self.job or bool(self.problems or self.questions or self.remembered or self.job.program)


def read_import(path: Path, choices: Choices, fields: Mapping[str, object]) -> Job:
    job = open_job(path, choices)
    job.override(fields, "member")
    return job


def preview_import(path: Path, choices: Choices, fields: Mapping[str, object]) -> Preview:
    try:
        job = read_import(path, choices, fields)
    except InputError as error:
        return Preview(problems=[problem.text for problem in error.problems])
    preview = Preview(job, doubts=[_UNDESCRIBED] * lacks_description(job) + job.doubts)
    preview.remembered = {key: answer for key, answer in choices.remembered.items() if key in job.headers}
    preview.reading = job.notices + reading_of(job.first_read)
    for item in job.items:
        for row in item.rows:
            preview.questions |= _questions(origin_of(row.values))
            if row.problems and len(preview.problems) < _MOST_PROBLEMS:
                located = item.located(row, InputError.of(list(row.problems))).problems
                preview.problems += [joined([row.values["name"], each.text], ": ") for each in located]
    return preview


def _questions(m: Origin) -> dict[str, T]:
    unsigned = {each.column: _UNSIGNED for each in m.read_as if each.sign == "unknown"}
    asked = unsigned | dict.fromkeys(m.columns_with("unsettled"), _UNSETTLED)
    return {header: message(header=quoted(header)) for header, message in asked.items()}
