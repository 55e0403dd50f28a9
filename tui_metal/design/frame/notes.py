"""What a frame's result assumes, leaves out, and may have misread."""

from __future__ import annotations

from collections.abc import Iterator

from tui_metal.calc.errors import Problem
from tui_metal.calc.record import Record
from tui_metal.calc.text import T, joined, quoted, some
from tui_metal.design.earned import NO_EFFECT
from tui_metal.design.frame.analysis import Analysis
from tui_metal.design.frame.entries import Load
from tui_metal.design.frame.inputs import Frame
from tui_metal.design.frame.wind import DragLoad
from tui_metal.design.member.envelope import notes_on_actions
from tui_metal.loads.combination_kinds import COMBINATIONS
from tui_metal.loads.combinations import LARGEST_FACTOR

_BY_THE_STANDARD = T(
    "Exact second-order analysis, with P-Δ and P-δ and no shear strain; so K = 1 in the plane, and no B1. "
    "Notional forces of 0.3 % of each node's gravity load act {when}, with the horizontal resultant; where "
    "there is none they act both ways, and -N marks the leftward one.",
    "Análise exata de segunda ordem, com P-Δ e P-δ e sem deformação por cortante; logo, K = 1 no plano, e "
    "sem B1. Forças nocionais de 0,3 % da carga gravitacional de cada nó agem {when}, no sentido da "
    "resultante horizontal; sem ela, agem nos dois sentidos, e -N marca o da esquerda.",
)
_WHEN = {
    True: T("in every combination", "em todas as combinações"),
    False: T("in the combinations with no wind", "nas combinações sem vento"),
}
_PLAIN = T(
    "Plain analysis in {order}, at {stiffness} of the stiffness, with no notional force and no sway class. "
    "The verdict is OK only if the frame also passes the analysis of NBR 8800.",
    "Análise simples em {order}, com {stiffness} da rigidez, sem forças nocionais nem classe de "
    "deslocabilidade. O veredito só é OK se o pórtico também passar na análise da NBR 8800.",
)
_HELD = {
    "runs": T(
        "Required: the supports{nodes} are held out of the plane and against twist, as is each brace that a "
        "typed length stands for.",
        "Exigência: os apoios{nodes} são contidos fora do plano e contra a torção, como cada travamento que "
        "um comprimento digitado representa.",
    ),
    "joints": T(
        "Required: every support and every joint of bars is held out of the plane and against twist, as is "
        "each brace that a typed length stands for.",
        "Exigência: todo apoio e todo nó de ligação entre barras é contido fora do plano e contra a torção, "
        "como cada travamento que um comprimento digitado representa.",
    ),
}
_AND_NODES = T(" and the nodes that end a run ({names})", " e os nós que terminam um trecho ({names})")
_IN_PLANE = T(
    "Each profile bends about its x axis in the frame's plane.",
    "Cada perfil flete em torno do seu eixo x no plano do pórtico.",
)
_WEIGHT = T("G0 is the bars' own weight.", "G0 é o peso próprio das barras.")
_HANDED_OVER = T(
    "A bar hinged at both ends, with no load along it, hands its weight to its nodes.",
    "A barra rotulada nas duas pontas, sem carga ao longo dela, passa seu peso aos nós.",
)
_AS_STEEL = T("A bar with no profile weighs as steel does.", "A barra sem perfil pesa como se fosse de aço.")
_NO_WEIGHT = T("The bars' own weight is not added.", "O peso próprio das barras não é somado.")
_WHOLE_ACTIONS = T(
    "Each action is present whole or absent. To load alternate spans, give each span an action of its own.",
    "Cada ação está presente por inteiro ou ausente. Para alternar vãos, dê a cada vão a sua ação.",
)
_DESIGN_LOADS = T(
    "The loads are taken as design loads. Drift and deflections are theirs too, which is on the safe side.",
    "As cargas são tomadas como de cálculo. Os deslocamentos também são os delas, a favor da segurança.",
)
_FACTORED = T(
    "The design loads are {factor} times those given; drift and deflections are of those given.",
    "As cargas de cálculo são {factor} vez as informadas; os deslocamentos são os das informadas.",
)
_NOT_NORMAL = T("Only the {kind} combinations are checked.", "Só a combinação {kind} é verificada.")
_FROM_FTOOL = T(
    "Read from the Ftool file {name}, in kN and m. It does not say whether its loads are factored.",
    "Lido do arquivo do Ftool {name}, em kN e m. Ele não diz se as cargas são majoradas.",
)
_UPWARD = T(
    "Every vertical load points up. A weight is negative.",
    "Todas as cargas verticais apontam para cima. O peso é negativo.",
)
_NOT_CHECKED = T(
    "Joints, bases and their stiffness; forces on webs; anything out of the plane, and the bracing itself.",
    "Ligações, bases e sua rigidez; forças localizadas nas almas; tudo fora do plano, e o próprio "
    "travamento.",
)
_BOWING = T(
    "A column's deflection between its ends, unless it is given a limit.",
    "A flecha de um pilar entre suas pontas, a menos que ele receba um limite.",
)
_SAY_FACTOR = T(
    "is needed: the file does not say that its loads are factored, and at 1.5 times them the frame does not "
    "pass; type 1 if they are (--load-factor 1), or their factor",
    "é necessária: o arquivo não diz que as cargas são majoradas, e o pórtico não passa se forem "
    "multiplicadas por 1,5; digite 1 se forem (--load-factor 1), ou o coeficiente",
)
_USE_THE_STANDARD = T(
    "is plain, and under that of NBR 8800, with second-order effects and notional forces, the frame does not "
    "pass; choose that one (nbr8800)",
    "é uma análise simples, e na da NBR 8800, com segunda ordem e forças nocionais, o pórtico não passa; "
    "escolha essa (nbr8800)",
)
_POINTS_UP = T(
    "is needed: load {n} points up, and pointing down the frame does not pass; a weight is "
    "negative, or else say yes",
    "é necessário: a carga {n} aponta para cima, e para baixo o pórtico não passa; o peso é "
    "negativo, ou então diga sim",
)


