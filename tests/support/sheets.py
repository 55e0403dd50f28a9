"""Cold-formed members for the tests. Inside, forces are in kN and moments in kN.cm."""

from tui_metal.design.kinds import evaluate

STEEL = {"fy": 300, "fu": 450}
E, G, FY, FU = 20_000, 7700, 30, 45


def checked(reader, profile, **fields):
    return evaluate("member", {"profile": profile, "steel": STEEL, "length": 0} | fields, reader)


def capacities(record):
    return {check.limit.id: check.capacity for check in record.checks}


def demands(record):
    return {check.limit.id: check.demand for check in record.checks}


def asked(record):
    """The fields that the result asks about."""
    return [problem.where for problem in record.error.problems] if record.error else []


def notes(record):
    return " ".join(text.render("en") for text in record.all_assumptions())


def drawn(*points, t=2):
    return {"nodes": list(points), "elements": [(n, n + 1, t) for n in range(1, len(points))]}


def local(slenderness):
    return 1 if slenderness <= 0.776 else (1 - 0.15 / slenderness**0.8) / slenderness**0.8


def winter(slenderness):
    return 1 if slenderness <= 0.673 else (1 - 0.22 / slenderness) / slenderness
