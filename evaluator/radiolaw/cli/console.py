"""What every command says, and how it ends on an error."""

import contextlib
import json
import os
import sys
from collections.abc import Callable, Iterator
from typing import Any

from radiolaw.errors import Error


def language() -> str:
    """Chinese under a Chinese locale, else English."""
    names = (os.environ.get(name) for name in ("LC_ALL", "LC_MESSAGES", "LANG"))
    name = next(filter(None, names), None)
    if name is None:
        import locale

        name = locale.getlocale()[0] or ""
    return "zh" if name.lower().startswith(("zh", "chinese")) else "en"


def echo_json(data: Any) -> None:
    print(json.dumps(data, ensure_ascii=False, indent=2), flush=True)


@contextlib.contextmanager
def reporting_errors(lang: Callable[[], str | None]) -> Iterator[None]:
    """Turn bad input into a message and exit status 2. `lang` is asked only then."""
    try:
        yield
    except Error as error:
        print(error.message(lang() or language()), file=sys.stderr)
        sys.exit(2)
    except BrokenPipeError:
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        sys.exit(0)
    except OSError as error:
        print(f"{error.filename or 'radiolaw'}: {error.strerror or error}", file=sys.stderr)
        sys.exit(2)
