"""A writer of Ftool files, for the tests."""

FREE, PINNED, ROLLER, FIXED = "0 0 0", "1 1 0", "0 1 0", "1 1 1"


def ftool(vertices, bars, nodal=(), uniform=(), sections=("'R' 1 0\n 0.3 0.1",), **tables):
    """A vertex is x, y, its holds and perhaps its load's number; they are numbered from 5, in steps of 2.

    A bar is its start, its end, its hinges and its uniform load's number. Each must touch an earlier one.
    """

    def table(entries):
        return [len(entries), *entries]

    def node(n):
        _, _, holds, *load = vertices[n]
        return [
            f"0 {holds} {tables.get('angle', 0)}",
            "0 0 0",
            *(load or [0]),
            tables.get("imposed", "0 0 0 0"),
        ]

    def place(n):
        return " ".join(f"{value:+.5e}".replace("e+", "e+0") for value in vertices[n][:2])

    lines = [tables.get("version", "401 0"), 206, 1, "0 1", place(0), *["1 1"] * 11]
    lines += [
        *table(tables.get("cases", ["'Load Case 01' 1"])),
        0,
        *table(nodal),
        *table(tables.get("moments", ())),
    ]
    lines += [*table(uniform), *table(tables.get("linear", ())), *table(tables.get("temperatures", ()))]
    lines += [*table(["'Aço' 0\n 2e+008 0.3 78.5 1.2e-005"]), *table(sections), tables.get("trains", 0)]
    lines += [*table(["0 0 1 0 0 -1 1 -1"]), *node(0)]
    known = {0}
    for start, end, hinges, load in bars:
        old, new = (start, end) if start in known else (end, start)
        a, b, first = (5 + 2 * n for n in (old, new, start))
        if new in known:
            lines += [1, f"4 1 1 {a} 1 {b} 1 2 {first} 1 1", "-1e+030 1e+030 -1e+030 1e+030"]
        else:
            lines += [1, f"2 1 1 1 {a} 1 1 {b} {first} 1 1", place(new)]
        box = [pick(vertices[n][axis] for n in (start, end)) for axis in (0, 1) for pick in (min, max)]
        lines += [
            0,
            " ".join(map(str, box)),
            f"0 {hinges} {tables.get('switches', '0 0')} 1",
            1,
            len(sections),
            0,
            load,
        ]
        lines += [len(tables.get("linear", ())), len(tables.get("temperatures", ()))]
        lines += [1, "-1 1 2 2 2 3 1 1 0 0 0"] if new in known else node(new)
        known.add(new)
    return "\n".join(map(str, [*lines, " 0", ""])).replace("\n", "\r\n").encode("latin-1")
