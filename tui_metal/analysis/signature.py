"""A section's signature curve, and the local and distortional loads that are read from it."""

from __future__ import annotations

import math
from collections.abc import Iterator
from typing import TYPE_CHECKING, NamedTuple

from tui_metal.analysis.libraries import allow_numpy
from tui_metal.calc.errors import NotCovered
from tui_metal.calc.sketch import Point
from tui_metal.calc.text import T
from tui_metal.sections.cold import Form, Template, outline_of
from tui_metal.sections.thin.flats import flats_of
from tui_metal.sections.thin.walls import Shape, Wall

if TYPE_CHECKING:
    from tui_metal.analysis.strips import Strip, Strips

E = 20_000.0  # kN/cm2; every load here is in proportion to it
MOST_NODES = 400
_LENGTHS, _SHORTEST, _LONGEST, _LOCAL = 60, 0.2, 20.0, 1.2  # all but the first, times the larger side
_STEP = (_LONGEST / _SHORTEST) ** (1 / (_LENGTHS - 1))
_FEW_WALLS = 30  # up to here each flat has six strips
_LOWER = 0.995  # times a minimum; any nearer, a reading is that minimum again
_FARTHEST = 100.0  # times the larger side, in the search for a hidden mode
_FREE_EDGE = 0.43 * math.pi**2 * E / (12 * (1 - 0.3**2))  # times (t/b)², a long plate's buckling stress
_LUMPS = T(
    "finite strips cannot model lumped areas; draw them as elements",
    "as faixas finitas não representam áreas concentradas; desenhe-as como elementos",
)
_NO_LOAD = T(
    "finite strips find no buckling load for it", "as faixas finitas não lhe encontram carga crítica"
)
_TOO_FINE = T(
    "finite strips take up to {most} nodes, and this section needs {count}; draw it with fewer elements",
    "as faixas finitas aceitam até {most} nós, e esta seção exige {count}; desenhe-a com menos elementos",
)


class Load(NamedTuple):
    """Uniform compression has no axis. A moment compresses the top or the right (+1), or the other side."""

    axis: str = ""
    sense: int = 1

    @property
    def key(self) -> str:
        return f"M{self.axis}{'+' if self.sense > 0 else '-'}" if self.axis else "N"


class Reading(NamedTuple):
    load: float
    length: float  # of the half-wave
    # minimum; with none: cutoff, plate (its free edge alone), estimate or uncovered (at the mode's length)
    rule: str


class Critical(NamedTuple):
    local: Reading
    distortional: Reading | None  # None where no lip is compressed


class Mesh(NamedTuple):
    nodes: list[Point]
    strips: list[Strip]


class Signature(NamedTuple):
    points: list[tuple[float, float]]  # half-wavelength, load
    critical: Critical
    mesh: Mesh
    modes: list[list[Point]]  # of the local reading, and of the distortional one


def _pieces(shape: Shape, wall: Wall, side: float, is_free: bool) -> int:
    width = math.dist(shape.nodes[wall.start], shape.nodes[wall.end])
    if len(shape.walls) > _FEW_WALLS:
        needs = abs(wall.sweep) / (math.pi / 8), 12 * width / side, min(width / wall.t / 12, 4)
        return math.ceil(max(needs))
    if wall.sweep:
        return max(4, math.ceil(abs(wall.sweep) / (math.pi / 8) - 1e-6))
    return 2 if is_free and width < min(15 * wall.t, side / 4) else 6


def mesh_of(shape: Shape, side: float) -> Mesh:
    if shape.lumps:
        raise NotCovered(_LUMPS)
    meeting, mesh = shape.walls_at(), Mesh([], [])
    numbers = {node: place for place, node in enumerate(n for n, walls in enumerate(meeting) if walls)}
    mesh.nodes.extend(shape.nodes[node] for node in numbers)
    for wall in shape.walls:
        is_free = len(meeting[wall.start]) == 1 or len(meeting[wall.end]) == 1
        inner = shape.path(wall, _pieces(shape, wall, side, is_free))[1:-1]
        chain = [
            numbers[wall.start],
            *range(len(mesh.nodes), len(mesh.nodes) + len(inner)),
            numbers[wall.end],
        ]
        mesh.nodes.extend(inner)
        mesh.strips.extend((chain[at], chain[at + 1], wall.t) for at in range(len(chain) - 1))
    if len(mesh.nodes) > MOST_NODES:
        raise NotCovered(_TOO_FINE(most=MOST_NODES, count=len(mesh.nodes)))
    return mesh


def _larger_side(form: Form) -> float:
    if isinstance(form, Template):
        return max(form.d, form.bf)
    left, bottom, right, top = outline_of(form)[1].bounds
    return max(right - left, top - bottom)


def require_strips(form: Form) -> None:
    """Raises NotCovered, at little cost, for a shape that strips cannot model."""
    if not isinstance(form, Template):
        mesh_of(outline_of(form)[0], _larger_side(form))


def stress_at(form: Form, load: Load, point: Point) -> float:
    """Under a unit load, with the bar held in the plane of the moment."""
    full = outline_of(form)[1]
    if not load.axis:
        return 1 / full.A
    return load.sense * (
        (point[1] - full.yc) / full.Ix if load.axis == "x" else (point[0] - full.xc) / full.Iy
    )


def compresses_a_lip(form: Form, load: Load) -> bool:
    """Any fold of a drawn section may act as one."""
    if not isinstance(form, Template):
        return True
    on_its_back = {"lipped_channel": Load("y", -1), "hat": Load("x", 1)}.get(form.shape)
    return bool(form.lip) and load != on_its_back


