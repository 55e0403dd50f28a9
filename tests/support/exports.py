"""One beam-column for every program's table to describe."""

from pathlib import Path

import pytest

import tui_metal

MEMBER = {"profile": "W 310x38.7", "steel": "A572 Gr 50", "length": 300}
FLAGS = "--profile 'W 310x38.7' --steel 'A572 Gr 50' --length 3m"


def typed(**fields):
    """The ratio of the same member with its forces typed, which no reader touches."""
    return pytest.approx(tui_metal.check(**MEMBER | fields).ratio, rel=1e-6)


def table(*lines, name="forces.csv", encoding="utf-8"):
    Path(name).write_text("\n".join(lines) + "\n", encoding=encoding)
    return name


SAP_HEADER = (
    "TABLE:  Element Forces - Frames",
    "Frame,Station,OutputCase,CaseType,StepType,P,V2,V3,T,M2,M3",
    "Text,m,Text,Text,Text,KN,KN,KN,KN-m,KN-m,KN-m",
)


def sap_row(frame="1", station=0, case="ULS1", kind="Combination", step="", P=0, M3=0):
    return f"{frame},{station},{case},{kind},{step},{P},0,0,0,0,{M3}"


def sap(*rows):
    return table(*SAP_HEADER, *rows)


def cells(*lines):
    """Lines of CSV as a workbook's rows."""

    def cell(text):
        return float(text) if text.lstrip("-").replace(".", "", 1).isdigit() else text

    return [[cell(text) for text in line.split(",")] for line in lines]
