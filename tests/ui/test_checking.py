"""The Check tab."""

import re
from pathlib import Path

import pytest

from tests.support.user import User, keys_of, words_of

FIRST_CHECK = "w250x73<enter>a36<enter>3,5m<enter>1500"


def test_the_first_start_shows_an_example_already_checked(user):
    assert user.panel.startswith("OK 88 % Compression")
    assert "1462/1666 kN" in user.panel


@pytest.mark.parametrize("looking", [True, False], ids=["key by key", "typed ahead"])
def test_a_first_check_takes_at_most_30_keys(user, cli, looking):
    assert len(keys_of(FIRST_CHECK)) <= 30
    user.types(FIRST_CHECK, looking)
    capacity = cli("check --profile w250x73 --steel a36 --length 350 --compression 1500 --json").results[0][
        "checks"
    ][1]["capacity"]
    assert f"1500/{capacity:.0f} kN" in user.panel


def test_the_verdict_follows_each_key_and_says_what_to_change(user):
    user.fills(compression="170")
    assert user.panel.startswith("OK 11 %")
    user.types("0")
    assert user.panel.startswith("NOT OK 103 % Compression Brace")


@pytest.mark.parametrize(
    ("typed", "why"),
    [
        ("14x", "unknown unit 'x'"),
        ("1,500", "ambiguous"),
        ("-1", "negative"),
        ("[/]", "'[/]' is not a number"),
    ],
)
def test_a_bad_value_marks_its_field_and_withdraws_the_verdict(user, typed, why):
    screen = user.fills(compression=typed)
    assert f"Compression!{typed}" in screen
    assert why in user.panel
    assert "OK" not in screen


def test_without_a_load_there_are_capacities_and_no_ok(user):
    assert "OK" not in user.fills(compression="")
    assert "Compression 1666 kN" in user.panel
    assert "no load" in user.types("<f5>")


def test_portuguese_has_a_decimal_comma_and_is_remembered(user):
    assert "2,9 m" in user.types("<f7>")
    user.fills(compression="1.500")
    assert "'1.500' é ambíguo: escreva 1500 ou 1,5" in user.panel
    assert "1,500 = 1,5 kN" in words_of(user.fills(compression="1,500"))
    user.fills(compression="1.462,5")
    assert "1,462.5" in user.types("<f7>")
    user.types("<f7>")
    assert "1.462,5 kN" in User().words


def test_the_language_comes_from_the_locale(monkeypatch):
    monkeypatch.setenv("LANG", "pt_BR.UTF-8")
    assert "Compressão" in User().look()


def test_one_key_switches_edition_and_the_other_shows_where_it_differs(user, cli):
    line = 'check --profile "VS 600x95" --steel "A572 Gr 50" --length 290 --compression 1462 --json --edition'
    old, new = (f"{cli(line, edition).results[0]['checks'][1]['capacity']:.0f}" for edition in (2008, 2024))
    assert old != new
    assert f"1462/{new} kN 2008: {old}" in words_of(user.types("vs600x95<enter>"))
    assert "NBR 8800:2008" in user.types("<f6>")
    assert f"1462/{old} kN 2024: {new}" in user.panel


def test_the_picker_filters_shows_properties_and_takes_designations(user):
    screen = user.types("hp250")
    assert all(expected in screen for expected in ("HP 250x62.0", "Ix", "█"))
    assert "W 200" not in screen
    assert "1/84" in user.types("<ctrl+u><f3>angle<enter><f4>br<enter>")
    assert "nearest: W 200x52.0" in words_of(user.types("<escape>w200x54<enter>"))
    assert "lipped channel" in user.types("<ctrl+u>Ue 200x75x25x2")
    assert "TQ 100x4" in user.types("<ctrl+u>TQ 100x4<enter>")
    assert user.panel.startswith("NOT OK")


def test_favourites_then_recent_picks_come_first(user):
    user.types("w610x101<ctrl+f><escape>cs300x62<enter><up>")
    listed = user.types("<enter>").split("\n")[4:7]
    assert [line[3:16].strip() for line in listed] == ["* W 610x101.0", "CS 300x62", "W 150x13.0"]


def test_arrows_step_through_the_series(user):
    assert "W 310x52.0" in user.types("<right>")


def test_fields_appear_only_where_they_apply(user):
    assert "Truss" not in user.look()
    assert "Mx" not in user.look()
    assert "Truss        !" in user.types('l3"x1/4<enter>')
    assert user.panel.startswith("INCOMPLETE")
    user.fills(compression="40", truss="pl<enter>")
    assert user.panel.startswith("OK")


def test_k_is_picked_from_the_supports(user):
    user.goes_to("k")
    assert "fixed-free = 2.1" in words_of(user.types("<f2>free<enter>"))
    assert "117.9/200" in user.panel  # 2.1 x 290 / 5.164


