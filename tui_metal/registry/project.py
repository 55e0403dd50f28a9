"""A project and its title block."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass

from tui_metal.calc.fields import Words
from tui_metal.calc.inputs import Inputs
from tui_metal.calc.text import T


class TitleBlock(Inputs):
    project = Words(
        T("Project", "Projeto"), T("The project's name.", "O nome do projeto."), aliases="name nome title"
    )
    client = Words(T("Client", "Cliente"), T("Whom the work is for.", "Para quem é o trabalho."))
    author = Words(T("Author", "Autor"), T("The engineer responsible.", "O engenheiro responsável."))
    registration = Words(
        T("Registration", "Registro"),
        T(
            "The author's professional registration, such as CREA.",
            "O registro profissional do autor, como o CREA.",
        ),
        aliases="registration_number crea",
    )
    revision = Words(T("Revision", "Revisão"), T("The revision of the report.", "A revisão do memorial."))


def title_rows(title: Mapping[str, str]) -> dict[object, object]:
    return {field.label: title[name] for name, field in TitleBlock.fields.items() if title.get(name)}


@dataclass
class Project:
    id: int  # its number in lists
    title: dict[str, str]
    uid: int
    is_damaged: bool = False  # its title is; so its name is unknown

    @property
    def name(self) -> str:
        return self.title.get("project") or f"#{self.id}"
