"""A connecting plate as a kind of item."""

from __future__ import annotations

from math import sqrt

from tui_metal.calc.errors import InputError
from tui_metal.calc.formula import formula
from tui_metal.calc.record import Limit, Record
from tui_metal.calc.text import T
from tui_metal.calc.units import CM2, KN, NONE
from tui_metal.checks import clauses
from tui_metal.checks.connections.least_force import state_least_force
from tui_metal.checks.details.connecting_plate.compression import check_compression
from tui_metal.checks.details.connecting_plate.inputs import ConnectingPlate
from tui_metal.checks.details.connecting_plate.section import axial_area, net_area, shear_area
from tui_metal.checks.details.connecting_plate.sketch import plate_sketch
from tui_metal.checks.item import NO_LOAD, Kind
from tui_metal.checks.steel.tension.resistance import RUPTURE
from tui_metal.checks.yielding import YIELD, gross_yield

_MORE_AREA = T(
    "Take a thicker or wider plate, or a stronger steel.",
    "Use chapa mais grossa ou mais larga, ou aço mais resistente.",
)
_LONGER = T(
    "Take a thicker plate, or a longer or wider group of bolts or welds.",
    "Use chapa mais grossa, ou um grupo de parafusos ou soldas mais longo ou mais largo.",
)
_FEWER = T(
    "Take a thicker plate, or fewer holes in a section.", "Use chapa mais grossa ou menos furos por seção."
)
_YIELD = YIELD._replace(clause=clauses.PLATE_TENSION, advice=_MORE_AREA)
_RUPTURE = RUPTURE._replace(clause=clauses.PLATE_TENSION, advice=_FEWER)
SHEAR_YIELD = Limit(
    "shear_yield", T("Shear yield", "Cortante: escoamento"), KN, clauses.PLATE_SHEAR, _MORE_AREA
)
SHEAR_RUPTURE = Limit(
    "shear_rupture", T("Shear rupture", "Cortante: ruptura"), KN, clauses.PLATE_SHEAR, _FEWER
)
INTERACTION = Limit(
    "interaction", T("N with V", "N com V"), NONE, clauses.PLATE_INTERACTION, _MORE_AREA, False
)
_NO_RULE = T(
    "NBR 8800 has no rule for an axial force with shear in a plate. They are taken as acting together, and "
    "held within a circle: a safe bound of this program's own.",
    "A NBR 8800 não tem regra para força axial com cortante em chapa. As duas são tomadas como simultâneas "
    "e mantidas dentro de um círculo: um limite seguro próprio deste programa.",
)
_BEYOND_BOUND = T(
    "no rule combines an axial force with shear in a plate, and together they pass our safe bound; take a "
    "thicker plate, or check them apart if they never act together",
    "nenhuma regra combina força axial com cortante em chapa, e juntas elas passam do nosso limite seguro; "
    "use chapa mais grossa, ou verifique-as em separado se nunca agem juntas",
)
_GROSS_YIELD = gross_yield.variant("N_t_Rd_y", None, clauses.PLATE_TENSION)


@formula("A_e", CM2, clauses.PLATE_TENSION, T("Effective area", "Área efetiva"))
def effective_area(A_n: float, A_g: float) -> float:
    return min(A_n, 0.85 * A_g)


@formula("N_t_Rd_u", KN, clauses.PLATE_TENSION, T("Rupture in tension", "Ruptura por tração"))
def rupture(A_e: float, f_u: float, gamma_a2: float) -> float:
    return A_e * f_u / gamma_a2


@formula("V_Rd_y", KN, clauses.PLATE_SHEAR, T("Yield in shear", "Escoamento por cisalhamento"))
def shear_yield(f_y: float, A_gv: float, gamma_a1: float) -> float:
    return 0.6 * f_y * A_gv / gamma_a1


@formula("V_Rd_u", KN, clauses.PLATE_SHEAR, T("Rupture in shear", "Ruptura por cisalhamento"))
def shear_rupture(f_u: float, A_nv: float, gamma_a2: float) -> float:
    return 0.6 * f_u * A_nv / gamma_a2


