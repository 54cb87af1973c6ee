"""From the files of an edition to a compiled bundle."""

import marshal

from radiolaw.compiler.cataloguer import catalogue
from radiolaw.compiler.generator import generate
from radiolaw.errors import Fault, RuleError, file_fault
from radiolaw.language.assembly import assemble
from radiolaw.language.checker import examine
from radiolaw.language.dependencies import Graph
from radiolaw.language.program import Program
from radiolaw.language.recovery import Lost
from radiolaw.policies import Sources
from radiolaw.runtime.catalogue import Catalogue
from radiolaw.words import Words


def examined(sources: Sources) -> tuple[Program, list[Fault], Lost]:
    """Every fault of syntax, names, types and cycles, with what could be made of the rest."""
    lost = Lost()
    sections, faults = assemble(sources.rule_texts(), lost)
    program, more = examine(sections, lost)
    faults += more
    return program, sorted(faults, key=lambda fault: fault.at[:3]), lost


def checked(sources: Sources) -> Program:
    program, faults, _ = examined(sources)
    if faults:
        raise RuleError(faults)
    return program


def build(sources: Sources) -> tuple[Catalogue, bytes]:
    """The catalogue, and the marshalled code of the generated module."""
    try:
        program = checked(sources)
        graph = Graph(program)
        generated = generate(program, graph)
        code = compile(generated.source, "<rules>", "exec")
    except (RecursionError, SyntaxError, MemoryError):
        raise file_fault(
            str(sources.folder),
            Words("有規則的層次太深，無法編譯。", "A rule is nested too deeply to compile."),
            Words("請把其中一部分另立為定義。", "Give parts of it their own definitions."),
        ) from None
    entries = catalogue(program, graph, generated, sources)
    return entries, marshal.dumps(code)
