"""`radiolaw diff`: compare two sets of rules."""

import sys
from collections import Counter
from pathlib import Path

import click

from radiolaw.batch import advice
from radiolaw.batch.destination import destination
from radiolaw.cli import messages
from radiolaw.cli.console import json_text
from radiolaw.cli.options import (
    edition_options,
    file_path,
    lang_option,
    output_option,
    texts_option,
)
from radiolaw.cli.registers import RegisterArguments, is_same_file, register_options
from radiolaw.errors import input_error
from radiolaw.text.localized import Localized
from radiolaw.workbench.diff import formats, official_words, ruleset, subjects
from radiolaw.workbench.diff.document import document
from radiolaw.workbench.diff.impact import RulesetComparison
from radiolaw.workbench.diff.outline import OutlineWriter
from radiolaw.workbench.diff.table.document import comparison_table, lacking_words

_BY_SUFFIX = {
    ".txt": "text",
    ".json": "json",
    ".md": "markdown",
    ".html": "html",
    ".htm": "html",
    ".odt": "odt",
}
# Each format for reading, with the most cases or rows that it shows under one provision.
_REPORTS = {
    "text": (formats.text, 5),
    "markdown": (formats.markdown, 100),
    "html": (formats.html, 100),
}


@click.command("diff")
@click.argument("old")
@click.argument("new")
@click.argument("file", required=False)
@click.option(
    "--decision", metavar="NAME", help="只比較這項判斷的結果。 Compare this decision's results."
)
@click.option(
    "--format",
    "form",
    type=click.Choice(["text", "json", "markdown", "html", "odt"]),
    help="輸出格式，預設依 OUT 的副檔名。 Output; the default follows OUT's extension, else text.",
)
@output_option
@texts_option
@register_options
@edition_options
@lang_option
def command(
    old: str,
    new: str,
    file: str | None,
    decision: str | None,
    form: str | None,
    output: str | None,
    texts: tuple[Path, ...],
    arguments: RegisterArguments,
    policies: str | None,
    edition: str | None,
    lang: str,
) -> None:
    """比較修正前後的規則與結果。 Compare two sets of rules, and their results.

    OLD and NEW are folders or editions. FILE is a register to decide in place of the cases.
    With -o 對照表.odt it writes the comparison table (修正條文對照表).
    """
    if not file and arguments.are_given():
        raise input_error(messages.NEEDS_REGISTER)
    source, target = file_path(file or None), file_path(output or None)
    form = _format(form, source, target)
    before, after = (ruleset.find(name, policies, edition) for name in (old, new))
    before.borrow_aliases(after)
    after.borrow_aliases(before)
    for note in official_words.supply(before, after, texts):
        click.echo(note.say(lang), err=True)
    if decision is not None and decision not in before.bundle.decisions:
        after.bundle.require(decision)
    mends: Counter[advice.Mend] = Counter()
    if file:
        reading: list[Localized] = []
        options = arguments.options(after.catalogue, before.catalogue)
        with (
            arguments.saving(options, (source, target)),
            subjects.register_rows(
                before, after, decision, source, options, mends, reading
            ) as rows,
        ):
            comparison = RulesetComparison(before, after, rows, Path(file).name)
        for line in reading:
            click.echo(line.say(lang), err=True)
    else:
        comparison = RulesetComparison(
            before, after, subjects.worked_cases(before, after, decision), None
        )
    with destination(target) as stream:
        stream.write(_report(comparison, form, lang))
    if form == "odt" and (warning := lacking_words(comparison)):
        click.echo(warning.say(lang), err=True)
    if comparison.undecided:
        if target:
            click.echo(
                messages.UNDECIDED_ROWS.fill(n=len(comparison.undecided)).say(lang), err=True
            )
        if target or form != "json":
            for line in advice.lines(mends, after.catalogue):
                click.echo(line.say(lang), err=True)
        sys.exit(2)


def _format(form: str | None, source: Path | None, target: Path | None) -> str:
    if target is None:
        if form == "odt" and sys.stdout.isatty():
            raise input_error(messages.TABLE_NEEDS_FILE)
        return form or "text"
    if is_same_file(source, target):
        raise input_error(messages.WOULD_REPLACE_REGISTER, path=str(target))
    form = form or _BY_SUFFIX.get(target.suffix.lower() or ".txt")
    if form is None:
        raise input_error(messages.WHICH_REPORT_FORMAT, path=str(target))
    return form


def _report(comparison: RulesetComparison, form: str, lang: str) -> bytes:
    if form == "odt":
        return comparison_table(comparison)
    if form == "json":
        report = json_text(document(comparison)) + "\n"
    else:
        render, examples = _REPORTS[form]
        report = render(OutlineWriter(comparison, lang, examples).blocks(), lang)
    return report.encode("utf-8", "backslashreplace")
