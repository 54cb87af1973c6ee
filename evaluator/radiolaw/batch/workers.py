"""One function over a stream of chunks, on every core, in order and in bounded memory."""

import itertools
import os
import signal
import threading
from collections import deque
from collections.abc import Callable, Generator, Iterator
from typing import Any, TypeVar

from radiolaw.errors import refusal
from radiolaw.words import Words

A = TypeVar("A")
B = TypeVar("B")

SMALL_INPUT_CHUNKS = 10
"""Up to this many chunks take less time than starting the workers would."""
_MAX_WORKERS = 61  # the most that Windows allows
_STOPPED = Words(
    "工作程序意外中止（可能是記憶體不足），批次未完成。",
    "A worker process stopped, perhaps for want of memory; the batch is not complete.",
)

_work: Callable[[Any], Any]


def cores() -> int:
    allowed = getattr(os, "sched_getaffinity", None)
    return min(len(allowed(0)) if allowed else os.cpu_count() or 1, _MAX_WORKERS)


def in_order(work: Callable[[A], B], chunks: Iterator[A]) -> Generator[B, None, None]:
    """`map(work, chunks)`. `work` is pickled once for each worker."""
    first = list(itertools.islice(chunks, SMALL_INPUT_CHUNKS + 1))
    count = cores() if len(first) > SMALL_INPUT_CHUNKS else 1
    chunks = itertools.chain(first, chunks)
    yield from _pooled(work, chunks, count) if count > 1 else map(work, chunks)


def _pooled(work: Callable[[A], B], chunks: Iterator[A], count: int) -> Iterator[B]:
    import multiprocessing
    from concurrent.futures import BrokenExecutor, Future, ProcessPoolExecutor

    # Spawn everywhere: a fork would copy a whole workbook, and the progress bar's locks.
    pool = ProcessPoolExecutor(count, multiprocessing.get_context("spawn"), _start, (work,))
    pending: deque[Future[B]] = deque()
    try:
        for chunk in chunks:
            pending.append(pool.submit(_call, chunk))
            if len(pending) > 2 * count:
                yield pending.popleft().result()
        while pending:
            yield pending.popleft().result()
    except BrokenExecutor:
        raise refusal(_STOPPED) from None
    finally:
        pool.shutdown(cancel_futures=True)


def _start(work: Callable[[Any], Any]) -> None:
    global _work
    _work = work
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # the parent answers Ctrl-C
    threading.Thread(target=_end_with_parent, daemon=True).start()


def _end_with_parent() -> None:
    import multiprocessing

    parent = multiprocessing.parent_process()
    if parent:
        parent.join()
        os._exit(1)


def _call(chunk: Any) -> Any:
    return _work(chunk)
