"""The command line."""

import gc
import io
import os
import sys

from radiolaw.cli.deciding import decide_if_plain


def main() -> None:
    # A redirected stream on Windows, or a C locale, would otherwise refuse Chinese.
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="backslashreplace")
    gc.disable()  # one case makes many objects and no garbage to speak of
    if decide_if_plain(sys.argv[1:]):
        os._exit(0)  # its output is flushed, and freeing every object would take a while
    from radiolaw.cli.group import radiolaw

    gc.set_threshold(50_000)
    gc.enable()
    radiolaw(prog_name="radiolaw")
