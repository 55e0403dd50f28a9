"""What is said of a job's items as they are checked: problems, progress, and the count of verdicts."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Sequence

from tui_metal.calc.record import Record
from tui_metal.calc.text import Language, T, joined
from tui_metal.cli.console import BAD_INPUT, FAILED, OK, Console
from tui_metal.files.jobs import Job
from tui_metal.report import wording

Note = tuple[str, str, Sequence[str]]  # an item's verdict and, if it has problems, its name and those
_STATUS = {"ok": OK, "none": OK, "not_ok": FAILED, "not_covered": FAILED, "invalid": BAD_INPUT}
_MOST_REPEATS = 3  # of one problem, among an export's members
_LIKEWISE = T("and {count} more: {problem}", "e mais {count}: {problem}")


def note_of(record: Record, language: Language) -> Note:
    if not record.error:
        return record.verdict, "", ()
    return record.verdict, record.name, [problem.text.render(language) for problem in record.error.problems]


class Tally:
    def __init__(self, job: Job, console: Console) -> None:
        self._job, self._console = job, console
        self._verdicts: list[str] = []
        self._told: Counter[str] = Counter()

    def add(self, notes: Iterable[Note]) -> None:
        for verdict, name, problems in notes:
            self._verdicts.append(verdict)
            for text in problems:
                if self._job.program:
                    self._told[text] += 1
                if self._told[text] <= _MOST_REPEATS:
                    self._console.tell(joined([name, text], ": ") if name else text)
        self._console.progress(len(self._verdicts), len(self._job.items))

    def tell_repeats(self) -> None:
        for text, count in self._told.items():
            if count > _MOST_REPEATS:
                self._console.tell(_LIKEWISE(count=count - _MOST_REPEATS, problem=text))

    @property
    def summary(self) -> T:
        return wording.tally(self._verdicts)

    @property
    def status(self) -> int:
        return max((_STATUS[verdict] for verdict in set(self._verdicts)), default=OK)
