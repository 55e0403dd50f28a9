"""What a shed's result rests on, what it requires of the builder, and what it leaves out."""

from __future__ import annotations

from collections.abc import Iterable, Iterator

from tui_metal.calc.errors import Problem
from tui_metal.calc.record import Guess, Record
from tui_metal.calc.slopes import Unmarked, doubt_unit
from tui_metal.calc.text import T, joined
from tui_metal.calc.units import KN, KN_PER_M2, METRES, MM, MPA
from tui_metal.checks.connections.base_plate.inputs import BasePlate
from tui_metal.design.earned import NO_EFFECT
from tui_metal.design.shed.inputs import TRUSS, Countable, Shed
from tui_metal.design.shed.layout import Layout
from tui_metal.loads.wind.record import IN_M

_FRAMES = T(
    "All {count} frames are made like the worst-loaded one. G is the roof, the purlins, the girts and any "
    "wall load; Q is the live load; the winds exclude each other.",
    "Os {count} pórticos são iguais ao mais carregado. G é a cobertura, as terças, as longarinas e o peso "
    "informado da parede; Q é a sobrecarga; os ventos se excluem.",
)
_EDGES = T(
    "Purlins and girts are simply supported, and all take the local suction of an edge.",
    "Terças e longarinas são biapoiadas, e todas recebem a sucção local de uma borda.",
)
_PURLINS = T(
    "Required: {count} lines of purlins, at most {spacing} apart and tied to the roof's bracing. They hold "
    "the top flange or chord, and nothing else.",
    "Exigência: {count} linhas de terças, a no máximo {spacing} e ligadas ao contraventamento da cobertura. "
    "Seguram a mesa ou o banzo superior, e nada mais.",
)
_GIRTS = T(
    "Required: {count} lines of girts on the two side walls, at most {spacing} apart and tied to the walls' "
    "bracing. They hold the columns' outer flange alone.",
    "Exigência: {count} linhas de longarinas nas duas laterais, a no máximo {spacing} e ligadas ao "
    "contraventamento das paredes. Só seguram a mesa externa dos pilares.",
)
_NO_GIRTS = T(
    "With no girts, the side walls must span from column to column by themselves, and stand on their own "
    "foundations.",
    "Sem longarinas, as paredes laterais devem vencer sozinhas o vão entre os pilares, e ter fundação "
    "própria.",
)
_KNEES = T(
    "Required: the foot and the top of each column are held along the shed, on both flanges.",
    "Exigência: o pé e o topo de cada pilar são contidos ao longo do galpão, nas duas mesas.",
)
_BRACES = {
    "flange_braces": (
        T(
            "Required: braces hold the {what} sideways, at most {spacing} apart, in every frame.",
            "Exigência: mãos-francesas seguram {what}, a no máximo {spacing}, em todos os pórticos.",
        ),
        T("Nothing holds the {what} between the columns.", "Nada segura {what} entre os pilares."),
        T(
            "is needed: with none the shed fails. Give their distance, or 0 for none",
            "é necessário: sem elas o galpão não passa. Informe a distância, ou 0 para nenhuma",
        ),
    ),
    "column_braces": (
        T(
            "Required: braces hold both flanges of every column, at most {spacing} apart.",
            "Exigência: travamentos seguram as duas mesas de cada pilar, a no máximo {spacing}.",
        ),
        T(
            "Nothing holds a column's inner flange between its ends.",
            "Nada segura a mesa interna do pilar entre suas pontas.",
        ),
        T(
            "is needed: with none the shed fails. Give their distance, or 0 for none",
            "é necessário: sem eles o galpão não passa. Informe a distância, ou 0 para nenhum",
        ),
    ),
}
_A_COUNT = T(
    "is a distance, and if {n} is a count of braces the shed fails; type {n} m, or their distance",
    "é uma distância, e se {n} for o número de travamentos o galpão não passa; digite {n} m, ou a distância",
)
_BOTTOM = {
    "portal": T("rafters' bottom flange", "a mesa inferior das vigas"),
    "truss": T("bottom chord", "o banzo inferior"),
}
_TRUSS = T(
    "The truss is {depth} deep at the columns, with hinged bars and a node at each purlin.",
    "A treliça tem {depth} de altura nos pilares, barras rotuladas e um nó em cada terça.",
)
_WALL_LOAD = T(
    "With no wall load, the girts take the roof's, and none of it holds the columns down.",
    "Sem o peso da parede, as longarinas recebem o da cobertura, e nada dele segura os pilares.",
)
_SAY_WALL_LOAD = T(
    "is needed: the girts fail if the walls weigh as much as the roof",
    "é necessário: as longarinas não passam se a parede pesar como a cobertura",
)
_PLATE = T(
    "Required: base plates of {length} x {width} x {t} mm in {steel}, on concrete of {fck}, each with "
    "{count} anchors of {anchor} (fy {fy}, fu {fu}) at {offset} from the column's axis.",
    "Exigência: placas de base de {length} x {width} x {t} mm em {steel}, sobre concreto de {fck}, cada uma "
    "com {count} chumbadores de {anchor} (fy {fy}, fu {fu}) a {offset} do eixo do pilar.",
)
_PINNED = T(
    "The bases are taken as pinned, though their anchors stand outside the flanges.",
    "As bases são tomadas como articuladas, embora os chumbadores fiquem fora das mesas.",
)
_LIGHT = T(
    "The live load is under the 0.25 kN/m² that NBR 8800 asks of a roof.",
    "A sobrecarga é menor que os 0,25 kN/m² que a NBR 8800 exige na cobertura.",
)
_TOO_LIGHT = T(
    "is under the 0.25 kN/m² that a roof must bear, and with that the shed fails",
    "é menor que os 0,25 kN/m² que a cobertura deve suportar, e com eles o galpão não passa",
)
_ALL_ROUND = T(
    "Required: the truss's tubes are welded all round at their ends.",
    "Exigência: os tubos da treliça são soldados em toda a volta nas pontas.",
)
_WELDED = T(
    "Required: the ends of the truss's bars have no holes, and a Ct of {ct} or more.",
    "Exigência: as pontas das barras da treliça não têm furos, e têm Ct de {ct} ou mais.",
)
_SAY_CT = T(
    "is needed: with the least that a joint may have, a truss bar fails",
    "é necessário: com o menor que a ligação pode ter, uma barra da treliça não passa",
)
_LENGTHWISE = T(
    "Left out, in the mass as well: the bracing and the struts along the shed, which carry {force} of wind; "
    "what they add to purlins, columns and foundations; the gable posts and girts, and their wind on the "
    "end frames.",
    "Ficam de fora, também na massa: os contraventamentos e as escoras ao longo do galpão, que levam "
    "{force} de vento; o que eles somam às terças, aos pilares e às fundações; os pilares e as longarinas "
    "dos oitões, e o seu vento nos pórticos das pontas.",
)
_DETAILS = T(
    "Joints, forces on webs, flange braces and the sheeting; a worker's weight on a purlin, a live load on "
    "part of the roof, ponding and cranes.",
    "Ligações, forças localizadas nas almas, mãos-francesas e telhas; o peso de um operário na terça, "
    "sobrecarga em parte da cobertura, empoçamento e pontes rolantes.",
)


