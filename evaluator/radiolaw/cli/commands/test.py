"""`radiolaw test`: run the worked cases, with their coverage and mutation tests."""

import itertools
import sys
from collections.abc import Iterator
from textwrap import indent
from typing import Any

import click

from radiolaw.bundle import Bundle, load
from radiolaw.cli import messages
from radiolaw.cli.console import echo_json, progress_bar
from radiolaw.cli.faults import place_json
from radiolaw.cli.options import edition_options, format_option, lang_option
from radiolaw.corpus import policies as folders
from radiolaw.errors import Error, Location, input_error
from radiolaw.text import provisions
from radiolaw.text.localized import Language
from radiolaw.workbench.testing import coverage, suite
from radiolaw.workbench.testing.cases import WorkedCase
from radiolaw.workbench.testing.messages import RULE_KINDS

Data = dict[str, Any]

_MUTANT_KINDS = ("survived", "harmless", "acknowledged")


@click.command("test")
@click.argument("wanted", nargs=-1, metavar="[FILE|WORDS]...")
@click.option(
    "--coverage",
    "cover",
    is_flag=True,
    help="列出沒有案例用到的規則。 List the rules that no case exercises.",
)
@click.option(
    "--mutate",
    is_flag=True,
    help="更動各門檻與界限，列出案例未察覺者。 List changes to thresholds that no case notices.",
)
@click.option(
    "--only",
    multiple=True,
    metavar="PROVISION",
    help="只更動這個條次，可重複。 Mutate only this provision; may be repeated.",
)
@edition_options
@lang_option
@format_option
def command(
    wanted: tuple[str, ...],
    cover: bool,
    mutate: bool,
    only: tuple[str, ...],
    policies: str | None,
    edition: str | None,
    lang: Language,
    form: str,
) -> None:
    """執行案例。 Run the worked cases.

    FILE is a file of cases. WORDS choose the cases that have them in their name, file name or
    decision. With neither, every case of the edition is run.
    """
    if only and not mutate:
        raise input_error(messages.ONLY_NEEDS_MUTATE)
    folder = folders.locate(policies, edition)
    try:
        bundle = load(policies, edition=edition)
        chosen = suite.choose(folder, wanted)
    except Error as error:
        message = error.message(lang)
        echo_json({"ok": False, "error": message}) if form == "json" else click.echo(message)
        sys.exit(1)
    limited = [_provision(written, bundle) for written in only]
    say = click.echo if form == "text" else lambda _: None

    runs = [suite.attempt(case, bundle) for case in chosen]
    failures = [_failure(run, lang) for run in runs if run.mismatches]
    data: Data = {"ok": not failures, "cases": len(runs), "failures": failures}
    say("\n".join(_cases_text(data, lang)))
    if any(it["file"].startswith("../") and it["file"] not in wanted for it in failures):
        say(messages.INHERITED_FAILED.fill(folder=folder / "cases").say(lang))
    if cover:
        data["coverage"] = _coverage(runs, bundle, lang)
        data["ok"] &= not data["coverage"]["missed"]
        say("\n".join(_coverage_text(data["coverage"], lang)))
    if mutate and failures:
        data["mutation"] = None
        say(messages.NOT_MUTATED.say(lang))
    elif mutate:
        data["mutation"] = _mutation(chosen, limited, bundle, lang)
        data["ok"] &= not data["mutation"]["survived"]
        say("\n".join(_mutation_text(data["mutation"], lang)))
    if form == "json":
        echo_json(data)
    sys.exit(0 if data["ok"] else 1)


def _provision(written: str, bundle: Bundle) -> str:
    found = provisions.identify(written)
    if not found or not any(provisions.within(key, found) for key in bundle.catalogue.provisions):
        raise input_error(messages.NO_SUCH_PROVISION.fill(name=written), path="--only")
    return found


