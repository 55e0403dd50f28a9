"""Seeded random frames against PyNiteFEA."""

import pytest

from tui_metal.analysis.frames.solver import Solver


def differences(seed, second_order):
    """The largest in displacements, reactions and the bars' peak moments, as shares of the largest value."""
    from tests.libraries.frames import in_pynite, random_frame

    structure, loading = random_frame(seed)
    ours = Solver(structure, [loading]).solve([[1.0]], second_order)
    pieces = 4 if second_order else 1
    model = in_pynite(structure, [loading], [[1.0]], pieces)
    model.analyze_PDelta(check_stability=False) if second_order else model.analyze_linear()
    assert not ours.buckled
    nodes = [model.nodes[str(n)] for n in range(len(structure.points))]
    members = [[model.members[f"{n}.{k}"] for k in range(pieces)] for n in range(len(structure.bars))]
    reactions = [ours.reactions(n)[0] for n in range(len(nodes))]
    compared = (
        ([u for row in ours.moves(0) for u in row[:2]], [u["0"] for n in nodes for u in (n.DX, n.DY)]),
        ([R for row in reactions for R in row[:2]], [R["0"] for n in nodes for R in (n.RxnFX, n.RxnFY)]),
        (
            [max(bar.most_moment[0], -bar.least_moment[0]) for bar in ours.extremes],
            [max(max(m.max_moment("Mz", "0"), -m.min_moment("Mz", "0")) for m in bar) for bar in members],
        ),
    )
    return [
        max(abs(a - b) for a, b in zip(own, theirs, strict=True)) / max(map(abs, theirs))
        for own, theirs in compared
    ]


@pytest.mark.slow
@pytest.mark.parametrize("seed", range(12))
def test_first_order(seed):
    assert max(differences(seed, False)) < 1e-8


@pytest.mark.slow
@pytest.mark.parametrize("seed", range(8))
def test_second_order(seed):
    """PyNite stops after one pass with first-order axial forces, and we take a bar's at its mean."""
    assert max(differences(seed, True)) < 0.005