def _metres(length: float) -> T:
    return IN_M.show(round(length, 2))


def _idle_fields(shed: Shed) -> Iterator[str]:
    yield from ("rafter",) if shed.system == "truss" else (*TRUSS, "truss_depth", "truss_steel", "ct")
    yield from () if shed.has_girts else ("girt", "wall_load")
    yield from ("relief", "hill_slope", "hill_height") if shed.s1 else ()
    yield from ("use",) if shed.s3 else ()


def _braces(shed: Shed, layout: Layout, record: Record) -> None:
    for name, spacing, whole in (
        ("flange_braces", layout.roof_braces, layout.shape.roof_length),
        ("column_braces", layout.column_braces, max(layout.shape.walls)),
    ):
        text = _BRACES[name][0 if spacing < whole else 1]
        record.assumptions.append(text(what=_BOTTOM[shed.system], spacing=_metres(spacing)))
        one_bar = layout.shape.slope_length if name == "flange_braces" else whole
        if isinstance(getattr(shed, name), Countable) and (by_count := one_bar / (spacing + 1)) > spacing:
            record.doubt(Problem(name, _A_COUNT(n=spacing)), **{name: by_count * METRES.factor})


def bound_what_fails(shed: Shed, members: Iterable[Record], record: Record) -> None:
    """A blank is asked for only if a part that it bears on fails."""
    failing = {vars(each.inputs).get("group") for each in members if each.verdict != "ok" and each.inputs}
    blanks = (
        ("flange_braces", {"rafter", "bottom_chord"}, _BRACES["flange_braces"][2], shed.purlin_spacing),
        ("column_braces", {"column"}, _BRACES["column_braces"][2], shed.purlin_spacing),
        ("wall_load", {"girt"}, _SAY_WALL_LOAD, min(shed.roof_load, 0.05 * KN_PER_M2.factor)),
        ("ct", set(filter(shed.ct_of, TRUSS)), _SAY_CT, 1.0),
    )
    for name, parts, question, at_best in blanks:
        if getattr(shed, name) is None and failing & parts:
            record.guesses.append(Guess(Problem(name, question), {name: at_best}, safe=True))


