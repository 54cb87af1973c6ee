"""Every name that generated code may use."""

# ruff: noqa: F401
import datetime
from decimal import Decimal
from fractions import Fraction

from radiolaw.errors import Fault, Place
from radiolaw.runtime import dates, lists, numbers, ranges, texts, units
from radiolaw.runtime.dates import Calendar
from radiolaw.runtime.definitions import Clause, Definition, Table
from radiolaw.runtime.findings import Exemption, Test, breaches, through
from radiolaw.runtime.numbers import add, divide, multiply, subtract
from radiolaw.runtime.ranges import Range
from radiolaw.runtime.steps import (
    Apply,
    Conclusion,
    Decision,
    Discretion,
    Factor,
    Notice,
    Output,
    Reading,
    Sentence,
    Validation,
    Value,
    refusing,
)
from radiolaw.runtime.tables import Column
from radiolaw.runtime.types import Type
from radiolaw.runtime.unknown import (
    NOT_APPLICABLE,
    NOT_COVERED,
    Unknown,
    any_of,
    arises,
    is_settled_as,
    negate,
    strict,
)
from radiolaw.words import Words
