"""Reads one decision's facts: checks them against its schema, and converts them."""

import sys
from collections.abc import Iterator
from typing import Any

from radiolaw.errors import InputDiagnostic, InputError
from radiolaw.intake import messages
from radiolaw.intake.converters import converters
from radiolaw.intake.errors import BadValueError
from radiolaw.model import schemas
from radiolaw.model.catalogue import Catalogue


class Intake:
    """Reads facts. Any that are not canonical are normalised, then checked in the same way."""

    def __init__(self, catalogue: Catalogue, decision: str) -> None:
        self._catalogue, self._decision = catalogue, decision
        schema = schemas.spellings(catalogue, decision)
        self._validator = _validator(schema)
        self._of_other_decisions = catalogue.facts.keys() - schema["properties"].keys()
        facts = [catalogue.facts[key] for key in catalogue.decisions[decision].facts]
        self._converters = converters(facts, catalogue)

    def read(self, facts: object, fail_fast: bool = False) -> dict[str, Any]:
        """Return the facts as values, or raise an `InputError` that names every bad one.

        With `fail_fast`, it names only the first.
        """
        try:
            if type(facts) is dict and self._validator.is_valid(self._own(facts)):
                return self._convert(facts)
        except (BadValueError, ValueError, TypeError, AttributeError):
            pass  # not plain JSON data, or out of bounds: the normaliser names every fault
        from radiolaw.intake.normaliser import normalise  # slow to load, and often not needed

        ignored: list[str] = []
        canonical = normalise(facts, self._decision, self._catalogue, ignored, fail_fast)
        paths = [_path(error.instance_path) for error in self._validator.iter_errors(canonical)]
        if paths:
            raise InputError(InputDiagnostic(path, messages.UNFIT_FOR_SCHEMA) for path in paths)
        return self._convert(canonical) | dict.fromkeys(ignored, "ignored")

    def _own(self, facts: dict[str, Any]) -> dict[str, Any]:
        """Leave out the facts of other decisions, which may be given but are not read."""
        if self._of_other_decisions.isdisjoint(facts):
            return facts
        return {key: it for key, it in facts.items() if key not in self._of_other_decisions}

    def _convert(self, facts: dict[str, Any]) -> dict[str, Any]:
        values, by_key = facts.copy(), self._converters
        for key in facts:
            if key in by_key:
                values[key] = by_key[key](facts[key], key)
        return values


def _validator(schema: schemas.Schema) -> Any:
    """Make a validator: jsonschema-rs's, or in a browser, for which that has no build, our own."""
    for part in _parts(schema):
        if part.get("type") == "integer":  # every number read from YAML or JSON is text
            part |= {"type": ["integer", "string"], "pattern": f"^[0-9]{{1,{schemas.MAX_DIGITS}}}$"}
    if sys.platform == "emscripten":
        from radiolaw.model.validator import Validator

        return Validator(schema)
    import jsonschema_rs  # slow to load, and many commands decide nothing

    for part in _parts(schema):
        if part.get("not", {}).get("pattern") == "\n":
            del part["not"]  # in Rust, the `$` of the part's pattern lets no line break through
    return jsonschema_rs.Draft202012Validator(schema, pattern_options=jsonschema_rs.RegexOptions())


def _parts(schema: schemas.Schema) -> Iterator[schemas.Schema]:
    """Yield a schema, and those of its items and fields at every depth."""
    yield schema
    for inner in [schema["items"]] if "items" in schema else schema.get("properties", {}).values():
        yield from _parts(inner)


def _path(steps: list[str | int]) -> str:
    return "".join(f"[{step}]" if type(step) is int else f".{step}" for step in steps).lstrip(".")
