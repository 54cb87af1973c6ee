"""Unknowns that are combined wait on the facts of both."""

from radiolaw.values.unknown import Unknown


def test_each_fact_is_awaited_once_and_in_order():
    assert (Unknown(("b", "a")) & Unknown(("a", "c"))).missing == ("b", "a", "c")


def test_one_that_awaits_every_entry_is_not_copied_for_each_entry():
    every = Unknown(tuple(f"spurs[{n}].level" for n in range(1000)))
    assert (every & Unknown(("spurs[7].level",))) is every
