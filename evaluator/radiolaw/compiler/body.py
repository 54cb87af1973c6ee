"""The statements of one generated function."""

import contextlib
import dataclasses
import itertools
from collections.abc import Callable, Hashable, Iterator, Sequence
from typing import TypeVar

from radiolaw.compiler.code import Code, is_constant_mark, is_item, terms, union

T = TypeVar("T")
OnFailure = Callable[[Code], None]
"""Writes what becomes of a trace when a guard is not passed."""

DEEPEST = 18
"""Code indented further goes in a function of its own, as Python allows only 20 nested loops."""
_MOST_TERMS = 20  # a very long expression would overflow Python's compiler
_INDENT = "    "


@dataclasses.dataclass
class _Trace:
    """A trace being collected, which is the union of the names in `terms`.

    A mark made at the trace's own `depth` is just one more term, and needs no statement. Marks
    made under a condition go into a `variable`, whose first assignment is line number `slot`.
    `loops` is how many loops were open when the trace began.
    """

    depth: int
    slot: int
    loops: int
    terms: tuple[str, ...] = ()
    variable: Code | None = None


class Body:
    """Collects statements, and keeps track of the trace that marks are being added to.

    It also remembers what the enclosing blocks have already assigned or marked, so that a fact is
    looked up once. `parameters` are the names in scope that a function split off it would need.
    """

    def __init__(self, parameters: Sequence[str] = ()) -> None:
        self.parameters = ["c", *parameters]
        self.lines: list[str] = []
        self.depth = 1
        self._trace = _Trace(self.depth, self._reserve(), self._loops)
        self._is_tracing = True
        self._before_loops: tuple[int, int] | None = None  # a free line's number, and its depth
        self._done: set[Hashable] = set()  # statements, and pairs of a variable and a mark
        self._numbers = {"v": itertools.count(1), "t": itertools.count(1)}

    # Statements

    def line(self, text: str) -> None:
        self.lines.append(_INDENT * self.depth + text)

    def _reserve(self) -> int:
        """Leave room for a line that may turn out to be needed, and return its number."""
        self.lines.append("")
        return len(self.lines) - 1

    @contextlib.contextmanager
    def block(self, header: str) -> Iterator[None]:
        """Indent what is written meanwhile under `header`. An empty `else` is left out."""
        self.line(f"{header}:")
        done, self._done = self._done, set(self._done)
        self.depth += 1
        start = len(self.lines)
        yield
        if not any(self.lines[start:]):
            if header == "else":
                self.lines[start - 1] = ""
            else:
                self.line("pass")
        self.depth -= 1
        self._done = done

    def when(self, condition: str | None) -> contextlib.AbstractContextManager[None]:
        """Put what is written meanwhile under a condition, if there is one."""
        return self.block(f"if {condition}") if condition else contextlib.nullcontext()

    @contextlib.contextmanager
    def guard(self, condition: str, otherwise: OnFailure | None) -> Iterator[None]:
        """Put the rest of a rule under a condition, and hand the trace to `otherwise` if it fails.

        Without `otherwise`, the trace goes on after the block, as it does after any other.
        """
        outer = self._trace
        with self.block(f"if {condition}"):
            if otherwise:
                self._trace = dataclasses.replace(outer, depth=self.depth, slot=self._reserve())
            yield
        self._trace = outer
        if otherwise and outer.terms:
            with self.block("else"):
                otherwise(self.trace)

    @contextlib.contextmanager
    def loop(self, items: str, index: str = "") -> Iterator[None]:
        """Put what is written meanwhile in a loop over a list's known items, each as `item`."""
        outer, number = self.parameters, self._loops
        self.parameters = [*outer, f"item{number + 1}" if number else "item"]
        known = f"{items} if type({items}) is list else lists.known_items({items})"
        enclosing = self._before_loops
        self._before_loops = enclosing or (self._reserve(), self.depth)
        names, source = (f"{index}, ", f"enumerate({known})") if index else ("", known)
        with self.block(f"for {names}{self.item} in {source}"):
            yield
        self.parameters, self._before_loops = outer, enclosing

    @property
    def _loops(self) -> int:
        """How many loops enclose what is being written, those of its caller included."""
        return sum(map(is_item, self.parameters))

    @property
    def item(self) -> Code:
        """The name of the innermost loop's item."""
        return Code(next(filter(is_item, reversed(self.parameters))))

    @property
    def is_repeated(self) -> bool:
        """Whether what is being written may run many times: for each item, or for each call."""
        return len(self.parameters) > 1

    def variable(self, letter: str = "v") -> Code:
        """Return a name that has not been used."""
        return Code(f"{letter}{next(self._numbers[letter])}")

    def assign(self, code: str) -> Code:
        """Put a value in a new variable."""
        name = self.variable()
        self.line(f"{name} = {code}")
        return name

    def changeable(self, code: str) -> Code:
        """Return a temporary variable to overwrite: `code` if it is one, or else a copy."""
        return Code(code) if code[0] == "v" and code[1:].isdigit() else self.assign(code)

    def named(self, code: str) -> Code:
        """Return a name or a literal for a value that will be used more than once."""
        is_text = code[0] == code[-1] == "'" and code.count("'") == 2
        return Code(code) if code.isidentifier() or code.isdigit() or is_text else self.assign(code)

    def once(self, name: str, statement: str) -> None:
        """Write a statement that assigns `name`, unless it has already run on every path to here.

        In a loop, it runs only for the first item that comes to it.
        """
        if statement in self._done:
            return
        self._done.add(statement)
        if self._before_loops:
            slot, depth = self._before_loops
            self.lines[slot] = f"{_INDENT * depth}{name} = {self.lines[slot].lstrip() or None}"
        with self.when(self._before_loops and f"{name} is None"):
            self.line(statement)

    # Traces

    @property
    def trace(self) -> Code:
        """The marks made so far, or "0"."""
        return union(*self._trace.terms)

    def mark(self, marks: str) -> None:
        """Add marks to the current trace."""
        trace = self._trace
        new = [
            term
            for term in terms(marks)
            if term not in trace.terms and (trace.variable, term) not in self._done
        ]
        if not (new and self._is_tracing):
            return
        if self.depth == trace.depth and len(trace.terms) < _MOST_TERMS:
            trace.terms += tuple(new)
            return
        # While the variable is certainly 0, the marks can be assigned to it.
        is_first = trace.variable is None and self._loops == trace.loops
        sign = "=" if is_first and not any(map(is_constant_mark, trace.terms)) else "|="
        self.line(f"{self.trace_variable()} {sign} {union(*new)}")
        self._done.update((trace.variable, term) for term in new)

    def trace_variable(self) -> Code:
        """Return the variable for marks made under a condition. It is now part of `trace`."""
        trace = self._trace
        if trace.variable is None:
            trace.variable = self.variable("t")
            constants = union(*filter(is_constant_mark, trace.terms))
            self.lines[trace.slot] = f"{_INDENT * trace.depth}{trace.variable} = {constants}"
            trace.terms = (trace.variable, *itertools.filterfalse(is_constant_mark, trace.terms))
        return trace.variable

    def traced(self, code: str) -> Code:
        """Take the value of a call that returns a value and a trace, and mark that trace."""
        value, trace = self.variable(), self.variable("t")
        self.line(f"{value}, {trace} = {code}")
        self.mark(trace)
        return value

    def with_new_trace(self, write: Callable[[], T]) -> tuple[T, Code]:
        """Call `write` with a new trace. Return its result and that trace, "0" if empty."""
        outer, self._trace = self._trace, _Trace(self.depth, self._reserve(), self._loops)
        result, trace = write(), self.trace
        self._trace = outer
        return result, trace

    def untraced(self, write: Callable[[], T]) -> T:
        """Call `write`, and leave out its marks: nothing will rest on what it works out."""
        outer, self._is_tracing = self._is_tracing, False
        result = write()
        self._is_tracing = outer
        return result
