"""Starts an edition named `proposal`, or adds to it, with articles written out ready to edit."""

from collections.abc import Callable, Sequence
from pathlib import Path
from typing import NamedTuple

from radiolaw import resources
from radiolaw.batch.destination import destination
from radiolaw.bundle import load
from radiolaw.compiler.build import check_or_raise
from radiolaw.corpus import official_text, policies
from radiolaw.corpus.editions import MANIFEST, PROPOSAL, latest, manifests, read_manifest
from radiolaw.corpus.official_text import TextComparison
from radiolaw.corpus.policies import Sources
from radiolaw.errors import input_error, suggestion
from radiolaw.messages import UNKNOWN_ENCODING
from radiolaw.semantics.amendments import respell
from radiolaw.semantics.assembly import own_amendment
from radiolaw.syntax import nodes as s
from radiolaw.syntax.parser import parse
from radiolaw.text import encoding, provisions
from radiolaw.text.localized import shortened
from radiolaw.workbench import init
from radiolaw.workbench.amend import articles, editing, manifest, messages, sample_case


class Edit(NamedTuple):
    """A call of `editing.add`, `delete` or `renumber`, with the provisions that it takes."""

    function: Callable[..., dict[str, str]]
    provisions: tuple[str, ...]


class Outcome(NamedTuple):
    """What `amend` did. Files are named from the proposal's `folder`.

    `kept` are those that already had an article that was asked for, and were left alone. `new`
    are the articles that the base does not have. `comparison` is with the official words given.
    """

    folder: Path
    base: str
    written: list[str]
    kept: list[str]
    new: list[str]
    comparison: TextComparison | None


def amend(
    root: Path,
    names: Sequence[str],
    edition: str | None = None,
    text: Path | None = None,
    edit: Edit | None = None,
    *,
    with_sample: bool = True,
) -> Outcome:
    """Write articles, annexes and decisions into the proposal in `root`, then make any `edit`.

    A new or empty `root` first gets a copy of the shipped policies. The proposal amends `edition`,
    or else the latest. `text` is a file of official words. A new proposal gets a case to copy,
    if `with_sample`. A refusal writes nothing.
    """
    if root.resolve().is_relative_to(resources.PACKAGE.resolve()):
        raise input_error(messages.INSTALLED, path=str(root))
    is_new = not root.exists() or (root.is_dir() and not any(root.iterdir()))
    base = Sources(_base_folder(resources.POLICIES if is_new else root, edition))
    folder = root / PROPOSAL
    before = _rule_texts(folder)
    comparison = official_text.compare_file(text, base.edition(), base.folder) if text else None
    draft = _Draft(base, before, comparison)
    for name in names:
        draft.include(name)
    if edit:
        draft.apply(edit)
    files = {file: new for file, new in draft.texts.items() if new != before.get(file)}
    if not (folder / MANIFEST).exists():
        files[MANIFEST] = manifest.text(base)
        if with_sample and not (folder / sample_case.FILE).exists():
            sample = sample_case.text(load(base.folder), draft.included)
            files |= {sample_case.FILE: sample} if sample else {}
    if is_new:
        init.copy(resources.POLICIES, root)
    for file, new in files.items():
        (folder / file).parent.mkdir(parents=True, exist_ok=True)
        with destination(folder / file) as stream:
            stream.write(new.encode())
    kept = [file for file in dict.fromkeys(draft.kept) if file not in files]
    return Outcome(folder, base.name, list(files), kept, draft.new, comparison)


def _base_folder(root: Path, edition: str | None) -> Path:
    """Find the edition to amend: the one that the proposal already amends, if there is one."""
    known = manifests(root)
    if not known:
        raise input_error(messages.NO_EDITIONS.fill(root=root))
    edition = None if edition == PROPOSAL else edition
    if not (root / PROPOSAL / MANIFEST).exists():
        return policies.locate(root, edition or latest(known))
    if not (base := read_manifest(root / PROPOSAL).amends):
        raise input_error(messages.NOT_A_PROPOSAL, path=str(root / PROPOSAL / MANIFEST))
    if edition and (wanted := policies.locate(root, edition).name) != base:
        raise input_error(messages.OTHER_BASE.fill(base=base, wanted=wanted))
    return policies.locate(root, base)


