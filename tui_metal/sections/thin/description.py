"""The fields that describe a thin-walled section, and the shape that they give."""

from __future__ import annotations

import math
from typing import Any

from tui_metal.calc.errors import InputError
from tui_metal.calc.fields import Amount, Choice, Count, Number
from tui_metal.calc.inputs import Inputs, Records
from tui_metal.calc.text import T, same
from tui_metal.calc.units import INCH, MM, NONE
from tui_metal.sections.profile_fields import lip_angle_field
from tui_metal.sections.thin.templates import LIPPED, TEMPLATES, template_shape
from tui_metal.sections.thin.topology import connected_shape
from tui_metal.sections.thin.walls import Lump, Shape, Wall

MOST_ELEMENTS = 1000
NOT_WITH_NODES = T("cannot be given together with nodes", "não pode ser informado junto com nós")
_FREE = T("Nodes and elements", "Nós e elementos")
_UNITS = {"mm": 0.1, "cm": 1.0, "m": 100.0, "in": INCH}
_IN_UNIT = T("In the section's unit.", "Na unidade da seção.")


def _node(label: T) -> Count:
    return Count(
        label,
        T("A node's number, counting from 1.", "O número de um nó, contando a partir de 1."),
        least=1,
        most=2 * MOST_ELEMENTS,
        required=True,
        aliases={"From": "from", "To": "to"}.get(label.en, ""),
    )


class Node(Inputs):
    x = Amount(NONE, same("x"), _IN_UNIT, least=-1e6, most=1e6, required=True)
    y = Amount(NONE, same("y"), _IN_UNIT, least=-1e6, most=1e6, required=True)


class Element(Inputs):
    start = _node(T("From", "De"))
    end = _node(T("To", "Para"))
    t = Amount(NONE, T("Thickness", "Espessura"), _IN_UNIT, least=1e-5, most=1e4, required=True)
    radius = Number(
        NONE,
        T("Radius", "Raio"),
        T(
            "Makes it an arc of up to half a turn, with this mid-line radius: positive turns left, negative "
            "right.",
            "Torna-o um arco de até meia volta, com este raio médio: positivo vira à esquerda; negativo, à "
            "direita.",
        ),
        least=-1e6,
        most=1e6,
    )


class LumpedArea(Inputs):
    node = _node(T("Node", "Nó"))
    area = Amount(
        NONE,
        T("Area", "Área"),
        T("In the section's unit, squared.", "Na unidade da seção, ao quadrado."),
        required=True,
    )


def _size(symbol: str, help: T, least: float | None = None) -> Number:
    usual = (15, 1000) if least is None else (0.4, 25)  # a side; a thickness or a radius
    return Number(MM, same(symbol), help, least=least, most=10_000, usual=usual)


class Geometry(Inputs):
    shape = Choice(
        T("Shape", "Forma"),
        T("A template, with the dimensions below.", "Uma forma pronta, com as dimensões abaixo."),
        TEMPLATES,
        also={"back_to_back_channels": "back_to_back"},
    )
    d = _size("d", T("Outside depth.", "Altura externa."))
    bf = _size(
        "bf",
        T(
            "Outside width of one flange, of a hat's crown, or of a box.",
            "Largura externa de uma mesa, do topo da cartola ou do caixão.",
        ),
    )
    lip = Number(
        MM,
        T("Lip", "Enrijecedor"),
        T(
            "Outside length of a lip, or of a hat's brim.",
            "Comprimento externo do enrijecedor, ou da aba da cartola.",
        ),
        least=0,
        most=10_000,
        families=(*LIPPED, "back_to_back"),
        usual=(5, 100),
    )
    lip_angle = lip_angle_field()
    t = _size("t", T("Thickness.", "Espessura."), 0.05)
    ri = _size("ri", T("Inner bend radius. Blank: t.", "Raio interno de dobra. Em branco: t."), 0)
    unit = Choice(
        T("Unit", "Unidade"),
        T("Of the coordinates, thicknesses, radii and areas.", "Das coordenadas, espessuras, raios e áreas."),
        {name: same(name) for name in _UNITS},
        "mm",
        group=_FREE,
    )
    nodes = Records(
        Node,
        2 * MOST_ELEMENTS,
        T("Nodes", "Nós"),
        T(
            "Points on the mid-line, x and y: 0 0; 100 0; 100 200.",
            "Pontos da linha média, x e y: 0 0; 100 0; 100 200.",
        ),
        group=_FREE,
    )
    elements = Records(
        Element,
        MOST_ELEMENTS,
        T("Elements", "Elementos"),
        T(
            "From, to, thickness, and a radius for an arc: 1 2 3; 2 3 3 20.",
            "De, para, espessura e, em arcos, o raio: 1 2 3; 2 3 3 20.",
        ),
        group=_FREE,
    )
    areas = Records(
        LumpedArea,
        MOST_ELEMENTS,
        T("Lumped areas", "Áreas concentr."),
        T("Node and area: 2 150.", "Nó e área: 2 150."),
        group=_FREE,
    )