def _estimated_length(form: Template, load: Load) -> float:
    """Lau and Hancock's, of a flange with its lip on a web."""
    web, flange = (form.bf, form.d) if form.shape == "hat" else (form.d, form.bf)
    h, b, d = web - form.t, flange - form.t, form.lip - form.t / 2
    inertia = form.t * d**3 * math.sin(math.radians(form.lip_angle)) ** 2 * (4 * b + d) / (12 * (b + d))
    one_flange = load.axis == ("y" if form.shape == "hat" else "x")
    return float(4.8 * ((0.5 if one_flange else 1) * inertia * b**2 * h / form.t**3) ** 0.25)


def _dips(points: list[Point]) -> Iterator[tuple[float, float, float]]:
    """Each point lower than its neighbours, with the length at the bottom of the parabola through them."""
    for (_, before), (length, load), (following, after) in zip(points, points[1:], points[2:], strict=False):
        if before > load <= after:
            yield (
                length,
                load,
                length * (following / length) ** ((before - after) / (2 * (before - 2 * load + after))),
            )


class _Curve:
    def __init__(self, form: Form, load: Load) -> None:
        allow_numpy()
        from tui_metal.analysis.strips import Strips

        self.form, self.load, self.shape = form, load, outline_of(form)[0]
        self.side = _larger_side(form)
        if isinstance(form, Template) and form.shape == "back_to_back":
            # Between their joints, each channel buckles alone.
            self.shape = outline_of(form._replace(shape="lipped_channel" if form.lip else "channel"))[0]
        # The reading rules were tried on these.
        self.is_usual = isinstance(form, Template) and form.shape not in ("hat", "angle") and load.axis != "y"
        self.mesh = mesh_of(self.shape, self.side)
        self.solver: Strips = Strips(*self.mesh, [stress_at(form, load, node) for node in self.mesh.nodes])
        self.points = [(length, self.at(length)) for length in self._lengths()]

    def _lengths(self) -> Iterator[float]:
        """Other shapes may have a narrow plate, which buckles in a shorter wave."""
        first, shortest = 0, _SHORTEST * self.side
        if not self.is_usual:
            widths = [flat.width for flat in flats_of(self.shape) if flat.width > 5 * flat.t]
            first = min(0, math.floor(math.log(0.4 * min(widths, default=self.side) / shortest, _STEP)))
        return (shortest * _STEP**step for step in range(first, _LENGTHS))

    def at(self, length: float) -> float:
        return E * self.solver.factor(length)

    def minima(self) -> list[Reading]:
        return [
            min(Reading(self.at(better), better, "minimum"), Reading(load, length, "minimum"))
            for length, load, better in _dips(self.points)
        ]

    def read_at(self, length: float, rule: str) -> Reading:
        return Reading(self.at(length), length, rule)

    def uncovered(self) -> list[Reading]:
        """The curve at the lengths where distortion has its minima once global buckling is prevented."""
        points, length = list[Point](), _LOCAL * self.side / _STEP**2
        while length < _LONGEST * self.side or (
            points[-1][1] < points[-2][1] and length < _FARTHEST * self.side
        ):
            points.append((length, E * self.solver.factor_in_place(length)))
            length *= _STEP**2
        found = [self.read_at(better, "uncovered") for _, _, better in _dips(points)]
        # Where it falls to the end, the section twists without warping, as an angle does.
        return found + [Reading(points[-1][1], _LOCAL * self.side, "plate")] * (points[-1][1] < points[-2][1])

    def free_edges(self) -> Iterator[Reading]:
        """A leg that only twists has no minimum: its curve falls toward that of a plate with a free edge."""
        for flat in flats_of(self.shape):
            stress = max(stress_at(self.form, self.load, end) for end in (flat.start, flat.end))
            if not flat.stiffened and stress > 0:
                yield Reading(_FREE_EDGE * (flat.t / flat.width) ** 2 / stress, _LOCAL * self.side, "plate")

    def critical(self) -> Critical:
        minima, form, has_mode = self.minima(), self.form, compresses_a_lip(self.form, self.load)
        beyond = [each for each in minima if each.length > _LOCAL * self.side]
        local = [each for each in minima if each not in beyond] if self.is_usual and has_mode else minima
        if not local:
            local = [
                self.read_at(_LOCAL * self.side, "cutoff"),
                *([] if self.is_usual else self.free_edges()),
            ]
        if not has_mode:
            return Critical(min(local), None)
        # A missing minimum is a mode that the others hide, and never the lack of one.
        if not isinstance(form, Template):
            beyond += (each for each in self.uncovered() if each.load < _LOWER * min(local).load)
        elif not beyond:
            beyond.append(self.read_at(_estimated_length(form, self.load), "estimate"))
        return Critical(min(local), min(beyond if self.is_usual else beyond + local))


def signature(form: Form, load: Load) -> Signature:
    """It imports numpy and scipy. Raises NotCovered for a shape that strips cannot model."""
    try:
        curve = _Curve(form, load)
        critical = curve.critical()
    except (ArithmeticError, RuntimeError, ValueError):  # as of a flat plate bent across its thickness
        raise NotCovered(_NO_LOAD) from None
    modes = [curve.solver.mode(each.length, curve.at(each.length) / E) for each in critical if each]
    return Signature(curve.points, critical, curve.mesh, modes)
