"""Whatever comes in, the parsers answer with a value or an InputError, and no result is a false OK."""

import contextlib
import json
import math
import random
import zipfile
from functools import partial
from pathlib import Path

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import tui_metal
from tests.support.cases import CASES
from tests.support.frames import from_template
from tests.support.ftool import FREE, PINNED, ROLLER, ftool
from tests.support.paths import EVERY_KIND, EXAMPLES, ROOF_TRUSS, ROOT, SAMPLES
from tui_metal.calc.errors import InputError, NotCovered
from tui_metal.calc.fields import Reference
from tui_metal.calc.numbers import read_quantity
from tui_metal.calc.units import CM
from tui_metal.design.kinds import evaluate, kind_named
from tui_metal.files.catalogs.importing import Options, plan_import
from tui_metal.files.results import outcome_json
from tui_metal.files.sources import open_job
from tui_metal.files.tables.choices import Choices
from tui_metal.report.as_json import result_json
from tui_metal.report.markdown import item_markdown
from tui_metal.report.text.document import text_report
from tui_metal.sections.tabulated import overstated

pytestmark = pytest.mark.slow

ODD_VALUES = [
    0,
    1,
    2,
    3,
    7.5,
    40,
    300,
    5000,
    -1,
    -300,
    1e-9,
    1e-5,
    1e9,
    1e308,
    "",
    "x",
    "3/4 in",
    "1 2; 3 4",
    "yes",
    True,
    None,
    [],
    {},
    [1, 2, 3],
    [[1]],
    {"a": 1},
]
ODD_PROFILES = [
    "L 50x5",
    "2L 50x5",
    "TQ 100x4",
    "TC 100x4",
    "CH 100x10",
    "BR 20",
    "T 100x100x8x6",
    "C250X22.8",
    "W 200x52",
    "VS 600x95",
]


def pieces(*words):
    return st.lists(st.sampled_from(words), max_size=9).map("".join)


def assert_sound(record):
    result = result_json(record)
    json.dumps(result, allow_nan=False)
    if result["ok"]:
        assert record.checks
        assert not any(math.isnan(value) for value in record.values().values())
        for check in record.checks:
            assert check.waived or 0 <= check.demand <= check.capacity < math.inf, check


@settings(max_examples=400)
@given(pieces(*"0159.,/-+e \"'½", "m", "mm", "in", "000", "nan", "٣") | st.text(max_size=8))
def test_quantities(text):
    with contextlib.suppress(InputError):
        assert math.isfinite(read_quantity(text, CM))


@settings(max_examples=400)
@given(
    st.sampled_from(
        ["L", "2L", "PS", "T", "U", "TR", "TQ", "TC", "CH", "BR", "Ue", "", "Tubo", "φ", "Cantoneira"]
    ),
    pieces("x", "x", "0", "5", "50", "100", ",", "1/4", '"', " gap ", "SLBB", "e9", "½", "-", " kg/m", "*"),
)
def test_designations(built_in, prefix, rest):
    with contextlib.suppress(InputError, NotCovered):
        section = built_in.catalog.find("profile", f"{prefix} {rest}")
        assert all(0 <= value < math.inf for value in section.properties().values())
        assert section.A > 0


def mutated_item(chance):
    case = chance.choice(CASES)
    fields, item = kind_named(case["kind"]).inputs.fields, dict(case["input"])
    for name in chance.sample([*fields, *item, *item], chance.randint(1, 3)):
        choices = ODD_PROFILES if name == "profile" else list(getattr(fields.get(name), "choices", ()))
        item[name] = chance.choice(choices if choices and chance.random() < 0.8 else ODD_VALUES)
    return case["kind"], item


@pytest.mark.parametrize("seed", range(4))
def test_items(reader, seed):
    chance = random.Random(seed)
    for count in range(600):
        record = evaluate(*mutated_item(chance), reader)
        assert_sound(record)
        assert count % 10 or (text_report([record], {}, "pt", full=True) and item_markdown(record, "en"))


def mutated_frame(reader, chance):
    frame = from_template(reader, chance.choice(["beam", "portal", "howe", "warren"]), count="2")
    fields = kind_named("frame").inputs.fields
    frame |= {name: fields[name].rows(frame[name]) for name in ("nodes", "bars", "actions", "loads")}
    for _ in range(chance.randint(1, 3)):
        listed = chance.choice(["nodes", "nodes", "bars", "bars", "loads", "actions"])
        row, own = chance.choice(frame[listed]), fields[listed].of.fields
        name = chance.choice([*own, *row, *row, *row])
        choices = ODD_PROFILES if name == "profile" else list(own[name].choices)
        row[name] = chance.choice(choices or ODD_VALUES[:14] * 3 + ODD_VALUES)
    return frame | {"analysis": chance.choice(list(fields["analysis"].choices)), "bracing": "joints"}


@pytest.mark.parametrize("seed", range(2))
def test_frames(reader, seed):
    chance = random.Random(seed)
    for count in range(120):
        record = evaluate("frame", mutated_frame(reader, chance), reader)
        assert_sound(record)
        assert record.verdict != "ok" or all(member.verdict == "ok" for member in record.members)
        assert count % 4 or text_report([record], {}, "pt", full=True)


