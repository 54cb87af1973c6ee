"""The command line."""

import gc
import io
import sys

from radiolaw.cli.deciding import decide_if_plain


def main() -> None:
    # A redirected stream on Windows, or a C locale, would otherwise refuse Chinese.
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="backslashreplace")
    gc.set_threshold(50_000)  # start-up makes many objects and little garbage
    try:
        if not decide_if_plain(sys.argv[1:]):
            from radiolaw.cli.group import radiolaw

            radiolaw(prog_name="radiolaw")
    finally:
        gc.freeze()  # nor is there any need to look for garbage on the way out
