"""The API as an OpenAPI 3.1 document, with a path for each decision."""

import json
from typing import Any

from radiolaw import __version__
from radiolaw.bundle import Bundle
from radiolaw.intake.limits import MAX_DEPTH
from radiolaw.model.catalogue import Edition
from radiolaw.resources import RESULT_SCHEMA
from radiolaw.service.limits import MAX_BYTES, MAX_RECORDS, MAX_ROWS

Json = dict[str, Any]

_TEXT = {"type": "string"}
_TEXT_OR_NULL = {"type": ["string", "null"]}
_REFUSALS = {
    "400": f"The host is not allowed, or the body is not JSON in UTF-8 at most {MAX_DEPTH} deep.",
    "404": "There is no such decision, provision or edition.",
    "413": f"The body has more than {MAX_BYTES} bytes, a batch more than {MAX_ROWS} rows, "
    f"a case more than {MAX_RECORDS} records, or the answer would be too large or take too long.",
    "422": "The facts or the query cannot be used; `problems` names each bad one.",
    "500": "The rules are at fault, or the service failed.",
}


def document(bundle: Bundle) -> Json:
    catalogue = bundle.catalogue
    schemas = _shared_schemas()
    provision = _get("provision", "A provision with its parts and rules", _ref("Provision"))
    provision["parameters"] = [{"name": "id", "in": "path", "required": True, "schema": _TEXT}]
    paths = {
        "/api/decisions": _get("decisions", "List the decisions", _ref("Decisions")),
        "/api/editions": _get("editions", "List the editions and their dates", _ref("Editions")),
        "/api/provisions/{id}": provision,
        "/health": _get("health", "Check the service, and the hash of its rules", _ref("Health")),
    }
    for name, entry in catalogue.decisions.items():
        key = _in_ascii(name)
        schemas[f"facts.{key}"] = _component(_with_short_keys(bundle.schema(name)))
        facts, path = _ref(f"facts.{key}"), f"/api/decisions/{name}"
        rows = {**_array(facts), "maxItems": MAX_ROWS}
        results = _array({"oneOf": [_ref("Result"), _ref("Error")]})
        paths |= {
            path: _post(f"decide-{key}", entry.question.en, facts, _ref("Result")),
            f"{path}/batch": _post(f"batch-{key}", "Decide many cases", rows, results),
            f"{path}/note": _post(f"note-{key}", "Decide, with a note", facts, _ref("Note")),
            f"{path}/facts": _post(f"facts-{key}", "Respell the facts", facts, _ref("Respelt")),
            f"{path}/schema": _get(f"schema-{key}", "The schema of the facts", _ref("Schema")),
        }
    choosing = {
        "edition": f"An edition's name, or `latest`. Without it or `as_of`, `{bundle.edition}`.",
        "as_of": "A day, as YYYY-MM-DD: the edition in force then is used.",
    }
    return {
        "openapi": "3.1.0",
        "info": {
            "title": "radiolaw",
            "version": __version__,
            "description": _description(catalogue.edition),
        },
        "paths": paths,
        "components": {
            "schemas": schemas,
            "parameters": {
                name: {"name": name, "in": "query", "description": about, "schema": _TEXT}
                for name, about in choosing.items()
            },
            "responses": {code: _body(why, _ref("Error")) for code, why in _REFUSALS.items()},
        },
    }


def _description(edition: Edition) -> str:
    lines = filter(None, (edition.law.title, edition.notice, edition.law.credit))
    return "\n\n".join(" / ".join(dict.fromkeys(line)) for line in lines)


def _in_ascii(name: str) -> str:
    """Spell a decision's name in ASCII, the only characters that a component's name may have."""
    return "".join(char if char.isascii() else f"U{ord(char):X}" for char in name)


def _component(schema: Json) -> Json:
    """Turn titles into descriptions, so that generators name their classes after the keys."""
    fitted = {key: value for key, value in schema.items() if key not in ("$schema", "title")}
    if "title" in schema:
        fitted["description"] = "\n\n".join(filter(None, map(schema.get, ("title", "description"))))
    if "properties" in schema:
        fitted["properties"] = {key: _component(it) for key, it in schema["properties"].items()}
    if "items" in schema:
        fitted["items"] = _component(schema["items"])
    return fitted


def _with_short_keys(schema: Json) -> Json:
    """The same schema, for tools that read JSON as YAML, whose keys stop at 1,024 characters."""
    short: Json = {}
    for pattern, ignored in schema.get("patternProperties", {}).items():
        keys = pattern.removeprefix("^(").removesuffix(")$").split("|")
        short |= {f"^({'|'.join(keys[n : n + 15])})$": ignored for n in range(0, len(keys), 15)}
    return {**schema, "patternProperties": short}


