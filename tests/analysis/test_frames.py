"""The solver against closed forms, in kN and cm."""

from math import cos, cosh, pi, sqrt, tan

import pytest
from pytest import approx

from tui_metal.analysis.frames.model import WHOLE_FRAME, Chord, Element, Loading, Mechanism, Structure
from tui_metal.analysis.frames.solver import Solver

FREE, PINNED, FIXED, ROLLER = (
    (False, False, False),
    (True, True, False),
    (True, True, True),
    (False, True, False),
)
L, EA, EI = 600.0, 2e6, 2e8
EULER = pi**2 * EI / L**2


def beam(start=PINNED, end=ROLLER, hinges=(False, False), EI=EI):
    return Structure([(0, 0), (L, 0)], [start, end], [Element(0, 1, EA, EI, *hinges)])


def solved(structure, second_order=True, **loads):
    solution = Solver(structure, [Loading(**loads)]).solve([[1.0]], second_order)
    assert solution.unbalance[0] < 1e-7
    return solution


@pytest.mark.parametrize("hinges", [(False, False), (True, False), (False, True), (True, True)])
@pytest.mark.parametrize("share", [1e-9, 1e-4, 0.004, 0.006, 0.5, 0.99, -0.004, -0.5, -20])
def test_a_pinned_beam_column_has_the_secant_moment_and_deflection(share, hinges):
    u, q = pi / 2 * sqrt(abs(share)), 0.1
    grown = 1 / cos(u) - 1 if share > 0 else 1 - 1 / cosh(u)
    moment = q * L**2 / 8 * 2 * grown / u**2 if abs(share) > 1e-6 else q * L**2 / 8
    sag = (moment - q * L**2 / 8) / (share * EULER) if abs(share) > 1e-6 else 5 * q * L**4 / (384 * EI)
    found = solved(beam(hinges=hinges), nodal=[(1, -share * EULER, 0, 0)], uniform=[(0, 0, -q)])
    assert found.extremes[0].most_moment[0] == approx(moment, rel=1e-6)
    assert found.deflections([Chord(0, 0, 1)])[0][0] == approx(sag, rel=5e-4)


def test_a_taut_rod_does_not_overflow():
    """kL is 1,900, so the moment is q·EI/T all along but for its ends."""
    found = solved(beam(EI=10.0), nodal=[(1, 100, 0, 0)], uniform=[(0, 0, -0.001)])
    assert found.extremes[0].most_moment[0] == approx(0.001 * 10 / 100)


@pytest.mark.parametrize("share", [1.0, 1 + 1e-9, 1 - 1e-9, 3.5])
def test_a_fixed_ended_bar_passes_through_the_euler_load(share):
    u, q = pi / 2 * sqrt(share), 0.1
    held = beam(FIXED, (False, True, True))
    found = solved(held, nodal=[(1, -share * EULER, 0, 0)], uniform=[(0, 0, -q)]).extremes[0]
    assert -found.least_moment[0] == approx(q * L**2 / 12 * 3 * (tan(u) - u) / (u**2 * tan(u)), rel=1e-5)
    assert found.most_moment[0] == approx(q * L**2 / 4 * (u / (tan(u) * cos(u)) - 1) / u**2, rel=1e-5)


@pytest.mark.parametrize("share", [0.0, 0.6, -0.6])
def test_the_peak_is_found_between_stations(share):
    loads = {"nodal": [(1, -share * EULER, 0, -1700)], "uniform": [(0, 0, -0.1)]}
    found = solved(beam(), **loads)
    scanned = max(row[0] for row in found.moments_at([(0, n / 2000) for n in range(2001)]))
    assert found.extremes[0].most_moment[0] == approx(scanned, rel=1e-6)


def test_a_point_load_on_a_strut():
    """M = Q·sin ka·sin kb / (k·sin kL), under the load."""
    k = sqrt(0.3 * EULER / EI)
    found = solved(beam(), nodal=[(1, -0.3 * EULER, 0, 0)], points=[(0, 200, 0, -10)])
    sine = lambda x: tan(k * x) * cos(k * x)  # noqa: E731
    assert found.moments_at([(0, 1 / 3)])[0][0] == approx(10 * sine(200) * sine(400) / (k * sine(L)))


