"""A cold-formed member in the app."""

import threading
from pathlib import Path

import pytest

from tests.support.user import User
from tui_metal.analysis import critical_loads


@pytest.fixture
def threads(monkeypatch):
    """Those that computed a curve. No curve is at hand."""
    used, compute = [], critical_loads.signature

    def signature(*arguments):
        used.append(threading.current_thread())
        return compute(*arguments)

    monkeypatch.setattr(critical_loads, "signature", signature)
    monkeypatch.setattr(critical_loads, "_curves", {})
    monkeypatch.setattr(critical_loads, "_loads", {})
    return used


def test_a_catalog_size_needs_no_strips_until_its_curves_are_asked_for(user, threads):
    screen = user.fills(profile="Ue 200x75x25x2.65<enter>", compression="50", method="MRD<enter>")
    assert user.panel.startswith("OK")
    assert "NBR 14762:2010" in screen
    assert "2008" not in screen
    assert "F6" not in screen
    assert "NBR 14762:2010" in user.fills(tension="abc")
    user.fills(tension="")
    assert not threads
    screen = user.types("<ctrl+g>")
    assert all(words in screen for words in ("Signature curve: compression", "L local", "D distortional"))
    assert threads
    assert threading.main_thread() not in threads


def test_another_size_has_no_verdict_until_a_worker_has_computed_it(user, threads):
    user.fills(compression="50", profile="Ue 200x75x25x2.65<enter>")
    document = user.app.screen.document
    document.change({"profile": "Z45 203x75x25x2"})
    assert (document.checked.is_waiting, document.record.verdict, threads) == (True, "none", [])
    user.types("<down>")
    assert user.panel.startswith("OK")
    assert threads
    assert threading.main_thread() not in threads


def test_a_project_computes_its_odd_sizes_in_a_worker(cli, threads):
    Path("job.toml").write_text(
        '[[member]]\nprofile = "Z45 207x75x25x2"\nsteel = "A36"\nlength = 200\nmx = 1\n'
    )
    cli("project import job.toml --name Roof")
    critical_loads._curves.clear()
    critical_loads._loads.clear()
    threads.clear()
    user = User()
    user.types("<ctrl+n>")
    assert "1 OK" in user.waits()
    assert threads
    assert threading.main_thread() not in threads


def test_the_thin_walled_tool_shows_critical_loads_beside_the_historical_ones(user, threads):
    user.chooses("Tools")
    user.types("thin<enter>")
    assert all(symbol in user.panel for symbol in ("Q", "Nl", "Ndist", "Ml", "Mdist"))
    assert "Signature curve" in user.types("<ctrl+g>")
    assert threading.main_thread() not in threads


def test_a_section_that_strips_cannot_model_keeps_its_properties(user, threads):
    user.chooses("Tools")
    user.types("thin<enter>")
    user.fills(nodes="0 0; 100 0; 100 50", elements="1 2 2; 2 3 2", areas="1 50")
    assert user.panel.startswith("A 3.5 cm²")
    assert "lumped areas" in user.types("<ctrl+g>")


def test_a_slope_changes_what_a_blank_limit_is_shown_to_mean(user):
    screen = user.fills(span="6 m", slope="10 %", deflection="")
    assert "180" in screen
    assert "350" not in screen
