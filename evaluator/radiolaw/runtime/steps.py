"""What generated code says about a decision and its steps, other than tests.

These are read for every result, and a slot is quicker to read than a field of a named tuple.
A `label` is that of the provision `cite`.
"""

from collections.abc import Callable
from dataclasses import dataclass

from radiolaw.errors import Location
from radiolaw.model.types import Type
from radiolaw.runtime.context import Context, Rule
from radiolaw.text.localized import Localized


@dataclass(slots=True, eq=False)
class Value:
    """A named value that is shown in a sentence, or beside a factor."""

    key: str
    name: Localized
    type: Type
    rule: Rule


@dataclass(slots=True, eq=False)
class Sentence:
    """Words that show values. After its `opening`, each language has pairs of a position in
    `shows` and the words that follow that value."""

    opening: Localized
    shows: list[Value]
    rest_zh: list[tuple[int, str]]
    rest_en: list[tuple[int, str]]


@dataclass(slots=True, eq=False)
class Conclusion(Sentence):
    """A decision's summary, and any words that head it in place of the name of the status."""

    verdict: Localized | None


@dataclass(slots=True, eq=False)
class Gap:
    """A 缺漏: why `definition` has no value, if its trace has `scope` and `when` holds."""

    cite: str
    words: Localized
    definition: str
    scope: int
    when: Rule


@dataclass(slots=True, eq=False)
class Notice(Sentence):
    """A referral to another law, or something else that the reader should be told."""

    kind: str
    cite: str
    label: Localized


@dataclass(slots=True, eq=False)
class Factor:
    key: str
    cite: str
    label: Localized
    name: Localized
    shows: list[Value]
    factors: list["Factor"]


@dataclass(slots=True, eq=False)
class Discretion:
    """A power of the authority. `shows` gathers the values of all its factors, at any depth."""

    key: str
    cite: str
    label: Localized
    name: Localized
    holder: Value
    factors: list[Factor]
    shows: list[Value]


@dataclass(slots=True, eq=False)
class Output:
    key: str
    name: Localized
    type: Type
    at: Location


@dataclass(slots=True, eq=False)
class Decision:
    """`run` takes the steps, and `conclude` picks the summary for a status, if there is one.

    `optional` has the paths of the optional facts and fields, without list positions.
    """

    name: str
    run: Callable[..., None]
    conclude: Callable[[Context, str], Conclusion | None]
    optional: frozenset[str]
    gaps: list[Gap]
