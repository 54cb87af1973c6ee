"""The result of a decision."""

import copy
import pickle
import zlib
from typing import Any

from radiolaw import messages
from radiolaw.errors import input_error
from radiolaw.model.catalogue import Catalogue
from radiolaw.render.brief import brief_note
from radiolaw.render.document_types import ResultData
from radiolaw.render.explanation import note
from radiolaw.render.format_value import exact
from radiolaw.render.report import Report
from radiolaw.render.result_json import document
from radiolaw.runtime.evaluation import Status
from radiolaw.runtime.module import CompiledModule
from radiolaw.text.localized import LANGUAGES, Language


class Result:
    """One decided case. It is fully evaluated when it is made, so reading it never raises."""

    __slots__ = ("_evaluation", "_module", "decision", "status")

    def __init__(self, module: CompiledModule, decision: str, facts: dict[str, Any]) -> None:
        self._module, self.decision = module, decision
        self._evaluation = module.evaluate(decision, facts)
        self.status: Status = self._evaluation.status

    def __reduce__(self) -> tuple[Any, ...]:
        """Pickle what the result says, and not the rules that it came from."""
        notes = {
            (lang, b): self.explain(lang, brief=b) for lang in LANGUAGES for b in (False, True)
        }
        return _StoredResult, (zlib.compress(pickle.dumps((self.to_dict(), self.values, notes))),)

    def __repr__(self) -> str:
        return f"<Result {self.decision}: {self.status}>"

    @property
    def values(self) -> dict[str, Any]:
        """The named results, exact: a quantity is a `Quantity`, a date a `datetime.date`."""
        catalogue, outputs = self._module.catalogue, self._evaluation.outputs
        return {key: exact(it, output.type, catalogue) for key, (output, it) in outputs.items()}

    @property
    def citations(self) -> list[str]:
        """The ids of the provisions that this result rests on."""
        return list(self._module.traces.marks(self._evaluation.deciding).citations)

    @property
    def missing(self) -> list[str]:
        """The facts still needed."""
        return list(self._evaluation.missing)

    @property
    def assumed(self) -> list[str]:
        """The absent facts about which something was presumed."""
        return self.report.assumed

    @property
    def readings(self) -> list[str]:
        """The ids of the readings that this result depended on."""
        return list(self.report.readings)

    @property
    def catalogue(self) -> Catalogue:
        """The names and words of the edition. For this package's own fronts."""
        return self._module.catalogue

    @property
    def report(self) -> Report:
        """The result with its values typed and its words in both languages. For the fronts."""
        return Report(self._evaluation, self._module)

    def to_dict(self) -> ResultData:
        """Return the whole result as JSON data."""
        return document(self.report)

    def explain(self, lang: Language = "zh", *, brief: bool = False) -> str:
        """Return a decision note in Chinese ("zh") or English ("en"): whole, or in `brief`."""
        if lang not in LANGUAGES:
            raise input_error(messages.NO_SUCH_LANGUAGE, path="lang")
        return self._note(lang, brief)

    def _note(self, lang: Language, brief: bool) -> str:
        return (brief_note if brief else note)(self.report, lang)


class _StoredResult(Result):
    """A result that was unpickled. It has the public interface, and no `report` or `catalogue`."""

    __slots__ = ("_data", "_notes", "_packed", "_values")

    def __init__(self, packed: bytes) -> None:
        self._packed = packed
        data, values, notes = pickle.loads(zlib.decompress(packed))
        self._data: ResultData = data
        self._values: dict[str, Any] = values
        self._notes: dict[tuple[str, bool], str] = notes
        self.decision, self.status = self._data["decision"], self._data["status"]

    def __reduce__(self) -> tuple[Any, ...]:
        return _StoredResult, (self._packed,)

    @property
    def values(self) -> dict[str, Any]:
        return copy.deepcopy(self._values)

    @property
    def citations(self) -> list[str]:
        return list(self._data["citations"])

    @property
    def missing(self) -> list[str]:
        return list(self._data["missing"])

    @property
    def assumed(self) -> list[str]:
        return list(self._data["assumed"])

    @property
    def readings(self) -> list[str]:
        return list(self._data["readings"])

    def to_dict(self) -> ResultData:
        return copy.deepcopy(self._data)

    def _note(self, lang: Language, brief: bool) -> str:
        return self._notes[lang, bool(brief)]
