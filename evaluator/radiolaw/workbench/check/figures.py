"""Figures in a rule that its words lack, and figures in amended words that no rule has."""

from collections.abc import Iterable, Iterator

from radiolaw.errors import RuleDiagnostic
from radiolaw.semantics.program import Program
from radiolaw.syntax import nodes as s
from radiolaw.text import provisions
from radiolaw.values import units
from radiolaw.workbench.check import messages
from radiolaw.workbench.check.printed_figures import Figure, among, mentions, plain, printed
from radiolaw.workbench.check.revision import CheckedRevision

_POSITIONS = {"part": 1, "significant": 1, "to_text": 0}
"""Functions whose arguments, from this one on, only lay out characters or digits."""


def lead_ins(program: Program, section: s.Section) -> list[s.Section]:
    """The provision, then each that it is part of."""
    return list(filter(None, map(program.provisions.get, provisions.ancestry(section.id or ""))))


def words(section: s.Section) -> list[str]:
    """A provision's words as they now stand, or else the summary of them."""
    return section.lines("amended") or section.lines("official") or section.lines("summary")


def readings(section: s.Section) -> list[str]:
    return [reading.words.zh for reading in s.statements([section], s.Reading)]


def discrepancies(revision: CheckedRevision, section: s.Section) -> list[RuleDiagnostic]:
    """Compare a provision's figures with its words. One slip is not reported from both sides."""
    return list(_unprinted(revision, section)) or list(_unencoded(revision, section))


def _unprinted(revision: CheckedRevision, section: s.Section) -> Iterator[RuleDiagnostic]:
    above = lead_ins(revision.program, section)
    known = _figures([*(line for part in above for line in words(part)), *readings(section)])
    is_whole = bool(section.lines("amended")) or not any(map(_is_summary, above))
    for literal in _own_literals(section):
        if among(literal, known):
            continue
        is_news = is_whole and not _was_left_out(literal, revision.former(section))
        if is_news or _is_at_odds(literal, revision, section):
            problem = messages.NOT_IN_SUMMARY if _is_summary(section) else messages.UNPRINTED_FIGURE
            also = () if revision.owns(literal.at) else (section.at,)
            yield problem.at(literal.at, *also, figure=literal.written)


def _is_summary(section: s.Section) -> bool:
    return bool(section.lines("summary")) and words(section) == section.lines("summary")


def _was_left_out(literal: s.Literal, former: s.Section | None) -> bool:
    """Whether the edition before had this figure, under a summary that did not give it."""
    if not former or not _is_summary(former) or among(literal, _figures(words(former))):
        return False
    return _figure(literal) in map(_figure, _own_literals(former))


def _is_at_odds(literal: s.Literal, revision: CheckedRevision, section: s.Section) -> bool:
    """Whether a figure is doubtful although a summary, here or above, may have left it out.

    It is if it took another's place while the words stayed, or if the words have one of its
    unit that no rule has.
    """
    former, figure = revision.former(section), _figure(literal)
    before = set(map(_figure, _own_literals(former))) if former else set()
    if figure in before and former and words(former) == words(section):
        return False
    if former and words(former) == words(section):
        gone = before - set(map(_figure, _own_literals(section)))
        if any(unit == figure[1] for _, unit in gone):
            return True
    stray = _figures(words(section)) - _encoded(revision, section)
    return bool(figure[1]) and any(unit == figure[1] for _, unit in stray)


def _unencoded(revision: CheckedRevision, section: s.Section) -> Iterator[RuleDiagnostic]:
    """Find measures that an amendment brings into the words, and that no rule there comes to."""
    former = revision.former(section)
    before = words(former) if former else []
    is_reworded = former and not _is_summary(former) and words(section) != before
    kind = "amended" if section.lines("amended") else "official" if is_reworded else None
    quotes = [it for it in section.quotes if it.kind == kind and revision.owns(it.at)]
    parts = revision.program.parts(section.id or "")
    if not quotes or not any(it.nodes for it in s.statements(parts, s.Statement)):
        return
    old = section.lines("official") if kind == "amended" and not former else before
    known = _encoded(revision, section) | _figures(old)
    stray = {it.type.name for it in _stray_literals(revision, parts)}
    for quote in quotes:
        text = plain(quote.text)
        for mention in mentions(text):
            if (measure := mention.measure) and measure not in known and measure[1] not in stray:
                figure = text[mention.start : mention.end]
                yield messages.UNENCODED_FIGURE.at(quote.at, figure=figure)


def _stray_literals(revision: CheckedRevision, parts: list[s.Section]) -> Iterator[s.Literal]:
    """The figures of a provision's parts that are already reported as not in the words."""
    for part in parts:
        places = {fault.at for fault in _unprinted(revision, part)}
        yield from (literal for literal in _own_literals(part) if literal.at in places)


def _encoded(revision: CheckedRevision, section: s.Section) -> set[Figure]:
    """The figures of the rules under a provision, of all that they use, and of their sentences."""
    own = list(s.statements(revision.program.parts(section.id or ""), s.Statement))
    rules = own if revision.faults else revision.graph.reach(own)
    nodes = (node for rule in rules for node in rule.nodes)
    found = {_figure(it) for it in nodes if type(it) is s.Literal and it.type.kind == "quantity"}
    return found | _figures(it.words.zh for it in own if hasattr(it, "words"))


def _figures(lines: Iterable[str]) -> set[Figure]:
    return {figure for line in lines for figure in printed(line)}


def _figure(literal: s.Literal) -> Figure:
    return literal.value, literal.type.name


def _own_literals(section: s.Section) -> Iterator[s.Literal]:
    for statement in section.statements:
        for root in () if isinstance(statement, s.Reading | s.Gap) else statement.expressions():
            yield from literals(root)


def literals(expr: s.Expr) -> Iterator[s.Literal]:
    """The figures that no reading is attached to, and that are not merely structural."""
    if isinstance(expr, s.Literal) and expr.type.kind == "quantity":
        if expr.value != 0 and not (expr.value == 1 and expr.type.name in ("", units.RATIO)):
            yield expr
    elif not isinstance(expr, s.ReadAs) and not any(map(_is_length, children := expr.children)):
        for child in children[
            : _POSITIONS.get(expr.function) if isinstance(expr, s.Call) else None
        ]:
            if not (isinstance(expr, s.Arithmetic) and _is_step(child, expr.op)):
                yield from literals(child)


def _is_length(expr: s.Expr) -> bool:
    return isinstance(expr, s.Call) and expr.function == "length"


def _is_step(operand: s.Expr, op: str) -> bool:
    """Whether it only changes the unit (P / 1 W) or moves to the next day (+ 1 日)."""
    is_one = isinstance(operand, s.Literal) and operand.value == 1
    return is_one and (op in "*/" or operand.type.name == "day")
