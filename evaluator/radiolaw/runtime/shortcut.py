"""Running a decision's shortcut: the specialised code for cases with nothing unknown."""

import functools
import operator
from bisect import bisect_right
from collections.abc import Callable
from typing import Any, NoReturn

from radiolaw.runtime import numbers, units
from radiolaw.runtime.catalogue import Catalogue
from radiolaw.runtime.ranges import Range
from radiolaw.runtime.types import Type
from radiolaw.runtime.unknown import Unknown

Details = tuple[int, dict[str, tuple[Any, Type]], list[Any]]
"""The mask of the provisions cited, the values, and the state that gave them."""

_ENDS = operator.itemgetter(0, 1)


class DetourError(Exception):
    """This case is for the general evaluator."""


DETOURS = (DetourError, KeyError, ArithmeticError)
"""An absent fact, or no single clause, shows as a KeyError."""


def detour() -> NoReturn:
    raise DetourError


def known(value: Any) -> Any:
    return detour() if isinstance(value, Unknown) else value


def field(value: Any, presumed: Callable[[], Any]) -> Any:
    return presumed() if type(value) is Unknown else value


def level(value: Any, reference: Callable[[], Any]) -> Any:
    if isinstance(value, units.BelowReference):
        return numbers.add(units.to_dbm(reference()), value.decibels)
    return value


def distance(a: Any, b: Any) -> Any:
    if type(a) is int and type(b) is int:
        return a - b if a > b else b - a
    return numbers.absolute(numbers.subtract(a, b))


Swept = tuple[list[int], list[int]]
"""The edges of ranges that do not overlap, and the width covered below each range and in all."""


def swept(ranges: list[Range]) -> Swept:
    """Sweep once, so that the width within any number of windows is a look-up."""
    edges: list[int] = []
    below, total = [0], 0
    try:
        in_order = sorted(map(_ENDS, ranges))
        reached = in_order[0][0] if in_order else 0
        for low, high in in_order:
            if low < reached:
                low = reached
            if high > low:
                total += high - low
                reached = high
                edges.append(low)
                edges.append(high)
                below.append(total)
    except TypeError:  # a range with no end
        detour()
    return (edges, below) if type(total) is int else detour()


def up_to(cover: Swept, edge: int) -> int:
    edges, below = cover
    index = bisect_right(edges, edge)
    return below[index >> 1] + (edge - edges[index - 1]) if index & 1 else below[index >> 1]


def breaches(state: list[Any], tests: list[tuple[int, bool, bool, int]]) -> bool:
    adverse = every = 0
    for its_adverse, _, untested, marks in tests:
        if untested:
            detour()
        adverse |= its_adverse
        every |= marks
    state[0] |= adverse or every
    return adverse != 0


class Shortcut:
    """`decide` gives the status. It leaves the details until they are asked for, unless `eager`."""

    def __init__(
        self, source: str, given: dict[str, Any], catalogue: Catalogue, eager: bool
    ) -> None:
        self._source, self._given, self._catalogue = source, given, catalogue
        names = self._in_full if eager else self._loaded(optimize=1)
        self.decide: Callable[[dict[str, Any]], tuple[str, Details | None]] = names["decide"]
        self.citations = functools.lru_cache(maxsize=1024)(self._decode)

    def details(self, facts: dict[str, Any]) -> Details:
        found: Details = self._in_full["decide"](facts)[1]
        return found

    def conclude(self, facts: dict[str, Any], details: Details, status: str) -> Any:
        """The number of the conclusion that applies, or None, and the values that it shows."""
        return self._in_full["conclude"](facts, details[2][:], status)

    @functools.cached_property
    def _in_full(self) -> dict[str, Any]:
        return self._loaded(optimize=0)

    def _loaded(self, optimize: int) -> dict[str, Any]:
        names = dict(self._given)
        exec(compile(self._source, "<rules>", "exec", optimize=optimize), names)
        return names

    def _decode(self, mask: int) -> tuple[str, ...]:
        found = (cite for n, cite in enumerate(self._in_full["CITED"]) if mask >> n & 1)
        return tuple(sorted(found, key=lambda cite: self._catalogue.provisions[cite].position))
