"""A checked expression as a plain phrase in both languages."""

from radiolaw.language.functions import FUNCTIONS
from radiolaw.language.keywords import ITEM, UNIT_SPELLINGS
from radiolaw.language.program import Program
from radiolaw.language.scope import CONSTANTS
from radiolaw.language.syntax import Expr, Row, Table
from radiolaw.runtime import units
from radiolaw.words import Words, listed, same

RELATIONS = {
    "<": Words("未滿", "is under"),
    "<=": Words("不超過", "is at most"),
    ">": Words("超過", "exceeds"),
    ">=": Words("至少", "is at least"),
}
_FORMS = {
    **{op: Words(f"{{a}} {w.zh} {{b}}", f"{{a}} {w.en} {{b}}") for op, w in RELATIONS.items()},
    "=": Words("{a} 是 {b}", "{a} is {b}"),
    "≠": Words("{a} 不是 {b}", "{a} is not {b}"),
    "in": Words("{a} 屬於 {b}", "{a} is in {b}"),
    "not_in": Words("{a} 不屬於 {b}", "{a} is not in {b}"),
    "includes": Words("{a} 含有 {b}", "{a} includes {b}"),
    "+": same("{a} + {b}"),
    "-": same("{a} − {b}"),
    "*": same("{a} × {b}"),
    "/": same("{a} ÷ {b}"),
    "negative": same("−{a}"),
    "not": Words("非 {a}", "not {a}"),
    "presume": Words("{a}（不明時推定為 {b}）", "{a} (presumed {b} if unknown)"),
    "if": Words("若 {a}，則 {b}，否則 {c}", "if {a}, then {b}, otherwise {c}"),
    "read": same("{a}"),
}
_HALVES = {
    "<": Words("未滿 {a}", "under {a}"),
    "<=": Words("{a} 以下", "{a} or less"),
    ">": Words("超過 {a}", "above {a}"),
    ">=": Words("{a} 以上", "{a} or more"),
}
# Loosest first; an operand that binds no tighter than its operator is put in brackets.
_LEVELS = [
    ("if", "presume"),
    ("and", "or"),
    ("not",),
    (*RELATIONS, "=", "≠", "in", "not_in", "includes"),
    ("+", "-"),
    ("*", "/"),
]
_LEVEL = {op: level for level, ops in enumerate(_LEVELS) for op in ops}


def phrase(expr: Expr, program: Program) -> Words:
    args = [_operand(expr, index, program) for index in range(len(expr.args))]
    parts = dict(zip("abc", args, strict=False))
    match expr.op:
        case "*" if not expr.written:  # a share that the checker has multiplied out
            return args[0]
        case op if op in _FORMS:
            return _FORMS[op].fill(**parts)
        case "and":
            return listed(args, "，且 ", " and ")
        case "or":
            return listed(args, "，或 ", " or ")
        case "list":
            return listed(args) if args else Words("（無）", "(none)")
        case "half":
            return _HALVES[expr.value].fill(**parts)
        case "range":
            low = Words("超過 {a}", "above {a}") if expr.value[0] else same("{a}")
            high = Words("未滿 {b}", "under {b}") if expr.value[1] else same("{b}")
            return listed([low, high], " 至 ", " to ").fill(**parts)
        case "select":
            return _selection(expr, args)
        case "breaches":
            form = Words("有違反或該當{cite}之情形", "there is a breach or ground under {cite}")
            return form.fill(cite=program.label(expr.value))
        case "member":
            form = Words("其{field}", "its {field}")
            form = form if expr.args[0].op == "item" else Words("{a}之{field}", "{field} of {a}")
            return form.fill(field=program.field_of(expr).name.label, **parts)
    name = _name(expr, program)
    return (
        Words("{name}（{of}）", "{name} ({of})").fill(name=name, of=listed(args)) if args else name
    )


def _operand(expr: Expr, index: int, program: Program) -> Words:
    arg = expr.args[index]
    words = phrase(arg, program)
    inner = arg.args[0] if arg.op == "read" else arg
    outer_level, level = (
        _LEVEL.get(expr.op, 9 if expr.op == "negative" else -1),
        _LEVEL.get(inner.op, 10),
    )
    chained = index == 0 and level == outer_level and expr.op in "+-*/"
    return (
        Words("（{a}）", "({a})").fill(a=words) if level <= outer_level and not chained else words
    )


def _selection(expr: Expr, args: list[Words]) -> Words:
    _, keep, value = (arg.op != "omitted" for arg in expr.args)
    form = Words("{a}中 {b} 者", "{a} where {b}") if keep else same("{a}")
    form = listed([form, same("{c}")], "：", ": ") if value else form
    return form.fill(**dict(zip("abc", args, strict=True)))


def _name(expr: Expr, program: Program) -> Words:
    match expr.op:
        case "fact":
            return program.facts[expr.value].name.label
        case "definition":
            return program.definitions[expr.value].definition.name.label
        case "parameter":
            label: Words = expr.value.label
            return label
        case "option":
            options = program.choices[expr.type.name].options
            return next(option.label for option in options if option.key == expr.value)
        case "call":
            name = FUNCTIONS[expr.value].name
            return Words(name.zh, name.en.replace("_", " "))
        case "constant":
            name = next(words for words in CONSTANTS if words.en == expr.value)
            return Words(name.zh, name.en.replace("_", " "))
        case "item":
            return Words(ITEM.zh, "the item")
    return _literal(expr)


def _literal(expr: Expr) -> Words:
    if "分之" in expr.written and expr.type.kind == "quantity":
        top, bottom = expr.value.as_integer_ratio()
        small = units.natural(expr.value, units.RATIO).en
        return Words(expr.written, f"{top}/{bottom}" if bottom < 100 else small)
    figure, _, unit = expr.written.partition(" ")
    for spelling in UNIT_SPELLINGS:
        if unit in spelling and expr.type.kind == "quantity":
            return Words(f"{figure} {spelling.zh}", f"{figure} {spelling.en}")
    return same(expr.written)


def row_conditions(table: Table, row: Row, program: Program) -> Words:
    """What selects a row, such as "station: fixed station; power: 50 W or less"."""
    conditions = [
        Words("{subject}：{cell}", "{subject}: {cell}").fill(
            subject=phrase(column, program), cell=listed(phrase(entry, program) for entry in cell)
        )
        for column, cell in zip(table.columns, row.cells, strict=True)
        if cell
    ]
    return listed(conditions, "；", "; ")
