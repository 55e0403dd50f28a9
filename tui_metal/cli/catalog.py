"""tui-metal catalog: reading and editing entries."""

from __future__ import annotations

import argparse
from difflib import SequenceMatcher
from typing import Any

from tui_metal.calc.errors import InputError, NotCovered
from tui_metal.calc.text import T, joined, quoted
from tui_metal.cli import catalog_files
from tui_metal.cli.console import BAD_INPUT, FAILED, OK, Console
from tui_metal.cli.flags import Parser, field_values, naming
from tui_metal.cli.subcommands import Subcommand, dispatch
from tui_metal.files.results import json_text
from tui_metal.registry.editing import copy_name, read_entry, without_stale_properties
from tui_metal.registry.entry import ENTRY_KINDS, SOURCES, Entry
from tui_metal.report import contents, messages
from tui_metal.sections.names import name_key
from tui_metal.sections.outline import section_sketch
from tui_metal.sections.profile_fields import ProfileInput
from tui_metal.sections.section import FAMILIES
from tui_metal.sections.steel import SteelInput
from tui_metal.sections.timber import TimberInput

_EXAMPLES = """  tui-metal catalog list w200
  tui-metal catalog show "W 200x52"
  tui-metal catalog add "Acme 300" --family i_welded --d 300 --bf 150 --tf 9.5 --tw 6.3
  tui-metal catalog add "Acme steel" --fy 300 --fu 420
  tui-metal catalog add Garapa --group hardwood --fc0k 55 --fvk 6.4 --E 18000 --density 890
  tui-metal catalog import mill.xlsx --sheet CS --family i_welded --prefix "Mill CS " --dry-run"""
_FIELDS = TimberInput.fields | ProfileInput.fields | SteelInput.fields
_JSON = T("print JSON", "imprime JSON")


def _entry_json(entry: Entry) -> dict[str, Any]:
    data: dict[str, Any] = {"name": entry.name, "source": entry.source}
    if entry.kind == "section":
        return data | {"definition": entry.spec}
    if entry.kind == "timber":
        return data | {
            "group": entry.value.group,
            "edition": entry.value.edition,
            "values": entry.value.properties(),
        }
    if entry.kind == "steel":
        note = entry.value.grade.note
        return data | {"values": entry.value.properties()} | ({"note": note.render("en")} if note else {})
    section = entry.value
    sizes = {name: getattr(section, name) for name in (*section.sizes, "h", "gap") if getattr(section, name)}
    tabulated = [name for name in section.properties() if name in section.spec]
    return data | {
        "family": entry.family,
        "series": entry.series,
        "values": sizes | section.properties(),
        "tabulated": tabulated,
    }


def _print_json(entries: list[Entry]) -> None:
    print(
        json_text(
            {
                f"{kind}s": [_entry_json(entry) for entry in entries if entry.kind == kind]
                for kind in ENTRY_KINDS
            }
        )
    )


def _list(parser: Parser, argv: list[str], console: Console) -> int:
    parser.add("query", T("part of a name", "parte de um nome"), nargs="*", metavar="QUERY")
    parser.add("--family", T("only this family", "só esta família"), choices=FAMILIES, default="")
    parser.add("--table", T("only this table", "só esta tabela"), choices=SOURCES, default="")
    parser.switch("--json", _JSON)
    arguments, registry = parser.parse_args(argv), console.registry
    query = " ".join(arguments.query)
    found = {
        kind: registry.catalog.search(kind, query, arguments.family, arguments.table, registry.picks(kind)[0])
        for kind in ENTRY_KINDS
    }
    # The registry's notices have named the damaged ones.
    status = BAD_INPUT if any(entry.is_damaged for entries in found.values() for entry in entries) else OK
    found = {kind: [entry for entry in entries if not entry.is_damaged] for kind, entries in found.items()}
    if arguments.json:
        _print_json([entry for entries in found.values() for entry in entries])
        return status
    if status == OK and not any(found.values()):
        console.tell(
            registry.catalog.unknown("profile", query).text
            if query
            else T("Nothing matches.", "Nada encontrado.")
        )
    table = T("Table", "Tabela")
    if found["profile"]:
        headers = [
            T("Profile", "Perfil"),
            T("Family", "Família"),
            table,
            "kg/m",
            "A cm²",
            "Ix cm⁴",
            "Iy cm⁴",
            "rmin cm",
        ]
        rows = [
            [
                e.name,
                FAMILIES[e.family],
                SOURCES[e.source],
                e.mass,
                e.value.A,
                e.value.Ix,
                e.value.Iy,
                e.value.rmin,
            ]
            for e in found["profile"]
        ]
        console.lines(console.report.table(headers, rows))
    if found["steel"]:
        rows = [[e.name, SOURCES[e.source], e.spec["fy"], e.spec["fu"]] for e in found["steel"]]
        console.lines(console.report.table([T("Steel", "Aço"), table, "fy MPa", "fu MPa"], rows))
    if found["timber"]:
        rows = [
            [e.name, e.value.edition or SOURCES[e.source], *(e.spec[name] for name in ("fc0k", "fvk", "E"))]
            for e in found["timber"]
        ]
        console.lines(
            console.report.table([T("Timber", "Madeira"), table, "fc0k MPa", "fvk MPa", "E MPa"], rows)
        )
    if found["section"]:
        console.lines(
            console.report.table(
                [T("Thin-walled section", "Seção de parede fina"), table],
                [[e.name, SOURCES[e.source]] for e in found["section"]],
            )
        )
    return status


