"""Properties of a shape drawn in mm, by sectionproperties, in cm."""

from sectionproperties.analysis import Section


def analysed(geometry, element_area, warping=True):
    """The centroid and the shear centre are in the drawing's coordinates."""
    section = Section(geometry.create_mesh(element_area))
    section.calculate_geometric_properties()
    section.calculate_plastic_properties()
    (xc, yc), (Ix, Iy, Ixy) = section.get_c(), section.get_ic()
    (top, bottom, right, left), (Zx, Zy) = section.get_z(), section.get_s()
    by_power = {
        1: {"xc": xc, "yc": yc, "rmin": min(section.get_rp())},
        2: {"A": section.get_area()},
        3: {"Wx": min(top, bottom), "Wy": min(right, left), "Zx": Zx, "Zy": Zy},
        4: {"Ix": Ix, "Iy": Iy, "Ixy": Ixy},
    }
    if warping:
        section.calculate_warping_properties()
        # Trefftz's shear centre is the pole of thin-wall theory.
        xs, ys = section.get_sc_t()
        by_power[1] |= {"xs": xs, "ys": ys}
        by_power[4]["J"] = section.get_j()
        by_power[6] = {"Cw": section.get_gamma()}
    return {
        key: float(value) / 10**power for power, found in by_power.items() for key, value in found.items()
    }
