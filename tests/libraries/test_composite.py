"""The force that a composite beam's studs carry, against AISC 360-16 I3.2d as pyaisc360 computes it."""

import random

from pyaisc360.chapter_i import horizontal_shear_positive

from tests.libraries.comparing import agree, run


def test_the_compression_in_the_slab():
    rng, governing = random.Random(8800), set()
    for _ in range(60):
        d, fy, fck = rng.uniform(300, 600), rng.uniform(250, 350), rng.uniform(20, 40)
        width, depth, studs = rng.uniform(60, 250), rng.uniform(6, 15), rng.randint(5, 60)
        beam = {
            "profile": {"family": "i_welded", "d": d, "bf": 180, "tf": 12.5, "tw": 8},
            "steel": {"fy": fy, "fu": 500},
            "edition": rng.choice((2008, 2024)),
        }
        slab = {"fck": fck, "slab_width": width, "slab_depth": depth, "studs": studs}
        record = run("composite_beam", beam | slab | {"span": 1200, "sagging": 0})
        values, area = record.values(), 2 * 18 * 1.25 + (d / 10 - 2.5) * 0.8
        # The equations hold in any units; design strengths go in for the nominal ones.
        force, equation = horizontal_shear_positive(
            fck / 14, width * depth, fy / 11, area, studs * values["QRd"]
        )
        agree("compression in the slab", values["Ccd"], force, case=beam | slab)
        governing.add(equation)
    assert len(governing) == 3
