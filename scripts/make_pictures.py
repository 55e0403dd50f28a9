"""Redraw the README's pictures from the program: .venv/bin/python -m scripts.make_pictures

The page of the report needs pdftoppm.
"""

import os
import subprocess
import tempfile
from html import escape
from pathlib import Path

from tests.support.terminal import DOWN, ENTER, F4, INSTALLED, Terminal

ASSETS = Path(__file__).resolve().parents[1] / "assets"
WIDE, TALL, MARGIN = 9, 18, 10
PAPER, INK = "#14181f", "#d8dee9"
COLOURS = {"red": "#ff6b6b", "green": "#6bdc82", "brown": "#f0c55a", "cyan": "#62c9e0"}
BLOCKS = {
    "█": (0, 0, 1, 1),
    "▀": (0, 0, 1, 0.5),
    "▄": (0, 0.5, 1, 0.5),
    "│": (0.45, 0, 0.1, 1),
    "─": (0, 0.48, 1, 0.05),
}


def rectangle(x: float, y: float, width: float, height: float, colour: str) -> str:
    place = f'x="{MARGIN + x * WIDE:g}" y="{MARGIN + y * TALL:g}"'
    return f'<rect {place} width="{width * WIDE:g}" height="{height * TALL:g}" fill="{colour}"/>'


def as_svg(terminal: Terminal) -> str:
    """Each character is placed by itself, so the picture does not depend on the viewer's font."""
    screen, shapes = terminal.screen, []
    for y in range(screen.lines):
        letters: dict[str, list[tuple[int, str]]] = {}
        for x in range(screen.columns):
            cell = screen.buffer[y][x]
            colour = COLOURS.get(cell.fg, INK)
            if cell.reverse:
                shapes.append(rectangle(x, y, 1, 1, colour))
                colour = PAPER
            if block := BLOCKS.get(cell.data):
                shapes.append(rectangle(x + block[0], y + block[1], *block[2:], colour))
            elif cell.data.strip():
                shapes_of = letters.setdefault(f'fill="{colour}"' + ' font-weight="bold"' * cell.bold, [])
                shapes_of.append((MARGIN + x * WIDE, cell.data))
        for style, placed in letters.items():
            spans = "".join(f'<tspan x="{x}">{escape(letter)}</tspan>' for x, letter in placed)
            shapes.append(f'<text y="{MARGIN + y * TALL + 14}" {style}>{spans}</text>')
    width, height = screen.columns * WIDE + 2 * MARGIN, screen.lines * TALL + 2 * MARGIN
    return (
        f'<svg xmlns="http://www.w3.org/2000/svg" width="{width}" height="{height}" font-size="15"\n'
        ' font-family="DejaVu Sans Mono, Menlo, Consolas, monospace" shape-rendering="crispEdges">\n'
        f'<rect width="{width}" height="{height}" fill="{PAPER}"/>\n{"".join(shapes)}\n</svg>\n'
    )


def main() -> None:
    with tempfile.TemporaryDirectory() as folder:
        os.chdir(folder)
        os.environ |= {"TUI_METAL_HOME": folder, "LC_ALL": "C.UTF-8"}
        with Terminal() as terminal:
            terminal.wait_for("kN")
            terminal.send(DOWN * 7, ENTER, "33")
            for name, shown in (("check", "Lightest (F4)"), ("lightest", "that pass")):
                terminal.wait_for("Interaction", shown)
                terminal.settle()
                (ASSETS / f"{name}.svg").write_text(as_svg(terminal), encoding="utf-8")
                terminal.send(F4)
        member = (
            "--profile",
            "W 200x52",
            "--steel",
            "A572 Gr 50",
            "--length",
            "2.9m",
            "--compression",
            "1462",
        )
        subprocess.run(
            [INSTALLED, "check", *member, "--name", "P1", "--lang", "pt", "--pdf", "r.pdf"], check=True
        )
        subprocess.run(
            ["pdftoppm", "-png", "-r", "75", "-singlefile", "r.pdf", ASSETS / "report"], check=True
        )


if __name__ == "__main__":
    main()
