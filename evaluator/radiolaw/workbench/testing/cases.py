"""Worked cases: reading them from `cases/*.yaml`, and running one."""

import hashlib
import re
from collections.abc import Iterator
from pathlib import Path
from typing import Any, NamedTuple

from radiolaw import cache
from radiolaw.bundle import Bundle
from radiolaw.corpus import file_schemas, law
from radiolaw.corpus.yaml_positions import Positions
from radiolaw.errors import InputDiagnostic, InputError, input_error, unreadable
from radiolaw.intake import documents
from radiolaw.model.catalogue import Catalogue
from radiolaw.result import Result
from radiolaw.text import encoding
from radiolaw.text.localized import Localized
from radiolaw.workbench.testing import messages, spellings
from radiolaw.workbench.testing.expectations import Mismatch, mismatches


class WorkedCase(NamedTuple):
    file: str
    name: Localized
    decision: str
    facts: dict[str, Any]
    expect: dict[str, Any]
    line: int = 1
    written_by: Localized | None = None
    edition: str | None = None
    """The edition that it was written for, where it was gathered from several."""

    def keyed(self, catalogue: Catalogue) -> "WorkedCase":
        """The same case with its decision's key, where it gave the Chinese name."""
        return self._replace(decision=spellings.decision_key(self.decision, catalogue))


def files(folder: Path) -> dict[str, Path]:
    """An edition's case files by name, less an editor's hidden copies. Notepad may add .txt."""
    return {
        path.relative_to(folder).as_posix(): path
        for path in sorted((folder / "cases").rglob("*"))
        if re.fullmatch(r"[^.~].*\.ya?ml(\.txt)?", path.name, re.IGNORECASE)
    }


def read(folder: Path) -> list[WorkedCase]:
    """The cases of an edition."""
    return cache.get_or_build(cache_key(folder), lambda: read_files(files(folder)))


def cache_key(folder: Path) -> tuple[str, ...]:
    """Return the parts of the key under which an edition's cases are cached."""
    digests = []
    for file, path in files(folder).items():
        try:
            with path.open("rb") as stream:
                digests += [file, hashlib.file_digest(stream, "sha256").hexdigest()]
        except OSError as error:
            raise unreadable(error, file) from None
    return "cases", *digests


def read_files(paths: dict[str, Path]) -> list[WorkedCase]:
    """Read the cases in files, given by name. The faults of all the files are raised together."""
    cases: list[WorkedCase] = []
    problems: list[InputDiagnostic] = []
    for file, path in paths.items():
        try:
            cases += _read_file(file, path)
        except InputError as error:
            problems += error.problems
    if problems:
        raise InputError(problems)
    return cases


def _read_file(file: str, path: Path) -> Iterator[WorkedCase]:
    document = documents.read_file(path, file)
    if not document:
        raise input_error(messages.EMPTY_FILE, path=file)
    entries = document if isinstance(document, list) else [document]
    positions = Positions(file, encoding.decode(path.read_bytes()) or "")
    if violations := file_schemas.violations("cases", entries):
        raise InputError(
            InputDiagnostic(f"{file}:{positions.of(keys[:1]).line}", what)
            for keys, what in violations
        )
    for number, written in enumerate(entries):
        line = positions.of((number,)).line
        entry = _in_english(written, "case", f"{file}:{line}")
        expect = _in_english(entry["expect"], "expect", f"{file}:{line}")
        name = Localized(entry["name"], entry.get("name_en", entry["name"]))
        author = law.author(entry, "written_by", file)
        yield WorkedCase(file, name, entry["decision"], entry["facts"], expect, line, author)


def _in_english(written: dict[str, Any], part: str, place: str) -> dict[str, Any]:
    """Give a case, or what it expects, its English keys."""
    english = spellings.english_keys(part)
    for zh, en in english.items():
        if zh in written and en in written:
            raise input_error(messages.BOTH_KEYS.fill(zh=zh, en=en), path=place)
    return {english.get(key, key): value for key, value in written.items()}


def run(case: WorkedCase, bundle: Bundle) -> tuple[Result | None, list[Mismatch]]:
    """Decide a case. Give its result, if the facts were accepted, and the unmet expectations."""
    catalogue = bundle.catalogue
    case, named = case.keyed(catalogue), case.expect.get("error")
    fact = named and spellings.fact_path(named, catalogue)
    try:
        result = bundle.decide(case.decision, case.facts)
    except InputError as error:
        # Any other complaint, such as a mistyped fact, is a fault of the case.
        return None, [
            Mismatch("error", str(named or "-"), path or "-", what)
            for path, what in error.problems
            if spellings.fact_path(path, catalogue) != fact
        ]
    if named:
        return result, [Mismatch("error", named, "-")]
    return result, list(mismatches(case.expect, result))
