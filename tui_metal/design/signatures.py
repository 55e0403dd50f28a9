"""The signature curves of a cold-formed member or a thin-walled section, ready to be drawn."""

from __future__ import annotations

from typing import TYPE_CHECKING, NamedTuple

from tui_metal.calc.record import Record
from tui_metal.calc.sketch import Point
from tui_metal.calc.text import T, same
from tui_metal.calc.units import KN, KNM, Unit

if TYPE_CHECKING:
    from tui_metal.analysis.signature import Load, Mesh
    from tui_metal.sections.cold import Form

_HEADROOM = 2.0  # times the highest load that is read; the curve's ends run far above
_TITLE = T("Signature curve: {load}", "Curva de assinatura: {load}")
_SIDED = T("M{axis}, {side} side compressed", "M{axis}, lado {side} comprimido")
_MODES = (("L", same("local")), ("D", T("distortional", "distorcional")))
_BOTH = (("L", T("local, distortional", "local, distorcional")),)
HALF_WAVE = T("half-wavelength, cm", "comprimento de meia onda, cm")


class Buckle(NamedTuple):
    """A load that is read from the curve, with its shape."""

    letter: str
    name: T
    length: float
    load: float
    rule: T
    moves: list[Point]


class SignatureChart(NamedTuple):
    title: T
    unit: Unit
    points: list[Point]  # half-wavelength, load
    buckles: list[Buckle]
    mesh: Mesh

    @property
    def top(self) -> float:
        return _HEADROOM * max(buckle.load for buckle in self.buckles)

    def caption(self, buckle: Buckle) -> T:
        return T(
            "{letter} {name}: {load} at {length} cm; {rule}", "{letter} {name}: {load} em {length} cm; {rule}"
        )(
            letter=buckle.letter,
            name=buckle.name,
            load=self.unit.show(float(f"{buckle.load:.4g}")),
            length=round(buckle.length, 1),
            rule=buckle.rule,
        )


def _chart(form: Form, load: Load, E: float, has_two_senses: bool) -> SignatureChart:
    from tui_metal.analysis import signature
    from tui_metal.analysis.critical_loads import curve_of
    from tui_metal.checks.cold_formed.critical import RULES, SIDES

    curve, scale = curve_of(form, load), E / signature.E
    modes = _BOTH if curve.critical.local == curve.critical.distortional else _MODES
    name: object = f"M{load.axis}" if load.axis else T("compression", "compressão")
    return SignatureChart(
        _TITLE(load=_SIDED(axis=load.axis, side=SIDES[load]) if has_two_senses else name),
        KNM if load.axis else KN,
        [(length, scale * value) for length, value in curve.points],
        [
            Buckle(*mode, reading.length, scale * reading.load, RULES[reading.rule], moves)
            for mode, reading, moves in zip(modes, filter(None, curve.critical), curve.modes, strict=False)
        ],
        curve.mesh,
    )


def has_signatures(record: Record) -> bool:
    """The footer asks at each key, so this builds nothing."""
    given = vars(record.inputs) if record.inputs else {}
    if record.kind == "section":
        return not record.error and bool(given.get("steel"))
    profile = given.get("profile")
    return record.kind == "member" and bool(profile and profile.is_cold)


def _form(record: Record) -> Form:
    if record.kind == "section":
        from tui_metal.checks.thin_walled.buckling import form_of_section

        return form_of_section(record.inputs)
    form: Form = vars(record.inputs)["profile"].form
    return form


def signature_charts(record: Record, every: bool = False) -> list[SignatureChart]:
    """Those that the record's loads were read from, or `every` one. Raises NotCovered only for `every`."""
    if not has_signatures(record):
        return []
    from tui_metal.analysis.critical_loads import senses
    from tui_metal.checks.cold_formed.critical import MODES

    form = _form(record)
    read, E = {term.symbol for term, _ in record.terms()}, vars(record.inputs)["steel"].E
    return [
        _chart(form, load, E, len(senses(form, axis)) > 1)
        for axis, modes in MODES.items()
        if every or any(mode.lengths["minimum"].symbol in read for mode in modes)
        for load in senses(form, axis)
    ]
