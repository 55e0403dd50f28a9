"""Finished pages, kept compressed until the file is written. fpdf2 would hold some 30 kB for each."""

from __future__ import annotations

import zlib
from typing import Any

from fpdf import FPDF
from fpdf.output import OutputProducer, PDFPage

_LEFT_ALONE = 100  # pages; a short report gains nothing
_CAN_UNPACK = hasattr(OutputProducer, "_add_pdf_obj")  # private, so a later fpdf2 may lack it


class Packing(FPDF):
    def __init__(self) -> None:
        super().__init__(format="A4")
        self._packed: dict[int, bytes] = {}

    def pack_page(self) -> None:
        """What is drawn on it afterwards, such as the count of pages, stays as it is."""
        contents = self.pages[self.page].contents
        if _CAN_UNPACK and self.page > _LEFT_ALONE and isinstance(contents, bytearray):
            self._packed[self.page] = zlib.compress(contents, 1)
            contents.clear()

    def finished(self) -> bytearray:
        packed = self._packed

        class Unpacking(OutputProducer):
            def _add_pdf_obj(self, pdf_obj: Any, trace_label: str | None = None) -> int:
                if isinstance(pdf_obj, PDFPage) and isinstance(pdf_obj.contents, bytearray):
                    body = packed.pop(pdf_obj.index(), None)
                    pdf_obj.contents[:0] = zlib.decompress(body) if body else b""
                return super()._add_pdf_obj(pdf_obj, trace_label)

        data = self.output(output_producer_class=Unpacking)
        assert not packed, "some pages were left blank"
        return data
