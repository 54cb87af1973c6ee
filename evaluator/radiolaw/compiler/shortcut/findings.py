"""Requirements and grounds, as lines that add their findings to a tally.

The tally is four variables: `passed` and `failed`, the marks of all findings and of the adverse
ones; and whether any was `tested`, or left `untested` for want of an optional fact.
"""

from radiolaw.compiler.code import Code, literal
from radiolaw.compiler.shortcut.definitions import Functions
from radiolaw.compiler.shortcut.lines import failing, in_full, indent
from radiolaw.language import syntax as s
from radiolaw.language.dependencies import Graph
from radiolaw.language.syntax import Expr


class Tests:
    def __init__(self, graph: Graph) -> None:
        self.graph = graph
        self.functions = Functions(graph.program, self.function)
        self.write = self.functions.writer.write

    def when(self, statement: s.Statement, when: Expr | None) -> str:
        carried = [
            f"({literal(statement.cite)} in {self.functions.selection(one)}(F, S)[0])"
            for one in self.graph.carriers(statement)
        ]
        return f"({' | '.join(carried)} and {self.write(when)})" if carried else self.write(when)

    def function(self, test: s.Test) -> Code:
        """A function giving the test's own tally, for one that 違反 asks about as well."""

        def body() -> list[str]:
            return [
                "passed = failed = 0",
                "tested = untested = False",
                *self.lines(test, "0", fails=True),
                "v = failed, tested, untested, passed",
                *in_full("S[0] = 0"),
            ]

        return self.functions.remembered(self.functions.module.name("t", id(test)), body)

    def lines(self, test: s.Test, route: str, fails: bool) -> list[str]:
        """`route` is the marks of the provisions through which the test was reached."""
        verdict = f"bad = {'not ' if test.kind == 'requirement' else ''}{self.write(test.test)}"
        lifted = self._exemptions(test)
        counted = ["tested = True", *(["if bad:", f"    {failing('S[0]')}"] if fails else [])]
        judged = [*lifted, *in_full("passed |= S[0]"), *counted]
        found = [verdict, *judged]
        if test.each:
            one = [*in_full("shared = S[0]"), *found, *in_full("S[0] = shared")]
            found = [
                "bad = None",
                f"for x in {self.write(test.each)}:",
                *indent([f"if {self.write(test.keep)}:", *indent(one)]),
                "if bad is None:",
                *indent(["bad = False", *judged]),
            ]
        split = self.functions.writer.beside_optional(test.each or test.test)
        if split and test.kind != "circumstance":
            absent = [*map(self.write, split[1]), "bad = None", *lifted]
            absent += in_full("passed |= S[0]")
            absent += ["if bad is None:", "    untested = True", "else:", "    tested = True"]
            found = [f"if {split[0]!r} in F:", *indent(found), "else:", *indent(absent)]
        start = in_full(f"S[0] = {route} | {self.functions.bit(test.cite)}")
        return [*start, f"if {self.when(test, test.when)}:", *indent(found)]

    def _exemptions(self, test: s.Test) -> list[str]:
        lines = []
        for index, one in enumerate(self.graph.exemptions(test)):
            excuses = one.kind == "exempt"
            asked = "bad is not False and " if excuses else ""
            lines.append(f"{'elif' if index else 'if'} {asked}{self.when(one, one.when)}:")
            lifted = [*self.functions.mark(one.cite), "bad = False"]
            lines += indent(lifted if excuses else ["detour()"])
        return lines
