"""`radiolaw check`: report what is wrong with the rules."""

import contextlib
import json
import sys
from collections.abc import Iterator
from pathlib import Path
from textwrap import indent
from typing import Any

import click
import yaml

from radiolaw.cli import messages
from radiolaw.cli.console import echo_json
from radiolaw.cli.faults import fault_json
from radiolaw.cli.options import edition_options, format_option, lang_option, text_option
from radiolaw.corpus import policies as folders
from radiolaw.corpus.official_text import TextComparison
from radiolaw.errors import InputError
from radiolaw.text.localized import Localized
from radiolaw.workbench import enacted_words
from radiolaw.workbench.analysis.defect import Defect
from radiolaw.workbench.check import CheckReport, check, watching


@click.command("check")
@click.option("--watch", is_flag=True, help="每次存檔後再檢查。 Check again on each save.")
@text_option
@edition_options
@lang_option
@format_option
def command(
    watch: bool, text: Path | None, policies: str | None, edition: str | None, lang: str, form: str
) -> None:
    """檢查規則，一次列出所有錯誤。 Report every fault in the rules.

    未指定 --edition 時，檢查所有版本。 Without --edition, every edition is checked.
    """
    words = enacted_words.compare(text, policies, edition) if text else None
    if not watch:
        report = check(policies, edition)
        echo_json(_data(report, words, lang)) if form == "json" else click.echo(
            _text(report, words, lang)
        )
        sys.exit(1 if report.faults else 0)
    folders.locate(policies, edition)
    with contextlib.suppress(KeyboardInterrupt):
        for _ in watching.saves(folders.root_of(policies)):
            _check_once_more(policies, edition, words, lang, form)
            click.echo(messages.WATCHING.say(lang), err=True)


def _check_once_more(
    policies: str | None, edition: str | None, words: TextComparison | None, lang: str, form: str
) -> None:
    try:
        report = check(policies, edition)
    except InputError as error:  # the folder was moved or emptied, and may come back
        click.echo(error.message(lang), err=True)
        return
    if form == "json":
        click.echo(json.dumps(_data(report, words, lang), ensure_ascii=False))
    else:
        click.clear()
        click.echo(_text(report, words, lang))


def _text(report: CheckReport, words: TextComparison | None, lang: str) -> str:
    def shown(severity: Localized, entries: list[Defect]) -> Iterator[str]:
        for _, fault, example in entries:
            yield f"{severity.say(lang)}: {fault.show(lang)}"
            if example:
                case = yaml.safe_dump(example, allow_unicode=True, sort_keys=False)
                yield f"  {messages.EXAMPLE_INPUT.say(lang)}\n{indent(case.rstrip(), '    ')}"
            yield ""

    lines = [*shown(messages.FAULT, report.faults), *shown(messages.WARNING, report.warnings)]
    if report.editions:
        lines.append(messages.EDITIONS_CHECKED.fill(editions=", ".join(report.editions)).say(lang))
    if uncompared := [name for name in report.editions if name not in report.compared]:
        lines.append(messages.NOT_COMPARED.fill(editions=", ".join(uncompared)).say(lang))
    lines += [] if report.tables_analysed else [messages.NOT_ANALYSED.say(lang)]
    total = messages.FAULT_COUNT.fill(faults=len(report.faults), warnings=len(report.warnings))
    compared = enacted_words.sentences(words) if words else []
    return "\n".join([*lines, *(line.say(lang) for line in (total, *compared))])


def _data(report: CheckReport, words: TextComparison | None, lang: str) -> dict[str, Any]:
    def as_json(entry: Defect) -> dict[str, Any]:
        return {"kind": entry.kind, **fault_json(entry.fault, lang), "example": entry.example}

    return {
        "ok": not report.faults,
        "faults": list(map(as_json, report.faults)),
        "warnings": list(map(as_json, report.warnings)),
        "editions": report.editions,
        "words_compared": bool(report.compared),
        "words_compared_in": report.compared,
        "tables_analysed": report.tables_analysed,
        **({"text": enacted_words.as_json(words, lang)} if words else {}),
    }
