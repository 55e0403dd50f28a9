"""tui-metal catalog: import, export, backups."""

from __future__ import annotations

from tui_metal.calc.errors import InputError
from tui_metal.calc.text import T, joined
from tui_metal.cli.console import BAD_INPUT, FAILED, OK, Console
from tui_metal.cli.flags import Parser
from tui_metal.cli.subcommands import Subcommand
from tui_metal.files.catalogs.exporting import export_catalog
from tui_metal.files.catalogs.importing import Options, plan_import
from tui_metal.files.catalogs.plan import Planned, in_brief
from tui_metal.files.disk import WRITTEN, user_path
from tui_metal.files.tables.choices import column_choices
from tui_metal.registry import backups
from tui_metal.registry.home import DATABASE_NAME, data_folder
from tui_metal.report import messages
from tui_metal.sections.section import FAMILIES

_OBSTACLES = {
    "map": T(
        'Nothing was imported. Answer with --map, as in --map "Ix=Ix (10^6 mm4)", or with --ignore.',
        'Nada foi importado. Responda com --map, como em --map "Ix=Ix (10^6 mm4)", ou com --ignore.',
    ),
    "insist": T(
        "Nothing was imported. Mend the wrong rows, correct a column with --map or --ignore, leave the rows "
        "out with --skip-bad, or take their values as they are with --insist.",
        "Nada foi importado. Corrija as linhas erradas, acerte uma coluna com --map ou --ignore, deixe as "
        "linhas de fora com --skip-bad, ou aceite os valores como estão com --insist.",
    ),
    "skip_bad": T(
        "Nothing was imported. Mend the wrong and repeated rows, or leave them out with --skip-bad.",
        "Nada foi importado. Corrija as linhas erradas e repetidas, ou deixe-as de fora com --skip-bad.",
    ),
    "overwrite": T(
        "Nothing was imported. Some rows would change entries of yours; allow that with --overwrite.",
        "Nada foi importado. Algumas linhas alterariam itens seus; permita isso com --overwrite.",
    ),
}
_AFRESH = T("`tui-metal catalog reset` starts afresh.", "`tui-metal catalog reset` recomeça do zero.")


def _row_text(row: Planned) -> T:
    return joined([row.text, f"(--{row.needs})"], " ") if row.needs in ("family", "prefix") else row.text


def _import(parser: Parser, argv: list[str], console: Console) -> int:
    parser.add("file", T("a .csv, .xlsx or .ods file", "um arquivo .csv, .xlsx ou .ods"), metavar="FILE")
    parser.add_sheet()
    parser.add(
        "--family",
        T("the family of rows that do not state one", "a família das linhas que não informam uma"),
        default="",
        choices=FAMILIES,
    )
    parser.add("--prefix", T("text to put before each name", "texto a pôr antes de cada nome"), default="")
    parser.add(
        "--map",
        T(
            'say what a column is, its unit, or both: "Iy=Ix", "A=mm2", "(F)=tw (in)"; may be repeated',
            'diz o que é uma coluna, sua unidade, ou ambos: "Iy=Ix", "A=mm2", "(F)=tw (pol)"; pode '
            "ser repetida",
        ),
        action="append",
        default=[],
        metavar="HEADER=FIELD",
    )
    parser.add(
        "--ignore",
        T("leave a column out; may be repeated", "deixa uma coluna de fora; pode ser repetida"),
        action="append",
        default=[],
        metavar="HEADER",
    )
    parser.switch(
        "--insist",
        T(
            "take tabulated values that are far above the computed ones",
            "aceita valores tabelados muito acima dos calculados",
        ),
    )
    parser.switch(
        "--dry-run",
        T("show what would happen, and change nothing", "mostra o que aconteceria, sem alterar nada"),
    )
    parser.switch(
        "--skip-bad", T("leave out wrong and repeated rows", "deixa de fora as linhas erradas e repetidas")
    )
    parser.switch(
        "--overwrite",
        T(
            "let rows replace your entries of the same name",
            "permite que as linhas substituam seus itens de mesmo nome",
        ),
    )
    arguments, registry = parser.parse_args(argv), console.registry
    plan = plan_import(
        user_path(arguments.file),
        Options(
            arguments.sheet,
            arguments.family,
            arguments.prefix,
            column_choices(arguments.map, arguments.ignore),
            arguments.insist,
        ),
        registry,
        console.progress,
    )
    if arguments.dry_run:
        columns = (column.text for column in plan.columns)
        for text in (*columns, *plan.unused, *map(_row_text, plan.rows), *plan.questions, plan.summary):
            console.say(text)
        return BAD_INPUT if plan.is_all_bad or plan.obstacle(arguments.skip_bad, overwrite=True) else OK
    if settled := [column for column in plan.columns if not column.is_evident]:
        console.tell(T("Read as: {columns}", "Lido como: {columns}")(columns=in_brief(settled)))
    noted = (row for row in plan.rows if row.notes and row.needs != "map")
    for text in (*plan.unused, *map(_row_text, noted), *plan.questions):
        console.tell(text)
    console.say(plan.summary)
    if obstacle := plan.obstacle(arguments.skip_bad, arguments.overwrite):
        raise InputError("", _OBSTACLES[obstacle])
    console.say(messages.IMPORTED(count=plan.apply(registry, console.progress)))
    return OK


