"""Reads the edition and the day that a request's query asks for."""

from urllib.parse import parse_qsl

from radiolaw.errors import input_error, suggestion
from radiolaw.model.catalogue import AS_OF
from radiolaw.service import messages
from radiolaw.service.limits import MAX_PARAMETERS
from radiolaw.text.localized import nearest

_CHOOSING = ("edition", AS_OF)


def edition_and_day(query: str) -> tuple[str | None, str | None]:
    """Read a query string. A misspelt name is refused, since ignoring it would apply other law."""
    try:
        pairs = parse_qsl(query, keep_blank_values=True, max_num_fields=MAX_PARAMETERS)
    except ValueError:
        raise input_error(messages.MANY_PARAMETERS.fill(n=MAX_PARAMETERS)) from None
    given: dict[str, str] = {}
    for name, value in pairs:
        if name in _CHOOSING:
            if given.setdefault(name, value) != value:
                raise input_error(messages.TWO_VALUES, path=name)
        elif nearest(name, _CHOOSING, cutoff=0.8):
            raise input_error(messages.NO_PARAMETER, suggestion(name, _CHOOSING), path=name)
    return given.get("edition") or None, given.get(AS_OF) or None
