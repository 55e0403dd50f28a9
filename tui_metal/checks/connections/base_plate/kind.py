"""The base plate as a kind of item: compression or uplift, a strong-axis moment and shear."""

from __future__ import annotations

from tui_metal.calc.errors import InputError, NotCovered
from tui_metal.calc.record import Check, Record
from tui_metal.calc.text import T
from tui_metal.checks.connections.base_plate import thickness
from tui_metal.checks.connections.base_plate.anchors import check_anchors
from tui_metal.checks.connections.base_plate.bearing import Balance, bearing_strength, pressed
from tui_metal.checks.connections.base_plate.cases import check_cases, severity
from tui_metal.checks.connections.base_plate.inputs import BasePlate
from tui_metal.checks.connections.base_plate.sketch import base_plate_sketch
from tui_metal.checks.connections.base_plate.uplift import lifted
from tui_metal.checks.item import NO_LOAD, Kind
from tui_metal.sections.section import I_SHAPES

_NEGATIVE = T(
    "must not be negative; type an uplift in tension, as a positive number",
    "não pode ser negativo; digite o arrancamento em Tração, como número positivo",
)
_TWO_CASES = T(
    "Uplift and compression are two cases, each with the whole moment and shear; the worse decides.",
    "Arrancamento e compressão são dois casos, cada um com todo o momento e a cortante; decide o pior.",
)
_TITLES = {True: T("Uplift", "Arrancamento"), False: T("Compression", "Compressão")}


def _validate(p: BasePlate) -> None:
    if (p.compression or 0.0) < 0:
        raise InputError("compression", _NEGATIVE)
    if p.compression is None and p.tension is None and p.mx is None and p.shear is None:
        raise InputError("", NO_LOAD)
    if p.profile.family not in I_SHAPES:
        raise NotCovered(T("only the base of an I section is covered", "só a base de perfil I é coberta"))
    if p.profile.has_unequal_flanges:
        raise NotCovered(
            T(
                "the base of a column with unequal flanges is not covered",
                "a base de pilar com mesas desiguais não é coberta",
            )
        )
    smaller = T("is less than what stands on it", "é menor que o que se apoia nela")
    for name, size, least in (
        ("plate_length", p.plate_length, p.profile.d),
        ("plate_width", p.plate_width, p.profile.bf),
        ("pedestal_length", p.pedestal_length, p.plate_length),
        ("pedestal_width", p.pedestal_width, p.plate_width),
    ):
        if size is not None and size < least - 1e-9:
            raise InputError(name, smaller)
    if p.anchor_offset + p.anchor / 2 >= p.plate_length / 2:
        raise InputError(
            "anchor_offset", T("puts the anchors outside the plate", "põe os chumbadores fora da placa")
        )
    if p.anchors % 2 or p.anchors / 2 * p.anchor >= p.plate_width:
        raise InputError(
            "anchors",
            T(
                "must be an even number that fits across the plate",
                "deve ser um número par que caiba na largura da placa",
            ),
        )


def _thickness(p: BasePlate, record: Record, balance: Balance, strongest: float, uplift: bool) -> float:
    record.heading(thickness.THICKNESS.title)
    needed = thickness.over_concrete(p, record, balance, strongest) if balance.length else 0.0
    if balance.pull and p.has_outer_anchors:
        at_anchors = thickness.at_lifted_anchors if uplift else thickness.at_anchors
        return max(needed, at_anchors(p, record, balance.pull))
    return needed


def _worst_of_each(checks: list[Check]) -> list[Check]:
    ranked = sorted(checks, key=severity)
    worst = {check.limit.id: check for check in ranked}
    return [check for check in checks if check is worst[check.limit.id]]


def check_base_plate(p: BasePlate, record: Record) -> None:
    if p.cases:
        check_cases(p, record, _check_one)
    else:
        _check_one(p, record)


def _check_one(p: BasePlate, record: Record) -> None:
    _validate(p)
    record.heading(T("Bearing on the concrete", "Pressão no concreto"))
    strongest = bearing_strength(p, record)
    # Uplift goes first, so that the values T and Y are its own.
    cases = (True, False) if p.tension and p.compression else (p.is_lifted,)
    needed, pull = [], 0.0
    for uplift in cases:
        if p.is_lifted:
            record.heading(_TITLES[uplift])
        if balance := (lifted if uplift else pressed)(p, record, strongest):
            needed.append(_thickness(p, record, balance, strongest, uplift))
            pull = max(pull, balance.pull)
    if len(cases) > 1:
        record.checks = _worst_of_each(record.checks)
        record.assumptions.append(_TWO_CASES)
    if len(needed) == len(cases):
        thickness.check_thickness(p, record, max(needed), pull)
    if p.is_lifted and not pull:
        pull = p.tension or 0.0  # out of equilibrium, and the anchors take this at least
    check_anchors(p, record, pull)
    record.assumptions.append(
        T(
            "The plate is centred on the pedestal, the pressure under it is uniform, and every anchor takes "
            "an equal share of the shear.",
            "A placa está centrada no bloco, a pressão sob ela é uniforme, e todos os chumbadores dividem a "
            "cortante por igual.",
        )
    )
    record.not_checked.append(
        T(
            "Concrete breakout and pull-out of the anchors, their embedment and bending; the column's weld.",
            "Ruptura do concreto e arrancamento dos chumbadores, sua ancoragem e flexão; a solda do pilar.",
        )
    )


KIND = Kind(
    "base_plate",
    T("Base plate", "Placa de base"),
    T(
        "A column's base: bearing on the concrete, plate thickness and anchors.",
        "A base de um pilar: pressão no concreto, espessura e chumbadores.",
    ),
    BasePlate,
    check_base_plate,
    base_plate_sketch,
    {
        "profile": "W 200x52.0",
        "steel": "ASTM A36",
        "fck": "25",
        "compression": "600",
        "mx": "25",
        "shear": "30",
        "plate_length": "380",
        "plate_width": "300",
        "t": "25",
        "anchor": '3/4"',
        "anchors": "4",
        "anchor_offset": "150",
    },
    loads=("compression",),
    highlights=("t_req", "Y", "T"),
)
