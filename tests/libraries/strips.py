"""A section as cufsm-rs-py takes it, for the tests and the benchmark."""

import cufsm_rs

from tui_metal.analysis.signature import E, stress_at


def model_of(nodes, strips, stresses):
    return cufsm_rs.Model(
        prop=[[100, E, E, 0.3, 0.3, E / 2.6]],
        node=[
            [n, x, y, 1, 1, 1, 1, stress]
            for n, ((x, y), stress) in enumerate(zip(nodes, stresses, strict=True), 1)
        ],
        elem=[[n, start + 1, end + 1, t, 100] for n, (start, end, t) in enumerate(strips, 1)],
    )


def peer_model(form, load, mesh):
    """With our own mesh and stresses."""
    return model_of(*mesh, [stress_at(form, load, node) for node in mesh.nodes])
