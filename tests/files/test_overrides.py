"""Flags beside a job are used, or refused: never dropped."""

import json
from pathlib import Path

import pytest

MEMBER = {"profile": "W 200x52", "steel": "A572 Gr 50", "length": 300, "compression": 100}
# Yield: 25 × 0.95 × 34.5 / 1.1 = 745 kN, and 540 kN in A36.
PLATE = {
    "width": 250,
    "t": 9.5,
    "steel": "A572 Gr 50",
    "tension": 600,
    "lc": 60,
    "group_width": 250,
}
WELD = {"leg": 5, "length": 100, "count": 2, "t": 12, "steel": "A36", "force": 56}


@pytest.fixture
def checked(cli):
    def check(flags, **job):
        Path("job.json").write_text(json.dumps(job))
        return cli(f"check job.json --json {flags}")

    return check


@pytest.mark.parametrize("flags", ["--tension 900", "--steel A36"])
def test_a_job_of_one_kind_takes_that_kinds_flags(checked, flags):
    assert (checked("", connecting_plate=PLATE).status, checked(flags, connecting_plate=PLATE).status) == (
        0,
        1,
    )


def test_a_job_of_details_shares_a_steel_and_asks_whose_a_size_is(checked):
    job = {"connecting_plate": PLATE, "weld": WELD}
    assert [each["verdict"] for each in checked("--steel A36", **job).results] == ["not_ok", "ok"]
    assert "--tension: is also a field of the job's connecting_plate" in checked("--tension 900", **job).err
    assert "--lb: is a field of none" in checked("--lb 3m", **job).err
    assert "--kind: the job has no bolts" in checked("--kind bolts --shear 900", **job).err


def test_beside_members_a_detail_keeps_its_steel_but_must_pass_with_the_flags(checked):
    job = {"member": MEMBER, "connecting_plate": PLATE, "weld": WELD}
    member, plate, weld = checked("--steel A36", **job).results
    assert (member["steel"], member["ok"], weld["ok"]) == ("ASTM A36", True, True)
    assert plate["verdict"] == "invalid" and "say whose it is" in plate["error"]
    assert checked("--steel A36 --kind member", **job).status == 0


@pytest.mark.parametrize(("own", "flag", "status"), [(100, "1m", 0), (100, "8m", 1), (800, "1m", 1)])
def test_a_case_with_its_own_value_must_pass_with_the_flags_too(checked, own, flag, status):
    beam = {
        "profile": "W 310x21",
        "steel": "A36",
        "length": 800,
        "cases": [{"name": "A", "mx": 40, "lb": own}],
    }
    assert checked(f"--lb {flag}", member=beam).status == status
