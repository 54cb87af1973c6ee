"""Converts canonical facts, already accepted by the schema, to the values that rules use."""

import datetime
import functools
import math
import operator
from collections.abc import Callable, Iterable
from decimal import Decimal
from typing import Any

from radiolaw.intake import messages
from radiolaw.intake.errors import BadValueError
from radiolaw.intake.limits import MAX_DECIBELS, MAX_DIGITS
from radiolaw.model.catalogue import Catalogue, FactEntry
from radiolaw.model.types import Type, range_of
from radiolaw.render.format_value import format_value
from radiolaw.values import numbers, units
from radiolaw.values.numbers import Number
from radiolaw.values.ranges import Range
from radiolaw.values.units import BelowReference
from radiolaw.values.unknown import Unknown

Converter = Callable[[Any, str], Any]
"""Takes a canonical value and its path, by which a record names the fields that it lacks."""

_POWERS = {unit: power for unit, (_, power) in units.UNITS.items()}
_TENS: list[int] = [10**power for power in range(max(_POWERS.values()) + 1)]


def converters(facts: Iterable[FactEntry], catalogue: Catalogue) -> dict[str, Converter]:
    """The converters, by key, of those facts whose canonical spelling is not their value."""
    every = {fact.key: converter(fact.type, fact.bound, catalogue) for fact in facts}
    return {key: convert for key, convert in every.items() if convert is not _unchanged}


def converter(
    type_: Type, bound: Range | None, catalogue: Catalogue, ranges: Converter | None = None
) -> Converter:
    """Make the converter of a type. It raises `BadValueError` for a value outside `bound`.

    `ranges` takes the place of the usual converter if the type is a range.
    """
    match type_.kind:
        case "range" if ranges:
            convert = ranges
        case "list":
            return _list(converter(type_.inner, bound, catalogue), type_.inner)
        case "record":
            return _record(catalogue.records[type_.name], catalogue)
        case "quantity":
            convert = _BY_UNIT.get(type_.name, _quantity)
        case kind:
            convert = _BY_KIND.get(kind, _unchanged)
    return _bounded(convert, bound, type_, catalogue) if bound else convert


def _list(convert: Converter, inner: Type) -> Converter:
    def records(items: list[Any], path: str) -> list[Any]:
        return [convert(item, f"{path}[{n}]") for n, item in enumerate(items)]

    def values(items: list[Any], path: str) -> list[Any]:
        return [convert(item, path) for item in items]

    if convert is _unchanged:
        return lambda items, path: items.copy()
    return records if inner.kind == "record" else values


def _record(fields: dict[str, FactEntry], catalogue: Catalogue) -> Converter:
    field_converters = converters(fields.values(), catalogue).items()

    def record(given: dict[str, Any], path: str) -> dict[str, Any]:
        values = given.copy()
        for key, convert in field_converters:
            if key in given:
                values[key] = convert(given[key], f"{path}.{key}")
        if len(values) < len(fields):
            for key in fields:
                values.setdefault(key, Unknown((f"{path}.{key}",)))
        return values

    return record


def _bounded(convert: Converter, bound: Range, type_: Type, catalogue: Catalogue) -> Converter:
    is_range = type_.kind == "range"
    allows: Callable[[Any], bool] = bound.covers if is_range else bound.holds
    if bound.high is None and not is_range:  # a floor alone is one comparison
        allows = functools.partial(operator.lt if bound.low_open else operator.le, bound.low)

    def bounded(given: object, path: str) -> Any:
        value = convert(given, path)
        if type(value) is BelowReference or allows(value):
            return value
        allowed = format_value(bound, type_ if is_range else range_of(type_), catalogue)
        raise BadValueError(messages.OUT_OF_BOUNDS.fill(given=given, allowed=allowed))

    return bounded


def _scaled(digits: str, power: int) -> Number:
    """The figure times ten to the `power`: an int, unless that leaves decimal places."""
    if "." not in digits and power >= 0:
        return int(digits) * _TENS[power]
    whole, _, fraction = digits.partition(".")
    spare = power - len(fraction)
    return int(whole + fraction) * _TENS[spare] if spare >= 0 else Decimal(f"{digits}e{power}")


def _decibels(digits: str, unit: str) -> Number:
    value: Number = _scaled(digits, 0)
    if unit == "dBW":
        value = numbers.add(value, 30)
    if not -MAX_DECIBELS <= value <= MAX_DECIBELS:
        raise BadValueError(messages.TOO_MANY_DECIBELS)
    return value


def _quantity(text: str, path: str) -> Number:
    """Convert to the base unit. A power may be given as a level."""
    digits, _, unit = text.partition(" ")
    if unit in {"dBm", "dBW"}:
        return units.to_watts(_decibels(digits, unit))
    return _scaled(digits, _POWERS[unit])


def _level(text: str, path: str) -> Number | BelowReference:
    """Convert to decibels. A level may be given as a power."""
    digits, _, unit = text.partition(" ")
    if unit.startswith("dB"):
        value = _decibels(digits, unit)
        return BelowReference(value) if unit == "dBc" else value
    watts = _scaled(digits, _POWERS[unit])
    if not watts:
        raise BadValueError(messages.ZERO_POWER)
    return units.to_dbm(watts)


def _range(text: str, path: str) -> Range:
    ends, _, unit = text.partition(" ")
    first, _, last = ends.partition("-")
    power = _POWERS[unit]
    low, high = _scaled(first, power), _scaled(last, power)
    if low >= high:
        raise BadValueError(messages.REVERSED_RANGE.fill(text=text))
    return tuple.__new__(Range, (low, high, False, False))  # quicker than Range()


def single_or_range(text: str, path: str) -> Range:
    """Convert a range whose ends may be equal, as reference data writes a single frequency."""
    ends, _, unit = text.partition(" ")
    low, high = (_scaled(end, _POWERS[unit]) for end in ends.split("-"))
    return Range(low, high) if low == high else _range(text, path)


def _number(value: float | str, path: str) -> Number:
    if isinstance(value, float) and not math.isfinite(value):
        raise BadValueError(messages.NOT_FINITE)
    number = Decimal(repr(value) if isinstance(value, float) else value)
    if number and abs(number.adjusted()) > MAX_DIGITS:
        raise BadValueError(messages.LONG_NUMBER)
    return numbers.tidy(number)


def _date(text: str, path: str) -> datetime.date:
    try:
        return datetime.date.fromisoformat(text)
    except ValueError:
        raise BadValueError(messages.NO_SUCH_DAY.fill(text=text)) from None


def _unchanged(value: object, path: str) -> object:
    return value


_BY_UNIT: dict[str, Converter] = {"": _number, **dict.fromkeys(("dB", *units.LEVELS), _level)}
_BY_KIND: dict[str, Converter] = {"range": _range, "date": _date, "integer": _number}
