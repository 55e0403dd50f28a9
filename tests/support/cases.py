"""The reference cases, for the tests and for the table in docs/validation.md."""

import tomllib
from pathlib import Path

from tui_metal.design.kinds import evaluate
from tui_metal.report.as_json import result_json

CASES = [
    case
    for path in sorted((Path(__file__).parent.parent / "cases").glob("*.toml"))
    for case in tomllib.loads(path.read_text(encoding="utf-8"))["case"]
]


def figures(case, reader):
    """Our value for each of the case's expected ones."""
    result = result_json(evaluate(case["kind"], case["input"], reader))
    found = result | {f"values.{key}": value for key, value in result["values"].items()}
    found |= {
        f"checks.{check['id']}.{key}": value for check in result["checks"] for key, value in check.items()
    }
    found |= {
        f"{name}.{key}": value
        for listed in result.get("forces", {}).get("design", {}).values()
        if isinstance(listed, dict)
        for name, own in listed.items()
        for key, value in own.items()
    }
    return {path: found.get(path) for path in case["expect"]}