@pytest.mark.parametrize("places", [[0], [L], [0.01], [599.99], [200, 200], [200, 200.001, 200.002, 200.4]])
def test_point_loads_at_the_ends_or_close_together_keep_the_statics(places):
    found = solved(beam(), False, points=[(0, at, 0, -10) for at in places])
    assert found.reactions(1)[0][1] == approx(sum(10 * at / L for at in places), abs=1e-5)
    under = sum(10 * (L - at) / L for at in places) * places[0]
    assert found.extremes[0].most_moment[0] == approx(under, rel=2e-3, abs=0.01)


def test_the_deflection_of_a_propped_cantilever_peaks_off_centre():
    found = solved(beam(FIXED), False, uniform=[(0, 0, -0.1)])
    assert found.deflections([Chord(0, 0, 1)])[0][0] == approx(0.1 * L**4 / (184.634 * EI), rel=3e-4)
    tip = solved(beam(FIXED, FREE), False, uniform=[(0, 0, -0.1)])
    assert tip.deflections([Chord(0, 0, 1, True)])[0][0] == approx(0.1 * L**4 / (8 * EI))


@pytest.mark.parametrize(("base", "critical"), [(FIXED, 9223.94), (PINNED, 2276.62)])
def test_a_square_portal_solves_just_below_buckling_and_not_above(base, critical):
    """x/tan x = -6 and x·tan x = 6, with x = h·√(P/EI)."""
    bars = [Element(*ends, 2e10, EI) for ends in ((0, 1), (1, 2), (3, 2))]
    portal = Structure([(0, 0), (0, 400), (400, 400), (400, 0)], [base, FREE, FREE, base], bars)
    solver = Solver(portal, [Loading([(1, 0, -critical, 0), (2, 0, -critical, 0)])])
    found = solver.solve([[0.9999], [1.0001], [3.0], [30.0]], True)
    assert found.buckled.keys() == {1, 2, 3}
    assert found.buckled[1] == WHOLE_FRAME


@pytest.mark.parametrize(
    ("hinges", "times"),
    [((True, True), 1), ((False, True), 2.04575), ((True, False), 2.04575), ((False, False), 4)],
)
def test_a_bar_buckles_between_held_ends(hinges, times):
    solver = Solver(beam(FIXED, (False, True, True), hinges), [Loading([(1, -times * EULER, 0, 0)])])
    assert solver.solve([[0.9999], [1.0001]], True).buckled == {1: 0}


def freedom(structure, **loads):
    with pytest.raises(Mechanism) as raised:
        Solver(structure, [Loading(**loads)])
    return raised.value.node, raised.value.freedom


def test_a_mechanism_names_a_node_and_its_direction():
    assert freedom(beam(ROLLER, ROLLER))[1] == 0
    assert freedom(beam(PINNED, FREE)) == (1, 1)
    assert freedom(beam(PINNED, FREE, (True, True))) == (1, 1)
    assert freedom(beam(hinges=(True, True)), nodal=[(1, 0, 0, 5)]) == (1, 2)
    links = [Element(0, 1, 1e12, 1, False, True), Element(1, 2, 1, 1e12)]
    in_line = Structure([(0, 0), (300, 100), (900, 300)], [PINNED, FREE, PINNED], links)
    assert freedom(in_line) == (1, 1)


@pytest.mark.parametrize("pieces", [3, 40, 400])
def test_a_long_chain_is_told_from_a_mechanism(pieces):
    points = [(n * L / pieces * 0.6, n * L / pieces * 0.8) for n in range(pieces + 1)]
    bars = [Element(n, n + 1, EA, EI) for n in range(pieces)]
    assert freedom(Structure(points, [PINNED] + [FREE] * pieces, bars)) == (pieces, 0)
    solver = Solver(Structure(points, [FIXED] + [FREE] * pieces, bars), [Loading([(pieces, 0.8, -0.6, 0)])])
    assert solver.solve([[1.0]]).moves(0)[-1][0] == approx(0.8 * L**3 / (3 * EI), rel=1e-4)


def test_virtual_work_gives_each_bars_share_of_a_displacement():
    bent = Structure(
        [(0, 0), (0, 300), (200, 300)], [FIXED, FREE, FREE], [Element(n, n + 1, EA, EI) for n in (0, 1)]
    )
    axial, bending = Solver(bent, [Loading([(2, 0, -1, 0)])]).solve([[5.0], [1.0]]).work(0, 1)
    assert axial == approx([5 * 300 / EA, 0])
    assert bending == approx([5 * 200**2 * 300 / EI, 5 * 200**3 / (3 * EI)])
