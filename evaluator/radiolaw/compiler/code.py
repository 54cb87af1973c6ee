"""The text of the module being generated: its literals, names, constants and functions.

Text from a rule file reaches the code only as a quoted literal, a sanitised name, or a comment
of printable characters.
"""

import builtins
import datetime
import keyword
import re
from collections.abc import Hashable, Sequence
from decimal import Decimal
from fractions import Fraction
from typing import Any

from radiolaw.errors import Location
from radiolaw.runtime import prelude

_LOCALS = "c run gate route index findings candidates exceptions status result"
_RESERVED = {*keyword.kwlist, *dir(builtins), *dir(prelude), *_LOCALS.split()}
_RESERVED |= {"CALENDAR", "DECISIONS"}
SHARED_CALCULATION = "# The same for every item. Any failure is that of the rule that calls it."
"""The comment, in place of a rule's line, over a function that several rules may share."""


class Code(str):
    """Python source, which `literal` leaves as it is."""

    __slots__ = ()


def is_item(name: str) -> bool:
    """Whether a name is one that loops give their items: `item`, and `item2` inside that."""
    return name.rstrip("0123456789") == "item"


def literal(value: Any) -> Code:
    """Return the source that builds a value. A named tuple, such as a `Range`, must be in the
    prelude."""
    if type(value) is Code:
        return value
    if isinstance(value, str):
        return Code(repr(str(value)))
    if value is None or isinstance(value, (int, bytes, Decimal, datetime.date, Fraction)):
        return Code(repr(value))
    if isinstance(value, dict):
        return Code("{" + ", ".join(f"{literal(k)}: {literal(v)}" for k, v in value.items()) + "}")
    if isinstance(value, (set, frozenset)):
        return Code(f"frozenset([{', '.join(sorted(map(literal, value)))}])")
    items = ", ".join(map(literal, value))
    if isinstance(value, list):
        return Code(f"[{items}]")
    if type(value) is tuple:
        return Code(f"({items},)" if len(value) == 1 else f"({items})")
    return Code(f"{type(value).__name__}({items})")


def call(function: str, *args: Any) -> Code:
    return Code(f"{function}({', '.join(map(literal, args))})")


def negation(condition: str) -> Code:
    """Return the source for 非. Unlike `not`, a comparison leaves an unknown as it is."""
    return Code(f"({condition} == False)")


def is_constant_mark(term: str) -> bool:
    """Whether a term of a trace is one of the module's constants, whose names are in capitals."""
    return term.isupper()


def terms(*traces: str) -> list[str]:
    """Return the names of which some traces are the union, each once."""
    return [*{term: None for trace in traces for term in trace.split(" | ") if term != "0"}]


def union(*traces: str) -> Code:
    """Return the source for the union of some traces, leaving out those known to be empty.

    The constants come last: the others are often 0, and small numbers are quicker to combine.
    """
    return Code(" | ".join(sorted(terms(*traces), key=is_constant_mark)) or "0")


def comment(at: Location) -> str:
    """Return a comment that names a line of a rule file, and quotes it."""
    return printable(f"# {at.file}:{at.line}  {' '.join(at.text.split())}")


def printable(text: str) -> str:
    return text if text.isprintable() else "".join(filter(str.isprintable, text))


class Module:
    """Collects the module's lines. Whatever a line needs when it is loaded comes before it."""

    def __init__(self) -> None:
        self.lines: list[str] = []
        self._names: dict[Hashable, Code] = {}
        self._taken = set(_RESERVED)
        self._constants: set[str] = set()
        self._uses: dict[str, int] = {}

    def name(self, hint: str, key: Hashable = None) -> Code:
        """Return an identifier that looks like `hint`: one of its own for each hint and key."""
        if (hint, key) not in self._names:
            name = stem = re.sub(r"\W+", "_", hint, flags=re.ASCII).strip("_")
            if re.fullmatch(r"[vt]\d+|\d.*|", stem) or is_item(stem):
                name = stem = f"value_{stem}"
            while name in self._taken:
                self._uses[stem] = self._uses.get(stem, 1) + 1
                name = f"{stem}_{self._uses[stem]}"
            self._taken.add(name)
            self._names[hint, key] = Code(name)
        return self._names[hint, key]

    def constant(self, value: Any, hint: str = "") -> Code:
        """Return a plain literal, or else the name of a value that is built once, on loading."""
        source = literal(value)
        if value is None or type(value) in (int, bool, str):
            name = source
        else:
            name = self.name((hint or type(value).__name__).upper(), source)
            if name not in self._constants:
                self.lines.append(f"{name} = {source}")
        self._constants.add(name)
        return name

    def is_constant(self, code: str) -> bool:
        return code in self._constants

    def define(self, name: str, parameters: Sequence[str], body: list[str], about: str) -> None:
        self.lines += ["", about, f"def {name}({', '.join(parameters)}):", *body, ""]

    def function(self, hint: str, parameters: Sequence[str], body: list[str], about: str) -> Code:
        """Return the name of a function, which is defined unless an identical one already is."""
        key = (*parameters, *body)
        is_new = (hint, key) not in self._names
        name = self.name(hint, key)
        if is_new:
            self.define(name, parameters, body, about)
        return name

    def source(self) -> str:
        text = "\n".join([f"from {prelude.__name__} import *", "", *self.lines, ""])
        return text.replace("\n\n\n", "\n\n")
