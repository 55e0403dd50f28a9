"""Ways to name a cold-formed profile, what is not covered, and typed critical loads."""

import pytest

from tests.support.sheets import asked, capacities, checked, drawn
from tui_metal.design.kinds import KIND_NAMES, evaluate, kind_named

TABLE = {"shape": "lipped_z", "d": 200, "bf": 75, "lip": 20, "t": 2, "lip_angle": 45}
LOADS = {"length": 200, "compression": 5, "mx": 1}


def test_a_designation_a_table_and_the_catalog_agree(reader):
    by_family = {key: value for key, value in TABLE.items() if key != "shape"} | {"family": "Z enrijecido"}
    records = [checked(reader, each, **LOADS) for each in ("Z45 200x75x20x2,00", TABLE, by_family)]
    assert [record.inputs.profile.source for record in records] == ["BR", "", ""]
    assert records[1].inputs.profile.name == "Z45 200x75x20x2"
    assert capacities(records[0]) == capacities(records[1]) == capacities(records[2])


def test_a_name_leaves_out_a_square_lip_but_no_radius(reader):
    table = {"shape": "lipped_channel", "d": 500, "bf": 250, "lip": 120, "t": 4, "lip_angle": 90, "ri": 90}
    assert checked(reader, table, tension=1).inputs.profile.name == "Ue 500x250x120x4 ri 90"


def test_the_catalog_lists_each_size_with_its_own_mass(built_in):
    for entry in [each for each in built_in.catalog.entries["profile"] if each.is_cold][::7]:
        assert entry.mass == pytest.approx(entry.value.mass, rel=2e-4), entry.name


def test_a_sloping_lip_s_sizes_run_to_where_the_outer_faces_meet(reader):
    s = checked(reader, "Z45 201x75x20x2", tension=1).inputs.profile
    taken = 0.4 * (2**0.5 - 1)  # (ri + t)·tan 22.5°
    flats, bends = 19.3 + 2 * (7.1 - taken) + 2 * (2 - taken), 0.3 * (2 * 90 + 2 * 45) * 3.14159265 / 180
    assert pytest.approx(0.2 * (flats + bends), rel=1e-4) == s.A


def test_a_thin_sheet_typed_with_no_unit_is_not_doubted(reader):
    record = checked(reader, {key: str(value) for key, value in (TABLE | {"t": 1.2}).items()}, mx=50)
    assert (record.verdict, record.warnings) == ("not_ok", [])


@pytest.mark.parametrize(
    ("change", "field"),
    [
        ({"lip": None}, "lip"),
        ({"t": 30}, "bf"),
        ({"A": 9}, "A"),
        ({"tw": 2}, "tw"),
        ({"shape": "hat"}, "lip_angle"),
    ],
    ids=str,
)
def test_a_bad_table_names_its_field(reader, change, field):
    assert f"profile: {field}:" in str(checked(reader, TABLE | change, **LOADS).error)


@pytest.mark.parametrize(
    ("profile", "fields", "reason"),
    [
        (TABLE | {"t": 9}, {}, "up to 8 mm"),
        ("CX 100x100x17x2", {}, "box of lipped channels"),
        ("CX 100x100x2", {"spacer_distance": 50}, "joined at intervals"),
        ("LF 60x3", {"truss": "plane", "mx": None}, "through one leg"),
        ("LF 60x3", {"truss": "none"}, "braced all along"),
        ("Ue 150x60x20x2", {"hole": 60, "web_holes": 1}, "over 33 mm"),
        ("Ue 150x60x20x2", {"torsion": 0.1}, "torsion"),
        (
            "Cr 80x60x20x2",
            {"tension": 1, "compression": None, "mx": None, "transfer": "bolts", "lc": 9},
            "type Ct",
        ),
        (drawn((0, 0), (100, 0), (100, 50), (0, 50), (0, 0)), {}, "must be open"),
        (drawn((0, 0), (100, 0), (100, 50)) | {"areas": [(1, 50)]}, {}, "lumped"),
        (drawn((70, 0), (0, 0), (0, 70)), {"truss": "plane", "mx": None}, "through one leg"),
        (
            drawn((70, 0), (0, 0), (0, 70)),
            {"connected_leg": "long", "tension": 1, "compression": None, "mx": None},
            "type Ct",
        ),
        (drawn((62, 0), (0, 0), (0, 150), (50, 150)), {"lb": 0, "my": 0.1}, "Lz = 0 for My"),
        (drawn((50, 0), (0, 0), (0, 150), (50, 150)), {"spacer_distance": 50}, "one piece"),
        (drawn((0, 0), (0, 100)), {}, "flat bar"),
    ],
    ids=str,
)
def test_outside_the_rules(reader, profile, fields, reason):
    record = checked(reader, profile, **{"length": 100, "compression": 2, "mx": 0.05} | fields)
    assert record.verdict == "not_covered"
    assert reason in record.reason.render("en")


@pytest.mark.parametrize("name", ["U 200x75x25", "U 100x50x11", "Ue 300x85x35x14"])
def test_a_lip_or_a_gauge_is_never_taken_for_the_thickness(reader, name):
    assert "is its thickness missing, or a gauge?" in str(checked(reader, name, tension=1).error)


@pytest.mark.parametrize("angle", ["LF 60x3", drawn((70, 0), (0, 0), (0, 70))], ids=str)
def test_an_angle_in_compression_must_be_said_to_be_loaded_at_its_centroid(reader, angle):
    assert asked(checked(reader, angle, length=100, compression=2)) == ["truss"]


def test_a_typed_load_far_above_the_computed_one_cannot_earn_an_ok(reader):
    member = {"profile": "Ue 250x85x25x2", "mx": 15.5}
    assert checked(reader, **member).verdict == "not_ok"
    assert asked(checked(reader, **member, mdist=2400, ml=3000))[0] in ("ml", "mdist")
    assert checked(reader, **member | {"mx": 1}, mdist=240).verdict == "ok"


@pytest.mark.parametrize(
    ("profile", "fields"),
    [
        ("Ue 150x60x20x2", {"compression": 1, "method": "MLE", "nl": 0.5}),
        ("W 200x52", {"mx": 1, "mdist": 0.1}),
    ],
)
def test_a_typed_load_that_goes_unused_is_asked_about(reader, profile, fields):
    assert asked(checked(reader, profile, **fields)) == [list(fields)[-1]]


@pytest.mark.parametrize("kind", [name for name in KIND_NAMES[1:] if "profile" in kind_named(name).example])
def test_no_other_kind_passes_with_a_cold_formed_profile(reader, kind):
    record = evaluate(kind, kind_named(kind).example | {"profile": "Ue 200x75x25x2"}, reader)
    assert record.verdict in ("not_covered", "invalid")


@pytest.mark.parametrize("end", [(100, 0), (0, 100)])
def test_the_tool_keeps_the_properties_of_a_section_that_has_no_critical_load(reader, end):
    record = evaluate("section", drawn((0, 0), end) | {"steel": "A36"}, reader)
    assert (record.error, record.values()["A"]) == (None, pytest.approx(2))
