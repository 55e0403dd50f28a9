"""What must hold for any member."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

from tui_metal.design.kinds import evaluate

BEAMS = [
    "W 200x15",
    "W 310x97",
    "W 610x101",
    "VS 600x95",
    "CVS 400x82",
    "C250X22.8",
    "TR 200x60x4",
    "TC 168x4",
]
STRUTS = [
    *BEAMS,
    'L 2"x1/8"',
    "L 150x90x8",
    '2L 3"x3/16" gap 8',
    "WT155X16.35",
    "TQ 200x3",
    "CH 100x12",
    "BR 25",
]
editions = st.sampled_from([2008, 2024])
steels = st.sampled_from(["A36", "A572 Gr 50", "AR415"])
lengths = st.floats(20, 1500)


def check_of(reader, id, **member):
    record = evaluate("member", member, reader)
    assert not record.error, record.error
    return next(check for check in record.checks if check.limit.id == id), record.inputs


@given(
    st.sampled_from(STRUTS),
    steels,
    editions,
    st.sampled_from(["none", "plane", "space"]),
    lengths,
    st.floats(1, 1.5),
)
def test_compression_never_rises_with_length(reader, profile, steel, edition, truss, length, factor):
    member = {"profile": profile, "steel": steel, "edition": edition, "truss": truss, "compression": 1}
    short, _ = check_of(reader, "compression", length=length, **member)
    long, _ = check_of(reader, "compression", length=length * factor, **member)
    # The rounded constants of the standard's curves leave steps of under half a percent.
    assert short.uncovered or long.uncovered or long.capacity <= short.capacity * 1.005


@given(st.sampled_from(STRUTS), steels, editions, st.floats(0, 1500))
def test_no_axial_capacity_exceeds_the_yield_of_the_gross_area(reader, profile, steel, edition, length):
    member = {"profile": profile, "steel": steel, "edition": edition, "truss": "none", "length": length}
    for id, load in (("compression", "compression"), ("tension_yield", "tension")):
        check, m = check_of(reader, id, **member, **{load: 1})
        assert check.capacity <= m.profile.A * m.steel.fy / 1.1 * (1 + 1e-12)


@given(st.sampled_from(STRUTS), editions, st.integers(50, 900), st.integers(1, 900))
def test_units_change_nothing(reader, profile, edition, length, force):
    common = {"profile": profile, "edition": edition, "truss": "none"}
    spellings = [
        {"length": length, "compression": force, "steel": {"fy": 250, "fu": 400}},
        {
            "length": f"{length / 100} m",
            "compression": f"{force * 1000} N",
            "steel": {"fy": "25 kN/cm2", "fu": "0.4 GPa"},
        },
        {
            "length": f"{length / 2.54:.10f} in",
            "axial": f"-{force / 9.80665:.10f} tf",
            "steel": {"fy": "250 N/mm²", "fu": "400 MPa"},
        },
    ]
    first, *others = (
        check_of(reader, "compression", **common, **spelling)[0].ratio for spelling in spellings
    )
    assert others == pytest.approx([first, first], rel=1e-8)


@given(st.sampled_from(BEAMS), steels, editions, lengths, st.floats(1, 1.5), st.floats(1, 3))
def test_bending_never_rises_with_lb(reader, profile, steel, edition, lb, factor, cb):
    member = {"profile": profile, "steel": steel, "edition": edition, "mx": 1, "cb": cb}
    short, long = (check_of(reader, "bending_x", lb=at, **member)[0] for at in (lb, lb * factor))
    assert long.capacity <= short.capacity * 1.005


@given(st.sampled_from(BEAMS), steels, editions, lengths, st.floats(1, 2), st.floats(1, 1.5))
def test_bending_never_falls_with_cb(reader, profile, steel, edition, lb, cb, factor):
    member = {"profile": profile, "steel": steel, "edition": edition, "mx": 1, "lb": lb}
    low, high = (check_of(reader, "bending_x", cb=value, **member)[0] for value in (cb, cb * factor))
    assert high.capacity >= low.capacity * 0.995


@given(st.sampled_from(BEAMS), editions, st.floats(0, 900), st.floats(0, 200), st.floats(1, 3))
def test_more_load_never_turns_a_failure_into_an_ok(reader, profile, edition, force, moment, factor):
    member = {"profile": profile, "steel": "A36", "edition": edition, "length": 300}
    light, heavy = (
        evaluate("member", member | {"compression": force * k, "mx": moment * k}, reader).verdict
        for k in (1, factor)
    )
    assert light == "ok" or heavy != "ok"
