"""The spectrum page: reference data as tables by band, from which its script draws a chart."""

import itertools
from typing import NamedTuple

from radiolaw.model.catalogue import Catalogue
from radiolaw.render.format_value import entry_details, format_value
from radiolaw.site import messages
from radiolaw.site.charts.spectrum_plan import Listing, SpectrumPlan
from radiolaw.site.pages import Page
from radiolaw.text import provisions
from radiolaw.text.localized import Localized, join
from radiolaw.values.reference import Entry

ASSETS = "assets/spectrum/"
"""The folder that only this page uses."""


class BandEntry(NamedTuple):
    """An entry in words. `group` is the number of its lane, if it is drawn."""

    name: Localized
    details: Localized | None
    group: int | None
    hatched: bool


class Band(NamedTuple):
    low: float
    high: float
    label: Localized
    entries: list[BandEntry]


class BandTable(NamedTuple):
    title: Localized
    bands: list[Band]


def spectrum_page(plan: SpectrumPlan, catalogue: Catalogue) -> Page:
    fields = plan.listings[0].fields
    hatched = [
        format_value(option, fields[key].type, catalogue)
        for key, options in plan.hatched.items()
        for option in options
    ]
    cited = catalogue.decisions[plan.decision].provisions
    return Page(
        "spectrum/",
        plan.title,
        "spectrum.html",
        plan=plan,
        tables=[BandTable(it.title, _bands(it, plan, catalogue)) for it in plan.listings],
        hatching=messages.HATCHED.fill(options=join(hatched)) if hatched else None,
        provisions=list(dict.fromkeys(map(provisions.top, cited))),
    )


def _bands(listing: Listing, plan: SpectrumPlan, catalogue: Catalogue) -> list[Band]:
    """A row for each band, in order of frequency, with all the entries that have it."""
    is_drawn, named_by = listing is plan.listings[0], listing.named_by
    lanes = {option: n for n, group in enumerate(plan.groups) for option in group.options}
    others = {key: it for key, it in listing.fields.items() if key not in (listing.band, named_by)}

    def band_entry(entry: Entry) -> BandEntry:
        details = entry_details(entry, others, catalogue)
        return BandEntry(
            format_value(entry[named_by], listing.fields[named_by].type, catalogue),
            join(details, "，", ", ") if details else None,
            lanes[entry[named_by]] if is_drawn else None,
            is_drawn and any(entry[key] in options for key, options in plan.hatched.items()),
        )

    ordered = sorted(listing.entries, key=lambda entry: entry[listing.band][:2])
    return [
        Band(
            float(hertz.low),
            float(hertz.high),
            format_value(hertz, listing.fields[listing.band].type, catalogue),
            [band_entry(entry) for entry in entries],
        )
        for hertz, entries in itertools.groupby(ordered, lambda entry: entry[listing.band])
    ]
