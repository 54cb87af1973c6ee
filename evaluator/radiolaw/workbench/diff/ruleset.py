"""One of the two sets of rules that are compared."""

from collections.abc import Mapping
from pathlib import Path
from typing import Any

from radiolaw.bundle import Bundle, load
from radiolaw.compiler.build import check_or_raise
from radiolaw.corpus import policies
from radiolaw.corpus.editions import LATEST, lineage, read_manifest
from radiolaw.corpus.messages import EDITIONS
from radiolaw.errors import input_error, suggestion
from radiolaw.intake import names
from radiolaw.model.catalogue import FactEntry
from radiolaw.semantics.dependencies import Graph
from radiolaw.semantics.program import Program
from radiolaw.text import provisions
from radiolaw.workbench.diff import messages
from radiolaw.workbench.diff.aliases import with_aliases_of

Fields = dict[str, FactEntry]


class Ruleset:
    """An edition, checked and compiled. `name` is what the user called it.

    `history` is the manifests of the editions that it amends, and then its own. `official` holds
    the lines of each provision whose official words the user has supplied.
    """

    def __init__(self, name: str, program: Program, bundle: Bundle) -> None:
        self.name, self.program, self.bundle = name, program, bundle
        self.catalogue = bundle.catalogue
        self.graph = Graph(program)
        self.history = [read_manifest(folder) for folder in lineage(bundle.folder)]
        self.official: dict[str, list[str]] = {}
        self._identities: dict[str, str] = {}
        taken: set[str] = set()
        for key, section in sorted(program.provisions.items(), key=lambda pair: not pair[1].origin):
            identity: str = section.origin or key
            while identity in taken:  # a new provision has the number that another left
                identity = "+" + identity
            taken.add(identity)
            self._identities[key] = identity

    @property
    def is_enacted(self) -> bool:
        """Whether it is or was the law, rather than a draft or a proposal."""
        return self.history[-1].in_force is not None

    def borrow_aliases(self, other: "Ruleset") -> None:
        """Accept the other side's aliases too. Call this before any input is read."""
        self.catalogue = self.bundle.catalogue = with_aliases_of(other.catalogue, self.catalogue)

    def identity(self, provision: str) -> str:
        """What a provision is known by in every edition, whatever its number in this one."""
        if provision in self._identities:
            return self._identities[provision]
        # It has no heading of its own, so it goes where its parts go.
        part = next((key for key in self._identities if provisions.within(key, provision)), None)
        steps = self._identities.get(part or "", provision).split(".")
        return ".".join(steps[: provision.count(".") + 1])

    def without_facts_of(self, other: "Ruleset", facts: Any) -> Any:
        """The facts, less those that only the other side declares. A misspelt one stays."""

        def prune(given: Any, own: Fields, others: Fields) -> Any:
            if isinstance(given, list):
                return [prune(item, own, others) for item in given]
            if not isinstance(given, Mapping):
                return given
            found = {}
            for name, value in given.items():
                here, there = _key(name, own), _key(name, others)
                if here in own and there in others:
                    value = prune(value, _fields(own[here], self), _fields(others[there], other))
                if here or not there:
                    found[name] = value
            return found

        return prune(facts, self.catalogue.facts, other.catalogue.facts)


def _fields(fact: FactEntry, ruleset: Ruleset) -> Fields:
    return ruleset.catalogue.records.get((fact.type.item or fact.type).name, {})


def _key(name: Any, declared: Fields) -> str:
    try:
        found = names.resolve(str(name), declared)
    except names.BadKeyError as error:
        return error.key
    return found.fact.key if found else ""


def find(name: str, root: str | None, edition: str | None) -> Ruleset:
    """Load the edition or folder `name`. `edition` chooses within a folder that has several."""
    home = policies.root_of(root)
    known = policies.editions(home)
    if name in known or (name == LATEST and known and not Path(name).is_dir()):
        if Path(name).is_dir() and not Path(name).samefile(home / name):
            raise input_error(messages.AMBIGUOUS.fill(name=name, path=(home / name).resolve()))
        folder, edition = home, name
    elif name and Path(name).is_dir():
        folder = Path(name)
        edition = edition if policies.editions(folder) else None
    else:
        advice = [suggestion(name, known), EDITIONS.fill(all=", ".join(known))] if known else []
        raise input_error(messages.NOT_FOUND.fill(name=name), *advice)
    bundle = load(folder, edition=edition)
    return Ruleset(name, check_or_raise(policies.Sources(bundle.folder)), bundle)
