"""The module being generated: its constants, its numbered names, and how values are written.

Text from a rule file reaches the code only through `literal`, as a quoted string.
"""

import datetime
from decimal import Decimal
from fractions import Fraction
from typing import Any

_SCALARS = (int, Decimal, datetime.date, Fraction)


class Code(str):
    """Python source, which `literal` leaves as it is."""

    __slots__ = ()


def literal(value: Any) -> str:
    if type(value) is Code:
        return value
    if isinstance(value, str):
        return repr(str(value))
    if value is None or isinstance(value, _SCALARS):
        return repr(value)
    if isinstance(value, dict):
        return "{" + ", ".join(f"{literal(k)}: {literal(v)}" for k, v in value.items()) + "}"
    if isinstance(value, set | frozenset):
        return f"frozenset([{', '.join(sorted(map(literal, value)))}])"
    items = ", ".join(map(literal, value))
    if isinstance(value, list):
        return f"[{items}]"
    if type(value) is tuple:
        return f"({items},)" if value else "()"
    return f"{type(value).__name__}({items})"


def call(function: str, *args: Any) -> Code:
    return Code(f"{function}({', '.join(map(literal, args))})")


class Module:
    def __init__(self) -> None:
        self._constants: dict[str, str] = {}
        self._numbers: dict[tuple[str, Any], int] = {}
        self._temporaries = 0
        self.lines: list[str] = []

    def constant(self, value: Any) -> Code:
        """The name of a value that is built once, when the module is loaded."""
        source = literal(value)
        if value is None or isinstance(value, int):
            return Code(f"({source})")
        return Code(self._constants.setdefault(source, f"k{len(self._constants)}"))

    def name(self, prefix: str, key: Any) -> Code:
        return Code(f"{prefix}{self._numbers.setdefault((prefix, key), len(self._numbers))}")

    def temporary(self) -> str:
        self._temporaries += 1
        return f"t{self._temporaries}"

    def constants(self) -> list[str]:
        """The lines that build them."""
        return [f"{name} = {source}" for source, name in self._constants.items()]

    def source(self, prelude: str = "radiolaw.runtime.prelude") -> str:
        return "\n".join([f"from {prelude} import *", *self.constants(), *self.lines, ""])
