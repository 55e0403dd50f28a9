"""Measure each speed and memory target beside its baseline: .venv/bin/python -m scripts.benchmark"""

import compileall
import gc
import itertools
import json
import math
import os
import platform
import random
import statistics
import subprocess
import sys
import tempfile
import time
import timeit
from collections.abc import Callable, Iterator
from functools import partial
from pathlib import Path
from types import SimpleNamespace
from typing import NamedTuple

from tests.support.terminal import CTRL_N, CTRL_Q, DOWN, ENTER, ESCAPE, F5, INSTALLED, Terminal

RUNS = 9
BARE_APP = """
import sqlmodel
from textual.app import App
from textual.widgets import Static
class Bare(App):
    def compose(self): yield Static("1462/1666")
Bare().run()
"""
CHECK = (
    INSTALLED,
    "check",
    "--profile",
    "W 200x52",
    "--steel",
    "A36",
    "--length",
    "2.9m",
    "--compression",
    "900",
)


class Figure(NamedTuple):
    what: str
    value: float
    unit: str
    limit: float
    baseline: str = ""


def side_by_side(*measures: Callable[[], float], runs: int = RUNS) -> list[float]:
    """Medians, from runs that take turns so that a busy moment hurts all alike."""
    return [
        statistics.median(times)
        for times in zip(*([measure() for measure in measures] for _ in range(runs)), strict=True)
    ]


