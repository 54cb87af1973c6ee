"""Changing each figure and boundary of the rules, to find the changes that no case notices."""

import functools
from collections.abc import Callable, Sequence
from typing import NamedTuple

from radiolaw.compiler.build import check_or_raise
from radiolaw.corpus.policies import Sources
from radiolaw.errors import Location
from radiolaw.semantics.dependencies import Graph
from radiolaw.text import provisions
from radiolaw.text.localized import Localized
from radiolaw.workbench.mutation.acknowledgements import reasons
from radiolaw.workbench.mutation.equivalence import is_harmless
from radiolaw.workbench.mutation.mutants import mutants
from radiolaw.workbench.mutation.trial import Trial
from radiolaw.workbench.testing.cases import WorkedCase


class Survivor(NamedTuple):
    at: Location
    change: Localized
    reason: str = ""


class MutationReport(NamedTuple):
    """The mutants that no case noticed.

    `harmless` ones are shown to alter no result; of `acknowledged` ones, only a comment says so.
    """

    tried: int
    survived: list[Survivor]
    harmless: list[Survivor]
    acknowledged: list[Survivor]


def survivors(
    sources: Sources,
    cases: list[WorkedCase],
    only: Sequence[str] = (),
    progress: Callable[[int, int], None] | None = None,
) -> MutationReport:
    """Try every mutant, or those under `only` some provisions, against the cases that hold."""
    graph = Graph(check_or_raise(sources))
    todo = [
        mutant
        for mutant in mutants(graph)
        if not only or any(provisions.within(mutant.original.cite, wanted) for wanted in only)
    ]
    trial = Trial(sources, graph, cases)
    outcome = MutationReport(len(todo), [], [], [])
    reasons_in = functools.cache(lambda file: reasons(sources.text(file)))
    for done, mutant in enumerate(todo, 1):
        if not trial.notices(mutant):
            at, change = mutant.at, mutant.change
            if is_harmless(mutant, graph):
                outcome.harmless.append(Survivor(at, change))
            elif reason := reasons_in(at.file).get(at.line):
                outcome.acknowledged.append(Survivor(at, change, reason))
            else:
                outcome.survived.append(Survivor(at, change))
        if progress:
            progress(done, len(todo))
    return outcome
