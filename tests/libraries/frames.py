"""Seeded plane frames, and their solution by PyNiteFEA."""

import random
from itertools import pairwise

from Pynite import FEModel3D

from tui_metal.analysis.frames.model import Element, Loading, Structure

FREE, PINNED, FIXED = (False, False, False), (True, True, False), (True, True, True)


def random_frame(seed):
    """Leaning columns, sloping beams, hinges, braces, bars drawn either way, and every kind of load."""
    pick = random.Random(seed)
    bays, storeys = pick.randint(1, 2), pick.randint(1, 3)
    across = bays + 1
    points = [
        (600 * i + pick.uniform(-60, 60), 350 * j + pick.uniform(-50, 50))
        for j in range(storeys + 1)
        for i in range(across)
    ]
    holds = [FIXED, *(pick.choice((PINNED, FIXED)) for _ in range(bays)), *[FREE] * (across * storeys)]
    bars, loading = [], Loading()

    def add(start, end, hinges=(False, False)):
        ends = (start, end) if pick.random() < 0.7 else (end, start)
        bars.append(Element(*ends, 20_000 * pick.uniform(40, 120), 20_000 * pick.uniform(8e3, 3e4), *hinges))

    for node in range(across, len(points)):
        add(node - across, node)
        loading.nodal.append((node, pick.uniform(0, 15), -pick.uniform(50, 250), pick.uniform(-2000, 2000)))
        if node % across:
            add(node - 1, node, (pick.random() < 0.2, pick.random() < 0.2))
            if pick.random() < 0.25:
                add(node - across - 1, node, (True, True))
    structure = Structure(points, holds, bars)
    for bar in range(len(bars)):
        if pick.random() < 0.6:
            loading.uniform.append((bar, pick.uniform(-0.03, 0.03), -pick.uniform(0, 0.25)))
        if pick.random() < 0.3:
            at = structure.length(bar) * pick.uniform(0.05, 0.95)
            loading.points.append((bar, at, pick.uniform(-10, 10), -pick.uniform(0, 60)))
    return structure, loading


def in_pynite(structure, loadings, combinations, pieces=1):
    """Its members are named for the bar and the piece: 3.0, 3.1. Its combinations are 0, 1, ..."""
    model = FEModel3D()
    model.add_material("unit", 1.0, 1.0, 0.3, 0.0)
    turning = {bar.start for bar in structure.bars if not bar.hinged_start}
    turning |= {bar.end for bar in structure.bars if not bar.hinged_end}

    def node(name, x, y, holds):
        model.add_node(name, x, y, 0)
        model.def_support(name, holds[0], holds[1], True, True, True, holds[2])
        return name

    for n, (point, (x, y, turn)) in enumerate(zip(structure.points, structure.holds, strict=True)):
        node(str(n), *point, (x, y, turn or n not in turning))
    for n, bar in enumerate(structure.bars):
        # Its geometric stiffness of torsion has Ip/A, which needs no real figure here.
        model.add_section(str(n), bar.EA, bar.EI, bar.EI, bar.EI)
        (x1, y1), (x2, y2) = structure.points[bar.start], structure.points[bar.end]
        inner = (
            node(f"{n}.{k}", x1 + (x2 - x1) * k / pieces, y1 + (y2 - y1) * k / pieces, FREE)
            for k in range(1, pieces)
        )
        for k, ends in enumerate(pairwise([str(bar.start), *inner, str(bar.end)])):
            model.add_member(f"{n}.{k}", *ends, "unit", str(n))
            model.def_releases(
                f"{n}.{k}", Rzi=bar.hinged_start and k == 0, Rzj=bar.hinged_end and k == pieces - 1
            )
    for case, loading in enumerate(loadings):
        for at, *forces in loading.nodal:
            for axis, force in zip(("FX", "FY", "MZ"), forces, strict=True):
                model.add_node_load(str(at), axis, force, str(case))
        for bar, *loads in loading.uniform:
            for axis, load in zip(("FX", "FY"), loads, strict=True):
                for k in range(pieces if load else 0):
                    model.add_member_dist_load(f"{bar}.{k}", axis, load, load, case=str(case))
        for bar, at, *forces in loading.points:
            k, along = divmod(at, structure.length(bar) / pieces)
            for axis, force in zip(("FX", "FY"), forces, strict=True):
                model.add_member_pt_load(f"{bar}.{int(k)}", axis, force, along, str(case))
    for n, factors in enumerate(combinations):
        model.add_load_combo(str(n), {str(case): factor for case, factor in enumerate(factors)})
    return model
