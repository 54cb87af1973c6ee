import textwrap

import pytest

from radiolaw.corpus.policies import Sources
from radiolaw.text.localized import untranslated
from radiolaw.workbench.mutation import survivors
from radiolaw.workbench.testing.cases import WorkedCase

HEAD = """
decision 測試 trial "Trial": 「合格嗎？」 "Does it pass?"
apply art1
art1
fact 功率 power: power > 0 W
fact 頻率 frequency: frequency
fact 次數 times: integer
fact 始日 start: date
fact 頻段 band: frequency_range
fact 手提 handheld: yes_no
"""
TABLE = """
define 上限 cap: power
result cap
table cap when frequency in (10 MHz, 30 MHz]
  | frequency        | cap  |
  | (10 MHz, 20 MHz] | 50 W |
  | (20 MHz, 30 MHz] | 70 W |
"""


@pytest.fixture
def mutate(tmp_path):
    def run(text, *worked, **options):
        (tmp_path / "a.rules").write_text(HEAD + textwrap.dedent(text), encoding="utf-8")
        cases = [
            WorkedCase("a.yaml", untranslated("a"), "trial", facts, expect)
            for facts, expect in worked
        ]
        return survivors(Sources(tmp_path), cases, **options)

    return run


def changes(found):
    return sorted(one.change.en for one in found)


def at(power, status):
    return {"power": power}, {"status": status}


def cap(frequency, value):
    expect = {"status": "answered", "values": {"cap": value}}
    return {"frequency": frequency}, expect if value else {"status": "not_covered"}


def test_cases_far_from_a_threshold_notice_nothing(mutate):
    outcome = mutate("require: power at_most 50 W", at("10 W", "pass"), at("90 W", "fail"))
    assert outcome.tried == 3
    assert changes(outcome.survived) == [
        "50 W changed to 49 W",
        "50 W changed to 51 W",
        "≤ changed to <",
    ]
    assert {one.at.provision for one in outcome.survived} == {"art1"}


def test_cases_on_and_beside_a_threshold_notice_everything(mutate):
    outcome = mutate("require: power at_most 50 W", at("50 W", "pass"), at("50.1 W", "fail"))
    assert outcome == (3, [], [], [])


def test_the_last_day_of_the_calendar_only_moves_back(mutate):
    outcome = mutate("require: start < 9999-12-31", ({"start": "2020-01-01"}, {"status": "pass"}))
    assert changes(outcome.survived) == ["9999-12-31 changed to 9999-12-30", "< changed to ≤"]


def test_a_case_that_already_fails_notices_nothing(mutate):
    assert len(mutate("require: power at_most 50 W", at("10 W", "fail")).survived) == 3


@pytest.mark.parametrize(
    ("value", "moved"),
    [
        ("1606.5 kHz", ["1606.4 kHz", "1606.6 kHz"]),
        ("3 GHz", ["2.9 GHz", "3.1 GHz"]),
        ("start + 2 months", ["1 months", "3 months"]),
        ("1992-01-01", ["1991-12-31", "1992-01-02"]),
        ("三分之一", ["0.9/3", "1.1/3"]),
    ],
)
def test_the_step_follows_what_is_written(mutate, value, moved):
    found = changes(mutate(f"result 值 value = {value}").survived)
    assert [one.partition(" changed to ")[2] for one in found] == moved


def test_edges_that_the_tables_condition_excludes_are_harmless(mutate):
    worked = [cap("10 MHz", None), cap("10.1 MHz", "50 W"), cap("20 MHz", "50 W")]
    worked += [cap("20.1 MHz", "70 W"), cap("30 MHz", "70 W")]
    outcome = mutate(TABLE, *worked)
    assert [one.change.en for one in outcome.harmless if one.at.text.startswith("  |")] == [
        "the lower end changed to include its figure",
        "10 MHz changed to 9 MHz",
        "30 MHz changed to 31 MHz",
    ]
    assert not [one for one in outcome.survived if one.at.text.startswith("  |")]


def test_an_edge_that_no_row_with_the_note_reaches_is_harmless(mutate):
    outcome = mutate(
        """
        annex1.table1
        define 上限 cap: power
        table cap
          | frequency | cap  | notes |
          | > 10 MHz  | 50 W | 1     |
        annex1.note1
        exception cap = 20 W when frequency over 10 MHz and handheld
        """,
        only=["annex1.note1"],
    )
    assert outcome.tried == 5
    assert changes(outcome.harmless) == ["10 MHz changed to 9 MHz", "> changed to ≥"]


def test_a_constant_is_changed_in_the_cells_that_name_it(mutate):
    text = """
        define 上限 cap: power
        result cap
        table cap
          | frequency | cap  |
          | > edge    | 50 W |
        art2
        define 界線 edge = 10 MHz
    """
    outcome = mutate(text, cap("10 MHz", None), only=["art2"])
    assert changes(outcome.survived) == ["10 MHz changed to 11 MHz"]


@pytest.mark.parametrize(
    ("condition", "harmless"),
    [
        ("power over 0 W", ["0 W changed to -0.1 W", "> changed to ≥"]),
        (
            "times over 2 and times at_least 3",
            ["2 changed to 1", "3 changed to 2", "> changed to ≥"],
        ),
        ("times over 2.5", ["2.5 changed to 2.4", "2.5 changed to 2.6", "> changed to ≥"]),
        ("start over start + 2 days", []),
        (
            "band in 10 MHz to 20 MHz",
            [f"the {end} end changed to leave out its figure" for end in ("lower", "upper")],
        ),
    ],
)
def test_what_the_subject_can_be_decides_what_is_harmless(mutate, condition, harmless):
    assert changes(mutate(f"require: handheld when {condition}").harmless) == harmless


def test_a_reported_limit_is_never_harmless(mutate):
    assert changes(mutate("require: times at_most 2.5").harmless) == ["≤ changed to <"]


def test_what_is_not_law_is_left_alone(mutate):
    outcome = mutate(
        """
        define 鄰近 near = power over 40 W
        reading 誤植 misprint: 「誤植。」 "A misprint." when near
        validate power: power under 900 W 「過大。」 "Too large."
        result 值 value = 70 W read_as 50 W per misprint
        """
    )
    assert changes(outcome.survived) == ["50 W changed to 49 W", "50 W changed to 51 W"]


@pytest.mark.parametrize("comment", ["# harmless: why", "# 不影響結果：why", "＃不影響結果: why "])
def test_a_comment_acknowledges_only_the_unnoticed_changes_of_its_line(mutate, comment):
    text = f"require: power at_most 50 W {comment}\n  and power at_least 20 W"
    outcome = mutate(text, at("50 W", "pass"))
    assert [(one.change.en, one.reason) for one in outcome.acknowledged] == [
        ("50 W changed to 51 W", "why")
    ]
    assert [one.at.text.strip() for one in outcome.survived] == ["and power at_least 20 W"] * 3


@pytest.mark.parametrize(
    "text",
    [
        "require: power at_most 50 W  # harmless: ",
        "require: power at_most 50 W  # not harmless: why",
        "# harmless: why\nrequire: power at_most 50 W",
        'require 上限 cap "# harmless: why": power at_most 50 W',
    ],
)
def test_nothing_else_acknowledges_a_change(mutate, text):
    outcome = mutate(text)
    assert (len(outcome.survived), outcome.acknowledged) == (3, [])


def test_progress_counts_every_change(mutate):
    seen = []
    mutate("require: power at_most 50 W", progress=lambda *done: seen.append(done))
    assert seen == [(1, 3), (2, 3), (3, 3)]
