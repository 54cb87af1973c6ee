"""Pictures of the rules. An edition's `charts.yaml` says what to draw, and the rules give it."""

import contextlib
import logging
from collections.abc import Iterator
from typing import NamedTuple

from markupsafe import Markup

from radiolaw.bundle import Bundle
from radiolaw.errors import InputError, in_both, input_error
from radiolaw.semantics.program import Program
from radiolaw.site import messages
from radiolaw.site.charts import curves, panels, plan, spectrum, spectrum_plan
from radiolaw.text import provisions
from radiolaw.text.localized import Localized


class Chart(NamedTuple):
    """A drawn chart and the provisions it comes from. `html` leaves the heading to the page."""

    key: str
    title: Localized
    provisions: list[str]
    html: Markup


def draw_charts(bundle: Bundle, program: Program) -> list[Chart]:
    """Draw the edition's charts. A bad one of its own raises an `InputError`.

    An inherited chart that its rules no longer fit is left out, with a warning.
    """
    found = []
    for entry in plan.entries(bundle):
        if "lists" not in entry.fields:
            with _leaving_out_if_inherited(entry):
                found.append(_draw(plan.read(entry, bundle), bundle, program))
    return found


def plan_spectrum(bundle: Bundle, program: Program) -> spectrum_plan.SpectrumPlan | None:
    """The plan of the edition's spectrum page: the latest that a `charts.yaml` declares."""
    declared = [entry for entry in plan.entries(bundle) if "lists" in entry.fields]
    declared.sort(key=lambda entry: len(entry.since))
    if declared[1:] and len(declared[0].since) == len(declared[1].since):
        raise input_error(messages.ONE_SPECTRUM, path=declared[1].at)
    for entry in declared[:1]:
        with _leaving_out_if_inherited(entry):
            page = plan.Spectrum(Localized(**entry.fields["title"]), entry.at, entry.fields)
            return spectrum_plan.check(page, bundle, program)
    return None


@contextlib.contextmanager
def _leaving_out_if_inherited(entry: plan.ChartEntry) -> Iterator[None]:
    try:
        yield
    except InputError as error:
        if not entry.since:
            raise
        logging.getLogger(__name__).warning(messages.CHART_LEFT_OUT.fill(why=in_both(error)).both())


def _draw(chart: plan.Strip | plan.Plot, bundle: Bundle, program: Program) -> Chart:
    if isinstance(chart, plan.Strip):
        cited, html = chart.provisions, spectrum.draw(chart, program, bundle.catalogue)
    else:
        traced = curves.trace(chart, bundle, program)
        tops = {provisions.top(cite) for curve in traced for cite in curve.citations}
        cited = [cite for cite in program.provisions if cite in tops]
        html = panels.draw(chart, traced, bundle.catalogue)
    return Chart(chart.key, chart.title, cited, html)
