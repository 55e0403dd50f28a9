"""SAP2000's "Element Forces - Frames". Axis 3 is the strong one, and tension is positive."""

from __future__ import annotations

from collections.abc import Mapping

from tui_metal.files.exports.csi import HEADERS, Csi
from tui_metal.files.tables.cells import Grid


class Sap2000(Csi):
    name = "sap2000"
    headers = {"member": "frame member name barra"} | HEADERS

    def recognises(self, found: Mapping[str, str], grid: Grid) -> bool:
        # The table of joint forces has M2 and M3 too, but in global axes, and no P or V2.
        return found["member"].lower() == "frame" and bool(found.keys() & {"axial", "vy"})
