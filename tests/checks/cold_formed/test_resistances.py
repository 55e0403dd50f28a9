"""Compression, bending and shear, by arithmetic on the section's properties."""

from math import pi, sqrt

import pytest

from tests.support.sheets import FY, E, G, asked, capacities, checked, demands, drawn, local, notes, winter

UE = "Ue 150x60x20x2"
SIGMA = [(70, 20), (70, 0), (0, 0), (0, 50), (15, 65), (15, 135), (0, 150), (0, 200), (70, 200), (70, 180)]


def twist(s, length):
    r0 = sqrt(s.rx**2 + s.ry**2 + s.x0**2 + s.y0**2)
    return (pi**2 * E * s.Cw / length**2 + G * s.J) / r0**2, r0


def euler(inertia, length):
    return pi**2 * E * inertia / length**2


def test_the_tables_interpolate_in_both_directions(reader):
    # η = 0.45 and μ = 0.225: halfway between 24.8, 18.7 and 20.7, 17.6; in compression 5.55 and 5.40.
    record = checked(reader, "Ue 200x90x45x2", compression=1, mx=1)
    s, values = record.inputs.profile, record.values()
    stress = pi**2 * E / (12 * 0.91 * 100**2)
    assert values["Nl"] == pytest.approx(5.475 * stress * s.A)
    assert 100 * values["Ml"] == pytest.approx((24.8 + 18.7 + 20.7 + 17.6) / 4 * stress * s.Wx)
    assert values["Wef"] == pytest.approx(s.Wx * winter(sqrt(s.Wx * FY / (100 * values["Ml"]))))


@pytest.mark.parametrize(
    ("profile", "fields", "method"),
    [
        (UE, {}, "(MSE)."),
        ("CX 100x60x1.5", {}, "(MSE)."),
        (UE, {"method": "MRD"}, "(MRD)."),
        (UE, {"method": "largura efetiva"}, "(MLE)."),
        ("Z45 200x75x20x2", {}, "(MRD), since MSE"),
        ("Ue 300x85x25x2", {}, "(MRD), since MSE"),  # D/bw is under 0.1
        ("Cr 80x60x20x1.5", {}, "(MRD), since MSE"),
        (drawn(*SIGMA), {"method": "effective_width"}, "(MRD), since MLE"),
    ],
    ids=str,
)
def test_the_report_names_the_method(reader, profile, fields, method):
    assert method in notes(checked(reader, profile, compression=1, **fields))


def test_a_long_lip_waives_distortion_but_not_under_direct_strength_or_with_a_typed_load(reader):
    def has_check(**fields):
        return "compression_distortional" in capacities(checked(reader, UE, compression=1, **fields))

    assert (has_check(), has_check(method="direct_strength"), has_check(ndist=100)) == (False, True, True)
    record = checked(reader, UE, compression=1, ndist=100)
    squash = record.inputs.profile.A * FY
    reduced = sqrt(squash / 100) ** 1.2
    assert capacities(record)["compression_distortional"] == pytest.approx(
        (1 - 0.25 / reduced) / reduced * squash / 1.2
    )


def test_a_z_buckles_about_its_minor_principal_axis_with_no_coupling(reader):
    record = checked(reader, "Ze 200x75x20x2", length=300, compression=1, mx=1, cb=1.2)
    s = record.inputs.profile
    minor = (s.Ix + s.Iy) / 2 - sqrt(((s.Ix - s.Iy) / 2) ** 2 + s.full.Ixy**2)
    Nez, r0 = twist(s, 300)
    assert record.values()["Ne"] == pytest.approx(min(euler(minor, 300), Nez))
    assert 100 * record.values()["Mcr"] == pytest.approx(0.5 * 1.2 * r0 * sqrt(euler(minor, 300) * Nez))
    assert demands(record)["compression_slenderness"] == pytest.approx(300 / sqrt(minor / s.A))
    assert "Required: sheeting or bracing" in notes(record)


def test_an_equal_angle_couples_twist_with_its_major_axis(reader):
    record = checked(reader, "LF 60x2", length=80, compression=1, truss="none")
    s = record.inputs.profile
    (Nez, r0), major, offset = twist(s, 80), euler(s.Ix + abs(s.full.Ixy), 80), sqrt(2) * s.x0
    k = 1 - (offset / r0) ** 2
    expected = (major + Nez) / (2 * k) * (1 - sqrt(1 - 4 * major * Nez * k / (major + Nez) ** 2))
    assert record.values()["Ne"] == pytest.approx(expected)


