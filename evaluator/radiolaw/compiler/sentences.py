"""Conclusions, notices and discretions: their words, and code for the values that they show."""

from collections.abc import Mapping

from radiolaw.compiler.code import Code, call, comment, literal
from radiolaw.compiler.writer import Writer
from radiolaw.errors import Location
from radiolaw.prose.phrases import phrase
from radiolaw.semantics.checker import PLACEHOLDER
from radiolaw.semantics.dependencies import Graph
from radiolaw.syntax import nodes as s
from radiolaw.text.localized import Localized

_HOLDER = ""  # a key that no name can have


class SentenceWriter:
    """Writes a constant for each conclusion, notice or discretion, and returns its name."""

    def __init__(self, writer: Writer, graph: Graph) -> None:
        self._writer, self._graph, self._module = writer, graph, writer.module

    def conclusion(self, statement: s.Conclusion) -> Code:
        code = call("Conclusion", statement.verdict, *self._sentence(statement))
        return self._module.constant(code, "conclusion")

    def notice(self, step: s.Notice) -> Code:
        code = call("Notice", step.kind, *self._cited(step), *self._sentence(step))
        return self._module.constant(code, step.kind)

    def discretion(self, step: s.Discretion) -> Code:
        shown = {_HOLDER: step.holder}
        holder, factors = self._value(_HOLDER, step.holder), self._factors(step, shown)
        named = (step.name.key, *self._cited(step), step.name.label)
        code = call("Discretion", holder, self._show(shown, step.at), *named, [], factors)
        return self._module.constant(code, step.name.key)

    def _factors(self, owner: s.Discretion | s.Factor, shown: dict[str, s.Expr]) -> list[Code]:
        """Return the factors that `owner` weighs, and add the values that they show to `shown`."""
        factors = []
        for factor in self._graph.factors(owner):
            own = {it.key: it for it in factor.shows if isinstance(it, s.Reference)}
            shown |= own
            values = [self._value(key, expr) for key, expr in own.items()]
            named = (factor.name.key, *self._cited(factor), factor.name.label)
            code = call("Factor", *named, values, self._factors(factor, shown))
            factors.append(self._module.constant(code, f"factor_{factor.name.key}"))
        return factors

    def _sentence(self, statement: s.Notice | s.Conclusion) -> tuple[object, ...]:
        """Return the fields of a runtime `Sentence`."""
        if not (shown := {expr.key: expr for expr in statement.shows}):
            return (statement.words,)
        values = [self._value(key, expr) for key, expr in shown.items()]
        fill = _fill(statement.words, list(shown))
        return statement.words, values, self._show(shown, statement.at), fill

    def _cited(self, statement: s.Statement) -> tuple[str, Code]:
        """Return the id and the label of the provision that a statement stands under."""
        label = self._writer.program.label(statement.cite)
        return statement.cite, self._module.constant(label, f"{statement.cite}_label")

    def _value(self, key: str, expr: s.Expr) -> Code:
        name = phrase(expr, self._writer.program)
        return self._module.constant(call("Value", key, name, expr.type), f"value_{key}")

    def _show(self, shown: Mapping[str, s.Expr], at: Location) -> Code:
        """Return the name of a function that works out some values, by key."""

        def write() -> Code:
            return literal({key: self._writer.write(expr) for key, expr in shown.items()})

        return self._writer.rule("show", comment(at), write)


def _fill(words: Localized, keys: list[str]) -> Code:
    """Return a function that takes a pair of words for each key, and puts them in their places.

    The rule's own words stay plain literals, side by side with an f-string for each place.
    """
    languages = []
    for language, text in enumerate(words):
        pieces = [
            f"f'{{v{keys.index(piece)}[{language}]}}'" if number % 2 else literal(piece)
            for number, piece in enumerate(PLACEHOLDER.split(text))
        ]
        languages.append(" ".join(pieces))
    parameters = (f"v{number}" for number in range(len(keys)))
    return Code(f"lambda {', '.join(parameters)}: ({', '.join(languages)})")
