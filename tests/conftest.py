import gc
import shutil

import pytest
from hypothesis import settings

from tests.support.commands import Commands
from tests.support.user import AT_WORK, User
from tui_metal.registry.home import DATABASE_NAME
from tui_metal.registry.store import Registry

settings.register_profile("seeded", derandomize=True, deadline=None, max_examples=60, database=None)
settings.load_profile("seeded")


def pytest_collection_finish():
    gc.freeze()  # each app makes much garbage, and collecting it would go through every library again
    gc.set_threshold(50_000)


@pytest.fixture(scope="session")
def built_in(tmp_path_factory):
    """A registry that no test changes."""
    return Registry(tmp_path_factory.mktemp("built-in"))


@pytest.fixture(scope="session")
def reader(built_in):
    return built_in.reader()


@pytest.fixture(autouse=True)
def home(tmp_path, monkeypatch, built_in):
    """Each test has its own data folder, already filled, and works in an empty folder."""
    folder, work = tmp_path / "home", tmp_path / "work"
    folder.mkdir()
    work.mkdir()
    shutil.copy(built_in.database.path, folder / DATABASE_NAME)
    for name in ("LC_ALL", "LC_MESSAGES", "LC_CTYPE", "NO_COLOR", "TUI_METAL_LAB", "TUI_METAL_ASCII"):
        monkeypatch.delenv(name, raising=False)
    monkeypatch.setenv("LANG", "C.UTF-8")
    monkeypatch.setenv("TUI_METAL_HOME", str(folder))
    monkeypatch.chdir(work)
    yield folder
    for user in list(AT_WORK):
        user.leaves()


@pytest.fixture
def database(home):
    return home / DATABASE_NAME


@pytest.fixture
def cli(capsys):
    return Commands(capsys)


@pytest.fixture
def user():
    return User()
