"""Long work shared among the machine's cores, with its results in order."""

from __future__ import annotations

import gc
import os
import signal
import sys
from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from typing import TYPE_CHECKING, TypeVar

if TYPE_CHECKING:
    from multiprocessing.connection import Connection

Part = TypeVar("Part")
Done = TypeVar("Done")
_MOST_PROCESSES = 4  # a lab's server has other users
_LEAST_PARTS = 8  # for each process


def _processes(parts: int) -> int:
    """Only Linux forks safely, and a process that is not forked would have to read the file again."""
    cores = len(os.sched_getaffinity(0)) if sys.platform == "linux" else 1
    return max(1, min(cores, _MOST_PROCESSES, parts // _LEAST_PARTS))


def _serve(
    work: Callable[[Part], Done], parts: Sequence[Part], out: Connection, others: list[Connection]
) -> None:
    for name in ("SIGINT", "SIGTERM", "SIGHUP"):  # the drafts are the first process's to remove
        signal.signal(getattr(signal, name), signal.SIG_DFL)
    for end in others:  # so that writing fails once the first process is gone
        end.close()
    with suppress(Exception):  # the first process does that part again, and reports the fault
        for part in parts:
            out.send(work(part))
    os._exit(0)  # without flushing the buffers that it was born with


def shared_out(work: Callable[[Part], Done], parts: Sequence[Part]) -> Iterator[Done]:
    """`work` must change nothing. What a helper fails to deliver is done here."""
    count = _processes(len(parts))
    if count == 1:
        yield from map(work, parts)
        return
    import multiprocessing

    context, helpers, ends = multiprocessing.get_context("fork"), [], list["Connection"]()
    gc.freeze()
    try:
        with suppress(OSError):  # no more processes are allowed
            for turn in range(1, count):
                end, out = context.Pipe(duplex=False)
                with out:
                    helper = context.Process(
                        target=_serve, args=(work, parts[turn::count], out, [*ends, end])
                    )
                    helper.start()
                helpers.append(helper)
                ends.append(end)
        for position, part in enumerate(parts):
            turn = position % count
            yield _received(ends[turn - 1], work, part) if 0 < turn <= len(ends) else work(part)
    finally:
        for helper in helpers:
            helper.kill()
            helper.join()
        for end in ends:
            end.close()


def _received(end: Connection, work: Callable[[Part], Done], part: Part) -> Done:
    with suppress(EOFError, OSError):
        done: Done = end.recv()
        return done
    return work(part)
