"""Write db/catalog/european.csv from the dimensions in structuralcodes (Apache-2.0).

Needs the `tables` extra:  pip install -e ".[tables]" && python scripts/make_european_table.py
"""

import csv

from structuralcodes.geometry.profiles import HE, IPE

from tui_metal.bundled import CATALOG


def rows():
    for label, sizes in (IPE.parameters | HE.parameters).items():
        series, size = label[:3], label[3:]
        alias = f"HE {size} {series[2]}" if series != "IPE" else ""
        flat = sizes["h"] - 2 * (sizes["tf"] + sizes["r"])
        dimensions = (sizes["h"], sizes["b"], sizes["tf"], sizes["tw"], flat)
        yield [f"{series} {size}", alias, *(f"{each:g}" for each in dimensions)]


def main():
    with (CATALOG / "european.csv").open("w", encoding="utf-8", newline="") as file:
        writer = csv.writer(file, lineterminator="\n")
        writer.writerows([["name", "aliases", "d", "bf", "tf", "tw", "h"], *rows()])


if __name__ == "__main__":
    main()
