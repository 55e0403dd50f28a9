"""Reaching into the database as another program would."""

import gzip
import sqlite3
from contextlib import closing, contextmanager

from tests.support.paths import ROOT

LOCKS = {"writer": ["BEGIN EXCLUSIVE"], "reader": ["BEGIN", "SELECT count(*) FROM entry"]}


def sql(path, statement, *values):
    with closing(sqlite3.connect(path)) as connection, connection:
        return connection.execute(statement, values).fetchall()


@contextmanager
def locked(path, by="writer"):
    with closing(sqlite3.connect(path, isolation_level=None)) as other:
        for statement in LOCKS[by]:
            other.execute(statement).fetchall()
        yield


def write_first_release(path):
    path.write_bytes(gzip.decompress((ROOT / "tests/releases/1.0.0/registry.sqlite3.gz").read_bytes()))
    return path