def test_a_box_and_two_channels(reader):
    box = checked(reader, "CX 150x50x2", length=600, mx=1, vy=1)
    s = box.inputs.profile
    assert 100 * box.values()["Mcr"] == pytest.approx(sqrt(euler(s.Iy, 600) * G * s.J))
    assert capacities(box)["shear_y"] == pytest.approx(2 * 0.65 * 0.2**2 * sqrt(5 * FY * E) / 1.1)
    one, two = (checked(reader, name, compression=1, mx=1, method="MRD") for name in (UE, "2Ue 150x60x20x2"))
    for id in ("compression", "compression_distortional", "bending_x", "bending_distortional"):
        assert capacities(two)[id] == pytest.approx(2 * capacities(one)[id], rel=1e-3)


def test_the_joints_of_two_channels_are_required_or_checked(reader):
    pair = {"length": 300, "compression": 20}
    record = checked(reader, "2U 100x50x2", **pair)
    most = 0.5 * 300 / record.inputs.profile.ry * checked(reader, "U 100x50x2", **pair).inputs.profile.ry
    assert record.values()["a_max"] == pytest.approx(min(most, 100))
    assert "Required: spacers" in notes(record)
    assert checked(reader, "2U 100x50x2", spacer_distance=150, **pair).verdict == "not_ok"


def test_a_hat_is_stronger_with_its_crown_compressed_and_asks_if_that_decides(reader):
    hat = {"profile": "Cr 60x80x25x1.5", "length": 400}
    top, bottom = (checked(reader, **hat, mx=0.1, compressed=side) for side in ("top", "bottom"))
    s, j = top.inputs.profile, top.values()["j"]
    (Nez, r0), Ney = twist(s, 400), euler(s.Iy, 400)
    for record, sign in ((top, 1), (bottom, -1)):
        assert 100 * record.values()["Mcr"] == pytest.approx(
            Ney * (sqrt(j**2 + r0**2 * Nez / Ney) + sign * j)
        )
    assert "bending_distortional" in capacities(bottom).keys() - capacities(top).keys()
    between = (capacities(top)["bending_x"] + capacities(bottom)["bending_x"]) / 200
    assert asked(checked(reader, **hat, mx=between)) == ["compressed"]
    assert checked(reader, **hat, mx=-between, compressed="top").verdict != "ok"


def test_my_takes_the_weaker_sense_by_direct_strength(reader):
    record = checked(reader, "U 100x50x2", my=0.1)
    W, Ml = record.inputs.profile.Wy, 100 * record.values()["Ml_y"]
    assert capacities(record)["bending_y"] == pytest.approx(W * local(sqrt(W * FY / Ml)) * FY / 1.1)
    long = checked(reader, UE, length=500, my=0.1).values()
    assert long["Me_tips"] < long["Me_web"]


def test_a_drawn_channel_agrees_with_its_template_and_with_itself_turned(reader):
    points = [(58, 19), (58, 0), (0, 0), (0, 148), (58, 148), (58, 129)]
    loads = {"length": 300, "compression": 1, "method": "MRD"}
    sharp = {"shape": "lipped_channel", "d": 150, "bf": 60, "lip": 20, "t": 2, "ri": 0}
    template, upright = (
        capacities(checked(reader, each, mx=1, vy=1, **loads)) for each in (sharp, drawn(*points))
    )
    for id in ("compression", "bending_x", "shear_y"):
        assert upright[id] == pytest.approx(template[id], rel=0.02)
    lying = capacities(checked(reader, drawn(*((y, x) for x, y in points)), my=1, vx=1, **loads))
    turned = capacities(
        checked(reader, drawn(*((0.8 * x - 0.6 * y, 0.6 * x + 0.8 * y) for x, y in points)), **loads)
    )
    assert (lying["bending_y"], lying["shear_x"]) == pytest.approx(
        (upright["bending_x"], upright["shear_y"]), rel=1e-3
    )
    assert (lying["compression"], turned["compression"]) == pytest.approx(
        [upright["compression"]] * 2, rel=1e-3
    )


