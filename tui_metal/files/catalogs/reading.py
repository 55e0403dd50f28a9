"""The meaning and the unit of each column, settled by the numbers.

The dimensions give every property, so the right reading is the one that agrees with them. A unit that the
header states is never overruled.
"""

from __future__ import annotations

import math
import re
from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from itertools import product
from statistics import median_low
from typing import NamedTuple

from tui_metal.calc.errors import InputError
from tui_metal.calc.numbers import Style
from tui_metal.calc.text import T, quoted
from tui_metal.calc.units import CM, MM, Unit, find_unit
from tui_metal.files.catalogs.dimensions import SIZE_ROLES, SIZES, Dimensions, completed
from tui_metal.files.catalogs.labels import FIELDS, Label
from tui_metal.files.catalogs.layout import Layout
from tui_metal.files.tables.columns import Column
from tui_metal.sections.geometry import build_section
from tui_metal.sections.profile_input import impossible
from tui_metal.sections.section import ANGLES, DIMENSIONS, PROPERTIES, Section, Spec


def _units(spellings: str) -> list[Unit]:
    return [unit for spelling in spellings.split(",") if (unit := find_unit(spelling))]


# By dimension, those that tables use. The first of each is the documented one.
METRIC = {
    "cm": _units("cm,mm"),
    "cm²": _units("cm²,mm²,m²"),
    "cm³": _units("cm³,mm³,m³"),
    "cm⁴": _units("cm⁴,mm⁴,10^6 mm⁴,m⁴"),
    "cm⁶": _units("cm⁶,mm⁶,10^9 mm⁶,dm⁶,m⁶"),
    "kg/m": _units("kg/m"),
}
IMPERIAL = {unit.dimension: [unit] for unit in _units("in,in²,in³,in⁴,in⁶")} | {"kg/m": _units("lb/ft,kg/m")}
TORSION = _units("10^3 mm⁴")
_INCH = IMPERIAL["cm"][0]
_SAMPLE = 24  # rows
# A gap is the logarithm of a ratio. Units differ sixfold, so a loose fit tells them; axes need a close one.
_CLOSE, _LOOSE, _LOOSEST = math.log(1.25), math.log(1.6), math.log(2.5)
_UNTESTED = _LOOSE  # nothing speaks against it, and nothing for it
_UNUSUAL = 0.03  # by how much a convention must fit better than the one before it
_X_STRONG = {"x": "x", "y": "y", "z": "min"}
_Y_STRONG = {"y": "x", "z": "y"}
_OTHER_AXES = ({"z": "x", "y": "y"}, {"x": "y", "y": "x", "z": "min"})
_NO_UNIT_AGREES = T(
    "as {field}, it agrees with the dimensions in no usual unit; say what it is and in which unit, or "
    "ignore it",
    "como {field}, não concorda com as dimensões em nenhuma unidade usual; diga o que é e em que unidade, ou "
    "ignore-a",
)
_ODD_UNIT = T(
    "{unit} is no unit of {field}; say what the column is and in which unit, or ignore it",
    "{unit} não é unidade de {field}; diga o que é a coluna e em que unidade, ou ignore-a",
)
_TWO_COLUMNS = T(
    "{other} may be {field} as well, and differs; say which is which. A bottom flange is bf_bottom and "
    "tf_bottom",
    "{other} também pode ser {field}, e difere; diga qual é qual. A mesa inferior é bf_bottom e tf_bottom",
)
_WHICH_LENGTH = T(
    "the sizes have no unit, and the properties would agree with them in {units}; say this column's unit",
    "as medidas não têm unidade, e as propriedades concordariam com elas em {units}; diga a unidade desta "
    "coluna",
)


class Meaning(NamedTuple):
    field: str
    unit: Unit | None = None  # None where it is as written, or the documented one
    gap: float = 0.0  # from the computed values

    @property
    def agrees(self) -> bool:
        return self.gap <= (_LOOSEST if self.field in ("J", "Cw") else _LOOSE)


class Reading(NamedTuple):
    meanings: dict[Label, Meaning]
    questions: dict[Label, T]
    twins: Mapping[str, str] = {}  # by field, the size that it repeats