def _export(parser: Parser, argv: list[str], console: Console) -> None:
    parser.add("file", T("a .csv or .xlsx file", "um arquivo .csv ou .xlsx"), metavar="FILE")
    parser.switch("--all", T("also the built-in entries", "também os itens embutidos"))
    arguments, registry = parser.parse_args(argv), console.registry
    if registry.failure and not arguments.all:  # or a good export could be replaced by an empty one
        raise InputError("", T("Nothing was exported.", "Nada foi exportado."))
    entries = registry.catalog.exportable(arguments.all)
    path = user_path(arguments.file)
    export_catalog(path, entries, console.language)
    console.say(
        T("Exported: {count}, to {path}", "Exportados: {count}, para {path}")(
            count=len(entries), path=path.absolute()
        )
    )


def _table(parser: Parser, argv: list[str], console: Console) -> None:
    from tui_metal.files.catalogs.section_table import write_section_table

    parser.add("file", T("a .csv or .xlsx file", "um arquivo .csv ou .xlsx"), metavar="FILE")
    parser.add(
        "--section",
        T(
            "a saved section or a designation; repeat it for more. Without it: every saved section",
            "uma seção salva ou uma designação; repita para mais. Sem ela: todas as seções salvas",
        ),
        action="append",
        default=[],
        metavar="NAME",
    )
    parser.add(
        "--steel",
        T(
            "a steel, for the effective properties; repeat it for more",
            "um aço, para as propriedades efetivas; repita para mais",
        ),
        action="append",
        default=[],
        metavar="NAME",
    )
    arguments = parser.parse_args(argv)
    path = user_path(arguments.file)
    write_section_table(path, arguments.section, arguments.steel, console.registry.catalog, console.language)
    console.say(WRITTEN(path=path.absolute()))


def _backup(parser: Parser, argv: list[str], console: Console) -> None:
    parser.parse_args(argv)
    if console.registry.failure:
        raise InputError("", T("No backup was made.", "Nenhuma cópia foi feita."))
    console.say(console.registry.database.back_up("manual"))


def _restore(parser: Parser, argv: list[str], console: Console) -> int:
    parser.add(
        "backup",
        T(
            "a backup's name or path; without one, the backups are listed",
            "o nome ou caminho de uma cópia; sem ele, as cópias são listadas",
        ),
        metavar="BACKUP",
        nargs="?",
    )
    parser.switch("--yes", T("do not ask", "não pergunta"), "-y")
    arguments, database = parser.parse_args(argv), data_folder() / DATABASE_NAME
    known = {path.name: path for path in backups.list_backups(database)}
    if not arguments.backup:
        for name in known:
            console.say(name)
        console.tell(
            T("Choose one: tui-metal catalog restore NAME", "Escolha uma: tui-metal catalog restore NOME")
            if known
            else joined([backups.NO_BACKUP, _AFRESH], " ")
        )
        return OK
    if not arguments.yes and not console.confirm(backups.RESTORE_QUESTION):
        return FAILED
    kept = backups.restore(database, known.get(arguments.backup) or user_path(arguments.backup))
    console.say(backups.KEPT(path=kept) if kept else messages.RESTORED(name=arguments.backup))
    return OK


def _reset(parser: Parser, argv: list[str], console: Console) -> int:
    parser.switch("--yes", T("do not ask", "não pergunta"), "-y")
    question = T(
        "Start afresh, without your entries, projects and settings?",
        "Recomeçar do zero, sem seus itens, projetos e configurações?",
    )
    if not parser.parse_args(argv).yes and not console.confirm(question):
        return FAILED
    kept = backups.reset(data_folder() / DATABASE_NAME)
    console.say(T("Started afresh.", "Recomeçado do zero."))
    if kept:
        console.say(T("What was there is kept in {path}", "O que havia está guardado em {path}")(path=kept))
    return OK


SUBCOMMANDS = {
    "import": Subcommand(
        T("import profiles and steels from a table", "importa perfis e aços de uma tabela"), _import
    ),
    "export": Subcommand(T("export your entries as a table", "exporta seus itens como tabela"), _export),
    "table": Subcommand(
        T(
            "write a property table of thin-walled sections",
            "grava uma tabela de propriedades de seções de parede fina",
        ),
        _table,
    ),
    "backup": Subcommand(
        T("back up the catalog and the projects", "faz uma cópia de segurança do catálogo e dos projetos"),
        _backup,
    ),
    "restore": Subcommand(
        T("list the backups, or go back to one", "lista as cópias de segurança, ou volta a uma delas"),
        _restore,
    ),
    "reset": Subcommand(
        T(
            "start afresh, keeping a copy of what was there",
            "recomeça do zero, guardando uma cópia do que havia",
        ),
        _reset,
    ),
}
