"""Reads CSV and TSV: finds the separator, and splits lines so that no quote can swallow a row."""

import csv
import re
from collections import deque
from collections.abc import Iterable, Iterator
from itertools import islice

from radiolaw.errors import input_error
from radiolaw.intake import limits
from radiolaw.intake.registers import decimal_mark, header, messages
from radiolaw.intake.registers.register import IsFact, Record, Register
from radiolaw.intake.registers.table import RegisterTable, Source
from radiolaw.intake.registers.text import TextFile

_SEPARATORS = ",\t;|"
_DECLARED = re.compile(r'"?sep=([^\w"\n])"?[,;\t]*\n?', re.I)
_COMMA = re.compile(r",\d")
_QUOTED_COMMA = re.compile(r'"[^",\n]+,\d')
_SAMPLE_ROWS = 1000
_SAMPLE_CHARACTERS = 2_000_000


def read(text: TextFile, header_row: int | None, is_fact: IsFact) -> Register:
    if re.match(r"<(\?xml|!doctype|html|table|meta|head|style)", text.start, re.I):
        raise input_error(messages.MARKUP)
    declared = _DECLARED.fullmatch(text.lines().readline())
    skip = 1 if declared else 0
    sample = _sample(islice(text.lines(), max(skip, (header_row or 1) - 1), None))
    if header_row and not "".join(sample).strip():
        raise input_error(messages.NO_SUCH_ROW.fill(n=header_row))
    separator = declared[1] if declared else _separator(sample, is_fact)
    padded = any(f'{separator} "' in line for line in sample)
    splitter = _Splitter(separator, padded, None)
    top = list(islice(splitter.records(enumerate(sample)), limits.REGISTER_TITLE_ROWS + 1))
    width = len(top[0 if header_row and top else header.find_row(top, is_fact)][1])

    def records() -> Iterator[Record]:
        lines = islice(enumerate(text.lines(), 1), skip, None)
        return _Splitter(separator, padded, width).records(lines)

    table = RegisterTable(Source(records), is_fact, header_row)
    # This first pass finds the later headers, which the output's own header must allow for.
    if _contains(text, _QUOTED_COMMA if separator == "," else _COMMA):
        mark = decimal_mark.judge(table.rows(), semicolons=separator == ";")
    else:
        mark = decimal_mark.Verdict(False, messages.DECIMAL_POINT, sum(1 for _ in table.rows()))
    reading = [*table.outline.lines(), text.reading(), mark.reading]
    return Register(table.sections, mark.comma, table.rows(), text.progress, reading, mark.rows)


def _sample(lines: Iterable[str]) -> list[str]:
    sample, size, filled = [], 0, 0
    for line in lines:
        sample.append(line)
        size += len(line)
        filled += not line.isspace()
        if filled >= _SAMPLE_ROWS or size >= _SAMPLE_CHARACTERS:
            break
    return sample


def _contains(text: TextFile, pattern: re.Pattern[str]) -> bool:
    stream = text.lines()
    return any(map(pattern.search, iter(lambda: stream.read(1 << 18) + stream.readline(), "")))


def _separator(sample: list[str], is_fact: IsFact) -> str:
    """Choose the separator that gives a header with the most facts, and then the most columns."""

    def score(separator: str) -> tuple[int, int]:
        records = _Splitter(separator, True, None).records(enumerate(sample, 1))
        top = list(islice(records, limits.REGISTER_TITLE_ROWS + 1))
        if not top:
            return 0, 0
        cells = top[header.find_row(top, is_fact)][1]
        return header.count_facts(cells, is_fact), len(cells)

    return max(_SEPARATORS, key=score)


class _Splitter:
    """Splits lines into cells. `width` is the header's number of cells, once that is known."""

    def __init__(self, separator: str, padded: bool, width: int | None) -> None:
        self._separator = separator
        self._width = width
        self._quoted_cell = re.compile(rf'(?:^|{re.escape(separator)}) *"(?:[^"]|"")*+"?')
        self._feed: list[str] = []
        # Fed one text at a time: if a quote is still open, asking for more raises IndexError.
        self._reader = csv.reader(
            iter(self._feed.pop, None), delimiter=separator, strict=True, skipinitialspace=padded
        )

    def records(self, lines: Iterator[tuple[int, str]]) -> Iterator[Record]:
        separator, longest = self._separator, limits.REGISTER_CELL_CHARACTERS
        ahead: deque[tuple[int, str]] = deque()
        unmatched = False  # a refused line may have left a cell open
        while item := (ahead.popleft() if ahead else next(lines, None)):
            number, line = item
            problem = None
            if '"' not in line:
                cells = line.rstrip("\n\x1a").split(separator)
            elif (quoted := self._quoted(line, lines, ahead)) is not None:
                cells = quoted
            else:
                cells, problem = line.rstrip("\n").split(separator), messages.STRAY_QUOTE
            if problem:
                unmatched = True
            elif unmatched and self._width is not None:
                closes = '"' in self._quoted_cell.sub("", line)
                problem = messages.FRAGMENT if closes or len(cells) < self._width else None
                unmatched = not closes
            if len(line) > longest and max(map(len, cells)) > longest:
                problem = messages.LONG_CELL.fill(limit=longest)
            if cells[0].strip() or "".join(cells).strip():
                yield number, cells, problem

    def _parse(self, text: str) -> list[str]:
        self._feed.append(text)
        return next(self._reader)

    def _quoted(
        self, line: str, lines: Iterator[tuple[int, str]], ahead: deque[tuple[int, str]]
    ) -> list[str] | None:
        """Split a line with quotes, taking more lines if a cell runs on. None if one is stray."""
        try:
            return self._parse(line)
        except csv.Error:
            return None
        except IndexError:
            pass
        for taken in range(limits.REGISTER_CELL_LINES - 1):
            if taken == len(ahead):
                ahead.extend(islice(lines, 1))
            if taken == len(ahead):
                return None
            more = ahead[taken][1]
            line += more
            if len(line) > limits.REGISTER_LINE_CHARACTERS:
                return None
            if '"' not in more:
                continue
            try:
                cells = self._parse(line)
            except csv.Error:
                return None
            except IndexError:
                continue
            if self._may_hide_rows(line, cells):
                return None
            for _ in range(taken + 1):
                ahead.popleft()
            return cells
        return None

    def _may_hide_rows(self, text: str, cells: list[str]) -> bool:
        """Whether a record's lines look like rows that lie between two stray quotes.

        That is valid CSV where both are in one column, but to read it so would lose rows unseen.
        """
        if self._width is None:
            return False
        separator = self._separator
        whole_rows = sum(line.count(separator) >= self._width - 1 > 0 for line in text.split("\n"))
        inner = (part for cell in cells for part in cell.split("\n")[1:])
        misfit = len(cells) != self._width and any(separator in part for part in inner)
        return whole_rows > 1 or misfit
