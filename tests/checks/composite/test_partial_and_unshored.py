from dataclasses import replace
from math import ceil, sqrt

import pytest

from tests.checks.composite.test_recomputed_beams import (
    FYD,
    GIRDER,
    P,
    concrete_modulus,
    girders,
    inertia,
    plastic,
    stud,
)
from tests.support.recomputed.shapes import i_section
from tests.support.recomputed.sheet import FY, NOT_COVERED, NOT_OK, STEEL, E, S, both_editions
from tui_metal.design.kinds import evaluate, kind_named, run
from tui_metal.report.as_json import result_json
from tui_metal.report.contents import sketch_of

FC = 0.85 * 2.5 / 1.4
SLAB = {"slab_width": 200, "rp": 0.6}
WA = P.Ix / (P.d / 2)
UNSHORED = SLAB | {"shored": False, "construction_moment": 100, "construction_lb": 0, "sagging": 350}
LOADS = {"before_cure": 7, "long_term": 6, "short_term": 5}
OK = {"verdict": "ok"}


def transformed(s, width=200):
    """The short-term inertia and the depth of its axis, under a solid slab of 12 cm."""
    b, centre = width * concrete_modulus(25) / E, 12 + s.d / 2
    axis = (b * 12 * 6 + s.A * centre) / (b * 12 + s.A)
    if axis < 12:
        axis = (sqrt(s.A**2 + 2 * b * s.A * centre) - s.A) / b
    concrete = b * (axis**3 - max(axis - 12, 0) ** 3) / 3
    return s.Ix + s.A * (centre - axis) ** 2 + concrete, axis


def modulus(s, degree):
    whole, axis = transformed(s)
    bare = s.Ix / (s.d / 2)
    return bare + sqrt(degree) * (whole / (12 + s.d - axis) - bare)


def sag(load, moment_of_inertia):
    return 5 * (load / 100) * 900**4 / (384 * E * moment_of_inertia)


@pytest.fixture
def beam(reader):
    def check(item):
        return result_json(evaluate("composite_beam", GIRDER | {"steel": STEEL} | SLAB | item, reader))

    return check


def capacity(result, id):
    return next(check["capacity"] for check in result["checks"] if check["id"] == id)


@both_editions
def test_partial_interaction(cli, edition):
    rows, one = [], stud(25, 0.6)
    # The steel's axis is in the flange, and in the web; then the slab is the weaker part.
    for width, rib, degree in [(200, 0, 0.8), (200, 7.5, 0.3), (70, 0, 0.6), (200, 0, 1)]:
        force = degree * min(P.A * FYD, FC * width * 12)
        expected = {
            "sagging": plastic(force, rib + 12 - force / (FC * width) / 2),
            "studs": ceil(force / one),
            "eta_i": degree,
            "I_short": P.Ix + sqrt(degree) * (inertia(width, rib, 1) - P.Ix),
            "I_long": P.Ix + sqrt(degree) * (inertia(width, rib, 3) - P.Ix),
        }
        rows.append((SLAB | {"slab_width": width, "rib_height": rib, "connection_degree": degree}, expected))
    force = 20 * one
    counted = {"eta_i": force / (P.A * FYD), "sagging": plastic(force, 12 - force / (FC * 200) / 2)}
    rows += [
        (SLAB | {"studs": 20}, OK | counted | {"studs": 20, "stud_spacing": 450 / 20}),
        (SLAB | {"studs": 21, "studs_per_row": 2}, {"stud_spacing": 450 / 11}),
        (SLAB | {"studs": 38}, OK | {"eta_i": 1}),
        (SLAB | {"studs": 40}, NOT_OK | {"stud_spacing.ratio": 6 * 1.9 / (450 / 40)}),
        (SLAB | {"studs": 16, "studs_per_row": 3}, OK | {"stud_spacing_max.ratio": 75 / 91.5}),
        (SLAB | {"studs": 16, "studs_per_row": 3, "slab_depth": 9}, NOT_OK | {"stud_spacing_max": 72}),
    ]
    girders(cli, edition, rows)


def test_the_least_degree_of_2008(cli):
    rows = [
        (SLAB | {"span": 100 * metres, "connection_degree": 0.5}, {"connection_degree.demand": least})
        for metres, least in [(9, 0.4), (20, 1 - 800 / 578 * 0.15), (24.999, 1), (25.001, 1), (30, 1)]
    ]
    rows += [(SLAB | {"connection_degree": 0.4}, OK), (SLAB | {"connection_degree": 0.39}, NOT_OK)]
    girders(cli, 2008, rows)


