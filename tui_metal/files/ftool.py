"""Ftool's .ftl files, versions 4.00 and 4.01. No official description is known, so what is unsure is refused.

The layout comes from public files, and from the notes of nicchonsanchez/ftool-reverse-engineering.
"""

from __future__ import annotations

import math
import re
from collections.abc import Callable
from typing import NamedTuple, TypeVar

from tui_metal.calc.errors import InputError, Problem
from tui_metal.calc.sketch import Point
from tui_metal.calc.text import T, printable, quoted, some
from tui_metal.design.frame.entries import HOLDS
from tui_metal.design.frame.inputs import MOST_BARS

V = TypeVar("V")
Entry = dict[str, object]
_NAMED = re.compile(r"(.*?)'(.*)'(.*)")
_SUPPORTS = {holds: name for name, holds in HOLDS.items() if name != "free"}
_LINE = T("{file}, line {line}", "{file}, linha {line}")
_NOT_FTOOL = T(
    "is not a file of Ftool 4.00 or 4.01; save it in one of those",
    "não é um arquivo do Ftool 4.00 ou 4.01; salve-o em um deles",
)
_UNEXPECTED = T(
    "is not laid out as in the Ftool files that are known",
    "não segue o formato conhecido dos arquivos do Ftool",
)
_CUT_SHORT = T("ends before its model does", "termina antes do fim do modelo")
_NO_BARS = T("has no bars", "não tem barras")
_TOO_MANY = T("has more than {most} bars", "tem mais de {most} barras")
_REFUSED = T("not supported: {what}", "recurso não aceito: {what}")
_REFUSED_AT = T("not supported: {what} ({places})", "recurso não aceito: {what} ({places})")
_CASES = T("several load cases, or combinations", "vários casos de carga, ou combinações")
_END_MOMENTS = T("moments on the ends of bars", "momentos nas extremidades das barras")
_TRAINS = T("load trains", "trens-tipo")
_PIECES = T("separate pieces", "partes separadas")
_SPRINGS, _INCLINED = T("springs", "molas"), T("inclined supports", "apoios inclinados")
_GUIDES = T("supports that hold the rotation and slide", "apoios que impedem o giro e deslizam")
_IMPOSED = T("imposed displacements", "deslocamentos prescritos")
_NODAL_MOMENTS = T(
    "nodal moments, whose sign is not confirmed", "momentos nodais, cujo sinal não foi confirmado"
)
_LOCAL = T("uniform loads on local axes", "cargas uniformes nos eixos locais")
_LINEAR, _TEMPERATURE = T("linear loads", "cargas lineares"), T("temperatures", "temperaturas")
_RIGID = T("bars with their axial or shear strain switched", "barras com restrição de deformação")
_READ = T(
    "Read from Ftool, in kN and m. Nodes: {nodes}; supports: {supports}; bars: {bars}; loads: {loads}.",
    "Lido do Ftool, em kN e m. Nós: {nodes}; apoios: {supports}; barras: {bars}; cargas: {loads}.",
)
_BY_PROPERTIES = T(
    "Sections read as A and I: {names}. Only a bar given a profile and a steel is checked.",
    "Destas seções, só a área e a inércia foram lidas: {names}. Só é verificada a barra que receber perfil "
    "e aço.",
)
_BY_NAME = T(
    "Sections taken as the profiles of their names, bent about x: {names}.",
    "Seções tomadas como os perfis de mesmo nome, fletidos em x: {names}.",
)


class _Named(NamedTuple):
    name: str
    numbers: list[float]


class _Lines:
    def __init__(self, text: str, file: str) -> None:
        self._lines, self._file, self._number = re.split(r"\r\n|\r|\n", text), file, 0

    def error(self, message: T = _UNEXPECTED) -> InputError:
        return InputError(_LINE(file=self._file, line=self._number), message)

    def text(self) -> str:
        while self._number < len(self._lines):
            self._number += 1
            if line := self._lines[self._number - 1].strip():
                return line
        raise InputError(self._file, _CUT_SHORT)

    def _parsed(self, text: str, count: int | None) -> list[float]:
        try:
            numbers = list(map(float, text.split()))
        except ValueError:
            raise self.error() from None
        if count not in (None, len(numbers)) or not all(map(math.isfinite, numbers)):
            raise self.error()
        return numbers

    def numbers(self, count: int | None = None) -> list[float]:
        return self._parsed(self.text(), count)

    def whole(self, count: int) -> list[int]:
        numbers = self.numbers(count)
        if any(number != int(number) for number in numbers):
            raise self.error()
        return list(map(int, numbers))

    def named(self, count: int) -> _Named:
        if not (found := _NAMED.fullmatch(self.text())):
            raise self.error()
        return _Named(printable(found[2]).strip()[:200], self._parsed(f"{found[1]} {found[3]}", count))

    def table(self, entry: Callable[[], V]) -> list[V]:
        if (count := self.whole(1)[0]) < 0:
            raise self.error()
        return [entry() for _ in range(count)]

    def choice(self, table: list[V]) -> V | None:
        """A table is counted from 1, and 0 is none."""
        if not 0 <= (number := self.whole(1)[0]) <= len(table):
            raise self.error()
        return table[number - 1] if number else None

    def end(self) -> None:
        while self._number < len(self._lines):
            self._number += 1
            if self._lines[self._number - 1].strip(" \t\x1a"):
                raise self.error(_REFUSED(what=_PIECES))


