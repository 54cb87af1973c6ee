"""Values that are not known, and three-valued logic over them.

An `Unknown` answers comparisons with an unknown, so generated code can write `a <= b` for known
and unknown values alike. `&` and `|` are Kleene's "and" and "or".
"""

import functools
import operator
from collections.abc import Callable, Iterable
from typing import Any


class Unknown:
    """A value that waits on the facts in `missing`."""

    __slots__ = ("_as_set", "missing")

    def __init__(self, missing: tuple[str, ...]) -> None:
        self.missing = missing
        self._as_set: frozenset[str] | None = None

    def __bool__(self) -> bool:
        raise TypeError("an unknown is neither true nor false")

    @property
    def plain(self) -> "Unknown":
        """The same unknown, without any bounds or known items."""
        return self if type(self) is Unknown else Unknown(self.missing)

    def awaits_all_of(self, other: "Unknown") -> bool:
        """Whether this waits on every fact that `other` does."""
        if self._as_set is None:
            self._as_set = frozenset(self.missing)
        return self._as_set.issuperset(other.missing)

    def _compare(self, other: Any) -> Any:
        if isinstance(other, Unknown):
            return propagate(self, other)
        return self if type(self) is Unknown else self.plain

    def __and__(self, other: Any) -> Any:
        return False if other is False else self if other is True else merge_unknowns([self, other])

    def __or__(self, other: Any) -> Any:
        return True if other is True else self if other is False else merge_unknowns([self, other])

    def __getitem__(self, field: str) -> "Unknown":
        return self

    __lt__ = __le__ = __gt__ = __ge__ = __eq__ = __ne__ = _compare
    __rand__ = __and__
    __ror__ = __or__
    __hash__ = object.__hash__
    __iter__ = None


NOT_COVERED = Unknown(())
"""The text gives no answer, and no fact would change that."""

NOT_APPLICABLE = Unknown(())
"""The question does not arise: a test of it is dropped and a result of it left out."""


class Bounded(Unknown):
    """A number not yet known that is at least `low` and, unless it is None, at most `high`."""

    __slots__ = ("high", "low")

    def __init__(self, missing: tuple[str, ...], low: Any, high: Any = None) -> None:
        super().__init__(missing)
        self.low, self.high = low, high

    def _order(self, test: Callable[[Any, Any], Any], other: Any) -> Any:
        if not isinstance(other, Unknown):
            at_low = test(self.low, other)
            at_high = test(1, 0) if self.high is None else test(self.high, other)
            if at_low is at_high:
                return at_low
        return propagate(self, other)

    __lt__ = functools.partialmethod(_order, operator.lt)
    __le__ = functools.partialmethod(_order, operator.le)
    __gt__ = functools.partialmethod(_order, operator.gt)
    __ge__ = functools.partialmethod(_order, operator.ge)


class Partial(Unknown):
    """A list of which the items in `known` are certain, and at most `more` others may follow."""

    __slots__ = ("known", "more")

    def __init__(self, missing: tuple[str, ...], known: list[Any], more: int | None) -> None:
        super().__init__(missing)
        self.known, self.more = known, more


def _pooled(unknowns: list[Unknown]) -> Unknown:
    """Return a plain unknown that awaits every fact that these do."""
    first = unknowns[0]
    # One that awaits a field of every entry in a long list is not copied for each entry.
    if len(unknowns) == 1 or all(map(first.awaits_all_of, unknowns[1:])):
        return first.plain
    return Unknown(tuple({path: None for unknown in unknowns for path in unknown.missing}))


def propagate(*values: Any) -> Unknown:
    """Return the result of an operation that needs all of `values`, of which some are unknown.

    One that does not apply prevails, then one that the text does not cover.
    """
    unknowns, is_covered = [], True
    for value in values:
        if isinstance(value, Unknown):
            if value is NOT_APPLICABLE:
                return value
            is_covered &= value is not NOT_COVERED
            unknowns.append(value)
    return _pooled(unknowns) if is_covered else NOT_COVERED


def merge_unknowns(values: Iterable[Any]) -> Unknown:
    """Return the result where any one of the unknown `values` might settle the matter."""
    askable, settled = [], NOT_APPLICABLE
    for value in values:
        if value is NOT_COVERED:
            settled = NOT_COVERED
        elif isinstance(value, Unknown) and value.missing:
            askable.append(value)
    return _pooled(askable) if askable else settled


def needs_facts(value: Any) -> bool:
    """Whether a value is unknown for want of facts."""
    return isinstance(value, Unknown) and bool(value.missing)


def any_of(values: Iterable[Any]) -> Any:
    unknowns = []
    for value in values:
        if value is True:
            return True
        if value is not False:
            unknowns.append(value)
    return merge_unknowns(unknowns) if unknowns else False


def agree(first: Any, second: Any) -> bool:
    """Whether two outcomes are certainly the same."""
    if isinstance(first, Unknown) or isinstance(second, Unknown):
        return first is second and not first.missing
    if isinstance(first, dict):
        return first is second or all(agree(first[key], second[key]) for key in first)
    if isinstance(first, list):
        return len(first) == len(second) and all(map(agree, first, second))
    return bool(first == second)
