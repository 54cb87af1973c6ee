"""Finds the fact that a key or a column's header names, and the unit that it gives."""

import functools
import re
from collections import Counter
from collections.abc import Iterator
from typing import NamedTuple

from radiolaw.errors import suggestion
from radiolaw.intake import messages
from radiolaw.intake.characters import index_names
from radiolaw.intake.errors import BadValueError, bad_value, quoted
from radiolaw.intake.limits import MAX_NAME
from radiolaw.intake.measures import is_unit, unit_named
from radiolaw.model.catalogue import FactEntry
from radiolaw.model.schemas import accepted_units
from radiolaw.model.types import Type
from radiolaw.text.folding import folded, normalised
from radiolaw.text.localized import Localized, nearest

_BRACKETED = re.compile(r"[(\[【〔](?: ?(?:單位|unit) ?:?)?(.*)[)\]】〕]", re.I)
_INNER = re.compile(r"[(\[]([^()\[\]]+)[)\]]")
_BREAK = re.compile(r"[ _/,:-]+|(?=[(\[【〔])|(?<=[^ -~])")
_SHORTLIST = 5
_LONGEST_UNIT = 24
_HINTS = {
    "boolean": re.compile(r"y/n|yes/no|true/false|是/?否|有/?無"),
    "date": re.compile(r"(民國|西元)年?|日期|年/?月/?日|y{3,4}[/.]?mm[/.]?dd"),
}


class Key(NamedTuple):
    """What a name means: a fact, and the unit of figures given under it."""

    fact: FactEntry
    unit: str | None


class BadKeyError(BadValueError):
    """A name that cannot be used. `key` is the fact's, where it is known."""

    def __init__(self, key: str, what: Localized) -> None:
        super().__init__(what)
        self.key = key


def resolve(written: str, declared: dict[str, FactEntry]) -> Key | None:
    """Find the fact that is named, if any. A wrong or ambiguous unit raises `BadKeyError`."""
    if written in declared:
        return Key(declared[written], None)
    return _resolve(written, _index(declared)) if len(written) <= MAX_NAME else None


def split_unit(written: str) -> tuple[str, str | None]:
    """Part any header into its name and its unit. `100 Hz` and 萬瓦 end in no plain unit."""
    text = normalised(written[:MAX_NAME])
    if (whole := _BRACKETED.fullmatch(text)) and is_unit(whole[1]):
        return "", whole[1]
    for head, tail, bracketed in _splits(text):
        if is_unit(tail) and (bracketed or not head[-1].isnumeric()):
            return head, tail
    inner = [it for it in _INNER.finditer(text) if is_unit(it[1])]
    return (
        (text.replace(inner[0][0], " ").strip(), inner[0][1]) if len(inner) == 1 else (text, None)
    )


def near_miss(written: str, declared: dict[str, FactEntry]) -> str | None:
    """Find the name that was probably meant by one that `resolve` does not know.

    That is a slip of a character or so, or half of a name with a unit that fits the fact.
    A name with a word added, such as station_id, is another column.
    """
    text = normalised(written[:MAX_NAME])
    head, unit = next(((h, tail) for h, tail, _ in _splits(text) if is_unit(tail)), (text, ""))
    name = folded(head)
    known = {folded(spelt): (spelt, fact) for fact in declared.values() for spelt in _names(fact)}
    alike = (other for other in known if abs(len(other) - len(name)) <= 1)
    found = nearest(name, alike, 0.8 if name.isascii() else 0.75)
    if unit and not found:
        fitting = [other for other, (_, fact) in known.items() if is_unit(unit, units_of(fact))]
        within = (other for other in fitting if name and (name in other or other in name))
        found = nearest(name, within, 0.4) or nearest(name, fitting, 0.7 if name.isascii() else 0.5)
    return known[found][0] if found else None


def suggest(written: str, declared: dict[str, FactEntry]) -> Localized:
    """Return a "did you mean" sentence for an unknown key, or empty words when nothing is near."""
    return _suggest(written, _index(declared))


def is_alias(written: str, fact: FactEntry) -> bool:
    """Whether a name that `resolve` takes for this fact is one of its other names."""
    text = normalised(written)
    heads = (head for head, tail, bracketed in _splits(text) if bracketed or is_unit(tail))
    return _own_spellings(fact).isdisjoint(map(folded, (text, *heads)))


def _own_spellings(fact: FactEntry) -> set[str]:
    return set(map(folded, (*_names(fact), fact.name + fact.key, fact.key + fact.name)))


def _names(fact: FactEntry) -> tuple[str, ...]:
    return (*fact.label, fact.name, fact.key)


