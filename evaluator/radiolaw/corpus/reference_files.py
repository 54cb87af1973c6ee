"""Finding the files of reference data that an edition's rules may read."""

from collections.abc import Collection
from pathlib import Path

from radiolaw.corpus import law
from radiolaw.errors import cannot_be_read, file_fault
from radiolaw.resources import POLICIES

FOLDER = "reference"
_ENCODINGS = ("utf-8", "cp950", "utf-16-le", "utf-16-be")


def paths(folder: Path) -> list[Path]:
    """The CSV files for an edition or a policies folder, less an editor's hidden copies.

    Without a `reference` folder, as when an edition was copied alone, they are the shipped ones.
    """
    homes = (folder, law.path_for(folder).parent, POLICIES)
    home = next((it / FOLDER for it in homes if (it / FOLDER).is_dir()), folder / FOLDER)
    found = (path for path in home.glob("*") if path.suffix.lower() == ".csv")
    return sorted(path for path in found if not path.name.startswith((".", "~")))


def read(folder: Path, rules: Collection[bytes]) -> dict[str, bytes]:
    """Read the files that the rules mention, keyed "reference/name".

    The rules are searched and not parsed, since a warm start does without the parser.
    """
    files = {}
    for path in paths(folder):
        spellings = (path.name.encode(it, "replace") for it in _ENCODINGS)
        if any(name in text for name in spellings for text in rules):
            try:
                files[f"{FOLDER}/{path.name}"] = path.read_bytes()
            except OSError as error:
                raise file_fault(f"{FOLDER}/{path.name}", cannot_be_read(error)) from None
    return files
