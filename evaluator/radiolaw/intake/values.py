"""Canonical spellings, already accepted by the schema, to the values that rules compute with."""

import datetime
import math
from collections.abc import Callable, Iterable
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
_TENS: list[int] = [10**power for power in range(13)]
_new_tuple = tuple.__new__  # skips a NamedTuple's own, slower, constructor
_POWERS = {unit: power for unit, (_, power) in units.UNITS.items()}
_DECIBELS = ("dB", *units.LEVELS)
_SCALES = {
    unit: [10 ** (power - n) if n <= power else 0 for n in range(MAX_DIGITS + 1)]
    for unit, power in (_POWERS | dict.fromkeys((*_DECIBELS, "dBW"), -1)).items()
}
"""By unit and count of decimals, what makes the digits a whole number of the base unit; else 0."""


class BadValueError(Exception):
    """One value cannot be used. The caller knows which fact it belongs to."""

    def __init__(self, what: Words) -> None:
        self.what = what


def _figure(digits: str, power: int) -> Number:
    if "." not in digits and power >= 0:
        return int(digits) * _TENS[power]
    whole, _, fraction = digits.partition(".")
    spare = power - len(fraction)
    return int(whole + fraction) * _TENS[spare] if spare >= 0 else Decimal(f"{digits}e{power}")


def _linear(text: str, path: str) -> Number:
    digits, _, unit = text.partition(" ")
    return _figure(digits, _POWERS[unit])


def _above(floor: Number, carefully: Convert) -> Convert:
    """The usual case of a bounded quantity in one step: a whole number of the base unit."""

    def above(text: str, path: str) -> Any:
        digits, unit = text.split()
        if "." in digits:
            whole, fraction = digits.split(".")
            scale = _SCALES[unit][len(fraction)]
            digits = whole + fraction
        else:
            scale = _SCALES[unit][0]
        if scale and (value := int(digits) * scale) > floor:
            return value
        return carefully(text, path)

    return above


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
    digits, _, unit = text.partition(" ")
    if unit in {"dBm", "dBW"}:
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
    ends, unit = text.split()
    first, last = ends.split("-")
    power = _POWERS[unit]
    low: Number
    high: Number
    if "." in ends:
        low, high = _figure(first, power), _figure(last, power)
    else:
        low, high = int(first) * _TENS[power], int(last) * _TENS[power]
    if low >= high:
        what = Words(
            "範圍「{text}」的下限須小於上限。",
            'The range "{text}" is reversed or empty: the lower end comes first.',
        )
        raise BadValueError(what.fill(text=text))
    return _new_tuple(Range, (low, high, False, False))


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
        return _records(catalogue.records[type_.inner.name], item, catalogue)
    if type_.kind == "record":
        return _record(catalogue.records[type_.name], catalogue)
    convert = _BY_KIND.get(type_.kind, _unchanged)
    if type_.kind == "quantity":
        convert = _BY_UNIT.get(type_.name, _linear)
    return _bounded(convert, bound, type_, catalogue) if bound else convert


def _records(fields: dict[str, FactEntry], record: Convert, catalogue: Catalogue) -> Convert:
    """Paths are needed only to name what is absent, so a complete, flat record does without."""
    changed = list(converters(fields.values(), catalogue).items())
    is_flat = all((one.type.item or one.type).kind != "record" for one in fields.values())
    complete = len(fields) if is_flat else -1

    def records(values: list[dict[str, Any]], path: str) -> list[dict[str, Any]]:
        read: list[dict[str, Any]] = []
        for given in values:
            if len(given) == complete:
                one = given.copy()
                for key, convert in changed:
                    one[key] = convert(given[key], path)
                read.append(one)
            else:
                read.append(record(given, f"{path}[{len(read)}]"))
        return read

    return records


def converters(facts: Iterable[FactEntry], catalogue: Catalogue) -> dict[str, Convert]:
    """By key, for those facts whose canonical spelling is not already their value."""
    every = {one.key: converter(one.type, one.bound, catalogue) for one in facts}
    return {key: convert for key, convert in every.items() if convert is not _unchanged}


def _record(fields: dict[str, FactEntry], catalogue: Catalogue) -> Convert:
    changed = converters(fields.values(), catalogue)

    def record(given: dict[str, Any], path: str) -> dict[str, Any]:
        return {
            key: changed.get(key, _unchanged)(given[key], f"{path}.{key}")
            if key in given
            else Unknown((f"{path}.{key}",))
            for key in fields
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

    is_linear = type_.kind == "quantity" and type_.name not in ("", *_DECIBELS)
    return _above(bound.low, bounded) if is_linear and bound.high is None else bounded
