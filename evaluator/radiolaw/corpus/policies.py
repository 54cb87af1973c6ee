"""Finding and reading the files of an edition in a policies folder."""

import datetime
import hashlib
import os
from pathlib import Path
from typing import Any, NoReturn

from radiolaw.corpus import law, messages, reference_files
from radiolaw.corpus.editions import (
    LATEST,
    MANIFEST,
    Manifest,
    latest,
    lineage,
    manifests,
    parse_manifest,
    read_manifest,
    successors,
)
from radiolaw.errors import cannot_be_read, file_fault, input_error, suggestion
from radiolaw.messages import UNKNOWN_ENCODING
from radiolaw.model.catalogue import Authors, Edition, Provenance, UnencodedChange
from radiolaw.resources import POLICIES
from radiolaw.text import encoding, provisions
from radiolaw.text.localized import shortened, untranslated

_USUAL_DEFAULT = "draft"
"""The default edition of a folder that has one of this name, and names no other."""
SOURCE = "source.txt"
"""The file in an edition's folder that holds the text as it was printed."""

Folder = str | os.PathLike[str]


def root_of(policies: Folder | None) -> Path:
    """The folder that the user named, or else the shipped one."""
    return POLICIES if policies is None else Path(policies)


def editions(root: Path) -> list[str]:
    return [edition.name for edition in manifests(root)]


def available(policies: Folder | None) -> list[Manifest]:
    """The editions that `policies` holds, or itself if it is one."""
    root = root_of(policies)
    if not root.is_dir():
        raise input_error(messages.NO_FOLDER.fill(root=root))
    if known := manifests(root):
        return known
    if not any(root.rglob("*.rules")):
        raise input_error(messages.NO_RULES.fill(root=root))
    return [read_manifest(root)]


def locate(policies: Folder | None, edition: str | None, day: datetime.date | None = None) -> Path:
    """Find the folder of the edition that `choose` picks."""
    root, known = root_of(policies), available(policies)
    name = choose(known, edition, day, default_edition(root))
    return root / name if (root / known[0].name / MANIFEST).is_file() else root


def default_edition(root: Path) -> str:
    """The edition that a folder's `law.yaml` names as its default; empty if it names none."""
    return law.plain(law.read_fields(root / law.LAW), "default_edition")


def choose(
    known: list[Manifest], edition: str | None, day: datetime.date | None, default: str = ""
) -> str:
    """Pick the edition that is named, or that was in force on a day.

    With neither, it is the folder's `default`.
    """
    names, newest = [manifest.name for manifest in known], latest(known)
    name = newest if edition == LATEST and newest else edition and str(edition)
    if day:
        then = _in_force_on(day, known)
        if name not in (None, then):
            what = messages.OTHER_IN_FORCE.fill(day=day, then=then, name=shortened(name or ""))
            raise input_error(what, path="as_of")
        name = then
    name = name or _by_default(known, default)
    if name in names:
        return name
    names += [LATEST] if newest else []
    listed = messages.EDITIONS.fill(all=", ".join(names))
    what = messages.NO_SUCH_EDITION.fill(name=shortened(name))
    raise input_error(what, suggestion(name, names), listed)


def _by_default(known: list[Manifest], default: str) -> str:
    """The edition that `default` means or, without one, the usual or the first that amends none."""
    names = [manifest.name for manifest in known]
    if default in names:
        return default
    if default not in ("", LATEST) and len(names) > 1:
        what = messages.NO_DEFAULT.fill(name=shortened(default), all=", ".join(names))
        raise file_fault(law.LAW, what)
    newest = latest(known) if default else None
    return newest or min(known, key=lambda m: (m.name != _USUAL_DEFAULT, bool(m.amends))).name


def _in_force_on(day: datetime.date, known: list[Manifest]) -> str:
    dated = [(edition.in_force, edition.name) for edition in known if edition.in_force]
    if begun := [name for start, name in dated if start <= day]:
        return begun[-1]
    first = [messages.FIRST_DAY.fill(day=start) for start, _ in dated[:1]]
    raise input_error(messages.NONE_IN_FORCE.fill(day=day), *first, path="as_of")


def _is_rules(name: str) -> bool:
    return name.lower().endswith(".rules")


