"""A decision as one function, `decide(F)`, with `conclude` for its summary."""

from collections import Counter
from collections.abc import Iterator
from typing import Any

from radiolaw.compiler.code import Code, literal
from radiolaw.compiler.shortcut.definitions import Functions, indent
from radiolaw.language import syntax as s
from radiolaw.language.dependencies import STEPS, Graph
from radiolaw.language.program import Program
from radiolaw.language.syntax import Expr

_NOTHING_FOUND = ["adverse = marks = 0", "was_tested = was_untested = False"]


def shortcut(decision: s.Section, program: Program, graph: Graph) -> str:
    return _Decision(program, graph).source(decision)


class _Decision:
    def __init__(self, program: Program, graph: Graph) -> None:
        self.graph = graph
        self.functions = Functions(program, self._test)
        self.module, self.write = self.functions.module, self.functions.writer.write
        self._routes: Counter[int] = Counter()
        self._results: set[str] = set()
        self._scope: object = None  # which replacement of definitions is in force

    def source(self, decision: s.Section) -> str:
        steps = [one for one in decision.statements if isinstance(one, STEPS)]
        self._routes.update(map(id, self._reached(steps)))
        nodes = (node for one in self.graph.reached_by(decision) for node in one.nodes)
        named = [node.value for node in nodes if node.op == "breaches"]
        self._breached = set(map(id, self.graph.program.under(named, s.Test)))
        body = self._steps(steps, "0", 0)
        conclusions = self._conclusions(decision)
        self.module.lines += [
            "def decide(F):",
            "    S = BLANK[:]",
            "    cited = passed = failed = 0",
            "    tested = untested = discretion = False",
            "    values = {}",
            *(["    taken = set()"] if max(self._routes.values(), default=0) > 1 else []),
            *indent(body),
            "    if failed:",
            "        return 'fail', cited | failed, values, S",
            "    status = 'pass' if tested and not untested else 'answered'",
            "    return 'discretion' if discretion else status, cited | passed, values, S",
            "def conclude(F, S, status):",
            *indent(conclusions),
            f"BLANK = [0] * {len(self.functions.slots) + 1}",
            f"CITED = {literal(list(self.functions.cited))}",
        ]
        return self.module.source("radiolaw.runtime.shortcut_prelude")

    def _reached(self, steps: list[Any]) -> Iterator[s.Statement]:
        for step in steps:
            yield from (
                self._reached(self.graph.steps(step)) if isinstance(step, s.Apply) else [step]
            )

    def _conclusions(self, decision: s.Section) -> list[str]:
        lines = []
        for index, one in enumerate(c for c in decision.statements if isinstance(c, s.Conclusion)):
            lines.append(f"if status == {one.status.text!r} and {self.write(one.when)}:")
            lines.append(f"    return {index}, {literal(list(map(self.write, one.shows)))}")
        return [*lines, "return None, []"]

    def _steps(self, steps: list[Any], route: str, depth: int) -> list[str]:
        lines = []
        for step in (one for one in steps if not isinstance(one, s.Reading)):
            own = self._step(step, route, depth)
            if self._routes[id(step)] > 1:
                visit = literal(str(self.module.name("n", (id(step), self._scope))))
                own = [f"if {visit} not in taken:", f"    taken.add({visit})", *indent(own)]
            lines += own
        return lines or ["pass"]

    def _step(self, step: Any, route: str, depth: int) -> list[str]:
        if isinstance(step, s.Test):
            return self._take_test(step, route)
        if isinstance(step, s.Validation):
            absent = self.functions.writer.absent(step.test)
            refused = f"{self._when(step, None)} and not ({absent} or {self.write(step.test)})"
            return [f"if {refused}:", "    detour()"]
        when, own = self._when(step, step.when), f"{route} | {self.functions.bit(step.cite)}"
        if when == "True" and isinstance(step, s.Apply):
            return self._apply(step, own, depth + 1)
        own = f"S[0] | {own}"
        taken = [f"cited |= {own}"]
        if isinstance(step, s.Apply):
            taken = self._apply(step, own, depth + 1)
        elif isinstance(step, s.Discretion):
            taken.append("discretion = True")
        elif isinstance(step, s.Output) and step.value:
            key, type_ = literal(step.name.key), self.module.constant(step.value.type)
            value = f"values[{key}] = {self.write(step.value)}, {type_}"
            again = [f"if {key} in values:", "    detour()"] if key in self._results else []
            self._results.add(key)
            taken = [*again, value, *taken]
        return ["S[0] = 0", *(taken if when == "True" else [f"if {when}:", *indent(taken)])]

    def _take_test(self, test: s.Test, route: str) -> list[str]:
        tally = [f"passed |= marks | {route}", "tested |= was_tested", "untested |= was_untested"]
        if test.kind != "circumstance":
            tally += ["if adverse:", f"    failed |= adverse | {route}"]
        if id(test) not in self._breached:
            return [
                "S[0] = 0",
                f"if {self._when(test, test.when)}:",
                *indent([*self._found(test), *tally]),
            ]
        found = f"adverse, was_tested, was_untested, marks = {self._test(test)}(F, S)"
        return [found, "if marks:", *indent(tally)]

    def _found(self, test: s.Test) -> list[str]:
        found = self._each(test) if test.each else self._single(test)
        return [*_NOTHING_FOUND, *self.functions.mark(test.cite), *found]

    def _apply(self, apply: s.Apply, own: str, depth: int) -> list[str]:
        lines = [f"route{depth} = {own}"]
        outer, self._scope = self._scope, object() if apply.bindings else self._scope
        inner = self._steps(self.graph.steps(apply), f"route{depth}", depth)
        self._scope = outer
        if not apply.bindings:
            return [*lines, *inner]
        if any(isinstance(one, s.Apply) and one.bindings for one in self.graph.reach([apply])[1:]):
            return ["detour()"]  # replacements within replacements
        lines += [f"outer{depth}, bound{depth} = S, BLANK[:]"]
        for word, value in apply.bindings:
            slot = self.functions.slots[self.functions.definition(word.text)]
            lines += ["S[0] = 0", f"bound{depth}[{slot}] = {self.write(value)}, S[0]"]
        return [*lines, f"S = bound{depth}", *inner, f"S = outer{depth}"]

    def _when(self, statement: s.Statement, when: Expr | None) -> str:
        carrier = self.graph.carrier(statement)
        if carrier is None:
            return self.write(when)
        selection = self.functions.selection(carrier)
        slot, note = self.functions.slots[selection], literal(statement.cite)
        # The remembered row is looked at first, since it seldom carries the note.
        carried = f"(not S[{slot}] or {note} in S[{slot}][0][0]) and {note} in {selection}(F, S)[0]"
        return f"({carried} and {self.write(when)})"

    def _test(self, test: s.Test) -> Code:
        """A function giving: the marks of the adverse findings; whether any finding was tested;
        whether any was left untested; and the marks of all of them."""

        def body() -> list[str]:
            return [
                *_NOTHING_FOUND,
                f"if {self._when(test, test.when)}:",
                *indent(self._found(test)),
                "v = adverse, was_tested, was_untested, marks",
                "S[0] = 0",
            ]

        return self.functions.remembered(self.module.name("t", id(test)), body)

    def _verdict(self, test: s.Test) -> str:
        return f"bad = {'not ' if test.kind == 'requirement' else ''}{self.write(test.test)}"

    def _or_untested(self, test: s.Test, expr: Expr, lines: list[str]) -> list[str]:
        """Run `lines`, unless `expr` waits on an optional fact that is absent."""
        split = self.functions.writer.beside_optional(expr)
        if split is None or test.kind == "circumstance":
            return lines
        untested = [*map(self.write, split[1]), "bad = None", *self._judged(test, may_wait=True)]
        return [f"if {split[0]!r} in F:", *indent(lines), "else:", *indent(untested)]

    def _single(self, test: s.Test) -> list[str]:
        return self._or_untested(test, test.test, [self._verdict(test), *self._judged(test)])

    def _each(self, test: s.Test) -> list[str]:
        assert test.each
        one = ["shared = S[0]", self._verdict(test), *self._judged(test), "S[0] = shared"]
        lines = [
            f"for x in {self.write(test.each)}:",
            *indent([f"if {self.write(test.keep)}:", *indent(one)]),
            "if not marks:",
            *indent(["bad = False", *self._judged(test)]),
        ]
        return self._or_untested(test, test.each, lines)

    def _judged(self, test: s.Test, may_wait: bool = False) -> list[str]:
        lines = []
        for index, one in enumerate(self.graph.exemptions(test)):
            excuses = one.kind == "exempt"
            asked = "bad is not False and " if excuses else ""
            lines.append(f"{'elif' if index else 'if'} {asked}{self._when(one, one.when)}:")
            lines += indent(
                [*self.functions.mark(one.cite), "bad = False"] if excuses else ["detour()"]
            )
        settled = ["was_tested = True", "if bad:", "    adverse |= S[0]"]
        if may_wait:
            settled = ["if bad is None:", "    was_untested = True", "else:", *indent(settled)]
        return [*lines, "marks |= S[0]", *settled]
