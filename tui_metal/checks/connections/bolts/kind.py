"""A rectangular group of bolts in shear and tension."""

from __future__ import annotations

from functools import partial
from math import hypot

from tui_metal.calc.errors import InputError, Problem, Question
from tui_metal.calc.formula import Term
from tui_metal.calc.record import Record
from tui_metal.calc.text import T
from tui_metal.calc.units import NONE
from tui_metal.checks.connections import bolt_holes as holes
from tui_metal.checks.connections.bolt_holes import Fit
from tui_metal.checks.connections.bolts.inputs import MOST_ROWS, Bolts
from tui_metal.checks.connections.bolts.resistance import fit_of, resist
from tui_metal.checks.connections.bolts.sketch import bolts_sketch
from tui_metal.checks.connections.bolts.slip import unanswered
from tui_metal.checks.connections.bolts.thinnest import check_against_thinnest
from tui_metal.checks.connections.holes import largest_hole
from tui_metal.checks.connections.least_force import state_least_force
from tui_metal.checks.item import NO_LOAD, Kind

_IN_PLANE_ONLY = T(
    "applies to a shear, and there is none. An eccentric tension is not covered: clear this, and give the "
    "worst bolt's tension times the number of bolts",
    "vale para o cisalhamento, que não foi informado. A tração excêntrica não é coberta: apague este campo, "
    "e informe a tração do pior parafuso vezes o número de parafusos",
)
_NEEDS_SLIP = T(
    "oversized holes, and slots along the force, need a slip-critical connection: choose its surface",
    "furos alargados, e alongados na direção da força, exigem ligação por atrito: escolha sua superfície",
)
_WHICH_WAY = T(
    "say which way they run: along the force they need a slip-critical connection",
    "informe sua direção: ao longo da força eles exigem ligação por atrito",
)
_FORCES = ("shear", "tension", "service_shear", "service_tension")
_NEEDED = Term("n_req", NONE, None, T("Bolts needed", "Parafusos necessários"), "bolts_needed")


def _bolts_needed(b: Bolts, record: Record) -> None:
    """The fewest that pass, by lengthening the lines."""
    for rows in range(2 if b.eccentricity and b.columns == 1 else 1, MOST_ROWS + 1):
        trial = Record("bolts", "", record.edition)
        try:
            resist(b.replace(rows=rows, pitch=b.pitch or 3 * b.bolt), trial)
        except InputError:
            return
        if trial.verdict == "not_covered":
            return
        if trial.verdict == "ok":
            record.heading(_NEEDED.title)
            if rows > 1 and not b.pitch:
                record.remark(T("At a pitch of three diameters.", "Com passo de três diâmetros."))
            record.state(_NEEDED, rows * b.columns)
            return
    record.warnings.append(
        T("Even {most} bolts in each line would not do.", "Nem {most} parafusos por linha bastariam.")(
            most=MOST_ROWS
        )
    )


def _reserve(b: Bolts, edition: int) -> float:
    """How many times its forces the group resists. Slip and prying are not proportional to them."""
    low, high = 1e-6, 1e12
    for _ in range(25):
        times, trial = (low * high) ** 0.5, Record("bolts", "", edition)
        forces = {name: force * times for name in _FORCES if (force := getattr(b, name))}
        resist(b.replace(**forces), trial)
        low, high = (low, times) if trial.verdict == "not_ok" else (times, high)
    return low


def check_bolts(b: Bolts, record: Record) -> None:
    if b.shear is None and b.tension is None and not (b.service_shear or b.service_tension):
        raise InputError("", NO_LOAD)
    if not b.grade and b.fub is None:
        raise InputError(
            "grade", T("is required, unless fub is typed", "falta preencher, a menos que fub seja digitado")
        )
    b.need(*(["pitch"] if b.rows > 1 else []), *(["gauge"] if b.columns > 1 else []))
    if b.eccentricity and b.tension and not b.shear:
        raise Question("eccentricity", _IN_PLANE_ONLY)
    resist(b, record)
    fit = fit_of(b, Record("", "", record.edition))
    edges = [edge for edge in (b.end, b.edge, b.is_pried and b.prying_a) if edge]
    holes.check_distances(record, fit, b.layout.spacings, edges, b.sheared_edges)
    _check_hole(b, record, fit)
    check_against_thinnest(b, record, edges)
    if b.shear or b.tension:
        _bolts_needed(b, record)
    reserve = partial(_reserve, b, record.edition) if b.surface or b.is_pried else None
    state_least_force(record, hypot(b.shear or 0.0, b.tension or 0.0), reserve)
    _list_the_rest(b, record)
    if record.verdict in ("ok", "none") and (problem := unanswered(b)):
        record.error = Question(*problem)


def _list_the_rest(b: Bolts, record: Record) -> None:
    if b.shear and not b.surface:
        record.not_checked.append(
            T("Slip: no surface is given.", "Deslizamento: a superfície não foi informada.")
        )
    if b.tension and not b.is_pried:
        record.not_checked.append(
            T(
                "Prying, and the bending of the plates: the tension is taken to include prying.",
                "Efeito alavanca e flexão das chapas: admite-se que a tração já inclui a alavanca.",
            )
        )
    record.not_checked.append(
        T(
            "Yield and rupture of the connected parts; the loss of strength to thick fillers.",
            "Escoamento e ruptura das peças conectadas; a perda de resistência com enchimentos espessos.",
        )
    )


def _check_hole(b: Bolts, record: Record, fit: Fit) -> None:
    if b.hole is not None:
        record.check(holes.HOLE, b.hole, largest_hole(b.bolt, fit.hole_type))
    if not b.shear or fit.hole_type == "standard":
        return
    if fit.hole_type != "oversized" and b.slots == "across":
        record.assumptions.append(
            T("The slots run across the force.", "Os furos alongados são transversais à força.")
        )
    elif b.surface:
        if fit.hole_type != "oversized" and b.slots:
            record.assumptions.append(
                T("The slots run along the force.", "Os furos alongados são paralelos à força.")
            )
    elif fit.hole_type == "oversized" or b.slots:
        record.uncovered = _NEEDS_SLIP
    else:
        record.doubt(Problem("slots", _WHICH_WAY), slots="along")


KIND = Kind(
    "bolts",
    T("Bolts", "Parafusos"),
    T(
        "Bolts: shear, tension, bearing, slip, prying and distances.",
        "Parafusos: corte, tração, contato, atrito, alavanca e distâncias.",
    ),
    Bolts,
    check_bolts,
    bolts_sketch,
    {
        "bolt": '3/4"',
        "grade": "A325",
        "shear": "180",
        "rows": "3",
        "columns": "1",
        "pitch": "60",
        "end": "35",
        "edge": "40",
        "t": "9.5",
        "steel": "ASTM A36",
    },
    loads=("shear", "tension"),
    highlights=("bolts_needed", "Fv_bolt"),
)