def _add_name(parser: Parser) -> None:
    name = parser.add("name", T("the entry's name", "o nome do item"), metavar="NAME")
    parser.entry_names.append((name, list(ENTRY_KINDS)))
    parser.add(
        "--kind",
        T("which kind, if several share the name", "qual espécie, se várias têm o mesmo nome"),
        choices=ENTRY_KINDS,
    )


def _named(arguments: argparse.Namespace, console: Console) -> Entry:
    catalog, kinds = console.registry.catalog, [arguments.kind] if arguments.kind else list(ENTRY_KINDS)
    found = [entry for kind in kinds if (entry := catalog.meant(kind, arguments.name))]
    if len(found) > 1:
        raise InputError(
            "--kind",
            T("is needed: several entries have this name", "é necessário: vários itens têm este nome"),
        )
    if not found:

        def likeness(kind: str) -> float:
            key, near = name_key(kind, arguments.name[:200]), catalog.nearest(kind, arguments.name, 1)
            keys = [each for entry in near for each in (entry.key, *entry.aliases.split())]
            return max((SequenceMatcher(None, key, each).ratio() for each in keys), default=0.0)

        raise catalog.unknown(max(kinds, key=likeness), arguments.name)
    return found[0]


def _show(parser: Parser, argv: list[str], console: Console) -> None:
    _add_name(parser)
    parser.switch("--json", _JSON)
    arguments = parser.parse_args(argv)
    try:
        entry = _named(arguments, console)
    except InputError as unknown:
        try:
            section = console.registry.catalog.find("profile", arguments.name)
        except NotCovered as gap:
            raise InputError("", gap.reason) from None
        except InputError:
            raise unknown from None
        if console.registry.catalog.meant("profile", arguments.name):
            raise
        entry = Entry.new("profile", section.name, section.spec, section.source)
    if arguments.json:
        print(json_text(_entry_json(entry)))
    elif entry.kind == "profile":
        console.lines(
            [
                *console.report.block(contents.section_pairs(entry.value)),
                [],
                *console.report.block(section_sketch(entry.value)),
            ]
        )
    elif entry.kind != "section":
        console.lines(console.report.block(contents.pairs_of(entry.kind, entry.value)))
    else:
        console.lines(console.report.pairs([(key, str(value)) for key, value in entry.spec.items()]))


def _store(kind: str, raw: dict[str, object], console: Console, replaces: Entry | None = None) -> None:
    with naming(_FIELDS):
        entry, doubts = read_entry(kind, raw, console.registry.reader())
    console.registry.save(entry, replaces)
    for doubt in doubts:
        console.tell(joined([T("Warning", "Aviso"), doubt.text], ": "))
    console.say(messages.SAVED(name=entry.name))


def _add(parser: Parser, argv: list[str], console: Console) -> None:
    parser.add("name", T("the new entry's name", "o nome do novo item"), metavar="NAME", nargs="?")
    parser.add_fields(
        _FIELDS.values(), T("A profile, a steel or a timber", "Um perfil, um aço ou uma madeira")
    )
    arguments = parser.parse_args(argv)
    raw = {"name": arguments.name} | field_values(arguments, _FIELDS, console.language)
    kind = (
        "steel"
        if raw.keys() & {"fy", "fu"}
        else "timber"
        if raw.keys() & {"fc0k", "fvk", "group"}
        else "profile"
    )
    _store(kind, raw, console)


