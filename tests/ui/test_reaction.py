"""From a beam to the check of its web, and on into the project."""

from tests.support.user import words_of


def test_one_key_carries_the_reaction_into_a_concentrated_force(user):
    assert "First give the beam its loads" in words_of(user.types("<ctrl+r>"))
    user.fills(compression="", span="6m", uniform="100")
    assert ">Bearing length" in user.types("<ctrl+r>")
    assert user.inputs.items() >= {"profile": "W 200x52.0", "force": "300", "end_distance": "0"}.items()
    user.types("150")
    assert user.panel.startswith("OK")
    user.types("<escape>")
    user.fills(point_loads="-450 5m")
    assert "A pull of 75 kN" in user.types("<ctrl+r>")
    user.types("<down><enter>")
    assert user.inputs.items() >= {"force": "75", "pulls": "yes", "bearing_length": "150"}.items()
    assert "1 OK" in user.types("<f8>Seat<enter><ctrl+n>")