@pytest.mark.parametrize("seed", range(2))
def test_sheds(reader, seed):
    chance, kind = random.Random(seed), kind_named("shed")
    for count in range(40):
        name = chance.choice([*kind.inputs.fields, *kind.example])
        choices = (
            ODD_PROFILES
            if isinstance(kind.inputs.fields[name], Reference)
            else list(kind.inputs.fields[name].choices)
        )
        record = evaluate("shed", kind.example | {name: chance.choice(choices or ODD_VALUES[:14])}, reader)
        assert_sound(record)
        assert count % 4 or item_markdown(record, "pt")


def mutated_bytes(data, chance):
    data = bytearray(data)
    for _ in range(chance.randint(1, 4)):
        start = chance.randrange(len(data))
        other = chance.randrange(len(data))
        data[start : start + chance.choice([0, 1, 1, 9])] = chance.choice(
            [b"", data[other : other + 12], bytes([chance.choice(b'",;\n\t=[]{}.-0\x00\xe9\xff')])]
        )
    return bytes(data)


@pytest.mark.parametrize("suffix", [".toml", ".json", ".csv", ".xlsx"])
def test_files(cli, reader, suffix):
    cli("check --output sample.xlsx", ROOF_TRUSS)
    as_json = json.dumps({"member": [case["input"] for case in CASES[:3]]}).encode()
    samples = {
        ".toml": EVERY_KIND.read_bytes(),
        ".csv": ROOF_TRUSS.read_bytes(),
        ".json": as_json,
        ".xlsx": Path("sample.xlsx").read_bytes(),
    }
    chance, path = random.Random(suffix), Path(f"fuzzed{suffix}")
    for _ in range(150):
        path.write_bytes(mutated_bytes(samples[suffix], chance))
        with contextlib.suppress(InputError):
            for item in open_job(path, Choices()).items:
                assert_sound(item.evaluate(reader).record)


@pytest.mark.parametrize(
    "name",
    [
        "sap2000.csv",
        "etabs.csv",
        "saf.csv",
        "staad.txt",
        "rfem.csv",
        "robot-with-section-columns.csv",
        "robot-utf16.csv",
    ],
)
def test_damaged_exports_are_read_or_refused(reader, name):
    chance, path, checked = random.Random(name), Path(name), 0
    for _ in range(150):
        path.write_bytes(mutated_bytes((SAMPLES / name).read_bytes(), chance))
        with contextlib.suppress(InputError):
            job = open_job(path, Choices())
            job.override({"profile": "W 310x38.7", "steel": "A36", "length": 300}, "member")
            for item in job.items:
                checked += bool(json.dumps(outcome_json(item.evaluate(reader)), allow_nan=False))
    assert checked


def survivors(path, sample, check, runs=150):
    """The results of each damaged copy that is not refused."""
    chance, found = random.Random(path), []
    for _ in range(runs):
        Path(path).write_bytes(mutated_bytes(sample, chance))
        with contextlib.suppress(InputError):
            found += check(path)
    for result in found:
        assert json.dumps(result.to_dict(), allow_nan=False)
        assert not result.ok or (result.checks and all(each.ok for each in (*result.checks, *result.members)))
    return found


def test_damaged_ftool_files():
    vertices = [(1, 1, PINNED), (1, 4, FREE, 1), (4, 4, FREE), (4, 1, ROLLER)]
    bars = [(a, b, "1 1", 0) for a, b in ((0, 1), (2, 1), (2, 3), (3, 0), (0, 2))]
    check = partial(tui_metal.check_file, profile="TQ 60x3", steel="A36", bracing="joints")
    assert survivors("m.ftl", ftool(vertices, bars, ["'P' 10 -5 0"]), check, 300)


def test_damaged_members_tables():
    def check(path):
        return tui_metal.check_file(EXAMPLES / "frame-forces.csv", members=path)

    assert survivors("members.csv", (EXAMPLES / "frame-members.csv").read_bytes(), check, 80)


@pytest.mark.parametrize(
    ("name", "part"),
    [
        ("error-cell.ods", "content.xml"),
        ("merged-cells.xlsx", "xl/worksheets/sheet1.xml"),
        ("unit-in-cell-format.xlsx", "xl/styles.xml"),
    ],
)
def test_workbooks_damaged_inside_a_sound_archive(name, part):
    with zipfile.ZipFile(SAMPLES / name) as archive:
        parts = {each: archive.read(each) for each in archive.namelist()}

    def check(path):
        with zipfile.ZipFile(name, "w") as archive:
            for each, data in (parts | {part: Path(path).read_bytes()}).items():
                archive.writestr(each, data)
        return tui_metal.check_file(name)

    assert survivors("part.xml", parts[part], check)


@pytest.mark.parametrize(
    "sample", sorted((ROOT / "tests/files/catalogs/samples").iterdir()), ids=lambda path: path.stem
)
def test_damaged_section_tables_are_refused_or_hold_no_unsafe_value(built_in, sample):
    chance, path, new = random.Random(sample.name), Path(sample.name), []
    for _ in range(100):
        path.write_bytes(mutated_bytes(sample.read_bytes(), chance))
        with contextlib.suppress(InputError):
            new += plan_import(path, Options(), built_in, lambda done, total: None).having("new")
    assert new
    assert not any(overstated(row.entry.value) for row in new if row.entry.kind == "profile")
