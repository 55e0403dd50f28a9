"""A frame in a project keeps the profiles of its bars as they were chosen."""

import json
from pathlib import Path

from tests.support.frames import line, on_every_bar

OWN = {"family": "i_welded", "d": 300, "bf": 150, "tf": 9.5, "tw": 6.3}


def ratios(result):
    return [(bar["mass"], bar["ratio"]) for bar in result["members"]]


def spans(*profiles):
    frame = on_every_bar(
        line((0, 0, "pinned"), *((4 * n, 0, "roller") for n in range(1, len(profiles) + 1))), qy=-9
    )
    for bar, profile in zip(frame["bars"], profiles, strict=True):
        bar["profile"] = profile
    Path("job.json").write_text(json.dumps({"frame": [frame], "project": {"project": "P"}}))


def test_tables_of_one_name_stay_apart_through_a_project_and_its_export(cli):
    spans(OWN | {"name": "W 200x52"}, OWN | {"name": "W 200x52", "tf": 12.5}, "W 200x52", OWN)
    expected = ratios(cli("check job.json --json").results[0])
    assert len({mass for mass, _ in expected}) == 3
    cli("project import job.json")
    assert ratios(cli("project check P --json").results[0]) == expected
    cli("project export P back.toml")
    assert "[[frame.bars]]" in Path("back.toml").read_text()
    assert ratios(cli("check back.toml --json").results[0]) == expected


def test_a_bar_keeps_its_profile_when_the_catalog_changes(cli):
    sizes = "--family i_welded --d 300 --bf 150 --tw 6.3 --tf"
    cli(f"catalog add Mine {sizes} 9.5")
    spans("Mine", "W 200x52")
    cli("project import job.json")
    before = ratios(cli("project check P --json").results[0])
    cli("catalog remove Mine --yes")
    result = cli("project check P --json").results[0]
    assert ratios(result) == before
    assert result["warnings"] == ["'Mine' is no longer in the catalog; its saved values are used."]
