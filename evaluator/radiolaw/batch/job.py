"""Decides a chunk of raw rows and encodes the output. This is what a worker process runs."""

from collections import Counter
from collections.abc import Sequence
from typing import Any, NamedTuple

from radiolaw.batch.advice import Mend
from radiolaw.batch.columns import Columns
from radiolaw.batch.encoders import ENCODERS, finite
from radiolaw.batch.input_columns import InputColumns
from radiolaw.batch.plan import Plan
from radiolaw.batch.result_cells import ResultCells
from radiolaw.batch.workbook import ChunkEncoder
from radiolaw.bundle import Bundle
from radiolaw.errors import Error
from radiolaw.intake.errors import row_message
from radiolaw.intake.registers import RegisterSection
from radiolaw.result import Result
from radiolaw.text.localized import Localized

RawRow = tuple[int, Any, Localized | None, Localized | None, RegisterSection | None]
"""A `RegisterRow` as a plain tuple, which pickles faster."""


class Settings(NamedTuple):
    """How rows are read and written. JSON rows have no `sections`; a table shows their `keys`."""

    form: str
    lang: str
    sections: Sequence[RegisterSection]
    keys: list[str]
    decimal_comma: bool


class DecidedChunk(NamedTuple):
    """The output (bytes, or a workbook's rows), its statuses, and JSON keys that are no facts."""

    output: Any
    counts: Counter[str]
    carried: list[str]
    mends: Counter[Mend]


class Job:
    def __init__(self, bundle: Bundle, columns: Columns, settings: Settings) -> None:
        self._bundle, self._columns, self._settings = bundle, columns, settings
        form, lang, sections, _, decimal_comma = settings
        self._cells = ResultCells(bundle.catalogue, columns.decision, lang)
        self.plans = columns.for_sections(sections, decimal_comma)
        self.inputs = InputColumns(self.plans, bundle.catalogue, decimal_comma, lang)
        self._workbook = None
        if form == "xlsx":
            self._workbook = ChunkEncoder(columns, self.inputs.numeric, lang)

    def __reduce__(self) -> tuple[object, ...]:
        return Job, (self._bundle, self._columns, self._settings)

    def __call__(self, rows: list[RawRow]) -> DecidedChunk:
        form, _, _, keys, _ = self._settings
        lines: list[object] = []
        statuses, carried = [], {}
        mends: Counter[Mend] = Counter()
        for number, given, problem, skipped, section in rows:
            plan, cells = (self.plans[section], given) if section else self._columns.for_row(given)
            if not (section or problem or plan.problems):
                carried.update(plan.carried)
            if why := skipped or plan.why_skipped(cells, problem):
                status, outcome = self._undecided("skipped", why.say(self._settings.lang))
                result = None
            else:
                result, status, outcome = self._decide(plan, cells, problem, mends)
            statuses.append(status)
            sheet = section and section.sheet
            if result and self._workbook:
                own_cells = [sheet, *(cells[n] for n in plan.carried.values())]
                self._workbook.add_findings(number, own_cells, result)
            if form == "jsonl":
                place = {"sheet": sheet, "row": number} if sheet else {"row": number}
                own = {name: finite(cells[n]) for name, n in plan.carried.items()}
                lines.append({**place, **outcome, "columns": own})
            elif section:
                lines.append([*self.inputs.cells(section, given), number, *outcome])
            else:
                values = [given.get(key) if type(given) is dict else None for key in keys]
                lines.append([*values, number, *outcome])
        encode = self._workbook or ENCODERS[form]
        return DecidedChunk(encode(lines), Counter(statuses), list(carried), mends)

    def _decide(
        self, plan: Plan, cells: list[Any], problem: Localized | None, mends: Counter[Mend]
    ) -> tuple[Result | None, str, Any]:
        """Return a row's result, status and output. Options that would help go into `mends`."""
        try:
            result = self._bundle.decide(self._columns.decision, plan.facts(cells, problem))
            outcome = result.to_dict() if self._settings.form == "jsonl" else self._cells.of(result)
        except Error as error:
            mends.update(() if problem else plan.mends(cells))
            why = row_message(error, self._bundle.catalogue).say(self._settings.lang)
            return None, *self._undecided("error", why)
        if plan.hints and result.status == "needs_facts":
            mends.update(plan.hints)
        return result, result.status, outcome

    def _undecided(self, status: str, why: str) -> tuple[str, Any]:
        if self._settings.form == "jsonl":
            return status, {"status": status, "message": why}
        return status, (self._cells.of_error if status == "error" else self._cells.of_skipped)(why)
