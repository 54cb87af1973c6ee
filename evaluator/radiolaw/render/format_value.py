"""A typed value in its three outward forms: exact, as JSON, and in words."""

import datetime
import itertools
from collections.abc import Callable
from decimal import Decimal
from fractions import Fraction
from typing import Any, Literal, NamedTuple

from radiolaw.model.catalogue import Catalogue, FactEntry, Option
from radiolaw.model.types import Type, quantity
from radiolaw.render import messages
from radiolaw.text.localized import Localized, Words, join, localized, untranslated
from radiolaw.values import numbers, units
from radiolaw.values.ranges import Range
from radiolaw.values.units import Quantity
from radiolaw.values.unknown import Unknown


class NamedValue(NamedTuple):
    key: str
    name: Localized
    type: Type
    value: Any


class Style(NamedTuple):
    """How `format_value` writes a value. The defaults are for sentences; cells differ."""

    option: Callable[[str, Option], Localized] | None = None
    """Writes an option, from its key and its entry. None gives its label."""
    field: Callable[[Localized, Localized], Localized] = lambda label, value: value
    between_items: Localized = Localized("、", "; ")
    between_fields: Localized = Localized("／", ", ")
    unknown_field: Localized | None = None
    """What stands in a record for a field that is not known. None leaves the field out."""
    most_items: int | None = None
    """A longer list is cut short, and says how long it is."""
    measures: Literal["words", "figures", "given"] = "words"
    """With "figures", a ratio is a bare number, a range its two ends and a date ISO, as in JSON.
    With "given", numbers, quantities and ranges are canonical facts, written as they are."""


PROSE = Style()
SHORT = Style(most_items=10)
_DETAIL = Style(between_items=Localized("、", ", "))
_FIRST_ROC_YEAR = 1912
_UNITLESS = frozenset(["", units.RATIO])
_NUMBERS = frozenset([int, Decimal, Fraction])
_JSON_SCALARS = frozenset([str, bool, type(None)])


def exact(value: Any, type_: Type, catalogue: Catalogue) -> Any:
    """Return plain data, in which a quantity is a `Quantity` and a range a low and a high."""
    kind = type(value)
    if kind in _JSON_SCALARS or kind is datetime.date:
        return value
    if kind in _NUMBERS:
        number, unit = value if kind is int else numbers.tidy(value), type_.name
        return number if unit in _UNITLESS else tuple.__new__(Quantity, (number, unit))
    return _by_parts(exact, value, type_, catalogue)


def json_value(value: Any, type_: Type, catalogue: Catalogue) -> Any:
    """Return the same as `exact`, in the types that JSON has."""
    kind = type(value)
    if kind in _JSON_SCALARS:
        return value
    if kind in _NUMBERS:
        number, unit = value if kind is int else _json_number(value), type_.name
        return number if unit in _UNITLESS else {"value": number, "unit": unit}
    return (
        value.isoformat()
        if kind is datetime.date
        else _by_parts(json_value, value, type_, catalogue)
    )


def _by_parts(convert: Callable[..., Any], value: Any, type_: Type, catalogue: Catalogue) -> Any:
    """Convert the items of a list, the fields of a record or the ends of a range."""
    if isinstance(value, list):
        return [convert(item, type_.inner, catalogue) for item in value]
    if isinstance(value, dict):
        fields = catalogue.records[type_.name].items()
        return {key: convert(value[key], field.type, catalogue) for key, field in fields}
    if isinstance(value, Range):
        low, high = (convert(end, type_.inner, catalogue) for end in value[:2])
        return {"low": low, "high": high}
    if isinstance(value, units.BelowReference):
        return convert(value.decibels, quantity("dBc"), catalogue)
    return None if isinstance(value, Unknown) else value


def _json_number(value: Decimal | Fraction) -> int | float:
    nearest = float(value)
    return int(value) if nearest.is_integer() and value == int(value) else nearest


def format_value(value: Any, type_: Type, catalogue: Catalogue, style: Style = PROSE) -> Localized:
    """Write a value in both languages."""
    return localized(in_words(value, type_, catalogue, style))


