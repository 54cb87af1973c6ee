"""Facts as they were given, to canonical facts, with every bad one named."""

from collections.abc import Mapping
from typing import Any

from radiolaw.compiler.schemas import MAX_ITEMS
from radiolaw.errors import InputError, Problem
from radiolaw.intake import spellings
from radiolaw.intake.documents import REPEATED, Repeated
from radiolaw.intake.values import BadValueError, converter
from radiolaw.runtime.catalogue import Catalogue, FactEntry
from radiolaw.runtime.types import Type
from radiolaw.words import Words, listed, suggestion

_UNDECLARED = Words("沒有這項事實。", "There is no such fact.")
_NOT_FIELDS = Words("須為「名稱: 值」的集合。", "This must be a set of name: value pairs.")
_NOT_LIST = Words("須為清單，如 [a, b]。", "This must be a list, such as [a, b].")
_TOO_LONG = Words(f"清單至多 {MAX_ITEMS} 筆。", f"A list may have at most {MAX_ITEMS} entries.")
_EMPTY_ENTRY = Words("清單中有空白的一筆。", "The list has an empty entry.")


def normalise(facts: Any, decision: str, catalogue: Catalogue) -> dict[str, Any]:
    walk = _Walk(catalogue)
    used = set(catalogue.decisions[decision].facts)
    canonical = walk.fields(facts, catalogue.facts, used, "")
    if walk.problems:
        raise InputError(walk.problems)
    return canonical


def _is_empty(value: Any) -> bool:
    return value is None or (isinstance(value, str) and not value.strip())


class _Walk:
    def __init__(self, catalogue: Catalogue) -> None:
        self.catalogue = catalogue
        self.problems: list[Problem] = []

    def fields(
        self, given: Any, declared: dict[str, FactEntry], used: set[str], parent: str
    ) -> dict[str, Any]:
        if not isinstance(given, Mapping):
            self.problems.append(Problem(parent, _NOT_FIELDS))
            return {}
        canonical = {}
        for key, value in given.items():
            path = f"{parent}.{spellings.quoted(key)}" if parent else spellings.quoted(key)
            fact = declared.get(key)
            if fact is None:
                advice = suggestion(spellings.quoted(key), declared)
                self.problems.append(Problem(path, listed([_UNDECLARED, advice], "", " ")))
            elif isinstance(value, Repeated):
                self.problems.append(Problem(path, REPEATED))
            elif key in used and not _is_empty(value):
                canonical[key] = self._value(value, fact.type, fact, path)
        return canonical

    def _value(self, value: Any, type_: Type, fact: FactEntry, path: str) -> Any:
        try:
            if _is_empty(value):
                raise BadValueError(_EMPTY_ENTRY)
            if type_.kind == "record":
                fields = self.catalogue.records[type_.name]
                return self.fields(value, fields, set(fields), path)
            if type_.kind == "list":
                return self._list(value, type_, fact, path)
            spelt = spellings.canonical(value, type_, fact.relative, self.catalogue)
            converter(type_, fact.bound, self.catalogue)(spelt, path)
        except BadValueError as error:
            self.problems.append(Problem(path, error.what))
            return None
        return spelt

    def _list(self, items: Any, type_: Type, fact: FactEntry, path: str) -> list[Any]:
        if not isinstance(items, list | tuple):
            raise BadValueError(_NOT_LIST)
        if len(items) > MAX_ITEMS:
            raise BadValueError(_TOO_LONG)
        return [self._value(one, type_.inner, fact, f"{path}[{n}]") for n, one in enumerate(items)]
