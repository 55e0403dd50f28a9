"""Where the items come from: flags, a job, a schedule or an export."""

from __future__ import annotations

import argparse
import os
import sys
from collections.abc import Iterator, Sequence
from contextlib import suppress

from tui_metal.calc.errors import InputError, Problem
from tui_metal.calc.fields import Reader
from tui_metal.calc.text import T, flag_of, printable
from tui_metal.cli.console import Console
from tui_metal.cli.flags import Parser, field_values
from tui_metal.design.kinds import kind_named
from tui_metal.design.member.inputs import Member
from tui_metal.design.member.load_cases import Forces
from tui_metal.design.member.origin import PROGRAMS
from tui_metal.files import disk
from tui_metal.files.jobs import JOB_SUFFIXES, Item, Job, read_job
from tui_metal.files.overrides import only_kind, overridable, override, tell_of_a_frame, tell_replaced
from tui_metal.files.sources import FTOOL_SUFFIX, READABLE_SUFFIXES, is_job, notices_of, open_job
from tui_metal.files.tables.choices import SCHEDULE, Choices, column_choices
from tui_metal.report.messages import NEEDS_A_TABLE

_TABLE_FLAGS = ("format", "members", "units", "map", "ignore", "write_members")
_QUICK_TO_READ = 100_000  # bytes
_FIRST_OF_A_MEMBER = ("profile", "steel", "length", "compression", "tension", "mx")
_OF_ANOTHER_KIND = T("needs --kind, with one of: {kinds}", "precisa de --kind, com um destes: {kinds}")
_STRAY_WORD = T(
    'no such file; a value with spaces needs quotes, as in "W 200x52" or "3 m"',
    'esse arquivo não existe; um valor com espaços precisa de aspas, como "W 200x52" ou "3 m"',
)
_NO_INPUT = T(
    "give a FILE, or flags such as --profile, --steel, --length and --compression; see --help",
    "informe um arquivo, ou opções como --profile, --steel, --length e --compression; veja --help",
)
_OFFER = T(
    "Some members lack a profile, a steel or an unbraced length. Give --profile, --steel and --length (or "
    "--use-element-length); or write a table with --write-members members.csv, fill it in, and pass it with "
    "--members.",
    "Falta perfil, aço ou comprimento destravado em algumas barras. Informe --profile, --steel e --length "
    "(ou --use-element-length); ou grave uma tabela com --write-members barras.csv, preencha-a e passe-a "
    "com --members.",
)


def add_file(parser: Parser) -> None:
    parser.add(
        "file",
        T(
            "a job (.toml, .json, or - for JSON on standard input), a schedule or an analysis program's "
            "export (.csv, .txt, .xlsx, .ods), or an Ftool model (.ftl); field flags then override its "
            "values",
            "um arquivo de trabalho (.toml, .json, ou - para JSON na entrada padrão), uma planilha ou a "
            "exportação de um programa de análise (.csv, .txt, .xlsx, .ods), ou um modelo do Ftool (.ftl); "
            "as opções de campo substituem seus valores",
        ),
        nargs="?",
        metavar="FILE",
    )


def add_table_flags(parser: Parser) -> None:
    parser.section(
        T(
            'Schedules and exports (with these, --cases "ULS*" picks cases by name)',
            'Planilhas e exportações (nelas, --cases "ELU*" escolhe os casos pelo nome)',
        )
    )
    parser.add_sheet()
    parser.add(
        "--format",
        T("whose table it is, if it is not recognised", "de quem é a tabela, se não for reconhecida"),
        choices=(*PROGRAMS, SCHEDULE),
        type=str.lower,
    )
    parser.add(
        "--members",
        T(
            "a table of profiles, steels and lengths, by member name or pattern",
            "uma tabela de perfis, aços e comprimentos, por nome ou padrão de barra",
        ),
        metavar="FILE",
    )
    parser.add(
        "--write-members",
        T("write that table to fill in, and stop", "grava essa tabela para preencher, e termina"),
        metavar="FILE",
    )
    parser.add(
        "--units",
        T(
            "the force and length of an export that has none",
            "força e comprimento da exportação sem unidades",
        ),
        metavar="kN,m",
    )
    parser.add(
        "--map",
        T(
            'read a column as a field: "Md=mx", "N=-axial", "M=mx (tf.m)"; may be repeated',
            'lê uma coluna como um campo: "Md=mx", "N=-axial", "M=mx (tf.m)"; pode ser repetida',
        ),
        action="append",
        metavar="HEADER=FIELD",
    )
    parser.add(
        "--ignore",
        T(
            "leave a column out, on the record; may be repeated",
            "deixa uma coluna de fora; pode ser repetida",
        ),
        action="append",
        metavar="HEADER",
    )


def kind_in(argv: list[str], kinds: Sequence[str]) -> str:
    """What the field flags describe, which must be known before they are parsed."""
    first = argparse.ArgumentParser(add_help=False, allow_abbrev=False)
    first.add_argument("--kind", nargs="?")
    kind: str = first.parse_known_args(argv)[0].kind
    return kind if kind in kinds else next((each for each in _implied(argv) if each in kinds), "member")