def shape_of(g: Geometry) -> Shape:
    if g.nodes or g.elements:
        for name in ("shape", "d", "bf", "lip", "lip_angle", "t", "ri"):
            if getattr(g, name):
                raise InputError(name, NOT_WITH_NODES)
        g.need("nodes", "elements")
        return _from_nodes(g)
    g.need(
        "shape",
        why=T(
            "give a shape, a designation, or nodes and elements",
            "informe uma forma, uma designação, ou nós e elementos",
        ),
    )
    g.need("d", "bf", "t")
    if g.areas:
        raise InputError("areas", T("need nodes and elements", "precisam de nós e elementos"))
    if bool(g.lip) != (g.shape in LIPPED) and g.shape != "back_to_back":
        raise InputError(
            "lip",
            T("this shape has no lip", "esta forma não tem enrijecedor")
            if g.lip
            else T("is required", "falta preencher"),
        )
    t = g.t or 0.0
    ri = t if g.ri is None else g.ri
    return template_shape(g.shape, g.d or 0.0, g.bf or 0.0, g.lip or 0.0, t, ri, g.lip_angle or 90.0)


def _from_nodes(g: Geometry) -> Shape:
    scale, walls = _UNITS[g.unit], []
    nodes = [(node.x * scale, node.y * scale) for node in g.nodes]
    missing = T(
        "entry {n} names node {node}, but there are {count} nodes",
        "o item {n} cita o nó {node}, mas há {count} nós",
    )
    if not g.elements:
        raise InputError("elements", T("is required", "falta preencher"))
    for name, cited in (
        ("elements", [max(e.start, e.end) for e in g.elements]),
        ("areas", [a.node for a in g.areas]),
    ):
        for number, node in enumerate(cited, 1):
            if node > len(nodes):
                raise InputError(name, missing(n=number, node=node, count=len(nodes)))
    for number, element in enumerate(g.elements, 1):
        sine = (
            math.dist(nodes[element.start - 1], nodes[element.end - 1]) / (2 * element.radius * scale)
            if element.radius
            else 0.0
        )
        if abs(sine) > 1.001:
            raise InputError(
                "elements",
                T(
                    "the radius of element {n} is less than half its chord",
                    "o raio do elemento {n} é menor que metade da sua corda",
                )(n=number),
            )
        sweep = math.copysign(math.pi, sine) if abs(sine) > 1 - 1e-12 else 2 * math.asin(sine)
        walls.append(
            Wall(
                element.start - 1,
                element.end - 1,
                element.t * scale,
                sweep if abs(sweep) > 1e-6 else 0.0,
                number,
            )
        )
    return connected_shape(
        Shape(nodes, walls, [Lump(lump.node - 1, lump.area * scale**2) for lump in g.areas])
    )


def plain_numbers(geometry: Geometry) -> dict[str, Any]:
    """As the catalog keeps it, in each field's own unit."""
    return {
        field.name: [[number for _, number in row.given()] for row in value]
        if isinstance(value, tuple)
        else float(f"{field.unit.of(value):.12g}")
        if isinstance(value, float)
        else value
        for field, value in geometry.given()
    }
