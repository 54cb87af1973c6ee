"""The JSON Schema of a decision's facts that callers are given."""

from radiolaw.model import bounds
from radiolaw.model.catalogue import Catalogue, FactEntry
from radiolaw.model.schemas import Schema, spellings
from radiolaw.model.types import INTEGER, NUMBER, Type
from radiolaw.values.ranges import Range


def for_decision(catalogue: Catalogue, name: str) -> Schema:
    """Return the published schema: the spellings, within their bounds, or null for unknown.

    It also allows the facts of other decisions.
    """
    schema = spellings(catalogue, name)
    _add_nulls_and_bounds(schema, catalogue.facts, catalogue)
    if unused := [key for key in catalogue.facts if key not in schema["properties"]]:
        ignored = {
            "description": "本項判斷不使用，略過。 / Not used by this decision, and ignored."
        }
        schema["patternProperties"] = {f"^({'|'.join(unused)})$": ignored}
    return schema


def _add_nulls_and_bounds(
    schema: Schema, facts: dict[str, FactEntry], catalogue: Catalogue
) -> None:
    for key, field in schema["properties"].items():
        value, type_ = field, facts[key].type
        while type_.kind == "list":
            value, type_ = value["items"], type_.inner
        if type_.kind == "record":
            _add_nulls_and_bounds(value, catalogue.records[type_.name], catalogue)
        else:
            _add_bound(value, type_, facts[key].bound)
        if "enum" in field:
            field["enum"].append(None)
        else:
            kinds = field["type"]
            field["type"] = [*kinds, "null"] if isinstance(kinds, list) else [kinds, "null"]


def _add_bound(schema: Schema, type_: Type, bound: Range | None) -> None:
    if type_ in (INTEGER, NUMBER):
        schema |= bounds.keywords(bound)
    if "not" in schema:
        barred = bounds.barred(type_, bound, schema.get("x-units", []))
        schema["not"]["pattern"] = "|".join([schema["not"]["pattern"], *barred])
