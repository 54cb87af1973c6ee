"""The generated module is readable, and nothing that a rule file says can break it."""

import pytest

from radiolaw.compiler.build import Build
from radiolaw.corpus.policies import Sources

DECISION = 'decision d d: 「問」 "Question"\napply art1\n'


def test_the_code_names_and_quotes_its_rule_lines(rules):
    text = "fact power: power\nart1\ndefine cap = 5 W\nrequire: power <= cap\n"
    source = Build(Sources(rules(text + DECISION).folder), None).source()
    assert "# rules/a.rules:3  define cap = 5 W\ndef define_cap(c):" in source
    assert "# rules/a.rules:4  require: power <= cap\ndef test_art1(c):" in source


@pytest.mark.parametrize(
    "name", ["c", "t1", "v1", "run", "gate", "item2", "lambda", "len", "add", "define_x", "x_trace"]
)
def test_a_fact_may_have_a_name_that_the_code_uses(rules, name):
    text = f"""
fact {name}: number
fact codes: list(text)
art1
define x = {name} + 1
result y = x + {name} + sum(codes: length(item) + {name})
"""
    result = rules(text + DECISION).decide("d", {name: 2, "codes": ["ab"]})
    assert result.values == {"y": 3 + 2 + (2 + 2)}


def test_a_rule_nested_deeper_than_python_indents_still_compiles(rules):
    chain = " ".join(f"if n is {n} then {n * 10} else" for n in range(110))
    bundle = rules(f"fact n: number\nart1\nresult x = {chain} 0\n{DECISION}")
    assert bundle.decide("d", {"n": 109}).values == {"x": 1090}
    assert bundle.decide("d", {}).missing == ["n"]


def test_a_correction_of_one_figure_to_another_compiles(rules):
    text = 'art1\nreading slip: 「誤植」 "A slip"\nresult x = 50 read_as 500 per slip\n'
    result = rules(text + DECISION).decide("d", {})
    assert (result.values, result.readings) == ({"x": 500}, ["slip"])


def test_a_condition_that_is_presumed_not_to_apply_is_not_met(rules):
    text = "fact a: yes_no presumed not_applicable\nart1\nresult x = 1 when a\nrequire: a\n"
    result = rules(text + DECISION).decide("d", {})
    assert (result.status, result.values, result.to_dict()["findings"]) == ("answered", {}, [])


def test_each_entry_of_a_long_list_has_its_own_presumption(rules):
    text = """
record entry:
  - late: yes_no presumed no
fact entries: list(entry)
art1
ground each entries: its late
"""
    entries = [{"late": False} if n % 2 else {} for n in range(400)]
    result = rules(text + DECISION).decide("d", {"entries": entries})
    assert set(result.assumed) == {f"entries[{n}].late" for n in range(0, 400, 2)}


def test_the_words_around_a_shown_value_stay_text(rules):
    words = r"""100% '\n' \ %s __import__('os') {n} ''' } {"""
    text = f"fact n: number\nart1\nnotice 「{words}」\n"
    text += "require 甲 a 「5% %s {0}」 each {n}: item <= 3\n"
    found = rules(text + DECISION).decide("d", {"n": 2}).to_dict()
    assert found["notices"][0]["text"] == words.replace("{n}", "2")
    assert found["findings"][0]["text"] == "5% %s {0}（第 1 筆）：2，上限 3，低 1"
