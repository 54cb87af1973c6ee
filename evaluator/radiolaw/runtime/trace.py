"""Reading a trace: from its bits to provisions, readings, rules and presumptions."""

import functools
from typing import NamedTuple

from radiolaw.model.catalogue import Catalogue, Presumed
from radiolaw.text import provisions

_REMEMBERED = 4096


class Marks(NamedTuple):
    """What a trace holds. `citations` are in the order of the text, and `rules` by number."""

    citations: tuple[str, ...]
    readings: frozenset[str]
    rules: tuple[int, ...]
    presumed: tuple[Presumed, ...]


class Grounds:
    """What a result lists that depends only on its traces, and the edition that it comes from.

    A reading is listed if it was marked, or if it stands under a provision that is cited.
    `changed_later` are the later editions that changed any provision cited, and `unencoded`
    the amendments to them that no edition holds. Results that took one path share one of these,
    so a cache can be keyed on its identity.
    """

    def __init__(self, catalogue: Catalogue, deciding: Marks, consulted: Marks) -> None:
        self.edition, self.latest = catalogue.edition, catalogue.latest
        self.digest = catalogue.digest
        self.citations, self.presumed = deciding.citations, consulted.presumed
        self.assumed = tuple(dict(self.presumed))
        cited = {outer for cite in self.citations for outer in provisions.enclosing(cite)}
        self.readings = tuple(
            key
            for key, reading in catalogue.readings.items()
            if key in consulted.readings or (reading.standing and reading.cite in cited)
        )
        later = (catalogue.provisions[cite].changed_later for cite in self.citations)
        self.changed_later = tuple(sorted({name for names in later for name in names}))
        self.unencoded = tuple(it for it in catalogue.edition.unencoded if it.cite in cited)


def _set_bits(trace: int) -> list[int]:
    """Return the positions of the bits that are set, lowest first."""
    digits, found, position = f"{trace:b}"[::-1], [], -1
    while (position := digits.find("1", position + 1)) >= 0:
        found.append(position)
    return found


class TraceReader:
    """Decodes the traces of one edition. Most cases take one of a few paths, so it remembers."""

    def __init__(self, catalogue: Catalogue) -> None:
        self._catalogue = catalogue
        others = (bit for bit, mark in enumerate(catalogue.marks) if not mark.presumed)
        self.presumption_marks = ~sum(1 << bit for bit in others)  # with those given out later
        self.marks = functools.lru_cache(_REMEMBERED)(self._marks)
        self.grounds = functools.lru_cache(_REMEMBERED)(self._grounds)

    def _marks(self, trace: int) -> Marks:
        """Decode a trace, less the bits that a `Context` gave out at run time."""
        known, entries = self._catalogue.marks, self._catalogue.provisions
        found = [known[bit] for bit in _set_bits(trace) if bit < len(known)]
        cited = (mark.provision for mark in found if mark.provision)
        return Marks(
            tuple(sorted(cited, key=lambda cite: entries[cite].position)),
            frozenset(mark.reading for mark in found if mark.reading),
            tuple(sorted(mark.rule for mark in found if mark.rule is not None)),
            tuple(sorted(mark.presumed for mark in found if mark.presumed)),
        )

    def _grounds(self, deciding: int, whole_trace: int) -> Grounds:
        return Grounds(self._catalogue, self.marks(deciding), self.marks(whole_trace))
