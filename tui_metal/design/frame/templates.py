"""Usual frames, made from a few numbers. Each gives the text of an ordinary frame, to edit further."""

from __future__ import annotations

from collections.abc import Iterable
from itertools import pairwise

from tui_metal.calc.errors import InputError
from tui_metal.calc.fields import Amount, Choice, Count, Number, signed
from tui_metal.calc.inputs import Inputs, Records
from tui_metal.calc.text import Language, T, same
from tui_metal.calc.units import KN_PER_M, METRES
from tui_metal.checks.item import profile_field
from tui_metal.design.frame.inputs import MOST_BARS, Frame

TRUSSES = ("pratt", "howe", "warren")
_FRAMES = ("portal", "storeys")
SHAPES = {
    "beam": T("continuous beam", "viga contínua"),
    "portal": T("portal", "pórtico"),
    "storeys": T("storeys", "pavimentos"),
    "pratt": T("Pratt truss", "treliça Pratt"),
    "howe": T("Howe truss", "treliça Howe"),
    "warren": T("Warren truss", "treliça Warren"),
}
_COMMON = {"profile": "W 250x32.7", "second_profile": "W 200x35.9", "dead": "4", "live": "3"}
_TRUSS = {
    "span": "12",
    "count": "6",
    "dead": "1.5",
    "live": "1.5",
    "profile": "TQ 80x80x4",
    "second_profile": "TQ 50x50x3",
}
STARTS = {
    "beam": _COMMON | {"span": "5", "count": "3", "second_profile": ""},
    "portal": _COMMON | {"span": "12", "height": "5", "rise": "1", "dead": "1.5", "live": "1.5", "wind": "2"},
    "storeys": _COMMON
    | {
        "span": "5",
        "count": "2",
        "storeys": "3",
        "height": "3",
        "base": "fixed",
        "dead": "8",
        "live": "5",
        "wind": "3",
    },
    "pratt": _TRUSS | {"height": "1.2"},
    "howe": _TRUSS | {"rise": "2"},
    "warren": _TRUSS | {"height": "1.2"},
}
_GROUPS = {
    "beam": T("beam", "viga"),
    "rafter": T("rafter", "viga"),
    "column": T("column", "pilar"),
    "top": T("top", "banzo superior"),
    "bottom": T("bottom", "banzo inferior"),
    "diagonal": same("diagonal"),
    "post": T("post", "montante"),
}
_EVEN = T("must be even, so that a node falls at the middle", "deve ser par, para que um nó caia no meio")
_DEPTH = T("is needed, or a rise", "é necessária, ou uma elevação")
_TOO_LARGE = T("gives more than {most} bars", "gera mais de {most} barras")


def _metres(label: T, help: T, *families: str) -> Number:
    return Number(METRES, label, help, least=0, most=199, families=families)


def _load(label: T, help: T, *families: str) -> Number:
    return Number(KN_PER_M, label, help, least=0, most=1000, families=families)