def _unreadable(error: OSError) -> NoReturn:
    raise file_fault(str(error.filename), cannot_be_read(error)) from None


def paths(folder: Path) -> list[str]:
    """The files that an edition's rules are read from, less an editor's hidden copies."""
    found = []
    for parent, folders, files in os.walk(folder, onerror=_unreadable, followlinks=True):
        folders[:] = [name for name in folders if not name.startswith(".")]
        wanted = (name for name in files if _is_rules(name) or name == MANIFEST)
        found += [os.path.join(parent, name) for name in wanted if not name.startswith((".", "~"))]
    return sorted(found)


def _read(folder: Path) -> dict[str, bytes]:
    files, name, start = {}, folder.resolve().name, len(str(folder)) + 1
    for path in paths(folder):
        try:
            with open(path, "rb", buffering=0) as file:
                files[f"{name}/{path[start:].replace(os.sep, '/')}"] = file.read()
        except OSError as error:
            _unreadable(error)
    return files


def _digest(files: dict[str, bytes]) -> str:
    digest = hashlib.sha256()
    for file, data in files.items():
        digest.update(f"{file.partition('/')[2]!a}:{len(data)}:".encode() + data)
    return digest.hexdigest()[:16]


class Sources:
    """An edition's files as they are now, by their names within the policies folder.

    `files` has those of the editions that it amends too, the first text's first. `later` has the
    files of each edition that came after it, which only tell what has changed since.
    `reference` has the files of reference data that the rules read.
    """

    def __init__(self, folder: Path) -> None:
        self.folder = folder
        self.name = folder.resolve().name
        self._lineage, self._law = lineage(folder), law.read_fields(law.path_for(folder))
        self.files = {file: data for base in self._lineage for file, data in _read(base).items()}
        self.later = {later.name: _read(later) for later in successors(folder)}
        self.reference = reference_files.read(folder, self.files.values())
        self.digest = _digest(self.files | self.reference)

    def cache_key(self) -> str:
        later = {name: _digest(files) for name, files in self.later.items()}
        return ascii([self.name, self.digest, later, self._law])

    def text(self, file: str) -> str:
        text = encoding.decode(self.files[file])
        if text is None:
            raise file_fault(file, UNKNOWN_ENCODING)
        return text

    def rule_texts(self) -> dict[str, str]:
        if texts := {file: self.text(file) for file in self.files if _is_rules(file)}:
            return texts
        raise file_fault(f"{self.name}/{MANIFEST}", messages.NO_RULES.fill(root=self.name))

    def edition(self) -> Edition:
        """What the manifest says of this edition. A folder without one goes by its name."""
        file, own = f"{self.name}/{MANIFEST}", self._manifest(self.name)
        title, notice = (law.words(own.fields, key, file) for key in ("title", "notice"))
        if file in self.files and not (title and notice):
            raise file_fault(file, messages.NO_TITLE)
        about = law.describe(self._law, title or untranslated(self.name))
        return Edition(
            self.name,
            title or about.title,
            notice or untranslated(""),
            own.in_force,
            str(own.fields.get("link", "")),
            about,
            tuple(self._provenance(base.resolve().name) for base in self._lineage),
            _unencoded(file, own.fields),
        )

    def _manifest(self, name: str) -> Manifest:
        return parse_manifest(name, self.files.get(f"{name}/{MANIFEST}", b""))

    def _provenance(self, name: str) -> Provenance:
        manifest, usual = self._manifest(name), law.authors(self._law, law.LAW, Authors())
        written_by = law.authors(manifest.fields, f"{name}/{MANIFEST}", usual)
        return Provenance(name, manifest.in_force, written_by)


def _unencoded(file: str, fields: dict[str, Any]) -> tuple[UnencodedChange, ...]:
    """Read a manifest's `unencoded_amendments`, as one change for each provision."""
    day, found = datetime.date.fromisoformat, []
    try:
        for amendment in fields.get("unencoded_amendments") or []:
            days = day(amendment["amended_on"]), day(amendment["in_force"])
            for written in amendment["provisions"]:
                if (cite := provisions.identify(written)) is None:
                    raise ValueError(written)
                found.append(UnencodedChange(cite, *days))
    except (KeyError, TypeError, ValueError):
        raise file_fault(file, messages.BAD_UNENCODED) from None
    return tuple(found)
