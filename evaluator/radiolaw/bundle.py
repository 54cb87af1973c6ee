"""Loading an edition's rules, and asking them for decisions."""

import datetime
import functools
from collections.abc import Iterable, Iterator, Mapping
from pathlib import Path
from typing import Any

from radiolaw import cache, messages
from radiolaw.corpus import policies
from radiolaw.corpus.policies import Folder, Sources
from radiolaw.errors import input_error, no_such_decision
from radiolaw.intake.errors import BadValueError
from radiolaw.intake.facts import Intake
from radiolaw.model.catalogue import AS_OF
from radiolaw.result import Result
from radiolaw.runtime.module import CompiledModule

Facts = Mapping[str, Any]
Day = datetime.date | str
FRONTS = ("batch", "cli", "server", "service", "site", "workbench", "worker")
"""The packages that only call the engine. A change to them leaves compiled rules valid."""


class Bundle:
    """One edition's rules, compiled. It is thread-safe and picklable; get one from `load`."""

    def __init__(
        self,
        module: CompiledModule,
        folder: Path,
        as_of: Day | None = None,
        intakes: dict[str, Intake] | None = None,
    ) -> None:
        self._module, self._as_of = module, as_of
        self.catalogue, self.folder = module.catalogue, folder
        self._intakes = {} if intakes is None else intakes

    def __reduce__(self) -> tuple[Any, ...]:
        return Bundle, (self._module, self.folder, self._as_of)

    def __repr__(self) -> str:
        return f"<Bundle {self.edition} {self.catalogue.digest}>"

    @property
    def edition(self) -> str:
        return self.catalogue.edition.name

    @property
    def decisions(self) -> list[str]:
        """The names that `decide` takes."""
        return list(self.catalogue.decisions)

    def decide(self, name: str, facts: Facts) -> Result:
        """Decide one case. Bad facts raise `InputError`; absent ones are unknown."""
        return Result(self._module, name, self.read_facts(name, facts))

    def decide_many(self, name: str, rows: Iterable[Facts]) -> Iterator[Result]:
        """Decide each row as it is read. After a row raises, the iterator can go on."""
        self.require(name)
        return map(functools.partial(self.decide, name), rows)

    def schema(self, name: str) -> dict[str, Any]:
        """Return the JSON Schema of a decision's facts, in their canonical spellings."""
        from radiolaw.model.published_schema import for_decision  # which deciding does without

        self.require(name)
        return for_decision(self.catalogue, name)

    def on(self, day: datetime.date | None) -> "Bundle":
        """Return the same rules for cases on a day, which they receive as the fact `as_of`."""
        return self if day == self._as_of else Bundle(self._module, self.folder, day, self._intakes)

    def require(self, name: str) -> None:
        """Raise `InputError` unless `name` is one of the decisions."""
        if name not in self.decisions:
            raise no_such_decision(name, self.decisions)

    def read_facts(self, name: str, facts: Facts, *, fail_fast: bool = False) -> dict[str, Any]:
        """Check a decision's facts, and convert them to the values that rules compute with.

        With `fail_fast`, the error names only the first bad fact.
        """
        try:
            intake = self._intakes[name]
        except (KeyError, TypeError):
            self.require(name)
            intake = self._intakes[name] = Intake(self.catalogue, name)
        read = intake.read(facts, fail_fast)
        if self._as_of:
            read.setdefault(AS_OF, self._as_of)
        return read

    def evaluate(self, name: str, facts: dict[str, Any]) -> Result:
        """Decide a case whose facts came from `read_facts`."""
        return Result(self._module, name, facts)


def read_day(given: Day | None) -> datetime.date | None:
    """Read `as_of`, which may be spelt in any way that a date fact may."""
    if given is None:
        return None
    if type(given) is datetime.date:
        return given
    from radiolaw.intake.dates import iso_date

    try:
        spelt = given.isoformat()[:10] if isinstance(given, datetime.date) else iso_date(str(given))
        return datetime.date.fromisoformat(spelt)
    except BadValueError as error:
        raise input_error(error.what, path=AS_OF) from None
    except ValueError:
        raise input_error(messages.NO_SUCH_DAY, path=AS_OF) from None


def load(
    path: Folder | None = None, *, edition: str | None = None, as_of: Day | None = None
) -> Bundle:
    """Load the shipped rules, or those of a folder, as the files are at this moment.

    `as_of` picks the edition in force on that day.
    """
    return open_bundle(path, edition, as_of)


def open_bundle(
    path: Folder | None, edition: str | None, as_of: Day | None, *, only: str | None = None
) -> Bundle:
    """Load and compile an edition: all of it or, which is quicker, `only` one decision."""
    day = read_day(as_of)
    return compile_edition(Sources(policies.locate(path, edition, day)), only).on(day)


def compile_edition(sources: Sources, only: str | None = None) -> Bundle:
    """Compile an edition's files, or take the result from the cache."""

    def build() -> CompiledModule:
        from radiolaw.compiler.build import Build  # imports Lark, which a warm start does without

        return Build(sources, only).module()

    with cache.pause_gc():
        module = cache.get_or_build(("bundle", ascii([sources.cache_key(), only])), build, FRONTS)
    return Bundle(module, sources.folder)
