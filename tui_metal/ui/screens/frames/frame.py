"""A frame: its lists and settings, beside its drawing and its verdict."""

from __future__ import annotations

from collections.abc import Sequence
from functools import partial
from pathlib import Path
from typing import Any

from tui_metal.calc.errors import InputError
from tui_metal.calc.fields import Field
from tui_metal.calc.inputs import Records
from tui_metal.calc.text import T, joined
from tui_metal.design.frame import carrying
from tui_metal.design.frame.inputs import Frame
from tui_metal.design.frame.record import FrameRecord
from tui_metal.files.sources import FTOOL_SUFFIX, as_saved_items, open_job
from tui_metal.files.tables.choices import Choices
from tui_metal.report import wording
from tui_metal.report.text.document import TextReport
from tui_metal.report.text.lines import Line
from tui_metal.ui.commands import Command, bindings, menu
from tui_metal.ui.screens.dialogs import Chooser
from tui_metal.ui.screens.files import FilePicker
from tui_metal.ui.screens.frames.bars import BASE_PLATE, BarsScreen
from tui_metal.ui.screens.frames.lists import FrameListScreen
from tui_metal.ui.screens.frames.sizing import FrameSizingScreen
from tui_metal.ui.screens.frames.templates import TemplateScreen
from tui_metal.ui.screens.items.item import OF_THE_CONNECTION, ItemScreen
from tui_metal.ui.state.frame_drawing import Entry, figure_of
from tui_metal.ui.widgets.finders import Option
from tui_metal.ui.widgets.lines import Lines
from tui_metal.ui.widgets.verdict import Picture

_OF_A_FILE = ("source", "analysis", "load_factor", "axes", "stiffness")
_OF_THE_PLATE = (
    *(
        "fck",
        "plate_length",
        "plate_width",
        "t",
        "anchor",
        "anchors",
        "anchor_offset",
        "anchor_fu",
        "anchor_fy",
    ),
    *("pedestal_length", "pedestal_width", "bearing_rule"),
)
_UNDO = T("Ctrl+Z brings the last frame back.", "Ctrl+Z traz de volta o pórtico anterior.")


class FrameScreen(ItemScreen):
    MENU = menu(
        Command(
            "ctrl+g",
            "from_template",
            T(
                "Start from a template: beam, portal, storeys, truss",
                "Partir de um modelo: viga, pórtico, pavimentos, treliça",
            ),
            T("Template", "Modelo"),
        ),
        Command(
            "f4",
            "size",
            T("Lightest profile for each group", "Perfil mais leve para cada grupo"),
            T("Size", "Perfis"),
        ),
        Command("f9", "show_bars", T("Bars and diagrams", "Barras e diagramas"), T("Diagrams", "Diagramas")),
        Command("ctrl+o", "open_ftool", T("Open an Ftool file", "Abrir um arquivo do Ftool")),
        BASE_PLATE,
    )
    BINDINGS = bindings(MENU)

    def picture(self, entry: Entry | None = None) -> Picture:
        record, values = self.document.record, dict(self.document.item.inputs)
        return lambda report, rows: report.frame(figure_of(record, values, entry), rows)

    def large_drawing(self, report: TextReport, height: int) -> list[Line]:
        return self.picture()(report, height)

    def drawing_title(self) -> T:
        return T("Drawing", "Desenho")

    def traits(self) -> tuple[str, ...]:
        frame = self.document.record.inputs
        owners = (frame, *frame.bars) if isinstance(frame, Frame) else ()
        return tuple({profile.family for each in owners if (profile := vars(each).get("profile"))})

    def mark_problems(self) -> None:
        yes, no = (Frame.fields["self_weight"].choices[key] for key in ("yes", "no"))
        self.state.placeholders = {"self_weight": yes if self.state.values.get("actions") else no}
        super().mark_problems()

    def reworded(self, command: Command) -> Command:
        command = super().reworded(command)
        gives_way = command.action in ("add_to_project", "list")  # in the footer, to the diagrams
        return command._replace(short=None) if gives_way else command

    def open_list(self, field: Field[Any], query: str = "") -> None:
        def show(panel: Lines, entry: Entry) -> None:
            self.show_verdict(panel, picture=self.picture(entry), about=(entry[0], dict(entry[1])))

        if isinstance(field, Records):
            self.open_view(FrameListScreen(field, self.document, self.change, show))
        else:
            super().open_list(field, query)

    def _solved(self) -> FrameRecord:
        """Its bars may yet ask something."""
        self.document.wait()
        record = self.document.record
        if isinstance(record, FrameRecord) and record.members:
            return record
        raise self.state.refusal(record.error or InputError("", wording.headline(record)))

    def action_show_bars(self) -> None:
        self.open_view(BarsScreen(self._solved(), self._report, self._carry_end, self.action_carry_base))

    def action_size(self) -> None:
        self.open_view(FrameSizingScreen(self.document, self.state))

    def action_from_template(self) -> None:
        def create(lists: dict[str, str]) -> None:
            steel = {} if self.state.values.get("steel") else {"steel": self.document.kind.example["steel"]}
            stale = ["profile", "load_factor"]
            if self.state.values.get("source"):
                stale += [*_OF_A_FILE, *([] if self.project else ["name"])]
            self.change(dict.fromkeys(stale, "") | lists | steel)
            self.app.tell(_UNDO)

        self.open_view(TemplateScreen(create))

    def action_open_ftool(self) -> None:
        def read(path: Path) -> None:
            job = open_job(path, Choices())
            item = as_saved_items(job, self.workspace.catalog)[0]
            kept = self._kept("steel", "edition", *(["name"] if self.project else []))
            self.document.replace(item.inputs | kept, self.document.item.pinned if self.project else {})
            self.app.tell(joined([*job.notices, _UNDO], " "))

        self.open(FilePicker((FTOOL_SUFFIX,), read))

    def _offer(self, title: T, found: Sequence[carrying.Carried], kept: Sequence[str]) -> None:
        def carry(each: carrying.Carried) -> None:
            self.carry(each.kind, each.fields, kept)
            if each.caution:
                self.app.tell(each.caution, "warn")

        if len(found) == 1:
            carry(found[0])
        else:
            self.open(Chooser(title, [Option(each.title, partial(carry, each)) for each in found]))

    def action_carry_base(self) -> None:
        analysis = self._solved().analysis
        assert analysis
        found = carrying.base_plates(analysis, self.document.item.inputs, self.workspace.language)
        self._offer(T("The base plate of", "A placa de base do"), found, _OF_THE_PLATE)

    def _carry_end(self, bar: int) -> None:
        record = self._solved()
        assert record.analysis
        found = carrying.connections(record.analysis, bar, record.members[bar], self.document.item.inputs)
        self._offer(T("The connection at node", "A ligação no nó"), found, OF_THE_CONNECTION)
