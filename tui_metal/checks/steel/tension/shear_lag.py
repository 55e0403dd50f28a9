"""Ct, the share of the net area that an end connection puts to work."""

from __future__ import annotations

from math import ceil, pi
from math import pow as power

from tui_metal.calc.errors import InputError, NotCovered, Problem
from tui_metal.calc.formula import Term, formula
from tui_metal.calc.record import Record
from tui_metal.calc.text import T
from tui_metal.calc.units import CM, CM2, NONE
from tui_metal.checks import clauses
from tui_metal.checks.connections.end.parts import connected_part, has_holes, transfer_of
from tui_metal.checks.steel.tension.inputs import Tie
from tui_metal.sections.section import ANGLES, TUBES

_TITLE = T("Shear-lag factor", "Coeficiente de redução da área líquida")
_ECCENTRICITY = T("Eccentricity of the connection", "Excentricidade da ligação")
TYPED_CT = Term("C_t", NONE, None, T("Shear-lag factor, as typed", "Coeficiente de redução, digitado"))
_FIXED = Term("C_t", NONE, clauses.SHEAR_LAG, _TITLE)
_FIXED_TUBE = Term("C_t", NONE, clauses.TUBE_SHEAR_LAG, _TITLE)
_EC = Term("e_c", CM, clauses.SHEAR_LAG, _ECCENTRICITY)
_AC = Term(
    "A_c", CM2, clauses.SHEAR_LAG, T("Area of the connected elements", "Área dos elementos conectados")
)
_BY_AREA = T(
    "Only part of the section is connected, and lc is not given: Ct takes its least value, Ac/Ag.",
    "Só parte da seção é conectada, e lc não foi informado: Ct toma seu menor valor, Ac/Ag.",
)
_IN_A_TRUSS = T(
    "In a truss one leg may be all that is connected, so the member must pass with the lowest Ct too.",
    "Em treliça pode haver só uma aba conectada, e a barra também deve passar com o menor Ct.",
)
_GIVE_LC = Problem(
    "lc",
    T(
        "is needed, since the member fails with the lowest Ct; or give the bolts per line and their "
        "pitch, or Ct",
        "é necessário, pois a barra não passa com o menor Ct; ou informe os parafusos por linha e o passo, "
        "ou Ct",
    ),
)
_CONTRADICTED = Problem(
    "transfer",
    T(
        "says that every element is connected, but other details say otherwise, and with them the member "
        "fails; correct it, or clear them",
        "diz que todos os elementos são conectados, mas outros dados dizem o contrário, e com eles a barra "
        "não passa; corrija-a, ou apague-os",
    ),
)


@formula("l_c", CM, clauses.SHEAR_LAG, T("Length of the connection", "Comprimento da ligação"))
def bolted_length(n_r: float, p: float) -> float:
    return (n_r - 1) * p


@formula("C_t", NONE, clauses.SHEAR_LAG, _TITLE)
def by_area(A_c: float, A_g: float) -> float:
    return min(A_c / A_g, 1)


@formula("C_t", NONE, clauses.SHEAR_LAG, _TITLE)
def open_2008(e_c: float, l_c: float) -> float:
    return min(1 - e_c / l_c, 0.9)


tube_2008 = open_2008.variant("C_t", None, clauses.TUBE_SHEAR_LAG)


@formula("C_t", NONE, clauses.SHEAR_LAG, _TITLE)
def open_2024(e_c: float, l_c: float, A_c: float, A_g: float) -> float:
    return max(1 - e_c / l_c, A_c / A_g)


@formula("C_t", NONE, clauses.SHEAR_LAG, _TITLE)
def plate_2024(l_c: float, b: float, t: float) -> float:
    return 3 * l_c**2 / (3 * l_c**2 + b**2) * (1 - t / (2 * l_c))


@formula("C_t", NONE, clauses.TUBE_SHEAR_LAG, _TITLE)
def tube_2024(e_c: float, l_c: float) -> float:
    return 1 / (1 + power(e_c / l_c, 3.2)) ** 10


@formula("e_c", CM, clauses.TUBE_SHEAR_LAG, _ECCENTRICITY)
def round_tube_eccentricity(D: float) -> float:
    return D / pi


@formula("e_c", CM, clauses.TUBE_SHEAR_LAG, _ECCENTRICITY)
def rect_tube_eccentricity(B: float, H: float) -> float:
    return (B**2 + 2 * B * H) / (4 * (B + H))


