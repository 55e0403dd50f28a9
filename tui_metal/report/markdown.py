"""A record as Markdown with LaTeX formulas, for notebooks. Drawings are left to the PDF."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence

from tui_metal.calc.expression import Node
from tui_metal.calc.record import Check, Record, Table
from tui_metal.calc.text import Language, number, printable, show
from tui_metal.design.frame.record import FrameRecord
from tui_metal.report import contents, notation, wording
from tui_metal.report.text.document import conclusion

_MARKUP = re.compile(r"[\\`*_\[\]<>|~&#$!@]|(?<=\w):(?=//)|(?<=www)\.|^[-+=]|^\d+(?=[.)] )")
_MOST_ROWS = 200  # of a file's summary
_IN_LATEX = str.maketrans(
    {mark: f"\\{mark}" for mark in "#$%&_{}"}
    | {
        " ": "\\ ",
        ",": "{,}",
        "≤": "\\le ",
        "√": "\\surd ",
        "∞": "\\infty ",
        "²": "^2",
        "³": "^3",
        "⁴": "^4",
        "⁶": "^6",
        "°": "^\\circ ",
    }
)
_FENCES = {
    "sqrt": ("\\sqrt{", "}"),
    "abs": ("\\left|", "\\right|"),
    "ceil": ("\\left\\lceil ", "\\right\\rceil "),
    "min": ("\\min\\left(", "\\right)"),
    "max": ("\\max\\left(", "\\right)"),
}
_SIGNS = {"+": " + ", "-": " - ", "*": " \\cdot "}


def _escaped(found: re.Match[str]) -> str:
    if found[0] == "$":  # in an element of its own, so that two of them never enclose a formula
        return "<span>&#36;</span>"
    return f"{found[0]}\\" if found[0].isdigit() else f"\\{found[0]}"


def _say(value: object, language: Language) -> str:
    return _MARKUP.sub(_escaped, printable(show(value, language)).strip())


def _symbol(part: notation.Symbol) -> str:
    base, subscript, tail = (text.translate(_IN_LATEX) for text in part)
    base = f"\\mathrm{{{base}}}" if re.match("[A-Za-z]{3}", base) else base
    return f"{base}_{{\\mathrm{{{subscript}}}}}{tail}" if subscript else base + tail


def _latex(node: Node, operands: list[notation.Symbol], language: Language) -> str:
    if node.operator == "operand":
        return _symbol(operands[int(node.value)])
    if not node.children:
        return "\\pi " if node.operator == "pi" else number(node.value, language).translate(_IN_LATEX)
    parts = [_latex(child, operands, language) for child in node.children]
    if node.operator in _FENCES:
        return ";\\ ".join(parts).join(_FENCES[node.operator])
    if node.operator == "/":
        return f"\\frac{{{parts[0]}}}{{{parts[1]}}}"
    left, right = (
        f"\\left({part}\\right)"
        if notation.needs_brackets(node, at) and (child.operator != "/" or node.operator == "^")
        else part
        for at, (part, child) in enumerate(zip(parts, node.children, strict=True))
    )
    return f"{{{left}}}^{{{parts[1]}}}" if node.operator == "^" else left + _SIGNS[node.operator] + right


def _step(step: notation.Presented, language: Language) -> str:
    if isinstance(step, notation.Heading):
        return f"##### {_say(step.text, language)}"
    if isinstance(step, notation.Branch):
        return f"${''.join(map(_symbol, step.parts))}$"
    if isinstance(step, Check):
        return f"**{_say(conclusion(step, language), language)}**"
    if isinstance(step, str):
        return _say(step, language)
    sides = (
        []
        if step.tree is None
        else [_latex(step.tree, each, language) for each in (step.symbols, step.numbers)]
    )
    equation = " = ".join((_symbol(step.left), *sides, f"\\mathrm{{{step.result.translate(_IN_LATEX)}}}"))
    title = step.title + (f" ({step.clause})" if step.clause else "")
    return f"{_say(title, language)}\n\n$${equation}$$"


def _table(headers: Sequence[object], rows: Sequence[Sequence[object]], language: Language) -> str:
    lines = [f"| {' | '.join(_say(cell, language) for cell in row)} |" for row in (headers, *rows)]
    return "\n".join((lines[0], "|" + " --- |" * len(headers), *lines[1:]))


def _block(block: contents.Block, language: Language) -> Iterator[str]:
    if not isinstance(block, (Table, contents.Notes, contents.Pairs, contents.Steps)):
        return
    yield f"#### {_say(block.title, language)}"
    if isinstance(block, Table):
        yield _table(block.headers, block.rows, language)
    elif isinstance(block, contents.Notes):
        yield "\n".join(f"- {_say(note, language)}" for note in block.lines)
    elif isinstance(block, contents.Pairs):
        yield "; ".join(f"{_say(label, language)}: {_say(value, language)}" for label, value in block.rows)
        yield _say(block.footnote, language)
    else:
        yield _say(wording.units_note(block.record), language)
        yield from (_step(step, language) for step in notation.presented(block.record, language))


def item_markdown(record: Record, language: Language) -> str:
    """A frame's steps would fill a notebook, so they stay with its bars."""
    parts = [
        f"### {' · '.join(filter(None, (_say(wording.title(record), language), wording.standard(record))))}",
        f"**{_say(wording.headline(record), language)}**",
        _say(wording.advice(record), language),
    ]
    for block in contents.blocks(record, language, not isinstance(record, FrameRecord)):
        parts += _block(block, language)
    return "\n\n".join(filter(None, (*parts, _say(wording.RESPONSIBILITY, language)))) + "\n"


def summary_markdown(records: Sequence[Record], language: Language) -> str:
    """Of a long file, the worst items."""
    shown = records
    if len(records) > _MOST_ROWS:
        shown = sorted(records, key=lambda record: record.severity, reverse=True)[:_MOST_ROWS]
    rows = [[*contents.summary_row(record), record.reason] for record in shown]
    parts = [
        f"**{_say(wording.tally(record.verdict for record in records), language)}**",
        _table([*contents.SUMMARY_HEADERS, ""], rows + [["…"]] * (len(shown) < len(records)), language),
    ]
    if (warnings := contents.summary_warnings(shown)).lines:
        parts += _block(warnings, language)
    return "\n\n".join(parts) + "\n"
