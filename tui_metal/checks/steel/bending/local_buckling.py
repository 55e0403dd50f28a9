"""FLM and FLA: local buckling of flanges, webs and tube walls in bending."""

from __future__ import annotations

from math import sqrt
from typing import NoReturn

from tui_metal.calc.errors import NotCovered
from tui_metal.calc.formula import Term, formula
from tui_metal.calc.record import Record
from tui_metal.calc.text import T
from tui_metal.calc.units import CM3, KNM, NONE
from tui_metal.checks import clauses
from tui_metal.checks.steel.bending.curve import CRITICAL, YIELD_LIMIT, Mode
from tui_metal.checks.steel.compression.local_buckling import flange_restraint, require_round_wall, width_2008
from tui_metal.sections.section import Flange, Section
from tui_metal.sections.steel import Steel

FLANGE_TITLE = T("FLM: local buckling of the flange", "FLM: flambagem local da mesa")
WEB_TITLE = T("FLA: local buckling of the web", "FLA: flambagem local da alma")
_WALL = T("Local buckling of the wall", "Flambagem local da parede")
FLANGE = {axis: Mode(f"FLM{axis}", FLANGE_TITLE, clauses.LOCAL_BENDING, "b", "t_f") for axis in "xy"}
WEB = {axis: Mode(f"FLA{axis}", WEB_TITLE, clauses.LOCAL_BENDING, "h", "t_w") for axis in "xy"}
TUBE_FLANGE = {axis: Mode(f"FLM{axis}", FLANGE_TITLE, clauses.TUBE_BENDING, "b", "t") for axis in "xy"}
TUBE_WEB = {axis: Mode(f"FLA{axis}", WEB_TITLE, clauses.TUBE_BENDING, "h", "t") for axis in "xy"}
_EFFECTIVE = Term(
    "W_ef",
    CM3,
    clauses.LOCAL_BENDING,
    T("Least modulus without the ineffective strip", "Módulo mínimo sem a faixa não efetiva"),
)
_PLASTIC_WALL = Term("M_wall", KNM, clauses.TUBE_BENDING, _WALL)
wall_width = width_2008.variant("b_ef_M", None, clauses.LOCAL_BENDING, sigma="f_y")


@formula("lambda_r_FLM", NONE, clauses.LOCAL_BENDING, YIELD_LIMIT)
def rolled_yield_limit(E: float, f_y: float) -> float:
    return 0.83 * sqrt(E / (0.7 * f_y))


@formula("lambda_r_FLM", NONE, clauses.LOCAL_BENDING, YIELD_LIMIT)
def welded_yield_limit(E: float, k_c: float, f_y: float) -> float:
    return 0.95 * sqrt(E * k_c / (0.7 * f_y))


@formula("M_cr_FLM", KNM, clauses.LOCAL_BENDING, CRITICAL)
def rolled_critical(E: float, W: float, lambda_: float) -> float:
    return 0.69 * E * W / lambda_**2


@formula("M_cr_FLM", KNM, clauses.LOCAL_BENDING, CRITICAL)
def welded_critical(E: float, k_c: float, W: float, lambda_: float) -> float:
    return 0.9 * E * k_c * W / lambda_**2


@formula("M_cr_ef", KNM, clauses.LOCAL_BENDING, CRITICAL)
def wall_critical(W_ef: float, W: float, f_y: float) -> float:
    return W_ef**2 / W * f_y


@formula("M_wall", KNM, clauses.TUBE_BENDING, _WALL)
def round_inelastic(E: float, D: float, t: float, f_y: float, W: float) -> float:
    return (0.021 * E / (D / t) + f_y) * W


@formula("M_wall", KNM, clauses.TUBE_BENDING, _WALL)
def round_elastic(E: float, W: float, D: float, t: float) -> float:
    return 0.33 * E * W / (D / t)


