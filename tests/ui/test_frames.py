"""A frame in the app."""

from pathlib import Path

import pytest

from tests.files.test_ftool import PANEL
from tests.support.ftool import ftool
from tests.support.user import User

TO_THE_FRAME = "<ctrl+n>" * 3 + "<enter>"


@pytest.fixture
def framer(user):
    user.types(TO_THE_FRAME)
    return user


def test_the_drawing_and_the_verdict_follow_each_edit(framer):
    assert framer.panel.startswith("OK 63 % Interaction")
    framer.types("<enter><pagedown><pagedown>")
    before = framer.panel
    framer.fills(y="9")
    assert "name=C x=6 y=9" in framer.app.workspace.draft("frame").item.inputs["nodes"]
    assert framer.panel != before
    framer.types("<f2>Z<enter>3<enter>2")
    assert "'Z' is loose" in framer.panel
    assert framer.panel.count("Z") == 2  # in the message, and in the drawing
    assert "Removed" in framer.types("<f4>")
    framer.types("<ctrl+z>")
    assert "'Z' is loose" in framer.panel
    framer.types("<ctrl+z>" * 4)
    assert framer.panel.startswith("OK 63 %")


@pytest.mark.slow
def test_a_new_name_carries_over_even_through_one_that_is_taken(framer):
    inputs = framer.inputs
    framer.types("<enter><pagedown>C2")
    assert (inputs["bars"].count("=C2 "), inputs["bars"].count("=C ")) == (2, 2)
    framer.types("<escape><down><enter>Left")
    assert "bar=Left qx=2" in inputs["loads"]
    assert framer.panel.startswith("OK 63 %")
    framer.types("<ctrl+z>")
    assert "bar=P1 qx=2" in inputs["loads"]


def test_diagrams_and_a_bars_steps(framer):
    assert "Use of each bar" in framer.types("<f9>")
    assert "Moment M (kN.m): envelope" in framer.types("<right>" * 3)
    assert "Moment M (kN.m): 1.5 G + 1.25 G0 + 1.5 Q + 0.84 W1" in framer.types("<pagedown>")
    assert "Deflected shape" in framer.types("<right>")
    assert "Rx (kN)" in framer.types("<right>")
    assert "P1 · W 200x35.9" in framer.types("<right><home><enter>")


def test_a_truss_from_a_template_is_braced_sized_and_kept_in_a_project(framer, cli):
    assert "14 nodes, 25 bars" in framer.types("<ctrl+g><right><right>")
    framer.types("<f4>")
    assert framer.panel.startswith("INCOMPLETE")
    framer.goes_to("bracing")
    assert "OK  28 %" in framer.types("<right>")
    assert "against 316 kg now" in framer.types("<f4>")
    framer.types("<enter><f8>Roof<enter>")
    result = cli("project check 'My project' --json").results[0]
    assert (result["name"], result["ok"]) == ("Roof", True)
    assert result["values"]["mass_total"] < 316
    assert "Roof" in framer.types("<ctrl+n><ctrl+n>")


@pytest.mark.slow
def test_a_bar_gives_its_profile_to_its_group(framer):
    framer.goes_to("bars")
    framer.types("<enter>")
    framer.goes_to("profile")
    assert "Copied to 1 more bars of 'P'" in framer.types("w200x52<enter><ctrl+g>")
    assert framer.look().count("W 200x52.0") == 3


@pytest.mark.slow
def test_reactions_go_into_a_base_plate_and_end_forces_into_a_weld(framer):
    framer.types("<ctrl+r><enter>")
    assert framer.inputs["cases"].count("name=") == 40
    assert "name=1.5 G + 1.25 G0 + 1.5 Q + 0.84 W2 compression=33.8" in framer.inputs["cases"]
    framer.types("<escape><f9><home><f9>flange's welds<enter>")
    assert float(framer.inputs["force"]) == pytest.approx(5703 / (20.1 - 1.02) + 30.2 / 2, rel=0.005)


@pytest.mark.slow
def test_an_ftool_file_opens_and_a_large_frame_is_solved_off_the_apps_thread():
    Path("panel.ftl").write_bytes(ftool(**PANEL))
    user = User("pt")
    assert "Lido do Ftool, em kN e m. Nós: 4" in user.types(TO_THE_FRAME + "<ctrl+o>panel.ftl<enter>")
    assert "14,1" in user.types("<f9>")
    user.types("<escape><ctrl+g><right><f4>")
    document = user.app.screen.document
    assert "source" not in document.item.inputs
    assert document.record.members
    document.change({"edition": "2008"})
    assert document.checked.is_waiting
