"""The editions in a policies folder: their manifests, their order, and which amends which."""

import datetime
import functools
from pathlib import Path
from typing import Any, NamedTuple

import yaml

from radiolaw.corpus import messages
from radiolaw.errors import Location, RuleDiagnostic, RuleError, cannot_be_read, file_fault
from radiolaw.messages import UNKNOWN_ENCODING
from radiolaw.text import encoding
from radiolaw.text.localized import Localized, untranslated

MANIFEST = "edition.yaml"
LATEST = "latest"
PROPOSAL = "proposal"
# It reads every value as text, so that an edition named like a date keeps its name.
LOADER = yaml.CBaseLoader if yaml.__with_libyaml__ else yaml.BaseLoader


class Manifest(NamedTuple):
    """An edition's name and its `edition.yaml`, of which `fields` has every key.

    A proposal has no `in_force`, whatever its file says, so nothing chooses it but its name.
    """

    name: str
    amends: str | None
    in_force: datetime.date | None
    fields: dict[str, Any]

    @property
    def is_proposal(self) -> bool:
        marked = (_value(self.fields, PROPOSAL) or "false").lower() not in ("false", "no")
        return marked or self.name.lower() == PROPOSAL


def read_manifest(folder: Path) -> Manifest:
    """The manifest in a folder; an empty one if there is none."""
    name, path = folder.resolve().name, folder / MANIFEST
    try:
        return parse_manifest(name, path.read_bytes() if path.is_file() else b"")
    except OSError as error:
        raise file_fault(f"{name}/{MANIFEST}", cannot_be_read(error)) from None


@functools.lru_cache(maxsize=64)
def parse_manifest(name: str, data: bytes) -> Manifest:
    """Parse the manifest of the edition `name`. Other faults of form are left to `check`."""
    file = f"{name}/{MANIFEST}"
    fields = parse_fields(file, data, messages.NO_TITLE)
    amends, day = (_value(fields, key) for key in ("amends", "in_force"))
    try:
        in_force = datetime.date.fromisoformat(day.split()[0]) if day else None
    except ValueError:
        raise file_fault(file, messages.NOT_A_DATE) from None
    manifest = Manifest(name, amends, in_force, fields)
    return manifest._replace(in_force=None) if manifest.is_proposal else manifest


@functools.lru_cache(maxsize=64)
def parse_fields(file: str, data: bytes, no_keys: Localized) -> dict[str, Any]:
    """Parse a YAML file of keys and values, all as text. `no_keys` is the fault if it is a list."""
    text = encoding.decode(data)
    if text is None:
        raise file_fault(file, UNKNOWN_ENCODING)
    try:
        fields = yaml.load(text, LOADER) or {}
    except (yaml.YAMLError, RecursionError) as error:
        mark = getattr(error, "problem_mark", None)
        line, column = (mark.line, mark.column) if mark else (0, 0)
        at = Location(file, line + 1, column + 1, 1, "".join(text.splitlines()[line:][:1]), None)
        what = messages.NOT_YAML.fill(why=getattr(error, "problem", str(error).partition("\n")[0]))
        raise RuleError([RuleDiagnostic(at, what, untranslated(""))]) from None
    if not isinstance(fields, dict):
        raise file_fault(file, no_keys)
    return fields


def _value(fields: dict[str, Any], key: str) -> str | None:
    """A field as text, without a comment that touches it; None if it is absent or null."""
    text = str(fields.get(key, "")).partition("#")[0].strip()
    return None if text in ("", "~", "null") else text


def manifests(root: Path) -> list[Manifest]:
    """The editions under `root`: those never in force, then the rest in order of their dates."""
    found = (read_manifest(path.parent) for path in root.glob(f"*/{MANIFEST}"))
    return sorted(found, key=lambda edition: (edition.in_force or datetime.date.min, edition.name))


def lineage(folder: Path) -> list[Path]:
    """The folders of an edition and of all that it amends, the first text first."""
    chain = [folder]
    while base := read_manifest(chain[0]).amends:
        earlier = folder.resolve().parent / base
        if not earlier.is_dir() or earlier.resolve() in map(Path.resolve, chain):
            file = f"{chain[0].resolve().name}/{MANIFEST}"
            raise file_fault(file, messages.NO_BASE.fill(name=base))
        chain.insert(0, earlier)
    return chain


def successors(folder: Path) -> list[Path]:
    """The folders of the editions in force that came after this one, in order."""
    root, names = folder.resolve().parent, [folder.resolve().name]
    for edition in manifests(root) if (folder / MANIFEST).is_file() else []:
        if edition.in_force and edition.amends == names[-1]:
            names.append(edition.name)
    return [root / name for name in names[1:]]


def latest(known: list[Manifest]) -> str | None:
    return next((edition.name for edition in reversed(known) if edition.in_force), None)


def timeline(known: list[Manifest]) -> dict[str, Any]:
    """The editions as JSON data. `until` is an edition's last day, if another has followed it."""
    starts = [edition.in_force for edition in known if edition.in_force]
    entries = []
    for name, amends, start, _ in known:
        ends = (str(day - datetime.timedelta(1)) for day in starts if start and day > start)
        period = {"in_force": start and str(start), "until": next(ends, None)}
        entries.append({"name": name, "amends": amends} | period)
    return {"editions": entries, "latest": latest(known)}
