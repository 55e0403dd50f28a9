"""Ct, the share of a cold-formed section that a joint puts to work."""

from __future__ import annotations

from tui_metal.calc.errors import NotCovered, Problem
from tui_metal.calc.formula import Term, formula
from tui_metal.calc.record import Limit, Record
from tui_metal.calc.text import T
from tui_metal.calc.units import CM, NONE
from tui_metal.checks.cold_formed import clauses
from tui_metal.checks.cold_formed.holes import Holes
from tui_metal.checks.cold_formed.inputs import ColdMember
from tui_metal.checks.connections.end.parts import connected_part, names_holes, transfer_of
from tui_metal.checks.steel.tension.shear_lag import TYPED_CT

_TITLE = T("Shear-lag factor", "Coeficiente de redução da área líquida")
_WHOLE, _LOWEST = (
    Term("C_t", NONE, clauses.OTHER_JOINTS, _TITLE),
    Term("C_t", NONE, clauses.SAFE_BOUND, _TITLE),
)
_EC = Term("e_c", CM, None, T("Eccentricity of the connection", "Excentricidade da ligação"))
_LC = Term("l_c", CM, None, T("Length of the connection", "Comprimento da ligação"))
_LEAST = Limit(
    "least_ct",
    T("Least Ct", "Ct mínimo"),
    NONE,
    clauses.BOLTED,
    T(
        "Lengthen the connection: one so short is not permitted.",
        "Alongue a ligação: tão curta, não é permitida.",
    ),
    False,
)
_LEAST_BOLTED, _LEAST_WELDED = 0.4, 0.5
_SMALLEST_BOLT = 0.6  # cm, for a joint whose bolts are not given
_EVERY_ELEMENT = T(
    "The tension enters through every element of the section.",
    "A tração entra por todos os elementos da seção.",
)
_NO_RULE = T(
    "Ct is given only for angles, channels and Zs; connect every element, or type Ct",
    "Ct só é dado para cantoneiras, perfis U e Z; conecte todos os elementos, ou digite Ct",
)
_SHORTEST = T(
    "The connection's length is not given, so Ct takes its lowest value.",
    "O comprimento da ligação não foi informado, e Ct toma seu menor valor.",
)
_GIVE_LC = Problem(
    "lc",
    T(
        "is needed, since the member fails with the lowest Ct; or give the bolts per line and their pitch",
        "é necessário, pois a barra não passa com o menor Ct; ou informe os parafusos por linha e o passo",
    ),
)
_CONTRADICTED = Problem(
    "transfer",
    T(
        "says that every element is connected, but other details say otherwise, and with them the member "
        "fails",
        "diz que todos os elementos são conectados, mas outros dados dizem que não, e com eles a barra não "
        "passa",
    ),
)


@formula("C_t", NONE, clauses.BOLTED, _TITLE)
def bolts_in_line(e_c: float, l_c: float) -> float:
    return min(1 - 1.2 * e_c / l_c, 0.9)


welded_angle = bolts_in_line.under(clauses.OTHER_JOINTS)


@formula("C_t", NONE, clauses.OTHER_JOINTS, _TITLE)
def welded_channel(e_c: float, l_c: float) -> float:
    return min(1 - 0.36 * e_c / l_c, 0.9)


@formula(
    "C_t",
    NONE,
    clauses.OTHER_JOINTS,
    T("Ct, with the bolts in one cross-section", "Ct, com os parafusos em uma só seção"),
)
def one_row(d_b: float, n: float, t: float, A: float) -> float:
    return min(2.5 * d_b * n * t / A, 1)


def _length(m: ColdMember, holes: Holes | None) -> float | None:
    """0 for bolts in one cross-section, and None if that is not known."""
    if m.rows > 1:
        m.need("pitch")
    along = [hole.along for hole in m.holes]
    by_layout = (m.rows - 1) * (m.pitch or 0.0) if m.rows else max(along) - min(along) if along else None
    if m.transfer.endswith("welds"):
        return m.lc
    if by_layout is not None and holes and by_layout < holes.size:
        return 0.0
    return min((length for length in (m.lc, by_layout) if length is not None), default=None)


def _in_one_row(m: ColdMember, record: Record, holes: Holes | None) -> float:
    """The whole section, laid flat, is the width that the bolts share."""
    bolt = m.bolt or ((m.hole or m.web_hole or 0.0) - 0.15 if holes else _SMALLEST_BOLT)
    return record.calc(one_row, bolt, holes.across if holes else 1, m.profile.t, m.profile.A)


def shear_lag(m: ColdMember, record: Record, holes: Holes | None) -> float:
    if m.ct is not None:
        return record.state(TYPED_CT, m.ct)
    transfer, part, length = transfer_of(m), connected_part(m), _length(m, holes)
    bolted = not transfer.endswith("welds") and bool(holes or transfer == "bolts" or names_holes(m))
    if bolted and length == 0:
        return _in_one_row(m, record, holes)
    whole = transfer in ("all", "transverse_welds")
    if whole and (length or not bolted):
        if transfer == "all":
            record.assumptions.append(_EVERY_ELEMENT)
            if m.transfer and (m.connected_part or m.ec or "connected_leg" in vars(m)):
                record.doubt(_CONTRADICTED, transfer=None)
            elif not m.transfer and m.truss in ("plane", "space"):
                record.doubt(_GIVE_LC, connected_leg=m.connected_leg)
        return record.state(_WHOLE, 1.0)
    if part is None and not whole:
        raise NotCovered(_NO_RULE)
    by_channel_welds = transfer == "longitudinal_welds" and m.profile.family != "cold_angle"
    least = _LEAST_WELDED if by_channel_welds else _LEAST_BOLTED
    if length is None or part is None:
        record.bound(_SHORTEST, _GIVE_LC, lc=1e4)
        lowest = record.state(_LOWEST, least)
        return min(lowest, _in_one_row(m, record, holes)) if bolted else lowest
    ec = record.state(_EC, part.eccentricity if m.ec is None else m.ec)
    rule = welded_channel if by_channel_welds else bolts_in_line if bolted else welded_angle
    Ct = max(record.calc(rule, ec, record.state(_LC, length)), 0.0)
    if Ct < least:
        record.check(_LEAST, least, Ct)
    return Ct