def _edit(parser: Parser, argv: list[str], console: Console) -> None:
    _add_name(parser)
    parser.add_fields(_FIELDS.values(), T('What changes; "" clears a value', 'O que muda; "" apaga um valor'))
    arguments = parser.parse_args(argv)
    old = _named(arguments, console)
    own = old.source == "user"
    if not own:
        console.tell(
            T(
                "{name} is read-only, so the changes go to a copy.",
                "{name} é somente leitura, então as mudanças vão para uma cópia.",
            )(name=quoted(old.name))
        )
    name = old.name if own else copy_name(old.name).render(console.language)
    changes = field_values(arguments, _FIELDS, console.language)
    kept = without_stale_properties(old.spec, changes)
    if len(kept) < len(old.spec):
        console.tell(messages.NOW_COMPUTED)
    _store(old.kind, {"name": name} | kept | changes, console, old if own else None)


def _duplicate(parser: Parser, argv: list[str], console: Console) -> None:
    _add_name(parser)
    parser.add("new", T("the copy's name", "o nome da cópia"), metavar="NEW", nargs="?")
    arguments = parser.parse_args(argv)
    old = _named(arguments, console)
    _store(
        old.kind, old.spec | {"name": arguments.new or copy_name(old.name).render(console.language)}, console
    )


def _remove(parser: Parser, argv: list[str], console: Console) -> int | None:
    _add_name(parser)
    parser.switch("--yes", T("do not ask", "não pergunta"), "-y")
    arguments = parser.parse_args(argv)
    entry = _named(arguments, console)
    if (
        entry.source == "user"
        and not arguments.yes
        and not console.confirm(messages.DELETE(name=quoted(entry.name)))
    ):
        return FAILED
    console.registry.delete(entry)
    console.say(
        T(
            "Deleted: {name}. `tui-metal catalog undo` brings it back.",
            "Excluído: {name}. `tui-metal catalog undo` o traz de volta.",
        )(name=entry.name)
    )
    return None


def _undo(parser: Parser, argv: list[str], console: Console) -> None:
    parser.parse_args(argv)
    console.say(messages.RESTORED(name=console.registry.undo_delete().name))


def _favourite(parser: Parser, argv: list[str], console: Console) -> None:
    _add_name(parser)
    parser.switch("--off", T("unmark it", "desmarca"))
    arguments = parser.parse_args(argv)
    entry = _named(arguments, console)
    console.registry.note_pick(entry.kind, entry.name, not arguments.off)
    console.say(messages.SAVED(name=entry.name))


def _stock(parser: Parser, argv: list[str], console: Console) -> None:
    listed = parser.add(
        "names",
        T(
            "catalog names or designations; without any, the stock is listed",
            "nomes do catálogo ou designações; sem nenhum, o estoque é listado",
        ),
        nargs="*",
        metavar="NAME",
    )
    parser.entry_names.append((listed, ["profile"]))
    parser.switch("--off", T("unmark them", "desmarca"))
    arguments, registry = parser.parse_args(argv), console.registry
    if not arguments.names:
        for name in (stock := registry.stock()):
            console.say(name)
        if not stock:
            console.tell(
                T("No profile is marked as in stock.", "Nenhum perfil está marcado como em estoque.")
            )
        return
    try:
        names = [registry.catalog.find("profile", name).name for name in arguments.names]
    except NotCovered as gap:
        raise InputError("", gap.reason) from None
    registry.mark_stock(names, not arguments.off)
    console.say(T("In stock: {count}", "Em estoque: {count}")(count=len(registry.stock())))


_SUBCOMMANDS = {
    "list": Subcommand(T("list or search the catalog", "lista ou pesquisa o catálogo"), _list),
    "show": Subcommand(T("show an entry or a designation", "mostra um item ou uma designação"), _show),
    "add": Subcommand(
        T("add a profile, a steel or a timber", "adiciona um perfil, um aço ou uma madeira"), _add
    ),
    "edit": Subcommand(
        T("change an entry; a built-in one is copied", "altera um item; um embutido é copiado"), _edit
    ),
    "duplicate": Subcommand(T("copy an entry", "copia um item"), _duplicate),
    "remove": Subcommand(T("delete one of your entries", "exclui um item seu"), _remove),
    "undo": Subcommand(T("bring back the entry deleted last", "traz de volta o último item excluído"), _undo),
    "favourite": Subcommand(
        T("put an entry first in the lists", "põe um item no topo das listas"), _favourite
    ),
    "stock": Subcommand(
        T(
            "mark profiles as in stock, for `size --in-stock`",
            "marca perfis em estoque, para `size --in-stock`",
        ),
        _stock,
    ),
    **catalog_files.SUBCOMMANDS,
}


def subcommands(edition: str | None) -> dict[str, Subcommand]:
    return _SUBCOMMANDS


def run(argv: list[str], edition: str | None, console: Console) -> int:
    return dispatch("catalog", _SUBCOMMANDS, _EXAMPLES, argv, console)
