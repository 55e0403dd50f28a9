"""Where the files of db/ and assets/ are: inside an installed wheel, or beside a checkout."""

import csv
from collections.abc import Iterator
from pathlib import Path

_PACKAGE = Path(__file__).parent
_ROOT = _PACKAGE / "_bundled" if (_PACKAGE / "_bundled").is_dir() else _PACKAGE.parent

CATALOG = _ROOT / "db" / "catalog"
MIGRATIONS = _ROOT / "db" / "migrations"
FONTS = _ROOT / "assets" / "fonts"


def catalog_rows(file_name: str) -> Iterator[dict[str, str]]:
    with (CATALOG / file_name).open(encoding="utf-8", newline="") as file:
        yield from csv.DictReader(file)
