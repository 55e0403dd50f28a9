"""A concentrated force as a kind of item."""

from __future__ import annotations

from tui_metal.calc.errors import InputError, NotCovered, Problem
from tui_metal.calc.record import Record
from tui_metal.calc.text import T
from tui_metal.checks.details.concentrated_force.inputs import ConcentratedForce
from tui_metal.checks.details.concentrated_force.sidesway import check_sidesway
from tui_metal.checks.details.concentrated_force.sketch import force_sketch
from tui_metal.checks.details.concentrated_force.stiffeners import STIFFENER, check_stiffeners
from tui_metal.checks.details.concentrated_force.unstiffened import (
    WEB_CRIPPLING,
    WEB_YIELD,
    check_unstiffened,
)
from tui_metal.checks.item import NO_LOAD, Kind
from tui_metal.sections.section import I_SHAPES

_ONLY_I = T(
    "the rules for concentrated forces are written for I sections, not for this family ({family})",
    "as regras de forças localizadas são para perfis I, e não para esta família ({family})",
)
_NO_LENGTH = T(
    "The bearing length is not given, and is taken as 0.",
    "O comprimento de apoio não foi informado, e vale 0.",
)
_GIVE_LENGTH = Problem(
    "bearing_length",
    T(
        "the verdict depends on it: give the length that the force is spread on",
        "o veredito depende dele: informe o trecho em que a força se distribui",
    ),
)
_AT_THE_END = T(
    "The end distance is not given, and the force is taken at the member's end.",
    "A distância à ponta não foi informada, e a força é tomada na ponta da barra.",
)
_GIVE_DISTANCE = Problem(
    "end_distance",
    T(
        "the verdict depends on it: give how far the force is from the member's end",
        "o veredito depende dela: informe a que distância da ponta da barra está a força",
    ),
)
_OVERHANGS = Problem(
    "end_distance",
    T(
        "is under half the bearing length, which then runs past the end, and the part that bears fails; "
        "measure to its middle, or type 0 for a seat flush with the end",
        "é menor que metade do comprimento de apoio, que assim passa da ponta, e o trecho apoiado não passa; "
        "meça até o meio dele, ou digite 0 para apoio rente à ponta",
    ),
)
_FREE_END = T(
    "Required (5.7.8): a beam's end that is free to twist has stiffeners, however small the force.",
    "Exigência (5.7.8): a ponta de viga livre à torção leva enrijecedores, por menor que seja a força.",
)


def _bound_blanks(c: ConcentratedForce, record: Record) -> None:
    """Each blank is asked for only if a check that it enters has failed."""
    failed = [check.limit for check in record.checks if check.limit.strength and not check.ok]
    s = c.profile
    if c.bearing_length is None and not c.is_stiffened:
        if WEB_YIELD in failed or WEB_CRIPPLING in failed:
            record.bound(_NO_LENGTH, _GIVE_LENGTH, bearing_length=2 * s.d)
        else:
            record.assumptions.append(_NO_LENGTH)
    if c.end_distance is None:
        if failed and not (c.pulls and STIFFENER in failed):
            record.bound(_AT_THE_END, _GIVE_DISTANCE, end_distance=2 * s.d + 10 * s.thickness)
        else:
            record.assumptions.append(_AT_THE_END)


def _note_limits(c: ConcentratedForce, record: Record) -> None:
    if c.x <= c.profile.d and not c.is_stiffened:
        record.assumptions.append(_FREE_END)
    if c.profile.has_unequal_flanges:
        record.assumptions.append(
            T(
                "The force may be on either flange; each check takes the worse.",
                "A força pode estar em qualquer das mesas; cada verificação usa a pior.",
            )
        )
    record.not_checked.append(
        T(
            "The member's own bending and shear, shear in a panel zone (5.7.7), and webs with copes or "
            "openings.",
            "A flexão e a cortante da própria barra, o cisalhamento do painel de alma (5.7.7) e almas com "
            "recortes ou aberturas.",
        )
    )
    record.not_checked.append(
        T(
            "What brings the force: the bearing plate, the support, bolts and their prying, welds.",
            "O que traz a força: a chapa de apoio, o apoio, os parafusos e seu efeito alavanca, as soldas.",
        )
    )
    if c.profile.family == "i_welded":
        record.not_checked.append(
            T("The welds between the flange and the web.", "As soldas entre a mesa e a alma.")
        )


def check_concentrated_force(c: ConcentratedForce, record: Record) -> None:
    if c.force is None:
        raise InputError("", NO_LOAD)
    if c.profile.family not in I_SHAPES:
        raise NotCovered(_ONLY_I(family=c.profile.family_title))
    (check_stiffeners if c.is_stiffened else check_unstiffened)(c, record)
    _bound_blanks(c, record)
    if 0 < c.x < 0.49 * c.ln:
        record.doubt(_OVERHANGS, bearing_length=2 * c.x)
    if not c.pulls:
        check_sidesway(c, record)
    _note_limits(c, record)


KIND = Kind(
    "concentrated_force",
    T("Concentrated force", "Força localizada"),
    T(
        "A load or a reaction on the flange of an I, with or without stiffeners.",
        "Carga ou reação na mesa de um perfil I, com ou sem enrijecedores.",
    ),
    ConcentratedForce,
    check_concentrated_force,
    force_sketch,
    {
        "profile": "W 360x32.9",
        "steel": "ASTM A572 Gr 50",
        "force": "120",
        "bearing_length": "100",
        "end_distance": "50",
    },
    loads=("force",),
)
