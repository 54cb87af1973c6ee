"""The state of code generation: the module, the function being written, and their names."""

import abc
import contextlib
import functools
from collections.abc import Callable, Iterator, Sequence

from radiolaw.compiler.body import Body
from radiolaw.compiler.code import Code, Module, comment, literal
from radiolaw.compiler.marks import MarkTable
from radiolaw.errors import Location
from radiolaw.semantics.program import Program
from radiolaw.syntax import nodes as s


class Writer(abc.ABC):
    """Writes into `body`, the function being generated. `at` is the latest expression written."""

    def __init__(self, program: Program) -> None:
        self.program, self.module, self.body = program, Module(), Body()
        self.marks = MarkTable(self.module)
        self.uses_calendar = False
        self.at: Location | None = None

    @abc.abstractmethod
    def write(self, expr: s.Expr) -> Code:
        """Write any statements that an expression needs, and return the source for its value."""

    # Functions

    @contextlib.contextmanager
    def function_body(self, parameters: Sequence[str] = ()) -> Iterator[list[str]]:
        """Write into a new function meanwhile. The list yielded gets its lines on exit."""
        lines: list[str] = []
        outer, self.body = self.body, Body(parameters)
        yield lines
        lines += filter(None, self.body.lines)
        self.body = outer

    def rule(
        self, hint: str, about: str, write: Callable[[], Code], parameters: Sequence[str] = ()
    ) -> Code:
        """Return the name of a function that gives the value of `write`, and its trace.

        `about` is the comment over it.
        """
        with self.function_body(parameters) as lines:
            value = write()
            self.body.line(f"return {value}, {self.body.trace}")
        return self.module.function(hint, ["c", *parameters], lines, about)

    def value_rule(self, expr: s.Expr, parameters: Sequence[str] = ()) -> Code:
        """Return the name of a function that gives an expression's value, and its trace."""
        hint = f"value_of_{expr.key}" if isinstance(expr, s.Reference) else "value"
        return self.rule(hint, comment(expr.at), functools.partial(self.write, expr), parameters)

    # Names

    def parameter(self, key: str) -> Code:
        return self.module.name(key, "parameter")

    def definition_name(self, key: str) -> Code:
        return self.module.name(f"define_{key}")

    def test_name(self, test: s.Test) -> Code:
        return self.module.name(f"test_{test.name.key if test.name else test.cite}", test.at)

    # What is worked out once for each case

    def tested(self, test: s.Test) -> Code:
        """Return the source for a test's findings."""
        name = self.test_name(test)
        return Code(f"c.tested.get({name!r}) or {name}(c)")

    def recalled(self, name: Code, key: str, otherwise: str) -> Code:
        """Assign `name` from the memo's `key`, or else from `otherwise`, and mark its trace."""
        trace = self.module.name(f"{name}_trace", "trace")
        self.body.once(name, f"{name}, {trace} = c.memo.get({literal(key)}) or {otherwise}")
        self.body.mark(trace)
        return name
