"""The built-in tables beside the user's entries."""

import pytest

from tui_metal.registry.store import Registry

OWN = {
    "TQ 100x100x5": "--family rect_tube --d 100 --b 100 --t 5",  # the very values of the built-in one
    "IPE 200": "--family i_rolled --d 200 --bf 100 --tf 8 --tw 5",
    'U 6"x12,2': "--family channel --d 152 --bf 48 --tf 8 --tw 5",
    "VMB 350": "--fy 350 --fu 485",
}
TIE = "check --length 1m --tension 10 --transfer all --json"


def mine():
    return {entry.name: entry.spec for entry in Registry().catalog.exportable(everything=False)}


def test_a_users_entry_wins_over_a_later_built_in_name(cli, monkeypatch, tmp_path):
    for name, flags in OWN.items():
        assert cli(f"catalog add {flags} --name", name).status == 0
    assert cli("catalog edit ipe200 --tw 5.2").status == 0
    own, built_in = (
        cli(f"{TIE} --steel VMB350 --profile", name).results[0] for name in ("IPE 200", "EU IPE 200")
    )
    assert (own["table"], built_in["table"], own["assumptions"]) == ("user", "EU", built_in["assumptions"])
    assert not any("Vallourec" in text for text in own["assumptions"])
    cli("catalog remove ipe200 --yes")
    assert cli("catalog undo").out == "Restored: IPE 200\n"
    before = mine()
    assert (before.keys(), before["IPE 200"]["tw"]) == (OWN.keys(), 5.2)
    cli("catalog export out.csv")
    monkeypatch.setenv("TUI_METAL_HOME", str(tmp_path / "elsewhere"))
    assert cli("catalog import out.csv").status == 0
    assert mine() == before


def test_the_first_tables_keep_their_names(cli):
    assert "built-in" in cli("catalog add --fy 250 --fu 400 --name A36").err


@pytest.mark.slow
def test_an_export_of_everything_adds_only_the_users_entries(cli, monkeypatch, tmp_path):
    cli(f"catalog add {OWN['IPE 200']} --name", "IPE 200")
    cli("catalog export out.csv --all")
    monkeypatch.setenv("TUI_METAL_HOME", str(tmp_path / "elsewhere"))
    assert cli("catalog import out.csv").status == 0
    assert list(mine()) == ["IPE 200"]


@pytest.mark.parametrize(
    ("name", "theirs"),
    [  # as structuralcodes 0.7.2 computes them from its polygons
        ("IPE 200", {"A": 28.49, "Ix": 1943.7, "Iy": 142.4, "Zx": 220.7}),
        ("HEA 200", {"A": 53.85, "Ix": 3693.2, "Iy": 1335.5, "Zx": 429.6}),
        ("HEB 300", {"A": 149.11, "Ix": 25171.1, "Iy": 8562.9, "Zx": 1869.1}),
        ("HEM 100", {"A": 53.24, "Ix": 1142.7, "Iy": 399.2, "Zx": 235.8}),
    ],
)
def test_european_sections(built_in, name, theirs):
    section = built_in.catalog.find("profile", name)
    assert {key: getattr(section, key) for key in theirs} == pytest.approx(theirs, rel=0.003)


@pytest.mark.parametrize(
    ("gerdau", "aisc"),
    [('I 3"x8.48', "S3X5.7"), ('I 6"x18.6', "S6X12.5"), ('U 6"x12.2', "C6X8.2"), ('U 12"x37', "C12X25")],
)
def test_tapered_flanges_agree_with_the_same_shape_in_aisc(built_in, gerdau, aisc):
    ours, theirs = (built_in.catalog.find("profile", name) for name in (gerdau, aisc))
    assert (ours.source, theirs.source) == ("BR", "AISC")
    for name in ("Iy", "Wy", "Zy", "Zx", "Cw"):
        assert getattr(ours, name) == pytest.approx(getattr(theirs, name), rel=0.04), name


def test_a_steels_note_and_standing_reach_the_report(cli):
    def noted(steel):
        return " ".join(cli(f"{TIE} --profile W200x52 --steel", steel).results[0]["assumptions"])

    assert "No yield strength is guaranteed" in noted("SAE 1020")
    assert "strengths rest on a single source" in noted("USI SAC 300")
    assert "strengths rest on a single source" not in noted("CSN COR 420")
    assert "única fonte" in " ".join(cli("catalog show --lang pt", "USI SAC 300").out.split())


@pytest.mark.parametrize(
    ("profile", "verdict"), [("CH 200x40", "ok"), ("CH 200x45", "invalid"), ("BR 50", "invalid")]
)
def test_a_steel_gives_no_ok_beyond_the_thickness_of_its_strengths(cli, profile, verdict):
    result = cli(f"{TIE} --steel S355 --profile", profile).results[0]
    assert result["verdict"] == verdict
    assert ("up to 40 mm" in result.get("error", "")) == (verdict == "invalid")
