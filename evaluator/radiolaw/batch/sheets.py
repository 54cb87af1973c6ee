"""A new workbook, written a row at a time, in which text stays text."""

import contextlib
import io
import tempfile
from collections.abc import Iterator
from typing import Any, BinaryIO

EXCEL_ROWS = 1_048_576
EXCEL_CELL_CHARACTERS = 32_767
HEADING = {"bold": True, "bg_color": "#DDE3EA", "bottom": 1}


@contextlib.contextmanager
def new_workbook(stream: BinaryIO) -> Iterator[Any]:
    import xlsxwriter  # type: ignore[import-untyped]
    from xlsxwriter.exceptions import FileCreateError  # type: ignore[import-untyped]

    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as folder:
        book = xlsxwriter.Workbook(
            stream, {"constant_memory": True, "tmpdir": folder, "use_zip64": True}
        )
        try:
            yield book
            book.close()
        except FileCreateError as error:
            raise error.args[0] from None  # the OSError that it wraps
        finally:
            for sheet in book.worksheets():
                if isinstance(sheet.row_data_fh, io.IOBase):
                    sheet.row_data_fh.close()


def put_text(sheet: Any, row: int, column: int, text: str, style: Any = None) -> None:
    if not text.isascii():
        text = text.encode("utf-8", "backslashreplace").decode()
    if len(text) > EXCEL_CELL_CHARACTERS:
        text = text[: EXCEL_CELL_CHARACTERS - 1] + "…"
    if text.startswith("<r>") and text.endswith("</r>"):  # XlsxWriter would take this for its XML
        sheet.write_rich_string(row, column, text[0], text[1], text[2:], *filter(None, [style]))
    else:
        sheet.write_string(row, column, text, style)
