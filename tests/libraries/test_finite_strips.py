"""Finite strips against cufsm-rs-py, on a mesh and with properties of its own."""

import json
import math
import random

import cufsm_rs
import numpy as np
import pytest

from tests.libraries.strips import model_of, peer_model
from tests.support.sheets import drawn
from tui_metal.analysis.signature import Load, signature
from tui_metal.sections.cold import Template


def seeded(shape, seed):
    chance = random.Random(f"{shape} {seed}")
    d, t = chance.uniform(8, 30), chance.uniform(0.1, 0.3)
    bf = d * (chance.uniform(0.6, 1.2) if shape == "hat" else chance.uniform(0.3, 0.6))
    lip = 0 if shape in ("channel", "z") else max(bf * chance.uniform(0.2, 0.35), 4 * t)
    angle = chance.choice((45, 90)) if shape == "lipped_z" else 90
    return Template(shape, d, bf, lip, t, t * chance.uniform(1, 2), angle)


def walked(form):
    """The mid-line by walking along it, in six steps a bend and eight a flat."""
    shape, d, bf, lip, t, ri, angle = form
    turn = math.radians(angle)
    at_lip = (ri + t) * math.tan(turn / 2) if lip else 0
    web, flange = d - 2 * (ri + t), bf - ri - t - at_lip
    if shape == "hat":
        flats, turns, heading = [lip - ri - t, web, flange, web, lip - ri - t], [90, -90, -90, 90], 0
    else:
        way = 1 if shape.endswith("z") else -1
        flats, turns, heading = [flange, web, flange], [way * 90, -90], 0 if way > 0 else 180
        if lip:
            flats, turns = [lip - at_lip, *flats, lip - at_lip], [way * angle, *turns, -angle]
            heading -= way * angle
    points, heading = [np.zeros(2)], math.radians(heading)
    for flat, bend in zip(flats, [*map(math.radians, turns), 0], strict=True):
        steps = [(flat / 8, 0)] * 8 + [(2 * (ri + t / 2) * math.sin(abs(bend) / 12), bend / 6)] * 6 * bool(
            bend
        )
        for length, turning in steps:
            points.append(
                points[-1] + length * np.array([f(heading + turning / 2) for f in (math.cos, math.sin)])
            )
            heading += turning
    return np.array(points)


def theirs(form, load):
    nodes = walked(form)
    strips = [(n, n + 1, form.t) for n in range(len(nodes) - 1)]
    p = cufsm_rs.section_properties(model_of(nodes, strips, [0] * len(nodes)))
    stresses = {
        "": np.full(len(nodes), 1 / p.A),
        "x": (nodes[:, 1] - p.zcg) / p.Ixx,
        "y": (nodes[:, 0] - p.xcg) / p.Izz,
    }
    return model_of(nodes, strips, load.sense * stresses[load.axis])


def compare(form, load):
    model, ours = theirs(form, load), signature(form, load)
    readings = [reading for reading in ours.critical if reading]
    minima = cufsm_rs.signature(model, [length for length, _ in ours.points]).minima
    for reading in readings:
        peer = cufsm_rs.signature(model, [reading.length]).load_factors[0, 0]
        assert reading.load == pytest.approx(peer, rel=0.01), (form, load, reading)
    if len(minima):
        assert min(reading.load for reading in readings) <= 1.01 * minima[:, 1].min(), (form, load)


SHAPES = ("channel", "lipped_channel", "z", "lipped_z", "hat")


@pytest.mark.parametrize("shape", SHAPES)
def test_critical_loads(shape):
    for load in (Load(), Load("x", -1)):
        compare(seeded(shape, 0), load)


@pytest.mark.slow
@pytest.mark.parametrize("shape", SHAPES)
def test_critical_loads_of_more_sections(shape):
    for seed in range(1, 4):
        for load in (Load(), Load("x"), Load("x", -1), Load("y"), Load("y", -1)):
            compare(seeded(shape, seed), load)


@pytest.mark.parametrize("form", [seeded("lipped_z", 9), Template("box", 10, 6, 0, 0.15, 0.15, 90)])
def test_the_whole_curve_on_one_mesh(form):
    ours = signature(form, Load("x"))
    lengths, loads = zip(*ours.points, strict=True)
    peer = cufsm_rs.signature(peer_model(form, Load("x"), ours.mesh), lengths).load_factors[:, 0]
    assert loads == pytest.approx(peer, rel=2e-4)


@pytest.mark.parametrize("brim", [12, 26])
def test_distortion_with_global_buckling_prevented(brim):
    """We read the whole curve at that length, where global buckling already lowers it."""
    form = json.dumps(drawn((-brim, 0), (0, 0), (0, 110), (40, 110), (40, 0), (40 + brim, 0)))
    ours = signature(form, load := Load("x", -1))
    lengths = np.geomspace(20, 200, 25)
    pure = cufsm_rs.strip(peer_model(form, load, ours.mesh), lengths, neigs=1, spaces="D").load_factors[:, 0]
    assert ours.critical.distortional.length == pytest.approx(lengths[pure.argmin()], rel=0.1)
    assert 0.5 * pure.min() < ours.critical.distortional.load < pure.min()
