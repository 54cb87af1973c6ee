"""From the files of an edition to a compiled bundle."""

import contextlib
import marshal
from collections.abc import Iterator

from radiolaw.compiler import extent
from radiolaw.compiler.cataloguer import catalogue
from radiolaw.compiler.generator import Generator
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


class Build:
    """All the rules are checked. If `only` names a decision, nothing else is compiled."""

    def __init__(self, sources: Sources, only: str | None) -> None:
        self._sources = sources
        with self._within_limits():
            program = checked(sources)
        graph = self._graph = Graph(program)
        self._extent = extent.whole(program) if only is None else extent.of_decision(only, graph)

    def module(self) -> tuple[Catalogue, bytes]:
        """The catalogue, and the marshalled code of the generated module."""
        with self._within_limits():
            generated = Generator(self._graph).run(self._extent)
            code = compile(generated.source, "<rules>", "exec")
        return catalogue(self._graph, self._extent, generated, self._sources), marshal.dumps(code)

    def shortcuts(self) -> dict[str, str]:
        """The source of each decision's shortcut."""
        from radiolaw.compiler.shortcut.decisions import shortcut

        with self._within_limits():
            return {key: shortcut(one, self._graph) for key, one in self._extent.decisions.items()}

    @contextlib.contextmanager
    def _within_limits(self) -> Iterator[None]:
        try:
            yield
        except (RecursionError, SyntaxError, MemoryError):
            raise file_fault(
                str(self._sources.folder),
                Words("有規則的層次太深，無法編譯。", "A rule is nested too deeply to compile."),
                Words("請把其中一部分另立為定義。", "Give parts of it their own definitions."),
            ) from None