def _properties(kind: float, sizes: list[float]) -> tuple[float, float] | None:
    """A and I, in m² and m⁴, of the types whose numbers are understood."""
    match kind, sizes:
        case 0, [A, _, I, _, _, _]:
            return A, I
        case 1, [d, b]:
            return b * d, b * d**3 / 12
        case 8, [D, t] if 0 < 2 * t <= D:
            return math.pi * t * (D - t), math.pi * (D**4 - (D - 2 * t) ** 4) / 64
        case 11, [d, b, t, other] if t == other and 0 < 2 * t <= min(b, d):  # which wall is which is unknown
            return b * d - (b - 2 * t) * (d - 2 * t), (b * d**3 - (b - 2 * t) * (d - 2 * t) ** 3) / 12
    return None


class _Model:
    def __init__(self, lines: _Lines) -> None:
        self._lines = lines
        self.nodes: list[Entry] = []
        self.bars: list[Entry] = []
        self.loads: list[Entry] = []
        self.refused: dict[T, list[str]] = {}
        self.sections: dict[T, dict[str, None]] = {_BY_PROPERTIES: {}, _BY_NAME: {}}
        self._vertices: dict[int, tuple[str, Point]] = {}
        x, y = self._header()
        self._tables()
        first = self._node((x, y))
        while (mark := lines.whole(1)[0]) == 1:
            self._record(lines.whole(11), first)
            if len(self.bars) > MOST_BARS:
                raise lines.error(_TOO_MANY(most=MOST_BARS))
        if mark:
            raise lines.error()
        lines.end()

    def _header(self) -> list[float]:
        """The first vertex, among the settings."""
        lines = self._lines
        if lines.text().split() not in (["400", "0"], ["401", "0"]):
            raise lines.error(_NOT_FTOOL)
        return [lines.numbers(2 if line == 5 else None) for line in range(2, 17)][3]

    def _tables(self) -> None:
        lines = self._lines

        def none_of(what: T) -> None:
            if lines.whole(1)[0]:
                raise lines.error(_REFUSED(what=what))

        if len(lines.table(lambda: lines.named(1))) > 1:
            raise lines.error(_REFUSED(what=_CASES))
        none_of(_CASES)
        self._nodal = lines.table(lambda: lines.named(3))
        none_of(_END_MOMENTS)
        self._uniform = lines.table(lambda: lines.named(3))
        self._linear = lines.table(lambda: lines.named(5))
        self._temperatures = lines.table(lambda: lines.named(2))
        self._moduli = lines.table(lambda: (lines.named(1), lines.numbers(4))[1][0])
        self._sections = lines.table(lambda: (lines.named(2), lines.numbers()))
        none_of(_TRAINS)
        lines.table(lambda: lines.numbers(8))  # dimension lines

    def _refuse(self, place: str, *found: tuple[object, T]) -> None:
        for applies, what in found:
            if applies:
                self.refused.setdefault(what, []).append(place)

    def _node(self, point: Point) -> tuple[str, Point]:
        lines, name = self._lines, f"N{len(self.nodes) + 1}"
        _, *holds, angle = lines.numbers(5)
        if not set(holds) <= {0, 1, 2}:
            raise lines.error()
        lines.numbers(3)  # the springs' stiffness
        load = lines.choice(self._nodal)
        is_moved, *moves = lines.numbers(4)
        support = _SUPPORTS.get((holds[0] == 1, holds[1] == 1, holds[2] == 1))
        self._refuse(
            f"x = {point[0]:g}, y = {point[1]:g}",
            (2 in holds, _SPRINGS),
            (support is None and 2 not in holds, _GUIDES),
            (angle and any(holds), _INCLINED),
            (is_moved and any(moves), _IMPOSED),
            (load and load.numbers[2], _NODAL_MOMENTS),
        )
        self.nodes.append(
            {"name": name, "x": point[0], "y": point[1]} | ({"support": support} if support else {})
        )
        if load and any(load.numbers):
            self._load({"node": name}, fx=load.numbers[0], fy=load.numbers[1])
        return name, point

    def _load(self, where: Entry, **forces: float) -> None:
        self.loads.append(where | {axis: force for axis, force in forces.items() if force})

    def _record(self, fields: list[int], first: tuple[str, Point]) -> None:
        """A bar is found by its vertices' numbers: the two diagonals of a panel have one bounding box."""
        lines, (kind, _, _, one, old, other, _, new, start, _, _) = self._lines, fields
        if kind == -1:
            return
        self._vertices = self._vertices or {old: first}
        if kind not in (2, 4) or not self._vertices.keys() >= ({old} if kind == 2 else {one, other}):
            raise lines.error(_REFUSED(what=_PIECES))
        ends = (old, new) if kind == 2 else (one, other)
        if start not in ends or (kind == 2 and new in self._vertices):
            raise lines.error()
        x, y, *_ = lines.numbers(2 if kind == 2 else 4)
        bar, box = self._bar()
        if kind == 2:
            self._vertices[new] = self._node((x, y))
        (bar["from"], a), (bar["to"], b) = (
            self._vertices[n] for n in (ends if start == ends[0] else ends[::-1])
        )
        corners = [*sorted((a[0], b[0])), *sorted((a[1], b[1]))]
        if not all(
            math.isclose(own, stored, rel_tol=1e-4, abs_tol=1e-4)
            for own, stored in zip(corners, box, strict=True)
        ):
            raise lines.error()

    def _bar(self) -> tuple[Entry, list[float]]:
        lines, name = self._lines, f"B{len(self.bars) + 1}"
        if lines.whole(1)[0]:
            raise lines.error()
        box = lines.numbers(4)
        _, at_start, at_end, *switches, _ = lines.whole(6)
        if not {at_start, at_end} <= {0, 1}:
            raise lines.error()
        modulus, section = lines.choice(self._moduli), lines.choice(self._sections)
        lines.choice([])  # end moments, of which there is no table
        uniform, linear, temperature = map(lines.choice, (self._uniform, self._linear, self._temperatures))
        self._refuse(
            f"x = {(box[0] + box[1]) / 2:g}, y = {(box[2] + box[3]) / 2:g}",
            (any(switches), _RIGID),
            (uniform and uniform.numbers[0], _LOCAL),
            (linear, _LINEAR),
            (temperature, _TEMPERATURE),
        )
        bar: Entry = {"name": name, "from": "", "to": ""}
        if at_start or at_end:
            bar["hinges"] = "both" if at_start and at_end else "start" if at_start else "end"
        self.bars.append(bar)
        bar |= self._section(*section, modulus) if section else {}
        if uniform and any(uniform.numbers[1:]):
            self._load({"bar": name}, qx=uniform.numbers[1], qy=uniform.numbers[2])
        return bar, box

    def _section(self, head: _Named, sizes: list[float], modulus: float | None) -> Entry:
        properties = _properties(head.numbers[0], sizes) if all(abs(size) < 1e9 for size in sizes) else None
        self.sections[_BY_PROPERTIES if properties else _BY_NAME][head.name] = None
        if not properties:
            return {"group": head.name, "profile": head.name}
        A, I = properties
        stiffness = {"A": A * 1e4, "I": I * 1e8} if A > 0 and I > 0 and modulus else {}
        return {"group": head.name, **stiffness, **({"E": modulus / 1000} if stiffness and modulus else {})}


def read_ftool(text: str, file: str) -> tuple[Entry, list[T]]:
    """The fields of a frame, and what to tell of the reading."""
    model = _Model(_Lines(text, file))
    if not model.bars:
        raise InputError(file, _NO_BARS)
    if model.refused:
        raise InputError.of(
            [
                Problem(
                    file, _REFUSED_AT(what=what, places="; ".join(places[:3]) + "; …" * (len(places) > 3))
                )
                for what, places in model.refused.items()
            ]
        )
    supports = sum("support" in node for node in model.nodes)
    notices = [_READ(nodes=len(model.nodes), supports=supports, bars=len(model.bars), loads=len(model.loads))]
    notices += [note(names=some(map(quoted, names))) for note, names in model.sections.items() if names]
    fields: Entry = {"name": file.rpartition(".")[0][:200], "source": file[:200], "analysis": "first_order"}
    return fields | {"nodes": model.nodes, "bars": model.bars, "loads": model.loads}, notices
