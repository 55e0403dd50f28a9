"""tui-metal example"""

from __future__ import annotations

import sys

from tui_metal.calc.errors import InputError
from tui_metal.calc.text import T, printable
from tui_metal.cli.console import OK, Console
from tui_metal.cli.flags import Parser, complete
from tui_metal.files import disk
from tui_metal.files.examples import EXAMPLE_NAMES, example_job, example_named, kind_of
from tui_metal.files.overrides import refuse_foreign_edition
from tui_metal.report.messages import EXISTS
from tui_metal.report.text.lines import in_ascii

_EXAMPLES = """  tui-metal example member
  tui-metal example shed --output shed.toml
  tui-metal size shed.toml --pdf"""


def parser_for(argv: list[str], console: Console) -> Parser:
    about = T(
        "Write a job to start from, with each field explained.",
        "Escreve um arquivo de trabalho para começar, com cada campo explicado.",
    )
    parser = Parser(console.language, "tui-metal example", about, _EXAMPLES)
    name = parser.add(
        "name",
        T("the kind of item; without it, they are listed", "a espécie de item; sem ela, são listadas"),
        nargs="?",
        metavar="NAME",
    )
    complete(name, lambda **_: EXAMPLE_NAMES)
    parser.add(
        "--output",
        T("write it to this new .toml file", "grava-o neste novo arquivo .toml"),
        "-o",
        metavar="FILE",
    )
    return parser


def run(argv: list[str], edition: str | None, console: Console) -> int:
    arguments = parser_for(argv, console).parse_args(argv)
    if not arguments.name:
        rows = [[name, kind_of(name).title, kind_of(name).about] for name in EXAMPLE_NAMES]
        console.lines(console.report.table([T("Name", "Nome"), T("Or", "Ou"), ""], rows))
        return OK
    name = example_named(arguments.name)
    refuse_foreign_edition(edition, [kind_of(name).name])
    text = example_job(name, console.language, edition, in_ascii if console.ascii_only else str)
    if not arguments.output:
        sys.stdout.write(text)
        return OK
    disk.require_suffix(path := disk.user_path(arguments.output), (".toml",))
    if path.exists():  # by now it may hold someone's work
        raise InputError(printable(str(path)), EXISTS)
    disk.write_bytes(path, text.encode())
    console.tell(disk.WRITTEN(path=path.absolute()))
    return OK
