"""The built-in catalog, read from db/catalog."""

from __future__ import annotations

import csv
import re
import zlib
from collections.abc import Iterator
from typing import Any

from tui_metal import bundled
from tui_metal.registry.entry import Entry
from tui_metal.version import __version__

_TABLES = (
    ("br_rolled.csv", "profile", "BR", "i_rolled"),
    ("br_welded.csv", "profile", "BR", "i_welded"),
    ("br_angles.csv", "profile", "BR", "angle"),
    ("aisc.csv", "profile", "AISC", ""),
    ("steels.csv", "steel", "BR", ""),
)
_TEXT = ("family", "series", "back_to_back")


def stamp() -> str:
    """Changes whenever the built-in rows would."""
    tables = b"".join((bundled.CATALOG / table[0]).read_bytes() for table in _TABLES)
    return f"{__version__} {zlib.crc32(tables):08x}"


def built_in_entries() -> Iterator[Entry]:
    for file_name, kind, source, family in _TABLES:
        with (bundled.CATALOG / file_name).open(encoding="utf-8", newline="") as file:
            for row in csv.DictReader(file):
                name, aliases = row.pop("name"), row.pop("aliases", "")
                spec: dict[str, Any] = {"family": family} if family else {}
                spec |= {key: text if key in _TEXT else float(text) for key, text in row.items() if text}
                if family == "angle" and row["b1"] == row["b2"]:
                    aliases = re.sub(r"L (.*?x)", r"L \1\1", name, count=1)  # with both legs written out
                yield Entry.new(kind, name, spec, source, aliases)
