import os
import sys
from pathlib import Path

import pytest

from tui_metal.files import parallel

pytestmark = [
    pytest.mark.skipif(sys.platform != "linux", reason="elsewhere one process does all"),
    pytest.mark.filterwarnings("ignore:.*multi-threaded.*:DeprecationWarning"),  # pytest's own threads
]


@pytest.fixture(autouse=True)
def three_processes(monkeypatch):
    monkeypatch.setattr(parallel, "_processes", lambda parts: 3)


def test_each_process_takes_its_turns_and_the_results_keep_their_order():
    done = list(parallel.shared_out(lambda n: (n * n, os.getpid()), range(10)))
    assert [square for square, _ in done] == [n * n for n in range(10)]
    assert len({pid for _, pid in done}) == 3


def test_the_parts_of_a_process_that_dies_are_done_by_the_first():
    first = os.getpid()

    def work(n):
        if n > 3 and os.getpid() != first:
            os._exit(1)
        return n

    assert list(parallel.shared_out(work, range(12))) == list(range(12))


def test_a_fault_in_another_process_is_raised_in_the_first():
    with pytest.raises(ZeroDivisionError):
        list(parallel.shared_out(lambda n: 1 / (n - 4), range(12)))


@pytest.mark.parametrize("language", ["en", "pt"])
def test_a_shared_schedule_gives_the_table_and_the_messages_of_one_process(cli, monkeypatch, language):
    monkeypatch.setattr("tui_metal.cli.results._PART", 4)
    rows = (f"M{n},{'W 200x52' if n % 7 else 'W 0'},A36,3 m,{100 * n - 1500},x" for n in range(30))
    Path("s.csv").write_text("\n".join(("name,profile,steel,length,axial,floor", *rows)))
    shared = cli(f"check s.csv --output r.csv --lang {language}")
    table = Path("r.csv").read_bytes()
    alone = cli(f"check s.csv --output r.csv --json --lang {language}")
    assert table == Path("r.csv").read_bytes() and table.count(b"\n") == 31
    assert (shared.status, shared.err) == (2, alone.err)
