"""The values that are well spelt but refused, such as `0 Hz`, in the terms of JSON Schema."""

from collections.abc import Iterator
from decimal import Decimal
from typing import Any

from radiolaw.model.comparing_patterns import dates, figures
from radiolaw.model.schemas import MAX_DECIBELS
from radiolaw.model.types import Type
from radiolaw.values import numbers, units
from radiolaw.values.numbers import Number
from radiolaw.values.ranges import Range

_KEYWORDS = {"<": "minimum", "<=": "exclusiveMinimum", ">": "maximum", ">=": "exclusiveMaximum"}
_NO_SUCH_DAY = (
    "-(00|1[3-9]|[2-9][0-9])-",
    "-(00|3[2-9]|[4-9][0-9])$",
    "-(0[2469]|11)-31|-02-30",
    "^(1900|2100|[0-9]{2}([02468][1235679]|[13579][01345789]))-02-29",
)


def keywords(bound: Range | None) -> dict[str, int | float]:
    """Return the keywords that hold a JSON number within a bound."""
    return {
        _KEYWORDS[relation]: edge if isinstance(edge, int) else float(edge)
        for relation, edge in _outside(bound)
    }


def barred(type_: Type, bound: Range | None, accepted: list[str]) -> list[str]:
    """List patterns for the refused texts of a type, whose units are `accepted`."""
    if type_.kind == "date":
        return [*_NO_SUCH_DAY, *(f"^{dates(*side)}" for side in _outside(bound))]
    if type_.kind == "quantity" and not type_.name:
        return [f"^{form}$" for side in _outside(bound) if (form := _figures(*side, signed=True))]
    by_figures: dict[str, list[str]] = {}
    for unit in accepted:
        forms = _ranges(bound, unit) if type_.kind == "range" else _amounts(type_, bound, unit)
        for form in filter(None, forms):
            by_figures.setdefault(form, []).append(unit)
    return [f"^{form} ({'|'.join(names)})$" for form, names in by_figures.items()]


def _outside(bound: Range | None) -> Iterator[tuple[str, Any]]:
    """Yield each relation to an edge that puts a value outside the bound."""
    if bound and bound.low is not None:
        yield "<=" if bound.low_open else "<", bound.low
    if bound and bound.high is not None:
        yield ">=" if bound.high_open else ">", bound.high


def _figures(relation: str, edge: Number, power: int = 0, signed: bool = False) -> str | None:
    """Match figures in a unit of ten to the `power`. An edge such as 1/3 has no pattern."""
    scaled = units.scaled(edge, -power)
    exact = numbers.as_decimal(scaled)
    return figures(relation, Decimal(exact), signed) if exact == scaled else None


def _amounts(type_: Type, bound: Range | None, unit: str) -> Iterator[str | None]:
    """Yield the refused figures in one unit. A bound does not cross between watts and decibels."""
    in_decibels = type_.name.startswith("dB")
    if unit.startswith("dB"):
        sides = [*_outside(Range(-MAX_DECIBELS, MAX_DECIBELS))]
        sides += _outside(bound if in_decibels and unit != "dBc" else None)
        for relation, edge in sides:
            yield _figures(relation, numbers.subtract(edge, 30 * (unit == "dBW")), signed=True)
    elif in_decibels:
        yield _figures("<=", 0)  # no power at all has no level
    else:
        yield from (_figures(*side, units.UNITS[unit][1]) for side in _outside(bound))


def _ranges(bound: Range | None, unit: str) -> Iterator[str]:
    """Yield the refused pairs of ends. A range may reach an open edge, but may not end at zero."""
    yield f"[0-9.]+-{_figures('<=', 0)}"
    for relation, edge in _outside(bound):
        if end := _figures(relation[0], edge, units.UNITS[unit][1]):
            yield f"{end}-[0-9.]+" if relation[0] == "<" else f"[0-9.]+-{end}"
