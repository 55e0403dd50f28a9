"""An item saved by release 1.0.0 says so if its verdict changed."""

import tomllib

import pytest

from tests.support.paths import ROOT
from tui_metal.registry.projects import Projects
from tui_metal.registry.saved import SavedItem
from tui_metal.registry.store import Registry

NEVER_OK = tomllib.loads((ROOT / "tests/design/data/never_ok.toml").read_text(encoding="utf-8"))["case"]
# What that release made of these names.
MISREAD = {
    "U 127x50x17x2,65": {"family": "channel", "d": 127.0, "bf": 50.0, "tf": 17.0, "tw": 2.65},
    'L 11/2"x1/8"': {"family": "angle", "b1": 139.7, "b2": 139.7, "t": 3.175},
}


def saved_then(kind, raw, catalog):
    item = SavedItem.from_raw(kind, raw, catalog)
    item.rules = 1
    if (name := raw.get("profile")) in MISREAD:
        item.pinned["profile"] = {"typed": name, "name": name, "source": "", "spec": MISREAD[name]}
    return item


def notes(record):
    return [text.render("en") for text in record.warnings if "changed with the release" in text.en]


@pytest.mark.parametrize("case", NEVER_OK, ids=lambda case: case["name"])
def test_what_passed_then_and_does_not_now_says_so(built_in, case):
    record = saved_then(case["kind"], case["input"], built_in.catalog).evaluate(built_in.catalog)
    assert (record.verdict == "ok") == case["expect"]["ok"]
    assert ["said OK" in note for note in notes(record)] == ([] if case["expect"]["ok"] else [True])


@pytest.mark.parametrize(("compression", "said"), [(1000, None), (1650, "did not say OK"), (1900, None)])
def test_so_does_what_failed_then_and_passes_now(built_in, compression, said):
    # On 1140 cm², 0.65 · 0.85 fck gave 1575 kN, and 0.85 fck / 1.4 gives 1730 kN.
    plate = {
        "profile": "W 200x52",
        "steel": "A36",
        "fck": 25,
        "plate_length": 380,
        "plate_width": 300,
        "t": 50,
    }
    plate |= {"anchor": 19, "anchors": 4, "anchor_offset": 150, "compression": compression}
    found = notes(saved_then("base_plate", plate, built_in.catalog).evaluate(built_in.catalog))
    assert [said in note for note in found] == [True] if said else not found


def test_a_table_that_bears_such_a_name_keeps_its_own_sizes(built_in):
    table = {"name": "U 150x50x3", "family": "channel", "d": 150, "bf": 50, "tf": 6, "tw": 4}
    item = SavedItem.from_raw(
        "member", {"profile": table, "steel": "A36", "length": 100, "tension": 10}, built_in.catalog
    )
    assert item.evaluate(built_in.catalog).verdict == "ok"


def test_the_note_lasts_until_the_item_is_edited(cli, user):
    registry = Registry()
    item = saved_then("member", NEVER_OK[0]["input"], registry.catalog)
    Projects(registry.database).create({"project": "Old"}, [item])
    assert (
        "1.0.0, which saved this item, said OK" in cli("project check Old --json").results[0]["warnings"][0]
    )
    ran = cli("project check Old")
    assert "changed with the release" in ran.out + ran.err
    user.types("<ctrl+n><enter>")
    assert "changed with the release" in user.panel
    user.types("<ctrl+y>")
    assert "changed with the release" not in user.panel
    assert not cli("project check Old --json").results[0]["warnings"]