def shear_lag(m: Tie, record: Record) -> float:
    s, transfer = m.profile, transfer_of(m)
    if m.ct is not None:
        return (
            _permitted(record, record.state(TYPED_CT, m.ct))
            if transfer != "transverse_welds"
            else record.state(TYPED_CT, m.ct)
        )
    if transfer == "all" or s.family == "round_bar":
        record.assumptions.append(
            T(
                "The end connection holds every element of the section: Ct = 1.",
                "A ligação prende todos os elementos da seção: Ct = 1.",
            )
        )
        if m.transfer and s.family != "round_bar":
            if m.lc is not None or m.ec is not None or m.connected_part or m.connected_area or m.slot:
                record.doubt(_CONTRADICTED, transfer="longitudinal_welds" if not has_holes(m) else "bolts")
        elif s.family in ANGLES:
            record.warnings.append(
                T(
                    "Ct = 1 is unsafe if only part of the section is connected: describe the end connection.",
                    "Ct = 1 é contra a segurança se só parte da seção for conectada: descreva a ligação.",
                )
            )
            if m.truss in ("plane", "space"):
                record.assumptions.append(_IN_A_TRUSS)
                record.doubt(_GIVE_LC, connected_leg=m.connected_leg)
        return record.state(_FIXED, 1.0)
    if transfer == "transverse_welds":
        return record.calc(by_area, _connected_area(m, record), s.A)
    if s.family == "plate" and transfer == "longitudinal_welds":
        return _welded_plate(record, _length(m, record) or _least_length(record, s.b), s.b, s.t)
    if s.family == "plate" and m.ec is None and m.connected_area is None:
        return record.state(_FIXED, 1.0)
    lc = _length(m, record)
    if s.family in TUBES:
        return _tube(m, record, lc or _least_length(record, max(s.d, s.b)))
    part = connected_part(m)
    # Under 2008 only transverse welds can go below 0.60.
    if lc is None and (record.edition == 2024 or (transfer == "part" and part and part.area < 0.6 * s.A)):
        record.bound(_BY_AREA, _GIVE_LC, ct=1.0)
        return record.calc(by_area, _connected_area(m, record), s.A)
    ec = record.state(_EC, m.ec if m.ec is not None else part.eccentricity if part else 0.0)
    if record.edition == 2008:
        lc = lc or _least_length(record, max(2.5 * ec, 1.0))  # for the 0.60 that this edition demands
        return _permitted(record, record.calc(open_2008, ec, lc))
    return record.calc(open_2024, ec, lc or 0.0, _connected_area(m, record), s.A)


def _least_length(record: Record, length: float) -> float:
    message = T(
        "Required: a connection at least {length} long, since lc is not given.",
        "Exigência: ligação com ao menos {length} de comprimento, pois lc não foi informado.",
    )
    record.bound(message(length=CM.show(ceil(round(length * 10, 6)) / 10)), _GIVE_LC, ct=1.0)
    return length


def _length(m: Tie, record: Record) -> float | None:
    if m.lc is not None:
        laid_out = (m.rows - 1) * (m.pitch or 0.0)
        if (
            m.rows
            and (m.pitch or m.rows == 1)
            and not m.transfer.endswith("welds")
            and m.lc > 1.01 * laid_out
        ):
            message = T(
                "is longer than the {length} of the bolt layout; leave it blank",
                "é maior que os {length} da disposição dos parafusos; deixe em branco",
            )
            raise InputError("lc", message(length=CM.show(laid_out)))
        return m.lc
    if m.rows == 1:
        raise NotCovered(
            T(
                "shear lag needs at least two bolts in each line",
                "o coeficiente Ct exige ao menos dois parafusos por linha",
            )
        )
    return record.calc(bolted_length, m.rows, m.pitch) if m.rows and m.pitch else None


def _connected_area(m: Tie, record: Record) -> float:
    if m.connected_area is not None:
        if m.connected_area > m.profile.A * 1.005:
            raise InputError("connected_area", T("is more than the gross area", "é maior que a área bruta"))
        return record.state(_AC, min(m.connected_area, m.profile.A))
    part = connected_part(m)
    if part is None:
        raise InputError(
            "connected_area",
            T("is needed for transverse welds on a tube", "é necessária para soldas transversais em tubo"),
        )
    return record.state(_AC, min(part.area, m.profile.A))


def _permitted(record: Record, ct: float) -> float:
    if record.edition == 2008 and ct < 0.6 - 1e-9:
        message = T(
            "2008 does not permit a connection with Ct = {ct}, under 0.60: lengthen it",
            "a edição de 2008 não permite ligação com Ct = {ct}, abaixo de 0,60: aumente seu comprimento",
        )
        raise NotCovered(message(ct=round(ct, 3)))
    return ct


def _welded_plate(record: Record, lc: float, b: float, t: float) -> float:
    if record.edition == 2024 and 2 * lc > t:
        return record.calc(plate_2024, lc, b, t)
    for widths, ct in ((2.0, 1.0), (1.5, 0.87), (1.0, 0.75)):
        if record.at_most("", widths, "l_c/b", round(lc / b, 9)):
            return record.state(_FIXED, ct)
    raise NotCovered(
        T("the welds are shorter than the plate is wide", "as soldas são mais curtas que a largura da chapa")
    )


def _tube(m: Tie, record: Record, lc: float) -> float:
    s = m.profile
    record.assumptions.append(
        T("The tube is connected by one concentric gusset.", "O tubo é ligado por uma chapa concêntrica.")
    )
    if (
        s.family == "round_tube"
        and record.edition == 2008
        and record.at_most("", 1.3, "l_c/D", round(lc / s.d, 9))
    ):
        return record.state(_FIXED_TUBE, 1.0)
    if m.ec is not None:
        ec = record.state(_EC, m.ec)
    elif s.family == "round_tube":
        ec = record.calc(round_tube_eccentricity, s.d)
    else:  # the gusset's direction is unknown, so it takes the worse
        ec = record.calc(rect_tube_eccentricity, max(s.d, s.b), min(s.d, s.b))
    if record.edition == 2008:
        return _permitted(record, record.calc(tube_2008, ec, lc))
    return record.calc(tube_2024, ec, lc)