def _shared_schemas() -> Json:
    text = RESULT_SCHEMA.read_text(encoding="utf-8")
    result = json.loads(text.replace('"#/$defs/', '"#/components/schemas/result.'))
    inner = {f"result.{key}": schema for key, schema in result.pop("$defs").items()}
    decision = _object(
        "title", "question", name=_TEXT, provisions=_array(_TEXT), facts=_array(_TEXT)
    )
    dated = _object(name=_TEXT, **dict.fromkeys(("amends", "in_force", "until"), _TEXT_OR_NULL))
    part = _object(
        "label",
        "text",
        id=_TEXT,
        wording={"enum": ["official", "summary", "draft"]},
        changed_in=_TEXT_OR_NULL,
        changed_later=_array(_TEXT),
        rules=_array(_TEXT),
    )
    return {
        "Result": _component(result),
        "Schema": {"type": "object", "description": "A JSON Schema (2020-12)."},
        **inner,
        "Error": _object(
            "message",
            status=_constant("error"),
            problems=_array(_object("message", path=_TEXT)),
        ),
        "Note": _note(),
        "Respelt": _object(facts={"type": "object"}, rest=_array(_TEXT)),
        "Health": _object(status=_constant("ok"), version=_TEXT, edition=_TEXT, bundle=_TEXT),
        "Decisions": _object(edition=_TEXT, bundle=_TEXT, decisions=_array(decision)),
        "Editions": _object(edition=_TEXT, editions=_array(dated), latest=_TEXT_OR_NULL),
        "Provision": _object(
            "label",
            "text",
            id=_TEXT,
            edition=_TEXT,
            link=_TEXT_OR_NULL,
            explanation=_TEXT,
            parts=_array(part),
            readings=_array(_object("title", "text", id=_TEXT, cite=_TEXT)),
        ),
    }


def _note() -> Json:
    labels = {"type": "object", "additionalProperties": _object("label")}
    integer, number = {"type": "integer"}, {"type": ["number", "null"]}
    line = _object("text", cite=_TEXT_OR_NULL, depth=integer, finding={"type": ["integer", "null"]})
    finding = _object(
        "verdict",
        "subject",
        outcome={"enum": ["favourable", "adverse", "neutral"]},
        rule={"type": ["integer", "null"]},
        figures=_array(_object("label", "text", key={"enum": ["actual", "limit", "margin"]})),
    )
    mark = _object(finding=integer, actual=number, limit=number, position=number, name=_TEXT)
    drawing = _object(
        kind={"enum": ["bars", "levels", "calendar"]},
        unit=_TEXT,
        marks=_array(mark),
        window=_array(number),
    )
    return _object(
        "title",
        "verdict",
        result=_ref("Result"),
        on_presumptions={"type": "boolean"},
        brief=_object(lines=_array(line), tally=_array(_object("text"))),
        parts=_array(_object("heading", lines=_array(line))),
        findings=_array(finding),
        drawings=_array(drawing),
        given=_array(_object("label", "text", key=_TEXT)),
        provisions=labels,
        facts=labels,
        values=labels,
    )


def _object(*bilingual: str, **others: Json) -> Json:
    properties = {key + end: _TEXT for key in bilingual for end in ("", "_en")} | others
    return {"type": "object", "properties": properties, "required": list(properties)}


def _constant(text: str) -> Json:
    return {**_TEXT, "const": text}


def _array(items: Json) -> Json:
    return {"type": "array", "items": items}


def _ref(name: str, kind: str = "schemas") -> Json:
    return {"$ref": f"#/components/{kind}/{name}"}


def _body(description: str, schema: Json) -> Json:
    return {"description": description, "content": {"application/json": {"schema": schema}}}


def _operation(key: str, summary: str, answer: Json, *codes: str) -> Json:
    refusals = {code: _ref(code, "responses") for code in codes}
    return {
        "operationId": key,
        "summary": summary,
        "parameters": [_ref("edition", "parameters"), _ref("as_of", "parameters")],
        "responses": {"200": _body("The answer.", answer), **refusals},
    }


def _get(key: str, summary: str, answer: Json) -> Json:
    return {"get": _operation(key, summary, answer, "400", "404", "422", "500")}


def _post(key: str, summary: str, given: Json, answer: Json) -> Json:
    body = {**_body("An absent or null fact is unknown.", given), "required": True}
    return {"post": {**_operation(key, summary, answer, *_REFUSALS), "requestBody": body}}
