"""The editor's calls that describe the language and the rules, and find their faults."""

from radiolaw.corpus.editions import latest
from radiolaw.corpus.policies import Sources
from radiolaw.errors import Location, RuleError
from radiolaw.model.catalogue import Edition
from radiolaw.render.authorship import translation_notice
from radiolaw.semantics.assembly import assemble
from radiolaw.semantics.functions import FUNCTIONS
from radiolaw.semantics.scope import CONSTANTS
from radiolaw.syntax.keywords import ITEM, KEYWORDS, QUOTES, STATUSES, UNIT_SPELLINGS
from radiolaw.syntax.recovery import UnparsedEntries
from radiolaw.text import provisions
from radiolaw.text.localized import Localized, join
from radiolaw.values import units
from radiolaw.workbench.amend.articles import number
from radiolaw.workbench.analysis.defect import Defect
from radiolaw.workbench.check import check_edition
from radiolaw.workbench.check.revision import read_rules
from radiolaw.workbench.drafting.names import declared_names
from radiolaw.workbench.drafting.outline import OutlinePart, outline
from radiolaw.workbench.drafting.workspace import Workspace
from radiolaw.worker.editor.calls import Data, call, file_name, written


@call
def start(space: Workspace) -> Data:
    """List the editions that can be amended, their articles, and the words of the language."""
    sources = {it.name: Sources(space.root / it.name) for it in space.editions}
    words = {
        "keyword": list(KEYWORDS.values()),
        "constant": [*CONSTANTS, ITEM, *(Localized(*pair) for pair in STATUSES.items())],
    }
    return {
        "editions": [
            _edition(it.edition()) | {"name": name, "latest": name == latest(space.editions)}
            for name, it in sources.items()
        ],
        "articles": {name: _articles(it) for name, it in sources.items()},
        "keywords": [it._asdict() | {"kind": kind} for kind in words for it in words[kind]],
        "units": list(
            dict.fromkeys([*units.UNITS, *units.MULTIPLES, *(it.zh for it in UNIT_SPELLINGS)])
        ),
        "functions": [
            it.name._asdict() | {"usage": it.usage}
            for spelling, it in FUNCTIONS.items()
            if spelling == it.name.zh
        ],
        "quoteMarks": list(dict.fromkeys(f"{mark}>" for it in QUOTES.values() for mark in it)),
    }


def _edition(edition: Edition) -> Data:
    notice = join([edition.notice, translation_notice(edition)], "", " ")
    return {"title": edition.title, "notice": notice}


def _articles(sources: Sources) -> list[Data]:
    sections, _ = assemble(sources.rule_texts(), UnparsedEntries())
    titles = {section.id: section.title for section in sections if section.id}
    tops = sorted({provisions.top(key) for key in titles}, key=provisions.order)
    return [
        {"id": key, "label": provisions.label(key), "title": titles.get(key)}
        for key in tops
        if provisions.is_article(key) or provisions.is_annex(key)
    ]


@call
def check(space: Workspace, work: Data) -> Data:
    """Return what `radiolaw check` finds in the proposal, and the outline of each rule file.

    A diagnostic in an inherited file has a `file` that starts with "../".
    """
    written(space, work)
    report = check_edition(space.folder)
    try:
        parts = outline(read_rules(space.folder))
    except RuleError:  # the manifest cannot be read, which is among the diagnostics
        parts = {}
    found = {"error": report.faults, "warning": report.warnings}
    return {
        "diagnostics": [_diagnostic(it, severity) for severity in found for it in found[severity]],
        "outline": {file: list(map(_part, parts[file])) for file in parts},
    }


def _diagnostic(defect: Defect, severity: str) -> Data:
    """Describe a defect at the first of its places that the user can edit, if there is one."""
    fault = defect.fault
    at, *also = sorted((fault.at, *fault.also), key=lambda it: file_name(it.file).startswith("../"))
    return _place(at) | {
        "column": at.column,
        "length": at.length,
        "severity": severity,
        "what": fault.what,
        "advice": fault.advice,
        "also": list(map(_place, also)),
    }


def _place(at: Location) -> Data:
    label = provisions.label(at.provision) if at.provision else None
    return {"file": file_name(at.file), "line": at.line, "provision": at.provision, "label": label}


def _part(part: OutlinePart) -> Data:
    """`words` are the present ones, of the kind "official" or "summary"; `amended` the new."""
    section = part.section
    return {
        "provision": section.id,
        "label": part.label,
        "canRenumber": bool(section.id and provisions.is_article(section.id)),
        "line": section.at.line,
        "endLine": part.last_line,
        "words": "\n".join(section.lines("official") or section.lines("summary")),
        "wordsKind": "official" if section.lines("official") else "summary",
        "amended": "\n".join(section.lines("amended")),
        "reason": "\n".join(section.lines("explanation")),
        "sentences": [{"line": line, "text": text} for line, text in part.sentences],
        "thresholds": part.thresholds,
    }


@call
def names(space: Workspace, work: Data) -> Data:
    """List the names and the provisions that a rule of the proposal can use."""
    written(space, work)
    program = read_rules(space.folder).program
    return {
        "names": [
            name.spellings._asdict()
            | {"key": name.key, "kind": kind, "meaning": meaning, "uses": list(map(_place, uses))}
            for name, kind, meaning, uses in declared_names(program)
        ],
        "provisions": [
            {"written": number(key), "label": section.title or program.label(key)}
            for key, section in program.provisions.items()
        ],
    }