def test_the_least_degree_of_2024(cli):
    force = 0.8 * P.A * FYD
    most, basic = plastic(force, 12 - force / (FC * 200) / 2), 1 - 800 / 580 * (0.75 - 0.03 * 20)
    long = SLAB | {"span": 2000, "connection_degree": 0.8}
    rows = [
        (long | {"sagging": 0.9 * most}, 0.81 * basic),
        (long | {"sagging": 0.1 * most}, 0.49 * basic),
        (long | UNSHORED | {"sagging": 0.9 * most}, 0.85 * 0.81 * basic),
        (long | {"span": 900, "sagging": 0.9 * most}, 0.4 * 0.9),
        (long | {"span": 3000, "sagging": most}, 1),
        (long | {"sagging": None, "vy": 10}, basic),
    ]
    girders(cli, 2024, [(item, {"connection_degree.demand": least}) for item, least in rows])


@both_editions
def test_unshored(cli, edition):
    rows = []
    for degree in (1, 0.6):
        short, long = (P.Ix + sqrt(degree) * (inertia(200, 0, creep) - P.Ix) for creep in (1, 3))
        whole, lasting = sag(7, P.Ix) + sag(6, long) + sag(5, short), sag(7, P.Ix) + sag(6, short)
        item = UNSHORED | LOADS | {"connection_degree": degree}
        stress = 10 * 900**2 / 8 * (0.07 / WA + 0.11 / modulus(P, degree))
        expected = {"construction": P.Zx * FYD / 100, "service_stress.demand": stress, "service_stress": 250}
        rows += [
            (item, expected | {"deflection.demand": whole}),
            (item | {"camber": 10}, {"deflection.demand": whole - 1}),
            (item | {"camber": 100}, {"deflection.demand": whole - lasting}),
            (item | {"camber": 100, "masonry": True}, {"deflection.demand": whole - sag(7, P.Ix)}),
            (item | {"camber": 10, "deflection": 2}, {"deflection.demand": 2}),
        ]
    # With no service load, the design moments stand for them.
    rows += [
        (UNSHORED, OK | {"service_stress.demand": 10 * (10_000 / WA + 25_000 / modulus(P, 1))}),
        (UNSHORED | {"construction_moment": 1.01 * P.Zx * FYD / 100}, NOT_OK),
        (UNSHORED | {"combination": "exceptional"}, {"construction": P.Zx * FY / 110}),
    ]
    girders(cli, edition, rows)


@both_editions
def test_the_bare_steel_is_a_member(beam, reader, edition):
    member = {"profile": P.table, "steel": STEEL, "edition": edition, "mx": 100, "lb": 900}
    bare = capacity(result_json(evaluate("member", member, reader)), "bending_x")
    for length in (900, None):
        result = beam(UNSHORED | {"edition": edition, "construction_lb": length})
        assert capacity(result, "construction") == bare < 0.5 * P.Zx * FYD / 100
        assert "bending_x" not in [check["id"] for check in result["checks"]]


@both_editions
def test_a_semicompact_web(cli, edition):
    s = i_section(800, 250, 16, 6.3)
    (whole, axis), item = transformed(s), SLAB | {"profile": s.table, "sagging": 800, "studs_per_row": 2}
    top = {
        "slab_stress.demand": 10 * 80_000 * axis / whole * concrete_modulus(25) / E,
        "slab_stress": 10 * FC,
    }
    staged = 10 * (20_000 / (s.Ix / 40) + 60_000 / modulus(s, 1))
    brittle = (40 / 50) ** (1 / 3) if edition == 2024 else 1
    rows = [
        (item, OK | top | {"steel_stress.demand": 800_000 / modulus(s, 1), "steel_stress": 10 * FYD}),
        (item | {"connection_degree": 0.6}, top | {"steel_stress.demand": 800_000 / modulus(s, 0.6)}),
        (UNSHORED | item | {"construction_moment": 200}, OK | top | {"steel_stress.demand": staged}),
        (item | {"sagging": 1.01 * modulus(s, 1) * FYD / 100}, NOT_OK),
        (item | {"fck": 50}, {"slab_stress": 20 * FC * brittle}),
        (item | {"hogging": 10}, NOT_COVERED),
    ]
    girders(cli, edition, rows)


def test_the_resistance_is_continuous_in_the_degree(beam):
    in_flange = 1 - 2 * P.bf * P.tf / P.A  # where the steel's axis leaves the flange
    for width, degree in [(200, in_flange), (200, 1 - 1e-7), (70, 1 - 1e-7)]:
        below, above = (
            capacity(beam({"slab_width": width, "connection_degree": min(degree + step, 1)}), "sagging")
            for step in (-1e-6, 1e-6)
        )
        assert below == pytest.approx(above, rel=1e-5)
    assert capacity(beam({"connection_degree": 1e-8}), "sagging") == pytest.approx(P.Zx * FYD / 100)


