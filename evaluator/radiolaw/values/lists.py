"""Lists, of which some items may be unknown."""

import functools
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
    propagate,
)

_UNKNOWN_TYPES = frozenset([Unknown, Bounded, Partial])


def gather(values: list[Any]) -> Any:
    """Make a list of values. One that does not apply is left out."""
    if _UNKNOWN_TYPES.isdisjoint(map(type, values)):
        return values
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


def selected(chosen: list[Any], items: Any) -> Any:
    """Make a list of what was `chosen` from the known `items`. Any others may yet add to it."""
    if not isinstance(items, Unknown):
        return gather(chosen)
    return join(gather(chosen), propagate(items)) if isinstance(items, Partial) else items


def searched(unknowns: list[Unknown], items: Any, otherwise: bool) -> Any:
    """Finish a search in which no known item matched, though those that left `unknowns` may."""
    if isinstance(items, Unknown):
        unknowns.append(propagate(items))
    return merge_unknowns(unknowns) if unknowns else otherwise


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
