"""Checks the entry of `charts.yaml` that declares the spectrum page, and fetches its data."""

from decimal import Decimal
from typing import Any, NamedTuple

from radiolaw.bundle import Bundle
from radiolaw.errors import input_error
from radiolaw.model.catalogue import Catalogue, FactEntry
from radiolaw.model.types import Type, quantity, range_of
from radiolaw.semantics.functions import range_field
from radiolaw.semantics.program import Program
from radiolaw.site import messages
from radiolaw.site.charts.plan import Spectrum, errors_at, require_known
from radiolaw.syntax import nodes as s
from radiolaw.text.localized import Localized
from radiolaw.values import reference

_HERTZ = quantity("Hz")


class Listing(NamedTuple):
    """A list of reference data. The field `band` places an entry, and `named_by` names it."""

    title: Localized
    entries: list[reference.Entry]
    fields: dict[str, FactEntry]
    band: str
    named_by: str


class LaneGroup(NamedTuple):
    """A lane of the chart, for the entries that `options` name."""

    title: Localized
    colour: str
    options: list[str]


class SpectrumPlan(NamedTuple):
    """The page's plan. The first of `listings` is drawn; `hatched` maps its fields to options."""

    title: Localized
    caution: Localized
    decision: str
    fact: str
    range_fact: str | None
    low: Decimal
    high: Decimal
    listings: list[Listing]
    groups: list[LaneGroup]
    hatched: dict[str, list[str]]


def check(spectrum: Spectrum, bundle: Bundle, program: Program) -> SpectrumPlan:
    """Resolve the names in the entry. One that does not fit the rules raises `InputError`."""
    entry, at, catalogue = spectrum.entry, spectrum.at, bundle.catalogue
    decision, fact = entry["decision"], entry["fact"]
    require_known([decision], bundle.decisions, f"{at}.decision")

    def require_fact(key: str, type_: Type) -> None:
        facts = (catalogue.facts[name] for name in catalogue.decisions[decision].facts)
        require_known([entry[key]], [it.key for it in facts if it.type == type_], f"{at}.{key}")

    def end(key: str) -> Decimal:
        with errors_at(f"{at}.{key}"):
            return Decimal(bundle.read_facts(decision, {fact: entry[key]}).get(fact, 0))

    require_fact("fact", _HERTZ)
    if "range_fact" in entry:
        require_fact("range_fact", range_of(_HERTZ))
    low, high = end("from"), end("to")
    if not 0 < low < high:
        raise input_error(messages.AXIS_ENDS, path=at)
    listings = [
        _listing(written, f"{at}.lists[{n}]", program, catalogue)
        for n, written in enumerate(entry["lists"])
    ]
    hatched, choices = entry.get("hatched", {}), _choices(listings[0].fields, catalogue)
    require_known(hatched, choices, f"{at}.hatched")
    for field, options in hatched.items():
        require_known(options, choices[field], f"{at}.hatched.{field}")
    return SpectrumPlan(
        spectrum.title,
        Localized(**entry["caution"]),
        decision,
        fact,
        entry.get("range_fact"),
        low,
        high,
        listings,
        _groups(entry["groups"], f"{at}.groups", listings[0], choices[listings[0].named_by]),
        hatched,
    )


def _choices(fields: dict[str, FactEntry], catalogue: Catalogue) -> dict[str, list[str]]:
    """The options of each field that is a required choice."""
    return {
        key: list(catalogue.choices[field.type.name])
        for key, field in fields.items()
        if field.type.kind == "choice" and not field.optional
    }


def _listing(written: dict[str, Any], at: str, program: Program, catalogue: Catalogue) -> Listing:
    files = {
        key: value
        for key, defined in program.definitions.items()
        if isinstance(value := defined.definition.value, s.DataFile)
    }
    require_known([written["list"]], files, f"{at}.list")
    file = files[written["list"]]
    record = file.type.inner.name
    band, fields = range_field(program.records[record].fields), catalogue.records[record]
    if band is None:
        raise input_error(messages.NO_BAND_FIELD, path=f"{at}.list")
    require_known([written["named_by"]], _choices(fields, catalogue), f"{at}.named_by")
    entries = reference.Packed(program.reference_data[file.digest]).entries
    return Listing(Localized(**written["title"]), entries, fields, band, written["named_by"])


def _groups(
    written: list[dict[str, Any]], at: str, drawn: Listing, options: list[str]
) -> list[LaneGroup]:
    """Read the groups. Each name in the data must be in one, or the chart would hide it."""
    groups = [LaneGroup(Localized(**it["title"]), it["colour"], it["options"]) for it in written]
    for n, group in enumerate(groups):
        require_known(group.options, options, f"{at}[{n}].options")
    for name in dict.fromkeys(entry[drawn.named_by] for entry in drawn.entries):
        if sum(name in group.options for group in groups) != 1:
            raise input_error(messages.NOT_IN_ONE_GROUP.fill(name=name), path=at)
    return groups
