"""Writes the workbook of a batch: its results, their findings and a summary."""

import contextlib
import itertools
import tempfile
from collections import Counter
from collections.abc import Iterable, Sequence
from typing import Any, BinaryIO, NamedTuple

from radiolaw.batch import messages, xlsx, xlsx_rows
from radiolaw.batch.cell_sizes import column_width, height, text_width
from radiolaw.batch.cells import format_cell
from radiolaw.batch.columns import Columns
from radiolaw.batch.encoders import plain_cell
from radiolaw.batch.finding_rows import FindingRows
from radiolaw.batch.result_cells import STATUSES
from radiolaw.batch.xlsx import SheetBody, add_sheet, put_header, put_text
from radiolaw.batch.xlsx_rows import COLOURS, STYLES, Coloured, Rows
from radiolaw.errors import input_error
from radiolaw.intake.registers.messages import FINDINGS_SHEET, RESULTS_SHEET
from radiolaw.result import Result
from radiolaw.text.localized import Localized, untranslated

_STATUS_AT = 1 - len(messages.RESULT_COLUMNS)  # counted from the end of a row
_BY_NAME = {name: Coloured(name, key) for key, names in STATUSES.items() for name in names}
_NAMING_CELLS = 2  # the first may be only a serial number
_NAME_CHARACTERS = 80

# Widths, in characters
_UNWRAPPED_RESULT = 15  # any number is as short
_UNWRAPPED_FINDING = 60
_UNWRAPPED_HEADER = 8
_LEGIBLE_PAGE = 260
_SUMMARY_LABEL, _SUMMARY_TEXT = 18, 110


class Sheets(NamedTuple):
    """The rows that a chunk of a register adds to the results and to the findings."""

    results: Rows
    findings: Rows


def check_size(rows: int) -> None:
    """Refuse a number of results that one sheet cannot hold."""
    if rows >= xlsx.EXCEL_ROWS:
        raise input_error(messages.TOO_MANY_ROWS.fill(n=xlsx.EXCEL_ROWS - 1))


class ChunkEncoder:
    """Encodes chunks of rows for the workbook. Figures in `numeric` columns become numbers."""

    def __init__(self, columns: Columns, numeric: set[int], lang: str) -> None:
        self._finding_rows = FindingRows(columns.catalogue, lang)
        self._findings: list[tuple[Any, ...]] = []
        self._numeric = numeric

    def add_findings(self, number: int, own_cells: Iterable[object], result: Result) -> None:
        """Keep a row's findings, named by the first of its cells that are no facts."""
        filled = (it if type(it) is str else str(plain_cell(it)) for it in own_cells if it)
        name = " / ".join(itertools.islice(filled, _NAMING_CELLS))[:_NAME_CHARACTERS]
        self._findings += [(number, name, *row) for row in self._finding_rows.of(result.report)]

    def __call__(self, lines: list[Any]) -> Sheets:
        """Encode the results, with the findings that were kept since the last chunk."""
        for line in lines:
            line[_STATUS_AT] = _BY_NAME[line[_STATUS_AT]]
        findings, self._findings = self._findings, []
        results = xlsx_rows.encode(lines, _UNWRAPPED_RESULT, self._numeric)
        return Sheets(results, xlsx_rows.encode(findings, _UNWRAPPED_FINDING))


