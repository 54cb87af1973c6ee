"""The editor's calls that make or change the work, and that pack and unpack it."""

from collections.abc import Callable

from radiolaw.corpus import official_text, policies
from radiolaw.corpus.law_files import extract
from radiolaw.corpus.published_law import identity_of
from radiolaw.errors import input_error
from radiolaw.syntax.nodes import QuoteKind
from radiolaw.text.localized import shortened
from radiolaw.workbench import amend as amending
from radiolaw.workbench import enacted_words, formatting
from radiolaw.workbench.amend import Edit, editing, sample_case
from radiolaw.workbench.drafting import archive, case_file, messages
from radiolaw.workbench.drafting.workspace import Work, Workspace
from radiolaw.worker.editor.calls import Data, call, written
from radiolaw.worker.files import on_disk

_EDITS: dict[tuple[str, int], Callable[..., dict[str, str]]] = {
    ("add", 1): editing.add,
    ("delete", 1): editing.delete,
    ("renumber", 2): editing.renumber,
}
"""By name and number of provisions."""


@call
def amend(space: Workspace, work: Data | None, base: str, articles: list[str]) -> Data:
    """Write articles into the work, or into a new one. Those already in it are left alone."""
    given = written(space, work or {"base": base, "files": {}})
    return {"work": _amended(space, given, articles, base=base)}


@call
def edit(space: Workspace, work: Data, action: str, provision: str, to: str | None = None) -> Data:
    """Do what `amend` does with --add, --delete or --renumber, which is the `action`."""
    named = (provision, to) if to else (provision,)
    if not (function := _EDITS.get((action, len(named)))):
        raise input_error(messages.NO_SUCH_EDIT.fill(name=shortened(action)))
    return {"work": _amended(space, written(space, work), [], Edit(function, named))}


@call
def reword(space: Workspace, work: Data, provision: str, kind: QuoteKind, words: str) -> Data:
    """Set a provision's "amended" words, or the "explanation" that gives the reason for them."""
    given = written(space, work)
    texts = {file: text for file, text in given.files.items() if file.endswith(".rules")}
    edited = editing.reword(texts, provision, kind, words)
    return {"work": given._replace(files=given.files | edited)}


def _amended(
    space: Workspace, work: Work, articles: list[str], change: Edit | None = None, base: str = ""
) -> Work:
    amending.amend(space.root, articles, base or work.base, space.words, change, with_sample=False)
    return space.read(work)


@call
def format_rules(space: Workspace, work: Data) -> Data:
    """Do what `radiolaw fmt` does."""
    given = written(space, work)
    formatting.write(formatting.plan([space.folder]))
    return {"work": space.read(given)}


@call
def load_text(space: Workspace, work: Data, name: str, content: bytes | str) -> Data:
    """Take official words from a file or a paste. Articles that are not yet edited get them too."""
    before = written(space, work)
    data = content.encode(errors="replace") if isinstance(content, str) else content
    base = policies.Sources(space.root / before.base)
    with on_disk({"name": name or messages.PASTED.zh, "data": data}) as path:
        comparison = official_text.compare_file(path, base.edition(), base.folder)
        after = before._replace(text=extract(path, identity_of(base.edition())))
    stems = (file.removesuffix(".rules") for file in before.files)
    articles = [stem for stem in stems if editing.identify(stem)]
    old, new = (_unedited(space, version, articles) for version in (before, after))
    files = {
        file: new.get(file, text) if text == old.get(file) else text
        for file, text in before.files.items()
    }
    return {"work": after._replace(files=files), "notes": enacted_words.sentences(comparison)}


def _unedited(space: Workspace, work: Work, articles: list[str]) -> dict[str, str]:
    space.write(work._replace(files={}))
    return _amended(space, work, articles).files


@call
def add_case(space: Workspace, work: Data, case: Data) -> Data:
    """Keep a worked case. It replaces any of the same name."""
    given = written(space, work)
    text = case_file.with_case(given.files.get(sample_case.FILE, ""), case)
    return {"work": given._replace(files=given.files | {sample_case.FILE: text})}


@call
def pack(space: Workspace, work: Data) -> Data:
    """Zip the work, faulty or not, in a policies folder that the command line reads."""
    written(space, work)
    return {"bytes": archive.pack(space.root)}


@call
def unpack(space: Workspace, data: bytes) -> Data:
    """Read the work from a zip."""
    work = archive.unpack(bytes(data))
    space.write(work)
    return {"work": work}
