"""Opens a file of official words, zipped or not, and reads one law from it in bounded memory."""

import codecs
import contextlib
import itertools
import zipfile
import zlib
from collections.abc import Iterator
from pathlib import Path, PurePosixPath
from typing import IO

from radiolaw.corpus import law_json, messages, web_copy
from radiolaw.corpus.published_law import LawIdentity, PublishedLaw
from radiolaw.errors import InputError, cannot_be_read, input_error
from radiolaw.messages import UNKNOWN_ENCODING

MAX_BYTES = 1 << 30
CHUNK_BYTES = 1 << 20
_DOWNLOADS = ("chorder.json", "chlaw.json")
_ENCODINGS = ("utf-8-sig", "utf-16", "cp950", "big5hkscs", "gb18030", "utf-16-le", "utf-16-be")


def read_law(path: Path, wanted: LawIdentity) -> PublishedLaw:
    """Read the law `wanted` from the Ministry's download, a mirror's JSON or a copied web page."""
    try:
        with _opened(path) as file:
            law = _parse(_decoded(file), wanted)
    except InputError as error:
        what = error.problems[0].what
    except OSError as error:
        what = cannot_be_read(error)
    except UnicodeError:
        what = UNKNOWN_ENCODING
    except (zipfile.BadZipFile, zlib.error, EOFError, NotImplementedError):
        what = messages.BROKEN_ZIP
    else:
        if not any(law.identity) or law.identity.is_same(wanted):
            return law
        place = 0 if law.identity.code and wanted.code else 1
        found = law.identity[place] or law.identity.code
        what = messages.OTHER_LAW.fill(found=found[:60], wanted=wanted[place])
    raise input_error(what, path=str(path))


def extract(path: Path, wanted: LawIdentity) -> str:
    """Return a text that reads as the same law as a file does, without any other laws in it."""
    if not (law := read_law(path, wanted)).is_copy:
        return law_json.dump_law(law)
    with _opened(path) as file:
        return "".join(_decoded(file))


@contextlib.contextmanager
def _opened(path: Path) -> Iterator[IO[bytes]]:
    with path.open("rb") as file:
        if not file.peek(2).startswith(b"PK"):
            yield file
            return
        with zipfile.ZipFile(file) as archive, archive.open(_member(archive)) as member:
            yield member


def _member(archive: zipfile.ZipFile) -> zipfile.ZipInfo:
    """The file in an archive that holds the words. `zipfile` stops at the size that it declares."""
    names = {info: PurePosixPath(info.filename.lower()).name for info in archive.infolist()}
    found = [info for info, name in names.items() if name in _DOWNLOADS]
    for suffix in (".json", ".txt"):
        found = found or [
            i for i, name in names.items() if name.endswith(suffix) and name[0] != "."
        ]
    if len(found) != 1:
        raise input_error(messages.NO_ONE_MEMBER)
    (member,) = found
    if member.file_size > MAX_BYTES:
        raise input_error(messages.TOO_LARGE)
    if not is_bounded(member):
        raise input_error(messages.BROKEN_ZIP)
    return member


def is_bounded(member: zipfile.ZipInfo) -> bool:
    """Whether a zipped file can be read in bounded memory, and without a password."""
    is_encrypted = member.flag_bits & 1
    return member.compress_type in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED) and not is_encrypted


def _decoded(file: IO[bytes]) -> Iterator[str]:
    """Yield a file's text in chunks."""
    data = file.read(CHUNK_BYTES)
    decoder, size = codecs.getincrementaldecoder(_encoding_of(data))(), 0
    while data:
        size += len(data)
        if size > MAX_BYTES:
            raise input_error(messages.TOO_LARGE)
        yield decoder.decode(data)
        data = file.read(CHUNK_BYTES)
    yield decoder.decode(b"", final=True)


def _encoding_of(start: bytes) -> str:
    """The encoding in which the start of a file reads as a law; failing that, UTF-8."""
    for name in _ENCODINGS:
        with contextlib.suppress(UnicodeError):
            text = codecs.getincrementaldecoder(name)().decode(start)
            is_law = "第" in text and "條" in text
            if "\0" not in text and (is_law or name in ("utf-8-sig", "utf-16")):
                return name
    return "utf-8-sig"


def _parse(chunks: Iterator[str], wanted: LawIdentity) -> PublishedLaw:
    text = next(chunks)
    if start := law_json.start_of_laws(text):
        return law_json.find_law(itertools.chain([text[start:]], chunks), wanted)
    for chunk in chunks:
        text += chunk
        if len(text) > law_json.MAX_LAW_CHARACTERS:
            raise input_error(messages.TOO_LARGE)
    if text.lstrip().startswith("{"):
        return law_json.parse_law(text)
    return web_copy.parse(text, wanted.name)
