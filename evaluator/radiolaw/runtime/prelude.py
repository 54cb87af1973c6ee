"""Every name that generated code may use."""

# ruff: noqa: F401
import datetime
from decimal import Decimal
from fractions import Fraction

from radiolaw.errors import InputDiagnostic, Location, RuleDiagnostic, RuleError
from radiolaw.model.types import Type
from radiolaw.runtime.definitions import Clause, Table, resolve, select
from radiolaw.runtime.findings import Exemption, Test, breaches, exempted
from radiolaw.runtime.steps import (
    Conclusion,
    Decision,
    Discretion,
    Factor,
    Gap,
    Notice,
    Output,
    Value,
)
from radiolaw.runtime.tables import Column
from radiolaw.text.localized import Localized
from radiolaw.values import dates, lists, numbers, ranges, reference, texts, units
from radiolaw.values.arithmetic import add, distance, divide, multiply, subtract
from radiolaw.values.dates import Calendar
from radiolaw.values.ranges import Range
from radiolaw.values.unknown import (
    NOT_APPLICABLE,
    NOT_COVERED,
    Unknown,
    agree,
    any_of,
    propagate,
)
