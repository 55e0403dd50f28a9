"""The app as a whole: its tabs, and the commands that every screen has."""

from __future__ import annotations

import importlib
from collections.abc import Callable
from functools import partial

from tui_metal.calc.text import T, same
from tui_metal.ui.member_view import MemberView
from tui_metal.ui.shell import Host, Shell, Tab
from tui_metal.ui.text_view import TextView
from tui_metal.ui.view import Command, View
from tui_metal.ui.workspace import Workspace


def _on_first_visit(module: str, name: str) -> Callable[[Shell], View]:
    """Importing a tab only when it is opened keeps the start light."""
    return lambda shell: getattr(importlib.import_module(f"tui_metal.ui.{module}"), name)(shell)


TABS = (
    Tab(T("Check", "Verificar"), lambda shell: MemberView(shell, shell.workspace.draft("member"))),
    Tab(T("Project", "Projeto"), _on_first_visit("project_view", "ProjectView")),
    Tab(T("Catalog", "Catálogo"), _on_first_visit("catalog_view", "CatalogView")),
    Tab(T("Tools", "Ferramentas"), _on_first_visit("tools_view", "ToolsView")),
)


class _HelpView(TextView):
    modal = True


def _help(shell: Shell) -> None:
    from tui_metal.ui.help_text import help_lines

    if isinstance(shell.view, _HelpView):
        shell.view.leave()
    else:
        shell.open(_HelpView(shell, partial(help_lines, shell.view, shell.commands())))


def _about(shell: Shell) -> None:
    from tui_metal.ui.help_text import about_lines

    shell.open(_HelpView(shell, partial(about_lines, shell.workspace.registry.database.path)))


def _commands(shell: Shell) -> list[Command]:
    go_to = T("Go to: {tab}", "Ir para: {tab}")
    tabs = [
        Command("", go_to(tab=tab.title), partial(shell.go_to, position))
        for position, tab in enumerate(TABS)
        if position != shell.tab
    ]
    return [
        *(
            []
            if shell.view.modal
            else [Command("ctrl+n", T("Next tab", "Próxima aba"), partial(shell.go_to, shell.tab + 1)), *tabs]
        ),
        Command("f7", same("Idioma / language: Português, English"), shell.workspace.switch_language),
        Command("f1", T("Help", "Ajuda"), partial(_help, shell), T("Help", "Ajuda")),
        Command("", T("About tui-metal", "Sobre o tui-metal"), partial(_about, shell)),
        Command("ctrl+q", T("Quit", "Sair"), shell.quit),
    ]


def new_shell(workspace: Workspace, host: Host, plain_signs: bool = False) -> Shell:
    return Shell(workspace, host, TABS, _commands, plain_signs)
