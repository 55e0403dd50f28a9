"""Rewrite the parts of docs/ that come from the code: .venv/bin/python -m scripts.make_docs

Each part lies between <!-- made: NAME --> and <!-- end -->. A test fails when one is out of date.
"""

import re
import tempfile
from collections.abc import Iterable, Iterator
from pathlib import Path
from types import ModuleType
from typing import Any

from tests.support.cases import CASES, figures
from tui_metal.calc.fields import Field, Reader
from tui_metal.calc.formula import Clause
from tui_metal.calc.inputs import Inputs, Records
from tui_metal.calc.text import show
from tui_metal.checks import clauses
from tui_metal.checks.cold_formed import clauses as cold_clauses
from tui_metal.checks.timber import clauses as timber_clauses
from tui_metal.design.frame.entries import FrameBar
from tui_metal.design.kinds import KIND_NAMES, kind_named
from tui_metal.design.member.inputs import Member
from tui_metal.files.schedules.headers import ScheduleColumns
from tui_metal.loads.wind import clauses as wind_clauses
from tui_metal.registry.project import TitleBlock
from tui_metal.registry.store import Registry
from tui_metal.sections.profile_fields import ProfileInput
from tui_metal.sections.steel import SteelInput
from tui_metal.sections.timber import TimberInput

DOCS = Path(__file__).resolve().parents[1] / "docs"


def table(headers: list[str], rows: Iterable[Iterable[object]]) -> str:
    lines = (headers, ["---"] * len(headers), *rows)
    return "".join(f"| {' | '.join(show(cell, 'en') for cell in line)} |\n" for line in lines)


def field_row(field: Field[Any]) -> list[object]:
    default = "required" if field.required else field.default if isinstance(field.default, str) else ""
    if isinstance(field.default, (int, float)) and field.default and not field.required:
        default = show(field.show(field.default), "en")
    choices = f" Choices: {', '.join(f'`{key}`' for key in field.choices)}." if field.choices else ""
    low, high = field.usual or (0, 0)
    usual = f" ({low:g} to {high:g})" if low else f" (to {high:g})" if high else ""
    return [
        f"`{field.name}`",
        field.label.pt,
        field.unit.label + usual,
        default,
        field.help.render("en") + choices,
    ]


def field_tables(title: str, inputs: type[Inputs], level: str = "##") -> Iterator[str]:
    own = [f for f in inputs.fields.values() if inputs is not FrameBar or Member.fields.get(f.name) is not f]
    rows = map(field_row, own)
    yield f"{level} {title}\n\n" + table(
        ["Field", "In Portuguese", "Unit (usual range)", "Default", "Meaning"], rows
    )
    if shared := [f"`{name}`" for name, field in inputs.fields.items() if field not in own]:
        yield f"And, as a member has them: {', '.join(shared)}.\n"
    for field in own:
        if isinstance(field, Records):
            yield from field_tables(f"An entry of `{field.name}` (at most {field.most})", field.of, "###")


def fields(reader: Reader) -> str:
    described = {f"`{name}`": kind_named(name).inputs for name in KIND_NAMES}
    described |= {
        "A profile table": ProfileInput,
        "A steel table": SteelInput,
        "A timber table": TimberInput,
        "`project`": TitleBlock,
        "More columns of a schedule": ScheduleColumns,
    }
    return "\n".join(text for title, inputs in described.items() for text in field_tables(title, inputs))


def _by_edition(module: ModuleType, older: str, newer: str) -> str:
    found = (clause for clause in vars(module).values() if isinstance(clause, Clause))
    rows = ([c.topic, c.in_older, c.standing_older, c.in_newer, c.standing_newer] for c in found)
    return table(["Rule", older, "Standing", newer, "Standing"], rows)


def clause_table(reader: Reader) -> str:
    return _by_edition(clauses, "2008", "2024")


def cold_clause_table(reader: Reader) -> str:
    found = (clause for clause in vars(cold_clauses).values() if isinstance(clause, Clause))
    return table(["Rule", "Clause", "Standing"], ([c.topic, c.in_newer, c.standing_newer] for c in found))


def wind_clause_table(reader: Reader) -> str:
    return _by_edition(wind_clauses, "1988", "2023")


def timber_clause_table(reader: Reader) -> str:
    return _by_edition(timber_clauses, "1997", "2022")


def case_table(reader: Reader) -> str:
    rows = []
    for case in CASES:
        ours = figures(case, reader)
        numbers = [
            (path, value) for path, value in case["expect"].items() if not isinstance(value, (bool, str))
        ]
        for position, (path, value) in enumerate(numbers):
            name = path.removeprefix("checks.").removeprefix("values.").replace(".", " ")
            difference = f"{round(100 * (ours[path] / value - 1), 2) + 0:+.2f} %" if value else ""
            rows.append(
                [
                    f"**{case['name']}**: {case['source']}" * (position == 0),
                    name,
                    float(value),
                    float(ours[path]),
                    difference,
                ]
            )
    return table(["Case and source", "Figure", "Reference", "Ours", "Difference"], rows)


def remade(text: str, reader: Reader) -> str:
    makers = {
        "fields": fields,
        "clauses": clause_table,
        "cold_clauses": cold_clause_table,
        "wind_clauses": wind_clause_table,
        "timber_clauses": timber_clause_table,
        "cases": case_table,
    }
    return re.sub(
        r"(<!-- made: (\w+) -->\n).*?(<!-- end -->)",
        lambda found: f"{found[1]}\n{makers[found[2]](reader)}\n{found[3]}",
        text,
        flags=re.DOTALL,
    )


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as folder:
        built_in = Registry(Path(folder)).reader()
        for path in DOCS.rglob("*.md"):
            path.write_text(remade(path.read_text(encoding="utf-8"), built_in), encoding="utf-8")
