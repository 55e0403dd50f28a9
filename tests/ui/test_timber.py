"""Timber in the app."""

import subprocess
import sys

import pytest

TOOLS = "<ctrl+n>" * 3


def test_a_member_is_sized_and_follows_its_own_editions(user):
    assert "NBR 7190:2022" in user.types(TOOLS + "timber m<enter>")
    assert user.panel.startswith("OK 75 % Stability y")
    assert "Adopted: Width b 8 cm, Depth h 8 cm" in user.types("<f4>")
    assert "NBR 7190:1997" in user.types("<f6>")
    assert "is of NBR 7190:2022" in user.panel
    user.types("c40 h<enter>")
    assert user.panel.startswith("OK")


@pytest.mark.slow
def test_a_joint_is_sized_and_an_own_timber_is_added(user, cli):
    user.types(TOOLS + "timber j<enter>")
    user.fills(force="40")
    assert "In each line 6" in user.types("<f4>")
    user.types(
        "<escape>" + "<ctrl+n>" * 3 + "<shift+tab><f2>Mine<enter>hard<enter>50<enter>7<enter>16000<f2>"
    )
    assert cli("catalog show Mine --json").json["values"]["fc0k"] == 50


@pytest.mark.slow
def test_a_joint_is_found_by_its_description_and_another_type_drops_the_examples_bolts(user):
    user.types(TOOLS + "nails<enter>")
    user.fills(type="step<enter>", b="60", h="160", angle="30", notch="40", heel="200")
    assert user.panel.startswith("OK") and "A307" not in user.words


@pytest.mark.slow
def test_start_up_loads_nothing_of_timber():
    modules = (f"tui_metal.{name}" for name in ("ui.launch", "ui.app", "ui.screens.kinds", "cli.check"))
    program = f"import sys, {', '.join(modules)}; print(*sys.modules)"
    loaded = subprocess.run(
        [sys.executable, "-c", program], capture_output=True, text=True, check=True
    ).stdout
    assert [name for name in loaded.split() if "timber" in name or ".wind" in name] == []
