"""From the basic speed to the dynamic pressure at a height."""

from __future__ import annotations

from math import pow as power
from math import radians, tan
from typing import NamedTuple

from tui_metal.calc.errors import InputError, Problem
from tui_metal.calc.formula import Clause, Term, formula
from tui_metal.calc.interpolation import interpolated
from tui_metal.calc.record import Record
from tui_metal.calc.slopes import Unmarked
from tui_metal.calc.text import T
from tui_metal.calc.units import DEGREES, M_PER_S, METRES, NONE
from tui_metal.loads.wind import clauses
from tui_metal.loads.wind.inputs import Site
from tui_metal.loads.wind.record import IN_KN_PER_M2, IN_M

# The lowest and the gradient heights; then b and p for classes A, B and C.
_TERRAINS = {
    "I": (5, 250, (1.10, 1.11, 1.12), (0.06, 0.065, 0.07)),
    "II": (5, 300, (1.00, 1.00, 1.00), (0.085, 0.09, 0.10)),
    "III": (5, 350, (0.94, 0.94, 0.93), (0.10, 0.105, 0.115)),
    "IV": (5, 420, (0.86, 0.85, 0.84), (0.12, 0.125, 0.135)),
    "V": (10, 500, (0.74, 0.73, 0.71), (0.15, 0.16, 0.175)),
}
_GUSTS = (1.00, 0.98, 0.95)
_USES = {  # in 1988, in 2023
    "essential": (1.10, 1.11),
    "crowds": (1.00, 1.06),
    "ordinary": (1.00, 1.00),
    "low_occupancy_industry": (0.95, 1.00),
    "unoccupied": (0.95, 0.95),
    "temporary": (0.83, 0.83),
}
_TOO_MILD = T(
    "leaves out the least that the tables ask, so the structure must pass with {least} too",
    "não cobre o mínimo que as tabelas pedem, e por isso a estrutura deve passar também com {least}",
)
_ON_THE_MAP = (30, 50)

_V0 = Term("V_0", M_PER_S, clauses.BASIC_SPEED, T("Basic speed", "Velocidade básica"))
_S1 = Term("S_1", NONE, clauses.RELIEF, T("Relief factor", "Fator topográfico"))
_S3 = Term("S_3", NONE, clauses.USE, T("Statistical factor", "Fator estatístico"))
_HILL_SLOPE = Term("theta_t", DEGREES, None, T("Slope of the hill", "Inclinação do morro"))
_HILL = Term(
    "k_t",
    NONE,
    clauses.RELIEF,
    T(
        "tan(θ − 3°) from 6° to 17°; 0 up to 3°, 0.31 from 45°, and linear between",
        "tan(θ − 3°) de 6° a 17°; 0 até 3°, 0,31 a partir de 45°, e linear entre eles",
    ),
)
_CLASS = T(
    "Terrain {terrain} and class {size}, at z = {z}.", "Categoria {terrain} e classe {size}, em z = {z}."
)
_BOUNDED = T("S2 is that of z = {z}, where its table ends.", "S2 é o de z = {z}, onde termina sua tabela.")
_OFF_THE_MAP = T(
    "V0 = {v0} is outside the map, which runs from 30 to 50 m/s.",
    "V0 = {v0} está fora do mapa, que vai de 30 a 50 m/s.",
)
_UNDER_THE_MAP = T(
    "is under 30 m/s, the least on the map, and with that it does not pass",
    "é menor que 30 m/s, a mínima do mapa, e com ela não passa",
)
_OF_A_CREST = T("is needed on a crest", "é necessária no topo de morro")
_NO_HILL = T(
    "has no hill; choose crest, or clear the hill's fields",
    "não tem morro; escolha topo de morro, ou apague os campos do morro",
)
_TANGENT = T(
    "{n} has no unit, and may be rise over run: type {n}° or {percent} %",
    "{n} está sem unidade, e pode ser a tangente: digite {n}° ou {percent} %",
)
_MILDER = T(
    "is {typed}, and the face that the wind strikes makes it {own}, with more pressure",
    "é {typed}, e a face que o vento atinge a torna {own}, com mais pressão",
)
_USE = T("S3 is that of this use: {use}.", "S3 é o deste uso: {use}.")
_TAKEN = T("The relief is taken as flat.", "O relevo é tomado como plano.")


@formula(_S1.symbol, NONE, clauses.RELIEF, _S1.title)
def on_a_crest(z: float, d: float, k_t: float) -> float:
    return max(1, 1 + (2.5 - z / d) * k_t)


@formula("S_2", NONE, clauses.ROUGHNESS, T("Roughness factor", "Fator de rugosidade"))
def roughness(b_m: float, F_r: float, z: float, p: float) -> float:
    return b_m * F_r * power(z / 10, p)


