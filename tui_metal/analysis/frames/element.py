"""The exact beam-column, from the solution of EI·v'''' + P·v'' = q. Shear strain is left out.

z is P·L²/EI, positive in compression. Arrays have a row for each combination and a column for each element.
"""

from __future__ import annotations

from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

Array = NDArray[Any]
BUCKLING = np.array([4 * np.pi**2, 4.493409457909064**2, np.pi**2])  # z between held ends, by its hinges
_FIRST_ORDER = 1e-6  # under this z, the closed forms lose more to round-off than they add


def load_parameter(tension: Array, L: Array, EI: Array) -> Array:
    """At π² the moments inside are 0/0 in those at the ends, so z steps just aside."""
    z = -tension * L**2 / EI
    return np.where(np.abs(z - np.pi**2) < 1e-7, np.pi**2 + 1e-7, z)


class Bending(NamedTuple):
    """Anticlockwise end moments: in EI/L for a rotation from the chord, and in qL² for a uniform load."""

    start: Array
    across: Array
    end: Array
    load_start: Array
    load_end: Array


def bending(z: Array, hinged_start: Array, hinged_end: Array) -> Bending:
    small = np.abs(z) < 0.05
    safe = np.where(small, 1.0, z)
    u = np.sqrt(np.abs(safe)) / 2
    series = 1 + z / 60 + z**2 / 2520 + z**3 / 100800
    g = np.where(small, series, 12 * (1 - u / np.where(safe > 0, np.tan(u), np.tanh(u))) / safe)
    phi = 1 - g * z / 12
    s, c = 3 / g + phi, 3 / g - phi
    carried = c / np.where(hinged_start | hinged_end, s, np.inf)
    stiff, fixed = s - c * carried, g / 12 * (1 + carried)
    return Bending(
        stiff * ~hinged_start,
        c * ~(hinged_start | hinged_end),
        stiff * ~hinged_end,
        -fixed * ~hinged_start,
        fixed * ~hinged_end,
    )


class Moments(NamedTuple):
    """The sagging moment along elements, at places from -1 at the start to 1 at the end."""

    z: Array
    start: Array
    end: Array
    load: Array  # q·L², with q along local y

    def _parts(self) -> tuple[Array, Array, Array, Array, Array]:
        plain = np.abs(self.z) < _FIRST_ORDER
        z = np.where(plain, 1.0, self.z)
        return (
            plain,
            np.sqrt(np.abs(z)) / 2,
            self.load / z,
            (self.start + self.end) / 2,
            self.end - self.start,
        )

    def at(self, place: Array) -> Array:
        plain, u, particular, mean, rise = self._parts()
        parabola: Array = mean + rise / 2 * place + self.load * (place**2 - 1) / 8
        if plain.all():
            return parabola
        # Exponentials, since cosh overflows in a taut rod.
        near, far, whole = np.exp(u * (place - 1)), np.exp(-u * (place + 1)), np.exp(-2 * u)
        even = np.where(self.z > 0, np.cos(u * place) / np.cos(u), (near + far) / (1 + whole))
        odd = np.where(self.z > 0, np.sin(u * place) / np.sin(u), (near - far) / (1 - whole))
        return np.where(plain, parabola, particular + (mean - particular) * even + rise / 2 * odd)

    def peaks(self) -> list[Array]:
        """Places that include every one where the moment stands still."""
        plain, u, particular, mean, rise = self._parts()
        with np.errstate(all="ignore"):
            ratio = rise / 2 / (mean - particular)
            wave = np.arctan(ratio / np.tan(u))
            taut = np.arctanh(np.clip(-ratio / np.tanh(u), -1, 1)) / u
            first = np.where(plain, -2 * rise / self.load, np.where(self.z > 0, wave / u, taut))
            second = (wave - np.copysign(np.pi, wave)) / u
        return [np.clip(np.nan_to_num(place), -1, 1) for place in (first, second)]