class Template(Inputs):
    shape = Choice(T("Shape", "Modelo"), T("What to start from.", "O ponto de partida."), SHAPES, "portal")
    span = Amount(
        METRES,
        T("Span", "Vão"),
        T("Of each bay, or of the whole truss.", "De cada tramo, ou da treliça toda."),
        least=0.1,
        most=199,
        required=True,
    )
    count = Count(
        T("Bays or panels", "Tramos ou painéis"),
        T("How many bays, or panels along the truss.", "Quantos tramos, ou painéis ao longo da treliça."),
        least=1,
        families=("beam", "storeys", *TRUSSES),
    )
    storeys = Count(
        T("Storeys", "Pavimentos"), T("How many.", "Quantos."), least=1, most=200, families=("storeys",)
    )
    height = _metres(
        T("Height", "Altura"),
        T(
            "Of the columns, of each storey, or of a truss at its ends.",
            "Dos pilares, de cada pavimento, ou da treliça nas pontas.",
        ),
        *_FRAMES,
        *TRUSSES,
    )
    rise = _metres(
        T("Rise", "Elevação"),
        T("Of the ridge, above that height.", "Da cumeeira, acima dessa altura."),
        "portal",
        *TRUSSES,
    )
    base = Choice(
        T("Bases", "Apoios"),
        T("The columns' supports.", "Os apoios dos pilares."),
        {"pinned": T("pinned", "articulados"), "fixed": T("fixed", "engastados")},
        "pinned",
        families=_FRAMES,
    )
    dead = _load(
        T("Permanent", "Permanente"),
        T(
            "Characteristic, downward, besides the bars' own weight.",
            "Característica, para baixo, além do peso próprio das barras.",
        ),
    )
    live = _load(
        T("Use", "Sobrecarga"),
        T("Characteristic, downward, on plan.", "Característica, para baixo, em projeção."),
    )
    wind = _load(
        T("Side wind", "Vento lateral"),
        T(
            "Characteristic, along the windward columns, from either side.",
            "Característico, ao longo dos pilares de barlavento, de cada lado.",
        ),
        *_FRAMES,
    )
    uplift = signed(
        KN_PER_M,
        T("Roof suction", "Sucção no telhado"),
        T("Characteristic wind, upward.", "Vento característico, para cima."),
        families=("portal", *TRUSSES),
    )
    profile = profile_field(
        T("Of the beams, the rafters or the chords.", "Das vigas ou dos banzos."), required=True
    )
    second_profile = profile_field(
        T(
            "Of the columns, or a truss's web. Blank: the same.",
            "Dos pilares, ou da alma da treliça. Em branco: o mesmo.",
        ),
        families=(*_FRAMES, *TRUSSES),
    )
    second_profile.label, second_profile.aliases = T("Second profile", "Segundo perfil"), []


def _text(value: float) -> str:
    return f"{round(value, 4) + 0.0:.10g}"


class _Draft:
    def __init__(self, t: Template, profiles: tuple[str, str], language: Language) -> None:
        self.t, self._profiles, self._language = t, profiles, language
        self.rows: dict[str, list[dict[str, object]]] = {"nodes": [], "bars": [], "actions": [], "loads": []}
        self._counts: dict[str, int] = {}

    def _named(self, letter: str) -> str:
        self._counts[letter] = self._counts.get(letter, 0) + 1
        return f"{letter}{self._counts[letter]}"

    def node(self, x: float, y: float, support: str = "") -> str:
        name = self._named("N")
        self.rows["nodes"].append(
            {"name": name, "x": round(METRES.of(x), 4), "y": round(METRES.of(y), 4), "support": support}
        )
        return name

    def bar(self, group: str, start: str, end: str) -> str:
        """The group's initials start its name."""
        profile, group = (
            self._profiles[group in ("column", "diagonal", "post")],
            _GROUPS[group].render(self._language),
        )
        name = self._named("".join(word[0] for word in group.upper().split()))
        hinges = "both" if self.t.shape in TRUSSES else ""
        self.rows["bars"].append(
            {"name": name, "from": start, "to": end, "hinges": hinges, "profile": profile, "group": group}
        )
        return name

    def load(self, action: str, size: float | None, axis: str, **where: object) -> None:
        """`size` is in kN, or in kN/cm along a bar."""
        if not size:
            return
        if all(row["name"] != action for row in self.rows["actions"]):
            kinds: dict[str, dict[str, object]] = {"G": {"type": "permanent"}, "Q": {"type": "use"}}
            self.rows["actions"].append({"name": action, **kinds.get(action, {"type": "wind", "group": "W"})})
        self.rows["loads"].append(
            {"action": action, **where, axis: _text(KN_PER_M.of(size) if "bar" in where else size)}
        )

    def gravity(self, bars: Iterable[str], axes: str = "") -> None:
        for bar in bars:
            self.load("G", -(self.t.dead or 0), "qy", bar=bar)
            self.load("Q", -(self.t.live or 0), "qy", bar=bar, axes=axes)

    def side_wind(self, left: str, right: str) -> None:
        self.load("W1", self.t.wind, "qx", bar=left)
        self.load("W2", -(self.t.wind or 0), "qx", bar=right)


def _beam(d: _Draft, t: Template) -> None:
    nodes = [d.node(n * t.span, 0, "roller" if n else "pinned") for n in range(t.count + 1)]
    d.gravity([d.bar("beam", *ends) for ends in pairwise(nodes)])


