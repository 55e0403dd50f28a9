"""What a report shows of a step is what was computed."""

import math
import re

import pytest

from tests.support.cases import CASES
from tui_metal.design.kinds import evaluate
from tui_metal.report import notation

_NAMES = {"sqrt": math.sqrt, "pi": math.pi, "ceil": math.ceil, "min": min, "max": max, "abs": abs}
_PYTHON = {
    "·": "*",
    "√": "sqrt",
    "π": "pi",
    "²": "**2",
    "³": "**3",
    "⁴": "**4",
    "^": "**",
    ";": ",",
    "∞": "1e999",
}


def as_python(text):
    for sign, python in _PYTHON.items():
        text = text.replace(sign, python)
    return re.sub(r"sqrt([\d.]+)", r"sqrt(\1)", text)


@pytest.mark.parametrize(
    "case",
    [c for c in CASES if c["kind"] != "frame" or "values.sway_ratio" in c["expect"]],
    ids=lambda case: case["name"],
)
def test_the_printed_numbers_give_the_printed_result(case, reader):
    steps = notation.presented(evaluate(case["kind"], case["input"], reader), "en")
    equations = [step for step in steps if isinstance(step, notation.Equation) and step.tree is not None]
    assert equations
    for step in equations:
        printed = notation.on_one_line(step.tree, step.numbers, "en")
        worked_out = eval(as_python(printed), {"__builtins__": {}}, _NAMES)
        assert worked_out == pytest.approx(float(as_python(step.result.split()[0])), rel=2e-3, abs=1e-3), (
            printed
        )
