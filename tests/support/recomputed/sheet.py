"""Runs many items as one job and compares each with the figures worked out for it."""

import json
from math import sqrt
from pathlib import Path

import pytest

E, G = 20_000, 7_700
FY, FU = 25, 40
S = sqrt(E / FY)
STEEL = {"fy": 10 * FY, "fu": 10 * FU}
NOT_COVERED = {"ok": False, "verdict": "not_covered"}
NOT_OK = {"ok": False, "verdict": "not_ok"}

both_editions = pytest.mark.parametrize("edition", [2008, 2024])


def figure(result, key):
    """`id` is a check's capacity and `id.field` another of its fields; else a value or a top-level field."""
    name, _, field = key.partition(".")
    for check in result.get("checks", []):
        if check["id"] == name:
            return check[field or "capacity"]
    return result.get("values", {}).get(key, result.get(key))


def compare(cli, kind, common, rows, rel=1e-3):
    """Each row is an item's own fields and what is expected of it."""
    Path("job.json").write_text(json.dumps({kind: [{"steel": STEEL} | common | item for item, _ in rows]}))
    wrong = []
    for (item, expected), result in zip(rows, cli("check job.json --json").results, strict=True):
        for key, value in expected.items():
            found = figure(result, key)
            if found != (value if isinstance(value, bool | str) else pytest.approx(value, rel=rel, abs=1e-6)):
                wrong.append(f"{key}: {found}, recomputed {value}, for {item} {result.get('error', '')}")
    assert not wrong, "\n".join(wrong)