def _failure(run: suite.CaseRun, lang: Language) -> Data:
    case, result, mismatches = run
    return {
        "file": case.file,
        "line": case.line,
        "name": case.name.say(lang),
        "differences": [m._asdict() | {"why": m.why.say(lang).strip()} for m in mismatches],
        "explanation": result and result.explain(lang),
    }


def _place(at: Location, bundle: Bundle, lang: str) -> Data:
    entry = bundle.catalogue.provisions.get(at.provision or "")
    # Loaded rules know where the label omits a sole paragraph.
    return place_json(at, lang) | {
        "label": entry and entry.label.say(lang),
        "text": at.text.strip(),
    }


def _coverage(runs: list[suite.CaseRun], bundle: Bundle, lang: str) -> Data:
    results = (run.result for run in runs if run.result and not run.mismatches)
    rules, missed = coverage.measure(bundle.catalogue, results)
    return {
        "rules": rules,
        "exercised": rules - len(missed),
        "missed": [_place(rule.at, bundle, lang) | {"kind": rule.kind} for rule in missed],
    }


def _mutation(chosen: list[WorkedCase], only: list[str], bundle: Bundle, lang: str) -> Data:
    from radiolaw.workbench.mutation import survivors

    with progress_bar(sys.stderr.isatty(), messages.MUTATING.say(lang)) as report:
        sources = folders.Sources(bundle.folder)
        outcome = survivors(
            sources, chosen, only, lambda done, total: report(done, done / (total or 1))
        )
    data: Data = {"tried": outcome.tried}
    for key in _MUTANT_KINDS:
        data[key] = [
            _place(mutant.at, bundle, lang)
            | {"change": mutant.change.say(lang)}
            | ({"reason": mutant.reason} if mutant.reason else {})
            for mutant in getattr(outcome, key)
        ]
    return data


def _cases_text(data: Data, lang: str) -> Iterator[str]:
    for failure in data["failures"]:
        yield f"{failure['file']}:{failure['line']}: {failure['name']}"
        for difference in failure["differences"]:
            both = messages.EXPECTED.fill(**difference).say(lang)
            yield f"  {difference['key']}"
            yield indent(f"{both}\n{difference['why']}".strip(), "    ")
        if failure["explanation"]:
            yield "\n" + indent(failure["explanation"].rstrip(), "  │ ", lambda _: True)
        yield ""
    failed = len(data["failures"])
    yield messages.CASE_COUNT.fill(
        cases=data["cases"], passed=data["cases"] - failed, failed=failed
    ).say(lang)


def _by_provision(title: str, places: list[Data], notes: list[str]) -> Iterator[str]:
    if not places:
        return
    yield f"\n{title}"
    noted = zip(places, notes, strict=True)
    for label, group in itertools.groupby(noted, lambda pair: pair[0]["label"] or pair[0]["file"]):
        yield label
        for place, note in group:
            yield f"  {place['file']}:{place['line']}  {note}\n    {place['text']}"
    yield ""


def _coverage_text(data: Data, lang: str) -> Iterator[str]:
    kinds = [RULE_KINDS[rule["kind"]].say(lang) for rule in data["missed"]]
    yield from _by_provision(messages.MISSED.say(lang), data["missed"], kinds)
    # Rounded down, so that 100 means all.
    percent = 100 * data["exercised"] // data["rules"] if data["rules"] else 100
    yield messages.COVERAGE.fill(percent=percent, **data).say(lang)


def _mutation_text(data: Data, lang: str) -> Iterator[str]:
    # The line that is printed under an acknowledged change ends with its reason.
    for title, key in ((messages.ACKNOWLEDGED, "acknowledged"), (messages.SURVIVED, "survived")):
        yield from _by_provision(
            title.say(lang), data[key], [mutant["change"] for mutant in data[key]]
        )
    counts = {key: len(data[key]) for key in _MUTANT_KINDS}
    yield messages.MUTATION_COUNT.fill(tried=data["tried"], **counts).say(lang)
