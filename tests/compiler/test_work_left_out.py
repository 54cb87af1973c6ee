"""The generator skips and shares work. None of that may change what a case gives."""

import pytest

import radiolaw

HEAD = """
decision d d: 「問」 "Question"
apply art1
art9
fact n: number
fact ns: list(number)
record part:
  - size: number
  - spare: number presumed 1
fact parts: list(part)
"""


def test_a_calculation_that_is_the_same_for_every_item_waits_until_an_item_needs_it(rules):
    bundle = rules(HEAD + "art1\nresult x = sum(ns when item > 1: item * (12 / n))\n")
    assert bundle.decide("d", {"n": 4, "ns": [1, 2, 5]}).values == {"x": 2 * 3 + 5 * 3}
    assert bundle.decide("d", {"n": 0, "ns": [1]}).values == {"x": 0}
    with pytest.raises(radiolaw.InputError, match="division by zero"):
        bundle.decide("d", {"n": 0, "ns": [2]})


def test_sums_inside_sums_are_each_worked_out_once(rules):
    bundle = rules(HEAD + "art1\nresult x = " + "sum(ns: " * 9 + "1" + ")" * 9 + "\n")
    assert bundle.decide("d", {"ns": [1] * 500}).values == {"x": 500**9}


@pytest.mark.parametrize("test", ["its size <= cap + 1", "fits(its size)"])
def test_what_is_remembered_is_not_carried_over_to_other_values_of_a_definition(rules, test):
    text = f"""
art1
apply art2
apply_likewise art2 with cap = 2
art2
define cap = 9
define fits(size_of_it: number) = size_of_it <= cap + 1
require each parts: {test}
"""
    result = rules(HEAD + text).decide("d", {"parts": [{"size": 3}, {"size": 4}]})
    assert [it["holds"] for it in result.to_dict()["findings"]] == [True, True, True, False]


def test_a_remembered_value_keeps_its_citations_and_its_presumptions(rules):
    text = """
fact margin: number presumed 1
art1
result fitting = count(parts when fits(its size))
require each parts: fits(its size)
require each parts: is_small(its spare)
art2
define fits(size_of_it: number) = size_of_it <= 3 + margin
art3
define is_small(spare_of_it: number) = spare_of_it < 2
"""
    result = rules(HEAD + text).decide("d", {"parts": [{"size": 5, "spare": 1}, {"size": 4}]})
    findings = [(it["holds"], it["basis"]) for it in result.to_dict()["findings"]]
    assert findings == [
        (False, "presumed"),
        (True, "presumed"),
        (True, "given"),
        (True, "presumed"),
    ]
    assert result.values == {"fitting": 1} and "art2" in result.citations


def test_an_item_is_itself_again_after_a_loop_inside_its_own(rules):
    text = """
art1
define above(floor: number) = sum(ns: count(ns when item > floor) * 100 + item)
result x = above(1)
"""
    assert rules(HEAD + text).decide("d", {"ns": [1, 2, 3]}).values == {"x": 3 * 200 + 6}


@pytest.mark.parametrize(
    ("condition", "facts", "outcome"),
    [
        ("not (n > 1 or n < 0)", {"n": 1}, {"x": 1}),
        ("not (n > 1 or n < 0)", {"n": 2}, {}),
        ("not (n > 1 or count(ns) > 0)", {"ns": []}, ["n"]),
        ("not (n > 1 or count(ns) > 0)", {"ns": [1]}, {}),
        ("n > 1 and count(ns) > 0", {}, ["n", "ns"]),
        ("given(n) and count(ns) > 0", {}, {}),
        ("not_applicable and count(ns) > 0", {"ns": [1]}, {}),
        ("not_applicable and count(ns) > 0", {}, ["ns"]),
        ("not_covered and count(ns) > 0", {"ns": []}, {}),
        (" and ".join(f"n > -{k}" for k in range(1, 60)), {"n": 0}, {"x": 1}),
    ],
)
def test_a_condition_is_three_valued_wherever_it_is_left(rules, condition, facts, outcome):
    result = rules(f"{HEAD}art1\nresult x = 1 when {condition}\n").decide("d", facts)
    assert (result.missing or result.values) == outcome


def test_one_value_may_rest_on_thousands_of_definitions(rules):
    names = [f"x{k}" for k in range(3000)]
    defined = "".join(f"define {name} = n\n" for name in names)
    text = f"art1\nresult y = max({', '.join(names)}, last)\n{defined}art2\ndefine last = 7\n"
    result = rules(HEAD + text).decide("d", {"n": 1})
    assert (result.values, result.citations) == ({"y": 7}, ["art1", "art2"])


def test_a_shared_calculation_that_fails_is_blamed_on_the_rule_that_needed_it(rules):
    text = "art1\nresult x = sum(ns: item * (12 / n))\nart2\nrequire each ns: item <= 12 / n\n"
    with pytest.raises(radiolaw.InputError, match=r"a\.rules:\d+ \(Article 1\)"):
        rules(HEAD + text).decide("d", {"n": 0, "ns": [1]})


def test_a_validation_under_a_note_that_cannot_be_made_presumes_nothing(rules):
    text = """
fact k: number presumed 1
art1
define x: number
apply annex1.note1
annex1
table x
  | k | x | notes |
  | <= 1 | 1 | 1 |
  | > 1 | 2 | |
annex1.note1
validate n: n > 0 「錯」 "Bad"
"""
    assert rules(HEAD + text).decide("d", {}).assumed == []


def test_what_a_loop_looks_up_once_is_cited_by_every_finding_and_only_if_an_item_needs_it(rules):
    text = "art1\nrequire each ns when item > 1: item <= cap\nart2\ndefine cap = n\n"
    bundle = rules(HEAD + text)
    second_fails = bundle.decide("d", {"n": 3, "ns": [1, 2, 4]})
    assert (second_fails.status, second_fails.citations) == ("fail", ["art1", "art2"])
    none_tested = bundle.decide("d", {"n": 3, "ns": [1]}).to_dict()
    assert (none_tested["citations"], none_tested["unused"]) == (["art1"], ["n"])


@pytest.mark.parametrize(
    ("facts", "outcome"),
    [({"n": 2}, {"x": 5}), ({"n": 9}, {"x": 2}), ({"n": "7.25"}, {"x": 0.25}), ({}, ["n"])],
)
def test_the_absolute_value_of_a_difference(rules, facts, outcome):
    result = rules(HEAD + "art1\nresult x = abs(n - 7)\n").decide("d", facts)
    assert (result.missing or result.values) == outcome
