"""The exceptions of the public API, and the problems they carry."""

from collections.abc import Iterable
from typing import NamedTuple

from radiolaw import messages
from radiolaw.text import provisions
from radiolaw.text.localized import (
    LANGUAGES,
    Localized,
    join,
    nearest,
    shortened,
    untranslated,
    width,
)


class Location(NamedTuple):
    """A stretch of one line in a rule file."""

    file: str
    line: int
    column: int
    length: int
    text: str
    provision: provisions.ProvisionId | None

    def show(self, lang: str | None) -> str:
        where = f"{self.file}:{self.line}:{self.column}"
        if self.provision:
            where += f" ({' / '.join(_said(provisions.label(self.provision), lang))})"
        line = self.text.replace("\t", " ")
        start = self.column - 1
        carets = "^" * max(1, width(line[start : start + self.length]))
        return f"{where}\n  {line}\n  {' ' * width(line[:start])}{carets}"


class RuleDiagnostic(NamedTuple):
    """One thing wrong with the rules."""

    at: Location
    what: Localized
    advice: Localized
    also: tuple[Location, ...] = ()

    def show(self, lang: str | None) -> str:
        lines = [place.show(lang) for place in (self.at, *self.also)]
        for what, advice in zip(_said(self.what, lang), _said(self.advice, lang), strict=True):
            lines += [f"  {what}", f"  → {advice}"] if advice else [f"  {what}"]
        return "\n".join(lines)


class InputDiagnostic(NamedTuple):
    """One thing wrong with the input. `path` names the fact, and is empty if there is none."""

    path: str
    what: Localized


def _said(words: Localized, lang: str | None) -> list[str]:
    return [words.say(each) for each in ([lang] if lang else LANGUAGES)]


class Error(Exception):
    """The root of every error that radiolaw raises."""

    def message(self, lang: str | None = None) -> str:
        """Return the message in "zh" or "en", or in both."""
        return super().__str__()

    def __str__(self) -> str:
        return self.message()


class InputError(Error):
    """The facts, or the request for a decision, cannot be used."""

    def __init__(self, problems: Iterable[InputDiagnostic]) -> None:
        self.problems = tuple(problems)
        super().__init__(self.problems)

    def message(self, lang: str | None = None) -> str:
        return "\n".join(
            (f"{path}: " if path else "") + " / ".join(_said(what, lang))
            for path, what in self.problems
        )


class RuleError(Error):
    """The rule files are at fault."""

    def __init__(self, faults: Iterable[RuleDiagnostic]) -> None:
        self.faults = tuple(faults)
        super().__init__(self.faults)

    def message(self, lang: str | None = None) -> str:
        return "\n\n".join(fault.show(lang) for fault in self.faults)


def input_error(*sentences: Localized, path: str = "") -> InputError:
    """Make an `InputError` with one problem, out of the sentences that are not empty."""
    return InputError(
        [InputDiagnostic(path, join((part for part in sentences if part.zh), "", " "))]
    )


def in_both(error: Error) -> Localized:
    return Localized(*map(error.message, LANGUAGES))


def cannot_be_read(error: OSError) -> Localized:
    return messages.CANNOT_BE_READ.fill(why=error.strerror)


def unreadable(error: OSError, name: str) -> InputError:
    if isinstance(error, FileNotFoundError):
        return input_error(messages.NO_SUCH_FILE, path=name)
    return input_error(messages.FILE_CANNOT_BE_READ.fill(why=error.strerror), path=name)


def suggestion(name: str, known: Iterable[str]) -> Localized:
    """Return a "did you mean" sentence, or empty words when nothing is near."""
    near = nearest(name, known)
    return messages.DID_YOU_MEAN.fill(name=near) if near else untranslated("")


def no_such_decision(name: object, known: list[str]) -> InputError:
    return input_error(
        messages.NO_SUCH_DECISION.fill(name=shortened(str(name))),
        suggestion(str(name), known),
        messages.THE_DECISIONS.fill(names=", ".join(known)),
    )


def file_fault(file: str, what: Localized, advice: Localized | None = None) -> RuleError:
    """Make a `RuleError` about a file as a whole."""
    return RuleError(
        [RuleDiagnostic(Location(file, 1, 1, 0, "", None), what, advice or untranslated(""))]
    )
