from math import pi

import pytest

from tui_metal.design.kinds import evaluate

STEEL = {"fy": 250, "fu": 400}
SHEAR = 0.6 * 25 / 1.1  # kN/cm²
WELDED = {"family": "i_welded", "d": 300, "bf": 150, "tf": 10, "tw": 6, "J": 12}
ANGLE = {"family": "angle", "b1": 50, "b2": 50, "t": 5, "A": 4.8, "Wx": 3, "Wy": 3}
WIDE = {"family": "i_welded", "d": 100, "bf": 300, "tf": 8, "tw": 6, "A": 53, "Wx": 100}  # My is not covered


def check(reader, **fields):
    return evaluate("member", {"steel": STEEL, "length": 100} | fields, reader)


def ids(record):
    return {check.limit.id: check for check in record.checks}


@pytest.mark.parametrize(
    ("profile", "modulus"),
    [
        (WELDED, 12 / 1.0),
        ("BR 20", pi * 2**3 / 16),
    ],
)
def test_torsion_is_not_covered_past_a_tenth_of_the_shear_resistance(reader, profile, modulus):
    most = 0.1 * SHEAR * modulus
    under, over = (
        check(reader, profile=profile, tension=1, torsion=-share * most / 100) for share in (0.99, 1.01)
    )
    assert (under.verdict, over.verdict) == ("ok", "not_covered")
    assert ids(under)["negligible_torsion"].capacity == pytest.approx(most)
    assert "10 %" in under.assumptions[-1].render("en")
    assert "negligible only up to" in over.reason.render("en")


def test_torsion_counts_in_load_cases_and_actions(reader):
    cases = [{"mx": 10}, {"mx": 1, "torsion": 5}]
    assert check(reader, profile=WELDED, cases=cases).verdict == "not_covered"
    actions = [{"type": "permanent", "mx": 10}, {"type": "wind", "torsion": 5}]
    assert ids(check(reader, profile=WELDED, actions=actions))["torsion"].demand == pytest.approx(1.4 * 500)


def test_a_failure_outranks_the_torsion(reader):
    assert check(reader, profile=WELDED, mx=500, torsion=5).verdict == "not_ok"


def test_noise_does_not_put_a_member_outside_the_rules(reader):
    most = 0.01 * 100 * 25 / 1.1 / 100
    under, over = (check(reader, profile=WIDE, tension=50, my=share * most) for share in (0.99, 1.01))
    assert (under.verdict, over.verdict) == ("ok", "not_covered")
    assert ids(under)["negligible_my"].ratio == pytest.approx(0.99)


def test_noise_asks_for_no_length_of_its_own(reader):
    def record(share):
        return check(
            reader, profile=ANGLE, length=None, lx=250, ly=250, tension=50, mx=share * 0.03 * 25 / 110
        )

    assert ids(record(0.99))["negligible_moment"].ratio == pytest.approx(0.99)
    assert str(record(1.01).error) == "lb: is required"


def test_a_trace_of_compression_does_not_make_a_strut_of_a_tie(reader):
    def verdict(axial):
        cases = [{"axial": 50}, {"axial": axial}]
        return check(reader, profile=ANGLE, length=250, truss="none", cases=cases).verdict

    # Euler: π² × 20000 × 4.8 × (0.98 / 250)² = 14.6 kN, and 0.1 % of it over 1.1 is 0.013 kN.
    assert (verdict(-0.012), verdict(-0.014)) == ("ok", "not_ok")


def test_a_strut_with_no_other_load_keeps_its_slenderness_limit(reader):
    record = check(reader, profile=ANGLE, length=250, truss="none", compression=0.001, mx=1e-5)
    assert record.deciding.limit.id == "compression_slenderness"


def test_noise_is_not_neglected_without_the_reserve_for_it(reader):
    def verdict(use):
        return check(reader, profile=WIDE, tension=use * 53 * 25 / 1.1, my=0.008 * 100 * 25 / 110).verdict

    assert (verdict(0.99), verdict(0.995)) == ("ok", "not_covered")
