"""A frame's forces as JSON."""

from __future__ import annotations

from typing import Any

from tui_metal.calc.units import KNM
from tui_metal.design.frame.analysis import Analysis

_ENDS = ("N_start", "N_end", "V_start", "V_end", "M_start", "M_end")


def forces_json(analysis: Analysis) -> dict[str, Any]:
    """By combination, but for those that buckle."""
    solution, model, found = analysis.solution, analysis.model, {}
    reactions = {node: solution.reactions(node) for node in model.supports}
    for row, case in enumerate(analysis.cases):
        if row in solution.buckled:
            continue
        nodes = [dict(zip(("ux", "uy", "rz"), moves, strict=True)) for moves in solution.moves(row)]
        for node, own in reactions.items():
            nodes[node] |= {"Rx": own[row][0], "Ry": own[row][1], "Rm": KNM.of(own[row][2])}
        bars = [
            dict(zip(_ENDS, (*ends[:4], *map(KNM.of, ends[4:])), strict=True))
            | {"M_max": KNM.of(max(abs(extremes.most_moment[row]), abs(extremes.least_moment[row])))}
            for ends, extremes in zip(solution.ends(row), solution.extremes, strict=True)
        ]
        found[case.label.render("en")] = {
            "nodes": dict(zip(model.nodes, nodes, strict=True)),
            "bars": {bar.name: forces for bar, forces in zip(model.bars, bars, strict=True)},
            "equilibrium": solution.unbalance[row],
        }
    return found