def add_notes(shed: Shed, layout: Layout, frames: int, record: Record) -> None:
    record.assumptions += [
        _FRAMES(count=frames),
        *[_TRUSS(depth=_metres(layout.depth))] * (shed.system == "truss"),
        _EDGES,
        _PURLINS(count=layout.purlins, spacing=_metres(layout.purlin_spacing)),
        _GIRTS(count=layout.girts, spacing=_metres(layout.girt_spacing)) if shed.has_girts else _NO_GIRTS,
        _KNEES,
    ]
    _braces(shed, layout, record)
    record.assumptions += [_WALL_LOAD] * (shed.has_girts and shed.wall_load is None)
    for ct in {shed.ct_of(part) for part in shed.framing if part in TRUSS}:
        record.assumptions.append(_WELDED(ct=ct) if ct else _ALL_ROUND)
    if isinstance(shed.slope, Unmarked) and not shed.ridge:
        doubt_unit(shed.slope, record)
    if idle := [Shed.fields[name].called for name in _idle_fields(shed) if name in vars(shed)]:
        record.assumptions.append(NO_EFFECT(fields=joined(idle, ", ")))
    if shed.live_load < Shed.live_load * (1 - 1e-9):
        record.warnings.append(_LIGHT)
        record.doubt(Problem("live_load", _TOO_LIGHT), live_load=Shed.live_load)
    for part in shed.parts:
        if profile := shed.profile_of(part):
            record.warnings += filter(None, [shed.steel_of(part).grade.not_sold_as(profile)])
    values = record.values()
    record.not_checked += (
        _LENGTHWISE(force=KN.show(float(round(values["F_ends"] + values["F_friction"])))),
        _DETAILS,
    )


def require_plate(shed: Shed, p: BasePlate, record: Record) -> None:
    record.assumptions.append(
        _PLATE(
            length=MM.of(p.plate_length),
            width=MM.of(p.plate_width),
            t=MM.of(p.t),
            steel=p.steel.name,
            fck=MPA.show(p.fck),
            count=p.anchors,
            anchor=MM.show(p.anchor),
            fy=MPA.show(p.anchor_fy or 0.0),
            fu=MPA.show(p.anchor_fu),
            offset=MM.show(p.anchor_offset),
        )
    )
    record.assumptions += [_PINNED] * (shed.base == "pinned")
