"""Reads a workbook as a register: chooses the sheets, and yields their rows."""

from collections.abc import Iterator
from typing import BinaryIO, NamedTuple

from radiolaw.errors import InputError, input_error
from radiolaw.intake.registers import decimal_mark, header, messages, reading
from radiolaw.intake.registers.excel.results import without_findings
from radiolaw.intake.registers.excel.sheet import Sheet, Tab
from radiolaw.intake.registers.excel.tabs import open_tabs, unwrap
from radiolaw.intake.registers.register import IsFact, Layout, Register, RegisterRow
from radiolaw.intake.registers.table import RegisterTable, Source
from radiolaw.text.localized import Localized, join, untranslated


class _Page(NamedTuple):
    """A sheet that has been read, and the table on it."""

    tab: Tab
    sheet: Sheet
    table: RegisterTable

    def rows(self) -> Iterator[RegisterRow]:
        section, facts = None, {}
        for row in self.table.rows():
            if row.section is not section and (section := row.section):
                facts = {at: section.header[at] for at in section.facts}
            yield unwrap(row, {} if row.skipped else facts)

    def reading(self) -> list[Localized]:
        lines = [messages.SHEET.fill(name=self.tab.name), *self.table.outline.lines()]
        end = max(self.table.outline.header_rows, default=0)
        if hidden := [number for number in self.sheet.hidden_rows if number > end]:
            lines.append(messages.HIDDEN_ROWS.fill(rows=reading.row_numbers(hidden, len(hidden))))
        return lines


def read(file: BinaryIO, zipped: bool, layout: Layout, is_fact: IsFact) -> Register:
    tabs = open_tabs(file, zipped)
    if layout.sheet is not None:
        pages = [_page(_named(tabs, layout.sheet), layout, is_fact)]
    else:
        pages = _likeliest(tabs, layout, is_fact)
    mark = decimal_mark.judge((row for page in pages for row in page.rows()), semicolons=False)
    done = 0

    def rows() -> Iterator[RegisterRow]:
        nonlocal done
        for page in pages:
            for row in page.rows():
                done += 1
                yield row

    lines = [line for page in pages for line in page.reading()]
    lines += [*_unread(tabs, [page.tab for page in pages], layout), mark.reading]
    sections = [section for page in pages for section in page.table.sections]
    return Register(
        sections, mark.comma, rows(), lambda: done / max(mark.rows, 1), lines, mark.rows
    )


def _page(tab: Tab, layout: Layout, is_fact: IsFact) -> _Page:
    sheet = tab.load()
    name = tab.name if layout.all_sheets else None
    source = Source(lambda: iter(sheet.records), name, sheet.merged_across, None)
    try:
        return _Page(tab, sheet, RegisterTable(source, is_fact, layout.header_row))
    except InputError as error:
        where = messages.IN_SHEET.fill(name=tab.name)
        raise input_error(where, *(what for _, what in error.problems)) from None


def _unread(tabs: list[Tab], read: list[Tab], layout: Layout) -> Iterator[Localized]:
    """Name the sheets that hold data and were not read."""
    others = [tab for tab in tabs if tab not in read and tab.has_data()]
    shown = messages.FACTLESS_SHEETS if layout.all_sheets else messages.UNREAD_SHEETS
    for what, visible in ((shown, True), (messages.HIDDEN_SHEETS, False)):
        if names := [tab.name for tab in others if tab.visible is visible]:
            yield what.fill(names=reading.names(names))


def _names(tabs: list[Tab], chosen: list[Tab]) -> Localized:
    return join(untranslated(f"{at} {tab.name}") for at, tab in enumerate(tabs, 1) if tab in chosen)


def _named(tabs: list[Tab], sheet: str) -> Tab:
    """Find a sheet by name or else by number, since one may be named 2 or 114."""
    wanted = sheet.strip().casefold()
    for found in (
        [tab for tab in tabs if tab.name == sheet],
        [tab for tab in tabs if tab.name.strip().casefold() == wanted],
        [tab for at, tab in enumerate(tabs, 1) if str(at) == wanted],
    ):
        if found:
            return found[0]
    raise input_error(messages.NO_SUCH_SHEET.fill(sheet=sheet, names=_names(tabs, tabs)))


def _likeliest(tabs: list[Tab], layout: Layout, is_fact: IsFact) -> list[_Page]:
    """Read the visible sheets with rows under a header of facts, or else those with data.

    Without `all_sheets` there must be just one, and several facts count for more than one.
    """
    best = False, False, False
    pages: list[_Page] = []
    rivals: list[Tab] = []
    for tab in without_findings(tabs):
        if not tab.visible or not (records := tab.load().records):
            continue
        if layout.header_row and all(record[0] != layout.header_row for record in records):
            continue
        page = _page(tab, layout, is_fact)
        names, _, facts, _ = page.table.outline.section
        # A unit in a header marks a register, though its names may need --map.
        has_units = layout.all_sheets and any(map(header.has_measure, names))
        has_several = layout.all_sheets or len(facts) > 1
        rank = bool(facts) or has_units, page.table.has_rows, has_several
        if rank > best or not pages:
            best, pages, rivals = rank, [page], [tab]
        elif rank == best:
            rivals.append(tab)
            if layout.all_sheets:
                pages.append(page)
    if not pages:
        row = layout.header_row
        raise input_error(messages.NO_SUCH_ROW.fill(n=row) if row else messages.NO_ROWS)
    if len(rivals) > len(pages):
        raise input_error(messages.WHICH_SHEET.fill(names=_names(tabs, rivals)))
    return pages
