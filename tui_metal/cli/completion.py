"""tui-metal completion, and the answers to the shell's Tab."""

from __future__ import annotations

import importlib
import os
from collections.abc import Sequence
from contextlib import suppress
from functools import partial
from typing import Any, NoReturn

from tui_metal.calc.errors import InputError
from tui_metal.calc.fields import Reference
from tui_metal.calc.text import T, same
from tui_metal.cli.console import OK, Console
from tui_metal.cli.flags import Parser, complete
from tui_metal.sections.names import name_key

_UNSEEN = same("")  # no help is printed at a Tab
_SHELLS = ("bash", "zsh", "fish", "powershell")
_EXAMPLES = """  eval "$(tui-metal completion bash)"    # ~/.bashrc
  eval "$(tui-metal completion zsh)"     # ~/.zshrc
  tui-metal completion fish | source     # ~/.config/fish/config.fish"""


def parser_for(argv: list[str], console: Console) -> Parser:
    about = T(
        "Print the script by which a shell completes commands, flags and catalog names.",
        "Imprime o script com que o shell completa comandos, opções e nomes do catálogo.",
    )
    parser = Parser(console.language, "tui-metal completion", about, _EXAMPLES)
    parser.add("shell", T("bash by default", "bash por padrão"), nargs="?", default="bash", choices=_SHELLS)
    return parser


def run(argv: list[str], edition: str | None, console: Console) -> int:
    from argcomplete.shell_integration import shellcode

    print(shellcode(["tui-metal"], shell=parser_for(argv, console).parse_args(argv).shell))
    return OK


class _Declared(Exception):
    pass


class _Declaring(Parser):
    """Stops a subcommand once it has declared its flags, before it does anything."""

    def parse_args(self, args: Any = None, namespace: Any = None) -> NoReturn:
        raise _Declared


def _one_of(words: Sequence[str], console: Console) -> Parser:
    parser = Parser(console.language, "tui-metal", _UNSEEN)
    parser.add("word", _UNSEEN, choices=words)
    return parser


def _parser_at(words: list[str], commands: Sequence[str], console: Console) -> tuple[Parser, int]:
    """The parser of the command on the line, and how many words come before its own."""
    at = next((n for n, word in enumerate(words) if n and word in commands), 0)
    if not at:
        return _one_of(commands, console), 0
    module = importlib.import_module(f"tui_metal.cli.{words[at]}")
    if hasattr(module, "parser_for"):
        return module.parser_for(words[at + 1 :], console), at
    subcommands = module.subcommands(None)
    if not words[at + 1 :] or words[at + 1] not in subcommands:
        return _one_of(list(subcommands), console), at
    parser = _Declaring(console.language, words[at + 1], _UNSEEN)
    with suppress(_Declared):
        subcommands[words[at + 1]].run(parser, [], console)
    return parser, at + 1


def _names(kinds: Sequence[str], console: Console, prefix: str, **_: object) -> list[str]:
    """Failing a name as it is written, those that go on from what was typed, as w200x does."""
    entries = [entry for kind in kinds for entry in console.registry.catalog.entries[kind]]
    if written := [entry.name for entry in entries if entry.name.startswith(prefix)]:
        return written
    # Steels go by their names without the standard's: A572 Gr 50.
    short = (entry.name.partition(" ")[2] for entry in entries if entry.name.startswith("ASTM "))
    if written := [name for name in short if name.startswith(prefix)]:
        return written
    typed = {kind: name_key(kind, prefix) for kind in kinds}
    endings = (
        key.removeprefix(typed[entry.kind])
        for entry in entries
        for key in (entry.key, *entry.aliases.split())
        if key.startswith(typed[entry.kind])
    )
    return [prefix + ending for ending in dict.fromkeys(endings)]


def answer(commands: Sequence[str], editions: Sequence[str], console: Console) -> None:
    """Writes the completions where the shell's script waits for them, and ends the program."""
    import argcomplete
    from argcomplete.lexers import split_line

    with suppress(InputError):
        words = split_line(os.environ["COMP_LINE"], int(os.environ["COMP_POINT"]))[3]
        parser, skipped = _parser_at(words, commands, console)
        parser.add_argument("--lang", choices=("pt", "en"))
        parser.add_argument("--edition", choices=editions)
        parser.add_argument("--ascii", action="store_true")
        for action, field in parser.field_flags:
            if isinstance(field, Reference):
                complete(action, partial(_names, [field.kind], console))
            else:
                complete(action, partial(lambda choices, **_: list(choices), field.choices))
        for action, kinds in parser.entry_names:
            complete(action, partial(_names, kinds, console))
        os.environ["_ARGCOMPLETE"] = str(skipped + 1)
        argcomplete.autocomplete(parser, always_complete_options=False)
