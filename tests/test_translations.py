"""Every text is a T with both languages, so a missing translation shows in the source."""

import ast
import ctypes
import re
import string
import sys
from types import SimpleNamespace

import pytest

from tests.support.paths import ROOT
from tui_metal.calc.text import locale_language

# Written alike in both languages.
ALIKE = {"normal", "Axial", "Menu", "PDF", "lab", "{tally}; total {mass} kg"}
ENGLISH = re.compile(r"\b(the|and|with|must|of|is|not|this)\b", re.IGNORECASE)


def messages():
    for path in (ROOT / "tui_metal").rglob("*.py"):
        for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
            if isinstance(node, ast.Call) and getattr(node.func, "id", "") in ("T", "same"):
                texts = [argument.value for argument in node.args if isinstance(argument, ast.Constant)]
                yield f"{path.name}:{node.lineno}", node, texts


def placeholders(text):
    return {name for _, name, _, _ in string.Formatter().parse(text) if name}


def test_every_message_has_its_portuguese():
    pairs = [(place, node, texts) for place, node, texts in messages() if node.func.id == "T"]
    assert len(pairs) > 800
    for place, node, texts in pairs:
        assert len(node.args) >= 2, place
        if len(texts) == 2:
            english, portuguese = texts
            assert portuguese.strip(), place
            assert (
                english != portuguese
                or english in ALIKE
                or not re.search("[a-z]{3}", re.sub("{.*?}", "", english))
            ), (place, english)
            assert placeholders(english) == placeholders(portuguese), place
            assert not ENGLISH.search(portuguese), place


def test_what_is_declared_alike_holds_no_english_sentence():
    for place, node, texts in messages():
        assert node.func.id == "T" or not any(ENGLISH.search(text) for text in texts), place


@pytest.mark.parametrize(
    ("windows", "lang", "language"),
    [(0x416, "", "pt"), (0x816, "", "pt"), (0x409, "", "en"), (0x416, "en_US", "en")],
)
def test_windows_starts_in_its_display_language(monkeypatch, windows, lang, language):
    kernel32 = SimpleNamespace(GetUserDefaultUILanguage=lambda: windows)
    with monkeypatch.context() as patch:
        patch.setattr(ctypes, "windll", SimpleNamespace(kernel32=kernel32), raising=False)
        patch.setenv("LANG", lang)
        patch.setattr(sys, "platform", "win32")
        assert locale_language() == language
