"""Whatever can go wrong does so in `decide`, and not when the result is read."""

import pickle

import pytest

import radiolaw

HEAD = "fact n: number\nart1\ndefine share = 1 / n\n"
DECISION = 'decision d d: 「問」 "Question"\napply art1\n'


@pytest.mark.parametrize(
    "text",
    [
        'notice 「{share}」 "{share}"\n' + DECISION,
        DECISION + 'conclude answered 「{share}」 "{share}"\n',
        DECISION + 'conclude answered 「大」 "Large" when share > 1\n',
        "choice body:\n  - agency\ndiscretion leave by agency\nfactor size see share\n" + DECISION,
    ],
    ids=["notice", "conclusion", "its condition", "factor"],
)
def test_a_value_that_is_only_shown_is_still_worked_out_at_once(rules, text):
    bundle = rules(HEAD + text)
    assert bundle.decide("d", {"n": 4}).to_dict()["status"] in ("answered", "discretion")
    with pytest.raises(radiolaw.InputError, match="division by zero"):
        bundle.decide("d", {"n": 0})


@pytest.mark.parametrize(
    "test", ["1 <= count(parts when its big)", "count(parts when its big) >= 1"]
)
def test_a_test_that_a_partly_known_count_settles_can_be_read_in_every_form(rules, test):
    text = f"record part:\n  - big: yes_no\nfact parts: list(part)\nart1\nrequire: {test}\n"
    result = rules(text + DECISION).decide("d", {"parts": [{"big": True}, {}]})
    assert result.to_dict()["findings"][0]["holds"] is True
    for note in (result.explain("en"), result.explain("en", brief=True)):
        assert "[met] Article 1" in note
    assert pickle.loads(pickle.dumps(result)).status == "pass"


def test_two_results_that_disagree_are_refused_at_once(rules):
    bundle = rules(HEAD + "result x = 1\nresult x = n\n" + DECISION)
    assert bundle.decide("d", {"n": 1}).values == {"x": 1}
    with pytest.raises(radiolaw.RuleError, match="two values"):
        bundle.decide("d", {"n": 2})


def test_changing_what_a_result_gave_does_not_change_the_next(bundle):
    facts = {"frequency": "150 MHz", "station": "fixed"}
    first = bundle.decide("tolerance", facts)
    for listed in (first.citations, first.missing, first.assumed, first.to_dict()["citations"]):
        listed.append("x")
    for result in (first, bundle.decide("tolerance", facts)):
        assert "x" not in [*result.citations, *result.missing, *result.assumed]
