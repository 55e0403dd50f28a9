"""tui-metal check"""

from __future__ import annotations

from tui_metal.calc.text import T
from tui_metal.cli import results, source
from tui_metal.cli.console import OK, Console
from tui_metal.cli.flags import Parser
from tui_metal.design.kinds import KIND_NAMES

_EXAMPLES = """  tui-metal check --profile "W 200x52" --steel "A572 Gr 50" --length 2.9m --compression 1462kN
  tui-metal check --profile 'L 3"x1/4"' --steel A36 --length 2m --truss plane --axial -50 --steps
  tui-metal check --kind weld --leg 5 --length 100 --count 2 --t 12 --steel A36 --force 56
  tui-metal check --kind concentrated_force --help
  tui-metal check job.toml --json
  tui-metal check truss.ftl --profile "TQ 60x60x3" --steel A36 --bracing joints
  tui-metal check truss.csv --output results.xlsx --pdf
  tui-metal check forces.xlsx --members members.csv --cases "ULS*" --pdf"""


def parser_for(argv: list[str], console: Console) -> Parser:
    parser = Parser(
        console.language,
        "tui-metal check",
        T(
            "Check an item given by flags, or every item of a file.",
            "Verifica um item dado por opções, ou todos os itens de um arquivo.",
        ),
        _EXAMPLES,
        T("A first check", "Uma primeira verificação"),
    )
    source.add_field_flags(parser, source.kind_in(argv, KIND_NAMES))
    source.add_file(parser)
    source.add_kind(parser, KIND_NAMES)
    results.add_output_flags(parser)
    source.add_table_flags(parser)
    return parser


def run(argv: list[str], edition: str | None, console: Console) -> int:
    arguments = source.parsed(parser_for(argv, console), argv, KIND_NAMES)
    job = source.job_of(arguments, edition, console)
    if source.wrote_members(job, arguments, console):
        return OK
    reader = console.registry.reader()  # after the file, whose many objects the collector then skips
    if results.wants_only_a_csv(job, arguments):
        return results.deliver_csv(job, reader, arguments, console)
    return results.deliver(job, (item.evaluate(reader) for item in job.items), arguments, console)