def outstand(
    record: Record, mode: Mode, s: Section, steel: Steel, flange: Flange, Mpl: float, W: float
) -> float:
    """The flange of an I section, a tee or a channel."""
    E, fy = steel.E, steel.fy
    record.remark(mode.title)
    kc = record.calc(flange_restraint, s.h, s.tw) if s.family == "i_welded" else 0.0
    slenderness = record.calc(mode.ratio, flange.b if s.family == "channel" else flange.b / 2, flange.t)
    if not kc and slenderness > rolled_yield_limit.compute(E, fy):
        record.warnings.append(
            T(
                "No rolled section has so slender a flange. If it is welded, say so: that resists much less.",
                "Nenhum perfil laminado tem mesa tão esbelta. Se for soldado, informe: a resistência é bem "
                "menor.",
            )
        )
    return mode.resistance(
        record,
        Mpl,
        slenderness,
        record.calc(mode.plastic_limit, 0.38, E, fy),
        lambda: record.calc(welded_yield_limit, E, kc, fy) if kc else record.calc(rolled_yield_limit, E, fy),
        lambda: record.calc(mode.residual_yield, fy, W),
        lambda: (
            record.calc(welded_critical, E, kc, W, slenderness)
            if kc
            else record.calc(rolled_critical, E, W, slenderness)
        ),
    )


def _slender_web() -> NoReturn:
    raise NotCovered(
        T(
            "the web is slender, with h/tw above 5.70 √(E/fy), which is covered only in a welded I",
            "a alma é esbelta, com h/tw acima de 5,70 √(E/fy), o que só é coberto no I soldado",
        )
    )


def bent_web(
    record: Record, mode: Mode, steel: Steel, h: float, t: float, c: float, Mpl: float, W: float
) -> float:
    """A web with the neutral axis across it; `c` sets its plastic limit."""
    record.remark(mode.title)
    return mode.resistance(
        record,
        Mpl,
        record.calc(mode.ratio, h, t),
        record.calc(mode.plastic_limit, c, steel.E, steel.fy),
        lambda: record.calc(mode.yield_limit, 5.7, steel.E, steel.fy),
        lambda: record.calc(mode.first_yield, steel.fy, W),
        _slender_web,
    )


def compressed_wall(record: Record, s: Section, steel: Steel, axis: str, Mpl: float, W: float) -> float:
    """A wall in uniform compression: a rectangular tube's flange, or a channel's web about y."""
    E, fy = steel.E, steel.fy
    if s.family == "channel":
        mode, b, t, ca, I, near, far = WEB["y"], s.h, s.tw, 0.34, s.Iy, s.xg, s.bf - s.xg
    else:
        width, depth, I = (s.b, s.d, s.Ix) if axis == "x" else (s.d, s.b, s.Iy)
        mode, b, t, ca, near, far = TUBE_FLANGE[axis], s.flat(width), s.t, 0.38, depth / 2, depth / 2

    def effective_modulus() -> float:
        whole = b / t <= (1.49 if s.family == "channel" else 1.40) * sqrt(E / fy)
        lost = 0.0 if whole else (b - record.calc(wall_width, t, E, fy, ca, b)) * t
        arm = near - t / 2
        shift = lost * arm / (s.A - lost)
        inertia = I - lost * (arm**2 + t**2 / 12) - (s.A - lost) * shift**2
        if lost >= s.A or inertia <= 0:
            raise NotCovered(
                T(
                    "local buckling leaves none of the tabulated inertia",
                    "a flambagem local não deixa nada da inércia tabelada",
                )
            )
        return record.state(_EFFECTIVE, min(inertia / max(near + shift, far - shift), W))

    record.remark(mode.title)
    return mode.resistance(
        record,
        Mpl,
        record.calc(mode.ratio, b, t),
        record.calc(mode.plastic_limit, 1.12, E, fy),
        lambda: record.calc(mode.yield_limit, 1.4, E, fy),
        lambda: record.calc(mode.first_yield, fy, effective_modulus()),
        lambda: record.calc(wall_critical, effective_modulus(), W, fy),
    )


def round_wall(record: Record, s: Section, steel: Steel, Mpl: float, W: float) -> float:
    require_round_wall(s, steel)
    if record.at_most("D/t", s.d / s.t, "lambda_p", 0.07 * steel.E / steel.fy):
        return record.state(_PLASTIC_WALL, Mpl)
    if record.at_most("D/t", s.d / s.t, "lambda_r", 0.31 * steel.E / steel.fy):
        return record.calc(round_inelastic, steel.E, s.d, s.t, steel.fy, W)
    return record.calc(round_elastic, steel.E, W, s.d, s.t)
