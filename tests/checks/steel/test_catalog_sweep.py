"""Every built-in rolled or welded profile, through both editions."""

import math

import pytest

from tui_metal.design.kinds import evaluate
from tui_metal.sections.geometry import untabulated


@pytest.fixture(scope="module")
def profiles(built_in):
    return [entry.value for entry in built_in.catalog.entries["profile"] if not entry.is_cold]


def test_the_tables_are_whole(profiles):
    assert sum(section.source == "BR" for section in profiles) == 107 + 273 + 141 + 84 + 30 + 694
    assert sum(section.source == "AISC" for section in profiles) == 2299
    assert sum(section.source == "EU" for section in profiles) == 18 + 3 * 24


@pytest.mark.parametrize("edition", [2008, 2024])
@pytest.mark.slow
def test_capacities_are_finite_and_positive_or_have_a_reason(profiles, reader, edition):
    loads = dict.fromkeys(("tension", "compression", "mx", "my", "vy", "vx"), 1000)  # noise for no profile
    for section in profiles:
        member = {
            "profile": section.name,
            "steel": "A572 Gr 50",
            "length": 150,
            "truss": "none",
            "edition": edition,
        }
        record = evaluate("member", member | loads, reader)
        assert record.inputs.profile is section
        bending = (
            ("bending_major", "bending_minor") if section.family == "angle" else ("bending_x", "bending_y")
        )
        assert {"tension_yield", "compression", *bending, "shear_y", "shear_x"} <= {
            check.limit.id for check in record.checks
        }, section.name
        for check in record.checks:
            if check.uncovered:
                assert not check.ok
                assert check.uncovered.render("pt")
            else:
                assert 0 < check.capacity < math.inf, (section.name, check.limit.id)


def test_each_row_agrees_with_itself(profiles):
    for s in profiles:
        assert s.rx == pytest.approx(math.sqrt(s.Ix / s.A), rel=0.02), s.name
        assert s.ry == pytest.approx(math.sqrt(s.Iy / s.A), rel=0.02), s.name
        # AISC weighs a tube by its nominal wall, and gives its area for 0.93 of that.
        most = 1.115 if s.family.endswith("tube") else 1.035
        least = 0.93 if s.name in ("M100X6.1", "M100X4.3", "C75X5.2") else 0.965  # as AISC lists them
        assert least < s.mass / (0.785 * s.A) < most, s.name
        assert s.rmin <= min(s.rx, s.ry) * 1.001, s.name
        assert s.Zx > s.Wx, s.name


def test_each_tabulated_area_agrees_with_the_dimensions(profiles):
    for section in profiles:
        # AISC's thick tubes have tighter corners than the ones computed here.
        most = 0.09 if section.family == "rect_tube" else 0.06
        assert abs(section.A / untabulated(section).A - 1) < most, section.name
