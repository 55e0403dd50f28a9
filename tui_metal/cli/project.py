"""tui-metal project"""

from __future__ import annotations

import argparse
from functools import partial

from tui_metal.calc.errors import InputError
from tui_metal.calc.text import T, fold, quoted
from tui_metal.cli import results, source
from tui_metal.cli.console import BAD_INPUT, OK, Console
from tui_metal.cli.flags import Parser
from tui_metal.cli.subcommands import Subcommand, dispatch
from tui_metal.design.kinds import kind_named
from tui_metal.files.disk import WRITTEN, require_suffix, user_path
from tui_metal.files.jobs import Item, Job, write_job
from tui_metal.files.overrides import refuse_foreign_edition
from tui_metal.files.sources import as_saved_items
from tui_metal.registry.failures import Unreadable
from tui_metal.registry.project import Project
from tui_metal.registry.projects import Projects
from tui_metal.report.messages import NOTHING_TO_CHECK

_EXAMPLES = """  tui-metal project import truss.csv --name "Roof"
  tui-metal project check Roof --pdf
  tui-metal project export Roof roof.toml"""
_NAME = T("the project's name, or its number in the list", "o nome do projeto, ou seu número na lista")


def _named(arguments: argparse.Namespace, projects: Projects) -> Project:
    known = projects.all()
    found = [
        project
        for project in known
        if fold(project.name) == fold(arguments.name) or str(project.id) == arguments.name
    ]
    if not found and (nameless := [project for project in known if project.is_damaged]):
        raise projects.damage(nameless[0])
    if len(found) != 1:
        message = T(
            "{count} projects answer to {name}; see `tui-metal project list`",
            "{count} projetos atendem por {name}; veja `tui-metal project list`",
        )
        raise InputError("", message(count=len(found), name=quoted(arguments.name)))
    return found[0]


def _list(parser: Parser, argv: list[str], console: Console) -> int:
    parser.parse_args(argv)
    projects, rows, status = Projects(console.registry.database), [], OK
    for project in projects.all():
        try:
            rows.append([project.id, project.name, len(projects.items(project))])
        except Unreadable as damage:
            console.tell(damage.text)
            status = BAD_INPUT
    console.lines(console.report.table(["#", T("Project", "Projeto"), T("Items", "Itens")], rows))
    return status


def _import(parser: Parser, argv: list[str], console: Console, edition: str | None) -> None:
    parser.add(
        "file",
        T("a job, a schedule or an export", "um arquivo de trabalho, uma planilha ou uma exportação"),
        metavar="FILE",
    )
    parser.add("--name", T("the new project's name", "o nome do novo projeto"))
    source.add_table_flags(parser)
    source.add_field_flags(parser, "member", "name")
    arguments, registry = parser.parse_args(argv), console.registry
    path, job = user_path(arguments.file), source.job_of(arguments, edition, console)
    if source.wrote_members(job, arguments, console):
        return
    items = as_saved_items(job, registry.catalog)
    project = Projects(registry.database).create(
        job.title | {"project": arguments.name or job.title.get("project") or path.stem}, items
    )
    console.say(
        T("Imported: {count}, into {project}", "Importados: {count}, em {project}")(
            count=len(items), project=quoted(project.name)
        )
    )


def _export(parser: Parser, argv: list[str], console: Console) -> None:
    parser.add("name", _NAME, metavar="NAME")
    parser.add("file", T("a .toml file", "um arquivo .toml"), metavar="FILE")
    arguments, projects = parser.parse_args(argv), Projects(console.registry.database)
    project, path = _named(arguments, projects), user_path(arguments.file)
    require_suffix(path, (".toml",))
    write_job(path, project.title, projects.items(project), console.registry.catalog)
    console.say(WRITTEN(path=path.absolute()))


def _check(parser: Parser, argv: list[str], console: Console, edition: str | None) -> int:
    parser.add("name", _NAME, metavar="NAME")
    results.add_output_flags(parser)
    arguments, projects = parser.parse_args(argv), Projects(console.registry.database)
    project = _named(arguments, projects)
    saved = projects.items(project)
    if not saved:
        raise InputError(project.name, NOTHING_TO_CHECK)
    refuse_foreign_edition(edition, (item.kind for item in saved))
    for item in saved:
        item.inputs |= kind_named(item.kind).under(edition)
    job = Job([Item.of(item.kind, {}) for item in saved], project.title | {"project": project.name})
    outcomes = (
        own.outcome([item.evaluate(console.registry.catalog)])
        for own, item in zip(job.items, saved, strict=True)
    )
    return results.deliver(job, outcomes, arguments, console)


def subcommands(edition: str | None) -> dict[str, Subcommand]:
    return {
        "list": Subcommand(T("list the projects", "lista os projetos"), _list),
        "import": Subcommand(
            T(
                "make a project of a job or a schedule",
                "cria um projeto a partir de um arquivo de trabalho ou planilha",
            ),
            partial(_import, edition=edition),
        ),
        "export": Subcommand(
            T("write a project as a TOML job", "grava um projeto como arquivo de trabalho TOML"), _export
        ),
        "check": Subcommand(
            T(
                "check a project, with the outputs of `check`",
                "verifica um projeto, com as saídas de `check`",
            ),
            partial(_check, edition=edition),
        ),
    }


def run(argv: list[str], edition: str | None, console: Console) -> int:
    return dispatch("project", subcommands(edition), _EXAMPLES, argv, console)
