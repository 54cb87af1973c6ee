"""What generated code says about a decision and its steps, other than tests.

These are plain classes: a named tuple is slower to read, and a dataclass slower to import.
A `label` is that of the provision `cite`.
"""

from collections.abc import Callable, Sequence
from typing import Any

from radiolaw.errors import Location
from radiolaw.model.types import Type
from radiolaw.runtime.context import Context, Rule
from radiolaw.text.localized import Localized, Words

Shown = dict[str, Any]
"""The values that a sentence or a discretion shows, by key."""

Show = Callable[[Context], tuple[Shown, int]]
"""A generated function that works out those values, and gives them with their trace."""


class Value:
    """A named value that is shown in a sentence, or beside a factor."""

    def __init__(self, key: str, name: Localized, type: Type) -> None:
        self.key, self.name, self.type = key, name, type


class Sentence:
    """Words that may have places for the values in `shows`.

    If so, `show` works the values out, and `fill` takes the words for each and returns the whole.
    """

    def __init__(
        self,
        words: Localized,
        shows: Sequence[Value] = (),
        show: Show | None = None,
        fill: Callable[..., Words] | None = None,
    ) -> None:
        self.words, self.shows = words, shows
        self.show, self.fill = show, fill


class Conclusion(Sentence):
    """A decision's summary, and any words that head it in place of the name of the status."""

    def __init__(self, verdict: Localized | None, *sentence: Any) -> None:
        super().__init__(*sentence)
        self.verdict = verdict


class Gap:
    """A 缺漏: why `definition` has no value, if its trace has `scope` and `when` holds."""

    def __init__(
        self, cite: str, words: Localized, definition: str, scope: int, when: Rule
    ) -> None:
        self.cite, self.words, self.definition = cite, words, definition
        self.scope, self.when = scope, when


class Notice(Sentence):
    """A referral to another law, or something else that the reader should be told."""

    def __init__(self, kind: str, cite: str, label: Localized, *sentence: Any) -> None:
        super().__init__(*sentence)
        self.kind, self.cite, self.label = kind, cite, label


class Factor:
    """Something to weigh. It `shows` some values of the case, and may have `factors` of its own."""

    def __init__(
        self,
        key: str,
        cite: str,
        label: Localized,
        name: Localized,
        shows: list[Value],
        factors: list["Factor"],
    ) -> None:
        self.key, self.cite, self.label, self.name = key, cite, label, name
        self.shows, self.factors = shows, factors


class Discretion(Factor):
    """A power of the authority, the `holder`: the root of a tree of factors.

    `show` gives the holder, and the values of all the factors, at any depth.
    """

    def __init__(self, holder: Value, show: Show, *root: Any) -> None:
        super().__init__(*root)
        self.holder, self.show = holder, show


class Output:
    """A 結果: a named value that the decision gives."""

    def __init__(self, key: str, name: Localized, type: Type, at: Location) -> None:
        self.key, self.name = key, name
        self.type, self.at = type, at


class Decision:
    """`run` takes the steps, and `conclude` picks the summary for a status, if there is one.

    `optional` has the paths of the optional facts and fields, without list positions.
    """

    def __init__(
        self,
        name: str,
        run: Callable[..., None],
        conclude: Callable[[Context, str], Conclusion | None],
        optional: frozenset[str],
        gaps: list[Gap],
    ) -> None:
        self.name, self.run, self.conclude = name, run, conclude
        self.optional, self.gaps = optional, gaps