def _portal(d: _Draft, t: Template) -> None:
    height = t.height or 0.0
    ridge = [(t.span / 2, height + t.rise)] if t.rise else []
    left = d.node(0, 0, t.base)
    roof = [d.node(*point) for point in ((0, height), *ridge, (t.span, height))]
    columns = d.bar("column", left, roof[0]), d.bar("column", d.node(t.span, 0, t.base), roof[-1])
    rafters = [d.bar("rafter", *ends) for ends in pairwise(roof)]
    d.gravity(rafters, "projected" if t.rise else "")
    d.side_wind(*columns)
    for action in ("W1", "W2") if t.wind else ("W1",):
        for rafter in rafters:
            d.load(action, t.uplift, "qy", bar=rafter, axes="local")


def _storeys(d: _Draft, t: Template) -> None:
    below = [d.node(n * t.span, 0, t.base) for n in range(t.count + 1)]
    for storey in range(1, t.storeys + 1):
        floor = [d.node(n * t.span, storey * (t.height or 0.0)) for n in range(t.count + 1)]
        columns = [d.bar("column", *ends) for ends in zip(below, floor, strict=True)]
        d.gravity([d.bar("beam", *ends) for ends in pairwise(floor)])
        d.side_wind(columns[0], columns[-1])
        below = floor


def _truss(d: _Draft, t: Template) -> None:
    """A Pratt's diagonals are in tension under gravity, and a Howe's in compression."""
    panel, count, depth, rise = t.span / t.count, t.count, t.height or 0.0, t.rise or 0.0
    if not (depth or rise):
        raise InputError("height", _DEPTH)
    if count % 2 and t.shape != "warren":
        raise InputError("count", _EVEN)
    bottom = [
        d.node(n * panel, 0, "pinned" if not n else "roller" if n == count else "") for n in range(count + 1)
    ]
    places = [n + 0.5 for n in range(count)] if t.shape == "warren" else [float(n) for n in range(count + 1)]
    heights = [depth + rise * (1 - abs(2 * at / count - 1)) for at in places]
    top = [d.node(at * panel, y) if y else bottom[int(at)] for at, y in zip(places, heights, strict=True)]
    for group, chord in (("bottom", bottom), ("top", top)):
        for ends in pairwise(chord):
            d.bar(group, *ends)
    if t.shape == "warren":
        web = [("diagonal", bottom[n + side], node) for n, node in enumerate(top) for side in (0, 1)]
    else:
        web = [("post", *ends) for ends in zip(bottom, top, strict=True) if ends[0] != ends[1]]
        for n in range(count) if depth else range(1, count - 1):
            outer, inner = (n, n + 1) if n < count / 2 else (n + 1, n)
            falls = (t.shape == "pratt") == bool(depth)  # under a triangle, the senses swap
            web.append(
                ("diagonal", top[outer], bottom[inner]) if falls else ("diagonal", bottom[outer], top[inner])
            )
    for bar in web:
        d.bar(*bar)
    for at, node in zip(places, top, strict=True):
        width = panel / 2 if at in (0, count) else panel
        for action, load in (("G", -(t.dead or 0)), ("Q", -(t.live or 0)), ("W1", t.uplift or 0)):
            d.load(action, load * width, "fy", node=node)


def frame_from(t: Template, profiles: tuple[str, str], language: Language = "en") -> dict[str, str]:
    """The text of the frame's four lists. `profiles` are the names as typed."""
    if t.shape in _FRAMES and not t.height:
        t.changed({"height": None}).need("height")
    if t.shape == "storeys" and t.storeys * (2 * t.count + 1) > MOST_BARS:
        raise InputError("storeys", _TOO_LARGE(most=MOST_BARS))
    draft = _Draft(t, (profiles[0], profiles[1] or profiles[0]), language)
    {"beam": _beam, "portal": _portal, "storeys": _storeys}.get(t.shape, _truss)(draft, t)
    draft.rows["loads"].sort(key=lambda row: str(row["action"]))
    lists = {name: field for name, field in Frame.fields.items() if isinstance(field, Records)}
    return {name: lists[name].text_of(rows) for name, rows in draft.rows.items()}