def command(*words: str, statuses: tuple[int, ...] = (0, 1)) -> tuple[float, float]:
    """Seconds, and the peak memory in MB."""
    start = time.perf_counter()
    process = subprocess.Popen(words, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
    _, status, usage = os.wait4(process.pid, 0)
    process.returncode = os.waitstatus_to_exitcode(status)
    assert process.returncode in statuses, words
    return time.perf_counter() - start, usage.ru_maxrss / 1024


def until(terminal: Terminal, text: str, start: float) -> float:
    """From `start` to the arrival of the bytes that put `text` on the screen."""
    while True:
        data = terminal.read(30)
        arrived = time.perf_counter()
        assert data, terminal.text
        terminal.show(data)
        if text in terminal.text:
            return arrived - start


def start_up(*words: str, **environment: str) -> float:
    start = time.perf_counter()
    with Terminal(words, **environment) as terminal:
        return until(terminal, "1462/1666", start)


def starting() -> Iterator[Figure]:
    ours, bare, first = side_by_side(
        lambda: start_up(INSTALLED),
        lambda: start_up(sys.executable, "-c", BARE_APP),
        lambda: start_up(INSTALLED, TUI_METAL_HOME=tempfile.mkdtemp(dir=".")),
    )
    yield Figure(
        "Start to first verdict", ours, "s", 1.3 * bare, f"1.3 × {bare:.2f} s, bare Textual with SQLModel"
    )
    yield Figure("Very first start", first, "s", ours + 1, "1 s more")
    ours, bare, pdf = side_by_side(
        lambda: command(*CHECK)[0],
        lambda: command(sys.executable, "-c", "import sqlmodel")[0],
        lambda: command(*CHECK, "--pdf", "r.pdf")[0],
    )
    yield Figure("One `check`", ours, "s", bare / 2, f"half of {bare:.2f} s, `import sqlmodel`")
    yield Figure("One `check` with its PDF", pdf, "s", 1.5)


def write_schedule(name: str, rows: int) -> str:
    chance = random.Random(rows)
    profiles = ("W 200x52", "W 310x38.7", "CS 300x62", 'L 3"x1/4"', "TQ 100x4", "C250X22.8")
    lines = (
        f"M{n},{chance.choice(profiles)},A36,{chance.randint(100, 400)},plane,"
        f"{chance.uniform(-300, 300):.1f}\n"
        for n in range(rows)
    )
    with Path(name).open("w") as file:
        file.write("name,profile,steel,length,truss,axial\n")
        file.writelines(lines)
    return name


def schedules() -> Iterator[Figure]:
    check = partial(command, INSTALLED, "check", statuses=(2,))  # some of the ties ask for their lc
    few, many = write_schedule("small.csv", 10_000), write_schedule("large.csv", 100_000)
    small, large = side_by_side(
        lambda: check(few, "--output", "out.csv")[0], lambda: check(many, "--output", "out.csv")[0], runs=3
    )
    target = f"6 s, and 10 × {small:.2f} s for 10,000"
    yield Figure("100,000 rows, CSV to CSV", large, "s", min(6, 10 * small), target)
    yield Figure("100,000 rows, memory", check(many, "--output", "out.csv")[1], "MB", 300)


def write_members(name: str, members: list[dict[str, object]]) -> str:
    Path(name).write_text(json.dumps({"member": members}))
    return name


def long_reports() -> Iterator[Figure]:
    check = partial(command, INSTALLED, "check", statuses=(0, 1, 2))
    few, many = (check(write_schedule("pdf.csv", rows), "--pdf", "r.pdf") for rows in (250, 1000))
    yield Figure("Full PDF of 1,000 struts and ties", many[0], "s", 4 * few[0], f"4 × {few[0]:.2f} s for 250")
    yield Figure("That PDF, memory", many[1], "MB", 200)
    beam = {"profile": "W 310x38.7", "steel": "A36", "self_weight": True, "lb": 100}
    beam["actions"] = "type=permanent uniform=4 axial=-20; type=use uniform=3; type=wind uniform=-6 axial=30"
    beams = write_members("beams.json", [beam | {"span": 400 + n / 5} for n in range(1000)])
    yield Figure(
        "Full PDF of 1,000 beams under actions, memory", check(beams, "--pdf", "r.pdf")[1], "MB", 200
    )


def under_eight_actions() -> Iterator[Figure]:
    chance = random.Random(8)
    types = ("permanent", "permanent", "use", "use", "use", "wind", "wind", "temperature")
    members = {
        "a column": ({"length": 400}, {"axial": 150, "mx": 30}),
        "a column bent both ways": ({"length": 400}, {"axial": 150, "mx": 30, "my": 5, "vy": 20}),
        "a beam with its own weight": ({"span": 600, "self_weight": True}, {"uniform": 5, "axial": 40}),
    }
    for what, (fields, loads) in members.items():
        actions = [
            {"type": type} | {name: round(chance.uniform(-most, most), 1) for name, most in loads.items()}
            for type in types
        ]
        job = write_members("eight.json", [fields | {"steel": "A572 Gr 50", "actions": actions}])
        seconds = statistics.median(command(INSTALLED, "size", job, statuses=(0,))[0] for _ in range(5))
        yield Figure(f"`size` of {what}, under eight actions", seconds, "s", 2)


def write_export(name: str, members: int) -> str:
    """Twenty combinations at five stations of each beam-column, as SAP2000 writes them."""
    chance = random.Random(members)
    with Path(name).open("w") as file:
        file.write(
            "TABLE:  Element Forces - Frames\n"
            "Frame,Station,OutputCase,CaseType,P,V2,V3,T,M2,M3,FrameElem,ElemStation\n"
            "Text,m,Text,Text,KN,KN,KN,KN-m,KN-m,KN-m,Text,m\n"
        )
        for frame, case in itertools.product(range(1, members + 1), range(1, 21)):
            P, q, M, V3, T = (chance.uniform(-most, most) for most in (300, 20, 40, 2, 0.01))
            for x in (0, 1, 2, 3, 4):
                forces = (P + x, q * (x - 1.7), V3, T, V3 * (2 - x), M + q * x * (1.7 - x / 2))
                cells = ",".join(f"{force:.4f}" for force in forces)
                file.write(f"{frame},{x},ULS{case},Combination,{cells},{frame}-1,{x}\n")
    return name


def exports() -> Iterator[Figure]:
    flags = ("--profile", "W 310x38.7", "--steel", "A572 Gr 50", "--length", "4m", "--output", "out.csv")
    half, whole = (write_export(f"{members}.csv", members) for members in (500, 1000))
    few, many = side_by_side(
        lambda: command(INSTALLED, "check", half, *flags)[0],
        lambda: command(INSTALLED, "check", whole, *flags)[0],
        runs=3,
    )
    target = f"4 s, and 2 × {few:.2f} s for half"
    yield Figure("An export of 100,000 rows for 1,000 members", many, "s", min(4, 2 * few), target)
    yield Figure("That export, memory", command(INSTALLED, "check", whole, *flags)[1], "MB", 250)


def p95(times: list[float]) -> float:
    return 1000 * sorted(times)[math.ceil(0.95 * len(times)) - 1]


def press(terminal: Terminal, key: str | bytes, shows: str) -> tuple[float, int]:
    """Seconds until it shows, and the bytes written until the next key."""
    before, start = len(terminal.received), time.perf_counter()
    terminal.send(key)
    seconds = until(terminal, shows, start)
    time.sleep(random.choice((0.08, 0.12, 0.21)))  # a typist's pace; the longest lets the lightest be sought
    terminal.settle(0)
    return seconds, len(terminal.received) - before


def status_of(pid: int, key: str) -> float:
    return next(
        float(line.split()[1])
        for line in Path(f"/proc/{pid}/status").read_text().splitlines()
        if line.startswith(key)
    )


def cpu_seconds(pid: int) -> float:
    return (
        sum(int((task / "schedstat").read_text().split()[0]) for task in Path(f"/proc/{pid}/task").iterdir())
        / 1e9
    )


def typing(label: str, in_project: bool) -> Iterator[Figure]:
    with Terminal() as terminal:
        terminal.wait_for("kN")
        if in_project:
            terminal.send(CTRL_N)
            terminal.wait_for("total")
            terminal.send(ENTER, "w200x52", ENTER, DOWN * 2, "1462", b"\x1b[A" * 3)
        terminal.send(DOWN * 3, "146")
        terminal.wait_for("146/")
        terminal.settle()
        verdicts = [press(terminal, *step) for _ in range(30) for step in (("2", "1462/"), (b"\x7f", "146/"))]
        terminal.send(b"\x1b[A" * 3)
        filters = []
        for query in ("w200x5", "rod1234", "l3", "cvs40") * 3:
            terminal.settle(0.2)
            filters += [press(terminal, letter, f"Find: {query[: n + 1]}") for n, letter in enumerate(query)]
            terminal.send(ESCAPE)
            terminal.wait_for("146/")
        terminal.send(F5)
        terminal.wait_for("Written")
        terminal.settle(1)
        pid = terminal.process.pid
        before, written = cpu_seconds(pid), terminal.read(5)
        idle, memory = cpu_seconds(pid) - before, status_of(pid, "VmHWM") / 1024
        terminal.send(CTRL_Q)
    limit = 50 if in_project else 35
    yield Figure(f"Key to verdict, p95{label}", p95([seconds for seconds, _ in verdicts]), "ms", limit)
    yield Figure(f"Key to filtered picker, p95{label}", p95([seconds for seconds, _ in filters]), "ms", limit)
    yield Figure(
        f"Most written for a key{label}", max(size for _, size in verdicts + filters) / 1000, "kB", 4
    )
    yield Figure(f"App's peak memory, PDF included{label}", memory, "MB", 130)
    if not in_project:
        yield Figure("Written in 5 idle seconds", len(written), "bytes", 0)
        yield Figure("CPU in 5 idle seconds", 1000 * idle, "ms", 5)


def keystrokes() -> Iterator[Figure]:
    yield from typing("", in_project=False)
    Path("rods.csv").write_text(
        "name,family,d\n" + "".join(f"Rod {n},round_bar,{10 + n / 500:.2f}\n" for n in range(30_000))
    )
    command(INSTALLED, "catalog", "import", "rods.csv")
    column = {"profile": "W 200x52", "steel": "A36", "compression": 1}
    write_members("job.json", [column | {"length": 100 + n / 20} for n in range(5000)])
    command(INSTALLED, "project", "import", "job.json")
    yield from typing(", 30,000 more profiles and 5,000 members", in_project=True)


def in_process() -> Iterator[Figure]:
    from pyaisc360 import chapter_e
    from pyaisc360.chapter_b import AxialElement
    from pyaisc360.materials import Steel

    from tui_metal.design.kinds import evaluate, kind_named, run
    from tui_metal.design.sizing import read_for_sizing, search
    from tui_metal.registry.catalog import Scope
    from tui_metal.registry.store import Registry

    def best(work: Callable[[], object], number: int = 1) -> float:
        return min(timeit.repeat(work, number=number, repeat=3)) / number

    registry, kind = Registry(), kind_named("member")
    m = kind.inputs.read(
        {"profile": "W 200x52", "steel": "A36", "length": 290, "compression": 900}, registry.reader()
    )
    s = m.profile
    section = SimpleNamespace(Ag=s.A, Ix=s.Ix, Iy=s.Iy, rx=s.rx, ry=s.ry, J=s.J, Cw=s.Cw)
    elements = [
        chapter_e.SlenderElement("flange", AxialElement.ROLLED_I_FLANGE, s.bf / 2, s.tf, 4),
        chapter_e.SlenderElement("web", AxialElement.I_WEB, s.h, s.tw, 1),
    ]
    theirs = chapter_e.CompressionMember(
        section, Steel("A36", 25, 40, "", E=20_000, G=7700), 290, 290, 290, elements=elements
    )
    assert math.isclose(chapter_e.compressive_strength(theirs).nominal / 1.1, run(kind, m).governing.capacity)
    ours, other = side_by_side(
        lambda: best(lambda: run(kind, m), 2000),
        lambda: best(lambda: chapter_e.compressive_strength(theirs), 2000),
    )
    yield Figure(
        "One compression check, steps recorded",
        1e6 * ours,
        "µs",
        1e6 * other,
        f"{1e6 * other:.1f} µs, pyaisc360",
    )

    def lightest(load: dict[str, object]) -> float:
        fresh = Registry()  # so that no section is built yet
        member = read_for_sizing({"steel": "A36", "length": 600, "truss": "plane"} | load, fresh.reader())
        return timeit.timeit(lambda: search([member], fresh.catalog.listed_by_mass(Scope())), number=1)

    loads = (
        {"compression": 300},
        {"compression": 5000},
        {"compression": 800, "mx": 400},
        {"compression": 10**6},
    )
    slowest = max(statistics.median(lightest(load) for _ in range(5)) for load in loads)
    yield Figure("Lightest profile in the whole catalog, slowest of four loads", 1000 * slowest, "ms", 40)

    nodes = [(10 * n, 40 * (n // 2 % 2)) for n in range(201)]
    sheet = {"nodes": nodes, "elements": [(n + 1, n + 2, 0.8) for n in range(200)], "steel": "A36"}
    assert "Q" in evaluate("section", sheet, registry.reader()).values()
    yield Figure(
        "200-element section, full and effective",
        1000 * best(lambda: evaluate("section", sheet, registry.reader())),
        "ms",
        50,
    )


def cold_formed() -> Iterator[Figure]:
    import tomllib

    import cufsm_rs

    from tests.libraries.strips import peer_model
    from tui_metal.analysis.signature import Load, signature
    from tui_metal.design.sizing import read_for_sizing, search
    from tui_metal.registry.catalog import Scope
    from tui_metal.registry.store import Registry
    from tui_metal.sections import cold

    form, load = cold.Template("lipped_channel", 20, 7.5, 2.5, 0.2, 0.2, 90), Load("x")
    curve = signature(form, load)
    model, lengths = peer_model(form, load, curve.mesh), [length for length, _ in curve.points]
    ours, other = side_by_side(
        lambda: timeit.timeit(lambda: signature(form, load), number=1),
        lambda: timeit.timeit(lambda: cufsm_rs.signature(model, lengths), number=1),
    )
    yield Figure(
        "One signature curve", 1000 * ours, "ms", 1000 * other, f"{1000 * other:.1f} ms, cufsm-rs-py"
    )
    example = Path(__file__).parents[1] / "docs" / "examples" / "purlin.toml"

    def lightest() -> float:
        fresh = Registry()
        cold.outline_of.cache_clear()  # so that no section is built yet
        purlin = read_for_sizing(tomllib.loads(example.read_text("utf-8"))["member"][0], fresh.reader())
        candidates = fresh.catalog.listed_by_mass(Scope(is_cold=True))
        return timeit.timeit(lambda: search([purlin], candidates, most=1), number=1)

    yield Figure("Lightest purlin of the cold-formed catalog", side_by_side(lightest)[0], "s", 0.2)


def frames() -> Iterator[Figure]:
    from tests.libraries.frames import in_pynite
    from tests.support.frames import from_template
    from tui_metal.analysis.frames.solver import Solver
    from tui_metal.design.kinds import evaluate
    from tui_metal.registry.store import Registry

    reader = Registry().reader()

    def building(storeys: int, bays: int) -> dict[str, str]:
        sizes = {
            "storeys": str(storeys),
            "count": str(bays),
            "profile": "W 530x66",
            "second_profile": "CS 650x484",
        }
        return from_template(reader, "storeys", **sizes) | {"bracing": "joints"}

    def once(work: Callable[[], object]) -> float:
        return timeit.timeit(work, number=1)

    small, large = building(20, 5), building(20, 54)
    records = [evaluate("frame", raw, reader) for raw in (small, large)]
    assert [(len(record.members), record.verdict) for record in records] == [(220, "ok"), (2180, "ok")]
    analysis = records[0].analysis
    model = analysis.model.structure, analysis.loads.loadings
    combinations = [case.loadings() for case in analysis.cases[:30]]
    ours = side_by_side(lambda: once(lambda: Solver(*model).solve(combinations, True).extremes))[0]
    peer = in_pynite(*model, combinations)
    theirs = once(partial(peer.analyze_PDelta, check_stability=False))
    top = len(model[0].points) - 1
    sway = Solver(*model).solve(combinations, True).sways(top)[0]
    assert math.isclose(sway, peer.nodes[str(top)].DX["0"], rel_tol=0.01)
    what = "20 storeys by 5 bays"
    yield Figure(
        f"{what}, 30 second-order combinations", ours, "s", theirs / 100, f"{theirs:.1f} s ÷ 100, PyNiteFEA"
    )
    del records, analysis, peer
    gc.collect()
    gc.freeze()  # as a command does once it has started
    ten, many = side_by_side(
        lambda: timeit.timeit(lambda: evaluate("frame", small, reader), number=10),
        lambda: once(lambda: evaluate("frame", large, reader)),
        runs=3,
    )
    yield Figure(f"{what}, 40 combinations, analysed and checked", ten / 10, "s", 2)
    yield Figure("Ten times the bars", many, "s", 1.2 * ten, f"about 10 × {ten / 10:.2f} s, up to 12")
    with Terminal() as terminal:
        terminal.wait_for("kN")
        terminal.send(CTRL_N * 3, ENTER)
        terminal.wait_for("63 %")
        terminal.send(DOWN * 3, ENTER, DOWN * 7, "-1")
        terminal.wait_for("OK  59 %")
        terminal.settle(1)
        steps = (("9", "NOT OK"), (b"\x7f", "OK  59 %"))
        times = [press(terminal, *step)[0] for _ in range(30) for step in steps]
        terminal.send(CTRL_Q)
    yield Figure("Key to a portal's verdict, p95", p95(times), "ms", 50)


def sheds() -> Iterator[Figure]:
    job = str(Path(__file__).resolve().parents[1] / "docs" / "examples" / "shed.toml")
    alone, with_pdf = side_by_side(
        lambda: command(INSTALLED, "size", job, statuses=(0,))[0],
        lambda: command(INSTALLED, "size", job, "--pdf", "shed.pdf", statuses=(0,))[0],
        runs=5,
    )
    yield Figure("The shed of 20 x 30 m, sized", alone, "s", 3)
    yield Figure("Its PDF, besides", with_pdf - alone, "s", 3)


def main() -> int:
    parts = {
        part.__name__: part
        for part in (
            starting,
            schedules,
            long_reports,
            exports,
            under_eight_actions,
            in_process,
            cold_formed,
            frames,
            sheds,
            keystrokes,
        )
    }
    compileall.compile_dir(Path(__file__).parents[1] / "tui_metal", quiet=1)
    print(f"Python {platform.python_version()}, {platform.machine()}, {os.cpu_count()} cores\n")
    print("| Measure | Result | Target | |\n| --- | --- | --- | --- |")
    missed = 0
    with tempfile.TemporaryDirectory() as folder:
        os.chdir(folder)
        os.environ |= {"TUI_METAL_HOME": str(Path("home").absolute()), "LC_ALL": "C.UTF-8"}
        os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")  # as the program sets it
        command(*CHECK)
        for name in sys.argv[1:] or parts:
            for what, value, unit, limit, baseline in parts[name]():
                missed += value > limit
                target, outcome = baseline or f"{limit:g} {unit}", "met" if value <= limit else "MISSED"
                print(f"| {what} | {value:.3g} {unit} | {target} | {outcome} |", flush=True)
    return int(missed > 0)


if __name__ == "__main__":
    sys.exit(main())