@pytest.mark.parametrize(
    ("profile", "force", "nominal"),
    [
        ("U 100x50x3", "vy", 0.6 * FY * 8.8 * 0.3),
        ("Ue 200x75x25x1.2", "vy", 0.905 * E * 5 * 0.12**3 / 19.52),
        ("Cr 80x60x20x2", "vy", 2 * 0.6 * FY * 7.2 * 0.2),
        (UE, "vx", 2 * 0.6 * FY * 5.2 * 0.2),
        ("U 100x50x1.5", "vx", 2 * 0.905 * E * 0.43 * 0.15**3 / 4.7),
    ],
)
def test_shear(reader, profile, force, nominal):
    assert capacities(checked(reader, profile, **{force: 1}))[f"shear_{force[1]}"] == pytest.approx(
        nominal / 1.1
    )


def test_both_interactions(reader):
    record = checked(reader, UE, length=150, compression=10, mx=2, my=0.3, vy=8, method="MRD")
    has, ratios = capacities(record), demands(record)
    shares = (
        10 / min(has["compression"], has["compression_distortional"]),
        200 / min(has["bending_x"], has["bending_distortional"]),
        30 / min(has["bending_y"], has["bending_distortional_y"]),
    )
    assert ratios["interaction"] == pytest.approx(sum(shares))
    at_yield = record.values()["Wef"] * FY / 1.1
    assert ratios["bending_shear"] == pytest.approx((200 / at_yield) ** 2 + (8 / has["shear_y"]) ** 2)


@pytest.mark.parametrize(
    ("profile", "load", "ratio", "most"),
    [
        ("U 100x40x1", "compression", 96, 90),
        ("U 100x70x1", "mx", 68, 60),
        ("Ue 300x40x12x1.2", "mx", 246, 200),
        ("Ue 300x30x12x1.2", "compression", 246, 500),
        ("Ue 100x80x20x1", "compression", 76, 60),
        ("Ue 100x80x20x1", "my", 76, 60),
    ],
)
def test_width_over_thickness(reader, profile, load, ratio, most):
    record = checked(reader, profile, **{load: 0.1})
    found = demands(record)["width_thickness"], capacities(record)["width_thickness"]
    assert found == pytest.approx((ratio, most))
    assert (record.verdict == "ok") == (ratio <= most)


def test_only_the_slenderness_in_tension_can_be_waived(reader):
    long = {"length": 700, "waive_slenderness": True}
    assert checked(reader, "U 100x50x2", tension=1, **long).verdict == "ok"
    assert checked(reader, "U 100x50x2", compression=0.5, **long).verdict == "not_ok"


def test_the_edition_and_the_combination_change_nothing(reader):
    loads = {"length": 200, "tension": 5, "compression": 5, "mx": 1, "vy": 2}
    usual = capacities(checked(reader, UE, **loads))
    assert capacities(checked(reader, UE, edition=2008, combination="exceptional", **loads)) == usual


def test_effective_widths_of_a_plain_channel(reader):
    record = checked(reader, "U 150x50x1.8", compression=1, method="effective_width")
    lost = sum(
        count * b * 0.18 * (1 - winter(b / 0.18 / (0.95 * sqrt(k * E / FY))))
        for count, b, k in ((1, 14.28, 4), (2, 4.64, 0.43))
    )
    assert record.values()["Aef"] == pytest.approx(record.inputs.profile.A - lost)


def test_a_coated_size_loses_its_zinc(reader):
    coated, bare = (checked(reader, name, compression=1) for name in ("Ue 75x40x15x0,95", "Ue 75x40x15x0.91"))
    assert capacities(coated) == pytest.approx(capacities(bare))
    assert coated.inputs.profile.mass == pytest.approx(bare.inputs.profile.mass * 0.95 / 0.91)


@pytest.mark.slow
def test_every_catalog_size_has_finite_resistances(built_in, reader):
    loads = dict.fromkeys(("tension", "compression", "mx", "my", "vy", "vx"), 100)
    for entry in (entry for entry in built_in.catalog.entries["profile"] if entry.is_cold):
        found = {
            method: capacities(checked(reader, entry.name, length=100, method=method, **loads))
            for method in ("MSE", "MRD", "MLE")
        }
        for id in ("tension_rupture", "compression", "bending_x", "bending_y", "shear_x", "shear_y"):
            values = [each[id] for each in found.values()]
            assert 0 < min(values) <= max(values) < 1.5 * min(values), (entry.name, id, values)
