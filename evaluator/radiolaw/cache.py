"""A cache on disk, by content hash. A damaged or unwritable cache only costs time.

Entries are pickles, and loading one runs code, so only a folder that is this user's alone is used.
"""

import contextlib
import functools
import gc
import hashlib
import importlib.util
import os
import pickle
import re
import sys
import time
import zlib
from collections.abc import Callable, Iterator
from pathlib import Path
from stat import S_IWGRP, S_IWOTH
from typing import TypeVar

from radiolaw import messages
from radiolaw.resources import GRAMMAR, PACKAGE

T = TypeVar("T")

_KEEP = 40 if sys.platform == "emscripten" else 200  # a browser's files are in its memory
_ABANDONED_AFTER = 60  # seconds
_SUFFIX = ".radiolaw"
_OWN_FILE = rf"[0-9a-f]{{64}}\{_SUFFIX}(?P<partial>\.[0-9a-f]{{8}})?"


def _is_private(stat: os.stat_result) -> bool:
    """Whether only this user can write to a file or a folder. Windows has no such modes."""
    if not hasattr(os, "geteuid"):
        return True
    return stat.st_uid == os.geteuid() and not stat.st_mode & (S_IWGRP | S_IWOTH)


def private_folder() -> Path | None:
    """Return the cache's folder, or None if others could put a pickle of their own in it."""
    chosen = os.environ.get("RADIOLAW_CACHE")
    home = os.environ.get("XDG_CACHE_HOME") or os.environ.get("LOCALAPPDATA")
    try:
        folder = Path(chosen or Path(home or Path.home() / ".cache") / "radiolaw")
        if not folder.is_dir():
            folder.mkdir(mode=0o700, parents=True, exist_ok=True)
        if _is_private(folder.stat()):
            return folder
    except (OSError, RuntimeError):
        return None
    _say_unused(folder)
    return None


@functools.cache
def _say_unused(folder: Path) -> None:
    import logging

    logging.getLogger("radiolaw").warning(" ".join(messages.CACHE_NOT_PRIVATE.fill(folder=folder)))


def _modules(folder: os.PathLike[str], unused: tuple[str, ...] = ()) -> Iterator[str]:
    """Yield the path of each Python file under a folder, but for its `unused` folders."""
    with os.scandir(folder) as entries:
        for entry in entries:
            if entry.name.endswith(".py"):
                yield entry.path
            elif entry.name not in ("__pycache__", "assets", "data", *unused) and entry.is_dir():
                yield from _modules(entry)


@functools.cache
def _fingerprint(unused: tuple[str, ...]) -> bytes:
    """Return a fingerprint of the installed code, so that an upgrade makes new entries."""
    files = [str(GRAMMAR), *sorted(_modules(PACKAGE, unused))]
    # The calendar is compiled in, so a new release of its source must make new entries.
    holidays = importlib.util.find_spec("holidays")
    files += [holidays.origin] if holidays and holidays.origin else []
    stamps = [(stat.st_mtime_ns, stat.st_size) for stat in map(os.stat, files)]
    return ascii([sys.version, str(PACKAGE), stamps]).encode()


def key(*parts: str, unused: tuple[str, ...] = ()) -> str:
    """Return an entry's name. It depends on all the code but that of the `unused` packages."""
    return hashlib.sha256(_fingerprint(unused) + ascii(parts).encode()).hexdigest()


def _checksum(name: str, data: bytes) -> bytes:
    return zlib.crc32(data, zlib.crc32(name.encode())).to_bytes(4) + len(data).to_bytes(8)


def read(name: str) -> bytes | None:
    if (folder := private_folder()) is None:
        return None
    try:
        with open(folder / f"{name}{_SUFFIX}", "rb") as file:
            stored = file.read() if _is_private(os.fstat(file.fileno())) else b""
    except OSError:
        return None
    data = stored[12:]
    return data if stored[:12] == _checksum(name, data) else None


def write(name: str, data: bytes) -> None:
    """Store an entry whole or not at all, and remove our oldest entries if there are too many."""
    if (folder := private_folder()) is None:
        return
    partial = folder / f"{name}{_SUFFIX}.{os.urandom(4).hex()}"
    with contextlib.suppress(OSError):
        try:
            with open(partial, "xb", opener=functools.partial(os.open, mode=0o600)) as file:
                file.write(_checksum(name, data) + data)
            partial.replace(folder / f"{name}{_SUFFIX}")
        finally:
            partial.unlink(missing_ok=True)
        _prune(folder)


def restore(entries: dict[tuple[str, ...], bytes]) -> None:
    """Store those of some entries that are absent. Each is given by the parts of its key."""
    folder = private_folder()
    for parts, data in entries.items():
        if folder and not (folder / f"{key(*parts)}{_SUFFIX}").exists():
            write(key(*parts), data)


def _prune(folder: Path) -> None:
    """Remove the oldest entries, and any partial one that a killed process left."""
    entries = []
    for path in folder.iterdir():
        if own := re.fullmatch(_OWN_FILE, path.name):
            written = path.stat().st_mtime
            if not own["partial"]:
                entries.append((written, path))
            elif written < time.time() - _ABANDONED_AFTER:
                path.unlink()
    if len(entries) > _KEEP:
        for _, path in sorted(entries)[: _KEEP // 2]:
            path.unlink()


def get_or_build(parts: tuple[str, ...], make: Callable[[], T], unused: tuple[str, ...] = ()) -> T:
    """Return the entry stored for these parts, or else make it and store it."""
    name = key(*parts, unused=unused)
    stored = read(name)
    value: T = pickle.loads(stored) if stored else make()
    if not stored:
        write(name, pickle.dumps(value))
    return value


@contextlib.contextmanager
def pause_gc() -> Iterator[None]:
    """Pause the garbage collector while many objects are built or loaded that will all be kept."""
    was_on = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if was_on:
            gc.enable()