# The von Mises criterion, with each stress over its own least resistance.
@formula("eta", NONE, clauses.PLATE_INTERACTION, T("The two uses together", "Os dois usos juntos"))
def circle(N_Sd: float, N_Rd: float, V_Sd: float, V_Rd: float) -> float:
    return sqrt((N_Sd / N_Rd) ** 2 + (V_Sd / V_Rd) ** 2)


def _check_tension(p: ConnectingPlate, record: Record, force: float, gross: float) -> None:
    record.heading(p.fields["tension"].label)
    advice = _LONGER if gross < p.width * p.t else None
    record.check(_YIELD, force, record.calc(_GROSS_YIELD, gross, p.steel.fy, p.gamma_a1), advice)
    area = net_area(p, record, gross)
    if p.is_bolted:
        area = record.calc(effective_area, area, gross)
    record.check(_RUPTURE, force, record.calc(rupture, area, p.steel.fu, p.gamma_a2))


def _check_shear(p: ConnectingPlate, record: Record, force: float) -> None:
    record.heading(p.fields["shear"].label)
    gross = record.calc(shear_area, p.width, p.t)
    record.check(SHEAR_YIELD, force, record.calc(shear_yield, p.steel.fy, gross, p.gamma_a1))
    net = net_area(p, record, gross, in_shear=True)
    record.check(SHEAR_RUPTURE, force, record.calc(shear_rupture, p.steel.fu, net, p.gamma_a2))


def _check_together(record: Record) -> None:
    checks = sorted(
        (check for check in record.checks if check.limit.strength), key=lambda check: -check.ratio
    )
    shear = next(check for check in checks if check.limit in (SHEAR_YIELD, SHEAR_RUPTURE))
    axial = next(check for check in checks if check.limit not in (SHEAR_YIELD, SHEAR_RUPTURE))
    record.heading(INTERACTION.title)
    record.assumptions.append(_NO_RULE)
    use = record.calc(circle, axial.demand, axial.capacity, shear.demand, shear.capacity)
    if use <= 1:
        record.check(INTERACTION, use, 1.0)
    elif axial.ok and shear.ok:
        record.not_covered(INTERACTION, use, _BEYOND_BOUND)


def check_plate(p: ConnectingPlate, record: Record) -> None:
    if p.tension is None and p.compression is None and p.shear is None:
        raise InputError("", NO_LOAD)
    for name in ("t", "group_width"):
        if (getattr(p, name) or 0.0) > p.width:
            raise InputError(name, T("is more than the plate's width", "é maior que a largura da chapa"))
    if p.tension is not None or p.compression is not None:
        record.heading(T("Section", "Seção"))
        area = axial_area(p, record)
        if p.tension is not None:
            _check_tension(p, record, p.tension, area)
        if p.compression is not None:
            check_compression(p, record, p.compression, area)
    if p.shear is not None:
        _check_shear(p, record, p.shear)
    if p.shear and (p.tension or p.compression):
        _check_together(record)
    state_least_force(record, max(p.tension or 0.0, p.compression or 0.0, p.shear or 0.0))
    record.not_checked.append(
        T(
            "The bolts or welds, bearing at the holes and block shear, which belong to those items.",
            "Os parafusos ou as soldas, o contato nos furos e o rasgamento, que cabem àqueles itens.",
        )
    )
    record.not_checked.append(
        T(
            "Bending of the plate by an eccentric force, its buckling in shear, and that of a free edge.",
            "A flexão da chapa por força excêntrica, sua flambagem por cortante e a de uma borda livre.",
        )
    )


KIND = Kind(
    "connecting_plate",
    T("Connecting plate", "Chapa de ligação"),
    T(
        "A gusset or a splice plate in tension, compression and shear.",
        "Chapa de nó ou tala sob tração, compressão e cortante.",
    ),
    ConnectingPlate,
    check_plate,
    plate_sketch,
    {
        "width": "250",
        "t": "9.5",
        "steel": "ASTM A36",
        "tension": "300",
        "plate_holes": "2",
        "bolt": "20",
        "group_width": "70",
        "lc": "12 cm",
    },
    loads=("tension", "compression", "shear"),
    highlights=("bw",),
)