class _Convention(NamedTuple):
    axes: Mapping[str, str]
    s_is_plastic: bool  # as in Britain, where Z is elastic


def column_for(label: Label, meaning: Meaning) -> Column:
    """Raises if the unit written is not one of the field's."""
    column = Column(label.index, label.header, FIELDS[meaning.field], chosen_unit=label.chosen_unit)
    if meaning.unit:
        column.unit, column.written_unit = meaning.unit, meaning.unit.label
    else:
        column.written_unit = label.unit
        column.settle_unit()
    return column


def _fields_of(label: Label, family: str, convention: _Convention) -> list[str]:
    """The properties that the column may be, the likeliest first."""
    role, letter = label.role, label.symbol[:1]
    if label.chosen:
        return [label.chosen] if label.chosen in PROPERTIES else []
    if role in ("xg", "yg", "x0", "y0") and family in ANGLES and convention.axes.get("x") == "y":
        role = role.translate(str.maketrans("xy", "yx"))
    if role in PROPERTIES:
        names = [role, *["Wx"] * (label.symbol == "W")]
    elif role in ("I", "r", "W", "S", "Z"):
        if letter.upper() in ("S", "Z") and label.symbol[1:2] not in ("e", "p") and len(label.symbol) <= 3:
            role = "Z" if (letter.upper() == "S") == convention.s_is_plastic else "W"
        quantities = {"I": "Ir", "i": "rI"}.get(letter, role) if role == "I" else role
        axis = convention.axes.get(label.axis, "") if label.axis not in ("", "min") else label.axis or "x"
        names = [quantity + axis for quantity in quantities]
    else:
        return []
    return [name for name in names if name in PROPERTIES and family in (FIELDS[name].families or (family,))]


