import pytest

ACME = 'catalog add "Acme 300" --family i_welded --d 300 --bf 150 --tf 10 --tw 6'


def mine(cli):
    return {
        entry["name"]: entry
        for entries in cli("catalog list --table user --json").json.values()
        for entry in entries
    }


def test_list_and_show(cli):
    listed = cli("catalog list w200x52 --json").json["profiles"][0]
    assert (listed["name"], listed["family"], listed["source"]) == ("W 200x52.0", "i_rolled", "BR")
    assert (listed["values"]["A"], listed["values"]["Ix"]) == pytest.approx((66.9, 5298), rel=2e-3)  # Gerdau
    assert "250 MPa" in cli("catalog show A36").out
    assert "rectangular tube" in cli("catalog show", "TQ 100x4").out
    assert "nearest: W 200x52.0" in cli("catalog show", "W 200x53").err


def test_a_profile_needs_only_its_dimensions(cli):
    assert cli(ACME).status == 0
    assert mine(cli)["Acme 300"]["values"]["A"] == pytest.approx(2 * 15 * 1 + 28 * 0.6)
    assert (
        cli("check --profile acme300 --steel A36 --length 2m --tension 10 --json").results[0]["table"]
        == "user"
    )


def test_a_tabulated_value_wins_and_is_marked(cli):
    cli(ACME + " --A 47")
    out = cli("check --profile acme300 --steel A36 --length 2m --tension 10 --steps").out
    assert "A*" in out
    assert "= 47·25/1.1" in out


@pytest.mark.parametrize(
    ("line", "status", "message"),
    [
        (ACME + " --A 4680", 0, "A: 4680 cm² is far from the 46.8 cm²"),
        ("catalog add X --family i_welded --d 300 --bf 150 --tf 6 --tw 10", 0, "swapped"),
        ("catalog add X --family i_welded --d 300 --bf 150 --tf 160 --tw 6", 2, "tf: impossible"),
        ("catalog add X --family angle --t 5", 2, "b1: is required"),
        ("catalog add X --fy 400 --fu 300", 2, "fu: must be at least fy"),
        ("catalog add A36 --fy 300 --fu 400", 2, "built-in"),
        ("catalog remove A36 --yes", 2, "read-only"),
    ],
)
def test_slips_are_warned_of_and_the_impossible_refused(cli, line, status, message):
    ran = cli(line)
    assert (ran.status, len(mine(cli))) == (status, 0 if status else 1)
    assert message in ran.err


def test_editing_a_built_in_entry_makes_a_copy(cli):
    cli("catalog edit A36 --fy 260")
    assert mine(cli)["ASTM A36 copy"]["values"]["fy"] == 260
    assert cli("catalog show A36 --json").json["values"]["fy"] == 250


def test_new_dimensions_drop_the_old_tabulated_values(cli):
    cli(ACME + " --A 47")
    cli("catalog edit acme300 --d 400")
    assert mine(cli)["Acme 300"]["values"]["A"] == pytest.approx(2 * 15 * 1 + 38 * 0.6)


def test_duplicate_delete_and_undo(cli):
    cli(ACME)
    cli("catalog duplicate acme300", "x'); DROP TABLE entry; --")
    cli("catalog remove acme300 --yes")
    assert list(mine(cli)) == ["x'); DROP TABLE entry; --"]
    cli(ACME + " --h 270")
    cli("catalog undo")
    assert mine(cli)["Acme 300 (2)"]["values"]["h"] == 28


def test_favourites_come_first(cli):
    cli("catalog favourite", "W 200x86")
    assert cli("catalog list w200 --json").json["profiles"][0]["name"] == "W 200x86.0"