def test_actions_are_entered_one_by_one(user):
    user.fills(compression="")
    user.goes_to("actions")
    user.types("<enter>perm<enter>100<f2>wind<enter>-500")
    assert "600/1666 kN" in user.panel  # 1.0 x 100 - 1.4 x 500
    user.types("<f4><escape>")
    assert "150/2098 kN" in user.panel  # 1.5 x 100
    assert "1666" not in user.panel


def test_the_lightest_profile_is_hinted_listed_and_adopted(user, cli):
    best = cli(
        'size --steel "A572 Gr 50" --length 290 --compression 600 --series W --table BR --json'
    ).results[0]["profile"]
    user.fills(compression="600")
    assert f"Lightest (F4): {best}" in user.panel
    assert "X" in user.types("<f4>").partition("Lightest profiles that pass")[0]
    assert f"Profile     {best}" in user.types("<enter>")
    assert "W 200x52.0" in user.types("<ctrl+z>")
    user.fills(compression="90000")
    assert "nearest misses" in user.types("<f4>")


def test_one_key_carries_the_end_into_the_bolts(user):
    user.types('2L 3"x1/4" gap 8<enter>')
    user.fills(compression="", tension="200", bolt="19", rows="3", pitch="60", end="35")
    assert ">Grade" in user.types("<f9>")
    assert "Bolt shear" in user.types("a325<enter>")
    assert user.inputs.items() >= {"shear": "200", "planes": "2", "t": "12.7", "rows": "3"}.items()


def test_the_steps_and_the_whole_report_are_readable_and_saved_as_text(user):
    assert "Nex = π²·E·Ix/KLx² = π²·20000·5296.6/290²" in user.types("<f3>")
    assert "Not checked" in user.types("<end>")
    user.types("<ctrl+s>")
    (path,) = Path.cwd().glob("*.txt")
    assert "Nc,Rd = χ·Aef·fy/γa1" in path.read_text(encoding="utf-8")


def test_a_large_terminal_shows_the_steps_alongside():
    assert "Nex = " in User(size=(160, 45)).look()


def test_the_pdf_shows_its_full_path_and_can_go_elsewhere(user):
    screen = "".join(user.types("<f5>").split())
    (path,) = Path.cwd().glob("*_W-200x52.0.pdf")
    assert str(path) in screen
    assert "no such file or folder" in words_of(user.types("<ctrl+w>missing/x<enter>"))
    user.types("<ctrl+w>../mine<enter>")
    assert Path("mine.pdf").read_bytes().startswith(b"%PDF")


def test_every_command_is_in_the_menu(user):
    titles = [command.title.render("en") for command in user.commands]
    listed = user.types("<escape>") + user.types("<pagedown><pagedown>")
    assert all(title in listed for title in titles)
    assert "NBR 8800:2008" in user.types("edition<enter>")


def test_help_and_about(user):
    assert "Unbraced length between restraints" in user.types("<down><down>")
    assert "F4       Lightest profile" in user.types("<f1>")
    assert all(word in user.chooses("about") for word in ("tui-metal 1.", "Scope", "Credits"))


@pytest.mark.parametrize("pasted", ["1\n500\n", "1\t500", "1\x00500", "1\t1/2 tf"])
def test_pasted_lines_and_cells_never_run_together_into_one_number(user, pasted):
    user.goes_to("compression")
    user.pastes(pasted)
    assert user.panel.startswith("BAD INPUT")
    user.types("<ctrl+u>")
    user.pastes("1500\r\n")
    assert "1500/1666" in user.panel


@pytest.mark.parametrize("between", ["<tab>", "<ctrl+j>", "<enter><ctrl+j>"])
def test_a_paste_that_comes_as_keys_goes_on_to_the_next_field(user, between):
    user.types(f"<down><down>3{between}450", looking=False)
    assert (user.inputs["length"], user.inputs["compression"]) == ("3", "450")


def test_keys_typed_ahead_go_through_groups_the_menu_and_dialogs(user):
    user.types("<down>" * 7 + "<enter>33<ctrl+p>edition<enter><f8>B1<enter><ctrl+n>", looking=False)
    assert "B1 W 200x52.0" in user.words
    user.types("<enter>")
    assert (user.inputs["mx"], user.inputs["edition"]) == ("33", "2008")


@pytest.mark.parametrize(
    ("keys", "left"),
    [("9", "9"), ("<left>9", "14692"), ("<right>9", "14629"), ("<home><delete>", "462"), ("<delete>", None)],
)
def test_typing_replaces_a_value_and_the_arrows_edit_it(user, keys, left):
    user.types(f"<down><down><down>{keys}")
    assert user.inputs.get("compression") == left


