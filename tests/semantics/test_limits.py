"""Rules that would hang or crash are refused at their place, and those within the limits work."""

import json
import re

import pytest

import radiolaw
from radiolaw.workbench.check import check

HEAD = """decision d d: 「問」 "Question"
apply art1
art1
fact n: number
fact t: text
fact b: yes_no
fact ns: list(number)
"""


def levels(first, each, count, last="result r = x{n}", backwards=False):
    """Write a chain of rules. In `each`, {n} is a level's number and {m} the one before."""
    lines = [first, *(each.format(n=n, m=n - 1) for n in range(1, count + 1))]
    return "\n".join([*(lines[::-1] if backwards else lines), last.format(n=count), ""])


def chain(first, each, count=30, **more):
    return levels(f"define x0 = {first}", f"define x{{n}} = {each}", count, **more)


REFUSED = {
    "backtracking": ('require: matches(t, "([A-Z]+ ?)+")', "never finish"),
    "flag": ('require: matches(t, "(?u)a")', "flag"),
    "literal": ("result r = " + "9" * 5000, "100 digits"),
    "decimals": ("result r = 0." + "9" * 5000, "100 digits"),
    "fraction": ("result r = " + "九" * 5000 + "分之一", "100 digits"),
    "antilog": ("result r = antilog(400) / 3", "10^300"),
    "tiny antilog": ("result r = antilog(-400)", "10^-300"),
    "power": ("result r = to_power(9000 dBm)", "10^300"),
    "squares": (chain("10", "x{m} * x{m}"), "10^300"),
    "squares of a third": (chain("1 / 3", "x{m} * x{m}"), "10^-300"),
    "squares near one": (chain("1.000000001", "x{m} * x{m}"), "4,000 digits"),
    "text": (chain('"ab"', "x{m} + x{m}"), "10,000 characters"),
    "replacing": (chain('"aa"', 'replace(x{m}, "a", x{m})'), "10,000 characters"),
    "list": (chain("{1}", "x{m} + x{m}"), "100,000 items"),
    "nested list": (chain("{1}", "{{x{m}, x{m}}}"), "100,000 items"),
    "chain": (chain("n", "x{m} + 1", 600), "150 levels"),
    "chain written backwards": (chain("n", "x{m} + 1", 600, backwards=True), "too deeply"),
    "long sum": ("result r = n" + " + n" * 200, "too deeply"),
    "parameters": (
        levels(
            "define x0(p: number) = p",
            "define x{n}(p: number) = x{m}(p) + x{m}(p + 1)",
            30,
            "result r = x{n}(n)",
        ),
        "10,000 times",
    ),
    "presumptions": (
        levels("fact x0: number", "fact x{n}: number presumed x{m} + x{m}", 30),
        "10,000 times",
    ),
    "applies": (
        levels(
            "apply art130\nart100\nrequire: b", "art1{n:02}\n" + "apply art1{m:02}\n" * 2, 30, ""
        ),
        "10,000 times",
    ),
    "records": (
        levels("record x0:\n  - a: number", "record x{n}:\n  - a: x{m}\n  - c: x{m}", 30, ""),
        "10,000 times",
    ),
    "deep records": (
        levels("record x0:\n  - a: number", "record x{n}:\n  - a: x{m}", 600, ""),
        "32 levels",
    ),
}


@pytest.mark.parametrize("name", REFUSED)
def test_a_rule_over_a_limit_is_refused_on_loading(rules, tmp_path, name):
    text, said = REFUSED[name]
    with pytest.raises(radiolaw.RuleError) as refused:
        rules(HEAD + text)
    fault = refused.value.faults[0]
    assert said in fault.what.en
    assert fault.at.line > HEAD.count("\n") and fault.at.provision.startswith("art1")
    assert fault in [defect.fault for defect in check(tmp_path / "rules", None).faults]


