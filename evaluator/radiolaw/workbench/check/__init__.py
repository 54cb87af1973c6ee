"""Everything that is wrong or doubtful in the rules of a policies folder, found in one run."""

from collections.abc import Collection, Iterable
from dataclasses import dataclass, field
from pathlib import Path

from radiolaw import cache
from radiolaw.bundle import compile_edition
from radiolaw.compiler.build import can_compile
from radiolaw.corpus import ignored_files, policies
from radiolaw.corpus.policies import SOURCE, Folder, Sources
from radiolaw.errors import RuleDiagnostic, RuleError, cannot_be_read, file_fault
from radiolaw.messages import UNKNOWN_ENCODING
from radiolaw.semantics import ambiguities, replacements
from radiolaw.syntax import nodes as s
from radiolaw.text import encoding
from radiolaw.workbench import analysis
from radiolaw.workbench.amend.manifest import edited_bases
from radiolaw.workbench.analysis.defect import Defect
from radiolaw.workbench.analysis.idle_tests import idle_tests
from radiolaw.workbench.check import (
    comparisons,
    data_files,
    figures,
    quotations,
    source,
    structure,
    usage,
)
from radiolaw.workbench.check.revision import CheckedRevision

_WARNINGS = (
    *("figure", "comparison", "misplaced", "dropped", "repeated", "ignored", "base_edited"),
    *("possible_overlap", "dead", "gap", "cannot_fail", "vanishing", "ambiguous"),
)


@dataclass
class CheckReport:
    """What `check` found in some `editions`.

    `compared` are those whose words it compared with a source.txt. `tables_analysed` says whether
    all of them loaded, and so had every check.
    """

    defects: list[Defect] = field(default_factory=list)
    editions: list[str] = field(default_factory=list)
    compared: list[str] = field(default_factory=list)
    tables_analysed: bool = False

    def add(self, kind: str, faults: Iterable[RuleDiagnostic]) -> None:
        self.defects += [Defect(kind, fault) for fault in faults]

    @property
    def faults(self) -> list[Defect]:
        return [defect for defect in self.defects if defect.kind not in _WARNINGS]

    @property
    def warnings(self) -> list[Defect]:
        return [defect for defect in self.defects if defect.kind in _WARNINGS]


def check(folder: Folder | None, edition: str | None = None) -> CheckReport:
    """Check one edition of a policies folder, or else all of them. Each defect is given once."""
    report = CheckReport()
    try:
        policies.locate(folder, edition)  # the default edition must be there too
        names = [edition] if edition else [it.name for it in policies.available(folder)]
        homes = [policies.locate(folder, name) for name in names]
    except RuleError as error:
        report.add("rule", error.faults)
        return report
    report.tables_analysed = True
    for checked in map(check_edition, homes):
        known = set(map(_identity, report.defects))
        report.defects += [defect for defect in checked.defects if _identity(defect) not in known]
        report.editions += checked.editions
        report.compared += checked.compared
        report.tables_analysed &= checked.tables_analysed
    report.add("ignored", ignored_files.outside_editions(policies.root_of(folder)))
    return report


def check_edition(folder: Path) -> CheckReport:
    """Check the edition in a folder, for the defects that it has itself or brings about.

    What it inherits is left to the edition before, unless it stops this one from loading. Calling
    this again after an edit is quicker than the first time.
    """
    report = CheckReport(editions=[folder.resolve().name])
    try:
        with cache.pause_gc():
            revision = CheckedRevision(folder)
            _examine(revision, report)
            report.defects = _not_inherited(report.defects, revision)
        report.add("ignored", ignored_files.in_edition(folder))
    except RuleError as error:
        report.add("rule", error.faults)
    report.add("schema", data_files.faults(folder))
    return report


def _identity(defect: Defect) -> tuple[object, ...]:
    return defect.kind, *(at[:3] for at in (defect.fault.at, *defect.fault.also))


