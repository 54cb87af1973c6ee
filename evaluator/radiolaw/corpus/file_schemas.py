"""Checks a parsed YAML file of the bundle against its JSON Schema in `radiolaw/schemas/`.

The YAML must be read with numbers and dates kept as text, as `intake.documents` reads it.
A subschema may word its own failure, as `"x-message": {"zh": …, "en": …}`.
"""

import json
import sys
from collections.abc import Iterator
from typing import Any, NamedTuple

from radiolaw.corpus import messages
from radiolaw.errors import InputDiagnostic, InputError, suggestion
from radiolaw.resources import PACKAGE
from radiolaw.text.localized import Localized, join

SCHEMAS = {path.name.partition(".")[0]: path for path in sorted(PACKAGE.glob("schemas/*.json"))}

Keys = tuple[str | int, ...]


class Violation(NamedTuple):
    """One way in which a document breaks its schema. `keys` lead from its root to the place."""

    keys: Keys
    what: Localized


def violations(schema: str, document: object) -> list[Violation]:
    """Everything in `document` that the schema of this name does not allow."""
    if sys.platform == "emscripten":  # jsonschema needs rpds, which has no build for browsers
        from radiolaw.model.validator import Validator
    else:  # slow to import, and `decide` never needs it
        from jsonschema import Draft202012Validator as Validator

    validator = Validator(json.loads(SCHEMAS[schema].read_bytes()))
    errors = validator.iter_errors(_with_text_keys(document))
    return list(dict.fromkeys(found for error in errors for found in _explain(error)))


def validate(schema: str, document: object, file: str) -> None:
    """Raise an `InputError` with every violation, each placed as `file: key.key[index]`."""
    problems = []
    for keys, what in violations(schema, document):
        place = "".join(f"[{key}]" if isinstance(key, int) else f".{key}" for key in keys)
        problems.append(InputDiagnostic(f"{file}: {place.lstrip('.')}" if keys else file, what))
    if problems:
        raise InputError(problems)


def _with_text_keys(value: object) -> Any:
    """YAML allows `true` and `null` as keys, and JSON Schema does not."""
    if isinstance(value, dict):
        return {str(key): _with_text_keys(item) for key, item in value.items()}
    return list(map(_with_text_keys, value)) if isinstance(value, list) else value


def _explain(error: Any) -> Iterator[Violation]:
    """Reword a `jsonschema.ValidationError`, which may be about several keys."""
    keys, schema = tuple(error.absolute_path), error.schema
    if error.validator == "additionalProperties":
        known = schema.get("properties", {})
        for key in (key for key in error.instance if key not in known):
            yield Violation(
                (*keys, key), _suggesting(messages.NO_SUCH_KEY.fill(key=key), key, known)
            )
    elif error.validator == "required":
        absent = (key for key in schema["required"] if key not in error.instance)
        yield from (Violation(keys, messages.MISSING_KEY.fill(key=key)) for key in absent)
    else:
        names = [messages.KEY.fill(key=key) for key in keys if isinstance(key, str)]
        yield Violation(keys, _cause(error, names[-1] if names else messages.THE_FILE))


def _cause(error: Any, subject: Localized) -> Localized:
    """What is wrong with a value. One of no JSON type stands for a key that was repeated."""
    value, wanted = error.instance, error.validator_value
    if not isinstance(value, dict | list | str | int | None):
        return messages.REPEATED.fill(it=subject)
    if "x-message" in error.schema:
        return Localized(**error.schema["x-message"])
    if error.validator == "type":
        name = wanted if isinstance(wanted, str) else wanted[0]
        return messages.WRONG_TYPE.fill(it=subject, type=messages.TYPES.get(name, name))
    if error.validator == "enum":
        return _suggesting(messages.NO_SUCH_VALUE.fill(it=subject, value=value), str(value), wanted)
    return (messages.WRONG_FORM if value else messages.EMPTY).fill(it=subject)


def _suggesting(what: Localized, given: str, known: list[str]) -> Localized:
    near = suggestion(given, known)
    return join([what, near], "", " ") if near.zh else what
