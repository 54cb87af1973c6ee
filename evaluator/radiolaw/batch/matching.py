"""Matches the columns of one header to facts, and finds the --map that each fault needs."""

from collections import Counter
from collections.abc import Callable, Sequence
from typing import Protocol

from radiolaw.batch import advice, headers, likely_fact, messages, unit_columns
from radiolaw.batch.advice import Mend
from radiolaw.batch.fillers import Fillers
from radiolaw.batch.headers import Target
from radiolaw.errors import InputDiagnostic
from radiolaw.intake import names
from radiolaw.intake.errors import BadValueError, quoted
from radiolaw.intake.spellings import Reader
from radiolaw.model.catalogue import Catalogue, FactEntry
from radiolaw.text.localized import Localized, join


class HeaderContext(Protocol):
    """What a header is read with: a decision's facts and the user's options, as in `Columns`."""

    catalogue: Catalogue
    decision: str
    used: dict[str, FactEntry]
    renames: dict[str, Target | None]
    unit_columns: dict[str, str]
    fillers: Fillers

    @property
    def meaning(self) -> Callable[[str], Target | str | None]: ...

    @property
    def reader(self) -> Callable[[FactEntry, str | None, bool], Reader]: ...


class Matching:
    """The facts that a header's columns give. Only a table's have `positions` in the file.

    `targets` are the columns that are read, and `advised` those that would be if the `mends`
    were applied. `hints` are columns that may hold a fact which no other gives.
    """

    def __init__(
        self, context: HeaderContext, header: Sequence[str], positions: Sequence[int]
    ) -> None:
        self._context, self._header, self._positions = context, header, positions
        self._names = [headers.folded(name) for name in header]
        self._uses = Counter(self._names)
        self.labels = {name: n for n, name in reversed(list(enumerate(self._names)))}
        if positions:  # a column that is really headed #2 keeps that name
            self.labels = {self._number(n): n for n in range(len(header))} | self.labels
        stale = headers.earlier_results(header)
        self.kept = [n for n in range(len(header)) if n not in stale]
        self.problems: list[InputDiagnostic] = []
        self.mends: list[Mend] = []
        self.hints: list[Mend] = []
        self.targets: dict[int, Target] = {}
        self.advised: dict[int, Target] = {}
        self.units: dict[int, tuple[int, unit_columns.Link]] = {}
        self._taken = [(f"--set {it.path}", it) for it, _ in context.fillers.constants]
        self._match()

    def _match(self) -> None:
        """Take the mapped columns first, then facts' own names, their other names and the rest."""
        context = self._context
        of_units = {self.labels.get(column) for column in context.unit_columns.values()}
        free, named = [], {}
        unknown: dict[int, str | BadValueError | None] = {}
        for n in self.kept:
            own = self._number(n) if self.labels.get(self._number(n)) == n else None
            label = own if own and own in context.renames else self._names[n]
            if label in context.renames:
                if target := context.renames[label]:
                    self._take(n, headers.with_unit_of(self._header[n], target), label)
            elif n not in of_units:
                try:
                    meant = context.meaning(self._header[n])
                except BadValueError as error:
                    unknown[n] = error
                else:
                    if isinstance(meant, Target):
                        named[n] = meant
                        continue
                    unknown[n] = meant
                free.append(n)
        for n, target in sorted(named.items(), key=lambda pair: _is_alias(pair[1])):
            if target.unit or not (_is_alias(target) and self._rival(target)):
                self._take(n, target)
        self._find_units(self.targets, free)
        for n in free:
            if unknown[n] is not None and n not in (at for at, _ in self.units.values()):
                self._refuse(n, unknown[n])
        for n in (n for n in free if unknown[n] is None):
            self._hint(n)
        self._find_units(self.advised, free)

    def _number(self, n: int) -> str:
        return f"#{(self._positions[n] if self._positions else n) + 1}"

    def label(self, n: int) -> str:
        """How an option should call a column: by name, unless that is blank or repeated."""
        name = " ".join(self._header[n].split())
        is_plain = name and name.isprintable() and self._uses[self._names[n]] == 1
        return name if is_plain or not self._positions else self._number(n)

    def _shown(self, n: int) -> str:
        name, label = " ".join(self._header[n].split()), self.label(n)
        return quoted(name) if label == name else f"{quoted(name)} {label}".strip()

    def _rival(self, target: Target) -> str | None:
        return next((shown for shown, other in self._taken if target.overlaps(other)), None)

    def _take(self, n: int, target: Target, mapped_as: str | None = None) -> None:
        if rival := self._rival(target):
            what = messages.SAME_FACT.fill(first=rival, second=self._shown(n))
            self.problems.append(InputDiagnostic(target.path, what))
            if mapped_as != headers.folded(self.label(n)):
                self.mends.append(Mend("map", self.label(n)))
            return
        self._taken.append((self._shown(n), target))
        self.targets[n] = target

    def _find_units(self, targets: dict[int, Target], free: list[int]) -> None:
        for n, target in targets.items():
            column = self._context.unit_columns.get(target.path)
            if column is not None:
                if column in self.labels:
                    self.units[n] = self.labels[column], "option"
            elif names.units_of(target.entry) and (
                found := unit_columns.find(self._header, n, target, free)
            ):
                self.units[n] = found

    def _refuse(self, n: int, near: str | BadValueError | None) -> None:
        """Refuse a header that names a fact wrongly, or is `near` a fact's name."""
        label = self.label(n)
        aside = advice.option("--map", f"{label}=")
        key = getattr(near, "key", None) if isinstance(near, BadValueError) else near
        target = self._advise(n, key) if isinstance(near, str) else None
        what: Localized
        if isinstance(near, BadValueError):
            what = join([near.what, messages.RENAME_OR_SET_ASIDE.fill(aside=aside)], "", " ")
            if key in self._context.used and not names.split_unit(self._header[n])[1]:
                target = self._advise(n, key)
        elif target:
            mapped = advice.option("--map", f"{label}={target.name}")
            what = messages.NEAR_MISS.fill(near=near, map=mapped, aside=aside)
        else:
            what = messages.NEAR_A_GIVEN_FACT.fill(near=near)
        self.problems.append(InputDiagnostic(self._shown(n), what))
        self.mends.append(Mend("map", label, target.name if target else ""))

    def _hint(self, n: int) -> None:
        context = self._context
        near = likely_fact.loose_match(self._header[n], context.used, context.catalogue)
        if target := self._advise(n, near):
            self.hints.append(Mend("map", self.label(n), target.name))

    def _advise(self, n: int, name: str | None) -> Target | None:
        """Reserve a fact for a column, unless it is already given. Its name has the unit."""
        context = self._context
        target = headers.target(name, context.used, context.catalogue) if name else None
        if target is None or self._rival(target):
            return None
        target = headers.with_unit_of(self._header[n], target)
        self._taken.append((self._shown(n), target))
        self.advised[n] = target
        return target


def _is_alias(target: Target) -> bool:
    """Whether a header is just another name of its fact, and so less sure than its own name."""
    return names.is_alias(target.name, target.entry)