class _Sample:
    """Some rows of one family."""

    def __init__(self, layout: Layout, rows: Sequence[int], family: str, style: Style) -> None:
        self.layout, self.family, self.style = layout, family, style
        first = {
            label: row
            for label in layout.labels
            if label.stands_for
            and (row := next((row for row in rows if layout.cell(row, label) is not None), None)) is not None
        }
        self.labels, self._all = list(first), rows
        self.rows = sorted({*rows[:: max(1, len(rows) // _SAMPLE)], *first.values()})
        self._read: dict[tuple[Label, str, Unit | None], dict[int, float]] = {}

    def _column(self, label: Label, field: str, unit: Unit | None, rows: Sequence[int]) -> dict[int, float]:
        column, values = column_for(label, Meaning(field, unit)), {}
        for row in rows:
            with suppress(InputError):
                cell = self.layout.cell(row, label)
                if cell is not None and isinstance(value := column.value(cell, self.style), float):
                    values[row] = value
        return values

    def values(self, label: Label, field: str, unit: Unit | None) -> dict[int, float]:
        """By row, in the field's own unit."""
        if (label, field, unit) not in self._read:
            self._read[label, field, unit] = self._column(label, field, unit, self.rows)
        return self._read[label, field, unit]

    def sizes(self, length: Unit) -> tuple[dict[Label, Meaning], Dimensions]:
        """With `length` for those that state no unit."""
        units = {
            label: None if label.written or label.chosen_unit else length
            for label in self.labels
            if (label.chosen in SIZES if label.chosen else label.role in SIZE_ROLES) and _may_be_a_size(label)
        }
        typical = {
            label: median_low(self.values(label, "d", unit).values() or [0.0]) / 10
            for label, unit in units.items()
        }
        dimensions = Dimensions(self.family, typical)
        return {label: Meaning(name, units[label]) for name, label in dimensions.found.items()}, dimensions

    def differ(self, pair: tuple[Label, Label], length: Unit) -> bool:
        """In any row of the family."""
        one, other = (
            self._column(label, "d", None if label.written else length, self._all) for label in pair
        )
        return any(abs(one[row] - other[row]) > 0.03 * one[row] for row in one.keys() & other.keys())

    def sections(self, sizes: Mapping[Label, Meaning], twins: Mapping[str, str]) -> dict[int, Section]:
        found, name = {}, self.layout.having("name")
        columns = {each.field: self.values(label, each.field, each.unit) for label, each in sizes.items()}
        for row in self.rows:
            values = {field: column[row] for field, column in columns.items() if row in column}
            if "b1" in values:
                values.setdefault("b2", values["b1"])
            if backs := self.layout.text(row, self.layout.having("back_to_back")):
                values["back_to_back"] = FIELDS["back_to_back"].match(backs) or "long"  # type: ignore
            spec: Spec = completed(values, self.family, self.layout.text(row, name), twins)  # type: ignore[assignment]
            if all(
                0.01 < float(spec.get(key, 0)) < 1e5 for key in DIMENSIONS[self.family]
            ) and not impossible(spec):
                with suppress(ArithmeticError, ValueError):
                    found[row] = build_section(spec, self.layout.text(row, name))
        return found

    def meanings(
        self, label: Label, field: str, sections: Mapping[int, Section], system: Mapping[str, list[Unit]]
    ) -> Iterator[Meaning]:
        dimension, written = PROPERTIES[field].dimension, label.written
        units: Sequence[Unit | None] = system[dimension] + TORSION * (field == "J" and system is not IMPERIAL)
        if written or label.chosen_unit:
            units = [None] if label.chosen or (written and written.dimension == dimension) else []
        elif "10" in label.unit and dimension != CM.dimension:  # makers disagree on which way it multiplies
            units = _units(",".join(f"10^{power} mm{dimension[-1]}" for power in range(1, 13)))
        for unit in units:
            pairs = (
                (value, getattr(sections[row], field))
                for row, value in self.values(label, field, unit).items()
                if row in sections
            )
            gaps = [
                abs(math.log(value / computed)) for value, computed in pairs if value > 0 and computed > 0
            ]
            yield Meaning(field, unit, median_low(gaps) if gaps else _UNTESTED)


def _may_be_a_size(label: Label) -> bool:
    """E in MPa is no thickness, nor H in dm⁶ a depth."""
    return bool(label.chosen) or not label.written or label.written.dimension == CM.dimension


def _properties(
    sample: _Sample,
    sections: Mapping[int, Section],
    system: Mapping[str, list[Unit]],
    convention: _Convention,
) -> dict[Label, Meaning]:
    """Each column's best meaning. Where two give one field, the user's choice or else the nearer keeps it."""
    best: dict[Label, Meaning] = {}
    for label in sample.labels:
        fields = _fields_of(label, sample.family, convention)
        options = [each for field in fields for each in sample.meanings(label, field, sections, system)]
        if fields and not options and label.sure:  # its unit is of another kind
            options = [Meaning(fields[0], None if label.chosen_unit else PROPERTIES[fields[0]], math.inf)]
        nearest = min(options, key=lambda meaning: meaning.gap, default=None)
        if nearest and (label.chosen or (label.sure and (label.axis or label.role in PROPERTIES))):
            best[label] = nearest if nearest.agrees else options[0]
        elif nearest and nearest.gap <= _CLOSE:
            best[label] = nearest
    ranked = sorted(best, key=lambda label: (not label.chosen, round(best[label].gap, 2)))
    holders = {best[label].field: label for label in reversed(ranked)}
    return {label: meaning for label, meaning in best.items() if holders[meaning.field] is label}


def _by_best_convention(
    sample: _Sample, sections: Mapping[int, Section], system: Mapping[str, list[Unit]]
) -> dict[Label, Meaning]:
    with_axis = [label for label in sample.labels if label.axis]
    named = {label.axis for label in with_axis}
    usual = (_Y_STRONG, _X_STRONG) if "z" in named and "x" not in named else (_X_STRONG, _Y_STRONG)
    conventions = [
        _Convention(axes, british) for british, axes in product((False, True), (*usual, *_OTHER_AXES))
    ]
    if sample.layout.having("kind"):  # our own export, whose names are the fields'
        conventions = [_Convention(_X_STRONG, False)]
    best, least = {}, math.inf
    for convention in conventions:
        found = _properties(sample, sections, system, convention)
        cost = sum(min(found[label].gap, _CLOSE) if label in found else _CLOSE for label in with_axis)
        if cost < least - _UNUSUAL:
            best, least = found, cost
    return best


class _Trial(NamedTuple):
    length: Unit
    sizes: dict[Label, Meaning]
    dimensions: Dimensions
    properties: dict[Label, Meaning]
    sections: list[Section]

    @property
    def close(self) -> set[str]:
        return {each.field for each in self.properties.values() if each.gap <= _CLOSE}

    @property
    def support(self) -> int:
        """The columns that agree closely, less those that do not at all. Only a mass tells the scale."""
        against = sum(not each.agrees for each in self.properties.values())
        return len(self.close) + ("mass" in self.close) - against

    @property
    def fits_the_names(self) -> bool:
        """Whether they start with the depth in mm."""
        figures = ((re.search(r"[0-9]{1,5}", s.name), 10 * s.depth) for s in self.sections)
        return all(found and abs(int(found[0]) / depth - 1) < 0.2 for found, depth in figures)

    @property
    def is_plausible(self) -> bool:
        depths, walls = [s.depth for s in self.sections], [s.thickness for s in self.sections]
        return bool(depths) and median_low(depths) <= 250 and 0.15 <= median_low(walls) <= 13


def _trial(sample: _Sample, length: Unit) -> _Trial:
    sizes, dimensions = sample.sizes(length)
    sections = sample.sections(sizes, dimensions.twins)
    system = METRIC
    if any(meaning.unit is _INCH for meaning in sizes.values()):
        system = IMPERIAL
    elif any(label.is_in_inches for label in sizes):
        system = {dimension: units + IMPERIAL[dimension] for dimension, units in METRIC.items()}
    return _Trial(
        length, sizes, dimensions, _by_best_convention(sample, sections, system), list(sections.values())
    )


def _is_proven(larger: _Trial, in_mm: _Trial) -> bool:
    masses = [each for each in larger.properties.values() if each.field == "mass" and each.gap <= _CLOSE]
    if larger.length is _INCH:
        return bool(masses) or not in_mm.is_plausible
    stated = any(each.unit is None for each in masses)  # one with no unit may be in kg per 100 m
    return larger.fits_the_names or (stated and not in_mm.fits_the_names)


def _in_the_sizes_unit(sample: _Sample) -> tuple[_Trial, dict[Label, T]]:
    """Any unit but the documented mm enlarges the section, so it needs proof; short of that, it is asked."""
    in_mm = _trial(sample, MM)
    unitless = [label for label, meaning in in_mm.sizes.items() if meaning.unit]
    if answered := next((label.written for label in in_mm.sizes if label.chosen_unit), None):
        unit = next((unit for unit in (CM, _INCH) if unit.factor == answered.factor), None)
        others_too = _trial(sample, unit) if unit and unitless else in_mm
        return max(others_too, in_mm, key=lambda trial: (trial.support, bool(trial.sections))), {}
    others = (_trial(sample, unit) for unit in (CM, _INCH) if unitless)
    trials = [in_mm, *(trial for trial in others if trial.is_plausible and trial.support > 0)]
    best, *tied = (trial for trial in trials if trial.support == max(each.support for each in trials))
    if best is in_mm:
        if not tied or in_mm.is_plausible:
            return in_mm, {}
    elif not tied and _is_proven(best, in_mm):
        return best, {}
    units = ", ".join(trial.length.label for trial in (best, *tied))
    return in_mm, {unitless[0]: _WHICH_LENGTH(units=units)}


def settle(layout: Layout, rows: Sequence[int], family: str, style: Style) -> Reading:
    """The numeric columns of these rows, all of one family."""
    sample = _Sample(layout, rows, family, style)
    best, questions = _in_the_sizes_unit(sample)
    for taken, rival in best.dimensions.rivals:
        if sample.differ((taken, rival), best.length):
            questions[taken] = _TWO_COLUMNS(field=best.sizes[taken].field, other=quoted(rival.header))
    for label, meaning in best.properties.items():
        if meaning.unit and not meaning.agrees:
            questions[label] = (_ODD_UNIT if label.written else _NO_UNIT_AGREES)(
                field=meaning.field, unit=quoted(label.unit)
            )
    for label, meaning in best.sizes.items():
        if meaning.unit and label.unit:
            questions[label] = _ODD_UNIT(field=meaning.field, unit=quoted(label.unit))
    return Reading(best.sizes | best.properties, questions, best.dimensions.twins)
