"""Reads `charts.yaml`, and checks it against its schema and against the rules."""

import contextlib
from collections.abc import Collection, Iterator
from decimal import Decimal
from typing import Any, NamedTuple

from radiolaw.bundle import Bundle
from radiolaw.corpus import file_schemas
from radiolaw.errors import InputDiagnostic, InputError, input_error, suggestion
from radiolaw.intake import documents
from radiolaw.intake.errors import quoted
from radiolaw.model.catalogue import FactEntry
from radiolaw.render.format_value import format_value
from radiolaw.semantics.amendments import Amendment
from radiolaw.site import messages
from radiolaw.text.localized import Localized, join
from radiolaw.values.units import LEVELS, SCALES
from radiolaw.workbench.testing.inheritance import ancestry


class Strip(NamedTuple):
    """A spectrum strip. Here and below, `at` is the place in the file, for errors."""

    key: str
    title: Localized
    at: str
    provisions: list[str]


class Spectrum(NamedTuple):
    """The spectrum page as it is written. `spectrum_plan` checks it against the program."""

    title: Localized
    at: str
    entry: dict[str, Any]


class Axis(NamedTuple):
    """A horizontal axis, whose value all of `facts` take."""

    facts: list[FactEntry]
    low: Decimal
    high: Decimal

    @property
    def unit(self) -> str:
        return self.facts[0].type.name

    @property
    def label(self) -> Localized:
        return join((fact.label for fact in self.facts), "＝", " = ")


class Series(NamedTuple):
    """A panel. `facts` are as written, with the plot's; `own` names those that it adds."""

    at: str
    axis: Axis
    facts: dict[str, Any]
    own: list[tuple[Localized, Localized]]


class Plot(NamedTuple):
    key: str
    title: Localized
    at: str
    decision: str
    value: str
    in_ppm: bool
    named_by: str | None
    axis: Axis
    fixed: list[tuple[Localized, Localized]]
    series: list[Series]


class ChartEntry(NamedTuple):
    """A chart as it is written. `since` are the amendments after the edition that wrote it."""

    key: str
    fields: dict[str, Any]
    at: str
    since: list[Amendment]


def entries(bundle: Bundle) -> list[ChartEntry]:
    """List an edition's charts and those before it. A later one replaces any of the same key."""
    found: dict[str, ChartEntry] = {}
    for folder, since in reversed(list(ancestry(bundle.folder))):
        path, name = folder / "charts.yaml", f"{folder.resolve().name}/charts.yaml"
        content = documents.read_file(path, name) if path.exists() else None
        file_schemas.validate("charts", content, name)
        for key, fields in (content or {}).items():
            found[key] = ChartEntry(key, fields, f"{name}: {key}", since)
    return list(found.values())


def read(entry: ChartEntry, bundle: Bundle) -> Strip | Plot:
    """Check a chart against the rules. Its provisions take their new numbers, unless deleted."""
    key, fields, at, since = entry
    title = Localized(**fields["title"])
    if "provisions" not in fields:
        return _plot(key, title, fields, at, bundle)
    cited = fields["provisions"]
    for amendment in since:
        cited = list(filter(None, map(amendment.new_id, cited)))
    if not cited:
        raise input_error(messages.NO_BANDS.fill(cite=", ".join(fields["provisions"])), path=at)
    require_known(cited, bundle.catalogue.provisions, f"{at}.provisions")
    return Strip(key, title, f"{at}.provisions", cited)


@contextlib.contextmanager
def errors_at(at: str) -> Iterator[None]:
    """Report an error about facts as one about the part of the file that gave them."""
    try:
        yield
    except InputError as error:
        raise InputError(
            InputDiagnostic(f"{at}: {path}" if path else at, why) for path, why in error.problems
        ) from None


def require_known(names: Collection[str], known: Collection[str], at: str) -> None:
    for name in (quoted(name) for name in names if name not in known):
        raise input_error(messages.NO_SUCH_NAME.fill(name=name), suggestion(name, known), path=at)


def _plot(key: str, title: Localized, entry: dict[str, Any], at: str, bundle: Bundle) -> Plot:
    decision, shared, catalogue = entry["decision"], entry.get("facts", {}), bundle.catalogue
    require_known([decision], bundle.decisions, f"{at}.decision")

    def converted(facts: dict[str, Any], at: str) -> dict[str, Any]:
        require_known(facts, catalogue.decisions[decision].facts, at)
        with errors_at(at):
            return bundle.read_facts(decision, facts)

    def held(written: dict[str, Any], axis: Axis, at: str) -> list[tuple[Localized, Localized]]:
        """The label and the value of each fact that is held fixed."""
        facts = converted(written, at)
        for fact in axis.facts:
            if fact.key in written:
                raise input_error(messages.ON_AXIS.fill(key=fact.key), path=at)
        given = ((catalogue.facts[key], facts[key]) for key in written if key in facts)
        return [(fact.label, format_value(value, fact.type, catalogue)) for fact, value in given]

    def read_axis(written: dict[str, Any], at: str) -> Axis:
        require_known(written["facts"], catalogue.decisions[decision].facts, f"{at}.facts")
        facts = [catalogue.facts[key] for key in written["facts"]]
        key, type_ = facts[0].key, facts[0].type
        linear = type_.kind == "quantity" and type_.name in SCALES.keys() - {*LEVELS, "dB", "ratio"}
        if not linear or any(fact.type != type_ for fact in facts):
            raise input_error(messages.AXIS_KIND, path=f"{at}.facts")
        ends = (converted({key: written[end]}, f"{at}.{end}") for end in ("from", "to"))
        low, high = (Decimal(end.get(key, 0)) for end in ends)
        if not 0 < low < high:
            raise input_error(messages.AXIS_ENDS, path=at)
        return Axis(facts, low, high)

    axis = read_axis(entry["axis"], f"{at}.axis")
    fixed, series = held(shared, axis, f"{at}.facts"), []
    for number, item in enumerate(entry["series"]):
        where = f"{at}.series[{number}]"
        its = read_axis(entry["axis"] | item.get("axis", {}), f"{where}.axis")
        if its.unit != axis.unit or its.low < axis.low or its.high > axis.high:
            raise input_error(messages.OUTSIDE_AXIS, path=f"{where}.axis")
        own = held(item["facts"], its, f"{where}.facts")
        held(shared, its, f"{where}.axis")
        series.append(Series(where, its, shared | item["facts"], own))
    value, named_by = entry["value"], entry.get("named_by")
    return Plot(key, title, at, decision, value, "unit" in entry, named_by, axis, fixed, series)
