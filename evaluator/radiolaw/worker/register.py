"""Decides a register in the browser, as `radiolaw batch` does, and writes its template.

A file comes and goes as {"name": ..., "data": bytes}, and words go as {"zh": ..., "en": ...}.
A request that cannot be met is answered with {"refusal": words}.
"""

import io
from typing import Any

from radiolaw.batch import advice, messages, profile
from radiolaw.batch import template as template_workbook
from radiolaw.batch.columns import Columns
from radiolaw.batch.options import Options
from radiolaw.batch.run import BatchRun
from radiolaw.errors import Error, in_both
from radiolaw.intake import examples
from radiolaw.intake.normaliser import normalise
from radiolaw.worker.files import File, on_disk
from radiolaw.worker.host import Host, Progress


def decide(
    host: Host,
    progress: Progress,
    query: str,
    decision: str,
    lang: str,
    register: File,
    profile_file: File | None = None,
) -> dict[str, Any]:
    """Return the result workbook in `lang`, with all that the command says about the run.

    Where options would mend some rows, "profile" is the text of a profile that has them.
    """
    workbook = io.BytesIO()
    try:
        bundle, options = host.bundle(query), Options()
        bundle.require(decision)
        if profile_file:
            with on_disk(profile_file) as path:
                options = profile.read(path)
        catalogue = bundle.catalogue
        run = BatchRun(bundle, Columns(catalogue, decision, options), "xlsx", lang, parallel=False)
        with on_disk(register) as path:
            run.decide_file(
                path,
                options.layout,
                workbook,
                lambda rows, share: progress({"rows": rows, "share": share}),
            )
    except Error as error:
        return {"refusal": in_both(error)._asdict()}
    # The page introduces the options in its own words, since it has no command to add them to.
    advice_lines = [it for it in advice.lines(run.mends, catalogue) if it != messages.ADD_OPTIONS]
    advised = advice.as_options(run.mends, catalogue)
    mended = profile.overridden(options, advised, [catalogue])
    return {
        "workbook": workbook.getvalue(),
        "edition": catalogue.edition.title._asdict(),
        "notice": catalogue.edition.notice._asdict(),
        "tally": run.tally()._asdict(),
        "errors": run.counts["error"],
        "account": [line._asdict() for line in run.account()],
        "advice": [line._asdict() for line in advice_lines],
        "profile": "" if advised == Options() else profile.as_yaml(mended),
    }


def template(host: Host, _: Progress, query: str, decision: str, lang: str) -> dict[str, Any]:
    """Return a workbook to fill in, with the decision's example as its first row."""
    workbook = io.BytesIO()
    try:
        bundle = host.bundle(query)
        bundle.require(decision)
        facts = normalise(examples.facts(bundle.folder, decision), decision, bundle.catalogue)
        template_workbook.write(workbook, facts, decision, bundle, lang)
    except Error as error:
        return {"refusal": in_both(error)._asdict()}
    return {"workbook": workbook.getvalue()}
