"""Flags made from field descriptions."""

from __future__ import annotations

import argparse
from collections.abc import Callable, Collection, Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from difflib import get_close_matches
from typing import Any, NoReturn

from tui_metal.calc.errors import GIVEN_TWICE, InputError
from tui_metal.calc.fields import Field, Flag
from tui_metal.calc.inputs import with_fields_named
from tui_metal.calc.text import Language, T, flag_of, fold, printable, slug


def _in_portuguese(field: Field[Any]) -> str:
    return flag_of(slug(field.label.pt) or field.name)


class Parser(argparse.ArgumentParser):
    """Speaks `language`, and reports a mistake like any other bad input."""

    def __init__(
        self, language: Language, prog: str, description: T, examples: str = "", opening: T | None = None
    ) -> None:
        epilog = f"{T('examples', 'exemplos').render(language)}:\n{examples}" if examples else None
        super().__init__(
            prog,
            f"{prog} [...]",
            description.render(language),
            epilog,
            formatter_class=argparse.RawDescriptionHelpFormatter,
            allow_abbrev=False,
            add_help=False,
        )
        self.language = language
        self.field_flags: list[tuple[argparse.Action, Field[Any]]] = []
        self.entry_names: list[tuple[argparse.Action, Sequence[str]]] = []  # with their kinds of entry
        self._opening: Any = opening and self.add_argument_group(opening.render(language))
        self._group: Any = self
        self.section(T("options", "opções"))
        self.add("-h", T("show this help", "mostra esta ajuda"), "--help", action="help")

    def format_help(self) -> str:
        return super().format_help().replace("usage:", T("usage:", "uso:").render(self.language), 1)

    def section(self, title: T) -> None:
        self._group = self.add_argument_group(title.render(self.language))

    def add(self, name: str, help: T, *aliases: str, first: bool = False, **options: Any) -> argparse.Action:
        """With `first`, it is listed in the opening section, if there is one."""
        action: argparse.Action = ((first and self._opening) or self._group).add_argument(
            name, *aliases, help=help.render(self.language).replace("%", "%%"), **options
        )
        if not name.startswith("-"):
            shown = options.get("metavar", name)
            self.usage = str(self.usage).replace(
                "[...]", f"[{shown}] [...]" if options.get("nargs") else f"{shown} [...]"
            )
        return action

    def switch(self, name: str, help: T, *aliases: str, first: bool = False) -> None:
        self.add(name, help, *aliases, first=first, action="store_true")

    def add_sheet(self) -> None:
        self.add("--sheet", T("read only this sheet of a workbook", "lê só esta aba da planilha"), default="")

    def add_fields(self, fields: Iterable[Field[Any]], ungrouped: T, opening: Collection[str] = ()) -> None:
        groups: dict[T, list[Field[Any]]] = {}
        for field in fields:
            if not field.noted:
                groups.setdefault(field.group or ungrouped, []).append(field)
        outer = self._group
        taken = {flag_of(field.name.lower()) for members in groups.values() for field in members}
        for title, members in groups.items():
            self.section(title)
            for field in members:
                spellings = dict.fromkeys((flag_of(field.name), flag_of(field.name.lower())))
                first, *others = spellings
                alias = _in_portuguese(field)
                if self.language == "pt" and alias not in (*taken, *self._option_string_actions):
                    others.append(alias)
                value = field.unit.label or (
                    "|".join(field.choices) if 0 < len("".join(field.choices)) < 50 else "X"
                )
                alone = {"nargs": "?", "const": "yes"} if isinstance(field, Flag) else {}
                action = self.add(
                    first,
                    field.help,
                    *others,
                    first=field.name in opening,
                    dest=f"field:{field.name}",
                    metavar=value,
                    action=_Once,
                    **alone,
                )
                self.field_flags.append((action, field))
        self._group = outer

    def parse_args(self, args: Any = None, namespace: Any = None) -> Any:
        """A field's flag may be its Portuguese label, as --perfil."""
        flags = {_in_portuguese(field): action.option_strings[0] for action, field in self.field_flags}
        words = []
        for word in args:
            flag, equals, value = word.partition("=")
            is_own = flag in self._option_string_actions
            words.append(word if is_own else flags.get(fold(flag), flag) + equals + value)
        arguments, strays = self.parse_known_args(words)
        if strays:
            near = get_close_matches(fold(strays[0]), [*self._option_string_actions, *flags], 1, 0.7)
            hint = (
                T(" (did you mean {flag}?)", " (seria {flag}?)")(flag=near[0]).render(self.language)
                if near
                else ""
            )
            self.error(f"unrecognized arguments: {' '.join(strays)}{hint}")
        return arguments

    def error(self, message: str) -> NoReturn:
        for english, portuguese in _ARGPARSE if self.language == "pt" else ():
            message = message.replace(english, portuguese)
        raise InputError(
            "",
            T("{problem}; see `{command} --help`", "{problem}; veja `{command} --help`")(
                problem=printable(message), command=self.prog
            ),
        )


_ARGPARSE = (
    ("unrecognized arguments", "argumentos desconhecidos"),
    ("the following arguments are required", "faltam os argumentos"),
    ("expected one argument", "falta o valor"),
    ("invalid choice", "opção inválida"),
    ("choose from", "escolha entre"),
    ("argument ", "argumento "),
)


class _Once(argparse.Action):
    """A load given twice must not silently lose one of its values."""

    def __call__(
        self, parser: object, namespace: argparse.Namespace, values: object, option_string: str | None = None
    ) -> None:
        if getattr(namespace, self.dest) is not None:
            raise InputError(option_string or "", GIVEN_TWICE)
        setattr(namespace, self.dest, values)


def complete(action: argparse.Action, completer: Callable[..., Iterable[str]]) -> None:
    """What a Tab offers for its value, as argcomplete reads it."""
    action.completer = completer  # type: ignore[attr-defined]


@contextmanager
def naming(fields: Mapping[str, Field[Any]]) -> Iterator[None]:
    """Errors raised inside call these fields by their names in the user's language."""
    try:
        yield
    except InputError as error:
        raise with_fields_named(error, fields) if type(error) is InputError else error from None


def field_values(
    arguments: argparse.Namespace, fields: dict[str, Field[Any]], language: Language
) -> dict[str, object]:
    """The flags given, rewritten with a decimal point as jobs have it."""
    given = {name: getattr(arguments, f"field:{name}", None) for name in fields}
    for name, text in given.items():
        if language == "pt" and text and (problem := fields[name].comma_problem(text)):
            raise with_fields_named(InputError(name, problem), fields)
    return {
        name: fields[name].swapped(text) if language == "pt" else text
        for name, text in given.items()
        if text is not None
    }
