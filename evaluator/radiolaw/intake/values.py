"""Canonical spellings, already accepted by the schema, to the values that rules compute with."""

import datetime
import math
from collections.abc import Callable
from decimal import Decimal
from typing import Any

from radiolaw.compiler.schemas import MAX_DIGITS
from radiolaw.runtime import numbers, units
from radiolaw.runtime.catalogue import Catalogue, FactEntry
from radiolaw.runtime.numbers import Number
from radiolaw.runtime.ranges import Range, contains
from radiolaw.runtime.shown import in_words
from radiolaw.runtime.types import Type
from radiolaw.runtime.unknown import Unknown
from radiolaw.words import Words

Convert = Callable[[Any, str], Any]
"""Takes a canonical value and its path."""

MAX_DECIBELS = 300
_POWERS = {unit: power for unit, (_, power) in units.UNITS.items()}


class BadValueError(Exception):
    """One value cannot be used. The caller knows which fact it belongs to."""

    def __init__(self, what: Words) -> None:
        self.what = what


def _figure(digits: str, power: int) -> Number:
    whole, _, fraction = digits.partition(".")
    spare = power - len(fraction)
    if spare < 0:
        return Decimal(f"{digits}e{power}")
    shift: int = 10**spare
    return int(whole + fraction) * shift


def _linear(text: str, path: str) -> Number:
    digits, unit = text.split(" ")
    return _figure(digits, _POWERS[unit])


def _decibels(digits: str, unit: str) -> Number:
    value: Number = numbers.add(_figure(digits, 0), 30 if unit == "dBW" else 0)
    if numbers.absolute(value) > MAX_DECIBELS:
        what = Words(
            "分貝值（功率以 dBm 計）須在 ±{n} 之內。",
            "Decibels (dBm, for a power) must be within ±{n}.",
        )
        raise BadValueError(what.fill(n=MAX_DECIBELS))
    return value


def _power(text: str, path: str) -> Number:
    digits, unit = text.split(" ")
    if unit in ("dBm", "dBW"):
        return units.to_watts(_decibels(digits, unit))
    return _figure(digits, _POWERS[unit])


def _level(text: str, path: str) -> Any:
    digits, unit = text.split(" ")
    if unit.startswith("dB"):
        value = _decibels(digits, unit)
        return units.BelowReference(value) if unit == "dBc" else value
    watts = _figure(digits, _POWERS[unit])
    if not watts:
        raise BadValueError(Words("功率須大於零。", "The power must be above zero."))
    return units.to_dbm(watts)


def _range(text: str, path: str) -> Range:
    ends, unit = text.split(" ")
    first, last = ends.split("-")
    low, high = _figure(first, _POWERS[unit]), _figure(last, _POWERS[unit])
    if low >= high:
        what = Words(
            "範圍「{text}」的下限須小於上限。",
            'The range "{text}" is reversed or empty: the lower end comes first.',
        )
        raise BadValueError(what.fill(text=text))
    return Range(low, high)


def _number(value: float | str, path: str) -> Number:
    if isinstance(value, float) and not math.isfinite(value):
        raise BadValueError(Words("須為有限的數。", "This must be a finite number."))
    number = Decimal(repr(value) if isinstance(value, float) else value)
    if number and abs(number.adjusted()) > MAX_DIGITS:
        what = Words("數字不得超過 {n} 位。", "A number may have at most {n} digits.")
        raise BadValueError(what.fill(n=MAX_DIGITS))
    return numbers.tidy(number)


def _date(text: str, path: str) -> datetime.date:
    try:
        return datetime.date.fromisoformat(text)
    except ValueError:
        what = Words("沒有 {text} 這一天。", "There is no such day as {text}.")
        raise BadValueError(what.fill(text=text)) from None


def _unchanged(value: Any, path: str) -> Any:
    return value


_BY_UNIT: dict[str, Convert] = {
    "": _number,
    "W": _power,
    "dBm": _level,
    "dB": _level,
    "dBuV/m": _level,
}
_BY_KIND: dict[str, Convert] = {"range": _range, "date": _date, "integer": _number}


def converter(type_: Type, bound: Range | None, catalogue: Catalogue) -> Convert:
    if type_.kind == "list":
        item = converter(type_.inner, bound, catalogue)
        if type_.inner.kind != "record":
            return lambda values, path: [item(value, path) for value in values]
        return lambda values, path: [item(one, f"{path}[{n}]") for n, one in enumerate(values)]
    if type_.kind == "record":
        return _record(catalogue.records[type_.name], catalogue)
    convert = _BY_KIND.get(type_.kind, _unchanged)
    if type_.kind == "quantity":
        convert = _BY_UNIT.get(type_.name, _linear)
    return _bounded(convert, bound, type_, catalogue) if bound else convert


def _record(fields: dict[str, FactEntry], catalogue: Catalogue) -> Convert:
    converters = [(key, converter(one.type, one.bound, catalogue)) for key, one in fields.items()]

    def record(given: dict[str, Any], path: str) -> dict[str, Any]:
        return {
            key: convert(given[key], f"{path}.{key}")
            if key in given
            else Unknown((f"{path}.{key}",))
            for key, convert in converters
        }

    return record


def _bounded(convert: Convert, bound: Range, type_: Type, catalogue: Catalogue) -> Convert:
    is_range = type_.kind == "range"

    def bounded(given: Any, path: str) -> Any:
        value = convert(given, path)
        if isinstance(value, units.BelowReference):
            return value
        if contains(bound, value) if is_range else bound.holds(value):
            return value
        allowed = in_words(bound, type_ if is_range else Type("range", "", type_), catalogue)
        what = Words("「{given}」不在容許範圍（{allowed}）內。", '"{given}" must be {allowed}.')
        raise BadValueError(what.fill(given=given, allowed=allowed))

    return bounded
