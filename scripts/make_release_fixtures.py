"""Keep what this release stores, for later ones to open: .venv/bin/python -m scripts.make_release_fixtures"""

import gzip
import os
import subprocess
import tempfile
from pathlib import Path

from tests.support.paths import EVERY_KIND, ROOF_TRUSS, ROOT
from tests.support.terminal import INSTALLED
from tests.support.user import User
from tui_metal import __version__
from tui_metal.registry.home import DATABASE_NAME

_TOOLS = "<ctrl+n>" * 3


def command(*words: object) -> str:
    return subprocess.run([INSTALLED, *map(str, words)], capture_output=True, text=True, check=False).stdout


def fill_the_database() -> None:
    plates = ("--family", "i_welded", "--d", 300, "--bf", 150, "--tf", 9.5, "--tw", 6.3)
    command("catalog", "add", "Açominas 300", *plates, "--Ix", 7150)
    command("catalog", "add", "Own steel", "--fy", 300, "--fu", 420)
    command("catalog", "add", "Deleted steel", "--fy", 280, "--fu", 400)
    command("catalog", "favourite", "W 250x73")
    command("project", "import", ROOF_TRUSS, "--name", "Roof")
    command("project", "import", EVERY_KIND)
    user = User("en")
    user.types("açominas<enter>deleted<enter>3,5 m<enter>250<f8>Own column<enter><up><up>own<enter>")
    user.types(_TOOLS + "thin<enter>")
    user.fills(nodes="0 0; 100 0; 100 50", elements="1 2 2; 2 3 2 40", areas="1 30")
    user.types("<f4>Bent<enter>")
    user.fills(designation="bent<enter>")
    user.types("<f8>Own section<enter><f7>")
    user.leaves()
    command("catalog", "remove", "Deleted steel", "--yes")


def main() -> None:
    folder = ROOT / "tests" / "releases" / __version__
    folder.mkdir(parents=True)  # fails if the release already has its files, which must never change
    with tempfile.TemporaryDirectory() as home:
        os.environ |= {"TUI_METAL_HOME": home, "LC_ALL": "C.UTF-8"}
        fill_the_database()
        (folder / f"{DATABASE_NAME}.gz").write_bytes(
            gzip.compress((Path(home) / DATABASE_NAME).read_bytes(), mtime=0)
        )
        command("catalog", "export", folder / "catalog.csv")
        (folder / "catalog.json").write_text(command("catalog", "list", "--table", "user", "--json"))
        for project in ("Roof", "Mezzanine"):
            command("project", "export", project, folder / f"{project}.toml")
            command("project", "check", project, "--output", folder / f"{project}.results.json")


if __name__ == "__main__":
    main()
