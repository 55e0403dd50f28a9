"""Choosing the command, and turning what it raises into an exit status."""

from __future__ import annotations

import argparse
import importlib
import os
import re
import sys
from contextlib import redirect_stderr, redirect_stdout, suppress

from tui_metal.calc.errors import InputError, not_one_of
from tui_metal.calc.text import T, locale_language
from tui_metal.cli.console import BAD_INPUT, OK, Console
from tui_metal.cli.streams import ReaderLeft, Stream
from tui_metal.version import __version__

_COMMANDS = ("check", "size", "example", "catalog", "project", "completion")
_EDITIONS = ("2024", "2008", "2023", "1988", "2022", "1997")
_CRASHED, _INTERRUPTED, _PIPE_CLOSED = 70, 130, 141
_OUTPUT_LOST = T(
    "standard output: {reason}. The command ran, but what it printed is incomplete",
    "saída padrão: {reason}. O comando rodou, mas o que ele imprimiu está incompleto",
)
_HELP = T(
    """tui-metal checks steel and timber structures to the Brazilian standards. A first check:

  tui-metal check --profile "W 200x52" --steel A36 --length 3m --compression 500 --pdf

  tui-metal             the full-screen app
  tui-metal check       check an item given by flags, a job, a schedule or an export
  tui-metal size        find the lightest profiles that pass
  tui-metal example     write a commented job to start from
  tui-metal catalog     list, add, import and export profiles and steels
  tui-metal project     list, import and export saved projects
  tui-metal completion  let the shell complete commands, flags and profile names

Each command has its own --help. These apply to all:
  --lang pt|en         the language, and how typed numbers are read
  --edition 2024|2008  the edition of NBR 8800; 2023|1988 for wind, 2022|1997 for timber
  --ascii              use only ASCII characters
  --version

Exit status: 0 all OK; 1 something NOT OK or not covered; 2 bad input.

examples:""",
    """O tui-metal verifica estruturas de aço e de madeira pelas normas da ABNT. Para começar:

  tui-metal check --perfil "W 200x52" --aco A36 --comprimento 3m --compressao 500 --pdf

  tui-metal             o aplicativo em tela cheia
  tui-metal check       verifica um item dado por opções, ou os itens de um arquivo
  tui-metal size        encontra os perfis mais leves que passam
  tui-metal example     escreve um arquivo de trabalho comentado, para começar
  tui-metal catalog     lista, adiciona, importa e exporta perfis e aços
  tui-metal project     lista, importa e exporta projetos salvos
  tui-metal completion  faz o shell completar comandos, opções e nomes de perfis

Cada comando tem o seu --help. Estas opções valem para todos:
  --lang pt|en         o idioma, e como os números digitados são lidos
  --edition 2024|2008  a edição da NBR 8800; 2023|1988 no vento, 2022|1997 na madeira
  --ascii              usa apenas caracteres ASCII
  --version

Código de saída: 0 tudo OK; 1 algo NÃO OK ou não coberto; 2 dado inválido.

exemplos:""",
)
_EXAMPLES = """  tui-metal check truss.csv --output results.xlsx --pdf
  tui-metal example shed --output shed.toml
  tui-metal size --steel A36 --length 3m --compression 500 --series W
  tui-metal catalog list w200"""


def _joined_negatives(argv: list[str]) -> list[str]:
    """argparse would take the -50kN of `--axial -50kN` for a flag."""
    joined: list[str] = []
    for word in argv:
        if joined and re.match(r"-[.,]?\d", word) and joined[-1].startswith("--") and "=" not in joined[-1]:
            joined[-1] += f"={word}"
        else:
            joined.append(word)
    return joined


def run(argv: list[str]) -> int:
    common = argparse.ArgumentParser(add_help=False, allow_abbrev=False)
    common.add_argument("--lang", nargs="?", const="?")
    common.add_argument("--edition", nargs="?", const="?")
    common.add_argument("--ascii", action="store_true")
    common.add_argument("--version", action="store_true")
    shared, rest = common.parse_known_args(_joined_negatives(argv))
    output = Stream(sys.stdout, needs_a_reader=True)
    with redirect_stdout(output), redirect_stderr(Stream(sys.stderr)):
        console = Console(shared.lang if shared.lang in ("en", "pt") else locale_language(), shared.ascii)
        status = _status_of(shared, rest, console)
        with suppress(ReaderLeft):
            output.flush()
        if output.failure is None or status in (_CRASHED, _INTERRUPTED):
            return status
        if isinstance(output.failure, BrokenPipeError):
            return _PIPE_CLOSED
        from tui_metal.files.disk import reason_of

        console.tell(_OUTPUT_LOST(reason=reason_of(output.failure)))
        return BAD_INPUT


def _status_of(shared: argparse.Namespace, rest: list[str], console: Console) -> int:
    try:
        return _dispatch(shared, rest, console)
    except SystemExit:  # argparse, after --help
        return OK
    except InputError as error:
        for problem in error.problems:
            console.tell(problem.text)
        return BAD_INPUT
    except ReaderLeft:
        return _PIPE_CLOSED
    except KeyboardInterrupt:
        return _INTERRUPTED
    except Exception as error:
        from tui_metal.crash import log_crash

        console.tell(log_crash(error))
        return _CRASHED


def _dispatch(shared: argparse.Namespace, rest: list[str], console: Console) -> int:
    for flag, value, choices in (
        ("--lang", shared.lang, ("pt", "en")),
        ("--edition", shared.edition, _EDITIONS),
    ):
        if value not in (None, *choices):
            raise not_one_of(flag, value, choices)
    if "_ARGCOMPLETE" in os.environ and "COMP_LINE" in os.environ:
        from tui_metal.cli.completion import answer

        answer(_COMMANDS, _EDITIONS, console)
    elif shared.version:
        print(f"tui-metal {__version__}")
    elif rest[:1] in (["-h"], ["--help"], ["help"]):
        for line in (*_HELP.render(console.language).split("\n"), *_EXAMPLES.split("\n")):
            console.say(line)
    elif not rest:
        return _open_app(shared, console)
    elif rest[0] in _COMMANDS:
        return int(importlib.import_module(f"tui_metal.cli.{rest[0]}").run(rest[1:], shared.edition, console))
    else:
        raise not_one_of("", rest[0], (*_COMMANDS, "--help"))
    return OK


def _open_app(shared: argparse.Namespace, console: Console) -> int:
    if not (sys.stdin and sys.stdin.isatty() and sys.stdout.isatty()) or os.environ.get("TERM") == "dumb":
        raise InputError(
            "",
            T(
                "The app needs a terminal (over SSH, use ssh -t). Without one, use `tui-metal check`; see "
                "`tui-metal check --help`.",
                "O aplicativo precisa de um terminal (por SSH, use ssh -t). Sem ele, use `tui-metal check`; "
                "veja `tui-metal check --help`.",
            ),
        )
    from tui_metal.ui.launch import launch

    messages, crashed = launch(shared.lang, shared.edition, console.ascii_only)
    for message in messages:
        console.tell(message)
    return _CRASHED if crashed else OK