def _turned_down(load: Load) -> Load:
    """On local axes, either sign may point up."""
    given = ((name, vars(load).get(name)) for name in ("fy", "qy"))
    return load.changed(
        {name: -value for name, value in given if value and (value > 0 or load.axes == "local")}
    )


def readings(analysis: Analysis) -> Iterator[tuple[Problem, dict[str, object]]]:
    """Other ways to take the frame, under which it must pass too. Each includes those before it."""
    frame, changes = analysis.frame, dict[str, object]()
    if analysis.is_plain:
        changes = {"analysis": "nbr8800", "stiffness": None}
        yield Problem("analysis", _USE_THE_STANDARD), changes
    if frame.may_be_unfactored:
        changes = changes | {"load_factor": LARGEST_FACTOR}
        yield Problem("load_factor", _SAY_FACTOR), changes
    if (lifting := set(analysis.loads.lifting)) and not frame.upward_weights:
        turned = tuple(
            _turned_down(load) if n in lifting else load
            for n, load in enumerate(frame.loads)
            if not isinstance(load, DragLoad)
        )
        yield Problem("upward_weights", _POINTS_UP(n=min(lifting) + 1)), changes | {"loads": turned}


def _idle_fields(analysis: Analysis) -> list[str]:
    frame, storeys, model = analysis.frame, analysis.storeys, analysis.model
    is_idle = {
        "profile": all("profile" in vars(bar) for bar in frame.bars),
        "steel": all("steel" in vars(bar) for bar in frame.bars),
        "axes": (frame.axes == "global" and not frame.source)
        or all(load.axes or not (load.qx or load.qy) for load in frame.loads),
        "accept_large_sway": analysis.sway_class in ("small", "medium"),
        "wind_edition": not frame.has_wind,
        "upward_weights": not analysis.loads.lifting,
        "truss": not any(
            each and each.family == "angle" for each in map(model.profile, range(len(model.bars)))
        ),
        "deflection_limit": not storeys.beams,
        "service": not frame.actions,
        "drift_service": not (frame.actions and storeys.stacks),
        "drift_limit": not storeys.stacks,
        "storey_drift_limit": not storeys.has_several,
    }
    return [name for name, idle in is_idle.items() if idle and vars(frame).get(name)]


def add_notes(analysis: Analysis, record: Record) -> None:
    frame, loads, model = analysis.frame, analysis.loads, analysis.model
    has_profiles = [bool(model.profile(bar)) for bar in range(len(model.bars))]
    order, idle = Frame.fields["analysis"].show(frame.analysis), _idle_fields(analysis)
    notes = (
        (frame.source, _FROM_FTOOL(name=quoted(frame.source))),
        (analysis.is_plain, _PLAIN(order=order, stiffness=f"{analysis.stiffness * 100:g} %")),
        (not analysis.is_plain, _BY_THE_STANDARD(when=_WHEN[all(case.sense for case in analysis.cases)])),
        (any(has_profiles), _IN_PLANE),
        (True, _WEIGHT if frame.has_self_weight else _NO_WEIGHT),
        (loads.handed_over, _HANDED_OVER),
        (frame.has_self_weight and not all(has_profiles), _AS_STEEL),
        (not frame.actions and (frame.load_factor or 1) == 1, _DESIGN_LOADS),
        ((frame.load_factor or 1) != 1, _FACTORED(factor=frame.load_factor)),
        (frame.combination != "normal", _NOT_NORMAL(kind=COMBINATIONS[frame.combination])),
        (idle, NO_EFFECT(fields=joined((Frame.fields[name].called for name in idle), ", "))),
    )
    record.assumptions += [note for applies, note in notes if applies] + notes_on_actions(loads.given)
    if not frame.actions and loads.actions[0].is_lifting:
        record.warnings.append(_UPWARD)
    record.not_checked += [_BOWING] * bool(analysis.storeys.stacks)


def note_what_is_left(analysis: Analysis, record: Record) -> None:
    """To the user: bracing, patterns of load, joints. A shed says these in its own words."""
    frame, model = analysis.frame, analysis.model
    if any(map(model.profile, range(len(model.bars)))):
        ends = [frame.nodes[node].name for node in analysis.runs.relied_on()]
        record.assumptions.append(
            _HELD[frame.bracing](nodes=_AND_NODES(names=some(ends, 40)) if ends else "")
        )
    record.assumptions += [_WHOLE_ACTIONS] * any(action.type == "use" for action in analysis.loads.given)
    record.not_checked.insert(0, _NOT_CHECKED)
