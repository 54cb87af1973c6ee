"""Finding and reading the files of an edition in a policies folder."""

import hashlib
import os
from pathlib import Path
from typing import NoReturn

from radiolaw import encoding
from radiolaw.errors import file_fault, refusal
from radiolaw.resources import POLICIES
from radiolaw.runtime.catalogue import Edition
from radiolaw.words import Words, same, suggestion

DEFAULT_EDITION = "draft"
MANIFEST = "edition.yaml"

Folder = str | os.PathLike[str]


def editions(root: Path) -> list[str]:
    return sorted(path.parent.name for path in root.glob(f"*/{MANIFEST}"))


def locate(policies: Folder | None, edition: str | None) -> Path:
    """The folder of an edition. `policies` holds editions, or is itself one."""
    root = POLICIES if policies is None else Path(policies)
    if not root.is_dir():
        raise refusal(Words(f"找不到規則資料夾 {root}。", f"There is no policies folder {root}."))
    name = edition or DEFAULT_EDITION
    known = editions(root)
    if name in known:
        return root / name
    if not known and any(root.rglob("*.rules")):
        known = [root.resolve().name]
        if edition in (None, *known):
            return root
    if not known:
        raise refusal(Words(f"{root} 裡沒有規則。", f"{root} holds no rules."))
    raise refusal(
        Words(f"沒有「{name}」這個版本。", f'There is no edition "{name}".'),
        suggestion(str(name), known),
        Words("現有版本：{all}。", "The editions are: {all}.").fill(all=", ".join(known)),
    )


def _is_rules(name: str) -> bool:
    return name.lower().endswith(".rules")


def _unreadable(error: OSError) -> NoReturn:
    what = Words("無法讀取：{why}", "This cannot be read: {why}")
    raise file_fault(str(error.filename), what.fill(why=error.strerror)) from None


def paths(folder: Path) -> list[str]:
    """The files that an edition's rules are read from, less an editor's hidden copies."""
    found = []
    for parent, folders, files in os.walk(folder, onerror=_unreadable, followlinks=True):
        folders[:] = [name for name in folders if not name.startswith(".")]
        wanted = (name for name in files if _is_rules(name) or name == MANIFEST)
        found += [os.path.join(parent, name) for name in wanted if not name.startswith((".", "~"))]
    return sorted(found)


class Sources:
    """An edition's files as they are now, by their names within the policies folder."""

    def __init__(self, folder: Path) -> None:
        self.folder = folder
        self.name = folder.resolve().name
        self.files: dict[str, bytes] = {}
        digest = hashlib.sha256()
        for path in paths(folder):
            inner = os.path.relpath(path, folder).replace(os.sep, "/")
            try:
                with open(path, "rb") as file:
                    data = self.files[f"{self.name}/{inner}"] = file.read()
            except OSError as error:
                _unreadable(error)
            digest.update(f"{inner!a}:{len(data)}:".encode() + data)
        self.digest = digest.hexdigest()[:16]

    def text(self, file: str) -> str:
        text = encoding.decode(self.files[file])
        if text is None:
            raise file_fault(file, encoding.UNREADABLE)
        return text

    def rule_texts(self) -> dict[str, str]:
        return {file: self.text(file) for file in self.files if _is_rules(file)}

    def edition(self) -> Edition:
        import yaml

        file = f"{self.name}/{MANIFEST}"
        if file not in self.files:
            return Edition(self.name, same(self.name), same(""))
        try:
            manifest = yaml.load(self.text(file), yaml.BaseLoader)
            title, notice = (Words(**manifest[key]) for key in ("title", "notice"))
        except (yaml.YAMLError, KeyError, TypeError):
            what = Words(
                "這個檔案須有 title 與 notice，各含 zh 與 en。",
                "This file needs a title and a notice, each with zh and en.",
            )
            raise file_fault(file, what) from None
        return Edition(self.name, title, notice)
