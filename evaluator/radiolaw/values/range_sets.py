"""Lists of ranges as sets, in which ranges that overlap or adjoin count together."""

import functools
import itertools
from bisect import bisect_left, bisect_right
from typing import Any

from radiolaw.values import messages
from radiolaw.values.limits import CalculationError
from radiolaw.values.numbers import Number, add, subtract
from radiolaw.values.ranges import Range
from radiolaw.values.unknown import Bounded, Partial, Unknown, propagate

_MOST_KEPT = 64


@functools.total_ordering
class _Infinity:
    """The missing end of a range, which compares with numbers and dates alike."""

    def __init__(self, sign: int) -> None:
        self.sign = sign

    def __lt__(self, other: object) -> bool:
        return self.sign < 0 and other is not self


_BELOW, _ABOVE = _Infinity(-1), _Infinity(1)


def _ends(span: Range) -> tuple[Any, Any]:
    low, high = span[0], span[1]
    return _BELOW if low is None else low, _ABOVE if high is None else high


def _plus_width(total: Number, low: Number, high: Number) -> Number:
    if type(total) is int and type(low) is int and type(high) is int:
        return total + high - low
    exact: Number = add(total, subtract(high, low))
    return exact


class RangeSet:
    """The union of some ranges, as sorted `lows` and `highs`. Every end is taken as closed."""

    __slots__ = ("_below", "highs", "is_closed", "lows", "ranges")

    def __init__(self, ranges: list[Range]) -> None:
        self.ranges = ranges
        self.is_closed: bool | None = None
        self._below: list[Number] = []
        lows: list[Any] = []
        highs: list[Any] = []
        for low, high in sorted(map(_ends, ranges)):
            if not highs or low > highs[-1]:
                if low <= high:
                    lows.append(low)
                    highs.append(high)
            elif high > highs[-1]:
                highs[-1] = high
        self.lows, self.highs = lows, highs

    def covers(self, low: Any, high: Any) -> bool:
        index = bisect_right(self.lows, low)
        return index > 0 and bool(high <= self.highs[index - 1])

    def holds(self, value: Any) -> bool:
        """Whether a single value is in any of the ranges. Here an open end does leave it out."""
        if self.is_closed is None:
            self.is_closed = not any(span.low_open or span.high_open for span in self.ranges)
        if self.is_closed:
            return self.covers(value, value)
        return any(span.holds(value) for span in self.ranges)

    def overlaps(self, low: Any, high: Any) -> bool:
        index = bisect_right(self.highs, low)
        return index < len(self.lows) and bool(self.lows[index] < high)

    def width(self, window: Range | None) -> Number:
        """Measure the union, or the part of it within `window`."""
        lows, highs, below = self.lows, self.highs, self._below
        if not lows:
            return 0
        if not below:
            if lows[0] is _BELOW or highs[-1] is _ABOVE:
                raise CalculationError(messages.UNBOUNDED_WIDTH)
            below.append(0)  # the width below each range, and then of them all
            for low, high in zip(lows, highs, strict=True):
                below.append(_plus_width(below[-1], low, high))
        start, stop = (window[0], window[1]) if window else (None, None)
        upper = below[-1] if stop is None else self._up_to(stop)
        width: Number = upper if start is None else subtract(upper, self._up_to(start))
        return width if width > 0 else 0

    def _up_to(self, edge: Any) -> Number:
        index = bisect_left(self.highs, edge)
        width = self._below[index]
        if index < len(self.lows) and self.lows[index] < edge:
            width = _plus_width(width, self.lows[index], edge)
        return width


class RangeSets(dict[int, RangeSet]):
    """The operations on ranges for one case.

    It keeps each list's union, so that asking about every entry of another list takes linear time.
    """

    __slots__ = ()

    def _of(self, ranges: Range | list[Range]) -> RangeSet:
        if not isinstance(ranges, list):
            return RangeSet([ranges])
        found = self.get(id(ranges))  # the set holds the list, so its id is not used again
        if found is None:
            if len(self) >= _MOST_KEPT:
                self.clear()
            found = self[id(ranges)] = RangeSet(ranges)
        return found

    def width(self, ranges: Any, window: Any = None) -> Any:
        """Measure how much of `window` the ranges cover, counting an overlap once."""
        if isinstance(window, Unknown) or isinstance(ranges, Unknown):
            if isinstance(ranges, Partial) and not isinstance(window, Unknown):
                return Bounded(ranges.missing, self.width(ranges.known, window))
            return propagate(ranges, window)
        return self._of(ranges).width(window)

    def overlap(self, first: Range | list[Range], second: Range | list[Range]) -> bool:
        """Whether two ranges, or lists of them, share more than an edge."""
        if not isinstance(second, list):
            first, second = second, first
        union, spans = self._of(second), first if isinstance(first, list) else [first]
        return any(union.overlaps(*_ends(span)) for span in spans)

    def contains(self, container: Any, value: Any) -> Any:
        """Whether a value, a range or every item of a list is in a range or a list."""
        if not (isinstance(container, Unknown) or isinstance(value, Unknown)):
            return self._contains(container, value)
        if isinstance(value, Partial):
            return self.contains(container, value.known) & propagate(value)
        if isinstance(container, Partial) and not isinstance(value, Unknown):
            return self._contains(container.known, value) | propagate(container)
        return propagate(container, value)

    def _contains(self, container: Any, value: Any) -> bool:
        if isinstance(value, list):
            if value and type(value[0]) is str:
                return all(map(container.__contains__, value))
            return all(map(self._contains, itertools.repeat(container), value))
        if type(value) is Range:
            return self._of(container).covers(*_ends(value))
        if type(container) is Range:
            return container.holds(value)
        if container and type(container[0]) is Range:
            return self._of(container).holds(value)
        return value in container
