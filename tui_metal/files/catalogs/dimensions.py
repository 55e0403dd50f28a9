"""Which columns of a section table give a family's dimensions."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence
from contextlib import suppress

from tui_metal.calc.errors import InputError
from tui_metal.calc.text import slug
from tui_metal.files.catalogs.labels import Label
from tui_metal.sections.names import series_of
from tui_metal.sections.profile_input import impossible
from tui_metal.sections.section import ANGLES, DIMENSIONS, FLANGED, Spec
from tui_metal.sections.spelling import size_of

SIZES = ("d", "bf", "tf", "tw", "h", "b1", "b2", "b", "t", "gap", "root_radius", "kdes")
# A column that the family has no use for goes to this field, which refuses the row: it is of another family.
_STRAY = {"deep": "d", "wide": "b", "flat": "h"} | {
    name: name for name in ("tf", "tw", "t", "b1", "b2", "gap")
}
SIZE_ROLES = frozenset((*_STRAY, "root_radius", "kdes"))
_THICKNESSES = ("tdes", "t", "e", "tnom")  # best first; a tube's design wall may be less than the nominal
_FLAT = 0.995  # of the depth, at most; nearer, it is the depth again in another unit


class _Choosing:
    def __init__(self, typical: Mapping[Label, float]) -> None:
        self._typical = typical
        self.found = {label.chosen: label for label in typical if label.chosen}
        self.considered: set[str] = set()

    def free(self, role: str) -> list[Label]:
        self.considered.add(role)
        return [each for each in self._typical if each.role == role and each not in self.found.values()]

    def take(self, name: str, labels: Sequence[Label]) -> None:
        if labels:
            self.found.setdefault(name, labels[0])

    def outer(self, role: str) -> list[Label]:
        """The largest first: h and H, or b and B, are a side's flat part and the whole of it.

        Beside a symbol, a word such as Altura may head the nominal size.
        """
        labels = self.free(role)
        lettered = [label for label in labels if len(label.symbol) <= 2]
        return sorted(lettered or labels, key=lambda label: -round(self._typical[label], 2))

    def flanged(self) -> None:
        self.take("d", self.outer("deep"))
        self.take("bf", self.outer("wide"))
        depth = self._typical[self.found["d"]] if "d" in self.found else 0.0
        inner = [
            each
            for each in self.free("deep")
            if each.symbol in ("d", "h") and self._typical[each] < _FLAT * depth
        ]
        self.take("h", sorted(self.free("flat") + inner, key=self._typical.__getitem__))
        plain = sorted(self.free("t"), key=lambda label: label.symbol != "T")  # in Britain, T and then t
        self.take("tf", self.free("tf") or plain)
        self.take("tw", self.free("tw") or self.free("t"))
        for name in ("root_radius", "kdes"):
            if self.found.keys().isdisjoint(("h", "root_radius")):
                self.take(name, self.free(name))

    def angle(self) -> None:
        self.take("b1", self.free("b1"))
        self.take("b2", self.free("b2"))
        legs = self.outer("deep")[:1] + self.outer("wide")[:1]
        if "b1" not in self.found:
            legs.sort(key=lambda label: -self._typical[label])
            self.take("b1", legs)
            self.take("b2", legs[1:])

    def thickness(self) -> None:
        def rank(label: Label) -> int:
            symbol = label.symbol.lower()
            return _THICKNESSES.index(symbol) if symbol in _THICKNESSES else 1

        self.take("t", sorted(self.free("t"), key=rank))


def dimension_columns(family: str, typical: Mapping[Label, float]) -> dict[str, Label]:
    """By field. `typical` has a usual size in cm for each column of a size that the family's rows fill."""
    choosing, needed = _Choosing(typical), DIMENSIONS[family]
    if family in FLANGED:
        choosing.flanged()
    elif family in ANGLES:
        choosing.angle()
    else:
        for name, role in (("d", "deep"), ("b", "wide")):
            choosing.take(name, choosing.outer(role) if name in needed else [])
    if "t" in needed:
        choosing.thickness()
    for role in _STRAY.keys() - choosing.considered:
        choosing.take(_STRAY[role], choosing.free(role))
    return choosing.found


def completed(values: Mapping[str, object], family: str, name: str) -> dict[str, object]:
    """A row's fields, in mm, with those that follow from its other columns or from its name."""
    fields = dict(values) | {"family": family}
    sizes = {key: size for key in SIZES if isinstance(size := fields.get(key), float)}
    fields.pop("root_radius", None)
    fields.pop("kdes", None)
    if family in ANGLES and sizes.keys() >= {"b1", "b2"}:
        fields["b2"], fields["b1"] = sorted((sizes["b1"], sizes["b2"]))
    if family == "double_angle":
        fields = _of_double_angle(name) | fields
    if (
        family == "rect_tube"
        and slug(series_of(name)) in ("tq", "shs")
        and (side := sizes.get("d") or sizes.get("b"))
    ):
        fields = {"d": side, "b": side} | fields
    if family in FLANGED and family != "i_welded" and sizes.keys() >= set(DIMENSIONS[family]):
        toe = sizes.get("kdes") or (sizes["tf"] + sizes["root_radius"] if "root_radius" in sizes else 0.0)
        spec: Spec = {"family": family, **sizes, "h": sizes["d"] - (1 if family == "tee" else 2) * toe}
        if toe and "h" not in sizes and float(spec["h"]) > 0 and not impossible(spec):
            fields["h"] = spec["h"]
    return fields


def _of_double_angle(name: str) -> dict[str, object]:
    """AISC's 2L6X4X3/8X3/4SLBB: a gap of 3/4 in, and the short legs back to back."""
    sizes, backs = re.fullmatch(r"(.*?)\s*([LS]LBB)?", name.upper(), re.DOTALL).groups()  # type: ignore[union-attr]
    fields: dict[str, object] = {"back_to_back": "short" if backs == "SLBB" else "long"} if backs else {}
    with suppress(InputError, IndexError):
        fields["gap"] = size_of(sizes.split("X")[3])
    return fields
