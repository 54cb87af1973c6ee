"""Reads a text file of any size, judging its encoding by the whole of it before the first row."""

import codecs
import io
import re
from collections.abc import Iterator
from typing import BinaryIO

from radiolaw.errors import input_error
from radiolaw.intake import limits
from radiolaw.intake.messages import EMPTY_FILE
from radiolaw.intake.registers import messages
from radiolaw.messages import UNKNOWN_ENCODING
from radiolaw.text.localized import Localized

_CHUNK = 1 << 18
_BYTE_ORDER_MARKS = (
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_NAMES = {"utf-8-sig": "UTF-8", "cp950": "Big5 (cp950)"}
_CHINESE = re.compile("[\u4e00-\u9fff]{2}")


class TextFile:
    """An open text file. `start` is enough of its text to tell the format by."""

    def __init__(self, file: BinaryIO) -> None:
        self._file = file
        self.size = file.seek(0, io.SEEK_END)
        file.seek(0)
        first = file.read(_CHUNK)
        self._candidates = _candidates(first)
        self._stream: io.TextIOWrapper | None = None
        self._limited = False
        self.start = first.decode(self._candidates[0], "replace").lstrip()
        if not self.start and self.size <= _CHUNK:
            raise input_error(EMPTY_FILE)

    def lines(self, *, limited: bool = True) -> io.TextIOWrapper:
        """Rewind to the beginning, ending any earlier pass. Every line ends in a line feed."""
        if self._stream is None:
            self._stream = io.TextIOWrapper(self._file, self._encoding(limited))
        elif limited and not self._limited:
            _check(self._chunks(self._stream.encoding), limited)
        self._limited |= limited
        self._stream.seek(0)
        return self._stream

    def reading(self) -> Localized:
        """Say which encoding `lines` found."""
        encoding = self._stream.encoding if self._stream else self._candidates[0]
        return messages.ENCODING.fill(name=_NAMES.get(encoding, encoding.upper()))

    def progress(self) -> float:
        return self._file.tell() / self.size

    def _chunks(self, encoding: str, errors: str = "strict") -> Iterator[str]:
        self._file.seek(0)
        decoder = codecs.getincrementaldecoder(encoding)(errors)
        while data := self._file.read(_CHUNK):
            yield decoder.decode(data)
        yield decoder.decode(b"", final=True)

    def _encoding(self, limited: bool) -> str:
        reached = 0
        for encoding in self._candidates:
            try:
                _check(self._chunks(encoding), limited)
            except UnicodeError:
                line, chinese = self._first_damage(encoding)
                reached = max(reached, line)
                # Damaged UTF-8 can pass for Big5, and would come out as other characters.
                if chinese:
                    break
            else:
                return encoding
        raise input_error(messages.BAD_BYTES.fill(line=reached), UNKNOWN_ENCODING)

    def _first_damage(self, encoding: str) -> tuple[int, bool]:
        """Find the line of the first bad byte, and whether whole lines before it hold Chinese."""
        line, chinese = 1, False
        for chunk in self._chunks(encoding, "replace"):
            sound, bad, _ = chunk.partition("\ufffd")
            line += sound.count("\n") or sound.count("\r")
            whole = max(sound.rfind("\n"), sound.rfind("\r"), 0)
            chinese = chinese or bool(_CHINESE.search(sound, 0, whole))
            if bad:
                break
        return line, chinese


def _candidates(first: bytes) -> tuple[str, ...]:
    for mark, encoding in _BYTE_ORDER_MARKS:
        if first.startswith(mark):
            return (encoding,)
    even, odd = first[::2].count(0), first[1::2].count(0)
    if max(even, odd) > len(first) // 16 + 4 * min(even, odd):
        return ("utf-16-be" if even > odd else "utf-16-le",)
    return ("utf-8", "cp950")


def _check(chunks: Iterator[str], limited: bool) -> None:
    """Refuse NUL characters and, if `limited`, a line that is too long."""
    run = 0
    for chunk in chunks:
        if "\0" in chunk:
            raise input_error(messages.BINARY)
        # A chunk is shorter than the limit, so only a line that crosses chunks can pass it.
        ends = [at for at in (chunk.find("\n"), chunk.find("\r")) if at >= 0]
        run += min(ends, default=len(chunk))
        if limited and run > limits.REGISTER_LINE_CHARACTERS:
            raise input_error(messages.LONG_LINE.fill(limit=limits.REGISTER_LINE_CHARACTERS))
        if ends:
            run = len(chunk) - 1 - max(chunk.rfind("\n"), chunk.rfind("\r"))