def test_a_blank_field_is_ruled_and_the_governing_check_comes_first(user):
    assert re.search(r"Tension +_{10,} kN", user.look())
    user.fills(mx="33")
    assert re.match(
        r"NOT OK 105 % Interaction [^%]*Interaction 105 %", user.panel
    )  # 1462/1666 + 8/9 x 33/172


def test_a_large_terminal_opens_the_groups_and_gives_the_drawing_its_dimensions(user):
    assert "Mx" not in user.look()
    screen = user.resizes(170, 48)
    assert all(text in screen for text in ("Mx", "Lx", "Nex = ", "bf 204", "d 206", "tf 12.6", "tw 7.9"))
    assert "bf 204" not in user.resizes(80, 24)


def test_a_step_leads_to_its_clause_its_standing_and_its_numbers(user):
    user.types("<f3><tab><tab><tab>")
    assert "NBR 8800:2024, 5.3.5.1: flexural and torsional buckling. Standing: reproduces" in user.words
    user.types("<tab>" * 5 + "<enter>")
    assert re.search(r"Reduced slenderness .* 5\.3\.3.* Its numbers come from .* Ne = min", user.words)
    user.types("<escape><escape><f6><f3><tab><tab><tab>")
    assert "NBR 8800:2008, E.1.1" in user.words


def test_the_entries_of_a_list_are_walked_with_the_arrows(user):
    user.fills(compression="")
    user.goes_to("actions")
    user.pastes("type=permanent axial=100\ntype=wind axial=-500")
    assert "Entry 2" in user.types("<enter><pagedown>")
    assert "Entry 1" in user.types("<up>")
    assert "New entry" in user.types("<pagedown><pagedown>").split("╔")[1]
    assert "600/1666 kN" in user.panel  # 1.0 x 100 - 1.4 x 500


def test_pasted_columns_fill_a_list_and_a_unit_stays_with_its_number(user):
    user.goes_to("compression")
    user.pastes("1500\tkN")
    assert "1500/1666" in user.panel
    user.types("<ctrl+n>" * 3 + "thin<enter>")
    user.goes_to("nodes")
    user.pastes("0\t0\n5\t100\n")
    assert user.inputs["nodes"] == "0 0; 5 100"


def test_a_small_terminal_gets_a_message_and_no_key_acts_unseen(user):
    user.resizes(60, 10)
    assert "needs 80x24" in user.types("<down><down>9")
    assert "2.9 m" in user.resizes(80, 24)


def test_carrying_an_end_again_keeps_what_was_typed_for_the_weld(user):
    assert "Leg !" in words_of(user.types("<f9>"))
    user.types("8<enter>150<escape>")
    user.fills(compression="500")
    user.types("<f9>")
    assert user.inputs.items() >= {"force": "500", "leg": "8", "length": "150"}.items()


def test_actions_answer_to_their_usual_names_and_a_stray_key_keeps_the_list():
    user = User("pt")
    user.fills(compression="", actions="<enter>acid<enter>-100<escape>")
    assert "itens: 1" in user.look()
    user.types("x")
    assert "150/1666" in user.panel


def test_a_search_with_no_candidate_says_so(user):
    assert "no profile fits" in user.types("<f4><tab>mine<enter>")


def test_a_crowded_panel_cuts_no_title():
    user = User("pt")
    user.fills(tension="300", mx="33", my="5", vy="50")
    assert "…" not in user.panel
    assert all(title in user.panel for title in ("Tração: escoamento", "Esbeltez na compr.", "Interação"))


def test_a_result_too_long_for_its_panel_says_so_scrolls_and_comes_back_with_the_next_key():
    user = User("pt")
    user.fills(length="6cm", tension="3000", mx="33", my="5", vy="50", vx="5", ly="5cm", lb="4cm")
    assert "continua: PgDn" in user.look()
    user.types("<pagedown>")
    assert not user.panel.startswith("NÃO OK")
    user.fills(mx="34")
    assert user.panel.startswith("NÃO OK")


def test_a_list_cannot_be_cut_and_comes_back_after_del(user):
    user.fills(compression="", actions="<enter>perm<enter>-100<escape>")
    assert "entries: 1" in user.types("<ctrl+x>")
    assert "entries: 1" not in user.types("<delete>")
    assert "entries: 1" in user.types("<ctrl+z>")


def test_a_value_longer_than_its_field_shows_which_end_is_cut(user):
    assert re.search(r"…0+5 ", user.fills(compression="1." + "0" * 30 + "5"))
    assert re.search(r" 1\.0+…", user.types("<home>"))
    assert " 1.05 " in user.types("<end><left>" + "<backspace>" * 29)


def test_help_and_the_language_answer_from_the_menu_too(user):
    assert "Moving about" in user.types("<escape><f1>")
    assert "Navegação" in user.types("<ctrl+p><f7>")
