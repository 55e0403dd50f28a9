"""What every kind of item has in common."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from typing import Any, NamedTuple, Unpack

from tui_metal.calc.errors import Problem
from tui_metal.calc.fields import Amount, Choice, Options, Reference, Words
from tui_metal.calc.inputs import Inputs
from tui_metal.calc.readings import SLIP
from tui_metal.calc.record import Record
from tui_metal.calc.sketch import Sketch
from tui_metal.calc.text import T, same
from tui_metal.calc.units import CM, METRES, MPA
from tui_metal.loads.combination_kinds import combination_field
from tui_metal.sections.profile_fields import table_fields
from tui_metal.sections.profile_input import read_profile
from tui_metal.sections.section import Section
from tui_metal.sections.steel import Steel, SteelInput, read_steel

GENERAL = T("Name and combination", "Nome e combinação")
NAME_AND_EDITION = T("Name and edition", "Nome e edição")
NO_LOAD = T(
    "no load is given; give one, or 0 for the capacity alone",
    "nenhum esforço informado; informe um, ou 0 para ver só a resistência",
)
_BRACED = T(
    "Required: the span is braced sideways every {length}, which is the length given.",
    "Exigência: o vão é travado lateralmente a cada {length}, que é o comprimento informado.",
)
AREAS, THICKNESSES, BOLTS, STRENGTHS = (0.5, 200), (2, 100), (8, 80), (150, 1200)  # usual ranges


def name_field(group: T) -> Words:
    help = T("Names the item in reports and projects.", "Identifica o item em relatórios e projetos.")
    return Words(T("Name", "Nome"), help, group=group, aliases="member barra elemento id mark marca")


def profile_field(help: T, **options: Unpack[Options]) -> Reference[Section]:
    options["aliases"] = "section secao bitola"
    return Reference("profile", read_profile, T("Profile", "Perfil"), help, table_fields, **options)


def steel_field(help: T, **options: Unpack[Options]) -> Reference[Steel]:
    options["aliases"] = "material"
    return Reference(
        "steel", read_steel, T("Steel", "Aço"), help, lambda raw: SteelInput.field_named, **options
    )


def fck_field() -> Amount:
    help = T("The concrete's characteristic strength.", "A resistência característica do concreto.")
    return Amount(MPA, same("fck"), help, least=10, most=100, usual=(15, 90), required=True)


class Item(Inputs):
    name = name_field(GENERAL)
    edition = Choice(
        T("Edition", "Edição"),
        T("The edition of NBR 8800.", "A edição da NBR 8800."),
        {"2024": same("NBR 8800:2024"), "2008": same("NBR 8800:2008")},
        "2024",
        group=GENERAL,
        aliases="norma",
    )
    combination = combination_field(GENERAL)

    @property
    def gamma_a1(self) -> float:
        return 1.0 if self.combination == "exceptional" else 1.1

    @property
    def gamma_a2(self) -> float:
        return 1.15 if self.combination == "exceptional" else 1.35


class Profiled(Item):
    """An item made of one profile, in one steel."""

    profile = profile_field(
        T(
            'A catalog name, or a designation such as L 2"x1/4" or TQ 100x4.',
            'Um nome do catálogo, ou uma designação como L 2"x1/4" ou TQ 100x4.',
        ),
        required=True,
    )
    steel = steel_field(
        T("A catalog name, such as A36 or A572 Gr 50.", "Um nome do catálogo, como A36 ou A572 Gr 50."),
        required=True,
    )


class Kind(NamedTuple):
    """All that forms, files and reports need to know about a kind of item."""

    name: str
    title: T
    about: T  # what it is for, in a line
    inputs: type[Inputs]
    run: Callable[[Any, Record], None]
    sketch: Callable[[Any, Record], Sketch] | None
    example: dict[str, str]  # what its form shows the first time
    loads: tuple[str, ...] = ()  # set to 0 to show capacities before a load is typed
    highlights: tuple[str, ...] = ()  # the values worth a place on the live panel
    record: type[Record] = Record
    accounts: bool = False  # for its own unused fields, where checking it again without each is too slow
    standard: str = "NBR 8800"
    subject: Callable[[Any], str] | None = None  # names its section, where no profile does
    is_slow: bool = False  # then the app does not check it under the other edition too

    @property
    def editions(self) -> list[str]:
        """Of its own standard, the default first."""
        return list(field.choices) if (field := self.inputs.fields.get("edition")) else ["2024"]

    def edition_of(self, given: Mapping[str, object]) -> int:
        """From fields that are read, or still raw."""
        if "edition" not in given:
            return int(field.default) if (field := self.inputs.fields.get("edition")) else 2024
        typed = str(given["edition"])
        return int(next((year for year in self.editions if year in typed), self.editions[0]))

    def other_edition(self, edition: int) -> str:
        return next(year for year in self.editions if int(year) != edition)

    def under(self, edition: str | None) -> dict[str, str]:
        """The fields that choose that edition, of whichever standard has it."""
        fields = (self.inputs.fields.get(name) for name in ("edition", "wind_edition"))
        return {field.name: edition for field in fields if field and edition and edition in field.choices}


def warn(record: Record, problems: list[Problem]) -> None:
    record.warnings += map((record.inputs or Inputs).labelled, problems)


def require_bracing(bar: Inputs, record: Record) -> None:
    """A length left from another use of the form would brace a span unseen."""
    given = vars(bar)
    if "lb" not in given and 0 < given.get("length", 0) < 0.95 * given.get("span", 0):
        record.assumptions.append(_BRACED(length=METRES.show(given["length"])))


def warn_of_lengths(bar: Inputs, record: Record) -> None:
    """Even with a unit, or from a program."""
    given = vars(bar)
    for name in ("length", "lx", "ly", "lz", "lb", "span"):
        if name in given and (length := given[name]) and not 20 <= length <= 6000:
            warn(record, [Problem(name, SLIP(value=CM.show(length)))])
    if not (span := given.get("span")):
        return
    for name in ("point_loads", "actions"):
        places = [at for entry in given.get(name, ()) if (at := vars(entry).get("at")) and 100 * at <= span]
        warn(record, [Problem(name, SLIP(value=CM.show(at))) for at in places[:1]])
