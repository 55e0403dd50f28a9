from math import pi

import pytest

from tui_metal.calc.errors import InputError
from tui_metal.calc.numbers import read_quantity
from tui_metal.calc.units import MM
from tui_metal.sections.section import DIMENSIONS


@pytest.mark.parametrize(
    ("kind", "typed", "name"),
    [
        ("profile", "w200x52", "W 200x52.0"),
        ("profile", "W 200 x 52,0", "W 200x52.0"),
        ("profile", "W200×52", "W 200x52.0"),
        ("profile", "l 2 1/2 x 3/16", 'L 2.1/2"x3/16"'),
        ("profile", "C380X50.4", "C380X50.4"),
        ("profile", "C15X33.9", "C380X50.4"),
        ("profile", "L64X64X6.4", "L64X64X6.4"),
        ("profile", 'U 6"x12,2', 'U 6"x12.2'),
        ("profile", 'U 7"x14,6', "C180X14.6"),
        ("profile", "W150X37.1", "W 150x37.1"),
        ("profile", "aisc w150x37.1", "AISC W150X37.1"),
        ("steel", "A36", "ASTM A36"),
        ("steel", "astm a-36", "ASTM A36"),
        ("steel", "A572 Gr 50", "ASTM A572 Gr 50"),
        ("steel", "a572 grau 50", "ASTM A572 Gr 50"),
    ],
)
def test_names_match_as_people_type_them(built_in, kind, typed, name):
    assert built_in.catalog.find(kind, typed).name == name


@pytest.mark.parametrize(
    ("name", "fy", "fu"),
    [
        ("MR250", 250, 400),
        ("AR350", 350, 450),
        ("AR350 COR", 350, 485),
        ("AR415", 415, 520),
        ("A500 B", 290, 400),
        ("A570 Gr 40", 275, 380),
    ],
)
def test_steels(built_in, name, fy, fu):
    assert built_in.catalog.find("steel", name).properties() == {
        "fy": fy,
        "fu": fu,
        "E": 200_000,
        "G": 77_000,
    }


def test_an_unknown_name_gets_the_nearest(built_in):
    built_in.catalog.keep_suggesting()
    with pytest.raises(InputError, match=r"nearest: .*W 200x52\.0"):
        built_in.catalog.find("profile", "W 200x51")


@pytest.mark.parametrize(
    ("designation", "family", "millimetres"),
    [
        ("L 50x5", "angle", (50, 50, 5)),
        ('L 7"x1/4"', "angle", (177.8, 177.8, 6.35)),
        ("L 100x75x8", "angle", (100, 75, 8)),
        ("2L 100x75x8 SLBB gap 10", "double_angle", (100, 75, 8)),
        ("PS 500x250x12,5x6,3", "i_welded", (500, 250, 12.5, 6.3)),
        ("T 150x140x10x8", "tee", (150, 140, 10, 8)),
        ("U 200x75x11x8", "channel", (200, 75, 11, 8)),
        ("TR 150x100x4,8", "rect_tube", (150, 100, 4.8)),
        ("TQ 100x4", "rect_tube", (100, 100, 4)),
        ("TC 88,9x3,6", "round_tube", (88.9, 3.6)),
        ("CH 100x9.5", "plate", (100, 9.5)),
        ('BR 3/4"', "round_bar", (19.05,)),
    ],
)
def test_designations(built_in, designation, family, millimetres):
    section = built_in.catalog.find("profile", designation)
    assert section.family == family
    assert [getattr(section, name) * 10 for name in DIMENSIONS[family]] == pytest.approx(millimetres)


def test_a_double_angle_is_two_of_the_catalogs_angle_a_gap_apart(built_in):
    one, two = (built_in.catalog.find("profile", name) for name in ('L 3"x3/16"', '2L 3"x3/16" gap 8'))
    assert (two.A, two.Ix, two.Iy) == pytest.approx(
        (2 * one.A, 2 * one.Ix, 2 * (one.Iy + one.A * (one.xg + 0.4) ** 2))
    )


@pytest.mark.parametrize("designation", ["TQ 100x50", "L 50x60", "PS 20x250x12x6", "TC 0x3"])
def test_an_impossible_designation_is_refused(built_in, designation):
    with pytest.raises(InputError):
        built_in.catalog.find("profile", designation)


@pytest.mark.parametrize(
    ("typed", "meant"),
    [
        ('L 11/2"x1/8"', 'L 1.1/2"x1/8"'),
        ("L 21/2x3/16", 'L 2.1/2"x3/16"'),
        ('2L 13/4"x1/8" gap 8', '2L 1.3/4"x1/8" gap 8'),
        ('BR 11/8"', 'BR 1.1/8"'),
        ('CH 101/2"x11/16"', 'CH 10.1/2"x11/16"'),
    ],
)
def test_a_mixed_fraction_run_together_is_read_as_one(built_in, typed, meant):
    assert built_in.catalog.find("profile", typed).spec == built_in.catalog.find("profile", meant).spec


def test_in_a_field_it_is_asked_about():
    with pytest.raises(InputError, match=r'was 1\.1/4" meant'):
        read_quantity('11/4"', MM)


@pytest.mark.parametrize(
    "name",
    [
        "U 127x50x17x2,65",
        "U 50x25x10x3",
        "2U 200x75x25x2",
        "Z 150x60x20x2",
        "C 150x60x20x2",
        "UDC 150x60x20x2",
    ],
)
def test_a_lipped_sheet_written_without_its_e_is_cold_formed(built_in, name):
    assert built_in.catalog.find("profile", name).lip > 0.5
    assert built_in.catalog.find("section", name)["lip"] > 5


@pytest.mark.parametrize(
    ("name", "asked"),
    [
        ("U 100x50x10x4,75", "rolled channel"),
        ("U 127x50x2,65x17", "rolled channel"),
        ('L 3"x2"', "thickness missing"),
        ('C 10"x30', "by kg/m"),
        ("L 100x75", "thickness missing"),
        ("TQ 100x40", "thickness missing"),
    ],
)
def test_a_name_that_may_be_another_section_is_asked_about(built_in, name, asked):
    with pytest.raises(InputError, match=asked):
        built_in.catalog.find("profile", name)


@pytest.mark.parametrize(("t", "times"), [(6, 2), (6.4, 2.5), (10, 2.5), (16, 3)])
def test_a_tubes_corner_grows_with_its_wall(built_in, t, times):
    outer, inner = times * t, (times - 1) * t
    area = 120**2 - (120 - 2 * t) ** 2 - (4 - pi) * (outer**2 - inner**2)
    assert pytest.approx(area / 100) == built_in.catalog.find("profile", f"TQ 120x{t}").A
