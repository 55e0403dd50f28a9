import pytest

from tui_metal.calc.errors import InputError
from tui_metal.calc.numbers import COMMA, POINT, read_quantity
from tui_metal.calc.units import CM, KN, KNM, MM, MPA


@pytest.mark.parametrize(
    ("text", "unit", "value"),
    [
        ("3 m", CM, 300),
        ("3000mm", CM, 300),
        ("3,5 m", CM, 350),
        ("3/4 in", MM, 19.05),
        ('1.1/2"', MM, 38.1),
        ('1 ½"', MM, 38.1),
        ("12 tf", KN, 117.6798),
        ("25 kN/cm2", MPA, 250),
        ("33 ksi", MPA, 227.527),
        ("51 kN.m", KNM, 51),
        ("5100 kNcm", KNM, 51),
        ("1.234,5", KN, 1234.5),
        ("1,234.5", KN, 1234.5),
        ("1 234,5", KN, 1234.5),
        ("−1,5e2", KN, -150),
        ("0,125", KN, 0.125),
    ],
)
@pytest.mark.parametrize("style", [POINT, COMMA])
def test_quantities(text, unit, value, style):
    assert unit.of(read_quantity(text, unit, style)) == pytest.approx(value, rel=1e-6)


@pytest.mark.parametrize(
    ("sure", "ambiguous", "style"), [("1.500", "1,500", POINT), ("1,500", "1.500", COMMA)]
)
def test_three_digits_after_the_other_mark_are_never_guessed(sure, ambiguous, style):
    assert read_quantity(sure, KN, style) == 1.5
    with pytest.raises(InputError, match="ambiguous"):
        read_quantity(ambiguous, KN, style)


@pytest.mark.parametrize(
    "raw",
    [
        "nan",
        "inf",
        "1e999",
        float("nan"),
        True,
        "",
        "3 kN",
        "3 parsecs",
        "1/0 in",
        "3/4",
        "1.2.3",
        "1,2,3",
        "--3",
        "3 4",
        [3],
        "9" * 400,
        10**400,
    ],
)
def test_what_is_not_a_length_is_refused(raw):
    with pytest.raises(InputError):
        read_quantity(raw, CM)
