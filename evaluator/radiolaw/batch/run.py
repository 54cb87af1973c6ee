"""Runs a batch, from a register to its output."""

import codecs
import contextlib
import itertools
import pickle
import tempfile
from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from pathlib import Path
from typing import IO, Any, BinaryIO

from radiolaw.batch import advice, messages, workbook, workers
from radiolaw.batch.columns import Columns
from radiolaw.batch.encoders import as_csv
from radiolaw.batch.job import DecidedChunk, Job, RawRow, Settings
from radiolaw.batch.result_cells import STATUSES
from radiolaw.bundle import Bundle
from radiolaw.errors import input_error
from radiolaw.intake import limits
from radiolaw.intake.registers import Layout, Register, open_register
from radiolaw.intake.registers.reading import names
from radiolaw.text.localized import Localized, join

CHUNK_ROWS = 1000

Report = Callable[[int, float | None], None]
"""Is told the number of rows that are done, and their share if that is known."""


class BatchRun:
    """One batch. It gathers `counts` by status, and the `carried` columns that are no facts.

    A large register is shared among worker processes, unless `parallel` is false.
    """

    def __init__(
        self, bundle: Bundle, columns: Columns, form: str, lang: str, *, parallel: bool = True
    ) -> None:
        self._parallel = parallel
        self._reading: Sequence[Localized] = ()
        self._bundle, self._columns, self._form, self._lang = bundle, columns, form, lang
        self.counts: Counter[str] = Counter()
        self.mends: Counter[advice.Mend] = Counter()
        self.carried: dict[str, object] = {}

    def decide_file(
        self, source: Path | None, layout: Layout, stream: BinaryIO, report: Report
    ) -> None:
        """Decide every row of a file, or of standard input for None, and write the results."""
        with open_register(source, layout, is_fact=self._columns.is_fact) as opened:
            register = self._columns.checked(opened)
            self._reading = register.reading
            self._write(register, stream, report)

    def account(self) -> list[Localized]:
        """Say how the file was read, and which of its columns were only carried through."""
        carried = [messages.CARRIED.fill(all=names(self.carried))] if self.carried else []
        return [*self._reading, *carried]

    def tally(self) -> Localized:
        """Say how many rows there were, and how many of each status."""
        total = self.counts.total()
        rows = messages.ROW_COUNT.fill(n=total, s="s" * (total != 1))
        counts = ((name, self.counts[key]) for key, name in STATUSES.items())
        each = join(messages.STATUS_COUNT.fill(name=name, n=n) for name, n in counts if n)
        return join([rows, each], "：", ": ") if total else rows

    def _write(self, register: Register, stream: BinaryIO, report: Report) -> None:
        chunks, progress = _chunks(register), register.progress
        keys: list[str] = []
        with contextlib.ExitStack() as stack:
            if self._form == "xlsx":
                workbook.check_size(register.size)
            if not register.sections and self._form != "jsonl":
                spool = stack.enter_context(tempfile.TemporaryFile())
                keys = _spool(chunks, spool)
                size = spool.tell()
                chunks, progress = _read_back(spool, size), lambda: spool.tell() / size
            settings = Settings(
                self._form, self._lang, register.sections, keys, register.decimal_comma
            )
            job = Job(self._bundle, self._columns, settings)
            keys = keys or job.inputs.header
            for plan in job.plans.values():
                self.carried.update(plan.carried)
            finished: Iterator[DecidedChunk] = map(job, chunks)
            if self._parallel:
                finished = stack.enter_context(contextlib.closing(workers.in_order(job, chunks)))

            def outputs() -> Iterator[Any]:
                for done in finished:
                    self.counts.update(done.counts)
                    advice.gather(self.mends, done.mends)
                    if len(self.carried) < limits.REGISTER_COLUMNS:
                        self.carried.update(dict.fromkeys(done.carried))
                    yield done.output
                    report(self.counts.total(), progress())

            header = [*keys, *(name.say(self._lang) for name in messages.RESULT_COLUMNS)]
            if self._form == "xlsx":
                columns, lang = self._columns, self._lang
                workbook.write_results(
                    stream, header, outputs(), self.counts, columns, register.reading, lang
                )
                return
            if self._form == "csv":
                stream.write(codecs.BOM_UTF8 + as_csv([header]))
            stream.writelines(outputs())


def _chunks(register: Register) -> Iterator[list[RawRow]]:
    rows: Iterator[Any] = map(tuple, register.rows)
    while chunk := list(itertools.islice(rows, CHUNK_ROWS)):
        yield chunk


def _spool(chunks: Iterator[list[RawRow]], spool: IO[bytes]) -> list[str]:
    """Put JSON rows on disk and return their keys, all of which a table's header needs."""
    keys: dict[str, object] = {}
    for chunk in chunks:
        for _, given, *_ in chunk:
            if isinstance(given, dict):
                keys.update(given)
        if len(keys) > limits.REGISTER_COLUMNS:
            raise input_error(messages.TOO_MANY_KEYS.fill(n=limits.REGISTER_COLUMNS))
        pickle.dump(chunk, spool)
    return list(keys)


def _read_back(spool: IO[bytes], size: int) -> Iterator[list[RawRow]]:
    spool.seek(0)
    while spool.tell() < size:
        yield pickle.load(spool)
