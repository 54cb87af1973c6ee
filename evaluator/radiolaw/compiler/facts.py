"""Reading facts and the fields of records, with what is presumed of those that are absent."""

from radiolaw.compiler.code import Code, call, literal
from radiolaw.compiler.possible_values import unknown_test
from radiolaw.compiler.writer import Writer
from radiolaw.model.catalogue import Presumption
from radiolaw.model.types import Type
from radiolaw.prose.phrases import phrase
from radiolaw.prose.presumptions import presumed_value
from radiolaw.syntax import nodes as s
from radiolaw.text.localized import Localized


def fact(writer: Writer, declared: s.Fact) -> Code:
    """Write the look-up of a fact, which also notes that it was used."""
    key, body, default = declared.name.key, writer.body, declared.presumed
    absent = writer.module.constant(call("Unknown", (key,)), f"no_{key}")
    used = f"c.used[{literal(key)}]"
    if default is None or declared.reference:
        name = writer.module.name(key, "fact")
        body.once(name, f"{name} = {used} = {call('c.facts.get', key, absent)}")
        return _completed(writer, declared, name)
    number = writer.marks.presumption(Presumption(None, presumed_value(default, writer.program)))
    value = body.variable()
    with body.block(f"if {literal(key)} in c.facts"):
        body.line(f"{value} = {used} = c.facts[{literal(key)}]")
    with body.block("elif c.presuming"):
        body.mark(writer.marks.presumed_fact(key, number))
        body.line(f"{value} = {writer.write(default)}")
    with body.block("else"):
        body.line(f"{value} = {absent}")
    return value


def field(writer: Writer, expr: s.Member) -> Code:
    return _completed(writer, writer.program.field_of(expr), _as_given(writer, expr))


def is_given(writer: Writer, expr: s.Expr) -> Code:
    """Write 已提供: whether the user gave a fact or a field, whatever is presumed of it."""
    if isinstance(expr, s.Member):
        return Code(f"(not {unknown_test(_as_given(writer, expr), expr.type)})")
    assert isinstance(expr, s.FactRef)
    return Code(f"({literal(expr.key)} in c.facts and c.use({literal(expr.key)}))")


def presume(writer: Writer, expr: s.Presume) -> Code:
    """Write `value 推定 default`."""
    found, trace = writer.body.with_new_trace(lambda: writer.write(expr.value))
    subject = None if isinstance(expr.value, s.FactRef) else phrase(expr.value, writer.program)
    return _presumed(writer, found, expr.value.type, expr.default, trace, subject)


def _as_given(writer: Writer, expr: s.Member) -> Code:
    return Code(f"{writer.write(expr.record)}[{literal(expr.field)}]")


def _completed(writer: Writer, declared: s.Fact, given: Code) -> Code:
    """Turn a level given in dBc into dBm, and apply the fact's presumption if it is absent."""
    body = writer.body
    if power := declared.reference:
        given = body.changeable(given)
        with body.block(f"if type({given}) is units.BelowReference"):
            carrier = writer.write(s.Call("to_level", (power,), at=power.at, type=declared.type))
            body.line(f"{given} = add({carrier}, {given}.decibels)")
    default = declared.presumed
    return _presumed(writer, given, declared.type, default) if default else given


def _presumed(
    writer: Writer,
    given: Code,
    type_: Type,
    default: s.Expr,
    trace: str = "0",
    subject: Localized | None = None,
) -> Code:
    """Put `default` in place of a value that waits on facts. Then nothing rests on its `trace`."""
    body, value = writer.body, writer.body.changeable(given)
    number = writer.marks.presumption(Presumption(subject, presumed_value(default, writer.program)))
    with body.block(f"if {unknown_test(value, type_)} and {value}.missing and c.presuming"):
        body.mark(f"c.presume({number}, {value})")
        body.line(f"{value} = {writer.write(default)}")
    with body.block("else"):
        body.mark(trace)
    return value