WIDE_TABLE = "\n".join(
    [
        *(f"fact c{n}: yes_no" for n in range(30)),
        "define x: number\nresult x\ntable x",
        "  |" + "".join(f" c{n} |" for n in range(30)) + " x |",
        *("  |" + " |" * n + " yes |" + " |" * (29 - n) + " 1 |" for n in range(30)),
    ]
)
NESTED_LOOPS = f"define f(p: number) = {'sum(ns: ' * 9}p{')' * 9}\nresult r = f(1)"
GROWING = {
    "squares": (chain("n", "x{m} * x{m}"), {"n": 10}, "10^300"),
    "decimal squares": (chain("n", "x{m} * x{m}"), {"n": "1.000000001"}, "4,000 digits"),
    "small squares": (chain("n", "x{m} * x{m}"), {"n": "0.1"}, "10^-300"),
    "quotients": (chain("n", "x{m} / (1 / x{m})"), {"n": 3}, "10^300"),
    "sums of fractions": (chain("n", "x{m} + 1 / x{m}"), {"n": 3}, "4,000 digits"),
    "antilog": ("result r = antilog(n) / 3", {"n": 400}, "10^300"),
    "reading a number": ("result r = to_number(t) / 3", {"t": "9" * 900}, "10^300"),
    "text": (chain("t", "x{m} + x{m}"), {"t": "ab"}, "10,000 characters"),
    "matching": ('require: matches(t + t, ".*")', {"t": "a" * 600}, "1,000 characters"),
    "list": (chain("ns", "x{m} + x{m}"), {"ns": [1]}, "100,000 items"),
    "partly known list": (chain("ns + {1}", "x{m} + x{m}"), {}, "100,000 items"),
    "nested list": (chain("ns", "select(ns: x{m})"), {"ns": [1, 2]}, "100,000 items"),
    "loops": (NESTED_LOOPS, {"ns": [1] * 500}, "2,000,000"),
    "absent columns": (WIDE_TABLE, {}, "10,000 ways"),
}


@pytest.mark.parametrize("name", GROWING)
def test_a_value_that_grows_over_a_limit_is_refused_with_its_place(rules, name):
    text, facts, said = GROWING[name]
    with pytest.raises(radiolaw.InputError) as refused:
        rules(HEAD + text).decide("d", facts)
    message = refused.value.message("en")
    assert said in message and re.search(r"rules/a\.rules:\d+ \(Article 1\)", message)
    assert all(f"({key})" in message for key in facts)


GUARDED = "define y = 1 when x{n}\nresult y"
WORKING = {
    "chain": (chain("n", "x{m} + 1", 145), 146),
    "chain written backwards": (chain("n", "x{m} + 1", 145, backwards=True), 146),
    "long sum": ("result r = n" + " + n" * 149, 150),
    "constant doubling": (chain("1", "x{m} + x{m}", 60, last="result r = n / (1 / x{n})"), 2**60),
    "condition doubling": (chain("n > 0", "x{m} and x{m}", 60, last=GUARDED), 1),
    "argument doubling": (
        levels(
            "define x0(p: number) = p > 0",
            "define x{n}(p: number) = x{m}(p + p)",
            60,
            GUARDED.replace("{n}", "{n}(n)"),
        ),
        1,
    ),
}


@pytest.mark.parametrize("name", WORKING)
def test_rules_within_the_limits_are_decided_and_checked(rules, name):
    text, value = WORKING[name]
    bundle = rules(HEAD + text)
    assert list(bundle.decide("d", {"n": 1}).values.values()) == [value]
    assert check(bundle.folder, None).tables_analysed


def test_a_result_at_the_limits_can_be_read(rules):
    text = "define big = antilog(n)\nresult r = big / 3\nrequire: big * 9 <= 0 - big * 9 - 1 / 3"
    result = rules(HEAD + text).decide("d", {"n": 299})
    assert json.loads(json.dumps(result.to_dict(), allow_nan=False))["status"] == "fail"
    assert result.explain("zh") and result.explain("en", brief=True)
