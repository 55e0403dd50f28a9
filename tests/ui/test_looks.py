import pytest

from tests.support.user import User

pytestmark = pytest.mark.slow

MARKUP = "[/][b]x[@click=app.quit]"


def background(user, text):
    colour = user.style_at(*user.finds(text)).bgcolor
    return None if colour.is_default else sum(colour.triplet) / 3


def test_the_terminals_own_colours_then_a_theme_that_is_remembered(user):
    user.types("w<escape><ctrl+n><ctrl+n><ctrl+n><ctrl+n>")
    assert background(user, "Slenderness") is None
    user.chooses("theme light")
    assert background(user, "Slenderness") > 200
    assert background(User(), "Slenderness") > 200
    user.chooses("theme dark")
    for keys, text in (("w", "Ix"), ("<escape><ctrl+n>", "Nothing here")):
        user.types(keys)
        assert background(user, text) < 60
    user.chooses("theme terminal")
    user.types("<ctrl+n>" * 3)
    assert background(user, "Slenderness") is None


def test_no_color_wins_over_a_theme(user, monkeypatch):
    user.chooses("theme dark")
    monkeypatch.setenv("NO_COLOR", "1")
    plain = User()
    assert background(plain, "Slenderness") is None
    assert "Theme" not in plain.types("<ctrl+p>theme")


def test_users_text_is_never_markup(user, cli):
    cli("catalog add", MARKUP, "--fy", "300", "--fu", "400")
    assert MARKUP in user.types("<down>[/]")
    assert MARKUP in user.types("<enter>")
    assert f"'{MARKUP}' was added" in user.types(f"<f8>{MARKUP}<enter>")
    user.types(f"<ctrl+n><ctrl+t>{MARKUP}<escape>")
    assert user.look().count(MARKUP) == 2  # the panel's title, and the row
    assert f"Delete '{MARKUP}'?" in user.types("<delete>")
    assert f"  {MARKUP}" in user.types("<escape><f8>").split("Projects")[1]
    assert MARKUP in user.types("<escape><enter><f3>")


@pytest.mark.parametrize("keys", ["", "w2", "<f3>", "<f4>", "<f8>", "<escape>", "<ctrl+n>" * 2, "<f9>"])
def test_ascii_mode_has_a_sign_for_everything(keys):
    screen = User("pt", ascii_only=True).types(keys)
    assert screen.isascii()
    assert "?" not in screen
