"""The headers that the register tests take for facts, and views of the rows read."""

FACTS = {"f", "p", "頻率", "功率", "頻率(MHz)", "頻率\n(MHz)", "功率(W)"}


def cells(register):
    assert [row for row in register.rows if row.problem] == []
    return [row.cells for row in register.rows]


def spoiled(register):
    return {row.number: bool(row.problem) for row in register.rows}
