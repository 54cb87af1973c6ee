"""Decisions to Python functions that take their steps in order, and pick their summary."""

import contextlib
import functools
from collections.abc import Iterable, Iterator, Sequence

from radiolaw.compiler.code import Code, call, comment, literal, union
from radiolaw.compiler.guards import TRUE, guard, noted_guard, truth_test
from radiolaw.compiler.sentences import SentenceWriter
from radiolaw.compiler.writer import Writer
from radiolaw.errors import InputDiagnostic, Location
from radiolaw.model.types import BOOLEAN
from radiolaw.prose.phrases import phrase
from radiolaw.semantics import replacements
from radiolaw.semantics.dependencies import STEPS, Graph
from radiolaw.semantics.vanishing import Addend, VanishingSums
from radiolaw.syntax import nodes as s

_PARAMETERS = ["c", "run", "gate", "route"]
Step = s.Apply | s.Discretion | s.Notice | s.Output | s.Reading | s.Validation


class DecisionWriter:
    """Writes `decide_NAME` for each decision, and `apply_PROVISIONS` for what each 適用 names.

    `step_lists` has the steps of each such function, by its name.
    """

    def __init__(self, writer: Writer, graph: Graph, decisions: Iterable[s.Section]):
        self._writer, self._graph, self._module = writer, graph, writer.module
        self.step_lists: dict[str, Sequence[s.Statement]] = {}
        self._sentences, self._sums = SentenceWriter(writer, graph), VanishingSums(graph.program)
        self._shared: dict[Location, int] = {}
        for decision in decisions:
            visits: dict[Location, int] = {}
            self._count_visits(decision.statements, visits)
            for at in (at for at, count in visits.items() if count > 1):
                self._shared.setdefault(at, len(self._shared))

    def _count_visits(self, steps: Iterable[s.Statement], visits: dict[Location, int]) -> None:
        """Count the routes to each step, up to two. A step that has two is still taken once."""
        for step in steps:
            visits[step.at] = visits.get(step.at, 0) + 1
            if isinstance(step, s.Apply) and visits[step.at] <= 2:
                self._count_visits(self._graph.steps(step), visits)

    def write(self, key: str, section: s.Section) -> Code:
        """Write a decision's functions, and return the source of its `Decision`."""
        writer, module, about = self._writer, self._module, comment(section.at)
        run, conclude = module.name(f"decide_{key}"), module.name(f"conclude_{key}")
        self.write_steps(run, [it for it in section.statements if isinstance(it, STEPS)], about)
        with writer.function_body() as conclusions:
            writer.body.untraced(lambda: self._conclusions(section))
        module.define(conclude, ["c", "status"], conclusions, about)
        facts = (self._writer.program.facts[fact] for fact in self._graph.facts(section))
        gaps = list(map(self._gap, self._graph.gaps(section)))
        return call("Decision", key, run, conclude, set(self._optional(facts, "")), gaps)

    def _gap(self, gap: s.Gap) -> Code:
        """Write a 缺漏. One beside some of its definition's clauses speaks only for those."""
        writer = self._writer
        clauses = writer.program.definitions[gap.target.text].statements()
        is_beside = any(clause.cite == gap.cite for clause in clauses)
        scope = writer.marks.provision(gap.cite if is_beside else "")
        when = writer.rule(
            "gap_applies", comment(gap.at), lambda: writer.write(gap.when) if gap.when else TRUE
        )
        code = call("Gap", gap.cite, gap.words, gap.target.text, scope, when)
        return self._module.constant(code, f"{gap.target.text}_gap")

    def write_steps(self, name: str, steps: Sequence[s.Statement], about: str) -> None:
        self.step_lists.setdefault(name, steps)
        with self._writer.function_body() as lines:
            for step in steps:
                self._step(step)
        self._module.define(name, _PARAMETERS, lines or ["    pass"], about)

    def _optional(self, facts: Iterable[s.Fact], parent: str) -> Iterator[str]:
        """Yield the paths of the optional facts and fields, without list positions."""
        for fact in facts:
            path, type_ = parent + fact.name.key, fact.type.item or fact.type
            if fact.optional:
                yield path
            if type_.kind == "record":
                fields = self._writer.program.records[type_.name].fields
                yield from self._optional(fields, f"{path}.")

    def _conclusions(self, section: s.Section) -> None:
        """Write code that returns the first 結論 for the status whose condition is true."""
        writer, body = self._writer, self._writer.body
        by_status: dict[str, list[s.Conclusion]] = {}
        for conclusion in s.statements([section], s.Conclusion):
            by_status.setdefault(conclusion.status.text, []).append(conclusion)
        for status, conclusions in by_status.items():
            with body.block(f"if status == {literal(status)}"):
                for conclusion in conclusions:
                    body.line(comment(conclusion.at))
                    name = self._sentences.conclusion(conclusion)
                    with guard(writer, conclusion.when) as holds, body.when(truth_test(holds)):
                        body.line(f"return {name}")
        body.line("return None")

    # Steps

    def _step(self, step: s.Statement) -> None:
        self._writer.body.line(comment(step.at))
        if not isinstance(step, s.Test):
            self._conditional(step)
            return
        body = self._writer.body
        with body.when(self._is_first_visit(step)):
            body.line(f"run.add_findings({self._writer.tested(step)}, gate, route)")
            for term in self._sums.terms(step):
                body.untraced(functools.partial(self._say_if_dropped, step, term))

    def _is_first_visit(self, step: s.Statement) -> str | None:
        """Return the test that a step has yet to be taken, if several routes lead to it."""
        is_shared = step.at in self._shared and not isinstance(step, s.Apply)
        return f"c.is_first_visit({self._shared[step.at]}, gate)" if is_shared else None

    def _conditional(self, step: s.Statement) -> None:
        """Write a step under its 當. What was consulted for one not taken is still recorded."""
        writer, body = self._writer, self._writer.body
        assert isinstance(step, Step)
        when = (
            s.Not(step.test, at=step.at, type=BOOLEAN)
            if isinstance(step, s.Validation)
            else step.when
        )
        faults = list(replacements.faults(step, self._graph)) if isinstance(step, s.Apply) else []

        def not_taken(trace: Code) -> None:
            body.line(f"run.consulted |= {trace}")

        def write() -> None:
            with contextlib.ExitStack() as blocks:
                guarded = noted_guard(writer, self._graph, step, when, not_taken)
                holds = blocks.enter_context(guarded)
                if self._graph.carriers(step) and not faults:
                    # A note that is 不適用 drops the step, unless the gate is unknown.
                    arises = f"gate is not True or {holds} is not NOT_APPLICABLE"
                    blocks.enter_context(body.guard(arises, not_taken))
                blocks.enter_context(body.when(self._is_first_visit(step)))
                self._take(step, holds, union("route", body.trace))

        body.with_new_trace(write)

    def _say_if_dropped(self, test: s.Test, term: Addend) -> None:
        """Write a notice for a test that 不適用 in a sum drops. It never asks for a fact."""
        writer, body = self._writer, self._writer.body
        step = self._sums.notice(test, term, phrase(term.value, writer.program))
        with (
            body.block("if gate is True"),
            noted_guard(writer, self._graph, step, step.when) as holds,
            body.when(truth_test(holds)),
        ):
            self._add_notice(step, union("route", writer.marks.provision(step.cite)))

    def _add_notice(self, step: s.Notice, trace: Code) -> None:
        self._writer.body.line(f"run.add_shown({self._sentences.notice(step)}, c, {trace})")

    def _take(self, step: Step, holds: Code, trace: Code) -> None:
        """Write a step that is taken if the gate and its condition are true, and else waits."""
        writer, body, constant = self._writer, self._writer.body, self._module.constant
        if isinstance(step, s.Apply):
            self._apply(step, holds, trace)
            return
        waited = trace
        with body.block("if gate is True" + ("" if holds == TRUE else f" and {holds} is True")):
            match step:
                case s.Validation():
                    problem = constant(InputDiagnostic(step.fact.text, step.words), "problem")
                    body.line(f"run.refuse({problem})")
                case s.Reading():
                    marks = writer.marks.reading(step.name.key)
                    body.line(f"run.consulted |= {union(trace, marks)}")
                case s.Output(value=s.Expr() as expr, name=name):
                    value, own = body.with_new_trace(lambda: writer.write(expr))
                    output = call("Output", name.key, name.label, expr.type, step.at)
                    trace = union(trace, own, writer.marks.provision(step.cite))
                    body.line(call("run.add_output", constant(output, name.key), value, trace))
                case s.Notice():
                    self._add_notice(step, union(trace, writer.marks.rule(step, step.kind)))
                case s.Discretion():
                    trace = union(trace, writer.marks.rule(step, "discretion"))
                    body.line(f"run.add_shown({self._sentences.discretion(step)}, c, {trace})")
        # No fact is asked for just to validate the input, or to list a reading.
        if not isinstance(step, (s.Validation, s.Reading)):
            with body.block("else"):
                body.line(f"run.waiting.append(({_gated(holds)}, {waited}))")

    def _apply(self, step: s.Apply, holds: Code, trace: Code) -> None:
        writer, body = self._writer, self._writer.body
        if faults := list(replacements.faults(step, self._graph)):
            body.line(f"raise RuleError({self._module.constant(faults, 'faults')})")
            return
        context = Code("c")
        if step.bindings:
            values = {word.text: Code(f"{writer.value_rule(it)}(c)") for word, it in step.bindings}
            context = call("run.replacing", context, values)
        cites = tuple(cited.id for cited in step.provisions)
        name = self._module.name("apply_" + "_".join(cites[:3]), cites)
        if name not in self.step_lists:
            self.write_steps(name, self._graph.steps(step), comment(step.at))
        route = union(trace, writer.marks.provision(step.cite))
        body.line(call(name, context, Code("run"), _gated(holds), route))


def _gated(holds: Code) -> Code:
    """Return the source for a condition that is not false, seen through the gate above it."""
    return Code("gate" if holds == TRUE else f"{holds} if gate is True else gate")
