"""Deciding one case: running a decision's code, recording what it finds, settling the status."""

import re
from typing import Any, Literal, get_args

from radiolaw.errors import InputDiagnostic, InputError, RuleDiagnostic, RuleError
from radiolaw.runtime import messages
from radiolaw.runtime.context import Context, Traced
from radiolaw.runtime.findings import Recorded, Tested
from radiolaw.runtime.steps import Decision, Discretion, Notice, Output, Shown
from radiolaw.values.unknown import NOT_APPLICABLE, NOT_COVERED, Unknown, agree

Status = Literal["pass", "fail", "answered", "discretion", "needs_facts", "not_covered"]
STATUSES: tuple[Status, ...] = get_args(Status)
_POSITION = re.compile(r"\[\d+\]")
_NOTHING_SHOWN: tuple[Shown, int] = {}, 0


class Evaluation:
    """Everything that one decision found. Once it is built, nothing is left to evaluate.

    `findings` pairs each finding with the route to its test, and `waiting` has each step that an
    unknown left open, with its trace. `conclusion_shown` has the values that the conclusion shows.

    The traces:
    - `deciding`: what the result rests on.
    - `tested_trace`: what the findings went through.
    - `consulted`: the rest of what was evaluated, apart from the steps in `waiting`.
    - `whole_trace`: all that was evaluated, including the conditions of steps not taken.
    """

    __slots__ = (
        *("_conflict", "_failed", "_is_tested", "_is_untested", "_met", "_problems", "_to_show"),
        *("conclusion", "conclusion_shown", "consulted", "contexts", "deciding", "decision"),
        *("findings", "missing", "outputs", "shown", "status", "tested_trace", "waiting"),
        "whole_trace",
    )

    def __init__(self, decision: Decision, c: Context) -> None:
        self.decision, self.contexts = decision, [c]
        self.findings: list[tuple[Recorded, int]] = []
        self.outputs: dict[str, tuple[Output, Any]] = {}
        self.shown: list[tuple[Notice | Discretion, Shown]] = []
        self.waiting: list[tuple[Unknown, int]] = []
        self.missing: list[str] = []
        self.consulted = self.deciding = self.tested_trace = self._failed = self._met = 0
        self._is_tested = self._is_untested = False
        self._to_show: list[tuple[Notice | Discretion, Context]] = []
        self._problems: tuple[InputDiagnostic, ...] = ()
        self._conflict: RuleDiagnostic | None = None
        try:
            decision.run(c, self, True, 0)
            if not self._problems:
                self._finish(c)
        except (ArithmeticError, RecursionError):
            if not self._problems:
                raise
        if self._problems:
            raise InputError(dict.fromkeys(self._problems))

    # Called by generated code

    def add_findings(self, tested: Tested, gate: Any, route: int) -> None:
        """Record a test's findings, and what they do to the status."""
        findings, consulted = tested
        if consulted:
            self.consulted |= consulted
        for finding in findings:
            if finding[2] is False:  # not adverse; `if route` saves copying a long integer
                self._met |= finding[3] | route if route else finding[3]
            else:
                finding = self._add_adverse(finding, gate, route)
            self.findings.append((finding, route))

    def _add_adverse(self, finding: Recorded, gate: Any, route: int) -> Recorded:
        """Record a finding that is adverse or may be, and return it as seen through its gate."""
        if gate is not True:
            finding = (*finding[:2], gate, *finding[3:])
        adverse, trace = finding[2], finding[3] | route
        self.tested_trace |= trace
        if finding[0].kind == "circumstance":
            self._is_tested |= adverse is True
        elif adverse is True:
            self._failed |= trace
        else:
            self._is_untested = True
            self.waiting.append((adverse, trace))
        return finding

    def add_output(self, output: Output, value: Any, trace: int) -> None:
        """Record a named result. Two with one key must agree."""
        if not isinstance(value, Unknown):
            self.deciding |= trace
            if output.key in self.outputs:
                self._check_agreement(output, value)
            else:
                self.outputs[output.key] = output, value
        elif value is NOT_APPLICABLE:
            self.consulted |= trace
        else:
            self.waiting.append((value, trace))

    def _check_agreement(self, output: Output, value: Any) -> None:
        """Note the first conflict between two results with one key; `_finish` raises it."""
        first, first_value = self.outputs[output.key]
        if self._conflict or (first_value is value and first is output):
            return
        if not (first.type == output.type and agree(first_value, value)):
            what = messages.RESULTS_CONFLICT.fill(name=output.name)
            advice = messages.RESULTS_CONFLICT_ADVICE
            self._conflict = RuleDiagnostic(first.at, what, advice, (output.at,))

    def add_shown(self, step: Notice | Discretion, c: Context, trace: int) -> None:
        """Record a notice or a discretion. The values that it shows are worked out at the end."""
        self.deciding |= trace
        self._to_show.append((step, c))

    def refuse(self, problem: InputDiagnostic) -> None:
        self._problems += (problem,)

    def replacing(self, c: Context, values: dict[str, Traced]) -> Context:
        """Return the context for a 準用 that gives some definitions other values."""
        self.contexts.append(c.replacing(values))
        return self.contexts[-1]

    # After the last step

    def _finish(self, c: Context) -> None:
        """Settle the status, then work out every value that the result will show."""
        if self._conflict:
            raise RuleError([self._conflict])
        self.consulted |= self.deciding
        self.status = self._settle()
        self.conclusion = conclusion = self.decision.conclude(c, self.status)
        self.conclusion_shown, shown_trace = (
            conclusion.show(c) if conclusion and conclusion.show else _NOTHING_SHOWN
        )
        for step, context in self._to_show:
            shown, trace = step.show(context) if step.show else _NOTHING_SHOWN
            self.shown.append((step, shown))
            if trace:
                shown_trace |= trace
        if shown_trace:
            self.consulted |= shown_trace
        self.whole_trace |= self.consulted

    def _settle(self) -> Status:
        """Return the status, and add the traces that decide it. A failure rests on what failed."""
        is_uncovered = False
        self.whole_trace = self.tested_trace = self.tested_trace | self._met
        for unknown, trace in self.waiting:
            self.whole_trace |= trace
            is_uncovered |= unknown is NOT_COVERED
        self.deciding |= self._failed or self.whole_trace
        if self._failed:
            return "fail"
        if self.waiting and (needed := self.needed()):
            self.missing = needed
            return "needs_facts"
        if is_uncovered:
            return "not_covered"
        for step, _ in self._to_show:
            if type(step) is Discretion:
                return "discretion"
        return "pass" if (self._met or self._is_tested) and not self._is_untested else "answered"

    def needed(self) -> list[str]:
        """Return the facts awaited, but for steps that an absent optional fact leaves untested."""
        needed: list[str] = []
        for unknown, _ in self.waiting:
            for path in unknown.missing:
                if self._is_optional(path):
                    break
            else:
                needed += unknown.missing
        return list(dict.fromkeys(needed))

    def offered(self) -> list[str]:
        """Return the optional facts that would let more be tested."""
        if not self.waiting:
            return []
        asked = {path for unknown, _ in self.waiting for path in unknown.missing}
        return sorted(filter(self._is_optional, asked))

    def _is_optional(self, path: str) -> bool:
        return (_POSITION.sub("", path) if "[" in path else path) in self.decision.optional
