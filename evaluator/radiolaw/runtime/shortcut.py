"""Running a decision's shortcut: the specialised code for cases with nothing unknown."""

import functools
from collections.abc import Callable
from typing import Any, NoReturn

from radiolaw.runtime import numbers, units
from radiolaw.runtime.catalogue import Catalogue
from radiolaw.runtime.types import Type
from radiolaw.runtime.unknown import Unknown

Outcome = tuple[str, int, dict[str, tuple[Any, Type]], list[Any]]
"""The status, the mask of the provisions cited, the values, and the state that gave them."""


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
    def __init__(self, source: str, namespace: dict[str, Any], catalogue: Catalogue) -> None:
        exec(source, namespace)
        self.decide: Callable[[dict[str, Any]], Outcome] = namespace["decide"]
        self.conclude: Callable[..., tuple[int | None, list[Any]]] = namespace["conclude"]
        self._cited = [(catalogue.provisions[cite].position, cite) for cite in namespace["CITED"]]
        self.citations = functools.lru_cache(maxsize=1024)(self._decode)

    def _decode(self, mask: int) -> tuple[str, ...]:
        found = (pair for index, pair in enumerate(self._cited) if mask >> index & 1)
        return tuple(cite for _, cite in sorted(found))
