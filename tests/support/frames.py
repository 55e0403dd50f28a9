"""Small frames as raw input."""

from tui_metal.design.frame.templates import STARTS, Template, frame_from
from tui_metal.design.kinds import evaluate
from tui_metal.report.as_json import result_json

STEEL = {"steel": "A572 Gr 50"}


def line(*points, profile="W 310x32.7", **each_bar):
    """Bars b0, b1, ... through nodes n0, n1, ...; a point is x, y and perhaps a support."""
    nodes = [
        dict(zip(("name", "x", "y", "support"), (f"n{n}", *point), strict=False))
        for n, point in enumerate(points)
    ]
    bars = [{"name": f"b{n}", "from": f"n{n}", "to": f"n{n + 1}", **each_bar} for n in range(len(points) - 1)]
    return STEEL | {"profile": profile, "nodes": nodes, "bars": bars}


def on_every_bar(frame, **load):
    return frame | {
        "loads": [*frame.get("loads", []), *({"bar": bar["name"], **load} for bar in frame["bars"])]
    }


def beam(qy=-10, span=6, **each_bar):
    return on_every_bar(line((0, 0, "pinned"), (span, 0, "roller"), **each_bar), qy=qy)


def from_template(reader, shape, **changes):
    values = STARTS[shape] | {"shape": shape} | changes
    return STEEL | frame_from(Template.read(values, reader), (values["profile"], values["second_profile"]))


def checked(reader, raw, kind="frame"):
    """The JSON, with its checks and members by name."""

    def by_name(result):
        members = {each["name"]: by_name(each) for each in result.get("members", ())}
        return result | {"checks": {each["id"]: each for each in result["checks"]}, "members": members}

    return by_name(result_json(evaluate(kind, raw, reader)))