def write_results(
    stream: BinaryIO,
    header: list[str],
    chunks: Iterable[Sheets],
    counts: Counter[str],
    columns: Columns,
    reading: Sequence[Localized],
    lang: str,
) -> None:
    """Write the workbook, of no more results than `check_size` allows.

    `counts` are those by status, and are complete once all the chunks have been read.
    """
    finding_header = [name.say(lang) for name in messages.FINDING_COLUMNS]
    with contextlib.ExitStack() as stack:

        def new_body(names: list[str]) -> SheetBody:
            return SheetBody(stack.enter_context(tempfile.TemporaryFile()), len(names))

        results, findings = new_body(header), [new_body(finding_header)]
        for chunk in chunks:
            results.add(chunk.results)
            left, widths = chunk.findings
            while len(left) > (room := findings[-1].room):
                findings[-1].add(Rows(left[:room], widths))
                findings.append(new_body(finding_header))
                left = left[room:]
            findings[-1].add(Rows(left, widths))
        book = stack.enter_context(xlsx.new_workbook(stream, [results, *findings]))
        sheet = _add_table(book, RESULTS_SHEET.say(lang), header, results)
        about = _about(columns, lang) + [(messages.HOW_READ, line) for line in reading]
        if _fold_empty_columns(sheet, header, results):
            about.append((RESULTS_SHEET, messages.EMPTY_COLUMNS_FOLDED))
        for n, body in enumerate(findings, 1):
            name = FINDINGS_SHEET.say(lang) + (f" {n}" if n > 1 else "")
            _add_table(book, name, finding_header, body)
        about.append((FINDINGS_SHEET, messages.ABOUT_FINDINGS))
        if findings[1:]:
            about.append((FINDINGS_SHEET, messages.FINDINGS_CONTINUE.fill(n=len(findings))))
        _add_summary(book, about, counts, lang)


def _widths(header: Sequence[str], body: SheetBody) -> list[int]:
    names = (column_width(text_width(name), _UNWRAPPED_HEADER) for name in header)
    return list(map(max, names, body.widths))


def _add_table(book: Any, name: str, header: Sequence[str], body: SheetBody) -> Any:
    sheet, widths = add_sheet(book, name), _widths(header, body)
    put_header(sheet, header, widths, book.add_format(xlsx.HEADING))
    sheet.autofilter(0, 0, body.count, len(header) - 1)
    sheet.ignore_errors({"number_stored_as_text": f"A1:XFD{body.count + 1}"})  # identifiers
    for n, wide in enumerate(widths):
        sheet.set_column(n, n, wide)
    return sheet


def _fold_empty_columns(sheet: Any, header: list[str], body: SheetBody) -> bool:
    """Collapse the register's empty columns, as a template has, if they would shrink the print."""
    widths = _widths(header, body)
    own = body.widths[: -len(messages.RESULT_COLUMNS)]
    empty = [n for n, longest in enumerate(own) if not longest]
    if not body.count or sum(widths) <= _LEGIBLE_PAGE:
        return False
    for n in empty:
        sheet.set_column(n, n, widths[n], None, {"level": 1, "hidden": True})
    return bool(empty)


def _add_summary(
    book: Any, about: list[tuple[Localized, Localized]], counts: Counter[str], lang: str
) -> None:
    sheet = add_sheet(book, messages.SUMMARY.say(lang), pages_tall=1)
    heading = book.add_format(xlsx.HEADING)
    sheet.set_column(0, 0, _SUMMARY_LABEL)
    sheet.set_column(1, 1, _SUMMARY_TEXT, book.add_format(STYLES["text"] | {"align": "left"}))
    for n, (label, text) in enumerate(about):
        put_text(sheet, n, 0, label.say(lang), heading)
        put_text(sheet, n, 1, text.say(lang))
        sheet.set_row(n, height(text.say(lang), _SUMMARY_TEXT))
    put_text(sheet, len(about) + 1, 0, messages.ROWS.say(lang), heading)
    sheet.write_number(len(about) + 1, 1, counts.total())
    for n, status in enumerate(COLOURS, len(about) + 2):
        put_text(sheet, n, 0, STATUSES[status].say(lang), book.add_format(STYLES[status]))
        sheet.write_number(n, 1, counts[status])


def _about(columns: Columns, lang: str) -> list[tuple[Localized, Localized]]:
    catalogue = columns.catalogue
    entry = catalogue.decisions[columns.decision]
    constants = [
        f"{target.path} = {format_cell(value, target.entry.type, catalogue, lang)}"
        for target, value in columns.constants
    ]
    return [
        # A bare title may be a fact's name too, and this sheet would then pass for a register.
        (messages.DECISION, messages.DECISION_TITLE.fill(title=entry.title)),
        (messages.EDITION, catalogue.edition.title),
        (messages.NOTICE, catalogue.edition.notice),
        (messages.RULES_HASH, untranslated(catalogue.digest)),
        *((untranslated("--set"), untranslated(text)) for text in constants),
    ]
