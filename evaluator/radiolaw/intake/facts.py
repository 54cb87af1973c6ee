"""Reads one decision's facts: checks them against its schema, and converts them."""

import sys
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
        _allow_integers_as_text(schema)
        # The facts of other decisions are ignored, so the keys are checked apart from the schema.
        del schema["additionalProperties"]
        self._keys = frozenset(catalogue.facts)
        self._validator = _validator(schema)
        facts = [catalogue.facts[key] for key in catalogue.decisions[decision].facts]
        self._converters = converters(facts, catalogue)

    def read(self, facts: object, fail_fast: bool = False) -> dict[str, Any]:
        """Return the facts as values, or raise an `InputError` that names every bad one.

        With `fail_fast`, it names only the first.
        """
        try:
            if (
                type(facts) is dict
                and self._keys.issuperset(facts)
                and self._validator.is_valid(facts)
            ):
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

    def _convert(self, facts: dict[str, Any]) -> dict[str, Any]:
        values, by_key = facts.copy(), self._converters
        for key in facts:
            if key in by_key:
                values[key] = by_key[key](facts[key], key)
        return values


def _validator(schema: schemas.Schema) -> Any:
    """Make a validator: jsonschema-rs's, or in a browser, for which that has no build, our own."""
    if sys.platform == "emscripten":
        from radiolaw.model.validator import Validator

        return Validator(schema)
    import jsonschema_rs  # slow to load, and many commands decide nothing

    return jsonschema_rs.Draft202012Validator(schema, pattern_options=jsonschema_rs.RegexOptions())


def _allow_integers_as_text(schema: schemas.Schema) -> None:
    """Let a schema take "12" for 12, as every number read from YAML or JSON is text."""
    if schema.get("type") == "integer":
        schema |= {"type": ["integer", "string"], "pattern": f"^[0-9]{{1,{schemas.MAX_DIGITS}}}$"}
    if "items" in schema:
        _allow_integers_as_text(schema["items"])
    for field in schema.get("properties", {}).values():
        _allow_integers_as_text(field)


def _path(steps: list[str | int]) -> str:
    return "".join(f"[{step}]" if type(step) is int else f".{step}" for step in steps).lstrip(".")
