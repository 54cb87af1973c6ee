"""The YAML cases beside the shipped rules."""

import pytest

import radiolaw
from radiolaw.resources import POLICIES
from radiolaw.workbench import cases, coverage

CASES = cases.read(POLICIES / "draft")


@pytest.mark.parametrize("case", CASES, ids=lambda case: f"{case.file}: {case.name.en}")
def test_case(case, bundle):
    assert cases.run(case, bundle)[1] == []


def test_every_decision_has_cases_and_they_assert_citations():
    assert {case.decision for case in CASES} == set(radiolaw.load().decisions)
    assert [case.name.en for case in CASES if not {"cites", "error"} & set(case.expect)] == []


def test_the_cases_exercise_every_rule(bundle):
    results = filter(None, (cases.run(case, bundle)[0] for case in CASES))
    missed = coverage.measure(bundle._compiled.catalogue, results).missed
    assert [f"{rule.at.file}:{rule.at.line}" for rule in missed] == []
