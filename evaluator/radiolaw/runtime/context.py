"""The state that generated functions share while they decide one case."""

from collections.abc import Callable, Hashable, Mapping
from typing import Any

from radiolaw.model.catalogue import Presumed
from radiolaw.values import lists, messages
from radiolaw.values.limits import MAX_NESTED_VISITS, LimitError
from radiolaw.values.range_sets import RangeSets
from radiolaw.values.unknown import Unknown

Traced = tuple[Any, int]
"""A value and its trace."""

Rule = Callable[..., Traced]
"""A generated function. It takes a `Context`, then the parameters of its definition."""

_NOTHING: Mapping[str, Traced] = {}


class Context:
    """The facts of one case, and the values worked out from them so far.

    `memo` holds what is worked out only once: each definition, the rows selected for one, and the
    repeated calculations of loops. `tested` holds each test, and `ranges` each list's union. `memo`
    starts as `replaced`: the definitions to which a 準用 has given other values.

    `presumed` numbers the presumptions that are only known at run time, such as one about a list's
    third entry. Their bits follow the catalogue's, from `first_free_bit`. Unless it is `presuming`,
    an absent fact stays unknown. The keys of `used` are the facts that were looked up, and `visits`
    counts the items of nested loops.
    """

    __slots__ = (
        *("_taken", "facts", "first_free_bit", "memo", "presumed", "presuming", "ranges"),
        *("replaced", "tested", "used", "visits"),
    )

    def __init__(self, facts: dict[str, Any], first_free_bit: int, presuming: bool = True) -> None:
        self.facts, self.first_free_bit, self.presuming = facts, first_free_bit, presuming
        self.memo: dict[Hashable, Traced] = {}
        self.tested: dict[str, Traced] = {}
        self.replaced: Mapping[str, Traced] = _NOTHING
        self.presumed: dict[Presumed, int] = {}
        self.used: dict[str, Any] = {}
        self.ranges = RangeSets()
        self.visits = self._taken = 0

    def is_first_visit(self, step: int, gate: Any) -> bool:
        """Record a visit to a step that several routes lead to, and say whether it is the first.

        A true gate and an unknown one count separately, each as a bit of `_taken`.
        """
        taken = self._taken
        self._taken |= (2 if gate is True else 1) << 2 * step
        return self._taken != taken

    def use(self, key: str) -> bool:
        """Note that a fact was asked about. Returns True, to stand in a condition."""
        self.used[key] = True
        return True

    def visit(self, items: Any) -> None:
        """Count the items of a list that is about to be gone through inside another loop."""
        self.visits += len(items if type(items) is list else lists.known_items(items))
        if self.visits > MAX_NESTED_VISITS:
            raise LimitError(messages.MANY_VISITS)

    def replacing(self, values: dict[str, Traced]) -> "Context":
        """Return a context for the same facts, in which some definitions have other values."""
        inner = Context(self.facts, self.first_free_bit, self.presuming)
        inner.presumed, inner.used = self.presumed, self.used
        inner.replaced = {**self.replaced, **values}
        inner.memo.update(inner.replaced.items())
        return inner

    def presume(self, number: int, unknown: Unknown) -> int:
        """Return the marks for making presumption `number` in place of the facts awaited."""
        trace, presumed = 0, self.presumed
        for path in unknown.missing:
            trace |= 1 << presumed.setdefault((path, number), len(presumed))
        return trace << self.first_free_bit
