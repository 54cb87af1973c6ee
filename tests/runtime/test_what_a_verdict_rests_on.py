"""The basis of findings, unused facts, gaps, and amendments that are not encoded."""

import pytest

import radiolaw

DECISION = 'decision d d: 「問」 "Question"\napply art1\n'
FACTS = "fact n: number\nfact rare: yes_no presumed no\nart1\n"


def decided(rules, text, **facts):
    return rules(FACTS + text + DECISION).decide("d", facts).to_dict()


@pytest.mark.parametrize(
    ("text", "facts", "basis"),
    [
        ("ground: rare\n", {}, "presumed"),
        ("ground: rare\n", {"rare": False}, "given"),
        ("ground: rare and n > 5\n", {"n": 9}, "presumed"),
        ("ground: rare and n > 5\n", {"n": 1}, "given"),  # false, whatever is presumed
        ("require: n <= (if rare then 1 else 5)\n", {"n": 3}, "presumed"),
        ("require: (n presumed 1) <= 5\n", {}, "presumed"),
        ("require: n <= 5 when not rare\n", {"n": 9}, "presumed"),
        ("require: n <= 5\nexempt art1 when rare\n", {"n": 9}, "given"),
        ("require: n <= 5\nexempt art1 when not rare\n", {"n": 9}, "presumed"),
    ],
)
def test_a_finding_is_presumed_if_it_would_otherwise_be_unknown(rules, text, facts, basis):
    result = decided(rules, text, **facts)
    assert [finding["basis"] for finding in result["findings"]] == [basis]
    assert result["verdict_en"].endswith("(on presumptions)") == (basis == "presumed")


def test_duties_that_nobody_checked_do_not_read_as_met(bundle):
    facts = {"frequency": "150 MHz", "station": "fixed", "power": "5 W", "emission": "16K0F3E"}
    duty = "Article 37, item 1"
    for lapses, verdict in (({}, "[presumed met]"), ({"lapses": []}, "[met]")):
        lines = bundle.decide("transmitter", facts | lapses).explain("en").splitlines()
        assert next(line for line in lines if duty in line).startswith(f"  - {verdict}")


def test_given_tells_a_fact_from_its_presumption(rules):
    text = "result a = given(rare)\nresult b = given(n)\n"
    assert decided(rules, text)["values"] == {"a": False, "b": False}
    assert decided(rules, text, rare=False, n=0)["values"] == {"a": True, "b": True}
    with pytest.raises(radiolaw.RuleError, match="only a fact or a field"):
        decided(rules, "result a = given(n + 1)\n")


@pytest.mark.parametrize("spelt", [3, " ３"], ids=["canonical", "normalised"])
def test_unused_lists_what_was_given_and_not_consulted(rules, spelt):
    text = "fact other: number\nground: rare and n > 5\n"
    assert decided(rules, text, n=spelt, other=1)["unused"] == ["n", "other"]
    assert decided(rules, text, n=spelt, rare=True, other=None)["unused"] == []


GAPS = """
define x: number
result x
gap x 「太大」 "Too large" when n > 9
annex1
table x when n <= 9
  | n   | x |
  | < 5 | 1 |
gap x 「未列」 "Not listed" when n >= 5
"""


@pytest.mark.parametrize(
    ("n", "gaps"), [(1, []), (7, [("annex1", "Not listed")]), (12, [("art1", "Too large")])]
)
def test_gaps_say_why_the_text_gives_no_answer(rules, n, gaps):
    assert [(gap["cite"], gap["text_en"]) for gap in decided(rules, GAPS, n=n)["gaps"]] == gaps


def test_a_gap_that_no_rule_explains_still_names_its_provision(rules):
    [gap] = decided(rules, 'require size "Size": not_covered\n')["gaps"]
    assert (gap["cite"], gap["text_en"]) == ("art1", 'The text gives no answer on "Size".')


@pytest.mark.parametrize(
    ("chosen", "warns"),
    [
        ({"edition": "latest"}, True),
        ({"as_of": "2026-04-01"}, True),
        ({"as_of": "2026-03-31"}, False),
        ({"edition": "2023-07-27"}, False),
    ],
    ids=str,
)
def test_an_article_amended_in_2026_is_flagged_from_the_day_that_it_applied(chosen, warns):
    result = radiolaw.decide("renewal", {"expires_on": "2026-12-31"}, **chosen)
    changes = [(it["cite"], it["amended_on"]) for it in result.to_dict()["unencoded_changes"]]
    assert (("art11", "2026-03-30") in changes) == warns
    for brief in (False, True):
        assert ("Warning" in result.explain("en", brief=brief).splitlines()[2]) == warns


def test_a_result_on_other_articles_is_not_flagged():
    facts = {"frequency": "150 MHz", "station": "fixed", "power": "5 W"}
    assert radiolaw.decide("tolerance", facts, "latest").to_dict()["unencoded_changes"] == []


@pytest.mark.parametrize(("size", "holds"), [(1, True), (9, False)])
@pytest.mark.parametrize("presumed_first", [True, False])
def test_a_test_that_is_applied_twice_has_a_basis_for_each_time(rules, size, holds, presumed_first):
    steps = ["apply art2", "apply_likewise art2 with cap = 5"][:: 1 if presumed_first else -1]
    text = f"""
fact size: number
fact usual_cap: number presumed 3
art2
define cap = usual_cap
require: size <= cap
decision d d: 「問」 "Question"
{steps[0]}
{steps[1]}
"""
    findings = rules(text).decide("d", {"size": size}).to_dict()["findings"]
    found = {it["limit"]: (it["holds"], it["basis"]) for it in findings}
    assert found == {3: (holds, "presumed"), 5: (holds, "given")}


def test_a_failure_reached_by_a_presumption_is_presumed_though_the_test_does_without_it(rules):
    text = "apply art2 when not rare\nart2\nrequire: (rare or n > 0) and n <= 5\n"
    assert [it["basis"] for it in decided(rules, text, n=9)["findings"]] == ["presumed"]
    assert [it["basis"] for it in decided(rules, text, n=9, rare=False)["findings"]] == ["given"]


def test_a_failure_is_given_if_its_route_and_its_test_both_do_without_what_they_consult(rules):
    text = "apply art2 when rare or n > 0\nart2\nrequire: (rare or n > 0) and n <= 5\n"
    assert [it["basis"] for it in decided(rules, text, n=9)["findings"]] == ["given"]