def test_the_steps_at_the_webs_limits_are_the_standards_own(beam):
    def around(limit):
        webs = (i_section(800, 250, 16, 768 / (limit * S * times)) for times in (0.9999, 1.0001))
        return [beam({"profile": s.table, "studs_per_row": 2}) for s in webs]

    compact, semicompact = around(3.76)
    assert (compact["governing"], semicompact["governing"]) == ("sagging", "steel_stress")
    assert 1.1 < semicompact["ratio"] / compact["ratio"] < 1.4  # from the plastic moment to first yield
    assert [result["verdict"] for result in around(5.70)] == ["ok", "not_covered"]


@pytest.mark.parametrize(
    ("item", "field"),
    [
        ({"studs": 0}, "studs"),
        ({"studs": 20.5}, "studs"),
        ({"connection_degree": 0}, "connection_degree"),
        ({"connection_degree": 50}, "connection_degree"),
        ({"connection_degree": 0.9, "studs": 20}, "connection_degree"),
        ({"connection_degree": 0.9, "span": None}, "span"),
        ({"construction_moment": 100}, "construction_moment"),
        ({"construction_lb": 300}, "construction_lb"),
        ({"before_cure": 7, "long_term": 1}, "before_cure"),
        (UNSHORED | {"construction_moment": None}, "construction_moment"),
        (UNSHORED | {"construction_moment": None, "sagging": 0}, "construction_moment"),
        (UNSHORED | {"construction_moment": 0, "construction_lb": 1500}, "construction_moment"),
        (UNSHORED | {"construction_moment": -100}, "construction_moment"),
        (UNSHORED | {"construction_moment": 200, "construction_lb": None}, "construction_lb"),
        (UNSHORED | {"construction_moment": 200, "construction_lb": "9"}, "construction_lb"),
        (UNSHORED | {"construction_lb": None, "span": None}, "construction_lb"),
        (UNSHORED | {"sagging": 550}, "before_cure"),
        (UNSHORED | {"sagging": 550, "span": None}, "before_cure"),
        (UNSHORED | {"before_cure": 7}, "long_term"),
        (UNSHORED | {"long_term": 22}, "before_cure"),
        (UNSHORED | {"long_term": 30, "before_cure": 0}, "before_cure"),
        (UNSHORED | {"sagging": 440, "before_cure": 0, "span": None}, "before_cure"),
        (UNSHORED | LOADS | {"span": None}, "span"),
        (UNSHORED | LOADS | {"long_term": 22, "deflection": 1}, "deflection"),
        (UNSHORED | LOADS | {"long_term": 22, "camber": 100}, "camber"),
        ({"profile": i_section(800, 250, 16, 6.3).table, "studs_per_row": 2, "masonry": True}, "masonry"),
    ],
    ids=str,
)
def test_ok_is_earned(beam, item, field):
    result = beam(item)
    assert result["verdict"] == "invalid"
    assert result["error"].startswith(f"{field}: ")


def test_a_beam_with_reserve_is_not_asked(beam):
    assert beam({"shored": False, "sagging": 50})["ok"]
    assert beam({"studs": 38, "span": None})["ok"]
    assert beam({"camber": 20, "long_term": 2})["ok"]


def test_a_question_leaves_the_figures(beam):
    assert capacity(beam({"connection_degree": 0.9, "span": None}), "sagging") > 0


@pytest.mark.parametrize("item", [{"connection_degree": 0.9}, UNSHORED], ids=str)
def test_a_continuous_beam_must_be_shored_with_full_interaction(beam, item):
    assert beam(item | {"hogging": 50})["verdict"] == "not_covered"


def test_unequal_flanges_are_not_covered(reader):
    kind = kind_named("composite_beam")
    inputs = kind.inputs.read(kind.example, reader)
    unequal = replace(inputs.profile, bf_bottom=20.0, tf_bottom=1.6)
    assert run(kind, inputs.replace(profile=unequal)).verdict == "not_covered"


def test_the_drawing_shows_the_compressed_concrete(reader):
    item = GIRDER | SLAB | {"steel": STEEL, "connection_degree": 0.5}
    heights = [y for _, y in sketch_of(evaluate("composite_beam", item, reader)).highlights[0]]
    assert max(heights) - min(heights) == pytest.approx(0.5 * P.A * FYD / (FC * 200))
