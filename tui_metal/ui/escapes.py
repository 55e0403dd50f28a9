"""Telling the Esc key from the start of another key's bytes, which a slow link delivers apart."""

from __future__ import annotations

import re
from collections.abc import Iterator

ESC = "\x1b"
_UNFINISHED = re.compile(r"\x1b(?:O|\[\[|\[[0-?]{0,30})?\Z")
_MARKS = re.compile(r"(\x1b\[20[01]~|\x1b(?![\[O]))")  # the ends of a paste, and Esc on its own


class Escapes:
    """The app has no Alt keys, so Esc before a letter is Esc and then the letter, however fast they come."""

    def __init__(self) -> None:
        self._held = ""
        self._in_paste = False

    def feed(self, text: str) -> Iterator[str]:
        """What is complete so far. The Esc key comes as a piece of its own."""
        text = self._held + text
        unfinished = _UNFINISHED.search(text)
        self._held = unfinished[0] if unfinished else ""
        for piece in filter(None, _MARKS.split(text.removesuffix(self._held))):
            self._in_paste = {"\x1b[200~": True, "\x1b[201~": False}.get(piece, self._in_paste)
            yield "\x01" if piece == ESC and self._in_paste else piece

    def after_silence(self, long: bool) -> Iterator[str]:
        """What has begun as a sequence is waited for until a `long` one, and then dropped."""
        if self._in_paste:
            return
        if self._held == ESC:
            yield ESC
        if self._held == ESC or long:
            self._held = ""