def _flags_in(argv: list[str]) -> list[str]:
    """For each word, the field that it would name, or nothing."""
    return [word[2:].partition("=")[0].replace("-", "_") if word.startswith("--") else "" for word in argv]


def _implied(argv: list[str]) -> Iterator[str]:
    """By an Ftool file, a job of one kind alone, or a job with a flag that only a frame has."""
    flags = _flags_in(argv)
    values = {n + 1 for n, flag in enumerate(flags) if flag in Member.fields and "=" not in argv[n]}
    files = [word for n, word in enumerate(argv) if not flags[n] and n not in values]
    if any(file.lower().endswith(FTOOL_SUFFIX) for file in files):
        yield "frame"
    jobs = [file for file in files if file == "-" or file.lower().endswith(JOB_SUFFIXES)]
    if not (jobs and any(flags)):
        return
    with suppress(InputError, OSError):  # reading it for good reports that
        if (path := disk.user_path(jobs[0])).is_file() and path.stat().st_size < _QUICK_TO_READ:
            yield from {only_kind(open_job(path, Choices())) or "frame"} - {"frame"}
    if tell_of_a_frame(filter(None, flags)):
        yield "frame"


def add_kind(parser: Parser, kinds: Sequence[str]) -> None:
    help = T(
        "what the field flags describe; add --help to see its flags",
        "o que as opções de campo descrevem; junte --help para ver suas opções",
    )
    parser.add("--kind", help, choices=kinds)


def add_field_flags(parser: Parser, kind_name: str, *but: str) -> None:
    fields = (field for field in overridable(kind_name).values() if field.name not in ("edition", *but))
    parser.set_defaults(flags_of=kind_name)
    kind = kind_named(kind_name)
    parser.add_fields(fields, kind.title, _FIRST_OF_A_MEMBER if kind_name == "member" else kind.example)


def parsed(parser: Parser, argv: list[str], kinds: Sequence[str]) -> argparse.Namespace:
    """A flag of another kind of item is told apart from a misspelt one."""
    try:
        arguments: argparse.Namespace = parser.parse_args(argv)
    except InputError as error:
        own = {field.name for _, field in parser.field_flags}
        for name in _flags_in(argv):
            owners = name and name not in own and [kind for kind in kinds if name in overridable(kind)]
            if owners:
                hint = _OF_ANOTHER_KIND(kinds=", ".join(owners))
                error.problems.append(Problem(flag_of(name), hint))
                break
        raise
    return arguments


def _case_patterns(arguments: argparse.Namespace, console: Console) -> str:
    """With a table, --cases picks among its cases, unless it lists forces as it does without one."""
    text, field = getattr(arguments, "field:cases", None) or "", Member.fields["cases"]
    with suppress(InputError):
        listed = field.read(field.swapped(text) if console.language == "pt" else text, Reader())
        if any(vars(case).keys() & Forces.fields.keys() for case in listed):
            return ""
    setattr(arguments, "field:cases", None)
    return text


def _choices(arguments: argparse.Namespace, console: Console) -> Choices:
    if arguments.file in (None, "-") or is_job(disk.user_path(arguments.file)):
        for flag in (flag for flag in _TABLE_FLAGS if getattr(arguments, flag)):
            raise InputError(flag_of(flag), NEEDS_A_TABLE)
        return Choices()
    return Choices(
        arguments.sheet,
        arguments.format or "",
        _case_patterns(arguments, console),
        disk.user_path(arguments.members) if arguments.members else None,
        arguments.units or "",
        column_choices(arguments.map or (), arguments.ignore or ()),
    )


def job_of(arguments: argparse.Namespace, edition: str | None, console: Console) -> Job:
    kind_name, choices = arguments.flags_of, _choices(arguments, console)
    flags = field_values(arguments, overridable(kind_name), console.language)
    if arguments.file is None:
        if not flags:
            raise InputError("", _NO_INPUT)
        job = Job([Item.of(kind_name, {})])
    elif arguments.file == "-":
        job = read_job(disk.read_limited(sys.stdin.buffer, "-"), "-", is_json=True)
    else:
        path = disk.user_path(arguments.file)
        if flags and path.suffix.lower() not in READABLE_SUFFIXES and not os.path.lexists(path):
            raise InputError(printable(arguments.file), _STRAY_WORD)
        job = open_job(path, choices)
    if choices.members and not job.program:
        tell_replaced(job, flags)
    override(job, flags, kind_name, bool(getattr(arguments, "kind", None)), edition)
    for notice in notices_of(job):
        console.tell(notice)
    return job


def wrote_members(job: Job, arguments: argparse.Namespace, console: Console, *sought: str) -> bool:
    """Write the members table if that was asked for, or else offer to where it would help."""
    if not arguments.write_members and not job.program:
        return False
    from tui_metal.files.schedules.members import lacks_description, write_members

    if not arguments.write_members:
        if lacks_description(job, *sought):
            console.tell(_OFFER)
        return False
    path = disk.user_path(arguments.write_members)
    write_members(path, job, console.language)
    console.tell(disk.WRITTEN(path=path.absolute()))
    return True
