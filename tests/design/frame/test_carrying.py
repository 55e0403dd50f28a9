"""A frame's forces in a base plate and in a connection."""

import pytest
from pytest import approx

from tests.support.frames import beam, from_template, line
from tui_metal.calc.errors import InputError
from tui_metal.design.frame import carrying
from tui_metal.design.kinds import evaluate, kind_named
from tui_metal.registry.saved import SavedItem

PLATE = {
    name: text
    for name, text in kind_named("base_plate").example.items()
    if name not in ("compression", "mx", "shear")
}


@pytest.fixture
def solved(built_in):
    def solved(raw):
        item = SavedItem.from_raw("frame", raw, built_in.catalog)
        return item.evaluate(built_in.catalog), item.inputs

    return solved


def test_a_plate_under_every_combination_is_as_bad_as_under_its_worst(solved, reader, check):
    record, typed = solved(from_template(reader, "portal", base="fixed", uplift="4"))
    carried = carrying.base_plates(record.analysis, typed, "en")
    assert [each.fields["name"] for each in carried] == ["N1", "N5"]
    together = evaluate("base_plate", PLATE | carried[0].fields, reader)
    alone = [
        evaluate("base_plate", PLATE | {"profile": "W 200x35.9", "steel": "A572 Gr 50"} | forces, reader)
        for Rx, Ry, Rm in record.analysis.solution.reactions(0)
        for forces in [{"compression" if Ry > 0 else "tension": abs(Ry), "mx": Rm / 100, "shear": Rx}]
    ]
    assert any(each.inputs.tension for each in alone)
    assert together.governing.ratio == approx(max(each.governing.ratio for each in alone), rel=0.002)


def test_a_plate_takes_cases_or_forces(check):
    assert "cannot be given together" in check(PLATE | {"cases": "A 100", "shear": 5}, "base_plate")["error"]
    assert "entry 2: no load" in check(PLATE | {"cases": "A 100; B"}, "base_plate")["error"]
    assert check(PLATE | {"cases": "A 100; name=B tension=900"}, "base_plate")["case"] == "B"


def test_a_hinged_end_takes_the_resultant_and_a_truss_bar_its_own_end(solved):
    record, typed = solved(beam() | {"loads": "bar=b0 qy=-10; node=n1 fx=40"})
    found = carrying.connections(record.analysis, 0, record.members[0], typed)
    assert [(each.kind, each.fields.get("shear") or each.fields["force"]) for each in found[:2]] == [
        ("bolts", "50"),
        ("weld", "50"),
    ]
    tie = line((0, 0, "pinned"), (2, 0, "roller"), profile="L 75x6", bolt=16, rows=3, pitch=60, end=40)
    record, typed = solved(tie | {"loads": "node=n1 fx=80"})
    (found,) = carrying.connections(record.analysis, 0, record.members[0], typed)
    assert (found.kind, found.fields["shear"], found.fields["rows"]) == ("bolts", "80", "3")
    with pytest.raises(InputError, match="No column"):
        carrying.base_plates(record.analysis, typed, "en")
