"""The timber joint as a kind of item."""

from __future__ import annotations

from tui_metal.calc.errors import InputError
from tui_metal.calc.record import Record
from tui_metal.calc.text import T
from tui_metal.checks.item import NO_LOAD, Kind
from tui_metal.checks.timber.clauses import STANDARD
from tui_metal.checks.timber.joint.inputs import TimberJoint
from tui_metal.checks.timber.joint.pins import check_pins
from tui_metal.checks.timber.joint.sketch import joint_sketch
from tui_metal.checks.timber.joint.step import check_step
from tui_metal.checks.timber.material import design_strengths, doubt_kmod, doubt_radians, settled


def check_joint(j: TimberJoint, record: Record) -> None:
    timbers = {name: settled(j, name, record) for name in ("timber", "timber2") if name in vars(j)}
    record.inputs = j = j.replace(**timbers)
    if j.force is None:
        raise InputError("", NO_LOAD)
    doubt_kmod(j, j.duration, record)
    for name in ("angle1", "angle2"):
        doubt_radians(j, name, record)
    # Steel gains nothing from a short load.
    longest = 1.0 if record.edition == 2022 and j.type != "step" else 1.1
    found = [design_strengths(j, timber, record, longest) for timber in timbers.values()]
    (check_step if j.type == "step" else check_pins)(j, (found[0], found[-1]), record)


KIND = Kind(
    "timber_joint",
    T("Timber joint", "Ligação de madeira"),
    T("NBR 7190: bolts, nails, or a step joint.", "NBR 7190: parafusos, pregos, ou entalhe."),
    TimberJoint,
    check_joint,
    joint_sketch,
    {
        "type": "bolts",
        "timber": "D40 native",
        "moisture": "2",
        "force": "25",
        "diameter": "12.5",
        "grade": "A307",
        "t1": "30",
        "t2": "60",
        "planes": "2",
        "rows": "4",
    },
    loads=("force",),
    highlights=("Rd_fastener", "nef_required", "notch_required", "heel_required"),
    standard=STANDARD,
)
