"""Each statement of the rules as a plain sentence in both languages."""

from collections.abc import Iterable
from dataclasses import dataclass

from radiolaw.language import syntax as s
from radiolaw.language.dependencies import Graph
from radiolaw.language.phrases import phrase, row_conditions
from radiolaw.language.program import Program
from radiolaw.words import Words, listed, same

_FORMS = {
    "requirement": Words("須符合：{a}", "it is required that {a}"),
    "ground": Words("{a}者，即該當此事由", "this ground is made out if {a}"),
    "circumstance": Words("{a}者，即有此情形", "this circumstance arises if {a}"),
    "exempt": Words("不受{a}之限制", "nobody is held to {a}"),
    "set_aside": Words(
        "不適用{a}，另依其他法令", "another law governs in place of {a}, so this text has no answer"
    ),
    "apply": Words("適用{a}", "{a} shall apply"),
    "apply_likewise": Words("準用{a}", "{a} shall apply likewise"),
    "referral": Words("另依其他規定：{a}", "see other law: {a}"),
    "notice": Words("告知：{a}", "notice: {a}"),
    "remark": Words("附註：{a}", "remark: {a}"),
    "inoperative": Words("不生規範效果：{a}", "no operative effect: {a}"),
}


def sentence(statement: s.Statement, program: Program, graph: Graph) -> Words:
    """Plain text, which the caller escapes."""
    writer = _Writer(program, graph)
    zh, en = writer.conditional(statement)
    return Words(zh.rstrip("。") + "。", en[:1].upper() + en[1:].rstrip(".") + ".")


@dataclass
class _Writer:
    program: Program
    graph: Graph

    def say(self, form: Words, **parts: s.Expr | Words) -> Words:
        return form.fill(
            **{k: phrase(v, self.program) if isinstance(v, s.Expr) else v for k, v in parts.items()}
        )

    def cites(self, words: Iterable[s.Word]) -> Words:
        return listed((self.program.label(word.text) for word in words), en="; ")

    def named(self, key: str) -> Words:
        return self.program.definitions[key].definition.name.label

    def conditional(self, one: s.Statement) -> Words:
        body, when = self.body(one), getattr(one, "when", None)
        return self.say(Words("{c}時，{a}", "where {c}: {a}"), c=when, a=body) if when else body

    def body(self, one: s.Statement) -> Words:
        gives = Words("{a}為{b}", "{a} is {b}")
        match one:
            case s.Definition(value=s.Expr() as value) | s.Output(value=s.Expr() as value):
                return self.say(gives, a=one.name.label, b=value)
            case s.Case():
                return self.say(gives, a=self.named(one.target.text), b=one.value)
            case s.Table():
                rows = (
                    self.say(
                        same("{a} → {b}"), a=row_conditions(one, row, self.program), b=row.value
                    )
                    for row in one.rows
                    if row.value
                )
                return listed([self.named(one.target.text), *rows], "。", ". ")
            case s.Test():
                return self.say(_FORMS[one.kind], a=one.test)
            case s.Exemption() | s.Apply():
                return _FORMS[one.kind].fill(a=self.cites(one.provisions))
            case s.Discretion():
                return self.say(
                    Words("由{a}裁量：{b}", "{a} decides: {b}"), a=one.holder, b=one.name.label
                )
            case s.Notice() | s.Remark():
                return _FORMS[one.kind].fill(a=one.words)
            case s.Conclusion() | s.Validation() | s.Reading():
                return one.words
        label: Words = one.name.label  # type: ignore[attr-defined]
        return label
