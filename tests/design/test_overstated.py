"""An entry whose tabulated value is far from the computed one, on the unsafe side."""

import pytest

from tui_metal.sections.tabulated import overstated

# By its plates, A = 46.8 cm², Iy = 563 cm⁴ and 36.7 kg/m.
ADD = "catalog add Odd --family i_welded --d 300 --bf 150 --tf 10 --tw 6"
STRUT = "--steel A36 --length 4m --json --compression"


@pytest.mark.parametrize("value", ["--Iy 700", "--Iy 7500", "--ry 4.2"])
def test_it_gives_no_ok_that_the_computed_value_would_not(cli, value):
    # Ne = π² · 20000 · 563 / 400² = 695 kN, λ0² = 1.68, and Nc,Rd = 0.494 · 46.8 · 25 / 1.1 = 526 kN at most.
    assert "far from" in cli(f"{ADD} {value}").err
    asking, light = (cli(f"check --profile Odd {STRUT} {load}").results[0] for load in (550, 300))
    assert (asking["verdict"], light["verdict"]) == ("invalid", "ok")
    assert "with the computed value it fails" in asking["error"]


def test_a_lower_tabulated_value_still_counts_beside_it(cli):
    cli(f"{ADD} --A 90 --Iy 450")
    assert cli(f"check --profile Odd {STRUT} 470").results[0]["verdict"] != "ok"


@pytest.mark.parametrize("value", ["--Iy 7500", "--mass 3.67", "--A 4.68"])
def test_size_passes_it_over_and_says_so(cli, value):
    cli(f"{ADD} {value}")
    alone = cli(f"size --table user {STRUT} 10").results[0]
    assert (alone["ok"], alone["candidates"]) == (False, [])
    assert "unsafe side: Odd" in alone["error"]
    cli("catalog add Fair --family i_welded --d 300 --bf 150 --tf 12.5 --tw 8")
    result = cli(f"size --table user {STRUT} 10").results[0]
    assert result["profile"] == "Fair"
    assert any("Passed over" in text for text in result["assumptions"])


def test_no_published_row_is_taken_for_one(built_in):
    assert [entry.name for entry in built_in.catalog.entries["profile"] if overstated(entry.value)] == []


@pytest.mark.parametrize(("times", "warned"), [(1.33, False), (1.38, True)])
def test_a_low_iy_gets_a_warning_beyond_what_a_taper_explains(cli, times, warned):
    assert ("far from" in cli(f"{ADD} --Iy {563 / times:.1f}").err) == warned