@formula("V_k", M_PER_S, clauses.PRESSURE, T("Characteristic speed", "Velocidade característica"))
def speed(V_0: float, S_1: float, S_2: float, S_3: float) -> float:
    return V_0 * S_1 * S_2 * S_3


@formula("q", IN_KN_PER_M2, clauses.PRESSURE, T("Dynamic pressure", "Pressão dinâmica"))
def dynamic_pressure(V_k: float) -> float:
    return 0.613 * V_k**2 / 1000


class Pressure(NamedTuple):
    S1: float
    S2: float
    Vk: float
    q: float


def doubt_as_too_mild(name: str, mildest: object, shown: object, record: Record) -> None:
    problem = Problem(name, _TOO_MILD(least=shown))
    record.warnings.append(problem.text)
    record.doubt(problem, **{name: mildest})


class Exposure:
    """A site, whose own steps go on the record at once."""

    def __init__(self, site: Site, record: Record) -> None:
        self._site, self._record = site, record
        record.heading(T("Site", "Local"))
        record.state(_V0, site.v0)
        if not _ON_THE_MAP[0] <= site.v0 <= _ON_THE_MAP[1]:
            record.warnings.append(_OFF_THE_MAP(v0=M_PER_S.show(site.v0)))
        if site.v0 < _ON_THE_MAP[0] - 1e-9:
            record.doubt(Problem("v0", _UNDER_THE_MAP), v0=float(_ON_THE_MAP[0]))
        if site.s1 and site.relief in ("flat", "crest") and site.s1 < 1:
            raise InputError("s1", T("is under 1 only in a valley", "só é menor que 1 no vale"))
        self._hill = self._hill_factor()
        self._S1 = site.s1 or (0.9 if site.relief == "valley" else 1.0)
        if self._hill is None:
            record.state(_S1, self._S1)
            record.assumptions += [] if site.s1 or site.relief else [_TAKEN]
        record.assumptions += [] if site.s3 else [_USE(use=Site.fields["use"].show(site.use))]
        if site.s3 and site.s3 < (mildest := min(map(min, _USES.values()))):
            doubt_as_too_mild("s3", mildest, mildest, record)
        self._S3 = record.state(_S3, site.s3 or _USES[site.use][record.edition != 1988])

    def _hill_factor(self) -> float | None:
        site = self._site
        if site.s1 or (site.relief != "crest" and site.hill_slope is None and site.hill_height is None):
            return None
        if site.relief not in ("", "crest"):
            raise InputError("relief", _NO_HILL)
        site.need("hill_slope", "hill_height", why=_OF_A_CREST)
        if isinstance(site.hill_slope, Unmarked) and site.hill_slope <= 1:
            raise InputError("hill_slope", _TANGENT(n=float(site.hill_slope), percent=100 * site.hill_slope))
        slope = self._record.state(_HILL_SLOPE, site.hill_slope or 0.0)
        within = tan(radians(min(max(slope, 6), 17) - 3))
        return self._record.state(_HILL, interpolated(slope, (3, 6, 17, 45), (0, within, within, 0.31)))

    def size_class(self, face: float) -> str:
        """`face` is the longer side of the one that the wind strikes, or 0 if that is not known."""
        own, typed = "ABC"[(face > 20 + 1e-9) + (face > 50 + 1e-9)], self._site.size_class
        if face and typed > own:
            problem = Problem("size_class", _MILDER(typed=typed, own=own))
            self._record.warnings.append(Site.labelled(problem))
            self._record.doubt(problem, size_class=None)
        return typed or own

    def at(
        self, z: float, size: str, record: Record, suffix: str = "", clause: Clause = clauses.ROUGHNESS
    ) -> Pressure:
        """`suffix` tells its values from those of another direction."""
        site, column = self._site, "ABC".index(size)
        lowest, highest, b, p = _TERRAINS[site.terrain]
        record.remark(_CLASS(terrain=site.terrain, size=size, z=IN_M.show(z)))
        S1 = self._S1
        if self._hill is not None:
            S1 = record.calc(
                on_a_crest.keyed(f"S1{suffix}"), z, METRES.of(site.hill_height or 0.0), self._hill
            )
        if (bounded := float(min(max(z, lowest), highest))) != z:
            record.remark(_BOUNDED(z=IN_M.show(bounded)))
        S2 = record.calc(
            roughness.keyed(f"S2{suffix}").under(clause), b[column], _GUSTS[column], bounded, p[column]
        )
        Vk = record.calc(speed.keyed(f"Vk{suffix}"), site.v0, S1, S2, self._S3)
        return Pressure(S1, S2, Vk, record.calc(dynamic_pressure.keyed(f"q{suffix}"), Vk))
