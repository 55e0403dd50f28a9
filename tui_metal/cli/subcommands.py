"""A command made of subcommands, each a function that declares its flags and runs."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from typing import NamedTuple

from tui_metal.calc.errors import not_one_of
from tui_metal.calc.text import T
from tui_metal.cli.console import OK, Console
from tui_metal.cli.flags import Parser


class Subcommand(NamedTuple):
    help: T
    run: Callable[[Parser, list[str], Console], int | None]


def dispatch(
    command: str, subcommands: Mapping[str, Subcommand], examples: str, argv: list[str], console: Console
) -> int:
    if not argv or argv[0] in ("-h", "--help"):
        for name, subcommand in subcommands.items():
            console.say(f"tui-metal {command} {name:<10} {subcommand.help.render(console.language)}")
        for line in ("", T("examples:", "exemplos:"), *examples.split("\n")):
            console.say(line)
        return OK
    if argv[0] not in subcommands:
        raise not_one_of(command, argv[0], subcommands)
    chosen = subcommands[argv[0]]
    return (
        chosen.run(Parser(console.language, f"tui-metal {command} {argv[0]}", chosen.help), argv[1:], console)
        or OK
    )
