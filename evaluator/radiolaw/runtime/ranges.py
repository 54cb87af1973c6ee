"""Ranges of quantities or dates."""

import operator
from bisect import bisect_right
from collections.abc import Iterable
from typing import Any, NamedTuple

from radiolaw.runtime.numbers import add, subtract
from radiolaw.runtime.unknown import Bounded, Partial, Unknown, all_of, spread

_LOW = operator.itemgetter(0)


class Range(NamedTuple):
    """From `low` to `high`. An end that is None is unbounded; an open end is left out."""

    low: Any
    high: Any
    low_open: bool = False
    high_open: bool = False

    def holds(self, value: Any) -> bool:
        low, high, low_open, high_open = self
        if low is not None and (value <= low if low_open else value < low):
            return False
        return high is None or bool(value < high if high_open else value <= high)


def half(relation: str, edge: Any) -> Range:
    """Everything that stands in a relation (<, <=, > or >=) to `edge`."""
    if relation.startswith("<"):
        return Range(None, edge, high_open=relation == "<")
    return Range(edge, None, low_open=relation == ">")


def among(options: frozenset[str], value: Any) -> Any:
    return value if isinstance(value, Unknown) else value in options


def merged(ranges: Iterable[Range]) -> list[Range]:
    """The union of bounded ranges, in order, taking every end as closed."""
    union: list[Range] = []
    for one in sorted(ranges):
        if union and one.low <= union[-1].high:
            if one.high > union[-1].high:
                union[-1] = Range(union[-1].low, one.high)
        else:
            union.append(one)
    return union


def width(ranges: Any, window: Any = None) -> Any:
    """How much the ranges cover, counting an overlap once and only what lies in `window`."""
    if type(ranges) is not list or isinstance(window, Unknown):
        if isinstance(ranges, Partial) and not isinstance(window, Unknown):
            return Bounded(ranges.missing, width(ranges.known, window))
        if isinstance(ranges, Unknown) or isinstance(window, Unknown):
            return spread(ranges, window)
        ranges = [ranges]
    reached, stop = (window[0], window[1]) if window else (None, None)
    total = 0
    try:
        for one in sorted(ranges):
            low, high = one[0], one[1]
            if reached is not None and low < reached:
                low = reached
            if stop is not None and high > stop:
                if low >= stop:
                    break
                high = stop
            if high > low:
                reached = high
                if type(high) is type(low) is type(total) is int:
                    total += high - low
                else:
                    total = add(total, subtract(high, low))
    except TypeError:
        raise ArithmeticError("the width of an unbounded range") from None
    return total


class Coverage:
    """Ranges swept once, so that the width within any number of windows is a look-up."""

    __slots__ = ("_below", "_edges", "_ranges")

    def __init__(self, ranges: list[Range]) -> None:
        self._ranges = ranges
        edges: list[int] = []
        below, total = [0], 0
        self._edges, self._below = edges, below
        try:
            for one in sorted(ranges, key=_LOW):
                low, high = one[0], one[1]
                if type(low) is not int or type(high) is not int:
                    raise TypeError
                if edges and low <= edges[-1]:
                    low = edges[-1]
                if high > low:
                    total += high - low
                    edges += low, high
                    below.append(total)
        except TypeError:
            self._below = []  # fractions of a hertz, or no end: `width` takes care of those

    def width(self, window: Range | None = None) -> Any:
        if not self._below:
            return width(self._ranges, window)
        if window is None:
            return self._below[-1]
        low, high = window[0], window[1]
        if type(high) is not int or not (low is None or (type(low) is int and low <= high)):
            return width(self._ranges, window)
        return self._up_to(high) if low is None else self._up_to(high) - self._up_to(low)

    def _up_to(self, edge: int) -> int:
        index = bisect_right(self._edges, edge)
        return self._below[index >> 1] + (edge - self._edges[index - 1] if index & 1 else 0)


def overlap(first: Range, second: Range) -> bool:
    """Whether two ranges share more than an edge."""
    return all(
        a.low is None or b.high is None or a.low < b.high
        for a, b in ((first, second), (second, first))
    )


def _covers(outer: Range, inner: Range) -> bool:
    return (outer.low is None or (inner.low is not None and outer.low <= inner.low)) and (
        outer.high is None or (inner.high is not None and inner.high <= outer.high)
    )


def contains(container: Any, value: Any) -> Any:
    """Whether a value, a range or every item of a list is in a range or a list."""
    if isinstance(value, Partial):
        return contains(container, value.known) & spread(value)
    if isinstance(container, Partial) and not isinstance(value, Unknown):
        return contains(container.known, value) | spread(container)
    if isinstance(container, Unknown) or isinstance(value, Unknown):
        return spread(container, value)
    if isinstance(value, list):
        return all_of(contains(container, item) for item in value)
    members = [container] if isinstance(container, Range) else container
    if isinstance(value, Range):
        bounded = [one for one in members if one.low is not None and one.high is not None]
        return any(_covers(one, value) for one in [*members, *merged(bounded)])
    return any(one.holds(value) if isinstance(one, Range) else one == value for one in members)
