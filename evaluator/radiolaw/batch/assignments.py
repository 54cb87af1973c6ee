"""Facts written as FACT=VALUE, each value spelt as it would be in a register's cell."""

from collections.abc import Iterable
from typing import Any

from radiolaw.batch import cells, headers, messages
from radiolaw.errors import input_error, suggestion
from radiolaw.intake.errors import BadValueError, quoted
from radiolaw.intake.normaliser import normalise
from radiolaw.intake.spellings import is_empty
from radiolaw.model.catalogue import Catalogue


def with_assignments(
    facts: object, pairs: Iterable[tuple[str, str]], catalogue: Catalogue, decision: str
) -> dict[str, Any]:
    """Return `facts` with each named fact or field replaced. An empty value removes it."""
    ignored: list[str] = []
    merged = normalise(facts, decision, catalogue, ignored)
    merged |= dict.fromkeys(ignored, "ignored")
    assigned: list[headers.Target] = []
    for name, text in pairs:
        try:
            target = headers.target(name, catalogue.facts, catalogue)
            if target is None:
                used = [catalogue.facts[key] for key in catalogue.decisions[decision].facts]
                near = suggestion(name, [it for fact in used for it in (fact.key, fact.name)])
                raise input_error(messages.NO_SUCH_FACT.fill(name=quoted(name)), near)
            read = cells.reader(catalogue, target.entry, target.unit, False)
            value = None if is_empty(text) else read(text)
        except BadValueError as error:
            raise input_error(error.what, path=quoted(name)) from None
        for other in filter(target.overlaps, assigned):
            raise input_error(messages.SAME_FACT.fill(first=other.name, second=target.name))
        assigned.append(target)
        if target.parent and not isinstance(merged.get(target.parent), dict):
            merged[target.parent] = {}
        (merged[target.parent] if target.parent else merged)[target.entry.key] = value
    return merged
