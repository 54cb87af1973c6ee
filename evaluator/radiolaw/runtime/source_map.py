"""From a failure in generated code back to the rule that it came from, and the facts involved."""

import marshal
import traceback
from bisect import bisect_right
from typing import Any, NamedTuple

from radiolaw.errors import InputError, input_error
from radiolaw.model.catalogue import Catalogue
from radiolaw.runtime import messages
from radiolaw.runtime.context import Context
from radiolaw.text import provisions
from radiolaw.text.localized import Localized, join, untranslated
from radiolaw.values import messages as reasons
from radiolaw.values.limits import CalculationError

Place = tuple[str, int, int]
"""A rule file, a line of it, and the number of the rule that the line is part of."""

MappedRule = tuple[str, str, bool, list[int]]
"""A rule's provision; its key, if it is a fact; whether it has parameters; the rules it needs."""


class SourceMap(NamedTuple):
    """The code from line `starts[n]` on is that of `places[n]`, or of no one rule.

    It is stored packed, and unpacked only when a calculation fails.
    """

    starts: list[int]
    places: list[Place | None]
    rules: list[MappedRule]

    def packed(self) -> bytes:
        return marshal.dumps(tuple(self))

    def place(self, line: int) -> Place | None:
        index = bisect_right(self.starts, line)
        return self.places[index - 1] if index else None

    def facts(self, stack: list[Place]) -> set[str]:
        """Find the facts behind the innermost rule and, if it has parameters, its callers."""
        todo, seen = [], set()
        for _, _, number in reversed(stack):
            todo.append(number)
            if not self.rules[number][2]:
                break
        while todo:
            if (number := todo.pop()) not in seen:
                seen.add(number)
                todo += self.rules[number][3]
        return {self.rules[number][1] for number in seen}


def impossible_calculation(
    error: Exception, packed: bytes, namespace: dict[str, Any], catalogue: Catalogue, c: Context
) -> InputError:
    """Word an error that the code in `namespace` raised: what failed, where, and on which facts."""
    why = _reason(error)
    source_map = SourceMap(*marshal.loads(packed)) if packed else SourceMap([], [], [])
    frames = traceback.walk_tb(error.__traceback__)
    lines = (line for frame, line in frames if frame.f_globals is namespace)
    stack = [place for line in lines if (place := source_map.place(line))]
    if not stack:
        return input_error(messages.IMPOSSIBLE_CALCULATION.fill(why=why))
    file, line, number = stack[-1]
    at = untranslated(f"{file}:{line}")
    if cite := source_map.rules[number][0]:
        at = messages.ANNOTATED.fill(name=at, note=provisions.label(cite))
    where = messages.IN_RULE.fill(place=at)
    behind = source_map.facts(stack)
    keys = [key for key in c.used if key in behind and key in c.facts]
    if not keys:
        return input_error(messages.IMPOSSIBLE_RULE.fill(why=why), where)
    names = (messages.ANNOTATED.fill(name=catalogue.facts[key].label, note=key) for key in keys)
    return input_error(
        messages.IMPOSSIBLE_CALCULATION.fill(why=why),
        where,
        messages.CHECK_FACTS.fill(facts=join(names)),
        path="" if keys[1:] else keys[0],
    )


def _reason(error: Exception) -> Localized:
    match error:
        case CalculationError():
            return error.what
        case ZeroDivisionError():
            return reasons.DIVISION_BY_ZERO
        case RecursionError():
            return messages.NESTED_TOO_DEEPLY
        case OverflowError():  # only `datetime` raises this
            return reasons.DATE_OUT_OF_RANGE
    return reasons.NUMBER_OUT_OF_RANGE
