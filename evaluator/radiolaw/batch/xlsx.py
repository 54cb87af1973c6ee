"""Writes xlsx files that print well, and in which text stays text.

XlsxWriter makes the workbook: its styles, headers, filters and page set-up. It takes longer over a
cell than a decision takes over a row, so the rows of a large sheet are encoded apart (see
`xlsx_rows`), kept on disk, and put into its sheets at the end.
"""

import contextlib
import io
import re
import shutil
import zipfile
from collections.abc import Iterator, Sequence
from typing import IO, Any, BinaryIO

from radiolaw.batch.cell_sizes import height
from radiolaw.batch.xlsx_rows import CELL_CHARACTERS, ROW_NUMBER, STYLES, Rows, truncated

EXCEL_ROWS = 1_048_576
HEADING = {"bold": True, "bg_color": "#DDE3EA", "bottom": 1, "text_wrap": True, "valign": "top"}
_A4 = 9
_LAST_ROW = re.compile(rb'(<dimension ref="A1:[A-Z]+)1"')


class SheetBody:
    """The rows under a sheet's header, in a file, and the width that each column needs."""

    def __init__(self, file: IO[bytes], columns: int) -> None:
        self.file, self.count, self.widths = file, 0, [0] * columns

    @property
    def room(self) -> int:
        """How many more rows the sheet can hold."""
        return EXCEL_ROWS - 1 - self.count

    def add(self, rows: Rows) -> None:
        numbered = enumerate(rows.xml, self.count + 2)
        self.file.write(b"".join([row.replace(ROW_NUMBER, b"%d" % n) for n, row in numbered]))
        self.count += len(rows.xml)
        if rows.xml:
            self.widths = list(map(max, self.widths, rows.widths))


@contextlib.contextmanager
def new_workbook(stream: BinaryIO, bodies: Sequence[SheetBody] = ()) -> Iterator[Any]:
    """Yield a workbook to fill. Its first sheets get only a header, which the `bodies` follow."""
    import xlsxwriter  # type: ignore[import-untyped]

    frame = io.BytesIO()
    book = xlsxwriter.Workbook(frame, {"in_memory": True})
    for style in STYLES.values():  # numbers the styles in this order, as the encoded rows expect
        book.add_format(style)._get_xf_index()  # noqa: SLF001
    yield book
    book.close()
    parts = {f"xl/worksheets/sheet{n}.xml": body for n, body in enumerate(bodies, 1)}
    with (
        zipfile.ZipFile(frame) as source,
        zipfile.ZipFile(stream, "w", zipfile.ZIP_DEFLATED, compresslevel=2) as package,
    ):
        for name in source.namelist():
            if name in parts:
                _write_sheet(package, name, source.read(name), parts[name])
            else:
                package.writestr(name, source.read(name))


def _write_sheet(package: zipfile.ZipFile, name: str, frame: bytes, body: SheetBody) -> None:
    head, end, tail = frame.partition(b"</sheetData>")
    is_huge = body.file.tell() + 2 * len(frame) > zipfile.ZIP64_LIMIT
    body.file.seek(0)
    with package.open(name, "w", force_zip64=is_huge) as part:
        part.write(_LAST_ROW.sub(rb'\g<1>%d"' % (body.count + 1), head, count=1))
        shutil.copyfileobj(body.file, part)
        part.write(end + tail)


def add_sheet(book: Any, name: str, *, pages_tall: int = 0) -> Any:
    """Add a sheet that prints on A4, landscape and one page wide, with numbered pages."""
    sheet = book.add_worksheet(name)
    sheet.set_paper(_A4)
    sheet.set_landscape()
    sheet.fit_to_pages(1, pages_tall)
    sheet.set_margins(left=0.3, right=0.3, top=0.5, bottom=0.6)
    sheet.set_footer("&L&F&C&A&R&P / &N")
    return sheet


def put_header(sheet: Any, names: Sequence[str], widths: Sequence[int], style: Any) -> None:
    """Write a first row that stays in view, and is repeated on every printed page."""
    for n, name in enumerate(names):
        put_text(sheet, 0, n, name, style)
    sheet.set_row(0, max(map(height, names, widths)))
    sheet.freeze_panes(1, 0)
    sheet.repeat_rows(0)
    sheet.hide_gridlines(0)  # that is, print them


def put_text(sheet: Any, row: int, column: int, text: str, style: Any = None) -> None:
    text = truncated(text.encode("utf-8", "backslashreplace").decode(), CELL_CHARACTERS)
    if text.startswith("<r>") and text.endswith("</r>"):  # XlsxWriter would take this for its XML
        sheet.write_rich_string(row, column, text[0], text[1], text[2:], *filter(None, [style]))
    else:
        sheet.write_string(row, column, text, style)
