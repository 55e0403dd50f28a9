"""Block shear, from typed areas or over the paths that a regular bolt layout allows."""

from __future__ import annotations

from typing import NamedTuple

from tui_metal.calc.errors import InputError
from tui_metal.calc.formula import formula
from tui_metal.calc.record import Limit, Record
from tui_metal.calc.text import T
from tui_metal.calc.units import CM2, KN, MM
from tui_metal.checks import clauses
from tui_metal.sections.steel import Steel

BLOCK_SHEAR = Limit(
    "block_shear",
    T("Block shear", "Rasgamento"),
    KN,
    clauses.BLOCK_SHEAR,
    T(
        "Increase the pitch, the end or edge distance, or the thickness.",
        "Aumente o passo, a distância às bordas ou a espessura.",
    ),
)


class Layout(NamedTuple):
    """`rows` bolts in each of `columns` lines along the force. `edge` is None where no edge is free."""

    rows: int
    columns: int
    pitch: float
    gauge: float
    end: float
    edge: float | None

    @property
    def spacings(self) -> list[float]:
        return [
            spacing for count, spacing in ((self.rows, self.pitch), (self.columns, self.gauge)) if count > 1
        ]

    def validate(self, width: float) -> None:
        """`width` is what each hole takes."""
        for name, count, spacing in (("pitch", self.rows, self.pitch), ("gauge", self.columns, self.gauge)):
            if count > 1 and spacing <= width:
                message = T(
                    "the holes overlap: each takes {width}", "os furos se sobrepõem: cada um ocupa {width}"
                )
                raise InputError(name, message(width=MM.show(width)))
        for name, distance in (("end", self.end), ("edge", self.edge)):
            if distance is not None and distance <= width / 2:
                message = T(
                    "the hole breaks the edge: it takes {width}", "o furo rompe a borda: ele ocupa {width}"
                )
                raise InputError(name, message(width=MM.show(width)))


@formula(
    "F_r_Rd", KN, clauses.BLOCK_SHEAR, T("Block shear resistance", "Resistência ao colapso por rasgamento")
)
def block_resistance(
    f_u: float, A_nv: float, f_y: float, A_gv: float, C_ts: float, A_nt: float, gamma_a2: float
) -> float:
    return (0.6 * min(f_u * A_nv, f_y * A_gv) + C_ts * f_u * A_nt) / gamma_a2


@formula("A_gv", CM2, clauses.BLOCK_SHEAR, T("Gross area in shear", "Área bruta cisalhada"))
def gross_shear_area(n_v: float, e_end: float, n_r: float, p: float, t: float) -> float:
    return n_v * (e_end + (n_r - 1) * p) * t


@formula("A_nv", CM2, clauses.BLOCK_SHEAR, T("Net area in shear", "Área líquida cisalhada"))
def net_shear_area(A_gv: float, n_v: float, n_r: float, d_e: float, t: float) -> float:
    return A_gv - n_v * (n_r - 0.5) * d_e * t


@formula("A_nt", CM2, clauses.BLOCK_SHEAR, T("Net area in tension", "Área líquida tracionada"))
def net_tension_area(b_t: float, n_t: float, d_e: float, t: float) -> float:
    return (b_t - n_t * d_e) * t


class _Path(NamedTuple):
    title: T
    planes: int
    width: float  # of the face in tension
    holes: float  # on that face


def _paths(layout: Layout, free_edges: int, split: bool) -> list[_Path]:
    across, gaps = (layout.columns - 1) * layout.gauge, layout.columns - 1
    paths = (
        [_Path(T("between the outer bolt lines", "entre as linhas externas de parafusos"), 2, across, gaps)]
        if gaps
        else []
    )
    if layout.edge is not None and free_edges and not split:
        title = T(
            "along one bolt line and out to the edge", "ao longo de uma linha de parafusos e até a borda"
        )
        paths.append(_Path(title, 1, across + layout.edge, gaps + 0.5))
    if layout.edge is not None and free_edges == 2 and gaps:
        title = T("two strips, out to both edges", "duas faixas, até as duas bordas")
        paths.append(_Path(title, 2, 2 * layout.edge + across - layout.gauge, gaps))
    return paths


def weakest_path(
    record: Record,
    layout: Layout,
    free_edges: int,
    split: bool,
    t: float,
    width: float,
    steel: Steel,
    cts: float,
    gamma: float,
) -> float | None:
    """The least resistance, or None if no block can form. A web `split`s a flange into two outstands."""

    def resistance(sheet: Record, path: _Path) -> float:
        Agv = sheet.calc(gross_shear_area, path.planes, layout.end, layout.rows, layout.pitch, t)
        Anv = sheet.calc(net_shear_area, Agv, path.planes, layout.rows, width, t)
        Ant = sheet.calc(net_tension_area, path.width, path.holes, width, t)
        return sheet.calc(block_resistance, steel.fu, Anv, steel.fy, Agv, cts, Ant, gamma)

    scratch = Record("", "", record.edition)
    trials = sorted(
        ((resistance(scratch, path), path) for path in _paths(layout, free_edges, split)),
        key=lambda trial: trial[0],
    )
    if not trials:
        return None
    record.heading(BLOCK_SHEAR.title)
    for force, path in trials[1:]:
        record.remark(
            T("Stronger path, {path}: {force}.", "Caminho mais resistente, {path}: {force}.")(
                path=path.title, force=KN.show(force)
            )
        )
    record.remark(T("Weakest path: {path}.", "Caminho mais fraco: {path}.")(path=trials[0][1].title))
    return resistance(record, trials[0][1])
