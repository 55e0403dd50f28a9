"""Fillet welds: of one length and evenly loaded, or an eccentric group of segments."""

from __future__ import annotations

from tui_metal.calc.errors import InputError, Question
from tui_metal.calc.record import Record
from tui_metal.calc.text import T
from tui_metal.checks.connections.least_force import state_least_force
from tui_metal.checks.connections.weld.even import check_even, welded_leg
from tui_metal.checks.connections.weld.fillet import check_largest_leg
from tui_metal.checks.connections.weld.group import check_group
from tui_metal.checks.connections.weld.inputs import Weld
from tui_metal.checks.connections.weld.lines import overlapping
from tui_metal.checks.connections.weld.sketch import weld_sketch
from tui_metal.checks.item import NO_LOAD, Kind
from tui_metal.checks.yielding import YIELD, gross_yield

ANGLE_YIELD = YIELD._replace(
    id="angle_yield", title=T("Angle's yield", "Escoam. da cantoneira"), strength=False
)
_NO_SEGMENTS = T(
    "needs the welds as segments; give them, or clear this",
    "precisa das soldas como segmentos; informe-os, ou apague este campo",
)
_OVERLAP = T(
    "entries {one} and {other} overlap; give each fillet its own line, as on each face of a plate",
    "os itens {one} e {other} se sobrepõem; dê a cada filete sua linha, como em cada face de uma chapa",
)


def check_weld(w: Weld, record: Record) -> None:
    if not w.segments:
        if w.force_at is not None or w.mx:
            raise Question("mx" if w.mx else "force_at", _NO_SEGMENTS)
        w.need("length")
    if w.force is None and not (w.segments and w.mx is not None):
        raise InputError("", NO_LOAD)
    if w.force is None and w.force_at is not None:
        raise Question(
            "force_at", T("places a force, and there is none", "posiciona uma força, que não foi informada")
        )
    force = w.force or 0.0
    if w.segments:
        check_group(w, record)
    else:
        check_even(w, record, force, w.length or 0.0)
    if w.profile:
        welded_leg(w)  # refuses what is no angle
        record.check(ANGLE_YIELD, force, record.calc(gross_yield, w.profile.A, w.steel.fy, w.gamma_a1))
    check_largest_leg(w, record)
    state_least_force(record, force)
    record.not_checked.append(
        T(
            "Rupture and block shear of the parts joined, and the yield of those not described.",
            "Ruptura e rasgamento das peças unidas, e o escoamento das que não foram descritas.",
        )
    )
    if record.verdict == "ok" and (pair := next(overlapping(w.lines, w.t), None)):
        record.error = Question("segments", _OVERLAP(one=pair[0], other=pair[1]))


KIND = Kind(
    "weld",
    T("Fillet weld", "Solda de filete"),
    T(
        "Fillets, centred or in an eccentric group: both metals, leg and length.",
        "Filetes, centrados ou em grupo excêntrico: metais, perna e comprimento.",
    ),
    Weld,
    check_weld,
    weld_sketch,
    {
        "force": "110",
        "leg": "5",
        "length": "100",
        "count": "2",
        "electrode": "E70",
        "t": "8",
        "steel": "ASTM A36",
    },
    loads=("force",),
    highlights=("L_req", "L_heel", "L_toe", "qw"),
)
