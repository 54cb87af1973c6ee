"""Loading an edition's rules, and asking them for decisions."""

import datetime
import functools
import os
from collections.abc import Iterable, Iterator, Mapping
from pathlib import Path
from typing import TYPE_CHECKING, Any

from radiolaw import cache, collector, policies, resources
from radiolaw.compiler import schemas
from radiolaw.errors import no_such_decision, refusal
from radiolaw.intake.facts import Intake
from radiolaw.intake.values import BadValueError
from radiolaw.policies import Folder, Sources
from radiolaw.runtime.catalogue import Catalogue
from radiolaw.runtime.compiled import Compiled
from radiolaw.runtime.result import Result, by_shortcut
from radiolaw.runtime.shortcut import Shortcut
from radiolaw.words import Words

if TYPE_CHECKING:
    from radiolaw.compiler.build import Build

Facts = Mapping[str, Any]
Day = datetime.date | str

AS_OF = "as_of"
"""The fact through which rules learn the day that `as_of` gave."""


class Bundle:
    """One edition's rules, compiled. It is thread-safe and picklable; get one from `load`."""

    def __init__(
        self,
        compiled: Compiled,
        folder: Path,
        as_of: Day | None = None,
        shortcuts: dict[str, str] | None = None,
    ) -> None:
        self._compiled, self._folder, self._as_of = compiled, folder, as_of
        self._shortcuts = shortcuts or {}
        self._ready: dict[str, tuple[Intake, Shortcut | None]] = {}

    def __reduce__(self) -> tuple[Any, ...]:
        return Bundle, (self._compiled, self._folder, self._as_of, self._shortcuts)

    def __repr__(self) -> str:
        return f"<Bundle {self.edition} {self._catalogue.digest}>"

    @property
    def edition(self) -> str:
        return self._catalogue.edition.name

    @property
    def decisions(self) -> list[str]:
        """The names that `decide` takes."""
        return list(self._compiled.decisions)

    def decide(self, name: str, facts: Facts) -> Result:
        """Decide one case. Bad facts raise `InputError`; absent ones are unknown."""
        try:
            intake, shortcut = self._ready[name]
        except (KeyError, TypeError):
            intake, shortcut = self._prepare(name)
        read = intake.read(facts)
        if self._as_of:
            read.setdefault(AS_OF, self._as_of)
        if shortcut is None:
            return Result(self._compiled, name, read)
        return by_shortcut(shortcut, self._compiled, name, read)

    def decide_many(self, name: str, rows: Iterable[Facts]) -> Iterator[Result]:
        """A result for each row, as it is read. After a row raises, the iterator can go on."""
        self._require(name)
        return map(functools.partial(self.decide, name), rows)

    def schema(self, name: str) -> dict[str, Any]:
        """The JSON Schema of a decision's facts, in their canonical spellings."""
        self._require(name)
        return schemas.for_decision(self._catalogue, name)

    @property
    def _catalogue(self) -> Catalogue:
        return self._compiled.catalogue

    def _require(self, name: str) -> None:
        if name not in self.decisions:
            raise no_such_decision(name, self.decisions)

    def _intake(self, name: str) -> Intake:
        return self._prepare(name)[0]

    def _prepare(self, name: str, eager: bool = False) -> tuple[Intake, Shortcut | None]:
        """`eager` is quicker for a caller that will read the citations of every result."""
        self._require(name)
        if eager or name not in self._ready:
            source = self._shortcuts.get(name)
            shortcut = self._compiled.shortcut(source, eager) if source else None
            self._ready[name] = Intake(self._catalogue, name), shortcut
        return self._ready[name]


def _day(given: Day | None) -> datetime.date | None:
    """`as_of` may be spelt in any way that a date fact may."""
    if given is None:
        return None
    from radiolaw.intake.days import iso_date

    try:
        spelt = given.isoformat()[:10] if isinstance(given, datetime.date) else iso_date(str(given))
        return datetime.date.fromisoformat(spelt)
    except BadValueError as error:
        raise refusal(error.what, path=AS_OF) from None
    except ValueError:
        raise refusal(Words("沒有這一天。", "There is no such day."), path=AS_OF) from None


def load(
    path: Folder | None = None, *, edition: str | None = None, as_of: Day | None = None
) -> Bundle:
    """The shipped rules, or those of a folder, as the files are at this moment.

    `as_of` picks the edition in force on that day.
    """
    return open_bundle(path, edition, as_of, with_shortcuts=True)


def open_bundle(
    path: Folder | None,
    edition: str | None,
    as_of: Day | None,
    *,
    with_shortcuts: bool,
    only: str | None = None,
) -> Bundle:
    """Shortcuts take time to generate, which a command that decides one case would not regain.

    A bundle of `only` one decision is quicker to compile and to read back.
    """
    day = _day(as_of)
    sources = Sources(policies.locate(path, edition, day))
    key = ascii([sources.cache_key(), only])

    @functools.cache
    def compiler() -> "Build":
        from radiolaw.compiler.build import Build  # imports Lark, which a warm start does without

        return Build(sources, only)

    with collector.paused():
        compiled = cache.kept(("bundle", key), lambda: Compiled(*compiler().module()))
        shortcuts = {}
        if with_shortcuts:
            shortcuts = cache.kept(("shortcuts", key), lambda: compiler().shortcuts())
    return Bundle(compiled, sources.folder, day, shortcuts)


def decide(
    name: str, facts: Facts, edition: str | None = None, *, as_of: Day | None = None
) -> Result:
    """Decide one case under the shipped rules. For many, `load` once and use the bundle."""
    stats = map(os.stat, policies.paths(resources.POLICIES))
    stamp = tuple((stat.st_mtime_ns, stat.st_size) for stat in stats)
    day = _day(as_of)
    return _shipped(edition and str(edition), day, stamp).decide(name, facts)


@functools.lru_cache(maxsize=16)
def _shipped(edition: str | None, as_of: Day | None, stamp: object) -> Bundle:
    return load(edition=edition, as_of=as_of)
