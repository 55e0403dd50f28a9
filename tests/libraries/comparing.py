"""Running the product, and holding one of its figures against a library's."""

from tui_metal.calc.fields import Reader
from tui_metal.design.kinds import evaluate
from tui_metal.report.as_json import result_json

EXACT = 1e-9


def run(kind, raw):
    record = evaluate(kind, raw, Reader())
    assert record.error is None, (raw, result_json(record)["error"])
    return record


def section_of(profile):
    """The product's Section, in cm."""
    raw = {"profile": profile, "steel": {"fy": 250, "fu": 400}, "length": 100, "tension": 0}
    return run("member", raw).inputs.profile


def agree(what, ours, theirs, tolerance=EXACT, scale=None, case=None):
    """`tolerance` is a fraction of `scale`, or of the library's figure; a pair is (under, over)."""
    under, over = tolerance if isinstance(tolerance, tuple) else (tolerance, tolerance)
    difference = (ours - theirs) / (scale or abs(theirs))
    assert -under <= difference <= over, f"{what}: {ours} against the library's {theirs}; {case or ''}"
