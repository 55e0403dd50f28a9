"""NBR 14762 as the rules of a member under one set of design forces."""

from __future__ import annotations

from functools import partial

from tui_metal.calc.errors import InputError
from tui_metal.calc.record import Record
from tui_metal.calc.text import T
from tui_metal.checks.cold_formed import bending, compression, holes, shear, tension
from tui_metal.checks.cold_formed.inputs import ColdMember
from tui_metal.checks.cold_formed.interaction import check_interactions
from tui_metal.checks.cold_formed.proportions import check_proportions, require_covered
from tui_metal.checks.cold_formed.sheeting import is_uplift
from tui_metal.checks.cold_formed.slenderness import note_joints
from tui_metal.checks.cold_formed.stiffness import effective_inertia
from tui_metal.checks.steel.forces import HOT_ROLLED, Rules
from tui_metal.checks.steel.span.loading import has_span_loads
from tui_metal.sections.cold import as_cold

_FASTENERS = T(
    "Screws, bolts and welds (section 10), at the ends and along the member.",
    "Parafusos e soldas (seção 10), nas pontas e ao longo da barra.",
)
_CRIPPLING = T(
    "Web crippling at supports and under loads (annex D); torsion from loads off the shear centre.",
    "Enrugamento da alma nos apoios e sob as cargas (anexo D); torção de cargas fora do centro de "
    "cisalhamento.",
)
_BARE = T(
    "t is the steel's own thickness, with no coating. The gain from cold work is ignored.",
    "t é a espessura do aço, sem revestimento. O ganho do trabalho a frio é ignorado.",
)
_COATED = T(
    "The coating is taken off the nominal thickness. The gain from cold work is ignored.",
    "O revestimento é descontado da espessura nominal. O ganho do trabalho a frio é ignorado.",
)
_OTHER_FLANGE = T(
    "is needed, or the span: the sheeting does not hold the flange that uplift compresses",
    "é necessário, ou o vão: a telha não contém a mesa que a sucção comprime",
)
_NOT_BY_SPAN = T(
    "continuous needs the moments of your own analysis; the loads on a span give those of a simple one",
    "contínua precisa dos momentos da sua análise; as cargas no vão dão os de uma terça biapoiada",
)


def _compression(m: ColdMember, record: Record, force: float) -> None:
    compression.check_compression(m, record, force)
    holes.check_holed_compression(m, record, force, compression.GAMMA)


def _bending(m: ColdMember, record: Record, moment: float, axis: str) -> None:
    if axis == "x" and is_uplift(m) and m.lb_uplift is None:  # Lb may be that of the sheeted flange
        other = m.held_every or m.length
        if not other:
            m.need("lb_uplift", why=_OTHER_FLANGE)
        m = m.replace(lb=max(m.unbraced("lb", m.lb), other or 0.0))
    bending.check_bending(m, record, moment, axis)
    holes.check_holed_bending(m, record, moment, axis)


def _shear(m: ColdMember, record: Record, force: float, axis: str) -> None:
    webs = shear.webs_along(as_cold(m.profile), axis)
    shear.check_shear(m, record, force, axis, webs)
    holes.check_holed_shear(m, record, axis, webs.number * webs.h * webs.t)


def _begin(m: ColdMember, record: Record) -> None:
    s = as_cold(m.profile)
    require_covered(s)
    if m.sheeting == "continuous" and has_span_loads(m):
        raise InputError("sheeting", _NOT_BY_SPAN)
    note_joints(m, record)
    record.assumptions.append(_COATED if s.coating else _BARE)


def _end(m: ColdMember, record: Record) -> None:
    found = {check.limit.id for check in record.checks}
    bent = "".join(axis for axis, other in ("xy", "yx") if found & {f"bending_{axis}", f"shear_{other}"})
    check_proportions(record, as_cold(m.profile), "compression" in found, bent)
    record.not_checked += [_FASTENERS, _CRIPPLING] if bent else [_FASTENERS]


COLD_FORMED = Rules(
    {
        "tension": (tension.YIELD, tension.check_tension),
        "compression": (compression.COMPRESSION, _compression),
        "mx": (bending.BENDING["x"], partial(_bending, axis="x")),
        "my": (bending.BENDING["y"], partial(_bending, axis="y")),
        "vy": (shear.SHEAR["y"], partial(_shear, axis="y")),
        "vx": (shear.SHEAR["x"], partial(_shear, axis="x")),
        "torsion": HOT_ROLLED.runs["torsion"],
    },
    _begin,
    check_interactions,
    _end,
    effective_inertia,
)
