"""Keep what this release stores, for later ones to open: .venv/bin/python -m scripts.make_release_fixtures"""

import gzip
import os
import subprocess
import tempfile
from pathlib import Path

from tests.support.paths import EVERY_KIND, EXAMPLES, ROOF_TRUSS, ROOT
from tests.support.terminal import INSTALLED
from tests.support.user import User
from tui_metal import __version__
from tui_metal.registry.home import DATABASE_NAME

_TOOLS = "<ctrl+n>" * 3
# The user's own entries in the kinds that pin them, and the lists that every-kind.toml lacks.
_WORKS = """
[project]
project = "Works"

[[member]]
name = "Purlin"
profile = "Ue 150x60x20x2.00"
steel = "Own steel"
span = "5 m"
slope = "10 %"
spacing = "1.5 m"
sag_rods = 1
actions = "type=permanent area_load=0.15; type=wind area_load=-0.6"

[[frame]]
name = "Portal"
steel = "Own steel"
profile = "Açominas 300"
nodes = "A 0 0 fixed; B 0 4; C 6 4; D 6 0 fixed"
bars = "from=A to=B; name=V from=B to=C profile=W 310x38.7; from=C to=D"
actions = "name=G type=permanent; name=W type=wind"
loads = "action=G bar=V qy=-8; action=W node=B fx=6"

[[base_plate]]
name = "Foot"
profile = "Açominas 300"
steel = "A36"
fck = 25
plate_length = 480
plate_width = 250
t = 32
anchor = 22
anchors = 4
anchor_offset = 195
cases = "name=down compression=300 mx=20 shear=10; name=up tension=40 shear=8"

[[timber_member]]
name = "Post"
timber = "Garapa"
moisture = 2
b = 100
h = 100
length = "2.5 m"
compression = 40
"""


def command(*words: object) -> str:
    return subprocess.run([INSTALLED, *map(str, words)], capture_output=True, text=True, check=False).stdout


def fill_the_database(scratch: Path) -> None:
    plates = ("--family", "i_welded", "--d", 300, "--bf", 150, "--tf", 9.5, "--tw", 6.3)
    command("catalog", "add", "Açominas 300", *plates, "--Ix", 7150)
    command("catalog", "add", "Own steel", "--fy", 300, "--fu", 420)
    command("catalog", "add", "Deleted steel", "--fy", 280, "--fu", 400)
    wood = ("--group", "hardwood", "--fc0k", 55, "--fvk", 6.4, "--E", 18000, "--density", 890)
    command("catalog", "add", "Garapa", *wood)
    command("catalog", "stock", "W 150x13", "TQ 100x100x3")
    command("catalog", "favourite", "W 250x73")
    command("project", "import", ROOF_TRUSS, "--name", "Roof")
    command("project", "import", EVERY_KIND)
    (works := scratch / "works.toml").write_text(_WORKS, encoding="utf-8")
    command("project", "import", works)
    command(
        "project",
        "import",
        EXAMPLES / "frame-forces.csv",
        "--members",
        EXAMPLES / "frame-members.csv",
        "--name",
        "Export",
    )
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
        fill_the_database(Path(home))
        (folder / f"{DATABASE_NAME}.gz").write_bytes(
            gzip.compress((Path(home) / DATABASE_NAME).read_bytes(), mtime=0)
        )
        command("catalog", "export", folder / "catalog.csv")
        (folder / "catalog.json").write_text(command("catalog", "list", "--table", "user", "--json"))
        for project in ("Roof", "Mezzanine", "Works", "Export"):
            command("project", "export", project, folder / f"{project}.toml")
            command("project", "check", project, "--output", folder / f"{project}.results.json")


if __name__ == "__main__":
    main()
