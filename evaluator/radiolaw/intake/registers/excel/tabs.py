"""Opens a workbook of any format, and turns its marked cells into plain ones."""

from collections.abc import Iterator
from contextlib import contextmanager
from typing import BinaryIO

from radiolaw.errors import InputError, input_error
from radiolaw.intake.registers.excel import messages, ods, xlsx
from radiolaw.intake.registers.excel.marked import Marked
from radiolaw.intake.registers.excel.package import Package
from radiolaw.intake.registers.excel.sheet import Tab
from radiolaw.intake.registers.register import RegisterRow
from radiolaw.text.localized import join

_QUOTED_CHARACTERS = 60


def open_tabs(file: BinaryIO, zipped: bool) -> list[Tab]:
    """List a workbook's sheets. Damage, found now or when one is read, is an `InputError`."""
    guard = _refusing_damage()
    return [
        Tab(name, visible, guard(load), guard(has_data))
        for name, visible, load, has_data in guard(_tabs)(file, zipped)
    ]


@contextmanager
def _refusing_damage() -> Iterator[None]:
    try:
        yield
    except InputError:
        raise
    except MemoryError:
        raise input_error(messages.NO_MEMORY) from None
    except Exception as error:  # the parsers meet damage with errors of every kind
        raise input_error(
            messages.DAMAGED_WORKBOOK.fill(why=str(error)[:100] or type(error).__name__)
        ) from None


def _tabs(file: BinaryIO, zipped: bool) -> list[Tab]:
    if not zipped:
        from radiolaw.intake.registers.excel import xls

        return xls.tabs(file)
    package = Package(file)
    if part := xlsx.workbook_part(package):
        return xlsx.tabs(package, part)
    if ods.CONTENT in package:
        return ods.tabs(package)
    raise input_error(messages.OTHER_ZIP)


def unwrap(row: RegisterRow, facts: dict[int, str]) -> RegisterRow:
    """Unwrap marked cells. A fact is read as it is shown, and an unusable one spoils its row."""
    if Marked not in map(type, row.cells):
        return row
    cells: list[object] = list(row.cells)
    problems = []
    for at, cell in enumerate(cells):
        if isinstance(cell, Marked):
            cells[at] = str(cell) if at in facts else cell.carried
            if cell.problem and at in facts:
                shown, value = cell[:_QUOTED_CHARACTERS], cell.carried
                problems.append(cell.problem.fill(column=facts[at], cell=shown, value=str(value)))
    return row._replace(cells=cells, problem=join(problems, "", " ") if problems else row.problem)
