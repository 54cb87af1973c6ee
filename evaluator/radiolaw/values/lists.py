"""Lists, of which some items may be unknown."""

import functools
from collections.abc import Callable, Iterable
from typing import Any

from radiolaw.values import messages
from radiolaw.values.arithmetic import add
from radiolaw.values.limits import MAX_ITEMS, LimitError
from radiolaw.values.unknown import (
    NOT_APPLICABLE,
    NOT_COVERED,
    Bounded,
    Partial,
    Unknown,
    merge_unknowns,
    negate,
    propagate,
)

PerItem = Callable[[Any], Any]


def gather(values: Iterable[Any]) -> Any:
    """Make a list of values. One that does not apply is left out."""
    known, unknown = [], []
    for value in values:
        if not isinstance(value, Unknown):
            known.append(value)
        elif value is not NOT_APPLICABLE:
            unknown.append(value)
    if not unknown:
        return known
    pooled = propagate(*unknown)
    return Partial(pooled.missing, known, len(unknown)) if pooled.missing else pooled


def known_items(items: Any) -> list[Any]:
    """Return the items that are certainly in a list."""
    if isinstance(items, Unknown):
        return items.known if isinstance(items, Partial) else []
    known: list[Any] = items
    return known


def limited(items: Any) -> Any:
    """Return a list of lists as it is, unless it holds too many items at all depths together."""
    todo, size = [known_items(items)], 0
    while todo:
        inner = todo.pop()
        size += len(inner)
        if size > MAX_ITEMS:
            raise LimitError(messages.LONG_LIST)
        todo += [item for item in inner if type(item) is list]
    return items


def join(first: Any, second: Any) -> Any:
    if not isinstance(first, Unknown) and not isinstance(second, Unknown):
        if len(first) + len(second) > MAX_ITEMS:
            raise LimitError(messages.LONG_LIST)
        return first + second
    pooled = propagate(first, second)
    known = join(known_items(first), known_items(second))
    return Partial(pooled.missing, known, None) if pooled.missing else pooled


def select(items: Any, keep: PerItem | None, value: PerItem | None) -> Any:
    """List the `value` of each item that passes `keep`."""
    if isinstance(items, Unknown):
        if isinstance(items, Partial):
            return join(select(items.known, keep, value), propagate(items))
        return items
    chosen = []
    for item in items:
        kept = True if keep is None else keep(item)
        if kept is True:
            chosen.append(item if value is None else value(item))
        elif kept is not False:
            chosen.append(kept)  # `gather` leaves out one that does not apply
    return gather(chosen)


def some(items: Any, keep: PerItem | None, test: PerItem) -> Any:
    """Whether any item that passes `keep` passes `test`. One that does not apply is left out."""
    unknowns = []
    for item in known_items(items):
        kept = True if keep is None else keep(item)
        if kept is False or kept is NOT_APPLICABLE:
            continue
        passes = test(item)
        if passes is True and kept is True:
            return True
        if passes is not False and passes is not NOT_APPLICABLE:
            unknowns.append(kept & passes)
    if isinstance(items, Unknown):
        unknowns.append(propagate(items))
    return merge_unknowns(unknowns) if unknowns else False


def every(items: Any, keep: PerItem | None, test: PerItem) -> Any:
    return negate(some(items, keep, lambda item: negate(test(item))))


def count(items: Any) -> Any:
    if isinstance(items, Partial):
        low = len(items.known)
        return Bounded(items.missing, low, None if items.more is None else low + items.more)
    return items if isinstance(items, Unknown) else len(items)


def count_distinct(items: Any) -> Any:
    if isinstance(items, Partial):
        return count(Partial(items.missing, list(set(items.known)), items.more))
    return items if isinstance(items, Unknown) else len(set(items))


def distinct(items: list[Any]) -> list[Any]:
    return list(dict.fromkeys(items))


def total(items: list[Any]) -> Any:
    return functools.reduce(add, items, 0)


def greatest(items: list[Any]) -> Any:
    return max(items) if items else NOT_COVERED


def least(items: list[Any]) -> Any:
    return min(items) if items else NOT_COVERED
