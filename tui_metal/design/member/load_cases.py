"""A member's load cases: design forces, each set with its own Lb and Cb if it has them."""

from __future__ import annotations

from tui_metal.checks.steel.bar import FlangeBracing
from tui_metal.checks.steel.bending.inputs import MomentGradient
from tui_metal.loads.forces import CaseForces, DesignForces


class Forces(DesignForces, FlangeBracing, MomentGradient):
    """What may change from one load case of a member to the next."""


class LoadCase(CaseForces, Forces):
    """An entry may give its values by position, so the order of the fields is part of the job format."""


LoadCase.arrange("name combination compression tension axial lb cb quarter_moments mx my vy vx torsion")