def in_words(value: Any, type_: Type, catalogue: Catalogue, style: Style = PROSE) -> Words:
    """Write a value as a plain pair of words, to go into a sentence."""
    kind = type(value)
    if kind in _NUMBERS and style.measures != "given":
        unit = type_.name
        return units.words(
            value, "" if unit == units.RATIO and style.measures == "figures" else unit
        )
    if kind is str and type_.kind == "choice":
        option = catalogue.choices[type_.name][value]
        return style.option(value, option) if style.option else option.label
    if kind is datetime.date and style.measures == "words" and value.year >= _FIRST_ROC_YEAR:
        year = value.year - _FIRST_ROC_YEAR + 1
        zh = messages.ROC_DATE % (year if year > 1 else "元", value.month, value.day)
        return zh, value.isoformat()
    if value is None or isinstance(value, Unknown):
        return messages.NOT_KNOWN
    match type_.kind:
        case "quantity" if kind is units.BelowReference:
            return units.words(value.decibels, "dBc")
        case "boolean":
            return messages.YES if value else messages.NO
        case "list":
            shown = value[: style.most_items]
            if not shown:
                return messages.NO_ITEMS
            if type_.inner.name in catalogue.reference_records and style.measures != "given":
                words = _entries(shown, catalogue.records[type_.inner.name], catalogue)
            else:
                items = [format_value(item, type_.inner, catalogue, style) for item in shown]
                words = join(items, *style.between_items)
            return (
                words
                if len(shown) == len(value)
                else messages.AND_MORE.fill(some=words, n=len(value))
            )
        case "range" if style.measures == "words":
            return _range(value, type_.inner, catalogue)
        case "range" if style.measures == "figures":
            ends = (format_value(end, type_.inner, catalogue, style) for end in value[:2])
            return join(ends, " – ", " – ")
        case "record":
            fields = (
                style.field(field.label, format_value(value[key], field.type, catalogue, style))
                if key in value and not isinstance(value[key], Unknown)
                else style.unknown_field
                for key, field in catalogue.records[type_.name].items()
            )
            return join(filter(None, fields), *style.between_fields)
    return untranslated(str(value))


def _entries(
    entries: list[dict[str, Any]], fields: dict[str, FactEntry], catalogue: Catalogue
) -> Localized:
    """Write entries of reference data as "first: second (others)", saying a shared first once."""
    groups = []
    described = (entry_details(entry, fields, catalogue) for entry in entries)
    for first, run in itertools.groupby(described, lambda details: join(details[:1])):
        items = [
            messages.ASIDE.fill(a=it[1], b=join(it[2:], "，", ", ")) if it[2:] else it[1]
            for it in run
            if it[1:]
        ]
        groups.append(messages.PAIR.fill(a=first, b=join(items)) if items else first)
    return join(groups, "；", "; ")


def entry_details(
    entry: dict[str, Any], fields: dict[str, FactEntry], catalogue: Catalogue
) -> list[Localized]:
    """Put in words each field that says something. `x_en` is the English of the text `x`."""
    details = []
    for key, field in fields.items():
        value, english = entry[key], entry.get(f"{key}_en")
        is_english = key.endswith("_en") and isinstance(entry.get(key[:-3]), str)
        if is_english or isinstance(value, Unknown) or value is False or value == []:
            continue
        words = format_value(value, field.type, catalogue, _DETAIL)
        if field.type.kind == "boolean":
            words = field.label
        elif field.type.kind in ("quantity", "integer", "date"):
            words = join([field.label, words], " ", " ")
        details.append(words._replace(en=english) if isinstance(english, str) else words)
    return details


def _range(value: Range, type_: Type, catalogue: Catalogue) -> Localized:
    """Write a range as people do: 703–748 MHz, or in words if an end is open or absent."""
    closed = None not in value[:2] and not (value.low_open or value.high_open)
    if closed and value.low == value.high:
        return format_value(value.low, type_, catalogue)
    if closed and type_.name == "Hz" and value.high <= numbers.multiply(value.low, 10):
        unit, power = min((units.natural_unit(end, "Hz") for end in value[:2]), key=lambda u: u[1])
        first, last = (numbers.plain(units.scaled(end, -power)) for end in value[:2])
        return untranslated(f"{first}–{last} {unit}")
    low, high = (format_value(end, type_, catalogue) for end in value[:2])
    if value.low is not None and (value.low_open or value.high is None):
        low = (messages.ABOVE if value.low_open else messages.OR_MORE).fill(end=low)
    if value.high is not None and (value.high_open or value.low is None):
        high = (messages.UNDER if value.high_open else messages.OR_LESS).fill(end=high)
    if value.low is None or value.high is None:
        return high if value.low is None else low
    return messages.FROM_TO.fill(low=low, high=high)