def _rule_texts(folder: Path) -> dict[str, str]:
    """Read a proposal's own rule files, by their names within its folder."""
    texts = {}
    for path in map(Path, policies.paths(folder) if folder.exists() else ()):
        if path.suffix.lower() == ".rules":
            if (text := encoding.decode(path.read_bytes())) is None:
                raise input_error(UNKNOWN_ENCODING, path=str(path))
            texts[path.relative_to(folder).as_posix()] = text
    return texts


class _Draft:
    """A proposal's rule files, in memory, as articles are brought into it."""

    def __init__(self, base: Sources, texts: dict[str, str], words: TextComparison | None) -> None:
        self.texts, self._base, self._words = dict(texts), base, words
        self._program = check_or_raise(base)
        keyed = {f"{PROPOSAL}/{file}": text for file, text in texts.items()}
        self._plan = own_amendment(keyed, PROPOSAL)
        self.included: list[str] = []
        self.kept: list[str] = []
        self.new: list[str] = []
        self._holders = {key: file for file, text in texts.items() for key in _subjects(file, text)}

    def include(self, name: str) -> None:
        """Write out the article, annex or decision with this name, unless it is already there."""
        key = self._identify(name)
        if key in self._holders:
            self.kept.append(self._holders[key])
            return
        if decision := self._program.decisions.get(key):
            file = f"decisions/{key}.rules"
            text = articles.decision_text(decision, self._base.text(decision.at.file), self._plan)
        elif self._program.parts(key) or (self._words and key in self._words.added):
            file = f"{key}.rules"
            text = articles.article_text(key, self._program, self._plan, self._words)
        else:
            [(file, text)] = editing.add_article({}, provisions.ProvisionId(key)).items()
        if self.texts.get(file, "").strip():
            what = messages.FILE_IN_THE_WAY.fill(name=shortened(name))
            raise input_error(what, path=f"{PROPOSAL}/{file}")
        self.texts[file], self._holders[key] = text, file
        self.included.append(key)
        self.new += [] if decision or self._program.parts(key) else [key]

    def apply(self, edit: Edit) -> None:
        """Make an edit, after bringing in what it changes."""
        targets = [key for key in map(editing.identify, edit.provisions) if key]
        for article in map(provisions.top, targets):
            if article not in self._holders and self._program.parts(article):
                self.include(article)
        for owner in (
            self._citing(targets[0]) if targets and edit.function is editing.delete else ()
        ):
            if owner not in self._holders:
                self.include(owner)
        self.texts = edit.function(self.texts, *edit.provisions)
        self.new += [key for key in targets if edit.function is editing.add and "." not in key]

    def _citing(self, target: str) -> list[str]:
        """List the base's articles and decisions whose rules name a part of the proposal."""

        def marked(old: provisions.ProvisionId) -> provisions.ProvisionId | None:
            is_target = provisions.within(self._plan.new_id(old) or "", target)
            return provisions.ProvisionId(f"{old}.p1") if is_target else None

        return [
            section.name.key if section.name else provisions.top(section.id or "")
            for section in self._program.sections
            if section.name or section.id
            if any(respell(rule, marked) != rule for rule in section.source)
        ]

    def _identify(self, name: str) -> str:
        decisions = self._program.decisions
        for key, decision in decisions.items():
            if decision.name and name in decision.name.spellings:
                return key
        if provision := editing.identify(name):
            return provisions.top(provision)
        what = messages.NOT_AN_ARTICLE.fill(name=shortened(name))
        raise input_error(what, suggestion(name, decisions))


def _subjects(file: str, text: str) -> set[str]:
    """Return the articles, annexes and decisions that a file of a proposal changes."""
    sections = parse(file, text).sections
    named = [found.provision.id for found in s.statements(sections, s.Rewrite)]
    named += [found.old.id for found in s.statements(sections, s.Renumbering)]
    named += [it.id for found in s.statements(sections, s.Deletion) for it in found.provisions]
    named += [section.id for section in sections if section.id]
    return {*map(provisions.top, named), *(it.name.key for it in sections if it.name)}