class _Index:
    """Facts by folded name. A key or a name hides another fact's label."""

    def __init__(self, declared: dict[str, FactEntry]) -> None:
        self._declared, facts = declared, declared.items()
        self._keys = index_names(
            (key, (*_own_spellings(fact), *fact.aliases)) for key, fact in facts
        )
        self._keys |= index_names((key, (key, fact.name)) for key, fact in facts)

    @functools.cached_property
    def _by_bigram(self) -> dict[str, list[str]]:
        found: dict[str, list[str]] = {}
        for name in (*self._declared, *(fact.name for fact in self._declared.values())):
            for bigram in _bigrams(name):
                found.setdefault(bigram, []).append(name)
        return found

    def shortlist(self, written: str) -> list[str]:
        """List the few keys and names most like a text. To compare it with them all is slow."""
        shared: Counter[str] = Counter()
        for bigram in _bigrams(written):
            shared.update(self._by_bigram.get(bigram, ()))
        ranked = sorted(shared, key=lambda name: (len(name) + len(written)) / shared[name])
        return ranked[:_SHORTLIST]

    def find(self, name: str) -> FactEntry | None:
        found = self._keys.get(folded(name), [])
        if len(found) > 1:
            advice = messages.WRITE_ONE_OF.fill(all=", ".join(found))
            error = bad_value(name, messages.AMBIGUOUS_FACT, advice)
            raise BadKeyError(quoted(name), error.what)
        return self._declared[found[0]] if found else None


def _bigrams(name: str) -> list[str]:
    padded = f" {name.casefold()} "
    return list(dict.fromkeys(padded[n : n + 2] for n in range(len(padded) - 1)))


_INDEXES: dict[int, _Index] = {}


def _index(declared: dict[str, FactEntry]) -> _Index:
    """Get or build the index of some facts. It keeps them alive, so their id stays theirs."""
    index = _INDEXES.get(id(declared))
    if index is None:
        if len(_INDEXES) >= 64:
            _INDEXES.clear()
        index = _INDEXES[id(declared)] = _Index(declared)
    return index


@functools.lru_cache(maxsize=2048)
def _suggest(written: str, index: _Index) -> Localized:
    return suggestion(written, index.shortlist(written))


@functools.lru_cache(maxsize=2048)
def _resolve(written: str, index: _Index) -> Key | None:
    text = normalised(written)
    if fact := index.find(text):
        has_own_unit = folded(text) not in _own_spellings(fact)  # as an alias may: 發射頻率(MHz)
        tails = (tail for _, tail, _ in _splits(text) if has_own_unit)
        unit = next((tail for tail in tails if is_unit(tail, units_of(fact))), None)
        return Key(fact, unit and unit_named(unit, units_of(fact), text))
    for head, tail, bracketed in _splits(text):
        if (bracketed or (len(tail) <= _LONGEST_UNIT and is_unit(tail))) and (
            fact := index.find(head)
        ):
            try:
                return Key(fact, _unit(tail, fact, text))
            except BadValueError as error:
                if not is_unit(tail) and folded(head) not in _own_spellings(fact):
                    continue  # with a remark, an alias may be a column of the user's own
                raise BadKeyError(fact.key, error.what) from None
    return None


def _splits(text: str) -> Iterator[tuple[str, str, bool]]:
    """Yield each split into a name and a possible unit, and whether that was in brackets."""
    for gap in _BREAK.finditer(text):
        head, tail = text[: gap.start()], text[gap.end() :]
        inside = _BRACKETED.fullmatch(tail)
        if head and tail:
            yield head, inside[1] if inside else tail, bool(inside)


def _scalar(fact: FactEntry) -> Type:
    return fact.type.inner if fact.type.kind == "list" else fact.type


def units_of(fact: FactEntry) -> list[str]:
    """List the units that a fact, or each entry of it, may be given in."""
    type_ = _scalar(fact)
    measured = type_.inner if type_.kind == "range" else type_
    has_unit = measured.kind == "quantity" and measured.name
    return accepted_units(type_, fact.relative) if has_unit else []


def _unit(written: str, fact: FactEntry, whole: str) -> str | None:
    """Read what follows a fact's name: a unit, or None for a harmless hint such as (Y/N)."""
    hint = _HINTS.get(_scalar(fact).kind)
    remark = folded(written)
    if remark in map(folded, (*_names(fact), *fact.aliases)) or (hint and hint.fullmatch(remark)):
        return None
    if accepted := units_of(fact):
        return unit_named(written, accepted, whole)
    name = Localized(fact.name, fact.key)
    raise bad_value(whole, messages.NO_REMARK.fill(name=name))
