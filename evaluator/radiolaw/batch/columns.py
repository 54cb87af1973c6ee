"""Applies the user's options to a register's columns, and gives a plan for each header."""

import functools
import itertools
import re
from collections import Counter
from collections.abc import Iterable, Iterator, Mapping, Sequence
from typing import Any

from radiolaw.batch import advice, cells, headers, likely_fact, messages
from radiolaw.batch.fillers import Fillers
from radiolaw.batch.headers import Target
from radiolaw.batch.options import Options
from radiolaw.batch.plan import Facts, Plan
from radiolaw.errors import InputDiagnostic, InputError, input_error, suggestion
from radiolaw.intake import names
from radiolaw.intake.errors import BadValueError, quoted
from radiolaw.intake.registers import Register, RegisterRow, RegisterSection
from radiolaw.model.catalogue import Catalogue
from radiolaw.text.localized import join

_NO_OPTIONS = Options()
_POSITION = re.compile(r"#[0-9]+")
_SAMPLE_ROWS = 5000
"""A refusal looks at this many rows for values that will need an option too."""


class Columns:
    """One decision's way of reading a register, with the user's options.

    `renames` and `unit_columns` are by folded header or `#number`.
    """

    def __init__(self, catalogue: Catalogue, decision: str, options: Options = _NO_OPTIONS) -> None:
        self.catalogue, self.decision, self.options = catalogue, decision, options
        self.used = {key: catalogue.facts[key] for key in catalogue.decisions[decision].facts}
        self.plan = functools.lru_cache(maxsize=256)(functools.partial(Plan, self))
        self.meaning = functools.lru_cache(maxsize=4096)(self._meaning)
        self.reader = functools.cache(functools.partial(cells.reader, catalogue))
        self.renames: dict[str, Target | None] = {}
        for old, new in options.renames:
            target = self._named(new, "--map") if new.strip() else None
            if self.renames.setdefault(headers.folded(old), target) != target:
                raise input_error(messages.MAPPED_TWICE.fill(name=quoted(old)), path="--map")
        self.unit_columns: dict[str, str] = {}
        for name, column in options.unit_columns:
            self._add_unit_column(name, column)
        self.fillers = Fillers(catalogue, decision, options, self._named)
        self.constants = self.fillers.constants

    def __reduce__(self) -> tuple[object, ...]:
        return Columns, (self.catalogue, self.decision, self.options)

    def _named(self, name: str, option: str) -> Target | None:
        """Find the fact named in an option; None for one that only other decisions use."""
        try:
            found = headers.target(name, self.used, self.catalogue)
            if found or headers.target(name, self.catalogue.facts, self.catalogue):
                return found
        except BadValueError as error:
            raise input_error(error.what, path=f"{option} {quoted(name)}") from None
        known = [spelt for fact in self.used.values() for spelt in (fact.key, fact.name)]
        near = likely_fact.loose_match(name, self.used, self.catalogue)
        hint = suggestion(near, [near]) if near else suggestion(name, known)
        raise input_error(messages.NO_SUCH_FACT.fill(name=quoted(name)), hint, path=option)

    def _add_unit_column(self, name: str, column: str) -> None:
        option = "--unit-column"
        target = self._named(name, option)
        if not column.strip():
            raise input_error(messages.NO_VALUE.fill(name=quoted(name)), path=option)
        if target is None:
            return
        if not names.units_of(target.entry):
            raise input_error(messages.HAS_NO_UNIT.fill(name=quoted(name)), path=option)
        column = headers.folded(column)
        if self.unit_columns.setdefault(target.path, column) != column:
            raise input_error(messages.MAPPED_TWICE.fill(name=quoted(name)), path=option)

    def _meaning(self, header: str) -> Target | str | None:
        """The fact that a header names, or else the name that it nearly is."""
        if not header.strip():
            return None
        found = headers.target(header, self.used, self.catalogue)
        return found or likely_fact.near_miss(header, self.used, self.catalogue)

    def is_fact(self, header: str) -> bool:
        """Whether a cell names a fact, by which `open_register` finds the header row."""
        if headers.folded(header) in self.renames:
            return True
        try:
            return headers.target(header, self.used, self.catalogue) is not None
        except BadValueError as error:
            return isinstance(error, names.BadKeyError)

    def checked(self, register: Register) -> Register:
        """Check the header and the options against each other, and return the register to read.

        A refusal names every fault, with the options that the header and the first rows need.
        """
        if register.header is None:
            return register._replace(rows=self._with_keys_checked(register.rows))
        plans = {it: self._plan(it, register.decimal_comma) for it in register.sections}
        labels = [label for plan in plans.values() for label in plan.labels]
        known = [name for section in plans for name in section.header]
        problems = self._absent_columns(labels, known, False) + plans[register.sections[0]].problems
        if problems:
            mends = Counter(mend for plan in plans.values() for mend in plan.header_mends)
            for row in itertools.islice(register.rows, _SAMPLE_ROWS):
                if row.section and not (row.problem or row.skipped):
                    mends.update(plans[row.section].mends(list(row.cells)))
            mends.update(hint for plan in plans.values() for hint in plan.hints)
            said = advice.lines(mends, self.catalogue)
            raise InputError([*problems, *(InputDiagnostic("", line) for line in said)])
        notes = dict.fromkeys(note for plan in plans.values() for note in plan.notes)
        return register._replace(reading=[*register.reading, *notes])

    def _wanted_columns(self) -> list[tuple[str, str]]:
        return [
            *(("--map", old) for old, _ in self.options.renames),
            *(("--unit-column", column) for _, column in self.options.unit_columns),
        ]

    def _absent_columns(
        self, labels: Iterable[str], known: Sequence[str], is_json: bool
    ) -> list[InputDiagnostic]:
        """A fault for each column that an option names, and that is not among the `labels`."""
        present, problems = set(labels), []
        for option, name in self._wanted_columns():
            if headers.folded(name) not in present:
                hint = suggestion(name, known)
                if _POSITION.fullmatch(headers.folded(name)):
                    hint = messages.KEYS_HAVE_NO_NUMBER if is_json else messages.HOW_TO_COUNT
                said = [messages.NO_SUCH_COLUMN.fill(name=quoted(name)), hint]
                problems.append(InputDiagnostic(option, join((s for s in said if s.zh), "", " ")))
        return problems

    def _with_keys_checked(self, rows: Iterator[RegisterRow]) -> Iterator[RegisterRow]:
        """Pass JSON rows on. After the last, refuse an option that named a key which none had."""
        wanted = {headers.folded(name) for _, name in self._wanted_columns()}
        keys: dict[str, str] = {}
        for row in rows:
            if wanted and isinstance(row.cells, dict) and not row.cells.keys() <= keys.keys():
                fresh = {key: headers.folded(key) for key in row.cells}
                if len(keys) < advice.MOST_KEPT or wanted.intersection(fresh.values()):
                    keys |= fresh
                wanted.difference_update(fresh.values())
            yield row
        if wanted and keys:
            raise InputError(self._absent_columns(keys.values(), list(keys), True))

    def _plan(self, section: RegisterSection, decimal_comma: bool) -> Plan:
        return Plan(self, section.header, decimal_comma, section.positions)

    def for_sections(
        self, sections: Sequence[RegisterSection], decimal_comma: bool
    ) -> dict[RegisterSection, Plan]:
        """Plan a table. A fault in its first header refuses it; a later one spoils its own rows."""
        plans = {section: self._plan(section, decimal_comma) for section in sections}
        if sections and (problems := plans[sections[0]].problems):
            raise InputError(problems)
        factless = [
            plan
            for section, plan in plans.items()
            if not (plan.problems or self._gives_facts(section, plan))
        ]
        if factless and len(factless) == len(plans):
            command = f"radiolaw example {self.decision} --format xlsx -o template.xlsx"
            said = advice.lines(Counter(factless[0].hints), self.catalogue)
            lines = [messages.NO_FACTS.fill(command=command), messages.IF_NO_HEADER, *said]
            raise InputError(InputDiagnostic("", line) for line in lines)
        for plan in factless:
            plan.problems.append(InputDiagnostic("", messages.NO_FACTS_IN_SECTION))
            plan.header_mends += plan.hints
        return plans

    def _gives_facts(self, section: RegisterSection, plan: Plan) -> bool:
        return bool(plan.readers)

    def for_row(self, given: Sequence[Any] | Mapping[str, Any]) -> tuple[Plan, list[Any]]:
        """The plan and the cells of a JSON row, which brings its own header."""
        if not isinstance(given, Mapping):
            return self.plan(("",) * len(given), False), list(given)
        return self.plan(tuple(given), False), list(given.values())

    def cases(self, register: Register) -> Iterator[tuple[RegisterRow, Facts | InputError]]:
        """Yield each row of a `checked` register, with its facts or the reason why it has none."""
        plans = self.for_sections(register.sections, register.decimal_comma)
        for row in register.rows:
            plan, given = (
                (plans[row.section], list(row.cells)) if row.section else self.for_row(row.cells)
            )
            found: Facts | InputError
            try:
                found = plan.facts(given, row.problem)
            except InputError as error:
                found = error
            yield row, found
