from pathlib import Path

import pytest

from tests.support.user import User
from tui_metal.registry.home import DATABASE_NAME

CATALOG, TOOLS = "<ctrl+n>" * 2, "<ctrl+n>" * 3
ACME = "<f2>[bold]Acme<enter>welded<enter>300<enter>150<enter>10<enter>6"


def mine(cli):
    return {
        entry["name"]: entry
        for entries in cli("catalog list --table user --json").json.values()
        for entry in entries
    }


def test_properties_and_the_drawing_appear_as_a_profile_is_typed(user, cli):
    assert "█" in user.types(CATALOG + ACME)
    assert "A 46.8 cm²" in user.panel
    user.fills(A="4680")
    assert "far from the 46.8 cm²" in user.panel
    user.fills(A="", tf="200")
    assert "impossible geometry" in user.types("<f2>")
    user.fills(tf="10")
    assert "> [bold]Acme" in user.types("<f2>")
    assert mine(cli)["[bold]Acme"]["tabulated"] == []


@pytest.mark.slow
def test_an_unsaved_entry_survives_the_end_of_the_app_and_is_not_dropped_unasked(user, cli):
    user.types(CATALOG + ACME)
    later = User()
    later.types(CATALOG + "<f2>")
    assert "A 46.8 cm²" in later.panel
    assert "not in the catalog yet" in later.types("<escape>")
    assert "Acme" not in later.types("discard<enter><f2>")
    assert mine(cli) == {}


def test_editing_a_built_in_steel_makes_a_copy(user, cli):
    user.types(CATALOG + "<tab>a36<enter>")
    assert "must be at least fy" in user.fills(fy="500")
    user.fills(fy="260")
    user.types("<f2>")
    assert mine(cli)["ASTM A36 copy"]["values"]["fy"] == 260


def test_deleting_asks_and_can_be_undone(user, cli):
    user.types(CATALOG + ACME + "<f2><delete>no<enter>")
    assert mine(cli)
    user.types("<delete><enter>")
    assert not mine(cli)
    assert "read-only" in user.types("<delete>")
    user.types("<ctrl+z>")
    assert mine(cli)


def test_import_through_the_file_picker_then_export_and_restore(user, cli):
    Path("tables").mkdir()
    Path("tables/rods.csv").write_text("name;d\nR1;10,5\nR2;x\n")
    assert "cannot be told from the name" in user.types(CATALOG + "<f5>tab<enter><enter>")
    screen = user.types("<down>round bar<enter>")
    assert all(expected in screen for expected in ("new: 1", "wrong: 1", "row 3: R2 [wrong] B3 (d)"))
    assert "Nothing was imported" in user.types("<f5>")
    assert "Imported: 1" in user.types("<right><f5>")
    user.types("<f6>out.csv<enter>")
    assert "R1,profile,round_bar,10.5" in Path("tables/out.csv").read_text()
    user.chooses("restore")
    user.types("<enter>y<enter>")
    assert mine(cli) == {}


def test_with_a_damaged_database_the_app_says_so_and_still_checks(home):
    (home / DATABASE_NAME).write_bytes(b"nonsense" * 100)
    user = User()
    assert "damaged" in user.words
    user.fills(compression="1700")
    assert user.panel.startswith("NOT OK")
    assert "not saved" in user.types("<ctrl+n>" * 4 + "w2<enter>")


@pytest.mark.parametrize(
    ("tool", "load"),
    [("bolts", "shear"), ("weld", "force"), ("base", "compression"), ("composite", "sagging")],
)
def test_each_tool_has_a_live_panel_steps_a_pdf_and_a_place_in_the_project(user, tool, load):
    user.types(f"{TOOLS}{tool}<enter>")
    assert user.panel.startswith("OK")
    user.fills(**{load: "9000"})
    assert user.panel.startswith("NOT OK")
    assert "Calculation" in user.types("<f3>")
    user.types("<f5><escape><f8>X1<enter>")
    assert len(list(Path.cwd().glob("*.pdf"))) == 1
    assert "1 NOT OK" in user.types("<ctrl+n><ctrl+n>")


@pytest.mark.slow
def test_a_section_is_redrawn_saved_tabulated_and_taken_as_a_member(user):
    screen = user.types(TOOLS + "thin<enter>")
    assert all(expected in screen for expected in ("C centroid", "S shear centre", "░", "·", "historical"))
    assert "OK" not in screen
    user.fills(nodes="0 0; 100 0; 100 50", elements="1 2 2; 2 3 2")
    assert user.panel.startswith("A 3 cm²")
    user.types("<f4>Bent<enter><f9><ctrl+u><f5>t.csv<enter>")
    assert "\nBent,ASTM A36,3," in Path("t.csv").read_text()
    assert "drawn section" in user.types("<escape><ctrl+n>Bent")
    assert "NBR 14762:2010" in user.types("<enter>")


def test_the_check_follows_a_catalog_change_made_elsewhere(user, cli):
    cli("catalog add Mine --fy 345 --fu 450")
    user.types("<down>mine<enter>")
    assert user.panel.startswith("OK")
    cli("catalog edit Mine --fy 250")
    user.types("<down>")
    assert user.panel.startswith("NOT OK")


def test_a_columns_meaning_and_unit_are_changed_in_the_preview(user, cli):
    Path("t.csv").write_text("name,D,parede mm,Inertia?,Ix\nTC x,100,5,1688000,7\n")
    user.types(CATALOG + "<f5>t.csv<enter>")
    assert "E: Ix: as Ix, it agrees with the dimensions in no usual unit" in user.words
    assert "parede mm → t (mm)" in user.words
    user.types("<f5><enter>ignore<enter>")
    user.types("<f2>inertia<enter>Ix<enter>mm⁴<enter>")
    assert "Inertia? → Ix (mm⁴)" in user.words
    assert "Imported: 1" in user.types("<f5>")
    assert mine(cli)["TC x"]["values"]["Ix"] == pytest.approx(168.8)


def test_an_unsafe_value_is_imported_only_on_insisting(user, cli):
    Path("t.csv").write_text("name,D,t,A (cm2)\nTC x,100,5,30\n")
    user.types(CATALOG + "<f5>t.csv<enter>")
    assert "Nothing was imported" in user.types("<f5>")
    user.types("<right>")
    assert "Imported: 1" in user.types("<f5>")


def test_profiles_marked_in_the_catalog_are_the_stock_of_the_search(user):
    assert "BR +" in user.types(CATALOG + "w310x97<f8>")
    user.types("<ctrl+n>" * 2 + "<f4>")
    user.fills(in_stock="yes<enter>")
    assert "> W 310x97.0" in user.words
    assert "W 200x" not in user.words


def test_the_picker_offers_a_rounded_mass_and_reads_a_list_of_materials(user):
    assert "W 310x38.7" in user.types("w310x39<enter>")
    assert 'L 1.1/2"x1/8"' in user.types('<up>Cantoneira 1/8" x 1½"<enter>')
