"""Slips in how rules are laid out: a lost heading, a number reused, and a name given twice."""

import re
import unicodedata
from collections.abc import Iterator

from radiolaw.errors import RuleDiagnostic
from radiolaw.semantics.program import Program
from radiolaw.syntax import nodes as s
from radiolaw.text import provisions
from radiolaw.text.numerals import NUMERAL, from_chinese
from radiolaw.workbench.check import messages
from radiolaw.workbench.check.revision import CheckedRevision

_NUMBERED = re.compile(rf"\s*(?:({NUMERAL}) *、|\(({NUMERAL})\))")
_ARTICLE = re.compile(rf"\s*(第 *(?:{NUMERAL}|[\d-]+) *條(?:之{NUMERAL})?)(?:\s|$)")
_SAID_NEW = re.compile("本[條項款目]新增|^新增本?[條項款目]?。?$")
_ACKNOWLEDGED = re.compile(r"[#＃] *(不再沿用|drops) *[:：] *\S")
_DECIDING = (s.Test, s.Discretion, s.Exemption, s.Case, s.Table, s.Apply, s.Notice, s.Factor)


def misplaced_words(revision: CheckedRevision, section: s.Section) -> Iterator[RuleDiagnostic]:
    """Find words that open with the number of another part than the one they stand under."""
    former = revision.former(section)
    for quote in section.quotes:
        if quote.kind not in ("official", "amended") or not revision.owns(quote.at):
            continue
        # The present words of a renumbered part still have its old number.
        ids = [section.id, former.id if former and quote.kind == "official" else None]
        claimed = [_claimed(quote.text, id_, revision.program) for id_ in ids if id_]
        if claimed[0] and all(claimed):
            ours, theirs = (provisions.label(it, digits=True) for it in (section.id, claimed[0]))
            yield messages.MISPLACED_WORDS.at(quote.at, ours=ours, theirs=theirs)


def _claimed(line: str, under: str, program: Program) -> str | None:
    """The provision whose number a line opens with, if it belongs under another heading.

    A paragraph whose items have no headings may quote them all, as may an item its sub-items.
    """
    if not provisions.is_article(under):
        return None
    text, steps = unicodedata.normalize("NFKC", line), under.split(".")
    if article := _ARTICLE.match(text):
        named = provisions.identify(article[1])
        return named if named != steps[0] else None
    if not (found := _NUMBERED.match(text)):
        return None
    depth, form = (2, "第{}款") if found[1] else (3, "第{}目")
    outer = ".".join([*steps, "p1"][:depth] if len(steps) == 1 else steps[:depth])
    number = from_chinese(found[1] or found[2])
    named = provisions.identify(provisions.label(outer).zh + form.format(number))
    has_headings = any(part.id != outer for part in program.parts(outer))
    return named if named and has_headings and not provisions.within(under, named) else None


def dropped_rules(revision: CheckedRevision, section: s.Section) -> Iterator[RuleDiagnostic]:
    """Find the rules that a heading replaced, and that nothing in the edition carries on."""
    former = revision.former(section)
    if not former or not revision.owns(section.at) or _ACKNOWLEDGED.search(section.at.text):
        return
    said_new = any(map(_SAID_NEW.search, section.lines("explanation")))
    is_rewritten = provisions.top(former.id or "") in revision.plan.rewritten
    is_deleted = any(it.kind == "inoperative" for it in s.statements([section], s.Remark))
    if is_deleted or (is_rewritten and not said_new):
        return  # its author had the old rules in sight, or says that the provision has none
    removed = set(map(id, revision.removed))
    for old in s.statements([former], _DECIDING):
        if id(old) in removed and not _is_carried_on(old, section, revision, said_new=said_new):
            name = _name(old)
            rule = name.label if name else old.at.text.strip()
            problem = messages.DROPPED_IN_REWRITE if is_rewritten else messages.DROPPED_RULE
            yield problem.at(section.at, old.at, rule=rule)


def _is_carried_on(
    old: s.Statement, section: s.Section, revision: CheckedRevision, *, said_new: bool
) -> bool:
    """Whether a new rule has the old one's name or, lacking names, its kind and subject."""
    name = _name(old)
    for new in revision.written:
        if type(new) is not type(old):
            continue
        if name and (other := _name(new)):
            if name.zh == other.zh or name.key == other.key:
                return True
        elif new.cite != section.id or said_new:
            if new.at.text == old.at.text:
                return True
        elif isinstance(old, s.Notice) or not _subjects(old).isdisjoint(_subjects(new)):
            return True
    return False


def _name(statement: s.Statement) -> s.Name | None:
    return getattr(statement, "name", None)


def _subjects(statement: s.Statement) -> set[str]:
    """What a rule is about: the value that it gives, the provisions it names, or what it tests."""
    if isinstance(statement, s.Case | s.Table):
        return {statement.target.text}
    named = (node for node in statement.nodes if isinstance(node, s.FactRef | s.DefinitionRef))
    cited = getattr(statement, "provisions", ())
    return {node.key for node in named} | {provisions.top(it.id) for it in cited}


def repeated_keys(program: Program) -> Iterator[RuleDiagnostic]:
    """Find tests, discretions and factors that share a name or a key with another of their kind."""
    first: dict[tuple[type, str], s.Name] = {}
    for statement in s.statements(program.sections, (s.Test, s.Discretion, s.Factor, s.Term)):
        if name := _name(statement):
            earlier = {key: first.setdefault((type(statement), key), name) for key in name[:2]}
            repeats = [(key, other) for key, other in earlier.items() if other is not name]
            for key, other in repeats[-1:]:
                yield messages.REPEATED_KEY.at(name.at, other.at, key=key)
