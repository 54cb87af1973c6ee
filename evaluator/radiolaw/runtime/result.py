"""The result of a decision."""

from collections.abc import Callable
from typing import Any, TypeVar

from radiolaw.errors import refusal
from radiolaw.runtime.compiled import Compiled
from radiolaw.runtime.document import document
from radiolaw.runtime.evaluation import Evaluation
from radiolaw.runtime.note import note
from radiolaw.runtime.report import Report
from radiolaw.runtime.shortcut import DETOURS, Details, Shortcut
from radiolaw.runtime.shown import exact
from radiolaw.runtime.summaries import PLAIN_SUMMARIES, said
from radiolaw.runtime.types import Type
from radiolaw.words import LANGUAGES, Words

T = TypeVar("T")
_blank = object.__new__

_OUT_OF_RANGE = Words(
    "這些事實使計算無法進行（例如除以零，或日期超出範圍）；請檢查數值。",
    "These facts make a calculation impossible (a division by zero, or a date out of range).",
)


def _computed(compute: Callable[..., T], *args: Any) -> T:
    try:
        return compute(*args)
    except ArithmeticError:
        raise refusal(_OUT_OF_RANGE) from None


class Result:
    """`status` is settled at once; everything else is worked out when it is first read."""

    __slots__ = ("_compiled", "_facts", "_made", "_quick", "_shortcut", "decision", "status")

    def __init__(self, compiled: Compiled, decision: str, facts: dict[str, Any]) -> None:
        self._compiled = compiled
        self._facts = facts
        self.decision = decision
        self._shortcut: Shortcut | None = None
        self._quick: Details | None = None
        made = self._evaluation()
        self._made: Evaluation | Report | None = made
        self.status = made.status

    def _details(self, shortcut: Shortcut) -> Details:
        quick = self._quick = self._quick or shortcut.details(self._facts)
        return quick

    def _evaluation(self) -> Evaluation:
        return _computed(Evaluation, self._compiled.decisions[self.decision], self._facts)

    def __reduce__(self) -> tuple[Any, ...]:
        return Result, (self._compiled, self.decision, self._facts)

    def __repr__(self) -> str:
        return f"<Result {self.decision}: {self.status}>"

    @property
    def _report(self) -> Report:
        made = self._made or self._evaluation()
        if isinstance(made, Evaluation):
            made = self._made = _computed(Report, made, self._compiled.catalogue)
        return made

    @property
    def _summary(self) -> Words:
        if self._shortcut is None:
            return self._report.summary
        try:
            details = self._details(self._shortcut)
            index, values = self._shortcut.conclude(self._facts, details, self.status)
        except DETOURS:
            return self._report.summary
        if index is None:
            return PLAIN_SUMMARIES[self.status]
        sentence = self._compiled.decisions[self.decision].conclusions[index].sentence
        return said(sentence, values, self._compiled.catalogue) if values else sentence.words

    @property
    def values(self) -> dict[str, Any]:
        """The named results, exact: a quantity is a `Quantity`, a date a `datetime.date`."""
        catalogue = self._compiled.catalogue
        return {key: exact(*typed, catalogue) for key, typed in self._typed_values().items()}

    def _typed_values(self) -> dict[str, tuple[Any, Type]]:
        if self._shortcut:
            return self._details(self._shortcut)[1]
        return {one.key: (one.value, one.type) for one in self._report.values}

    @property
    def citations(self) -> list[str]:
        """The ids of the provisions that this result rests on."""
        if self._shortcut:
            return list(self._shortcut.citations(self._details(self._shortcut)[0]))
        return list(self._report.citations)

    @property
    def missing(self) -> list[str]:
        """The facts still needed."""
        return [] if self._shortcut else list(self._report.missing)

    @property
    def assumed(self) -> list[str]:
        """The absent facts about which something was presumed."""
        return list(self._report.assumed)

    @property
    def readings(self) -> list[str]:
        """The ids of the readings that this result depended on."""
        return list(self._report.readings)

    def to_dict(self) -> dict[str, Any]:
        """The whole result as JSON data."""
        return document(self._report)

    def explain(self, lang: str = "zh") -> str:
        """A decision note in Chinese ("zh") or English ("en")."""
        if lang not in LANGUAGES:
            raise refusal(
                Words("語言須為 zh 或 en。", 'The language must be "zh" or "en".'), path="lang"
            )
        return note(self._report, lang)


def by_shortcut(
    shortcut: Shortcut, compiled: Compiled, decision: str, facts: dict[str, Any]
) -> Result:
    """The result that the constructor would give, with less worked out at once."""
    result = _blank(Result)
    try:
        result.status, result._quick = shortcut.decide(facts)
    except DETOURS:
        return Result(compiled, decision, facts)
    result._compiled = compiled
    result._facts = facts
    result.decision = decision
    result._shortcut = shortcut
    result._made = None
    return result
