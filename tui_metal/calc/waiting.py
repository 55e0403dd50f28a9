"""Slow calculations that a caller may prefer not to wait for, as the app does between two keys."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar

_put_off: ContextVar[list[object] | None] = ContextVar("put_off", default=None)


class PutOff(Exception):
    """The result needs a slow calculation. Asked again outside `without_waiting`, it is made and kept."""


@contextmanager
def without_waiting() -> Iterator[list[object]]:
    """Gives the list of what is put off, since a check may go on without it."""
    put_off: list[object] = []
    token = _put_off.set(put_off)
    try:
        yield put_off
    finally:
        _put_off.reset(token)


def about_to_wait(what: object) -> None:
    if (put_off := _put_off.get()) is not None:
        put_off.append(what)
        raise PutOff(what)
