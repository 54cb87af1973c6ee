"""The command line."""

import gc
import io
import sys

from radiolaw.cli.signals import INTERRUPTED


def main() -> None:
    # A redirected stream on Windows, or a C locale, would otherwise refuse Chinese.
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="backslashreplace")
    gc.set_threshold(100_000)  # modules and compiled rules are many objects, and none is garbage
    try:
        from radiolaw.cli.group import radiolaw

        radiolaw(prog_name="radiolaw")
    except KeyboardInterrupt:  # before the command began
        sys.exit(INTERRUPTED)
    finally:
        gc.freeze()  # nor need they be searched for cycles on the way out
