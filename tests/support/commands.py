"""The command line, run in this process."""

import json
import shlex
from typing import NamedTuple

from tui_metal.cli.main import run


class Ran(NamedTuple):
    status: int
    out: str
    err: str

    @property
    def json(self):
        def refuse(constant):
            raise AssertionError(f"{constant} is not JSON")

        return json.loads(self.out, parse_constant=refuse)

    @property
    def results(self):
        return self.json["results"]


class Commands:
    def __init__(self, capsys):
        self._capsys = capsys

    def __call__(self, line, *more):
        try:
            status = run([*shlex.split(line), *map(str, more)])
        except SystemExit as stop:  # --help
            status = stop.code
        ran = Ran(status, *self._capsys.readouterr())
        assert status != 70, ran.err
        return ran