def _not_inherited(defects: list[Defect], revision: CheckedRevision) -> list[Defect]:
    """Leave out the defects in inherited files that the edition before has too."""
    elsewhere = [
        defect
        for defect in defects
        if defect.kind != "rule" and not revision.owns(defect.fault.at, *defect.fault.also)
    ]
    if not elsewhere or not revision.base:
        return defects
    base, before = CheckedRevision(revision.base.sources.folder), CheckReport()
    _lint(base, before)
    if not base.faults and not revision.faults:
        places = {it.at[:3] for it in revision.affected}
        tests = [it for it in base.program.statements(s.Test) if it.at[:3] in places]
        _analyse(base, revision.definitions_to_analyse(), tests, before)
    repeated = set(map(_identity, elsewhere)).intersection(map(_identity, before.defects))
    return [defect for defect in defects if _identity(defect) not in repeated]


def _examine(revision: CheckedRevision, report: CheckReport) -> None:
    report.add("base_edited", edited_bases(revision.sources))
    _lint(revision, report)
    _compare_with_source(revision, report)
    revision.sources.edition()
    if not revision.faults:
        if not can_compile(revision.graph, revision.written):
            compile_edition(revision.sources)
        tests = [it for it in revision.affected if isinstance(it, s.Test)]
        _analyse(revision, revision.definitions_to_analyse(), tests, report)
        report.tables_analysed = True


def _analyse(
    revision: CheckedRevision,
    definitions: Collection[str],
    tests: list[s.Test],
    report: CheckReport,
) -> None:
    program, sources = revision.program, revision.sources
    report.defects += analysis.findings(program, lambda: compile_edition(sources), definitions)
    report.defects += idle_tests(program, tests)


def _lint(revision: CheckedRevision, report: CheckReport) -> None:
    """Make the checks that need no analysis of conditions."""
    program, graph, lost = revision.program, revision.graph, revision.lost
    sound = not revision.faults
    report.add("rule", revision.faults)
    # An inherited fact stays declared after its rules have gone.
    unused = usage.unused_facts(graph, lost, sound=sound)
    report.add("unused", (fault for fault in unused if revision.owns(fault.at)))
    if sound:
        report.add("ambiguous", ambiguities.warnings(program))
        report.add("unreached", usage.unreached_rules(graph))
        for apply in program.statements(s.Apply):
            report.add("replacement", replacements.faults(apply, graph))
        report.add("repeated", structure.repeated_keys(program))
    if not lost.headings:
        report.add("unaccounted", usage.unaccounted_provisions(program, lost))
    for provision, section in program.provisions.items():
        if provision in lost.provisions or not _is_new(revision, section):
            continue
        report.add("figure", figures.discrepancies(revision, section))
        report.add("misplaced", structure.misplaced_words(revision, section))
        if sound:
            odd = comparisons.at_odds(revision, section)
            report.add("comparison", {fault.at: fault for fault in odd}.values())
            report.add("dropped", structure.dropped_rules(revision, section))


def _is_new(revision: CheckedRevision, section: s.Section) -> bool:
    """Whether this edition has a provision's heading, or rewords a lead-in to it."""
    if revision.owns(section.at):
        return True
    above = (it for it in figures.lead_ins(revision.program, section) if revision.owns(it.at))
    pairs = ((part, revision.former(part)) for part in above)
    return any(not old or figures.words(old) != figures.words(new) for new, old in pairs)


def _compare_with_source(revision: CheckedRevision, report: CheckReport) -> None:
    try:
        if printed := _printed(revision.sources):
            whole = not revision.lost.headings and not any(it.also for it in revision.faults)
            report.add("words", quotations.differences(revision.program, printed, whole=whole))
            report.compared.append(revision.sources.name)
    except RuleError as error:
        report.add("words", error.faults)


def _printed(sources: Sources) -> source.Parts | None:
    file = f"{sources.name}/{SOURCE}"
    try:
        text = encoding.decode((sources.folder / SOURCE).read_bytes())
    except FileNotFoundError:
        return None
    except OSError as error:
        raise file_fault(file, cannot_be_read(error)) from None
    if text is None:
        raise file_fault(file, UNKNOWN_ENCODING)
    return source.parts(file, text)
