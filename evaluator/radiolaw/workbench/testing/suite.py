"""Choosing worked cases by file or by name, and running them."""

import os
from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

from radiolaw.bundle import Bundle
from radiolaw.errors import Error, InputDiagnostic, InputError, in_both, input_error
from radiolaw.result import Result
from radiolaw.workbench.testing import cases, inheritance, messages
from radiolaw.workbench.testing.cases import WorkedCase
from radiolaw.workbench.testing.expectations import Mismatch


class CaseRun(NamedTuple):
    """A case that has been run. It passed if there are no mismatches."""

    case: WorkedCase
    result: Result | None
    mismatches: list[Mismatch]


def choose(folder: Path, wanted: Sequence[str]) -> list[WorkedCase]:
    """The cases in the files named and those that match the other words; by default, all.

    Finding none is an error, for then nothing would be tested.
    """
    own = cases.files(folder)
    names = {path.resolve(): name for name, path in own.items()}
    paths = {word: Path(word) for word in wanted if os.path.isfile(word)}
    given = {names.get(path.resolve(), word): path for word, path in paths.items()}
    words = [word for word in wanted if word not in paths]
    found = cases.read_files(own | given if words or not wanted else given)
    found += inheritance.inherited(folder, found) if words or not wanted else []
    unmatched = [word for word in words if not any(_matches(case, word) for case in found)]
    if unmatched:
        raise InputError(InputDiagnostic(word, messages.NO_MATCH) for word in unmatched)
    if not found:
        raise input_error(messages.NO_CASES, path=str(folder / "cases"))
    return [
        case
        for case in found
        if not words or case.file in given or any(_matches(case, word) for word in words)
    ]


def _matches(case: WorkedCase, word: str) -> bool:
    return any(
        word.casefold() in text.casefold() for text in (*case.name, case.file, case.decision)
    )


def attempt(case: WorkedCase, bundle: Bundle) -> CaseRun:
    """Run a case. Rules that conflict on it fail this case alone, and raise nothing."""
    try:
        return CaseRun(case, *cases.run(case, bundle))
    except Error as error:
        why = in_both(error)
        return CaseRun(case, None, [Mismatch("status", case.expect.get("status", "-"), "-", why)])
