"""JSON Schemas (2020-12) for each decision's facts, in their canonical spellings."""

from typing import Any

from radiolaw.model.catalogue import Catalogue, FactEntry
from radiolaw.model.types import CODE, Type
from radiolaw.values import units

Schema = dict[str, Any]

MAX_DECIBELS = 300
MAX_DIGITS = 30
MAX_ITEMS = 10_000
MAX_TEXT = 1_000
FIGURE = rf"[0-9]{{1,{MAX_DIGITS}}}(\.[0-9]{{1,{MAX_DIGITS}}})?"
# What str.split() splits on, spelt out because regex dialects disagree about \s.
_SPACES = "\t-\r\x1c- \x85\xa0\u1680\u2000-\u200a\u2028\u2029\u202f\u205f\u3000"
# What text.folding.free_text rewrites: invisible marks, full-width forms and 台.
_VARIANTS = "\xad\u200b-\u200f\u202a\u202c\u2060\ufeff＂-＋－-９＜-＞＠-～台"
_WORD = f"[^{_SPACES}{_VARIANTS}]+"
PLACEHOLDER = "[-–—―─_?？/.…]+|[Nn]/[Aa]|#N/A|#[A-Z/0]+[!?]|不詳|未知|待查|未填"
_DECIBELS = ("dB", "dBm", "dBW", "dBc", "dBuV/m")


def accepted_units(type_: Type, relative: bool = False) -> list[str]:
    """List the units that a fact may be given in. Powers and levels each accept the other's."""
    base = type_.inner.name if type_.item else type_.name
    if base in ("W", "dBm") and not type_.item:
        return [*units.SCALES["W"], "dBm", "dBW", *(["dBc"] if relative else [])]
    return list(units.SCALES[base])


def spellings(catalogue: Catalogue, name: str) -> Schema:
    """Return the schema of the spellings alone, by which the intake knows what it can convert.

    The intake drops nulls beforehand, and checks bounds as it converts, where it can name them.
    """
    decision = catalogue.decisions[name]
    return {
        "$schema": "https://json-schema.org/draft/2020-12/schema",
        "title": decision.title.both(),
        "description": decision.question.both(),
        **_object([catalogue.facts[key] for key in decision.facts], catalogue),
    }


def _object(facts: list[FactEntry], catalogue: Catalogue) -> Schema:
    """Return the schema of some facts. Nothing is required: an absent fact is unknown."""
    properties = {fact.key: _fact(fact, catalogue) for fact in facts}
    return {"type": "object", "properties": properties, "additionalProperties": False}


def _fact(fact: FactEntry, catalogue: Catalogue) -> Schema:
    schema: Schema = {
        "title": fact.label.both(),
        "x-label": fact.label._asdict(),
    }
    if fact.optional:
        schema["x-optional"] = True
    if fact.presumed:
        schema["x-presumed"] = fact.presumed._asdict()
    return schema | _of_type(fact.type, fact.relative, catalogue)


def _of_type(type_: Type, relative: bool, catalogue: Catalogue) -> Schema:
    match type_.kind:
        case "boolean" | "integer":
            return {"type": type_.kind}
        case "date":
            form = "(19|2[01])[0-9]{2}-[0-9]{2}-[0-9]{2}"
            return {"type": "string", "format": "date", **_spelt(form)}
        case "text":
            # No padding, so that "A" and "A " cannot count as two; a code is in capitals.
            form = "[!-`{-~]+" if type_ == CODE else f"{_WORD}( {_WORD})*"
            spelt = _spelt(form, f"\n|^({PLACEHOLDER})$")
            return {"type": "string", **spelt, "maxLength": MAX_TEXT}
        case "choice":
            options = catalogue.choices[type_.name]
            labels = {key: option.label._asdict() for key, option in options.items()}
            return {"enum": list(options), "x-labels": labels}
        case "record":
            return _object(list(catalogue.records[type_.name].values()), catalogue)
        case "list":
            items = _of_type(type_.inner, relative, catalogue)
            return {"type": "array", "items": items, "maxItems": MAX_ITEMS}
        case "quantity" if not type_.name:
            return {"type": ["number", "string"], **_spelt(f"-?{FIGURE}")}
    return _measure(type_, accepted_units(type_, relative))


def _spelt(form: str, barred: str = "\n") -> Schema:
    """Require a pattern. A line break is barred apart, as Python's `$` lets a final one through."""
    return {"pattern": f"^{form}$", "not": {"type": "string", "pattern": barred}}


def _measure(type_: Type, accepted: list[str]) -> Schema:
    figure = f"{FIGURE}-{FIGURE}" if type_.kind == "range" else FIGURE
    linear = "|".join(unit for unit in accepted if unit not in _DECIBELS)
    signed = "|".join(unit for unit in accepted if unit in _DECIBELS)
    forms = [f"{sign}{figure} ({names})" for sign, names in (("", linear), ("-?", signed)) if names]
    schema = {"type": "string", **_spelt(f"({'|'.join(forms)})"), "x-units": accepted}
    return {**schema, "x-range": True} if type_.kind == "range" else schema
