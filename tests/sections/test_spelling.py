"""Names as they stand in drawings and lists of materials."""

import pytest

from tui_metal.calc.errors import InputError

SPELLINGS = {
    "HP 250x62.0": ["HP 250x62 (H)", "HP 250 x 62,0 (H)*", "HP 250x62¹", "HP 250x62 [2]"],
    "W 200x15.0": [
        "Perfil W 200x15",
        "PERFIL LAMINADO W-200X15",
        "W200-15",
        "W200*15",
        "W 200 x 15 kg/m",
        "W 200x15 (15 kg/m)",
    ],
    'U 4"x8.04': [
        'U 4" 1a alma',
        'U 4" - 1ª alma',
        'Perfil U 4" (1º Alma)',
        "U 4 primeira alma",
        "U 101,6x8,0",
    ],
    'I 6"x22.0': ['I 6" 2ª alma', 'I 6"x22', 'Viga I 6" alma 2'],
    'T 2"x1/4"': ['T 1/4"x2"', 'T 2"x2"x¼"'],
    'L 1.1/2"x1/8"': ['L 1½"x1/8"', 'L 1 ½" x ⅛"', 'Cantoneira 1/8" x 1.1/2"', "Cant. 1-1/2x1/8"],
    'L 2"x1/4"': [
        "L 1/4x2",
        'L 2"x4,74 kg/m',
        'L 2"x1/4" - 4,74 kg/m',
        'Cantoneira de abas iguais L 2"x1/4"',
    ],
    '2L 2"x1/8" gap 8': ['2xL 2"x1/8" gap 8', 'Cantoneira dupla 1/8"x2" e=8'],
    "L 50x5": ["L 5x50", "L 5x50x50", "L 50x5 (3,77 kg/m)"],
    "BR 20": ["φ 20", "Φ20", "⌀20", "∅ 20 mm", "%%c20", "diâm. 20", "Barra redonda ø 20 mm", "BR 20¹"],
    "TC 88.9x4": ["Ø88,9x4", "Tubo 88,9x4", "Tubo redondo Ø 88,9 x 4", "TC-88,9x4"],
    "TQ 50x2": ["TUBO QUADRADO 50x50x2", "Tubo 50x50x2", "Metalon 50x50x2"],
    'CH 2"x1/4"': ['CH 1/4"x2"', 'Barra chata ¼" x 2"'],
    "HSS168.3X7.1": ["HSS6.625X.280"],
    "TQ 100x14": ["Tubo quadrado 100x100x14 mm", "SHS 100x100x14.0"],
    "PS 400x200x9.5x6.3": ["VS 400x200x9,5x6,3"],
    "W 250x17.9": ["Perfil I W 250x17,9", "Pilar W 250x17,9"],
    "TC 60.3x3.6": ["Tubo Ø 60,3 e=3,6", "CHS 60.3x3.6"],
    'CH 4"x3/8"': ['CH #3/8"x4"', "Barra chata 4x3/8"],
    "HEB 200": ["HE 200 B", "HE-200B"],
    "CVS 150x15": ["Perfil soldado CVS-150x15"],
}


@pytest.mark.parametrize(
    ("typed", "plain"), [(typed, plain) for plain in SPELLINGS for typed in SPELLINGS[plain]]
)
def test_spellings(built_in, typed, plain):
    assert built_in.catalog.find("profile", typed).spec == built_in.catalog.find("profile", plain).spec


@pytest.mark.parametrize(
    ("typed", "fy"),
    [
        ("A572 G50", 345),
        ("A572/A572M Grau 50", 345),
        ("USI-SAC 300", 300),
        ("CF-26", 260),
        ("S355JR", 355),
        ("Aço 1020", 180),
        ("Aço SAE-1020", 180),
    ],
)
def test_steels(built_in, typed, fy):
    assert built_in.catalog.find("steel", typed).spec["fy"] == fy


@pytest.mark.parametrize(
    ("typed", "said"),
    [
        ("Tubo Ø 50", "not in the catalog"),  # no solid bar
        ("Barra roscada Ø 20", "not in the catalog"),
        ("Cantoneira dobrada 50x50x3", "not in the catalog"),
        ("L 50x5 (2)", "not in the catalog"),
        ("Tubo 100x4", "round or square"),
        ("Metalon 120x120x16", "sheet gauge"),
        ('Tubo redondo 2" x 14', "sheet gauge"),
        ('Tubo Ø 6"x40', "pipe schedule"),
        ("CH 200x300", "unlikely sizes"),  # a gusset in plan
        ("Barra chata 50x6000", "unlikely sizes"),  # a width and a length
        ("Cantoneira 100x30", "unlikely sizes"),
        ('2 Cantoneiras 2"x1/4"', "not in the catalog"),  # it may be a count
        ('Perfil W 8"x15', "by kg/m"),
        ("TQ 100x100x14,3 kg/m", "not in the catalog"),  # no wall of 14.3 mm
        ("W12x26 kg/m", "not in the catalog"),  # it is 26 lb/ft
        ("L 50x5 9 kg/m", "weighs 3.73 kg/m, not 9"),
        ("VS 300x28", r"may be: VS 300x28 \(bf 120\), VS 300x28 \(bf 140\)"),
        ('U 4"', 'may be: U 4"x8.04, U 4"x9.3'),
        ("W310x39", "nearest: W 310x38.7,"),
    ],
)
def test_what_is_not_sure_is_refused(built_in, typed, said):
    built_in.catalog.keep_suggesting()
    with pytest.raises(InputError, match=said):
        built_in.catalog.find("profile", typed)


def test_a_cold_formed_name_stays_cold_formed(built_in):
    assert built_in.catalog.find("profile", "Perfil U enrijecido 127x50x17x2").family == "lipped_channel"


@pytest.mark.parametrize(
    ("typed", "family"),
    [("IPE 210", "i_rolled"), ("UPN 200", "channel"), ("UB 203x133", "i_rolled"), ("CHS 90", "round_tube")],
)
def test_suggestions_keep_to_the_family(built_in, typed, family):
    assert [entry.family for entry in built_in.catalog.nearest("profile", typed)] == [family] * 3


@pytest.mark.parametrize(("query", "first"), [("w310x39", "W 310x38.7"), ("perfil w 200", "W 200x15.0")])
def test_a_search_offers_what_was_meant_first(built_in, query, first):
    assert built_in.catalog.search("profile", query)[0].name == first


def test_a_suppliers_marked_name_is_found_without_its_mark(cli):
    cli("catalog add --family i_rolled --d 210 --bf 110 --tw 5.5 --tf 7 --name", "W 210 x 20,0 (H)")
    assert cli("catalog show W210x20 --json").json["name"] == "W 210 x 20,0 (H)"


def test_a_users_entry_wins_under_its_other_spellings_too(cli):
    cli("catalog add --family rect_tube --d 80 --b 80 --t 3.75 --name", "Tubo 80x80x4")
    assert cli("catalog show --json", "Tubo 80x80x4*").json["source"] == "user"


def test_an_unknown_steel_gets_steels_for_suggestions(cli):
    assert "nearest: EN 10025 S355" in cli("catalog show S355X").err


def test_a_small_flat_bar_is_not_turned_into_a_wide_one(built_in):
    assert pytest.approx(0.9525 * 0.3) == built_in.catalog.find("profile", 'CH 3/8"x3').A
