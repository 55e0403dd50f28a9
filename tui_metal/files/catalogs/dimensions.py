"""Which columns of a section table give a family's dimensions."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence
from contextlib import suppress

from tui_metal.calc.errors import InputError
from tui_metal.calc.text import slug
from tui_metal.files.catalogs.labels import Label
from tui_metal.sections.profile_input import impossible
from tui_metal.sections.section import ANGLES, BOTTOM_FLANGE, DIMENSIONS, FLANGED, Spec
from tui_metal.sections.spelling import size_of, tidied

SIZES = ("d", "bf", "tf", "tw", "h", "b1", "b2", "b", "t", "gap", "root_radius", "kdes", *BOTTOM_FLANGE)
# A column that the family has no use for goes to this field, which refuses the row: it is of another family.
_STRAY = {"deep": "d", "wide": "b", "flat": "h"} | {
    name: name for name in ("tf", "tw", "t", "b1", "b2", "gap", *BOTTOM_FLANGE)
}
SIZE_ROLES = frozenset((*_STRAY, "root_radius", "kdes"))
_THICKNESSES = ("tdes", "t", "tnom")  # best first; a tube's design wall may be less than the nominal
_SQUARE = re.compile(r"tq|\D*([\d.,]+) ?[x×] ?\1(?![\d.,])", re.IGNORECASE)
_FLAT = 0.995  # of the depth, at most; nearer, it is the depth again in another unit


class Dimensions:
    """`typical` has a usual size in cm for each column of a size that the family's rows fill."""

    def __init__(self, family: str, typical: Mapping[Label, float]) -> None:
        # Of one size given twice, the column in mm is the more exact.
        self._typical = dict(sorted(typical.items(), key=lambda pair: pair[0].is_in_inches))
        self._considered: set[str] = set()
        self.found = {label.chosen: label for label in typical if label.chosen}  # by field
        self.rivals: list[tuple[Label, Label]] = []  # a column taken, and one that may as well be its size
        needed = DIMENSIONS[family]
        if family in FLANGED:
            self._flanged()
        elif family in ANGLES:
            self._sides("b1", "b2")
        elif family == "rect_tube" and not self._free("deep"):
            self._sides("d", "b")
        else:
            for name, role in (("d", "deep"), ("b", "wide")):
                self._take(name, self._outer(role) if name in needed else [])
        if "t" in needed:
            self._thickness()
        for role in _STRAY.keys() - self._considered:
            self._take(_STRAY[role], self._free(role))
        # By field, the one that it repeats.
        self.twins = {label.also: name for name, label in self.found.items() if label.also in needed}
        if family == "rect_tube" and "d" in self.found and slug(self.found["d"].name) in ("lado", "side"):
            self.twins["b"] = "d"

    def _free(self, role: str) -> list[Label]:
        self._considered.add(role)
        return [each for each in self._typical if each.role == role and each not in self.found.values()]

    def _take(self, name: str, labels: Sequence[Label], alike: bool = False) -> None:
        """The first. If they are `alike`, nothing in the headers tells it from the others."""
        if labels and name not in self.found:
            self.found[name] = labels[0]
            self.rivals += [(labels[0], other) for other in labels[1:] if alike]

    def _largest_first(self, labels: Sequence[Label]) -> list[Label]:
        largest = max((self._typical[label] for label in labels), default=0.0)
        return sorted(labels, key=lambda label: -min(self._typical[label], 0.99 * largest))

    def _outer(self, role: str) -> list[Label]:
        """h and H, or b and B, are a side's flat part and the whole of it.

        Beside a symbol, a word such as Altura may head the nominal size.
        """
        labels = self._free(role)
        return self._largest_first([label for label in labels if len(label.symbol) <= 2] or labels)

    def _flanged(self) -> None:
        self._take("d", self._outer("deep"))
        self._take("bf", self._largest_first(self._free("wide")), alike=True)
        depth = self._typical[self.found["d"]] if "d" in self.found else 0.0
        inner = [
            each
            for each in self._free("deep")
            if each.symbol in ("d", "h") and self._typical[each] < _FLAT * depth
        ]
        self._take("h", sorted(self._free("flat") + inner, key=self._typical.__getitem__))
        plain = sorted(self._free("t"), key=lambda label: label.symbol != "T")
        british = [label.symbol for label in plain] == ["T", "t"]
        self._take("tf", self._free("tf") or (plain[:1] if british else plain), alike=True)
        self._take("tw", self._free("tw") or self._free("t"), alike=True)
        for name in ("root_radius", "kdes"):
            if self.found.keys().isdisjoint(("h", "root_radius")):
                self._take(name, self._free(name))

    def _sides(self, longer: str, shorter: str) -> None:
        for name in (longer, shorter):
            self._take(name, self._free(name))
        sides = self._free("deep") + self._free("wide")
        if sides[2:]:  # AISC's H is a ratio
            sides = [label for label in sides if label.symbol != "H"]
        if longer not in self.found:
            self._take(longer, self._largest_first(sides))
        rest = [label for label in sides if label not in self.found.values()]
        self._take(shorter, sorted(rest, key=lambda label: round(self._typical[label], 1)))

    def _thickness(self) -> None:
        def rank(label: Label) -> int:
            symbol = label.symbol.lower()
            return _THICKNESSES.index(symbol) if symbol in _THICKNESSES else 1

        labels = self._free("t")
        self._take("t", [label for label in labels if rank(label) == min(map(rank, labels))], alike=True)


def completed(
    values: Mapping[str, object], family: str, name: str, twins: Mapping[str, str]
) -> dict[str, object]:
    """A row's fields, in mm, with those that follow from its other columns or from its name."""
    fields = (
        {twin: values[own] for twin, own in twins.items() if own in values}
        | dict(values)
        | {"family": family}
    )
    sizes = {key: size for key in SIZES if isinstance(size := fields.get(key), float)}
    fields.pop("root_radius", None)
    fields.pop("kdes", None)
    if family in ANGLES and sizes.keys() >= {"b1", "b2"}:
        fields["b2"], fields["b1"] = sorted((sizes["b1"], sizes["b2"]))
    if family == "lipped_z" and re.match(r"z ?45\s", name, re.IGNORECASE):
        fields = {"lip_angle": 45.0} | fields
    if family == "double_angle":
        fields = _of_double_angle(name) | fields
    if (
        family == "rect_tube"
        and _SQUARE.match(tidied(name[:200]))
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
