"""Formatting the rule files of a policies folder: all of them or none, and never their meaning."""

import contextlib
import copy
from pathlib import Path
from typing import NamedTuple

from radiolaw import resources
from radiolaw.batch.destination import destination
from radiolaw.compiler.build import check_or_raise
from radiolaw.corpus import policies
from radiolaw.corpus.policies import Sources
from radiolaw.errors import RuleDiagnostic, RuleError, input_error
from radiolaw.semantics.assembly import spellings
from radiolaw.semantics.equivalence import first_difference
from radiolaw.semantics.program import Program
from radiolaw.syntax.formatter import formatted
from radiolaw.workbench import messages


class Reformatted(NamedTuple):
    """A rule file's bytes, as they are and as they should be."""

    file: str
    path: Path
    old: bytes
    new: bytes


def folders(root: policies.Folder | None, edition: str | None) -> list[Path]:
    """The folder of the edition that is named, or else those of all editions."""
    names = [] if edition else policies.editions(policies.root_of(root))
    return [policies.locate(root, name) for name in names] or [policies.locate(root, edition)]


def refuse_installed(editions: list[Path]) -> None:
    for folder in editions:
        if folder.resolve().is_relative_to(resources.PACKAGE.resolve()):
            raise input_error(messages.INSTALLED, path=str(folder))


def plan(editions: list[Path], lang: str | None = None) -> list[Reformatted]:
    """Format every rule file in memory, changed or not. Faulty rules raise `RuleError`."""
    loaded: list[tuple[Sources, Program]] = []
    faults: list[RuleDiagnostic] = []
    for sources in map(Sources, editions):
        try:
            loaded.append((sources, check_or_raise(sources)))
        except RuleError as error:
            faults += error.faults
    if faults:
        raise RuleError(dict.fromkeys(faults))
    rewrites = []
    for sources, program in loaded:
        texts, prefix = sources.rule_texts(), f"{sources.name}/"
        own = [file for file in texts if file.startswith(prefix)]
        for file, text in formatted(texts, program.spellings, own, lang, spellings).items():
            path = sources.folder / file.removeprefix(prefix)
            rewrites.append(Reformatted(file, path, sources.files[file], text.encode()))
    for sources, program in loaded:
        _verify(sources, program, {rewrite.file: rewrite.new for rewrite in rewrites})
    return rewrites


def _verify(sources: Sources, program: Program, new: dict[str, bytes]) -> None:
    """Raise `RuleError` unless the edition means the same with the `new` files."""
    after = copy.copy(sources)
    after.files = {file: new.get(file, data) for file, data in sources.files.items()}
    if after.files == sources.files:
        return
    try:
        at = first_difference(program, check_or_raise(after))
    except RuleError as error:
        at = error.faults[0].at
    if at:
        raise RuleError([RuleDiagnostic(at, messages.ALTERED, messages.REPORT)])


def write(rewrites: list[Reformatted]) -> None:
    """Replace the files, but none until all have been written out beside them."""
    for rewrite in rewrites:
        if rewrite.path.read_bytes() != rewrite.old:
            raise input_error(messages.EDITED, path=str(rewrite.path))
    with contextlib.ExitStack() as stack:
        for rewrite in rewrites:
            stream = stack.enter_context(destination(rewrite.path))
            stream.write(rewrite.new)
            stream.flush()
