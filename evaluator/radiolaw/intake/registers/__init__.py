"""Reads registers of many cases: CSV, TSV, workbooks, JSON and JSON Lines, told by content."""

import shutil
import sys
import tempfile
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from functools import lru_cache
from pathlib import Path
from typing import BinaryIO

from radiolaw.errors import InputDiagnostic, InputError, input_error, unreadable
from radiolaw.intake.registers import delimited, json_rows, messages
from radiolaw.intake.registers.register import (
    IsFact,
    Layout,
    Register,
    RegisterRow,
    RegisterSection,
)
from radiolaw.intake.registers.text import TextFile

__all__ = ["Layout", "Register", "RegisterRow", "RegisterSection", "open_register"]

_ZIP = b"PK\x03\x04"
_COMPOUND_FILE = b"\xd0\xcf\x11\xe0"


@contextmanager
def open_register(path: Path | None, layout: Layout, *, is_fact: IsFact) -> Iterator[Register]:
    """Open a file, or standard input for None. `is_fact` finds the header under title rows."""
    name = str(path) if path else ""
    with ExitStack() as stack:
        try:
            file = _seekable(path, stack)
            register = _read(
                file, path.suffix.lower() if path else "", layout, lru_cache(4096)(is_fact)
            )
        except OSError as error:
            raise unreadable(error, name) from None
        except InputError as error:
            raise InputError(InputDiagnostic(name, what) for _, what in error.problems) from None
        yield register


def _seekable(path: Path | None, stack: ExitStack) -> BinaryIO:
    """Open the input so that it can be read more than once: a pipe is first copied to disk."""
    source = stack.enter_context(path.open("rb")) if path else sys.stdin.buffer
    if path and source.seekable():
        return source
    spool = stack.enter_context(tempfile.TemporaryFile())  # noqa: SIM115
    shutil.copyfileobj(source, spool)
    spool.seek(0)
    return spool


def _read(file: BinaryIO, suffix: str, layout: Layout, is_fact: IsFact) -> Register:
    if layout.all_sheets and layout.sheet is not None:
        raise input_error(messages.ONE_OR_ALL_SHEETS)
    start = file.read(4)
    if start in (_ZIP, _COMPOUND_FILE):
        from radiolaw.intake.registers.excel import workbook

        if layout.rows_key is not None:
            raise input_error(messages.NO_KEYS)
        return workbook.read(file, start == _ZIP, layout, is_fact)
    if layout.sheet is not None:
        raise input_error(messages.NO_SHEETS)
    text = TextFile(file)
    if json_rows.is_json(text.start, suffix):
        if layout.header_row:
            raise input_error(messages.NO_HEADER_IN_JSON)
        return json_rows.read(text, layout.rows_key, is_fact)
    if layout.rows_key is not None:
        raise input_error(messages.NO_KEYS)
    return delimited.read(text, layout.header_row, is_fact)
