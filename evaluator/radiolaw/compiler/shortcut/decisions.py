"""A decision as one function, `decide(F)`, with `conclude` for its summary."""

import itertools
from collections import Counter
from collections.abc import Iterator
from typing import Any

from radiolaw.compiler.code import literal
from radiolaw.compiler.shortcut.findings import Tests
from radiolaw.compiler.shortcut.lines import failing, in_full, indent
from radiolaw.language import replacements
from radiolaw.language import syntax as s
from radiolaw.language.dependencies import STEPS, Graph


def shortcut(decision: s.Section, graph: Graph) -> str:
    return _Decision(graph).source(decision)


class _Decision:
    def __init__(self, graph: Graph) -> None:
        self.graph = graph
        self._tests = Tests(graph)
        self.functions = self._tests.functions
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
            "    status = (",
            "        'fail' if failed else 'discretion' if discretion",
            "        else 'pass' if tested and not untested else 'answered'",
            "    )",
            "    return status, (cited | (failed or passed), values, S) if __debug__ else None",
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
        taken = (one for one in steps if not isinstance(one, s.Reading))
        for carriers, same_table in itertools.groupby(taken, self.graph.carriers):
            group = list(same_table)
            own = [line for step in group for line in self._once(step, route, depth)]
            if len(carriers) == 1:
                # A row seldom carries any of these notes, so look at the remembered one first.
                slot = self.functions.slots[self.functions.selection(carriers[0])]
                notes = self.module.constant({step.cite for step in group})
                own = [f"if not (S[{slot}] and {notes}.isdisjoint(S[{slot}][0][0])):", *indent(own)]
            lines += own
        return lines or ["pass"]

    def _once(self, step: Any, route: str, depth: int) -> list[str]:
        """A step that two routes reach is taken by the first."""
        own = self._step(step, route, depth)
        if self._routes[id(step)] < 2:
            return own
        visit = literal(str(self.module.name("n", (id(step), self._scope))))
        return [f"if {visit} not in taken:", f"    taken.add({visit})", *indent(own)]

    def _step(self, step: Any, route: str, depth: int) -> list[str]:
        if isinstance(step, s.Test):
            return self._take_test(step, route)
        if isinstance(step, s.Validation):
            absent = self.functions.writer.absent(step.test)
            refused = (
                f"{self._tests.when(step, None)} and not ({absent} or {self.write(step.test)})"
            )
            return [f"if {refused}:", "    detour()"]
        when, own = self._tests.when(step, step.when), f"{route} | {self.functions.bit(step.cite)}"
        if when == "True" and isinstance(step, s.Apply):
            return self._apply(step, own, depth + 1)
        own = f"S[0] | {own}"
        taken = in_full(f"cited |= {own}")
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
        taken = taken if when == "True" else [f"if {when}:", *indent(taken)]
        return [*in_full("S[0] = 0"), *taken]

    def _take_test(self, test: s.Test, route: str) -> list[str]:
        fails = test.kind != "circumstance"
        if id(test) not in self._breached:
            return self._tests.lines(test, route, fails)
        return [
            f"adverse, was_tested, was_untested, marks = {self._tests.function(test)}(F, S)",
            "tested |= was_tested",
            "untested |= was_untested",
            *in_full(f"passed |= marks and marks | {route}"),
            *(["if adverse:", f"    {failing(f'adverse | {route}')}"] if fails else []),
        ]

    def _apply(self, apply: s.Apply, own: str, depth: int) -> list[str]:
        lines = in_full(f"route{depth} = {own}")
        outer, self._scope = self._scope, object() if apply.bindings else self._scope
        inner = self._steps(self.graph.steps(apply), f"route{depth}", depth)
        self._scope = outer
        if not apply.bindings:
            return [*lines, *inner]
        if any(isinstance(one, s.Apply) and one.bindings for one in self.graph.reach([apply])[1:]):
            return ["detour()"]  # replacements within replacements
        if any(replacements.faults(apply, self.graph)):
            return ["detour()"]
        lines += [f"outer{depth}, bound{depth} = S, BLANK[:]"]
        for word, value in apply.bindings:
            slot = self.functions.slots[self.functions.definition(word.text)]
            lines += ["S[0] = 0", f"bound{depth}[{slot}] = {self.write(value)}, S[0]"]
        return [*lines, f"S = bound{depth}", *inner, f"S = outer{depth}"]
