"""A decision's shortcut gives what the general evaluator gives, or else hands the case over."""

import random

import pytest

import radiolaw
from radiolaw import policies
from radiolaw.bundle import open_bundle
from radiolaw.resources import POLICIES
from radiolaw.workbench import cases

MIXES = 4


def outcome(bundle, decision, facts):
    try:
        result = bundle.decide(decision, facts)
    except radiolaw.Error as error:
        return str(error), False
    told = result.status, result.values, result.citations, result.missing, result._summary
    return told, result._shortcut is not None


def inputs(edition):
    """Every case, and seeded crosses of each with others of its decision."""
    worked = [case for name in {"draft", edition} for case in cases.read(POLICIES / name)]
    worked.sort(key=lambda case: (case.file, case.name))
    chance, by_decision = random.Random(7), {}
    for case in worked:
        by_decision.setdefault(case.decision, []).append(case.facts)
    for decision, all_facts in by_decision.items():
        for facts in all_facts:
            yield decision, facts
            for _ in range(MIXES):
                other = chance.choice(all_facts)
                mixed = other | facts | {k: v for k, v in other.items() if chance.random() < 0.3}
                yield decision, {k: v for k, v in mixed.items() if chance.random() < 0.97}


@pytest.mark.parametrize("edition", ["draft", policies.editions(POLICIES)[-1]])
def test_shortcuts_agree_with_the_general_evaluator(edition):
    quick = radiolaw.load(edition=edition)
    general = open_bundle(None, edition, None, with_shortcuts=False)
    taken = []
    for decision, facts in inputs(edition):
        told, was_quick = outcome(quick, decision, facts)
        assert (told, False) == outcome(general, decision, facts), (decision, facts)
        taken.append(was_quick)
    assert sum(taken) > len(taken) / 3
