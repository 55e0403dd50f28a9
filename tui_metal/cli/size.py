"""tui-metal size"""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

from tui_metal.calc.text import T
from tui_metal.cli import results, source
from tui_metal.cli.console import OK, Console
from tui_metal.cli.flags import Parser, field_values, naming
from tui_metal.design.sizing import Search
from tui_metal.files.jobs import Outcome
from tui_metal.files.results import outcome_json
from tui_metal.files.sized import SIZED_KINDS, SizeOptions, candidates_json, size_job
from tui_metal.report import contents

_EXAMPLES = """  tui-metal size --steel A36 --length 3m --compression 500 --series W --table BR
  tui-metal size --steel "A572 Gr 50" --span 6m --lb 0 --uniform 25 --max-depth 360mm --target 0.9
  tui-metal size truss.csv --same-family --output sized.xlsx
  tui-metal size portal.toml --series W --table BR --pdf
  tui-metal size shed.toml --pdf --write-frame frame.toml"""


def parser_for(argv: list[str], console: Console) -> Parser:
    parser = Parser(
        console.language,
        "tui-metal size",
        T(
            "Find the lightest profile that passes, for each member or group.",
            "Encontra o perfil mais leve que passa, para cada barra ou grupo.",
        ),
        _EXAMPLES,
        T("A first search", "Uma primeira busca"),
    )
    parser.add_fields(SizeOptions.fields.values(), T("Search", "Busca"), ("series",))
    source.add_field_flags(parser, source.kind_in(argv, SIZED_KINDS))
    source.add_file(parser)
    source.add_kind(parser, SIZED_KINDS)
    results.add_output_flags(parser)
    source.add_table_flags(parser)
    return parser


def run(argv: list[str], edition: str | None, console: Console) -> int:
    arguments, registry = source.parsed(parser_for(argv, console), argv, SIZED_KINDS), console.registry
    with naming(SizeOptions.fields):
        options = SizeOptions.read(
            field_values(arguments, SizeOptions.fields, console.language), registry.reader()
        )
        scope = options.scope(registry)
    job = source.job_of(arguments, edition, console)
    if source.wrote_members(job, arguments, console, "profile"):
        return OK
    listed = len(job.items) == 1 and not arguments.json
    most = options.top if "top" in vars(options) else 10 if len(job.items) == 1 else 1
    searches: dict[int, Search] = {}

    def outcomes() -> Iterator[Outcome]:
        for outcome, search in size_job(job, registry, scope, options.target, most, options.same_family):
            if search and arguments.json:
                searches[id(outcome.record)] = search
            if search and listed and (search.passing or search.misses):
                for block in contents.candidates(search):
                    console.lines([*console.report.block(block), []])
            yield outcome

    def as_json(outcome: Outcome) -> dict[str, Any]:
        return outcome_json(outcome) | candidates_json(searches.pop(id(outcome.record), None))

    return results.deliver(job, outcomes(), arguments, console, as_json)
